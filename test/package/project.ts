import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

/** A user's shell knows nothing of the npm script that runs these tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config)|npm_config_local_prefix|NODE_|INIT_CWD)/.test(name),
  ),
);

/** A new folder with these files in it, and ways to run a shell script there. */
export function project(parent, name, files = {}) {
  const folder = join(parent, name);
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  const attempt = (script, more = {}) =>
    spawnSync("bash", ["--norc", "-ec", script], {
      cwd: folder,
      env: { ...env, ...more },
      encoding: "utf8",
      input: "",
      timeout: 900_000,
    });
  function shell(script, more) {
    const { status, stdout, stderr } = attempt(script, more);
    expect(status, `${script}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  }
  return { folder, attempt, shell };
}

/** What two of the porting examples print. */
export const legacyOutput =
  "x  1.0000 -1.0000  2.0000\npivots 2 2 3\nlargest 3\nrcond 0.3438\naccurate T\n";
export const lapackeOutput = "x 1.0000 -1.0000 2.0000\nrcond 0.3438\n";
