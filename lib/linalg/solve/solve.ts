/** One-line solves, inverses and determinants. */
import { Nag_NoTrans, type Nag_TransType } from "../../generated/constants.js";
import type { JobOptions } from "../../job.js";
import { flag, oneOf } from "../../options.js";
import { clone } from "../core/copies.js";
import {
  type ElementType,
  type Matrix,
  asEntry,
  blank,
  commonType,
  inOrderOf,
  withUplo,
} from "../core/matrix.js";
import { BothForms } from "../core/runners.js";
import { type Steps, type Work, smallOrder } from "../core/steps.js";
import { layoutOf, load } from "../forms/load.js";
import { rightSource, squareSource, transNamed } from "../forms/recognize.js";
import type { Source } from "../forms/source.js";
import type { IfAsked, Input, Like, MatrixInput, ScalarLike, Solution } from "../forms/types.js";
import { smallInverse, smallSolve } from "../small/calls.js";
import { type Done, atOnce } from "./at-once.js";
import { valueOf } from "./determinant.js";
import { checkNonsingular } from "./factors.js";
import type { ErrorBounds } from "./methods.js";
import {
  type Errors,
  type Inverse,
  type SystemOptions,
  inverseFrom,
  solutionOf,
} from "./results.js";
import {
  type ScaledFactors,
  determinantInUnits,
  factorizeBest,
  factorizeInUnits,
  invertInUnits,
  solveSystem,
} from "./scaled-factors.js";
import { byShortcut } from "./shortcut.js";
import { type Square, type Structure, loadSquare, structures } from "./structure.js";

export interface StructureOptions {
  /** By default it is detected. */
  structure?: Structure;
  /** Lets typed data be overwritten by the factors, which spares a copy. */
  overwrite?: boolean;
}

export interface SolveOptions<Bounds extends boolean = boolean>
  extends StructureOptions, SystemOptions<Bounds> {}

export interface SolveResult<A, B> extends Solution<Like<B, A>>, Partial<Errors<B>> {
  /** The one that was used. */
  structure: Structure;
}

function loadWith(
  name: string,
  source: Source,
  type: ElementType,
  options: StructureOptions,
): Square {
  const { structure } = options;
  if (structure !== undefined) oneOf(`${name}: options.structure`, structure, structures);
  return loadSquare(source, type, structure, options);
}

const factorsOf = (square: Square, { structure }: StructureOptions): Steps<ScaledFactors> =>
  structure ? factorizeInUnits(square) : factorizeBest(square);

function resultOf<A, B>(
  b: Source,
  x: Matrix,
  found: Done,
  bounds?: ErrorBounds,
): SolveResult<A, B> {
  const result = solutionOf(b, x, found, x, bounds) as SolveResult<A, B>;
  result.structure = found.structure;
  return result;
}

function* solveSteps<A, B>(
  square: Square,
  b: Source,
  x: Matrix,
  trans: Nag_TransType,
  options: SolveOptions,
): Steps<SolveResult<A, B>> {
  const original = options.errorBounds ? { ...square, a: clone(square.a) } : undefined;
  const done = !original && trans === Nag_NoTrans && (yield* byShortcut(square, x));
  if (done) return resultOf<A, B>(b, x, done);
  const f = yield* factorsOf(square, options);
  checkNonsingular("solve", f);
  return resultOf<A, B>(b, x, f, yield* solveSystem(f, x, trans, original));
}

function solveWork<A, B>(a: A, b: B, options: SolveOptions): Work<SolveResult<A, B>> {
  const left = squareSource("solve: a", a);
  const right = rightSource("solve: b", b, left, left.rows);
  const type = commonType(left, right);
  const x = load(right, type, layoutOf(left));
  const trans = transNamed("solve: options.transpose", options.transpose);
  const isPlain = !flag("solve: options.errorBounds", options.errorBounds) && trans === Nag_NoTrans;
  if (!isPlain || options.overwrite !== undefined || left.rows > smallOrder)
    return solveSteps<A, B>(loadWith("solve", left, type, options), right, x, trans, options);
  // One call writes nothing to A, so that needs no copy unless it declines.
  const square = loadWith("solve", left, type, { structure: options.structure, overwrite: true });
  const done = atOnce(square, !options.structure, false, x);
  return done
    ? resultOf<A, B>(right, x, done)
    : solveSteps<A, B>({ ...square, a: clone(square.a) }, right, x, trans, options);
}

function* invSteps<A>(
  source: Source,
  square: Square,
  options: StructureOptions,
): Steps<Inverse<A>> {
  const f = yield* factorsOf(square, options);
  checkNonsingular("inv", f);
  return inverseFrom<A>(source, yield* invertInUnits(f), f);
}

function invWork<A>(a: A, options: StructureOptions): Work<Inverse<A>> {
  const source = squareSource("inv: a", a);
  const square = loadWith("inv", source, source, options);
  const { rows: n } = source;
  const inverse = n <= smallOrder && !options.overwrite && blank(source, n, n, inOrderOf(square.a));
  const done = inverse && atOnce(square, !options.structure, true, inverse);
  return done
    ? inverseFrom<A>(source, withUplo(inverse, square.a.uplo), done)
    : invSteps<A>(source, square, options);
}

function* detSteps<A>(a: A, options: StructureOptions): Steps<ScalarLike<A>> {
  const source = squareSource("det: a", a);
  // Cholesky's square roots would spoil a determinant that is exact.
  const f = yield* factorizeInUnits({
    ...loadWith("det", source, source, options),
    norm: undefined,
  });
  if (f.structure === "positive-definite") checkNonsingular("det", f);
  return asEntry(source, valueOf(determinantInUnits(f))) as ScalarLike<A>;
}

const names = ["structure", "overwrite"] as const;
const solveForms = new BothForms<SolveOptions>("solve", [...names, "errorBounds", "transpose"]);
const invForms = new BothForms<StructureOptions>("inv", names);
const detForms = new BothForms<StructureOptions>("det", names);

type Solved<A, B, Bounds> = SolveResult<A, B> & IfAsked<Bounds, Errors<B>>;

/** Solves A x = b for a square A. It throws if A is singular, and gives a `warning` if it nearly is. */
export const solve = <A extends MatrixInput, B extends Input, Bounds extends boolean = boolean>(
  a: A,
  b: B,
  options?: SolveOptions<Bounds>,
): Solved<A, B, Bounds> =>
  ((options === undefined && smallSolve(a, b)) ||
    solveForms.now(options, (o) => solveWork(a, b, o))) as Solved<A, B, Bounds>;

export const solveAsync = <
  A extends MatrixInput,
  B extends Input,
  Bounds extends boolean = boolean,
>(
  a: A,
  b: B,
  options?: SolveOptions<Bounds> & JobOptions,
): Promise<Solved<A, B, Bounds>> =>
  solveForms.later(options, (o) => solveWork(a, b, o)) as Promise<Solved<A, B, Bounds>>;

/** The inverse, which also carries `rcond` and any `warning`. It throws if A is singular. */
export const inv = <A extends MatrixInput>(a: A, options?: StructureOptions): Inverse<A> =>
  ((options === undefined && smallInverse(a)) ||
    invForms.now(options, (o) => invWork(a, o))) as Inverse<A>;

export const invAsync = <A extends MatrixInput>(
  a: A,
  options?: StructureOptions & JobOptions,
): Promise<Inverse<A>> => invForms.later(options, (o) => invWork(a, o));

/** The determinant. For one that may overflow, use `lu(a).logDet`. */
export const det = <A extends MatrixInput>(a: A, options?: StructureOptions): ScalarLike<A> =>
  detForms.now(options, (o) => detSteps(a, o));

export const detAsync = <A extends MatrixInput>(
  a: A,
  options?: StructureOptions & JobOptions,
): Promise<ScalarLike<A>> => detForms.later(options, (o) => detSteps(a, o));
