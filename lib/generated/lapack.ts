/* Generated from tools/table by `npm run generate`. Do not edit. */
import type { LapackResult } from "../result.js";
import { type Complex, type Option, lapackRoutine } from "../routine.js";

export type EigenJobLetter = Option<"N" | "V">;
export type SvdJobLetter = Option<"A" | "S" | "O" | "N">;
export type BandVectLetter = Option<"N" | "V" | "U">;
export type FormedVectLetter = Option<"Q" | "P">;
export type AppliedVectLetter = Option<"Q" | "P">;
export type BalanceJobLetter = Option<"N" | "P" | "S" | "B">;
export type SchurJobLetter = Option<"E" | "S">;
export type SchurVectorsJobLetter = Option<"N" | "V">;
export type ClusterJobLetter = Option<"N" | "E" | "V" | "B">;
export type ConditionJobLetter = Option<"E" | "V" | "B">;
export type VectorSideLetter = Option<"L" | "R" | "B">;
export type BalanceLetter = Option<"N" | "P" | "S" | "B">;
export type ComputeQLetter = Option<"N" | "V" | "I">;
export type EigValsSourceLetter = Option<"Q" | "N">;
export type HowManyLetter = Option<"A" | "B" | "S">;
export type InitVeenumtypeLetter = Option<"N" | "U">;
export type LeftVecsLetter = Option<"N" | "V">;
export type RightVecsLetter = Option<"N" | "V">;
export type RCondLetter = Option<"N" | "E" | "V" | "B">;
export type SortEigValsLetter = Option<"N" | "S">;
export type ComputeEigVecsLetter = Option<"N" | "V" | "I">;
export type ComputeSingularVecsLetter = Option<"N" | "P" | "I">;
export type ComputeZLetter = Option<"N" | "V" | "I">;
export type EigValRankLetter = Option<"B" | "E">;
export type RangeLetter = Option<"A" | "V" | "I">;
export type TransLetter = Option<"N" | "T" | "C">;
export type UploLetter = Option<"U" | "L">;
export type DiagLetter = Option<"N" | "U">;
export type SideLetter = Option<"L" | "R">;
export type NormLetter = Option<"1" | "O" | "I" | "F" | "E" | "M">;
export type EquilibrationLetter = Option<"N" | "Y" | "R" | "C" | "B">;
export type FactoredFormLetter = Option<"F" | "N" | "E">;
export type RFPStoreLetter = Option<"N" | "T" | "C">;
export type MatrixLetter = string;
export type DirectionLetter = Option<"F" | "B">;
export type ReflectorStorageLetter = Option<"C" | "R">;
export type ScaledPartLetter = Option<"G" | "L" | "U" | "H" | "B" | "Q" | "Z">;
export type MachineConstantLetter = Option<"E" | "S" | "B" | "P" | "N" | "R" | "M" | "U" | "L" | "O">;

interface Getrf<Data> {
  /**
   * Factorizes a general A in full storage as P L U.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (m: number, n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Factorizes a general A in full storage as P L U. Real single precision. */
export const sgetrf = /* @__PURE__ */ lapackRoutine("sgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Real double precision. */
export const dgetrf = /* @__PURE__ */ lapackRoutine("dgetrf") as Getrf<Float64Array>;
/** Factorizes a general A in full storage as P L U. Complex single precision. */
export const cgetrf = /* @__PURE__ */ lapackRoutine("cgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Complex double precision. */
export const zgetrf = /* @__PURE__ */ lapackRoutine("zgetrf") as Getrf<Float64Array>;

interface Getrs<Data> {
  /**
   * Solves a system, given the factors of a general A in full storage.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (trans: TransLetter, n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a general A in full storage. Real single precision. */
export const sgetrs = /* @__PURE__ */ lapackRoutine("sgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Real double precision. */
export const dgetrs = /* @__PURE__ */ lapackRoutine("dgetrs") as Getrs<Float64Array>;
/** Solves a system, given the factors of a general A in full storage. Complex single precision. */
export const cgetrs = /* @__PURE__ */ lapackRoutine("cgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Complex double precision. */
export const zgetrs = /* @__PURE__ */ lapackRoutine("zgetrs") as Getrs<Float64Array>;

interface Gesv<Data> {
  /**
   * Factorizes a general A in full storage, and solves A X = B.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a general A in full storage, and solves A X = B. Real single precision. */
export const sgesv = /* @__PURE__ */ lapackRoutine("sgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Real double precision. */
export const dgesv = /* @__PURE__ */ lapackRoutine("dgesv") as Gesv<Float64Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex single precision. */
export const cgesv = /* @__PURE__ */ lapackRoutine("cgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex double precision. */
export const zgesv = /* @__PURE__ */ lapackRoutine("zgesv") as Gesv<Float64Array>;

interface Geequ<Data> {
  /**
   * Finds row and column scalings that equilibrate a general A in full storage.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param r Receives the row scale factors.
   * @param c Receives the column scale factors.
   */
  (m: number, n: number, a: Data, lda: number, r: Data, c: Data): LapackResult & { /** The ratio of the least row factor to the greatest. */ rowcnd: number; /** The ratio of the least column factor to the greatest. */ colcnd: number; /** The magnitude of the largest element. */ amax: number };
}
/** Finds row and column scalings that equilibrate a general A in full storage. Real single precision. */
export const sgeequ = /* @__PURE__ */ lapackRoutine("sgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Real double precision. */
export const dgeequ = /* @__PURE__ */ lapackRoutine("dgeequ") as Geequ<Float64Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex single precision. */
export const cgeequ = /* @__PURE__ */ lapackRoutine("cgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex double precision. */
export const zgeequ = /* @__PURE__ */ lapackRoutine("zgeequ") as Geequ<Float64Array>;

interface Gecon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a general A in full storage.
   * @param norm The norm of the condition number.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param anorm The chosen norm of the original A.
   */
  (norm: NormLetter, n: number, a: Data, lda: number, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real single precision. */
export const sgecon = /* @__PURE__ */ lapackRoutine("sgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real double precision. */
export const dgecon = /* @__PURE__ */ lapackRoutine("dgecon") as Gecon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex single precision. */
export const cgecon = /* @__PURE__ */ lapackRoutine("cgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex double precision. */
export const zgecon = /* @__PURE__ */ lapackRoutine("zgecon") as Gecon<Float64Array>;

interface Gerfs<Data> {
  /**
   * Refines the solution of a system with a general A in full storage, and bounds its errors.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (trans: TransLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real single precision. */
export const sgerfs = /* @__PURE__ */ lapackRoutine("sgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real double precision. */
export const dgerfs = /* @__PURE__ */ lapackRoutine("dgerfs") as Gerfs<Float64Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex single precision. */
export const cgerfs = /* @__PURE__ */ lapackRoutine("cgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex double precision. */
export const zgerfs = /* @__PURE__ */ lapackRoutine("zgerfs") as Gerfs<Float64Array>;

interface Gesvx<Data> {
  /**
   * Solves a system with a general A in full storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A, which equilibration scales.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param equed How A was scaled, if the factors are supplied.
   * @param r The row scale factors.
   * @param c The column scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, trans: TransLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, equed: EquilibrationLetter, r: Data, c: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** How A has been scaled. */ equed: EquilibrationLetter; /** An estimate of the reciprocal condition number. */ rcond: number; /** max |A| / max |U|. Much less than 1 warns of instability. */ rpvgrw: number };
}
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const sgesvx = /* @__PURE__ */ lapackRoutine("sgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dgesvx = /* @__PURE__ */ lapackRoutine("dgesvx") as Gesvx<Float64Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const cgesvx = /* @__PURE__ */ lapackRoutine("cgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zgesvx = /* @__PURE__ */ lapackRoutine("zgesvx") as Gesvx<Float64Array>;

interface Getri<Data> {
  /**
   * Inverts a general A in full storage, given its factors.
   * @param n The order of the matrix.
   * @param a The factors on entry, and A^-1 on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Inverts a general A in full storage, given its factors. Real single precision. */
export const sgetri = /* @__PURE__ */ lapackRoutine("sgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Real double precision. */
export const dgetri = /* @__PURE__ */ lapackRoutine("dgetri") as Getri<Float64Array>;
/** Inverts a general A in full storage, given its factors. Complex single precision. */
export const cgetri = /* @__PURE__ */ lapackRoutine("cgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Complex double precision. */
export const zgetri = /* @__PURE__ */ lapackRoutine("zgetri") as Getri<Float64Array>;

interface Sgesv<Data> {
  /**
   * Solves a general system by refining a solution from single-precision factors.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. Its factors replace it if `iter` is negative.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   */
  (n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number): LapackResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a general system by refining a solution from single-precision factors. Real double precision. */
export const dsgesv = /* @__PURE__ */ lapackRoutine("dsgesv") as Sgesv<Float64Array>;

interface ComplexCgesv<Data> {
  /**
   * Solves a general system by refining a solution from single-precision factors.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. Its factors replace it if `iter` is negative.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   */
  (n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number): LapackResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a general system by refining a solution from single-precision factors. Complex double precision. */
export const zcgesv = /* @__PURE__ */ lapackRoutine("zcgesv") as ComplexCgesv<Float64Array>;

interface Gbtrf<Data> {
  /**
   * Factorizes a general A in band storage as P L U.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab A on entry, and its factors on exit. It has room for kl more superdiagonals.
   * @param ldab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   */
  (m: number, n: number, kl: number, ku: number, ab: Data, ldab: number, ipiv: Int32Array): LapackResult;
}
/** Factorizes a general A in band storage as P L U. Real single precision. */
export const sgbtrf = /* @__PURE__ */ lapackRoutine("sgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Real double precision. */
export const dgbtrf = /* @__PURE__ */ lapackRoutine("dgbtrf") as Gbtrf<Float64Array>;
/** Factorizes a general A in band storage as P L U. Complex single precision. */
export const cgbtrf = /* @__PURE__ */ lapackRoutine("cgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Complex double precision. */
export const zgbtrf = /* @__PURE__ */ lapackRoutine("zgbtrf") as Gbtrf<Float64Array>;

interface Gbtrs<Data> {
  /**
   * Solves a system, given the factors of a general A in band storage.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The factors. It has room for kl more superdiagonals.
   * @param ldab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (trans: TransLetter, n: number, kl: number, ku: number, nrhs: number, ab: Data, ldab: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a general A in band storage. Real single precision. */
export const sgbtrs = /* @__PURE__ */ lapackRoutine("sgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Real double precision. */
export const dgbtrs = /* @__PURE__ */ lapackRoutine("dgbtrs") as Gbtrs<Float64Array>;
/** Solves a system, given the factors of a general A in band storage. Complex single precision. */
export const cgbtrs = /* @__PURE__ */ lapackRoutine("cgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Complex double precision. */
export const zgbtrs = /* @__PURE__ */ lapackRoutine("zgbtrs") as Gbtrs<Float64Array>;

interface Gbsv<Data> {
  /**
   * Factorizes a general A in band storage, and solves A X = B.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab A on entry, and its factors on exit. It has room for kl more superdiagonals.
   * @param ldab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (n: number, kl: number, ku: number, nrhs: number, ab: Data, ldab: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a general A in band storage, and solves A X = B. Real single precision. */
export const sgbsv = /* @__PURE__ */ lapackRoutine("sgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Real double precision. */
export const dgbsv = /* @__PURE__ */ lapackRoutine("dgbsv") as Gbsv<Float64Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex single precision. */
export const cgbsv = /* @__PURE__ */ lapackRoutine("cgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex double precision. */
export const zgbsv = /* @__PURE__ */ lapackRoutine("zgbsv") as Gbsv<Float64Array>;

interface Gbequ<Data> {
  /**
   * Finds row and column scalings that equilibrate a general A in band storage.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param r Receives the row scale factors.
   * @param c Receives the column scale factors.
   */
  (m: number, n: number, kl: number, ku: number, ab: Data, ldab: number, r: Data, c: Data): LapackResult & { /** The ratio of the least row factor to the greatest. */ rowcnd: number; /** The ratio of the least column factor to the greatest. */ colcnd: number; /** The magnitude of the largest element. */ amax: number };
}
/** Finds row and column scalings that equilibrate a general A in band storage. Real single precision. */
export const sgbequ = /* @__PURE__ */ lapackRoutine("sgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Real double precision. */
export const dgbequ = /* @__PURE__ */ lapackRoutine("dgbequ") as Gbequ<Float64Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex single precision. */
export const cgbequ = /* @__PURE__ */ lapackRoutine("cgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex double precision. */
export const zgbequ = /* @__PURE__ */ lapackRoutine("zgbequ") as Gbequ<Float64Array>;

interface Gbcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a general A in band storage.
   * @param norm The norm of the condition number.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The factors. It has room for kl more superdiagonals.
   * @param ldab The stride between rows or columns of `ab`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param anorm The chosen norm of the original A.
   */
  (norm: NormLetter, n: number, kl: number, ku: number, ab: Data, ldab: number, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real single precision. */
export const sgbcon = /* @__PURE__ */ lapackRoutine("sgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real double precision. */
export const dgbcon = /* @__PURE__ */ lapackRoutine("dgbcon") as Gbcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex single precision. */
export const cgbcon = /* @__PURE__ */ lapackRoutine("cgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex double precision. */
export const zgbcon = /* @__PURE__ */ lapackRoutine("zgbcon") as Gbcon<Float64Array>;

interface Gbrfs<Data> {
  /**
   * Refines the solution of a system with a general A in band storage, and bounds its errors.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param afb The factors. It has room for kl more superdiagonals.
   * @param ldafb The stride between rows or columns of `afb`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (trans: TransLetter, n: number, kl: number, ku: number, nrhs: number, ab: Data, ldab: number, afb: Data, ldafb: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real single precision. */
export const sgbrfs = /* @__PURE__ */ lapackRoutine("sgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real double precision. */
export const dgbrfs = /* @__PURE__ */ lapackRoutine("dgbrfs") as Gbrfs<Float64Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex single precision. */
export const cgbrfs = /* @__PURE__ */ lapackRoutine("cgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex double precision. */
export const zgbrfs = /* @__PURE__ */ lapackRoutine("zgbrfs") as Gbrfs<Float64Array>;

interface Gbsvx<Data> {
  /**
   * Solves a system with a general A in band storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param nrhs The number of right-hand sides.
   * @param ab The matrix A, which equilibration scales.
   * @param ldab The stride between rows or columns of `ab`.
   * @param afb The factors, supplied or returned. It has room for kl more superdiagonals.
   * @param ldafb The stride between rows or columns of `afb`.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param equed How A was scaled, if the factors are supplied.
   * @param r The row scale factors.
   * @param c The column scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, trans: TransLetter, n: number, kl: number, ku: number, nrhs: number, ab: Data, ldab: number, afb: Data, ldafb: number, ipiv: Int32Array, equed: EquilibrationLetter, r: Data, c: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** How A has been scaled. */ equed: EquilibrationLetter; /** An estimate of the reciprocal condition number. */ rcond: number; /** max |A| / max |U|. Much less than 1 warns of instability. */ rpvgrw: number };
}
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real single precision. */
export const sgbsvx = /* @__PURE__ */ lapackRoutine("sgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const dgbsvx = /* @__PURE__ */ lapackRoutine("dgbsvx") as Gbsvx<Float64Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const cgbsvx = /* @__PURE__ */ lapackRoutine("cgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const zgbsvx = /* @__PURE__ */ lapackRoutine("zgbsvx") as Gbsvx<Float64Array>;

interface Potrf<Data> {
  /**
   * Factorizes a positive definite A in full storage as U^H U or L L^H.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factor on exit.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number): LapackResult;
}
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real single precision. */
export const spotrf = /* @__PURE__ */ lapackRoutine("spotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real double precision. */
export const dpotrf = /* @__PURE__ */ lapackRoutine("dpotrf") as Potrf<Float64Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex single precision. */
export const cpotrf = /* @__PURE__ */ lapackRoutine("cpotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex double precision. */
export const zpotrf = /* @__PURE__ */ lapackRoutine("zpotrf") as Potrf<Float64Array>;

interface Potrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factor.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite A in full storage. Real single precision. */
export const spotrs = /* @__PURE__ */ lapackRoutine("spotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Real double precision. */
export const dpotrs = /* @__PURE__ */ lapackRoutine("dpotrs") as Potrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex single precision. */
export const cpotrs = /* @__PURE__ */ lapackRoutine("cpotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex double precision. */
export const zpotrs = /* @__PURE__ */ lapackRoutine("zpotrs") as Potrs<Float64Array>;

interface Posv<Data> {
  /**
   * Factorizes a positive definite A in full storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factor on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Factorizes a positive definite A in full storage, and solves A X = B. Real single precision. */
export const sposv = /* @__PURE__ */ lapackRoutine("sposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Real double precision. */
export const dposv = /* @__PURE__ */ lapackRoutine("dposv") as Posv<Float64Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex single precision. */
export const cposv = /* @__PURE__ */ lapackRoutine("cposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex double precision. */
export const zposv = /* @__PURE__ */ lapackRoutine("zposv") as Posv<Float64Array>;

interface Poequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in full storage.
   * @param n The order of the matrix.
   * @param a Only the diagonal of A is read.
   * @param lda The stride between rows or columns of `a`.
   * @param s Receives the scale factors.
   */
  (n: number, a: Data, lda: number, s: Data): LapackResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real single precision. */
export const spoequ = /* @__PURE__ */ lapackRoutine("spoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real double precision. */
export const dpoequ = /* @__PURE__ */ lapackRoutine("dpoequ") as Poequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex single precision. */
export const cpoequ = /* @__PURE__ */ lapackRoutine("cpoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex double precision. */
export const zpoequ = /* @__PURE__ */ lapackRoutine("zpoequ") as Poequ<Float64Array>;

interface Pocon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factor.
   * @param lda The stride between rows or columns of `a`.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real single precision. */
export const spocon = /* @__PURE__ */ lapackRoutine("spocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real double precision. */
export const dpocon = /* @__PURE__ */ lapackRoutine("dpocon") as Pocon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex single precision. */
export const cpocon = /* @__PURE__ */ lapackRoutine("cpocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex double precision. */
export const zpocon = /* @__PURE__ */ lapackRoutine("zpocon") as Pocon<Float64Array>;

interface Porfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in full storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factor.
   * @param ldaf The stride between rows or columns of `af`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real single precision. */
export const sporfs = /* @__PURE__ */ lapackRoutine("sporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real double precision. */
export const dporfs = /* @__PURE__ */ lapackRoutine("dporfs") as Porfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex single precision. */
export const cporfs = /* @__PURE__ */ lapackRoutine("cporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex double precision. */
export const zporfs = /* @__PURE__ */ lapackRoutine("zporfs") as Porfs<Float64Array>;

interface Posvx<Data> {
  /**
   * Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A, which equilibration scales.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factor, supplied or returned.
   * @param ldaf The stride between rows or columns of `af`.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, equed: EquilibrationLetter, s: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** How A has been scaled. */ equed: EquilibrationLetter; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const sposvx = /* @__PURE__ */ lapackRoutine("sposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dposvx = /* @__PURE__ */ lapackRoutine("dposvx") as Posvx<Float64Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const cposvx = /* @__PURE__ */ lapackRoutine("cposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zposvx = /* @__PURE__ */ lapackRoutine("zposvx") as Posvx<Float64Array>;

interface Potri<Data> {
  /**
   * Inverts a positive definite A in full storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factor on entry, and a triangle of A^-1 on exit.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number): LapackResult;
}
/** Inverts a positive definite A in full storage, given its factors. Real single precision. */
export const spotri = /* @__PURE__ */ lapackRoutine("spotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Real double precision. */
export const dpotri = /* @__PURE__ */ lapackRoutine("dpotri") as Potri<Float64Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex single precision. */
export const cpotri = /* @__PURE__ */ lapackRoutine("cpotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex double precision. */
export const zpotri = /* @__PURE__ */ lapackRoutine("zpotri") as Potri<Float64Array>;

interface Sposv<Data> {
  /**
   * Solves a positive definite system by refining a solution from a single-precision factor.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A. Its factor replaces it if `iter` is negative.
   * @param lda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, x: Data, ldx: number): LapackResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a positive definite system by refining a solution from a single-precision factor. Real double precision. */
export const dsposv = /* @__PURE__ */ lapackRoutine("dsposv") as Sposv<Float64Array>;

interface ComplexCposv<Data> {
  /**
   * Solves a positive definite system by refining a solution from a single-precision factor.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A. Its factor replaces it if `iter` is negative.
   * @param lda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, x: Data, ldx: number): LapackResult & { /** The number of refinement steps. It is negative if A was factorized in double precision, after an overflow (-2), a failed factorization (-3) or 30 steps (-31). */ iter: number };
}
/** Solves a positive definite system by refining a solution from a single-precision factor. Complex double precision. */
export const zcposv = /* @__PURE__ */ lapackRoutine("zcposv") as ComplexCposv<Float64Array>;

interface Pptrf<Data> {
  /**
   * Factorizes a positive definite A in packed storage as U^H U or L L^H.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factor on exit.
   */
  (uplo: UploLetter, n: number, ap: Data): LapackResult;
}
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real single precision. */
export const spptrf = /* @__PURE__ */ lapackRoutine("spptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real double precision. */
export const dpptrf = /* @__PURE__ */ lapackRoutine("dpptrf") as Pptrf<Float64Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex single precision. */
export const cpptrf = /* @__PURE__ */ lapackRoutine("cpptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex double precision. */
export const zpptrf = /* @__PURE__ */ lapackRoutine("zpptrf") as Pptrf<Float64Array>;

interface Pptrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factor.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite A in packed storage. Real single precision. */
export const spptrs = /* @__PURE__ */ lapackRoutine("spptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Real double precision. */
export const dpptrs = /* @__PURE__ */ lapackRoutine("dpptrs") as Pptrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex single precision. */
export const cpptrs = /* @__PURE__ */ lapackRoutine("cpptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex double precision. */
export const zpptrs = /* @__PURE__ */ lapackRoutine("zpptrs") as Pptrs<Float64Array>;

interface Ppsv<Data> {
  /**
   * Factorizes a positive definite A in packed storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factor on exit.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, b: Data, ldb: number): LapackResult;
}
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real single precision. */
export const sppsv = /* @__PURE__ */ lapackRoutine("sppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real double precision. */
export const dppsv = /* @__PURE__ */ lapackRoutine("dppsv") as Ppsv<Float64Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex single precision. */
export const cppsv = /* @__PURE__ */ lapackRoutine("cppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex double precision. */
export const zppsv = /* @__PURE__ */ lapackRoutine("zppsv") as Ppsv<Float64Array>;

interface Ppequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of A.
   * @param s Receives the scale factors.
   */
  (uplo: UploLetter, n: number, ap: Data, s: Data): LapackResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real single precision. */
export const sppequ = /* @__PURE__ */ lapackRoutine("sppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real double precision. */
export const dppequ = /* @__PURE__ */ lapackRoutine("dppequ") as Ppequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex single precision. */
export const cppequ = /* @__PURE__ */ lapackRoutine("cppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex double precision. */
export const zppequ = /* @__PURE__ */ lapackRoutine("zppequ") as Ppequ<Float64Array>;

interface Ppcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factor.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, ap: Data, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real single precision. */
export const sppcon = /* @__PURE__ */ lapackRoutine("sppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real double precision. */
export const dppcon = /* @__PURE__ */ lapackRoutine("dppcon") as Ppcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex single precision. */
export const cppcon = /* @__PURE__ */ lapackRoutine("cppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex double precision. */
export const zppcon = /* @__PURE__ */ lapackRoutine("zppcon") as Ppcon<Float64Array>;

interface Pprfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in packed storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factor.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real single precision. */
export const spprfs = /* @__PURE__ */ lapackRoutine("spprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real double precision. */
export const dpprfs = /* @__PURE__ */ lapackRoutine("dpprfs") as Pprfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex single precision. */
export const cpprfs = /* @__PURE__ */ lapackRoutine("cpprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex double precision. */
export const zpprfs = /* @__PURE__ */ lapackRoutine("zpprfs") as Pprfs<Float64Array>;

interface Ppsvx<Data> {
  /**
   * Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A, which equilibration scales.
   * @param afp The factor, supplied or returned.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, equed: EquilibrationLetter, s: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** How A has been scaled. */ equed: EquilibrationLetter; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real single precision. */
export const sppsvx = /* @__PURE__ */ lapackRoutine("sppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const dppsvx = /* @__PURE__ */ lapackRoutine("dppsvx") as Ppsvx<Float64Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const cppsvx = /* @__PURE__ */ lapackRoutine("cppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zppsvx = /* @__PURE__ */ lapackRoutine("zppsvx") as Ppsvx<Float64Array>;

interface Pptri<Data> {
  /**
   * Inverts a positive definite A in packed storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factor on entry, and a triangle of A^-1 on exit.
   */
  (uplo: UploLetter, n: number, ap: Data): LapackResult;
}
/** Inverts a positive definite A in packed storage, given its factors. Real single precision. */
export const spptri = /* @__PURE__ */ lapackRoutine("spptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Real double precision. */
export const dpptri = /* @__PURE__ */ lapackRoutine("dpptri") as Pptri<Float64Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex single precision. */
export const cpptri = /* @__PURE__ */ lapackRoutine("cpptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex double precision. */
export const zpptri = /* @__PURE__ */ lapackRoutine("zpptri") as Pptri<Float64Array>;

interface Pbtrf<Data> {
  /**
   * Factorizes a positive definite A in band storage as U^H U or L L^H.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab A on entry, and its factor on exit.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number): LapackResult;
}
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real single precision. */
export const spbtrf = /* @__PURE__ */ lapackRoutine("spbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real double precision. */
export const dpbtrf = /* @__PURE__ */ lapackRoutine("dpbtrf") as Pbtrf<Float64Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex single precision. */
export const cpbtrf = /* @__PURE__ */ lapackRoutine("cpbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex double precision. */
export const zpbtrf = /* @__PURE__ */ lapackRoutine("zpbtrf") as Pbtrf<Float64Array>;

interface Pbtrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in band storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The factor.
   * @param ldab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite A in band storage. Real single precision. */
export const spbtrs = /* @__PURE__ */ lapackRoutine("spbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Real double precision. */
export const dpbtrs = /* @__PURE__ */ lapackRoutine("dpbtrs") as Pbtrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex single precision. */
export const cpbtrs = /* @__PURE__ */ lapackRoutine("cpbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex double precision. */
export const zpbtrs = /* @__PURE__ */ lapackRoutine("zpbtrs") as Pbtrs<Float64Array>;

interface Pbsv<Data> {
  /**
   * Factorizes a positive definite A in band storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab A on entry, and its factor on exit.
   * @param ldab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, b: Data, ldb: number): LapackResult;
}
/** Factorizes a positive definite A in band storage, and solves A X = B. Real single precision. */
export const spbsv = /* @__PURE__ */ lapackRoutine("spbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Real double precision. */
export const dpbsv = /* @__PURE__ */ lapackRoutine("dpbsv") as Pbsv<Float64Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex single precision. */
export const cpbsv = /* @__PURE__ */ lapackRoutine("cpbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex double precision. */
export const zpbsv = /* @__PURE__ */ lapackRoutine("zpbsv") as Pbsv<Float64Array>;

interface Pbequ<Data> {
  /**
   * Finds the scaling that gives a unit diagonal to a positive definite A in band storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab One triangle of A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param s Receives the scale factors.
   */
  (uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, s: Data): LapackResult & { /** The ratio of the least scale factor to the greatest. */ scond: number; /** The largest diagonal element. */ amax: number };
}
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real single precision. */
export const spbequ = /* @__PURE__ */ lapackRoutine("spbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real double precision. */
export const dpbequ = /* @__PURE__ */ lapackRoutine("dpbequ") as Pbequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex single precision. */
export const cpbequ = /* @__PURE__ */ lapackRoutine("cpbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex double precision. */
export const zpbequ = /* @__PURE__ */ lapackRoutine("zpbequ") as Pbequ<Float64Array>;

interface Pbcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite A in band storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The factor.
   * @param ldab The stride between rows or columns of `ab`.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real single precision. */
export const spbcon = /* @__PURE__ */ lapackRoutine("spbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real double precision. */
export const dpbcon = /* @__PURE__ */ lapackRoutine("dpbcon") as Pbcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex single precision. */
export const cpbcon = /* @__PURE__ */ lapackRoutine("cpbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex double precision. */
export const zpbcon = /* @__PURE__ */ lapackRoutine("zpbcon") as Pbcon<Float64Array>;

interface Pbrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite A in band storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab One triangle of A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param afb The factor.
   * @param ldafb The stride between rows or columns of `afb`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, afb: Data, ldafb: number, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real single precision. */
export const spbrfs = /* @__PURE__ */ lapackRoutine("spbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real double precision. */
export const dpbrfs = /* @__PURE__ */ lapackRoutine("dpbrfs") as Pbrfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex single precision. */
export const cpbrfs = /* @__PURE__ */ lapackRoutine("cpbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex double precision. */
export const zpbrfs = /* @__PURE__ */ lapackRoutine("zpbrfs") as Pbrfs<Float64Array>;

interface Pbsvx<Data> {
  /**
   * Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied, and if not whether A may be scaled first.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab One triangle of A, which equilibration scales.
   * @param ldab The stride between rows or columns of `ab`.
   * @param afb The factor, supplied or returned.
   * @param ldafb The stride between rows or columns of `afb`.
   * @param equed How A was scaled, if the factors are supplied.
   * @param s The scale factors.
   * @param b The right-hand sides B. They are scaled if A is.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, afb: Data, ldafb: number, equed: EquilibrationLetter, s: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** How A has been scaled. */ equed: EquilibrationLetter; /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real single precision. */
export const spbsvx = /* @__PURE__ */ lapackRoutine("spbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const dpbsvx = /* @__PURE__ */ lapackRoutine("dpbsvx") as Pbsvx<Float64Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const cpbsvx = /* @__PURE__ */ lapackRoutine("cpbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const zpbsvx = /* @__PURE__ */ lapackRoutine("zpbsvx") as Pbsvx<Float64Array>;

interface Pftrf<Data> {
  /**
   * Factorizes a positive definite A in RFP storage as U^H U or L L^H.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar A on entry, and its factor on exit.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, ar: Data): LapackResult;
}
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real single precision. */
export const spftrf = /* @__PURE__ */ lapackRoutine("spftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real double precision. */
export const dpftrf = /* @__PURE__ */ lapackRoutine("dpftrf") as Pftrf<Float64Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex single precision. */
export const cpftrf = /* @__PURE__ */ lapackRoutine("cpftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex double precision. */
export const zpftrf = /* @__PURE__ */ lapackRoutine("zpftrf") as Pftrf<Float64Array>;

interface Pftrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite A in RFP storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ar The factor.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, nrhs: number, ar: Data, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite A in RFP storage. Real single precision. */
export const spftrs = /* @__PURE__ */ lapackRoutine("spftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Real double precision. */
export const dpftrs = /* @__PURE__ */ lapackRoutine("dpftrs") as Pftrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex single precision. */
export const cpftrs = /* @__PURE__ */ lapackRoutine("cpftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex double precision. */
export const zpftrs = /* @__PURE__ */ lapackRoutine("zpftrs") as Pftrs<Float64Array>;

interface Pftri<Data> {
  /**
   * Inverts a positive definite A in RFP storage, given its factors.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The factor on entry, and a triangle of A^-1 on exit.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, ar: Data): LapackResult;
}
/** Inverts a positive definite A in RFP storage, given its factors. Real single precision. */
export const spftri = /* @__PURE__ */ lapackRoutine("spftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Real double precision. */
export const dpftri = /* @__PURE__ */ lapackRoutine("dpftri") as Pftri<Float64Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex single precision. */
export const cpftri = /* @__PURE__ */ lapackRoutine("cpftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex double precision. */
export const zpftri = /* @__PURE__ */ lapackRoutine("zpftri") as Pftri<Float64Array>;

interface Pstrf<Data> {
  /**
   * Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit, the first `rank` rows of U or columns of L.
   * @param lda The stride between rows or columns of `a`.
   * @param piv Receives the row of A, from 1, that is in each position.
   * @param tol The tolerance. If negative, n epsilon times the largest diagonal element.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, piv: Int32Array, tol: number): LapackResult & { /** The number of pivots above the tolerance. */ rank: number };
}
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real single precision. */
export const spstrf = /* @__PURE__ */ lapackRoutine("spstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real double precision. */
export const dpstrf = /* @__PURE__ */ lapackRoutine("dpstrf") as Pstrf<Float64Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex single precision. */
export const cpstrf = /* @__PURE__ */ lapackRoutine("cpstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex double precision. */
export const zpstrf = /* @__PURE__ */ lapackRoutine("zpstrf") as Pstrf<Float64Array>;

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
  (n: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array): LapackResult;
}
/** Factorizes a tridiagonal A as P L U. Real single precision. */
export const sgttrf = /* @__PURE__ */ lapackRoutine("sgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Real double precision. */
export const dgttrf = /* @__PURE__ */ lapackRoutine("dgttrf") as Gttrf<Float64Array>;
/** Factorizes a tridiagonal A as P L U. Complex single precision. */
export const cgttrf = /* @__PURE__ */ lapackRoutine("cgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Complex double precision. */
export const zgttrf = /* @__PURE__ */ lapackRoutine("zgttrf") as Gttrf<Float64Array>;

interface Gttrs<Data> {
  /**
   * Solves a system, given the factors of a tridiagonal A.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The multipliers.
   * @param d The diagonal of U.
   * @param du The superdiagonal of U.
   * @param du2 The second superdiagonal of U.
   * @param ipiv The row, from 1, with which each row was interchanged.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (trans: TransLetter, n: number, nrhs: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a tridiagonal A. Real single precision. */
export const sgttrs = /* @__PURE__ */ lapackRoutine("sgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Real double precision. */
export const dgttrs = /* @__PURE__ */ lapackRoutine("dgttrs") as Gttrs<Float64Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex single precision. */
export const cgttrs = /* @__PURE__ */ lapackRoutine("cgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex double precision. */
export const zgttrs = /* @__PURE__ */ lapackRoutine("zgttrs") as Gttrs<Float64Array>;

interface Gtsv<Data> {
  /**
   * Factorizes a tridiagonal A, and solves A X = B.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param dl The subdiagonal of A on entry, and U's second superdiagonal on exit.
   * @param d The diagonal of A on entry, and of U on exit.
   * @param du The superdiagonal of A on entry, and of U on exit.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (n: number, nrhs: number, dl: Data, d: Data, du: Data, b: Data, ldb: number): LapackResult;
}
/** Factorizes a tridiagonal A, and solves A X = B. Real single precision. */
export const sgtsv = /* @__PURE__ */ lapackRoutine("sgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Real double precision. */
export const dgtsv = /* @__PURE__ */ lapackRoutine("dgtsv") as Gtsv<Float64Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex single precision. */
export const cgtsv = /* @__PURE__ */ lapackRoutine("cgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex double precision. */
export const zgtsv = /* @__PURE__ */ lapackRoutine("zgtsv") as Gtsv<Float64Array>;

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
  (norm: NormLetter, n: number, dl: Data, d: Data, du: Data, du2: Data, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real single precision. */
export const sgtcon = /* @__PURE__ */ lapackRoutine("sgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real double precision. */
export const dgtcon = /* @__PURE__ */ lapackRoutine("dgtcon") as Gtcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex single precision. */
export const cgtcon = /* @__PURE__ */ lapackRoutine("cgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex double precision. */
export const zgtcon = /* @__PURE__ */ lapackRoutine("zgtcon") as Gtcon<Float64Array>;

interface Gtrfs<Data> {
  /**
   * Refines the solution of a system with a tridiagonal A, and bounds its errors.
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
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (trans: TransLetter, n: number, nrhs: number, dl: Data, d: Data, du: Data, dlf: Data, df: Data, duf: Data, du2: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real single precision. */
export const sgtrfs = /* @__PURE__ */ lapackRoutine("sgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real double precision. */
export const dgtrfs = /* @__PURE__ */ lapackRoutine("dgtrfs") as Gtrfs<Float64Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex single precision. */
export const cgtrfs = /* @__PURE__ */ lapackRoutine("cgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex double precision. */
export const zgtrfs = /* @__PURE__ */ lapackRoutine("zgtrfs") as Gtrfs<Float64Array>;

interface Gtsvx<Data> {
  /**
   * Solves a system with a tridiagonal A, giving a condition estimate and error bounds.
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
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, trans: TransLetter, n: number, nrhs: number, dl: Data, d: Data, du: Data, dlf: Data, df: Data, duf: Data, du2: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real single precision. */
export const sgtsvx = /* @__PURE__ */ lapackRoutine("sgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const dgtsvx = /* @__PURE__ */ lapackRoutine("dgtsvx") as Gtsvx<Float64Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const cgtsvx = /* @__PURE__ */ lapackRoutine("cgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const zgtsvx = /* @__PURE__ */ lapackRoutine("zgtsvx") as Gtsvx<Float64Array>;

interface Pttrf<Data> {
  /**
   * Factorizes a positive definite tridiagonal A as L D L^H.
   * @param n The order of the matrix.
   * @param d The diagonal of A on entry, and D on exit.
   * @param e The subdiagonal of A on entry, and of L on exit.
   */
  (n: number, d: Data, e: Data): LapackResult;
}
/** Factorizes a positive definite tridiagonal A as L D L^H. Real single precision. */
export const spttrf = /* @__PURE__ */ lapackRoutine("spttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Real double precision. */
export const dpttrf = /* @__PURE__ */ lapackRoutine("dpttrf") as Pttrf<Float64Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex single precision. */
export const cpttrf = /* @__PURE__ */ lapackRoutine("cpttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex double precision. */
export const zpttrf = /* @__PURE__ */ lapackRoutine("zpttrf") as Pttrf<Float64Array>;

interface Pttrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite tridiagonal A.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (n: number, nrhs: number, d: Data, e: Data, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite tridiagonal A. Real single precision. */
export const spttrs = /* @__PURE__ */ lapackRoutine("spttrs") as Pttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Real double precision. */
export const dpttrs = /* @__PURE__ */ lapackRoutine("dpttrs") as Pttrs<Float64Array>;

interface ComplexPttrs<Data> {
  /**
   * Solves a system, given the factors of a positive definite tridiagonal A.
   * @param uplo Nag_Upper makes the off-diagonals those of A and U in A = U^H D U.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, d: Data, e: Data, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const cpttrs = /* @__PURE__ */ lapackRoutine("cpttrs") as ComplexPttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const zpttrs = /* @__PURE__ */ lapackRoutine("zpttrs") as ComplexPttrs<Float64Array>;

interface Ptsv<Data> {
  /**
   * Factorizes a positive definite tridiagonal A, and solves A X = B.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A on entry, and D on exit.
   * @param e The subdiagonal of A on entry, and of L on exit.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (n: number, nrhs: number, d: Data, e: Data, b: Data, ldb: number): LapackResult;
}
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real single precision. */
export const sptsv = /* @__PURE__ */ lapackRoutine("sptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real double precision. */
export const dptsv = /* @__PURE__ */ lapackRoutine("dptsv") as Ptsv<Float64Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex single precision. */
export const cptsv = /* @__PURE__ */ lapackRoutine("cptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex double precision. */
export const zptsv = /* @__PURE__ */ lapackRoutine("zptsv") as Ptsv<Float64Array>;

interface Ptcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A.
   * @param n The order of the matrix.
   * @param d The diagonal D.
   * @param e The subdiagonal of L.
   * @param anorm The 1-norm of the original A.
   */
  (n: number, d: Data, e: Data, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real single precision. */
export const sptcon = /* @__PURE__ */ lapackRoutine("sptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real double precision. */
export const dptcon = /* @__PURE__ */ lapackRoutine("dptcon") as Ptcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const cptcon = /* @__PURE__ */ lapackRoutine("cptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const zptcon = /* @__PURE__ */ lapackRoutine("zptcon") as Ptcon<Float64Array>;

interface Ptrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real single precision. */
export const sptrfs = /* @__PURE__ */ lapackRoutine("sptrfs") as Ptrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real double precision. */
export const dptrfs = /* @__PURE__ */ lapackRoutine("dptrfs") as Ptrfs<Float64Array>;

interface ComplexPtrfs<Data> {
  /**
   * Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors.
   * @param uplo Nag_Upper makes the off-diagonals those of A and U in A = U^H D U.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex single precision. */
export const cptrfs = /* @__PURE__ */ lapackRoutine("cptrfs") as ComplexPtrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex double precision. */
export const zptrfs = /* @__PURE__ */ lapackRoutine("zptrfs") as ComplexPtrfs<Float64Array>;

interface Ptsvx<Data> {
  /**
   * Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param d The diagonal of A.
   * @param e The subdiagonal of A.
   * @param df The diagonal D.
   * @param ef The subdiagonal of L.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, n: number, nrhs: number, d: Data, e: Data, df: Data, ef: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real single precision. */
export const sptsvx = /* @__PURE__ */ lapackRoutine("sptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const dptsvx = /* @__PURE__ */ lapackRoutine("dptsvx") as Ptsvx<Float64Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const cptsvx = /* @__PURE__ */ lapackRoutine("cptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const zptsvx = /* @__PURE__ */ lapackRoutine("zptsvx") as Ptsvx<Float64Array>;

interface Sytrf<Data> {
  /**
   * Factorizes a symmetric A in full storage as U D U^T or L D L^T.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real single precision. */
export const ssytrf = /* @__PURE__ */ lapackRoutine("ssytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real double precision. */
export const dsytrf = /* @__PURE__ */ lapackRoutine("dsytrf") as Sytrf<Float64Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex single precision. */
export const csytrf = /* @__PURE__ */ lapackRoutine("csytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex double precision. */
export const zsytrf = /* @__PURE__ */ lapackRoutine("zsytrf") as Sytrf<Float64Array>;

interface Sytrs<Data> {
  /**
   * Solves a system, given the factors of a symmetric A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a symmetric A in full storage. Real single precision. */
export const ssytrs = /* @__PURE__ */ lapackRoutine("ssytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Real double precision. */
export const dsytrs = /* @__PURE__ */ lapackRoutine("dsytrs") as Sytrs<Float64Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex single precision. */
export const csytrs = /* @__PURE__ */ lapackRoutine("csytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex double precision. */
export const zsytrs = /* @__PURE__ */ lapackRoutine("zsytrs") as Sytrs<Float64Array>;

interface Sysv<Data> {
  /**
   * Factorizes a symmetric A in full storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a symmetric A in full storage, and solves A X = B. Real single precision. */
export const ssysv = /* @__PURE__ */ lapackRoutine("ssysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Real double precision. */
export const dsysv = /* @__PURE__ */ lapackRoutine("dsysv") as Sysv<Float64Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex single precision. */
export const csysv = /* @__PURE__ */ lapackRoutine("csysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex double precision. */
export const zsysv = /* @__PURE__ */ lapackRoutine("zsysv") as Sysv<Float64Array>;

interface Sytri<Data> {
  /**
   * Inverts a symmetric A in full storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors on entry, and a triangle of A^-1 on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Inverts a symmetric A in full storage, given its factors. Real single precision. */
export const ssytri = /* @__PURE__ */ lapackRoutine("ssytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Real double precision. */
export const dsytri = /* @__PURE__ */ lapackRoutine("dsytri") as Sytri<Float64Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex single precision. */
export const csytri = /* @__PURE__ */ lapackRoutine("csytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex double precision. */
export const zsytri = /* @__PURE__ */ lapackRoutine("zsytri") as Sytri<Float64Array>;

interface Sycon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a symmetric A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real single precision. */
export const ssycon = /* @__PURE__ */ lapackRoutine("ssycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real double precision. */
export const dsycon = /* @__PURE__ */ lapackRoutine("dsycon") as Sycon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex single precision. */
export const csycon = /* @__PURE__ */ lapackRoutine("csycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex double precision. */
export const zsycon = /* @__PURE__ */ lapackRoutine("zsycon") as Sycon<Float64Array>;

interface Syrfs<Data> {
  /**
   * Refines the solution of a system with a symmetric A in full storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real single precision. */
export const ssyrfs = /* @__PURE__ */ lapackRoutine("ssyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real double precision. */
export const dsyrfs = /* @__PURE__ */ lapackRoutine("dsyrfs") as Syrfs<Float64Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex single precision. */
export const csyrfs = /* @__PURE__ */ lapackRoutine("csyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex double precision. */
export const zsyrfs = /* @__PURE__ */ lapackRoutine("zsyrfs") as Syrfs<Float64Array>;

interface Sysvx<Data> {
  /**
   * Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real single precision. */
export const ssysvx = /* @__PURE__ */ lapackRoutine("ssysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dsysvx = /* @__PURE__ */ lapackRoutine("dsysvx") as Sysvx<Float64Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const csysvx = /* @__PURE__ */ lapackRoutine("csysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zsysvx = /* @__PURE__ */ lapackRoutine("zsysvx") as Sysvx<Float64Array>;

interface ComplexHetrf<Data> {
  /**
   * Factorizes a Hermitian A in full storage as U D U^H or L D L^H.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex single precision. */
export const chetrf = /* @__PURE__ */ lapackRoutine("chetrf") as ComplexHetrf<Float32Array>;
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex double precision. */
export const zhetrf = /* @__PURE__ */ lapackRoutine("zhetrf") as ComplexHetrf<Float64Array>;

interface ComplexHetrs<Data> {
  /**
   * Solves a system, given the factors of a Hermitian A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a Hermitian A in full storage. Complex single precision. */
export const chetrs = /* @__PURE__ */ lapackRoutine("chetrs") as ComplexHetrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in full storage. Complex double precision. */
export const zhetrs = /* @__PURE__ */ lapackRoutine("zhetrs") as ComplexHetrs<Float64Array>;

interface ComplexHesv<Data> {
  /**
   * Factorizes a Hermitian A in full storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry, and its factors on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex single precision. */
export const chesv = /* @__PURE__ */ lapackRoutine("chesv") as ComplexHesv<Float32Array>;
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex double precision. */
export const zhesv = /* @__PURE__ */ lapackRoutine("zhesv") as ComplexHesv<Float64Array>;

interface ComplexHetri<Data> {
  /**
   * Inverts a Hermitian A in full storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors on entry, and a triangle of A^-1 on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array): LapackResult;
}
/** Inverts a Hermitian A in full storage, given its factors. Complex single precision. */
export const chetri = /* @__PURE__ */ lapackRoutine("chetri") as ComplexHetri<Float32Array>;
/** Inverts a Hermitian A in full storage, given its factors. Complex double precision. */
export const zhetri = /* @__PURE__ */ lapackRoutine("zhetri") as ComplexHetri<Float64Array>;

interface ComplexHecon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The factors.
   * @param lda The stride between rows or columns of `a`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex single precision. */
export const checon = /* @__PURE__ */ lapackRoutine("checon") as ComplexHecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex double precision. */
export const zhecon = /* @__PURE__ */ lapackRoutine("zhecon") as ComplexHecon<Float64Array>;

interface ComplexHerfs<Data> {
  /**
   * Refines the solution of a system with a Hermitian A in full storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex single precision. */
export const cherfs = /* @__PURE__ */ lapackRoutine("cherfs") as ComplexHerfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex double precision. */
export const zherfs = /* @__PURE__ */ lapackRoutine("zherfs") as ComplexHerfs<Float64Array>;

interface ComplexHesvx<Data> {
  /**
   * Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param af The factors, supplied or returned.
   * @param ldaf The stride between rows or columns of `af`.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, a: Data, lda: number, af: Data, ldaf: number, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const chesvx = /* @__PURE__ */ lapackRoutine("chesvx") as ComplexHesvx<Float32Array>;
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zhesvx = /* @__PURE__ */ lapackRoutine("zhesvx") as ComplexHesvx<Float64Array>;

interface Sptrf<Data> {
  /**
   * Factorizes a symmetric A in packed storage as U D U^T or L D L^T.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array): LapackResult;
}
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real single precision. */
export const ssptrf = /* @__PURE__ */ lapackRoutine("ssptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real double precision. */
export const dsptrf = /* @__PURE__ */ lapackRoutine("dsptrf") as Sptrf<Float64Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex single precision. */
export const csptrf = /* @__PURE__ */ lapackRoutine("csptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex double precision. */
export const zsptrf = /* @__PURE__ */ lapackRoutine("zsptrf") as Sptrf<Float64Array>;

interface Sptrs<Data> {
  /**
   * Solves a system, given the factors of a symmetric A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a symmetric A in packed storage. Real single precision. */
export const ssptrs = /* @__PURE__ */ lapackRoutine("ssptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Real double precision. */
export const dsptrs = /* @__PURE__ */ lapackRoutine("dsptrs") as Sptrs<Float64Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex single precision. */
export const csptrs = /* @__PURE__ */ lapackRoutine("csptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex double precision. */
export const zsptrs = /* @__PURE__ */ lapackRoutine("zsptrs") as Sptrs<Float64Array>;

interface Spsv<Data> {
  /**
   * Factorizes a symmetric A in packed storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real single precision. */
export const sspsv = /* @__PURE__ */ lapackRoutine("sspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real double precision. */
export const dspsv = /* @__PURE__ */ lapackRoutine("dspsv") as Spsv<Float64Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex single precision. */
export const cspsv = /* @__PURE__ */ lapackRoutine("cspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex double precision. */
export const zspsv = /* @__PURE__ */ lapackRoutine("zspsv") as Spsv<Float64Array>;

interface Sptri<Data> {
  /**
   * Inverts a symmetric A in packed storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors on entry, and a triangle of A^-1 on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array): LapackResult;
}
/** Inverts a symmetric A in packed storage, given its factors. Real single precision. */
export const ssptri = /* @__PURE__ */ lapackRoutine("ssptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Real double precision. */
export const dsptri = /* @__PURE__ */ lapackRoutine("dsptri") as Sptri<Float64Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex single precision. */
export const csptri = /* @__PURE__ */ lapackRoutine("csptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex double precision. */
export const zsptri = /* @__PURE__ */ lapackRoutine("zsptri") as Sptri<Float64Array>;

interface Spcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real single precision. */
export const sspcon = /* @__PURE__ */ lapackRoutine("sspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real double precision. */
export const dspcon = /* @__PURE__ */ lapackRoutine("dspcon") as Spcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex single precision. */
export const cspcon = /* @__PURE__ */ lapackRoutine("cspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex double precision. */
export const zspcon = /* @__PURE__ */ lapackRoutine("zspcon") as Spcon<Float64Array>;

interface Sprfs<Data> {
  /**
   * Refines the solution of a system with a symmetric A in packed storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real single precision. */
export const ssprfs = /* @__PURE__ */ lapackRoutine("ssprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real double precision. */
export const dsprfs = /* @__PURE__ */ lapackRoutine("dsprfs") as Sprfs<Float64Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex single precision. */
export const csprfs = /* @__PURE__ */ lapackRoutine("csprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex double precision. */
export const zsprfs = /* @__PURE__ */ lapackRoutine("zsprfs") as Sprfs<Float64Array>;

interface Spsvx<Data> {
  /**
   * Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors, supplied or returned.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real single precision. */
export const sspsvx = /* @__PURE__ */ lapackRoutine("sspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const dspsvx = /* @__PURE__ */ lapackRoutine("dspsvx") as Spsvx<Float64Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const cspsvx = /* @__PURE__ */ lapackRoutine("cspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zspsvx = /* @__PURE__ */ lapackRoutine("zspsvx") as Spsvx<Float64Array>;

interface ComplexHptrf<Data> {
  /**
   * Factorizes a Hermitian A in packed storage as U D U^H or L D L^H.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array): LapackResult;
}
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex single precision. */
export const chptrf = /* @__PURE__ */ lapackRoutine("chptrf") as ComplexHptrf<Float32Array>;
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex double precision. */
export const zhptrf = /* @__PURE__ */ lapackRoutine("zhptrf") as ComplexHptrf<Float64Array>;

interface ComplexHptrs<Data> {
  /**
   * Solves a system, given the factors of a Hermitian A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex single precision. */
export const chptrs = /* @__PURE__ */ lapackRoutine("chptrs") as ComplexHptrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const zhptrs = /* @__PURE__ */ lapackRoutine("zhptrs") as ComplexHptrs<Float64Array>;

interface ComplexHpsv<Data> {
  /**
   * Factorizes a Hermitian A in packed storage, and solves A X = B.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap A on entry, and its factors on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, ipiv: Int32Array, b: Data, ldb: number): LapackResult;
}
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex single precision. */
export const chpsv = /* @__PURE__ */ lapackRoutine("chpsv") as ComplexHpsv<Float32Array>;
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex double precision. */
export const zhpsv = /* @__PURE__ */ lapackRoutine("zhpsv") as ComplexHpsv<Float64Array>;

interface ComplexHptri<Data> {
  /**
   * Inverts a Hermitian A in packed storage, given its factors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors on entry, and a triangle of A^-1 on exit.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array): LapackResult;
}
/** Inverts a Hermitian A in packed storage, given its factors. Complex single precision. */
export const chptri = /* @__PURE__ */ lapackRoutine("chptri") as ComplexHptri<Float32Array>;
/** Inverts a Hermitian A in packed storage, given its factors. Complex double precision. */
export const zhptri = /* @__PURE__ */ lapackRoutine("zhptri") as ComplexHptri<Float64Array>;

interface ComplexHpcon<Data> {
  /**
   * Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param anorm The 1-norm of the original A.
   */
  (uplo: UploLetter, n: number, ap: Data, ipiv: Int32Array, anorm: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex single precision. */
export const chpcon = /* @__PURE__ */ lapackRoutine("chpcon") as ComplexHpcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const zhpcon = /* @__PURE__ */ lapackRoutine("zhpcon") as ComplexHpcon<Float64Array>;

interface ComplexHprfs<Data> {
  /**
   * Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X, which is improved.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex single precision. */
export const chprfs = /* @__PURE__ */ lapackRoutine("chprfs") as ComplexHprfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex double precision. */
export const zhprfs = /* @__PURE__ */ lapackRoutine("zhprfs") as ComplexHprfs<Float64Array>;

interface ComplexHpsvx<Data> {
  /**
   * Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds.
   * @param fact Whether the factors are supplied.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap One triangle of A.
   * @param afp The factors, supplied or returned.
   * @param ipiv The interchanges, from 1. Both of a 2 by 2 block are negative.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x Receives the solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (fact: FactoredFormLetter, uplo: UploLetter, n: number, nrhs: number, ap: Data, afp: Data, ipiv: Int32Array, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const chpsvx = /* @__PURE__ */ lapackRoutine("chpsvx") as ComplexHpsvx<Float32Array>;
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zhpsvx = /* @__PURE__ */ lapackRoutine("zhpsvx") as ComplexHpsvx<Float64Array>;

interface Trtrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in full storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Solves op(A) X = B for a triangular A in full storage. Real single precision. */
export const strtrs = /* @__PURE__ */ lapackRoutine("strtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Real double precision. */
export const dtrtrs = /* @__PURE__ */ lapackRoutine("dtrtrs") as Trtrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex single precision. */
export const ctrtrs = /* @__PURE__ */ lapackRoutine("ctrtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex double precision. */
export const ztrtrs = /* @__PURE__ */ lapackRoutine("ztrtrs") as Trtrs<Float64Array>;

interface Trcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in full storage.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, n: number, a: Data, lda: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in full storage. Real single precision. */
export const strcon = /* @__PURE__ */ lapackRoutine("strcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Real double precision. */
export const dtrcon = /* @__PURE__ */ lapackRoutine("dtrcon") as Trcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex single precision. */
export const ctrcon = /* @__PURE__ */ lapackRoutine("ctrcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex double precision. */
export const ztrcon = /* @__PURE__ */ lapackRoutine("ztrcon") as Trcon<Float64Array>;

interface Trrfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real single precision. */
export const strrfs = /* @__PURE__ */ lapackRoutine("strrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real double precision. */
export const dtrrfs = /* @__PURE__ */ lapackRoutine("dtrrfs") as Trrfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex single precision. */
export const ctrrfs = /* @__PURE__ */ lapackRoutine("ctrrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex double precision. */
export const ztrrfs = /* @__PURE__ */ lapackRoutine("ztrrfs") as Trrfs<Float64Array>;

interface Trtri<Data> {
  /**
   * Inverts a triangular A in full storage.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a A on entry, and A^-1 on exit.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, diag: DiagLetter, n: number, a: Data, lda: number): LapackResult;
}
/** Inverts a triangular A in full storage. Real single precision. */
export const strtri = /* @__PURE__ */ lapackRoutine("strtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Real double precision. */
export const dtrtri = /* @__PURE__ */ lapackRoutine("dtrtri") as Trtri<Float64Array>;
/** Inverts a triangular A in full storage. Complex single precision. */
export const ctrtri = /* @__PURE__ */ lapackRoutine("ctrtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Complex double precision. */
export const ztrtri = /* @__PURE__ */ lapackRoutine("ztrtri") as Trtri<Float64Array>;

interface Tptrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in packed storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The triangular matrix A.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, nrhs: number, ap: Data, b: Data, ldb: number): LapackResult;
}
/** Solves op(A) X = B for a triangular A in packed storage. Real single precision. */
export const stptrs = /* @__PURE__ */ lapackRoutine("stptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Real double precision. */
export const dtptrs = /* @__PURE__ */ lapackRoutine("dtptrs") as Tptrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex single precision. */
export const ctptrs = /* @__PURE__ */ lapackRoutine("ctptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex double precision. */
export const ztptrs = /* @__PURE__ */ lapackRoutine("ztptrs") as Tptrs<Float64Array>;

interface Tpcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in packed storage.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap The triangular matrix A.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, n: number, ap: Data): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real single precision. */
export const stpcon = /* @__PURE__ */ lapackRoutine("stpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real double precision. */
export const dtpcon = /* @__PURE__ */ lapackRoutine("dtpcon") as Tpcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex single precision. */
export const ctpcon = /* @__PURE__ */ lapackRoutine("ctpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex double precision. */
export const ztpcon = /* @__PURE__ */ lapackRoutine("ztpcon") as Tpcon<Float64Array>;

interface Tprfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param nrhs The number of right-hand sides.
   * @param ap The triangular matrix A.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, nrhs: number, ap: Data, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real single precision. */
export const stprfs = /* @__PURE__ */ lapackRoutine("stprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real double precision. */
export const dtprfs = /* @__PURE__ */ lapackRoutine("dtprfs") as Tprfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex single precision. */
export const ctprfs = /* @__PURE__ */ lapackRoutine("ctprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex double precision. */
export const ztprfs = /* @__PURE__ */ lapackRoutine("ztprfs") as Tprfs<Float64Array>;

interface Tptri<Data> {
  /**
   * Inverts a triangular A in packed storage.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap A on entry, and A^-1 on exit.
   */
  (uplo: UploLetter, diag: DiagLetter, n: number, ap: Data): LapackResult;
}
/** Inverts a triangular A in packed storage. Real single precision. */
export const stptri = /* @__PURE__ */ lapackRoutine("stptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Real double precision. */
export const dtptri = /* @__PURE__ */ lapackRoutine("dtptri") as Tptri<Float64Array>;
/** Inverts a triangular A in packed storage. Complex single precision. */
export const ctptri = /* @__PURE__ */ lapackRoutine("ctptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Complex double precision. */
export const ztptri = /* @__PURE__ */ lapackRoutine("ztptri") as Tptri<Float64Array>;

interface Tbtrs<Data> {
  /**
   * Solves op(A) X = B for a triangular A in band storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The triangular matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param b B on entry, and X on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, b: Data, ldb: number): LapackResult;
}
/** Solves op(A) X = B for a triangular A in band storage. Real single precision. */
export const stbtrs = /* @__PURE__ */ lapackRoutine("stbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Real double precision. */
export const dtbtrs = /* @__PURE__ */ lapackRoutine("dtbtrs") as Tbtrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex single precision. */
export const ctbtrs = /* @__PURE__ */ lapackRoutine("ctbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex double precision. */
export const ztbtrs = /* @__PURE__ */ lapackRoutine("ztbtrs") as Tbtrs<Float64Array>;

interface Tbcon<Data> {
  /**
   * Estimates the reciprocal condition number of a triangular A in band storage.
   * @param norm The norm of the condition number.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The triangular matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, n: number, kd: number, ab: Data, ldab: number): LapackResult & { /** An estimate of the reciprocal condition number. */ rcond: number };
}
/** Estimates the reciprocal condition number of a triangular A in band storage. Real single precision. */
export const stbcon = /* @__PURE__ */ lapackRoutine("stbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Real double precision. */
export const dtbcon = /* @__PURE__ */ lapackRoutine("dtbcon") as Tbcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex single precision. */
export const ctbcon = /* @__PURE__ */ lapackRoutine("ctbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex double precision. */
export const ztbcon = /* @__PURE__ */ lapackRoutine("ztbcon") as Tbcon<Float64Array>;

interface Tbrfs<Data> {
  /**
   * Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param nrhs The number of right-hand sides.
   * @param ab The triangular matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param b The right-hand sides B.
   * @param ldb The stride between rows or columns of `b`.
   * @param x The solution X.
   * @param ldx The stride between rows or columns of `x`.
   * @param ferr An estimated bound on each solution's relative error.
   * @param berr Each solution's componentwise relative backward error.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, kd: number, nrhs: number, ab: Data, ldab: number, b: Data, ldb: number, x: Data, ldx: number, ferr: Data, berr: Data): LapackResult;
}
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real single precision. */
export const stbrfs = /* @__PURE__ */ lapackRoutine("stbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real double precision. */
export const dtbrfs = /* @__PURE__ */ lapackRoutine("dtbrfs") as Tbrfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex single precision. */
export const ctbrfs = /* @__PURE__ */ lapackRoutine("ctbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex double precision. */
export const ztbrfs = /* @__PURE__ */ lapackRoutine("ztbrfs") as Tbrfs<Float64Array>;

interface Tftri<Data> {
  /**
   * Inverts a triangular A in RFP storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ar A on entry, and A^-1 on exit.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, diag: DiagLetter, n: number, ar: Data): LapackResult;
}
/** Inverts a triangular A in RFP storage. Real single precision. */
export const stftri = /* @__PURE__ */ lapackRoutine("stftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Real double precision. */
export const dtftri = /* @__PURE__ */ lapackRoutine("dtftri") as Tftri<Float64Array>;
/** Inverts a triangular A in RFP storage. Complex single precision. */
export const ctftri = /* @__PURE__ */ lapackRoutine("ctftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Complex double precision. */
export const ztftri = /* @__PURE__ */ lapackRoutine("ztftri") as Tftri<Float64Array>;

interface Geqrt<Data> {
  /**
   * Factorizes A = Q R, keeping Q as blocks of reflectors.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nb The number of reflectors in a block.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param lda The stride between rows or columns of `a`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param ldt The stride between rows or columns of `t`.
   */
  (m: number, n: number, nb: number, a: Data, lda: number, t: Data, ldt: number): LapackResult;
}
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real single precision. */
export const sgeqrt = /* @__PURE__ */ lapackRoutine("sgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real double precision. */
export const dgeqrt = /* @__PURE__ */ lapackRoutine("dgeqrt") as Geqrt<Float64Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex single precision. */
export const cgeqrt = /* @__PURE__ */ lapackRoutine("cgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex double precision. */
export const zgeqrt = /* @__PURE__ */ lapackRoutine("zgeqrt") as Geqrt<Float64Array>;

interface Gemqrt<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqrt`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param nb The number of reflectors in a block.
   * @param v The reflectors, as the factorization left them.
   * @param ldv The stride between rows or columns of `v`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param ldt The stride between rows or columns of `t`.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, nb: number, v: Data, ldv: number, t: Data, ldt: number, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real single precision. */
export const sgemqrt = /* @__PURE__ */ lapackRoutine("sgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real double precision. */
export const dgemqrt = /* @__PURE__ */ lapackRoutine("dgemqrt") as Gemqrt<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex single precision. */
export const cgemqrt = /* @__PURE__ */ lapackRoutine("cgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex double precision. */
export const zgemqrt = /* @__PURE__ */ lapackRoutine("zgemqrt") as Gemqrt<Float64Array>;

interface Tpqrt<Data> {
  /**
   * Factorizes an upper triangle A above a pentagon B as Q R.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param l How many of B's last rows form an upper trapezoid.
   * @param nb The number of reflectors in a block.
   * @param a The upper triangle A on entry, and R on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and the reflectors on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param ldt The stride between rows or columns of `t`.
   */
  (m: number, n: number, l: number, nb: number, a: Data, lda: number, b: Data, ldb: number, t: Data, ldt: number): LapackResult;
}
/** Factorizes an upper triangle A above a pentagon B as Q R. Real single precision. */
export const stpqrt = /* @__PURE__ */ lapackRoutine("stpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Real double precision. */
export const dtpqrt = /* @__PURE__ */ lapackRoutine("dtpqrt") as Tpqrt<Float64Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex single precision. */
export const ctpqrt = /* @__PURE__ */ lapackRoutine("ctpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex double precision. */
export const ztpqrt = /* @__PURE__ */ lapackRoutine("ztpqrt") as Tpqrt<Float64Array>;

interface Tpmqrt<Data> {
  /**
   * Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C2.
   * @param n The number of columns of C2.
   * @param k The number of reflectors.
   * @param l How many of V's last rows form an upper trapezoid.
   * @param nb The number of reflectors in a block.
   * @param v The reflectors, as `tpqrt` left them in `b`.
   * @param ldv The stride between rows or columns of `v`.
   * @param t The blocks' upper triangular factors, side by side.
   * @param ldt The stride between rows or columns of `t`.
   * @param c1 The first k rows or columns of C.
   * @param ldc1 The stride between rows or columns of `c1`.
   * @param c2 The rest of C.
   * @param ldc2 The stride between rows or columns of `c2`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, l: number, nb: number, v: Data, ldv: number, t: Data, ldt: number, c1: Data, ldc1: number, c2: Data, ldc2: number): LapackResult;
}
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real single precision. */
export const stpmqrt = /* @__PURE__ */ lapackRoutine("stpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real double precision. */
export const dtpmqrt = /* @__PURE__ */ lapackRoutine("dtpmqrt") as Tpmqrt<Float64Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex single precision. */
export const ctpmqrt = /* @__PURE__ */ lapackRoutine("ctpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex double precision. */
export const ztpmqrt = /* @__PURE__ */ lapackRoutine("ztpmqrt") as Tpmqrt<Float64Array>;

interface Geqrf<Data> {
  /**
   * Factorizes A = Q R, keeping Q as single reflectors.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Factorizes A = Q R, keeping Q as single reflectors. Real single precision. */
export const sgeqrf = /* @__PURE__ */ lapackRoutine("sgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Real double precision. */
export const dgeqrf = /* @__PURE__ */ lapackRoutine("dgeqrf") as Geqrf<Float64Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex single precision. */
export const cgeqrf = /* @__PURE__ */ lapackRoutine("cgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex double precision. */
export const zgeqrf = /* @__PURE__ */ lapackRoutine("zgeqrf") as Geqrf<Float64Array>;

interface Orgqr<Data> {
  /**
   * Forms the leading columns of the Q from `geqrf`.
   * @param m The order of Q.
   * @param n The number of columns to form.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the columns of Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, k: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the leading columns of the Q from `geqrf`. Real single precision. */
export const sorgqr = /* @__PURE__ */ lapackRoutine("sorgqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Real double precision. */
export const dorgqr = /* @__PURE__ */ lapackRoutine("dorgqr") as Orgqr<Float64Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex single precision. */
export const cungqr = /* @__PURE__ */ lapackRoutine("cungqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex double precision. */
export const zungqr = /* @__PURE__ */ lapackRoutine("zungqr") as Orgqr<Float64Array>;

interface Ormqr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqrf`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param a The reflectors, as the factorization left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real single precision. */
export const sormqr = /* @__PURE__ */ lapackRoutine("sormqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real double precision. */
export const dormqr = /* @__PURE__ */ lapackRoutine("dormqr") as Ormqr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex single precision. */
export const cunmqr = /* @__PURE__ */ lapackRoutine("cunmqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex double precision. */
export const zunmqr = /* @__PURE__ */ lapackRoutine("zunmqr") as Ormqr<Float64Array>;

interface Gelqf<Data> {
  /**
   * Factorizes A = L Q, keeping Q as single reflectors.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit L, and the reflectors in the rest of its leading rows.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Factorizes A = L Q, keeping Q as single reflectors. Real single precision. */
export const sgelqf = /* @__PURE__ */ lapackRoutine("sgelqf") as Gelqf<Float32Array>;
/** Factorizes A = L Q, keeping Q as single reflectors. Real double precision. */
export const dgelqf = /* @__PURE__ */ lapackRoutine("dgelqf") as Gelqf<Float64Array>;
/** Factorizes A = L Q, keeping Q as single reflectors. Complex single precision. */
export const cgelqf = /* @__PURE__ */ lapackRoutine("cgelqf") as Gelqf<Float32Array>;
/** Factorizes A = L Q, keeping Q as single reflectors. Complex double precision. */
export const zgelqf = /* @__PURE__ */ lapackRoutine("zgelqf") as Gelqf<Float64Array>;

interface Orglq<Data> {
  /**
   * Forms the leading rows of the Q from `gelqf`.
   * @param m The number of rows to form.
   * @param n The order of Q.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the rows of Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, k: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the leading rows of the Q from `gelqf`. Real single precision. */
export const sorglq = /* @__PURE__ */ lapackRoutine("sorglq") as Orglq<Float32Array>;
/** Forms the leading rows of the Q from `gelqf`. Real double precision. */
export const dorglq = /* @__PURE__ */ lapackRoutine("dorglq") as Orglq<Float64Array>;
/** Forms the leading rows of the Q from `gelqf`. Complex single precision. */
export const cunglq = /* @__PURE__ */ lapackRoutine("cunglq") as Orglq<Float32Array>;
/** Forms the leading rows of the Q from `gelqf`. Complex double precision. */
export const zunglq = /* @__PURE__ */ lapackRoutine("zunglq") as Orglq<Float64Array>;

interface Ormlq<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `gelqf`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param a The reflectors, as the factorization left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Real single precision. */
export const sormlq = /* @__PURE__ */ lapackRoutine("sormlq") as Ormlq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Real double precision. */
export const dormlq = /* @__PURE__ */ lapackRoutine("dormlq") as Ormlq<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Complex single precision. */
export const cunmlq = /* @__PURE__ */ lapackRoutine("cunmlq") as Ormlq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gelqf`. Complex double precision. */
export const zunmlq = /* @__PURE__ */ lapackRoutine("zunmlq") as Ormlq<Float64Array>;

interface Geqlf<Data> {
  /**
   * Factorizes A = Q L, keeping Q as single reflectors.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit L, and the reflectors in the rest of its last columns.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Factorizes A = Q L, keeping Q as single reflectors. Real single precision. */
export const sgeqlf = /* @__PURE__ */ lapackRoutine("sgeqlf") as Geqlf<Float32Array>;
/** Factorizes A = Q L, keeping Q as single reflectors. Real double precision. */
export const dgeqlf = /* @__PURE__ */ lapackRoutine("dgeqlf") as Geqlf<Float64Array>;
/** Factorizes A = Q L, keeping Q as single reflectors. Complex single precision. */
export const cgeqlf = /* @__PURE__ */ lapackRoutine("cgeqlf") as Geqlf<Float32Array>;
/** Factorizes A = Q L, keeping Q as single reflectors. Complex double precision. */
export const zgeqlf = /* @__PURE__ */ lapackRoutine("zgeqlf") as Geqlf<Float64Array>;

interface Orgql<Data> {
  /**
   * Forms the last columns of the Q from `geqlf`.
   * @param m The order of Q.
   * @param n The number of columns to form.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the columns of Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, k: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the last columns of the Q from `geqlf`. Real single precision. */
export const sorgql = /* @__PURE__ */ lapackRoutine("sorgql") as Orgql<Float32Array>;
/** Forms the last columns of the Q from `geqlf`. Real double precision. */
export const dorgql = /* @__PURE__ */ lapackRoutine("dorgql") as Orgql<Float64Array>;
/** Forms the last columns of the Q from `geqlf`. Complex single precision. */
export const cungql = /* @__PURE__ */ lapackRoutine("cungql") as Orgql<Float32Array>;
/** Forms the last columns of the Q from `geqlf`. Complex double precision. */
export const zungql = /* @__PURE__ */ lapackRoutine("zungql") as Orgql<Float64Array>;

interface Ormql<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `geqlf`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param a The reflectors, as the factorization left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Real single precision. */
export const sormql = /* @__PURE__ */ lapackRoutine("sormql") as Ormql<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Real double precision. */
export const dormql = /* @__PURE__ */ lapackRoutine("dormql") as Ormql<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Complex single precision. */
export const cunmql = /* @__PURE__ */ lapackRoutine("cunmql") as Ormql<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqlf`. Complex double precision. */
export const zunmql = /* @__PURE__ */ lapackRoutine("zunmql") as Ormql<Float64Array>;

interface Gerqf<Data> {
  /**
   * Factorizes A = R Q, keeping Q as single reflectors.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, and the reflectors in the rest of its last rows.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Factorizes A = R Q, keeping Q as single reflectors. Real single precision. */
export const sgerqf = /* @__PURE__ */ lapackRoutine("sgerqf") as Gerqf<Float32Array>;
/** Factorizes A = R Q, keeping Q as single reflectors. Real double precision. */
export const dgerqf = /* @__PURE__ */ lapackRoutine("dgerqf") as Gerqf<Float64Array>;
/** Factorizes A = R Q, keeping Q as single reflectors. Complex single precision. */
export const cgerqf = /* @__PURE__ */ lapackRoutine("cgerqf") as Gerqf<Float32Array>;
/** Factorizes A = R Q, keeping Q as single reflectors. Complex double precision. */
export const zgerqf = /* @__PURE__ */ lapackRoutine("zgerqf") as Gerqf<Float64Array>;

interface Orgrq<Data> {
  /**
   * Forms the last rows of the Q from `gerqf`.
   * @param m The number of rows to form.
   * @param n The order of Q.
   * @param k The number of reflectors.
   * @param a The reflectors on entry, and the rows of Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, k: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the last rows of the Q from `gerqf`. Real single precision. */
export const sorgrq = /* @__PURE__ */ lapackRoutine("sorgrq") as Orgrq<Float32Array>;
/** Forms the last rows of the Q from `gerqf`. Real double precision. */
export const dorgrq = /* @__PURE__ */ lapackRoutine("dorgrq") as Orgrq<Float64Array>;
/** Forms the last rows of the Q from `gerqf`. Complex single precision. */
export const cungrq = /* @__PURE__ */ lapackRoutine("cungrq") as Orgrq<Float32Array>;
/** Forms the last rows of the Q from `gerqf`. Complex double precision. */
export const zungrq = /* @__PURE__ */ lapackRoutine("zungrq") as Orgrq<Float64Array>;

interface Ormrq<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `gerqf`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param a The reflectors, as the factorization left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Real single precision. */
export const sormrq = /* @__PURE__ */ lapackRoutine("sormrq") as Ormrq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Real double precision. */
export const dormrq = /* @__PURE__ */ lapackRoutine("dormrq") as Ormrq<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Complex single precision. */
export const cunmrq = /* @__PURE__ */ lapackRoutine("cunmrq") as Ormrq<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `gerqf`. Complex double precision. */
export const zunmrq = /* @__PURE__ */ lapackRoutine("zunmrq") as Ormrq<Float64Array>;

interface Geqp3<Data> {
  /**
   * Factorizes A P = Q R, taking the column with the largest remainder at each step.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors below it.
   * @param lda The stride between rows or columns of `a`.
   * @param jpvt On entry, not zero for each column that is to come first. On exit, A's column in each place, from 1.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, jpvt: Int32Array, tau: Data): LapackResult;
}
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Real single precision. */
export const sgeqp3 = /* @__PURE__ */ lapackRoutine("sgeqp3") as Geqp3<Float32Array>;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Real double precision. */
export const dgeqp3 = /* @__PURE__ */ lapackRoutine("dgeqp3") as Geqp3<Float64Array>;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Complex single precision. */
export const cgeqp3 = /* @__PURE__ */ lapackRoutine("cgeqp3") as Geqp3<Float32Array>;
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. Complex double precision. */
export const zgeqp3 = /* @__PURE__ */ lapackRoutine("zgeqp3") as Geqp3<Float64Array>;

interface Tzrzf<Data> {
  /**
   * Factorizes an upper trapezoid as A = (R 0) Z.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit R, with the reflectors to its right.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Factorizes an upper trapezoid as A = (R 0) Z. Real single precision. */
export const stzrzf = /* @__PURE__ */ lapackRoutine("stzrzf") as Tzrzf<Float32Array>;
/** Factorizes an upper trapezoid as A = (R 0) Z. Real double precision. */
export const dtzrzf = /* @__PURE__ */ lapackRoutine("dtzrzf") as Tzrzf<Float64Array>;
/** Factorizes an upper trapezoid as A = (R 0) Z. Complex single precision. */
export const ctzrzf = /* @__PURE__ */ lapackRoutine("ctzrzf") as Tzrzf<Float32Array>;
/** Factorizes an upper trapezoid as A = (R 0) Z. Complex double precision. */
export const ztzrzf = /* @__PURE__ */ lapackRoutine("ztzrzf") as Tzrzf<Float64Array>;

interface Ormrz<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param l How many of the last columns of `a` hold them.
   * @param a As `tzrzf` left it.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, k: number, l: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Real single precision. */
export const sormrz = /* @__PURE__ */ lapackRoutine("sormrz") as Ormrz<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Real double precision. */
export const dormrz = /* @__PURE__ */ lapackRoutine("dormrz") as Ormrz<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Complex single precision. */
export const cunmrz = /* @__PURE__ */ lapackRoutine("cunmrz") as Ormrz<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), where Q is the Z from `tzrzf`. Complex double precision. */
export const zunmrz = /* @__PURE__ */ lapackRoutine("zunmrz") as Ormrz<Float64Array>;

interface Gels<Data> {
  /**
   * Solves op(A) X = B for an A of full rank, by least squares or with least norm.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a A on entry. On exit its QR factors, or its LQ factors if it is wide.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry. On exit X, above any rows whose norms are those of the residuals.
   * @param ldb The stride between rows or columns of `b`.
   */
  (trans: TransLetter, m: number, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real single precision. */
export const sgels = /* @__PURE__ */ lapackRoutine("sgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real double precision. */
export const dgels = /* @__PURE__ */ lapackRoutine("dgels") as Gels<Float64Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex single precision. */
export const cgels = /* @__PURE__ */ lapackRoutine("cgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex double precision. */
export const zgels = /* @__PURE__ */ lapackRoutine("zgels") as Gels<Float64Array>;

interface Gelsy<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank, by pivoted QR.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param jpvt On entry, not zero for each column that is to come first. On exit, A's column in each place, from 1.
   * @param rcond The least reciprocal condition number of the leading triangle of R that is kept.
   */
  (m: number, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, jpvt: Int32Array, rcond: number): LapackResult & { /** The order of that triangle. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Real single precision. */
export const sgelsy = /* @__PURE__ */ lapackRoutine("sgelsy") as Gelsy<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Real double precision. */
export const dgelsy = /* @__PURE__ */ lapackRoutine("dgelsy") as Gelsy<Float64Array>;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Complex single precision. */
export const cgelsy = /* @__PURE__ */ lapackRoutine("cgelsy") as Gelsy<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank, by pivoted QR. Complex double precision. */
export const zgelsy = /* @__PURE__ */ lapackRoutine("zgelsy") as Gelsy<Float64Array>;

interface Gelss<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param s Receives the singular values, in descending order.
   * @param rcond Singular values up to this share of the largest count as zero. If it is negative, the machine precision is used.
   */
  (m: number, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, s: Data, rcond: number): LapackResult & { /** The number of singular values that were kept. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Real single precision. */
export const sgelss = /* @__PURE__ */ lapackRoutine("sgelss") as Gelss<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Real double precision. */
export const dgelss = /* @__PURE__ */ lapackRoutine("dgelss") as Gelss<Float64Array>;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Complex single precision. */
export const cgelss = /* @__PURE__ */ lapackRoutine("cgelss") as Gelss<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. A's first rows receive V^H. Complex double precision. */
export const zgelss = /* @__PURE__ */ lapackRoutine("zgelss") as Gelss<Float64Array>;

interface Gelsd<Data> {
  /**
   * Finds the least squares solution of least norm, for an A of any rank.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param nrhs The number of right-hand sides.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b B in its first m rows on entry, and X in its first n on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param s Receives the singular values, in descending order.
   * @param rcond Singular values up to this share of the largest count as zero. If it is not positive, the machine precision is used.
   */
  (m: number, n: number, nrhs: number, a: Data, lda: number, b: Data, ldb: number, s: Data, rcond: number): LapackResult & { /** The number of singular values that were kept. */ rank: number };
}
/** Finds the least squares solution of least norm, for an A of any rank. Real single precision. */
export const sgelsd = /* @__PURE__ */ lapackRoutine("sgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Real double precision. */
export const dgelsd = /* @__PURE__ */ lapackRoutine("dgelsd") as Gelsd<Float64Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex single precision. */
export const cgelsd = /* @__PURE__ */ lapackRoutine("cgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex double precision. */
export const zgelsd = /* @__PURE__ */ lapackRoutine("zgelsd") as Gelsd<Float64Array>;

interface Gglse<Data> {
  /**
   * Finds the x with B x = d that makes the norm of c - A x least.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param p The number of rows of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten by its factors.
   * @param ldb The stride between rows or columns of `b`.
   * @param c c on entry. On exit its elements after the first n - p have the residual's norm.
   * @param d The vector d. It is overwritten.
   * @param x Receives the solution.
   */
  (m: number, n: number, p: number, a: Data, lda: number, b: Data, ldb: number, c: Data, d: Data, x: Data): LapackResult;
}
/** Finds the x with B x = d that makes the norm of c - A x least. Real single precision. */
export const sgglse = /* @__PURE__ */ lapackRoutine("sgglse") as Gglse<Float32Array>;
/** Finds the x with B x = d that makes the norm of c - A x least. Real double precision. */
export const dgglse = /* @__PURE__ */ lapackRoutine("dgglse") as Gglse<Float64Array>;
/** Finds the x with B x = d that makes the norm of c - A x least. Complex single precision. */
export const cgglse = /* @__PURE__ */ lapackRoutine("cgglse") as Gglse<Float32Array>;
/** Finds the x with B x = d that makes the norm of c - A x least. Complex double precision. */
export const zgglse = /* @__PURE__ */ lapackRoutine("zgglse") as Gglse<Float64Array>;

interface Ggglm<Data> {
  /**
   * Finds the x and y with d = A x + B y for which the norm of y is least.
   * @param m The number of rows of A and B.
   * @param n The number of columns of A.
   * @param p The number of columns of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten by its factors.
   * @param ldb The stride between rows or columns of `b`.
   * @param d The vector d. It is overwritten.
   * @param x Receives x.
   * @param y Receives y.
   */
  (m: number, n: number, p: number, a: Data, lda: number, b: Data, ldb: number, d: Data, x: Data, y: Data): LapackResult;
}
/** Finds the x and y with d = A x + B y for which the norm of y is least. Real single precision. */
export const sggglm = /* @__PURE__ */ lapackRoutine("sggglm") as Ggglm<Float32Array>;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Real double precision. */
export const dggglm = /* @__PURE__ */ lapackRoutine("dggglm") as Ggglm<Float64Array>;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Complex single precision. */
export const cggglm = /* @__PURE__ */ lapackRoutine("cggglm") as Ggglm<Float32Array>;
/** Finds the x and y with d = A x + B y for which the norm of y is least. Complex double precision. */
export const zggglm = /* @__PURE__ */ lapackRoutine("zggglm") as Ggglm<Float64Array>;

interface Ggqrf<Data> {
  /**
   * Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them.
   * @param n The number of rows of both.
   * @param m The number of columns of A.
   * @param p The number of columns of B.
   * @param a The matrix A. It is overwritten by its factors.
   * @param lda The stride between rows or columns of `a`.
   * @param taua The reflectors' scalar factors.
   * @param b The matrix B. It is overwritten by its factors.
   * @param ldb The stride between rows or columns of `b`.
   * @param taub The reflectors' scalar factors.
   */
  (n: number, m: number, p: number, a: Data, lda: number, taua: Data, b: Data, ldb: number, taub: Data): LapackResult;
}
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Real single precision. */
export const sggqrf = /* @__PURE__ */ lapackRoutine("sggqrf") as Ggqrf<Float32Array>;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Real double precision. */
export const dggqrf = /* @__PURE__ */ lapackRoutine("dggqrf") as Ggqrf<Float64Array>;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Complex single precision. */
export const cggqrf = /* @__PURE__ */ lapackRoutine("cggqrf") as Ggqrf<Float32Array>;
/** Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them. Complex double precision. */
export const zggqrf = /* @__PURE__ */ lapackRoutine("zggqrf") as Ggqrf<Float64Array>;

interface Ggrqf<Data> {
  /**
   * Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them.
   * @param m The number of rows of A.
   * @param p The number of rows of B.
   * @param n The number of columns of both.
   * @param a The matrix A. It is overwritten by its factors.
   * @param lda The stride between rows or columns of `a`.
   * @param taua The reflectors' scalar factors.
   * @param b The matrix B. It is overwritten by its factors.
   * @param ldb The stride between rows or columns of `b`.
   * @param taub The reflectors' scalar factors.
   */
  (m: number, p: number, n: number, a: Data, lda: number, taua: Data, b: Data, ldb: number, taub: Data): LapackResult;
}
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Real single precision. */
export const sggrqf = /* @__PURE__ */ lapackRoutine("sggrqf") as Ggrqf<Float32Array>;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Real double precision. */
export const dggrqf = /* @__PURE__ */ lapackRoutine("dggrqf") as Ggrqf<Float64Array>;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Complex single precision. */
export const cggrqf = /* @__PURE__ */ lapackRoutine("cggrqf") as Ggrqf<Float32Array>;
/** Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them. Complex double precision. */
export const zggrqf = /* @__PURE__ */ lapackRoutine("zggrqf") as Ggrqf<Float64Array>;

interface Syev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const ssyev = /* @__PURE__ */ lapackRoutine("ssyev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const dsyev = /* @__PURE__ */ lapackRoutine("dsyev") as Syev<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const cheev = /* @__PURE__ */ lapackRoutine("cheev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const zheev = /* @__PURE__ */ lapackRoutine("zheev") as Syev<Float64Array>;

interface Syevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const ssyevd = /* @__PURE__ */ lapackRoutine("ssyevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const dsyevd = /* @__PURE__ */ lapackRoutine("dsyevd") as Syevd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const cheevd = /* @__PURE__ */ lapackRoutine("cheevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const zheevd = /* @__PURE__ */ lapackRoutine("zheevd") as Syevd<Float64Array>;

interface Syevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, a: Data, lda: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const ssyevx = /* @__PURE__ */ lapackRoutine("ssyevx") as Syevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const dsyevx = /* @__PURE__ */ lapackRoutine("dsyevx") as Syevx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const cheevx = /* @__PURE__ */ lapackRoutine("cheevx") as Syevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const zheevx = /* @__PURE__ */ lapackRoutine("zheevx") as Syevx<Float64Array>;

interface Syevr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero, if all are asked for.
   */
  (job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, a: Data, lda: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, isuppz: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real single precision. */
export const ssyevr = /* @__PURE__ */ lapackRoutine("ssyevr") as Syevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Real double precision. */
export const dsyevr = /* @__PURE__ */ lapackRoutine("dsyevr") as Syevr<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex single precision. */
export const cheevr = /* @__PURE__ */ lapackRoutine("cheevr") as Syevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. Complex double precision. */
export const zheevr = /* @__PURE__ */ lapackRoutine("zheevr") as Syevr<Float64Array>;

interface Sygv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (itype: number, job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, b: Data, ldb: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const ssygv = /* @__PURE__ */ lapackRoutine("ssygv") as Sygv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const dsygv = /* @__PURE__ */ lapackRoutine("dsygv") as Sygv<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const chegv = /* @__PURE__ */ lapackRoutine("chegv") as Sygv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const zhegv = /* @__PURE__ */ lapackRoutine("zhegv") as Sygv<Float64Array>;

interface Sygvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (itype: number, job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, b: Data, ldb: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const ssygvd = /* @__PURE__ */ lapackRoutine("ssygvd") as Sygvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const dsygvd = /* @__PURE__ */ lapackRoutine("dsygvd") as Sygvd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const chegvd = /* @__PURE__ */ lapackRoutine("chegvd") as Sygvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const zhegvd = /* @__PURE__ */ lapackRoutine("zhegvd") as Sygvd<Float64Array>;

interface Sygvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and its Cholesky factor on exit.
   * @param ldb The stride between rows or columns of `b`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (itype: number, job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, a: Data, lda: number, b: Data, ldb: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real single precision. */
export const ssygvx = /* @__PURE__ */ lapackRoutine("ssygvx") as Sygvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Real double precision. */
export const dsygvx = /* @__PURE__ */ lapackRoutine("dsygvx") as Sygvx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex single precision. */
export const chegvx = /* @__PURE__ */ lapackRoutine("chegvx") as Sygvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. Complex double precision. */
export const zhegvx = /* @__PURE__ */ lapackRoutine("zhegvx") as Sygvx<Float64Array>;

interface Spev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, ap: Data, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const sspev = /* @__PURE__ */ lapackRoutine("sspev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const dspev = /* @__PURE__ */ lapackRoutine("dspev") as Spev<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const chpev = /* @__PURE__ */ lapackRoutine("chpev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const zhpev = /* @__PURE__ */ lapackRoutine("zhpev") as Spev<Float64Array>;

interface Spevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, ap: Data, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const sspevd = /* @__PURE__ */ lapackRoutine("sspevd") as Spevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const dspevd = /* @__PURE__ */ lapackRoutine("dspevd") as Spevd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const chpevd = /* @__PURE__ */ lapackRoutine("chpevd") as Spevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const zhpevd = /* @__PURE__ */ lapackRoutine("zhpevd") as Spevd<Float64Array>;

interface Spevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, ap: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Real single precision. */
export const sspevx = /* @__PURE__ */ lapackRoutine("sspevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Real double precision. */
export const dspevx = /* @__PURE__ */ lapackRoutine("dspevx") as Spevx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Complex single precision. */
export const chpevx = /* @__PURE__ */ lapackRoutine("chpevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in packed storage. Complex double precision. */
export const zhpevx = /* @__PURE__ */ lapackRoutine("zhpevx") as Spevx<Float64Array>;

interface Spgv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param bp B on entry, and its Cholesky factor on exit.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (itype: number, job: EigenJobLetter, uplo: UploLetter, n: number, ap: Data, bp: Data, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const sspgv = /* @__PURE__ */ lapackRoutine("sspgv") as Spgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const dspgv = /* @__PURE__ */ lapackRoutine("dspgv") as Spgv<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const chpgv = /* @__PURE__ */ lapackRoutine("chpgv") as Spgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const zhpgv = /* @__PURE__ */ lapackRoutine("zhpgv") as Spgv<Float64Array>;

interface Spgvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The matrix A. It is overwritten.
   * @param bp B on entry, and its Cholesky factor on exit.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (itype: number, job: EigenJobLetter, uplo: UploLetter, n: number, ap: Data, bp: Data, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const sspgvd = /* @__PURE__ */ lapackRoutine("sspgvd") as Spgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const dspgvd = /* @__PURE__ */ lapackRoutine("dspgvd") as Spgvd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const chpgvd = /* @__PURE__ */ lapackRoutine("chpgvd") as Spgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const zhpgvd = /* @__PURE__ */ lapackRoutine("zhpgvd") as Spgvd<Float64Array>;

interface Spgvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (itype: number, job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, ap: Data, bp: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real single precision. */
export const sspgvx = /* @__PURE__ */ lapackRoutine("sspgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const dspgvx = /* @__PURE__ */ lapackRoutine("dspgvx") as Spgvx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const chpgvx = /* @__PURE__ */ lapackRoutine("chpgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const zhpgvx = /* @__PURE__ */ lapackRoutine("zhpgvx") as Spgvx<Float64Array>;

interface Sbev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const ssbev = /* @__PURE__ */ lapackRoutine("ssbev") as Sbev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const dsbev = /* @__PURE__ */ lapackRoutine("dsbev") as Sbev<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const chbev = /* @__PURE__ */ lapackRoutine("chbev") as Sbev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const zhbev = /* @__PURE__ */ lapackRoutine("zhbev") as Sbev<Float64Array>;

interface Sbevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const ssbevd = /* @__PURE__ */ lapackRoutine("ssbevd") as Sbevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const dsbevd = /* @__PURE__ */ lapackRoutine("dsbevd") as Sbevd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const chbevd = /* @__PURE__ */ lapackRoutine("chbevd") as Sbevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const zhbevd = /* @__PURE__ */ lapackRoutine("zhbevd") as Sbevd<Float64Array>;

interface Sbevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param q Receives the Q for which Q^H A Q is tridiagonal.
   * @param ldq The stride between rows or columns of `q`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, q: Data, ldq: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Real single precision. */
export const ssbevx = /* @__PURE__ */ lapackRoutine("ssbevx") as Sbevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Real double precision. */
export const dsbevx = /* @__PURE__ */ lapackRoutine("dsbevx") as Sbevx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Complex single precision. */
export const chbevx = /* @__PURE__ */ lapackRoutine("chbevx") as Sbevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in band storage. Complex double precision. */
export const zhbevx = /* @__PURE__ */ lapackRoutine("zhbevx") as Sbevx<Float64Array>;

interface Sbgv<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param ldbb The stride between rows or columns of `bb`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, ka: number, kb: number, ab: Data, ldab: number, bb: Data, ldbb: number, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const ssbgv = /* @__PURE__ */ lapackRoutine("ssbgv") as Sbgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const dsbgv = /* @__PURE__ */ lapackRoutine("dsbgv") as Sbgv<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const chbgv = /* @__PURE__ */ lapackRoutine("chbgv") as Sbgv<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const zhbgv = /* @__PURE__ */ lapackRoutine("zhbgv") as Sbgv<Float64Array>;

interface Sbgvd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param ldbb The stride between rows or columns of `bb`.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, ka: number, kb: number, ab: Data, ldab: number, bb: Data, ldbb: number, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const ssbgvd = /* @__PURE__ */ lapackRoutine("ssbgvd") as Sbgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const dsbgvd = /* @__PURE__ */ lapackRoutine("dsbgvd") as Sbgvd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const chbgvd = /* @__PURE__ */ lapackRoutine("chbgvd") as Sbgvd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const zhbgvd = /* @__PURE__ */ lapackRoutine("zhbgvd") as Sbgvd<Float64Array>;

interface Sbgvx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage.
   * @param job Whether eigenvectors are wanted too.
   * @param range Which eigenvalues are wanted.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ka The number of diagonals on one side of the main one.
   * @param kb The same for B.
   * @param ab The matrix A. It is overwritten.
   * @param ldab The stride between rows or columns of `ab`.
   * @param bb B on entry, and its split Cholesky factor on exit.
   * @param ldbb The stride between rows or columns of `bb`.
   * @param q Receives the Q for which Q^H A Q is tridiagonal.
   * @param ldq The stride between rows or columns of `q`.
   * @param vl With `Nag_Interval`, the wanted eigenvalues are above this.
   * @param vu With `Nag_Interval`, they are at most this.
   * @param il With `Nag_Indices`, the position from 1 of the least that is wanted.
   * @param iu With `Nag_Indices`, the position of the greatest.
   * @param abstol The absolute error that is allowed, or 0 for a default.
   * @param w Receives the eigenvalues, in ascending order.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (job: EigenJobLetter, range: RangeLetter, uplo: UploLetter, n: number, ka: number, kb: number, ab: Data, ldab: number, bb: Data, ldbb: number, q: Data, ldq: number, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real single precision. */
export const ssbgvx = /* @__PURE__ */ lapackRoutine("ssbgvx") as Sbgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Real double precision. */
export const dsbgvx = /* @__PURE__ */ lapackRoutine("dsbgvx") as Sbgvx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex single precision. */
export const chbgvx = /* @__PURE__ */ lapackRoutine("chbgvx") as Sbgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in band storage. Complex double precision. */
export const zhbgvx = /* @__PURE__ */ lapackRoutine("zhbgvx") as Sbgvx<Float64Array>;

interface Sytrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit T, and the reflectors of Q.
   * @param lda The stride between rows or columns of `a`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param tau The reflectors' scalar factors.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, d: Data, e: Data, tau: Data): LapackResult;
}
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Real single precision. */
export const ssytrd = /* @__PURE__ */ lapackRoutine("ssytrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Real double precision. */
export const dsytrd = /* @__PURE__ */ lapackRoutine("dsytrd") as Sytrd<Float64Array>;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const chetrd = /* @__PURE__ */ lapackRoutine("chetrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in full storage to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const zhetrd = /* @__PURE__ */ lapackRoutine("zhetrd") as Sytrd<Float64Array>;

interface Orgtr<Data> {
  /**
   * Forms the Q from `sytrd`.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The reflectors on entry, and Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the Q from `sytrd`. Real single precision. */
export const sorgtr = /* @__PURE__ */ lapackRoutine("sorgtr") as Orgtr<Float32Array>;
/** Forms the Q from `sytrd`. Real double precision. */
export const dorgtr = /* @__PURE__ */ lapackRoutine("dorgtr") as Orgtr<Float64Array>;
/** Forms the Q from `sytrd`. Complex single precision. */
export const cungtr = /* @__PURE__ */ lapackRoutine("cungtr") as Orgtr<Float32Array>;
/** Forms the Q from `sytrd`. Complex double precision. */
export const zungtr = /* @__PURE__ */ lapackRoutine("zungtr") as Orgtr<Float64Array>;

interface Ormtr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `sytrd`.
   * @param side The side on which Q stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a The reflectors, as `sytrd` left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, uplo: UploLetter, trans: TransLetter, m: number, n: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real single precision. */
export const sormtr = /* @__PURE__ */ lapackRoutine("sormtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real double precision. */
export const dormtr = /* @__PURE__ */ lapackRoutine("dormtr") as Ormtr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex single precision. */
export const cunmtr = /* @__PURE__ */ lapackRoutine("cunmtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex double precision. */
export const zunmtr = /* @__PURE__ */ lapackRoutine("zunmtr") as Ormtr<Float64Array>;

interface Sptrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry. On exit T, and the reflectors of Q.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param tau The reflectors' scalar factors.
   */
  (uplo: UploLetter, n: number, ap: Data, d: Data, e: Data, tau: Data): LapackResult;
}
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Real single precision. */
export const ssptrd = /* @__PURE__ */ lapackRoutine("ssptrd") as Sptrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Real double precision. */
export const dsptrd = /* @__PURE__ */ lapackRoutine("dsptrd") as Sptrd<Float64Array>;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const chptrd = /* @__PURE__ */ lapackRoutine("chptrd") as Sptrd<Float32Array>;
/** Reduces a symmetric or Hermitian A in packed storage to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const zhptrd = /* @__PURE__ */ lapackRoutine("zhptrd") as Sptrd<Float64Array>;

interface Opgtr<Data> {
  /**
   * Forms the Q from `sptrd`.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The reflectors, as `sptrd` left them.
   * @param tau The reflectors' scalar factors.
   * @param q Receives Q.
   * @param ldq The stride between rows or columns of `q`.
   */
  (uplo: UploLetter, n: number, ap: Data, tau: Data, q: Data, ldq: number): LapackResult;
}
/** Forms the Q from `sptrd`. Real single precision. */
export const sopgtr = /* @__PURE__ */ lapackRoutine("sopgtr") as Opgtr<Float32Array>;
/** Forms the Q from `sptrd`. Real double precision. */
export const dopgtr = /* @__PURE__ */ lapackRoutine("dopgtr") as Opgtr<Float64Array>;
/** Forms the Q from `sptrd`. Complex single precision. */
export const cupgtr = /* @__PURE__ */ lapackRoutine("cupgtr") as Opgtr<Float32Array>;
/** Forms the Q from `sptrd`. Complex double precision. */
export const zupgtr = /* @__PURE__ */ lapackRoutine("zupgtr") as Opgtr<Float64Array>;

interface Opmtr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), with Q from `sptrd`.
   * @param side The side on which Q stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param ap The reflectors, as `sptrd` left them.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, uplo: UploLetter, trans: TransLetter, m: number, n: number, ap: Data, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Real single precision. */
export const sopmtr = /* @__PURE__ */ lapackRoutine("sopmtr") as Opmtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Real double precision. */
export const dopmtr = /* @__PURE__ */ lapackRoutine("dopmtr") as Opmtr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Complex single precision. */
export const cupmtr = /* @__PURE__ */ lapackRoutine("cupmtr") as Opmtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sptrd`. Complex double precision. */
export const zupmtr = /* @__PURE__ */ lapackRoutine("zupmtr") as Opmtr<Float64Array>;

interface Sbtrd<Data> {
  /**
   * Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q.
   * @param vect Whether to form no Q, to form it, or to multiply `q` by it.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param kd The number of diagonals on one side of the main one.
   * @param ab A on entry. On exit T, in its first two diagonals.
   * @param ldab The stride between rows or columns of `ab`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param q Any X on entry, and Q or X Q on exit.
   * @param ldq The stride between rows or columns of `q`.
   */
  (vect: BandVectLetter, uplo: UploLetter, n: number, kd: number, ab: Data, ldab: number, d: Data, e: Data, q: Data, ldq: number): LapackResult;
}
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Real single precision. */
export const ssbtrd = /* @__PURE__ */ lapackRoutine("ssbtrd") as Sbtrd<Float32Array>;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Real double precision. */
export const dsbtrd = /* @__PURE__ */ lapackRoutine("dsbtrd") as Sbtrd<Float64Array>;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const chbtrd = /* @__PURE__ */ lapackRoutine("chbtrd") as Sbtrd<Float32Array>;
/** Reduces a symmetric or Hermitian band A to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const zhbtrd = /* @__PURE__ */ lapackRoutine("zhbtrd") as Sbtrd<Float64Array>;

interface LapackSygst<Data> {
  /**
   * Reduces an eigenproblem with a positive definite B to standard form, in full storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit L^-1 A L^-H for the first type, or else L^H A L.
   * @param lda The stride between rows or columns of `a`.
   * @param b The Cholesky factor of B = L L^H, which is L^H if it is upper.
   * @param ldb The stride between rows or columns of `b`.
   */
  (itype: number, uplo: UploLetter, n: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Real single precision. */
export const ssygst = /* @__PURE__ */ lapackRoutine("ssygst") as LapackSygst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Real double precision. */
export const dsygst = /* @__PURE__ */ lapackRoutine("dsygst") as LapackSygst<Float64Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Complex single precision. */
export const chegst = /* @__PURE__ */ lapackRoutine("chegst") as LapackSygst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in full storage. Complex double precision. */
export const zhegst = /* @__PURE__ */ lapackRoutine("zhegst") as LapackSygst<Float64Array>;

interface LapackSpgst<Data> {
  /**
   * Reduces an eigenproblem with a positive definite B to standard form, in packed storage.
   * @param itype 1 for A z = w B z, 2 for A B z = w z, or 3 for B A z = w z.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap A on entry. On exit L^-1 A L^-H for the first type, or else L^H A L.
   * @param bp The Cholesky factor of B = L L^H, which is L^H if it is upper.
   */
  (itype: number, uplo: UploLetter, n: number, ap: Data, bp: Data): LapackResult;
}
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Real single precision. */
export const sspgst = /* @__PURE__ */ lapackRoutine("sspgst") as LapackSpgst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Real double precision. */
export const dspgst = /* @__PURE__ */ lapackRoutine("dspgst") as LapackSpgst<Float64Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Complex single precision. */
export const chpgst = /* @__PURE__ */ lapackRoutine("chpgst") as LapackSpgst<Float32Array>;
/** Reduces an eigenproblem with a positive definite B to standard form, in packed storage. Complex double precision. */
export const zhpgst = /* @__PURE__ */ lapackRoutine("zhpgst") as LapackSpgst<Float64Array>;

interface Steqr<Data> {
  /**
   * Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param ldz The stride between rows or columns of `z`.
   */
  (compz: ComputeZLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Real single precision. */
export const ssteqr = /* @__PURE__ */ lapackRoutine("ssteqr") as Steqr<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Real double precision. */
export const dsteqr = /* @__PURE__ */ lapackRoutine("dsteqr") as Steqr<Float64Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Complex single precision. */
export const csteqr = /* @__PURE__ */ lapackRoutine("csteqr") as Steqr<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by the QR iteration. Complex double precision. */
export const zsteqr = /* @__PURE__ */ lapackRoutine("zsteqr") as Steqr<Float64Array>;

interface Sterf<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T, without vectors.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   */
  (n: number, d: Data, e: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T, without vectors. Real single precision. */
export const ssterf = /* @__PURE__ */ lapackRoutine("ssterf") as Sterf<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T, without vectors. Real double precision. */
export const dsterf = /* @__PURE__ */ lapackRoutine("dsterf") as Sterf<Float64Array>;

interface Stedc<Data> {
  /**
   * Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param ldz The stride between rows or columns of `z`.
   */
  (compz: ComputeEigVecsLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Real single precision. */
export const sstedc = /* @__PURE__ */ lapackRoutine("sstedc") as Stedc<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Real double precision. */
export const dstedc = /* @__PURE__ */ lapackRoutine("dstedc") as Stedc<Float64Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Complex single precision. */
export const cstedc = /* @__PURE__ */ lapackRoutine("cstedc") as Stedc<Float32Array>;
/** Finds all the eigenvalues of a real symmetric tridiagonal T by divide and conquer. Complex double precision. */
export const zstedc = /* @__PURE__ */ lapackRoutine("zstedc") as Stedc<Float64Array>;

interface Pteqr<Data> {
  /**
   * Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param ldz The stride between rows or columns of `z`.
   */
  (compz: ComputeZLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Real single precision. */
export const spteqr = /* @__PURE__ */ lapackRoutine("spteqr") as Pteqr<Float32Array>;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Real double precision. */
export const dpteqr = /* @__PURE__ */ lapackRoutine("dpteqr") as Pteqr<Float64Array>;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Complex single precision. */
export const cpteqr = /* @__PURE__ */ lapackRoutine("cpteqr") as Pteqr<Float32Array>;
/** Finds all the eigenvalues of a positive definite tridiagonal T, in descending order and to high relative accuracy. Complex double precision. */
export const zpteqr = /* @__PURE__ */ lapackRoutine("zpteqr") as Pteqr<Float64Array>;

interface Stev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T.
   * @param job Whether eigenvectors are wanted too.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const sstev = /* @__PURE__ */ lapackRoutine("sstev") as Stev<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const dstev = /* @__PURE__ */ lapackRoutine("dstev") as Stev<Float64Array>;

interface Stevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric tridiagonal T.
   * @param job Whether eigenvectors are wanted too.
   * @param n The order of the matrix.
   * @param d The diagonal of T on entry, and its eigenvalues on exit.
   * @param e The off-diagonal of T. It is overwritten.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: EigenJobLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const sstevd = /* @__PURE__ */ lapackRoutine("sstevd") as Stevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const dstevd = /* @__PURE__ */ lapackRoutine("dstevd") as Stevd<Float64Array>;

interface Stevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param jfail Receives the numbers of any eigenvectors that did not converge, then zeros.
   */
  (job: EigenJobLetter, range: RangeLetter, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, jfail: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const sstevx = /* @__PURE__ */ lapackRoutine("sstevx") as Stevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const dstevx = /* @__PURE__ */ lapackRoutine("dstevx") as Stevx<Float64Array>;

interface Stevr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero, if all are asked for.
   */
  (job: EigenJobLetter, range: RangeLetter, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, isuppz: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const sstevr = /* @__PURE__ */ lapackRoutine("sstevr") as Stevr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const dstevr = /* @__PURE__ */ lapackRoutine("dstevr") as Stevr<Float64Array>;

interface LapackStegr<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric tridiagonal T.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero.
   */
  (job: EigenJobLetter, range: RangeLetter, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, abstol: number, w: Data, z: Data, ldz: number, isuppz: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real single precision. */
export const sstegr = /* @__PURE__ */ lapackRoutine("sstegr") as LapackStegr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Real double precision. */
export const dstegr = /* @__PURE__ */ lapackRoutine("dstegr") as LapackStegr<Float64Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Complex single precision. */
export const cstegr = /* @__PURE__ */ lapackRoutine("cstegr") as LapackStegr<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T. Complex double precision. */
export const zstegr = /* @__PURE__ */ lapackRoutine("zstegr") as LapackStegr<Float64Array>;

interface Stemr<Data> {
  /**
   * Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows.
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
   * @param ldz The stride between rows or columns of `z`.
   * @param nzc The number of columns of `z`, or -1 to ask how many are needed.
   * @param isuppz Receives the first and the last row, from 1, in which each eigenvector is not zero.
   * @param tryrac Not zero to ask for high relative accuracy. It becomes zero if T does not allow that.
   */
  (job: EigenJobLetter, range: RangeLetter, n: number, d: Data, e: Data, vl: number, vu: number, il: number, iu: number, w: Data, z: Data, ldz: number, nzc: number, isuppz: Int32Array, tryrac: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number };
}
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Real single precision. */
export const sstemr = /* @__PURE__ */ lapackRoutine("sstemr") as Stemr<Float32Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Real double precision. */
export const dstemr = /* @__PURE__ */ lapackRoutine("dstemr") as Stemr<Float64Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Complex single precision. */
export const cstemr = /* @__PURE__ */ lapackRoutine("cstemr") as Stemr<Float32Array>;
/** Finds chosen eigenvalues of a real symmetric tridiagonal T, to high relative accuracy if T allows. Complex double precision. */
export const zstemr = /* @__PURE__ */ lapackRoutine("zstemr") as Stemr<Float64Array>;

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
  (range: RangeLetter, rank: EigValRankLetter, n: number, vl: number, vu: number, il: number, iu: number, abstol: number, d: Data, e: Data, w: Data, iblock: Int32Array, isplit: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number; /** The number of diagonal blocks into which T splits. */ nsplit: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real single precision. */
export const sstebz = /* @__PURE__ */ lapackRoutine("sstebz") as Stebz<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real double precision. */
export const dstebz = /* @__PURE__ */ lapackRoutine("dstebz") as Stebz<Float64Array>;

interface Stein<Data> {
  /**
   * Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e Its off-diagonal.
   * @param m The number of eigenvectors.
   * @param w Their eigenvalues, from `stebz` with `Nag_ByBlock`.
   * @param iblock As `stebz` left it.
   * @param isplit As `stebz` left it.
   * @param z Receives an eigenvector in each column.
   * @param ldz The stride between rows or columns of `z`.
   * @param ifailv Receives the numbers of any that did not converge, then zeros.
   */
  (n: number, d: Data, e: Data, m: number, w: Data, iblock: Int32Array, isplit: Int32Array, z: Data, ldz: number, ifailv: Int32Array): LapackResult;
}
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real single precision. */
export const sstein = /* @__PURE__ */ lapackRoutine("sstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real double precision. */
export const dstein = /* @__PURE__ */ lapackRoutine("dstein") as Stein<Float64Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex single precision. */
export const cstein = /* @__PURE__ */ lapackRoutine("cstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex double precision. */
export const zstein = /* @__PURE__ */ lapackRoutine("zstein") as Stein<Float64Array>;

interface Gesvd<Data> {
  /**
   * Finds the singular value decomposition A = U S V^H.
   * @param jobu Whether to find all of U, its first min(m, n) vectors, those in place of A, or none.
   * @param jobvt Whether to find all of V^H, its first min(m, n) vectors, those in place of A, or none.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param s Receives the singular values, in descending order.
   * @param u Receives U.
   * @param ldu The stride between rows or columns of `u`.
   * @param vt Receives V^H.
   * @param ldvt The stride between rows or columns of `vt`.
   */
  (jobu: SvdJobLetter, jobvt: SvdJobLetter, m: number, n: number, a: Data, lda: number, s: Data, u: Data, ldu: number, vt: Data, ldvt: number): LapackResult;
}
/** Finds the singular value decomposition A = U S V^H. Real single precision. */
export const sgesvd = /* @__PURE__ */ lapackRoutine("sgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Real double precision. */
export const dgesvd = /* @__PURE__ */ lapackRoutine("dgesvd") as Gesvd<Float64Array>;
/** Finds the singular value decomposition A = U S V^H. Complex single precision. */
export const cgesvd = /* @__PURE__ */ lapackRoutine("cgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Complex double precision. */
export const zgesvd = /* @__PURE__ */ lapackRoutine("zgesvd") as Gesvd<Float64Array>;

interface Gesdd<Data> {
  /**
   * Finds the singular value decomposition A = U S V^H, with one option for both sides.
   * @param job Whether to find all of U and of V^H, its first min(m, n) vectors, those in place of A, or none. Only U, or V^H if A is wide, takes A's place.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param s Receives the singular values, in descending order.
   * @param u Receives U.
   * @param ldu The stride between rows or columns of `u`.
   * @param vt Receives V^H.
   * @param ldvt The stride between rows or columns of `vt`.
   */
  (job: SvdJobLetter, m: number, n: number, a: Data, lda: number, s: Data, u: Data, ldu: number, vt: Data, ldvt: number): LapackResult;
}
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Real single precision. */
export const sgesdd = /* @__PURE__ */ lapackRoutine("sgesdd") as Gesdd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Real double precision. */
export const dgesdd = /* @__PURE__ */ lapackRoutine("dgesdd") as Gesdd<Float64Array>;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Complex single precision. */
export const cgesdd = /* @__PURE__ */ lapackRoutine("cgesdd") as Gesdd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. Complex double precision. */
export const zgesdd = /* @__PURE__ */ lapackRoutine("zgesdd") as Gesdd<Float64Array>;

interface Bdsqr<Data> {
  /**
   * Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy.
   * @param uplo Whether B is upper or lower bidiagonal.
   * @param n The order of the matrix.
   * @param ncvt The number of columns of `vt`.
   * @param nru The number of rows of `u`.
   * @param ncc The number of columns of `c`.
   * @param d The diagonal of B on entry, and its singular values on exit, in descending order.
   * @param e The off-diagonal of B. It is overwritten.
   * @param vt It is multiplied by P^T on the left.
   * @param ldvt The stride between rows or columns of `vt`.
   * @param u It is multiplied by Q on the right.
   * @param ldu The stride between rows or columns of `u`.
   * @param c It is multiplied by Q^T on the left.
   * @param ldc The stride between rows or columns of `c`.
   */
  (uplo: UploLetter, n: number, ncvt: number, nru: number, ncc: number, d: Data, e: Data, vt: Data, ldvt: number, u: Data, ldu: number, c: Data, ldc: number): LapackResult;
}
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Real single precision. */
export const sbdsqr = /* @__PURE__ */ lapackRoutine("sbdsqr") as Bdsqr<Float32Array>;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Real double precision. */
export const dbdsqr = /* @__PURE__ */ lapackRoutine("dbdsqr") as Bdsqr<Float64Array>;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Complex single precision. */
export const cbdsqr = /* @__PURE__ */ lapackRoutine("cbdsqr") as Bdsqr<Float32Array>;
/** Finds the SVD of a real bidiagonal B = Q S P^T by the QR iteration, to high relative accuracy. Complex double precision. */
export const zbdsqr = /* @__PURE__ */ lapackRoutine("zbdsqr") as Bdsqr<Float64Array>;

interface Bdsdc<Data> {
  /**
   * Finds the SVD of a bidiagonal B = U S V^T by divide and conquer.
   * @param uplo Whether B is upper or lower bidiagonal.
   * @param compq Whether vectors are wanted. The compact form is not offered.
   * @param n The order of the matrix.
   * @param d The diagonal of B on entry, and its singular values on exit, in descending order.
   * @param e The off-diagonal of B. It is overwritten.
   * @param u Receives U.
   * @param ldu The stride between rows or columns of `u`.
   * @param vt Receives V^T.
   * @param ldvt The stride between rows or columns of `vt`.
   * @param q Not used.
   * @param iq Not used.
   */
  (uplo: UploLetter, compq: ComputeSingularVecsLetter, n: number, d: Data, e: Data, u: Data, ldu: number, vt: Data, ldvt: number, q: Data, iq: Int32Array): LapackResult;
}
/** Finds the SVD of a bidiagonal B = U S V^T by divide and conquer. Real single precision. */
export const sbdsdc = /* @__PURE__ */ lapackRoutine("sbdsdc") as Bdsdc<Float32Array>;
/** Finds the SVD of a bidiagonal B = U S V^T by divide and conquer. Real double precision. */
export const dbdsdc = /* @__PURE__ */ lapackRoutine("dbdsdc") as Bdsdc<Float64Array>;

interface Gebrd<Data> {
  /**
   * Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a A on entry. On exit B, with Q's reflectors below it and P's above.
   * @param lda The stride between rows or columns of `a`.
   * @param d The diagonal of B.
   * @param e Its off-diagonal.
   * @param tauq The reflectors' scalar factors.
   * @param taup The reflectors' scalar factors.
   */
  (m: number, n: number, a: Data, lda: number, d: Data, e: Data, tauq: Data, taup: Data): LapackResult;
}
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Real single precision. */
export const sgebrd = /* @__PURE__ */ lapackRoutine("sgebrd") as Gebrd<Float32Array>;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Real double precision. */
export const dgebrd = /* @__PURE__ */ lapackRoutine("dgebrd") as Gebrd<Float64Array>;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Complex single precision. */
export const cgebrd = /* @__PURE__ */ lapackRoutine("cgebrd") as Gebrd<Float32Array>;
/** Reduces A to the real bidiagonal B = Q^H A P, which is lower if A is wide. Complex double precision. */
export const zgebrd = /* @__PURE__ */ lapackRoutine("zgebrd") as Gebrd<Float64Array>;

interface Orgbr<Data> {
  /**
   * Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H.
   * @param vect Which of the two it is.
   * @param m The number of rows to form.
   * @param n The number of columns to form.
   * @param k For Q, the number of columns of the matrix that was reduced. For P, its number of rows.
   * @param a The reflectors on entry, and Q or P^H on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (vect: FormedVectLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Real single precision. */
export const sorgbr = /* @__PURE__ */ lapackRoutine("sorgbr") as Orgbr<Float32Array>;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Real double precision. */
export const dorgbr = /* @__PURE__ */ lapackRoutine("dorgbr") as Orgbr<Float64Array>;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Complex single precision. */
export const cungbr = /* @__PURE__ */ lapackRoutine("cungbr") as Orgbr<Float32Array>;
/** Forms the leading columns of the Q from `gebrd`, or the leading rows of its P^H. Complex double precision. */
export const zungbr = /* @__PURE__ */ lapackRoutine("zungbr") as Orgbr<Float64Array>;

interface Ormbr<Data> {
  /**
   * Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`.
   * @param vect Which of the two it is.
   * @param side The side on which X stands.
   * @param trans Whether op(X) is X or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k For Q, the number of columns of the matrix that was reduced. For P, its number of rows.
   * @param a The reflectors, as `gebrd` left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (vect: AppliedVectLetter, side: SideLetter, trans: TransLetter, m: number, n: number, k: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Real single precision. */
export const sormbr = /* @__PURE__ */ lapackRoutine("sormbr") as Ormbr<Float32Array>;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Real double precision. */
export const dormbr = /* @__PURE__ */ lapackRoutine("dormbr") as Ormbr<Float64Array>;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Complex single precision. */
export const cunmbr = /* @__PURE__ */ lapackRoutine("cunmbr") as Ormbr<Float32Array>;
/** Replaces C by op(X) C or C op(X), where X is the Q or the P from `gebrd`. Complex double precision. */
export const zunmbr = /* @__PURE__ */ lapackRoutine("zunmbr") as Ormbr<Float64Array>;

interface Geev<Data> {
  /**
   * Finds the eigenvalues of a square matrix, and its left and right eigenvectors.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, wr: Data, wi: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Real single precision. */
export const sgeev = /* @__PURE__ */ lapackRoutine("sgeev") as Geev<Float32Array>;
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Real double precision. */
export const dgeev = /* @__PURE__ */ lapackRoutine("dgeev") as Geev<Float64Array>;

interface ComplexGeev<Data> {
  /**
   * Finds the eigenvalues of a square matrix, and its left and right eigenvectors.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, w: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Complex single precision. */
export const cgeev = /* @__PURE__ */ lapackRoutine("cgeev") as ComplexGeev<Float32Array>;
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. Complex double precision. */
export const zgeev = /* @__PURE__ */ lapackRoutine("zgeev") as ComplexGeev<Float64Array>;

interface Geevx<Data> {
  /**
   * As `geev`, with a choice of balancing, and with reciprocal condition numbers.
   * @param balanc Whether A is permuted, scaled, both or neither.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param sense Which condition numbers are wanted. Those of the eigenvalues need both sides' vectors.
   * @param n The order of the matrix.
   * @param a The matrix A. With vectors or `rcondv`, it receives the Schur form of the balanced matrix.
   * @param lda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   * @param rconde Receives each eigenvalue's reciprocal condition number.
   * @param rcondv Receives that of each right eigenvector.
   */
  (balanc: BalanceLetter, jobvl: LeftVecsLetter, jobvr: RightVecsLetter, sense: RCondLetter, n: number, a: Data, lda: number, wr: Data, wi: Data, vl: Data, ldvl: number, vr: Data, ldvr: number, scale: Data, rconde: Data, rcondv: Data): LapackResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number; /** The 1-norm of the balanced matrix. */ abnrm: number };
}
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Real single precision. */
export const sgeevx = /* @__PURE__ */ lapackRoutine("sgeevx") as Geevx<Float32Array>;
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Real double precision. */
export const dgeevx = /* @__PURE__ */ lapackRoutine("dgeevx") as Geevx<Float64Array>;

interface ComplexGeevx<Data> {
  /**
   * As `geev`, with a choice of balancing, and with reciprocal condition numbers.
   * @param balanc Whether A is permuted, scaled, both or neither.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param sense Which condition numbers are wanted. Those of the eigenvalues need both sides' vectors.
   * @param n The order of the matrix.
   * @param a The matrix A. With vectors or `rcondv`, it receives the Schur form of the balanced matrix.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vl Receives the left eigenvectors, each of length 1 with its largest component real.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each of length 1 with its largest component real.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   * @param rconde Receives each eigenvalue's reciprocal condition number.
   * @param rcondv Receives that of each right eigenvector.
   */
  (balanc: BalanceLetter, jobvl: LeftVecsLetter, jobvr: RightVecsLetter, sense: RCondLetter, n: number, a: Data, lda: number, w: Data, vl: Data, ldvl: number, vr: Data, ldvr: number, scale: Data, rconde: Data, rcondv: Data): LapackResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number; /** The 1-norm of the balanced matrix. */ abnrm: number };
}
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Complex single precision. */
export const cgeevx = /* @__PURE__ */ lapackRoutine("cgeevx") as ComplexGeevx<Float32Array>;
/** As `geev`, with a choice of balancing, and with reciprocal condition numbers. Complex double precision. */
export const zgeevx = /* @__PURE__ */ lapackRoutine("zgeevx") as ComplexGeevx<Float64Array>;

interface Gees<Data> {
  /**
   * Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (wr, wi) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param lda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vs Receives Z.
   * @param ldvs The stride between rows or columns of `vs`.
   */
  (jobvs: SchurVectorsJobLetter, sort: SortEigValsLetter, select: ((wr: number, wi: number) => boolean | number) | null, n: number, a: Data, lda: number, wr: Data, wi: Data, vs: Data, ldvs: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Real single precision. */
export const sgees = /* @__PURE__ */ lapackRoutine("sgees") as Gees<Float32Array>;
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Real double precision. */
export const dgees = /* @__PURE__ */ lapackRoutine("dgees") as Gees<Float64Array>;

interface ComplexGees<Data> {
  /**
   * Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (w) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vs Receives Z.
   * @param ldvs The stride between rows or columns of `vs`.
   */
  (jobvs: SchurVectorsJobLetter, sort: SortEigValsLetter, select: ((w: Complex) => boolean | number) | null, n: number, a: Data, lda: number, w: Data, vs: Data, ldvs: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Complex single precision. */
export const cgees = /* @__PURE__ */ lapackRoutine("cgees") as ComplexGees<Float32Array>;
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. Complex double precision. */
export const zgees = /* @__PURE__ */ lapackRoutine("zgees") as ComplexGees<Float64Array>;

interface Geesx<Data> {
  /**
   * As `gees`, with reciprocal condition numbers for the chosen eigenvalues.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (wr, wi) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param sense Which condition numbers are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param lda The stride between rows or columns of `a`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vs Receives Z.
   * @param ldvs The stride between rows or columns of `vs`.
   */
  (jobvs: SchurVectorsJobLetter, sort: SortEigValsLetter, select: ((wr: number, wi: number) => boolean | number) | null, sense: RCondLetter, n: number, a: Data, lda: number, wr: Data, wi: Data, vs: Data, ldvs: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number; /** That of their mean. */ rconde: number; /** That of their right invariant subspace. */ rcondv: number };
}
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Real single precision. */
export const sgeesx = /* @__PURE__ */ lapackRoutine("sgeesx") as Geesx<Float32Array>;
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Real double precision. */
export const dgeesx = /* @__PURE__ */ lapackRoutine("dgeesx") as Geesx<Float64Array>;

interface ComplexGeesx<Data> {
  /**
   * As `gees`, with reciprocal condition numbers for the chosen eigenvalues.
   * @param jobvs Whether Z is wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param select A function of (w) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param sense Which condition numbers are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives T.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues.
   * @param vs Receives Z.
   * @param ldvs The stride between rows or columns of `vs`.
   */
  (jobvs: SchurVectorsJobLetter, sort: SortEigValsLetter, select: ((w: Complex) => boolean | number) | null, sense: RCondLetter, n: number, a: Data, lda: number, w: Data, vs: Data, ldvs: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number; /** That of their mean. */ rconde: number; /** That of their right invariant subspace. */ rcondv: number };
}
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Complex single precision. */
export const cgeesx = /* @__PURE__ */ lapackRoutine("cgeesx") as ComplexGeesx<Float32Array>;
/** As `gees`, with reciprocal condition numbers for the chosen eigenvalues. Complex double precision. */
export const zgeesx = /* @__PURE__ */ lapackRoutine("zgeesx") as ComplexGeesx<Float64Array>;

interface Ggev<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param ldb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, b: Data, ldb: number, alphar: Data, alphai: Data, beta: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Real single precision. */
export const sggev = /* @__PURE__ */ lapackRoutine("sggev") as Ggev<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Real double precision. */
export const dggev = /* @__PURE__ */ lapackRoutine("dggev") as Ggev<Float64Array>;

interface ComplexGgev<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param ldb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, b: Data, ldb: number, alpha: Data, beta: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Complex single precision. */
export const cggev = /* @__PURE__ */ lapackRoutine("cggev") as ComplexGgev<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. Complex double precision. */
export const zggev = /* @__PURE__ */ lapackRoutine("zggev") as ComplexGgev<Float64Array>;

interface Gges<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (ar, ai, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param ldb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param ldvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param ldvsr The stride between rows or columns of `vsr`.
   */
  (jobvsl: LeftVecsLetter, jobvsr: RightVecsLetter, sort: SortEigValsLetter, selctg: ((ar: number, ai: number, b: number) => boolean | number) | null, n: number, a: Data, lda: number, b: Data, ldb: number, alphar: Data, alphai: Data, beta: Data, vsl: Data, ldvsl: number, vsr: Data, ldvsr: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Real single precision. */
export const sgges = /* @__PURE__ */ lapackRoutine("sgges") as Gges<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Real double precision. */
export const dgges = /* @__PURE__ */ lapackRoutine("dgges") as Gges<Float64Array>;

interface ComplexGges<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (a, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param ldb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param ldvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param ldvsr The stride between rows or columns of `vsr`.
   */
  (jobvsl: LeftVecsLetter, jobvsr: RightVecsLetter, sort: SortEigValsLetter, selctg: ((a: Complex, b: Complex) => boolean | number) | null, n: number, a: Data, lda: number, b: Data, ldb: number, alpha: Data, beta: Data, vsl: Data, ldvsl: number, vsr: Data, ldvsr: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Complex single precision. */
export const cgges = /* @__PURE__ */ lapackRoutine("cgges") as ComplexGges<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. Complex double precision. */
export const zgges = /* @__PURE__ */ lapackRoutine("zgges") as ComplexGges<Float64Array>;

interface Ggev3<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param ldb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, b: Data, ldb: number, alphar: Data, alphai: Data, beta: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Real single precision. */
export const sggev3 = /* @__PURE__ */ lapackRoutine("sggev3") as Ggev3<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Real double precision. */
export const dggev3 = /* @__PURE__ */ lapackRoutine("dggev3") as Ggev3<Float64Array>;

interface ComplexGgev3<Data> {
  /**
   * Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`.
   * @param jobvl Whether the left eigenvectors are wanted.
   * @param jobvr Whether the right eigenvectors are wanted.
   * @param n The order of the matrix.
   * @param a The matrix A. It is overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It is overwritten.
   * @param ldb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vl Receives the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Receives the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvr The stride between rows or columns of `vr`.
   */
  (jobvl: LeftVecsLetter, jobvr: RightVecsLetter, n: number, a: Data, lda: number, b: Data, ldb: number, alpha: Data, beta: Data, vl: Data, ldvl: number, vr: Data, ldvr: number): LapackResult;
}
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Complex single precision. */
export const cggev3 = /* @__PURE__ */ lapackRoutine("cggev3") as ComplexGgev3<Float32Array>;
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. It is the same as `ggev`. Complex double precision. */
export const zggev3 = /* @__PURE__ */ lapackRoutine("zggev3") as ComplexGgev3<Float64Array>;

interface Gges3<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (ar, ai, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param ldb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param ldvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param ldvsr The stride between rows or columns of `vsr`.
   */
  (jobvsl: LeftVecsLetter, jobvsr: RightVecsLetter, sort: SortEigValsLetter, selctg: ((ar: number, ai: number, b: number) => boolean | number) | null, n: number, a: Data, lda: number, b: Data, ldb: number, alphar: Data, alphai: Data, beta: Data, vsl: Data, ldvsl: number, vsr: Data, ldvsr: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Real single precision. */
export const sgges3 = /* @__PURE__ */ lapackRoutine("sgges3") as Gges3<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Real double precision. */
export const dgges3 = /* @__PURE__ */ lapackRoutine("dgges3") as Gges3<Float64Array>;

interface ComplexGges3<Data> {
  /**
   * Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`.
   * @param jobvsl Whether the left Schur vectors are wanted.
   * @param jobvsr Whether the right Schur vectors are wanted.
   * @param sort Whether some eigenvalues are to come first.
   * @param selctg A function of (a, b) that says whether an eigenvalue is to come first. Either of a conjugate pair selects both. Without sorting it may be null.
   * @param n The order of the matrix.
   * @param a The matrix A. It receives S.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B. It receives T.
   * @param ldb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param vsl Receives the left Schur vectors.
   * @param ldvsl The stride between rows or columns of `vsl`.
   * @param vsr Receives the right Schur vectors.
   * @param ldvsr The stride between rows or columns of `vsr`.
   */
  (jobvsl: LeftVecsLetter, jobvsr: RightVecsLetter, sort: SortEigValsLetter, selctg: ((a: Complex, b: Complex) => boolean | number) | null, n: number, a: Data, lda: number, b: Data, ldb: number, alpha: Data, beta: Data, vsl: Data, ldvsl: number, vsr: Data, ldvsr: number): LapackResult & { /** The number of eigenvalues that are selected, after sorting. */ sdim: number };
}
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Complex single precision. */
export const cgges3 = /* @__PURE__ */ lapackRoutine("cgges3") as ComplexGges3<Float32Array>;
/** Finds the Schur decomposition (A, B) = (Q S Z^H, Q T Z^H), with chosen eigenvalues first. It is the same as `gges`. Complex double precision. */
export const zgges3 = /* @__PURE__ */ lapackRoutine("zgges3") as ComplexGges3<Float64Array>;

interface Gebal<Data> {
  /**
   * Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two.
   * @param job Whether to permute, to scale, both or neither.
   * @param n The order of the matrix.
   * @param a It is replaced by the balanced matrix.
   * @param lda The stride between rows or columns of `a`.
   * @param scale Receives the scale of each row and column in that block. Any other element names the one that was interchanged with its own.
   */
  (job: BalanceJobLetter, n: number, a: Data, lda: number, scale: Data): LapackResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number };
}
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Real single precision. */
export const sgebal = /* @__PURE__ */ lapackRoutine("sgebal") as Gebal<Float32Array>;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Real double precision. */
export const dgebal = /* @__PURE__ */ lapackRoutine("dgebal") as Gebal<Float64Array>;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Complex single precision. */
export const cgebal = /* @__PURE__ */ lapackRoutine("cgebal") as Gebal<Float32Array>;
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. Complex double precision. */
export const zgebal = /* @__PURE__ */ lapackRoutine("zgebal") as Gebal<Float64Array>;

interface Gebak<Data> {
  /**
   * Takes eigenvectors of the matrix from `gebal` back to those of the original.
   * @param job Whether to permute, to scale, both or neither.
   * @param side Whether they are left or right vectors.
   * @param n The length of each.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param scale As balancing left it.
   * @param m The number of vectors.
   * @param v The vectors, in its columns.
   * @param ldv The stride between rows or columns of `v`.
   */
  (job: BalanceJobLetter, side: SideLetter, n: number, ilo: number, ihi: number, scale: Data, m: number, v: Data, ldv: number): LapackResult;
}
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Real single precision. */
export const sgebak = /* @__PURE__ */ lapackRoutine("sgebak") as Gebak<Float32Array>;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Real double precision. */
export const dgebak = /* @__PURE__ */ lapackRoutine("dgebak") as Gebak<Float64Array>;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Complex single precision. */
export const cgebak = /* @__PURE__ */ lapackRoutine("cgebak") as Gebak<Float32Array>;
/** Takes eigenvectors of the matrix from `gebal` back to those of the original. Complex double precision. */
export const zgebak = /* @__PURE__ */ lapackRoutine("zgebak") as Gebak<Float64Array>;

interface Ggbal<Data> {
  /**
   * Balances A and B by permutations that isolate eigenvalues, and by powers of ten.
   * @param job Whether to permute, to scale, both or neither.
   * @param n The order of the matrix.
   * @param a It is replaced by the balanced matrix.
   * @param lda The stride between rows or columns of `a`.
   * @param b It is replaced by the balanced matrix.
   * @param ldb The stride between rows or columns of `b`.
   * @param lscale Receives the scale of each row in that block. Any other element names the one that was interchanged with its own.
   * @param rscale Receives the scale of each column in that block. Any other element names the one that was interchanged with its own.
   */
  (job: BalanceJobLetter, n: number, a: Data, lda: number, b: Data, ldb: number, lscale: Data, rscale: Data): LapackResult & { /** The first row, from 1, of the block that balancing leaves not triangular. */ ilo: number; /** Its last row. */ ihi: number };
}
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Real single precision. */
export const sggbal = /* @__PURE__ */ lapackRoutine("sggbal") as Ggbal<Float32Array>;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Real double precision. */
export const dggbal = /* @__PURE__ */ lapackRoutine("dggbal") as Ggbal<Float64Array>;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Complex single precision. */
export const cggbal = /* @__PURE__ */ lapackRoutine("cggbal") as Ggbal<Float32Array>;
/** Balances A and B by permutations that isolate eigenvalues, and by powers of ten. Complex double precision. */
export const zggbal = /* @__PURE__ */ lapackRoutine("zggbal") as Ggbal<Float64Array>;

interface Ggbak<Data> {
  /**
   * Takes eigenvectors of the pencil from `ggbal` back to those of the original.
   * @param job Whether to permute, to scale, both or neither.
   * @param side Whether they are left or right vectors.
   * @param n The length of each.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param lscale As balancing left it.
   * @param rscale As balancing left it.
   * @param m The number of vectors.
   * @param v The vectors, in its columns.
   * @param ldv The stride between rows or columns of `v`.
   */
  (job: BalanceJobLetter, side: SideLetter, n: number, ilo: number, ihi: number, lscale: Data, rscale: Data, m: number, v: Data, ldv: number): LapackResult;
}
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Real single precision. */
export const sggbak = /* @__PURE__ */ lapackRoutine("sggbak") as Ggbak<Float32Array>;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Real double precision. */
export const dggbak = /* @__PURE__ */ lapackRoutine("dggbak") as Ggbak<Float64Array>;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Complex single precision. */
export const cggbak = /* @__PURE__ */ lapackRoutine("cggbak") as Ggbak<Float32Array>;
/** Takes eigenvectors of the pencil from `ggbal` back to those of the original. Complex double precision. */
export const zggbak = /* @__PURE__ */ lapackRoutine("zggbak") as Ggbak<Float64Array>;

interface Gehrd<Data> {
  /**
   * Reduces A to the upper Hessenberg matrix H = Q^H A Q.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a A on entry. On exit H, with Q's reflectors below it.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (n: number, ilo: number, ihi: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Real single precision. */
export const sgehrd = /* @__PURE__ */ lapackRoutine("sgehrd") as Gehrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Real double precision. */
export const dgehrd = /* @__PURE__ */ lapackRoutine("dgehrd") as Gehrd<Float64Array>;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Complex single precision. */
export const cgehrd = /* @__PURE__ */ lapackRoutine("cgehrd") as Gehrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix H = Q^H A Q. Complex double precision. */
export const zgehrd = /* @__PURE__ */ lapackRoutine("zgehrd") as Gehrd<Float64Array>;

interface Orghr<Data> {
  /**
   * Forms the Q from `gehrd`.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a The reflectors on entry, and Q on exit.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   */
  (n: number, ilo: number, ihi: number, a: Data, lda: number, tau: Data): LapackResult;
}
/** Forms the Q from `gehrd`. Real single precision. */
export const sorghr = /* @__PURE__ */ lapackRoutine("sorghr") as Orghr<Float32Array>;
/** Forms the Q from `gehrd`. Real double precision. */
export const dorghr = /* @__PURE__ */ lapackRoutine("dorghr") as Orghr<Float64Array>;
/** Forms the Q from `gehrd`. Complex single precision. */
export const cunghr = /* @__PURE__ */ lapackRoutine("cunghr") as Orghr<Float32Array>;
/** Forms the Q from `gehrd`. Complex double precision. */
export const zunghr = /* @__PURE__ */ lapackRoutine("zunghr") as Orghr<Float64Array>;

interface Ormhr<Data> {
  /**
   * Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`.
   * @param side The side on which Q stands.
   * @param trans Whether op(Q) is Q or its (conjugate) transpose.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a The reflectors, as `gehrd` left them.
   * @param lda The stride between rows or columns of `a`.
   * @param tau The reflectors' scalar factors.
   * @param c C on entry, and the product on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, m: number, n: number, ilo: number, ihi: number, a: Data, lda: number, tau: Data, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Real single precision. */
export const sormhr = /* @__PURE__ */ lapackRoutine("sormhr") as Ormhr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Real double precision. */
export const dormhr = /* @__PURE__ */ lapackRoutine("dormhr") as Ormhr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Complex single precision. */
export const cunmhr = /* @__PURE__ */ lapackRoutine("cunmhr") as Ormhr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), for the Q from `gehrd`. Complex double precision. */
export const zunmhr = /* @__PURE__ */ lapackRoutine("zunmhr") as Ormhr<Float64Array>;

interface Gghrd<Data> {
  /**
   * Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a It is replaced by Q^H A Z.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular. It is replaced by Q^H B Z, with zeros below.
   * @param ldb The stride between rows or columns of `b`.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param ldq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param ldz The stride between rows or columns of `z`.
   */
  (compq: ComputeQLetter, compz: ComputeZLetter, n: number, ilo: number, ihi: number, a: Data, lda: number, b: Data, ldb: number, q: Data, ldq: number, z: Data, ldz: number): LapackResult;
}
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Real single precision. */
export const sgghrd = /* @__PURE__ */ lapackRoutine("sgghrd") as Gghrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Real double precision. */
export const dgghrd = /* @__PURE__ */ lapackRoutine("dgghrd") as Gghrd<Float64Array>;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Complex single precision. */
export const cgghrd = /* @__PURE__ */ lapackRoutine("cgghrd") as Gghrd<Float32Array>;
/** Reduces A to the upper Hessenberg matrix Q^H A Z, while Q^H B Z stays triangular. Complex double precision. */
export const zgghrd = /* @__PURE__ */ lapackRoutine("zgghrd") as Gghrd<Float64Array>;

interface Hseqr<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param h Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param ldh The stride between rows or columns of `h`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: SchurJobLetter, compz: ComputeZLetter, n: number, ilo: number, ihi: number, h: Data, ldh: number, wr: Data, wi: Data, z: Data, ldz: number): LapackResult;
}
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Real single precision. */
export const shseqr = /* @__PURE__ */ lapackRoutine("shseqr") as Hseqr<Float32Array>;
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Real double precision. */
export const dhseqr = /* @__PURE__ */ lapackRoutine("dhseqr") as Hseqr<Float64Array>;

interface ComplexHseqr<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param h Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param ldh The stride between rows or columns of `h`.
   * @param w Receives the eigenvalues.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: SchurJobLetter, compz: ComputeZLetter, n: number, ilo: number, ihi: number, h: Data, ldh: number, w: Data, z: Data, ldz: number): LapackResult;
}
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Complex single precision. */
export const chseqr = /* @__PURE__ */ lapackRoutine("chseqr") as ComplexHseqr<Float32Array>;
/** Finds the eigenvalues of a Hessenberg matrix, and its Schur decomposition H = Z T Z^H. Complex double precision. */
export const zhseqr = /* @__PURE__ */ lapackRoutine("zhseqr") as ComplexHseqr<Float64Array>;

interface Hgeqz<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular, and likewise.
   * @param ldb The stride between rows or columns of `b`.
   * @param alphar Receives the eigenvalues' numerators. These are the real parts.
   * @param alphai The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param ldq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: SchurJobLetter, compq: ComputeQLetter, compz: ComputeZLetter, n: number, ilo: number, ihi: number, a: Data, lda: number, b: Data, ldb: number, alphar: Data, alphai: Data, beta: Data, q: Data, ldq: number, z: Data, ldz: number): LapackResult;
}
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Real single precision. */
export const shgeqz = /* @__PURE__ */ lapackRoutine("shgeqz") as Hgeqz<Float32Array>;
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Real double precision. */
export const dhgeqz = /* @__PURE__ */ lapackRoutine("dhgeqz") as Hgeqz<Float64Array>;

interface ComplexHgeqz<Data> {
  /**
   * Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ.
   * @param job Whether the Schur form is wanted, or only the eigenvalues.
   * @param compq Whether Q is not wanted, is to be formed, or is to multiply a given matrix.
   * @param compz Whether Z is not wanted, is to be formed, or is to multiply a given matrix.
   * @param n The order of the matrix.
   * @param ilo The first row, from 1, of the block that is not triangular already.
   * @param ihi Its last row.
   * @param a Upper Hessenberg. It receives the Schur form, if that is wanted, and is otherwise overwritten.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular, and likewise.
   * @param ldb The stride between rows or columns of `b`.
   * @param alpha Receives the eigenvalues' numerators.
   * @param beta Receives their denominators, which are real and not negative. An infinite eigenvalue has 0.
   * @param q Receives Q, or is multiplied by it on the right.
   * @param ldq The stride between rows or columns of `q`.
   * @param z Receives Z, or is multiplied by it on the right.
   * @param ldz The stride between rows or columns of `z`.
   */
  (job: SchurJobLetter, compq: ComputeQLetter, compz: ComputeZLetter, n: number, ilo: number, ihi: number, a: Data, lda: number, b: Data, ldb: number, alpha: Data, beta: Data, q: Data, ldq: number, z: Data, ldz: number): LapackResult;
}
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Complex single precision. */
export const chgeqz = /* @__PURE__ */ lapackRoutine("chgeqz") as ComplexHgeqz<Float32Array>;
/** Finds the eigenvalues of a Hessenberg and triangular pencil, and its Schur form, by QZ. Complex double precision. */
export const zhgeqz = /* @__PURE__ */ lapackRoutine("zhgeqz") as ComplexHgeqz<Float64Array>;

interface Hsein<Data> {
  /**
   * Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration.
   * @param side Which eigenvectors are wanted.
   * @param eig_source Whether each eigenvalue belongs to the diagonal block in which it stands, as those from `hseqr` do.
   * @param initv Whether vectors are given to start from.
   * @param select Not zero for each eigenvalue whose vector is wanted. A pair is left with only its first set.
   * @param n The order of the matrix.
   * @param h Upper Hessenberg.
   * @param ldh The stride between rows or columns of `h`.
   * @param wr The eigenvalues. Selected ones that are equal to working precision are moved apart. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   * @param vl Any starts on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any starts on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The columns of `vl` and `vr`.
   * @param ifaill For each left vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   * @param ifailr For each right vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   */
  (side: VectorSideLetter, eig_source: EigValsSourceLetter, initv: InitVeenumtypeLetter, select: Int32Array, n: number, h: Data, ldh: number, wr: Data, wi: Data, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number, ifaill: Int32Array, ifailr: Int32Array): LapackResult & { /** The number that are used. */ m: number };
}
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Real single precision. */
export const shsein = /* @__PURE__ */ lapackRoutine("shsein") as Hsein<Float32Array>;
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Real double precision. */
export const dhsein = /* @__PURE__ */ lapackRoutine("dhsein") as Hsein<Float64Array>;

interface ComplexHsein<Data> {
  /**
   * Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration.
   * @param side Which eigenvectors are wanted.
   * @param eig_source Whether each eigenvalue belongs to the diagonal block in which it stands, as those from `hseqr` do.
   * @param initv Whether vectors are given to start from.
   * @param select Not zero for each eigenvalue whose vector is wanted.
   * @param n The order of the matrix.
   * @param h Upper Hessenberg.
   * @param ldh The stride between rows or columns of `h`.
   * @param w The eigenvalues. Selected ones that are equal to working precision are moved apart.
   * @param vl Any starts on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any starts on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The columns of `vl` and `vr`.
   * @param ifaill For each left vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   * @param ifailr For each right vector that did not converge, its eigenvalue's position from 1. Otherwise 0.
   */
  (side: VectorSideLetter, eig_source: EigValsSourceLetter, initv: InitVeenumtypeLetter, select: Int32Array, n: number, h: Data, ldh: number, w: Data, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number, ifaill: Int32Array, ifailr: Int32Array): LapackResult & { /** The number that are used. */ m: number };
}
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Complex single precision. */
export const chsein = /* @__PURE__ */ lapackRoutine("chsein") as ComplexHsein<Float32Array>;
/** Finds chosen eigenvectors of a Hessenberg matrix by inverse iteration. Complex double precision. */
export const zhsein = /* @__PURE__ */ lapackRoutine("zhsein") as ComplexHsein<Float64Array>;

interface Trevc<Data> {
  /**
   * Finds eigenvectors of a Schur form T.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both, and only the first is left set.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param ldt The stride between rows or columns of `t`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (side: VectorSideLetter, how_many: HowManyLetter, select: Int32Array, n: number, t: Data, ldt: number, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a Schur form T. Real single precision. */
export const strevc = /* @__PURE__ */ lapackRoutine("strevc") as Trevc<Float32Array>;
/** Finds eigenvectors of a Schur form T. Real double precision. */
export const dtrevc = /* @__PURE__ */ lapackRoutine("dtrevc") as Trevc<Float64Array>;

interface ComplexTrevc<Data> {
  /**
   * Finds eigenvectors of a Schur form T.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param ldt The stride between rows or columns of `t`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (side: VectorSideLetter, how_many: HowManyLetter, select: Int32Array, n: number, t: Data, ldt: number, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a Schur form T. Complex single precision. */
export const ctrevc = /* @__PURE__ */ lapackRoutine("ctrevc") as ComplexTrevc<Float32Array>;
/** Finds eigenvectors of a Schur form T. Complex double precision. */
export const ztrevc = /* @__PURE__ */ lapackRoutine("ztrevc") as ComplexTrevc<Float64Array>;

interface Tgevc<Data> {
  /**
   * Finds eigenvectors of a pencil in Schur form.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param a In real Schur form.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular, and diagonal where A has a block of order 2.
   * @param ldb The stride between rows or columns of `b`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1. A conjugate pair has two columns: the real and imaginary parts of the first one's vector.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (side: VectorSideLetter, how_many: HowManyLetter, select: Int32Array, n: number, a: Data, lda: number, b: Data, ldb: number, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a pencil in Schur form. Real single precision. */
export const stgevc = /* @__PURE__ */ lapackRoutine("stgevc") as Tgevc<Float32Array>;
/** Finds eigenvectors of a pencil in Schur form. Real double precision. */
export const dtgevc = /* @__PURE__ */ lapackRoutine("dtgevc") as Tgevc<Float64Array>;

interface ComplexTgevc<Data> {
  /**
   * Finds eigenvectors of a pencil in Schur form.
   * @param side Which eigenvectors are wanted.
   * @param how_many Whether to find all, all times the given Schur vectors, or those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param a Upper triangular.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular.
   * @param ldb The stride between rows or columns of `b`.
   * @param vl Any left Schur vectors on entry. On exit the left eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr Any right Schur vectors on entry. On exit the right eigenvectors, each with a greatest |re| + |im| of 1.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param mm The room in `vl` and `vr`, in columns.
   */
  (side: VectorSideLetter, how_many: HowManyLetter, select: Int32Array, n: number, a: Data, lda: number, b: Data, ldb: number, vl: Data, ldvl: number, vr: Data, ldvr: number, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds eigenvectors of a pencil in Schur form. Complex single precision. */
export const ctgevc = /* @__PURE__ */ lapackRoutine("ctgevc") as ComplexTgevc<Float32Array>;
/** Finds eigenvectors of a pencil in Schur form. Complex double precision. */
export const ztgevc = /* @__PURE__ */ lapackRoutine("ztgevc") as ComplexTgevc<Float64Array>;

interface Trexc<Data> {
  /**
   * Moves one eigenvalue, or pair, along the diagonal of a Schur form.
   * @param compq Whether `q` is to follow.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param ldt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param ldq The stride between rows or columns of `q`.
   * @param ifst Its row, from 1.
   * @param ilst The row to move it to.
   */
  (compq: ComputeQLetter, n: number, t: Data, ldt: number, q: Data, ldq: number, ifst: number, ilst: number): LapackResult & { /** The first row that it had. */ ifst: number; /** The first row that it now has. */ ilst: number };
}
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Real single precision. */
export const strexc = /* @__PURE__ */ lapackRoutine("strexc") as Trexc<Float32Array>;
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Real double precision. */
export const dtrexc = /* @__PURE__ */ lapackRoutine("dtrexc") as Trexc<Float64Array>;

interface ComplexTrexc<Data> {
  /**
   * Moves one eigenvalue, or pair, along the diagonal of a Schur form.
   * @param compq Whether `q` is to follow.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param ldt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param ldq The stride between rows or columns of `q`.
   * @param ifst Its row, from 1.
   * @param ilst The row to move it to.
   */
  (compq: ComputeQLetter, n: number, t: Data, ldt: number, q: Data, ldq: number, ifst: number, ilst: number): LapackResult;
}
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Complex single precision. */
export const ctrexc = /* @__PURE__ */ lapackRoutine("ctrexc") as ComplexTrexc<Float32Array>;
/** Moves one eigenvalue, or pair, along the diagonal of a Schur form. Complex double precision. */
export const ztrexc = /* @__PURE__ */ lapackRoutine("ztrexc") as ComplexTrexc<Float64Array>;

interface Trsna<Data> {
  /**
   * Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T.
   * @param job Whether `s` is wanted, or `sep`, or both.
   * @param how_many Whether for all, or for those selected.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param ldt The stride between rows or columns of `t`.
   * @param vl The selected left eigenvectors, of T or of any Q T Q^H.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr The selected right eigenvectors, of T or of any Q T Q^H.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param s Receives that of each selected eigenvalue.
   * @param sep Receives an estimate of that of its right eigenvector.
   * @param mm The room in `s` and `sep`.
   */
  (job: ConditionJobLetter, how_many: HowManyLetter, select: Int32Array, n: number, t: Data, ldt: number, vl: Data, ldvl: number, vr: Data, ldvr: number, s: Data, sep: Data, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Real single precision. */
export const strsna = /* @__PURE__ */ lapackRoutine("strsna") as Trsna<Float32Array>;
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Real double precision. */
export const dtrsna = /* @__PURE__ */ lapackRoutine("dtrsna") as Trsna<Float64Array>;

interface ComplexTrsna<Data> {
  /**
   * Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T.
   * @param job Whether `s` is wanted, or `sep`, or both.
   * @param how_many Whether for all, or for those selected.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param ldt The stride between rows or columns of `t`.
   * @param vl The selected left eigenvectors, of T or of any Q T Q^H.
   * @param ldvl The stride between rows or columns of `vl`.
   * @param vr The selected right eigenvectors, of T or of any Q T Q^H.
   * @param ldvr The stride between rows or columns of `vr`.
   * @param s Receives that of each selected eigenvalue.
   * @param sep Receives an estimate of that of its right eigenvector.
   * @param mm The room in `s` and `sep`.
   */
  (job: ConditionJobLetter, how_many: HowManyLetter, select: Int32Array, n: number, t: Data, ldt: number, vl: Data, ldvl: number, vr: Data, ldvr: number, s: Data, sep: Data, mm: number): LapackResult & { /** How much of it is used. */ m: number };
}
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Complex single precision. */
export const ctrsna = /* @__PURE__ */ lapackRoutine("ctrsna") as ComplexTrsna<Float32Array>;
/** Finds reciprocal condition numbers of the eigenvalues and eigenvectors of a Schur form T. Complex double precision. */
export const ztrsna = /* @__PURE__ */ lapackRoutine("ztrsna") as ComplexTrsna<Float64Array>;

interface Trsen<Data> {
  /**
   * Moves chosen eigenvalues to the start of a Schur form, and finds their condition.
   * @param job Whether `s` is wanted, or `sep`, or both or neither.
   * @param compq Whether `q` is to follow.
   * @param select Not zero for each eigenvalue that is selected. Either of a conjugate pair selects both.
   * @param n The order of the matrix.
   * @param t In real Schur form.
   * @param ldt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param ldq The stride between rows or columns of `q`.
   * @param wr Receives the eigenvalues. These are the real parts.
   * @param wi The imaginary parts. A conjugate pair is adjacent, with the positive one first.
   */
  (job: ClusterJobLetter, compq: ComputeQLetter, select: Int32Array, n: number, t: Data, ldt: number, q: Data, ldq: number, wr: Data, wi: Data): LapackResult & { /** The number that are selected. */ m: number; /** The reciprocal condition number of their mean. */ s: number; /** An estimate of that of their right invariant subspace. */ sep: number };
}
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Real single precision. */
export const strsen = /* @__PURE__ */ lapackRoutine("strsen") as Trsen<Float32Array>;
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Real double precision. */
export const dtrsen = /* @__PURE__ */ lapackRoutine("dtrsen") as Trsen<Float64Array>;

interface ComplexTrsen<Data> {
  /**
   * Moves chosen eigenvalues to the start of a Schur form, and finds their condition.
   * @param job Whether `s` is wanted, or `sep`, or both or neither.
   * @param compq Whether `q` is to follow.
   * @param select Not zero for each eigenvalue that is selected.
   * @param n The order of the matrix.
   * @param t Upper triangular.
   * @param ldt The stride between rows or columns of `t`.
   * @param q The Schur vectors. They are multiplied by the transformation.
   * @param ldq The stride between rows or columns of `q`.
   * @param w Receives the eigenvalues.
   */
  (job: ClusterJobLetter, compq: ComputeQLetter, select: Int32Array, n: number, t: Data, ldt: number, q: Data, ldq: number, w: Data): LapackResult & { /** The number that are selected. */ m: number; /** The reciprocal condition number of their mean. */ s: number; /** An estimate of that of their right invariant subspace. */ sep: number };
}
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Complex single precision. */
export const ctrsen = /* @__PURE__ */ lapackRoutine("ctrsen") as ComplexTrsen<Float32Array>;
/** Moves chosen eigenvalues to the start of a Schur form, and finds their condition. Complex double precision. */
export const ztrsen = /* @__PURE__ */ lapackRoutine("ztrsen") as ComplexTrsen<Float64Array>;

interface LapackTrsyl<Data> {
  /**
   * Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms.
   * @param trana Whether op(A) is A or its (conjugate) transpose.
   * @param tranb Whether op(B) is B or its (conjugate) transpose.
   * @param isgn The sign.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a In real Schur form.
   * @param lda The stride between rows or columns of `a`.
   * @param b In real Schur form.
   * @param ldb The stride between rows or columns of `b`.
   * @param c C on entry, and X on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (trana: TransLetter, tranb: TransLetter, isgn: number, m: number, n: number, a: Data, lda: number, b: Data, ldb: number, c: Data, ldc: number): LapackResult & { /** It is 1, unless X would have overflowed. */ scale: number };
}
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Real single precision. */
export const strsyl = /* @__PURE__ */ lapackRoutine("strsyl") as LapackTrsyl<Float32Array>;
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Real double precision. */
export const dtrsyl = /* @__PURE__ */ lapackRoutine("dtrsyl") as LapackTrsyl<Float64Array>;

interface ComplexLapackTrsyl<Data> {
  /**
   * Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms.
   * @param trana Whether op(A) is A or its (conjugate) transpose.
   * @param tranb Whether op(B) is B or its (conjugate) transpose.
   * @param isgn The sign.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param a Upper triangular.
   * @param lda The stride between rows or columns of `a`.
   * @param b Upper triangular.
   * @param ldb The stride between rows or columns of `b`.
   * @param c C on entry, and X on exit.
   * @param ldc The stride between rows or columns of `c`.
   */
  (trana: TransLetter, tranb: TransLetter, isgn: number, m: number, n: number, a: Data, lda: number, b: Data, ldb: number, c: Data, ldc: number): LapackResult & { /** It is 1, unless X would have overflowed. */ scale: number };
}
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Complex single precision. */
export const ctrsyl = /* @__PURE__ */ lapackRoutine("ctrsyl") as ComplexLapackTrsyl<Float32Array>;
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. Complex double precision. */
export const ztrsyl = /* @__PURE__ */ lapackRoutine("ztrsyl") as ComplexLapackTrsyl<Float64Array>;

interface Copy<Data> {
  /**
   * Copies x to y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): LapackResult;
}
/** Copies x to y. Real single precision. */
export const scopy = /* @__PURE__ */ lapackRoutine("scopy") as Copy<Float32Array>;
/** Copies x to y. Real double precision. */
export const dcopy = /* @__PURE__ */ lapackRoutine("dcopy") as Copy<Float64Array>;
/** Copies x to y. Complex single precision. */
export const ccopy = /* @__PURE__ */ lapackRoutine("ccopy") as Copy<Float32Array>;
/** Copies x to y. Complex double precision. */
export const zcopy = /* @__PURE__ */ lapackRoutine("zcopy") as Copy<Float64Array>;

interface Swap<Data> {
  /**
   * Exchanges x and y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): LapackResult;
}
/** Exchanges x and y. Real single precision. */
export const sswap = /* @__PURE__ */ lapackRoutine("sswap") as Swap<Float32Array>;
/** Exchanges x and y. Real double precision. */
export const dswap = /* @__PURE__ */ lapackRoutine("dswap") as Swap<Float64Array>;
/** Exchanges x and y. Complex single precision. */
export const cswap = /* @__PURE__ */ lapackRoutine("cswap") as Swap<Float32Array>;
/** Exchanges x and y. Complex double precision. */
export const zswap = /* @__PURE__ */ lapackRoutine("zswap") as Swap<Float64Array>;

interface Scal<Data, Scalar> {
  /**
   * Replaces x by alpha x.
   * @param n The number of elements. A negative one counts as zero.
   * @param alpha The factor.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, alpha: Scalar, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha x. Real single precision. */
export const sscal = /* @__PURE__ */ lapackRoutine("sscal") as Scal<Float32Array, number>;
/** Replaces x by alpha x. Real double precision. */
export const dscal = /* @__PURE__ */ lapackRoutine("dscal") as Scal<Float64Array, number>;
/** Replaces x by alpha x. Complex single precision. */
export const cscal = /* @__PURE__ */ lapackRoutine("cscal") as Scal<Float32Array, Complex>;
/** Replaces x by alpha x. Complex double precision. */
export const zscal = /* @__PURE__ */ lapackRoutine("zscal") as Scal<Float64Array, Complex>;

interface ComplexDscal<Data> {
  /**
   * Replaces x by alpha x, where alpha is real.
   * @param n The number of elements. A negative one counts as zero.
   * @param alpha The factor.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, alpha: number, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha x, where alpha is real. Complex single precision. */
export const csscal = /* @__PURE__ */ lapackRoutine("csscal") as ComplexDscal<Float32Array>;
/** Replaces x by alpha x, where alpha is real. Complex double precision. */
export const zdscal = /* @__PURE__ */ lapackRoutine("zdscal") as ComplexDscal<Float64Array>;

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
  (n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha x + y. Real single precision. */
export const saxpy = /* @__PURE__ */ lapackRoutine("saxpy") as Axpy<Float32Array, number>;
/** Replaces y by alpha x + y. Real double precision. */
export const daxpy = /* @__PURE__ */ lapackRoutine("daxpy") as Axpy<Float64Array, number>;
/** Replaces y by alpha x + y. Complex single precision. */
export const caxpy = /* @__PURE__ */ lapackRoutine("caxpy") as Axpy<Float32Array, Complex>;
/** Replaces y by alpha x + y. Complex double precision. */
export const zaxpy = /* @__PURE__ */ lapackRoutine("zaxpy") as Axpy<Float64Array, Complex>;

interface Dotu<Data, Scalar> {
  /**
   * Computes x^T y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): LapackResult & { /** The product. */ value: Scalar };
}
/** Computes x^T y. Real single precision. */
export const sdot = /* @__PURE__ */ lapackRoutine("sdot") as Dotu<Float32Array, number>;
/** Computes x^T y. Real double precision. */
export const ddot = /* @__PURE__ */ lapackRoutine("ddot") as Dotu<Float64Array, number>;
/** Computes x^T y. Complex single precision. */
export const cdotu = /* @__PURE__ */ lapackRoutine("cdotu") as Dotu<Float32Array, Complex>;
/** Computes x^T y. Complex double precision. */
export const zdotu = /* @__PURE__ */ lapackRoutine("zdotu") as Dotu<Float64Array, Complex>;

interface ComplexDotc<Data, Scalar> {
  /**
   * Computes x^H y.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): LapackResult & { /** The product. */ value: Scalar };
}
/** Computes x^H y. Complex single precision. */
export const cdotc = /* @__PURE__ */ lapackRoutine("cdotc") as ComplexDotc<Float32Array, Complex>;
/** Computes x^H y. Complex double precision. */
export const zdotc = /* @__PURE__ */ lapackRoutine("zdotc") as ComplexDotc<Float64Array, Complex>;

interface Sdot<Data> {
  /**
   * Computes x^T y in double precision.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number, y: Data, incy: number): LapackResult & { /** The product. */ value: number };
}
/** Computes x^T y in double precision. Real single precision. */
export const dsdot = /* @__PURE__ */ lapackRoutine("dsdot") as Sdot<Float32Array>;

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
  (n: number, sb: number, x: Data, incx: number, y: Data, incy: number): LapackResult & { /** The sum. */ value: number };
}
/** Computes sb + x^T y in double precision, and then rounds it. Real single precision. */
export const sdsdot = /* @__PURE__ */ lapackRoutine("sdsdot") as Dsdot<Float32Array>;

interface Asum<Data> {
  /**
   * Adds up the absolute values of all the real and imaginary parts of x.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): LapackResult & { /** The sum. */ value: number };
}
/** Adds up the absolute values of all the real and imaginary parts of x. Real single precision. */
export const sasum = /* @__PURE__ */ lapackRoutine("sasum") as Asum<Float32Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Real double precision. */
export const dasum = /* @__PURE__ */ lapackRoutine("dasum") as Asum<Float64Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Complex single precision. */
export const scasum = /* @__PURE__ */ lapackRoutine("scasum") as Asum<Float32Array>;
/** Adds up the absolute values of all the real and imaginary parts of x. Complex double precision. */
export const dzasum = /* @__PURE__ */ lapackRoutine("dzasum") as Asum<Float64Array>;

interface Nrm2<Data> {
  /**
   * Computes the Euclidean norm of x, which overflows or underflows only if it must.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Real single precision. */
export const snrm2 = /* @__PURE__ */ lapackRoutine("snrm2") as Nrm2<Float32Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Real double precision. */
export const dnrm2 = /* @__PURE__ */ lapackRoutine("dnrm2") as Nrm2<Float64Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Complex single precision. */
export const scnrm2 = /* @__PURE__ */ lapackRoutine("scnrm2") as Nrm2<Float32Array>;
/** Computes the Euclidean norm of x, which overflows or underflows only if it must. Complex double precision. */
export const dznrm2 = /* @__PURE__ */ lapackRoutine("dznrm2") as Nrm2<Float64Array>;

interface Amax<Data> {
  /**
   * Finds the first element of x with the greatest |re| + |im|.
   * @param n The number of elements. A negative one counts as zero.
   * @param x The vector x, which counts as empty unless its stride is positive.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): LapackResult & { /** Its index, from 1, or 0 if x is empty. A NaN is chosen only if it comes first. */ value: number };
}
/** Finds the first element of x with the greatest |re| + |im|. Real single precision. */
export const isamax = /* @__PURE__ */ lapackRoutine("isamax") as Amax<Float32Array>;
/** Finds the first element of x with the greatest |re| + |im|. Real double precision. */
export const idamax = /* @__PURE__ */ lapackRoutine("idamax") as Amax<Float64Array>;
/** Finds the first element of x with the greatest |re| + |im|. Complex single precision. */
export const icamax = /* @__PURE__ */ lapackRoutine("icamax") as Amax<Float32Array>;
/** Finds the first element of x with the greatest |re| + |im|. Complex double precision. */
export const izamax = /* @__PURE__ */ lapackRoutine("izamax") as Amax<Float64Array>;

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
  (n: number, x: Data, incx: number, y: Data, incy: number, c: number, s: number): LapackResult;
}
/** Replaces x by c x + s y, and y by c y - s x. Real single precision. */
export const srot = /* @__PURE__ */ lapackRoutine("srot") as Rot<Float32Array>;
/** Replaces x by c x + s y, and y by c y - s x. Real double precision. */
export const drot = /* @__PURE__ */ lapackRoutine("drot") as Rot<Float64Array>;
/** Replaces x by c x + s y, and y by c y - s x. Complex single precision. */
export const csrot = /* @__PURE__ */ lapackRoutine("csrot") as Rot<Float32Array>;
/** Replaces x by c x + s y, and y by c y - s x. Complex double precision. */
export const zdrot = /* @__PURE__ */ lapackRoutine("zdrot") as Rot<Float64Array>;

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
  (n: number, x: Data, incx: number, y: Data, incy: number, param: Data): LapackResult;
}
/** Replaces each pair of elements of x and y by H times that pair. Real single precision. */
export const srotm = /* @__PURE__ */ lapackRoutine("srotm") as Rotm<Float32Array>;
/** Replaces each pair of elements of x and y by H times that pair. Real double precision. */
export const drotm = /* @__PURE__ */ lapackRoutine("drotm") as Rotm<Float64Array>;

interface Rotg {
  /**
   * Finds the rotation that turns (a, b) into (r, 0).
   * @param a The first number.
   * @param b The second number.
   */
  (a: number, b: number): LapackResult & { /** r, which has the sign of the larger number. */ a: number; /** s if |a| > |b|, and otherwise 1 / c, or 1 if c is zero. */ b: number; /** The cosine. */ c: number; /** The sine. */ s: number };
}
/** Finds the rotation that turns (a, b) into (r, 0). Real single precision. */
export const srotg = /* @__PURE__ */ lapackRoutine("srotg") as Rotg;
/** Finds the rotation that turns (a, b) into (r, 0). Real double precision. */
export const drotg = /* @__PURE__ */ lapackRoutine("drotg") as Rotg;

interface ComplexRotg<Scalar> {
  /**
   * Finds the rotation that turns (a, b) into (r, 0).
   * @param a The first number.
   * @param b The second number.
   */
  (a: Scalar, b: Scalar): LapackResult & { /** r, which has a's phase. */ a: Scalar; /** The cosine. */ c: number; /** The sine. */ s: Scalar };
}
/** Finds the rotation that turns (a, b) into (r, 0). Complex single precision. */
export const crotg = /* @__PURE__ */ lapackRoutine("crotg") as ComplexRotg<Complex>;
/** Finds the rotation that turns (a, b) into (r, 0). Complex double precision. */
export const zrotg = /* @__PURE__ */ lapackRoutine("zrotg") as ComplexRotg<Complex>;

interface Rotmg<Data> {
  /**
   * Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1.
   * @param d1 The first weight.
   * @param d2 The second weight.
   * @param x1 The first number.
   * @param y1 The second number.
   * @param param Receives a flag, and then H by columns. The flag says which elements are implied, and so not written: none if it is -1, a unit diagonal if 0, -1 below and 1 above the diagonal if 1, and the identity if -2.
   */
  (d1: number, d2: number, x1: number, y1: number, param: Data): LapackResult & { /** Its new value. */ d1: number; /** Its new value. */ d2: number; /** Its new value. */ x1: number };
}
/** Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1. Real single precision. */
export const srotmg = /* @__PURE__ */ lapackRoutine("srotmg") as Rotmg<Float32Array>;
/** Finds the modified rotation H that clears the second of sqrt(d1) x1 and sqrt(d2) y1. Real double precision. */
export const drotmg = /* @__PURE__ */ lapackRoutine("drotmg") as Rotmg<Float64Array>;

interface ComplexAbs1<Scalar> {
  /**
   * Computes |re| + |im|.
   * @param z The number.
   */
  (z: Scalar): LapackResult & { /** The sum. */ value: number };
}
/** Computes |re| + |im|. Complex single precision. */
export const scabs1 = /* @__PURE__ */ lapackRoutine("scabs1") as ComplexAbs1<Complex>;
/** Computes |re| + |im|. Complex double precision. */
export const dcabs1 = /* @__PURE__ */ lapackRoutine("dcabs1") as ComplexAbs1<Complex>;

interface Gemv<Data, Scalar> {
  /**
   * Replaces y by alpha op(A) x + beta y.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (trans: TransLetter, m: number, n: number, alpha: Scalar, a: Data, lda: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha op(A) x + beta y. Real single precision. */
export const sgemv = /* @__PURE__ */ lapackRoutine("sgemv") as Gemv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y. Real double precision. */
export const dgemv = /* @__PURE__ */ lapackRoutine("dgemv") as Gemv<Float64Array, number>;
/** Replaces y by alpha op(A) x + beta y. Complex single precision. */
export const cgemv = /* @__PURE__ */ lapackRoutine("cgemv") as Gemv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y. Complex double precision. */
export const zgemv = /* @__PURE__ */ lapackRoutine("zgemv") as Gemv<Float64Array, Complex>;

interface Gbmv<Data, Scalar> {
  /**
   * Replaces y by alpha op(A) x + beta y, with A in band storage.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param ab The matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (trans: TransLetter, m: number, n: number, kl: number, ku: number, alpha: Scalar, ab: Data, ldab: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Real single precision. */
export const sgbmv = /* @__PURE__ */ lapackRoutine("sgbmv") as Gbmv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Real double precision. */
export const dgbmv = /* @__PURE__ */ lapackRoutine("dgbmv") as Gbmv<Float64Array, number>;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Complex single precision. */
export const cgbmv = /* @__PURE__ */ lapackRoutine("cgbmv") as Gbmv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y, with A in band storage. Complex double precision. */
export const zgbmv = /* @__PURE__ */ lapackRoutine("zgbmv") as Gbmv<Float64Array, Complex>;

interface Symv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, n: number, alpha: Scalar, a: Data, lda: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Real single precision. */
export const ssymv = /* @__PURE__ */ lapackRoutine("ssymv") as Symv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Real double precision. */
export const dsymv = /* @__PURE__ */ lapackRoutine("dsymv") as Symv<Float64Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Complex single precision. */
export const chemv = /* @__PURE__ */ lapackRoutine("chemv") as Symv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in full storage. Complex double precision. */
export const zhemv = /* @__PURE__ */ lapackRoutine("zhemv") as Symv<Float64Array, Complex>;

interface Sbmv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param alpha The factor of the product. If it is zero, A and x are not read.
   * @param ab One triangle of A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param beta The factor of y. If it is zero, y is not read.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, n: number, k: number, alpha: Scalar, ab: Data, ldab: number, x: Data, incx: number, beta: Scalar, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Real single precision. */
export const ssbmv = /* @__PURE__ */ lapackRoutine("ssbmv") as Sbmv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Real double precision. */
export const dsbmv = /* @__PURE__ */ lapackRoutine("dsbmv") as Sbmv<Float64Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Complex single precision. */
export const chbmv = /* @__PURE__ */ lapackRoutine("chbmv") as Sbmv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in band storage. Complex double precision. */
export const zhbmv = /* @__PURE__ */ lapackRoutine("zhbmv") as Sbmv<Float64Array, Complex>;

interface Spmv<Data, Scalar> {
  /**
   * Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage.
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
  (uplo: UploLetter, n: number, alpha: Scalar, ap: Data, x: Data, incx: number, beta: Scalar, y: Data, incy: number): LapackResult;
}
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Real single precision. */
export const sspmv = /* @__PURE__ */ lapackRoutine("sspmv") as Spmv<Float32Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Real double precision. */
export const dspmv = /* @__PURE__ */ lapackRoutine("dspmv") as Spmv<Float64Array, number>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Complex single precision. */
export const chpmv = /* @__PURE__ */ lapackRoutine("chpmv") as Spmv<Float32Array, Complex>;
/** Replaces y by alpha A x + beta y, with A symmetric or Hermitian, in packed storage. Complex double precision. */
export const zhpmv = /* @__PURE__ */ lapackRoutine("zhpmv") as Spmv<Float64Array, Complex>;

interface Trmv<Data> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in full storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, a: Data, lda: number, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Real single precision. */
export const strmv = /* @__PURE__ */ lapackRoutine("strmv") as Trmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Real double precision. */
export const dtrmv = /* @__PURE__ */ lapackRoutine("dtrmv") as Trmv<Float64Array>;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Complex single precision. */
export const ctrmv = /* @__PURE__ */ lapackRoutine("ctrmv") as Trmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in full storage. Complex double precision. */
export const ztrmv = /* @__PURE__ */ lapackRoutine("ztrmv") as Trmv<Float64Array>;

interface Tbmv<Data> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in band storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab The triangular matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, k: number, ab: Data, ldab: number, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Real single precision. */
export const stbmv = /* @__PURE__ */ lapackRoutine("stbmv") as Tbmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Real double precision. */
export const dtbmv = /* @__PURE__ */ lapackRoutine("dtbmv") as Tbmv<Float64Array>;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Complex single precision. */
export const ctbmv = /* @__PURE__ */ lapackRoutine("ctbmv") as Tbmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in band storage. Complex double precision. */
export const ztbmv = /* @__PURE__ */ lapackRoutine("ztbmv") as Tbmv<Float64Array>;

interface Tpmv<Data> {
  /**
   * Replaces x by alpha op(A) x, with A triangular, in packed storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap The triangular matrix A.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, ap: Data, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Real single precision. */
export const stpmv = /* @__PURE__ */ lapackRoutine("stpmv") as Tpmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Real double precision. */
export const dtpmv = /* @__PURE__ */ lapackRoutine("dtpmv") as Tpmv<Float64Array>;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Complex single precision. */
export const ctpmv = /* @__PURE__ */ lapackRoutine("ctpmv") as Tpmv<Float32Array>;
/** Replaces x by alpha op(A) x, with A triangular, in packed storage. Complex double precision. */
export const ztpmv = /* @__PURE__ */ lapackRoutine("ztpmv") as Tpmv<Float64Array>;

interface Trsv<Data> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in full storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, a: Data, lda: number, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Real single precision. */
export const strsv = /* @__PURE__ */ lapackRoutine("strsv") as Trsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Real double precision. */
export const dtrsv = /* @__PURE__ */ lapackRoutine("dtrsv") as Trsv<Float64Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Complex single precision. */
export const ctrsv = /* @__PURE__ */ lapackRoutine("ctrsv") as Trsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in full storage. Complex double precision. */
export const ztrsv = /* @__PURE__ */ lapackRoutine("ztrsv") as Trsv<Float64Array>;

interface Tbsv<Data> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in band storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab The triangular matrix A.
   * @param ldab The stride between rows or columns of `ab`.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, k: number, ab: Data, ldab: number, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Real single precision. */
export const stbsv = /* @__PURE__ */ lapackRoutine("stbsv") as Tbsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Real double precision. */
export const dtbsv = /* @__PURE__ */ lapackRoutine("dtbsv") as Tbsv<Float64Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Complex single precision. */
export const ctbsv = /* @__PURE__ */ lapackRoutine("ctbsv") as Tbsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in band storage. Complex double precision. */
export const ztbsv = /* @__PURE__ */ lapackRoutine("ztbsv") as Tbsv<Float64Array>;

interface Tpsv<Data> {
  /**
   * Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap The triangular matrix A.
   * @param x x on entry, and the result on exit.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (uplo: UploLetter, trans: TransLetter, diag: DiagLetter, n: number, ap: Data, x: Data, incx: number): LapackResult;
}
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Real single precision. */
export const stpsv = /* @__PURE__ */ lapackRoutine("stpsv") as Tpsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Real double precision. */
export const dtpsv = /* @__PURE__ */ lapackRoutine("dtpsv") as Tpsv<Float64Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Complex single precision. */
export const ctpsv = /* @__PURE__ */ lapackRoutine("ctpsv") as Tpsv<Float32Array>;
/** Replaces x by alpha op(A)^-1 x, with A triangular, in packed storage. Complex double precision. */
export const ztpsv = /* @__PURE__ */ lapackRoutine("ztpsv") as Tpsv<Float64Array>;

interface Ger<Data, Scalar> {
  /**
   * Replaces A by alpha x op(y)^T + beta A.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   */
  (m: number, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, a: Data, lda: number): LapackResult;
}
/** Replaces A by alpha x op(y)^T + beta A. Real single precision. */
export const sger = /* @__PURE__ */ lapackRoutine("sger") as Ger<Float32Array, number>;
/** Replaces A by alpha x op(y)^T + beta A. Real double precision. */
export const dger = /* @__PURE__ */ lapackRoutine("dger") as Ger<Float64Array, number>;
/** Replaces A by alpha x op(y)^T + beta A. Complex single precision. */
export const cgeru = /* @__PURE__ */ lapackRoutine("cgeru") as Ger<Float32Array, Complex>;
/** Replaces A by alpha x op(y)^T + beta A. Complex double precision. */
export const zgeru = /* @__PURE__ */ lapackRoutine("zgeru") as Ger<Float64Array, Complex>;

interface ComplexGerc<Data, Scalar> {
  /**
   * Replaces A by alpha x y^H + A.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   */
  (m: number, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, a: Data, lda: number): LapackResult;
}
/** Replaces A by alpha x y^H + A. Complex single precision. */
export const cgerc = /* @__PURE__ */ lapackRoutine("cgerc") as ComplexGerc<Float32Array, Complex>;
/** Replaces A by alpha x y^H + A. Complex double precision. */
export const zgerc = /* @__PURE__ */ lapackRoutine("zgerc") as ComplexGerc<Float64Array, Complex>;

interface Syr<Data> {
  /**
   * Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, n: number, alpha: number, x: Data, incx: number, a: Data, lda: number): LapackResult;
}
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Real single precision. */
export const ssyr = /* @__PURE__ */ lapackRoutine("ssyr") as Syr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Real double precision. */
export const dsyr = /* @__PURE__ */ lapackRoutine("dsyr") as Syr<Float64Array>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Complex single precision. */
export const cher = /* @__PURE__ */ lapackRoutine("cher") as Syr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. Complex double precision. */
export const zher = /* @__PURE__ */ lapackRoutine("zher") as Syr<Float64Array>;

interface Spr<Data> {
  /**
   * Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param ap One triangle of A.
   */
  (uplo: UploLetter, n: number, alpha: number, x: Data, incx: number, ap: Data): LapackResult;
}
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Real single precision. */
export const sspr = /* @__PURE__ */ lapackRoutine("sspr") as Spr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Real double precision. */
export const dspr = /* @__PURE__ */ lapackRoutine("dspr") as Spr<Float64Array>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Complex single precision. */
export const chpr = /* @__PURE__ */ lapackRoutine("chpr") as Spr<Float32Array>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x x^H + beta A. Complex double precision. */
export const zhpr = /* @__PURE__ */ lapackRoutine("zhpr") as Spr<Float64Array>;

interface Syr2<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, a: Data, lda: number): LapackResult;
}
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real single precision. */
export const ssyr2 = /* @__PURE__ */ lapackRoutine("ssyr2") as Syr2<Float32Array, number>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real double precision. */
export const dsyr2 = /* @__PURE__ */ lapackRoutine("dsyr2") as Syr2<Float64Array, number>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex single precision. */
export const cher2 = /* @__PURE__ */ lapackRoutine("cher2") as Syr2<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex double precision. */
export const zher2 = /* @__PURE__ */ lapackRoutine("zher2") as Syr2<Float64Array, Complex>;

interface Spr2<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param alpha The factor of the product. If it is zero, no vector is read.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   * @param y The vector y.
   * @param incy The stride of `y`. If it is negative, the last element comes first.
   * @param ap One triangle of A.
   */
  (uplo: UploLetter, n: number, alpha: Scalar, x: Data, incx: number, y: Data, incy: number, ap: Data): LapackResult;
}
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real single precision. */
export const sspr2 = /* @__PURE__ */ lapackRoutine("sspr2") as Spr2<Float32Array, number>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Real double precision. */
export const dspr2 = /* @__PURE__ */ lapackRoutine("dspr2") as Spr2<Float64Array, number>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex single precision. */
export const chpr2 = /* @__PURE__ */ lapackRoutine("chpr2") as Spr2<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian A, in packed storage, by alpha x y^H + conj(alpha) y x^H + beta A. Complex double precision. */
export const zhpr2 = /* @__PURE__ */ lapackRoutine("zhpr2") as Spr2<Float64Array, Complex>;

interface Gemm<Data, Scalar> {
  /**
   * Replaces C by alpha op(A) op(B) + beta C.
   * @param transa Whether op(A) is A, its transpose or its adjoint.
   * @param transb Whether op(B) is B, its transpose or its adjoint.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param ldb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (transa: TransLetter, transb: TransLetter, m: number, n: number, k: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number, beta: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces C by alpha op(A) op(B) + beta C. Real single precision. */
export const sgemm = /* @__PURE__ */ lapackRoutine("sgemm") as Gemm<Float32Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Real double precision. */
export const dgemm = /* @__PURE__ */ lapackRoutine("dgemm") as Gemm<Float64Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex single precision. */
export const cgemm = /* @__PURE__ */ lapackRoutine("cgemm") as Gemm<Float32Array, Complex>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex double precision. */
export const zgemm = /* @__PURE__ */ lapackRoutine("zgemm") as Gemm<Float64Array, Complex>;

interface Trmm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A) B or alpha B op(A), with A triangular.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param alpha The factor. If it is zero, A and B are not read.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and the result on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (side: SideLetter, uplo: UploLetter, trans: TransLetter, diag: DiagLetter, m: number, n: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real single precision. */
export const strmm = /* @__PURE__ */ lapackRoutine("strmm") as Trmm<Float32Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real double precision. */
export const dtrmm = /* @__PURE__ */ lapackRoutine("dtrmm") as Trmm<Float64Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex single precision. */
export const ctrmm = /* @__PURE__ */ lapackRoutine("ctrmm") as Trmm<Float32Array, Complex>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex double precision. */
export const ztrmm = /* @__PURE__ */ lapackRoutine("ztrmm") as Trmm<Float64Array, Complex>;

interface Trsm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A, its transpose or its adjoint.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of B.
   * @param n The number of columns of B.
   * @param alpha The factor. If it is zero, A and B are not read.
   * @param a The triangular matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b B on entry, and the result on exit.
   * @param ldb The stride between rows or columns of `b`.
   */
  (side: SideLetter, uplo: UploLetter, trans: TransLetter, diag: DiagLetter, m: number, n: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real single precision. */
export const strsm = /* @__PURE__ */ lapackRoutine("strsm") as Trsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real double precision. */
export const dtrsm = /* @__PURE__ */ lapackRoutine("dtrsm") as Trsm<Float64Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex single precision. */
export const ctrsm = /* @__PURE__ */ lapackRoutine("ctrsm") as Trsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex double precision. */
export const ztrsm = /* @__PURE__ */ lapackRoutine("ztrsm") as Trsm<Float64Array, Complex>;

interface Tfsm<Data, Scalar> {
  /**
   * Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage.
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
   * @param ldb The stride between rows or columns of `b`.
   */
  (transr: RFPStoreLetter, side: SideLetter, uplo: UploLetter, trans: TransLetter, diag: DiagLetter, m: number, n: number, alpha: Scalar, ar: Data, b: Data, ldb: number): LapackResult;
}
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real single precision. */
export const stfsm = /* @__PURE__ */ lapackRoutine("stfsm") as Tfsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real double precision. */
export const dtfsm = /* @__PURE__ */ lapackRoutine("dtfsm") as Tfsm<Float64Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex single precision. */
export const ctfsm = /* @__PURE__ */ lapackRoutine("ctfsm") as Tfsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex double precision. */
export const ztfsm = /* @__PURE__ */ lapackRoutine("ztfsm") as Tfsm<Float64Array, Complex>;

interface Syrk<Data> {
  /**
   * Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (uplo: UploLetter, trans: TransLetter, n: number, k: number, alpha: number, a: Data, lda: number, beta: number, c: Data, ldc: number): LapackResult;
}
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real single precision. */
export const ssyrk = /* @__PURE__ */ lapackRoutine("ssyrk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const dsyrk = /* @__PURE__ */ lapackRoutine("dsyrk") as Syrk<Float64Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const cherk = /* @__PURE__ */ lapackRoutine("cherk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const zherk = /* @__PURE__ */ lapackRoutine("zherk") as Syrk<Float64Array>;

interface Sfrk<Data> {
  /**
   * Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param cr One triangle of C.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, trans: TransLetter, n: number, k: number, alpha: number, a: Data, lda: number, beta: number, cr: Data): LapackResult;
}
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real single precision. */
export const ssfrk = /* @__PURE__ */ lapackRoutine("ssfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const dsfrk = /* @__PURE__ */ lapackRoutine("dsfrk") as Sfrk<Float64Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const chfrk = /* @__PURE__ */ lapackRoutine("chfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const zhfrk = /* @__PURE__ */ lapackRoutine("zhfrk") as Sfrk<Float64Array>;

interface ComplexSyrk<Data, Scalar> {
  /**
   * Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (uplo: UploLetter, trans: TransLetter, n: number, k: number, alpha: Scalar, a: Data, lda: number, beta: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C. Complex single precision. */
export const csyrk = /* @__PURE__ */ lapackRoutine("csyrk") as ComplexSyrk<Float32Array, Complex>;
/** Replaces the complex symmetric C by alpha op(A) op(A)^T + beta C. Complex double precision. */
export const zsyrk = /* @__PURE__ */ lapackRoutine("zsyrk") as ComplexSyrk<Float64Array, Complex>;

interface Syr2k<Data, Scalar> {
  /**
   * Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param ldb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (uplo: UploLetter, trans: TransLetter, n: number, k: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number, beta: number, c: Data, ldc: number): LapackResult;
}
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Real single precision. */
export const ssyr2k = /* @__PURE__ */ lapackRoutine("ssyr2k") as Syr2k<Float32Array, number>;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Real double precision. */
export const dsyr2k = /* @__PURE__ */ lapackRoutine("dsyr2k") as Syr2k<Float64Array, number>;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Complex single precision. */
export const cher2k = /* @__PURE__ */ lapackRoutine("cher2k") as Syr2k<Float32Array, Complex>;
/** Replaces the symmetric or Hermitian C by X + X^H + beta C, where X = alpha op(A) op(B)^H. Complex double precision. */
export const zher2k = /* @__PURE__ */ lapackRoutine("zher2k") as Syr2k<Float64Array, Complex>;

interface ComplexSyr2k<Data, Scalar> {
  /**
   * Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T.
   * @param uplo Which triangle is stored.
   * @param trans Whether op(A) is A or its (conjugate) transpose.
   * @param n The order of the matrix.
   * @param k The number of columns of op(A).
   * @param alpha The factor of the product. If it is zero, A is not read.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param ldb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c One triangle of C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (uplo: UploLetter, trans: TransLetter, n: number, k: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number, beta: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T. Complex single precision. */
export const csyr2k = /* @__PURE__ */ lapackRoutine("csyr2k") as ComplexSyr2k<Float32Array, Complex>;
/** Replaces the complex symmetric C by X + X^T + beta C, where X = alpha op(A) op(B)^T. Complex double precision. */
export const zsyr2k = /* @__PURE__ */ lapackRoutine("zsyr2k") as ComplexSyr2k<Float64Array, Complex>;

interface Symm<Data, Scalar> {
  /**
   * Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param ldb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, uplo: UploLetter, m: number, n: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number, beta: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Real single precision. */
export const ssymm = /* @__PURE__ */ lapackRoutine("ssymm") as Symm<Float32Array, number>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Real double precision. */
export const dsymm = /* @__PURE__ */ lapackRoutine("dsymm") as Symm<Float64Array, number>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Complex single precision. */
export const chemm = /* @__PURE__ */ lapackRoutine("chemm") as Symm<Float32Array, Complex>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A symmetric or Hermitian. Complex double precision. */
export const zhemm = /* @__PURE__ */ lapackRoutine("zhemm") as Symm<Float64Array, Complex>;

interface ComplexSymm<Data, Scalar> {
  /**
   * Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric.
   * @param side The side on which A stands.
   * @param uplo Which triangle is stored.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param alpha The factor of the product. If it is zero, A and B are not read.
   * @param a One triangle of A.
   * @param lda The stride between rows or columns of `a`.
   * @param b The matrix B.
   * @param ldb The stride between rows or columns of `b`.
   * @param beta The factor of C. If it is zero, C is not read.
   * @param c The matrix C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, uplo: UploLetter, m: number, n: number, alpha: Scalar, a: Data, lda: number, b: Data, ldb: number, beta: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric. Complex single precision. */
export const csymm = /* @__PURE__ */ lapackRoutine("csymm") as ComplexSymm<Float32Array, Complex>;
/** Replaces C by alpha A B + beta C or alpha B A + beta C, with A complex symmetric. Complex double precision. */
export const zsymm = /* @__PURE__ */ lapackRoutine("zsymm") as ComplexSymm<Float64Array, Complex>;

interface Lacpy<Data> {
  /**
   * Copies A, or a part of it, to B.
   * @param uplo U for the upper triangle or trapezoid, L for the lower, and any other letter for all.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   * @param b Receives that part.
   * @param ldb The stride between rows or columns of `b`.
   */
  (uplo: MatrixLetter, m: number, n: number, a: Data, lda: number, b: Data, ldb: number): LapackResult;
}
/** Copies A, or a part of it, to B. Real single precision. */
export const slacpy = /* @__PURE__ */ lapackRoutine("slacpy") as Lacpy<Float32Array>;
/** Copies A, or a part of it, to B. Real double precision. */
export const dlacpy = /* @__PURE__ */ lapackRoutine("dlacpy") as Lacpy<Float64Array>;
/** Copies A, or a part of it, to B. Complex single precision. */
export const clacpy = /* @__PURE__ */ lapackRoutine("clacpy") as Lacpy<Float32Array>;
/** Copies A, or a part of it, to B. Complex double precision. */
export const zlacpy = /* @__PURE__ */ lapackRoutine("zlacpy") as Lacpy<Float64Array>;

interface Laset<Data, Scalar> {
  /**
   * Fills A, or a part of it, with one value on its diagonal and another elsewhere.
   * @param uplo U for the upper triangle or trapezoid, L for the lower, and any other letter for all.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param alpha The value off the diagonal.
   * @param beta The value on the diagonal.
   * @param a The matrix A.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: MatrixLetter, m: number, n: number, alpha: Scalar, beta: Scalar, a: Data, lda: number): LapackResult;
}
/** Fills A, or a part of it, with one value on its diagonal and another elsewhere. Real single precision. */
export const slaset = /* @__PURE__ */ lapackRoutine("slaset") as Laset<Float32Array, number>;
/** Fills A, or a part of it, with one value on its diagonal and another elsewhere. Real double precision. */
export const dlaset = /* @__PURE__ */ lapackRoutine("dlaset") as Laset<Float64Array, number>;
/** Fills A, or a part of it, with one value on its diagonal and another elsewhere. Complex single precision. */
export const claset = /* @__PURE__ */ lapackRoutine("claset") as Laset<Float32Array, Complex>;
/** Fills A, or a part of it, with one value on its diagonal and another elsewhere. Complex double precision. */
export const zlaset = /* @__PURE__ */ lapackRoutine("zlaset") as Laset<Float64Array, Complex>;

interface Lascl<Data> {
  /**
   * Multiplies A by cto / cfrom, even if that quotient would overflow or underflow.
   * @param type G for all of A; L, U or H for its lower, upper or Hessenberg part; B or Q for the lower or upper half of a symmetric band; and Z for a band as gbtrf takes it.
   * @param kl The number of subdiagonals of a band.
   * @param ku The number of superdiagonals of a band.
   * @param cfrom The divisor.
   * @param cto The multiplier.
   * @param m The number of rows of A.
   * @param n The number of columns of A.
   * @param a The array that holds A.
   * @param lda The stride between rows or columns of `a`.
   */
  (type: ScaledPartLetter, kl: number, ku: number, cfrom: number, cto: number, m: number, n: number, a: Data, lda: number): LapackResult;
}
/** Multiplies A by cto / cfrom, even if that quotient would overflow or underflow. Real single precision. */
export const slascl = /* @__PURE__ */ lapackRoutine("slascl") as Lascl<Float32Array>;
/** Multiplies A by cto / cfrom, even if that quotient would overflow or underflow. Real double precision. */
export const dlascl = /* @__PURE__ */ lapackRoutine("dlascl") as Lascl<Float64Array>;
/** Multiplies A by cto / cfrom, even if that quotient would overflow or underflow. Complex single precision. */
export const clascl = /* @__PURE__ */ lapackRoutine("clascl") as Lascl<Float32Array>;
/** Multiplies A by cto / cfrom, even if that quotient would overflow or underflow. Complex double precision. */
export const zlascl = /* @__PURE__ */ lapackRoutine("zlascl") as Lascl<Float64Array>;

interface Laswp<Data> {
  /**
   * Interchanges each of the rows k1 to k2 of A in turn with another.
   * @param n The number of columns of A.
   * @param a The matrix A, with every row that is named.
   * @param lda The stride between rows or columns of `a`.
   * @param k1 The first row, from 1.
   * @param k2 The last row.
   * @param ipiv The other rows, from element k1 on.
   * @param incx The stride of `ipiv`. If it is negative, the last row goes first.
   */
  (n: number, a: Data, lda: number, k1: number, k2: number, ipiv: Int32Array, incx: number): LapackResult;
}
/** Interchanges each of the rows k1 to k2 of A in turn with another. Real single precision. */
export const slaswp = /* @__PURE__ */ lapackRoutine("slaswp") as Laswp<Float32Array>;
/** Interchanges each of the rows k1 to k2 of A in turn with another. Real double precision. */
export const dlaswp = /* @__PURE__ */ lapackRoutine("dlaswp") as Laswp<Float64Array>;
/** Interchanges each of the rows k1 to k2 of A in turn with another. Complex single precision. */
export const claswp = /* @__PURE__ */ lapackRoutine("claswp") as Laswp<Float32Array>;
/** Interchanges each of the rows k1 to k2 of A in turn with another. Complex double precision. */
export const zlaswp = /* @__PURE__ */ lapackRoutine("zlaswp") as Laswp<Float64Array>;

interface ComplexLacgv<Data> {
  /**
   * Conjugates x.
   * @param n The number of elements.
   * @param x The vector x.
   * @param incx The stride of `x`. If it is negative, the last element comes first.
   */
  (n: number, x: Data, incx: number): LapackResult;
}
/** Conjugates x. Complex single precision. */
export const clacgv = /* @__PURE__ */ lapackRoutine("clacgv") as ComplexLacgv<Float32Array>;
/** Conjugates x. Complex double precision. */
export const zlacgv = /* @__PURE__ */ lapackRoutine("zlacgv") as ComplexLacgv<Float64Array>;

interface Lamch {
  /**
   * Gives a constant of the arithmetic.
   * @param cmach E for the unit roundoff, P for twice that, S or U for the least normal number, O for the greatest, B for the radix, N for the digits, M or L for the least or greatest exponent, and R for 1, since results are rounded.
   */
  (cmach: MachineConstantLetter): LapackResult & { /** The constant. */ value: number };
}
/** Gives a constant of the arithmetic. Real single precision. */
export const slamch = /* @__PURE__ */ lapackRoutine("slamch") as Lamch;
/** Gives a constant of the arithmetic. Real double precision. */
export const dlamch = /* @__PURE__ */ lapackRoutine("dlamch") as Lamch;

interface Larfg<Data, Scalar> {
  /**
   * Makes the reflector H = I - tau v v^H whose adjoint turns (alpha, x) into a real (beta, 0).
   * @param n The order of H.
   * @param alpha The first element.
   * @param x The others on entry, and all of v but its leading 1 on exit.
   * @param incx The stride of `x`.
   */
  (n: number, alpha: Scalar, x: Data, incx: number): LapackResult & { /** beta. */ alpha: Scalar; /** The reflector's factor. */ tau: Scalar };
}
/** Makes the reflector H = I - tau v v^H whose adjoint turns (alpha, x) into a real (beta, 0). Real single precision. */
export const slarfg = /* @__PURE__ */ lapackRoutine("slarfg") as Larfg<Float32Array, number>;
/** Makes the reflector H = I - tau v v^H whose adjoint turns (alpha, x) into a real (beta, 0). Real double precision. */
export const dlarfg = /* @__PURE__ */ lapackRoutine("dlarfg") as Larfg<Float64Array, number>;
/** Makes the reflector H = I - tau v v^H whose adjoint turns (alpha, x) into a real (beta, 0). Complex single precision. */
export const clarfg = /* @__PURE__ */ lapackRoutine("clarfg") as Larfg<Float32Array, Complex>;
/** Makes the reflector H = I - tau v v^H whose adjoint turns (alpha, x) into a real (beta, 0). Complex double precision. */
export const zlarfg = /* @__PURE__ */ lapackRoutine("zlarfg") as Larfg<Float64Array, Complex>;

interface Larf<Data, Scalar> {
  /**
   * Replaces C by H C or C H, where H = I - tau v v^H.
   * @param side The side on which H stands.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param v The vector v.
   * @param incv The stride of `v`. If it is negative, the last element comes first.
   * @param tau The factor. If it is zero, nothing is read.
   * @param c The matrix C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, m: number, n: number, v: Data, incv: number, tau: Scalar, c: Data, ldc: number): LapackResult;
}
/** Replaces C by H C or C H, where H = I - tau v v^H. Real single precision. */
export const slarf = /* @__PURE__ */ lapackRoutine("slarf") as Larf<Float32Array, number>;
/** Replaces C by H C or C H, where H = I - tau v v^H. Real double precision. */
export const dlarf = /* @__PURE__ */ lapackRoutine("dlarf") as Larf<Float64Array, number>;
/** Replaces C by H C or C H, where H = I - tau v v^H. Complex single precision. */
export const clarf = /* @__PURE__ */ lapackRoutine("clarf") as Larf<Float32Array, Complex>;
/** Replaces C by H C or C H, where H = I - tau v v^H. Complex double precision. */
export const zlarf = /* @__PURE__ */ lapackRoutine("zlarf") as Larf<Float64Array, Complex>;

interface Larft<Data> {
  /**
   * Forms the triangular T for which a product H of reflectors is I - V T V^H.
   * @param direct F if H is H(1) ... H(k), and B if it is H(k) ... H(1).
   * @param storev C if the reflectors' vectors are the columns of V, and R if they are its conjugated rows.
   * @param n The order of H.
   * @param k The number of reflectors.
   * @param v The vectors. Their leading ones and zeros, which trail if `direct` is B, are not read.
   * @param ldv The stride between rows or columns of `v`.
   * @param tau The reflectors' factors.
   * @param t Receives T, which is upper triangular if `direct` is F, and otherwise lower.
   * @param ldt The stride between rows or columns of `t`.
   */
  (direct: DirectionLetter, storev: ReflectorStorageLetter, n: number, k: number, v: Data, ldv: number, tau: Data, t: Data, ldt: number): LapackResult;
}
/** Forms the triangular T for which a product H of reflectors is I - V T V^H. Real single precision. */
export const slarft = /* @__PURE__ */ lapackRoutine("slarft") as Larft<Float32Array>;
/** Forms the triangular T for which a product H of reflectors is I - V T V^H. Real double precision. */
export const dlarft = /* @__PURE__ */ lapackRoutine("dlarft") as Larft<Float64Array>;
/** Forms the triangular T for which a product H of reflectors is I - V T V^H. Complex single precision. */
export const clarft = /* @__PURE__ */ lapackRoutine("clarft") as Larft<Float32Array>;
/** Forms the triangular T for which a product H of reflectors is I - V T V^H. Complex double precision. */
export const zlarft = /* @__PURE__ */ lapackRoutine("zlarft") as Larft<Float64Array>;

interface Larfb<Data> {
  /**
   * Replaces C by op(H) C or C op(H), where H = I - V T V^H.
   * @param side The side on which H stands.
   * @param trans Whether op(H) is H or its (conjugate) transpose.
   * @param direct F if H is H(1) ... H(k), and B if it is H(k) ... H(1).
   * @param storev C if the reflectors' vectors are the columns of V, and R if they are its conjugated rows.
   * @param m The number of rows of C.
   * @param n The number of columns of C.
   * @param k The number of reflectors.
   * @param v The vectors. Their leading ones and zeros, which trail if `direct` is B, are not read.
   * @param ldv The stride between rows or columns of `v`.
   * @param t T, as larft gives it.
   * @param ldt The stride between rows or columns of `t`.
   * @param c The matrix C.
   * @param ldc The stride between rows or columns of `c`.
   */
  (side: SideLetter, trans: TransLetter, direct: DirectionLetter, storev: ReflectorStorageLetter, m: number, n: number, k: number, v: Data, ldv: number, t: Data, ldt: number, c: Data, ldc: number): LapackResult;
}
/** Replaces C by op(H) C or C op(H), where H = I - V T V^H. Real single precision. */
export const slarfb = /* @__PURE__ */ lapackRoutine("slarfb") as Larfb<Float32Array>;
/** Replaces C by op(H) C or C op(H), where H = I - V T V^H. Real double precision. */
export const dlarfb = /* @__PURE__ */ lapackRoutine("dlarfb") as Larfb<Float64Array>;
/** Replaces C by op(H) C or C op(H), where H = I - V T V^H. Complex single precision. */
export const clarfb = /* @__PURE__ */ lapackRoutine("clarfb") as Larfb<Float32Array>;
/** Replaces C by op(H) C or C op(H), where H = I - V T V^H. Complex double precision. */
export const zlarfb = /* @__PURE__ */ lapackRoutine("zlarfb") as Larfb<Float64Array>;

interface Lartg<Scalar> {
  /**
   * Finds the rotation that turns (f, g) into (r, 0).
   * @param f The first number.
   * @param g The second number.
   */
  (f: Scalar, g: Scalar): LapackResult & { /** The cosine, which is not negative. */ c: number; /** The sine. */ s: Scalar; /** It has f's sign or phase. */ r: Scalar };
}
/** Finds the rotation that turns (f, g) into (r, 0). Real single precision. */
export const slartg = /* @__PURE__ */ lapackRoutine("slartg") as Lartg<number>;
/** Finds the rotation that turns (f, g) into (r, 0). Real double precision. */
export const dlartg = /* @__PURE__ */ lapackRoutine("dlartg") as Lartg<number>;
/** Finds the rotation that turns (f, g) into (r, 0). Complex single precision. */
export const clartg = /* @__PURE__ */ lapackRoutine("clartg") as Lartg<Complex>;
/** Finds the rotation that turns (f, g) into (r, 0). Complex double precision. */
export const zlartg = /* @__PURE__ */ lapackRoutine("zlartg") as Lartg<Complex>;

interface GeNorm<Data> {
  /**
   * Computes a norm of a general matrix.
   * @param norm Which norm to compute.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, m: number, n: number, a: Data, lda: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a general matrix. Real single precision. */
export const slange = /* @__PURE__ */ lapackRoutine("slange") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Real double precision. */
export const dlange = /* @__PURE__ */ lapackRoutine("dlange") as GeNorm<Float64Array>;
/** Computes a norm of a general matrix. Complex single precision. */
export const clange = /* @__PURE__ */ lapackRoutine("clange") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Complex double precision. */
export const zlange = /* @__PURE__ */ lapackRoutine("zlange") as GeNorm<Float64Array>;

interface GbNorm<Data> {
  /**
   * Computes a norm of a general matrix in band storage.
   * @param norm Which norm to compute.
   * @param n The number of columns.
   * @param kl The number of subdiagonals.
   * @param ku The number of superdiagonals.
   * @param ab The matrix.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (norm: NormLetter, n: number, kl: number, ku: number, ab: Data, ldab: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a general matrix in band storage. Real single precision. */
export const slangb = /* @__PURE__ */ lapackRoutine("slangb") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Real double precision. */
export const dlangb = /* @__PURE__ */ lapackRoutine("dlangb") as GbNorm<Float64Array>;
/** Computes a norm of a general matrix in band storage. Complex single precision. */
export const clangb = /* @__PURE__ */ lapackRoutine("clangb") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Complex double precision. */
export const zlangb = /* @__PURE__ */ lapackRoutine("zlangb") as GbNorm<Float64Array>;

interface SyNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in full storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a One triangle of the matrix.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, a: Data, lda: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real single precision. */
export const slansy = /* @__PURE__ */ lapackRoutine("slansy") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real double precision. */
export const dlansy = /* @__PURE__ */ lapackRoutine("dlansy") as SyNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex single precision. */
export const clanhe = /* @__PURE__ */ lapackRoutine("clanhe") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex double precision. */
export const zlanhe = /* @__PURE__ */ lapackRoutine("zlanhe") as SyNorm<Float64Array>;

interface ComplexSyNorm<Data> {
  /**
   * Computes a norm of a complex symmetric matrix in full storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a One triangle of the matrix.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, a: Data, lda: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a complex symmetric matrix in full storage. Complex single precision. */
export const clansy = /* @__PURE__ */ lapackRoutine("clansy") as ComplexSyNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in full storage. Complex double precision. */
export const zlansy = /* @__PURE__ */ lapackRoutine("zlansy") as ComplexSyNorm<Float64Array>;

interface SpNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in packed storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of the matrix.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, ap: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real single precision. */
export const slansp = /* @__PURE__ */ lapackRoutine("slansp") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real double precision. */
export const dlansp = /* @__PURE__ */ lapackRoutine("dlansp") as SpNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex single precision. */
export const clanhp = /* @__PURE__ */ lapackRoutine("clanhp") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex double precision. */
export const zlanhp = /* @__PURE__ */ lapackRoutine("zlanhp") as SpNorm<Float64Array>;

interface ComplexSpNorm<Data> {
  /**
   * Computes a norm of a complex symmetric matrix in packed storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap One triangle of the matrix.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, ap: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a complex symmetric matrix in packed storage. Complex single precision. */
export const clansp = /* @__PURE__ */ lapackRoutine("clansp") as ComplexSpNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in packed storage. Complex double precision. */
export const zlansp = /* @__PURE__ */ lapackRoutine("zlansp") as ComplexSpNorm<Float64Array>;

interface SbNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in band storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab One triangle of the matrix.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, k: number, ab: Data, ldab: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real single precision. */
export const slansb = /* @__PURE__ */ lapackRoutine("slansb") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real double precision. */
export const dlansb = /* @__PURE__ */ lapackRoutine("dlansb") as SbNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex single precision. */
export const clanhb = /* @__PURE__ */ lapackRoutine("clanhb") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex double precision. */
export const zlanhb = /* @__PURE__ */ lapackRoutine("zlanhb") as SbNorm<Float64Array>;

interface SfNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage.
   * @param norm Which norm to compute.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar One triangle of the matrix.
   */
  (norm: NormLetter, transr: RFPStoreLetter, uplo: UploLetter, n: number, ar: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real single precision. */
export const slansf = /* @__PURE__ */ lapackRoutine("slansf") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real double precision. */
export const dlansf = /* @__PURE__ */ lapackRoutine("dlansf") as SfNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex single precision. */
export const clanhf = /* @__PURE__ */ lapackRoutine("clanhf") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex double precision. */
export const zlanhf = /* @__PURE__ */ lapackRoutine("zlanhf") as SfNorm<Float64Array>;

interface ComplexSbNorm<Data> {
  /**
   * Computes a norm of a complex symmetric matrix in band storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab One triangle of the matrix.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (norm: NormLetter, uplo: UploLetter, n: number, k: number, ab: Data, ldab: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a complex symmetric matrix in band storage. Complex single precision. */
export const clansb = /* @__PURE__ */ lapackRoutine("clansb") as ComplexSbNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in band storage. Complex double precision. */
export const zlansb = /* @__PURE__ */ lapackRoutine("zlansb") as ComplexSbNorm<Float64Array>;

interface TrNorm<Data> {
  /**
   * Computes a norm of a triangular or trapezoidal matrix.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param m The number of rows of the matrix.
   * @param n The number of columns of the matrix.
   * @param a The matrix.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, m: number, n: number, a: Data, lda: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a triangular or trapezoidal matrix. Real single precision. */
export const slantr = /* @__PURE__ */ lapackRoutine("slantr") as TrNorm<Float32Array>;
/** Computes a norm of a triangular or trapezoidal matrix. Real double precision. */
export const dlantr = /* @__PURE__ */ lapackRoutine("dlantr") as TrNorm<Float64Array>;
/** Computes a norm of a triangular or trapezoidal matrix. Complex single precision. */
export const clantr = /* @__PURE__ */ lapackRoutine("clantr") as TrNorm<Float32Array>;
/** Computes a norm of a triangular or trapezoidal matrix. Complex double precision. */
export const zlantr = /* @__PURE__ */ lapackRoutine("zlantr") as TrNorm<Float64Array>;

interface TpNorm<Data> {
  /**
   * Computes a norm of a triangular matrix in packed storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param ap One triangle of the matrix.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, n: number, ap: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a triangular matrix in packed storage. Real single precision. */
export const slantp = /* @__PURE__ */ lapackRoutine("slantp") as TpNorm<Float32Array>;
/** Computes a norm of a triangular matrix in packed storage. Real double precision. */
export const dlantp = /* @__PURE__ */ lapackRoutine("dlantp") as TpNorm<Float64Array>;
/** Computes a norm of a triangular matrix in packed storage. Complex single precision. */
export const clantp = /* @__PURE__ */ lapackRoutine("clantp") as TpNorm<Float32Array>;
/** Computes a norm of a triangular matrix in packed storage. Complex double precision. */
export const zlantp = /* @__PURE__ */ lapackRoutine("zlantp") as TpNorm<Float64Array>;

interface TbNorm<Data> {
  /**
   * Computes a norm of a triangular matrix in band storage.
   * @param norm Which norm to compute.
   * @param uplo Which triangle is stored.
   * @param diag Whether the diagonal is taken to be all ones, and not read.
   * @param n The order of the matrix.
   * @param k The number of diagonals on one side of the main one.
   * @param ab One triangle of the matrix.
   * @param ldab The stride between rows or columns of `ab`.
   */
  (norm: NormLetter, uplo: UploLetter, diag: DiagLetter, n: number, k: number, ab: Data, ldab: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a triangular matrix in band storage. Real single precision. */
export const slantb = /* @__PURE__ */ lapackRoutine("slantb") as TbNorm<Float32Array>;
/** Computes a norm of a triangular matrix in band storage. Real double precision. */
export const dlantb = /* @__PURE__ */ lapackRoutine("dlantb") as TbNorm<Float64Array>;
/** Computes a norm of a triangular matrix in band storage. Complex single precision. */
export const clantb = /* @__PURE__ */ lapackRoutine("clantb") as TbNorm<Float32Array>;
/** Computes a norm of a triangular matrix in band storage. Complex double precision. */
export const zlantb = /* @__PURE__ */ lapackRoutine("zlantb") as TbNorm<Float64Array>;

interface HsNorm<Data> {
  /**
   * Computes a norm of an upper Hessenberg matrix.
   * @param norm Which norm to compute.
   * @param n The order of the matrix.
   * @param a The matrix.
   * @param lda The stride between rows or columns of `a`.
   */
  (norm: NormLetter, n: number, a: Data, lda: number): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of an upper Hessenberg matrix. Real single precision. */
export const slanhs = /* @__PURE__ */ lapackRoutine("slanhs") as HsNorm<Float32Array>;
/** Computes a norm of an upper Hessenberg matrix. Real double precision. */
export const dlanhs = /* @__PURE__ */ lapackRoutine("dlanhs") as HsNorm<Float64Array>;
/** Computes a norm of an upper Hessenberg matrix. Complex single precision. */
export const clanhs = /* @__PURE__ */ lapackRoutine("clanhs") as HsNorm<Float32Array>;
/** Computes a norm of an upper Hessenberg matrix. Complex double precision. */
export const zlanhs = /* @__PURE__ */ lapackRoutine("zlanhs") as HsNorm<Float64Array>;

interface GtNorm<Data> {
  /**
   * Computes a norm of a tridiagonal matrix.
   * @param norm Which norm to compute.
   * @param n The order of the matrix.
   * @param dl The subdiagonal.
   * @param d The diagonal.
   * @param du The superdiagonal.
   */
  (norm: NormLetter, n: number, dl: Data, d: Data, du: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a tridiagonal matrix. Real single precision. */
export const slangt = /* @__PURE__ */ lapackRoutine("slangt") as GtNorm<Float32Array>;
/** Computes a norm of a tridiagonal matrix. Real double precision. */
export const dlangt = /* @__PURE__ */ lapackRoutine("dlangt") as GtNorm<Float64Array>;
/** Computes a norm of a tridiagonal matrix. Complex single precision. */
export const clangt = /* @__PURE__ */ lapackRoutine("clangt") as GtNorm<Float32Array>;
/** Computes a norm of a tridiagonal matrix. Complex double precision. */
export const zlangt = /* @__PURE__ */ lapackRoutine("zlangt") as GtNorm<Float64Array>;

interface StNorm<Data> {
  /**
   * Computes a norm of a real symmetric or complex Hermitian tridiagonal matrix.
   * @param norm Which norm to compute.
   * @param n The order of the matrix.
   * @param d The diagonal.
   * @param e The subdiagonal.
   */
  (norm: NormLetter, n: number, d: Data, e: Data): LapackResult & { /** The norm. */ value: number };
}
/** Computes a norm of a real symmetric or complex Hermitian tridiagonal matrix. Real single precision. */
export const slanst = /* @__PURE__ */ lapackRoutine("slanst") as StNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian tridiagonal matrix. Real double precision. */
export const dlanst = /* @__PURE__ */ lapackRoutine("dlanst") as StNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian tridiagonal matrix. Complex single precision. */
export const clanht = /* @__PURE__ */ lapackRoutine("clanht") as StNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian tridiagonal matrix. Complex double precision. */
export const zlanht = /* @__PURE__ */ lapackRoutine("zlanht") as StNorm<Float64Array>;

interface Trttp<Data> {
  /**
   * Copies a triangle from full to packed storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The triangle in full storage.
   * @param lda The stride between rows or columns of `a`.
   * @param ap Receives it in packed storage.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, ap: Data): LapackResult;
}
/** Copies a triangle from full to packed storage. Real single precision. */
export const strttp = /* @__PURE__ */ lapackRoutine("strttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Real double precision. */
export const dtrttp = /* @__PURE__ */ lapackRoutine("dtrttp") as Trttp<Float64Array>;
/** Copies a triangle from full to packed storage. Complex single precision. */
export const ctrttp = /* @__PURE__ */ lapackRoutine("ctrttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Complex double precision. */
export const ztrttp = /* @__PURE__ */ lapackRoutine("ztrttp") as Trttp<Float64Array>;

interface Tpttr<Data> {
  /**
   * Copies a triangle from packed to full storage.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The triangle in packed storage.
   * @param a Receives it in full storage.
   * @param lda The stride between rows or columns of `a`.
   */
  (uplo: UploLetter, n: number, ap: Data, a: Data, lda: number): LapackResult;
}
/** Copies a triangle from packed to full storage. Real single precision. */
export const stpttr = /* @__PURE__ */ lapackRoutine("stpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Real double precision. */
export const dtpttr = /* @__PURE__ */ lapackRoutine("dtpttr") as Tpttr<Float64Array>;
/** Copies a triangle from packed to full storage. Complex single precision. */
export const ctpttr = /* @__PURE__ */ lapackRoutine("ctpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Complex double precision. */
export const ztpttr = /* @__PURE__ */ lapackRoutine("ztpttr") as Tpttr<Float64Array>;

interface Trttf<Data> {
  /**
   * Copies a triangle from full to RFP storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a The triangle in full storage.
   * @param lda The stride between rows or columns of `a`.
   * @param ar Receives it in RFP storage.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, a: Data, lda: number, ar: Data): LapackResult;
}
/** Copies a triangle from full to RFP storage. Real single precision. */
export const strttf = /* @__PURE__ */ lapackRoutine("strttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Real double precision. */
export const dtrttf = /* @__PURE__ */ lapackRoutine("dtrttf") as Trttf<Float64Array>;
/** Copies a triangle from full to RFP storage. Complex single precision. */
export const ctrttf = /* @__PURE__ */ lapackRoutine("ctrttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Complex double precision. */
export const ztrttf = /* @__PURE__ */ lapackRoutine("ztrttf") as Trttf<Float64Array>;

interface Tfttr<Data> {
  /**
   * Copies a triangle from RFP to full storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The triangle in RFP storage.
   * @param a Receives it in full storage.
   * @param lda The stride between rows or columns of `a`.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, ar: Data, a: Data, lda: number): LapackResult;
}
/** Copies a triangle from RFP to full storage. Real single precision. */
export const stfttr = /* @__PURE__ */ lapackRoutine("stfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Real double precision. */
export const dtfttr = /* @__PURE__ */ lapackRoutine("dtfttr") as Tfttr<Float64Array>;
/** Copies a triangle from RFP to full storage. Complex single precision. */
export const ctfttr = /* @__PURE__ */ lapackRoutine("ctfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Complex double precision. */
export const ztfttr = /* @__PURE__ */ lapackRoutine("ztfttr") as Tfttr<Float64Array>;

interface Tpttf<Data> {
  /**
   * Copies a triangle from packed to RFP storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ap The triangle in packed storage.
   * @param ar Receives it in RFP storage.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, ap: Data, ar: Data): LapackResult;
}
/** Copies a triangle from packed to RFP storage. Real single precision. */
export const stpttf = /* @__PURE__ */ lapackRoutine("stpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Real double precision. */
export const dtpttf = /* @__PURE__ */ lapackRoutine("dtpttf") as Tpttf<Float64Array>;
/** Copies a triangle from packed to RFP storage. Complex single precision. */
export const ctpttf = /* @__PURE__ */ lapackRoutine("ctpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Complex double precision. */
export const ztpttf = /* @__PURE__ */ lapackRoutine("ztpttf") as Tpttf<Float64Array>;

interface Tfttp<Data> {
  /**
   * Copies a triangle from RFP to packed storage.
   * @param transr Whether the RFP rectangle is stored as it is, or (conjugate) transposed.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param ar The triangle in RFP storage.
   * @param ap Receives it in packed storage.
   */
  (transr: RFPStoreLetter, uplo: UploLetter, n: number, ar: Data, ap: Data): LapackResult;
}
/** Copies a triangle from RFP to packed storage. Real single precision. */
export const stfttp = /* @__PURE__ */ lapackRoutine("stfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Real double precision. */
export const dtfttp = /* @__PURE__ */ lapackRoutine("dtfttp") as Tfttp<Float64Array>;
/** Copies a triangle from RFP to packed storage. Complex single precision. */
export const ctfttp = /* @__PURE__ */ lapackRoutine("ctfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Complex double precision. */
export const ztfttp = /* @__PURE__ */ lapackRoutine("ztfttp") as Tfttp<Float64Array>;
