export type { Runtime } from "./addon-types.js";
export * from "./generated/constants.js";
export * from "./generated/routines.js";
export * from "./generated/ma64.js";
export type * from "./generated/ma64-types.js";
export { NagError, type NagResult, check } from "./result.js";
export type { Complex } from "./routine.js";
export * from "./threads.js";
export * from "./utilities.js";
