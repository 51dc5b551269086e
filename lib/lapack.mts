export * from "./lapack.js";
