import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { hasCmake, libraryFolder } from "../support/c-library.ts";
import { build } from "../support/compile.ts";
import { hasCommand, run, succeed } from "../support/processes.ts";
import { debianLibraries } from "../support/reference-lapack.ts";
import { routineLists } from "../support/public-data.ts";

const exportsOf = (name) =>
  succeed("nm", ["-D", "--defined-only", "-j", resolve(libraryFolder, name)])
    .trim()
    .split("\n");

describe.skipIf(!hasCmake)("libcholla", () => {
  test("exports what its headers declare, and nothing else", () => {
    const headers = succeed("cc", ["-E", "-Iinclude", "-include", "hsl_ma64.h", "include/nag.h"]);
    const declared = [...headers.matchAll(/visibility\("default"\)\)\)[^(]*?(\w+)\s*\(/g)].map(
      ([, name]) => name,
    );
    const forOurOthers = [
      "cholla_call_as_lapack",
      "cholla_routines",
      ...[..."sdcz"].map((p) => `cholla_${p}_find_kernel`),
    ];
    expect(exportsOf("libcholla.so").sort()).toEqual([...declared, ...forOurOthers].sort());
    expect(declared).toEqual(
      expect.arrayContaining(["nag_dpftrf", "f07wdc", "nag_lapacklin_dpftrf"]),
    );
  });
});

const isNagName = (name) => /^f\d\d[a-z]{2}f_$/.test(name);

/** The symbols for 32-bit integers, once it is seen that each has its twin for 64. */
function plainExportsOf(name, withoutTwin) {
  const all = exportsOf(name).filter((symbol) => !isNagName(symbol));
  const plain = all.filter((symbol) => !/_64_?$/.test(symbol));
  const twins = plain
    .filter((symbol) => !withoutTwin.test(symbol))
    .map((symbol) => symbol.replace(/_?$/, "_64$&"));
  expect(all.sort()).toEqual([...plain, ...twins].sort());
  return plain.sort();
}

describe.skipIf(!hasCmake)("libcholla_lapack", () => {
  const lists = routineLists.map(({ place }) => place);
  const rowsOf = (list) =>
    readFileSync(list, "utf8")
      .split("\n")
      .filter((line) => line && !line.startsWith("#"));

  test.skipIf(!lists.every(existsSync))(`exports ${routineLists[0].name}, and no BLAS`, () => {
    const otherNames = [..."sdcz"].map((letter) => `more ${letter}gges3 ${letter}ggev3`);
    const rows = [...lists.flatMap(rowsOf), ...otherNames];
    const wanted = rows.flatMap((line) => line.split(" ").slice(1)).map((name) => `${name}_`);
    const plain = plainExportsOf("libcholla_lapack.so", /nancheck|make_complex/);
    expect(plain.filter((name) => !/^(LAPACKE|lapack)_/.test(name))).toEqual(wanted.sort());
  });
});

describe.skipIf(!hasCmake)("libcholla_blas", () => {
  const reference = join(debianLibraries, "blas/libblas.so.3");

  test.skipIf(!existsSync(reference))("exports just what the reference BLAS does", () => {
    expect(plainExportsOf("libcholla_blas.so", /^(RowMajorStrg|CBLAS_CallFromC)$/)).toEqual(
      exportsOf(reference).sort(),
    );
  });
});

describe.skipIf(!hasCmake)("the porting examples", () => {
  const expectSolution = (output) =>
    expect(output.match(/-?\d+\.\d{4}/g)).toEqual(["1.0000", "-1.0000", "2.0000", "0.3438"]);

  /** Also checks that the program's calls reach our library. */
  function expectRelinked(program, spelt = (name) => `${name}_`) {
    const { stdout, stderr } = run(program, [], { LD_DEBUG: "bindings" });
    expectSolution(stdout);
    for (const name of ["dgetrf", "dgetrs", "dgecon"].map(spelt))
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

  test("through LAPACKE", () => {
    const program = build(
      "examples/porting/lapacke.c",
      "cc",
      ["-Iinclude/blas", "-Iinclude/lapack"],
      ["-lcholla_lapack", "-lcholla_blas"],
    );
    expectRelinked(program, (name) => `LAPACKE_${name}`);
  });
});
