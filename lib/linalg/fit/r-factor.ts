/** What least squares needs of the triangular factor R, packed by columns. */
import { Nag_ColMajor, Nag_NoTrans, Nag_OneNorm, Nag_Upper } from "../../generated/constants.js";
import { clone } from "../core/copies.js";
import { firstZeroOnDiagonal, get, placeOf, set } from "../core/elements.js";
import {
  type Layout,
  type Matrix,
  adjointOption,
  byColumns,
  cleared,
  scalarOf,
  wrap,
} from "../core/matrix.js";
import { columnNorms } from "../core/norms.js";
import { addMultiple } from "../core/products.js";
import { type Steps, call } from "../core/steps.js";
import { normalizeColumns } from "../core/units.js";
import * as routines from "../generated/routines.js";
import { type Estimator, conditionByPowers } from "./estimates.js";

export const packedUpper: Layout = { order: Nag_ColMajor, uplo: Nag_Upper, storage: "packed" };

/** Rows [first, end) of column j, in R's own memory. */
export const columnOf = (r: Matrix, j: number, first: number, end: number): Matrix =>
  wrap(r.data.subarray(placeOf(r, first, j), placeOf(r, end, j)), r, end - first, 1, byColumns);

export const normOf = (column: Matrix): number => columnNorms(column)[0] ?? 0;

function replaceEach({ data }: Matrix, by: (x: number) => number): void {
  for (let i = 0; i < data.length; i++) data[i] = by(data[i] ?? NaN);
}

export function* divide(r: Matrix, byAdjoint: boolean, b: Matrix): Steps {
  yield* call(routines.trtrs(byAdjoint ? adjointOption(r) : Nag_NoTrans, r, b));
}

export function* multiply(r: Matrix, byAdjoint: boolean, b: Matrix): Steps {
  yield* call(routines.tpmm(byAdjoint ? adjointOption(r) : Nag_NoTrans, scalarOf(r, 1), r, b));
}

/** op(R) X - C */
export function* misfits(r: Matrix, byAdjoint: boolean, x: Matrix, c: Matrix): Steps<Matrix> {
  const image = clone(x);
  yield* multiply(r, byAdjoint, image);
  return addMultiple(image, -1, clone(c));
}

export function* reciprocalCondition(r: Matrix): Steps<number> {
  return (yield* call(routines.trcon(Nag_OneNorm, r))).rcond;
}

export const estimatorOf = (r: Matrix): Estimator =>
  function* (isScaled) {
    if (firstZeroOnDiagonal(r)) return 0;
    const own = isScaled ? clone(r) : r;
    if (isScaled) normalizeColumns(own);
    return yield* reciprocalCondition(own);
  };

/** (R^H R / sigma^2)^-1, packed. */
export function* covarianceOf(r: Matrix, sigma: number): Steps<Matrix> {
  if (sigma === 0) return cleared(r, r.rows, r.rows, packedUpper);
  const inverse = clone(r);
  replaceEach(inverse, (x) => x / sigma);
  yield* call(routines.potri(inverse), 1);
  return inverse;
}

/**
 * The roots of the diagonal of (R^H R / sigma^2)^-1, for any sigma. The columns are scaled first, since
 * that diagonal can overflow where its roots do not.
 */
export function* standardErrorsOf(r: Matrix): Steps<(sigma: number, j: number) => number> {
  const scaled = clone(r);
  const norms = normalizeColumns(scaled);
  const inverse = yield* covarianceOf(scaled, 1);
  return (sigma, j) => (sigma / (norms[j] ?? NaN)) * Math.sqrt(get(inverse, j, j).re);
}

export function* conditionNumber(r: Matrix): Steps<number> {
  if (firstZeroOnDiagonal(r)) return Infinity;
  const x = cleared(r, r.rows, 1);
  return yield* conditionByPowers({
    data: x.data,
    fill(entry) {
      for (let i = 0; i < r.rows; i++) set(x, i, 0, entry(i));
    },
    norm: () => normOf(x),
    apply: (solves, byAdjoint) => (solves ? divide : multiply)(r, byAdjoint, x),
  });
}
