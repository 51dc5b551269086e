/** The eigenproblem of a real tridiagonal matrix. Every rank has its diagonal d and subdiagonal e. */
import { NE_CONVERGENCE } from "../generated/constants.js";
import { NagError } from "../result.js";
import { addon, fortran } from "./addon.js";
import { type Blocks, type Dealing, assign } from "./blocks.js";
import { clustersOf, tridiagonalNorm, usualOrfac } from "./clusters.js";
import { Axis, Grid } from "./grid.js";
import { checkCount } from "./limits.js";
import { attemptLocally, locally } from "./local.js";
import { DistributedMatrix, onOneRank } from "./matrix.js";
import { largestOverRanks, together } from "./world.js";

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

/** The eigenvalues whose vectors are wanted, of which the least has the index `first`. */
export interface Selection {
  first: number;
  values: Float64Array;
  orfac: number;
}

/** Returns `info`. A call of stevx makes only some of its vectors orthogonal, and QR does the rest. */
function iterateByClusters(
  d: Float64Array,
  e: Float64Array,
  selection: Selection,
  z: Blocks,
): number {
  const [n, { first, values, orfac }] = [d.length, selection];
  const [w, ifail] = [new Float64Array(n), new Int32Array(n)];
  for (const [j, count] of clustersOf(d, e, values, orfac)) {
    const [range, vectors] = [[0, 0, first + j + 1, first + j + count], z.local(0, j)];
    const { info } = attemptLocally(
      "dstevx",
      "V",
      "I",
      n,
      d.slice(),
      e.slice(),
      ...range,
      0,
      w,
      ...vectors,
      ifail,
    );
    if (info) return info;
    if (orfac <= usualOrfac) continue;
    locally(z.dealing, "geqrf", n, count, ...vectors, w);
    locally(z.dealing, "orgqr", n, count, count, ...vectors, w);
  }
  return 0;
}

/** On rank 0, so that it can keep the vectors of a cluster orthogonal. Undefined if it fails. */
function inverseIteration(
  name: string,
  real: Dealing,
  d: Float64Array,
  e: Float64Array,
  selection: Selection,
): Blocks | undefined {
  const z = together(name, () => onOneRank(real, d.length, selection.values.length, 0));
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
  const [first, count] = [selection?.first ?? 0, (selection?.values ?? d).length];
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
