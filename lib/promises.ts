export * from "./generated/constants.js";
export * from "./generated/promises.js";
export { AbortError, type JobOptions } from "./job.js";
export * from "./generated/ma64-promises.js";
export type * from "./generated/ma64-types.js";
export { NagError, type NagResult, check } from "./result.js";
export type { Complex } from "./routine.js";
export { runtime } from "./threads.js";
