/** ScaLAPACK's routines, with Fortran's arguments but for workspace and `info`. Offsets count from 1. */
import type { Complex } from "../routine.js";
import { routineOf } from "./call.js";
import type { ScalapackResult } from "./signature.js";
import { signatures } from "./table.js";

/** Factorizes A = Q R. */
type Geqrf = (
  m: number,
  n: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  tau: Float64Array,
) => ScalapackResult;
export const pdgeqrf = routineOf(signatures.geqrf, false) as Geqrf;
export const pzgeqrf = routineOf(signatures.geqrf, true) as Geqrf;
export { pdgeqrf as f08aefp, pzgeqrf as f08asfp };

/** Forms the leading columns of the Q from `geqrf`. */
type Orgqr = (
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  tau: Float64Array,
) => ScalapackResult;
export const pdorgqr = routineOf(signatures.orgqr, false) as Orgqr;
export const pzungqr = routineOf(signatures.orgqr, true) as Orgqr;
export { pdorgqr as f08affp, pzungqr as f08atfp };

/** Multiplies C by the Q from `geqrf`. */
type Ormqr = (
  side: string,
  trans: string,
  m: number,
  n: number,
  k: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  tau: Float64Array,
  c: Float64Array,
  ic: number,
  jc: number,
  descc: Int32Array,
) => ScalapackResult;
export const pdormqr = routineOf(signatures.ormqr, false) as Ormqr;
export const pzunmqr = routineOf(signatures.ormqr, true) as Ormqr;
export { pdormqr as f08agfp, pzunmqr as f08aufp };

/** Reduces a symmetric or Hermitian A to real tridiagonal form. */
type Sytrd = (
  uplo: string,
  n: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  d: Float64Array,
  e: Float64Array,
  tau: Float64Array,
) => ScalapackResult;
export const pdsytrd = routineOf(signatures.sytrd, false) as Sytrd;
export const pzhetrd = routineOf(signatures.sytrd, true) as Sytrd;
export { pdsytrd as f08fefp, pzhetrd as f08fsfp };

/** Multiplies C by the Q from `sytrd`. */
type Ormtr = (
  side: string,
  uplo: string,
  trans: string,
  m: number,
  n: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  tau: Float64Array,
  c: Float64Array,
  ic: number,
  jc: number,
  descc: Int32Array,
) => ScalapackResult;
export const pdormtr = routineOf(signatures.ormtr, false) as Ormtr;
export const pzunmtr = routineOf(signatures.ormtr, true) as Ormtr;
export { pdormtr as f08fgfp, pzunmtr as f08fufp };

/** Finds chosen eigenvalues of a tridiagonal matrix, which every rank holds whole. */
type Stebz = (
  ictxt: number,
  range: string,
  order: string,
  n: number,
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  d: Float64Array,
  e: Float64Array,
  w: Float64Array,
  iblock: Int32Array,
  isplit: Int32Array,
) => ScalapackResult & { m: number; nsplit: number };
export const pdstebz = routineOf(signatures.stebz, false) as Stebz;
export { pdstebz as f08jjfp };

/** Finds eigenvectors of a tridiagonal matrix, in an n by n Z. */
type Stein = (
  n: number,
  d: Float64Array,
  e: Float64Array,
  m: number,
  w: Float64Array,
  iblock: Int32Array,
  isplit: Int32Array,
  orfac: number,
  z: Float64Array,
  iz: number,
  jz: number,
  descz: Int32Array,
  ifail: Int32Array,
  iclustr: Int32Array,
  gap: Float64Array,
) => ScalapackResult;
export const pdstein = routineOf(signatures.stein, false) as Stein;
export const pzstein = routineOf(signatures.stein, true) as Stein;
export { pdstein as f08jkfp, pzstein as f08jxfp };

/** Solves with a triangular A. */
type Trsm<Scalar> = (
  side: string,
  uplo: string,
  transa: string,
  diag: string,
  m: number,
  n: number,
  alpha: Scalar,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  b: Float64Array,
  ib: number,
  jb: number,
  descb: Int32Array,
) => ScalapackResult;
export const pdtrsm = routineOf(signatures.trsm, false) as Trsm<number>;
export const pztrsm = routineOf(signatures.trsm, true) as Trsm<Complex>;

/** C := alpha op(A) op(B) + beta C */
type Gemm<Scalar> = (
  transa: string,
  transb: string,
  m: number,
  n: number,
  k: number,
  alpha: Scalar,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  b: Float64Array,
  ib: number,
  jb: number,
  descb: Int32Array,
  beta: Scalar,
  c: Float64Array,
  ic: number,
  jc: number,
  descc: Int32Array,
) => ScalapackResult;
export const pdgemm = routineOf(signatures.gemm, false) as Gemm<number>;
export const pzgemm = routineOf(signatures.gemm, true) as Gemm<Complex>;

/** Cholesky's factorization. */
type Potrf = (
  uplo: string,
  n: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
) => ScalapackResult;
export const pdpotrf = routineOf(signatures.potrf, false) as Potrf;
export const pzpotrf = routineOf(signatures.potrf, true) as Potrf;

/** Solves with the factor from `potrf`. */
type Potrs = (
  uplo: string,
  n: number,
  nrhs: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  b: Float64Array,
  ib: number,
  jb: number,
  descb: Int32Array,
) => ScalapackResult;
export const pdpotrs = routineOf(signatures.potrs, false) as Potrs;
export const pzpotrs = routineOf(signatures.potrs, true) as Potrs;

/** Solves A X = B by LU. */
type Gesv = (
  n: number,
  nrhs: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  ipiv: Int32Array,
  b: Float64Array,
  ib: number,
  jb: number,
  descb: Int32Array,
) => ScalapackResult;
export const pdgesv = routineOf(signatures.gesv, false) as Gesv;
export const pzgesv = routineOf(signatures.gesv, true) as Gesv;

/** Solves by least squares, or with least norm. */
type Gels = (
  trans: string,
  m: number,
  n: number,
  nrhs: number,
  a: Float64Array,
  ia: number,
  ja: number,
  desca: Int32Array,
  b: Float64Array,
  ib: number,
  jb: number,
  descb: Int32Array,
) => ScalapackResult;
export const pdgels = routineOf(signatures.gels, false) as Gels;
export const pzgels = routineOf(signatures.gels, true) as Gels;
