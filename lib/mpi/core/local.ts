/** Steps on one rank, by our own routines. */
import type { LapackResult } from "../../result.js";
import { lapackRoutine, remembered } from "../../routine.js";
import type { Dealing } from "./blocks.js";

const lapackNamed = remembered(lapackRoutine);

/** Takes the arguments of `cholla/lapack`. The caller must look at `info`. */
export const attemptLocally = (name: string, ...args: unknown[]): LapackResult =>
  lapackNamed(name)(...args);

/** For a step that has no numerical failure. A pair of names is for real and for complex data. */
export function locally(
  { complex }: Dealing,
  names: string | [string, string],
  ...args: unknown[]
): LapackResult {
  const [real, other] = typeof names === "string" ? [names, names] : names;
  const result = attemptLocally(complex ? `z${other}` : `d${real}`, ...args);
  if (result.info !== 0) throw new Error(result.message);
  return result;
}

export type LocalScalar = number | { re: number; im: number };

export const localScalar = ({ complex }: Dealing, re: number, im = 0): LocalScalar =>
  complex ? { re, im } : re;

export const partsOf = (x: LocalScalar): number[] => (typeof x === "number" ? [x] : [x.re, x.im]);
