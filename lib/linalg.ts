/**
 * Each function whose name ends in `Async` is the one without, in the background. The manual's pages on
 * solves, factorizations, least squares and eigenvalues explain the methods and the forms of a matrix.
 * @module
 */
export {
  NE_ALLOC_FAIL,
  NE_CONVERGENCE,
  NE_FULL_RANK,
  NE_MAT_NOT_POS_DEF,
  NE_SINGULAR,
} from "./generated/constants.js";
export { AbortError, type JobOptions } from "./job.js";
export { FitFileError } from "./fit-file-error.js";
export * from "./linalg/elementary/arithmetic.js";
export * from "./linalg/elementary/block.js";
export * from "./linalg/elementary/building.js";
export * from "./linalg/elementary/matmul.js";
export * from "./linalg/elementary/norms.js";
export type {
  AddOptions,
  CovarianceOptions,
  RegularizationOptions,
} from "./linalg/fit/fit-rules.js";
export type { LeastSquaresSolution, RankOptions } from "./linalg/fit/fitted.js";
export * from "./linalg/fit/incremental.js";
export * from "./linalg/fit/least-squares.js";
export * from "./linalg/fit/qr.js";
export type { TreeOptions } from "./linalg/fit/reflectors.js";
export type * from "./linalg/forms/types.js";
export { expm, expmAsync } from "./linalg/functions/exponential.js";
export * from "./linalg/functions/logarithm.js";
export { sqrtm, sqrtmAsync } from "./linalg/functions/square-root.js";
export * from "./linalg/functions/sylvester.js";
export { type MarketMatrix, MatrixMarketError } from "./linalg/market/parse.js";
export * from "./linalg/market/read.js";
export * from "./linalg/market/write.js";
export * from "./linalg/solve/batches.js";
export * from "./linalg/solve/cholesky.js";
export * from "./linalg/solve/ldl.js";
export * from "./linalg/solve/lu.js";
export type { Errors, Inverse, SystemOptions } from "./linalg/solve/results.js";
export * from "./linalg/solve/solve.js";
export type { FactorOptions } from "./linalg/solve/square.js";
export type { Structure, TriangleOptions } from "./linalg/solve/structure.js";
export { type ComplexEigensystem, type EigOptions, eig, eigAsync } from "./linalg/spectral/eig.js";
export {
  type EighOptions,
  type Eigensystem,
  eigh,
  eighAsync,
} from "./linalg/spectral/hermitian.js";
export { type SchurForm, type SchurOptions, schur, schurAsync } from "./linalg/spectral/schur.js";
export * from "./linalg/spectral/subspaces.js";
export {
  type SingularValueDecomposition,
  type SvdOptions,
  svd,
  svdAsync,
} from "./linalg/spectral/svd.js";
export * from "./linalg/sym-lin/procedures.js";
export type {
  NagKey,
  SymLinBounds,
  SymLinFacOptions,
  SymLinFacResult,
  SymLinSolFacOptions,
  SymLinSolOptions,
  SymLinSolResult,
  SymLinStatus,
} from "./linalg/sym-lin/types.js";
export { NagError, check } from "./result.js";
export type { Complex } from "./routine.js";
