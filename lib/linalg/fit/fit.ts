/**
 * Least squares on rows that arrive in batches (Baboulin, Giraud, Gratton and Langou, LAPACK Working
 * Note 179, 2006). Only the R of [A y] is kept: its leading triangle is A's, the block beside that
 * is Q^H y, and the columns of the last triangle have the norms of the residuals.
 */
import type { Condition } from "../core/condition.js";
import { clone, copyInto } from "../core/copies.js";
import { placeOf, set } from "../core/elements.js";
import { type Matrix, cleared, submatrix, wrap } from "../core/matrix.js";
import { borrowing } from "../core/memory.js";
import { columnNorms } from "../core/norms.js";
import { type Steps, call } from "../core/steps.js";
import * as routines from "../generated/routines.js";
import { type Batch, nonnegative } from "./batch.js";
import { type Assessment, assess } from "./estimates.js";
import {
  type CovarianceOptions,
  type RegularizationOptions,
  grownNorm,
  readVariance,
  undetermined,
  updatesAfter,
} from "./fit-rules.js";
import {
  columnOf,
  conditionNumber,
  covarianceOf,
  divide,
  misfits,
  estimatorOf,
  normOf,
  packedUpper,
  standardErrorsOf,
} from "./r-factor.js";

export interface Fit {
  /** The number of unknowns. R's other columns belong to the right-hand sides. */
  readonly n: number;
  readonly rhs: number;
  readonly r: Matrix;
  rows: number;
  /** How often R has been rounded, along the longest chain of batches and merges. */
  updates: number;
  /** A bound on the norm of each column of R. */
  norm: number;
}

export function emptyFit(n: number, rhs: number, complex: boolean): Fit {
  // R outlives any operation that is under way.
  const r = borrowing(undefined, () =>
    cleared({ complex, single: false }, n + rhs, n + rhs, packedUpper),
  );
  return { n, rhs, r, rows: 0, updates: 0, norm: 0 };
}

function* absorbTriangle(r: Matrix, other: Matrix): Steps {
  yield* call(routines.absorbTriangle(r, other), 0.5);
}

/** It spoils the batch. */
export function* absorb(name: string, fit: Fit, batch: Batch): Steps {
  const { matrix, rows, updates, norm } = batch;
  const { r } = fit;
  const total = grownNorm(name, fit.norm, norm);
  if (matrix.storage === "packed") {
    yield* absorbTriangle(r, matrix);
  } else {
    yield* call(routines.absorbRows(r, matrix), 1);
  }
  fit.rows += rows;
  if (rows > 0) fit.updates = updatesAfter(fit.updates, updates);
  fit.norm = total;
}

/** The part of R that belongs to A. */
const triangleOf = ({ r, n }: Fit): Matrix =>
  wrap(r.data.subarray(0, placeOf(r, 0, n)), r, n, n, packedUpper);

/** Q^H y */
function projectionsOf({ r, n, rhs }: Fit): Matrix {
  const c = cleared(r, n, rhs);
  for (let j = 0; j < rhs; j++) copyInto(columnOf(r, n + j, 0, n), submatrix(c, 0, j, n, 1));
  return c;
}

export function assessFit(fit: Fit): Steps<Assessment> {
  const triangle = triangleOf(fit);
  return assess(triangle, fit.updates, estimatorOf(triangle));
}

/** Regularization is rows of its own, which join a copy of R. */
function* regularized(
  name: string,
  fit: Fit,
  { regularization = 0 }: RegularizationOptions,
): Steps<Fit> {
  const lambdas = nonnegative(`${name}: options.regularization`, regularization, fit.n);
  const count = lambdas.filter((lambda) => lambda > 0).length;
  if (count === 0) return fit;
  const r = clone(fit.r);
  const penalty = cleared(r, r.rows, r.rows, packedUpper);
  lambdas.forEach((lambda, j) => {
    set(penalty, j, j, Math.sqrt(lambda));
  });
  yield* absorbTriangle(r, penalty);
  return { ...fit, r, rows: fit.rows + count };
}

export function* estimate(
  name: string,
  fit: Fit,
  options: RegularizationOptions,
): Steps<{ triangle: Matrix; x: Matrix; residuals: number[]; condition: Condition }> {
  const { n } = fit;
  const posed = yield* regularized(name, fit, options);
  const { hasFullRank, ...condition } = yield* assessFit(posed);
  if (posed.rows < n || !hasFullRank) throw undetermined(name, fit, posed.rows < n);
  const [triangle, x] = [triangleOf(posed), projectionsOf(posed)];
  yield* divide(triangle, false, x);
  const misfit =
    posed === fit ? [] : columnNorms(yield* misfits(triangleOf(fit), false, x, projectionsOf(fit)));
  const residuals = Array.from({ length: x.cols }, (_, j) =>
    Math.hypot(normOf(columnOf(fit.r, n + j, n, n + j + 1)), misfit[j] ?? 0),
  );
  return { triangle, x, residuals, condition };
}

function* withDeviation(
  name: string,
  fit: Fit,
  options: CovarianceOptions,
): Steps<[Matrix, number]> {
  const { deviation } = readVariance(name, fit, options);
  const { triangle, residuals } = yield* estimate(name, fit, options);
  return [triangle, deviation(residuals)];
}

export function* packedCovariance(fit: Fit, options: CovarianceOptions): Steps<Matrix> {
  return yield* covarianceOf(...(yield* withDeviation("covariance", fit, options)));
}

export function* standardErrors(fit: Fit, options: CovarianceOptions): Steps<number[]> {
  const [triangle, sigma] = yield* withDeviation("standardErrors", fit, options);
  const errorOf = yield* standardErrorsOf(triangle);
  return Array.from({ length: fit.n }, (_, j) => errorOf(sigma, j));
}

export function* conditionOf(fit: Fit, options: RegularizationOptions): Steps<number> {
  const posed = yield* regularized("condition", fit, options);
  return posed.rows < fit.n ? Infinity : yield* conditionNumber(triangleOf(posed));
}
