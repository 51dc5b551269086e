/* Generated from tools/table by `npm run generate`. Do not edit. */
import { type Complex, routine } from "../routine.js";
import type { NagResult } from "../result.js";
import type { Nag_OrderType, Nag_TransType, Nag_UploType, Nag_DiagType, Nag_SideType, Nag_NormType, Nag_FactoredFormType, Nag_RFP_Store } from "./constants.js";

interface Pftrf<Data> {
  /**
   * Factorizes a positive definite A = U^H U or L L^H, in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar A on entry, and its factor on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult;
}
/** Factorizes a positive definite A = U^H U or L L^H, in RFP storage. Real single precision. */
export const nag_spftrf = routine("nag_spftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A = U^H U or L L^H, in RFP storage. Real double precision. */
export const nag_dpftrf = routine("nag_dpftrf") as Pftrf<Float64Array>;
export { nag_dpftrf as f07wdc };
/** Factorizes a positive definite A = U^H U or L L^H, in RFP storage. Complex single precision. */
export const nag_cpftrf = routine("nag_cpftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A = U^H U or L L^H, in RFP storage. Complex double precision. */
export const nag_zpftrf = routine("nag_zpftrf") as Pftrf<Float64Array>;
export { nag_zpftrf as f07wrc };

interface Pftrs<Data> {
  /**
   * Solves A X = B with the factor from `pftrf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ar The factor.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, nrhs: number, ar: Data, b: Data, pdb: number): NagResult;
}
/** Solves A X = B with the factor from `pftrf`. Real single precision. */
export const nag_spftrs = routine("nag_spftrs") as Pftrs<Float32Array>;
/** Solves A X = B with the factor from `pftrf`. Real double precision. */
export const nag_dpftrs = routine("nag_dpftrs") as Pftrs<Float64Array>;
export { nag_dpftrs as f07wec };
/** Solves A X = B with the factor from `pftrf`. Complex single precision. */
export const nag_cpftrs = routine("nag_cpftrs") as Pftrs<Float32Array>;
/** Solves A X = B with the factor from `pftrf`. Complex double precision. */
export const nag_zpftrs = routine("nag_zpftrs") as Pftrs<Float64Array>;
export { nag_zpftrs as f07wsc };

interface Pftri<Data> {
  /**
   * Inverts A, given the factor from `pftrf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The factor on entry, and a triangle of A^-1 on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult;
}
/** Inverts A, given the factor from `pftrf`. Real single precision. */
export const nag_spftri = routine("nag_spftri") as Pftri<Float32Array>;
/** Inverts A, given the factor from `pftrf`. Real double precision. */
export const nag_dpftri = routine("nag_dpftri") as Pftri<Float64Array>;
export { nag_dpftri as f07wjc };
/** Inverts A, given the factor from `pftrf`. Complex single precision. */
export const nag_cpftri = routine("nag_cpftri") as Pftri<Float32Array>;
/** Inverts A, given the factor from `pftrf`. Complex double precision. */
export const nag_zpftri = routine("nag_zpftri") as Pftri<Float64Array>;
export { nag_zpftri as f07wwc };

interface Sptrf<Data> {
  /**
   * Factorizes a symmetric A in packed storage as U D U^T or L D L^T.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array): NagResult;
}
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real single precision. */
export const nag_ssptrf = routine("nag_ssptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real double precision. */
export const nag_dsptrf = routine("nag_dsptrf") as Sptrf<Float64Array>;
export { nag_dsptrf as f07pdc };
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex single precision. */
export const nag_csptrf = routine("nag_csptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex double precision. */
export const nag_zsptrf = routine("nag_zsptrf") as Sptrf<Float64Array>;
export { nag_zsptrf as f07qrc };

interface Sptrs<Data> {
  /**
   * Solves A X = B, given the factors of a symmetric A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves A X = B, given the factors of a symmetric A in packed storage. Real single precision. */
export const nag_ssptrs = routine("nag_ssptrs") as Sptrs<Float32Array>;
/** Solves A X = B, given the factors of a symmetric A in packed storage. Real double precision. */
export const nag_dsptrs = routine("nag_dsptrs") as Sptrs<Float64Array>;
export { nag_dsptrs as f07pec };
/** Solves A X = B, given the factors of a symmetric A in packed storage. Complex single precision. */
export const nag_csptrs = routine("nag_csptrs") as Sptrs<Float32Array>;
/** Solves A X = B, given the factors of a symmetric A in packed storage. Complex double precision. */
export const nag_zsptrs = routine("nag_zsptrs") as Sptrs<Float64Array>;
export { nag_zsptrs as f07qsc };

interface Spsv<Data> {
  /**
   * Factorizes a symmetric A in packed storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real single precision. */
export const nag_sspsv = routine("nag_sspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real double precision. */
export const nag_dspsv = routine("nag_dspsv") as Spsv<Float64Array>;
export { nag_dspsv as f07pac };
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex single precision. */
export const nag_cspsv = routine("nag_cspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zspsv = routine("nag_zspsv") as Spsv<Float64Array>;
export { nag_zspsv as f07qnc };

interface Spcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real single precision. */
export const nag_sspcon = routine("nag_sspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real double precision. */
export const nag_dspcon = routine("nag_dspcon") as Spcon<Float64Array>;
export { nag_dspcon as f07pgc };
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex single precision. */
export const nag_cspcon = routine("nag_cspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex double precision. */
export const nag_zspcon = routine("nag_zspcon") as Spcon<Float64Array>;
export { nag_zspcon as f07quc };

interface Sprfs<Data> {
  /**
   * Refines a solution of A X = B and bounds its errors, for a symmetric A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines a solution of A X = B and bounds its errors, for a symmetric A in packed storage. Real single precision. */
export const nag_ssprfs = routine("nag_ssprfs") as Sprfs<Float32Array>;
/** Refines a solution of A X = B and bounds its errors, for a symmetric A in packed storage. Real double precision. */
export const nag_dsprfs = routine("nag_dsprfs") as Sprfs<Float64Array>;
export { nag_dsprfs as f07phc };
/** Refines a solution of A X = B and bounds its errors, for a symmetric A in packed storage. Complex single precision. */
export const nag_csprfs = routine("nag_csprfs") as Sprfs<Float32Array>;
/** Refines a solution of A X = B and bounds its errors, for a symmetric A in packed storage. Complex double precision. */
export const nag_zsprfs = routine("nag_zsprfs") as Sprfs<Float64Array>;
export { nag_zsprfs as f07qvc };

interface Spsvx<Data> {
  /**
   * Solves A X = B for a symmetric A in packed storage, with a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors, supplied or returned.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves A X = B for a symmetric A in packed storage, with a condition estimate and error bounds. Real single precision. */
export const nag_sspsvx = routine("nag_sspsvx") as Spsvx<Float32Array>;
/** Solves A X = B for a symmetric A in packed storage, with a condition estimate and error bounds. Real double precision. */
export const nag_dspsvx = routine("nag_dspsvx") as Spsvx<Float64Array>;
export { nag_dspsvx as f07pbc };
/** Solves A X = B for a symmetric A in packed storage, with a condition estimate and error bounds. Complex single precision. */
export const nag_cspsvx = routine("nag_cspsvx") as Spsvx<Float32Array>;
/** Solves A X = B for a symmetric A in packed storage, with a condition estimate and error bounds. Complex double precision. */
export const nag_zspsvx = routine("nag_zspsvx") as Spsvx<Float64Array>;
export { nag_zspsvx as f07qpc };

interface Hptrf<Data> {
  /**
   * Factorizes a Hermitian A in packed storage as U D U^H or L D L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array): NagResult;
}
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex single precision. */
export const nag_chptrf = routine("nag_chptrf") as Hptrf<Float32Array>;
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex double precision. */
export const nag_zhptrf = routine("nag_zhptrf") as Hptrf<Float64Array>;
export { nag_zhptrf as f07prc };

interface Hptrs<Data> {
  /**
   * Solves A X = B, given the factors of a Hermitian A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves A X = B, given the factors of a Hermitian A in packed storage. Complex single precision. */
export const nag_chptrs = routine("nag_chptrs") as Hptrs<Float32Array>;
/** Solves A X = B, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhptrs = routine("nag_zhptrs") as Hptrs<Float64Array>;
export { nag_zhptrs as f07psc };

interface Hpsv<Data> {
  /**
   * Factorizes a Hermitian A in packed storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex single precision. */
export const nag_chpsv = routine("nag_chpsv") as Hpsv<Float32Array>;
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zhpsv = routine("nag_zhpsv") as Hpsv<Float64Array>;
export { nag_zhpsv as f07pnc };

interface Hpcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex single precision. */
export const nag_chpcon = routine("nag_chpcon") as Hpcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhpcon = routine("nag_zhpcon") as Hpcon<Float64Array>;
export { nag_zhpcon as f07puc };

interface Hprfs<Data> {
  /**
   * Refines a solution of A X = B and bounds its errors, for a Hermitian A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines a solution of A X = B and bounds its errors, for a Hermitian A in packed storage. Complex single precision. */
export const nag_chprfs = routine("nag_chprfs") as Hprfs<Float32Array>;
/** Refines a solution of A X = B and bounds its errors, for a Hermitian A in packed storage. Complex double precision. */
export const nag_zhprfs = routine("nag_zhprfs") as Hprfs<Float64Array>;
export { nag_zhprfs as f07pvc };

interface Hpsvx<Data> {
  /**
   * Solves A X = B for a Hermitian A in packed storage, with a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors, supplied or returned.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves A X = B for a Hermitian A in packed storage, with a condition estimate and error bounds. Complex single precision. */
export const nag_chpsvx = routine("nag_chpsvx") as Hpsvx<Float32Array>;
/** Solves A X = B for a Hermitian A in packed storage, with a condition estimate and error bounds. Complex double precision. */
export const nag_zhpsvx = routine("nag_zhpsvx") as Hpsvx<Float64Array>;
export { nag_zhpsvx as f07ppc };

interface Trtrs<Data> {
  /**
   * Solves op(A) X = B, with A triangular.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Solves op(A) X = B, with A triangular. Real single precision. */
export const nag_strtrs = routine("nag_strtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B, with A triangular. Real double precision. */
export const nag_dtrtrs = routine("nag_dtrtrs") as Trtrs<Float64Array>;
export { nag_dtrtrs as f07tec };
/** Solves op(A) X = B, with A triangular. Complex single precision. */
export const nag_ctrtrs = routine("nag_ctrtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B, with A triangular. Complex double precision. */
export const nag_ztrtrs = routine("nag_ztrtrs") as Trtrs<Float64Array>;
export { nag_ztrtrs as f07tsc };

interface Tftri<Data> {
  /**
   * Inverts a triangular matrix in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ar A on entry, and A^-1 on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, diag: Nag_DiagType, n: number, ar: Data): NagResult;
}
/** Inverts a triangular matrix in RFP storage. Real single precision. */
export const nag_stftri = routine("nag_stftri") as Tftri<Float32Array>;
/** Inverts a triangular matrix in RFP storage. Real double precision. */
export const nag_dtftri = routine("nag_dtftri") as Tftri<Float64Array>;
export { nag_dtftri as f07wkc };
/** Inverts a triangular matrix in RFP storage. Complex single precision. */
export const nag_ctftri = routine("nag_ctftri") as Tftri<Float32Array>;
/** Inverts a triangular matrix in RFP storage. Complex double precision. */
export const nag_ztftri = routine("nag_ztftri") as Tftri<Float64Array>;
export { nag_ztftri as f07wxc };

interface Geqrt<Data> {
  /**
   * Factorizes A = Q R, keeping Q as blocks of reflectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nb The number of reflectors in a block.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param pda The stride between rows or columns of `a`.
   * @param t The blocks' triangular factors, side by side.
   * @param pdt The stride between rows or columns of `t`.
   */
  (order: Nag_OrderType, m: number, n: number, nb: number, a: Data, pda: number, t: Data, pdt: number): NagResult;
}
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real single precision. */
export const nag_sgeqrt = routine("nag_sgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real double precision. */
export const nag_dgeqrt = routine("nag_dgeqrt") as Geqrt<Float64Array>;
export { nag_dgeqrt as f08abc };
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex single precision. */
export const nag_cgeqrt = routine("nag_cgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex double precision. */
export const nag_zgeqrt = routine("nag_zgeqrt") as Geqrt<Float64Array>;
export { nag_zgeqrt as f08apc };

interface Gemqrt<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqrt`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param nb The block size that `geqrt` was given.
   * @param v The reflectors, as `geqrt` left them in `a`.
   * @param pdv The stride between rows or columns of `v`.
   * @param t The triangular factors from `geqrt`.
   * @param pdt The stride between rows or columns of `t`.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, k: number, nb: number, v: Data, pdv: number, t: Data, pdt: number, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real single precision. */
export const nag_sgemqrt = routine("nag_sgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real double precision. */
export const nag_dgemqrt = routine("nag_dgemqrt") as Gemqrt<Float64Array>;
export { nag_dgemqrt as f08acc };
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex single precision. */
export const nag_cgemqrt = routine("nag_cgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex double precision. */
export const nag_zgemqrt = routine("nag_zgemqrt") as Gemqrt<Float64Array>;
export { nag_zgemqrt as f08aqc };

interface Gemm<Data, Scalar> {
  /**
   * Replaces C by alpha op(A) op(B) + beta C.
   * @param order Whether matrices lie by rows or by columns.
   * @param transa Whether op(A) is A, its transpose or its adjoint.
   * @param transb Whether op(B) is B, its transpose or its adjoint.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, transa: Nag_TransType, transb: Nag_TransType, m: number, n: number, k: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number, beta: Scalar, c: Data, pdc: number): NagResult;
}
/** Replaces C by alpha op(A) op(B) + beta C. Real single precision. */
export const nag_sgemm = routine("nag_sgemm") as Gemm<Float32Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Real double precision. */
export const nag_dgemm = routine("nag_dgemm") as Gemm<Float64Array, number>;
export { nag_dgemm as f16yac };
/** Replaces C by alpha op(A) op(B) + beta C. Complex single precision. */
export const nag_cgemm = routine("nag_cgemm") as Gemm<Float32Array, Complex>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex double precision. */
export const nag_zgemm = routine("nag_zgemm") as Gemm<Float64Array, Complex>;
export { nag_zgemm as f16zac };

interface Trmm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A) B or alpha B op(A), with A triangular.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param alpha The factor. If it is zero, A and B are not read.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and the result on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, m: number, n: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real single precision. */
export const nag_strmm = routine("nag_strmm") as Trmm<Float32Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real double precision. */
export const nag_dtrmm = routine("nag_dtrmm") as Trmm<Float64Array, number>;
export { nag_dtrmm as f16yfc };
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex single precision. */
export const nag_ctrmm = routine("nag_ctrmm") as Trmm<Float32Array, Complex>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex double precision. */
export const nag_ztrmm = routine("nag_ztrmm") as Trmm<Float64Array, Complex>;
export { nag_ztrmm as f16zfc };

interface Trsm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param alpha The factor. If it is zero, A and B are not read.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and the result on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, m: number, n: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real single precision. */
export const nag_strsm = routine("nag_strsm") as Trsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real double precision. */
export const nag_dtrsm = routine("nag_dtrsm") as Trsm<Float64Array, number>;
export { nag_dtrsm as f16yjc };
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex single precision. */
export const nag_ctrsm = routine("nag_ctrsm") as Trsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex double precision. */
export const nag_ztrsm = routine("nag_ztrsm") as Trsm<Float64Array, Complex>;
export { nag_ztrsm as f16zjc };

interface Tfsm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param alpha The factor. If it is zero, A and B are not read.
   * @param ar The triangular matrix A.
   * @param b B on entry, and the result on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, side: Nag_SideType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, m: number, n: number, alpha: Scalar, ar: Data, b: Data, pdb: number): NagResult;
}
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real single precision. */
export const nag_stfsm = routine("nag_stfsm") as Tfsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real double precision. */
export const nag_dtfsm = routine("nag_dtfsm") as Tfsm<Float64Array, number>;
export { nag_dtfsm as f16ylc };
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex single precision. */
export const nag_ctfsm = routine("nag_ctfsm") as Tfsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex double precision. */
export const nag_ztfsm = routine("nag_ztfsm") as Tfsm<Float64Array, Complex>;
export { nag_ztfsm as f16zlc };

interface Syrk<Data> {
  /**
   * Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, n: number, k: number, alpha: number, a: Data, pda: number, beta: number, c: Data, pdc: number): NagResult;
}
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real single precision. */
export const nag_ssyrk = routine("nag_ssyrk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const nag_dsyrk = routine("nag_dsyrk") as Syrk<Float64Array>;
export { nag_dsyrk as f16ypc };
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const nag_cherk = routine("nag_cherk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const nag_zherk = routine("nag_zherk") as Syrk<Float64Array>;
export { nag_zherk as f16zpc };

interface Sfrk<Data> {
  /**
   * Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param cr One triangle of C.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, trans: Nag_TransType, n: number, k: number, alpha: number, a: Data, pda: number, beta: number, cr: Data): NagResult;
}
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real single precision. */
export const nag_ssfrk = routine("nag_ssfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const nag_dsfrk = routine("nag_dsfrk") as Sfrk<Float64Array>;
export { nag_dsfrk as f16yqc };
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const nag_chfrk = routine("nag_chfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const nag_zhfrk = routine("nag_zhfrk") as Sfrk<Float64Array>;
export { nag_zhfrk as f16zqc };

interface Sf_norm<Data> {
  /**
   * Computes a norm of a symmetric or Hermitian matrix in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar One triangle of the matrix.
   */
  (order: Nag_OrderType, norm: Nag_NormType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a symmetric or Hermitian matrix in RFP storage. Real single precision. */
export const nag_ssf_norm = routine("nag_ssf_norm") as Sf_norm<Float32Array>;
/** Computes a norm of a symmetric or Hermitian matrix in RFP storage. Real double precision. */
export const nag_dsf_norm = routine("nag_dsf_norm") as Sf_norm<Float64Array>;
export { nag_dsf_norm as f16rkc };
/** Computes a norm of a symmetric or Hermitian matrix in RFP storage. Complex single precision. */
export const nag_chf_norm = routine("nag_chf_norm") as Sf_norm<Float32Array>;
/** Computes a norm of a symmetric or Hermitian matrix in RFP storage. Complex double precision. */
export const nag_zhf_norm = routine("nag_zhf_norm") as Sf_norm<Float64Array>;
export { nag_zhf_norm as f16ukc };

interface Trttp<Data> {
  /**
   * Copies a triangle from full to packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The triangle in full storage.
   * @param pda The stride between rows or columns of `a`.
   * @param ap Receives it in packed storage.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ap: Data): NagResult;
}
/** Copies a triangle from full to packed storage. Real single precision. */
export const nag_strttp = routine("nag_strttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Real double precision. */
export const nag_dtrttp = routine("nag_dtrttp") as Trttp<Float64Array>;
export { nag_dtrttp as f01vac };
/** Copies a triangle from full to packed storage. Complex single precision. */
export const nag_ctrttp = routine("nag_ctrttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Complex double precision. */
export const nag_ztrttp = routine("nag_ztrttp") as Trttp<Float64Array>;
export { nag_ztrttp as f01vbc };

interface Tpttr<Data> {
  /**
   * Copies a triangle from packed to full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The triangle in packed storage.
   * @param a Receives it in full storage.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, a: Data, pda: number): NagResult;
}
/** Copies a triangle from packed to full storage. Real single precision. */
export const nag_stpttr = routine("nag_stpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Real double precision. */
export const nag_dtpttr = routine("nag_dtpttr") as Tpttr<Float64Array>;
export { nag_dtpttr as f01vcc };
/** Copies a triangle from packed to full storage. Complex single precision. */
export const nag_ctpttr = routine("nag_ctpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Complex double precision. */
export const nag_ztpttr = routine("nag_ztpttr") as Tpttr<Float64Array>;
export { nag_ztpttr as f01vdc };

interface Trttf<Data> {
  /**
   * Copies a triangle from full to RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The triangle in full storage.
   * @param pda The stride between rows or columns of `a`.
   * @param ar Receives it in RFP storage.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, a: Data, pda: number, ar: Data): NagResult;
}
/** Copies a triangle from full to RFP storage. Real single precision. */
export const nag_strttf = routine("nag_strttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Real double precision. */
export const nag_dtrttf = routine("nag_dtrttf") as Trttf<Float64Array>;
export { nag_dtrttf as f01vec };
/** Copies a triangle from full to RFP storage. Complex single precision. */
export const nag_ctrttf = routine("nag_ctrttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Complex double precision. */
export const nag_ztrttf = routine("nag_ztrttf") as Trttf<Float64Array>;
export { nag_ztrttf as f01vfc };

interface Tfttr<Data> {
  /**
   * Copies a triangle from RFP to full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The triangle in RFP storage.
   * @param a Receives it in full storage.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data, a: Data, pda: number): NagResult;
}
/** Copies a triangle from RFP to full storage. Real single precision. */
export const nag_stfttr = routine("nag_stfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Real double precision. */
export const nag_dtfttr = routine("nag_dtfttr") as Tfttr<Float64Array>;
export { nag_dtfttr as f01vgc };
/** Copies a triangle from RFP to full storage. Complex single precision. */
export const nag_ctfttr = routine("nag_ctfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Complex double precision. */
export const nag_ztfttr = routine("nag_ztfttr") as Tfttr<Float64Array>;
export { nag_ztfttr as f01vhc };

interface Tpttf<Data> {
  /**
   * Copies a triangle from packed to RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The triangle in packed storage.
   * @param ar Receives it in RFP storage.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ap: Data, ar: Data): NagResult;
}
/** Copies a triangle from packed to RFP storage. Real single precision. */
export const nag_stpttf = routine("nag_stpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Real double precision. */
export const nag_dtpttf = routine("nag_dtpttf") as Tpttf<Float64Array>;
export { nag_dtpttf as f01vjc };
/** Copies a triangle from packed to RFP storage. Complex single precision. */
export const nag_ctpttf = routine("nag_ctpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Complex double precision. */
export const nag_ztpttf = routine("nag_ztpttf") as Tpttf<Float64Array>;
export { nag_ztpttf as f01vkc };

interface Tfttp<Data> {
  /**
   * Copies a triangle from RFP to packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The triangle in RFP storage.
   * @param ap Receives it in packed storage.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data, ap: Data): NagResult;
}
/** Copies a triangle from RFP to packed storage. Real single precision. */
export const nag_stfttp = routine("nag_stfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Real double precision. */
export const nag_dtfttp = routine("nag_dtfttp") as Tfttp<Float64Array>;
export { nag_dtfttp as f01vlc };
/** Copies a triangle from RFP to packed storage. Complex single precision. */
export const nag_ctfttp = routine("nag_ctfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Complex double precision. */
export const nag_ztfttp = routine("nag_ztfttp") as Tfttp<Float64Array>;
export { nag_ztfttp as f01vmc };
