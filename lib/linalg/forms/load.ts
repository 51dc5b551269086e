/** Copies a user's matrix into one of ours, and checks every entry. */
import { mustBe } from "../../options.js";
import type { Complex } from "../../routine.js";
import { completed, completedBand, copyInto } from "../core/copies.js";
import { entryOf, forEachStored, get, impliedAt, set } from "../core/elements.js";
import {
  type ElementType,
  type Layout,
  type Matrix,
  asEntry,
  blank,
  byColumns,
  inOrderOf,
  isSameType,
} from "../core/matrix.js";
import { oneNorm } from "../core/norms.js";
import type { Source, TypedSource } from "./source.js";

const positionIn = (source: Source, i: number, j: number) =>
  `${source.subject}[${i}]${source.isVector ? "" : `[${j}]`}`;

const givenAt = (source: Source, i: number, j: number) =>
  source.stored ? entryOf(source.stored, i, j) : source.get(i, j);

/** Undefined if it is not a number of the field. */
export function complexOf(x: unknown, mayBeComplex: boolean): Complex | undefined {
  if (typeof x === "number") return { re: x, im: 0 };
  const { re, im } = (x ?? {}) as Partial<Complex>;
  const isValid = typeof re === "number" && typeof im === "number" && (mayBeComplex || im === 0);
  return isValid ? { re, im } : undefined;
}

function entryAt(source: Source, i: number, j: number, isComplex: boolean): Complex {
  const x = givenAt(source, i, j);
  const entry = complexOf(x, isComplex);
  if (entry) return entry;
  throw new TypeError(
    mustBe(positionIn(source, i, j), isComplex ? "a number or { re, im }" : "a number", x),
  );
}

function readElements(source: Source, to: Matrix): void {
  forEachStored(to, (i, j) => {
    const { re, im } = entryAt(source, i, j, to.complex);
    set(to, i, j, re, im);
  });
}

/** One entry, which the storage may only imply. It is checked. */
export function readEntry(source: Source, i: number, j: number): Complex {
  const x = source.stored
    ? impliedAt(source.stored, source.symmetry ?? "triangular", i, j)
    : entryAt(source, i, j, source.complex);
  if (Number.isFinite(x.re) && Number.isFinite(x.im)) return x;
  throw new RangeError(mustBe(positionIn(source, i, j), "finite", asEntry(source, x)));
}

function checkEntries(source: Source, a: Matrix, isDiagonalOnly: boolean): void {
  const check = (i: number, j: number) => {
    const { re, im } = get(a, i, j);
    if (Number.isFinite(re) && Number.isFinite(im)) return;
    const wanted = a.single && !source.single ? "finite in single precision" : "finite";
    throw new RangeError(mustBe(positionIn(source, i, j), wanted, givenAt(source, i, j)));
  };
  if (isDiagonalOnly) for (let i = 0; i < a.rows; i++) check(i, i);
  else forEachStored(a, check);
}

/** Returns the 1-norm, which is the quickest way to learn that every entry is finite. */
export function checkFinite(source: Source, a: Matrix, symmetry = source.symmetry): number {
  const norm = oneNorm(a, symmetry);
  if (!Number.isFinite(norm)) checkEntries(source, a, false);
  // A Hermitian norm passes over the imaginary parts of the diagonal.
  if (a.complex && a.uplo) checkEntries(source, a, true);
  return norm;
}

const readyCopy = (source: Source) => (source.stored ? undefined : source.takeCopy?.());

/** Unchecked. Their storages are as `copyInto` needs them. */
export function copyFrom(
  source: Source,
  to: Matrix,
  ready = source.stored ?? readyCopy(source),
): Matrix {
  if (ready && isSameType(ready, to) && (source.stored || to.storage === "full"))
    return copyInto(ready, to);
  readElements(source, to);
  return to;
}

/** In the layout that it has, or that is cheapest to read it into. */
export const layoutOf = (source: Source): Layout => source.stored ?? source.layout ?? byColumns;

export const isBand = (source: Source): source is TypedSource => source.stored?.storage === "band";

/** A checked copy of a triangle or a band, in its own storage. */
function loadCompact(source: TypedSource, type: ElementType): Matrix {
  const a = copyFrom(source, blank(type, source.rows, source.cols, source.stored));
  checkFinite(source, a);
  return a;
}

/** As a general band, with the elements that a triangle only implies. */
export const loadBand = (source: TypedSource, type: ElementType): Matrix =>
  completedBand(loadCompact(source, type), source.symmetry ?? "triangular");

/** Every element, those that the storage only implies included. Returns the 1-norm. */
export function loadInto(source: Source, to: Matrix): number {
  if (!source.symmetry && !isBand(source)) return checkFinite(source, copyFrom(source, to));
  const whole = completed(loadCompact(source, to), source.symmetry ?? "triangular");
  return oneNorm(copyInto(whole, to));
}

/** A new full matrix. It is checked if the source is not full. */
function fullCopy(source: Source, type: ElementType, layout: Layout): Matrix {
  const ready = readyCopy(source);
  if (ready && ready.order === layout.order && isSameType(ready, type)) return ready;
  const a = blank(type, source.rows, source.cols, inOrderOf(layout));
  if (source.symmetry || isBand(source)) loadInto(source, a);
  else copyFrom(source, a, ready);
  return a;
}

export function load(source: Source, type: ElementType, layout: Layout = byColumns): Matrix {
  const a = fullCopy(source, type, layout);
  if (!source.symmetry) checkFinite(source, a);
  return a;
}

/** The same with its 1-norm, which must not overflow. */
export function loadWithNorm(
  source: Source,
  type: ElementType,
  layout: Layout,
): { a: Matrix; norm: number } {
  const a = fullCopy(source, type, layout);
  return { a, norm: checkRange(source, checkFinite(source, a)) };
}

/** A matrix whose norm overflows would overflow in a factorization too. */
export function checkRange({ subject }: Source, norm: number): number {
  if (Number.isFinite(norm)) return norm;
  throw new RangeError(`${subject} has entries so large that its norm overflows. Scale it.`);
}

export const loadToFactorize = (source: Source, type: ElementType): Matrix =>
  loadWithNorm(source, type, byColumns).a;

/** The reverse of copyFrom, for the functions that work in place. */
export function store(from: Matrix, source: Source): void {
  if (source.stored) copyInto(from, source.stored);
  else
    forEachStored(from, (i, j) => {
      source.set(i, j, entryOf(from, i, j));
    });
}

export function checkScalar(subject: string, x: unknown): Complex {
  const entry = complexOf(x, true);
  if (!entry) throw new TypeError(mustBe(subject, "a number or { re, im }", x));
  if (Number.isFinite(entry.re) && Number.isFinite(entry.im)) return entry;
  throw new RangeError(mustBe(subject, "finite", x));
}
