/** addon.ts, for browsers and their workers. */
import type { Addon } from "./addon-types.js";
import { addon as webAssembly } from "./wasm.js";

if (!webAssembly)
  throw new Error(
    "A browser needs a release of cholla. One that is built from git has no WebAssembly.",
  );

export const addon: Addon = webAssembly;
