/** HSL_MA64: partial factorization of a symmetric indefinite matrix. See docs/ma64.md. */
import { types } from "node:util";
import { NE_ALLOC_FAIL } from "./generated/constants.js";
import type { NagResult } from "./result.js";
import { type Complex, routine } from "./routine.js";

/** The precision follows the arrays, which must all be of one kind. */
type Data = Float64Array | Float32Array;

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
  /** How far u may be relaxed to find more pivots. Default 1, which means not at all. */
  umin?: number;
}

export interface Ma64SolveOptions {
  /** Makes the data complex: -4 for a Hermitian matrix, -5 for a symmetric one. */
  matrix_type?: number;
}

export interface Ma64FactorOptions extends Ma64SolveOptions {
  /** If 0 < s < p, the first s columns are searched last. */
  s?: number;
  /** If positive, the number of threads for this call. */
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
  /** log |det D|, or 0 if D is singular. */
  detlog: number;
  /** The sign of det D. It is 0 if D is singular or complex symmetric. */
  detsign: number;
  /** For complex data, det D / |det D|, or 1 if D is singular. */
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
  /**
   * If q = p, the least relative value of a pivot. If q < p, the largest `umin` that would have
   * found another. It is -1 if any pivot was perturbed.
   */
  usmall: number;
  /** The final threshold. */
  u: number;
}

const outOfMemory = -100;
const flagOf = ({ code }: NagResult) => (code === NE_ALLOC_FAIL ? outOfMemory : code);

/** Fills in the defaults, and refuses what would otherwise be ignored, such as a misspelt name. */
function settings<T extends object>(subject: string, given: unknown, defaults: T): T {
  if (typeof given !== "object" || given === null || ArrayBuffer.isView(given))
    throw new TypeError(`${subject} must be an object`);
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(defaults, key))
      throw new TypeError(
        `${subject} has "${key}", but takes only ${Object.keys(defaults).join(", ")}`,
      );
    if (key === "twos" ? typeof value !== "boolean" : Number.isNaN(value))
      throw new TypeError(`${subject}.${key} must be a ${key === "twos" ? "boolean" : "number"}`);
  }
  return { ...defaults, ...Object.fromEntries(entries) };
}

const bound = new Map<string, (...args: unknown[]) => NagResult>();

function inPrecisionOf(data: Data, matrixType: number | undefined, name: string) {
  const [single, double] = matrixType === undefined ? ["s", "d"] : ["c", "z"];
  const precision = types.isFloat32Array(data) ? single : double;
  const native = bound.get(name + precision) ?? routine(name, precision);
  bound.set(name + precision, native);
  return native;
}

const defaultControl = { p_thresh: 32, small: 1e-20, static: 0, twos: false, u: 0.1, umin: 1 };
const noType: Ma64SolveOptions = { matrix_type: undefined };

/**
 * Eliminates up to p of the first p rows and columns of a symmetric or Hermitian matrix.
 * @param n The order of A.
 * @param p How many leading rows and columns may supply pivots.
 * @param nb The width of the block columns in which L is returned. A multiple of `nbi`.
 * @param nbi At least 2. It has no other effect.
 * @param a On entry its first `la` elements end with A's lower triangle, packed by columns. On
 * exit they start with L and end with the packed Schur complement.
 * @param la At least min(n^2, n (n + nb + 1) / 2).
 * @param cntl Any of the controls.
 * @param perm p elements. Receives the row of A, from 1, that each position holds.
 * @param d 2p elements. Receives D^-1: each diagonal element, then the one to its right.
 * @param buf n + n nb elements.
 */
export function ma64_factor<T extends Data>(
  n: number,
  p: number,
  nb: number,
  nbi: number,
  a: T,
  la: number,
  cntl: Ma64Control,
  perm: Int32Array,
  d: T,
  buf: T,
  options: Ma64FactorOptions = {},
): Ma64Info {
  const c = settings("ma64_factor: cntl", cntl, defaultControl);
  const o = settings("ma64_factor: options", options, { ...noType, s: 0, n_threads: 0 });
  const controls = [c.p_thresh, c.small, c.static, Number(c.twos), c.u, c.umin];
  const extras = [o.matrix_type === undefined ? 0 : o.matrix_type, o.s, o.n_threads];
  const factor = inPrecisionOf(a, o.matrix_type, "ma64_factor");
  const result = factor(n, p, nb, nbi, a, la, ...controls, perm, d, buf, ...extras) as NagResult &
    Ma64Info;
  const {
    q,
    detlog,
    detsign,
    detarg,
    num_neg,
    num_nothresh,
    num_perturbed,
    num_zero,
    num_2x2,
    usmall,
    u,
  } = result;
  return {
    flag: flagOf(result),
    q,
    ll: q && (q * (2 * n - q + 1)) / 2,
    detlog,
    detsign,
    ...(o.matrix_type !== undefined && { detarg }),
    num_neg,
    num_nothresh,
    num_perturbed,
    num_zero,
    num_2x2,
    usmall,
    u,
  };
}

const stages = { L: 1, D: 2, LT: 4, DLT: 6 };

function solve(
  stage: keyof typeof stages,
  form: 1 | 2,
  [n, q, nb, nrhs, b, ldb]: [number, number, number, number, Data, number],
  factors: { a?: Data; ll?: number; d?: Data },
  options: Ma64SolveOptions = {},
): Ma64Status {
  const name = `ma64_solve${stage}${form}`;
  const { matrix_type } = settings(`${name}: options`, options, noType);
  // What a stage does not use need only have the right type.
  const { a, ll, d } = { a: b, ll: 0, d: b, ...factors };
  const native = inPrecisionOf(b, matrix_type, name);
  return {
    flag: flagOf(
      native(
        stages[stage],
        n,
        q,
        nb,
        nrhs,
        b,
        ldb,
        a,
        ll,
        d,
        matrix_type === undefined ? 0 : matrix_type,
      ),
    ),
  };
}

/** Solves [L11 0; L21 I] x = b in place, with the results of {@link ma64_factor}. */
export function ma64_solveL1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("L", 1, [n, q, nb, 1, b, n], { a, ll }, options);
}

/** Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x. */
export function ma64_solveD1<T extends Data>(
  n: number,
  q: number,
  b: T,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("D", 1, [n, q, 0, 1, b, n], { d }, options);
}

/** Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. */
export function ma64_solveDLT1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("DLT", 1, [n, q, nb, 1, b, n], { a, ll, d }, options);
}

/** Solves [L11 0; L21 I]^* x = b in place. */
export function ma64_solveLT1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("LT", 1, [n, q, nb, 1, b, n], { a, ll }, options);
}

/** {@link ma64_solveL1} for `nrhs` columns that lie `ldb` apart. */
export function ma64_solveL2<T extends Data>(
  n: number,
  q: number,
  nb: number,
  nrhs: number,
  b: T,
  ldb: number,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("L", 2, [n, q, nb, nrhs, b, ldb], { a, ll }, options);
}

/** {@link ma64_solveD1} for `nrhs` columns that lie `ldb` apart. */
export function ma64_solveD2<T extends Data>(
  n: number,
  q: number,
  nrhs: number,
  b: T,
  ldb: number,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("D", 2, [n, q, 0, nrhs, b, ldb], { d }, options);
}

/** {@link ma64_solveDLT1} for `nrhs` columns that lie `ldb` apart. */
export function ma64_solveDLT2<T extends Data>(
  n: number,
  q: number,
  nb: number,
  nrhs: number,
  b: T,
  ldb: number,
  a: T,
  ll: number,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("DLT", 2, [n, q, nb, nrhs, b, ldb], { a, ll, d }, options);
}

/** {@link ma64_solveLT1} for `nrhs` columns that lie `ldb` apart. */
export function ma64_solveLT2<T extends Data>(
  n: number,
  q: number,
  nb: number,
  nrhs: number,
  b: T,
  ldb: number,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Status {
  return solve("LT", 2, [n, q, nb, nrhs, b, ldb], { a, ll }, options);
}
