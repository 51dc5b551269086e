/** How well a triangular factor is conditioned, whether it is on one machine or on many. */
import type { Condition } from "../core/condition.js";
import { type ElementType, epsilonOf, partsOf } from "../core/matrix.js";
import { stepsOf } from "../core/runners.js";
import type { Steps, Work } from "../core/steps.js";
import type { Reals } from "../forms/types.js";

/** The kernels add up to so many terms in turn, and the results of that in pairs. */
const longestPlainSum = 512;

/**
 * About the most relative error in a column of R, which comes from adding many equal terms. It does not
 * depend on the number of rows. Updates add to it, and those of equal rows all round the same way.
 */
export const noiseIn = (r: ElementType & { cols: number }, updates = 0): number =>
  epsilonOf(r) * (4 * Math.sqrt(longestPlainSum * partsOf(r) + r.cols + updates) + updates / 16);

/** The reciprocal condition number of R, or of R with its columns scaled to one norm. */
export type Estimator = (isScaled: boolean) => Work<number>;

/**
 * QR's errors are small relative to each column, so the columns are scaled to one norm. An `rcond`
 * above `enough` leaves no doubt, and serves for both.
 */
export function* conditionBy(estimate: Estimator, enough: number): Steps<Condition> {
  const rcond = yield* stepsOf(() => estimate(false));
  if (rcond > enough) return { rcond, scaledRcond: rcond };
  return { rcond, scaledRcond: Math.max(rcond, yield* stepsOf(() => estimate(true))) };
}

export type Assessment = Condition & { hasFullRank: boolean };

/** Of an R that has been rounded `updates` times. */
export function* assess(
  r: ElementType & { cols: number },
  updates: number,
  estimate: Estimator,
): Steps<Assessment> {
  const noise = noiseIn(r, updates);
  const condition = yield* conditionBy(estimate, r.cols * noise);
  return { ...condition, hasFullRank: condition.scaledRcond > noise };
}

/** A column, on which R acts in place. */
export interface Iterate {
  /** Those of its numbers that are at hand. */
  data: Reals;
  fill(entry: (i: number) => number): void;
  norm(): number;
  apply(solves: boolean, byAdjoint: boolean): Work<void>;
}

/** The 2-norm of R or of its inverse, from below, by power iteration. */
function* normByPowers(x: Iterate, ofInverse: boolean): Steps<number> {
  const [mostSteps, tolerance, { data }] = [200, 1e-5, x];
  data.fill(0);
  x.fill((i) => Math.sin(1 + i * i));
  let [norm, previous] = [x.norm(), 0];
  for (let step = 0; step < mostSteps && Number.isFinite(norm); step++) {
    for (let k = 0; k < data.length; k++) data[k] = (data[k] ?? NaN) / norm;
    yield* stepsOf(() => x.apply(ofInverse, step % 2 === 1));
    norm = x.norm();
    if (norm - previous <= tolerance * norm) break;
    previous = norm;
  }
  return Number.isNaN(norm) ? Infinity : norm;
}

/** The ratio of the extreme singular values, which R shares with A. */
export function* conditionByPowers(x: Iterate): Steps<number> {
  return (yield* normByPowers(x, false)) * (yield* normByPowers(x, true));
}
