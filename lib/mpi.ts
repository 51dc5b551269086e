export { Grid } from "./mpi/grid.js";
export { DistributedMatrix, type DistributionOptions, type RootOptions } from "./mpi/matrix.js";
export * from "./mpi/packed.js";
export * from "./mpi/packed-eigen.js";
export { PackedMatrix } from "./mpi/packed-matrix.js";
export * from "./mpi/routines.js";
export type { ScalapackResult } from "./mpi/signature.js";
export * from "./mpi/solve.js";
export { NagError } from "./result.js";
