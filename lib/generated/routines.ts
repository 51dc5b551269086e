/* Generated from tools/table by `npm run generate`. Do not edit. */
import { type Complex, routine } from "../routine.js";
import type { NagResult } from "../result.js";
import type { Nag_OrderType, Nag_TransType, Nag_UploType, Nag_DiagType, Nag_SideType, Nag_NormType, Nag_ConjType, Nag_ComputeQType, Nag_ComputeZType, Nag_EigValsSourceType, Nag_HowManyType, Nag_InitVeenumtype, Nag_SignType, Nag_JobType, Nag_EigValRankType, Nag_RangeType, Nag_VectType, Nag_ComputeType, Nag_LabelType, Nag_MatrixType, Nag_ComplexFormType, Nag_EquilibrationType, Nag_FactoredFormType, Nag_BalanceType, Nag_ComputeSingularVecsType, Nag_ComputeEigVecsType, Nag_RCondType, Nag_ComputeUType, Nag_LeftVecsType, Nag_RightVecsType, Nag_ComputeVTType, Nag_SortEigValsType, Nag_RFP_Store } from "./constants.js";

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
export const nag_sgetrf = /* @__PURE__ */ routine("nag_sgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Real double precision. */
export const nag_dgetrf = /* @__PURE__ */ routine("nag_dgetrf") as Getrf<Float64Array>;
export const f07adc: typeof nag_dgetrf = nag_dgetrf;
/** Factorizes a general A in full storage as P L U. Complex single precision. */
export const nag_cgetrf = /* @__PURE__ */ routine("nag_cgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Complex double precision. */
export const nag_zgetrf = /* @__PURE__ */ routine("nag_zgetrf") as Getrf<Float64Array>;
export const f07arc: typeof nag_zgetrf = nag_zgetrf;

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
export const nag_sgetrs = /* @__PURE__ */ routine("nag_sgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Real double precision. */
export const nag_dgetrs = /* @__PURE__ */ routine("nag_dgetrs") as Getrs<Float64Array>;
export const f07aec: typeof nag_dgetrs = nag_dgetrs;
/** Solves a system, given the factors of a general A in full storage. Complex single precision. */
export const nag_cgetrs = /* @__PURE__ */ routine("nag_cgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Complex double precision. */
export const nag_zgetrs = /* @__PURE__ */ routine("nag_zgetrs") as Getrs<Float64Array>;
export const f07asc: typeof nag_zgetrs = nag_zgetrs;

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
export const nag_sgesv = /* @__PURE__ */ routine("nag_sgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Real double precision. */
export const nag_dgesv = /* @__PURE__ */ routine("nag_dgesv") as Gesv<Float64Array>;
export const f07aac: typeof nag_dgesv = nag_dgesv;
/** Factorizes a general A in full storage, and solves A X = B. Complex single precision. */
export const nag_cgesv = /* @__PURE__ */ routine("nag_cgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex double precision. */
export const nag_zgesv = /* @__PURE__ */ routine("nag_zgesv") as Gesv<Float64Array>;
export const f07anc: typeof nag_zgesv = nag_zgesv;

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
export const nag_sgeequ = /* @__PURE__ */ routine("nag_sgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Real double precision. */
export const nag_dgeequ = /* @__PURE__ */ routine("nag_dgeequ") as Geequ<Float64Array>;
export const f07afc: typeof nag_dgeequ = nag_dgeequ;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex single precision. */
export const nag_cgeequ = /* @__PURE__ */ routine("nag_cgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex double precision. */
export const nag_zgeequ = /* @__PURE__ */ routine("nag_zgeequ") as Geequ<Float64Array>;
export const f07atc: typeof nag_zgeequ = nag_zgeequ;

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
export const nag_sgecon = /* @__PURE__ */ routine("nag_sgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real double precision. */
export const nag_dgecon = /* @__PURE__ */ routine("nag_dgecon") as Gecon<Float64Array>;
export const f07agc: typeof nag_dgecon = nag_dgecon;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex single precision. */
export const nag_cgecon = /* @__PURE__ */ routine("nag_cgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex double precision. */
export const nag_zgecon = /* @__PURE__ */ routine("nag_zgecon") as Gecon<Float64Array>;
export const f07auc: typeof nag_zgecon = nag_zgecon;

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
export const nag_sgerfs = /* @__PURE__ */ routine("nag_sgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real double precision. */
export const nag_dgerfs = /* @__PURE__ */ routine("nag_dgerfs") as Gerfs<Float64Array>;
export const f07ahc: typeof nag_dgerfs = nag_dgerfs;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex single precision. */
export const nag_cgerfs = /* @__PURE__ */ routine("nag_cgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex double precision. */
export const nag_zgerfs = /* @__PURE__ */ routine("nag_zgerfs") as Gerfs<Float64Array>;
export const f07avc: typeof nag_zgerfs = nag_zgerfs;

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
export const nag_sgesvx = /* @__PURE__ */ routine("nag_sgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgesvx = /* @__PURE__ */ routine("nag_dgesvx") as Gesvx<Float64Array>;
export const f07abc: typeof nag_dgesvx = nag_dgesvx;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgesvx = /* @__PURE__ */ routine("nag_cgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgesvx = /* @__PURE__ */ routine("nag_zgesvx") as Gesvx<Float64Array>;
export const f07apc: typeof nag_zgesvx = nag_zgesvx;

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
export const nag_sgetri = /* @__PURE__ */ routine("nag_sgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Real double precision. */
export const nag_dgetri = /* @__PURE__ */ routine("nag_dgetri") as Getri<Float64Array>;
export const f07ajc: typeof nag_dgetri = nag_dgetri;
/** Inverts a general A in full storage, given its factors. Complex single precision. */
export const nag_cgetri = /* @__PURE__ */ routine("nag_cgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Complex double precision. */
export const nag_zgetri = /* @__PURE__ */ routine("nag_zgetri") as Getri<Float64Array>;
export const f07awc: typeof nag_zgetri = nag_zgetri;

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
export const nag_dsgesv = /* @__PURE__ */ routine("nag_dsgesv") as Sgesv<Float64Array>;
export const f07acc: typeof nag_dsgesv = nag_dsgesv;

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
export const nag_zcgesv = /* @__PURE__ */ routine("nag_zcgesv") as ComplexCgesv<Float64Array>;
export const f07aqc: typeof nag_zcgesv = nag_zcgesv;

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
export const nag_sgbtrf = /* @__PURE__ */ routine("nag_sgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Real double precision. */
export const nag_dgbtrf = /* @__PURE__ */ routine("nag_dgbtrf") as Gbtrf<Float64Array>;
export const f07bdc: typeof nag_dgbtrf = nag_dgbtrf;
/** Factorizes a general A in band storage as P L U. Complex single precision. */
export const nag_cgbtrf = /* @__PURE__ */ routine("nag_cgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Complex double precision. */
export const nag_zgbtrf = /* @__PURE__ */ routine("nag_zgbtrf") as Gbtrf<Float64Array>;
export const f07brc: typeof nag_zgbtrf = nag_zgbtrf;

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
export const nag_sgbtrs = /* @__PURE__ */ routine("nag_sgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Real double precision. */
export const nag_dgbtrs = /* @__PURE__ */ routine("nag_dgbtrs") as Gbtrs<Float64Array>;
export const f07bec: typeof nag_dgbtrs = nag_dgbtrs;
/** Solves a system, given the factors of a general A in band storage. Complex single precision. */
export const nag_cgbtrs = /* @__PURE__ */ routine("nag_cgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Complex double precision. */
export const nag_zgbtrs = /* @__PURE__ */ routine("nag_zgbtrs") as Gbtrs<Float64Array>;
export const f07bsc: typeof nag_zgbtrs = nag_zgbtrs;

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
export const nag_sgbsv = /* @__PURE__ */ routine("nag_sgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Real double precision. */
export const nag_dgbsv = /* @__PURE__ */ routine("nag_dgbsv") as Gbsv<Float64Array>;
export const f07bac: typeof nag_dgbsv = nag_dgbsv;
/** Factorizes a general A in band storage, and solves A X = B. Complex single precision. */
export const nag_cgbsv = /* @__PURE__ */ routine("nag_cgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex double precision. */
export const nag_zgbsv = /* @__PURE__ */ routine("nag_zgbsv") as Gbsv<Float64Array>;
export const f07bnc: typeof nag_zgbsv = nag_zgbsv;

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
export const nag_sgbequ = /* @__PURE__ */ routine("nag_sgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Real double precision. */
export const nag_dgbequ = /* @__PURE__ */ routine("nag_dgbequ") as Gbequ<Float64Array>;
export const f07bfc: typeof nag_dgbequ = nag_dgbequ;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex single precision. */
export const nag_cgbequ = /* @__PURE__ */ routine("nag_cgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex double precision. */
export const nag_zgbequ = /* @__PURE__ */ routine("nag_zgbequ") as Gbequ<Float64Array>;
export const f07btc: typeof nag_zgbequ = nag_zgbequ;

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
export const nag_sgbcon = /* @__PURE__ */ routine("nag_sgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real double precision. */
export const nag_dgbcon = /* @__PURE__ */ routine("nag_dgbcon") as Gbcon<Float64Array>;
export const f07bgc: typeof nag_dgbcon = nag_dgbcon;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex single precision. */
export const nag_cgbcon = /* @__PURE__ */ routine("nag_cgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex double precision. */
export const nag_zgbcon = /* @__PURE__ */ routine("nag_zgbcon") as Gbcon<Float64Array>;
export const f07buc: typeof nag_zgbcon = nag_zgbcon;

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
export const nag_sgbrfs = /* @__PURE__ */ routine("nag_sgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real double precision. */
export const nag_dgbrfs = /* @__PURE__ */ routine("nag_dgbrfs") as Gbrfs<Float64Array>;
export const f07bhc: typeof nag_dgbrfs = nag_dgbrfs;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex single precision. */
export const nag_cgbrfs = /* @__PURE__ */ routine("nag_cgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex double precision. */
export const nag_zgbrfs = /* @__PURE__ */ routine("nag_zgbrfs") as Gbrfs<Float64Array>;
export const f07bvc: typeof nag_zgbrfs = nag_zgbrfs;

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
export const nag_sgbsvx = /* @__PURE__ */ routine("nag_sgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgbsvx = /* @__PURE__ */ routine("nag_dgbsvx") as Gbsvx<Float64Array>;
export const f07bbc: typeof nag_dgbsvx = nag_dgbsvx;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgbsvx = /* @__PURE__ */ routine("nag_cgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgbsvx = /* @__PURE__ */ routine("nag_zgbsvx") as Gbsvx<Float64Array>;
export const f07bpc: typeof nag_zgbsvx = nag_zgbsvx;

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
export const nag_spotrf = /* @__PURE__ */ routine("nag_spotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real double precision. */
export const nag_dpotrf = /* @__PURE__ */ routine("nag_dpotrf") as Potrf<Float64Array>;
export const f07fdc: typeof nag_dpotrf = nag_dpotrf;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex single precision. */
export const nag_cpotrf = /* @__PURE__ */ routine("nag_cpotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex double precision. */
export const nag_zpotrf = /* @__PURE__ */ routine("nag_zpotrf") as Potrf<Float64Array>;
export const f07frc: typeof nag_zpotrf = nag_zpotrf;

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
export const nag_spotrs = /* @__PURE__ */ routine("nag_spotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Real double precision. */
export const nag_dpotrs = /* @__PURE__ */ routine("nag_dpotrs") as Potrs<Float64Array>;
export const f07fec: typeof nag_dpotrs = nag_dpotrs;
/** Solves a system, given the factors of a positive definite A in full storage. Complex single precision. */
export const nag_cpotrs = /* @__PURE__ */ routine("nag_cpotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex double precision. */
export const nag_zpotrs = /* @__PURE__ */ routine("nag_zpotrs") as Potrs<Float64Array>;
export const f07fsc: typeof nag_zpotrs = nag_zpotrs;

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
export const nag_sposv = /* @__PURE__ */ routine("nag_sposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Real double precision. */
export const nag_dposv = /* @__PURE__ */ routine("nag_dposv") as Posv<Float64Array>;
export const f07fac: typeof nag_dposv = nag_dposv;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex single precision. */
export const nag_cposv = /* @__PURE__ */ routine("nag_cposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex double precision. */
export const nag_zposv = /* @__PURE__ */ routine("nag_zposv") as Posv<Float64Array>;
export const f07fnc: typeof nag_zposv = nag_zposv;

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
export const nag_spoequ = /* @__PURE__ */ routine("nag_spoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real double precision. */
export const nag_dpoequ = /* @__PURE__ */ routine("nag_dpoequ") as Poequ<Float64Array>;
export const f07ffc: typeof nag_dpoequ = nag_dpoequ;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex single precision. */
export const nag_cpoequ = /* @__PURE__ */ routine("nag_cpoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex double precision. */
export const nag_zpoequ = /* @__PURE__ */ routine("nag_zpoequ") as Poequ<Float64Array>;
export const f07ftc: typeof nag_zpoequ = nag_zpoequ;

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
export const nag_spocon = /* @__PURE__ */ routine("nag_spocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real double precision. */
export const nag_dpocon = /* @__PURE__ */ routine("nag_dpocon") as Pocon<Float64Array>;
export const f07fgc: typeof nag_dpocon = nag_dpocon;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex single precision. */
export const nag_cpocon = /* @__PURE__ */ routine("nag_cpocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex double precision. */
export const nag_zpocon = /* @__PURE__ */ routine("nag_zpocon") as Pocon<Float64Array>;
export const f07fuc: typeof nag_zpocon = nag_zpocon;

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
export const nag_sporfs = /* @__PURE__ */ routine("nag_sporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real double precision. */
export const nag_dporfs = /* @__PURE__ */ routine("nag_dporfs") as Porfs<Float64Array>;
export const f07fhc: typeof nag_dporfs = nag_dporfs;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex single precision. */
export const nag_cporfs = /* @__PURE__ */ routine("nag_cporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex double precision. */
export const nag_zporfs = /* @__PURE__ */ routine("nag_zporfs") as Porfs<Float64Array>;
export const f07fvc: typeof nag_zporfs = nag_zporfs;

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
export const nag_sposvx = /* @__PURE__ */ routine("nag_sposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dposvx = /* @__PURE__ */ routine("nag_dposvx") as Posvx<Float64Array>;
export const f07fbc: typeof nag_dposvx = nag_dposvx;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cposvx = /* @__PURE__ */ routine("nag_cposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zposvx = /* @__PURE__ */ routine("nag_zposvx") as Posvx<Float64Array>;
export const f07fpc: typeof nag_zposvx = nag_zposvx;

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
export const nag_spotri = /* @__PURE__ */ routine("nag_spotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Real double precision. */
export const nag_dpotri = /* @__PURE__ */ routine("nag_dpotri") as Potri<Float64Array>;
export const f07fjc: typeof nag_dpotri = nag_dpotri;
/** Inverts a positive definite A in full storage, given its factors. Complex single precision. */
export const nag_cpotri = /* @__PURE__ */ routine("nag_cpotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex double precision. */
export const nag_zpotri = /* @__PURE__ */ routine("nag_zpotri") as Potri<Float64Array>;
export const f07fwc: typeof nag_zpotri = nag_zpotri;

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
export const nag_dsposv = /* @__PURE__ */ routine("nag_dsposv") as Sposv<Float64Array>;
export const f07fcc: typeof nag_dsposv = nag_dsposv;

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
export const nag_zcposv = /* @__PURE__ */ routine("nag_zcposv") as ComplexCposv<Float64Array>;
export const f07fqc: typeof nag_zcposv = nag_zcposv;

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
export const nag_spptrf = /* @__PURE__ */ routine("nag_spptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real double precision. */
export const nag_dpptrf = /* @__PURE__ */ routine("nag_dpptrf") as Pptrf<Float64Array>;
export const f07gdc: typeof nag_dpptrf = nag_dpptrf;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex single precision. */
export const nag_cpptrf = /* @__PURE__ */ routine("nag_cpptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex double precision. */
export const nag_zpptrf = /* @__PURE__ */ routine("nag_zpptrf") as Pptrf<Float64Array>;
export const f07grc: typeof nag_zpptrf = nag_zpptrf;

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
export const nag_spptrs = /* @__PURE__ */ routine("nag_spptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Real double precision. */
export const nag_dpptrs = /* @__PURE__ */ routine("nag_dpptrs") as Pptrs<Float64Array>;
export const f07gec: typeof nag_dpptrs = nag_dpptrs;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex single precision. */
export const nag_cpptrs = /* @__PURE__ */ routine("nag_cpptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex double precision. */
export const nag_zpptrs = /* @__PURE__ */ routine("nag_zpptrs") as Pptrs<Float64Array>;
export const f07gsc: typeof nag_zpptrs = nag_zpptrs;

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
export const nag_sppsv = /* @__PURE__ */ routine("nag_sppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real double precision. */
export const nag_dppsv = /* @__PURE__ */ routine("nag_dppsv") as Ppsv<Float64Array>;
export const f07gac: typeof nag_dppsv = nag_dppsv;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex single precision. */
export const nag_cppsv = /* @__PURE__ */ routine("nag_cppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zppsv = /* @__PURE__ */ routine("nag_zppsv") as Ppsv<Float64Array>;
export const f07gnc: typeof nag_zppsv = nag_zppsv;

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
export const nag_sppequ = /* @__PURE__ */ routine("nag_sppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real double precision. */
export const nag_dppequ = /* @__PURE__ */ routine("nag_dppequ") as Ppequ<Float64Array>;
export const f07gfc: typeof nag_dppequ = nag_dppequ;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex single precision. */
export const nag_cppequ = /* @__PURE__ */ routine("nag_cppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex double precision. */
export const nag_zppequ = /* @__PURE__ */ routine("nag_zppequ") as Ppequ<Float64Array>;
export const f07gtc: typeof nag_zppequ = nag_zppequ;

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
export const nag_sppcon = /* @__PURE__ */ routine("nag_sppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real double precision. */
export const nag_dppcon = /* @__PURE__ */ routine("nag_dppcon") as Ppcon<Float64Array>;
export const f07ggc: typeof nag_dppcon = nag_dppcon;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex single precision. */
export const nag_cppcon = /* @__PURE__ */ routine("nag_cppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex double precision. */
export const nag_zppcon = /* @__PURE__ */ routine("nag_zppcon") as Ppcon<Float64Array>;
export const f07guc: typeof nag_zppcon = nag_zppcon;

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
export const nag_spprfs = /* @__PURE__ */ routine("nag_spprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real double precision. */
export const nag_dpprfs = /* @__PURE__ */ routine("nag_dpprfs") as Pprfs<Float64Array>;
export const f07ghc: typeof nag_dpprfs = nag_dpprfs;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex single precision. */
export const nag_cpprfs = /* @__PURE__ */ routine("nag_cpprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zpprfs = /* @__PURE__ */ routine("nag_zpprfs") as Pprfs<Float64Array>;
export const f07gvc: typeof nag_zpprfs = nag_zpprfs;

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
export const nag_sppsvx = /* @__PURE__ */ routine("nag_sppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dppsvx = /* @__PURE__ */ routine("nag_dppsvx") as Ppsvx<Float64Array>;
export const f07gbc: typeof nag_dppsvx = nag_dppsvx;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cppsvx = /* @__PURE__ */ routine("nag_cppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zppsvx = /* @__PURE__ */ routine("nag_zppsvx") as Ppsvx<Float64Array>;
export const f07gpc: typeof nag_zppsvx = nag_zppsvx;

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
export const nag_spptri = /* @__PURE__ */ routine("nag_spptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Real double precision. */
export const nag_dpptri = /* @__PURE__ */ routine("nag_dpptri") as Pptri<Float64Array>;
export const f07gjc: typeof nag_dpptri = nag_dpptri;
/** Inverts a positive definite A in packed storage, given its factors. Complex single precision. */
export const nag_cpptri = /* @__PURE__ */ routine("nag_cpptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex double precision. */
export const nag_zpptri = /* @__PURE__ */ routine("nag_zpptri") as Pptri<Float64Array>;
export const f07gwc: typeof nag_zpptri = nag_zpptri;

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
export const nag_spbtrf = /* @__PURE__ */ routine("nag_spbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real double precision. */
export const nag_dpbtrf = /* @__PURE__ */ routine("nag_dpbtrf") as Pbtrf<Float64Array>;
export const f07hdc: typeof nag_dpbtrf = nag_dpbtrf;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex single precision. */
export const nag_cpbtrf = /* @__PURE__ */ routine("nag_cpbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex double precision. */
export const nag_zpbtrf = /* @__PURE__ */ routine("nag_zpbtrf") as Pbtrf<Float64Array>;
export const f07hrc: typeof nag_zpbtrf = nag_zpbtrf;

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
export const nag_spbtrs = /* @__PURE__ */ routine("nag_spbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Real double precision. */
export const nag_dpbtrs = /* @__PURE__ */ routine("nag_dpbtrs") as Pbtrs<Float64Array>;
export const f07hec: typeof nag_dpbtrs = nag_dpbtrs;
/** Solves a system, given the factors of a positive definite A in band storage. Complex single precision. */
export const nag_cpbtrs = /* @__PURE__ */ routine("nag_cpbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex double precision. */
export const nag_zpbtrs = /* @__PURE__ */ routine("nag_zpbtrs") as Pbtrs<Float64Array>;
export const f07hsc: typeof nag_zpbtrs = nag_zpbtrs;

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
export const nag_spbsv = /* @__PURE__ */ routine("nag_spbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Real double precision. */
export const nag_dpbsv = /* @__PURE__ */ routine("nag_dpbsv") as Pbsv<Float64Array>;
export const f07hac: typeof nag_dpbsv = nag_dpbsv;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex single precision. */
export const nag_cpbsv = /* @__PURE__ */ routine("nag_cpbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex double precision. */
export const nag_zpbsv = /* @__PURE__ */ routine("nag_zpbsv") as Pbsv<Float64Array>;
export const f07hnc: typeof nag_zpbsv = nag_zpbsv;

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
export const nag_spbequ = /* @__PURE__ */ routine("nag_spbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real double precision. */
export const nag_dpbequ = /* @__PURE__ */ routine("nag_dpbequ") as Pbequ<Float64Array>;
export const f07hfc: typeof nag_dpbequ = nag_dpbequ;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex single precision. */
export const nag_cpbequ = /* @__PURE__ */ routine("nag_cpbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex double precision. */
export const nag_zpbequ = /* @__PURE__ */ routine("nag_zpbequ") as Pbequ<Float64Array>;
export const f07htc: typeof nag_zpbequ = nag_zpbequ;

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
export const nag_spbcon = /* @__PURE__ */ routine("nag_spbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real double precision. */
export const nag_dpbcon = /* @__PURE__ */ routine("nag_dpbcon") as Pbcon<Float64Array>;
export const f07hgc: typeof nag_dpbcon = nag_dpbcon;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex single precision. */
export const nag_cpbcon = /* @__PURE__ */ routine("nag_cpbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex double precision. */
export const nag_zpbcon = /* @__PURE__ */ routine("nag_zpbcon") as Pbcon<Float64Array>;
export const f07huc: typeof nag_zpbcon = nag_zpbcon;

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
export const nag_spbrfs = /* @__PURE__ */ routine("nag_spbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real double precision. */
export const nag_dpbrfs = /* @__PURE__ */ routine("nag_dpbrfs") as Pbrfs<Float64Array>;
export const f07hhc: typeof nag_dpbrfs = nag_dpbrfs;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex single precision. */
export const nag_cpbrfs = /* @__PURE__ */ routine("nag_cpbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex double precision. */
export const nag_zpbrfs = /* @__PURE__ */ routine("nag_zpbrfs") as Pbrfs<Float64Array>;
export const f07hvc: typeof nag_zpbrfs = nag_zpbrfs;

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
export const nag_spbsvx = /* @__PURE__ */ routine("nag_spbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dpbsvx = /* @__PURE__ */ routine("nag_dpbsvx") as Pbsvx<Float64Array>;
export const f07hbc: typeof nag_dpbsvx = nag_dpbsvx;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cpbsvx = /* @__PURE__ */ routine("nag_cpbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zpbsvx = /* @__PURE__ */ routine("nag_zpbsvx") as Pbsvx<Float64Array>;
export const f07hpc: typeof nag_zpbsvx = nag_zpbsvx;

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
export const nag_spftrf = /* @__PURE__ */ routine("nag_spftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real double precision. */
export const nag_dpftrf = /* @__PURE__ */ routine("nag_dpftrf") as Pftrf<Float64Array>;
export const f07wdc: typeof nag_dpftrf = nag_dpftrf;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex single precision. */
export const nag_cpftrf = /* @__PURE__ */ routine("nag_cpftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex double precision. */
export const nag_zpftrf = /* @__PURE__ */ routine("nag_zpftrf") as Pftrf<Float64Array>;
export const f07wrc: typeof nag_zpftrf = nag_zpftrf;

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
export const nag_spftrs = /* @__PURE__ */ routine("nag_spftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Real double precision. */
export const nag_dpftrs = /* @__PURE__ */ routine("nag_dpftrs") as Pftrs<Float64Array>;
export const f07wec: typeof nag_dpftrs = nag_dpftrs;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex single precision. */
export const nag_cpftrs = /* @__PURE__ */ routine("nag_cpftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex double precision. */
export const nag_zpftrs = /* @__PURE__ */ routine("nag_zpftrs") as Pftrs<Float64Array>;
export const f07wsc: typeof nag_zpftrs = nag_zpftrs;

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
export const nag_spftri = /* @__PURE__ */ routine("nag_spftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Real double precision. */
export const nag_dpftri = /* @__PURE__ */ routine("nag_dpftri") as Pftri<Float64Array>;
export const f07wjc: typeof nag_dpftri = nag_dpftri;
/** Inverts a positive definite A in RFP storage, given its factors. Complex single precision. */
export const nag_cpftri = /* @__PURE__ */ routine("nag_cpftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex double precision. */
export const nag_zpftri = /* @__PURE__ */ routine("nag_zpftri") as Pftri<Float64Array>;
export const f07wwc: typeof nag_zpftri = nag_zpftri;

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
export const nag_spstrf = /* @__PURE__ */ routine("nag_spstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real double precision. */
export const nag_dpstrf = /* @__PURE__ */ routine("nag_dpstrf") as Pstrf<Float64Array>;
export const f07kdc: typeof nag_dpstrf = nag_dpstrf;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex single precision. */
export const nag_cpstrf = /* @__PURE__ */ routine("nag_cpstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex double precision. */
export const nag_zpstrf = /* @__PURE__ */ routine("nag_zpstrf") as Pstrf<Float64Array>;
export const f07krc: typeof nag_zpstrf = nag_zpstrf;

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
export const nag_sgttrf = /* @__PURE__ */ routine("nag_sgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Real double precision. */
export const nag_dgttrf = /* @__PURE__ */ routine("nag_dgttrf") as Gttrf<Float64Array>;
export const f07cdc: typeof nag_dgttrf = nag_dgttrf;
/** Factorizes a tridiagonal A as P L U. Complex single precision. */
export const nag_cgttrf = /* @__PURE__ */ routine("nag_cgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Complex double precision. */
export const nag_zgttrf = /* @__PURE__ */ routine("nag_zgttrf") as Gttrf<Float64Array>;
export const f07crc: typeof nag_zgttrf = nag_zgttrf;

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
export const nag_sgttrs = /* @__PURE__ */ routine("nag_sgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Real double precision. */
export const nag_dgttrs = /* @__PURE__ */ routine("nag_dgttrs") as Gttrs<Float64Array>;
export const f07cec: typeof nag_dgttrs = nag_dgttrs;
/** Solves a system, given the factors of a tridiagonal A. Complex single precision. */
export const nag_cgttrs = /* @__PURE__ */ routine("nag_cgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex double precision. */
export const nag_zgttrs = /* @__PURE__ */ routine("nag_zgttrs") as Gttrs<Float64Array>;
export const f07csc: typeof nag_zgttrs = nag_zgttrs;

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
export const nag_sgtsv = /* @__PURE__ */ routine("nag_sgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Real double precision. */
export const nag_dgtsv = /* @__PURE__ */ routine("nag_dgtsv") as Gtsv<Float64Array>;
export const f07cac: typeof nag_dgtsv = nag_dgtsv;
/** Factorizes a tridiagonal A, and solves A X = B. Complex single precision. */
export const nag_cgtsv = /* @__PURE__ */ routine("nag_cgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex double precision. */
export const nag_zgtsv = /* @__PURE__ */ routine("nag_zgtsv") as Gtsv<Float64Array>;
export const f07cnc: typeof nag_zgtsv = nag_zgtsv;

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
export const nag_sgtcon = /* @__PURE__ */ routine("nag_sgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real double precision. */
export const nag_dgtcon = /* @__PURE__ */ routine("nag_dgtcon") as Gtcon<Float64Array>;
export const f07cgc: typeof nag_dgtcon = nag_dgtcon;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex single precision. */
export const nag_cgtcon = /* @__PURE__ */ routine("nag_cgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex double precision. */
export const nag_zgtcon = /* @__PURE__ */ routine("nag_zgtcon") as Gtcon<Float64Array>;
export const f07cuc: typeof nag_zgtcon = nag_zgtcon;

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
export const nag_sgtrfs = /* @__PURE__ */ routine("nag_sgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real double precision. */
export const nag_dgtrfs = /* @__PURE__ */ routine("nag_dgtrfs") as Gtrfs<Float64Array>;
export const f07chc: typeof nag_dgtrfs = nag_dgtrfs;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex single precision. */
export const nag_cgtrfs = /* @__PURE__ */ routine("nag_cgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex double precision. */
export const nag_zgtrfs = /* @__PURE__ */ routine("nag_zgtrfs") as Gtrfs<Float64Array>;
export const f07cvc: typeof nag_zgtrfs = nag_zgtrfs;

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
export const nag_sgtsvx = /* @__PURE__ */ routine("nag_sgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const nag_dgtsvx = /* @__PURE__ */ routine("nag_dgtsvx") as Gtsvx<Float64Array>;
export const f07cbc: typeof nag_dgtsvx = nag_dgtsvx;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cgtsvx = /* @__PURE__ */ routine("nag_cgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zgtsvx = /* @__PURE__ */ routine("nag_zgtsvx") as Gtsvx<Float64Array>;
export const f07cpc: typeof nag_zgtsvx = nag_zgtsvx;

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
export const nag_spttrf = /* @__PURE__ */ routine("nag_spttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Real double precision. */
export const nag_dpttrf = /* @__PURE__ */ routine("nag_dpttrf") as Pttrf<Float64Array>;
export const f07jdc: typeof nag_dpttrf = nag_dpttrf;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex single precision. */
export const nag_cpttrf = /* @__PURE__ */ routine("nag_cpttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex double precision. */
export const nag_zpttrf = /* @__PURE__ */ routine("nag_zpttrf") as Pttrf<Float64Array>;
export const f07jrc: typeof nag_zpttrf = nag_zpttrf;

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
export const nag_spttrs = /* @__PURE__ */ routine("nag_spttrs") as Pttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Real double precision. */
export const nag_dpttrs = /* @__PURE__ */ routine("nag_dpttrs") as Pttrs<Float64Array>;
export const f07jec: typeof nag_dpttrs = nag_dpttrs;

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
export const nag_cpttrs = /* @__PURE__ */ routine("nag_cpttrs") as ComplexPttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const nag_zpttrs = /* @__PURE__ */ routine("nag_zpttrs") as ComplexPttrs<Float64Array>;
export const f07jsc: typeof nag_zpttrs = nag_zpttrs;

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
export const nag_sptsv = /* @__PURE__ */ routine("nag_sptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real double precision. */
export const nag_dptsv = /* @__PURE__ */ routine("nag_dptsv") as Ptsv<Float64Array>;
export const f07jac: typeof nag_dptsv = nag_dptsv;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex single precision. */
export const nag_cptsv = /* @__PURE__ */ routine("nag_cptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex double precision. */
export const nag_zptsv = /* @__PURE__ */ routine("nag_zptsv") as Ptsv<Float64Array>;
export const f07jnc: typeof nag_zptsv = nag_zptsv;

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
export const nag_sptcon = /* @__PURE__ */ routine("nag_sptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real double precision. */
export const nag_dptcon = /* @__PURE__ */ routine("nag_dptcon") as Ptcon<Float64Array>;
export const f07jgc: typeof nag_dptcon = nag_dptcon;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const nag_cptcon = /* @__PURE__ */ routine("nag_cptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const nag_zptcon = /* @__PURE__ */ routine("nag_zptcon") as Ptcon<Float64Array>;
export const f07juc: typeof nag_zptcon = nag_zptcon;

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
export const nag_sptrfs = /* @__PURE__ */ routine("nag_sptrfs") as Ptrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real double precision. */
export const nag_dptrfs = /* @__PURE__ */ routine("nag_dptrfs") as Ptrfs<Float64Array>;
export const f07jhc: typeof nag_dptrfs = nag_dptrfs;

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
export const nag_cptrfs = /* @__PURE__ */ routine("nag_cptrfs") as ComplexPtrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex double precision. */
export const nag_zptrfs = /* @__PURE__ */ routine("nag_zptrfs") as ComplexPtrfs<Float64Array>;
export const f07jvc: typeof nag_zptrfs = nag_zptrfs;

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
export const nag_sptsvx = /* @__PURE__ */ routine("nag_sptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const nag_dptsvx = /* @__PURE__ */ routine("nag_dptsvx") as Ptsvx<Float64Array>;
export const f07jbc: typeof nag_dptsvx = nag_dptsvx;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cptsvx = /* @__PURE__ */ routine("nag_cptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zptsvx = /* @__PURE__ */ routine("nag_zptsvx") as Ptsvx<Float64Array>;
export const f07jpc: typeof nag_zptsvx = nag_zptsvx;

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
export const nag_ssytrf = /* @__PURE__ */ routine("nag_ssytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real double precision. */
export const nag_dsytrf = /* @__PURE__ */ routine("nag_dsytrf") as Sytrf<Float64Array>;
export const f07mdc: typeof nag_dsytrf = nag_dsytrf;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex single precision. */
export const nag_csytrf = /* @__PURE__ */ routine("nag_csytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex double precision. */
export const nag_zsytrf = /* @__PURE__ */ routine("nag_zsytrf") as Sytrf<Float64Array>;
export const f07nrc: typeof nag_zsytrf = nag_zsytrf;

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
export const nag_ssytrs = /* @__PURE__ */ routine("nag_ssytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Real double precision. */
export const nag_dsytrs = /* @__PURE__ */ routine("nag_dsytrs") as Sytrs<Float64Array>;
export const f07mec: typeof nag_dsytrs = nag_dsytrs;
/** Solves a system, given the factors of a symmetric A in full storage. Complex single precision. */
export const nag_csytrs = /* @__PURE__ */ routine("nag_csytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex double precision. */
export const nag_zsytrs = /* @__PURE__ */ routine("nag_zsytrs") as Sytrs<Float64Array>;
export const f07nsc: typeof nag_zsytrs = nag_zsytrs;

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
export const nag_ssysv = /* @__PURE__ */ routine("nag_ssysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Real double precision. */
export const nag_dsysv = /* @__PURE__ */ routine("nag_dsysv") as Sysv<Float64Array>;
export const f07mac: typeof nag_dsysv = nag_dsysv;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex single precision. */
export const nag_csysv = /* @__PURE__ */ routine("nag_csysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex double precision. */
export const nag_zsysv = /* @__PURE__ */ routine("nag_zsysv") as Sysv<Float64Array>;
export const f07nnc: typeof nag_zsysv = nag_zsysv;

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
export const nag_ssytri = /* @__PURE__ */ routine("nag_ssytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Real double precision. */
export const nag_dsytri = /* @__PURE__ */ routine("nag_dsytri") as Sytri<Float64Array>;
export const f07mjc: typeof nag_dsytri = nag_dsytri;
/** Inverts a symmetric A in full storage, given its factors. Complex single precision. */
export const nag_csytri = /* @__PURE__ */ routine("nag_csytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex double precision. */
export const nag_zsytri = /* @__PURE__ */ routine("nag_zsytri") as Sytri<Float64Array>;
export const f07nwc: typeof nag_zsytri = nag_zsytri;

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
export const nag_ssycon = /* @__PURE__ */ routine("nag_ssycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real double precision. */
export const nag_dsycon = /* @__PURE__ */ routine("nag_dsycon") as Sycon<Float64Array>;
export const f07mgc: typeof nag_dsycon = nag_dsycon;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex single precision. */
export const nag_csycon = /* @__PURE__ */ routine("nag_csycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex double precision. */
export const nag_zsycon = /* @__PURE__ */ routine("nag_zsycon") as Sycon<Float64Array>;
export const f07nuc: typeof nag_zsycon = nag_zsycon;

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
export const nag_ssyrfs = /* @__PURE__ */ routine("nag_ssyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real double precision. */
export const nag_dsyrfs = /* @__PURE__ */ routine("nag_dsyrfs") as Syrfs<Float64Array>;
export const f07mhc: typeof nag_dsyrfs = nag_dsyrfs;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex single precision. */
export const nag_csyrfs = /* @__PURE__ */ routine("nag_csyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex double precision. */
export const nag_zsyrfs = /* @__PURE__ */ routine("nag_zsyrfs") as Syrfs<Float64Array>;
export const f07nvc: typeof nag_zsyrfs = nag_zsyrfs;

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
export const nag_ssysvx = /* @__PURE__ */ routine("nag_ssysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dsysvx = /* @__PURE__ */ routine("nag_dsysvx") as Sysvx<Float64Array>;
export const f07mbc: typeof nag_dsysvx = nag_dsysvx;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_csysvx = /* @__PURE__ */ routine("nag_csysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zsysvx = /* @__PURE__ */ routine("nag_zsysvx") as Sysvx<Float64Array>;
export const f07npc: typeof nag_zsysvx = nag_zsysvx;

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
export const nag_chetrf = /* @__PURE__ */ routine("nag_chetrf") as ComplexHetrf<Float32Array>;
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex double precision. */
export const nag_zhetrf = /* @__PURE__ */ routine("nag_zhetrf") as ComplexHetrf<Float64Array>;
export const f07mrc: typeof nag_zhetrf = nag_zhetrf;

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
export const nag_chetrs = /* @__PURE__ */ routine("nag_chetrs") as ComplexHetrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in full storage. Complex double precision. */
export const nag_zhetrs = /* @__PURE__ */ routine("nag_zhetrs") as ComplexHetrs<Float64Array>;
export const f07msc: typeof nag_zhetrs = nag_zhetrs;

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
export const nag_chesv = /* @__PURE__ */ routine("nag_chesv") as ComplexHesv<Float32Array>;
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex double precision. */
export const nag_zhesv = /* @__PURE__ */ routine("nag_zhesv") as ComplexHesv<Float64Array>;
export const f07mnc: typeof nag_zhesv = nag_zhesv;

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
export const nag_chetri = /* @__PURE__ */ routine("nag_chetri") as ComplexHetri<Float32Array>;
/** Inverts a Hermitian A in full storage, given its factors. Complex double precision. */
export const nag_zhetri = /* @__PURE__ */ routine("nag_zhetri") as ComplexHetri<Float64Array>;
export const f07mwc: typeof nag_zhetri = nag_zhetri;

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
export const nag_checon = /* @__PURE__ */ routine("nag_checon") as ComplexHecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex double precision. */
export const nag_zhecon = /* @__PURE__ */ routine("nag_zhecon") as ComplexHecon<Float64Array>;
export const f07muc: typeof nag_zhecon = nag_zhecon;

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
export const nag_cherfs = /* @__PURE__ */ routine("nag_cherfs") as ComplexHerfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex double precision. */
export const nag_zherfs = /* @__PURE__ */ routine("nag_zherfs") as ComplexHerfs<Float64Array>;
export const f07mvc: typeof nag_zherfs = nag_zherfs;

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
export const nag_chesvx = /* @__PURE__ */ routine("nag_chesvx") as ComplexHesvx<Float32Array>;
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zhesvx = /* @__PURE__ */ routine("nag_zhesvx") as ComplexHesvx<Float64Array>;
export const f07mpc: typeof nag_zhesvx = nag_zhesvx;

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
export const nag_ssptrf = /* @__PURE__ */ routine("nag_ssptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real double precision. */
export const nag_dsptrf = /* @__PURE__ */ routine("nag_dsptrf") as Sptrf<Float64Array>;
export const f07pdc: typeof nag_dsptrf = nag_dsptrf;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex single precision. */
export const nag_csptrf = /* @__PURE__ */ routine("nag_csptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex double precision. */
export const nag_zsptrf = /* @__PURE__ */ routine("nag_zsptrf") as Sptrf<Float64Array>;
export const f07qrc: typeof nag_zsptrf = nag_zsptrf;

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
export const nag_ssptrs = /* @__PURE__ */ routine("nag_ssptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Real double precision. */
export const nag_dsptrs = /* @__PURE__ */ routine("nag_dsptrs") as Sptrs<Float64Array>;
export const f07pec: typeof nag_dsptrs = nag_dsptrs;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex single precision. */
export const nag_csptrs = /* @__PURE__ */ routine("nag_csptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex double precision. */
export const nag_zsptrs = /* @__PURE__ */ routine("nag_zsptrs") as Sptrs<Float64Array>;
export const f07qsc: typeof nag_zsptrs = nag_zsptrs;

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
export const nag_sspsv = /* @__PURE__ */ routine("nag_sspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real double precision. */
export const nag_dspsv = /* @__PURE__ */ routine("nag_dspsv") as Spsv<Float64Array>;
export const f07pac: typeof nag_dspsv = nag_dspsv;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex single precision. */
export const nag_cspsv = /* @__PURE__ */ routine("nag_cspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zspsv = /* @__PURE__ */ routine("nag_zspsv") as Spsv<Float64Array>;
export const f07qnc: typeof nag_zspsv = nag_zspsv;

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
export const nag_ssptri = /* @__PURE__ */ routine("nag_ssptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Real double precision. */
export const nag_dsptri = /* @__PURE__ */ routine("nag_dsptri") as Sptri<Float64Array>;
export const f07pjc: typeof nag_dsptri = nag_dsptri;
/** Inverts a symmetric A in packed storage, given its factors. Complex single precision. */
export const nag_csptri = /* @__PURE__ */ routine("nag_csptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex double precision. */
export const nag_zsptri = /* @__PURE__ */ routine("nag_zsptri") as Sptri<Float64Array>;
export const f07qwc: typeof nag_zsptri = nag_zsptri;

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
export const nag_sspcon = /* @__PURE__ */ routine("nag_sspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real double precision. */
export const nag_dspcon = /* @__PURE__ */ routine("nag_dspcon") as Spcon<Float64Array>;
export const f07pgc: typeof nag_dspcon = nag_dspcon;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex single precision. */
export const nag_cspcon = /* @__PURE__ */ routine("nag_cspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex double precision. */
export const nag_zspcon = /* @__PURE__ */ routine("nag_zspcon") as Spcon<Float64Array>;
export const f07quc: typeof nag_zspcon = nag_zspcon;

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
export const nag_ssprfs = /* @__PURE__ */ routine("nag_ssprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real double precision. */
export const nag_dsprfs = /* @__PURE__ */ routine("nag_dsprfs") as Sprfs<Float64Array>;
export const f07phc: typeof nag_dsprfs = nag_dsprfs;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex single precision. */
export const nag_csprfs = /* @__PURE__ */ routine("nag_csprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zsprfs = /* @__PURE__ */ routine("nag_zsprfs") as Sprfs<Float64Array>;
export const f07qvc: typeof nag_zsprfs = nag_zsprfs;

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
export const nag_sspsvx = /* @__PURE__ */ routine("nag_sspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const nag_dspsvx = /* @__PURE__ */ routine("nag_dspsvx") as Spsvx<Float64Array>;
export const f07pbc: typeof nag_dspsvx = nag_dspsvx;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const nag_cspsvx = /* @__PURE__ */ routine("nag_cspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zspsvx = /* @__PURE__ */ routine("nag_zspsvx") as Spsvx<Float64Array>;
export const f07qpc: typeof nag_zspsvx = nag_zspsvx;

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
export const nag_chptrf = /* @__PURE__ */ routine("nag_chptrf") as ComplexHptrf<Float32Array>;
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex double precision. */
export const nag_zhptrf = /* @__PURE__ */ routine("nag_zhptrf") as ComplexHptrf<Float64Array>;
export const f07prc: typeof nag_zhptrf = nag_zhptrf;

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
export const nag_chptrs = /* @__PURE__ */ routine("nag_chptrs") as ComplexHptrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhptrs = /* @__PURE__ */ routine("nag_zhptrs") as ComplexHptrs<Float64Array>;
export const f07psc: typeof nag_zhptrs = nag_zhptrs;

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
export const nag_chpsv = /* @__PURE__ */ routine("nag_chpsv") as ComplexHpsv<Float32Array>;
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex double precision. */
export const nag_zhpsv = /* @__PURE__ */ routine("nag_zhpsv") as ComplexHpsv<Float64Array>;
export const f07pnc: typeof nag_zhpsv = nag_zhpsv;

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
export const nag_chptri = /* @__PURE__ */ routine("nag_chptri") as ComplexHptri<Float32Array>;
/** Inverts a Hermitian A in packed storage, given its factors. Complex double precision. */
export const nag_zhptri = /* @__PURE__ */ routine("nag_zhptri") as ComplexHptri<Float64Array>;
export const f07pwc: typeof nag_zhptri = nag_zhptri;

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
export const nag_chpcon = /* @__PURE__ */ routine("nag_chpcon") as ComplexHpcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const nag_zhpcon = /* @__PURE__ */ routine("nag_zhpcon") as ComplexHpcon<Float64Array>;
export const f07puc: typeof nag_zhpcon = nag_zhpcon;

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
export const nag_chprfs = /* @__PURE__ */ routine("nag_chprfs") as ComplexHprfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex double precision. */
export const nag_zhprfs = /* @__PURE__ */ routine("nag_zhprfs") as ComplexHprfs<Float64Array>;
export const f07pvc: typeof nag_zhprfs = nag_zhprfs;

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
export const nag_chpsvx = /* @__PURE__ */ routine("nag_chpsvx") as ComplexHpsvx<Float32Array>;
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const nag_zhpsvx = /* @__PURE__ */ routine("nag_zhpsvx") as ComplexHpsvx<Float64Array>;
export const f07ppc: typeof nag_zhpsvx = nag_zhpsvx;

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
export const nag_strtrs = /* @__PURE__ */ routine("nag_strtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Real double precision. */
export const nag_dtrtrs = /* @__PURE__ */ routine("nag_dtrtrs") as Trtrs<Float64Array>;
export const f07tec: typeof nag_dtrtrs = nag_dtrtrs;
/** Solves op(A) X = B for a triangular A in full storage. Complex single precision. */
export const nag_ctrtrs = /* @__PURE__ */ routine("nag_ctrtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex double precision. */
export const nag_ztrtrs = /* @__PURE__ */ routine("nag_ztrtrs") as Trtrs<Float64Array>;
export const f07tsc: typeof nag_ztrtrs = nag_ztrtrs;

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
export const nag_strcon = /* @__PURE__ */ routine("nag_strcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Real double precision. */
export const nag_dtrcon = /* @__PURE__ */ routine("nag_dtrcon") as Trcon<Float64Array>;
export const f07tgc: typeof nag_dtrcon = nag_dtrcon;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex single precision. */
export const nag_ctrcon = /* @__PURE__ */ routine("nag_ctrcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex double precision. */
export const nag_ztrcon = /* @__PURE__ */ routine("nag_ztrcon") as Trcon<Float64Array>;
export const f07tuc: typeof nag_ztrcon = nag_ztrcon;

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
export const nag_strrfs = /* @__PURE__ */ routine("nag_strrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real double precision. */
export const nag_dtrrfs = /* @__PURE__ */ routine("nag_dtrrfs") as Trrfs<Float64Array>;
export const f07thc: typeof nag_dtrrfs = nag_dtrrfs;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex single precision. */
export const nag_ctrrfs = /* @__PURE__ */ routine("nag_ctrrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex double precision. */
export const nag_ztrrfs = /* @__PURE__ */ routine("nag_ztrrfs") as Trrfs<Float64Array>;
export const f07tvc: typeof nag_ztrrfs = nag_ztrrfs;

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
export const nag_strtri = /* @__PURE__ */ routine("nag_strtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Real double precision. */
export const nag_dtrtri = /* @__PURE__ */ routine("nag_dtrtri") as Trtri<Float64Array>;
export const f07tjc: typeof nag_dtrtri = nag_dtrtri;
/** Inverts a triangular A in full storage. Complex single precision. */
export const nag_ctrtri = /* @__PURE__ */ routine("nag_ctrtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Complex double precision. */
export const nag_ztrtri = /* @__PURE__ */ routine("nag_ztrtri") as Trtri<Float64Array>;
export const f07twc: typeof nag_ztrtri = nag_ztrtri;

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
export const nag_stptrs = /* @__PURE__ */ routine("nag_stptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Real double precision. */
export const nag_dtptrs = /* @__PURE__ */ routine("nag_dtptrs") as Tptrs<Float64Array>;
export const f07uec: typeof nag_dtptrs = nag_dtptrs;
/** Solves op(A) X = B for a triangular A in packed storage. Complex single precision. */
export const nag_ctptrs = /* @__PURE__ */ routine("nag_ctptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex double precision. */
export const nag_ztptrs = /* @__PURE__ */ routine("nag_ztptrs") as Tptrs<Float64Array>;
export const f07usc: typeof nag_ztptrs = nag_ztptrs;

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
export const nag_stpcon = /* @__PURE__ */ routine("nag_stpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real double precision. */
export const nag_dtpcon = /* @__PURE__ */ routine("nag_dtpcon") as Tpcon<Float64Array>;
export const f07ugc: typeof nag_dtpcon = nag_dtpcon;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex single precision. */
export const nag_ctpcon = /* @__PURE__ */ routine("nag_ctpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex double precision. */
export const nag_ztpcon = /* @__PURE__ */ routine("nag_ztpcon") as Tpcon<Float64Array>;
export const f07uuc: typeof nag_ztpcon = nag_ztpcon;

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
export const nag_stprfs = /* @__PURE__ */ routine("nag_stprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real double precision. */
export const nag_dtprfs = /* @__PURE__ */ routine("nag_dtprfs") as Tprfs<Float64Array>;
export const f07uhc: typeof nag_dtprfs = nag_dtprfs;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex single precision. */
export const nag_ctprfs = /* @__PURE__ */ routine("nag_ctprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex double precision. */
export const nag_ztprfs = /* @__PURE__ */ routine("nag_ztprfs") as Tprfs<Float64Array>;
export const f07uvc: typeof nag_ztprfs = nag_ztprfs;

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
export const nag_stptri = /* @__PURE__ */ routine("nag_stptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Real double precision. */
export const nag_dtptri = /* @__PURE__ */ routine("nag_dtptri") as Tptri<Float64Array>;
export const f07ujc: typeof nag_dtptri = nag_dtptri;
/** Inverts a triangular A in packed storage. Complex single precision. */
export const nag_ctptri = /* @__PURE__ */ routine("nag_ctptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Complex double precision. */
export const nag_ztptri = /* @__PURE__ */ routine("nag_ztptri") as Tptri<Float64Array>;
export const f07uwc: typeof nag_ztptri = nag_ztptri;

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
export const nag_stbtrs = /* @__PURE__ */ routine("nag_stbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Real double precision. */
export const nag_dtbtrs = /* @__PURE__ */ routine("nag_dtbtrs") as Tbtrs<Float64Array>;
export const f07vec: typeof nag_dtbtrs = nag_dtbtrs;
/** Solves op(A) X = B for a triangular A in band storage. Complex single precision. */
export const nag_ctbtrs = /* @__PURE__ */ routine("nag_ctbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex double precision. */
export const nag_ztbtrs = /* @__PURE__ */ routine("nag_ztbtrs") as Tbtrs<Float64Array>;
export const f07vsc: typeof nag_ztbtrs = nag_ztbtrs;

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
export const nag_stbcon = /* @__PURE__ */ routine("nag_stbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Real double precision. */
export const nag_dtbcon = /* @__PURE__ */ routine("nag_dtbcon") as Tbcon<Float64Array>;
export const f07vgc: typeof nag_dtbcon = nag_dtbcon;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex single precision. */
export const nag_ctbcon = /* @__PURE__ */ routine("nag_ctbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex double precision. */
export const nag_ztbcon = /* @__PURE__ */ routine("nag_ztbcon") as Tbcon<Float64Array>;
export const f07vuc: typeof nag_ztbcon = nag_ztbcon;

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
export const nag_stbrfs = /* @__PURE__ */ routine("nag_stbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real double precision. */
export const nag_dtbrfs = /* @__PURE__ */ routine("nag_dtbrfs") as Tbrfs<Float64Array>;
export const f07vhc: typeof nag_dtbrfs = nag_dtbrfs;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex single precision. */
export const nag_ctbrfs = /* @__PURE__ */ routine("nag_ctbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex double precision. */
export const nag_ztbrfs = /* @__PURE__ */ routine("nag_ztbrfs") as Tbrfs<Float64Array>;
export const f07vvc: typeof nag_ztbrfs = nag_ztbrfs;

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
export const nag_stftri = /* @__PURE__ */ routine("nag_stftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Real double precision. */
export const nag_dtftri = /* @__PURE__ */ routine("nag_dtftri") as Tftri<Float64Array>;
export const f07wkc: typeof nag_dtftri = nag_dtftri;
/** Inverts a triangular A in RFP storage. Complex single precision. */
export const nag_ctftri = /* @__PURE__ */ routine("nag_ctftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Complex double precision. */
export const nag_ztftri = /* @__PURE__ */ routine("nag_ztftri") as Tftri<Float64Array>;
export const f07wxc: typeof nag_ztftri = nag_ztftri;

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
export const nag_sgeqrt = /* @__PURE__ */ routine("nag_sgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real double precision. */
export const nag_dgeqrt = /* @__PURE__ */ routine("nag_dgeqrt") as Geqrt<Float64Array>;
export const f08abc: typeof nag_dgeqrt = nag_dgeqrt;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex single precision. */
export const nag_cgeqrt = /* @__PURE__ */ routine("nag_cgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex double precision. */
export const nag_zgeqrt = /* @__PURE__ */ routine("nag_zgeqrt") as Geqrt<Float64Array>;
export const f08apc: typeof nag_zgeqrt = nag_zgeqrt;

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
export const nag_sgemqrt = /* @__PURE__ */ routine("nag_sgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real double precision. */
export const nag_dgemqrt = /* @__PURE__ */ routine("nag_dgemqrt") as Gemqrt<Float64Array>;
export const f08acc: typeof nag_dgemqrt = nag_dgemqrt;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex single precision. */
export const nag_cgemqrt = /* @__PURE__ */ routine("nag_cgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex double precision. */
export const nag_zgemqrt = /* @__PURE__ */ routine("nag_zgemqrt") as Gemqrt<Float64Array>;
export const f08aqc: typeof nag_zgemqrt = nag_zgemqrt;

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
export const nag_stpqrt = /* @__PURE__ */ routine("nag_stpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Real double precision. */
export const nag_dtpqrt = /* @__PURE__ */ routine("nag_dtpqrt") as Tpqrt<Float64Array>;
export const f08bbc: typeof nag_dtpqrt = nag_dtpqrt;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex single precision. */
export const nag_ctpqrt = /* @__PURE__ */ routine("nag_ctpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex double precision. */
export const nag_ztpqrt = /* @__PURE__ */ routine("nag_ztpqrt") as Tpqrt<Float64Array>;
export const f08bpc: typeof nag_ztpqrt = nag_ztpqrt;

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
export const nag_stpmqrt = /* @__PURE__ */ routine("nag_stpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real double precision. */
export const nag_dtpmqrt = /* @__PURE__ */ routine("nag_dtpmqrt") as Tpmqrt<Float64Array>;
export const f08bcc: typeof nag_dtpmqrt = nag_dtpmqrt;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex single precision. */
export const nag_ctpmqrt = /* @__PURE__ */ routine("nag_ctpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex double precision. */
export const nag_ztpmqrt = /* @__PURE__ */ routine("nag_ztpmqrt") as Tpmqrt<Float64Array>;
export const f08bqc: typeof nag_ztpmqrt = nag_ztpmqrt;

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
export const nag_sgeqrf = /* @__PURE__ */ routine("nag_sgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Real double precision. */
export const nag_dgeqrf = /* @__PURE__ */ routine("nag_dgeqrf") as Geqrf<Float64Array>;
export const f08aec: typeof nag_dgeqrf = nag_dgeqrf;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex single precision. */
export const nag_cgeqrf = /* @__PURE__ */ routine("nag_cgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex double precision. */
export const nag_zgeqrf = /* @__PURE__ */ routine("nag_zgeqrf") as Geqrf<Float64Array>;
export const f08asc: typeof nag_zgeqrf = nag_zgeqrf;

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
export const nag_sorgqr = /* @__PURE__ */ routine("nag_sorgqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Real double precision. */
export const nag_dorgqr = /* @__PURE__ */ routine("nag_dorgqr") as Orgqr<Float64Array>;
export const f08afc: typeof nag_dorgqr = nag_dorgqr;
/** Forms the leading columns of the Q from `geqrf`. Complex single precision. */
export const nag_cungqr = /* @__PURE__ */ routine("nag_cungqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex double precision. */
export const nag_zungqr = /* @__PURE__ */ routine("nag_zungqr") as Orgqr<Float64Array>;
export const f08atc: typeof nag_zungqr = nag_zungqr;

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
export const nag_sormqr = /* @__PURE__ */ routine("nag_sormqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real double precision. */
export const nag_dormqr = /* @__PURE__ */ routine("nag_dormqr") as Ormqr<Float64Array>;
export const f08agc: typeof nag_dormqr = nag_dormqr;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex single precision. */
export const nag_cunmqr = /* @__PURE__ */ routine("nag_cunmqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex double precision. */
export const nag_zunmqr = /* @__PURE__ */ routine("nag_zunmqr") as Ormqr<Float64Array>;
export const f08auc: typeof nag_zunmqr = nag_zunmqr;

interface Gelqf<Data> {
  /**
   * Factorizes A = L Q, keeping Q as single reflectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit L, and the reflectors in the rest of its leading rows.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Factorizes A = L Q, keeping Q as single reflectors. Real single precision. */
export const nag_sgelqf = /* @__PURE__ */ routine("nag_sgelqf") as Gelqf<Float32Array>;
/** Factorizes A = L Q, keeping Q as single reflectors. Real double precision. */
export const nag_dgelqf = /* @__PURE__ */ routine("nag_dgelqf") as Gelqf<Float64Array>;
export const f08ahc: typeof nag_dgelqf = nag_dgelqf;
/** Factorizes A = L Q, keeping Q as single reflectors. Complex single precision. */
export const nag_cgelqf = /* @__PURE__ */ routine("nag_cgelqf") as Gelqf<Float32Array>;
/** Factorizes A = L Q, keeping Q as single reflectors. Complex double precision. */
export const nag_zgelqf = /* @__PURE__ */ routine("nag_zgelqf") as Gelqf<Float64Array>;
export const f08avc: typeof nag_zgelqf = nag_zgelqf;

interface Orglq<Data> {
  /**
   * Forms the leading rows of the Q from `gelqf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows to form.
   * @param n The order of Q.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the rows of Q on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, k: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the leading rows of the Q from `gelqf`. Real single precision. */
export const nag_sorglq = /* @__PURE__ */ routine("nag_sorglq") as Orglq<Float32Array>;
/** Forms the leading rows of the Q from `gelqf`. Real double precision. */
export const nag_dorglq = /* @__PURE__ */ routine("nag_dorglq") as Orglq<Float64Array>;
export const f08ajc: typeof nag_dorglq = nag_dorglq;
/** Forms the leading rows of the Q from `gelqf`. Complex single precision. */
export const nag_cunglq = /* @__PURE__ */ routine("nag_cunglq") as Orglq<Float32Array>;
/** Forms the leading rows of the Q from `gelqf`. Complex double precision. */
export const nag_zunglq = /* @__PURE__ */ routine("nag_zunglq") as Orglq<Float64Array>;
export const f08awc: typeof nag_zunglq = nag_zunglq;

interface Ormlq<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `gelqf`.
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
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Real single precision. */
export const nag_sormlq = /* @__PURE__ */ routine("nag_sormlq") as Ormlq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Real double precision. */
export const nag_dormlq = /* @__PURE__ */ routine("nag_dormlq") as Ormlq<Float64Array>;
export const f08akc: typeof nag_dormlq = nag_dormlq;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Complex single precision. */
export const nag_cunmlq = /* @__PURE__ */ routine("nag_cunmlq") as Ormlq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Complex double precision. */
export const nag_zunmlq = /* @__PURE__ */ routine("nag_zunmlq") as Ormlq<Float64Array>;
export const f08axc: typeof nag_zunmlq = nag_zunmlq;

interface Geqlf<Data> {
  /**
   * Factorizes A = Q L, keeping Q as single reflectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit L, and the reflectors in the rest of its last columns.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Factorizes A = Q L, keeping Q as single reflectors. Real single precision. */
export const nag_sgeqlf = /* @__PURE__ */ routine("nag_sgeqlf") as Geqlf<Float32Array>;
/** Factorizes A = Q L, keeping Q as single reflectors. Real double precision. */
export const nag_dgeqlf = /* @__PURE__ */ routine("nag_dgeqlf") as Geqlf<Float64Array>;
export const f08cec: typeof nag_dgeqlf = nag_dgeqlf;
/** Factorizes A = Q L, keeping Q as single reflectors. Complex single precision. */
export const nag_cgeqlf = /* @__PURE__ */ routine("nag_cgeqlf") as Geqlf<Float32Array>;
/** Factorizes A = Q L, keeping Q as single reflectors. Complex double precision. */
export const nag_zgeqlf = /* @__PURE__ */ routine("nag_zgeqlf") as Geqlf<Float64Array>;
export const f08csc: typeof nag_zgeqlf = nag_zgeqlf;

interface Orgql<Data> {
  /**
   * Forms the last columns of the Q from `geqlf`.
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
/** Forms the last columns of the Q from `geqlf`. Real single precision. */
export const nag_sorgql = /* @__PURE__ */ routine("nag_sorgql") as Orgql<Float32Array>;
/** Forms the last columns of the Q from `geqlf`. Real double precision. */
export const nag_dorgql = /* @__PURE__ */ routine("nag_dorgql") as Orgql<Float64Array>;
export const f08cfc: typeof nag_dorgql = nag_dorgql;
/** Forms the last columns of the Q from `geqlf`. Complex single precision. */
export const nag_cungql = /* @__PURE__ */ routine("nag_cungql") as Orgql<Float32Array>;
/** Forms the last columns of the Q from `geqlf`. Complex double precision. */
export const nag_zungql = /* @__PURE__ */ routine("nag_zungql") as Orgql<Float64Array>;
export const f08ctc: typeof nag_zungql = nag_zungql;

interface Ormql<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqlf`.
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
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Real single precision. */
export const nag_sormql = /* @__PURE__ */ routine("nag_sormql") as Ormql<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Real double precision. */
export const nag_dormql = /* @__PURE__ */ routine("nag_dormql") as Ormql<Float64Array>;
export const f08cgc: typeof nag_dormql = nag_dormql;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Complex single precision. */
export const nag_cunmql = /* @__PURE__ */ routine("nag_cunmql") as Ormql<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Complex double precision. */
export const nag_zunmql = /* @__PURE__ */ routine("nag_zunmql") as Ormql<Float64Array>;
export const f08cuc: typeof nag_zunmql = nag_zunmql;

interface Gerqf<Data> {
  /**
   * Factorizes A = R Q, keeping Q as single reflectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, and the reflectors in the rest of its last rows.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Factorizes A = R Q, keeping Q as single reflectors. Real single precision. */
export const nag_sgerqf = /* @__PURE__ */ routine("nag_sgerqf") as Gerqf<Float32Array>;
/** Factorizes A = R Q, keeping Q as single reflectors. Real double precision. */
export const nag_dgerqf = /* @__PURE__ */ routine("nag_dgerqf") as Gerqf<Float64Array>;
export const f08chc: typeof nag_dgerqf = nag_dgerqf;
/** Factorizes A = R Q, keeping Q as single reflectors. Complex single precision. */
export const nag_cgerqf = /* @__PURE__ */ routine("nag_cgerqf") as Gerqf<Float32Array>;
/** Factorizes A = R Q, keeping Q as single reflectors. Complex double precision. */
export const nag_zgerqf = /* @__PURE__ */ routine("nag_zgerqf") as Gerqf<Float64Array>;
export const f08cvc: typeof nag_zgerqf = nag_zgerqf;

interface Orgrq<Data> {
  /**
   * Forms the last rows of the Q from `gerqf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows to form.
   * @param n The order of Q.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the rows of Q on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, k: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the last rows of the Q from `gerqf`. Real single precision. */
export const nag_sorgrq = /* @__PURE__ */ routine("nag_sorgrq") as Orgrq<Float32Array>;
/** Forms the last rows of the Q from `gerqf`. Real double precision. */
export const nag_dorgrq = /* @__PURE__ */ routine("nag_dorgrq") as Orgrq<Float64Array>;
export const f08cjc: typeof nag_dorgrq = nag_dorgrq;
/** Forms the last rows of the Q from `gerqf`. Complex single precision. */
export const nag_cungrq = /* @__PURE__ */ routine("nag_cungrq") as Orgrq<Float32Array>;
/** Forms the last rows of the Q from `gerqf`. Complex double precision. */
export const nag_zungrq = /* @__PURE__ */ routine("nag_zungrq") as Orgrq<Float64Array>;
export const f08cwc: typeof nag_zungrq = nag_zungrq;

interface Ormrq<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `gerqf`.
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
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Real single precision. */
export const nag_sormrq = /* @__PURE__ */ routine("nag_sormrq") as Ormrq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Real double precision. */
export const nag_dormrq = /* @__PURE__ */ routine("nag_dormrq") as Ormrq<Float64Array>;
export const f08ckc: typeof nag_dormrq = nag_dormrq;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Complex single precision. */
export const nag_cunmrq = /* @__PURE__ */ routine("nag_cunmrq") as Ormrq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Complex double precision. */
export const nag_zunmrq = /* @__PURE__ */ routine("nag_zunmrq") as Ormrq<Float64Array>;
export const f08cxc: typeof nag_zunmrq = nag_zunmrq;

interface Geqp3<Data> {
  /**
   * Factorizes A P = Q R, taking the column with the largest remainder at each step.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param pda The stride between rows or columns of `a`.
   * @param jpvt On entry, not zero for each column that is to come first. On exit, A's column in each place, from 1.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, jpvt: Int32Array, tau: Data): NagResult;
}
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Real single precision. */
export const nag_sgeqp3 = /* @__PURE__ */ routine("nag_sgeqp3") as Geqp3<Float32Array>;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Real double precision. */
export const nag_dgeqp3 = /* @__PURE__ */ routine("nag_dgeqp3") as Geqp3<Float64Array>;
export const f08bfc: typeof nag_dgeqp3 = nag_dgeqp3;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Complex single precision. */
export const nag_cgeqp3 = /* @__PURE__ */ routine("nag_cgeqp3") as Geqp3<Float32Array>;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Complex double precision. */
export const nag_zgeqp3 = /* @__PURE__ */ routine("nag_zgeqp3") as Geqp3<Float64Array>;
export const f08btc: typeof nag_zgeqp3 = nag_zgeqp3;

interface Tzrzf<Data> {
  /**
   * Factorizes an upper trapezoid as A = (R 0) Z.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors to its right.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Factorizes an upper trapezoid as A = (R 0) Z. Real single precision. */
export const nag_stzrzf = /* @__PURE__ */ routine("nag_stzrzf") as Tzrzf<Float32Array>;
/** Factorizes an upper trapezoid as A = (R 0) Z. Real double precision. */
export const nag_dtzrzf = /* @__PURE__ */ routine("nag_dtzrzf") as Tzrzf<Float64Array>;
export const f08bhc: typeof nag_dtzrzf = nag_dtzrzf;
/** Factorizes an upper trapezoid as A = (R 0) Z. Complex single precision. */
export const nag_ctzrzf = /* @__PURE__ */ routine("nag_ctzrzf") as Tzrzf<Float32Array>;
/** Factorizes an upper trapezoid as A = (R 0) Z. Complex double precision. */
export const nag_ztzrzf = /* @__PURE__ */ routine("nag_ztzrzf") as Tzrzf<Float64Array>;
export const f08bvc: typeof nag_ztzrzf = nag_ztzrzf;

interface Ormrz<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param l How many of the last columns of `a` hold them.
   * @param a As `tzrzf` left it.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, k: number, l: number, a: Data, pda: number, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Real single precision. */
export const nag_sormrz = /* @__PURE__ */ routine("nag_sormrz") as Ormrz<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Real double precision. */
export const nag_dormrz = /* @__PURE__ */ routine("nag_dormrz") as Ormrz<Float64Array>;
export const f08bkc: typeof nag_dormrz = nag_dormrz;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Complex single precision. */
export const nag_cunmrz = /* @__PURE__ */ routine("nag_cunmrz") as Ormrz<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Complex double precision. */
export const nag_zunmrz = /* @__PURE__ */ routine("nag_zunmrz") as Ormrz<Float64Array>;
export const f08bxc: typeof nag_zunmrz = nag_zunmrz;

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
export const nag_sgels = /* @__PURE__ */ routine("nag_sgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real double precision. */
export const nag_dgels = /* @__PURE__ */ routine("nag_dgels") as Gels<Float64Array>;
export const f08aac: typeof nag_dgels = nag_dgels;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex single precision. */
export const nag_cgels = /* @__PURE__ */ routine("nag_cgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex double precision. */
export const nag_zgels = /* @__PURE__ */ routine("nag_zgels") as Gels<Float64Array>;
export const f08anc: typeof nag_zgels = nag_zgels;

interface Gelsy<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank, by pivoted QR.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param jpvt On entry, not zero for each column that is to come first. On exit, A's column in each place, from 1.
   * @param rcond The least reciprocal condition number of the leading triangle of R that is kept.
   */
  (order: Nag_OrderType, m: number, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, jpvt: Int32Array, rcond: number): NagResult & { /** The order of that triangle. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Real single precision. */
export const nag_sgelsy = /* @__PURE__ */ routine("nag_sgelsy") as Gelsy<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Real double precision. */
export const nag_dgelsy = /* @__PURE__ */ routine("nag_dgelsy") as Gelsy<Float64Array>;
export const f08bac: typeof nag_dgelsy = nag_dgelsy;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Complex single precision. */
export const nag_cgelsy = /* @__PURE__ */ routine("nag_cgelsy") as Gelsy<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Complex double precision. */
export const nag_zgelsy = /* @__PURE__ */ routine("nag_zgelsy") as Gelsy<Float64Array>;
export const f08bnc: typeof nag_zgelsy = nag_zgelsy;

interface Gelss<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param s Receives the singular values, in descending order.
   * @param rcond Singular values up to this share of the largest count as zero. If it is negative, the machine precision is used.
   */
  (order: Nag_OrderType, m: number, n: number, nrhs: number, a: Data, pda: number, b: Data, pdb: number, s: Data, rcond: number): NagResult & { /** The number of singular values that were kept. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Real single precision. */
export const nag_sgelss = /* @__PURE__ */ routine("nag_sgelss") as Gelss<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Real double precision. */
export const nag_dgelss = /* @__PURE__ */ routine("nag_dgelss") as Gelss<Float64Array>;
export const f08kac: typeof nag_dgelss = nag_dgelss;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Complex single precision. */
export const nag_cgelss = /* @__PURE__ */ routine("nag_cgelss") as Gelss<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Complex double precision. */
export const nag_zgelss = /* @__PURE__ */ routine("nag_zgelss") as Gelss<Float64Array>;
export const f08knc: typeof nag_zgelss = nag_zgelss;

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
export const nag_sgelsd = /* @__PURE__ */ routine("nag_sgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Real double precision. */
export const nag_dgelsd = /* @__PURE__ */ routine("nag_dgelsd") as Gelsd<Float64Array>;
export const f08kcc: typeof nag_dgelsd = nag_dgelsd;
/** Finds the least squares solution of least norm, for an A of any rank. Complex single precision. */
export const nag_cgelsd = /* @__PURE__ */ routine("nag_cgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex double precision. */
export const nag_zgelsd = /* @__PURE__ */ routine("nag_zgelsd") as Gelsd<Float64Array>;
export const f08kqc: typeof nag_zgelsd = nag_zgelsd;

interface Gglse<Data> {
  /**
   * Finds the x with B x = d that makes the norm of c - A x least.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param p The number of rows of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten by its factors.
   * @param pdb The stride between rows or columns of `b`.
   * @param c c on entry. On exit its elements after the first n - p have the residual's norm.
   * @param d The vector d. It is overwritten.
   * @param x Receives the solution.
   */
  (order: Nag_OrderType, m: number, n: number, p: number, a: Data, pda: number, b: Data, pdb: number, c: Data, d: Data, x: Data): NagResult;
}
/** Finds the x with B x = d that makes the norm of c - A x least. Real single precision. */
export const nag_sgglse = /* @__PURE__ */ routine("nag_sgglse") as Gglse<Float32Array>;
/** Finds the x with B x = d that makes the norm of c - A x least. Real double precision. */
export const nag_dgglse = /* @__PURE__ */ routine("nag_dgglse") as Gglse<Float64Array>;
export const f08zac: typeof nag_dgglse = nag_dgglse;
/** Finds the x with B x = d that makes the norm of c - A x least. Complex single precision. */
export const nag_cgglse = /* @__PURE__ */ routine("nag_cgglse") as Gglse<Float32Array>;
/** Finds the x with B x = d that makes the norm of c - A x least. Complex double precision. */
export const nag_zgglse = /* @__PURE__ */ routine("nag_zgglse") as Gglse<Float64Array>;
export const f08znc: typeof nag_zgglse = nag_zgglse;

interface Ggglm<Data> {
  /**
   * Finds the x and y with d = A x + B y for which the norm of y is least.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A and B.
   * @param n The number of columns of A.
   * @param p The number of columns of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten by its factors.
   * @param pdb The stride between rows or columns of `b`.
   * @param d The vector d. It is overwritten.
   * @param x Receives x.
   * @param y Receives y.
   */
  (order: Nag_OrderType, m: number, n: number, p: number, a: Data, pda: number, b: Data, pdb: number, d: Data, x: Data, y: Data): NagResult;
}
/** Finds the x and y with d = A x + B y for which the norm of y is least. Real single precision. */
export const nag_sggglm = /* @__PURE__ */ routine("nag_sggglm") as Ggglm<Float32Array>;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Real double precision. */
export const nag_dggglm = /* @__PURE__ */ routine("nag_dggglm") as Ggglm<Float64Array>;
export const f08zbc: typeof nag_dggglm = nag_dggglm;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Complex single precision. */
export const nag_cggglm = /* @__PURE__ */ routine("nag_cggglm") as Ggglm<Float32Array>;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Complex double precision. */
export const nag_zggglm = /* @__PURE__ */ routine("nag_zggglm") as Ggglm<Float64Array>;
export const f08zpc: typeof nag_zggglm = nag_zggglm;

interface Ggqrf<Data> {
  /**
   * Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The number of rows of both.
   * @param m The number of columns of A.
   * @param p The number of columns of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param pda The stride between rows or columns of `a`.
   * @param taua The reflectors' scalar factors.
   * @param b The matrix B. It is overwritten by its factors.
   * @param pdb The stride between rows or columns of `b`.
   * @param taub The reflectors' scalar factors.
   */
  (order: Nag_OrderType, n: number, m: number, p: number, a: Data, pda: number, taua: Data, b: Data, pdb: number, taub: Data): NagResult;
}
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Real single precision. */
export const nag_sggqrf = /* @__PURE__ */ routine("nag_sggqrf") as Ggqrf<Float32Array>;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Real double precision. */
export const nag_dggqrf = /* @__PURE__ */ routine("nag_dggqrf") as Ggqrf<Float64Array>;
export const f08zec: typeof nag_dggqrf = nag_dggqrf;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Complex single precision. */
export const nag_cggqrf = /* @__PURE__ */ routine("nag_cggqrf") as Ggqrf<Float32Array>;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Complex double precision. */
export const nag_zggqrf = /* @__PURE__ */ routine("nag_zggqrf") as Ggqrf<Float64Array>;
export const f08zsc: typeof nag_zggqrf = nag_zggqrf;

interface Ggrqf<Data> {
  /**
   * Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param p The number of rows of B.
   * @param n The number of columns of both.
   * @param a The matrix A. It is overwritten by its factors.
   * @param pda The stride between rows or columns of `a`.
   * @param taua The reflectors' scalar factors.
   * @param b The matrix B. It is overwritten by its factors.
   * @param pdb The stride between rows or columns of `b`.
   * @param taub The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, p: number, n: number, a: Data, pda: number, taua: Data, b: Data, pdb: number, taub: Data): NagResult;
}
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Real single precision. */
export const nag_sggrqf = /* @__PURE__ */ routine("nag_sggrqf") as Ggrqf<Float32Array>;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Real double precision. */
export const nag_dggrqf = /* @__PURE__ */ routine("nag_dggrqf") as Ggrqf<Float64Array>;
export const f08zfc: typeof nag_dggrqf = nag_dggrqf;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Complex single precision. */
export const nag_cggrqf = /* @__PURE__ */ routine("nag_cggrqf") as Ggrqf<Float32Array>;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Complex double precision. */
export const nag_zggrqf = /* @__PURE__ */ routine("nag_zggrqf") as Ggrqf<Float64Array>;
export const f08ztc: typeof nag_zggrqf = nag_zggrqf;

interface Syev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in full storage.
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
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const nag_ssyev = /* @__PURE__ */ routine("nag_ssyev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const nag_dsyev = /* @__PURE__ */ routine("nag_dsyev") as Syev<Float64Array>;
export const f08fac: typeof nag_dsyev = nag_dsyev;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const nag_cheev = /* @__PURE__ */ routine("nag_cheev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const nag_zheev = /* @__PURE__ */ routine("nag_zheev") as Syev<Float64Array>;
export const f08fnc: typeof nag_zheev = nag_zheev;

interface Syevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in full storage.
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
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const nag_ssyevd = /* @__PURE__ */ routine("nag_ssyevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const nag_dsyevd = /* @__PURE__ */ routine("nag_dsyevd") as Syevd<Float64Array>;
export const f08fcc: typeof nag_dsyevd = nag_dsyevd;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const nag_cheevd = /* @__PURE__ */ routine("nag_cheevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const nag_zheevd = /* @__PURE__ */ routine("nag_zheevd") as Syevd<Float64Array>;
export const f08fqc: typeof nag_zheevd = nag_zheevd;

interface Syevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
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
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, a: Data, pda: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const nag_ssyevx = /* @__PURE__ */ routine("nag_ssyevx") as Syevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const nag_dsyevx = /* @__PURE__ */ routine("nag_dsyevx") as Syevx<Float64Array>;
export const f08fbc: typeof nag_dsyevx = nag_dsyevx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const nag_cheevx = /* @__PURE__ */ routine("nag_cheevx") as Syevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const nag_zheevx = /* @__PURE__ */ routine("nag_zheevx") as Syevx<Float64Array>;
export const f08fpc: typeof nag_zheevx = nag_zheevx;

interface Syevr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero, if all are asked for.
   */
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, a: Data, pda: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, isuppz: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const nag_ssyevr = /* @__PURE__ */ routine("nag_ssyevr") as Syevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const nag_dsyevr = /* @__PURE__ */ routine("nag_dsyevr") as Syevr<Float64Array>;
export const f08fdc: typeof nag_dsyevr = nag_dsyevr;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const nag_cheevr = /* @__PURE__ */ routine("nag_cheevr") as Syevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const nag_zheevr = /* @__PURE__ */ routine("nag_zheevr") as Syevr<Float64Array>;
export const f08frc: typeof nag_zheevr = nag_zheevr;

interface Sygv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (order: Nag_OrderType, itype: number, job: Nag_JobType, uplo: Nag_UploType, n: number, a: Data, pda: number, b: Data, pdb: number, w: Data): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const nag_ssygv = /* @__PURE__ */ routine("nag_ssygv") as Sygv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const nag_dsygv = /* @__PURE__ */ routine("nag_dsygv") as Sygv<Float64Array>;
export const f08sac: typeof nag_dsygv = nag_dsygv;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const nag_chegv = /* @__PURE__ */ routine("nag_chegv") as Sygv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const nag_zhegv = /* @__PURE__ */ routine("nag_zhegv") as Sygv<Float64Array>;
export const f08snc: typeof nag_zhegv = nag_zhegv;

interface Sygvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (order: Nag_OrderType, itype: number, job: Nag_JobType, uplo: Nag_UploType, n: number, a: Data, pda: number, b: Data, pdb: number, w: Data): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const nag_ssygvd = /* @__PURE__ */ routine("nag_ssygvd") as Sygvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const nag_dsygvd = /* @__PURE__ */ routine("nag_dsygvd") as Sygvd<Float64Array>;
export const f08scc: typeof nag_dsygvd = nag_dsygvd;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const nag_chegvd = /* @__PURE__ */ routine("nag_chegvd") as Sygvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const nag_zhegvd = /* @__PURE__ */ routine("nag_zhegvd") as Sygvd<Float64Array>;
export const f08sqc: typeof nag_zhegvd = nag_zhegvd;

interface Sygvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param pdb The stride between rows or columns of `b`.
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
  (order: Nag_OrderType, itype: number, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, a: Data, pda: number, b: Data, pdb: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const nag_ssygvx = /* @__PURE__ */ routine("nag_ssygvx") as Sygvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const nag_dsygvx = /* @__PURE__ */ routine("nag_dsygvx") as Sygvx<Float64Array>;
export const f08sbc: typeof nag_dsygvx = nag_dsygvx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const nag_chegvx = /* @__PURE__ */ routine("nag_chegvx") as Sygvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const nag_zhegvx = /* @__PURE__ */ routine("nag_zhegvx") as Sygvx<Float64Array>;
export const f08spc: typeof nag_zhegvx = nag_zhegvx;

interface Spev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage.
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
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const nag_sspev = /* @__PURE__ */ routine("nag_sspev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const nag_dspev = /* @__PURE__ */ routine("nag_dspev") as Spev<Float64Array>;
export const f08gac: typeof nag_dspev = nag_dspev;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const nag_chpev = /* @__PURE__ */ routine("nag_chpev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const nag_zhpev = /* @__PURE__ */ routine("nag_zhpev") as Spev<Float64Array>;
export const f08gnc: typeof nag_zhpev = nag_zhpev;

interface Spevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage.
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
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const nag_sspevd = /* @__PURE__ */ routine("nag_sspevd") as Spevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const nag_dspevd = /* @__PURE__ */ routine("nag_dspevd") as Spevd<Float64Array>;
export const f08gcc: typeof nag_dspevd = nag_dspevd;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const nag_chpevd = /* @__PURE__ */ routine("nag_chpevd") as Spevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const nag_zhpevd = /* @__PURE__ */ routine("nag_zhpevd") as Spevd<Float64Array>;
export const f08gqc: typeof nag_zhpevd = nag_zhpevd;

interface Spevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage.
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
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const nag_sspevx = /* @__PURE__ */ routine("nag_sspevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const nag_dspevx = /* @__PURE__ */ routine("nag_dspevx") as Spevx<Float64Array>;
export const f08gbc: typeof nag_dspevx = nag_dspevx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const nag_chpevx = /* @__PURE__ */ routine("nag_chpevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const nag_zhpevx = /* @__PURE__ */ routine("nag_zhpevx") as Spevx<Float64Array>;
export const f08gpc: typeof nag_zhpevx = nag_zhpevx;

interface Spgv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param bp B on entry, and its Cholesky factor on exit.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, itype: number, job: Nag_JobType, uplo: Nag_UploType, n: number, ap: Data, bp: Data, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const nag_sspgv = /* @__PURE__ */ routine("nag_sspgv") as Spgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const nag_dspgv = /* @__PURE__ */ routine("nag_dspgv") as Spgv<Float64Array>;
export const f08tac: typeof nag_dspgv = nag_dspgv;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const nag_chpgv = /* @__PURE__ */ routine("nag_chpgv") as Spgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const nag_zhpgv = /* @__PURE__ */ routine("nag_zhpgv") as Spgv<Float64Array>;
export const f08tnc: typeof nag_zhpgv = nag_zhpgv;

interface Spgvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param bp B on entry, and its Cholesky factor on exit.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, itype: number, job: Nag_JobType, uplo: Nag_UploType, n: number, ap: Data, bp: Data, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const nag_sspgvd = /* @__PURE__ */ routine("nag_sspgvd") as Spgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const nag_dspgvd = /* @__PURE__ */ routine("nag_dspgvd") as Spgvd<Float64Array>;
export const f08tcc: typeof nag_dspgvd = nag_dspgvd;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const nag_chpgvd = /* @__PURE__ */ routine("nag_chpgvd") as Spgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const nag_zhpgvd = /* @__PURE__ */ routine("nag_zhpgvd") as Spgvd<Float64Array>;
export const f08tqc: typeof nag_zhpgvd = nag_zhpgvd;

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
export const nag_sspgvx = /* @__PURE__ */ routine("nag_sspgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const nag_dspgvx = /* @__PURE__ */ routine("nag_dspgvx") as Spgvx<Float64Array>;
export const f08tbc: typeof nag_dspgvx = nag_dspgvx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const nag_chpgvx = /* @__PURE__ */ routine("nag_chpgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const nag_zhpgvx = /* @__PURE__ */ routine("nag_zhpgvx") as Spgvx<Float64Array>;
export const f08tpc: typeof nag_zhpgvx = nag_zhpgvx;

interface Sbev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const nag_ssbev = /* @__PURE__ */ routine("nag_ssbev") as Sbev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const nag_dsbev = /* @__PURE__ */ routine("nag_dsbev") as Sbev<Float64Array>;
export const f08hac: typeof nag_dsbev = nag_dsbev;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const nag_chbev = /* @__PURE__ */ routine("nag_chbev") as Sbev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const nag_zhbev = /* @__PURE__ */ routine("nag_zhbev") as Sbev<Float64Array>;
export const f08hnc: typeof nag_zhbev = nag_zhbev;

interface Sbevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const nag_ssbevd = /* @__PURE__ */ routine("nag_ssbevd") as Sbevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const nag_dsbevd = /* @__PURE__ */ routine("nag_dsbevd") as Sbevd<Float64Array>;
export const f08hcc: typeof nag_dsbevd = nag_dsbevd;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const nag_chbevd = /* @__PURE__ */ routine("nag_chbevd") as Sbevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const nag_zhbevd = /* @__PURE__ */ routine("nag_zhbevd") as Sbevd<Float64Array>;
export const f08hqc: typeof nag_zhbevd = nag_zhbevd;

interface Sbevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param q Receives the Q for which Q^H A Q is tridiagonal.
   * @param pdq The stride between rows or columns of `q`.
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
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, q: Data, pdq: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const nag_ssbevx = /* @__PURE__ */ routine("nag_ssbevx") as Sbevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const nag_dsbevx = /* @__PURE__ */ routine("nag_dsbevx") as Sbevx<Float64Array>;
export const f08hbc: typeof nag_dsbevx = nag_dsbevx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const nag_chbevx = /* @__PURE__ */ routine("nag_chbevx") as Sbevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const nag_zhbevx = /* @__PURE__ */ routine("nag_zhbevx") as Sbevx<Float64Array>;
export const f08hpc: typeof nag_zhbevx = nag_zhbevx;

interface Sbgv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param pdbb The stride between rows or columns of `bb`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, ka: number, kb: number, ab: Data, pdab: number, bb: Data, pdbb: number, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const nag_ssbgv = /* @__PURE__ */ routine("nag_ssbgv") as Sbgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const nag_dsbgv = /* @__PURE__ */ routine("nag_dsbgv") as Sbgv<Float64Array>;
export const f08uac: typeof nag_dsbgv = nag_dsbgv;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const nag_chbgv = /* @__PURE__ */ routine("nag_chbgv") as Sbgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const nag_zhbgv = /* @__PURE__ */ routine("nag_zhbgv") as Sbgv<Float64Array>;
export const f08unc: typeof nag_zhbgv = nag_zhbgv;

interface Sbgvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param pdbb The stride between rows or columns of `bb`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, uplo: Nag_UploType, n: number, ka: number, kb: number, ab: Data, pdab: number, bb: Data, pdbb: number, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const nag_ssbgvd = /* @__PURE__ */ routine("nag_ssbgvd") as Sbgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const nag_dsbgvd = /* @__PURE__ */ routine("nag_dsbgvd") as Sbgvd<Float64Array>;
export const f08ucc: typeof nag_dsbgvd = nag_dsbgvd;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const nag_chbgvd = /* @__PURE__ */ routine("nag_chbgvd") as Sbgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const nag_zhbgvd = /* @__PURE__ */ routine("nag_zhbgvd") as Sbgvd<Float64Array>;
export const f08uqc: typeof nag_zhbgvd = nag_zhbgvd;

interface Sbgvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param pdab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param pdbb The stride between rows or columns of `bb`.
   * @param q Receives the Q for which Q^H A Q is tridiagonal.
   * @param pdq The stride between rows or columns of `q`.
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
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, uplo: Nag_UploType, n: number, ka: number, kb: number, ab: Data, pdab: number, bb: Data, pdbb: number, q: Data, pdq: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const nag_ssbgvx = /* @__PURE__ */ routine("nag_ssbgvx") as Sbgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const nag_dsbgvx = /* @__PURE__ */ routine("nag_dsbgvx") as Sbgvx<Float64Array>;
export const f08ubc: typeof nag_dsbgvx = nag_dsbgvx;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const nag_chbgvx = /* @__PURE__ */ routine("nag_chbgvx") as Sbgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const nag_zhbgvx = /* @__PURE__ */ routine("nag_zhbgvx") as Sbgvx<Float64Array>;
export const f08upc: typeof nag_zhbgvx = nag_zhbgvx;

interface Sytrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit T, and the reflectors of Q.
   * @param pda The stride between rows or columns of `a`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, d: Data, e: Data, tau: Data): NagResult;
}
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Real single precision. */
export const nag_ssytrd = /* @__PURE__ */ routine("nag_ssytrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Real double precision. */
export const nag_dsytrd = /* @__PURE__ */ routine("nag_dsytrd") as Sytrd<Float64Array>;
export const f08fec: typeof nag_dsytrd = nag_dsytrd;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const nag_chetrd = /* @__PURE__ */ routine("nag_chetrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const nag_zhetrd = /* @__PURE__ */ routine("nag_zhetrd") as Sytrd<Float64Array>;
export const f08fsc: typeof nag_zhetrd = nag_zhetrd;

interface Orgtr<Data> {
  /**
   * Forms the Q from `sytrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The reflectors on entry, and Q on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the Q from `sytrd`. Real single precision. */
export const nag_sorgtr = /* @__PURE__ */ routine("nag_sorgtr") as Orgtr<Float32Array>;
/** Forms the Q from `sytrd`. Real double precision. */
export const nag_dorgtr = /* @__PURE__ */ routine("nag_dorgtr") as Orgtr<Float64Array>;
export const f08ffc: typeof nag_dorgtr = nag_dorgtr;
/** Forms the Q from `sytrd`. Complex single precision. */
export const nag_cungtr = /* @__PURE__ */ routine("nag_cungtr") as Orgtr<Float32Array>;
/** Forms the Q from `sytrd`. Complex double precision. */
export const nag_zungtr = /* @__PURE__ */ routine("nag_zungtr") as Orgtr<Float64Array>;
export const f08ftc: typeof nag_zungtr = nag_zungtr;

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
export const nag_sormtr = /* @__PURE__ */ routine("nag_sormtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real double precision. */
export const nag_dormtr = /* @__PURE__ */ routine("nag_dormtr") as Ormtr<Float64Array>;
export const f08fgc: typeof nag_dormtr = nag_dormtr;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex single precision. */
export const nag_cunmtr = /* @__PURE__ */ routine("nag_cunmtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex double precision. */
export const nag_zunmtr = /* @__PURE__ */ routine("nag_zunmtr") as Ormtr<Float64Array>;
export const f08fuc: typeof nag_zunmtr = nag_zunmtr;

interface Sptrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry. On exit T, and the reflectors of Q.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, d: Data, e: Data, tau: Data): NagResult;
}
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Real single precision. */
export const nag_ssptrd = /* @__PURE__ */ routine("nag_ssptrd") as Sptrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Real double precision. */
export const nag_dsptrd = /* @__PURE__ */ routine("nag_dsptrd") as Sptrd<Float64Array>;
export const f08gec: typeof nag_dsptrd = nag_dsptrd;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const nag_chptrd = /* @__PURE__ */ routine("nag_chptrd") as Sptrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const nag_zhptrd = /* @__PURE__ */ routine("nag_zhptrd") as Sptrd<Float64Array>;
export const f08gsc: typeof nag_zhptrd = nag_zhptrd;

interface Opgtr<Data> {
  /**
   * Forms the Q from `sptrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The reflectors, as `sptrd` left them.
   * @param tau The reflectors' scalar factors.
   * @param q Receives Q.
   * @param pdq The stride between rows or columns of `q`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ap: Data, tau: Data, q: Data, pdq: number): NagResult;
}
/** Forms the Q from `sptrd`. Real single precision. */
export const nag_sopgtr = /* @__PURE__ */ routine("nag_sopgtr") as Opgtr<Float32Array>;
/** Forms the Q from `sptrd`. Real double precision. */
export const nag_dopgtr = /* @__PURE__ */ routine("nag_dopgtr") as Opgtr<Float64Array>;
export const f08gfc: typeof nag_dopgtr = nag_dopgtr;
/** Forms the Q from `sptrd`. Complex single precision. */
export const nag_cupgtr = /* @__PURE__ */ routine("nag_cupgtr") as Opgtr<Float32Array>;
/** Forms the Q from `sptrd`. Complex double precision. */
export const nag_zupgtr = /* @__PURE__ */ routine("nag_zupgtr") as Opgtr<Float64Array>;
export const f08gtc: typeof nag_zupgtr = nag_zupgtr;

interface Opmtr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `sptrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param ap The reflectors, as `sptrd` left them.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, trans: Nag_TransType, m: number, n: number, ap: Data, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Real single precision. */
export const nag_sopmtr = /* @__PURE__ */ routine("nag_sopmtr") as Opmtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Real double precision. */
export const nag_dopmtr = /* @__PURE__ */ routine("nag_dopmtr") as Opmtr<Float64Array>;
export const f08ggc: typeof nag_dopmtr = nag_dopmtr;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Complex single precision. */
export const nag_cupmtr = /* @__PURE__ */ routine("nag_cupmtr") as Opmtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Complex double precision. */
export const nag_zupmtr = /* @__PURE__ */ routine("nag_zupmtr") as Opmtr<Float64Array>;
export const f08guc: typeof nag_zupmtr = nag_zupmtr;

interface Sbtrd<Data> {
  /**
   * Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q.
   * @param order Whether matrices lie by rows or by columns.
   * @param vect Whether to form no Q, to form it, or to multiply `q` by it.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab A on entry. On exit T, in its first two diagonals.
   * @param pdab The stride between rows or columns of `ab`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param q Any X on entry, and Q or X Q on exit.
   * @param pdq The stride between rows or columns of `q`.
   */
  (order: Nag_OrderType, vect: Nag_VectType, uplo: Nag_UploType, n: number, kd: number, ab: Data, pdab: number, d: Data, e: Data, q: Data, pdq: number): NagResult;
}
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Real single precision. */
export const nag_ssbtrd = /* @__PURE__ */ routine("nag_ssbtrd") as Sbtrd<Float32Array>;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Real double precision. */
export const nag_dsbtrd = /* @__PURE__ */ routine("nag_dsbtrd") as Sbtrd<Float64Array>;
export const f08hec: typeof nag_dsbtrd = nag_dsbtrd;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const nag_chbtrd = /* @__PURE__ */ routine("nag_chbtrd") as Sbtrd<Float32Array>;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const nag_zhbtrd = /* @__PURE__ */ routine("nag_zhbtrd") as Sbtrd<Float64Array>;
export const f08hsc: typeof nag_zhbtrd = nag_zhbtrd;

interface Sygst<Data> {
  /**
   * Reduces an eigenproblem with a positive definite B to standard form, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param comp_type 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit L^-1 A L^-H for the first type, or else L^H A L.
   * @param pda The stride between rows or columns of `a`.
   * @param b The Cholesky factor of B = L L^H, which is L^H if it is upper.
   * @param pdb The stride between rows or columns of `b`.
   */
  (order: Nag_OrderType, comp_type: Nag_ComputeType, uplo: Nag_UploType, n: number, a: Data, pda: number, b: Data, pdb: number): NagResult;
}
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Real single precision. */
export const nag_ssygst = /* @__PURE__ */ routine("nag_ssygst") as Sygst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Real double precision. */
export const nag_dsygst = /* @__PURE__ */ routine("nag_dsygst") as Sygst<Float64Array>;
export const f08sec: typeof nag_dsygst = nag_dsygst;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Complex single precision. */
export const nag_chegst = /* @__PURE__ */ routine("nag_chegst") as Sygst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Complex double precision. */
export const nag_zhegst = /* @__PURE__ */ routine("nag_zhegst") as Sygst<Float64Array>;
export const f08ssc: typeof nag_zhegst = nag_zhegst;

interface Spgst<Data> {
  /**
   * Reduces an eigenproblem with a positive definite B to standard form, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param comp_type 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry. On exit L^-1 A L^-H for the first type, or else L^H A L.
   * @param bp The Cholesky factor of B = L L^H, which is L^H if it is upper.
   */
  (order: Nag_OrderType, comp_type: Nag_ComputeType, uplo: Nag_UploType, n: number, ap: Data, bp: Data): NagResult;
}
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Real single precision. */
export const nag_sspgst = /* @__PURE__ */ routine("nag_sspgst") as Spgst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Real double precision. */
export const nag_dspgst = /* @__PURE__ */ routine("nag_dspgst") as Spgst<Float64Array>;
export const f08tec: typeof nag_dspgst = nag_dspgst;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Complex single precision. */
export const nag_chpgst = /* @__PURE__ */ routine("nag_chpgst") as Spgst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Complex double precision. */
export const nag_zhpgst = /* @__PURE__ */ routine("nag_zhpgst") as Spgst<Float64Array>;
export const f08tsc: typeof nag_zhpgst = nag_zhpgst;

interface Steqr<Data> {
  /**
   * Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, compz: Nag_ComputeZType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Real single precision. */
export const nag_ssteqr = /* @__PURE__ */ routine("nag_ssteqr") as Steqr<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Real double precision. */
export const nag_dsteqr = /* @__PURE__ */ routine("nag_dsteqr") as Steqr<Float64Array>;
export const f08jec: typeof nag_dsteqr = nag_dsteqr;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Complex single precision. */
export const nag_csteqr = /* @__PURE__ */ routine("nag_csteqr") as Steqr<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Complex double precision. */
export const nag_zsteqr = /* @__PURE__ */ routine("nag_zsteqr") as Steqr<Float64Array>;
export const f08jsc: typeof nag_zsteqr = nag_zsteqr;

interface Sterf<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T, without vectors.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   */
  (n: number, d: Data, e: Data): NagResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T, without vectors. Real single precision. */
export const nag_ssterf = /* @__PURE__ */ routine("nag_ssterf") as Sterf<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T, without vectors. Real double precision. */
export const nag_dsterf = /* @__PURE__ */ routine("nag_dsterf") as Sterf<Float64Array>;
export const f08jfc: typeof nag_dsterf = nag_dsterf;

interface Stedc<Data> {
  /**
   * Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer.
   * @param order Whether matrices lie by rows or by columns.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, compz: Nag_ComputeEigVecsType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Real single precision. */
export const nag_sstedc = /* @__PURE__ */ routine("nag_sstedc") as Stedc<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Real double precision. */
export const nag_dstedc = /* @__PURE__ */ routine("nag_dstedc") as Stedc<Float64Array>;
export const f08jhc: typeof nag_dstedc = nag_dstedc;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Complex single precision. */
export const nag_cstedc = /* @__PURE__ */ routine("nag_cstedc") as Stedc<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Complex double precision. */
export const nag_zstedc = /* @__PURE__ */ routine("nag_zstedc") as Stedc<Float64Array>;
export const f08jvc: typeof nag_zstedc = nag_zstedc;

interface Pteqr<Data> {
  /**
   * Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy.
   * @param order Whether matrices lie by rows or by columns.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, compz: Nag_ComputeZType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Real single precision. */
export const nag_spteqr = /* @__PURE__ */ routine("nag_spteqr") as Pteqr<Float32Array>;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Real double precision. */
export const nag_dpteqr = /* @__PURE__ */ routine("nag_dpteqr") as Pteqr<Float64Array>;
export const f08jgc: typeof nag_dpteqr = nag_dpteqr;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Complex single precision. */
export const nag_cpteqr = /* @__PURE__ */ routine("nag_cpteqr") as Pteqr<Float32Array>;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Complex double precision. */
export const nag_zpteqr = /* @__PURE__ */ routine("nag_zpteqr") as Pteqr<Float64Array>;
export const f08juc: typeof nag_zpteqr = nag_zpteqr;

interface Stev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const nag_sstev = /* @__PURE__ */ routine("nag_sstev") as Stev<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const nag_dstev = /* @__PURE__ */ routine("nag_dstev") as Stev<Float64Array>;
export const f08jac: typeof nag_dstev = nag_dstev;

interface Stevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, n: number, d: Data, e: Data, z: Data, pdz: number): NagResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const nag_sstevd = /* @__PURE__ */ routine("nag_sstevd") as Stevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const nag_dstevd = /* @__PURE__ */ routine("nag_dstevd") as Stevd<Float64Array>;
export const f08jcc: typeof nag_dstevd = nag_dstevd;

interface Stevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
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
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, jfail: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const nag_sstevx = /* @__PURE__ */ routine("nag_sstevx") as Stevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const nag_dstevx = /* @__PURE__ */ routine("nag_dstevx") as Stevx<Float64Array>;
export const f08jbc: typeof nag_dstevx = nag_dstevx;

interface Stevr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero, if all are asked for.
   */
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, pdz: number, isuppz: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const nag_sstevr = /* @__PURE__ */ routine("nag_sstevr") as Stevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const nag_dstevr = /* @__PURE__ */ routine("nag_dstevr") as Stevr<Float64Array>;
export const f08jdc: typeof nag_dstevr = nag_dstevr;

interface Stegr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param pdz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero.
   */
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, w: Data, z: Data, pdz: number, isuppz: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const nag_sstegr = /* @__PURE__ */ routine("nag_sstegr") as Stegr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const nag_dstegr = /* @__PURE__ */ routine("nag_dstegr") as Stegr<Float64Array>;
export const f08jlc: typeof nag_dstegr = nag_dstegr;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Complex single precision. */
export const nag_cstegr = /* @__PURE__ */ routine("nag_cstegr") as Stegr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Complex double precision. */
export const nag_zstegr = /* @__PURE__ */ routine("nag_zstegr") as Stegr<Float64Array>;
export const f08jyc: typeof nag_zstegr = nag_zstegr;

interface Stemr<Data> {
  /**
   * Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column. If `nzc` is -1, its first element receives their number.
   * @param pdz The stride between rows or columns of `z`.
   * @param nzc The number of columns of `z`, or -1 to ask how many are needed.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero.
   * @param tryrac Not zero to ask for high relative accuracy. It becomes zero if T does not allow that.
   */
  (order: Nag_OrderType, job: Nag_JobType, range: Nag_RangeType, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, w: Data, z: Data, pdz: number, nzc: number, isuppz: Int32Array, tryrac: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Real single precision. */
export const nag_sstemr = /* @__PURE__ */ routine("nag_sstemr") as Stemr<Float32Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Real double precision. */
export const nag_dstemr = /* @__PURE__ */ routine("nag_dstemr") as Stemr<Float64Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Complex single precision. */
export const nag_cstemr = /* @__PURE__ */ routine("nag_cstemr") as Stemr<Float32Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Complex double precision. */
export const nag_zstemr = /* @__PURE__ */ routine("nag_zstemr") as Stemr<Float64Array>;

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
   * @param e Its off-diagonal.
   * @param w Receives the eigenvalues.
   * @param iblock Receives the number of each one's block.
   * @param isplit Receives the last row of each block.
   */
  (range: Nag_RangeType, rank: Nag_EigValRankType, n: number, vl: number, vu: number, il: number, iu: number, abstol: number, d: Data, e: Data, w: Data, iblock: Int32Array, isplit: Int32Array): NagResult & { /** The number of eigenvalues that were found. */ m: number; /** The number of diagonal blocks into which T splits. */ nsplit: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real single precision. */
export const nag_sstebz = /* @__PURE__ */ routine("nag_sstebz") as Stebz<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real double precision. */
export const nag_dstebz = /* @__PURE__ */ routine("nag_dstebz") as Stebz<Float64Array>;
export const f08jjc: typeof nag_dstebz = nag_dstebz;

interface Stein<Data> {
  /**
   * Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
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
export const nag_sstein = /* @__PURE__ */ routine("nag_sstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real double precision. */
export const nag_dstein = /* @__PURE__ */ routine("nag_dstein") as Stein<Float64Array>;
export const f08jkc: typeof nag_dstein = nag_dstein;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex single precision. */
export const nag_cstein = /* @__PURE__ */ routine("nag_cstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex double precision. */
export const nag_zstein = /* @__PURE__ */ routine("nag_zstein") as Stein<Float64Array>;
export const f08jxc: typeof nag_zstein = nag_zstein;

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
   * @param work NAG's `rwork` in the complex routines. With `NE_CONVERGENCE` and a positive `errnum`, it receives the min(m, n) - 1 off-diagonal elements of a bidiagonal matrix whose diagonal is `s`: from `work[1]` if A is real, and from `work[0]` if it is complex. After a success it is zero.
   */
  (order: Nag_OrderType, jobu: Nag_ComputeUType, jobvt: Nag_ComputeVTType, m: number, n: number, a: Data, pda: number, s: Data, u: Data, pdu: number, vt: Data, pdvt: number, work: Data): NagResult;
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
export const nag_sgesvd = /* @__PURE__ */ routine("nag_sgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Real double precision. */
export const nag_dgesvd = /* @__PURE__ */ routine("nag_dgesvd") as Gesvd<Float64Array>;
export const f08kbc: typeof nag_dgesvd = nag_dgesvd;
/** Finds the singular value decomposition A = U S V^H. Complex single precision. */
export const nag_cgesvd = /* @__PURE__ */ routine("nag_cgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Complex double precision. */
export const nag_zgesvd = /* @__PURE__ */ routine("nag_zgesvd") as Gesvd<Float64Array>;
export const f08kpc: typeof nag_zgesvd = nag_zgesvd;

interface Gesdd<Data> {
  /**
   * Finds the singular value decomposition A = U S V^H, with one option for both sides.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether to find all of U and of V^H, its first min(m, n) vectors, those in place of A, or none. Only U, or V^H if A is wide, takes A's place.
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
  (order: Nag_OrderType, job: Nag_JobType, m: number, n: number, a: Data, pda: number, s: Data, u: Data, pdu: number, vt: Data, pdvt: number): NagResult;
}
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Real single precision. */
export const nag_sgesdd = /* @__PURE__ */ routine("nag_sgesdd") as Gesdd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Real double precision. */
export const nag_dgesdd = /* @__PURE__ */ routine("nag_dgesdd") as Gesdd<Float64Array>;
export const f08kdc: typeof nag_dgesdd = nag_dgesdd;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Complex single precision. */
export const nag_cgesdd = /* @__PURE__ */ routine("nag_cgesdd") as Gesdd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Complex double precision. */
export const nag_zgesdd = /* @__PURE__ */ routine("nag_zgesdd") as Gesdd<Float64Array>;
export const f08krc: typeof nag_zgesdd = nag_zgesdd;

interface Bdsqr<Data> {
  /**
   * Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Whether B is upper or lower bidiagonal.
   * @param n The order of the matrix.
   * @param ncvt The number of columns of `vt`.
   * @param nru The number of rows of `u`.
   * @param ncc The number of columns of `c`.
   * @param d The diagonal of B on entry, and its singular values on exit, in descending order.
   * @param e The off-diagonal of B. It is overwritten.
   * @param vt It is multiplied by P^T on the left.
   * @param pdvt The stride between rows or columns of `vt`.
   * @param u It is multiplied by Q on the right.
   * @param pdu The stride between rows or columns of `u`.
   * @param c It is multiplied by Q^T on the left.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, ncvt: number, nru: number, ncc: number, d: Data, e: Data, vt: Data, pdvt: number, u: Data, pdu: number, c: Data, pdc: number): NagResult;
}
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Real single precision. */
export const nag_sbdsqr = /* @__PURE__ */ routine("nag_sbdsqr") as Bdsqr<Float32Array>;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Real double precision. */
export const nag_dbdsqr = /* @__PURE__ */ routine("nag_dbdsqr") as Bdsqr<Float64Array>;
export const f08mec: typeof nag_dbdsqr = nag_dbdsqr;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Complex single precision. */
export const nag_cbdsqr = /* @__PURE__ */ routine("nag_cbdsqr") as Bdsqr<Float32Array>;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Complex double precision. */
export const nag_zbdsqr = /* @__PURE__ */ routine("nag_zbdsqr") as Bdsqr<Float64Array>;
export const f08msc: typeof nag_zbdsqr = nag_zbdsqr;

interface Bdsdc<Data> {
  /**
   * Finds the SVD of a bidiagonal B = U S V^T by divide and conquer.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Whether B is upper or lower bidiagonal.
   * @param compq Whether vectors are wanted. The compact form is not offered.
   * @param n The order of the matrix.
   * @param d The diagonal of B on entry, and its singular values on exit, in descending order.
   * @param e The off-diagonal of B. It is overwritten.
   * @param u Receives U.
   * @param pdu The stride between rows or columns of `u`.
   * @param vt Receives V^T.
   * @param pdvt The stride between rows or columns of `vt`.
   * @param q Not used.
   * @param iq Not used.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, compq: Nag_ComputeSingularVecsType, n: number, d: Data, e: Data, u: Data, pdu: number, vt: Data, pdvt: number, q: Data, iq: Int32Array): NagResult;
}
/** Finds the SVD of a bidiagonal B = U S V^T by divide and conquer. Real single precision. */
export const nag_sbdsdc = /* @__PURE__ */ routine("nag_sbdsdc") as Bdsdc<Float32Array>;
/** Finds the SVD of a bidiagonal B = U S V^T by divide and conquer. Real double precision. */
export const nag_dbdsdc = /* @__PURE__ */ routine("nag_dbdsdc") as Bdsdc<Float64Array>;
export const f08mdc: typeof nag_dbdsdc = nag_dbdsdc;

interface Gebrd<Data> {
  /**
   * Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit B, with Q's reflectors below it and P's above.
   * @param pda The stride between rows or columns of `a`.
   * @param d The diagonal of B.
   * @param e Its off-diagonal.
   * @param tauq The reflectors' scalar factors.
   * @param taup The reflectors' scalar factors.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, d: Data, e: Data, tauq: Data, taup: Data): NagResult;
}
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Real single precision. */
export const nag_sgebrd = /* @__PURE__ */ routine("nag_sgebrd") as Gebrd<Float32Array>;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Real double precision. */
export const nag_dgebrd = /* @__PURE__ */ routine("nag_dgebrd") as Gebrd<Float64Array>;
export const f08kec: typeof nag_dgebrd = nag_dgebrd;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Complex single precision. */
export const nag_cgebrd = /* @__PURE__ */ routine("nag_cgebrd") as Gebrd<Float32Array>;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Complex double precision. */
export const nag_zgebrd = /* @__PURE__ */ routine("nag_zgebrd") as Gebrd<Float64Array>;
export const f08ksc: typeof nag_zgebrd = nag_zgebrd;

interface Orgbr<Data> {
  /**
   * Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param vect Which of the two it is.
   * @param m The number of rows to form.
   * @param n The number of columns to form.
   * @param k For Q, the number of columns of the matrix that was reduced. For P, its number of rows.
   * @param a The reflectors on entry, and Q or P^H on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, vect: Nag_VectType, m: number, n: number, k: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Real single precision. */
export const nag_sorgbr = /* @__PURE__ */ routine("nag_sorgbr") as Orgbr<Float32Array>;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Real double precision. */
export const nag_dorgbr = /* @__PURE__ */ routine("nag_dorgbr") as Orgbr<Float64Array>;
export const f08kfc: typeof nag_dorgbr = nag_dorgbr;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Complex single precision. */
export const nag_cungbr = /* @__PURE__ */ routine("nag_cungbr") as Orgbr<Float32Array>;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Complex double precision. */
export const nag_zungbr = /* @__PURE__ */ routine("nag_zungbr") as Orgbr<Float64Array>;
export const f08ktc: typeof nag_zungbr = nag_zungbr;

interface Ormbr<Data> {
  /**
   * Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param vect Which of the two it is.
   * @param side The side on which X stands.
   * @param trans Whether op(X) is X or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k For Q, the number of columns of the matrix that was reduced. For P, its number of rows.
   * @param a The reflectors, as `gebrd` left them.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, vect: Nag_VectType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, k: number, a: Data, pda: number, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Real single precision. */
export const nag_sormbr = /* @__PURE__ */ routine("nag_sormbr") as Ormbr<Float32Array>;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Real double precision. */
export const nag_dormbr = /* @__PURE__ */ routine("nag_dormbr") as Ormbr<Float64Array>;
export const f08kgc: typeof nag_dormbr = nag_dormbr;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Complex single precision. */
export const nag_cunmbr = /* @__PURE__ */ routine("nag_cunmbr") as Ormbr<Float32Array>;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Complex double precision. */
export const nag_zunmbr = /* @__PURE__ */ routine("nag_zunmbr") as Ormbr<Float64Array>;
export const f08kuc: typeof nag_zunmbr = nag_zunmbr;

interface Geev<Data> {
  /**
   * Finds the eigenvalues of a square matrix, and its left and right eigenvectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, wr: Data, wi: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Real single precision. */
export const nag_sgeev = /* @__PURE__ */ routine("nag_sgeev") as Geev<Float32Array>;
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Real double precision. */
export const nag_dgeev = /* @__PURE__ */ routine("nag_dgeev") as Geev<Float64Array>;
export const f08nac: typeof nag_dgeev = nag_dgeev;

interface ComplexGeev<Data> {
  /**
   * Finds the eigenvalues of a square matrix, and its left and right eigenvectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, w: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Complex single precision. */
export const nag_cgeev = /* @__PURE__ */ routine("nag_cgeev") as ComplexGeev<Float32Array>;
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Complex double precision. */
export const nag_zgeev = /* @__PURE__ */ routine("nag_zgeev") as ComplexGeev<Float64Array>;
export const f08nnc: typeof nag_zgeev = nag_zgeev;

interface Geevx<Data> {
  /**
   * As `geev`, with a choice of balancing, and with reciprocal condition numbers.
   * @param order Whether matrices lie by rows or by columns.
   * @param balanc Whether A is permuted, scaled, both or neither.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param sense Which condition numbers are wanted. Those of the eigenvalues need both sides' vectors.
   * @param n The order of the matrix.
   * @param a The matrix A. With vectors or `rcondv`, it receives the Schur form of the balanced matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   * @param rconde Receives each eigenvalue's reciprocal condition number.
   * @param rcondv Receives that of each right eigenvector.
   */
  (order: Nag_OrderType, balanc: Nag_BalanceType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, sense: Nag_RCondType, n: number, a: Data, pda: number, wr: Data, wi: Data, vl: Data, pdvl: number, vr: Data, pdvr: number, scale: Data, rconde: Data, rcondv: Data): NagResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number; /** The 1-norm of the balanced matrix. */ abnrm: number };
}
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Real single precision. */
export const nag_sgeevx = /* @__PURE__ */ routine("nag_sgeevx") as Geevx<Float32Array>;
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Real double precision. */
export const nag_dgeevx = /* @__PURE__ */ routine("nag_dgeevx") as Geevx<Float64Array>;
export const f08nbc: typeof nag_dgeevx = nag_dgeevx;

interface ComplexGeevx<Data> {
  /**
   * As `geev`, with a choice of balancing, and with reciprocal condition numbers.
   * @param order Whether matrices lie by rows or by columns.
   * @param balanc Whether A is permuted, scaled, both or neither.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param sense Which condition numbers are wanted. Those of the eigenvalues need both sides' vectors.
   * @param n The order of the matrix.
   * @param a The matrix A. With vectors or `rcondv`, it receives the Schur form of the balanced matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   * @param rconde Receives each eigenvalue's reciprocal condition number.
   * @param rcondv Receives that of each right eigenvector.
   */
  (order: Nag_OrderType, balanc: Nag_BalanceType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, sense: Nag_RCondType, n: number, a: Data, pda: number, w: Data, vl: Data, pdvl: number, vr: Data, pdvr: number, scale: Data, rconde: Data, rcondv: Data): NagResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number; /** The 1-norm of the balanced matrix. */ abnrm: number };
}
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Complex single precision. */
export const nag_cgeevx = /* @__PURE__ */ routine("nag_cgeevx") as ComplexGeevx<Float32Array>;
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Complex double precision. */
export const nag_zgeevx = /* @__PURE__ */ routine("nag_zgeevx") as ComplexGeevx<Float64Array>;
export const f08npc: typeof nag_zgeevx = nag_zgeevx;

interface Gees<Data> {
  /**
   * Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (wr, wi) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param pda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vs Receives Z.
   * @param pdvs The stride between rows or columns of `vs`.
   */
  (order: Nag_OrderType, jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((wr: number, wi: number) => boolean | number) | null, n: number, a: Data, pda: number, wr: Data, wi: Data, vs: Data, pdvs: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Real single precision. */
export const nag_sgees = /* @__PURE__ */ routine("nag_sgees") as Gees<Float32Array>;
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Real double precision. */
export const nag_dgees = /* @__PURE__ */ routine("nag_dgees") as Gees<Float64Array>;
export const f08pac: typeof nag_dgees = nag_dgees;

interface ComplexGees<Data> {
  /**
   * Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (w) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vs Receives Z.
   * @param pdvs The stride between rows or columns of `vs`.
   */
  (order: Nag_OrderType, jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((w: Complex) => boolean | number) | null, n: number, a: Data, pda: number, w: Data, vs: Data, pdvs: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Complex single precision. */
export const nag_cgees = /* @__PURE__ */ routine("nag_cgees") as ComplexGees<Float32Array>;
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Complex double precision. */
export const nag_zgees = /* @__PURE__ */ routine("nag_zgees") as ComplexGees<Float64Array>;
export const f08pnc: typeof nag_zgees = nag_zgees;

interface Geesx<Data> {
  /**
   * As `gees`, with reciprocal condition numbers for the chosen eigenvalues.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (wr, wi) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param sense Which condition numbers are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param pda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vs Receives Z.
   * @param pdvs The stride between rows or columns of `vs`.
   */
  (order: Nag_OrderType, jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((wr: number, wi: number) => boolean | number) | null, sense: Nag_RCondType, n: number, a: Data, pda: number, wr: Data, wi: Data, vs: Data, pdvs: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number; /** That of their mean. */ rconde: number; /** That of their right invariant subspace. */ rcondv: number };
}
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Real single precision. */
export const nag_sgeesx = /* @__PURE__ */ routine("nag_sgeesx") as Geesx<Float32Array>;
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Real double precision. */
export const nag_dgeesx = /* @__PURE__ */ routine("nag_dgeesx") as Geesx<Float64Array>;
export const f08pbc: typeof nag_dgeesx = nag_dgeesx;

interface ComplexGeesx<Data> {
  /**
   * As `gees`, with reciprocal condition numbers for the chosen eigenvalues.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (w) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param sense Which condition numbers are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param pda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vs Receives Z.
   * @param pdvs The stride between rows or columns of `vs`.
   */
  (order: Nag_OrderType, jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((w: Complex) => boolean | number) | null, sense: Nag_RCondType, n: number, a: Data, pda: number, w: Data, vs: Data, pdvs: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number; /** That of their mean. */ rconde: number; /** That of their right invariant subspace. */ rcondv: number };
}
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Complex single precision. */
export const nag_cgeesx = /* @__PURE__ */ routine("nag_cgeesx") as ComplexGeesx<Float32Array>;
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Complex double precision. */
export const nag_zgeesx = /* @__PURE__ */ routine("nag_zgeesx") as ComplexGeesx<Float64Array>;
export const f08ppc: typeof nag_zgeesx = nag_zgeesx;

interface Ggev<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param pdb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, b: Data, pdb: number, alphar: Data, alphai: Data, beta: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Real single precision. */
export const nag_sggev = /* @__PURE__ */ routine("nag_sggev") as Ggev<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Real double precision. */
export const nag_dggev = /* @__PURE__ */ routine("nag_dggev") as Ggev<Float64Array>;
export const f08wac: typeof nag_dggev = nag_dggev;

interface ComplexGgev<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param pdb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, b: Data, pdb: number, alpha: Data, beta: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Complex single precision. */
export const nag_cggev = /* @__PURE__ */ routine("nag_cggev") as ComplexGgev<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Complex double precision. */
export const nag_zggev = /* @__PURE__ */ routine("nag_zggev") as ComplexGgev<Float64Array>;
export const f08wnc: typeof nag_zggev = nag_zggev;

interface Gges<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (ar, ai, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param pdb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param pdvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param pdvsr The stride between rows or columns of `vsr`.
   */
  (order: Nag_OrderType, jobvsl: Nag_LeftVecsType, jobvsr: Nag_RightVecsType, sort: Nag_SortEigValsType, selctg: ((ar: number, ai: number, b: number) => boolean | number) | null, n: number, a: Data, pda: number, b: Data, pdb: number, alphar: Data, alphai: Data, beta: Data, vsl: Data, pdvsl: number, vsr: Data, pdvsr: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Real single precision. */
export const nag_sgges = /* @__PURE__ */ routine("nag_sgges") as Gges<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Real double precision. */
export const nag_dgges = /* @__PURE__ */ routine("nag_dgges") as Gges<Float64Array>;
export const f08xac: typeof nag_dgges = nag_dgges;

interface ComplexGges<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (a, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param pdb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param pdvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param pdvsr The stride between rows or columns of `vsr`.
   */
  (order: Nag_OrderType, jobvsl: Nag_LeftVecsType, jobvsr: Nag_RightVecsType, sort: Nag_SortEigValsType, selctg: ((a: Complex, b: Complex) => boolean | number) | null, n: number, a: Data, pda: number, b: Data, pdb: number, alpha: Data, beta: Data, vsl: Data, pdvsl: number, vsr: Data, pdvsr: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Complex single precision. */
export const nag_cgges = /* @__PURE__ */ routine("nag_cgges") as ComplexGges<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Complex double precision. */
export const nag_zgges = /* @__PURE__ */ routine("nag_zgges") as ComplexGges<Float64Array>;
export const f08xnc: typeof nag_zgges = nag_zgges;

interface Ggev3<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param pdb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, b: Data, pdb: number, alphar: Data, alphai: Data, beta: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Real single precision. */
export const nag_sggev3 = /* @__PURE__ */ routine("nag_sggev3") as Ggev3<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Real double precision. */
export const nag_dggev3 = /* @__PURE__ */ routine("nag_dggev3") as Ggev3<Float64Array>;
export const f08wcc: typeof nag_dggev3 = nag_dggev3;

interface ComplexGgev3<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param pdb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvr The stride between rows or columns of `vr`.
   */
  (order: Nag_OrderType, jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, n: number, a: Data, pda: number, b: Data, pdb: number, alpha: Data, beta: Data, vl: Data, pdvl: number, vr: Data, pdvr: number): NagResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Complex single precision. */
export const nag_cggev3 = /* @__PURE__ */ routine("nag_cggev3") as ComplexGgev3<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Complex double precision. */
export const nag_zggev3 = /* @__PURE__ */ routine("nag_zggev3") as ComplexGgev3<Float64Array>;
export const f08wqc: typeof nag_zggev3 = nag_zggev3;

interface Gges3<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (ar, ai, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param pdb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param pdvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param pdvsr The stride between rows or columns of `vsr`.
   */
  (order: Nag_OrderType, jobvsl: Nag_LeftVecsType, jobvsr: Nag_RightVecsType, sort: Nag_SortEigValsType, selctg: ((ar: number, ai: number, b: number) => boolean | number) | null, n: number, a: Data, pda: number, b: Data, pdb: number, alphar: Data, alphai: Data, beta: Data, vsl: Data, pdvsl: number, vsr: Data, pdvsr: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Real single precision. */
export const nag_sgges3 = /* @__PURE__ */ routine("nag_sgges3") as Gges3<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Real double precision. */
export const nag_dgges3 = /* @__PURE__ */ routine("nag_dgges3") as Gges3<Float64Array>;
export const f08xcc: typeof nag_dgges3 = nag_dgges3;

interface ComplexGges3<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`.
   * @param order Whether matrices lie by rows or by columns.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (a, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param pdb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param pdvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param pdvsr The stride between rows or columns of `vsr`.
   */
  (order: Nag_OrderType, jobvsl: Nag_LeftVecsType, jobvsr: Nag_RightVecsType, sort: Nag_SortEigValsType, selctg: ((a: Complex, b: Complex) => boolean | number) | null, n: number, a: Data, pda: number, b: Data, pdb: number, alpha: Data, beta: Data, vsl: Data, pdvsl: number, vsr: Data, pdvsr: number): NagResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Complex single precision. */
export const nag_cgges3 = /* @__PURE__ */ routine("nag_cgges3") as ComplexGges3<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Complex double precision. */
export const nag_zgges3 = /* @__PURE__ */ routine("nag_zgges3") as ComplexGges3<Float64Array>;
export const f08xqc: typeof nag_zgges3 = nag_zgges3;

interface Gebal<Data> {
  /**
   * Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether to permute, to scale, both or neither.
   * @param n The order of the matrix.
   * @param a It is replaced by the balanced matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   */
  (order: Nag_OrderType, job: Nag_JobType, n: number, a: Data, pda: number, scale: Data): NagResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number };
}
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Real single precision. */
export const nag_sgebal = /* @__PURE__ */ routine("nag_sgebal") as Gebal<Float32Array>;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Real double precision. */
export const nag_dgebal = /* @__PURE__ */ routine("nag_dgebal") as Gebal<Float64Array>;
export const f08nhc: typeof nag_dgebal = nag_dgebal;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Complex single precision. */
export const nag_cgebal = /* @__PURE__ */ routine("nag_cgebal") as Gebal<Float32Array>;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Complex double precision. */
export const nag_zgebal = /* @__PURE__ */ routine("nag_zgebal") as Gebal<Float64Array>;
export const f08nvc: typeof nag_zgebal = nag_zgebal;

interface Gebak<Data> {
  /**
   * Takes eigenvectors of the matrix from `gebal` back to those of the original.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether to permute, to scale, both or neither.
   * @param side Whether they are left or right vectors.
   * @param n The length of each.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param scale As balancing left it.
   * @param m The number of vectors.
   * @param v The vectors, in its columns.
   * @param pdv The stride between rows or columns of `v`.
   */
  (order: Nag_OrderType, job: Nag_JobType, side: Nag_SideType, n: number, ilo: number, ihi: number, scale: Data, m: number, v: Data, pdv: number): NagResult;
}
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Real single precision. */
export const nag_sgebak = /* @__PURE__ */ routine("nag_sgebak") as Gebak<Float32Array>;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Real double precision. */
export const nag_dgebak = /* @__PURE__ */ routine("nag_dgebak") as Gebak<Float64Array>;
export const f08njc: typeof nag_dgebak = nag_dgebak;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Complex single precision. */
export const nag_cgebak = /* @__PURE__ */ routine("nag_cgebak") as Gebak<Float32Array>;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Complex double precision. */
export const nag_zgebak = /* @__PURE__ */ routine("nag_zgebak") as Gebak<Float64Array>;
export const f08nwc: typeof nag_zgebak = nag_zgebak;

interface Ggbal<Data> {
  /**
   * Balances A and B by permutations that isolate eigenvalues, and by powers of ten.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether to permute, to scale, both or neither.
   * @param n The order of the matrix.
   * @param a It is replaced by the balanced matrix.
   * @param pda The stride between rows or columns of `a`.
   * @param b It is replaced by the balanced matrix.
   * @param pdb The stride between rows or columns of `b`.
   * @param lscale Receives the scale of each row in that block. Any other element names the one that was interchanged with its own.
   * @param rscale Receives the scale of each column in that block. Any other element names the one that was interchanged with its own.
   */
  (order: Nag_OrderType, job: Nag_JobType, n: number, a: Data, pda: number, b: Data, pdb: number, lscale: Data, rscale: Data): NagResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number };
}
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Real single precision. */
export const nag_sggbal = /* @__PURE__ */ routine("nag_sggbal") as Ggbal<Float32Array>;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Real double precision. */
export const nag_dggbal = /* @__PURE__ */ routine("nag_dggbal") as Ggbal<Float64Array>;
export const f08whc: typeof nag_dggbal = nag_dggbal;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Complex single precision. */
export const nag_cggbal = /* @__PURE__ */ routine("nag_cggbal") as Ggbal<Float32Array>;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Complex double precision. */
export const nag_zggbal = /* @__PURE__ */ routine("nag_zggbal") as Ggbal<Float64Array>;
export const f08wvc: typeof nag_zggbal = nag_zggbal;

interface Ggbak<Data> {
  /**
   * Takes eigenvectors of the pencil from `ggbal` back to those of the original.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether to permute, to scale, both or neither.
   * @param side Whether they are left or right vectors.
   * @param n The length of each.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param lscale As balancing left it.
   * @param rscale As balancing left it.
   * @param m The number of vectors.
   * @param v The vectors, in its columns.
   * @param pdv The stride between rows or columns of `v`.
   */
  (order: Nag_OrderType, job: Nag_JobType, side: Nag_SideType, n: number, ilo: number, ihi: number, lscale: Data, rscale: Data, m: number, v: Data, pdv: number): NagResult;
}
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Real single precision. */
export const nag_sggbak = /* @__PURE__ */ routine("nag_sggbak") as Ggbak<Float32Array>;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Real double precision. */
export const nag_dggbak = /* @__PURE__ */ routine("nag_dggbak") as Ggbak<Float64Array>;
export const f08wjc: typeof nag_dggbak = nag_dggbak;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Complex single precision. */
export const nag_cggbak = /* @__PURE__ */ routine("nag_cggbak") as Ggbak<Float32Array>;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Complex double precision. */
export const nag_zggbak = /* @__PURE__ */ routine("nag_zggbak") as Ggbak<Float64Array>;
export const f08wwc: typeof nag_zggbak = nag_zggbak;

interface Gehrd<Data> {
  /**
   * Reduces A to the upper Hessenberg matrix H = Q^H A Q.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a A on entry. On exit H, with Q's reflectors below it.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, n: number, ilo: number, ihi: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Real single precision. */
export const nag_sgehrd = /* @__PURE__ */ routine("nag_sgehrd") as Gehrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Real double precision. */
export const nag_dgehrd = /* @__PURE__ */ routine("nag_dgehrd") as Gehrd<Float64Array>;
export const f08nec: typeof nag_dgehrd = nag_dgehrd;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Complex single precision. */
export const nag_cgehrd = /* @__PURE__ */ routine("nag_cgehrd") as Gehrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Complex double precision. */
export const nag_zgehrd = /* @__PURE__ */ routine("nag_zgehrd") as Gehrd<Float64Array>;
export const f08nsc: typeof nag_zgehrd = nag_zgehrd;

interface Orghr<Data> {
  /**
   * Forms the Q from `gehrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a The reflectors on entry, and Q on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (order: Nag_OrderType, n: number, ilo: number, ihi: number, a: Data, pda: number, tau: Data): NagResult;
}
/** Forms the Q from `gehrd`. Real single precision. */
export const nag_sorghr = /* @__PURE__ */ routine("nag_sorghr") as Orghr<Float32Array>;
/** Forms the Q from `gehrd`. Real double precision. */
export const nag_dorghr = /* @__PURE__ */ routine("nag_dorghr") as Orghr<Float64Array>;
export const f08nfc: typeof nag_dorghr = nag_dorghr;
/** Forms the Q from `gehrd`. Complex single precision. */
export const nag_cunghr = /* @__PURE__ */ routine("nag_cunghr") as Orghr<Float32Array>;
/** Forms the Q from `gehrd`. Complex double precision. */
export const nag_zunghr = /* @__PURE__ */ routine("nag_zunghr") as Orghr<Float64Array>;
export const f08ntc: typeof nag_zunghr = nag_zunghr;

interface Ormhr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a The reflectors, as `gehrd` left them.
   * @param pda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, trans: Nag_TransType, m: number, n: number, ilo: number, ihi: number, a: Data, pda: number, tau: Data, c: Data, pdc: number): NagResult;
}
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Real single precision. */
export const nag_sormhr = /* @__PURE__ */ routine("nag_sormhr") as Ormhr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Real double precision. */
export const nag_dormhr = /* @__PURE__ */ routine("nag_dormhr") as Ormhr<Float64Array>;
export const f08ngc: typeof nag_dormhr = nag_dormhr;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Complex single precision. */
export const nag_cunmhr = /* @__PURE__ */ routine("nag_cunmhr") as Ormhr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Complex double precision. */
export const nag_zunmhr = /* @__PURE__ */ routine("nag_zunmhr") as Ormhr<Float64Array>;
export const f08nuc: typeof nag_zunmhr = nag_zunmhr;

interface Gghrd<Data> {
  /**
   * Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular.
   * @param order Whether matrices lie by rows or by columns.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a It is replaced by Q^H A Z.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular. It is replaced by Q^H B Z, with zeros below.
   * @param pdb The stride between rows or columns of `b`.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param pdq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, compq: Nag_ComputeQType, compz: Nag_ComputeZType, n: number, ilo: number, ihi: number, a: Data, pda: number, b: Data, pdb: number, q: Data, pdq: number, z: Data, pdz: number): NagResult;
}
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Real single precision. */
export const nag_sgghrd = /* @__PURE__ */ routine("nag_sgghrd") as Gghrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Real double precision. */
export const nag_dgghrd = /* @__PURE__ */ routine("nag_dgghrd") as Gghrd<Float64Array>;
export const f08wec: typeof nag_dgghrd = nag_dgghrd;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Complex single precision. */
export const nag_cgghrd = /* @__PURE__ */ routine("nag_cgghrd") as Gghrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Complex double precision. */
export const nag_zgghrd = /* @__PURE__ */ routine("nag_zgghrd") as Gghrd<Float64Array>;
export const f08wsc: typeof nag_zgghrd = nag_zgghrd;

interface Hseqr<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param h Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param pdh The stride between rows or columns of `h`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, compz: Nag_ComputeZType, n: number, ilo: number, ihi: number, h: Data, pdh: number, wr: Data, wi: Data, z: Data, pdz: number): NagResult;
}
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Real single precision. */
export const nag_shseqr = /* @__PURE__ */ routine("nag_shseqr") as Hseqr<Float32Array>;
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Real double precision. */
export const nag_dhseqr = /* @__PURE__ */ routine("nag_dhseqr") as Hseqr<Float64Array>;
export const f08pec: typeof nag_dhseqr = nag_dhseqr;

interface ComplexHseqr<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param h Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param pdh The stride between rows or columns of `h`.
   * @param w Receives the eigenvalues.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, compz: Nag_ComputeZType, n: number, ilo: number, ihi: number, h: Data, pdh: number, w: Data, z: Data, pdz: number): NagResult;
}
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Complex single precision. */
export const nag_chseqr = /* @__PURE__ */ routine("nag_chseqr") as ComplexHseqr<Float32Array>;
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Complex double precision. */
export const nag_zhseqr = /* @__PURE__ */ routine("nag_zhseqr") as ComplexHseqr<Float64Array>;
export const f08psc: typeof nag_zhseqr = nag_zhseqr;

interface Hgeqz<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular, and likewise.
   * @param pdb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param pdq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, compq: Nag_ComputeQType, compz: Nag_ComputeZType, n: number, ilo: number, ihi: number, a: Data, pda: number, b: Data, pdb: number, alphar: Data, alphai: Data, beta: Data, q: Data, pdq: number, z: Data, pdz: number): NagResult;
}
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Real single precision. */
export const nag_shgeqz = /* @__PURE__ */ routine("nag_shgeqz") as Hgeqz<Float32Array>;
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Real double precision. */
export const nag_dhgeqz = /* @__PURE__ */ routine("nag_dhgeqz") as Hgeqz<Float64Array>;
export const f08xec: typeof nag_dhgeqz = nag_dhgeqz;

interface ComplexHgeqz<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular, and likewise.
   * @param pdb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param pdq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param pdz The stride between rows or columns of `z`.
   */
  (order: Nag_OrderType, job: Nag_JobType, compq: Nag_ComputeQType, compz: Nag_ComputeZType, n: number, ilo: number, ihi: number, a: Data, pda: number, b: Data, pdb: number, alpha: Data, beta: Data, q: Data, pdq: number, z: Data, pdz: number): NagResult;
}
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Complex single precision. */
export const nag_chgeqz = /* @__PURE__ */ routine("nag_chgeqz") as ComplexHgeqz<Float32Array>;
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Complex double precision. */
export const nag_zhgeqz = /* @__PURE__ */ routine("nag_zhgeqz") as ComplexHgeqz<Float64Array>;
export const f08xsc: typeof nag_zhgeqz = nag_zhgeqz;

interface Hsein<Data> {
  /**
   * Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param eig_source Whether each eigenvalue belongs to the diagonal block in which it stands, as those from `hseqr` do.
   * @param initv Whether vectors are given to start from.
   * @param select Not zero for each eigenvalue whose vector is wanted. A pair is left with only its first set.
   * @param n The order of the matrix.
   * @param h Upper Hessenberg.
   * @param pdh The stride between rows or columns of `h`.
   * @param wr The eigenvalues. Selected ones that are equal to working precision are moved apart. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Any starts on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any starts on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The columns of `vl` and `vr`.
   * @param ifaill For each left vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   * @param ifailr For each right vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   */
  (order: Nag_OrderType, side: Nag_SideType, eig_source: Nag_EigValsSourceType, initv: Nag_InitVeenumtype, select: Int32Array, n: number, h: Data, pdh: number, wr: Data, wi: Data, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number, ifaill: Int32Array, ifailr: Int32Array): NagResult & { /** The number that are used. */ m: number };
}
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Real single precision. */
export const nag_shsein = /* @__PURE__ */ routine("nag_shsein") as Hsein<Float32Array>;
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Real double precision. */
export const nag_dhsein = /* @__PURE__ */ routine("nag_dhsein") as Hsein<Float64Array>;
export const f08pkc: typeof nag_dhsein = nag_dhsein;

interface ComplexHsein<Data> {
  /**
   * Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param eig_source Whether each eigenvalue belongs to the diagonal block in which it stands, as those from `hseqr` do.
   * @param initv Whether vectors are given to start from.
   * @param select Not zero for each eigenvalue whose vector is wanted.
   * @param n The order of the matrix.
   * @param h Upper Hessenberg.
   * @param pdh The stride between rows or columns of `h`.
   * @param w The eigenvalues. Selected ones that are equal to working precision are moved apart.
   * @param vl Any starts on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any starts on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The columns of `vl` and `vr`.
   * @param ifaill For each left vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   * @param ifailr For each right vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   */
  (order: Nag_OrderType, side: Nag_SideType, eig_source: Nag_EigValsSourceType, initv: Nag_InitVeenumtype, select: Int32Array, n: number, h: Data, pdh: number, w: Data, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number, ifaill: Int32Array, ifailr: Int32Array): NagResult & { /** The number that are used. */ m: number };
}
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Complex single precision. */
export const nag_chsein = /* @__PURE__ */ routine("nag_chsein") as ComplexHsein<Float32Array>;
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Complex double precision. */
export const nag_zhsein = /* @__PURE__ */ routine("nag_zhsein") as ComplexHsein<Float64Array>;
export const f08pxc: typeof nag_zhsein = nag_zhsein;

interface Trevc<Data> {
  /**
   * Finds eigenvectors of a Schur form T.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both, and only the first is left set.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param pdt The stride between rows or columns of `t`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (order: Nag_OrderType, side: Nag_SideType, how_many: Nag_HowManyType, select: Int32Array, n: number, t: Data, pdt: number, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a Schur form T. Real single precision. */
export const nag_strevc = /* @__PURE__ */ routine("nag_strevc") as Trevc<Float32Array>;
/** Finds eigenvectors of a Schur form T. Real double precision. */
export const nag_dtrevc = /* @__PURE__ */ routine("nag_dtrevc") as Trevc<Float64Array>;
export const f08qkc: typeof nag_dtrevc = nag_dtrevc;

interface ComplexTrevc<Data> {
  /**
   * Finds eigenvectors of a Schur form T.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param pdt The stride between rows or columns of `t`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (order: Nag_OrderType, side: Nag_SideType, how_many: Nag_HowManyType, select: Int32Array, n: number, t: Data, pdt: number, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a Schur form T. Complex single precision. */
export const nag_ctrevc = /* @__PURE__ */ routine("nag_ctrevc") as ComplexTrevc<Float32Array>;
/** Finds eigenvectors of a Schur form T. Complex double precision. */
export const nag_ztrevc = /* @__PURE__ */ routine("nag_ztrevc") as ComplexTrevc<Float64Array>;
export const f08qxc: typeof nag_ztrevc = nag_ztrevc;

interface Tgevc<Data> {
  /**
   * Finds eigenvectors of a pencil in Schur form.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param a In real Schur form.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular, and diagonal where A has a block of order 2.
   * @param pdb The stride between rows or columns of `b`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (order: Nag_OrderType, side: Nag_SideType, how_many: Nag_HowManyType, select: Int32Array, n: number, a: Data, pda: number, b: Data, pdb: number, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a pencil in Schur form. Real single precision. */
export const nag_stgevc = /* @__PURE__ */ routine("nag_stgevc") as Tgevc<Float32Array>;
/** Finds eigenvectors of a pencil in Schur form. Real double precision. */
export const nag_dtgevc = /* @__PURE__ */ routine("nag_dtgevc") as Tgevc<Float64Array>;
export const f08ykc: typeof nag_dtgevc = nag_dtgevc;

interface ComplexTgevc<Data> {
  /**
   * Finds eigenvectors of a pencil in Schur form.
   * @param order Whether matrices lie by rows or by columns.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param a Upper triangular.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular.
   * @param pdb The stride between rows or columns of `b`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (order: Nag_OrderType, side: Nag_SideType, how_many: Nag_HowManyType, select: Int32Array, n: number, a: Data, pda: number, b: Data, pdb: number, vl: Data, pdvl: number, vr: Data, pdvr: number, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a pencil in Schur form. Complex single precision. */
export const nag_ctgevc = /* @__PURE__ */ routine("nag_ctgevc") as ComplexTgevc<Float32Array>;
/** Finds eigenvectors of a pencil in Schur form. Complex double precision. */
export const nag_ztgevc = /* @__PURE__ */ routine("nag_ztgevc") as ComplexTgevc<Float64Array>;
export const f08yxc: typeof nag_ztgevc = nag_ztgevc;

interface Trexc<Data> {
  /**
   * Moves one eigenvalue, or pair, along the diagonal of a Schur form.
   * @param order Whether matrices lie by rows or by columns.
   * @param compq Whether `q` is to follow.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param pdt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param pdq The stride between rows or columns of `q`.
   * @param ifst Its row, from 1.
   * @param ilst The row to move it to.
   */
  (order: Nag_OrderType, compq: Nag_ComputeQType, n: number, t: Data, pdt: number, q: Data, pdq: number, ifst: number, ilst: number): NagResult & { /** The first row that it had. */ ifst: number; /** The first row that it now has. */ ilst: number };
}
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Real single precision. */
export const nag_strexc = /* @__PURE__ */ routine("nag_strexc") as Trexc<Float32Array>;
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Real double precision. */
export const nag_dtrexc = /* @__PURE__ */ routine("nag_dtrexc") as Trexc<Float64Array>;
export const f08qfc: typeof nag_dtrexc = nag_dtrexc;

interface ComplexTrexc<Data> {
  /**
   * Moves one eigenvalue, or pair, along the diagonal of a Schur form.
   * @param order Whether matrices lie by rows or by columns.
   * @param compq Whether `q` is to follow.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param pdt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param pdq The stride between rows or columns of `q`.
   * @param ifst Its row, from 1.
   * @param ilst The row to move it to.
   */
  (order: Nag_OrderType, compq: Nag_ComputeQType, n: number, t: Data, pdt: number, q: Data, pdq: number, ifst: number, ilst: number): NagResult;
}
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Complex single precision. */
export const nag_ctrexc = /* @__PURE__ */ routine("nag_ctrexc") as ComplexTrexc<Float32Array>;
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Complex double precision. */
export const nag_ztrexc = /* @__PURE__ */ routine("nag_ztrexc") as ComplexTrexc<Float64Array>;
export const f08qtc: typeof nag_ztrexc = nag_ztrexc;

interface Trsna<Data> {
  /**
   * Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether `s` is wanted, or `sep`, or both.
   * @param how_many Whether for all, or for those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param pdt The stride between rows or columns of `t`.
   * @param vl The selected left eigenvectors, of T or of any Q T Q^H.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr The selected right eigenvectors, of T or of any Q T Q^H.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param s Receives that of each selected eigenvalue.
   * @param sep Receives an estimate of that of its right eigenvector.
   * @param mm The room in `s` and `sep`.
   */
  (order: Nag_OrderType, job: Nag_JobType, how_many: Nag_HowManyType, select: Int32Array, n: number, t: Data, pdt: number, vl: Data, pdvl: number, vr: Data, pdvr: number, s: Data, sep: Data, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Real single precision. */
export const nag_strsna = /* @__PURE__ */ routine("nag_strsna") as Trsna<Float32Array>;
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Real double precision. */
export const nag_dtrsna = /* @__PURE__ */ routine("nag_dtrsna") as Trsna<Float64Array>;
export const f08qlc: typeof nag_dtrsna = nag_dtrsna;

interface ComplexTrsna<Data> {
  /**
   * Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether `s` is wanted, or `sep`, or both.
   * @param how_many Whether for all, or for those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param pdt The stride between rows or columns of `t`.
   * @param vl The selected left eigenvectors, of T or of any Q T Q^H.
   * @param pdvl The stride between rows or columns of `vl`.
   * @param vr The selected right eigenvectors, of T or of any Q T Q^H.
   * @param pdvr The stride between rows or columns of `vr`.
   * @param s Receives that of each selected eigenvalue.
   * @param sep Receives an estimate of that of its right eigenvector.
   * @param mm The room in `s` and `sep`.
   */
  (order: Nag_OrderType, job: Nag_JobType, how_many: Nag_HowManyType, select: Int32Array, n: number, t: Data, pdt: number, vl: Data, pdvl: number, vr: Data, pdvr: number, s: Data, sep: Data, mm: number): NagResult & { /** How much of it is used. */ m: number };
}
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Complex single precision. */
export const nag_ctrsna = /* @__PURE__ */ routine("nag_ctrsna") as ComplexTrsna<Float32Array>;
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Complex double precision. */
export const nag_ztrsna = /* @__PURE__ */ routine("nag_ztrsna") as ComplexTrsna<Float64Array>;
export const f08qyc: typeof nag_ztrsna = nag_ztrsna;

interface Trsen<Data> {
  /**
   * Moves chosen eigenvalues to the start of a Schur form, and finds their condition.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether `s` is wanted, or `sep`, or both or neither.
   * @param compq Whether `q` is to follow.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param pdt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param pdq The stride between rows or columns of `q`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   */
  (order: Nag_OrderType, job: Nag_JobType, compq: Nag_ComputeQType, select: Int32Array, n: number, t: Data, pdt: number, q: Data, pdq: number, wr: Data, wi: Data): NagResult & { /** The number that are selected. */ m: number; /** The reciprocal condition number of their mean. */ s: number; /** An estimate of that of their right invariant subspace. */ sep: number };
}
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Real single precision. */
export const nag_strsen = /* @__PURE__ */ routine("nag_strsen") as Trsen<Float32Array>;
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Real double precision. */
export const nag_dtrsen = /* @__PURE__ */ routine("nag_dtrsen") as Trsen<Float64Array>;
export const f08qgc: typeof nag_dtrsen = nag_dtrsen;

interface ComplexTrsen<Data> {
  /**
   * Moves chosen eigenvalues to the start of a Schur form, and finds their condition.
   * @param order Whether matrices lie by rows or by columns.
   * @param job Whether `s` is wanted, or `sep`, or both or neither.
   * @param compq Whether `q` is to follow.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param pdt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param pdq The stride between rows or columns of `q`.
   * @param w Receives the eigenvalues.
   */
  (order: Nag_OrderType, job: Nag_JobType, compq: Nag_ComputeQType, select: Int32Array, n: number, t: Data, pdt: number, q: Data, pdq: number, w: Data): NagResult & { /** The number that are selected. */ m: number; /** The reciprocal condition number of their mean. */ s: number; /** An estimate of that of their right invariant subspace. */ sep: number };
}
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Complex single precision. */
export const nag_ctrsen = /* @__PURE__ */ routine("nag_ctrsen") as ComplexTrsen<Float32Array>;
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Complex double precision. */
export const nag_ztrsen = /* @__PURE__ */ routine("nag_ztrsen") as ComplexTrsen<Float64Array>;
export const f08quc: typeof nag_ztrsen = nag_ztrsen;

interface Trsyl<Data> {
  /**
   * Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms.
   * @param order Whether matrices lie by rows or by columns.
   * @param trana Whether op(A) is A or its (conjugate) transpose.
   * @param tranb Whether op(B) is B or its (conjugate) transpose.
   * @param sign The sign.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a In real Schur form.
   * @param pda The stride between rows or columns of `a`.
   * @param b In real Schur form.
   * @param pdb The stride between rows or columns of `b`.
   * @param c C on entry, and X on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, trana: Nag_TransType, tranb: Nag_TransType, sign: Nag_SignType, m: number, n: number, a: Data, pda: number, b: Data, pdb: number, c: Data, pdc: number): NagResult & { /** It is 1, unless X would have overflowed. */ scale: number };
}
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Real single precision. */
export const nag_strsyl = /* @__PURE__ */ routine("nag_strsyl") as Trsyl<Float32Array>;
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Real double precision. */
export const nag_dtrsyl = /* @__PURE__ */ routine("nag_dtrsyl") as Trsyl<Float64Array>;
export const f08qhc: typeof nag_dtrsyl = nag_dtrsyl;

interface ComplexTrsyl<Data> {
  /**
   * Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms.
   * @param order Whether matrices lie by rows or by columns.
   * @param trana Whether op(A) is A or its (conjugate) transpose.
   * @param tranb Whether op(B) is B or its (conjugate) transpose.
   * @param sign The sign.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a Upper triangular.
   * @param pda The stride between rows or columns of `a`.
   * @param b Upper triangular.
   * @param pdb The stride between rows or columns of `b`.
   * @param c C on entry, and X on exit.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, trana: Nag_TransType, tranb: Nag_TransType, sign: Nag_SignType, m: number, n: number, a: Data, pda: number, b: Data, pdb: number, c: Data, pdc: number): NagResult & { /** It is 1, unless X would have overflowed. */ scale: number };
}
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Complex single precision. */
export const nag_ctrsyl = /* @__PURE__ */ routine("nag_ctrsyl") as ComplexTrsyl<Float32Array>;
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Complex double precision. */
export const nag_ztrsyl = /* @__PURE__ */ routine("nag_ztrsyl") as ComplexTrsyl<Float64Array>;
export const f08qvc: typeof nag_ztrsyl = nag_ztrsyl;

interface Copy<Data> {
  /**
   * Copies x to y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): NagResult;
}
/** Copies x to y. Real single precision. */
export const nag_scopy = /* @__PURE__ */ routine("nag_scopy") as Copy<Float32Array>;
/** Copies x to y. Real double precision. */
export const nag_dcopy = /* @__PURE__ */ routine("nag_dcopy") as Copy<Float64Array>;
/** Copies x to y. Complex single precision. */
export const nag_ccopy = /* @__PURE__ */ routine("nag_ccopy") as Copy<Float32Array>;
/** Copies x to y. Complex double precision. */
export const nag_zcopy = /* @__PURE__ */ routine("nag_zcopy") as Copy<Float64Array>;

interface Swap<Data> {
  /**
   * Exchanges x and y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): NagResult;
}
/** Exchanges x and y. Real single precision. */
export const nag_sswap = /* @__PURE__ */ routine("nag_sswap") as Swap<Float32Array>;
/** Exchanges x and y. Real double precision. */
export const nag_dswap = /* @__PURE__ */ routine("nag_dswap") as Swap<Float64Array>;
/** Exchanges x and y. Complex single precision. */
export const nag_cswap = /* @__PURE__ */ routine("nag_cswap") as Swap<Float32Array>;
/** Exchanges x and y. Complex double precision. */
export const nag_zswap = /* @__PURE__ */ routine("nag_zswap") as Swap<Float64Array>;

interface Scal<Data, Scalar> {
  /**
   * Replaces x by alpha x.
   * @param n The number of elements. A negative one counts as zero.
   * @param alpha The factor.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, alpha: Scalar, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha x. Real single precision. */
export const nag_sscal = /* @__PURE__ */ routine("nag_sscal") as Scal<Float32Array, number>;
/** Replaces x by alpha x. Real double precision. */
export const nag_dscal = /* @__PURE__ */ routine("nag_dscal") as Scal<Float64Array, number>;
/** Replaces x by alpha x. Complex single precision. */
export const nag_cscal = /* @__PURE__ */ routine("nag_cscal") as Scal<Float32Array, Complex>;
/** Replaces x by alpha x. Complex double precision. */
export const nag_zscal = /* @__PURE__ */ routine("nag_zscal") as Scal<Float64Array, Complex>;

interface ComplexDscal<Data> {
  /**
   * Replaces x by alpha x, where alpha is real.
   * @param n The number of elements. A negative one counts as zero.
   * @param alpha The factor.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, alpha: number, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha x, where alpha is real. Complex single precision. */
export const nag_csscal = /* @__PURE__ */ routine("nag_csscal") as ComplexDscal<Float32Array>;
/** Replaces x by alpha x, where alpha is real. Complex double precision. */
export const nag_zdscal = /* @__PURE__ */ routine("nag_zdscal") as ComplexDscal<Float64Array>;

interface Axpy<Data, Scalar> {
  /**
   * Replaces y by alpha x + y.
   * @param n The number of elements. A negative one counts as zero.
   * @param alpha The factor. If it is zero, x is not read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha x + y. Real single precision. */
export const nag_saxpy = /* @__PURE__ */ routine("nag_saxpy") as Axpy<Float32Array, number>;
/** Replaces y by alpha x + y. Real double precision. */
export const nag_daxpy = /* @__PURE__ */ routine("nag_daxpy") as Axpy<Float64Array, number>;
/** Replaces y by alpha x + y. Complex single precision. */
export const nag_caxpy = /* @__PURE__ */ routine("nag_caxpy") as Axpy<Float32Array, Complex>;
/** Replaces y by alpha x + y. Complex double precision. */
export const nag_zaxpy = /* @__PURE__ */ routine("nag_zaxpy") as Axpy<Float64Array, Complex>;

interface Axpby<Data, Scalar> {
  /**
   * Replaces y by alpha x + beta y.
   * @param n The number of elements.
   * @param alpha The factor of x. If it is zero, x is not read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, alpha: Scalar, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha x + beta y. Real single precision. */
export const nag_saxpby = /* @__PURE__ */ routine("nag_saxpby") as Axpby<Float32Array, number>;
/** Replaces y by alpha x + beta y. Real double precision. */
export const nag_daxpby = /* @__PURE__ */ routine("nag_daxpby") as Axpby<Float64Array, number>;
export const f16ecc: typeof nag_daxpby = nag_daxpby;
/** Replaces y by alpha x + beta y. Complex single precision. */
export const nag_caxpby = /* @__PURE__ */ routine("nag_caxpby") as Axpby<Float32Array, Complex>;
/** Replaces y by alpha x + beta y. Complex double precision. */
export const nag_zaxpby = /* @__PURE__ */ routine("nag_zaxpby") as Axpby<Float64Array, Complex>;
export const f16gcc: typeof nag_zaxpby = nag_zaxpby;

interface Dotu<Data, Scalar> {
  /**
   * Computes x^T y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): NagResult & { /** The product. */ r: Scalar };
}
/** Computes x^T y. Real single precision. */
export const nag_sdotu = /* @__PURE__ */ routine("nag_sdotu") as Dotu<Float32Array, number>;
/** Computes x^T y. Real double precision. */
export const nag_ddotu = /* @__PURE__ */ routine("nag_ddotu") as Dotu<Float64Array, number>;
/** Computes x^T y. Complex single precision. */
export const nag_cdotu = /* @__PURE__ */ routine("nag_cdotu") as Dotu<Float32Array, Complex>;
/** Computes x^T y. Complex double precision. */
export const nag_zdotu = /* @__PURE__ */ routine("nag_zdotu") as Dotu<Float64Array, Complex>;

interface ComplexDotc<Data, Scalar> {
  /**
   * Computes x^H y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): NagResult & { /** The product. */ r: Scalar };
}
/** Computes x^H y. Complex single precision. */
export const nag_cdotc = /* @__PURE__ */ routine("nag_cdotc") as ComplexDotc<Float32Array, Complex>;
/** Computes x^H y. Complex double precision. */
export const nag_zdotc = /* @__PURE__ */ routine("nag_zdotc") as ComplexDotc<Float64Array, Complex>;

interface Dot<Data> {
  /**
   * Replaces r by beta r + alpha x^T y.
   * @param conj It has no effect.
   * @param n The number of elements. If it is negative, r stays as it is.
   * @param alpha The factor of the product. If it is zero, x and y are not read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of r. If it is zero, r is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param r The number to update.
   */
  (conj: Nag_ConjType, n: number, alpha: number, x: Data, incx: number, beta: number, y: Data, incy: number, r: number): NagResult & { /** Its new value. */ r: number };
}
/** Replaces r by beta r + alpha x^T y. Real single precision. */
export const nag_sdot = /* @__PURE__ */ routine("nag_sdot") as Dot<Float32Array>;
/** Replaces r by beta r + alpha x^T y. Real double precision. */
export const nag_ddot = /* @__PURE__ */ routine("nag_ddot") as Dot<Float64Array>;
export const f16eac: typeof nag_ddot = nag_ddot;

interface Sdot<Data> {
  /**
   * Computes x^T y in double precision.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): NagResult & { /** The product. */ r: number };
}
/** Computes x^T y in double precision. Real single precision. */
export const nag_dsdot = /* @__PURE__ */ routine("nag_dsdot") as Sdot<Float32Array>;

interface Dsdot<Data> {
  /**
   * Computes sb + x^T y in double precision, and then rounds it.
   * @param n The number of elements. A negative one counts as zero.
   * @param sb The number to add.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, sb: number, x: Data, incx: number, y: Data, incy: number): NagResult & { /** The sum. */ r: number };
}
/** Computes sb + x^T y in double precision, and then rounds it. Real single precision. */
export const nag_sdsdot = /* @__PURE__ */ routine("nag_sdsdot") as Dsdot<Float32Array>;

interface Sum<Data, Scalar> {
  /**
   * Adds up the elements of x.
   * @param n The number of elements.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): NagResult & { /** The sum, which the C function returns. */ r: Scalar };
}
/** Adds up the elements of x. Real single precision. */
export const nag_ssum = /* @__PURE__ */ routine("nag_ssum") as Sum<Float32Array, number>;
/** Adds up the elements of x. Real double precision. */
export const nag_dsum = /* @__PURE__ */ routine("nag_dsum") as Sum<Float64Array, number>;
export const f16elc: typeof nag_dsum = nag_dsum;
/** Adds up the elements of x. Complex single precision. */
export const nag_csum = /* @__PURE__ */ routine("nag_csum") as Sum<Float32Array, Complex>;
/** Adds up the elements of x. Complex double precision. */
export const nag_zsum = /* @__PURE__ */ routine("nag_zsum") as Sum<Float64Array, Complex>;
export const f16glc: typeof nag_zsum = nag_zsum;

interface Asum<Data> {
  /**
   * Adds up the absolute values of all the real and imaginary parts of x.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): NagResult & { /** The sum. */ r: number };
}
/** Adds up the absolute values of all the real and imaginary parts of x. Real single precision. */
export const nag_sasum = /* @__PURE__ */ routine("nag_sasum") as Asum<Float32Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Real double precision. */
export const nag_dasum = /* @__PURE__ */ routine("nag_dasum") as Asum<Float64Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Complex single precision. */
export const nag_scasum = /* @__PURE__ */ routine("nag_scasum") as Asum<Float32Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Complex double precision. */
export const nag_dzasum = /* @__PURE__ */ routine("nag_dzasum") as Asum<Float64Array>;

interface Nrm2<Data> {
  /**
   * Computes the Euclidean norm of x, which overflows or underflows only if it must.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): NagResult & { /** The norm. */ r: number };
}
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Real single precision. */
export const nag_snrm2 = /* @__PURE__ */ routine("nag_snrm2") as Nrm2<Float32Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Real double precision. */
export const nag_dnrm2 = /* @__PURE__ */ routine("nag_dnrm2") as Nrm2<Float64Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Complex single precision. */
export const nag_scnrm2 = /* @__PURE__ */ routine("nag_scnrm2") as Nrm2<Float32Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Complex double precision. */
export const nag_dznrm2 = /* @__PURE__ */ routine("nag_dznrm2") as Nrm2<Float64Array>;

interface Amax<Data> {
  /**
   * Finds the first element of x with the greatest |re| + |im|.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): NagResult & { /** Its index, from 1, or 0 if x is empty. A NaN is chosen only if it comes first. */ k: number };
}
/** Finds the first element of x with the greatest |re| + |im|. Real single precision. */
export const nag_isamax = /* @__PURE__ */ routine("nag_isamax") as Amax<Float32Array>;
/** Finds the first element of x with the greatest |re| + |im|. Real double precision. */
export const nag_idamax = /* @__PURE__ */ routine("nag_idamax") as Amax<Float64Array>;
/** Finds the first element of x with the greatest |re| + |im|. Complex single precision. */
export const nag_icamax = /* @__PURE__ */ routine("nag_icamax") as Amax<Float32Array>;
/** Finds the first element of x with the greatest |re| + |im|. Complex double precision. */
export const nag_izamax = /* @__PURE__ */ routine("nag_izamax") as Amax<Float64Array>;

interface Rot<Data> {
  /**
   * Replaces x by c x + s y, and y by c y - s x.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param c The cosine.
   * @param s The sine.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number, c: number, s: number): NagResult;
}
/** Replaces x by c x + s y, and y by c y - s x. Real single precision. */
export const nag_srot = /* @__PURE__ */ routine("nag_srot") as Rot<Float32Array>;
/** Replaces x by c x + s y, and y by c y - s x. Real double precision. */
export const nag_drot = /* @__PURE__ */ routine("nag_drot") as Rot<Float64Array>;
/** Replaces x by c x + s y, and y by c y - s x. Complex single precision. */
export const nag_csrot = /* @__PURE__ */ routine("nag_csrot") as Rot<Float32Array>;
/** Replaces x by c x + s y, and y by c y - s x. Complex double precision. */
export const nag_zdrot = /* @__PURE__ */ routine("nag_zdrot") as Rot<Float64Array>;

interface Rotm<Data> {
  /**
   * Replaces each pair of elements of x and y by H times that pair.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param param H, as rotmg gives it.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number, param: Data): NagResult;
}
/** Replaces each pair of elements of x and y by H times that pair. Real single precision. */
export const nag_srotm = /* @__PURE__ */ routine("nag_srotm") as Rotm<Float32Array>;
/** Replaces each pair of elements of x and y by H times that pair. Real double precision. */
export const nag_drotm = /* @__PURE__ */ routine("nag_drotm") as Rotm<Float64Array>;

interface Rotg {
  /**
   * Finds the rotation that turns (a, b) into (r, 0).
   * @param a The first number.
   * @param b The second number.
   */
  (a: number, b: number): NagResult & { /** r, which has the sign of the larger number. */ a: number; /** s if |a| > |b|, and otherwise 1 / c, or 1 if c is zero. */ b: number; /** The cosine. */ c: number; /** The sine. */ s: number };
}
/** Finds the rotation that turns (a, b) into (r, 0). Real single precision. */
export const nag_srotg = /* @__PURE__ */ routine("nag_srotg") as Rotg;
/** Finds the rotation that turns (a, b) into (r, 0). Real double precision. */
export const nag_drotg = /* @__PURE__ */ routine("nag_drotg") as Rotg;

interface ComplexRotg<Scalar> {
  /**
   * Finds the rotation that turns (a, b) into (r, 0).
   * @param a The first number.
   * @param b The second number.
   */
  (a: Scalar, b: Scalar): NagResult & { /** r, which has a's phase. */ a: Scalar; /** The cosine. */ c: number; /** The sine. */ s: Scalar };
}
/** Finds the rotation that turns (a, b) into (r, 0). Complex single precision. */
export const nag_crotg = /* @__PURE__ */ routine("nag_crotg") as ComplexRotg<Complex>;
/** Finds the rotation that turns (a, b) into (r, 0). Complex double precision. */
export const nag_zrotg = /* @__PURE__ */ routine("nag_zrotg") as ComplexRotg<Complex>;

interface Rotmg<Data> {
  /**
   * Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1.
   * @param d1 The first weight.
   * @param d2 The second weight.
   * @param x1 The first number.
   * @param y1 The second number.
   * @param param Receives a flag, and then H by columns. The flag says which elements are implied, and so not written: none if it is -1, a unit diagonal if 0, -1 below and 1 above the diagonal if 1, and the identity if -2.
   */
  (d1: number, d2: number, x1: number, y1: number, param: Data): NagResult & { /** Its new value. */ d1: number; /** Its new value. */ d2: number; /** Its new value. */ x1: number };
}
/** Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1. Real single precision. */
export const nag_srotmg = /* @__PURE__ */ routine("nag_srotmg") as Rotmg<Float32Array>;
/** Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1. Real double precision. */
export const nag_drotmg = /* @__PURE__ */ routine("nag_drotmg") as Rotmg<Float64Array>;

interface ComplexAbs1<Scalar> {
  /**
   * Computes |re| + |im|.
   * @param z The number.
   */
  (z: Scalar): NagResult & { /** The sum. */ r: number };
}
/** Computes |re| + |im|. Complex single precision. */
export const nag_scabs1 = /* @__PURE__ */ routine("nag_scabs1") as ComplexAbs1<Complex>;
/** Computes |re| + |im|. Complex double precision. */
export const nag_dcabs1 = /* @__PURE__ */ routine("nag_dcabs1") as ComplexAbs1<Complex>;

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
export const nag_sgemv = /* @__PURE__ */ routine("nag_sgemv") as Gemv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y. Real double precision. */
export const nag_dgemv = /* @__PURE__ */ routine("nag_dgemv") as Gemv<Float64Array, number>;
export const f16pac: typeof nag_dgemv = nag_dgemv;
/** Replaces y by alpha op(A) x + beta y. Complex single precision. */
export const nag_cgemv = /* @__PURE__ */ routine("nag_cgemv") as Gemv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y. Complex double precision. */
export const nag_zgemv = /* @__PURE__ */ routine("nag_zgemv") as Gemv<Float64Array, Complex>;
export const f16sac: typeof nag_zgemv = nag_zgemv;

interface Gbmv<Data, Scalar> {
  /**
   * Replaces y by alpha op(A) x + beta y, with A in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param ab The matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, trans: Nag_TransType, m: number, n: number, kl: number, ku: number, alpha: Scalar, ab: Data, pdab: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Real single precision. */
export const nag_sgbmv = /* @__PURE__ */ routine("nag_sgbmv") as Gbmv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Real double precision. */
export const nag_dgbmv = /* @__PURE__ */ routine("nag_dgbmv") as Gbmv<Float64Array, number>;
export const f16pbc: typeof nag_dgbmv = nag_dgbmv;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Complex single precision. */
export const nag_cgbmv = /* @__PURE__ */ routine("nag_cgbmv") as Gbmv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Complex double precision. */
export const nag_zgbmv = /* @__PURE__ */ routine("nag_zgbmv") as Gbmv<Float64Array, Complex>;
export const f16sbc: typeof nag_zgbmv = nag_zgbmv;

interface Symv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: Scalar, a: Data, pda: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Real single precision. */
export const nag_ssymv = /* @__PURE__ */ routine("nag_ssymv") as Symv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Real double precision. */
export const nag_dsymv = /* @__PURE__ */ routine("nag_dsymv") as Symv<Float64Array, number>;
export const f16pcc: typeof nag_dsymv = nag_dsymv;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Complex single precision. */
export const nag_chemv = /* @__PURE__ */ routine("nag_chemv") as Symv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Complex double precision. */
export const nag_zhemv = /* @__PURE__ */ routine("nag_zhemv") as Symv<Float64Array, Complex>;
export const f16scc: typeof nag_zhemv = nag_zhemv;

interface Sbmv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param ab One triangle of A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, k: number, alpha: Scalar, ab: Data, pdab: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Real single precision. */
export const nag_ssbmv = /* @__PURE__ */ routine("nag_ssbmv") as Sbmv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Real double precision. */
export const nag_dsbmv = /* @__PURE__ */ routine("nag_dsbmv") as Sbmv<Float64Array, number>;
export const f16pdc: typeof nag_dsbmv = nag_dsbmv;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Complex single precision. */
export const nag_chbmv = /* @__PURE__ */ routine("nag_chbmv") as Sbmv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Complex double precision. */
export const nag_zhbmv = /* @__PURE__ */ routine("nag_zhbmv") as Sbmv<Float64Array, Complex>;
export const f16sdc: typeof nag_zhbmv = nag_zhbmv;

interface Spmv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param ap One triangle of A.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: Scalar, ap: Data, x: Data, incx: number, beta: Scalar, y: Data, incy: number): NagResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Real single precision. */
export const nag_sspmv = /* @__PURE__ */ routine("nag_sspmv") as Spmv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Real double precision. */
export const nag_dspmv = /* @__PURE__ */ routine("nag_dspmv") as Spmv<Float64Array, number>;
export const f16pec: typeof nag_dspmv = nag_dspmv;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Complex single precision. */
export const nag_chpmv = /* @__PURE__ */ routine("nag_chpmv") as Spmv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Complex double precision. */
export const nag_zhpmv = /* @__PURE__ */ routine("nag_zhpmv") as Spmv<Float64Array, Complex>;
export const f16sec: typeof nag_zhpmv = nag_zhpmv;

interface Trmv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, alpha: Scalar, a: Data, pda: number, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Real single precision. */
export const nag_strmv = /* @__PURE__ */ routine("nag_strmv") as Trmv<Float32Array, number>;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Real double precision. */
export const nag_dtrmv = /* @__PURE__ */ routine("nag_dtrmv") as Trmv<Float64Array, number>;
export const f16pfc: typeof nag_dtrmv = nag_dtrmv;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Complex single precision. */
export const nag_ctrmv = /* @__PURE__ */ routine("nag_ctrmv") as Trmv<Float32Array, Complex>;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Complex double precision. */
export const nag_ztrmv = /* @__PURE__ */ routine("nag_ztrmv") as Trmv<Float64Array, Complex>;
export const f16sfc: typeof nag_ztrmv = nag_ztrmv;

interface Tbmv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param ab The triangular matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, k: number, alpha: Scalar, ab: Data, pdab: number, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Real single precision. */
export const nag_stbmv = /* @__PURE__ */ routine("nag_stbmv") as Tbmv<Float32Array, number>;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Real double precision. */
export const nag_dtbmv = /* @__PURE__ */ routine("nag_dtbmv") as Tbmv<Float64Array, number>;
export const f16pgc: typeof nag_dtbmv = nag_dtbmv;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Complex single precision. */
export const nag_ctbmv = /* @__PURE__ */ routine("nag_ctbmv") as Tbmv<Float32Array, Complex>;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Complex double precision. */
export const nag_ztbmv = /* @__PURE__ */ routine("nag_ztbmv") as Tbmv<Float64Array, Complex>;
export const f16sgc: typeof nag_ztbmv = nag_ztbmv;

interface Tpmv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param ap The triangular matrix A.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, alpha: Scalar, ap: Data, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Real single precision. */
export const nag_stpmv = /* @__PURE__ */ routine("nag_stpmv") as Tpmv<Float32Array, number>;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Real double precision. */
export const nag_dtpmv = /* @__PURE__ */ routine("nag_dtpmv") as Tpmv<Float64Array, number>;
export const f16phc: typeof nag_dtpmv = nag_dtpmv;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Complex single precision. */
export const nag_ctpmv = /* @__PURE__ */ routine("nag_ctpmv") as Tpmv<Float32Array, Complex>;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Complex double precision. */
export const nag_ztpmv = /* @__PURE__ */ routine("nag_ztpmv") as Tpmv<Float64Array, Complex>;
export const f16shc: typeof nag_ztpmv = nag_ztpmv;

interface Trsv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param a The triangular matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, alpha: Scalar, a: Data, pda: number, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Real single precision. */
export const nag_strsv = /* @__PURE__ */ routine("nag_strsv") as Trsv<Float32Array, number>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Real double precision. */
export const nag_dtrsv = /* @__PURE__ */ routine("nag_dtrsv") as Trsv<Float64Array, number>;
export const f16pjc: typeof nag_dtrsv = nag_dtrsv;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Complex single precision. */
export const nag_ctrsv = /* @__PURE__ */ routine("nag_ctrsv") as Trsv<Float32Array, Complex>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Complex double precision. */
export const nag_ztrsv = /* @__PURE__ */ routine("nag_ztrsv") as Trsv<Float64Array, Complex>;
export const f16sjc: typeof nag_ztrsv = nag_ztrsv;

interface Tbsv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in band storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param ab The triangular matrix A.
   * @param pdab The stride between rows or columns of `ab`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, k: number, alpha: Scalar, ab: Data, pdab: number, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Real single precision. */
export const nag_stbsv = /* @__PURE__ */ routine("nag_stbsv") as Tbsv<Float32Array, number>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Real double precision. */
export const nag_dtbsv = /* @__PURE__ */ routine("nag_dtbsv") as Tbsv<Float64Array, number>;
export const f16pkc: typeof nag_dtbsv = nag_dtbsv;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Complex single precision. */
export const nag_ctbsv = /* @__PURE__ */ routine("nag_ctbsv") as Tbsv<Float32Array, Complex>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Complex double precision. */
export const nag_ztbsv = /* @__PURE__ */ routine("nag_ztbsv") as Tbsv<Float64Array, Complex>;
export const f16skc: typeof nag_ztbsv = nag_ztbsv;

interface Tpsv<Data, Scalar> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param alpha The factor. If it is zero, A and x are not read.
   * @param ap The triangular matrix A.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, diag: Nag_DiagType, n: number, alpha: Scalar, ap: Data, x: Data, incx: number): NagResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Real single precision. */
export const nag_stpsv = /* @__PURE__ */ routine("nag_stpsv") as Tpsv<Float32Array, number>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Real double precision. */
export const nag_dtpsv = /* @__PURE__ */ routine("nag_dtpsv") as Tpsv<Float64Array, number>;
export const f16plc: typeof nag_dtpsv = nag_dtpsv;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Complex single precision. */
export const nag_ctpsv = /* @__PURE__ */ routine("nag_ctpsv") as Tpsv<Float32Array, Complex>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Complex double precision. */
export const nag_ztpsv = /* @__PURE__ */ routine("nag_ztpsv") as Tpsv<Float64Array, Complex>;
export const f16slc: typeof nag_ztpsv = nag_ztpsv;

interface Ger<Data, Scalar> {
  /**
   * Replaces A by alpha x op(y)^T + beta A.
   * @param order Whether matrices lie by rows or by columns.
   * @param conj Whether op(y) is conj(y) or y.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param beta The factor of A. If it is zero, A is not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, conj: Nag_ConjType, m: number, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, beta: Scalar, a: Data, pda: number): NagResult;
}
/** Replaces A by alpha x op(y)^T + beta A. Real single precision. */
export const nag_sger = /* @__PURE__ */ routine("nag_sger") as Ger<Float32Array, number>;
/** Replaces A by alpha x op(y)^T + beta A. Real double precision. */
export const nag_dger = /* @__PURE__ */ routine("nag_dger") as Ger<Float64Array, number>;
export const f16pmc: typeof nag_dger = nag_dger;
/** Replaces A by alpha x op(y)^T + beta A. Complex single precision. */
export const nag_cger = /* @__PURE__ */ routine("nag_cger") as Ger<Float32Array, Complex>;
/** Replaces A by alpha x op(y)^T + beta A. Complex double precision. */
export const nag_zger = /* @__PURE__ */ routine("nag_zger") as Ger<Float64Array, Complex>;
export const f16smc: typeof nag_zger = nag_zger;

interface Syr<Data> {
  /**
   * Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of A. If it is zero, A is not read.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: number, x: Data, incx: number, beta: number, a: Data, pda: number): NagResult;
}
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Real single precision. */
export const nag_ssyr = /* @__PURE__ */ routine("nag_ssyr") as Syr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Real double precision. */
export const nag_dsyr = /* @__PURE__ */ routine("nag_dsyr") as Syr<Float64Array>;
export const f16ppc: typeof nag_dsyr = nag_dsyr;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Complex single precision. */
export const nag_cher = /* @__PURE__ */ routine("nag_cher") as Syr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Complex double precision. */
export const nag_zher = /* @__PURE__ */ routine("nag_zher") as Syr<Float64Array>;
export const f16spc: typeof nag_zher = nag_zher;

interface Spr<Data> {
  /**
   * Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of A. If it is zero, A is not read.
   * @param ap One triangle of A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: number, x: Data, incx: number, beta: number, ap: Data): NagResult;
}
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Real single precision. */
export const nag_sspr = /* @__PURE__ */ routine("nag_sspr") as Spr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Real double precision. */
export const nag_dspr = /* @__PURE__ */ routine("nag_dspr") as Spr<Float64Array>;
export const f16pqc: typeof nag_dspr = nag_dspr;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Complex single precision. */
export const nag_chpr = /* @__PURE__ */ routine("nag_chpr") as Spr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Complex double precision. */
export const nag_zhpr = /* @__PURE__ */ routine("nag_zhpr") as Spr<Float64Array>;
export const f16sqc: typeof nag_zhpr = nag_zhpr;

interface Syr2<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param beta The factor of A. If it is zero, A is not read.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, beta: number, a: Data, pda: number): NagResult;
}
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real single precision. */
export const nag_ssyr2 = /* @__PURE__ */ routine("nag_ssyr2") as Syr2<Float32Array, number>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real double precision. */
export const nag_dsyr2 = /* @__PURE__ */ routine("nag_dsyr2") as Syr2<Float64Array, number>;
export const f16prc: typeof nag_dsyr2 = nag_dsyr2;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex single precision. */
export const nag_cher2 = /* @__PURE__ */ routine("nag_cher2") as Syr2<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex double precision. */
export const nag_zher2 = /* @__PURE__ */ routine("nag_zher2") as Syr2<Float64Array, Complex>;
export const f16src: typeof nag_zher2 = nag_zher2;

interface Spr2<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param beta The factor of A. If it is zero, A is not read.
   * @param ap One triangle of A.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, beta: number, ap: Data): NagResult;
}
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real single precision. */
export const nag_sspr2 = /* @__PURE__ */ routine("nag_sspr2") as Spr2<Float32Array, number>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real double precision. */
export const nag_dspr2 = /* @__PURE__ */ routine("nag_dspr2") as Spr2<Float64Array, number>;
export const f16psc: typeof nag_dspr2 = nag_dspr2;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex single precision. */
export const nag_chpr2 = /* @__PURE__ */ routine("nag_chpr2") as Spr2<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex double precision. */
export const nag_zhpr2 = /* @__PURE__ */ routine("nag_zhpr2") as Spr2<Float64Array, Complex>;
export const f16ssc: typeof nag_zhpr2 = nag_zhpr2;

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
export const nag_sgemm = /* @__PURE__ */ routine("nag_sgemm") as Gemm<Float32Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Real double precision. */
export const nag_dgemm = /* @__PURE__ */ routine("nag_dgemm") as Gemm<Float64Array, number>;
export const f16yac: typeof nag_dgemm = nag_dgemm;
/** Replaces C by alpha op(A) op(B) + beta C. Complex single precision. */
export const nag_cgemm = /* @__PURE__ */ routine("nag_cgemm") as Gemm<Float32Array, Complex>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex double precision. */
export const nag_zgemm = /* @__PURE__ */ routine("nag_zgemm") as Gemm<Float64Array, Complex>;
export const f16zac: typeof nag_zgemm = nag_zgemm;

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
export const nag_strmm = /* @__PURE__ */ routine("nag_strmm") as Trmm<Float32Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real double precision. */
export const nag_dtrmm = /* @__PURE__ */ routine("nag_dtrmm") as Trmm<Float64Array, number>;
export const f16yfc: typeof nag_dtrmm = nag_dtrmm;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex single precision. */
export const nag_ctrmm = /* @__PURE__ */ routine("nag_ctrmm") as Trmm<Float32Array, Complex>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex double precision. */
export const nag_ztrmm = /* @__PURE__ */ routine("nag_ztrmm") as Trmm<Float64Array, Complex>;
export const f16zfc: typeof nag_ztrmm = nag_ztrmm;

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
export const nag_strsm = /* @__PURE__ */ routine("nag_strsm") as Trsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real double precision. */
export const nag_dtrsm = /* @__PURE__ */ routine("nag_dtrsm") as Trsm<Float64Array, number>;
export const f16yjc: typeof nag_dtrsm = nag_dtrsm;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex single precision. */
export const nag_ctrsm = /* @__PURE__ */ routine("nag_ctrsm") as Trsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex double precision. */
export const nag_ztrsm = /* @__PURE__ */ routine("nag_ztrsm") as Trsm<Float64Array, Complex>;
export const f16zjc: typeof nag_ztrsm = nag_ztrsm;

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
export const nag_stfsm = /* @__PURE__ */ routine("nag_stfsm") as Tfsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real double precision. */
export const nag_dtfsm = /* @__PURE__ */ routine("nag_dtfsm") as Tfsm<Float64Array, number>;
export const f16ylc: typeof nag_dtfsm = nag_dtfsm;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex single precision. */
export const nag_ctfsm = /* @__PURE__ */ routine("nag_ctfsm") as Tfsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex double precision. */
export const nag_ztfsm = /* @__PURE__ */ routine("nag_ztfsm") as Tfsm<Float64Array, Complex>;
export const f16zlc: typeof nag_ztfsm = nag_ztfsm;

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
export const nag_ssyrk = /* @__PURE__ */ routine("nag_ssyrk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const nag_dsyrk = /* @__PURE__ */ routine("nag_dsyrk") as Syrk<Float64Array>;
export const f16ypc: typeof nag_dsyrk = nag_dsyrk;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const nag_cherk = /* @__PURE__ */ routine("nag_cherk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const nag_zherk = /* @__PURE__ */ routine("nag_zherk") as Syrk<Float64Array>;
export const f16zpc: typeof nag_zherk = nag_zherk;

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
export const nag_ssfrk = /* @__PURE__ */ routine("nag_ssfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const nag_dsfrk = /* @__PURE__ */ routine("nag_dsfrk") as Sfrk<Float64Array>;
export const f16yqc: typeof nag_dsfrk = nag_dsfrk;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const nag_chfrk = /* @__PURE__ */ routine("nag_chfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const nag_zhfrk = /* @__PURE__ */ routine("nag_zhfrk") as Sfrk<Float64Array>;
export const f16zqc: typeof nag_zhfrk = nag_zhfrk;

interface ComplexSyrk<Data, Scalar> {
  /**
   * Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C.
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
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, n: number, k: number, alpha: Scalar, a: Data, pda: number, beta: Scalar, c: Data, pdc: number): NagResult;
}
/** Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C. Complex single precision. */
export const nag_csyrk = /* @__PURE__ */ routine("nag_csyrk") as ComplexSyrk<Float32Array, Complex>;
/** Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C. Complex double precision. */
export const nag_zsyrk = /* @__PURE__ */ routine("nag_zsyrk") as ComplexSyrk<Float64Array, Complex>;
export const f16zuc: typeof nag_zsyrk = nag_zsyrk;

interface Syr2k<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, n: number, k: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number, beta: number, c: Data, pdc: number): NagResult;
}
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Real single precision. */
export const nag_ssyr2k = /* @__PURE__ */ routine("nag_ssyr2k") as Syr2k<Float32Array, number>;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Real double precision. */
export const nag_dsyr2k = /* @__PURE__ */ routine("nag_dsyr2k") as Syr2k<Float64Array, number>;
export const f16yrc: typeof nag_dsyr2k = nag_dsyr2k;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Complex single precision. */
export const nag_cher2k = /* @__PURE__ */ routine("nag_cher2k") as Syr2k<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Complex double precision. */
export const nag_zher2k = /* @__PURE__ */ routine("nag_zher2k") as Syr2k<Float64Array, Complex>;
export const f16zrc: typeof nag_zher2k = nag_zher2k;

interface ComplexSyr2k<Data, Scalar> {
  /**
   * Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, trans: Nag_TransType, n: number, k: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number, beta: Scalar, c: Data, pdc: number): NagResult;
}
/** Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T. Complex single precision. */
export const nag_csyr2k = /* @__PURE__ */ routine("nag_csyr2k") as ComplexSyr2k<Float32Array, Complex>;
/** Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T. Complex double precision. */
export const nag_zsyr2k = /* @__PURE__ */ routine("nag_zsyr2k") as ComplexSyr2k<Float64Array, Complex>;
export const f16zwc: typeof nag_zsyr2k = nag_zsyr2k;

interface Symm<Data, Scalar> {
  /**
   * Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, m: number, n: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number, beta: Scalar, c: Data, pdc: number): NagResult;
}
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Real single precision. */
export const nag_ssymm = /* @__PURE__ */ routine("nag_ssymm") as Symm<Float32Array, number>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Real double precision. */
export const nag_dsymm = /* @__PURE__ */ routine("nag_dsymm") as Symm<Float64Array, number>;
export const f16ycc: typeof nag_dsymm = nag_dsymm;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Complex single precision. */
export const nag_chemm = /* @__PURE__ */ routine("nag_chemm") as Symm<Float32Array, Complex>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Complex double precision. */
export const nag_zhemm = /* @__PURE__ */ routine("nag_zhemm") as Symm<Float64Array, Complex>;
export const f16zcc: typeof nag_zhemm = nag_zhemm;

interface ComplexSymm<Data, Scalar> {
  /**
   * Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric.
   * @param order Whether matrices lie by rows or by columns.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a One triangle of A.
   * @param pda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param pdc The stride between rows or columns of `c`.
   */
  (order: Nag_OrderType, side: Nag_SideType, uplo: Nag_UploType, m: number, n: number, alpha: Scalar, a: Data, pda: number, b: Data, pdb: number, beta: Scalar, c: Data, pdc: number): NagResult;
}
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric. Complex single precision. */
export const nag_csymm = /* @__PURE__ */ routine("nag_csymm") as ComplexSymm<Float32Array, Complex>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric. Complex double precision. */
export const nag_zsymm = /* @__PURE__ */ routine("nag_zsymm") as ComplexSymm<Float64Array, Complex>;
export const f16ztc: typeof nag_zsymm = nag_zsymm;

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
export const nag_sge_copy = /* @__PURE__ */ routine("nag_sge_copy") as GeCopy<Float32Array>;
/** Copies op(A) to B. Real double precision. */
export const nag_dge_copy = /* @__PURE__ */ routine("nag_dge_copy") as GeCopy<Float64Array>;
export const f16qfc: typeof nag_dge_copy = nag_dge_copy;
/** Copies op(A) to B. Complex single precision. */
export const nag_cge_copy = /* @__PURE__ */ routine("nag_cge_copy") as GeCopy<Float32Array>;
/** Copies op(A) to B. Complex double precision. */
export const nag_zge_copy = /* @__PURE__ */ routine("nag_zge_copy") as GeCopy<Float64Array>;
export const f16tfc: typeof nag_zge_copy = nag_zge_copy;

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
export const nag_sge_load = /* @__PURE__ */ routine("nag_sge_load") as GeLoad<Float32Array, number>;
/** Fills A with one value on its diagonal and another elsewhere. Real double precision. */
export const nag_dge_load = /* @__PURE__ */ routine("nag_dge_load") as GeLoad<Float64Array, number>;
export const f16qhc: typeof nag_dge_load = nag_dge_load;
/** Fills A with one value on its diagonal and another elsewhere. Complex single precision. */
export const nag_cge_load = /* @__PURE__ */ routine("nag_cge_load") as GeLoad<Float32Array, Complex>;
/** Fills A with one value on its diagonal and another elsewhere. Complex double precision. */
export const nag_zge_load = /* @__PURE__ */ routine("nag_zge_load") as GeLoad<Float64Array, Complex>;
export const f16thc: typeof nag_zge_load = nag_zge_load;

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
export const nag_sge_norm = /* @__PURE__ */ routine("nag_sge_norm") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Real double precision. */
export const nag_dge_norm = /* @__PURE__ */ routine("nag_dge_norm") as GeNorm<Float64Array>;
export const f16rac: typeof nag_dge_norm = nag_dge_norm;
/** Computes a norm of a general matrix. Complex single precision. */
export const nag_cge_norm = /* @__PURE__ */ routine("nag_cge_norm") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Complex double precision. */
export const nag_zge_norm = /* @__PURE__ */ routine("nag_zge_norm") as GeNorm<Float64Array>;
export const f16uac: typeof nag_zge_norm = nag_zge_norm;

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
export const nag_sgb_norm = /* @__PURE__ */ routine("nag_sgb_norm") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Real double precision. */
export const nag_dgb_norm = /* @__PURE__ */ routine("nag_dgb_norm") as GbNorm<Float64Array>;
export const f16rbc: typeof nag_dgb_norm = nag_dgb_norm;
/** Computes a norm of a general matrix in band storage. Complex single precision. */
export const nag_cgb_norm = /* @__PURE__ */ routine("nag_cgb_norm") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Complex double precision. */
export const nag_zgb_norm = /* @__PURE__ */ routine("nag_zgb_norm") as GbNorm<Float64Array>;
export const f16ubc: typeof nag_zgb_norm = nag_zgb_norm;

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
export const nag_ssy_norm = /* @__PURE__ */ routine("nag_ssy_norm") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real double precision. */
export const nag_dsy_norm = /* @__PURE__ */ routine("nag_dsy_norm") as SyNorm<Float64Array>;
export const f16rcc: typeof nag_dsy_norm = nag_dsy_norm;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex single precision. */
export const nag_che_norm = /* @__PURE__ */ routine("nag_che_norm") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex double precision. */
export const nag_zhe_norm = /* @__PURE__ */ routine("nag_zhe_norm") as SyNorm<Float64Array>;
export const f16ucc: typeof nag_zhe_norm = nag_zhe_norm;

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
export const nag_csy_norm = /* @__PURE__ */ routine("nag_csy_norm") as ComplexSyNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in full storage. Complex double precision. */
export const nag_zsy_norm = /* @__PURE__ */ routine("nag_zsy_norm") as ComplexSyNorm<Float64Array>;
export const f16ufc: typeof nag_zsy_norm = nag_zsy_norm;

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
export const nag_ssp_norm = /* @__PURE__ */ routine("nag_ssp_norm") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real double precision. */
export const nag_dsp_norm = /* @__PURE__ */ routine("nag_dsp_norm") as SpNorm<Float64Array>;
export const f16rdc: typeof nag_dsp_norm = nag_dsp_norm;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex single precision. */
export const nag_chp_norm = /* @__PURE__ */ routine("nag_chp_norm") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex double precision. */
export const nag_zhp_norm = /* @__PURE__ */ routine("nag_zhp_norm") as SpNorm<Float64Array>;
export const f16udc: typeof nag_zhp_norm = nag_zhp_norm;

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
export const nag_csp_norm = /* @__PURE__ */ routine("nag_csp_norm") as ComplexSpNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in packed storage. Complex double precision. */
export const nag_zsp_norm = /* @__PURE__ */ routine("nag_zsp_norm") as ComplexSpNorm<Float64Array>;
export const f16ugc: typeof nag_zsp_norm = nag_zsp_norm;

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
export const nag_ssb_norm = /* @__PURE__ */ routine("nag_ssb_norm") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real double precision. */
export const nag_dsb_norm = /* @__PURE__ */ routine("nag_dsb_norm") as SbNorm<Float64Array>;
export const f16rec: typeof nag_dsb_norm = nag_dsb_norm;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex single precision. */
export const nag_chb_norm = /* @__PURE__ */ routine("nag_chb_norm") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex double precision. */
export const nag_zhb_norm = /* @__PURE__ */ routine("nag_zhb_norm") as SbNorm<Float64Array>;
export const f16uec: typeof nag_zhb_norm = nag_zhb_norm;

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
export const nag_ssf_norm = /* @__PURE__ */ routine("nag_ssf_norm") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real double precision. */
export const nag_dsf_norm = /* @__PURE__ */ routine("nag_dsf_norm") as SfNorm<Float64Array>;
export const f16rkc: typeof nag_dsf_norm = nag_dsf_norm;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex single precision. */
export const nag_chf_norm = /* @__PURE__ */ routine("nag_chf_norm") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex double precision. */
export const nag_zhf_norm = /* @__PURE__ */ routine("nag_zhf_norm") as SfNorm<Float64Array>;
export const f16ukc: typeof nag_zhf_norm = nag_zhf_norm;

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
export const nag_strttp = /* @__PURE__ */ routine("nag_strttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Real double precision. */
export const nag_dtrttp = /* @__PURE__ */ routine("nag_dtrttp") as Trttp<Float64Array>;
export const f01vac: typeof nag_dtrttp = nag_dtrttp;
/** Copies a triangle from full to packed storage. Complex single precision. */
export const nag_ctrttp = /* @__PURE__ */ routine("nag_ctrttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Complex double precision. */
export const nag_ztrttp = /* @__PURE__ */ routine("nag_ztrttp") as Trttp<Float64Array>;
export const f01vbc: typeof nag_ztrttp = nag_ztrttp;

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
export const nag_stpttr = /* @__PURE__ */ routine("nag_stpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Real double precision. */
export const nag_dtpttr = /* @__PURE__ */ routine("nag_dtpttr") as Tpttr<Float64Array>;
export const f01vcc: typeof nag_dtpttr = nag_dtpttr;
/** Copies a triangle from packed to full storage. Complex single precision. */
export const nag_ctpttr = /* @__PURE__ */ routine("nag_ctpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Complex double precision. */
export const nag_ztpttr = /* @__PURE__ */ routine("nag_ztpttr") as Tpttr<Float64Array>;
export const f01vdc: typeof nag_ztpttr = nag_ztpttr;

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
export const nag_strttf = /* @__PURE__ */ routine("nag_strttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Real double precision. */
export const nag_dtrttf = /* @__PURE__ */ routine("nag_dtrttf") as Trttf<Float64Array>;
export const f01vec: typeof nag_dtrttf = nag_dtrttf;
/** Copies a triangle from full to RFP storage. Complex single precision. */
export const nag_ctrttf = /* @__PURE__ */ routine("nag_ctrttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Complex double precision. */
export const nag_ztrttf = /* @__PURE__ */ routine("nag_ztrttf") as Trttf<Float64Array>;
export const f01vfc: typeof nag_ztrttf = nag_ztrttf;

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
export const nag_stfttr = /* @__PURE__ */ routine("nag_stfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Real double precision. */
export const nag_dtfttr = /* @__PURE__ */ routine("nag_dtfttr") as Tfttr<Float64Array>;
export const f01vgc: typeof nag_dtfttr = nag_dtfttr;
/** Copies a triangle from RFP to full storage. Complex single precision. */
export const nag_ctfttr = /* @__PURE__ */ routine("nag_ctfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Complex double precision. */
export const nag_ztfttr = /* @__PURE__ */ routine("nag_ztfttr") as Tfttr<Float64Array>;
export const f01vhc: typeof nag_ztfttr = nag_ztfttr;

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
export const nag_stpttf = /* @__PURE__ */ routine("nag_stpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Real double precision. */
export const nag_dtpttf = /* @__PURE__ */ routine("nag_dtpttf") as Tpttf<Float64Array>;
export const f01vjc: typeof nag_dtpttf = nag_dtpttf;
/** Copies a triangle from packed to RFP storage. Complex single precision. */
export const nag_ctpttf = /* @__PURE__ */ routine("nag_ctpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Complex double precision. */
export const nag_ztpttf = /* @__PURE__ */ routine("nag_ztpttf") as Tpttf<Float64Array>;
export const f01vkc: typeof nag_ztpttf = nag_ztpttf;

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
export const nag_stfttp = /* @__PURE__ */ routine("nag_stfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Real double precision. */
export const nag_dtfttp = /* @__PURE__ */ routine("nag_dtfttp") as Tfttp<Float64Array>;
export const f01vlc: typeof nag_dtfttp = nag_dtfttp;
/** Copies a triangle from RFP to packed storage. Complex single precision. */
export const nag_ctfttp = /* @__PURE__ */ routine("nag_ctfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Complex double precision. */
export const nag_ztfttp = /* @__PURE__ */ routine("nag_ztfttp") as Tfttp<Float64Array>;
export const f01vmc: typeof nag_ztfttp = nag_ztfttp;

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
export const nag_gen_real_mat_print = /* @__PURE__ */ routine("nag_gen_real_mat_print") as GenRealMatPrint<Float64Array>;
export const x04cac: typeof nag_gen_real_mat_print = nag_gen_real_mat_print;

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
export const nag_gen_real_mat_print_comp = /* @__PURE__ */ routine("nag_gen_real_mat_print_comp") as GenRealMatPrintComp<Float64Array>;
export const x04cbc: typeof nag_gen_real_mat_print_comp = nag_gen_real_mat_print_comp;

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
export const nag_pack_real_mat_print = /* @__PURE__ */ routine("nag_pack_real_mat_print") as PackRealMatPrint<Float64Array>;
export const x04ccc: typeof nag_pack_real_mat_print = nag_pack_real_mat_print;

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
export const nag_pack_real_mat_print_comp = /* @__PURE__ */ routine("nag_pack_real_mat_print_comp") as PackRealMatPrintComp<Float64Array>;
export const x04cdc: typeof nag_pack_real_mat_print_comp = nag_pack_real_mat_print_comp;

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
export const nag_band_real_mat_print = /* @__PURE__ */ routine("nag_band_real_mat_print") as BandRealMatPrint<Float64Array>;
export const x04cec: typeof nag_band_real_mat_print = nag_band_real_mat_print;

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
export const nag_band_real_mat_print_comp = /* @__PURE__ */ routine("nag_band_real_mat_print_comp") as BandRealMatPrintComp<Float64Array>;
export const x04cfc: typeof nag_band_real_mat_print_comp = nag_band_real_mat_print_comp;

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
export const nag_gen_complx_mat_print = /* @__PURE__ */ routine("nag_gen_complx_mat_print") as ComplexGenComplxMatPrint<Float64Array>;
export const x04dac: typeof nag_gen_complx_mat_print = nag_gen_complx_mat_print;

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
export const nag_gen_complx_mat_print_comp = /* @__PURE__ */ routine("nag_gen_complx_mat_print_comp") as ComplexGenComplxMatPrintComp<Float64Array>;
export const x04dbc: typeof nag_gen_complx_mat_print_comp = nag_gen_complx_mat_print_comp;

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
export const nag_pack_complx_mat_print = /* @__PURE__ */ routine("nag_pack_complx_mat_print") as ComplexPackComplxMatPrint<Float64Array>;
export const x04dcc: typeof nag_pack_complx_mat_print = nag_pack_complx_mat_print;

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
export const nag_pack_complx_mat_print_comp = /* @__PURE__ */ routine("nag_pack_complx_mat_print_comp") as ComplexPackComplxMatPrintComp<Float64Array>;
export const x04ddc: typeof nag_pack_complx_mat_print_comp = nag_pack_complx_mat_print_comp;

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
export const nag_band_complx_mat_print = /* @__PURE__ */ routine("nag_band_complx_mat_print") as ComplexBandComplxMatPrint<Float64Array>;
export const x04dec: typeof nag_band_complx_mat_print = nag_band_complx_mat_print;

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
export const nag_band_complx_mat_print_comp = /* @__PURE__ */ routine("nag_band_complx_mat_print_comp") as ComplexBandComplxMatPrintComp<Float64Array>;
export const x04dfc: typeof nag_band_complx_mat_print_comp = nag_band_complx_mat_print_comp;

interface GetrfBatch<Data> {
  /**
   * For each matrix of a batch: factorizes a general A in full storage as P L U.
   * @param order Whether matrices lie by rows or by columns.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param strideipiv The stride from one `ipiv` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, m: number, n: number, a: Data, pda: number, stridea: number, ipiv: Int32Array, strideipiv: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: factorizes a general A in full storage as P L U. Real single precision. */
export const nag_sgetrf_batch = /* @__PURE__ */ routine("nag_sgetrf_batch") as GetrfBatch<Float32Array>;
/** For each matrix of a batch: factorizes a general A in full storage as P L U. Real double precision. */
export const nag_dgetrf_batch = /* @__PURE__ */ routine("nag_dgetrf_batch") as GetrfBatch<Float64Array>;
/** For each matrix of a batch: factorizes a general A in full storage as P L U. Complex single precision. */
export const nag_cgetrf_batch = /* @__PURE__ */ routine("nag_cgetrf_batch") as GetrfBatch<Float32Array>;
/** For each matrix of a batch: factorizes a general A in full storage as P L U. Complex double precision. */
export const nag_zgetrf_batch = /* @__PURE__ */ routine("nag_zgetrf_batch") as GetrfBatch<Float64Array>;

interface GetrsBatch<Data> {
  /**
   * For each matrix of a batch: solves a system, given the factors of a general A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param strideipiv The stride from one `ipiv` of the batch to the next.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, trans: Nag_TransType, n: number, nrhs: number, a: Data, pda: number, stridea: number, ipiv: Int32Array, strideipiv: number, b: Data, pdb: number, strideb: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: solves a system, given the factors of a general A in full storage. Real single precision. */
export const nag_sgetrs_batch = /* @__PURE__ */ routine("nag_sgetrs_batch") as GetrsBatch<Float32Array>;
/** For each matrix of a batch: solves a system, given the factors of a general A in full storage. Real double precision. */
export const nag_dgetrs_batch = /* @__PURE__ */ routine("nag_dgetrs_batch") as GetrsBatch<Float64Array>;
/** For each matrix of a batch: solves a system, given the factors of a general A in full storage. Complex single precision. */
export const nag_cgetrs_batch = /* @__PURE__ */ routine("nag_cgetrs_batch") as GetrsBatch<Float32Array>;
/** For each matrix of a batch: solves a system, given the factors of a general A in full storage. Complex double precision. */
export const nag_zgetrs_batch = /* @__PURE__ */ routine("nag_zgetrs_batch") as GetrsBatch<Float64Array>;

interface GesvBatch<Data> {
  /**
   * For each matrix of a batch: factorizes a general A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param strideipiv The stride from one `ipiv` of the batch to the next.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, n: number, nrhs: number, a: Data, pda: number, stridea: number, ipiv: Int32Array, strideipiv: number, b: Data, pdb: number, strideb: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: factorizes a general A in full storage, and solves A X = B. Real single precision. */
export const nag_sgesv_batch = /* @__PURE__ */ routine("nag_sgesv_batch") as GesvBatch<Float32Array>;
/** For each matrix of a batch: factorizes a general A in full storage, and solves A X = B. Real double precision. */
export const nag_dgesv_batch = /* @__PURE__ */ routine("nag_dgesv_batch") as GesvBatch<Float64Array>;
/** For each matrix of a batch: factorizes a general A in full storage, and solves A X = B. Complex single precision. */
export const nag_cgesv_batch = /* @__PURE__ */ routine("nag_cgesv_batch") as GesvBatch<Float32Array>;
/** For each matrix of a batch: factorizes a general A in full storage, and solves A X = B. Complex double precision. */
export const nag_zgesv_batch = /* @__PURE__ */ routine("nag_zgesv_batch") as GesvBatch<Float64Array>;

interface GetriBatch<Data> {
  /**
   * For each matrix of a batch: inverts a general A in full storage, given its factors.
   * @param order Whether matrices lie by rows or by columns.
   * @param n The order of the matrix.
   * @param a The factors on entry, and A^-1 on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param strideipiv The stride from one `ipiv` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, n: number, a: Data, pda: number, stridea: number, ipiv: Int32Array, strideipiv: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: inverts a general A in full storage, given its factors. Real single precision. */
export const nag_sgetri_batch = /* @__PURE__ */ routine("nag_sgetri_batch") as GetriBatch<Float32Array>;
/** For each matrix of a batch: inverts a general A in full storage, given its factors. Real double precision. */
export const nag_dgetri_batch = /* @__PURE__ */ routine("nag_dgetri_batch") as GetriBatch<Float64Array>;
/** For each matrix of a batch: inverts a general A in full storage, given its factors. Complex single precision. */
export const nag_cgetri_batch = /* @__PURE__ */ routine("nag_cgetri_batch") as GetriBatch<Float32Array>;
/** For each matrix of a batch: inverts a general A in full storage, given its factors. Complex double precision. */
export const nag_zgetri_batch = /* @__PURE__ */ routine("nag_zgetri_batch") as GetriBatch<Float64Array>;

interface PotrfBatch<Data> {
  /**
   * For each matrix of a batch: factorizes a positive definite A in full storage as U^H U or L L^H.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factor on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, a: Data, pda: number, stridea: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: factorizes a positive definite A in full storage as U^H U or L L^H. Real single precision. */
export const nag_spotrf_batch = /* @__PURE__ */ routine("nag_spotrf_batch") as PotrfBatch<Float32Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage as U^H U or L L^H. Real double precision. */
export const nag_dpotrf_batch = /* @__PURE__ */ routine("nag_dpotrf_batch") as PotrfBatch<Float64Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage as U^H U or L L^H. Complex single precision. */
export const nag_cpotrf_batch = /* @__PURE__ */ routine("nag_cpotrf_batch") as PotrfBatch<Float32Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage as U^H U or L L^H. Complex double precision. */
export const nag_zpotrf_batch = /* @__PURE__ */ routine("nag_zpotrf_batch") as PotrfBatch<Float64Array>;

interface PotrsBatch<Data> {
  /**
   * For each matrix of a batch: solves a system, given the factors of a positive definite A in full storage.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factor.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, stridea: number, b: Data, pdb: number, strideb: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: solves a system, given the factors of a positive definite A in full storage. Real single precision. */
export const nag_spotrs_batch = /* @__PURE__ */ routine("nag_spotrs_batch") as PotrsBatch<Float32Array>;
/** For each matrix of a batch: solves a system, given the factors of a positive definite A in full storage. Real double precision. */
export const nag_dpotrs_batch = /* @__PURE__ */ routine("nag_dpotrs_batch") as PotrsBatch<Float64Array>;
/** For each matrix of a batch: solves a system, given the factors of a positive definite A in full storage. Complex single precision. */
export const nag_cpotrs_batch = /* @__PURE__ */ routine("nag_cpotrs_batch") as PotrsBatch<Float32Array>;
/** For each matrix of a batch: solves a system, given the factors of a positive definite A in full storage. Complex double precision. */
export const nag_zpotrs_batch = /* @__PURE__ */ routine("nag_zpotrs_batch") as PotrsBatch<Float64Array>;

interface PosvBatch<Data> {
  /**
   * For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B.
   * @param order Whether matrices lie by rows or by columns.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factor on exit.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param b B on entry, and X on exit.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, uplo: Nag_UploType, n: number, nrhs: number, a: Data, pda: number, stridea: number, b: Data, pdb: number, strideb: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B. Real single precision. */
export const nag_sposv_batch = /* @__PURE__ */ routine("nag_sposv_batch") as PosvBatch<Float32Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B. Real double precision. */
export const nag_dposv_batch = /* @__PURE__ */ routine("nag_dposv_batch") as PosvBatch<Float64Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B. Complex single precision. */
export const nag_cposv_batch = /* @__PURE__ */ routine("nag_cposv_batch") as PosvBatch<Float32Array>;
/** For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B. Complex double precision. */
export const nag_zposv_batch = /* @__PURE__ */ routine("nag_zposv_batch") as PosvBatch<Float64Array>;

interface GelsBatch<Data> {
  /**
   * For each matrix of a batch: solves op(A) X = B for an A of full rank, by least squares or with least norm.
   * @param order Whether matrices lie by rows or by columns.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry. On exit its QR factors, or its LQ factors if it is wide.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param b B on entry. On exit X, above any rows whose norms are those of the residuals.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param count The number of matrices in the batch.
   * @param info Receives LAPACK's `info` for each matrix.
   */
  (order: Nag_OrderType, trans: Nag_TransType, m: number, n: number, nrhs: number, a: Data, pda: number, stridea: number, b: Data, pdb: number, strideb: number, count: number, info: Int32Array): NagResult;
}
/** For each matrix of a batch: solves op(A) X = B for an A of full rank, by least squares or with least norm. Real single precision. */
export const nag_sgels_batch = /* @__PURE__ */ routine("nag_sgels_batch") as GelsBatch<Float32Array>;
/** For each matrix of a batch: solves op(A) X = B for an A of full rank, by least squares or with least norm. Real double precision. */
export const nag_dgels_batch = /* @__PURE__ */ routine("nag_dgels_batch") as GelsBatch<Float64Array>;
/** For each matrix of a batch: solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex single precision. */
export const nag_cgels_batch = /* @__PURE__ */ routine("nag_cgels_batch") as GelsBatch<Float32Array>;
/** For each matrix of a batch: solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex double precision. */
export const nag_zgels_batch = /* @__PURE__ */ routine("nag_zgels_batch") as GelsBatch<Float64Array>;

interface GemmBatch<Data, Scalar> {
  /**
   * For each matrix of a batch: replaces C by alpha op(A) op(B) + beta C.
   * @param order Whether matrices lie by rows or by columns.
   * @param transa Whether op(A) is A, its transpose or its adjoint.
   * @param transb Whether op(B) is B, its transpose or its adjoint.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a The matrix A.
   * @param pda The stride between rows or columns of `a`.
   * @param stridea The stride from one `a` of the batch to the next.
   * @param b The matrix B.
   * @param pdb The stride between rows or columns of `b`.
   * @param strideb The stride from one `b` of the batch to the next.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param pdc The stride between rows or columns of `c`.
   * @param stridec The stride from one `c` of the batch to the next.
   * @param count The number of matrices in the batch.
   */
  (order: Nag_OrderType, transa: Nag_TransType, transb: Nag_TransType, m: number, n: number, k: number, alpha: Scalar, a: Data, pda: number, stridea: number, b: Data, pdb: number, strideb: number, beta: Scalar, c: Data, pdc: number, stridec: number, count: number): NagResult;
}
/** For each matrix of a batch: replaces C by alpha op(A) op(B) + beta C. Real single precision. */
export const nag_sgemm_batch = /* @__PURE__ */ routine("nag_sgemm_batch") as GemmBatch<Float32Array, number>;
/** For each matrix of a batch: replaces C by alpha op(A) op(B) + beta C. Real double precision. */
export const nag_dgemm_batch = /* @__PURE__ */ routine("nag_dgemm_batch") as GemmBatch<Float64Array, number>;
/** For each matrix of a batch: replaces C by alpha op(A) op(B) + beta C. Complex single precision. */
export const nag_cgemm_batch = /* @__PURE__ */ routine("nag_cgemm_batch") as GemmBatch<Float32Array, Complex>;
/** For each matrix of a batch: replaces C by alpha op(A) op(B) + beta C. Complex double precision. */
export const nag_zgemm_batch = /* @__PURE__ */ routine("nag_zgemm_batch") as GemmBatch<Float64Array, Complex>;
