/** One-line solves on distributed matrices, which they leave unchanged. */
import { NE_FULL_RANK, NE_SINGULAR } from "../generated/constants.js";
import type { Solution } from "../linalg/types.js";
import { NagError } from "../result.js";
import { addon, fortran } from "./addon.js";
import { assign, named, one } from "./blocks.js";
import { columnNorms, reciprocalCondition, warningFor } from "./condition.js";
import { DistributedMatrix, checkAttached, checkFinite, checkOperand } from "./matrix.js";
import { run } from "./run.js";
import { tridiagonalVectors } from "./tridiagonal.js";
import { together } from "./world.js";

const whole = (a: DistributedMatrix) => a.blocks.at();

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

/** Its first rows, with zeros below if there are more, in the given blocks. */
function copyOf(a: DistributedMatrix, rows = a.rows, block = a.block): DistributedMatrix {
  const copy = new DistributedMatrix(a.grid, rows, a.cols, { block, complex: a.complex });
  assign(a.blocks.dealing, "N", Math.min(rows, a.rows), a.cols, whole(a), whole(copy));
  return copy;
}

const oneNorm = (a: DistributedMatrix, counts?: (i: number, j: number) => boolean) =>
  columnNorms(a.blocks, 1, counts).reduce((most, x) => Math.max(most, x), 0);

/** The position, from 1, of the last zero on the diagonal, or 0. */
function zeroOnDiagonal({ blocks }: DistributedMatrix): number {
  const position = new Float64Array(1);
  blocks.forEachOnDiagonal((i, at) => {
    if (blocks.data[at] === 0 && blocks.data[at + blocks.parts - 1] === 0) position[0] = i + 1;
  });
  addon.max(position);
  return position[0] ?? 0;
}

/** Solves A X = B by LU. It throws if A is singular, and gives a `warning` if it nearly is. */
export function solve(a: DistributedMatrix, b: DistributedMatrix): Solution<DistributedMatrix> {
  checkSystem("solve", a, b);
  const n = a.rows;
  const { dealing } = a.blocks;
  const ipiv = new Int32Array(a.localRows + a.block); // ScaLAPACK uses the last block as workspace
  const [lu, x] = [copyOf(a), copyOf(b, n, a.block)];
  // At order 1 ScaLAPACK does not look at the pivot.
  const errnum =
    run("gesv", a, n, b.cols, ...whole(lu), ipiv, ...whole(x)).info || zeroOnDiagonal(lu);
  if (errnum > 0)
    throw new NagError({
      code: NE_SINGULAR,
      errnum,
      message: `solve: the matrix is singular: pivot ${errnum}, counting from 1, is zero`,
    });
  const rcond = reciprocalCondition(dealing, n, oneNorm(a), (column, byAdjoint) => {
    fortran(
      named(dealing, "getrs"),
      byAdjoint ? "C" : "N",
      n,
      1,
      ...whole(lu),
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
  run("gels", a, "N", m, n, b.cols, ...whole(factors), ...whole(x));
  const errnum = zeroOnDiagonal(factors);
  if (errnum)
    throw new NagError({
      code: NE_FULL_RANK,
      errnum,
      message: "lstsq: the matrix does not have full rank",
    });
  const [{ dealing }, order] = [a.blocks, Math.min(m, n)];
  const norm = oneNorm(factors, (i, j) => (m < n ? i >= j : i <= j));
  const rcond = reciprocalCondition(dealing, order, norm, (column, byAdjoint) => {
    const options = ["L", m < n ? "L" : "U", byAdjoint ? "C" : "N", "N"];
    fortran(named(dealing, "trsm"), ...options, order, 1, one, ...whole(factors), ...column.at());
  });
  return {
    x: copyOf(x, n),
    residualNorm: [...columnNorms(x.blocks, 2, (i) => i >= n)],
    rcond,
    ...warningFor(rcond),
  };
}

/** On every rank, from the pieces that go with the local columns of A. */
function assembled({ blocks, grid, cols }: DistributedMatrix, local: Float64Array): Float64Array {
  const all = new Float64Array(cols);
  if (grid.row === 0) local.forEach((x, k) => (all[blocks.across.globalOf(k)] = x));
  addon.sum(all);
  return all;
}

/** The eigenvalues, ascending, and the eigenvectors of a symmetric or Hermitian A. It reads the lower triangle. */
export function eigh(a: DistributedMatrix): { values: Float64Array; vectors: DistributedMatrix } {
  const blocks = together("eigh", (terms) => {
    const own = checkOperand("eigh: a", a, undefined, terms);
    if (a.rows !== a.cols)
      throw new RangeError(`eigh: a must be square, but it is ${a.rows} by ${a.cols}`);
    checkFinite("eigh: a", own, true);
    return own;
  });
  checkAttached("eigh", [blocks]);
  const { rows: n, localCols } = a;
  const reflectors = copyOf(a);
  if (n === 0) return { values: new Float64Array(), vectors: reflectors };
  const [d, e, tau] = [
    new Float64Array(localCols),
    new Float64Array(localCols),
    new Float64Array(localCols * blocks.parts),
  ];
  run("sytrd", a, "L", n, ...whole(reflectors), d, e, tau);
  const values = assembled(a, d);
  const vectors = tridiagonalVectors("eigh", blocks.dealing, values, assembled(a, e));
  run("ormtr", a, "L", "L", "N", n, n, ...whole(reflectors), tau, ...whole(vectors));
  return { values, vectors };
}
