/** Builds one target. Its folder starts empty, so only ccache, which goes by contents, spares any work. */
import { readFileSync, rmSync, writeFileSync } from "node:fs";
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

const clear = (folder: string) => {
  rmSync(folder, { recursive: true, force: true });
};

/** Gives the addon's file. */
export function compileAddon(folder: string, { triple }: Target): string {
  clear(folder);
  build(folder, ["cmake", "--toolchain=cmake/zig.cmake", `-DZIG_TARGET=${triple}`]);
  return join(folder, "cholla.node");
}

function compileModule(folder: string, relaxedSimd: "ON" | "OFF") {
  const options = ["-DCMAKE_BUILD_TYPE=MinSizeRel", `-DCHOLLA_RELAXED_SIMD=${relaxedSimd}`];
  build(folder, ["emcmake", "cmake", ...options]);
  return {
    binary: readFileSync(join(folder, "cholla.wasm")),
    script: readFileSync(join(folder, "cholla.js"), "utf8"),
  };
}

/**
 * Leaves modules.zst, as lib/wasm/binary.ts reads it. zstd finds how alike the two modules are, and
 * the four precisions in each, which gzip's short window does not.
 */
export function compileWebAssembly(folder: string): void {
  clear(folder);
  const [plain, fused] = [compileModule(folder, "OFF"), compileModule(folder, "ON")];
  if (plain.script !== fused.script) throw new Error("One script must start either module.");
  const length = Buffer.alloc(4);
  length.writeUInt32LE(fused.binary.length);
  writeFileSync(join(folder, "modules"), Buffer.concat([length, fused.binary, plain.binary]));
  run("zstd", ["--ultra", "-22", join(folder, "modules")]);
}
