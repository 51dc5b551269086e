/**
 * One right-hand side, solved by each of three factorizations. It calls the routines, since
 * `cholla/linalg` cannot time a factorization by itself.
 */
import * as nag from "cholla";
import { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_RFP_Normal, check } from "cholla";
import type { Inertia } from "cholla/linalg";
import { type Matrix, forEachElement, norm, parts } from "./problem.ts";

export interface Solution {
  method: string;
  x: Float64Array;
  /** Of the factorization alone, as are the flops. */
  seconds: number;
  flops: number;
  rcond?: number;
  inertia?: Inertia;
}

function timed(factorize: () => nag.NagResult): number {
  const start = performance.now();
  check(factorize());
  return (performance.now() - start) / 1000;
}

const flopsPerRealFlop = (a: Matrix) => (a.complex ? 4 : 1);

function adjointOf(a: Matrix): Float64Array {
  const data = new Float64Array(a.data.length);
  forEachElement(a, (i, j, re, im) => {
    const at = (j + i * a.cols) * parts(a);
    data[at] = re;
    if (a.complex) data[at + 1] = -im;
  });
  return data;
}

/** The least-squares solution, or for a wide matrix the one of least norm. */
export function solveByQr(a: Matrix, b: Float64Array): Solution {
  const [geqrt, gemqrt, trtrs, adjoint] = a.complex
    ? [nag.nag_zgeqrt, nag.nag_zgemqrt, nag.nag_ztrtrs, nag.Nag_ConjTrans]
    : [nag.nag_dgeqrt, nag.nag_dgemqrt, nag.nag_dtrtrs, nag.Nag_Trans];
  const isWide = a.rows < a.cols;
  const [m, n, qr] = isWide ? [a.cols, a.rows, adjointOf(a)] : [a.rows, a.cols, a.data.slice()];
  const nb = Math.min(64, n);
  const t = new Float64Array(nb * n * parts(a));
  const seconds = timed(() => geqrt(Nag_ColMajor, m, n, nb, qr, m, t, nb));

  const x = new Float64Array(m * parts(a));
  x.set(b);
  const applyQ = (trans: nag.Nag_TransType) =>
    check(gemqrt(Nag_ColMajor, nag.Nag_LeftSide, trans, m, 1, n, nb, qr, m, t, nb, x, m));
  const solveR = (trans: nag.Nag_TransType) =>
    check(trtrs(Nag_ColMajor, nag.Nag_Upper, trans, nag.Nag_NonUnitDiag, n, 1, qr, m, x, m));
  if (isWide) {
    solveR(adjoint);
    applyQ(Nag_NoTrans);
  } else {
    applyQ(adjoint);
    solveR(Nag_NoTrans);
  }
  const flops = 2 * n * n * (m - n / 3) * flopsPerRealFlop(a);
  return { method: "QR", x: x.subarray(0, a.cols * parts(a)), seconds, flops };
}

export function solveByCholesky(a: Matrix, b: Float64Array): Solution {
  const [tpttf, pftrf, pftrs] = a.complex
    ? [nag.nag_ztpttf, nag.nag_zpftrf, nag.nag_zpftrs]
    : [nag.nag_dtpttf, nag.nag_dpftrf, nag.nag_dpftrs];
  const [n, ar, x] = [a.rows, new Float64Array(a.data.length), b.slice()];
  check(tpttf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, a.data, ar));
  const seconds = timed(() => pftrf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, ar));
  check(pftrs(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, 1, ar, x, n));
  return { method: "RFP Cholesky", x, seconds, flops: (n ** 3 / 3) * flopsPerRealFlop(a) };
}

/** By Sylvester's law A has the inertia of D, whose 2 by 2 blocks each have both signs. */
function inertiaOf(a: Matrix, factors: Float64Array, ipiv: Int32Array): Inertia {
  const paired = ipiv.filter((row) => row < 0).length / 2;
  const inertia = { positive: paired, negative: paired, zero: 0 };
  ipiv.forEach((row, k) => {
    const d = factors[((k * (2 * a.rows - k + 1)) / 2) * parts(a)] ?? 0;
    if (row > 0) inertia[d > 0 ? "positive" : d < 0 ? "negative" : "zero"]++;
  });
  return inertia;
}

const isSelfAdjoint = (a: Matrix) => !a.complex || a.symmetry === "hermitian";

export function solveByBunchKaufman(a: Matrix, b: Float64Array): Solution {
  const [sptrf, sptrs, spcon] = !a.complex
    ? [nag.nag_dsptrf, nag.nag_dsptrs, nag.nag_dspcon]
    : isSelfAdjoint(a)
      ? [nag.nag_zhptrf, nag.nag_zhptrs, nag.nag_zhpcon]
      : [nag.nag_zsptrf, nag.nag_zsptrs, nag.nag_zspcon];
  const [n, ap, ipiv, x] = [a.rows, a.data.slice(), new Int32Array(a.rows), b.slice()];
  const seconds = timed(() => sptrf(Nag_ColMajor, Nag_Lower, n, ap, ipiv));
  check(sptrs(Nag_ColMajor, Nag_Lower, n, 1, ap, ipiv, x, n));
  return {
    method: "packed Bunch-Kaufman",
    x,
    seconds,
    flops: (n ** 3 / 3) * flopsPerRealFlop(a),
    rcond: check(spcon(Nag_ColMajor, Nag_Lower, n, ap, ipiv, norm(a))).rcond,
    inertia: isSelfAdjoint(a) ? inertiaOf(a, ap, ipiv) : undefined,
  };
}

/** Trying Cholesky is the cheapest test of whether a matrix is positive definite. */
export function solveByBestMethod(a: Matrix, b: Float64Array): Solution {
  if (a.storage === "full") return solveByQr(a, b);
  try {
    if (isSelfAdjoint(a)) return solveByCholesky(a, b);
  } catch (error) {
    if (!(error instanceof nag.NagError && error.code === nag.NE_MAT_NOT_POS_DEF)) throw error;
  }
  return solveByBunchKaufman(a, b);
}
