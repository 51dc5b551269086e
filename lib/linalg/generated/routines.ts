/* Generated from tools/table by `npm run generate`. Do not edit. */
import { type Nag_JobType, type Nag_LeftVecsType, Nag_NonUnitDiag, type Nag_NormType, Nag_RFP_Normal, type Nag_RangeType, type Nag_RightVecsType, type Nag_SideType, type Nag_SignType, type Nag_SortEigValsType, type Nag_TransType } from "../../generated/constants.js";
import type { Complex } from "../../routine.js";
import type { Matrix } from "../core/matrix.js";
import { type Step, stepOf } from "../core/steps.js";
import type { Entry, Reals } from "../forms/types.js";

/** Factorizes a general A in full storage as P L U. */
export const getrf = (a: Matrix, ipiv: Int32Array): Step =>
  a.storage === "full" ? stepOf(a, "getrf", [a.order, a.rows, a.cols, a.data, a.stride, ipiv])
  : stepOf(a, "gbtrf", [a.order, a.rows, a.cols, a.kl, a.ku - a.kl, a.data, a.stride, ipiv]);
/** Solves a system, given the factors of a general A in full storage. */
export const getrs = (trans: Nag_TransType, a: Matrix, ipiv: Int32Array, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "getrs", [a.order, trans, a.rows, b.cols, a.data, a.stride, ipiv, b.data, b.stride])
  : stepOf(a, "gbtrs", [a.order, trans, a.rows, a.kl, a.ku - a.kl, b.cols, a.data, a.stride, ipiv, b.data, b.stride]);
/** Estimates the reciprocal condition number, given the factors of a general A in full storage. */
export const gecon = (norm: Nag_NormType, a: Matrix, ipiv: Int32Array, anorm: number): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "gecon", [a.order, norm, a.rows, a.data, a.stride, anorm])
  : stepOf(a, "gbcon", [a.order, norm, a.rows, a.kl, a.ku - a.kl, a.data, a.stride, ipiv, anorm]);
/** Refines the solution of a system with a general A in full storage, and bounds its errors. */
export const gerfs = (trans: Nag_TransType, a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, ferr: Reals, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "gerfs", [a.order, trans, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr])
  : stepOf(a, "gbrfs", [a.order, trans, a.rows, a.kl, a.ku, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr]);
/** Refines the solution of a system with a general A in full storage, and bounds its errors. */
export const geRefine = (trans: Nag_TransType, a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "ge_refine", [a.order, trans, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, berr])
  : stepOf(a, "gb_refine", [a.order, trans, a.rows, a.kl, a.ku, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, berr]);
/** Factorizes a positive definite A in full storage as U^H U or L L^H. */
export const potrf = (a: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "potrf", [a.order, a.uplo, a.rows, a.data, a.stride])
  : a.storage === "packed" ? stepOf(a, "pptrf", [a.order, a.uplo, a.rows, a.data])
  : a.storage === "band" ? stepOf(a, "pbtrf", [a.order, a.uplo, a.rows, a.kl + a.ku, a.data, a.stride])
  : stepOf(a, "pftrf", [a.order, Nag_RFP_Normal, a.uplo, a.rows, a.data]);
/** Solves a system, given the factors of a positive definite A in full storage. */
export const potrs = (a: Matrix, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "potrs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, b.data, b.stride])
  : a.storage === "packed" ? stepOf(a, "pptrs", [a.order, a.uplo, a.rows, b.cols, a.data, b.data, b.stride])
  : a.storage === "band" ? stepOf(a, "pbtrs", [a.order, a.uplo, a.rows, a.kl + a.ku, b.cols, a.data, a.stride, b.data, b.stride])
  : stepOf(a, "pftrs", [a.order, Nag_RFP_Normal, a.uplo, a.rows, b.cols, a.data, b.data, b.stride]);
/** Estimates the reciprocal condition number, given the factors of a positive definite A in full storage. */
export const pocon = (a: Matrix, anorm: number): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "pocon", [a.order, a.uplo, a.rows, a.data, a.stride, anorm])
  : a.storage === "packed" ? stepOf(a, "ppcon", [a.order, a.uplo, a.rows, a.data, anorm])
  : a.storage === "band" ? stepOf(a, "pbcon", [a.order, a.uplo, a.rows, a.kl + a.ku, a.data, a.stride, anorm])
  : stepOf(a, "pfcon", [a.order, Nag_RFP_Normal, a.uplo, a.rows, a.data, anorm]);
/** Refines the solution of a system with a positive definite A in full storage, and bounds its errors. */
export const porfs = (a: Matrix, af: Matrix, b: Matrix, x: Matrix, ferr: Reals, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "porfs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, af.data, af.stride, b.data, b.stride, x.data, x.stride, ferr, berr])
  : a.storage === "packed" ? stepOf(a, "pprfs", [a.order, a.uplo, a.rows, b.cols, a.data, af.data, b.data, b.stride, x.data, x.stride, ferr, berr])
  : stepOf(a, "pbrfs", [a.order, a.uplo, a.rows, a.kl + a.ku, b.cols, a.data, a.stride, af.data, af.stride, b.data, b.stride, x.data, x.stride, ferr, berr]);
/** Inverts a positive definite A in full storage, given its factors. */
export const potri = (a: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "potri", [a.order, a.uplo, a.rows, a.data, a.stride])
  : a.storage === "packed" ? stepOf(a, "pptri", [a.order, a.uplo, a.rows, a.data])
  : stepOf(a, "pftri", [a.order, Nag_RFP_Normal, a.uplo, a.rows, a.data]);
/** Factorizes a symmetric A in full storage as U D U^T or L D L^T. */
export const sytrf = (a: Matrix, ipiv: Int32Array): Step =>
  a.storage === "full" ? stepOf(a, "sytrf", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv])
  : stepOf(a, "sptrf", [a.order, a.uplo, a.rows, a.data, ipiv]);
/** Solves a system, given the factors of a symmetric A in full storage. */
export const sytrs = (a: Matrix, ipiv: Int32Array, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "sytrs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, ipiv, b.data, b.stride])
  : stepOf(a, "sptrs", [a.order, a.uplo, a.rows, b.cols, a.data, ipiv, b.data, b.stride]);
/** Estimates the reciprocal condition number, given the factors of a symmetric A in full storage. */
export const sycon = (a: Matrix, ipiv: Int32Array, anorm: number): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "sycon", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv, anorm])
  : stepOf(a, "spcon", [a.order, a.uplo, a.rows, a.data, ipiv, anorm]);
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. */
export const syrfs = (a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, ferr: Reals, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "syrfs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr])
  : stepOf(a, "sprfs", [a.order, a.uplo, a.rows, b.cols, a.data, af.data, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr]);
/** Refines the solution of a system with a symmetric A in full storage, and bounds its errors. */
export const syRefine = (a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "sy_refine", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, berr])
  : stepOf(a, "sp_refine", [a.order, a.uplo, a.rows, b.cols, a.data, af.data, ipiv, b.data, b.stride, x.data, x.stride, berr]);
/** Inverts a symmetric A in full storage, given its factors. */
export const sytri = (a: Matrix, ipiv: Int32Array): Step =>
  a.storage === "full" ? stepOf(a, "sytri", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv])
  : stepOf(a, "sptri", [a.order, a.uplo, a.rows, a.data, ipiv]);
/** Factorizes a Hermitian A in full storage as U D U^H or L D L^H. */
export const hetrf = (a: Matrix, ipiv: Int32Array): Step =>
  a.storage === "full" ? stepOf(a, "hetrf", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv])
  : stepOf(a, "hptrf", [a.order, a.uplo, a.rows, a.data, ipiv]);
/** Solves a system, given the factors of a Hermitian A in full storage. */
export const hetrs = (a: Matrix, ipiv: Int32Array, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "hetrs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, ipiv, b.data, b.stride])
  : stepOf(a, "hptrs", [a.order, a.uplo, a.rows, b.cols, a.data, ipiv, b.data, b.stride]);
/** Estimates the reciprocal condition number, given the factors of a Hermitian A in full storage. */
export const hecon = (a: Matrix, ipiv: Int32Array, anorm: number): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "hecon", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv, anorm])
  : stepOf(a, "hpcon", [a.order, a.uplo, a.rows, a.data, ipiv, anorm]);
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. */
export const herfs = (a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, ferr: Reals, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "herfs", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr])
  : stepOf(a, "hprfs", [a.order, a.uplo, a.rows, b.cols, a.data, af.data, ipiv, b.data, b.stride, x.data, x.stride, ferr, berr]);
/** Refines the solution of a system with a Hermitian A in full storage, and bounds its errors. */
export const heRefine = (a: Matrix, af: Matrix, ipiv: Int32Array, b: Matrix, x: Matrix, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "he_refine", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, af.data, af.stride, ipiv, b.data, b.stride, x.data, x.stride, berr])
  : stepOf(a, "hp_refine", [a.order, a.uplo, a.rows, b.cols, a.data, af.data, ipiv, b.data, b.stride, x.data, x.stride, berr]);
/** Inverts a Hermitian A in full storage, given its factors. */
export const hetri = (a: Matrix, ipiv: Int32Array): Step =>
  a.storage === "full" ? stepOf(a, "hetri", [a.order, a.uplo, a.rows, a.data, a.stride, ipiv])
  : stepOf(a, "hptri", [a.order, a.uplo, a.rows, a.data, ipiv]);
/** Solves op(A) X = B for a triangular A in full storage. */
export const trtrs = (trans: Nag_TransType, a: Matrix, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "trtrs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, b.cols, a.data, a.stride, b.data, b.stride])
  : a.storage === "packed" ? stepOf(a, "tptrs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, b.cols, a.data, b.data, b.stride])
  : stepOf(a, "tbtrs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, a.kl + a.ku, b.cols, a.data, a.stride, b.data, b.stride]);
/** Estimates the reciprocal condition number of a triangular A in full storage. */
export const trcon = (norm: Nag_NormType, a: Matrix): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "trcon", [a.order, norm, a.uplo, Nag_NonUnitDiag, a.rows, a.data, a.stride])
  : a.storage === "packed" ? stepOf(a, "tpcon", [a.order, norm, a.uplo, Nag_NonUnitDiag, a.rows, a.data])
  : stepOf(a, "tbcon", [a.order, norm, a.uplo, Nag_NonUnitDiag, a.rows, a.kl + a.ku, a.data, a.stride]);
/** Bounds the errors in a solution of op(A) X = B, for a triangular A in full storage. */
export const trrfs = (trans: Nag_TransType, a: Matrix, b: Matrix, x: Matrix, ferr: Reals, berr: Reals): Step =>
  a.storage === "full" ? stepOf(a, "trrfs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, b.cols, a.data, a.stride, b.data, b.stride, x.data, x.stride, ferr, berr])
  : a.storage === "packed" ? stepOf(a, "tprfs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, b.cols, a.data, b.data, b.stride, x.data, x.stride, ferr, berr])
  : stepOf(a, "tbrfs", [a.order, a.uplo, trans, Nag_NonUnitDiag, a.rows, a.kl + a.ku, b.cols, a.data, a.stride, b.data, b.stride, x.data, x.stride, ferr, berr]);
/** Inverts a triangular A in full storage. */
export const trtri = (a: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "trtri", [a.order, a.uplo, Nag_NonUnitDiag, a.rows, a.data, a.stride])
  : stepOf(a, "tptri", [a.order, a.uplo, Nag_NonUnitDiag, a.rows, a.data]);
/** Solves with L or its adjoint, where A = L L^H. */
export const factorTrs = (trans: Nag_TransType, a: Matrix, b: Matrix): Step =>
  a.storage === "full" ? stepOf(a, "po_factor_trs", [a.order, a.uplo, a.rows, trans, b.cols, a.data, a.stride, b.data, b.stride])
  : a.storage === "packed" ? stepOf(a, "pp_factor_trs", [a.order, a.uplo, a.rows, trans, b.cols, a.data, b.data, b.stride])
  : a.storage === "band" ? stepOf(a, "pb_factor_trs", [a.order, a.uplo, a.rows, a.kl + a.ku, trans, b.cols, a.data, a.stride, b.data, b.stride])
  : stepOf(a, "pf_factor_trs", [a.order, Nag_RFP_Normal, a.uplo, a.rows, trans, b.cols, a.data, b.data, b.stride]);
/** Replaces the factor of A by that of A + sign x x^H. */
export const factorUpdate = (sign: Nag_SignType, a: Matrix, x: Reals): Step =>
  a.storage === "full" ? stepOf(a, "po_factor_update", [a.order, a.uplo, a.rows, sign, a.data, a.stride, x])
  : a.storage === "packed" ? stepOf(a, "pp_factor_update", [a.order, a.uplo, a.rows, sign, a.data, x])
  : a.storage === "band" ? stepOf(a, "pb_factor_update", [a.order, a.uplo, a.rows, a.kl + a.ku, sign, a.data, a.stride, x])
  : stepOf(a, "pf_factor_update", [a.order, Nag_RFP_Normal, a.uplo, a.rows, sign, a.data, x]);
/** Estimates the reciprocal condition number from the factor alone. */
export const factorCon = (a: Matrix, spread: number): Step<"rcond"> =>
  a.storage === "full" ? stepOf(a, "po_factor_con", [a.order, a.uplo, a.rows, a.data, a.stride, spread])
  : a.storage === "packed" ? stepOf(a, "pp_factor_con", [a.order, a.uplo, a.rows, a.data, spread])
  : a.storage === "band" ? stepOf(a, "pb_factor_con", [a.order, a.uplo, a.rows, a.kl + a.ku, a.data, a.stride, spread])
  : stepOf(a, "pf_factor_con", [a.order, Nag_RFP_Normal, a.uplo, a.rows, a.data, spread]);
/** Replaces the symmetric or Hermitian A, in full storage, by alpha x x^H + beta A. */
export const syr = (alpha: number, x: Reals, beta: number, a: Matrix): Step =>
  a.storage === "full" ? stepOf(a, a.complex ? "her" : "syr", [a.order, a.uplo, a.rows, alpha, x, 1, beta, a.data, a.stride])
  : stepOf(a, a.complex ? "hpr" : "spr", [a.order, a.uplo, a.rows, alpha, x, 1, beta, a.data]);
/** Computes a norm of a general matrix. */
export const geNorm = (norm: Nag_NormType, a: Matrix): Step<"r"> =>
  a.storage === "full" ? stepOf(a, "ge_norm", [a.order, norm, a.rows, a.cols, a.data, a.stride])
  : stepOf(a, "gb_norm", [a.order, norm, a.rows, a.cols, a.kl, a.ku, a.data, a.stride]);
/** Computes a norm of a real symmetric or complex Hermitian matrix in full storage. */
export const heNorm = (norm: Nag_NormType, a: Matrix): Step<"r"> =>
  a.storage === "full" ? stepOf(a, a.complex ? "he_norm" : "sy_norm", [a.order, norm, a.uplo, a.rows, a.data, a.stride])
  : a.storage === "packed" ? stepOf(a, a.complex ? "hp_norm" : "sp_norm", [a.order, norm, a.uplo, a.rows, a.data])
  : a.storage === "band" ? stepOf(a, a.complex ? "hb_norm" : "sb_norm", [a.order, norm, a.uplo, a.rows, a.kl + a.ku, a.data, a.stride])
  : stepOf(a, a.complex ? "hf_norm" : "sf_norm", [a.order, norm, Nag_RFP_Normal, a.uplo, a.rows, a.data]);
/** Computes a norm of a complex symmetric matrix in full storage. */
export const syNorm = (norm: Nag_NormType, a: Matrix): Step<"r"> =>
  a.storage === "full" ? stepOf(a, "sy_norm", [a.order, norm, a.uplo, a.rows, a.data, a.stride])
  : a.storage === "packed" ? stepOf(a, "sp_norm", [a.order, norm, a.uplo, a.rows, a.data])
  : stepOf(a, "sb_norm", [a.order, norm, a.uplo, a.rows, a.kl + a.ku, a.data, a.stride]);
/** Finds by how many powers of two the lines of A differ. */
export const sySpreads = (a: Matrix): Step<"row_spread" | "col_spread"> =>
  a.storage === "full" ? stepOf(a, "sy_spreads", [a.order, a.uplo, a.rows, a.data, a.stride])
  : stepOf(a, "sp_spreads", [a.order, a.uplo, a.rows, a.data]);
/** Finds the units of the lines of A, as exponents of two. */
export const syUnits = (a: Matrix, rows: Reals, cols: Reals): Step =>
  a.storage === "full" ? stepOf(a, "sy_units", [a.order, a.uplo, a.rows, a.data, a.stride, rows, cols])
  : stepOf(a, "sp_units", [a.order, a.uplo, a.rows, a.data, rows, cols]);
/** Solves or inverts, unless A is nearly singular or needs scaling. */
export const geAtOnce = (a: Matrix, anorm: number, spread: number, inverts: number, b: Matrix, rcond: Reals): Step =>
  stepOf(a, "ge_at_once", [a.order, a.rows, b.cols, a.data, a.stride, anorm, spread, inverts, b.data, b.stride, rcond]);
/** Solves or inverts, unless A is nearly singular or needs scaling. */
export const trAtOnce = (a: Matrix, anorm: number, spread: number, inverts: number, b: Matrix, rcond: Reals): Step =>
  stepOf(a, "tr_at_once", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, anorm, spread, inverts, b.data, b.stride, rcond]);
/** Solves or inverts, unless A is nearly singular or needs scaling. */
export const syAtOnce = (a: Matrix, anorm: number, spread: number, inverts: number, b: Matrix, rcond: Reals): Step =>
  stepOf(a, "sy_at_once", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, anorm, spread, inverts, b.data, b.stride, rcond]);
/** Solves or inverts, unless A is nearly singular or needs scaling. */
export const heAtOnce = (a: Matrix, anorm: number, spread: number, inverts: number, b: Matrix, rcond: Reals): Step =>
  stepOf(a, "he_at_once", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, anorm, spread, inverts, b.data, b.stride, rcond]);
/** Solves or inverts, unless A is nearly singular or needs scaling. */
export const poAtOnce = (a: Matrix, anorm: number, spread: number, inverts: number, b: Matrix, rcond: Reals): Step =>
  stepOf(a, "po_at_once", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, anorm, spread, inverts, b.data, b.stride, rcond]);
/** Finds by how many powers of two the lines of A differ. */
export const geSpreads = (a: Matrix): Step<"row_spread" | "col_spread"> =>
  stepOf(a, "ge_spreads", [a.order, a.rows, a.cols, a.data, a.stride]);
/** Finds the units of the lines of A, as exponents of two. */
export const geUnits = (a: Matrix, rows: Reals, cols: Reals): Step =>
  stepOf(a, "ge_units", [a.order, a.rows, a.cols, a.data, a.stride, rows, cols]);
/** Finds the units of the lines of A, as exponents of two. */
export const geMeanUnits = (a: Matrix, rows: Reals, cols: Reals): Step =>
  stepOf(a, "ge_mean_units", [a.order, a.rows, a.cols, a.data, a.stride, rows, cols]);
/** Finds row and column scalings that equilibrate a general A in band storage. */
export const gbequ = (ab: Matrix, r: Reals, c: Reals): Step<"rowcnd" | "colcnd" | "amax"> =>
  stepOf(ab, "gbequ", [ab.order, ab.rows, ab.cols, ab.kl, ab.ku, ab.data, ab.stride, r, c]);
/** Finds the greatest magnitude in A - op(A). */
export const asymmetry = (trans: Nag_TransType, a: Matrix): Step<"r"> =>
  stepOf(a, "asymmetry", [a.order, trans, a.rows, a.data, a.stride]);
/** Inverts a general A in full storage, given its factors. */
export const getri = (a: Matrix, ipiv: Int32Array): Step =>
  stepOf(a, "getri", [a.order, a.rows, a.data, a.stride, ipiv]);
/** Factorizes a positive semidefinite P^T A P as U^H U or L L^H, with complete pivoting. */
export const pstrf = (a: Matrix, piv: Int32Array, tol: number): Step<"rank"> =>
  stepOf(a, "pstrf", [a.order, a.uplo, a.rows, a.data, a.stride, piv, tol]);
/** Factorizes a general A in full storage, and solves A X = B. */
export const gesv = (a: Matrix, ipiv: Int32Array, b: Matrix): Step =>
  stepOf(a, "gesv", [a.order, a.rows, b.cols, a.data, a.stride, ipiv, b.data, b.stride]);
/** For each matrix of a batch: factorizes a general A in full storage, and solves A X = B. */
export const gesvBatch = (a: Matrix, stridea: number, ipiv: Int32Array, strideipiv: number, b: Matrix, strideb: number, count: number, info: Int32Array): Step =>
  stepOf(a, "gesv_batch", [a.order, a.rows, b.cols, a.data, a.stride, stridea, ipiv, strideipiv, b.data, b.stride, strideb, count, info]);
/** For each matrix of a batch: factorizes a positive definite A in full storage, and solves A X = B. */
export const posvBatch = (a: Matrix, stridea: number, b: Matrix, strideb: number, count: number, info: Int32Array): Step =>
  stepOf(a, "posv_batch", [a.order, a.uplo, a.rows, b.cols, a.data, a.stride, stridea, b.data, b.stride, strideb, count, info]);
/** Replaces C by alpha op(A) op(B) + beta C. */
export const gemm = (transa: Nag_TransType, transb: Nag_TransType, k: number, alpha: Entry, a: Matrix, b: Matrix, beta: Entry, c: Matrix): Step =>
  stepOf(a, "gemm", [a.order, transa, transb, c.rows, c.cols, k, alpha, a.data, a.stride, b.data, b.stride, beta, c.data, c.stride]);
/** Replaces C by A B, for an A in band storage. */
export const gbmm = (ab: Matrix, b: Matrix, c: Matrix): Step =>
  stepOf(ab, "gbmm", [ab.order, ab.rows, b.cols, ab.cols, ab.kl, ab.ku, ab.data, ab.stride, b.data, b.stride, c.data, c.stride]);
/** Replaces B by alpha op(A) B or alpha B op(A), with A triangular. */
export const trmm = (side: Nag_SideType, trans: Nag_TransType, alpha: Entry, a: Matrix, b: Matrix): Step =>
  stepOf(a, "trmm", [a.order, side, a.uplo, trans, Nag_NonUnitDiag, b.rows, b.cols, alpha, a.data, a.stride, b.data, b.stride]);
/** Replaces B by alpha op(A) B, for a packed triangular A. */
export const tpmm = (trans: Nag_TransType, alpha: Entry, ap: Matrix, b: Matrix): Step =>
  stepOf(ap, "tpmm", [ap.order, ap.uplo, trans, Nag_NonUnitDiag, ap.rows, b.cols, alpha, ap.data, b.data, b.stride]);
/** Copies op(A) to B. */
export const geCopy = (trans: Nag_TransType, a: Matrix, b: Matrix): Step =>
  stepOf(a, "ge_copy", [a.order, trans, a.rows, a.cols, a.data, a.stride, b.data, b.stride]);
/** Copies a triangle from full to packed storage. */
export const trttp = (a: Matrix, ap: Matrix): Step =>
  stepOf(a, "trttp", [a.order, ap.uplo, a.rows, a.data, a.stride, ap.data]);
/** Copies a triangle from full to RFP storage. */
export const trttf = (a: Matrix, ar: Matrix): Step =>
  stepOf(a, "trttf", [a.order, Nag_RFP_Normal, ar.uplo, a.rows, a.data, a.stride, ar.data]);
/** Copies a triangle from RFP to packed storage. */
export const tfttp = (ar: Matrix, ap: Matrix): Step =>
  stepOf(ar, "tfttp", [ar.order, Nag_RFP_Normal, ar.uplo, ar.rows, ar.data, ap.data]);
/** Factorizes A = Q R, keeping Q as blocks of reflectors. */
export const geqrt = (a: Matrix, t: Matrix): Step =>
  stepOf(a, "geqrt", [a.order, a.rows, a.cols, t.rows, a.data, a.stride, t.data, t.stride]);
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrt`. */
export const gemqrt = (side: Nag_SideType, trans: Nag_TransType, v: Matrix, t: Matrix, c: Matrix): Step =>
  stepOf(v, "gemqrt", [v.order, side, trans, c.rows, c.cols, v.cols, t.rows, v.data, v.stride, t.data, t.stride, c.data, c.stride]);
/** Factorizes A P = Q R, taking the column with the largest remainder at each step. */
export const geqp3 = (a: Matrix, jpvt: Int32Array, tau: Reals): Step =>
  stepOf(a, "geqp3", [a.order, a.rows, a.cols, a.data, a.stride, jpvt, tau]);
/** Replaces C by op(Q) C or C op(Q), with Q from `geqrf`. */
export const ormqr = (side: Nag_SideType, trans: Nag_TransType, a: Matrix, tau: Reals, c: Matrix): Step =>
  stepOf(a, a.complex ? "unmqr" : "ormqr", [a.order, side, trans, c.rows, c.cols, a.cols, a.data, a.stride, tau, c.data, c.stride]);
/** As `geqrt`, for an A whose heaviest rows come first. */
export const gradedFactor = (a: Matrix, t: Matrix): Step =>
  stepOf(a, "graded_factor", [a.order, a.rows, a.cols, t.rows, a.data, a.stride, t.data, t.stride]);
/** Factorizes A = Q R by tiles. */
export const treeFactor = (binary: number, mb: number, a: Matrix, t: Matrix): Step =>
  stepOf(a, "tree_factor", [a.order, binary, a.rows, a.cols, t.rows, mb, a.data, a.stride, t.data, t.stride]);
/** Replaces B by op(Q) B, with Q from `tree_factor`. */
export const treeMultiply = (binary: number, mb: number, a: Matrix, t: Matrix, trans: Nag_TransType, b: Matrix): Step =>
  stepOf(a, "tree_multiply", [a.order, binary, a.rows, a.cols, t.rows, mb, a.data, a.stride, t.data, t.stride, trans, b.cols, b.data, b.stride]);
/** Factorizes P A P' = Q R and finds its rank, as native/qr/reveal.h describes. */
export const reveal = (a: Matrix, weights: Reals, noise: number, ipiv: Int32Array, jpiv: Int32Array, tau: Reals): Step<"rank"> =>
  stepOf(a, "reveal", [a.order, a.rows, a.cols, a.data, a.stride, weights, noise, ipiv, jpiv, tau]);
/** Replaces a packed R by the R of [R; B], and spoils B. */
export const absorbRows = (rp: Matrix, b: Matrix): Step =>
  stepOf(rp, "absorb_rows", [rp.order, rp.uplo, rp.rows, rp.data, b.rows, b.data, b.stride]);
/** The same, for a B that is packed like R. */
export const absorbTriangle = (rp: Matrix, bp: Matrix): Step =>
  stepOf(rp, "absorb_triangle", [rp.order, rp.uplo, rp.rows, rp.data, bp.data]);
/** Finds the least squares solution of least norm, for an A of any rank. */
export const gelsd = (a: Matrix, b: Matrix, s: Reals, rcond: number): Step<"rank"> =>
  stepOf(a, "gelsd", [a.order, a.rows, a.cols, b.cols, a.data, a.stride, b.data, b.stride, s, rcond]);
/** Finds all the eigenvalues of a symmetric or Hermitian A, in full storage. */
export const syevd = (job: Nag_JobType, a: Matrix, w: Reals): Step =>
  stepOf(a, a.complex ? "heevd" : "syevd", [a.order, job, a.uplo, a.rows, a.data, a.stride, w]);
/** Finds chosen eigenvalues of a symmetric or Hermitian A, in full storage. */
export const syevx = (job: Nag_JobType, range: Nag_RangeType, a: Matrix, vl: number, vu: number, il: number, iu: number, abstol: number, w: Reals, z: Matrix, jfail: Int32Array): Step<"m"> =>
  stepOf(a, a.complex ? "heevx" : "syevx", [a.order, job, range, a.uplo, a.rows, a.data, a.stride, vl, vu, il, iu, abstol, w, z.data, z.stride, jfail]);
/** Finds all the eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. */
export const sygvd = (itype: number, job: Nag_JobType, a: Matrix, b: Matrix, w: Reals): Step =>
  stepOf(a, a.complex ? "hegvd" : "sygvd", [a.order, itype, job, a.uplo, a.rows, a.data, a.stride, b.data, b.stride, w]);
/** Finds chosen eigenvalues of a symmetric or Hermitian A and a positive definite B, in full storage. */
export const sygvx = (itype: number, job: Nag_JobType, range: Nag_RangeType, a: Matrix, b: Matrix, vl: number, vu: number, il: number, iu: number, abstol: number, w: Reals, z: Matrix, jfail: Int32Array): Step<"m"> =>
  stepOf(a, a.complex ? "hegvx" : "sygvx", [a.order, itype, job, range, a.uplo, a.rows, a.data, a.stride, b.data, b.stride, vl, vu, il, iu, abstol, w, z.data, z.stride, jfail]);
/** Finds the singular value decomposition A = U S V^H, with one option for both sides. */
export const gesdd = (job: Nag_JobType, a: Matrix, s: Reals, u: Matrix, vt: Matrix): Step =>
  stepOf(a, "gesdd", [a.order, job, a.rows, a.cols, a.data, a.stride, s, u.data, u.stride, vt.data, vt.stride]);
/** Balances A by a similarity: a permutation that isolates eigenvalues, and powers of two. */
export const gebal = (job: Nag_JobType, a: Matrix, scale: Reals): Step<"ilo" | "ihi"> =>
  stepOf(a, "gebal", [a.order, job, a.rows, a.data, a.stride, scale]);
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. */
export const geev = (jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, a: Matrix, wr: Reals, wi: Reals, vl: Matrix, vr: Matrix): Step =>
  stepOf(a, "geev", [a.order, jobvl, jobvr, a.rows, a.data, a.stride, wr, wi, vl.data, vl.stride, vr.data, vr.stride]);
/** Finds the eigenvalues of a square matrix, and its left and right eigenvectors. */
export const complexGeev = (jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, a: Matrix, w: Reals, vl: Matrix, vr: Matrix): Step =>
  stepOf(a, "geev", [a.order, jobvl, jobvr, a.rows, a.data, a.stride, w, vl.data, vl.stride, vr.data, vr.stride]);
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. */
export const ggev = (jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, a: Matrix, b: Matrix, alphar: Reals, alphai: Reals, beta: Reals, vl: Matrix, vr: Matrix): Step =>
  stepOf(a, "ggev", [a.order, jobvl, jobvr, a.rows, a.data, a.stride, b.data, b.stride, alphar, alphai, beta, vl.data, vl.stride, vr.data, vr.stride]);
/** Finds the eigenvalues alpha / beta of A x = lambda B x, and the eigenvectors. */
export const complexGgev = (jobvl: Nag_LeftVecsType, jobvr: Nag_RightVecsType, a: Matrix, b: Matrix, alpha: Reals, beta: Reals, vl: Matrix, vr: Matrix): Step =>
  stepOf(a, "ggev", [a.order, jobvl, jobvr, a.rows, a.data, a.stride, b.data, b.stride, alpha, beta, vl.data, vl.stride, vr.data, vr.stride]);
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. */
export const gees = (jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((wr: number, wi: number) => boolean) | null, a: Matrix, wr: Reals, wi: Reals, vs: Matrix): Step<"sdim"> =>
  stepOf(a, "gees", [a.order, jobvs, sort, select, a.rows, a.data, a.stride, wr, wi, vs.data, vs.stride]);
/** Finds the Schur decomposition A = Z T Z^H, with chosen eigenvalues first. */
export const complexGees = (jobvs: Nag_JobType, sort: Nag_SortEigValsType, select: ((w: Complex) => boolean) | null, a: Matrix, w: Reals, vs: Matrix): Step<"sdim"> =>
  stepOf(a, "gees", [a.order, jobvs, sort, select, a.rows, a.data, a.stride, w, vs.data, vs.stride]);
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. */
export const trsyl = (trana: Nag_TransType, tranb: Nag_TransType, sign: Nag_SignType, a: Matrix, b: Matrix, c: Matrix): Step<"scale"> =>
  stepOf(a, "trsyl", [a.order, trana, tranb, sign, a.rows, b.rows, a.data, a.stride, b.data, b.stride, c.data, c.stride]);
/** Solves Sylvester's equation op(A) X ± X op(B) = scale C, where A and B are Schur forms. */
export const complexTrsyl = (trana: Nag_TransType, tranb: Nag_TransType, sign: Nag_SignType, a: Matrix, b: Matrix, c: Matrix): Step<"scale"> =>
  stepOf(a, "trsyl", [a.order, trana, tranb, sign, a.rows, b.rows, a.data, a.stride, b.data, b.stride, c.data, c.stride]);
/** Finds the square root of an upper triangle, given its diagonal. */
export const triangleRoot = (t: Matrix): Step =>
  stepOf(t, "triangle_root", [t.order, t.rows, t.data, t.stride]);
/** Estimates the reciprocal condition number of an A with which the caller solves. */
export const replayedCon = (x: Matrix, anorm: number): Step<"request" | "rcond"> =>
  stepOf(x, "replayed_con", [x.order, x.rows, x.cols, x.data, x.stride, anorm]);
