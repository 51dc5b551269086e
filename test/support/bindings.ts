/** Putting our BLAS in the system's place, and asking the loader what it then did. */
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { libraryFolder } from "./c-library.ts";
import { temporaryFolder } from "./processes.ts";

export const ourBlas = (folder) => join(folder, "libblas.so.3");

/** For LD_LIBRARY_PATH. */
export function folderWithOurBlas() {
  const folder = temporaryFolder();
  symlinkSync(join(libraryFolder, "libcholla_blas.so"), ourBlas(folder));
  return folder;
}

export function bindingsIn(log) {
  const lines = log.matchAll(/binding file (\S+) \S+ to (\S+) .*symbol `(\w+)'/g);
  return [...lines].map(([, from, to, symbol]) => ({ from, to, symbol }));
}

/** `run` starts a program with more in its environment. */
export const bindingsOf = (run) =>
  bindingsIn(run({ LD_BIND_NOW: "1", LD_DEBUG: "bindings" }).stderr);
