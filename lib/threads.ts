import { type Runtime, addon } from "./addon.js";
import type { NagResult } from "./result.js";
import { routine } from "./routine.js";

/** The kernel and the thread count now in use. */
export function runtime(): Runtime {
  return addon.runtime();
}

/**
 * Sets the number of threads for the whole process, worker threads included.
 * @param num At least 1. It is capped at 256.
 */
export const nag_omp_set_num_threads: (num: number) => NagResult =
  routine("nag_omp_set_num_threads");
export { nag_omp_set_num_threads as x06aac };
