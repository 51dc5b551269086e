// ES modules get the CommonJS build, so that a process has one addon and one NagError class.
export * from "./index.js";
