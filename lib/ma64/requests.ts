/** MA64's functions as calls of the addon, which can then be made directly or in the background. */
import { isFloat32Array } from "../typed-arrays.js";
import { NE_ALLOC_FAIL } from "../generated/constants.js";
import { readOptions } from "../options.js";
import type { NagResult } from "../result.js";
import type {
  Ma64Control,
  Ma64FactorOptions,
  Ma64Info,
  Ma64SolveOptions,
  Ma64Status,
} from "./types.js";

/** The precision follows the arrays, which must all be of one kind. */
type Data = Float64Array | Float32Array;

export interface Ma64Request<Result> {
  name: string;
  precision: string;
  args: unknown[];
  interpret: (result: NagResult) => Result;
}

const outOfMemory = -100;
const statusOf = ({ code }: NagResult) => ({ flag: code === NE_ALLOC_FAIL ? outOfMemory : code });

function withDefaults<T extends object>(
  subject: string,
  given: object | undefined,
  defaults: T,
): T {
  const options = readOptions(subject, given as T, Object.keys(defaults) as (keyof T)[]);
  for (const [key, value] of Object.entries(options)) {
    if (key === "twos" ? typeof value !== "boolean" : Number.isNaN(value))
      throw new TypeError(`${subject}.${key} must be a ${key === "twos" ? "boolean" : "number"}`);
  }
  return { ...defaults, ...options };
}

function precisionOf(data: Data, matrixType: number | undefined): string {
  const [single, double] = matrixType === undefined ? ["s", "d"] : ["c", "z"];
  return isFloat32Array(data) ? single : double;
}

const defaultControl = { p_thresh: 32, small: 1e-20, static: 0, twos: false, u: 0.1, umin: 1 };
const noType: Ma64SolveOptions = { matrix_type: undefined };

function infoOf(result: NagResult & Ma64Info, n: number, isComplex: boolean): Ma64Info {
  const { q, detlog, detsign, detarg, usmall, u } = result;
  const { num_neg, num_nothresh, num_perturbed, num_zero, num_2x2 } = result;
  const counts = { num_neg, num_nothresh, num_perturbed, num_zero, num_2x2 };
  const determinant = { detlog, detsign, ...(isComplex && { detarg }) };
  const ll = q && (q * (2 * n - q + 1)) / 2;
  return { ...statusOf(result), q, ll, ...determinant, ...counts, usmall, u };
}

export function factor<T extends Data>(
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
  options?: Ma64FactorOptions,
): Ma64Request<Ma64Info> {
  const name = "ma64_factor";
  if ((cntl as unknown) === undefined) throw new TypeError(`${name}: cntl must be an object`);
  const c = withDefaults(`${name}: cntl`, cntl, defaultControl);
  const o = withDefaults(`${name}: options`, options, { ...noType, s: 0, n_threads: 0 });
  const controls = [c.p_thresh, c.small, c.static, Number(c.twos), c.u, c.umin];
  const isComplex = o.matrix_type !== undefined;
  const extras = [isComplex ? o.matrix_type : 0, o.s, o.n_threads];
  return {
    name,
    precision: precisionOf(a, o.matrix_type),
    args: [n, p, nb, nbi, a, la, ...controls, perm, d, buf, ...extras],
    interpret: (result) => infoOf(result as NagResult & Ma64Info, n, isComplex),
  };
}

const stages = { L: 1, D: 2, LT: 4, DLT: 6 };

function solve(
  stage: keyof typeof stages,
  form: 1 | 2,
  [n, q, nb, nrhs, b, ldb]: [number, number, number, number, Data, number],
  factors: { a?: Data; ll?: number; d?: Data },
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  const name = `ma64_solve${stage}${form}`;
  const { matrix_type } = withDefaults(`${name}: options`, options, noType);
  // What a stage does not use need only have the right type.
  const { a, ll, d } = { a: b, ll: 0, d: b, ...factors };
  const type = matrix_type === undefined ? 0 : matrix_type;
  return {
    name,
    precision: precisionOf(b, matrix_type),
    args: [stages[stage], n, q, nb, nrhs, b, ldb, a, ll, d, type],
    interpret: statusOf,
  };
}

export function solveL1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("L", 1, [n, q, nb, 1, b, n], { a, ll }, options);
}

export function solveD1<T extends Data>(
  n: number,
  q: number,
  b: T,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("D", 1, [n, q, 0, 1, b, n], { d }, options);
}

export function solveDLT1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("DLT", 1, [n, q, nb, 1, b, n], { a, ll, d }, options);
}

export function solveLT1<T extends Data>(
  n: number,
  q: number,
  nb: number,
  b: T,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("LT", 1, [n, q, nb, 1, b, n], { a, ll }, options);
}

export function solveL2<T extends Data>(
  n: number,
  q: number,
  nb: number,
  nrhs: number,
  b: T,
  ldb: number,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("L", 2, [n, q, nb, nrhs, b, ldb], { a, ll }, options);
}

export function solveD2<T extends Data>(
  n: number,
  q: number,
  nrhs: number,
  b: T,
  ldb: number,
  d: T,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("D", 2, [n, q, 0, nrhs, b, ldb], { d }, options);
}

export function solveDLT2<T extends Data>(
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
): Ma64Request<Ma64Status> {
  return solve("DLT", 2, [n, q, nb, nrhs, b, ldb], { a, ll, d }, options);
}

export function solveLT2<T extends Data>(
  n: number,
  q: number,
  nb: number,
  nrhs: number,
  b: T,
  ldb: number,
  a: T,
  ll: number,
  options?: Ma64SolveOptions,
): Ma64Request<Ma64Status> {
  return solve("LT", 2, [n, q, nb, nrhs, b, ldb], { a, ll }, options);
}
