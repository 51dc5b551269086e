/** Bundles for Node. */
import { runtime } from "cholla";
import { describe, expect, test } from "vitest";
import { sample } from "../support/manual.ts";
import { root } from "../../tools/shell.ts";
import { allPassed, installed, tarball } from "./installed.ts";

const tools = `${root}/node_modules/.bin`;
const copyAddon = sample("docs/getting-started.md", "Putting cholla in a bundle", "sh")
  .split("\n")
  .find((line) => line.startsWith("cp "));

describe.each([
  ["npm", `npm install --ignore-scripts ${tarball}`],
  ["pnpm", `npx --yes pnpm@10 add --ignore-scripts ${tarball}`],
])("under %s", (_, install) => {
  describe.each(["esm", "cjs"])("as %s", (format) => {
    const { shell } = installed({}, install);
    const bundle = `out/main.${format === "esm" ? "mjs" : "cjs"}`;

    test("it finds the package's addon, or a copy, or else runs as WebAssembly", () => {
      const outcome = () => JSON.parse(shell(`node ${bundle}`));
      shell(
        `${tools}/esbuild main.mjs --bundle --platform=node --format=${format} --outfile=${bundle}`,
      );
      expect(outcome()).toEqual(allPassed(runtime().kernel));
      shell(`${copyAddon} && rm -r node_modules`);
      expect(outcome()).toEqual(allPassed(runtime().kernel));
      shell("rm out/cholla.node");
      expect(outcome()).toEqual(allPassed("wasm"));
    });
  });
});
