/* Generated from tools/table by `npm run generate`. Do not edit. */
import type { Complex } from "../../routine.js";
import { routineOf } from "../call.js";
import type { ScalapackResult } from "../signature.js";
import { signatures } from "../table.js";

/** Factorizes A = Q R. */
export const pdgeqrf = routineOf(signatures.geqrf, false) as (m: number, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array) => ScalapackResult;
export { pdgeqrf as f08aefp };

/** Factorizes A = Q R. */
export const pzgeqrf = routineOf(signatures.geqrf, true) as (m: number, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array) => ScalapackResult;
export { pzgeqrf as f08asfp };

/** Forms the leading columns of the Q from `geqrf`. */
export const pdorgqr = routineOf(signatures.orgqr, false) as (m: number, n: number, k: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array) => ScalapackResult;
export { pdorgqr as f08affp };

/** Forms the leading columns of the Q from `geqrf`. */
export const pzungqr = routineOf(signatures.orgqr, true) as (m: number, n: number, k: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array) => ScalapackResult;
export { pzungqr as f08atfp };

/** Multiplies C by the Q from `geqrf`. */
export const pdormqr = routineOf(signatures.ormqr, false) as (side: string, trans: string, m: number, n: number, k: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;
export { pdormqr as f08agfp };

/** Multiplies C by the Q from `geqrf`. */
export const pzunmqr = routineOf(signatures.ormqr, true) as (side: string, trans: string, m: number, n: number, k: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;
export { pzunmqr as f08aufp };

/** Reduces a symmetric or Hermitian A to real tridiagonal form. */
export const pdsytrd = routineOf(signatures.sytrd, false) as (uplo: string, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, d: Float64Array, e: Float64Array, tau: Float64Array) => ScalapackResult;
export { pdsytrd as f08fefp };

/** Reduces a symmetric or Hermitian A to real tridiagonal form. */
export const pzhetrd = routineOf(signatures.sytrd, true) as (uplo: string, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, d: Float64Array, e: Float64Array, tau: Float64Array) => ScalapackResult;
export { pzhetrd as f08fsfp };

/** Multiplies C by the Q from `sytrd`. */
export const pdormtr = routineOf(signatures.ormtr, false) as (side: string, uplo: string, trans: string, m: number, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;
export { pdormtr as f08fgfp };

/** Multiplies C by the Q from `sytrd`. */
export const pzunmtr = routineOf(signatures.ormtr, true) as (side: string, uplo: string, trans: string, m: number, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, tau: Float64Array, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;
export { pzunmtr as f08fufp };

/** Finds chosen eigenvalues of a tridiagonal matrix, which every rank holds whole. */
export const pdstebz = routineOf(signatures.stebz, false) as (ictxt: number, range: string, order: string, n: number, vl: number, vu: number, il: number, iu: number, abstol: number, d: Float64Array, e: Float64Array, w: Float64Array, iblock: Int32Array, isplit: Int32Array) => ScalapackResult & { m: number; nsplit: number };
export { pdstebz as f08jjfp };

/** Finds eigenvectors of a tridiagonal matrix, in an n by n Z. */
export const pdstein = routineOf(signatures.stein, false) as (n: number, d: Float64Array, e: Float64Array, m: number, w: Float64Array, iblock: Int32Array, isplit: Int32Array, orfac: number, z: Float64Array, iz: number, jz: number, descz: Int32Array, ifail: Int32Array, iclustr: Int32Array, gap: Float64Array) => ScalapackResult;
export { pdstein as f08jkfp };

/** Finds eigenvectors of a tridiagonal matrix, in an n by n Z. */
export const pzstein = routineOf(signatures.stein, true) as (n: number, d: Float64Array, e: Float64Array, m: number, w: Float64Array, iblock: Int32Array, isplit: Int32Array, orfac: number, z: Float64Array, iz: number, jz: number, descz: Int32Array, ifail: Int32Array, iclustr: Int32Array, gap: Float64Array) => ScalapackResult;
export { pzstein as f08jxfp };

/** Solves with a triangular A. */
export const pdtrsm = routineOf(signatures.trsm, false) as (side: string, uplo: string, transa: string, diag: string, m: number, n: number, alpha: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves with a triangular A. */
export const pztrsm = routineOf(signatures.trsm, true) as (side: string, uplo: string, transa: string, diag: string, m: number, n: number, alpha: Complex, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** C := alpha op(A) op(B) + beta C */
export const pdgemm = routineOf(signatures.gemm, false) as (transa: string, transb: string, m: number, n: number, k: number, alpha: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array, beta: number, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;

/** C := alpha op(A) op(B) + beta C */
export const pzgemm = routineOf(signatures.gemm, true) as (transa: string, transb: string, m: number, n: number, k: number, alpha: Complex, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array, beta: Complex, c: Float64Array, ic: number, jc: number, descc: Int32Array) => ScalapackResult;

/** Cholesky's factorization. */
export const pdpotrf = routineOf(signatures.potrf, false) as (uplo: string, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array) => ScalapackResult;

/** Cholesky's factorization. */
export const pzpotrf = routineOf(signatures.potrf, true) as (uplo: string, n: number, a: Float64Array, ia: number, ja: number, desca: Int32Array) => ScalapackResult;

/** Solves with the factor from `potrf`. */
export const pdpotrs = routineOf(signatures.potrs, false) as (uplo: string, n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves with the factor from `potrf`. */
export const pzpotrs = routineOf(signatures.potrs, true) as (uplo: string, n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves A X = B by LU. */
export const pdgesv = routineOf(signatures.gesv, false) as (n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, ipiv: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves A X = B by LU. */
export const pzgesv = routineOf(signatures.gesv, true) as (n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, ipiv: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves by least squares, or with least norm. */
export const pdgels = routineOf(signatures.gels, false) as (trans: string, m: number, n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;

/** Solves by least squares, or with least norm. */
export const pzgels = routineOf(signatures.gels, true) as (trans: string, m: number, n: number, nrhs: number, a: Float64Array, ia: number, ja: number, desca: Int32Array, b: Float64Array, ib: number, jb: number, descb: Int32Array) => ScalapackResult;
