/** Copies a user's matrix into one of ours, and checks every entry. */
import { mustBe } from "../options.js";
import type { Complex } from "../routine.js";
import {
  type Layout,
  type Matrix,
  byColumns,
  completed,
  copyInto,
  entryOf,
  forEachStored,
  get,
  oneNorm,
  set,
  blank,
} from "./matrix.js";
import type { Source } from "./source.js";
import type { ElementType } from "./steps.js";

/** Single precision only if all of them are. */
export const commonType = (...types: ElementType[]): ElementType => ({
  complex: types.some(({ complex }) => complex),
  single: types.every(({ single }) => single),
});

const positionIn = (source: Source, i: number, j: number) =>
  `${source.subject}[${i}]${source.isVector ? "" : `[${j}]`}`;

export const isSameType = (a: ElementType, b: ElementType): boolean =>
  a.complex === b.complex && a.single === b.single;

const givenAt = (source: Source, i: number, j: number) =>
  source.stored ? entryOf(source.stored, i, j) : source.get(i, j);

function readElements(source: Source, to: Matrix): void {
  forEachStored(to, (i, j) => {
    const x = givenAt(source, i, j);
    const { re, im } = typeof x === "number" ? { re: x, im: 0 } : ((x ?? {}) as Partial<Complex>);
    if (typeof re !== "number" || typeof im !== "number" || (im !== 0 && !to.complex))
      throw new TypeError(
        mustBe(positionIn(source, i, j), to.complex ? "a number or { re, im }" : "a number", x),
      );
    set(to, i, j, re, im);
  });
}

/** Returns the 1-norm, which is the quickest way to learn that every entry is finite. */
export function checkFinite(source: Source, a: Matrix, symmetry = source.symmetry): number {
  const norm = oneNorm(a, symmetry);
  const check = (i: number, j: number) => {
    const { re, im } = get(a, i, j);
    if (Number.isFinite(re) && Number.isFinite(im)) return;
    const wanted = a.single && !source.single ? "finite in single precision" : "finite";
    throw new RangeError(mustBe(positionIn(source, i, j), wanted, givenAt(source, i, j)));
  };
  if (!Number.isFinite(norm)) forEachStored(a, check);
  // A Hermitian norm passes over the imaginary parts of the diagonal.
  for (let i = 0; a.complex && a.uplo && i < a.rows; i++) check(i, i);
  return norm;
}

/** Unchecked. If either is packed, they must have the same layout. */
export function copyFrom(source: Source, to: Matrix): Matrix {
  if (source.stored && isSameType(source, to)) return copyInto(source.stored, to);
  readElements(source, to);
  return to;
}

/** In the layout that it has, or that is cheapest to read it into. */
export const layoutOf = (source: Source): Layout => source.stored ?? source.layout ?? byColumns;

/** Every element, those that a triangle only implies included. Returns the 1-norm. */
export function loadInto(source: Source, to: Matrix): number {
  if (!source.symmetry) return checkFinite(source, copyFrom(source, to));
  const triangle = copyFrom(source, blank(to, source.rows, source.cols, source.stored));
  checkFinite(source, triangle);
  return oneNorm(copyInto(completed(triangle, source.symmetry), to));
}

export function load(source: Source, type: ElementType, { order }: Layout = byColumns): Matrix {
  const a = blank(type, source.rows, source.cols, { order });
  loadInto(source, a);
  return a;
}

/** A matrix whose norm overflows would overflow in a factorization too. */
export function checkRange({ subject }: Source, norm: number): number {
  if (Number.isFinite(norm)) return norm;
  throw new RangeError(`${subject} has entries so large that its norm overflows. Scale it.`);
}

export function loadToFactorize(source: Source, type: ElementType): Matrix {
  const a = blank(type, source.rows, source.cols);
  checkRange(source, loadInto(source, a));
  return a;
}

/** The reverse of copyFrom, for the functions that work in place. */
export function store(from: Matrix, source: Source): void {
  if (source.stored) copyInto(from, source.stored);
  else
    forEachStored(from, (i, j) => {
      source.set(i, j, entryOf(from, i, j));
    });
}
