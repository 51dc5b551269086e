/** The targets of a whole release that CI does not build. They need Debian's musl and qemu-user. */
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { root, run } from "../../tools/shell.ts";
import { allPassed, installed } from "../portable/installed.ts";

const arm64 = `${root}/build-arm64/root`;
const qemu = ["qemu-aarch64", "-L", arm64];
const { shell } = installed();

test("Node for arm64 passes the check", { timeout: 900_000 }, () => {
  const outcome = shell(`${qemu.join(" ")} ${arm64}/usr/bin/node main.mjs`);
  expect(JSON.parse(outcome)).toEqual(allPassed("neon"));
});

// Neither Debian nor conda-forge has a Node for musl.
test.each([
  ["musl-x64", "/usr/lib/x86_64-linux-musl/libc.so", ["env"]],
  ["musl-arm64", `${arm64}/usr/lib/aarch64-linux-musl/libc.so`, qemu],
])(
  "%s imports only what musl and Node have, and passes the C tests",
  { timeout: 900_000 },
  (name, libc, emulator) => {
    const folder = `build-release/${name}`;
    const symbols = (kind, file) =>
      run("llvm-nm", ["--dynamic", "--just-symbol-name", kind, file]).trim().split("\n");
    const [imported, defined] = [
      symbols("--undefined-only", `${folder}/cholla.node`),
      symbols("--defined-only", libc),
    ];
    expect(imported).toContain("pthread_create");
    expect(
      imported.filter((symbol) => !symbol.startsWith("napi_") && !defined.includes(symbol)),
    ).toEqual([]);

    run("cmake", [
      folder,
      "-DCHOLLA_TESTS=ON",
      `-DCMAKE_CROSSCOMPILING_EMULATOR=${emulator.join(";")}`,
    ]);
    run("cmake", ["--build", folder, `--parallel=${availableParallelism()}`]);
    expect(run("ctest", ["--test-dir", folder, "--output-on-failure"])).toContain(
      "0 tests failed out of 11",
    );
  },
);
