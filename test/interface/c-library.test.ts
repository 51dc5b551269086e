import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasCmake, libraryFolder as library } from "../support/c-library.ts";
import { build } from "../support/compile.ts";
import { hasCommand, run, succeed } from "../support/processes.ts";
import { root } from "../support/shared-data.ts";

const exportsOf = (name) =>
  succeed("nm", ["-D", "--defined-only", "-j", join(library, name)])
    .trim()
    .split("\n");

describe.skipIf(!hasCmake)("libcholla", () => {
  test("exports what its headers declare, and nothing else", () => {
    const headers = succeed("cc", ["-E", "-Iinclude", "-include", "hsl_ma64.h", "include/nag.h"]);
    const declared = [...headers.matchAll(/visibility\("default"\)\)\)[^(]*?(\w+)\s*\(/g)].map(
      ([, name]) => name,
    );
    expect(exportsOf("libcholla.so").sort()).toEqual(declared.sort());
    expect(declared).toEqual(
      expect.arrayContaining(["nag_dpftrf", "f07wdc", "nag_lapacklin_dpftrf"]),
    );
  });
});

describe.skipIf(!hasCmake)("libcholla_lapack", () => {
  const list = join(root, "../shared/routines.txt");

  test.skipIf(!existsSync(list))("exports the listed routines and no others", () => {
    const lines = readFileSync(list, "utf8")
      .split("\n")
      .filter((line) => line && !line.startsWith("#"));
    const wanted = lines.flatMap((line) => line.split(" ").slice(1)).map((name) => `${name}_`);
    expect(exportsOf("libcholla_lapack.so").sort()).toEqual(wanted.sort());
  });
});

describe.skipIf(!hasCmake)("the porting examples", () => {
  const expectSolution = (output) =>
    expect(output.match(/-?\d+\.\d{4}/g)).toEqual(["1.0000", "-1.0000", "2.0000", "0.3438"]);

  /** Also checks that the program's calls reach our library. */
  function expectRelinked(program) {
    const { stdout, stderr } = run(program, [], { LD_DEBUG: "bindings" });
    expectSolution(stdout);
    for (const name of ["dgetrf_", "dgetrs_", "dgecon_"])
      expect(stderr).toMatch(new RegExp(`to \\S*libcholla_lapack.so.0 .*symbol \`${name}'`));
  }

  test("in NAG's C", () => {
    expectSolution(succeed(build("examples/porting/solve.c", "cc", [], ["-lcholla"]), []));
  });

  test("in TypeScript", () => {
    expectSolution(succeed("npx", ["tsx", "examples/porting/solve.ts"]));
  });

  test.skipIf(!hasCommand("gfortran"))("in Fortran", () => {
    expectRelinked(build("examples/porting/solve.f90", "gfortran", [], ["-lcholla_lapack"]));
  });

  test.skipIf(!existsSync("/usr/include/lapacke.h"))("through LAPACKE", () => {
    expectRelinked(
      build(
        "examples/porting/lapacke.c",
        "cc",
        [],
        ["-Wl,--no-as-needed", "-lcholla_lapack", "-llapacke"],
      ),
    );
  });
});
