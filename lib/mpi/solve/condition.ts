/** Condition numbers, which every rank gets. */
import { type Condition, singularityWarning } from "../../linalg/core/condition.js";
import { byColumns, wrap } from "../../linalg/core/matrix.js";
import { now } from "../../linalg/core/runners.js";
import { callNow } from "../../linalg/core/steps.js";
import { type Assessment, assess } from "../../linalg/fit/estimates.js";
import * as routines from "../../linalg/generated/routines.js";
import { addon } from "../core/addon.js";
import { Blocks, type Dealing } from "../core/blocks.js";
import { largestOf } from "../core/norms.js";

const typeOf = ({ complex }: Dealing) => ({ complex, single: false });

export const warningFor = (condition: Condition): { warning?: string } =>
  singularityWarning(condition, { complex: false, single: false });

/** The system's BLAS may add all of a column's terms in turn, which errs as much as this many updates of R. */
export const updatesIn = (terms: number, ranks: number): number => 2 * Math.ceil(terms / ranks);

/**
 * By the estimator that we have on one machine, since ScaLAPACK's can be several times too low even on a small
 * random matrix. Every rank has all its vectors, and so makes the same choices. `solve` replaces a column by A^-1 or A^-H times it.
 */
export function reciprocalCondition(
  dealing: Dealing,
  n: number,
  norm: number,
  solve: (x: Blocks, byAdjoint: boolean) => void,
): number {
  if (n === 0) return 1;
  const [column, type] = [new Blocks(dealing, n, 1), typeOf(dealing)];
  const { data, parts } = column;
  for (let count = 1, answers = new Float64Array(); ; count++) {
    const x = new Float64Array(n * parts * count);
    x.set(answers);
    const { request, rcond } = callNow(
      routines.replayedCon(wrap(x, type, n, count, byColumns), norm),
    );
    if (request === 0) return rcond || 0;
    const last = x.subarray(answers.length);
    column.forEach((i, _, at) => {
      data.set(last.subarray(i * parts, (i + 1) * parts), at);
    });
    solve(column, request === 2);
    last.fill(0);
    column.forEach((i, _, at) => {
      last.set(data.subarray(at, at + parts), i * parts);
    });
    addon.sum(last);
    answers = x;
  }
}

/** Of the R of a least squares problem, which `divide` solves with. `normsOf` gives the 1-norms or 2-norms of its columns. */
export function assessTriangle(
  dealing: Dealing,
  updates: number,
  normsOf: (power: number) => Float64Array,
  divide: (x: Blocks, byAdjoint: boolean) => void,
): Assessment {
  const sums = normsOf(1);
  const n = sums.length;
  const estimate = (isScaled: boolean) => {
    const norms = isScaled ? normsOf(2) : [];
    const norm = largestOf(sums.map((sum, j) => sum / (norms[j] ?? 1)));
    return reciprocalCondition(dealing, n, norm, (x, byAdjoint) => {
      if (!byAdjoint) divide(x, false);
      x.forEach((i, _, at) => {
        x.scaleAt(at, (value) => value * (norms[i] ?? 1));
      });
      if (byAdjoint) divide(x, true);
    });
  };
  return now(assess({ ...typeOf(dealing), cols: n }, updates, estimate));
}
