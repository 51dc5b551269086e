/** The C libraries. Their tests build them once, before any of them runs. */
import { execFileSync, spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");
export const libraryFolder = join(root, "build-c");
export const hasCmake = spawnSync("cmake", ["--version"]).status === 0;

export function setup() {
  if (!hasCmake) return;
  execFileSync("cmake", ["-S", root, "-B", libraryFolder]);
  execFileSync("cmake", ["--build", libraryFolder, "--parallel", String(availableParallelism())]);
}
