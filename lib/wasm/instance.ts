/** One instance of the module. */
import { getDefaultContext } from "@emnapi/runtime";
import start from "cholla:start";
import type { Addon } from "../addon-types.js";
import { type Memory, copyRuns, locate } from "./arrays.js";
import type { ErrandExports } from "./errands.js";

/** All that a thread needs to make an instance. */
export interface Plan {
  binary: Uint8Array;
  environment: Record<string, string>;
}

interface Exports extends Pick<Addon, "bind" | "bindLapack" | "runtime">, ErrandExports {
  attach(locate: unknown, copy: unknown, onProgress?: (fraction: number) => void): void;
}

export interface Instance {
  native: Exports;
  memory: Memory;
}

export function instantiate(
  { binary, environment }: Plan,
  onProgress?: (fraction: number) => void,
): Instance {
  const started = start({
    wasmBinary: binary,
    preRun: [({ ENV }) => Object.assign(ENV, environment)],
  });
  const native = started.emnapiInit({ context: getDefaultContext() }) as Exports;
  native.attach(locate.bind(null, started), copyRuns.bind(null, started), onProgress);
  return { native, memory: started };
}
