import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root, run } from "./shell.ts";

/** Where the tests and the benchmark have the C libraries. */
export const libraryFolder = join(root, "build-c");

/** Configures and builds in the folder, and returns that. */
export function buildWithCmake(
  folder: string,
  { project = root, target = "all", options = [] as string[] } = {},
): string {
  const env = { CCACHE_BASEDIR: project };
  run("cmake", ["-S", project, "-B", folder, ...options], env);
  run(
    "cmake",
    ["--build", folder, "--target", target, `--parallel=${availableParallelism()}`],
    env,
  );
  return folder;
}
