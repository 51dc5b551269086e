/* Generated from tools/table by `npm run generate`. Do not edit. */
import { type Complex, routine } from "../routine.js";
import type { NagResult } from "../result.js";
import type { Nag_OrderType, Nag_TransType, Nag_UploType, Nag_DiagType, Nag_SideType, Nag_NormType, Nag_ComputeZType, Nag_JobType, Nag_EigValRankType, Nag_RangeType, Nag_LabelType, Nag_MatrixType, Nag_ComplexFormType, Nag_EquilibrationType, Nag_FactoredFormType, Nag_RFP_Store } from "./constants.js";

interface Getrf<Data> {
  /**
   * Factorizes a general A in full storage as P L U.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Factorizes a general A in full storage as P L U. Real single precision. */
export const nag_sgetrf = routine("nag_sgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Real double precision. */
export const nag_dgetrf = routine("nag_dgetrf") as Getrf<Float64Array>;
export { nag_dgetrf as f07adc };
/** Factorizes a general A in full storage as P L U. Complex single precision. */
export const nag_cgetrf = routine("nag_cgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Complex double precision. */
export const nag_zgetrf = routine("nag_zgetrf") as Getrf<Float64Array>;
export { nag_zgetrf as f07arc };

interface Getrs<Data> {
  /**
   * Solves a system, given the factors of a general A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a general A in full storage. Real single precision. */
export const nag_sgetrs = routine("nag_sgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Real double precision. */
export const nag_dgetrs = routine("nag_dgetrs") as Getrs<Float64Array>;
export { nag_dgetrs as f07aec };
/** Solves a system, given the factors of a general A in full storage. Complex single precision. */
export const nag_cgetrs = routine("nag_cgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Complex double precision. */
export const nag_zgetrs = routine("nag_zgetrs") as Getrs<Float64Array>;
export { nag_zgetrs as f07asc };

interface Gesv<Data> {
  /**
   * Factorizes a general A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a general A in full storage, and solves A X = B. Real single precision. */
export const nag_sgesv = routine("nag_sgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Real double precision. */
export const nag_dgesv = routine("nag_dgesv") as Gesv<Float64Array>;
export { nag_dgesv as f07aac };
/** Factorizes a general A in full storage, and solves A X = B. Complex single precision. */
export const nag_cgesv = routine("nag_cgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex double precision. */
export const nag_zgesv = routine("nag_zgesv") as Gesv<Float64Array>;
export { nag_zgesv as f07anc };

interface Geequ<Data> {
  /**
   * Finds row and column scalings that equilibrate a general A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param r Receives the row scale factors.
   * @param c Receives the column scale factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, r: Data, c: Data): NagResult & { /** The ratio of the least row factor to the greatest. */ rowcnd: number; /** The ratio of the least column factor to the greatest. */ colcnd: number; /** The magnitude of the largest element. */ amax: number };
}
/** Finds row and column scalings that equilibrate a general A in full storage. Real single precision. */
export const nag_sgeequ = routine("nag_sgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Real double precision. */
export const nag_dgeequ = routine("nag_dgeequ") as Geequ<Float64Array>;
export { nag_dgeequ as f07afc };
/** Finds row and column scalings that equilibrate a general A in full storage. Complex single precision. */
export const nag_cgeequ = routine("nag_cgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex double precision. */
export const nag_zgeequ = routine("nag_zgeequ") as Geequ<Float64Array>;
export { nag_zgeequ as f07atc };

interface Gecon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a general A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm The norm of the condition number.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param anorm The chosen norm of the original A.
   */
  (order: Nag_OrderType, norm: Nag_NormType, n: number, a: Data, pda: number, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real single precision. */
export const nag_sgecon = routine("nag_sgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real double precision. */
export const nag_dgecon = routine("nag_dgecon") as Gecon<Float64Array>;
export { nag_dgecon as f07agc };
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex single precision. */
export const nag_cgecon = routine("nag_cgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex double precision. */
export const nag_zgecon = routine("nag_zgecon") as Gecon<Float64Array>;
export { nag_zgecon as f07auc };

interface Gerfs<Data> {
  /**
   * Refines the solution of a system with a general A in full storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real single precision. */
export const nag_sgerfs = routine("nag_sgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real double precision. */
export const nag_dgerfs = routine("nag_dgerfs") as Gerfs<Float64Array>;
export { nag_dgerfs as f07ahc };
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex single precision. */
export const nag_cgerfs = routine("nag_cgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex double precision. */
export const nag_zgerfs = routine("nag_zgerfs") as Gerfs<Float64Array>;
export { nag_zgerfs as f07avc };

interface Gesvx<Data> {
  /**
   * Solves a system with a general A in full storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A, which equilibration scales.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param equed How A was scaled, if the factors are supplied.
   * @param r The row scale factors.
   * @param c The column scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, trans: Nag_TransType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, equed: Nag_EquilibrationType, r: Data, c: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** How A has been scaled. */ equed: Nag_EquilibrationType; /** An estimate of the reciprocal condition number. */ rcond: number; /** max |A| / max |U|. Much less than 1 warns of instability. */ recip_growth_factor: number };
}
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_sgesvx = routine("nag_sgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgesvx = routine("nag_dgesvx") as Gesvx<Float64Array>;
export { nag_dgesvx as f07abc };
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgesvx = routine("nag_cgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgesvx = routine("nag_zgesvx") as Gesvx<Float64Array>;
export { nag_zgesvx as f07apc };

interface Getri<Data> {
  /**
   * Inverts a general A in full storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param a The factors on entry, and A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (order: Nag_OrderType, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Inverts a general A in full storage, given its factors. Real single precision. */
export const nag_sgetri = routine("nag_sgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Real double precision. */
export const nag_dgetri = routine("nag_dgetri") as Getri<Float64Array>;
export { nag_dgetri as f07ajc };
/** Inverts a general A in full storage, given its factors. Complex single precision. */
export const nag_cgetri = routine("nag_cgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Complex double precision. */
export const nag_zgetri = routine("nag_zgetri") as Getri<Float64Array>;
export { nag_zgetri as f07awc };

interface Sgesv<Data> {
  /**
   * Solves a general system by refining a solution from single-precision factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. Its factors replace it if `iter` is negative.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number): NagResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a general system by refining a solution from single-precision factors. Real double precision. */
export const nag_dsgesv = routine("nag_dsgesv") as Sgesv<Float64Array>;
export { nag_dsgesv as f07acc };

interface ComplexCgesv<Data> {
  /**
   * Solves a general system by refining a solution from single-precision factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. Its factors replace it if `iter` is negative.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number): NagResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a general system by refining a solution from single-precision factors. Complex double precision. */
export const nag_zcgesv = routine("nag_zcgesv") as ComplexCgesv<Float64Array>;
export { nag_zcgesv as f07aqc };

interface Gbtrf<Data> {
  /**
   * Factorizes a general A in band storage as P L U.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab A on entry, and its factors on exit. It has room for kl more superdiagonals.
   * @param pdab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, ab: Data, pdab: number, ipiv: Int32Array): NagResult;
}
/** Factorizes a general A in band storage as P L U. Real single precision. */
export const nag_sgbtrf = routine("nag_sgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Real double precision. */
export const nag_dgbtrf = routine("nag_dgbtrf") as Gbtrf<Float64Array>;
export { nag_dgbtrf as f07bdc };
/** Factorizes a general A in band storage as P L U. Complex single precision. */
export const nag_cgbtrf = routine("nag_cgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Complex double precision. */
export const nag_zgbtrf = routine("nag_zgbtrf") as Gbtrf<Float64Array>;
export { nag_zgbtrf as f07brc };

interface Gbtrs<Data> {
  /**
   * Solves a system, given the factors of a general A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The factors. It has room for kl more superdiagonals.
   * @param pdab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, kl: number, ku: number, nrhs: number, ab: Data, pdab: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a general A in band storage. Real single precision. */
export const nag_sgbtrs = routine("nag_sgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Real double precision. */
export const nag_dgbtrs = routine("nag_dgbtrs") as Gbtrs<Float64Array>;
export { nag_dgbtrs as f07bec };
/** Solves a system, given the factors of a general A in band storage. Complex single precision. */
export const nag_cgbtrs = routine("nag_cgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Complex double precision. */
export const nag_zgbtrs = routine("nag_zgbtrs") as Gbtrs<Float64Array>;
export { nag_zgbtrs as f07bsc };

interface Gbsv<Data> {
  /**
   * Factorizes a general A in band storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab A on entry, and its factors on exit. It has room for kl more superdiagonals.
   * @param pdab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, n: number, kl: number, ku: number, nrhs: number, ab: Data, pdab: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a general A in band storage, and solves A X = B. Real single precision. */
export const nag_sgbsv = routine("nag_sgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Real double precision. */
export const nag_dgbsv = routine("nag_dgbsv") as Gbsv<Float64Array>;
export { nag_dgbsv as f07bac };
/** Factorizes a general A in band storage, and solves A X = B. Complex single precision. */
export const nag_cgbsv = routine("nag_cgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex double precision. */
export const nag_zgbsv = routine("nag_zgbsv") as Gbsv<Float64Array>;
export { nag_zgbsv as f07bnc };

interface Gbequ<Data> {
  /**
   * Finds row and column scalings that equilibrate a general A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param r Receives the row scale factors.
   * @param c Receives the column scale factors.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, ab: Data, pdab: number, r: Data, c: Data): NagResult & { /** The ratio of the least row factor to the greatest. */ rowcnd: number; /** The ratio of the least column factor to the greatest. */ colcnd: number; /** The magnitude of the largest element. */ amax: number };
}
/** Finds row and column scalings that equilibrate a general A in band storage. Real single precision. */
export const nag_sgbequ = routine("nag_sgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Real double precision. */
export const nag_dgbequ = routine("nag_dgbequ") as Gbequ<Float64Array>;
export { nag_dgbequ as f07bfc };
/** Finds row and column scalings that equilibrate a general A in band storage. Complex single precision. */
export const nag_cgbequ = routine("nag_cgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex double precision. */
export const nag_zgbequ = routine("nag_zgbequ") as Gbequ<Float64Array>;
export { nag_zgbequ as f07btc };

interface Gbcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a general A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm The norm of the condition number.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The factors. It has room for kl more superdiagonals.
   * @param pdab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param anorm The chosen norm of the original A.
   */
  (order: Nag_OrderType, norm: Nag_NormType, n: number, kl: number, ku: number, ab: Data, pdab: number, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real single precision. */
export const nag_sgbcon = routine("nag_sgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real double precision. */
export const nag_dgbcon = routine("nag_dgbcon") as Gbcon<Float64Array>;
export { nag_dgbcon as f07bgc };
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex single precision. */
export const nag_cgbcon = routine("nag_cgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex double precision. */
export const nag_zgbcon = routine("nag_zgbcon") as Gbcon<Float64Array>;
export { nag_zgbcon as f07buc };

interface Gbrfs<Data> {
  /**
   * Refines the solution of a system with a general A in band storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param afb The factors. It has room for kl more superdiagonals.
   * @param pdafb The stride between rows or columns of `afb`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, kl: number, ku: number, nrhs: number, ab: Data, pdab: number, afb: Data, pdafb: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real single precision. */
export const nag_sgbrfs = routine("nag_sgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real double precision. */
export const nag_dgbrfs = routine("nag_dgbrfs") as Gbrfs<Float64Array>;
export { nag_dgbrfs as f07bhc };
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex single precision. */
export const nag_cgbrfs = routine("nag_cgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex double precision. */
export const nag_zgbrfs = routine("nag_zgbrfs") as Gbrfs<Float64Array>;
export { nag_zgbrfs as f07bvc };

interface Gbsvx<Data> {
  /**
   * Solves a system with a general A in band storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The matrix A, which equilibration scales.
   * @param pdab The stride between rows or columns of `ab`.
   * @param afb The factors, supplied or returned. It has room for kl more superdiagonals.
   * @param pdafb The stride between rows or columns of `afb`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param equed How A was scaled, if the factors are supplied.
   * @param r The row scale factors.
   * @param c The column scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, trans: Nag_TransType, n: number, kl: number, ku: number, nrhs: number, ab: Data, pdab: number, afb: Data, pdafb: number, ipiv: Int32Array, equed: Nag_EquilibrationType, r: Data, c: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** How A has been scaled. */ equed: Nag_EquilibrationType; /** An estimate of the reciprocal condition number. */ rcond: number; /** max |A| / max |U|. Much less than 1 warns of instability. */ recip_growth_factor: number };
}
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_sgbsvx = routine("nag_sgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgbsvx = routine("nag_dgbsvx") as Gbsvx<Float64Array>;
export { nag_dgbsvx as f07bbc };
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgbsvx = routine("nag_cgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgbsvx = routine("nag_zgbsvx") as Gbsvx<Float64Array>;
export { nag_zgbsvx as f07bpc };

interface Potrf<Data> {
  /**
   * Factorizes a positive definite A in full storage as U^H U or L L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factor on exit.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number): NagResult;
}
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real single precision. */
export const nag_spotrf = routine("nag_spotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real double precision. */
export const nag_dpotrf = routine("nag_dpotrf") as Potrf<Float64Array>;
export { nag_dpotrf as f07fdc };
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex single precision. */
export const nag_cpotrf = routine("nag_cpotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex double precision. */
export const nag_zpotrf = routine("nag_zpotrf") as Potrf<Float64Array>;
export { nag_zpotrf as f07frc };

interface Potrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factor.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a positive definite A in full storage. Real single precision. */
export const nag_spotrs = routine("nag_spotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Real double precision. */
export const nag_dpotrs = routine("nag_dpotrs") as Potrs<Float64Array>;
export { nag_dpotrs as f07fec };
/** Solves a system, given the factors of a positive definite A in full storage. Complex single precision. */
export const nag_cpotrs = routine("nag_cpotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex double precision. */
export const nag_zpotrs = routine("nag_zpotrs") as Potrs<Float64Array>;
export { nag_zpotrs as f07fsc };

interface Posv<Data> {
  /**
   * Factorizes a positive definite A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factor on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Factorizes a positive definite A in full storage, and solves A X = B. Real single precision. */
export const nag_sposv = routine("nag_sposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Real double precision. */
export const nag_dposv = routine("nag_dposv") as Posv<Float64Array>;
export { nag_dposv as f07fac };
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex single precision. */
export const nag_cposv = routine("nag_cposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex double precision. */
export const nag_zposv = routine("nag_zposv") as Posv<Float64Array>;
export { nag_zposv as f07fnc };

interface Poequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param a Only the diagonal of A is read.
   * @param pda The stride between rows or columns of `a`.
   * @param s Receives the scale factors.
   */
  (order: Nag_OrderType, n: number, a: Data, pda: number, s: Data): NagResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real single precision. */
export const nag_spoequ = routine("nag_spoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real double precision. */
export const nag_dpoequ = routine("nag_dpoequ") as Poequ<Float64Array>;
export { nag_dpoequ as f07ffc };
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex single precision. */
export const nag_cpoequ = routine("nag_cpoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex double precision. */
export const nag_zpoequ = routine("nag_zpoequ") as Poequ<Float64Array>;
export { nag_zpoequ as f07ftc };

interface Pocon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factor.
   * @param pda The stride between rows or columns of `a`.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real single precision. */
export const nag_spocon = routine("nag_spocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real double precision. */
export const nag_dpocon = routine("nag_dpocon") as Pocon<Float64Array>;
export { nag_dpocon as f07fgc };
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex single precision. */
export const nag_cpocon = routine("nag_cpocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex double precision. */
export const nag_zpocon = routine("nag_zpocon") as Pocon<Float64Array>;
export { nag_zpocon as f07fuc };

interface Porfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in full storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factor.
   * @param pdaf The stride between rows or columns of `af`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real single precision. */
export const nag_sporfs = routine("nag_sporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real double precision. */
export const nag_dporfs = routine("nag_dporfs") as Porfs<Float64Array>;
export { nag_dporfs as f07fhc };
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex single precision. */
export const nag_cporfs = routine("nag_cporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex double precision. */
export const nag_zporfs = routine("nag_zporfs") as Porfs<Float64Array>;
export { nag_zporfs as f07fvc };

interface Posvx<Data> {
  /**
   * Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A, which equilibration scales.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factor, supplied or returned.
   * @param pdaf The stride between rows or columns of `af`.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, equed: Nag_EquilibrationType, s: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** How A has been scaled. */ equed: Nag_EquilibrationType; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_sposvx = routine("nag_sposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dposvx = routine("nag_dposvx") as Posvx<Float64Array>;
export { nag_dposvx as f07fbc };
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cposvx = routine("nag_cposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zposvx = routine("nag_zposvx") as Posvx<Float64Array>;
export { nag_zposvx as f07fpc };

interface Potri<Data> {
  /**
   * Inverts a positive definite A in full storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factor on entry, and a triangle of A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number): NagResult;
}
/** Inverts a positive definite A in full storage, given its factors. Real single precision. */
export const nag_spotri = routine("nag_spotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Real double precision. */
export const nag_dpotri = routine("nag_dpotri") as Potri<Float64Array>;
export { nag_dpotri as f07fjc };
/** Inverts a positive definite A in full storage, given its factors. Complex single precision. */
export const nag_cpotri = routine("nag_cpotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex double precision. */
export const nag_zpotri = routine("nag_zpotri") as Potri<Float64Array>;
export { nag_zpotri as f07fwc };

interface Sposv<Data> {
  /**
   * Solves a positive definite system by refining a solution from a single-precision factor.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A. Its factor replaces it if `iter` is negative.
   * @param pda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, x: Data, pdx: number): NagResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a positive definite system by refining a solution from a single-precision factor. Real double precision. */
export const nag_dsposv = routine("nag_dsposv") as Sposv<Float64Array>;
export { nag_dsposv as f07fcc };

interface ComplexCposv<Data> {
  /**
   * Solves a positive definite system by refining a solution from a single-precision factor.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A. Its factor replaces it if `iter` is negative.
   * @param pda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, x: Data, pdx: number): NagResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a positive definite system by refining a solution from a single-precision factor. Complex double precision. */
export const nag_zcposv = routine("nag_zcposv") as ComplexCposv<Float64Array>;
export { nag_zcposv as f07fqc };

interface Pptrf<Data> {
  /**
   * Factorizes a positive definite A in packed storage as U^H U or L L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factor on exit.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data): NagResult;
}
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real single precision. */
export const nag_spptrf = routine("nag_spptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real double precision. */
export const nag_dpptrf = routine("nag_dpptrf") as Pptrf<Float64Array>;
export { nag_dpptrf as f07gdc };
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex single precision. */
export const nag_cpptrf = routine("nag_cpptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex double precision. */
export const nag_zpptrf = routine("nag_zpptrf") as Pptrf<Float64Array>;
export { nag_zpptrf as f07grc };

interface Pptrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factor.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a positive definite A in packed storage. Real single precision. */
export const nag_spptrs = routine("nag_spptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Real double precision. */
export const nag_dpptrs = routine("nag_dpptrs") as Pptrs<Float64Array>;
export { nag_dpptrs as f07gec };
/** Solves a system, given the factors of a positive definite A in packed storage. Complex single precision. */
export const nag_cpptrs = routine("nag_cpptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex double precision. */
export const nag_zpptrs = routine("nag_zpptrs") as Pptrs<Float64Array>;
export { nag_zpptrs as f07gsc };

interface Ppsv<Data> {
  /**
   * Factorizes a positive definite A in packed storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factor on exit.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, b: Data, pdb: number): NagResult;
}
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real single precision. */
export const nag_sppsv = routine("nag_sppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real double precision. */
export const nag_dppsv = routine("nag_dppsv") as Ppsv<Float64Array>;
export { nag_dppsv as f07gac };
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex single precision. */
export const nag_cppsv = routine("nag_cppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zppsv = routine("nag_zppsv") as Ppsv<Float64Array>;
export { nag_zppsv as f07gnc };

interface Ppequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of A.
   * @param s Receives the scale factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, s: Data): NagResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real single precision. */
export const nag_sppequ = routine("nag_sppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real double precision. */
export const nag_dppequ = routine("nag_dppequ") as Ppequ<Float64Array>;
export { nag_dppequ as f07gfc };
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex single precision. */
export const nag_cppequ = routine("nag_cppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex double precision. */
export const nag_zppequ = routine("nag_zppequ") as Ppequ<Float64Array>;
export { nag_zppequ as f07gtc };

interface Ppcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factor.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real single precision. */
export const nag_sppcon = routine("nag_sppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real double precision. */
export const nag_dppcon = routine("nag_dppcon") as Ppcon<Float64Array>;
export { nag_dppcon as f07ggc };
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex single precision. */
export const nag_cppcon = routine("nag_cppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex double precision. */
export const nag_zppcon = routine("nag_zppcon") as Ppcon<Float64Array>;
export { nag_zppcon as f07guc };

interface Pprfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in packed storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factor.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real single precision. */
export const nag_spprfs = routine("nag_spprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real double precision. */
export const nag_dpprfs = routine("nag_dpprfs") as Pprfs<Float64Array>;
export { nag_dpprfs as f07ghc };
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex single precision. */
export const nag_cpprfs = routine("nag_cpprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zpprfs = routine("nag_zpprfs") as Pprfs<Float64Array>;
export { nag_zpprfs as f07gvc };

interface Ppsvx<Data> {
  /**
   * Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A, which equilibration scales.
   * @param afp The factor, supplied or returned.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, equed: Nag_EquilibrationType, s: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** How A has been scaled. */ equed: Nag_EquilibrationType; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_sppsvx = routine("nag_sppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dppsvx = routine("nag_dppsvx") as Ppsvx<Float64Array>;
export { nag_dppsvx as f07gbc };
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cppsvx = routine("nag_cppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zppsvx = routine("nag_zppsvx") as Ppsvx<Float64Array>;
export { nag_zppsvx as f07gpc };

interface Pptri<Data> {
  /**
   * Inverts a positive definite A in packed storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factor on entry, and a triangle of A^-1 on exit.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data): NagResult;
}
/** Inverts a positive definite A in packed storage, given its factors. Real single precision. */
export const nag_spptri = routine("nag_spptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Real double precision. */
export const nag_dpptri = routine("nag_dpptri") as Pptri<Float64Array>;
export { nag_dpptri as f07gjc };
/** Inverts a positive definite A in packed storage, given its factors. Complex single precision. */
export const nag_cpptri = routine("nag_cpptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex double precision. */
export const nag_zpptri = routine("nag_zpptri") as Pptri<Float64Array>;
export { nag_zpptri as f07gwc };

interface Pbtrf<Data> {
  /**
   * Factorizes a positive definite A in band storage as U^H U or L L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab A on entry, and its factor on exit.
   * @param pdab The stride between rows or columns of `ab`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number): NagResult;
}
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real single precision. */
export const nag_spbtrf = routine("nag_spbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real double precision. */
export const nag_dpbtrf = routine("nag_dpbtrf") as Pbtrf<Float64Array>;
export { nag_dpbtrf as f07hdc };
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex single precision. */
export const nag_cpbtrf = routine("nag_cpbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex double precision. */
export const nag_zpbtrf = routine("nag_zpbtrf") as Pbtrf<Float64Array>;
export { nag_zpbtrf as f07hrc };

interface Pbtrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The factor.
   * @param pdab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a positive definite A in band storage. Real single precision. */
export const nag_spbtrs = routine("nag_spbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Real double precision. */
export const nag_dpbtrs = routine("nag_dpbtrs") as Pbtrs<Float64Array>;
export { nag_dpbtrs as f07hec };
/** Solves a system, given the factors of a positive definite A in band storage. Complex single precision. */
export const nag_cpbtrs = routine("nag_cpbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex double precision. */
export const nag_zpbtrs = routine("nag_zpbtrs") as Pbtrs<Float64Array>;
export { nag_zpbtrs as f07hsc };

interface Pbsv<Data> {
  /**
   * Factorizes a positive definite A in band storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab A on entry, and its factor on exit.
   * @param pdab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, b: Data, pdb: number): NagResult;
}
/** Factorizes a positive definite A in band storage, and solves A X = B. Real single precision. */
export const nag_spbsv = routine("nag_spbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Real double precision. */
export const nag_dpbsv = routine("nag_dpbsv") as Pbsv<Float64Array>;
export { nag_dpbsv as f07hac };
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex single precision. */
export const nag_cpbsv = routine("nag_cpbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex double precision. */
export const nag_zpbsv = routine("nag_zpbsv") as Pbsv<Float64Array>;
export { nag_zpbsv as f07hnc };

interface Pbequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab One triangle of A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param s Receives the scale factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, s: Data): NagResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real single precision. */
export const nag_spbequ = routine("nag_spbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real double precision. */
export const nag_dpbequ = routine("nag_dpbequ") as Pbequ<Float64Array>;
export { nag_dpbequ as f07hfc };
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex single precision. */
export const nag_cpbequ = routine("nag_cpbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex double precision. */
export const nag_zpbequ = routine("nag_zpbequ") as Pbequ<Float64Array>;
export { nag_zpbequ as f07htc };

interface Pbcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The factor.
   * @param pdab The stride between rows or columns of `ab`.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real single precision. */
export const nag_spbcon = routine("nag_spbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real double precision. */
export const nag_dpbcon = routine("nag_dpbcon") as Pbcon<Float64Array>;
export { nag_dpbcon as f07hgc };
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex single precision. */
export const nag_cpbcon = routine("nag_cpbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex double precision. */
export const nag_zpbcon = routine("nag_zpbcon") as Pbcon<Float64Array>;
export { nag_zpbcon as f07huc };

interface Pbrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in band storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab One triangle of A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param afb The factor.
   * @param pdafb The stride between rows or columns of `afb`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, afb: Data, pdafb: number, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real single precision. */
export const nag_spbrfs = routine("nag_spbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real double precision. */
export const nag_dpbrfs = routine("nag_dpbrfs") as Pbrfs<Float64Array>;
export { nag_dpbrfs as f07hhc };
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex single precision. */
export const nag_cpbrfs = routine("nag_cpbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex double precision. */
export const nag_zpbrfs = routine("nag_zpbrfs") as Pbrfs<Float64Array>;
export { nag_zpbrfs as f07hvc };

interface Pbsvx<Data> {
  /**
   * Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab One triangle of A, which equilibration scales.
   * @param pdab The stride between rows or columns of `ab`.
   * @param afb The factor, supplied or returned.
   * @param pdafb The stride between rows or columns of `afb`.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, afb: Data, pdafb: number, equed: Nag_EquilibrationType, s: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** How A has been scaled. */ equed: Nag_EquilibrationType; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_spbsvx = routine("nag_spbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dpbsvx = routine("nag_dpbsvx") as Pbsvx<Float64Array>;
export { nag_dpbsvx as f07hbc };
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cpbsvx = routine("nag_cpbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zpbsvx = routine("nag_zpbsvx") as Pbsvx<Float64Array>;
export { nag_zpbsvx as f07hpc };

interface Pftrf<Data> {
  /**
   * Factorizes a positive definite A in RFP storage as U^H U or L L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar A on entry, and its factor on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult;
}
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real single precision. */
export const nag_spftrf = routine("nag_spftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real double precision. */
export const nag_dpftrf = routine("nag_dpftrf") as Pftrf<Float64Array>;
export { nag_dpftrf as f07wdc };
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex single precision. */
export const nag_cpftrf = routine("nag_cpftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex double precision. */
export const nag_zpftrf = routine("nag_zpftrf") as Pftrf<Float64Array>;
export { nag_zpftrf as f07wrc };

interface Pftrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in RFP storage.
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
/** Solves a system, given the factors of a positive definite A in RFP storage. Real single precision. */
export const nag_spftrs = routine("nag_spftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Real double precision. */
export const nag_dpftrs = routine("nag_dpftrs") as Pftrs<Float64Array>;
export { nag_dpftrs as f07wec };
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex single precision. */
export const nag_cpftrs = routine("nag_cpftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex double precision. */
export const nag_zpftrs = routine("nag_zpftrs") as Pftrs<Float64Array>;
export { nag_zpftrs as f07wsc };

interface Pftri<Data> {
  /**
   * Inverts a positive definite A in RFP storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The factor on entry, and a triangle of A^-1 on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult;
}
/** Inverts a positive definite A in RFP storage, given its factors. Real single precision. */
export const nag_spftri = routine("nag_spftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Real double precision. */
export const nag_dpftri = routine("nag_dpftri") as Pftri<Float64Array>;
export { nag_dpftri as f07wjc };
/** Inverts a positive definite A in RFP storage, given its factors. Complex single precision. */
export const nag_cpftri = routine("nag_cpftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex double precision. */
export const nag_zpftri = routine("nag_zpftri") as Pftri<Float64Array>;
export { nag_zpftri as f07wwc };

interface Pstrf<Data> {
  /**
   * Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit, the first `rank` rows of U or columns of L.
   * @param pda The stride between rows or columns of `a`.
   * @param piv Receives the row of A, from 1, that is in each position.
   * @param tol The tolerance. If negative, n epsilon times the largest diagonal element.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, piv: Int32Array, tol: number): NagResult & { /** The number of pivots above the tolerance. */ rank: number };
}
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real single precision. */
export const nag_spstrf = routine("nag_spstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real double precision. */
export const nag_dpstrf = routine("nag_dpstrf") as Pstrf<Float64Array>;
export { nag_dpstrf as f07kdc };
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex single precision. */
export const nag_cpstrf = routine("nag_cpstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex double precision. */
export const nag_zpstrf = routine("nag_zpstrf") as Pstrf<Float64Array>;
export { nag_zpstrf as f07krc };

interface Gttrf<Data> {
  /**
   * Factorizes a tridiagonal A as P L U.
   * @param n The order of the matrix.
   * @param dl The subdiagonal of A on entry, and the multipliers on exit.
   * @param d The diagonal of A on entry, and of U on exit.
   * @param du The superdiagonal of A on entry, and of U on exit.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (n: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array): NagResult;
}
/** Factorizes a tridiagonal A as P L U. Real single precision. */
export const nag_sgttrf = routine("nag_sgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Real double precision. */
export const nag_dgttrf = routine("nag_dgttrf") as Gttrf<Float64Array>;
export { nag_dgttrf as f07cdc };
/** Factorizes a tridiagonal A as P L U. Complex single precision. */
export const nag_cgttrf = routine("nag_cgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Complex double precision. */
export const nag_zgttrf = routine("nag_zgttrf") as Gttrf<Float64Array>;
export { nag_zgttrf as f07crc };

interface Gttrs<Data> {
  /**
   * Solves a system, given the factors of a tridiagonal A.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The multipliers.
   * @param d The diagonal of U.
   * @param du The superdiagonal of U.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, nrhs: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a tridiagonal A. Real single precision. */
export const nag_sgttrs = routine("nag_sgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Real double precision. */
export const nag_dgttrs = routine("nag_dgttrs") as Gttrs<Float64Array>;
export { nag_dgttrs as f07cec };
/** Solves a system, given the factors of a tridiagonal A. Complex single precision. */
export const nag_cgttrs = routine("nag_cgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex double precision. */
export const nag_zgttrs = routine("nag_zgttrs") as Gttrs<Float64Array>;
export { nag_zgttrs as f07csc };

interface Gtsv<Data> {
  /**
   * Factorizes a tridiagonal A, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The subdiagonal of A on entry, and U's second superdiagonal on exit.
   * @param d The diagonal of A on entry, and of U on exit.
   * @param du The superdiagonal of A on entry, and of U on exit.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, dl: Data, d: Data, du: Data, b: Data, pdb: number): NagResult;
}
/** Factorizes a tridiagonal A, and solves A X = B. Real single precision. */
export const nag_sgtsv = routine("nag_sgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Real double precision. */
export const nag_dgtsv = routine("nag_dgtsv") as Gtsv<Float64Array>;
export { nag_dgtsv as f07cac };
/** Factorizes a tridiagonal A, and solves A X = B. Complex single precision. */
export const nag_cgtsv = routine("nag_cgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex double precision. */
export const nag_zgtsv = routine("nag_zgtsv") as Gtsv<Float64Array>;
export { nag_zgtsv as f07cnc };

interface Gtcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a tridiagonal A.
   * @param norm The norm of the condition number.
   * @param n The order of the matrix.
   * @param dl The multipliers.
   * @param d The diagonal of U.
   * @param du The superdiagonal of U.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param anorm The chosen norm of the original A.
   */
  (norm: Nag_NormType, n: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real single precision. */
export const nag_sgtcon = routine("nag_sgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real double precision. */
export const nag_dgtcon = routine("nag_dgtcon") as Gtcon<Float64Array>;
export { nag_dgtcon as f07cgc };
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex single precision. */
export const nag_cgtcon = routine("nag_cgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex double precision. */
export const nag_zgtcon = routine("nag_zgtcon") as Gtcon<Float64Array>;
export { nag_zgtcon as f07cuc };

interface Gtrfs<Data> {
  /**
   * Refines the solution of a system with a tridiagonal A, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The subdiagonal of A.
   * @param d The diagonal of A.
   * @param du The superdiagonal of A.
   * @param dlf The multipliers.
   * @param df The diagonal of U.
   * @param duf The superdiagonal of U.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, nrhs: number, dl: Data, d: Data, du: Data, dlf: Data, df: Data, duf: Data, du2: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real single precision. */
export const nag_sgtrfs = routine("nag_sgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real double precision. */
export const nag_dgtrfs = routine("nag_dgtrfs") as Gtrfs<Float64Array>;
export { nag_dgtrfs as f07chc };
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex single precision. */
export const nag_cgtrfs = routine("nag_cgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex double precision. */
export const nag_zgtrfs = routine("nag_zgtrfs") as Gtrfs<Float64Array>;
export { nag_zgtrfs as f07cvc };

interface Gtsvx<Data> {
  /**
   * Solves a system with a tridiagonal A, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The subdiagonal of A.
   * @param d The diagonal of A.
   * @param du The superdiagonal of A.
   * @param dlf The multipliers.
   * @param df The diagonal of U.
   * @param duf The superdiagonal of U.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, trans: Nag_TransType, n: number, nrhs: number, dl: Data, d: Data, du: Data, dlf: Data, df: Data, duf: Data, du2: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real single precision. */
export const nag_sgtsvx = routine("nag_sgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgtsvx = routine("nag_dgtsvx") as Gtsvx<Float64Array>;
export { nag_dgtsvx as f07cbc };
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgtsvx = routine("nag_cgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgtsvx = routine("nag_zgtsvx") as Gtsvx<Float64Array>;
export { nag_zgtsvx as f07cpc };

interface Pttrf<Data> {
  /**
   * Factorizes a positive definite tridiagonal A as L D L^H.
   * @param n The order of the matrix.
   * @param d The diagonal of A on entry, and D on exit.
   * @param e The subdiagonal of A on entry, and of L on exit.
   */
  (n: number, d: Data, e: Data): NagResult;
}
/** Factorizes a positive definite tridiagonal A as L D L^H. Real single precision. */
export const nag_spttrf = routine("nag_spttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Real double precision. */
export const nag_dpttrf = routine("nag_dpttrf") as Pttrf<Float64Array>;
export { nag_dpttrf as f07jdc };
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex single precision. */
export const nag_cpttrf = routine("nag_cpttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex double precision. */
export const nag_zpttrf = routine("nag_zpttrf") as Pttrf<Float64Array>;
export { nag_zpttrf as f07jrc };

interface Pttrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite tridiagonal A.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, d: Data, e: Data, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a positive definite tridiagonal A. Real single precision. */
export const nag_spttrs = routine("nag_spttrs") as Pttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Real double precision. */
export const nag_dpttrs = routine("nag_dpttrs") as Pttrs<Float64Array>;
export { nag_dpttrs as f07jec };

interface ComplexPttrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite tridiagonal A.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Nag_Upper makes the off-diagonals those of A and U in A = U^H D U.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, d: Data, e: Data, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const nag_cpttrs = routine("nag_cpttrs") as ComplexPttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const nag_zpttrs = routine("nag_zpttrs") as ComplexPttrs<Float64Array>;
export { nag_zpttrs as f07jsc };

interface Ptsv<Data> {
  /**
   * Factorizes a positive definite tridiagonal A, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A on entry, and D on exit.
   * @param e The subdiagonal of A on entry, and of L on exit.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, n: number, nrhs: number, d: Data, e: Data, b: Data, pdb: number): NagResult;
}
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real single precision. */
export const nag_sptsv = routine("nag_sptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real double precision. */
export const nag_dptsv = routine("nag_dptsv") as Ptsv<Float64Array>;
export { nag_dptsv as f07jac };
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex single precision. */
export const nag_cptsv = routine("nag_cptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex double precision. */
export const nag_zptsv = routine("nag_zptsv") as Ptsv<Float64Array>;
export { nag_zptsv as f07jnc };

interface Ptcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A.
   * @param n The order of the matrix.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param anorm The 1-norm of the original A.
   */
  (n: number, d: Data, e: Data, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real single precision. */
export const nag_sptcon = routine("nag_sptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real double precision. */
export const nag_dptcon = routine("nag_dptcon") as Ptcon<Float64Array>;
export { nag_dptcon as f07jgc };
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const nag_cptcon = routine("nag_cptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const nag_zptcon = routine("nag_zptcon") as Ptcon<Float64Array>;
export { nag_zptcon as f07juc };

interface Ptrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real single precision. */
export const nag_sptrfs = routine("nag_sptrfs") as Ptrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real double precision. */
export const nag_dptrfs = routine("nag_dptrfs") as Ptrfs<Float64Array>;
export { nag_dptrfs as f07jhc };

interface ComplexPtrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Nag_Upper makes the off-diagonals those of A and U in A = U^H D U.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex single precision. */
export const nag_cptrfs = routine("nag_cptrfs") as ComplexPtrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex double precision. */
export const nag_zptrfs = routine("nag_zptrfs") as ComplexPtrfs<Float64Array>;
export { nag_zptrfs as f07jvc };

interface Ptsvx<Data> {
  /**
   * Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real single precision. */
export const nag_sptsvx = routine("nag_sptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const nag_dptsvx = routine("nag_dptsvx") as Ptsvx<Float64Array>;
export { nag_dptsvx as f07jbc };
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cptsvx = routine("nag_cptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zptsvx = routine("nag_zptsvx") as Ptsvx<Float64Array>;
export { nag_zptsvx as f07jpc };

interface Sytrf<Data> {
  /**
   * Factorizes a symmetric A in full storage as U D U^T or L D L^T.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real single precision. */
export const nag_ssytrf = routine("nag_ssytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real double precision. */
export const nag_dsytrf = routine("nag_dsytrf") as Sytrf<Float64Array>;
export { nag_dsytrf as f07mdc };
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex single precision. */
export const nag_csytrf = routine("nag_csytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex double precision. */
export const nag_zsytrf = routine("nag_zsytrf") as Sytrf<Float64Array>;
export { nag_zsytrf as f07nrc };

interface Sytrs<Data> {
  /**
   * Solves a system, given the factors of a symmetric A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a symmetric A in full storage. Real single precision. */
export const nag_ssytrs = routine("nag_ssytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Real double precision. */
export const nag_dsytrs = routine("nag_dsytrs") as Sytrs<Float64Array>;
export { nag_dsytrs as f07mec };
/** Solves a system, given the factors of a symmetric A in full storage. Complex single precision. */
export const nag_csytrs = routine("nag_csytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex double precision. */
export const nag_zsytrs = routine("nag_zsytrs") as Sytrs<Float64Array>;
export { nag_zsytrs as f07nsc };

interface Sysv<Data> {
  /**
   * Factorizes a symmetric A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a symmetric A in full storage, and solves A X = B. Real single precision. */
export const nag_ssysv = routine("nag_ssysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Real double precision. */
export const nag_dsysv = routine("nag_dsysv") as Sysv<Float64Array>;
export { nag_dsysv as f07mac };
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex single precision. */
export const nag_csysv = routine("nag_csysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex double precision. */
export const nag_zsysv = routine("nag_zsysv") as Sysv<Float64Array>;
export { nag_zsysv as f07nnc };

interface Sytri<Data> {
  /**
   * Inverts a symmetric A in full storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors on entry, and a triangle of A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Inverts a symmetric A in full storage, given its factors. Real single precision. */
export const nag_ssytri = routine("nag_ssytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Real double precision. */
export const nag_dsytri = routine("nag_dsytri") as Sytri<Float64Array>;
export { nag_dsytri as f07mjc };
/** Inverts a symmetric A in full storage, given its factors. Complex single precision. */
export const nag_csytri = routine("nag_csytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex double precision. */
export const nag_zsytri = routine("nag_zsytri") as Sytri<Float64Array>;
export { nag_zsytri as f07nwc };

interface Sycon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a symmetric A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real single precision. */
export const nag_ssycon = routine("nag_ssycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real double precision. */
export const nag_dsycon = routine("nag_dsycon") as Sycon<Float64Array>;
export { nag_dsycon as f07mgc };
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex single precision. */
export const nag_csycon = routine("nag_csycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex double precision. */
export const nag_zsycon = routine("nag_zsycon") as Sycon<Float64Array>;
export { nag_zsycon as f07nuc };

interface Syrfs<Data> {
  /**
   * Refines the solution of a system with a symmetric A in full storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real single precision. */
export const nag_ssyrfs = routine("nag_ssyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real double precision. */
export const nag_dsyrfs = routine("nag_dsyrfs") as Syrfs<Float64Array>;
export { nag_dsyrfs as f07mhc };
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex single precision. */
export const nag_csyrfs = routine("nag_csyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex double precision. */
export const nag_zsyrfs = routine("nag_zsyrfs") as Syrfs<Float64Array>;
export { nag_zsyrfs as f07nvc };

interface Sysvx<Data> {
  /**
   * Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_ssysvx = routine("nag_ssysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dsysvx = routine("nag_dsysvx") as Sysvx<Float64Array>;
export { nag_dsysvx as f07mbc };
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_csysvx = routine("nag_csysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zsysvx = routine("nag_zsysvx") as Sysvx<Float64Array>;
export { nag_zsysvx as f07npc };

interface ComplexHetrf<Data> {
  /**
   * Factorizes a Hermitian A in full storage as U D U^H or L D L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex single precision. */
export const nag_chetrf = routine("nag_chetrf") as ComplexHetrf<Float32Array>;
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex double precision. */
export const nag_zhetrf = routine("nag_zhetrf") as ComplexHetrf<Float64Array>;
export { nag_zhetrf as f07mrc };

interface ComplexHetrs<Data> {
  /**
   * Solves a system, given the factors of a Hermitian A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Solves a system, given the factors of a Hermitian A in full storage. Complex single precision. */
export const nag_chetrs = routine("nag_chetrs") as ComplexHetrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in full storage. Complex double precision. */
export const nag_zhetrs = routine("nag_zhetrs") as ComplexHetrs<Float64Array>;
export { nag_zhetrs as f07msc };

interface ComplexHesv<Data> {
  /**
   * Factorizes a Hermitian A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, ipiv: Int32Array, b: Data, pdb: number): NagResult;
}
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex single precision. */
export const nag_chesv = routine("nag_chesv") as ComplexHesv<Float32Array>;
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex double precision. */
export const nag_zhesv = routine("nag_zhesv") as ComplexHesv<Float64Array>;
export { nag_zhesv as f07mnc };

interface ComplexHetri<Data> {
  /**
   * Inverts a Hermitian A in full storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors on entry, and a triangle of A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array): NagResult;
}
/** Inverts a Hermitian A in full storage, given its factors. Complex single precision. */
export const nag_chetri = routine("nag_chetri") as ComplexHetri<Float32Array>;
/** Inverts a Hermitian A in full storage, given its factors. Complex double precision. */
export const nag_zhetri = routine("nag_zhetri") as ComplexHetri<Float64Array>;
export { nag_zhetri as f07mwc };

interface ComplexHecon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, ipiv: Int32Array, anorm: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex single precision. */
export const nag_checon = routine("nag_checon") as ComplexHecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex double precision. */
export const nag_zhecon = routine("nag_zhecon") as ComplexHecon<Float64Array>;
export { nag_zhecon as f07muc };

interface ComplexHerfs<Data> {
  /**
   * Refines the solution of a system with a Hermitian A in full storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex single precision. */
export const nag_cherfs = routine("nag_cherfs") as ComplexHerfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex double precision. */
export const nag_zherfs = routine("nag_zherfs") as ComplexHerfs<Float64Array>;
export { nag_zherfs as f07mvc };

interface ComplexHesvx<Data> {
  /**
   * Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds.
   * @param order Whether matrices lie by rows or by columns.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param pdaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, af: Data, pdaf: number, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_chesvx = routine("nag_chesvx") as ComplexHesvx<Float32Array>;
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zhesvx = routine("nag_zhesvx") as ComplexHesvx<Float64Array>;
export { nag_zhesvx as f07mpc };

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
   * Solves a system, given the factors of a symmetric A in packed storage.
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
/** Solves a system, given the factors of a symmetric A in packed storage. Real single precision. */
export const nag_ssptrs = routine("nag_ssptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Real double precision. */
export const nag_dsptrs = routine("nag_dsptrs") as Sptrs<Float64Array>;
export { nag_dsptrs as f07pec };
/** Solves a system, given the factors of a symmetric A in packed storage. Complex single precision. */
export const nag_csptrs = routine("nag_csptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex double precision. */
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

interface Sptri<Data> {
  /**
   * Inverts a symmetric A in packed storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors on entry, and a triangle of A^-1 on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array): NagResult;
}
/** Inverts a symmetric A in packed storage, given its factors. Real single precision. */
export const nag_ssptri = routine("nag_ssptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Real double precision. */
export const nag_dsptri = routine("nag_dsptri") as Sptri<Float64Array>;
export { nag_dsptri as f07pjc };
/** Inverts a symmetric A in packed storage, given its factors. Complex single precision. */
export const nag_csptri = routine("nag_csptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex double precision. */
export const nag_zsptri = routine("nag_zsptri") as Sptri<Float64Array>;
export { nag_zsptri as f07qwc };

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
   * Refines the solution of a system with a symmetric A in packed storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real single precision. */
export const nag_ssprfs = routine("nag_ssprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real double precision. */
export const nag_dsprfs = routine("nag_dsprfs") as Sprfs<Float64Array>;
export { nag_dsprfs as f07phc };
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex single precision. */
export const nag_csprfs = routine("nag_csprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zsprfs = routine("nag_zsprfs") as Sprfs<Float64Array>;
export { nag_zsprfs as f07qvc };

interface Spsvx<Data> {
  /**
   * Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds.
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
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real single precision. */
export const nag_sspsvx = routine("nag_sspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dspsvx = routine("nag_dspsvx") as Spsvx<Float64Array>;
export { nag_dspsvx as f07pbc };
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cspsvx = routine("nag_cspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zspsvx = routine("nag_zspsvx") as Spsvx<Float64Array>;
export { nag_zspsvx as f07qpc };

interface ComplexHptrf<Data> {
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
export const nag_chptrf = routine("nag_chptrf") as ComplexHptrf<Float32Array>;
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex double precision. */
export const nag_zhptrf = routine("nag_zhptrf") as ComplexHptrf<Float64Array>;
export { nag_zhptrf as f07prc };

interface ComplexHptrs<Data> {
  /**
   * Solves a system, given the factors of a Hermitian A in packed storage.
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
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex single precision. */
export const nag_chptrs = routine("nag_chptrs") as ComplexHptrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhptrs = routine("nag_zhptrs") as ComplexHptrs<Float64Array>;
export { nag_zhptrs as f07psc };

interface ComplexHpsv<Data> {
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
export const nag_chpsv = routine("nag_chpsv") as ComplexHpsv<Float32Array>;
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zhpsv = routine("nag_zhpsv") as ComplexHpsv<Float64Array>;
export { nag_zhpsv as f07pnc };

interface ComplexHptri<Data> {
  /**
   * Inverts a Hermitian A in packed storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors on entry, and a triangle of A^-1 on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, ipiv: Int32Array): NagResult;
}
/** Inverts a Hermitian A in packed storage, given its factors. Complex single precision. */
export const nag_chptri = routine("nag_chptri") as ComplexHptri<Float32Array>;
/** Inverts a Hermitian A in packed storage, given its factors. Complex double precision. */
export const nag_zhptri = routine("nag_zhptri") as ComplexHptri<Float64Array>;
export { nag_zhptri as f07pwc };

interface ComplexHpcon<Data> {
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
export const nag_chpcon = routine("nag_chpcon") as ComplexHpcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhpcon = routine("nag_zhpcon") as ComplexHpcon<Float64Array>;
export { nag_zhpcon as f07puc };

interface ComplexHprfs<Data> {
  /**
   * Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex single precision. */
export const nag_chprfs = routine("nag_chprfs") as ComplexHprfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zhprfs = routine("nag_zhprfs") as ComplexHprfs<Float64Array>;
export { nag_zhprfs as f07pvc };

interface ComplexHpsvx<Data> {
  /**
   * Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds.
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
   * @param x Receives the solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, fact: Nag_FactoredFormType, uplo: Nag_UploType, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_chpsvx = routine("nag_chpsvx") as ComplexHpsvx<Float32Array>;
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zhpsvx = routine("nag_zhpsvx") as ComplexHpsvx<Float64Array>;
export { nag_zhpsvx as f07ppc };

interface Trtrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in full storage.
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
/** Solves op(A) X = B for a triangular A in full storage. Real single precision. */
export const nag_strtrs = routine("nag_strtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Real double precision. */
export const nag_dtrtrs = routine("nag_dtrtrs") as Trtrs<Float64Array>;
export { nag_dtrtrs as f07tec };
/** Solves op(A) X = B for a triangular A in full storage. Complex single precision. */
export const nag_ctrtrs = routine("nag_ctrtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex double precision. */
export const nag_ztrtrs = routine("nag_ztrtrs") as Trtrs<Float64Array>;
export { nag_ztrtrs as f07tsc };

interface Trcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, pda: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in full storage. Real single precision. */
export const nag_strcon = routine("nag_strcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Real double precision. */
export const nag_dtrcon = routine("nag_dtrcon") as Trcon<Float64Array>;
export { nag_dtrcon as f07tgc };
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex single precision. */
export const nag_ctrcon = routine("nag_ctrcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex double precision. */
export const nag_ztrcon = routine("nag_ztrcon") as Trcon<Float64Array>;
export { nag_ztrcon as f07tuc };

interface Trrfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real single precision. */
export const nag_strrfs = routine("nag_strrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real double precision. */
export const nag_dtrrfs = routine("nag_dtrrfs") as Trrfs<Float64Array>;
export { nag_dtrrfs as f07thc };
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex single precision. */
export const nag_ctrrfs = routine("nag_ctrrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex double precision. */
export const nag_ztrrfs = routine("nag_ztrrfs") as Trrfs<Float64Array>;
export { nag_ztrrfs as f07tvc };

interface Trtri<Data> {
  /**
   * Inverts a triangular A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a A on entry, and A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, pda: number): NagResult;
}
/** Inverts a triangular A in full storage. Real single precision. */
export const nag_strtri = routine("nag_strtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Real double precision. */
export const nag_dtrtri = routine("nag_dtrtri") as Trtri<Float64Array>;
export { nag_dtrtri as f07tjc };
/** Inverts a triangular A in full storage. Complex single precision. */
export const nag_ctrtri = routine("nag_ctrtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Complex double precision. */
export const nag_ztrtri = routine("nag_ztrtri") as Trtri<Float64Array>;
export { nag_ztrtri as f07twc };

interface Tptrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The triangular matrix A.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, nrhs: number, ap: Data, b: Data, pdb: number): NagResult;
}
/** Solves op(A) X = B for a triangular A in packed storage. Real single precision. */
export const nag_stptrs = routine("nag_stptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Real double precision. */
export const nag_dtptrs = routine("nag_dtptrs") as Tptrs<Float64Array>;
export { nag_dtptrs as f07uec };
/** Solves op(A) X = B for a triangular A in packed storage. Complex single precision. */
export const nag_ctptrs = routine("nag_ctptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex double precision. */
export const nag_ztptrs = routine("nag_ztptrs") as Tptrs<Float64Array>;
export { nag_ztptrs as f07usc };

interface Tpcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap The triangular matrix A.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, ap: Data): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real single precision. */
export const nag_stpcon = routine("nag_stpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real double precision. */
export const nag_dtpcon = routine("nag_dtpcon") as Tpcon<Float64Array>;
export { nag_dtpcon as f07ugc };
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex single precision. */
export const nag_ctpcon = routine("nag_ctpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex double precision. */
export const nag_ztpcon = routine("nag_ztpcon") as Tpcon<Float64Array>;
export { nag_ztpcon as f07uuc };

interface Tprfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The triangular matrix A.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, nrhs: number, ap: Data, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real single precision. */
export const nag_stprfs = routine("nag_stprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real double precision. */
export const nag_dtprfs = routine("nag_dtprfs") as Tprfs<Float64Array>;
export { nag_dtprfs as f07uhc };
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex single precision. */
export const nag_ctprfs = routine("nag_ctprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex double precision. */
export const nag_ztprfs = routine("nag_ztprfs") as Tprfs<Float64Array>;
export { nag_ztprfs as f07uvc };

interface Tptri<Data> {
  /**
   * Inverts a triangular A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap A on entry, and A^-1 on exit.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, ap: Data): NagResult;
}
/** Inverts a triangular A in packed storage. Real single precision. */
export const nag_stptri = routine("nag_stptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Real double precision. */
export const nag_dtptri = routine("nag_dtptri") as Tptri<Float64Array>;
export { nag_dtptri as f07ujc };
/** Inverts a triangular A in packed storage. Complex single precision. */
export const nag_ctptri = routine("nag_ctptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Complex double precision. */
export const nag_ztptri = routine("nag_ztptri") as Tptri<Float64Array>;
export { nag_ztptri as f07uwc };

interface Tbtrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The triangular matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, b: Data, pdb: number): NagResult;
}
/** Solves op(A) X = B for a triangular A in band storage. Real single precision. */
export const nag_stbtrs = routine("nag_stbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Real double precision. */
export const nag_dtbtrs = routine("nag_dtbtrs") as Tbtrs<Float64Array>;
export { nag_dtbtrs as f07vec };
/** Solves op(A) X = B for a triangular A in band storage. Complex single precision. */
export const nag_ctbtrs = routine("nag_ctbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex double precision. */
export const nag_ztbtrs = routine("nag_ztbtrs") as Tbtrs<Float64Array>;
export { nag_ztbtrs as f07vsc };

interface Tbcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The triangular matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, kd: number, ab: Data, pdab: number): NagResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in band storage. Real single precision. */
export const nag_stbcon = routine("nag_stbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Real double precision. */
export const nag_dtbcon = routine("nag_dtbcon") as Tbcon<Float64Array>;
export { nag_dtbcon as f07vgc };
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex single precision. */
export const nag_ctbcon = routine("nag_ctbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex double precision. */
export const nag_ztbcon = routine("nag_ztbcon") as Tbcon<Float64Array>;
export { nag_ztbcon as f07vuc };

interface Tbrfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The triangular matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param b The right-hand sides B.
   * @param pdb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param pdx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, kd: number, nrhs: number, ab: Data, pdab: number, b: Data, pdb: number, x: Data, pdx: number, ferr: Data, berr: Data): NagResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real single precision. */
export const nag_stbrfs = routine("nag_stbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real double precision. */
export const nag_dtbrfs = routine("nag_dtbrfs") as Tbrfs<Float64Array>;
export { nag_dtbrfs as f07vhc };
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex single precision. */
export const nag_ctbrfs = routine("nag_ctbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex double precision. */
export const nag_ztbrfs = routine("nag_ztbrfs") as Tbrfs<Float64Array>;
export { nag_ztbrfs as f07vvc };

interface Tftri<Data> {
  /**
   * Inverts a triangular A in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ar A on entry, and A^-1 on exit.
   */
  (order: Nag_OrderType, transr: Nag_RFP_Store, uplo: Nag_UploType, diag: Nag_DiagType, n: number, ar: Data): NagResult;
}
/** Inverts a triangular A in RFP storage. Real single precision. */
export const nag_stftri = routine("nag_stftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Real double precision. */
export const nag_dtftri = routine("nag_dtftri") as Tftri<Float64Array>;
export { nag_dtftri as f07wkc };
/** Inverts a triangular A in RFP storage. Complex single precision. */
export const nag_ctftri = routine("nag_ctftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Complex double precision. */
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
   * @param t The blocks' upper triangular factors, side by side.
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
   * @param nb The number of reflectors in a block.
   * @param v The reflectors, as the factorization left them.
   * @param pdv The stride between rows or columns of `v`.
   * @param t The blocks' upper triangular factors, side by side.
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

interface Geqrf<Data> {
  /**
   * Factorizes A = Q R, keeping Q as single reflectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Factorizes A = Q R, keeping Q as single reflectors. Real single precision. */
export const nag_sgeqrf = routine("nag_sgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Real double precision. */
export const nag_dgeqrf = routine("nag_dgeqrf") as Geqrf<Float64Array>;
export { nag_dgeqrf as f08aec };
/** Factorizes A = Q R, keeping Q as single reflectors. Complex single precision. */
export const nag_cgeqrf = routine("nag_cgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex double precision. */
export const nag_zgeqrf = routine("nag_zgeqrf") as Geqrf<Float64Array>;
export { nag_zgeqrf as f08asc };

interface Orgqr<Data> {
  /**
   * Forms the leading columns of the Q from `geqrf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The order of Q.
   * @param n The number of columns to form.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the columns of Q on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, k: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the leading columns of the Q from `geqrf`. Real single precision. */
export const nag_sorgqr = routine("nag_sorgqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Real double precision. */
export const nag_dorgqr = routine("nag_dorgqr") as Orgqr<Float64Array>;
export { nag_dorgqr as f08afc };
/** Forms the leading columns of the Q from `geqrf`. Complex single precision. */
export const nag_cungqr = routine("nag_cungqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex double precision. */
export const nag_zungqr = routine("nag_zungqr") as Orgqr<Float64Array>;
export { nag_zungqr as f08atc };

interface Ormqr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqrf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param a The reflectors, as the factorization left them.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, k: number, a: Data, pda: number, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real single precision. */
export const nag_sormqr = routine("nag_sormqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real double precision. */
export const nag_dormqr = routine("nag_dormqr") as Ormqr<Float64Array>;
export { nag_dormqr as f08agc };
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex single precision. */
export const nag_cunmqr = routine("nag_cunmqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex double precision. */
export const nag_zunmqr = routine("nag_zunmqr") as Ormqr<Float64Array>;
export { nag_zunmqr as f08auc };

interface Tpqrt<Data> {
  /**
   * Factorizes an upper triangle A above a pentagon B as Q R.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param l How many of B's last rows form an upper trapezoid.
   * @param nb The number of reflectors in a block.
   * @param a The upper triangle A on entry, and R on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and the reflectors on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param pdt The stride between rows or columns of `t`.
   */
  (order: Nag_OrderType, m: number, n: number, l: number, nb: number, a: Data, pda: number, b: Data, pdb: number, t: Data, pdt: number): NagResult;
}
/** Factorizes an upper triangle A above a pentagon B as Q R. Real single precision. */
export const nag_stpqrt = routine("nag_stpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Real double precision. */
export const nag_dtpqrt = routine("nag_dtpqrt") as Tpqrt<Float64Array>;
export { nag_dtpqrt as f08bbc };
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex single precision. */
export const nag_ctpqrt = routine("nag_ctpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex double precision. */
export const nag_ztpqrt = routine("nag_ztpqrt") as Tpqrt<Float64Array>;
export { nag_ztpqrt as f08bpc };

interface Tpmqrt<Data> {
  /**
   * Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C2.
   * @param n The number of columns of C2.
   * @param k The number of reflectors.
   * @param l How many of V's last rows form an upper trapezoid.
   * @param nb The number of reflectors in a block.
   * @param v The reflectors, as `tpqrt` left them in `b`.
   * @param pdv The stride between rows or columns of `v`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param pdt The stride between rows or columns of `t`.
   * @param c1 The first k rows or columns of C.
   * @param pdc1 The stride between rows or columns of `c1`.
   * @param c2 The rest of C.
   * @param pdc2 The stride between rows or columns of `c2`.
   */
  (order: Nag_OrderType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, k: number, l: number, nb: number, v: Data, pdv: number, t: Data, pdt: number, c1: Data, pdc1: number, c2: Data, pdc2: number): NagResult;
}
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real single precision. */
export const nag_stpmqrt = routine("nag_stpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real double precision. */
export const nag_dtpmqrt = routine("nag_dtpmqrt") as Tpmqrt<Float64Array>;
export { nag_dtpmqrt as f08bcc };
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex single precision. */
export const nag_ctpmqrt = routine("nag_ctpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex double precision. */
export const nag_ztpmqrt = routine("nag_ztpmqrt") as Tpmqrt<Float64Array>;
export { nag_ztpmqrt as f08bqc };

interface Gels<Data> {
  /**
   * Solves op(A) X = B for an A of full rank, by least squares or with least norm.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry. On exit its QR factors, or its LQ factors if it is wide.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry. On exit X, above any rows whose norms are those of the residuals.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, trans: Nag_TransType, m: number, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real single precision. */
export const nag_sgels = routine("nag_sgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real double precision. */
export const nag_dgels = routine("nag_dgels") as Gels<Float64Array>;
export { nag_dgels as f08aac };
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex single precision. */
export const nag_cgels = routine("nag_cgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex double precision. */
export const nag_zgels = routine("nag_zgels") as Gels<Float64Array>;
export { nag_zgels as f08anc };

interface Syev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, a: Data, pda: number, w: Data): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Real single precision. */
export const nag_ssyev = routine("nag_ssyev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Real double precision. */
export const nag_dsyev = routine("nag_dsyev") as Syev<Float64Array>;
export { nag_dsyev as f08fac };
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Complex single precision. */
export const nag_cheev = routine("nag_cheev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Complex double precision. */
export const nag_zheev = routine("nag_zheev") as Syev<Float64Array>;
export { nag_zheev as f08fnc };

interface Syevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, a: Data, pda: number, w: Data): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Real single precision. */
export const nag_ssyevd = routine("nag_ssyevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Real double precision. */
export const nag_dsyevd = routine("nag_dsyevd") as Syevd<Float64Array>;
export { nag_dsyevd as f08fcc };
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Complex single precision. */
export const nag_cheevd = routine("nag_cheevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Complex double precision. */
export const nag_zheevd = routine("nag_zheevd") as Syevd<Float64Array>;
export { nag_zheevd as f08fqc };

interface Spev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, ap: Data, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Real single precision. */
export const nag_sspev = routine("nag_sspev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Real double precision. */
export const nag_dspev = routine("nag_dspev") as Spev<Float64Array>;
export { nag_dspev as f08gac };
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Complex single precision. */
export const nag_chpev = routine("nag_chpev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Complex double precision. */
export const nag_zhpev = routine("nag_zhpev") as Spev<Float64Array>;
export { nag_zhpev as f08gnc };

interface Spevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, ap: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Real single precision. */
export const nag_sspevx = routine("nag_sspevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Real double precision. */
export const nag_dspevx = routine("nag_dspevx") as Spevx<Float64Array>;
export { nag_dspevx as f08gbc };
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Complex single precision. */
export const nag_chpevx = routine("nag_chpevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Complex double precision. */
export const nag_zhpevx = routine("nag_zhpevx") as Spevx<Float64Array>;
export { nag_zhpevx as f08gpc };

interface Spgvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param bp B on entry, and its Cholesky factor on exit.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (order: Nag_OrderType, itype: number, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, ap: Data, bp: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const nag_sspgvx = routine("nag_sspgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const nag_dspgvx = routine("nag_dspgvx") as Spgvx<Float64Array>;
export { nag_dspgvx as f08tbc };
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const nag_chpgvx = routine("nag_chpgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const nag_zhpgvx = routine("nag_zhpgvx") as Spgvx<Float64Array>;
export { nag_zhpgvx as f08tpc };

interface Sytrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit T, and the reflectors of Q.
   * @param pda The stride between rows or columns of `a`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, d: Data, e: Data, tau: Data): NagResult;
}
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Real single precision. */
export const nag_ssytrd = routine("nag_ssytrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Real double precision. */
export const nag_dsytrd = routine("nag_dsytrd") as Sytrd<Float64Array>;
export { nag_dsytrd as f08fec };
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const nag_chetrd = routine("nag_chetrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const nag_zhetrd = routine("nag_zhetrd") as Sytrd<Float64Array>;
export { nag_zhetrd as f08fsc };

interface Ormtr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `sytrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a The reflectors, as `sytrd` left them.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, trans: Nag_TransType, m: number, n: number, a: Data, pda: number, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real single precision. */
export const nag_sormtr = routine("nag_sormtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real double precision. */
export const nag_dormtr = routine("nag_dormtr") as Ormtr<Float64Array>;
export { nag_dormtr as f08fgc };
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex single precision. */
export const nag_cunmtr = routine("nag_cunmtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex double precision. */
export const nag_zunmtr = routine("nag_zunmtr") as Ormtr<Float64Array>;
export { nag_zunmtr as f08fuc };

interface Stebz<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T by bisection.
   * @param range Which eigenvalues are wanted.
   * @param rank Whether they are sorted within each block of T, or as a whole.
   * @param n The order of the matrix.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param w Receives the eigenvalues.
   * @param iblock Receives the number of each one's block.
   * @param isplit Receives the last row of each block.
   */
  (range: Nag_RangeType, rank: Nag_EigValRankType, n: number, vl: number, vu: number, il: number, iu: number, abstol: number, d: Data, e: Data, w: Data, iblock: Int32Array, isplit: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number; /** The number of diagonal blocks into which T splits. */ nsplit: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real single precision. */
export const nag_sstebz = routine("nag_sstebz") as Stebz<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real double precision. */
export const nag_dstebz = routine("nag_dstebz") as Stebz<Float64Array>;
export { nag_dstebz as f08jjc };

interface Stein<Data> {
  /**
   * Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param m The number of eigenvectors.
   * @param w Their eigenvalues, from `stebz` with `Nag_ByBlock`.
   * @param iblock As `stebz` left it.
   * @param isplit As `stebz` left it.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param ifailv Receives the numbers of any that did not converge, then zeros.
   */
  (order: Nag_OrderType, n: number, d: Data, e: Data, m: number, w: Data, iblock: Int32Array, isplit: Int32Array, z: Data, pdz: number, ifailv: Int32Array): NagResult;
}
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real single precision. */
export const nag_sstein = routine("nag_sstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real double precision. */
export const nag_dstein = routine("nag_dstein") as Stein<Float64Array>;
export { nag_dstein as f08jkc };
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex single precision. */
export const nag_cstein = routine("nag_cstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex double precision. */
export const nag_zstein = routine("nag_zstein") as Stein<Float64Array>;
export { nag_zstein as f08jxc };

interface Steqr<Data> {
  /**
   * Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues.
   * @param order Whether matrices lie by rows or by columns.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, compz: Nag_ComputeZType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Real single precision. */
export const nag_ssteqr = routine("nag_ssteqr") as Steqr<Float32Array>;
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Real double precision. */
export const nag_dsteqr = routine("nag_dsteqr") as Steqr<Float64Array>;
export { nag_dsteqr as f08jec };
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Complex single precision. */
export const nag_csteqr = routine("nag_csteqr") as Steqr<Float32Array>;
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Complex double precision. */
export const nag_zsteqr = routine("nag_zsteqr") as Steqr<Float64Array>;
export { nag_zsteqr as f08jsc };

interface Gesvd<Data> {
  /**
   * Finds the singular value decomposition A = U S V^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobu Whether to find all of U, its first min(m, n) vectors, those in place of A, or none.
   * @param jobvt Whether to find all of V^H, its first min(m, n) vectors, those in place of A, or none.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param s Receives the singular values, in descending order.
   * @param u Receives U.
   * @param pdu The stride between rows or columns of `u`.
   * @param vt Receives V^H.
   * @param pdvt The stride between rows or columns of `vt`.
   */
  (order: Nag_OrderType, jobu: Nag_JobType, jobvt: Nag_JobType, m: number, n: number, a: Data, pda: number, s: Data, u: Data, pdu: number, vt: Data, pdvt: number): NagResult;
}
/** Finds the singular value decomposition A = U S V^H. Real single precision. */
export const nag_sgesvd = routine("nag_sgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Real double precision. */
export const nag_dgesvd = routine("nag_dgesvd") as Gesvd<Float64Array>;
export { nag_dgesvd as f08kbc };
/** Finds the singular value decomposition A = U S V^H. Complex single precision. */
export const nag_cgesvd = routine("nag_cgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Complex double precision. */
export const nag_zgesvd = routine("nag_zgesvd") as Gesvd<Float64Array>;
export { nag_zgesvd as f08kpc };

interface Gelsd<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param s Receives the singular values, in descending order.
   * @param rcond Singular values up to this share of the largest count as zero. If it is not positive, the machine precision is used.
   */
  (order: Nag_OrderType, m: number, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, s: Data, rcond: number): NagResult & { /** The number of singular values that were kept. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank. Real single precision. */
export const nag_sgelsd = routine("nag_sgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Real double precision. */
export const nag_dgelsd = routine("nag_dgelsd") as Gelsd<Float64Array>;
export { nag_dgelsd as f08kcc };
/** Finds the least squares solution of least norm, for an A of any rank. Complex single precision. */
export const nag_cgelsd = routine("nag_cgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex double precision. */
export const nag_zgelsd = routine("nag_zgelsd") as Gelsd<Float64Array>;
export { nag_zgelsd as f08kqc };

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

interface Gemv<Data, Scalar> {
  /**
   * Replaces y by alpha op(A) x + beta y.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, trans: Nag_TransType, m: number, n: number, alpha: Scalar, a: Data, pda: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha op(A) x + beta y. Real single precision. */
export const nag_sgemv = routine("nag_sgemv") as Gemv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y. Real double precision. */
export const nag_dgemv = routine("nag_dgemv") as Gemv<Float64Array, number>;
export { nag_dgemv as f16pac };
/** Replaces y by alpha op(A) x + beta y. Complex single precision. */
export const nag_cgemv = routine("nag_cgemv") as Gemv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y. Complex double precision. */
export const nag_zgemv = routine("nag_zgemv") as Gemv<Float64Array, Complex>;
export { nag_zgemv as f16sac };

interface GeCopy<Data> {
  /**
   * Copies op(A) to B.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b Receives op(A).
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, trans: Nag_TransType, m: number, n: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Copies op(A) to B. Real single precision. */
export const nag_sge_copy = routine("nag_sge_copy") as GeCopy<Float32Array>;
/** Copies op(A) to B. Real double precision. */
export const nag_dge_copy = routine("nag_dge_copy") as GeCopy<Float64Array>;
export { nag_dge_copy as f16qfc };
/** Copies op(A) to B. Complex single precision. */
export const nag_cge_copy = routine("nag_cge_copy") as GeCopy<Float32Array>;
/** Copies op(A) to B. Complex double precision. */
export const nag_zge_copy = routine("nag_zge_copy") as GeCopy<Float64Array>;
export { nag_zge_copy as f16tfc };

interface GeLoad<Data, Scalar> {
  /**
   * Fills A with one value on its diagonal and another elsewhere.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The value off the diagonal.
   * @param diag The value on the diagonal.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, m: number, n: number, alpha: Scalar, diag: Scalar, a: Data, pda: number): NagResult;
}
/** Fills A with one value on its diagonal and another elsewhere. Real single precision. */
export const nag_sge_load = routine("nag_sge_load") as GeLoad<Float32Array, number>;
/** Fills A with one value on its diagonal and another elsewhere. Real double precision. */
export const nag_dge_load = routine("nag_dge_load") as GeLoad<Float64Array, number>;
export { nag_dge_load as f16qhc };
/** Fills A with one value on its diagonal and another elsewhere. Complex single precision. */
export const nag_cge_load = routine("nag_cge_load") as GeLoad<Float32Array, Complex>;
/** Fills A with one value on its diagonal and another elsewhere. Complex double precision. */
export const nag_zge_load = routine("nag_zge_load") as GeLoad<Float64Array, Complex>;
export { nag_zge_load as f16thc };

interface GeNorm<Data> {
  /**
   * Computes a norm of a general matrix.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, m: number, n: number, a: Data, pda: number): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a general matrix. Real single precision. */
export const nag_sge_norm = routine("nag_sge_norm") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Real double precision. */
export const nag_dge_norm = routine("nag_dge_norm") as GeNorm<Float64Array>;
export { nag_dge_norm as f16rac };
/** Computes a norm of a general matrix. Complex single precision. */
export const nag_cge_norm = routine("nag_cge_norm") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Complex double precision. */
export const nag_zge_norm = routine("nag_zge_norm") as GeNorm<Float64Array>;
export { nag_zge_norm as f16uac };

interface GbNorm<Data> {
  /**
   * Computes a norm of a general matrix in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param m The number of rows.
   * @param n The number of columns.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The matrix.
   * @param pdab The stride between rows or columns of `ab`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, m: number, n: number, kl: number, ku: number, ab: Data, pdab: number): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a general matrix in band storage. Real single precision. */
export const nag_sgb_norm = routine("nag_sgb_norm") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Real double precision. */
export const nag_dgb_norm = routine("nag_dgb_norm") as GbNorm<Float64Array>;
export { nag_dgb_norm as f16rbc };
/** Computes a norm of a general matrix in band storage. Complex single precision. */
export const nag_cgb_norm = routine("nag_cgb_norm") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Complex double precision. */
export const nag_zgb_norm = routine("nag_zgb_norm") as GbNorm<Float64Array>;
export { nag_zgb_norm as f16ubc };

interface SyNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a One triangle of the matrix.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, n: number, a: Data, pda: number): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real single precision. */
export const nag_ssy_norm = routine("nag_ssy_norm") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real double precision. */
export const nag_dsy_norm = routine("nag_dsy_norm") as SyNorm<Float64Array>;
export { nag_dsy_norm as f16rcc };
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex single precision. */
export const nag_che_norm = routine("nag_che_norm") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex double precision. */
export const nag_zhe_norm = routine("nag_zhe_norm") as SyNorm<Float64Array>;
export { nag_zhe_norm as f16ucc };

interface ComplexSyNorm<Data> {
  /**
   * Computes a norm of a complex symmetric matrix in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a One triangle of the matrix.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, n: number, a: Data, pda: number): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a complex symmetric matrix in full storage. Complex single precision. */
export const nag_csy_norm = routine("nag_csy_norm") as ComplexSyNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in full storage. Complex double precision. */
export const nag_zsy_norm = routine("nag_zsy_norm") as ComplexSyNorm<Float64Array>;
export { nag_zsy_norm as f16ufc };

interface SpNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of the matrix.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, n: number, ap: Data): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real single precision. */
export const nag_ssp_norm = routine("nag_ssp_norm") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real double precision. */
export const nag_dsp_norm = routine("nag_dsp_norm") as SpNorm<Float64Array>;
export { nag_dsp_norm as f16rdc };
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex single precision. */
export const nag_chp_norm = routine("nag_chp_norm") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex double precision. */
export const nag_zhp_norm = routine("nag_zhp_norm") as SpNorm<Float64Array>;
export { nag_zhp_norm as f16udc };

interface ComplexSpNorm<Data> {
  /**
   * Computes a norm of a complex symmetric matrix in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of the matrix.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, n: number, ap: Data): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a complex symmetric matrix in packed storage. Complex single precision. */
export const nag_csp_norm = routine("nag_csp_norm") as ComplexSpNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in packed storage. Complex double precision. */
export const nag_zsp_norm = routine("nag_zsp_norm") as ComplexSpNorm<Float64Array>;
export { nag_zsp_norm as f16ugc };

interface SbNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab One triangle of the matrix.
   * @param pdab The stride between rows or columns of `ab`.
   */
  (order: Nag_OrderType, norm: Nag_NormType, uplo: Nag_UploType, n: number, k: number, ab: Data, pdab: number): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real single precision. */
export const nag_ssb_norm = routine("nag_ssb_norm") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real double precision. */
export const nag_dsb_norm = routine("nag_dsb_norm") as SbNorm<Float64Array>;
export { nag_dsb_norm as f16rec };
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex single precision. */
export const nag_chb_norm = routine("nag_chb_norm") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex double precision. */
export const nag_zhb_norm = routine("nag_zhb_norm") as SbNorm<Float64Array>;
export { nag_zhb_norm as f16uec };

interface SfNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param norm Which norm to compute.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar One triangle of the matrix.
   */
  (order: Nag_OrderType, norm: Nag_NormType, transr: Nag_RFP_Store, uplo: Nag_UploType, n: number, ar: Data): NagResult & { /** The norm. */ r: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real single precision. */
export const nag_ssf_norm = routine("nag_ssf_norm") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real double precision. */
export const nag_dsf_norm = routine("nag_dsf_norm") as SfNorm<Float64Array>;
export { nag_dsf_norm as f16rkc };
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex single precision. */
export const nag_chf_norm = routine("nag_chf_norm") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex double precision. */
export const nag_zhf_norm = routine("nag_zhf_norm") as SfNorm<Float64Array>;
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

interface GenRealMatPrint<Data> {
  /**
   * Prints a real matrix, or a triangle of one.
   * @param order Whether matrices lie by rows or by columns.
   * @param matrix Which part to print.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, matrix: Nag_MatrixType, diag: Nag_DiagType, m: number, n: number, a: Data, pda: number, title: string | null, outfile: string | null): NagResult;
}
/** Prints a real matrix, or a triangle of one. Real double precision. */
export const nag_gen_real_mat_print = routine("nag_gen_real_mat_print") as GenRealMatPrint<Float64Array>;
export { nag_gen_real_mat_print as x04cac };

interface GenRealMatPrintComp<Data> {
  /**
   * Prints a real matrix, or a triangle of one, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param matrix Which part to print.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, matrix: Nag_MatrixType, diag: Nag_DiagType, m: number, n: number, a: Data, pda: number, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a real matrix, or a triangle of one, in a chosen layout. Real double precision. */
export const nag_gen_real_mat_print_comp = routine("nag_gen_real_mat_print_comp") as GenRealMatPrintComp<Float64Array>;
export { nag_gen_real_mat_print_comp as x04cbc };

interface PackRealMatPrint<Data> {
  /**
   * Prints a real triangle in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param n The order of the matrix.
   * @param a The triangle.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, title: string | null, outfile: string | null): NagResult;
}
/** Prints a real triangle in packed storage. Real double precision. */
export const nag_pack_real_mat_print = routine("nag_pack_real_mat_print") as PackRealMatPrint<Float64Array>;
export { nag_pack_real_mat_print as x04ccc };

interface PackRealMatPrintComp<Data> {
  /**
   * Prints a real triangle in packed storage, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param n The order of the matrix.
   * @param a The triangle.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a real triangle in packed storage, in a chosen layout. Real double precision. */
export const nag_pack_real_mat_print_comp = routine("nag_pack_real_mat_print_comp") as PackRealMatPrintComp<Float64Array>;
export { nag_pack_real_mat_print_comp as x04cdc };

interface BandRealMatPrint<Data> {
  /**
   * Prints a real matrix in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, a: Data, pda: number, title: string | null, outfile: string | null): NagResult;
}
/** Prints a real matrix in band storage. Real double precision. */
export const nag_band_real_mat_print = routine("nag_band_real_mat_print") as BandRealMatPrint<Float64Array>;
export { nag_band_real_mat_print as x04cec };

interface BandRealMatPrintComp<Data> {
  /**
   * Prints a real matrix in band storage, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, a: Data, pda: number, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a real matrix in band storage, in a chosen layout. Real double precision. */
export const nag_band_real_mat_print_comp = routine("nag_band_real_mat_print_comp") as BandRealMatPrintComp<Float64Array>;
export { nag_band_real_mat_print_comp as x04cfc };

interface ComplexGenComplxMatPrint<Data> {
  /**
   * Prints a complex matrix, or a triangle of one.
   * @param order Whether matrices lie by rows or by columns.
   * @param matrix Which part to print.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, matrix: Nag_MatrixType, diag: Nag_DiagType, m: number, n: number, a: Data, pda: number, title: string | null, outfile: string | null): NagResult;
}
/** Prints a complex matrix, or a triangle of one. Complex double precision. */
export const nag_gen_complx_mat_print = routine("nag_gen_complx_mat_print") as ComplexGenComplxMatPrint<Float64Array>;
export { nag_gen_complx_mat_print as x04dac };

interface ComplexGenComplxMatPrintComp<Data> {
  /**
   * Prints a complex matrix, or a triangle of one, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param matrix Which part to print.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param cmplxform Where the imaginary parts go.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, matrix: Nag_MatrixType, diag: Nag_DiagType, m: number, n: number, a: Data, pda: number, cmplxform: Nag_ComplexFormType, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a complex matrix, or a triangle of one, in a chosen layout. Complex double precision. */
export const nag_gen_complx_mat_print_comp = routine("nag_gen_complx_mat_print_comp") as ComplexGenComplxMatPrintComp<Float64Array>;
export { nag_gen_complx_mat_print_comp as x04dbc };

interface ComplexPackComplxMatPrint<Data> {
  /**
   * Prints a complex triangle in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param n The order of the matrix.
   * @param a The triangle.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, title: string | null, outfile: string | null): NagResult;
}
/** Prints a complex triangle in packed storage. Complex double precision. */
export const nag_pack_complx_mat_print = routine("nag_pack_complx_mat_print") as ComplexPackComplxMatPrint<Float64Array>;
export { nag_pack_complx_mat_print as x04dcc };

interface ComplexPackComplxMatPrintComp<Data> {
  /**
   * Prints a complex triangle in packed storage, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param diag Whether a triangle's diagonal is left blank, printed, or shown as ones.
   * @param n The order of the matrix.
   * @param a The triangle.
   * @param cmplxform Where the imaginary parts go.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, diag: Nag_DiagType, n: number, a: Data, cmplxform: Nag_ComplexFormType, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a complex triangle in packed storage, in a chosen layout. Complex double precision. */
export const nag_pack_complx_mat_print_comp = routine("nag_pack_complx_mat_print_comp") as ComplexPackComplxMatPrintComp<Float64Array>;
export { nag_pack_complx_mat_print_comp as x04ddc };

interface ComplexBandComplxMatPrint<Data> {
  /**
   * Prints a complex matrix in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param title A heading, printed as plain text, or null.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, a: Data, pda: number, title: string | null, outfile: string | null): NagResult;
}
/** Prints a complex matrix in band storage. Complex double precision. */
export const nag_band_complx_mat_print = routine("nag_band_complx_mat_print") as ComplexBandComplxMatPrint<Float64Array>;
export { nag_band_complx_mat_print as x04dec };

interface ComplexBandComplxMatPrintComp<Data> {
  /**
   * Prints a complex matrix in band storage, in a chosen layout.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param a The matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param cmplxform Where the imaginary parts go.
   * @param form One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.
   * @param title A heading, printed as plain text, or null.
   * @param labrow How rows are labelled.
   * @param rlabs The labels of the rows, or null if they are not used.
   * @param labcol How columns are labelled.
   * @param clabs The labels of the columns, or null if they are not used.
   * @param ncols The width of the page. Outside 1 to 132, it means 80.
   * @param indent The left margin. If it does not fit the page, it means 0.
   * @param outfile A file to append to, or null for standard output.
   */
  (order: Nag_OrderType, m: number, n: number, kl: number, ku: number, a: Data, pda: number, cmplxform: Nag_ComplexFormType, form: string | null, title: string | null, labrow: Nag_LabelType, rlabs: readonly string[] | null, labcol: Nag_LabelType, clabs: readonly string[] | null, ncols: number, indent: number, outfile: string | null): NagResult;
}
/** Prints a complex matrix in band storage, in a chosen layout. Complex double precision. */
export const nag_band_complx_mat_print_comp = routine("nag_band_complx_mat_print_comp") as ComplexBandComplxMatPrintComp<Float64Array>;
export { nag_band_complx_mat_print_comp as x04dfc };
