/** The procedures of NAG's Fortran 90 module nag_sym_lin_sys. They work in place. */
import {
  NE_ALLOC_FAIL,
  NE_BAD_PARAM,
  Nag_ColMajor,
  type Nag_UploType,
} from "../generated/constants.js";
import { flag, mustBe, readOptions } from "../options.js";
import { NagError, type NagResult } from "../result.js";
import { determinantOf, inertiaOf, pivotBlocks } from "./determinant.js";
import { type Factors, factorize, solveWith, solveWithBounds } from "./factors.js";
import {
  ShapeError,
  checkSquare,
  fromReals,
  isList,
  isObject,
  isReals,
  recognize,
  uploNamed,
} from "./forms.js";
import { perColumn } from "./give.js";
import { checkFinite, copyFrom, isSameType, layoutOf, load, store } from "./load.js";
import { type Matrix, asEntry, clone, epsilonOf, get, placeOf, wrap, zeros } from "./matrix.js";
import type { Source } from "./source.js";
import { now } from "./steps.js";
import { type Square, type Structure, symmetryOf } from "./structure.js";
import type { Entry, Input, PerColumn } from "./types.js";

export const nag_key_sym = "nag_key_sym";
export const nag_key_herm = "nag_key_herm";
export const nag_key_pos = "nag_key_pos";
export type NagKey = typeof nag_key_sym | typeof nag_key_herm | typeof nag_key_pos;

type Uplo = "u" | "U" | "l" | "L" | Nag_UploType;
type Pivots = Int32Array | number[];

/** `code` is the module's own: 101, 201, 202, 301, 302, 303, 305 or 320, or else 0. */
export interface SymLinStatus extends NagResult {
  /** 1 for a warning, 2 for a failure, 3 for a fatal error, or else 0. */
  level: number;
}

interface DataOptions {
  /** Whether bare typed arrays hold interleaved complex numbers. */
  complex?: boolean;
}

interface BoundsOptions extends DataOptions {
  /** Either asks for refinement, and for both error bounds. */
  bwd_err?: boolean;
  fwd_err?: boolean;
}

/** Outputs that cost little are always given, so `true` for one of those changes nothing. */
export interface SymLinSolOptions extends BoundsOptions {
  rcond?: boolean;
  /** An array is filled in. */
  pivot?: Pivots | boolean;
}

export interface SymLinFacOptions extends DataOptions {
  rcond?: boolean;
  det_frac?: boolean;
  det_exp?: boolean;
  inertia?: boolean;
}

export interface SymLinSolFacOptions extends BoundsOptions {
  /** The original matrix, which the error bounds need. */
  a?: Input;
}

export interface SymLinBounds<B> extends SymLinStatus {
  bwd_err?: PerColumn<B>;
  fwd_err?: PerColumn<B>;
}

export interface SymLinSolResult<B> extends SymLinBounds<B> {
  rcond?: number;
  pivot?: Int32Array;
}

export interface SymLinFacResult extends SymLinStatus {
  rcond?: number;
  /** The determinant is det_frac 2^det_exp. The fraction is complex if A is complex symmetric. */
  det_frac?: Entry;
  det_exp?: number;
  /** The numbers of positive, negative and zero eigenvalues: all 0 if A is complex symmetric. */
  inertia?: [number, number, number];
}

const codes = {
  nearlySingular: 101,
  singular: 201,
  indefinite: 202,
  value: 301,
  shape: 302,
  shapes: 303,
  absent: 305,
  memory: 320,
};

class Refusal extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

const status = (code: number, message = "", errnum = 0): SymLinStatus => ({
  code,
  level: Math.floor(code / 100),
  errnum,
  message,
});

/** What Fortran reports is returned. What its compiler would have caught is thrown, as a TypeError. */
function reporting<Result extends SymLinStatus>(work: () => Result): Result | SymLinStatus {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return status(error.code, error.message);
    if (error instanceof RangeError)
      return status(error instanceof ShapeError ? codes.shape : codes.value, error.message);
    if (error instanceof NagError && error.code === NE_ALLOC_FAIL)
      return status(codes.memory, error.message);
    throw error;
  }
}

function writable(source: Source): Source {
  if (!source.isReadOnly) return source;
  throw new TypeError(
    `${source.subject} is overwritten, so it must be plain arrays, a Float64Array or a Float32Array`,
  );
}

/** A flat array is a triangle packed by columns. */
function triangleSource(
  subject: string,
  input: unknown,
  uplo: Nag_UploType,
  complex: boolean,
): Source {
  const source = recognize(subject, input);
  if (source.stored && (source.isRfp || (source.stored.uplo ?? uplo) !== uplo))
    throw new Refusal(codes.value, `${subject} must be full, or else packed as uplo says`);
  if (!source.isVector) return checkSquare(source);
  const count = source.rows / (isReals(input) && complex ? 2 : 1);
  const n = (Math.sqrt(8 * count + 1) - 1) / 2;
  if (!Number.isInteger(n))
    throw new ShapeError(`${subject} has ${count} elements, which is not n (n + 1) / 2 for any n`);
  const layout = { order: Nag_ColMajor, uplo, packed: true } as const;
  if (source.stored) return fromReals(subject, source.stored.data, complex, n, n, layout);
  const places = wrap(new Float64Array(), { complex: false, single: false }, n, n, layout);
  return {
    ...source,
    rows: n,
    cols: n,
    isVector: false,
    layout,
    get: (i, j) => source.get(placeOf(places, i, j), 0),
    set: (i, j, x) => {
      source.set(placeOf(places, i, j), 0, x);
    },
  };
}

/** The arguments with which all three procedures start. */
class Arguments {
  readonly structure: Structure;
  private readonly uplo: Nag_UploType;
  private readonly complex: boolean;

  constructor(
    private readonly name: string,
    key: unknown,
    uplo: unknown,
    { complex }: DataOptions,
  ) {
    const structures = {
      nag_key_sym: "symmetric",
      nag_key_herm: "hermitian",
      nag_key_pos: "positive-definite",
    } as const;
    if (typeof key !== "string" || !Object.hasOwn(structures, key))
      throw new TypeError(mustBe(`${name}: nag_key`, Object.keys(structures).join(" or "), key));
    this.structure = structures[key as NagKey];
    this.complex = flag(`${name}: options.complex`, complex) ?? false;
    try {
      this.uplo = uploNamed(`${name}: uplo`, uplo ?? null) as Nag_UploType;
    } catch (error) {
      throw new Refusal(codes.value, (error as Error).message);
    }
  }

  matrix(label: string, input: unknown, isWritten = false): [Source, Square] {
    const source = triangleSource(`${this.name}: ${label}`, input, this.uplo, this.complex);
    const n = (isWritten ? writable(source) : source).rows;
    const a = copyFrom(source, zeros(source, n, n, { ...layoutOf(source), uplo: this.uplo }));
    for (let i = 0; i < n && a.complex && this.structure !== "symmetric"; i++) {
      if (get(a, i, i).im !== 0)
        throw new Refusal(
          codes.value,
          `${source.subject} is Hermitian, so entry [${i}][${i}] must be real`,
        );
    }
    return [
      source,
      { a, structure: this.structure, norm: checkFinite(source, a, symmetryOf(this.structure)) },
    ];
  }

  rightHandSides(input: unknown, a: Matrix): [Source, Matrix] {
    const subject = `${this.name}: b`;
    const source = recognize(
      subject,
      input,
      a.complex && isReals(input) ? input.length / 2 : undefined,
    );
    if (source.rows !== a.rows)
      throw new Refusal(
        codes.shapes,
        `${subject} has ${source.rows} rows, but the matrix has order ${a.rows}`,
      );
    if (source.symmetry || (source.stored ? !isSameType(source, a) : source.complex && !a.complex))
      throw new TypeError(`${subject} must be a full array of the same type as the matrix`);
    return [writable(source), load(source, a, a)];
  }

  /** Cholesky's method alone can do without. */
  checkPivots(pivot: unknown, n: number, code: number): asserts pivot is Pivots | undefined {
    if (pivot === undefined && this.structure === "positive-definite") return;
    if (pivot === undefined)
      throw new Refusal(codes.absent, `${this.name}: pivot is needed, except with nag_key_pos`);
    if (!(pivot instanceof Int32Array || Array.isArray(pivot)))
      throw new TypeError(mustBe(`${this.name}: pivot`, "an Int32Array or an array", pivot));
    if (pivot.length !== n)
      throw new Refusal(
        code,
        `${this.name}: pivot has ${pivot.length} elements, but the matrix has order ${n}`,
      );
  }

  /** A solve with no right-hand sides checks them. */
  checkPivotValues(f: Factors): void {
    try {
      now(solveWith(f, zeros(f.a, f.a.rows, 0, { order: f.a.order })));
    } catch (error) {
      if (!(error instanceof NagError && error.code === NE_BAD_PARAM)) throw error;
      const at = /\[\d+\]/.exec(error.message)?.[0] ?? "";
      throw new Refusal(codes.value, `${this.name}: pivot${at} is not as nag_sym_lin_fac left it`);
    }
  }

  failure({ failedAt }: Factors): SymLinStatus {
    if (!failedAt) return status(0);
    return this.structure === "positive-definite"
      ? status(
          codes.indefinite,
          `${this.name}: the leading minor of order ${failedAt} is not positive definite`,
          failedAt,
        )
      : status(
          codes.singular,
          `${this.name}: the matrix is singular: diagonal element ${failedAt} of D is zero`,
          failedAt,
        );
  }
}

function pivotsOf({ a, ipiv }: Factors, target: Pivots | undefined): Int32Array {
  const pivot = ipiv ?? Int32Array.from({ length: a.rows }, (_, i) => i + 1);
  pivot.forEach((row, i) => target && (target[i] = row));
  return pivot;
}

function solveInto<B>(
  f: Factors,
  original: Matrix | undefined,
  source: Source,
  x: Matrix,
): Partial<SymLinBounds<B>> {
  const bounds = original && now(solveWithBounds(f, original, x));
  if (bounds)
    return {
      bwd_err: perColumn(source, bounds.backward) as PerColumn<B>,
      fwd_err: perColumn(source, bounds.forward) as PerColumn<B>,
    };
  now(solveWith(f, x));
  return {};
}

/** Solves A X = B. A is replaced by its factors, and B by X. */
export function nag_sym_lin_sol<B extends Input>(
  nag_key: NagKey,
  uplo: Uplo,
  a: Input,
  b: B,
  options?: SymLinSolOptions,
): SymLinSolResult<B> {
  const name = "nag_sym_lin_sol";
  const o = readOptions(`${name}: options`, options, [
    "bwd_err",
    "fwd_err",
    "rcond",
    "pivot",
    "complex",
  ]);
  return reporting(() => {
    const args: Arguments = new Arguments(name, nag_key, uplo, o);
    const [matrix, square] = args.matrix("a", a, true);
    const [source, x] = args.rightHandSides(b, square.a);
    const target = typeof o.pivot === "boolean" ? undefined : o.pivot;
    if (target) args.checkPivots(target, x.rows, codes.shapes);
    const original = o.bwd_err || o.fwd_err ? clone(square.a) : undefined;
    const f = now(factorize(square));
    const bounds = f.failedAt ? {} : solveInto<B>(f, original, source, x);
    store(f.a, matrix);
    const outputs = { rcond: f.rcond, pivot: pivotsOf(f, target), ...bounds };
    if (f.failedAt) return { ...args.failure(f), ...outputs };
    store(x, source);
    const warning = status(
      codes.nearlySingular,
      `${name}: the matrix is singular to working precision`,
    );
    return { ...(f.rcond <= epsilonOf(x) ? warning : status(0)), ...outputs };
  });
}

/** Replaces A by its factors. With `nag_key_pos`, `pivot` may be left out. */
export function nag_sym_lin_fac(
  nag_key: NagKey,
  uplo: Uplo,
  a: Input,
  pivot: Pivots,
  options?: SymLinFacOptions,
): SymLinFacResult;
export function nag_sym_lin_fac(
  nag_key: typeof nag_key_pos,
  uplo: Uplo,
  a: Input,
  options?: SymLinFacOptions,
): SymLinFacResult;
export function nag_sym_lin_fac(
  nag_key: NagKey,
  uplo: Uplo,
  a: Input,
  ...rest: unknown[]
): SymLinFacResult {
  const name = "nag_sym_lin_fac";
  const [pivot, options] = rest.length > 1 || isList(rest[0]) ? rest : [undefined, ...rest];
  const o = readOptions(`${name}: options`, options as SymLinFacOptions, [
    "rcond",
    "det_frac",
    "det_exp",
    "inertia",
    "complex",
  ]);
  return reporting(() => {
    const args: Arguments = new Arguments(name, nag_key, uplo, o);
    if (Boolean(o.det_frac) !== Boolean(o.det_exp))
      throw new Refusal(codes.absent, `${name}: det_frac and det_exp go together`);
    const [source, square] = args.matrix("a", a, true);
    args.checkPivots(pivot, source.rows, codes.shape);
    const f = now(factorize(square));
    store(f.a, source);
    pivotsOf(f, pivot);
    if (f.failedAt && !f.ipiv) return { ...args.failure(f), rcond: 0 };
    const complex = f.a.complex && f.structure === "symmetric";
    const { re, im, exponent } = determinantOf(f);
    const { positive, negative, zero } = inertiaOf(f);
    return {
      ...args.failure(f),
      rcond: f.rcond,
      det_frac: asEntry({ ...f.a, complex }, { re, im }),
      det_exp: exponent,
      inertia: complex ? [0, 0, 0] : [positive, negative, zero],
    };
  });
}

/** The position, from 1, of the first pivot that a successful factorization cannot have left. */
function firstBadPivot(f: Factors): number {
  const isBad = ([k = 0, second]: number[]) => {
    const { re, im } = get(f.a, k, k);
    return f.ipiv ? second === undefined && re === 0 && im === 0 : !(re > 0);
  };
  return (pivotBlocks(f).find(isBad)?.[0] ?? -1) + 1;
}

/** Replaces B by X, given the results of {@link nag_sym_lin_fac}. With `nag_key_pos`, `pivot` may be left out. */
export function nag_sym_lin_sol_fac<B extends Input>(
  nag_key: NagKey,
  uplo: Uplo,
  a_fac: Input,
  pivot: Pivots,
  b: B,
  options?: SymLinSolFacOptions,
): SymLinBounds<B>;
export function nag_sym_lin_sol_fac<B extends Input>(
  nag_key: typeof nag_key_pos,
  uplo: Uplo,
  a_fac: Input,
  b: B,
  options?: SymLinSolFacOptions,
): SymLinBounds<B>;
export function nag_sym_lin_sol_fac(
  nag_key: NagKey,
  uplo: Uplo,
  a_fac: Input,
  ...rest: unknown[]
): SymLinBounds<unknown> {
  const name = "nag_sym_lin_sol_fac";
  const isData = (x: unknown) => isList(x) || (isObject(x) && ("data" in x || "get" in x));
  const [pivot, b, options] = rest.length > 2 || isData(rest[1]) ? rest : [undefined, ...rest];
  const o = readOptions(`${name}: options`, options as SymLinSolFacOptions, [
    "bwd_err",
    "fwd_err",
    "a",
    "complex",
  ]);
  return reporting(() => {
    const args: Arguments = new Arguments(name, nag_key, uplo, o);
    const wantsBounds = Boolean(o.bwd_err) || Boolean(o.fwd_err);
    if (wantsBounds && o.a === undefined)
      throw new Refusal(
        codes.absent,
        `${name}: the error bounds need the original matrix, as options.a`,
      );
    const [, { a, structure }] = args.matrix("a_fac", a_fac);
    const [source, x] = args.rightHandSides(b, a);
    args.checkPivots(pivot, a.rows, codes.shapes);
    const original = o.a && args.matrix("a", o.a)[1].a;
    if (original && original.rows !== a.rows)
      throw new Refusal(
        codes.shapes,
        `${name}: a has order ${original.rows}, but a_fac has order ${a.rows}`,
      );
    if (
      original &&
      !(isSameType(original, a) && original.order === a.order && !original.packed === !a.packed)
    )
      throw new TypeError(`${name}: a must have the type, order and storage of a_fac`);

    const ipiv =
      structure === "positive-definite"
        ? undefined
        : Int32Array.from(pivot ?? [], (row) => (row === (row | 0) ? row : 0));
    const f: Factors = { a, structure, ipiv, failedAt: 0, rcond: NaN };
    args.checkPivotValues(f);
    f.failedAt = firstBadPivot(f);
    if (f.failedAt) return args.failure(f);
    const bounds = solveInto(f, wantsBounds ? original : undefined, source, x);
    store(x, source);
    return { ...status(0), ...bounds };
  });
}
