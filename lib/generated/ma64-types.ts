/* Generated from tools/table by `npm run generate`. Do not edit. */
import type { Complex } from "../routine.js";

export interface Ma64Control {
  /** No threads are used unless p is above this. Default 32. */
  p_thresh?: number;
  /** A column with nothing this large is a zero pivot. Default 1e-20. */
  small?: number;
  /** If positive, all p pivots are taken, and raised to this size if need be. Default 0. */
  static?: number;
  /** Whether negative pairs in `perm` recommend 2 by 2 pivots. Default false. */
  twos?: boolean;
  /** The pivot threshold, from 0 to 0.5: no element of L exceeds 1/u. Default 0.1. */
  u?: number;
  /** How far u may be relaxed to find more pivots. From u up, it is not. Default 1. */
  umin?: number;
}
export interface Ma64SolveOptions {
  /** Makes the data complex: -4 for a Hermitian matrix, -5 for a symmetric one. */
  matrix_type?: number;
}
export interface Ma64FactorOptions extends Ma64SolveOptions {
  /** If 0 < s < p, the first s columns are searched last. Default 0. */
  s?: number;
  /** If positive, the number of threads for this call. Default 0. */
  n_threads?: number;
}
export interface Ma64Status {
  /** 0 on success, and negative on an error. */
  flag: number;
}
export interface Ma64Info extends Ma64Status {
  /** The number of eliminations. */
  q: number;
  /** The number of elements in L. */
  ll: number;
  /** The logarithm of the size of det D, or 0 if D is singular. */
  detlog: number;
  /** The sign of det D. It is 0 if D is singular or complex symmetric. */
  detsign: number;
  /** For complex data, det D over its size, or 1 if D is singular. */
  detarg?: Complex;
  /** Negative eigenvalues of D. It is 0 if D is complex symmetric. */
  num_neg: number;
  /** Static pivots, which failed the threshold test. */
  num_nothresh: number;
  /** Static pivots that were raised to the size `static`. */
  num_perturbed: number;
  /** Zero pivots. */
  num_zero: number;
  /** 2 by 2 pivots. */
  num_2x2: number;
  /** If q = p, the least relative value of a pivot. If q < p, the largest `umin` that would have found another. It is -1 if any pivot was perturbed. */
  usmall: number;
  /** The final threshold. */
  u: number;
}
