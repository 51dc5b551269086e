export * from "./generated/lapack.js";
export type { LapackResult } from "./result.js";
export type { Complex } from "./routine.js";
