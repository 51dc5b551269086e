// ES modules get the CommonJS build, so that a process has one addon and one NagError class.
// tools/entries.mjs writes the other entry points' twins, whose addon it can load.
export * from "./mpi.js";
