/** `npm start [-- FILE.mtx ...]`: solves systems, and reports the speed and the accuracy. */
import { resolve } from "node:path";
import { runtime } from "cholla";
import { readMatrixMarket } from "cholla/linalg";
import {
  type Solution,
  solveByBestMethod,
  solveByBunchKaufman,
  solveByCholesky,
  solveByQr,
} from "./methods.ts";
import { type Matrix, backwardError, randomMatrix, rightHandSide } from "./problem.ts";

const epsilon = 2 ** -53;

function report(a: Matrix, solve: (a: Matrix, b: Float64Array) => Solution): void {
  const b = rightHandSide(a);
  const { method, x, seconds, flops, rcond, inertia } = solve(a, b);
  const error = backwardError(a, x, b);
  const columns = [
    method.padEnd(20),
    `${a.rows} x ${a.cols}`,
    `${(seconds * 1e3).toFixed(1).padStart(6)} ms`,
    `${(flops / seconds / 1e9).toFixed(1).padStart(5)} Gflop/s`,
    `backward error ${error.toExponential(1)}`,
  ];
  console.log(columns.join("  "));
  if (rcond !== undefined) {
    const warning = rcond < epsilon ? " (singular to working precision)" : "";
    console.log(`  rcond ${rcond.toExponential(2)}${warning}`);
  }
  if (inertia) {
    const { positive, negative, zero } = inertia;
    console.log(`  inertia ${positive} positive, ${negative} negative, ${zero} zero`);
  }
  const limit = 30 * epsilon * Math.sqrt(Math.max(a.rows, a.cols));
  if (!(error <= limit)) {
    console.error(`${method}: the backward error should be at most ${limit.toExponential(1)}`);
    process.exitCode = 1;
  }
}

function solveFile(file: string): void {
  try {
    // npm runs scripts in the package's folder, and says where the user was.
    const a = readMatrixMarket(resolve(process.env.INIT_CWD ?? "", file));
    if (a.data.length === 0) throw new Error("the matrix is empty");
    console.log(`${file}: ${a.complex ? "complex" : "real"} ${a.symmetry}`);
    report(a, solveByBestMethod);
  } catch (error) {
    console.error(`${file}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}

const { kernel, threads } = runtime();
console.log(`cholla: ${kernel} kernel, ${threads} thread${threads === 1 ? "" : "s"}`);

const files = process.argv.slice(2);
files.forEach(solveFile);
if (files.length === 0) {
  const n = 2000;
  report(randomMatrix(n, "general"), solveByQr);
  report(randomMatrix(n, "definite"), solveByCholesky);
  report(randomMatrix(n, "indefinite"), solveByBunchKaufman);
}
