import { createRequire } from "node:module";

export interface World {
  rank: number;
  size: number;
  ranksOnSameCores: number;
}

export type FortranArray = Float64Array | Int32Array | Uint8Array;

/** All but `setBlasThreads` must be called by every rank. */
interface Addon {
  start(): World;
  finish(): void;
  setBlasThreads(count: number): void;
  /** Ranks fill it row by row. Returns its BLACS context. */
  makeGrid(rows: number, cols: number): number;
  /** These two work in place. */
  sum(values: Float64Array): void;
  max(values: Float64Array): void;
  broadcast(array: FortranArray, root: number): void;
  call(name: string, ...pointers: FortranArray[]): void;
}

function load(): Addon {
  // UCX, which some MPIs load, hooks the C library's calls for memory. In Node that can corrupt the heap.
  process.env.UCX_MEM_EVENTS ??= "no";
  try {
    // This code runs from a bundle in dist.
    return createRequire(__filename)("../build-mpi/Release/cholla_mpi.node") as Addon;
  } catch (cause) {
    throw new Error(
      "cholla/mpi needs an addon of its own, which could not be loaded. Install CMake, MPI and " +
        "ScaLAPACK (on Debian: cmake libopenmpi-dev libscalapack-openmpi-dev), and then run " +
        '"npm run build:mpi" in cholla\'s folder.',
      { cause },
    );
  }
}

export const addon: Addon = load();

/** A number is an integer, and a string an option letter. A real goes as an array of one. */
export type FortranArgument = number | string | FortranArray;

const pointerTo = (value: FortranArgument) =>
  typeof value === "number"
    ? Int32Array.of(value)
    : typeof value === "string"
      ? Uint8Array.of(value.charCodeAt(0))
      : value;

export function fortran(name: string, ...args: FortranArgument[]): void {
  addon.call(name, ...args.map(pointerTo));
}
