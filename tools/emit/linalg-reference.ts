/** The reference for `cholla/linalg`, which TypeDoc makes from its declarations and comments. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../shell.ts";

export function linalgReference(): string[] {
  run("npx", ["typedoc"]);
  return [readFileSync(join(root, "build-typedoc/linalg.md"), "utf8").trimEnd()];
}
