/** What least squares needs of the triangular factor R, packed by columns. */
import {
  Nag_ColMajor,
  Nag_NoTrans,
  Nag_NonUnitDiag,
  Nag_OneNorm,
  Nag_Upper,
} from "../generated/constants.js";
import {
  type Layout,
  type Matrix,
  adjointOption,
  argsOf,
  byColumns,
  clone,
  columnNorms,
  epsilonOf,
  firstZeroOnDiagonal,
  get,
  placeOf,
  scalarOf,
  set,
  wrap,
  zeros,
} from "./matrix.js";
import { type ElementType, type Steps, call } from "./steps.js";

export const packedUpper: Layout = { order: Nag_ColMajor, uplo: Nag_Upper, packed: true };

/** Rows [first, end) of column j, in R's own memory. */
export const columnOf = (r: Matrix, j: number, first: number, end: number): Matrix =>
  wrap(r.data.subarray(placeOf(r, first, j), placeOf(r, end, j)), r, end - first, 1, byColumns);

export const normOf = (column: Matrix): number => columnNorms(column)[0] ?? 0;

function scale({ data }: Matrix, by: (x: number) => number): void {
  for (let i = 0; i < data.length; i++) data[i] = by(data[i] ?? NaN);
}

const head = (r: Matrix, byAdjoint: boolean, b: Matrix) => [
  Nag_ColMajor,
  Nag_Upper,
  byAdjoint ? adjointOption(r) : Nag_NoTrans,
  Nag_NonUnitDiag,
  r.rows,
  b.cols,
];

export function* divide(r: Matrix, byAdjoint: boolean, b: Matrix): Steps {
  yield* call(r, "tptrs", [...head(r, byAdjoint, b), r.data, ...argsOf(b)]);
}

function* multiply(r: Matrix, byAdjoint: boolean, b: Matrix): Steps {
  yield* call(r, "tpmm", [...head(r, byAdjoint, b), scalarOf(r, 1), r.data, ...argsOf(b)]);
}

/** The norm of each column of op(R) X - C. */
export function* misfits(r: Matrix, byAdjoint: boolean, x: Matrix, c: Matrix): Steps<number[]> {
  const [product, { data }] = [clone(x), clone(c)];
  yield* multiply(r, byAdjoint, product);
  product.data.forEach((value, i) => (product.data[i] = value - (data[i] ?? NaN)));
  return columnNorms(product);
}

function* reciprocalCondition(r: Matrix): Steps<number> {
  return (yield* call(r, "tpcon", [
    Nag_ColMajor,
    Nag_OneNorm,
    Nag_Upper,
    Nag_NonUnitDiag,
    r.rows,
    r.data,
  ])).rcond;
}

/** About the relative error in each column of the R of a matrix with so many rows. */
export const noiseIn = (r: ElementType & { rows: number }, rows: number): number =>
  4 * epsilonOf(r) * Math.sqrt(rows + r.rows);

/** A copy whose columns have norm 1 or 0, and what each was divided by. */
export function equilibrated(r: Matrix): [Matrix, number[]] {
  const scaled = clone(r);
  const norms = Array.from({ length: r.rows }, (_, j) => {
    const column = columnOf(scaled, j, 0, j + 1);
    const norm = normOf(column) || 1;
    scale(column, (x) => x / norm);
    return norm;
  });
  return [scaled, norms];
}

/**
 * QR's errors are small relative to each column, so the units of the columns must not decide the
 * rank. It is judged with the columns scaled to one norm, where there is any doubt.
 */
export function* assess(r: Matrix, rows: number): Steps<{ rcond: number; hasFullRank: boolean }> {
  if (firstZeroOnDiagonal(r)) return { rcond: 0, hasFullRank: false };
  const rcond = yield* reciprocalCondition(r);
  if (rcond > r.rows * noiseIn(r, rows)) return { rcond, hasFullRank: true };
  const [scaled] = equilibrated(r);
  return { rcond, hasFullRank: (yield* reciprocalCondition(scaled)) > noiseIn(r, rows) };
}

/** (R^H R / sigma^2)^-1, packed. */
export function* covarianceOf(r: Matrix, sigma: number): Steps<Matrix> {
  if (sigma === 0) return zeros(r, r.rows, r.rows, packedUpper);
  const inverse = clone(r);
  scale(inverse, (x) => x / sigma);
  yield* call(r, "pptri", [Nag_ColMajor, Nag_Upper, r.rows, inverse.data], 1);
  return inverse;
}

/**
 * The roots of the diagonal of (R^H R / sigma^2)^-1, for any sigma. The columns are scaled first, since
 * that diagonal can overflow where its roots do not.
 */
export function* standardErrorsOf(r: Matrix): Steps<(sigma: number, j: number) => number> {
  const [scaled, norms] = equilibrated(r);
  const inverse = yield* covarianceOf(scaled, 1);
  return (sigma, j) => (sigma / (norms[j] ?? NaN)) * Math.sqrt(get(inverse, j, j).re);
}

export const powerIteration = {
  mostSteps: 200,
  tolerance: 1e-5,
  start: (i: number): number => Math.sin(1 + i * i),
};

/** The 2-norm of an operator, from below, by power iteration. */
function* normByPowers(r: Matrix, apply: typeof multiply): Steps<number> {
  const { mostSteps, tolerance, start } = powerIteration;
  const x = zeros(r, r.rows, 1);
  for (let i = 0; i < r.rows; i++) set(x, i, 0, start(i));
  let [norm, previous] = [normOf(x), 0];
  for (let step = 0; step < mostSteps && Number.isFinite(norm); step++) {
    scale(x, (value) => value / norm);
    yield* apply(r, step % 2 === 1, x);
    norm = normOf(x);
    if (norm - previous <= tolerance * norm) break;
    previous = norm;
  }
  return Number.isNaN(norm) ? Infinity : norm;
}

/** The ratio of the extreme singular values, which R shares with A. */
export function* conditionNumber(r: Matrix): Steps<number> {
  if (firstZeroOnDiagonal(r)) return Infinity;
  return (yield* normByPowers(r, multiply)) * (yield* normByPowers(r, divide));
}
