/** Builds one target. Its folder starts empty, so only ccache, which goes by contents, spares any work. */
import { readFileSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { hasCommand, root, run } from "../shell.ts";
import type { Target } from "./targets.ts";

const packages = "tools/release/packages.txt";

export function installToolchains(): void {
  if (!hasCommand("cmake")) throw new Error("A release needs CMake, which is not on the PATH.");
  run("tools/install-from-conda.sh", [packages, "build-toolchains"]);
  // The version that this Emscripten expects. conda-forge's is too old.
  run("npm", [
    "install",
    "--prefix=build-toolchains",
    "--no-audit",
    "--ignore-scripts",
    "binaryen@123.0.0",
  ]);
}

function build(folder: string, [command = "", ...options]: string[]): void {
  const launchers = hasCommand("ccache") ? ["C", "CXX"] : [];
  rmSync(folder, { recursive: true, force: true });
  const env = {
    EM_BINARYEN_ROOT: join(root, "build-toolchains/node_modules/binaryen"),
    CCACHE_COMPILERCHECK: `string:${readFileSync(join(root, packages), "utf8")}`,
  };
  run(
    command,
    [
      ...options,
      `-B${folder}`,
      "-DCHOLLA_PORTABLE_ADDON=ON",
      "-DCHOLLA_OPENMP=OFF",
      "-DCHOLLA_WERROR=ON",
      ...launchers.map((language) => `-DCMAKE_${language}_COMPILER_LAUNCHER=ccache`),
    ],
    env,
  );
  run(
    "cmake",
    ["--build", folder, "--target=cholla_addon", `--parallel=${availableParallelism()}`],
    env,
  );
}

/** Gives the addon's file. */
export function compileAddon(folder: string, { triple }: Target): string {
  build(folder, ["cmake", "--toolchain=cmake/zig.cmake", `-DZIG_TARGET=${triple}`]);
  return join(folder, "cholla.node");
}

/** zstd finds how alike the four precisions are, which gzip's short window does not. */
export function compileWebAssembly(folder: string): void {
  build(folder, ["emcmake", "cmake", "-DCMAKE_BUILD_TYPE=MinSizeRel"]);
  run("zstd", ["--ultra", "-22", join(folder, "cholla.wasm")]);
}
