/** Solutions of least norm with a square matrix that may be singular, by the system's LAPACK. */
import { Nag_ColMajor, Nag_DoAll, Nag_DoNothing, Nag_NoTrans } from "../generated/constants.js";
import {
  type Matrix,
  adjoint,
  argsOf,
  blank,
  block,
  clone,
  completed,
  copyInto,
  forEachStored,
  get,
  realsOf,
  rowsOf,
  scalarOf,
  set,
  zeros,
} from "./matrix.js";
import { equilibrated } from "./r-factor.js";
import { type Steps, attempt, call } from "./steps.js";

interface LeastNorm {
  x: Matrix;
  rank: number;
}

/** Singular values up to `cutoff` times the largest count as zero. It spoils A. */
export function* solveTruncated(a: Matrix, b: Matrix, cutoff: number): Steps<LeastNorm> {
  // LAPACK takes no fewer than one column.
  const y = zeros(b, a.rows, Math.max(1, b.cols));
  const x = copyInto(b, block(y, 0, 0, a.rows, b.cols));
  const args = [
    Nag_ColMajor,
    a.rows,
    a.rows,
    y.cols,
    ...argsOf(a),
    ...argsOf(y),
    realsOf(a, a.rows),
    cutoff,
  ];
  return { x, rank: (yield* call(a, "gelsd", args)).rank };
}

function divideRows(a: Matrix, divisors: number[]): void {
  forEachStored(a, (i, j) => {
    const [{ re, im }, divisor = 1] = [get(a, i, j), divisors[i]];
    set(a, i, j, re / divisor, im / divisor);
  });
}

/**
 * The same for a packed R, but the cutoff applies with its columns scaled to one norm, so that a
 * large column cannot hide a small one. That gives a solution whose norm is least in the scaled
 * units. Taking away its part in the null space makes it least in the caller's.
 */
export function* solveInAnyUnits(r: Matrix, b: Matrix, cutoff: number): Steps<LeastNorm> {
  const n = r.rows;
  const [triangle, norms] = equilibrated(r);
  const scaled = completed(triangle, "triangular");
  const { x, rank } = yield* solveTruncated(clone(scaled), b, cutoff);
  divideRows(x, norms);
  if (rank === n) return { x, rank };

  const vh = blank(r, n, n);
  const outputs = [realsOf(r, n), realsOf(r, 0), 1, ...argsOf(vh)];
  yield* call(r, "gesvd", [
    Nag_ColMajor,
    Nag_DoNothing,
    Nag_DoAll,
    n,
    n,
    ...argsOf(scaled),
    ...outputs,
  ]);
  const basis = adjoint(rowsOf(vh, rank));
  divideRows(basis, norms);
  const parts = clone(x);
  const head = [Nag_ColMajor, Nag_NoTrans];
  const { errnum } = yield* attempt(r, "gels", [
    ...head,
    n,
    basis.cols,
    x.cols,
    ...argsOf(clone(basis)),
    ...argsOf(parts),
  ]);
  const product = [
    scalarOf(r, -1),
    ...argsOf(basis),
    ...argsOf(parts),
    scalarOf(r, 1),
    ...argsOf(x),
  ];
  if (!errnum) yield* call(r, "gemm", [...head, Nag_NoTrans, n, x.cols, basis.cols, ...product]);
  return { x, rank };
}
