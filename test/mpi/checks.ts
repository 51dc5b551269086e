/** Runs on every rank of a grid, and reports the checks that it has passed. */
import * as mpi from "cholla/mpi";
import { cutChecks } from "./checks/cuts.ts";
import { emptyChecks } from "./checks/empty.ts";
import { eigenChecks, eighChecks } from "./checks/eigen.ts";
import { incrementalChecks } from "./checks/incremental.ts";
import { largeChecks } from "./checks/large.ts";
import { outputChecks } from "./checks/outputs.ts";
import { packedChecks } from "./checks/packed.ts";
import { pieceChecks } from "./checks/pieces.ts";
import { scalapackChecks } from "./checks/scalapack.ts";
import { solveChecks } from "./checks/solve.ts";
import { tableChecks } from "./checks/table.ts";
import { toleranceChecks } from "./checks/tolerances.ts";
import { unitChecks } from "./checks/units.ts";
import { problemOf } from "./problem.ts";

const grid = new mpi.Grid(...process.argv.slice(2).map(Number));
const passed = [];

function run(suites, n, block, complex, uplo = "L") {
  const problem = problemOf(grid, n, block, complex, uplo);
  for (const [name, check] of suites.flatMap((suite) => Object.entries(suite(problem)))) {
    const title = `${name}, ${complex ? "complex" : "real"}, n = ${n}, ${uplo}`;
    try {
      check();
    } catch (error) {
      throw new Error(title, { cause: error });
    }
    passed.push(title);
  }
}

const onFull = [scalapackChecks, solveChecks, eighChecks, incrementalChecks];
for (const complex of [false, true]) {
  // The block does not divide 13, and most ranks own nothing of a matrix of order 3 or 1.
  for (const [n, block] of [
    [13, 3],
    [3, 4],
    [1, 4],
  ]) {
    run(onFull, n, block, complex);
    for (const uplo of "LU") run([packedChecks, eigenChecks], n, block, complex, uplo);
  }
  run([outputChecks, emptyChecks, pieceChecks, cutChecks, unitChecks, tableChecks], 7, 2, complex);
  run([toleranceChecks], 25, 4, complex, complex ? "U" : "L");
}
run([largeChecks], 105, 8, false);
run([largeChecks], 101, 32, true);
run([largeChecks], 70, 16, true, "U");
globalThis.report(passed);
