/** The routines whose threading is measured. */
import type { Task } from "./contest.ts";
import { factorization, gemm, geqrt, ma64 } from "./tasks.ts";

export const threaded: Record<string, (n: number) => Task> = {
  dgemm: (n) => gemm(n),
  dgetrf: (n) => factorization("ge", n),
  dpotrf: (n) => factorization("po", n),
  dpftrf: (n) => factorization("pf", n),
  // With blocks of one, T is tau, and geqrt runs the very code of geqrf.
  dgeqrf: (n) => geqrt(n, { nb: 1 }),
  dsptrf: (n) => factorization("sp", n),
  ma64: (n) => ma64(n, 96),
};

/** A pivot of these may come from any column, so their panels cannot run beside their updates. */
export const isIndefinite = (name: string): boolean => name === "dsptrf" || name === "ma64";
