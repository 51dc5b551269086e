import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll } from "vitest";
import { project } from "../package/project.ts";
import { temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
export const tarball = join(root, `build-release/cholla-${version}.tgz`);

/** What the check gives where all is well. */
export const allPassed = (kernel) => ({ kernel, passed: 54, failures: [] });

/** A project outside the checkout, which has the release, the check, and `main.mjs` to print its outcome. */
export function installed(files = {}, install = `npm install --ignore-scripts ${tarball}`) {
  const made = project(temporaryFolder(), "app", {
    "package.json": "{}",
    "main.mjs": `import { run } from "./entries.mjs";
      run().then((outcome) => console.log(JSON.stringify(outcome)));`,
    ...files,
  });
  beforeAll(() => made.shell(`cp ${import.meta.dirname}/*.mjs . && ${install}`));
  return made;
}
