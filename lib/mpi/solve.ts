/** One-line solves on distributed matrices, which they leave unchanged. */
import { NE_FULL_RANK, NE_SINGULAR } from "../generated/constants.js";
import type { Solution } from "../linalg/types.js";
import { NagError } from "../result.js";
import { fortran } from "./addon.js";
import { named, one, scalar } from "./blocks.js";
import { run } from "./call.js";
import { reciprocalCondition, warningFor } from "./condition.js";
import { DistributedMatrix, checkAttached, copyOf } from "./matrix.js";
import { columnNorms, largestOf, vectorNorms, zeroOnDiagonal } from "./norms.js";
import { checkFinite, checkOperand } from "./operands.js";
import { largestOverRanks, together } from "./world.js";

function checkSystem(name: string, a: DistributedMatrix, b: DistributedMatrix): void {
  const operands = together(name, (terms) => {
    const left = checkOperand(`${name}: a`, a, undefined, terms);
    const right = checkOperand(`${name}: b`, b, left.dealing, terms);
    if (name === "solve" && a.rows !== a.cols)
      throw new RangeError(`solve: a must be square, but it is ${a.rows} by ${a.cols}`);
    if (b.rows !== a.rows)
      throw new RangeError(`${name}: b has ${b.rows} rows, but a has ${a.rows}`);
    checkFinite(`${name}: a`, left);
    checkFinite(`${name}: b`, right);
    return [left, right];
  });
  checkAttached(name, operands);
}

/** Of the R of A, or of its adjoint if that is the taller, from the factors that gels has left. */
function triangleCondition({ blocks, rows, cols }: DistributedMatrix): number {
  const [{ dealing }, order, isWide] = [blocks, Math.min(rows, cols), rows < cols];
  const sums = vectorNorms(order, 1, (visit) => {
    blocks.forEach((i, j, at) => {
      if (isWide ? i >= j : i <= j) visit(Math.max(i, j), blocks.sizeAt(at));
    });
  });
  return reciprocalCondition(dealing, order, largestOf(sums), (column, byAdjoint) => {
    const options = ["L", isWide ? "L" : "U", byAdjoint === isWide ? "N" : "C", "N"];
    fortran(named(dealing, "trsm"), ...options, order, 1, one, ...blocks.at(), ...column.at());
  });
}

/**
 * ScaLAPACK scales an extreme B, and undoes that for the solution but not for the residual. This
 * power of two brings B within the range that it leaves alone.
 */
function safeScale({ blocks }: DistributedMatrix): number {
  const largest = largestOverRanks(blocks.largest());
  return largest > 2 ** 960 ? 2 ** -128 : largest < 2 ** -960 ? 2 ** 128 : 1;
}

/** Solves A X = B by LU. It throws if A is singular, and gives a `warning` if it nearly is. */
export function solve(a: DistributedMatrix, b: DistributedMatrix): Solution<DistributedMatrix> {
  checkSystem("solve", a, b);
  const n = a.rows;
  const { dealing } = a.blocks;
  const ipiv = new Int32Array(a.localRows + a.block); // ScaLAPACK uses the last block as workspace
  const [lu, x] = [copyOf(a), copyOf(b, n, a.block)];
  const errnum = run("gesv", a, n, b.cols, ...lu.blocks.at(), ipiv, ...x.blocks.at()).info;
  if (errnum > 0)
    throw new NagError({
      code: NE_SINGULAR,
      errnum,
      message: `solve: the matrix is singular: pivot ${errnum}, counting from 1, is zero`,
    });
  const norm = largestOf(columnNorms(a.blocks, 1));
  const rcond = reciprocalCondition(dealing, n, norm, (column, byAdjoint) => {
    fortran(
      named(dealing, "getrs"),
      byAdjoint ? "C" : "N",
      n,
      1,
      ...lu.blocks.at(),
      ipiv,
      ...column.at(),
      new Int32Array(1),
    );
  });
  return { x, rcond, ...warningFor(rcond) };
}

/** Minimizes |B - A X|, or for a wide A finds the solution of least norm. A must have full rank. */
export function lstsq(
  a: DistributedMatrix,
  b: DistributedMatrix,
): Solution<DistributedMatrix> & { residualNorm: number[] } {
  checkSystem("lstsq", a, b);
  const { rows: m, cols: n } = a;
  const [factors, x] = [copyOf(a), copyOf(b, Math.max(m, n), a.block)];
  // With no right-hand side, or an empty A, ScaLAPACK would not factorize at all.
  if (Math.min(m, n, b.cols) === 0)
    return {
      x: new DistributedMatrix(a.grid, n, b.cols, { block: a.block, complex: a.complex }),
      residualNorm: [...columnNorms(b.blocks, 2)],
      rcond: 1,
    };
  const scale = safeScale(b);
  x.blocks.scale(scalar(scale));
  run("gels", a, "N", m, n, b.cols, ...factors.blocks.at(), ...x.blocks.at());
  x.blocks.scale(scalar(1 / scale));
  const errnum = zeroOnDiagonal([{ start: 0, blocks: factors.blocks }]);
  if (errnum)
    throw new NagError({
      code: NE_FULL_RANK,
      errnum,
      message: "lstsq: the matrix does not have full rank",
    });
  const rcond = triangleCondition(factors);
  return {
    x: copyOf(x, n),
    residualNorm: [...columnNorms(x.blocks, 2, (i) => i >= n)],
    rcond,
    ...warningFor(rcond),
  };
}
