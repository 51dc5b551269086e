/** The eigenproblem of a real tridiagonal matrix. Every rank has its diagonal d and subdiagonal e. */
import { NE_CONVERGENCE } from "../../generated/constants.js";
import { NagError } from "../../result.js";
import { addon, fortran } from "../core/addon.js";
import { type Blocks, type Dealing, assign } from "../core/blocks.js";
import { clustersOf, tridiagonalNorm, usualOrfac } from "./clusters.js";
import { Axis, Grid } from "../core/grid.js";
import { checkCount } from "../core/limits.js";
import { attemptLocally, locally } from "../core/local.js";
import { DistributedMatrix, onOneRank } from "../core/matrix.js";
import { largestOverRanks, together } from "../core/world.js";

const worstOf = ([info = 0]: Int32Array) => largestOverRanks(Math.abs(info));

function checkNoOverflow(name: string, ...arrays: Float64Array[]): void {
  if (!arrays.every((array) => array.every(Number.isFinite)))
    throw new RangeError(`${name}: the entries are so large that the eigenvalues overflow`);
}

function checkConverged(name: string, info: Int32Array): void {
  const errnum = worstOf(info);
  if (errnum)
    throw new NagError({
      code: NE_CONVERGENCE,
      errnum,
      message: `${name}: the iteration did not converge`,
    });
}

/** In ascending order, and the same on every rank. */
export function tridiagonalValues(
  name: string,
  d: Float64Array,
  e: Float64Array,
  abstol = 0,
): Float64Array {
  checkNoOverflow(name, d, e);
  const [n, values] = [d.length, d.slice()];
  const bisect = () => {
    const outputs = [values, new Float64Array(1), 1, new Int32Array(n)];
    return attemptLocally(
      "dstevx",
      "N",
      "A",
      n,
      d.slice(),
      e.slice(),
      0,
      0,
      0,
      0,
      abstol,
      ...outputs,
    );
  };
  const isTight = abstol > 0 && abstol < Number.EPSILON * tridiagonalNorm(d, e);
  const info = Int32Array.of(
    (isTight ? bisect() : attemptLocally("dsterf", n, values, e.slice())).info,
  );
  addon.broadcast(values, 0);
  checkNoOverflow(name, values);
  checkConverged(name, info);
  return values;
}

/** Inverse iteration serves if the vectors fit in one rank's share of a full matrix. */
const areFew = (n: number, count: number) => count * Math.max(4, Grid.size) <= n;

/** Of the rank with the largest share. */
function workToDivide(name: string, { grid, block }: Dealing, n: number): number {
  const side = (ranks: number) => new Axis(block, ranks, 0, 0).below(n) + Math.min(block, n);
  const length = 8 * n + 3 * side(grid.rows) * side(grid.cols);
  checkCount(
    `${name}: the workspace for eigenvectors of order ${n}`,
    length,
    "elements",
    "Use more ranks, or ask for fewer vectors.",
  );
  return length;
}

/** Refuses what `tridiagonalVectors` would, before the reduction has cost hours and the matrix. */
export function checkRoomForVectors(name: string, dealing: Dealing, n: number, count = n): void {
  if (areFew(n, count))
    checkCount(`${name}: the eigenvectors`, n * count, "elements", "Ask for fewer.");
  else workToDivide(name, dealing, n);
}

function divideAndConquer(
  name: string,
  dealing: Dealing,
  d: Float64Array,
  e: Float64Array,
): DistributedMatrix {
  const [{ grid, block }, n] = [dealing, d.length];
  checkNoOverflow(name, d, e);
  const length = together(name, () => workToDivide(name, dealing, n));
  const q = new DistributedMatrix(grid, n, n, { block });
  const [work, iwork] = together(
    name,
    () => [new Float64Array(length), new Int32Array(8 * (n + grid.cols + 1))] as const,
  );
  const info = new Int32Array(1);
  fortran("pdstedc", "I", n, d, e, ...q.blocks.at(), work, work.length, iwork, iwork.length, info);
  checkConverged(name, info);
  addon.broadcast(d, 0); // a matrix of one block is solved by its owner alone
  checkNoOverflow(name, d);
  return q;
}

/** The eigenvalues whose vectors are wanted, by their indices from 0. */
export interface Selection {
  first: number;
  count: number;
  orfac: number;
}

/** Returns `info`. stein goes by the usual `orfac`, so it gets one cluster at a time, and QR serves a larger one. */
function iterateByClusters(
  d: Float64Array,
  e: Float64Array,
  { first, count, orfac }: Selection,
  z: Blocks,
): number {
  const n = d.length;
  const [w, iblock, isplit] = [new Float64Array(n), new Int32Array(n), new Int32Array(n)];
  const range = [0, 0, first + 1, first + count];
  let { info } = attemptLocally("dstebz", "I", "B", n, ...range, 0, d, e, w, iblock, isplit);
  const valueOf = (k: number) => w[k] ?? NaN;
  const ascending = [...Array(count).keys()].sort((j, k) => valueOf(j) - valueOf(k));
  for (const [j, m] of clustersOf(d, e, Float64Array.from(ascending, valueOf), orfac)) {
    const members = ascending.slice(j, j + m);
    const byBlocks = members.toSorted((k, l) => k - l);
    const own = [
      Float64Array.from(byBlocks, valueOf),
      Int32Array.from(byBlocks, (k) => iblock[k] ?? 0),
    ];
    const [found, tau] = [new Float64Array(n * m), new Float64Array(m)];
    info ||= attemptLocally("dstein", n, d, e, m, ...own, isplit, found, n, new Int32Array(m)).info;
    if (info) break;
    if (orfac > usualOrfac) {
      locally(z.dealing, "geqrf", n, m, found, n, tau);
      locally(z.dealing, "orgqr", n, m, m, found, n, tau);
    }
    byBlocks.forEach((k, at) => {
      z.local(0, j + members.indexOf(k))[0].set(found.subarray(at * n, (at + 1) * n));
    });
  }
  return info;
}

/** On rank 0, so that it can keep the vectors of a cluster orthogonal. Undefined if it fails. */
function inverseIteration(
  name: string,
  real: Dealing,
  d: Float64Array,
  e: Float64Array,
  selection: Selection,
): Blocks | undefined {
  const z = together(name, () => onOneRank(real, d.length, selection.count, 0));
  const info = together(name, () =>
    real.grid.rank === 0 ? iterateByClusters(d, e, selection, z) : 0,
  );
  return worstOf(Int32Array.of(info)) ? undefined : z;
}

/** In the field of `dealing`. With no selection they are all wanted, and d becomes the eigenvalues. */
export function tridiagonalVectors(
  name: string,
  dealing: Dealing,
  d: Float64Array,
  e: Float64Array,
  selection?: Selection,
): DistributedMatrix {
  const { grid, block, complex } = dealing;
  const { first = 0, count = d.length } = selection ?? {};
  const [n, real] = [d.length, { ...dealing, complex: false }];
  if (count === 0) return new DistributedMatrix(grid, n, 0, { block, complex });
  const columns = (source: Blocks, from: number) => {
    const z = new DistributedMatrix(grid, n, count, { block });
    assign(real, "N", n, count, source.at(0, from), z.blocks.at());
    return z;
  };
  const few = selection && areFew(n, count) && inverseIteration(name, real, d, e, selection);
  let z = few ? columns(few, 0) : divideAndConquer(name, real, d, e);
  if (z.cols > count) z = columns(z.blocks, first);
  if (!complex) return z;
  const widened = new DistributedMatrix(grid, n, count, { block, complex });
  z.data.forEach((x, at) => (widened.data[2 * at] = x));
  return widened;
}
