export * from "./mpi.js";
