import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { run, temporaryFolder } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const copy = temporaryFolder({ prefix: `${root}/build-` });

/** The check's outcome for a copy of the checkout with these edits. */
function judged(edits) {
  for (const part of ["CMakeLists.txt", "cmake", "dist", "include", "native", "package.json"])
    cpSync(join(root, part), join(copy, part), { recursive: true });
  for (const [file, from, to] of edits) {
    const text = readFileSync(join(copy, file), "utf8");
    expect(text).toContain(from);
    writeFileSync(join(copy, file), text.replace(from, to));
  }
  return run("npx", ["tsx", "tools/compatibility/main.ts", copy]);
}

const [routines, lapack, constants] = ["routines", "lapack", "constants"].map(
  (name) => `dist/generated/${name}.d.ts`,
);
const [grid, forms] = ["dist/mpi/core/grid.d.ts", "dist/linalg/forms/types.d.ts"];
const header = "include/cholla/generated/constants.h";
const fortran = "native/entries/generated/lapack.c";

test("what only adds is let through", { timeout: 900_000 }, () => {
  const { status, stderr } = judged([
    [lapack, "lda: number, ipiv: Int32Array)", "lda: number, ipiv: Int32Array, more?: number)"],
    [grid, "readonly rank", "extra(): void; readonly rank"],
    [grid, "constructor(rows: number", "constructor(down: number | string"],
    ["include/nag.h", "#ifdef __cplusplus", "#define NAG_NEW 1\n#ifdef __cplusplus"],
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "Programs for 6eb737c still work.\n" });
});

test("every kind of break is named", { timeout: 900_000 }, () => {
  const breaks = [
    [routines, "export declare const f07adc:", "declare const f07adc:", "cholla: f07adc is gone"],
    [lapack, "(m: number, n: number, a", "(n: number, m: number, a", "dgetrf(m) has moved"],
    [
      lapack,
      "a: Data, lda: number): LapackResult",
      "a: Data, lda: number, more: 1): LapackResult",
      "(more) is now needed",
    ],
    [constants, "Nag_UnitDiag = 132", "Nag_UnitDiag = 130", "cholla: Nag_UnitDiag was"],
    [constants, "NE_SINGULAR = 366", "NE_SINGULAR = 1", "cholla: NE_SINGULAR was 366, and is 1"],
    [grid, "readonly rank", "private readonly rank", "Grid.prototype.rank is gone"],
    [
      "dist/linalg/fit/incremental.d.ts",
      "save(path: Path)",
      "save(path: string)",
      "save(path) was Path, and is string",
    ],
    [
      forms,
      "T extends readonly VectorInput[] ? Scalar[][]",
      "T extends readonly VectorInput[] ? Scalar[]",
      "inv<number[][]>",
    ],
    [header, "Nag_Lower = 122", "Nag_Lower = 9", 'failed: "Nag_Lower"'],
    [header, "NE_BAD_PARAM 70", "NE_BAD_PARAM 7", 'failed: "NE_BAD_PARAM"'],
    ["include/nag.h", "Integer iflag, ival", "Integer ival, iflag", "iflag' offset changed"],
    ["include/cholla/ma64_precision.h", "int p_thresh", "long p_thresh", "ma64_control_z"],
    [fortran, "FORTRAN(sgetrs, dgetrs,", "FORTRAN(sgetrz, dgetrs,", "sgetrs_"],
    [
      fortran,
      "(void *m, void *n, void *a",
      "(void *n, void *m, void *a",
      "zgetrf_: the argument m has moved",
    ],
    ...["include/cholla/generated/routines.h", "native/abi/generated/nag_entries.c"].map((file) => [
      file,
      "f07adc(Nag_OrderType order, Integer m, Integer n, double a[], Integer pda",
      "f07adc(Nag_OrderType order, Integer m, Integer n, Integer pda, double a[]",
      "f07adc: the argument pda has moved",
    ]),
  ];
  const { status, stderr } = judged(breaks);
  expect(status).toBe(1);
  for (const [, , , complaint] of breaks) expect(stderr).toContain(complaint);
});
