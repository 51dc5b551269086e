import type { Runtime } from "./addon-types.js";
import { addon } from "./addon.js";
import type { NagResult } from "./result.js";
import { routine } from "./routine.js";

/** The kernel and the thread count now in use. */
export function runtime(): Runtime {
  return { ...addon.runtime(), ...(addon.file && { addon: addon.file }) };
}

/**
 * Sets the number of threads for the whole process, worker threads included.
 * @param num At least 1. It is capped at 256.
 */
export const nag_omp_set_num_threads: (num: number) => NagResult =
  routine("nag_omp_set_num_threads");

/** The most threads that a call will use. */
export const nag_omp_get_max_threads = (): number => runtime().threads;

/** The size of the caller's team: 1, because JavaScript never runs in a parallel region. */
export const nag_omp_get_num_threads = (): number => 1;

/** The caller's number in its team: 0, because JavaScript never runs in a parallel region. */
export const nag_omp_get_thread_num = (): number => 0;

/** 0, because JavaScript never runs in a parallel region. */
export const nag_omp_in_parallel = (): number => 0;

/** 1, but 0 in WebAssembly. */
export const nag_using_threaded_impl = (): number => Number(runtime().kernel !== "wasm");

let isNested = false;

/** Records the setting. It has no effect, since calls from JavaScript have nothing to nest in. */
export function nag_omp_set_nested(nesting: number): void {
  isNested = nesting !== 0;
}

/** 1 if {@link nag_omp_set_nested} has turned nesting on, and otherwise 0. */
export const nag_omp_get_nested = (): number => Number(isNested);

export {
  nag_omp_set_num_threads as x06aac,
  nag_omp_get_num_threads as x06abc,
  nag_omp_get_max_threads as x06acc,
  nag_omp_get_thread_num as x06adc,
  nag_omp_in_parallel as x06afc,
  nag_omp_set_nested as x06agc,
  nag_omp_get_nested as x06ahc,
  nag_using_threaded_impl as x06xac,
};
