/* Generated from tools/table by `npm run generate`. Do not edit. */
import type { LapackResult } from "../result.js";
import { type Complex, type Option, lapackRoutine } from "../routine.js";

export type EigenJobLetter = Option<"N" | "V">;
export type SvdJobLetter = Option<"A" | "S" | "O" | "N">;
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
export const sgetrf = lapackRoutine("sgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Real double precision. */
export const dgetrf = lapackRoutine("dgetrf") as Getrf<Float64Array>;
/** Factorizes a general A in full storage as P L U. Complex single precision. */
export const cgetrf = lapackRoutine("cgetrf") as Getrf<Float32Array>;
/** Factorizes a general A in full storage as P L U. Complex double precision. */
export const zgetrf = lapackRoutine("zgetrf") as Getrf<Float64Array>;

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
export const sgetrs = lapackRoutine("sgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Real double precision. */
export const dgetrs = lapackRoutine("dgetrs") as Getrs<Float64Array>;
/** Solves a system, given the factors of a general A in full storage. Complex single precision. */
export const cgetrs = lapackRoutine("cgetrs") as Getrs<Float32Array>;
/** Solves a system, given the factors of a general A in full storage. Complex double precision. */
export const zgetrs = lapackRoutine("zgetrs") as Getrs<Float64Array>;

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
export const sgesv = lapackRoutine("sgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Real double precision. */
export const dgesv = lapackRoutine("dgesv") as Gesv<Float64Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex single precision. */
export const cgesv = lapackRoutine("cgesv") as Gesv<Float32Array>;
/** Factorizes a general A in full storage, and solves A X = B. Complex double precision. */
export const zgesv = lapackRoutine("zgesv") as Gesv<Float64Array>;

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
export const sgeequ = lapackRoutine("sgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Real double precision. */
export const dgeequ = lapackRoutine("dgeequ") as Geequ<Float64Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex single precision. */
export const cgeequ = lapackRoutine("cgeequ") as Geequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in full storage. Complex double precision. */
export const zgeequ = lapackRoutine("zgeequ") as Geequ<Float64Array>;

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
export const sgecon = lapackRoutine("sgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Real double precision. */
export const dgecon = lapackRoutine("dgecon") as Gecon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex single precision. */
export const cgecon = lapackRoutine("cgecon") as Gecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. Complex double precision. */
export const zgecon = lapackRoutine("zgecon") as Gecon<Float64Array>;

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
export const sgerfs = lapackRoutine("sgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Real double precision. */
export const dgerfs = lapackRoutine("dgerfs") as Gerfs<Float64Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex single precision. */
export const cgerfs = lapackRoutine("cgerfs") as Gerfs<Float32Array>;
/** Refines the solution of a system with a general A in full storage, and bounds its errors. Complex double precision. */
export const zgerfs = lapackRoutine("zgerfs") as Gerfs<Float64Array>;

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
export const sgesvx = lapackRoutine("sgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dgesvx = lapackRoutine("dgesvx") as Gesvx<Float64Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const cgesvx = lapackRoutine("cgesvx") as Gesvx<Float32Array>;
/** Solves a system with a general A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zgesvx = lapackRoutine("zgesvx") as Gesvx<Float64Array>;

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
export const sgetri = lapackRoutine("sgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Real double precision. */
export const dgetri = lapackRoutine("dgetri") as Getri<Float64Array>;
/** Inverts a general A in full storage, given its factors. Complex single precision. */
export const cgetri = lapackRoutine("cgetri") as Getri<Float32Array>;
/** Inverts a general A in full storage, given its factors. Complex double precision. */
export const zgetri = lapackRoutine("zgetri") as Getri<Float64Array>;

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
export const dsgesv = lapackRoutine("dsgesv") as Sgesv<Float64Array>;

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
export const zcgesv = lapackRoutine("zcgesv") as ComplexCgesv<Float64Array>;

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
export const sgbtrf = lapackRoutine("sgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Real double precision. */
export const dgbtrf = lapackRoutine("dgbtrf") as Gbtrf<Float64Array>;
/** Factorizes a general A in band storage as P L U. Complex single precision. */
export const cgbtrf = lapackRoutine("cgbtrf") as Gbtrf<Float32Array>;
/** Factorizes a general A in band storage as P L U. Complex double precision. */
export const zgbtrf = lapackRoutine("zgbtrf") as Gbtrf<Float64Array>;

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
export const sgbtrs = lapackRoutine("sgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Real double precision. */
export const dgbtrs = lapackRoutine("dgbtrs") as Gbtrs<Float64Array>;
/** Solves a system, given the factors of a general A in band storage. Complex single precision. */
export const cgbtrs = lapackRoutine("cgbtrs") as Gbtrs<Float32Array>;
/** Solves a system, given the factors of a general A in band storage. Complex double precision. */
export const zgbtrs = lapackRoutine("zgbtrs") as Gbtrs<Float64Array>;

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
export const sgbsv = lapackRoutine("sgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Real double precision. */
export const dgbsv = lapackRoutine("dgbsv") as Gbsv<Float64Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex single precision. */
export const cgbsv = lapackRoutine("cgbsv") as Gbsv<Float32Array>;
/** Factorizes a general A in band storage, and solves A X = B. Complex double precision. */
export const zgbsv = lapackRoutine("zgbsv") as Gbsv<Float64Array>;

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
export const sgbequ = lapackRoutine("sgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Real double precision. */
export const dgbequ = lapackRoutine("dgbequ") as Gbequ<Float64Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex single precision. */
export const cgbequ = lapackRoutine("cgbequ") as Gbequ<Float32Array>;
/** Finds row and column scalings that equilibrate a general A in band storage. Complex double precision. */
export const zgbequ = lapackRoutine("zgbequ") as Gbequ<Float64Array>;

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
export const sgbcon = lapackRoutine("sgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Real double precision. */
export const dgbcon = lapackRoutine("dgbcon") as Gbcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex single precision. */
export const cgbcon = lapackRoutine("cgbcon") as Gbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a general A in band storage. Complex double precision. */
export const zgbcon = lapackRoutine("zgbcon") as Gbcon<Float64Array>;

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
export const sgbrfs = lapackRoutine("sgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Real double precision. */
export const dgbrfs = lapackRoutine("dgbrfs") as Gbrfs<Float64Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex single precision. */
export const cgbrfs = lapackRoutine("cgbrfs") as Gbrfs<Float32Array>;
/** Refines the solution of a system with a general A in band storage, and bounds its errors. Complex double precision. */
export const zgbrfs = lapackRoutine("zgbrfs") as Gbrfs<Float64Array>;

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
export const sgbsvx = lapackRoutine("sgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const dgbsvx = lapackRoutine("dgbsvx") as Gbsvx<Float64Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const cgbsvx = lapackRoutine("cgbsvx") as Gbsvx<Float32Array>;
/** Solves a system with a general A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const zgbsvx = lapackRoutine("zgbsvx") as Gbsvx<Float64Array>;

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
export const spotrf = lapackRoutine("spotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Real double precision. */
export const dpotrf = lapackRoutine("dpotrf") as Potrf<Float64Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex single precision. */
export const cpotrf = lapackRoutine("cpotrf") as Potrf<Float32Array>;
/** Factorizes a positive definite A in full storage as U^H U or L L^H. Complex double precision. */
export const zpotrf = lapackRoutine("zpotrf") as Potrf<Float64Array>;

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
export const spotrs = lapackRoutine("spotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Real double precision. */
export const dpotrs = lapackRoutine("dpotrs") as Potrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex single precision. */
export const cpotrs = lapackRoutine("cpotrs") as Potrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in full storage. Complex double precision. */
export const zpotrs = lapackRoutine("zpotrs") as Potrs<Float64Array>;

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
export const sposv = lapackRoutine("sposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Real double precision. */
export const dposv = lapackRoutine("dposv") as Posv<Float64Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex single precision. */
export const cposv = lapackRoutine("cposv") as Posv<Float32Array>;
/** Factorizes a positive definite A in full storage, and solves A X = B. Complex double precision. */
export const zposv = lapackRoutine("zposv") as Posv<Float64Array>;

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
export const spoequ = lapackRoutine("spoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Real double precision. */
export const dpoequ = lapackRoutine("dpoequ") as Poequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex single precision. */
export const cpoequ = lapackRoutine("cpoequ") as Poequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in full storage. Complex double precision. */
export const zpoequ = lapackRoutine("zpoequ") as Poequ<Float64Array>;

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
export const spocon = lapackRoutine("spocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Real double precision. */
export const dpocon = lapackRoutine("dpocon") as Pocon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex single precision. */
export const cpocon = lapackRoutine("cpocon") as Pocon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. Complex double precision. */
export const zpocon = lapackRoutine("zpocon") as Pocon<Float64Array>;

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
export const sporfs = lapackRoutine("sporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Real double precision. */
export const dporfs = lapackRoutine("dporfs") as Porfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex single precision. */
export const cporfs = lapackRoutine("cporfs") as Porfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. Complex double precision. */
export const zporfs = lapackRoutine("zporfs") as Porfs<Float64Array>;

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
export const sposvx = lapackRoutine("sposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dposvx = lapackRoutine("dposvx") as Posvx<Float64Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const cposvx = lapackRoutine("cposvx") as Posvx<Float32Array>;
/** Solves a system with a positive definite A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zposvx = lapackRoutine("zposvx") as Posvx<Float64Array>;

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
export const spotri = lapackRoutine("spotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Real double precision. */
export const dpotri = lapackRoutine("dpotri") as Potri<Float64Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex single precision. */
export const cpotri = lapackRoutine("cpotri") as Potri<Float32Array>;
/** Inverts a positive definite A in full storage, given its factors. Complex double precision. */
export const zpotri = lapackRoutine("zpotri") as Potri<Float64Array>;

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
export const dsposv = lapackRoutine("dsposv") as Sposv<Float64Array>;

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
export const zcposv = lapackRoutine("zcposv") as ComplexCposv<Float64Array>;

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
export const spptrf = lapackRoutine("spptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Real double precision. */
export const dpptrf = lapackRoutine("dpptrf") as Pptrf<Float64Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex single precision. */
export const cpptrf = lapackRoutine("cpptrf") as Pptrf<Float32Array>;
/** Factorizes a positive definite A in packed storage as U^H U or L L^H. Complex double precision. */
export const zpptrf = lapackRoutine("zpptrf") as Pptrf<Float64Array>;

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
export const spptrs = lapackRoutine("spptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Real double precision. */
export const dpptrs = lapackRoutine("dpptrs") as Pptrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex single precision. */
export const cpptrs = lapackRoutine("cpptrs") as Pptrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in packed storage. Complex double precision. */
export const zpptrs = lapackRoutine("zpptrs") as Pptrs<Float64Array>;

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
export const sppsv = lapackRoutine("sppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Real double precision. */
export const dppsv = lapackRoutine("dppsv") as Ppsv<Float64Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex single precision. */
export const cppsv = lapackRoutine("cppsv") as Ppsv<Float32Array>;
/** Factorizes a positive definite A in packed storage, and solves A X = B. Complex double precision. */
export const zppsv = lapackRoutine("zppsv") as Ppsv<Float64Array>;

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
export const sppequ = lapackRoutine("sppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Real double precision. */
export const dppequ = lapackRoutine("dppequ") as Ppequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex single precision. */
export const cppequ = lapackRoutine("cppequ") as Ppequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in packed storage. Complex double precision. */
export const zppequ = lapackRoutine("zppequ") as Ppequ<Float64Array>;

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
export const sppcon = lapackRoutine("sppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Real double precision. */
export const dppcon = lapackRoutine("dppcon") as Ppcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex single precision. */
export const cppcon = lapackRoutine("cppcon") as Ppcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in packed storage. Complex double precision. */
export const zppcon = lapackRoutine("zppcon") as Ppcon<Float64Array>;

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
export const spprfs = lapackRoutine("spprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Real double precision. */
export const dpprfs = lapackRoutine("dpprfs") as Pprfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex single precision. */
export const cpprfs = lapackRoutine("cpprfs") as Pprfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in packed storage, and bounds its errors. Complex double precision. */
export const zpprfs = lapackRoutine("zpprfs") as Pprfs<Float64Array>;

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
export const sppsvx = lapackRoutine("sppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const dppsvx = lapackRoutine("dppsvx") as Ppsvx<Float64Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const cppsvx = lapackRoutine("cppsvx") as Ppsvx<Float32Array>;
/** Solves a system with a positive definite A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zppsvx = lapackRoutine("zppsvx") as Ppsvx<Float64Array>;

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
export const spptri = lapackRoutine("spptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Real double precision. */
export const dpptri = lapackRoutine("dpptri") as Pptri<Float64Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex single precision. */
export const cpptri = lapackRoutine("cpptri") as Pptri<Float32Array>;
/** Inverts a positive definite A in packed storage, given its factors. Complex double precision. */
export const zpptri = lapackRoutine("zpptri") as Pptri<Float64Array>;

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
export const spbtrf = lapackRoutine("spbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Real double precision. */
export const dpbtrf = lapackRoutine("dpbtrf") as Pbtrf<Float64Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex single precision. */
export const cpbtrf = lapackRoutine("cpbtrf") as Pbtrf<Float32Array>;
/** Factorizes a positive definite A in band storage as U^H U or L L^H. Complex double precision. */
export const zpbtrf = lapackRoutine("zpbtrf") as Pbtrf<Float64Array>;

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
export const spbtrs = lapackRoutine("spbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Real double precision. */
export const dpbtrs = lapackRoutine("dpbtrs") as Pbtrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex single precision. */
export const cpbtrs = lapackRoutine("cpbtrs") as Pbtrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in band storage. Complex double precision. */
export const zpbtrs = lapackRoutine("zpbtrs") as Pbtrs<Float64Array>;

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
export const spbsv = lapackRoutine("spbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Real double precision. */
export const dpbsv = lapackRoutine("dpbsv") as Pbsv<Float64Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex single precision. */
export const cpbsv = lapackRoutine("cpbsv") as Pbsv<Float32Array>;
/** Factorizes a positive definite A in band storage, and solves A X = B. Complex double precision. */
export const zpbsv = lapackRoutine("zpbsv") as Pbsv<Float64Array>;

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
export const spbequ = lapackRoutine("spbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Real double precision. */
export const dpbequ = lapackRoutine("dpbequ") as Pbequ<Float64Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex single precision. */
export const cpbequ = lapackRoutine("cpbequ") as Pbequ<Float32Array>;
/** Finds the scaling that gives a unit diagonal to a positive definite A in band storage. Complex double precision. */
export const zpbequ = lapackRoutine("zpbequ") as Pbequ<Float64Array>;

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
export const spbcon = lapackRoutine("spbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Real double precision. */
export const dpbcon = lapackRoutine("dpbcon") as Pbcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex single precision. */
export const cpbcon = lapackRoutine("cpbcon") as Pbcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite A in band storage. Complex double precision. */
export const zpbcon = lapackRoutine("zpbcon") as Pbcon<Float64Array>;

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
export const spbrfs = lapackRoutine("spbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Real double precision. */
export const dpbrfs = lapackRoutine("dpbrfs") as Pbrfs<Float64Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex single precision. */
export const cpbrfs = lapackRoutine("cpbrfs") as Pbrfs<Float32Array>;
/** Refines the solution of a system with a positive definite A in band storage, and bounds its errors. Complex double precision. */
export const zpbrfs = lapackRoutine("zpbrfs") as Pbrfs<Float64Array>;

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
export const spbsvx = lapackRoutine("spbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Real double precision. */
export const dpbsvx = lapackRoutine("dpbsvx") as Pbsvx<Float64Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex single precision. */
export const cpbsvx = lapackRoutine("cpbsvx") as Pbsvx<Float32Array>;
/** Solves a system with a positive definite A in band storage, giving a condition estimate and error bounds. Complex double precision. */
export const zpbsvx = lapackRoutine("zpbsvx") as Pbsvx<Float64Array>;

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
export const spftrf = lapackRoutine("spftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Real double precision. */
export const dpftrf = lapackRoutine("dpftrf") as Pftrf<Float64Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex single precision. */
export const cpftrf = lapackRoutine("cpftrf") as Pftrf<Float32Array>;
/** Factorizes a positive definite A in RFP storage as U^H U or L L^H. Complex double precision. */
export const zpftrf = lapackRoutine("zpftrf") as Pftrf<Float64Array>;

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
export const spftrs = lapackRoutine("spftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Real double precision. */
export const dpftrs = lapackRoutine("dpftrs") as Pftrs<Float64Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex single precision. */
export const cpftrs = lapackRoutine("cpftrs") as Pftrs<Float32Array>;
/** Solves a system, given the factors of a positive definite A in RFP storage. Complex double precision. */
export const zpftrs = lapackRoutine("zpftrs") as Pftrs<Float64Array>;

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
export const spftri = lapackRoutine("spftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Real double precision. */
export const dpftri = lapackRoutine("dpftri") as Pftri<Float64Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex single precision. */
export const cpftri = lapackRoutine("cpftri") as Pftri<Float32Array>;
/** Inverts a positive definite A in RFP storage, given its factors. Complex double precision. */
export const zpftri = lapackRoutine("zpftri") as Pftri<Float64Array>;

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
export const spstrf = lapackRoutine("spstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Real double precision. */
export const dpstrf = lapackRoutine("dpstrf") as Pstrf<Float64Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex single precision. */
export const cpstrf = lapackRoutine("cpstrf") as Pstrf<Float32Array>;
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. Complex double precision. */
export const zpstrf = lapackRoutine("zpstrf") as Pstrf<Float64Array>;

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
export const sgttrf = lapackRoutine("sgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Real double precision. */
export const dgttrf = lapackRoutine("dgttrf") as Gttrf<Float64Array>;
/** Factorizes a tridiagonal A as P L U. Complex single precision. */
export const cgttrf = lapackRoutine("cgttrf") as Gttrf<Float32Array>;
/** Factorizes a tridiagonal A as P L U. Complex double precision. */
export const zgttrf = lapackRoutine("zgttrf") as Gttrf<Float64Array>;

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
export const sgttrs = lapackRoutine("sgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Real double precision. */
export const dgttrs = lapackRoutine("dgttrs") as Gttrs<Float64Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex single precision. */
export const cgttrs = lapackRoutine("cgttrs") as Gttrs<Float32Array>;
/** Solves a system, given the factors of a tridiagonal A. Complex double precision. */
export const zgttrs = lapackRoutine("zgttrs") as Gttrs<Float64Array>;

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
export const sgtsv = lapackRoutine("sgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Real double precision. */
export const dgtsv = lapackRoutine("dgtsv") as Gtsv<Float64Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex single precision. */
export const cgtsv = lapackRoutine("cgtsv") as Gtsv<Float32Array>;
/** Factorizes a tridiagonal A, and solves A X = B. Complex double precision. */
export const zgtsv = lapackRoutine("zgtsv") as Gtsv<Float64Array>;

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
export const sgtcon = lapackRoutine("sgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Real double precision. */
export const dgtcon = lapackRoutine("dgtcon") as Gtcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex single precision. */
export const cgtcon = lapackRoutine("cgtcon") as Gtcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a tridiagonal A. Complex double precision. */
export const zgtcon = lapackRoutine("zgtcon") as Gtcon<Float64Array>;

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
export const sgtrfs = lapackRoutine("sgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Real double precision. */
export const dgtrfs = lapackRoutine("dgtrfs") as Gtrfs<Float64Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex single precision. */
export const cgtrfs = lapackRoutine("cgtrfs") as Gtrfs<Float32Array>;
/** Refines the solution of a system with a tridiagonal A, and bounds its errors. Complex double precision. */
export const zgtrfs = lapackRoutine("zgtrfs") as Gtrfs<Float64Array>;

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
export const sgtsvx = lapackRoutine("sgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const dgtsvx = lapackRoutine("dgtsvx") as Gtsvx<Float64Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const cgtsvx = lapackRoutine("cgtsvx") as Gtsvx<Float32Array>;
/** Solves a system with a tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const zgtsvx = lapackRoutine("zgtsvx") as Gtsvx<Float64Array>;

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
export const spttrf = lapackRoutine("spttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Real double precision. */
export const dpttrf = lapackRoutine("dpttrf") as Pttrf<Float64Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex single precision. */
export const cpttrf = lapackRoutine("cpttrf") as Pttrf<Float32Array>;
/** Factorizes a positive definite tridiagonal A as L D L^H. Complex double precision. */
export const zpttrf = lapackRoutine("zpttrf") as Pttrf<Float64Array>;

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
export const spttrs = lapackRoutine("spttrs") as Pttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Real double precision. */
export const dpttrs = lapackRoutine("dpttrs") as Pttrs<Float64Array>;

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
export const cpttrs = lapackRoutine("cpttrs") as ComplexPttrs<Float32Array>;
/** Solves a system, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const zpttrs = lapackRoutine("zpttrs") as ComplexPttrs<Float64Array>;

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
export const sptsv = lapackRoutine("sptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Real double precision. */
export const dptsv = lapackRoutine("dptsv") as Ptsv<Float64Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex single precision. */
export const cptsv = lapackRoutine("cptsv") as Ptsv<Float32Array>;
/** Factorizes a positive definite tridiagonal A, and solves A X = B. Complex double precision. */
export const zptsv = lapackRoutine("zptsv") as Ptsv<Float64Array>;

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
export const sptcon = lapackRoutine("sptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Real double precision. */
export const dptcon = lapackRoutine("dptcon") as Ptcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex single precision. */
export const cptcon = lapackRoutine("cptcon") as Ptcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a positive definite tridiagonal A. Complex double precision. */
export const zptcon = lapackRoutine("zptcon") as Ptcon<Float64Array>;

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
export const sptrfs = lapackRoutine("sptrfs") as Ptrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Real double precision. */
export const dptrfs = lapackRoutine("dptrfs") as Ptrfs<Float64Array>;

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
export const cptrfs = lapackRoutine("cptrfs") as ComplexPtrfs<Float32Array>;
/** Refines the solution of a system with a positive definite tridiagonal A, and bounds its errors. Complex double precision. */
export const zptrfs = lapackRoutine("zptrfs") as ComplexPtrfs<Float64Array>;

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
export const sptsvx = lapackRoutine("sptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Real double precision. */
export const dptsvx = lapackRoutine("dptsvx") as Ptsvx<Float64Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex single precision. */
export const cptsvx = lapackRoutine("cptsvx") as Ptsvx<Float32Array>;
/** Solves a system with a positive definite tridiagonal A, giving a condition estimate and error bounds. Complex double precision. */
export const zptsvx = lapackRoutine("zptsvx") as Ptsvx<Float64Array>;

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
export const ssytrf = lapackRoutine("ssytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Real double precision. */
export const dsytrf = lapackRoutine("dsytrf") as Sytrf<Float64Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex single precision. */
export const csytrf = lapackRoutine("csytrf") as Sytrf<Float32Array>;
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. Complex double precision. */
export const zsytrf = lapackRoutine("zsytrf") as Sytrf<Float64Array>;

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
export const ssytrs = lapackRoutine("ssytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Real double precision. */
export const dsytrs = lapackRoutine("dsytrs") as Sytrs<Float64Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex single precision. */
export const csytrs = lapackRoutine("csytrs") as Sytrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in full storage. Complex double precision. */
export const zsytrs = lapackRoutine("zsytrs") as Sytrs<Float64Array>;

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
export const ssysv = lapackRoutine("ssysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Real double precision. */
export const dsysv = lapackRoutine("dsysv") as Sysv<Float64Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex single precision. */
export const csysv = lapackRoutine("csysv") as Sysv<Float32Array>;
/** Factorizes a symmetric A in full storage, and solves A X = B. Complex double precision. */
export const zsysv = lapackRoutine("zsysv") as Sysv<Float64Array>;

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
export const ssytri = lapackRoutine("ssytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Real double precision. */
export const dsytri = lapackRoutine("dsytri") as Sytri<Float64Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex single precision. */
export const csytri = lapackRoutine("csytri") as Sytri<Float32Array>;
/** Inverts a symmetric A in full storage, given its factors. Complex double precision. */
export const zsytri = lapackRoutine("zsytri") as Sytri<Float64Array>;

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
export const ssycon = lapackRoutine("ssycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Real double precision. */
export const dsycon = lapackRoutine("dsycon") as Sycon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex single precision. */
export const csycon = lapackRoutine("csycon") as Sycon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. Complex double precision. */
export const zsycon = lapackRoutine("zsycon") as Sycon<Float64Array>;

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
export const ssyrfs = lapackRoutine("ssyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Real double precision. */
export const dsyrfs = lapackRoutine("dsyrfs") as Syrfs<Float64Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex single precision. */
export const csyrfs = lapackRoutine("csyrfs") as Syrfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. Complex double precision. */
export const zsyrfs = lapackRoutine("zsyrfs") as Syrfs<Float64Array>;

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
export const ssysvx = lapackRoutine("ssysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Real double precision. */
export const dsysvx = lapackRoutine("dsysvx") as Sysvx<Float64Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex single precision. */
export const csysvx = lapackRoutine("csysvx") as Sysvx<Float32Array>;
/** Solves a system with a symmetric A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zsysvx = lapackRoutine("zsysvx") as Sysvx<Float64Array>;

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
export const chetrf = lapackRoutine("chetrf") as ComplexHetrf<Float32Array>;
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. Complex double precision. */
export const zhetrf = lapackRoutine("zhetrf") as ComplexHetrf<Float64Array>;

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
export const chetrs = lapackRoutine("chetrs") as ComplexHetrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in full storage. Complex double precision. */
export const zhetrs = lapackRoutine("zhetrs") as ComplexHetrs<Float64Array>;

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
export const chesv = lapackRoutine("chesv") as ComplexHesv<Float32Array>;
/** Factorizes a Hermitian A in full storage, and solves A X = B. Complex double precision. */
export const zhesv = lapackRoutine("zhesv") as ComplexHesv<Float64Array>;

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
export const chetri = lapackRoutine("chetri") as ComplexHetri<Float32Array>;
/** Inverts a Hermitian A in full storage, given its factors. Complex double precision. */
export const zhetri = lapackRoutine("zhetri") as ComplexHetri<Float64Array>;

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
export const checon = lapackRoutine("checon") as ComplexHecon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. Complex double precision. */
export const zhecon = lapackRoutine("zhecon") as ComplexHecon<Float64Array>;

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
export const cherfs = lapackRoutine("cherfs") as ComplexHerfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. Complex double precision. */
export const zherfs = lapackRoutine("zherfs") as ComplexHerfs<Float64Array>;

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
export const chesvx = lapackRoutine("chesvx") as ComplexHesvx<Float32Array>;
/** Solves a system with a Hermitian A in full storage, giving a condition estimate and error bounds. Complex double precision. */
export const zhesvx = lapackRoutine("zhesvx") as ComplexHesvx<Float64Array>;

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
export const ssptrf = lapackRoutine("ssptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Real double precision. */
export const dsptrf = lapackRoutine("dsptrf") as Sptrf<Float64Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex single precision. */
export const csptrf = lapackRoutine("csptrf") as Sptrf<Float32Array>;
/** Factorizes a symmetric A in packed storage as U D U^T or L D L^T. Complex double precision. */
export const zsptrf = lapackRoutine("zsptrf") as Sptrf<Float64Array>;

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
export const ssptrs = lapackRoutine("ssptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Real double precision. */
export const dsptrs = lapackRoutine("dsptrs") as Sptrs<Float64Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex single precision. */
export const csptrs = lapackRoutine("csptrs") as Sptrs<Float32Array>;
/** Solves a system, given the factors of a symmetric A in packed storage. Complex double precision. */
export const zsptrs = lapackRoutine("zsptrs") as Sptrs<Float64Array>;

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
export const sspsv = lapackRoutine("sspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Real double precision. */
export const dspsv = lapackRoutine("dspsv") as Spsv<Float64Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex single precision. */
export const cspsv = lapackRoutine("cspsv") as Spsv<Float32Array>;
/** Factorizes a symmetric A in packed storage, and solves A X = B. Complex double precision. */
export const zspsv = lapackRoutine("zspsv") as Spsv<Float64Array>;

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
export const ssptri = lapackRoutine("ssptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Real double precision. */
export const dsptri = lapackRoutine("dsptri") as Sptri<Float64Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex single precision. */
export const csptri = lapackRoutine("csptri") as Sptri<Float32Array>;
/** Inverts a symmetric A in packed storage, given its factors. Complex double precision. */
export const zsptri = lapackRoutine("zsptri") as Sptri<Float64Array>;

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
export const sspcon = lapackRoutine("sspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Real double precision. */
export const dspcon = lapackRoutine("dspcon") as Spcon<Float64Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex single precision. */
export const cspcon = lapackRoutine("cspcon") as Spcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a symmetric A in packed storage. Complex double precision. */
export const zspcon = lapackRoutine("zspcon") as Spcon<Float64Array>;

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
export const ssprfs = lapackRoutine("ssprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Real double precision. */
export const dsprfs = lapackRoutine("dsprfs") as Sprfs<Float64Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex single precision. */
export const csprfs = lapackRoutine("csprfs") as Sprfs<Float32Array>;
/** Refines the solution of a system with a symmetric A in packed storage, and bounds its errors. Complex double precision. */
export const zsprfs = lapackRoutine("zsprfs") as Sprfs<Float64Array>;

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
export const sspsvx = lapackRoutine("sspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Real double precision. */
export const dspsvx = lapackRoutine("dspsvx") as Spsvx<Float64Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex single precision. */
export const cspsvx = lapackRoutine("cspsvx") as Spsvx<Float32Array>;
/** Solves a system with a symmetric A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zspsvx = lapackRoutine("zspsvx") as Spsvx<Float64Array>;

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
export const chptrf = lapackRoutine("chptrf") as ComplexHptrf<Float32Array>;
/** Factorizes a Hermitian A in packed storage as U D U^H or L D L^H. Complex double precision. */
export const zhptrf = lapackRoutine("zhptrf") as ComplexHptrf<Float64Array>;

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
export const chptrs = lapackRoutine("chptrs") as ComplexHptrs<Float32Array>;
/** Solves a system, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const zhptrs = lapackRoutine("zhptrs") as ComplexHptrs<Float64Array>;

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
export const chpsv = lapackRoutine("chpsv") as ComplexHpsv<Float32Array>;
/** Factorizes a Hermitian A in packed storage, and solves A X = B. Complex double precision. */
export const zhpsv = lapackRoutine("zhpsv") as ComplexHpsv<Float64Array>;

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
export const chptri = lapackRoutine("chptri") as ComplexHptri<Float32Array>;
/** Inverts a Hermitian A in packed storage, given its factors. Complex double precision. */
export const zhptri = lapackRoutine("zhptri") as ComplexHptri<Float64Array>;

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
export const chpcon = lapackRoutine("chpcon") as ComplexHpcon<Float32Array>;
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in packed storage. Complex double precision. */
export const zhpcon = lapackRoutine("zhpcon") as ComplexHpcon<Float64Array>;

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
export const chprfs = lapackRoutine("chprfs") as ComplexHprfs<Float32Array>;
/** Refines the solution of a system with a Hermitian A in packed storage, and bounds its errors. Complex double precision. */
export const zhprfs = lapackRoutine("zhprfs") as ComplexHprfs<Float64Array>;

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
export const chpsvx = lapackRoutine("chpsvx") as ComplexHpsvx<Float32Array>;
/** Solves a system with a Hermitian A in packed storage, giving a condition estimate and error bounds. Complex double precision. */
export const zhpsvx = lapackRoutine("zhpsvx") as ComplexHpsvx<Float64Array>;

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
export const strtrs = lapackRoutine("strtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Real double precision. */
export const dtrtrs = lapackRoutine("dtrtrs") as Trtrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex single precision. */
export const ctrtrs = lapackRoutine("ctrtrs") as Trtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in full storage. Complex double precision. */
export const ztrtrs = lapackRoutine("ztrtrs") as Trtrs<Float64Array>;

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
export const strcon = lapackRoutine("strcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Real double precision. */
export const dtrcon = lapackRoutine("dtrcon") as Trcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex single precision. */
export const ctrcon = lapackRoutine("ctrcon") as Trcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in full storage. Complex double precision. */
export const ztrcon = lapackRoutine("ztrcon") as Trcon<Float64Array>;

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
export const strrfs = lapackRoutine("strrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Real double precision. */
export const dtrrfs = lapackRoutine("dtrrfs") as Trrfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex single precision. */
export const ctrrfs = lapackRoutine("ctrrfs") as Trrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. Complex double precision. */
export const ztrrfs = lapackRoutine("ztrrfs") as Trrfs<Float64Array>;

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
export const strtri = lapackRoutine("strtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Real double precision. */
export const dtrtri = lapackRoutine("dtrtri") as Trtri<Float64Array>;
/** Inverts a triangular A in full storage. Complex single precision. */
export const ctrtri = lapackRoutine("ctrtri") as Trtri<Float32Array>;
/** Inverts a triangular A in full storage. Complex double precision. */
export const ztrtri = lapackRoutine("ztrtri") as Trtri<Float64Array>;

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
export const stptrs = lapackRoutine("stptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Real double precision. */
export const dtptrs = lapackRoutine("dtptrs") as Tptrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex single precision. */
export const ctptrs = lapackRoutine("ctptrs") as Tptrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in packed storage. Complex double precision. */
export const ztptrs = lapackRoutine("ztptrs") as Tptrs<Float64Array>;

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
export const stpcon = lapackRoutine("stpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Real double precision. */
export const dtpcon = lapackRoutine("dtpcon") as Tpcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex single precision. */
export const ctpcon = lapackRoutine("ctpcon") as Tpcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in packed storage. Complex double precision. */
export const ztpcon = lapackRoutine("ztpcon") as Tpcon<Float64Array>;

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
export const stprfs = lapackRoutine("stprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Real double precision. */
export const dtprfs = lapackRoutine("dtprfs") as Tprfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex single precision. */
export const ctprfs = lapackRoutine("ctprfs") as Tprfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in packed storage. Complex double precision. */
export const ztprfs = lapackRoutine("ztprfs") as Tprfs<Float64Array>;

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
export const stptri = lapackRoutine("stptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Real double precision. */
export const dtptri = lapackRoutine("dtptri") as Tptri<Float64Array>;
/** Inverts a triangular A in packed storage. Complex single precision. */
export const ctptri = lapackRoutine("ctptri") as Tptri<Float32Array>;
/** Inverts a triangular A in packed storage. Complex double precision. */
export const ztptri = lapackRoutine("ztptri") as Tptri<Float64Array>;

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
export const stbtrs = lapackRoutine("stbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Real double precision. */
export const dtbtrs = lapackRoutine("dtbtrs") as Tbtrs<Float64Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex single precision. */
export const ctbtrs = lapackRoutine("ctbtrs") as Tbtrs<Float32Array>;
/** Solves op(A) X = B for a triangular A in band storage. Complex double precision. */
export const ztbtrs = lapackRoutine("ztbtrs") as Tbtrs<Float64Array>;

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
export const stbcon = lapackRoutine("stbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Real double precision. */
export const dtbcon = lapackRoutine("dtbcon") as Tbcon<Float64Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex single precision. */
export const ctbcon = lapackRoutine("ctbcon") as Tbcon<Float32Array>;
/** Estimates the reciprocal condition number of a triangular A in band storage. Complex double precision. */
export const ztbcon = lapackRoutine("ztbcon") as Tbcon<Float64Array>;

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
export const stbrfs = lapackRoutine("stbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Real double precision. */
export const dtbrfs = lapackRoutine("dtbrfs") as Tbrfs<Float64Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex single precision. */
export const ctbrfs = lapackRoutine("ctbrfs") as Tbrfs<Float32Array>;
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in band storage. Complex double precision. */
export const ztbrfs = lapackRoutine("ztbrfs") as Tbrfs<Float64Array>;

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
export const stftri = lapackRoutine("stftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Real double precision. */
export const dtftri = lapackRoutine("dtftri") as Tftri<Float64Array>;
/** Inverts a triangular A in RFP storage. Complex single precision. */
export const ctftri = lapackRoutine("ctftri") as Tftri<Float32Array>;
/** Inverts a triangular A in RFP storage. Complex double precision. */
export const ztftri = lapackRoutine("ztftri") as Tftri<Float64Array>;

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
export const sgeqrt = lapackRoutine("sgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Real double precision. */
export const dgeqrt = lapackRoutine("dgeqrt") as Geqrt<Float64Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex single precision. */
export const cgeqrt = lapackRoutine("cgeqrt") as Geqrt<Float32Array>;
/** Factorizes A = Q R, keeping Q as blocks of reflectors. Complex double precision. */
export const zgeqrt = lapackRoutine("zgeqrt") as Geqrt<Float64Array>;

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
export const sgemqrt = lapackRoutine("sgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Real double precision. */
export const dgemqrt = lapackRoutine("dgemqrt") as Gemqrt<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex single precision. */
export const cgemqrt = lapackRoutine("cgemqrt") as Gemqrt<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. Complex double precision. */
export const zgemqrt = lapackRoutine("zgemqrt") as Gemqrt<Float64Array>;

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
export const sgeqrf = lapackRoutine("sgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Real double precision. */
export const dgeqrf = lapackRoutine("dgeqrf") as Geqrf<Float64Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex single precision. */
export const cgeqrf = lapackRoutine("cgeqrf") as Geqrf<Float32Array>;
/** Factorizes A = Q R, keeping Q as single reflectors. Complex double precision. */
export const zgeqrf = lapackRoutine("zgeqrf") as Geqrf<Float64Array>;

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
export const sorgqr = lapackRoutine("sorgqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Real double precision. */
export const dorgqr = lapackRoutine("dorgqr") as Orgqr<Float64Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex single precision. */
export const cungqr = lapackRoutine("cungqr") as Orgqr<Float32Array>;
/** Forms the leading columns of the Q from `geqrf`. Complex double precision. */
export const zungqr = lapackRoutine("zungqr") as Orgqr<Float64Array>;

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
export const sormqr = lapackRoutine("sormqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Real double precision. */
export const dormqr = lapackRoutine("dormqr") as Ormqr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex single precision. */
export const cunmqr = lapackRoutine("cunmqr") as Ormqr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. Complex double precision. */
export const zunmqr = lapackRoutine("zunmqr") as Ormqr<Float64Array>;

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
export const stpqrt = lapackRoutine("stpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Real double precision. */
export const dtpqrt = lapackRoutine("dtpqrt") as Tpqrt<Float64Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex single precision. */
export const ctpqrt = lapackRoutine("ctpqrt") as Tpqrt<Float32Array>;
/** Factorizes an upper triangle A above a pentagon B as Q R. Complex double precision. */
export const ztpqrt = lapackRoutine("ztpqrt") as Tpqrt<Float64Array>;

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
export const stpmqrt = lapackRoutine("stpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Real double precision. */
export const dtpmqrt = lapackRoutine("dtpmqrt") as Tpmqrt<Float64Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex single precision. */
export const ctpmqrt = lapackRoutine("ctpmqrt") as Tpmqrt<Float32Array>;
/** Replaces C = [C1; C2] by op(Q) C, or C = [C1 C2] by C op(Q), with Q from `tpqrt`. Complex double precision. */
export const ztpmqrt = lapackRoutine("ztpmqrt") as Tpmqrt<Float64Array>;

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
export const sgels = lapackRoutine("sgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Real double precision. */
export const dgels = lapackRoutine("dgels") as Gels<Float64Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex single precision. */
export const cgels = lapackRoutine("cgels") as Gels<Float32Array>;
/** Solves op(A) X = B for an A of full rank, by least squares or with least norm. Complex double precision. */
export const zgels = lapackRoutine("zgels") as Gels<Float64Array>;

interface Syev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Real single precision. */
export const ssyev = lapackRoutine("ssyev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Real double precision. */
export const dsyev = lapackRoutine("dsyev") as Syev<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Complex single precision. */
export const cheev = lapackRoutine("cheev") as Syev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by the QR iteration. Complex double precision. */
export const zheev = lapackRoutine("zheev") as Syev<Float64Array>;

interface Syevd<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer.
   * @param job Whether eigenvectors are wanted too.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A in the triangle `uplo`, which is overwritten. Receives any eigenvectors, in all of its columns.
   * @param lda The stride between rows or columns of `a`.
   * @param w Receives the eigenvalues, in ascending order.
   */
  (job: EigenJobLetter, uplo: UploLetter, n: number, a: Data, lda: number, w: Data): LapackResult;
}
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Real single precision. */
export const ssyevd = lapackRoutine("ssyevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Real double precision. */
export const dsyevd = lapackRoutine("dsyevd") as Syevd<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Complex single precision. */
export const cheevd = lapackRoutine("cheevd") as Syevd<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A by divide and conquer. Complex double precision. */
export const zheevd = lapackRoutine("zheevd") as Syevd<Float64Array>;

interface Spev<Data> {
  /**
   * Finds all the eigenvalues of a symmetric or Hermitian A in packed storage.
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
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Real single precision. */
export const sspev = lapackRoutine("sspev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Real double precision. */
export const dspev = lapackRoutine("dspev") as Spev<Float64Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Complex single precision. */
export const chpev = lapackRoutine("chpev") as Spev<Float32Array>;
/** Finds all the eigenvalues of a symmetric or Hermitian A in packed storage. Complex double precision. */
export const zhpev = lapackRoutine("zhpev") as Spev<Float64Array>;

interface Spevx<Data> {
  /**
   * Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage.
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
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Real single precision. */
export const sspevx = lapackRoutine("sspevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Real double precision. */
export const dspevx = lapackRoutine("dspevx") as Spevx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Complex single precision. */
export const chpevx = lapackRoutine("chpevx") as Spevx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A in packed storage. Complex double precision. */
export const zhpevx = lapackRoutine("zhpevx") as Spevx<Float64Array>;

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
export const sspgvx = lapackRoutine("sspgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Real double precision. */
export const dspgvx = lapackRoutine("dspgvx") as Spgvx<Float64Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex single precision. */
export const chpgvx = lapackRoutine("chpgvx") as Spgvx<Float32Array>;
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in packed storage. Complex double precision. */
export const zhpgvx = lapackRoutine("zhpgvx") as Spgvx<Float64Array>;

interface Sytrd<Data> {
  /**
   * Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q.
   * @param uplo Which triangle is stored.
   * @param n The order of the matrix.
   * @param a A on entry. On exit T, and the reflectors of Q.
   * @param lda The stride between rows or columns of `a`.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param tau The reflectors' scalar factors.
   */
  (uplo: UploLetter, n: number, a: Data, lda: number, d: Data, e: Data, tau: Data): LapackResult;
}
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Real single precision. */
export const ssytrd = lapackRoutine("ssytrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Real double precision. */
export const dsytrd = lapackRoutine("dsytrd") as Sytrd<Float64Array>;
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Complex single precision. */
export const chetrd = lapackRoutine("chetrd") as Sytrd<Float32Array>;
/** Reduces a symmetric or Hermitian A to the real tridiagonal T = Q^H A Q. Complex double precision. */
export const zhetrd = lapackRoutine("zhetrd") as Sytrd<Float64Array>;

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
export const sormtr = lapackRoutine("sormtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Real double precision. */
export const dormtr = lapackRoutine("dormtr") as Ormtr<Float64Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex single precision. */
export const cunmtr = lapackRoutine("cunmtr") as Ormtr<Float32Array>;
/** Replaces C by op(Q) C or C op(Q), with Q from `sytrd`. Complex double precision. */
export const zunmtr = lapackRoutine("zunmtr") as Ormtr<Float64Array>;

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
  (range: RangeLetter, rank: EigValRankLetter, n: number, vl: number, vu: number, il: number, iu: number, abstol: number, d: Data, e: Data, w: Data, iblock: Int32Array, isplit: Int32Array): LapackResult & { /** The number of eigenvalues that were found. */ m: number; /** The number of diagonal blocks into which T splits. */ nsplit: number };
}
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real single precision. */
export const sstebz = lapackRoutine("sstebz") as Stebz<Float32Array>;
/** Finds chosen eigenvalues of a symmetric tridiagonal T by bisection. Real double precision. */
export const dstebz = lapackRoutine("dstebz") as Stebz<Float64Array>;

interface Stein<Data> {
  /**
   * Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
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
export const sstein = lapackRoutine("sstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Real double precision. */
export const dstein = lapackRoutine("dstein") as Stein<Float64Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex single precision. */
export const cstein = lapackRoutine("cstein") as Stein<Float32Array>;
/** Finds eigenvectors of a real symmetric tridiagonal T by inverse iteration. Complex double precision. */
export const zstein = lapackRoutine("zstein") as Stein<Float64Array>;

interface Steqr<Data> {
  /**
   * Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues.
   * @param compz Whether to find no eigenvectors, those of Z T Z^H, or those of T.
   * @param n The order of the matrix.
   * @param d The diagonal of the tridiagonal matrix T.
   * @param e The off-diagonal of T.
   * @param z Z on entry, and the eigenvectors on exit.
   * @param ldz The stride between rows or columns of `z`.
   */
  (compz: ComputeZLetter, n: number, d: Data, e: Data, z: Data, ldz: number): LapackResult;
}
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Real single precision. */
export const ssteqr = lapackRoutine("ssteqr") as Steqr<Float32Array>;
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Real double precision. */
export const dsteqr = lapackRoutine("dsteqr") as Steqr<Float64Array>;
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Complex single precision. */
export const csteqr = lapackRoutine("csteqr") as Steqr<Float32Array>;
/** Replaces the diagonal of a real symmetric tridiagonal T by its eigenvalues. Complex double precision. */
export const zsteqr = lapackRoutine("zsteqr") as Steqr<Float64Array>;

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
export const sgesvd = lapackRoutine("sgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Real double precision. */
export const dgesvd = lapackRoutine("dgesvd") as Gesvd<Float64Array>;
/** Finds the singular value decomposition A = U S V^H. Complex single precision. */
export const cgesvd = lapackRoutine("cgesvd") as Gesvd<Float32Array>;
/** Finds the singular value decomposition A = U S V^H. Complex double precision. */
export const zgesvd = lapackRoutine("zgesvd") as Gesvd<Float64Array>;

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
export const sgelsd = lapackRoutine("sgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Real double precision. */
export const dgelsd = lapackRoutine("dgelsd") as Gelsd<Float64Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex single precision. */
export const cgelsd = lapackRoutine("cgelsd") as Gelsd<Float32Array>;
/** Finds the least squares solution of least norm, for an A of any rank. Complex double precision. */
export const zgelsd = lapackRoutine("zgelsd") as Gelsd<Float64Array>;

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
export const sgemm = lapackRoutine("sgemm") as Gemm<Float32Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Real double precision. */
export const dgemm = lapackRoutine("dgemm") as Gemm<Float64Array, number>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex single precision. */
export const cgemm = lapackRoutine("cgemm") as Gemm<Float32Array, Complex>;
/** Replaces C by alpha op(A) op(B) + beta C. Complex double precision. */
export const zgemm = lapackRoutine("zgemm") as Gemm<Float64Array, Complex>;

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
export const strmm = lapackRoutine("strmm") as Trmm<Float32Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Real double precision. */
export const dtrmm = lapackRoutine("dtrmm") as Trmm<Float64Array, number>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex single precision. */
export const ctrmm = lapackRoutine("ctrmm") as Trmm<Float32Array, Complex>;
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. Complex double precision. */
export const ztrmm = lapackRoutine("ztrmm") as Trmm<Float64Array, Complex>;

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
export const strsm = lapackRoutine("strsm") as Trsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Real double precision. */
export const dtrsm = lapackRoutine("dtrsm") as Trsm<Float64Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex single precision. */
export const ctrsm = lapackRoutine("ctrsm") as Trsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular. Complex double precision. */
export const ztrsm = lapackRoutine("ztrsm") as Trsm<Float64Array, Complex>;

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
export const stfsm = lapackRoutine("stfsm") as Tfsm<Float32Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Real double precision. */
export const dtfsm = lapackRoutine("dtfsm") as Tfsm<Float64Array, number>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex single precision. */
export const ctfsm = lapackRoutine("ctfsm") as Tfsm<Float32Array, Complex>;
/** Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular in RFP storage. Complex double precision. */
export const ztfsm = lapackRoutine("ztfsm") as Tfsm<Float64Array, Complex>;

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
export const ssyrk = lapackRoutine("ssyrk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const dsyrk = lapackRoutine("dsyrk") as Syrk<Float64Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const cherk = lapackRoutine("cherk") as Syrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const zherk = lapackRoutine("zherk") as Syrk<Float64Array>;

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
export const ssfrk = lapackRoutine("ssfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Real double precision. */
export const dsfrk = lapackRoutine("dsfrk") as Sfrk<Float64Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex single precision. */
export const chfrk = lapackRoutine("chfrk") as Sfrk<Float32Array>;
/** Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C. Complex double precision. */
export const zhfrk = lapackRoutine("zhfrk") as Sfrk<Float64Array>;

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
export const sgemv = lapackRoutine("sgemv") as Gemv<Float32Array, number>;
/** Replaces y by alpha op(A) x + beta y. Real double precision. */
export const dgemv = lapackRoutine("dgemv") as Gemv<Float64Array, number>;
/** Replaces y by alpha op(A) x + beta y. Complex single precision. */
export const cgemv = lapackRoutine("cgemv") as Gemv<Float32Array, Complex>;
/** Replaces y by alpha op(A) x + beta y. Complex double precision. */
export const zgemv = lapackRoutine("zgemv") as Gemv<Float64Array, Complex>;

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
export const slange = lapackRoutine("slange") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Real double precision. */
export const dlange = lapackRoutine("dlange") as GeNorm<Float64Array>;
/** Computes a norm of a general matrix. Complex single precision. */
export const clange = lapackRoutine("clange") as GeNorm<Float32Array>;
/** Computes a norm of a general matrix. Complex double precision. */
export const zlange = lapackRoutine("zlange") as GeNorm<Float64Array>;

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
export const slangb = lapackRoutine("slangb") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Real double precision. */
export const dlangb = lapackRoutine("dlangb") as GbNorm<Float64Array>;
/** Computes a norm of a general matrix in band storage. Complex single precision. */
export const clangb = lapackRoutine("clangb") as GbNorm<Float32Array>;
/** Computes a norm of a general matrix in band storage. Complex double precision. */
export const zlangb = lapackRoutine("zlangb") as GbNorm<Float64Array>;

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
export const slansy = lapackRoutine("slansy") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Real double precision. */
export const dlansy = lapackRoutine("dlansy") as SyNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex single precision. */
export const clanhe = lapackRoutine("clanhe") as SyNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. Complex double precision. */
export const zlanhe = lapackRoutine("zlanhe") as SyNorm<Float64Array>;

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
export const clansy = lapackRoutine("clansy") as ComplexSyNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in full storage. Complex double precision. */
export const zlansy = lapackRoutine("zlansy") as ComplexSyNorm<Float64Array>;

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
export const slansp = lapackRoutine("slansp") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Real double precision. */
export const dlansp = lapackRoutine("dlansp") as SpNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex single precision. */
export const clanhp = lapackRoutine("clanhp") as SpNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in packed storage. Complex double precision. */
export const zlanhp = lapackRoutine("zlanhp") as SpNorm<Float64Array>;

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
export const clansp = lapackRoutine("clansp") as ComplexSpNorm<Float32Array>;
/** Computes a norm of a complex symmetric matrix in packed storage. Complex double precision. */
export const zlansp = lapackRoutine("zlansp") as ComplexSpNorm<Float64Array>;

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
export const slansb = lapackRoutine("slansb") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Real double precision. */
export const dlansb = lapackRoutine("dlansb") as SbNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex single precision. */
export const clanhb = lapackRoutine("clanhb") as SbNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in band storage. Complex double precision. */
export const zlanhb = lapackRoutine("zlanhb") as SbNorm<Float64Array>;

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
export const slansf = lapackRoutine("slansf") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Real double precision. */
export const dlansf = lapackRoutine("dlansf") as SfNorm<Float64Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex single precision. */
export const clanhf = lapackRoutine("clanhf") as SfNorm<Float32Array>;
/** Computes a norm of a real symmetric or complex Hermitian matrix in RFP storage. Complex double precision. */
export const zlanhf = lapackRoutine("zlanhf") as SfNorm<Float64Array>;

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
export const strttp = lapackRoutine("strttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Real double precision. */
export const dtrttp = lapackRoutine("dtrttp") as Trttp<Float64Array>;
/** Copies a triangle from full to packed storage. Complex single precision. */
export const ctrttp = lapackRoutine("ctrttp") as Trttp<Float32Array>;
/** Copies a triangle from full to packed storage. Complex double precision. */
export const ztrttp = lapackRoutine("ztrttp") as Trttp<Float64Array>;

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
export const stpttr = lapackRoutine("stpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Real double precision. */
export const dtpttr = lapackRoutine("dtpttr") as Tpttr<Float64Array>;
/** Copies a triangle from packed to full storage. Complex single precision. */
export const ctpttr = lapackRoutine("ctpttr") as Tpttr<Float32Array>;
/** Copies a triangle from packed to full storage. Complex double precision. */
export const ztpttr = lapackRoutine("ztpttr") as Tpttr<Float64Array>;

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
export const strttf = lapackRoutine("strttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Real double precision. */
export const dtrttf = lapackRoutine("dtrttf") as Trttf<Float64Array>;
/** Copies a triangle from full to RFP storage. Complex single precision. */
export const ctrttf = lapackRoutine("ctrttf") as Trttf<Float32Array>;
/** Copies a triangle from full to RFP storage. Complex double precision. */
export const ztrttf = lapackRoutine("ztrttf") as Trttf<Float64Array>;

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
export const stfttr = lapackRoutine("stfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Real double precision. */
export const dtfttr = lapackRoutine("dtfttr") as Tfttr<Float64Array>;
/** Copies a triangle from RFP to full storage. Complex single precision. */
export const ctfttr = lapackRoutine("ctfttr") as Tfttr<Float32Array>;
/** Copies a triangle from RFP to full storage. Complex double precision. */
export const ztfttr = lapackRoutine("ztfttr") as Tfttr<Float64Array>;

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
export const stpttf = lapackRoutine("stpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Real double precision. */
export const dtpttf = lapackRoutine("dtpttf") as Tpttf<Float64Array>;
/** Copies a triangle from packed to RFP storage. Complex single precision. */
export const ctpttf = lapackRoutine("ctpttf") as Tpttf<Float32Array>;
/** Copies a triangle from packed to RFP storage. Complex double precision. */
export const ztpttf = lapackRoutine("ztpttf") as Tpttf<Float64Array>;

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
export const stfttp = lapackRoutine("stfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Real double precision. */
export const dtfttp = lapackRoutine("dtfttp") as Tfttp<Float64Array>;
/** Copies a triangle from RFP to packed storage. Complex single precision. */
export const ctfttp = lapackRoutine("ctfttp") as Tfttp<Float32Array>;
/** Copies a triangle from RFP to packed storage. Complex double precision. */
export const ztfttp = lapackRoutine("ztfttp") as Tfttp<Float64Array>;
