/** Chooses how to invert a matrix that is not wide. docs/least-squares.md gives the reasons. */
import type { Condition } from "../core/condition.js";
import { clone, completed, copyInto } from "../core/copies.js";
import type { Matrix } from "../core/matrix.js";
import { type Steps, attempt } from "../core/steps.js";
import { type Units, hasUnlike, rescale, unitsOf } from "../core/units.js";
import * as routines from "../generated/routines.js";
import { conditionBy, noiseIn } from "./estimates.js";
import { estimatorOf, reciprocalCondition } from "./r-factor.js";
import { type Revealed, leadingTriangle, leastNorm, reveal, stiffInverse } from "./rank.js";
import {
  type Reflectors,
  type Tiling,
  factorizeGraded,
  factorizeQr,
  triangleOf,
} from "./reflectors.js";
import { type Stage, division, interchangeRows, interchanges, projection } from "./stages.js";

/** A = Q R */
export interface Problem extends Condition {
  /** Q's reflectors, unless rows were interchanged. */
  qr?: Reflectors;
  /** Gives the coordinates in the columns of Q. */
  range: Stage[];
  r: Matrix;
  tiling: Tiling;
  /** A itself, if its rows differ so much that R may have lost the light ones. */
  stiff?: Matrix;
}

export interface PseudoInverse {
  rank: number;
  /** With the columns in like units, and the rows too if that was needed. */
  scaledRcond: number;
  /** The first stages, if they only take coordinates in an orthonormal basis. */
  range: Stage[];
  solution: Stage[];
}

/** Below this `scaledRcond`, the weights of the rows may be costing digits. */
const fairCondition = 2 ** -7;
/** The gain in condition that is worth the slower method. */
const worthwhileGain = 16;

function* posePlainly(a: Matrix, tiling: Tiling, enough: number, share = 0): Steps<Problem> {
  const qr = yield* factorizeQr(a, tiling, share);
  const r = triangleOf(qr);
  return { qr, range: projection(qr), r, tiling, ...(yield* conditionBy(estimatorOf(r), enough)) };
}

/**
 * A reflector about a light row spreads a heavy row's rounding errors over the rest (Powell and Reid,
 * 1969). So the rows on which LU would pivot are brought to the top.
 */
function* poseStiffly(a: Matrix, tiling: Tiling): Steps<Problem> {
  const [work, pivots] = [clone(a), new Int32Array(a.cols)];
  yield* attempt(routines.getrf(work, pivots), 0.3);
  const qr = yield* factorizeGraded(interchangeRows(copyInto(a, work), pivots), 0.6);
  const r = triangleOf(qr);
  const range = [interchanges(pivots), ...projection(qr)];
  return { range, r, tiling, stiff: a, ...(yield* conditionBy(estimatorOf(r), fairCondition)) };
}

/** It takes A over. */
export const pose = (a: Matrix, tiling: Tiling): Steps<Problem> =>
  hasUnlike("rows", a)
    ? poseStiffly(a, tiling)
    : posePlainly(a, tiling, surelyFullRank(a.cols, noiseIn(a)), 0.9);

/** Above this `scaledRcond`, no singular value is as small as the noise, though it is only an estimate. */
const surelyFullRank = (n: number, noise: number) => 4 * Math.sqrt(n) * noise;

/** Undefined if the rank is full. */
function* deficiencyOf({ r, scaledRcond }: Problem, noise: number): Steps<Revealed | undefined> {
  if (r.rows === 0 || scaledRcond > surelyFullRank(r.cols, noise)) return undefined;
  const found = yield* reveal(completed(r, "triangular"), noise);
  return found.rank < r.rows ? found : undefined;
}

function* inverseByR(problem: Problem, noise: number, found?: Revealed): Steps<PseudoInverse> {
  const { r, range, scaledRcond } = problem;
  if (!found) return { rank: r.rows, scaledRcond, range, solution: [division(r)] };
  const solution = yield* leastNorm(found, noise);
  return { rank: found.rank, scaledRcond, range: [...range, ...found.range], solution };
}

/** The condition of the columns that count towards the rank. */
function* qualityOf(problem: Problem, found?: Revealed): Steps<number> {
  return found ? yield* reciprocalCondition(leadingTriangle(found.t)) : problem.scaledRcond;
}

/**
 * A light row need not be in other units. Centring data makes rows whose errors are as large as the others'.
 * So this magnifies a row only as far as some other row stands out above the median.
 */
function withoutMagnifying({ rows, cols }: Units): Units {
  const sorted = rows.toSorted().reverse();
  const [heaviest = 0, median = 0] = [
    sorted[0],
    sorted[Math.max(cols.length, (rows.length + 1) >> 1) - 1],
  ];
  return { rows: rows.map((unit) => Math.max(unit, 2 * median - heaviest)), cols };
}

/** Undefined unless putting the rows in like units helps. */
function* inverseByRows(
  problem: Problem,
  a: Matrix,
  noise: number,
  found?: Revealed,
): Steps<PseudoInverse | undefined> {
  function* examine(units: Units): Steps<[Problem, Revealed | undefined]> {
    const like = yield* posePlainly(rescale(clone(a), -1, units), problem.tiling, fairCondition);
    return [like, yield* deficiencyOf(like, worthwhileGain * noise)];
  }
  const units = yield* unitsOf(a, true);
  let [like, foundInLike] = yield* examine(units);
  if (found && (foundInLike?.rank ?? a.cols) > found.rank)
    [like, foundInLike] = yield* examine(withoutMagnifying(units));
  const [rank, plainRank] = [foundInLike?.rank ?? a.cols, found?.rank ?? a.cols];
  const gain = (yield* qualityOf(like, foundInLike)) / (yield* qualityOf(problem, found));
  // How one column depends on others may show only in the light rows, though the condition is good.
  const needed = found ? 1 / worthwhileGain : worthwhileGain;
  if (rank < plainRank || (rank === plainRank && !(gain > needed))) return undefined;
  const solution = yield* stiffInverse(a, units.cols, noise, foundInLike);
  return { rank, scaledRcond: like.scaledRcond, range: [], solution };
}

/** `noise` is the relative error in each column of R. With 0, only exact zeros lower the rank. */
export function* pseudoInvert(problem: Problem, noise = noiseIn(problem.r)): Steps<PseudoInverse> {
  const { stiff, scaledRcond } = problem;
  const found = yield* deficiencyOf(problem, noise);
  const better =
    stiff && scaledRcond < fairCondition && (yield* inverseByRows(problem, stiff, noise, found));
  return better || (yield* inverseByR(problem, noise, found));
}
