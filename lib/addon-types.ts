/** What the addon offers, whether it is native or WebAssembly. */
import type { LapackResult, NagResult } from "./result.js";

/** What the library has chosen for this process. */
export interface Runtime {
  /** The instruction set of the kernels. `CHOLLA_KERNEL` can ask for a narrower one, or for WebAssembly. */
  kernel: "avx512" | "avx2" | "neon" | "baseline" | "wasm";
  /** The most threads that a call will use. */
  threads: number;
  /** Where they come from. `CHOLLA_THREAD_SOURCE` can ask for the platform's own. */
  threadSource: "openmp" | "platform";
  /** The file of the native addon. WebAssembly has none. */
  addon?: string;
}

/** Returns nothing for a success with no output scalars: JavaScript builds that object faster. */
export type NativeRoutine<Result> = (...args: unknown[]) => Result | undefined;

/** Jobs go by number. Each must be finished or discarded, once, after it has ended. */
export interface NativeJobs {
  /** `arity` is the number of arguments in the routine's form that the given ones are meant for. */
  bind(name: string, precision?: string): Record<"start" | "arity", (...args: unknown[]) => number>;
  /** Runs the selector of a job that is asking, and throws what that throws. */
  answer(job: number): void;
  cancel(job: number): void;
  /** An estimate, which may pass 1. */
  progress(job: number): number;
  /** Copies back what the job wrote. It throws if an array has been detached. */
  finish(job: number): NagResult | undefined;
  discard(job: number): void;
}

export type JobListener = Record<"onAsking" | "onEnd", () => void>;

export interface Addon {
  /** A printer that succeeds returns the text for standard output. */
  bind(name: string, precision?: string): NativeRoutine<NagResult | string>;
  bindLapack(name: string): NativeRoutine<LapackResult | number>;
  /** For a routine with no selector. The function that it gives makes a function, which repeats that one call. */
  bindRepeater(name: string): (...args: unknown[]) => () => NagResult | undefined;
  /** Kept here, since a tool may load this package again while the addon stays loaded. */
  opened?: { native: NativeJobs; listeners: Map<number, JobListener> };
  /** Once for each thread. */
  openJobs(onNews: (job: number, isAsking: boolean) => void): NativeJobs;
  /**
   * Has a new shared buffer counted by the garbage collector, and given huge pages. Returns the
   * offset, under 2 MiB, at which those start. WebAssembly has no use for shared buffers.
   */
  adopt?(whole: Float64Array, buffer: SharedArrayBuffer): number;
  /** Where it was loaded from. */
  file?: string;
  runtime(): Runtime;
}
