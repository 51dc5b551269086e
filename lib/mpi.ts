export { FitFileError } from "./fit-file-error.js";
export * from "./mpi/spectral/eigen.js";
export { Grid } from "./mpi/core/grid.js";
export * from "./mpi/fit/incremental.js";
export {
  DistributedMatrix,
  type DistributionOptions,
  type RootOptions,
} from "./mpi/core/matrix.js";
export * from "./mpi/packed/packed.js";
export { PackedMatrix, type PackedOptions } from "./mpi/packed/packed-matrix.js";
export type { Panel } from "./mpi/packed/panel.js";
export * from "./mpi/generated/routines.js";
export type { ScalapackResult } from "./mpi/scalapack/signature.js";
export { lstsq } from "./mpi/fit/least-squares.js";
export { solve } from "./mpi/solve/solve.js";
export { NagError } from "./result.js";
