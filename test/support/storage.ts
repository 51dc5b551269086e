/** Matrices laid out in typed arrays, with NaN in every place that a routine must leave alone. */
import { Nag_ColMajor, Nag_RFP_Normal, Nag_UnitDiag, Nag_Upper } from "cholla";
import { expect } from "vitest";
import { Matrix } from "./matrix.ts";

/** Elements of NaN before and after each array. Being odd, it also spoils the alignment. */
const margin = 17;

export class Stored {
  /**
   * `place(i, j)` is the offset of an element, or -1 if it is not stored. `isConjugated(i, j)` is
   * for RFP storage.
   */
  constructor(p, a, length, place, isConjugated = () => false) {
    Object.assign(this, { p, rows: a.rows, cols: a.cols });
    const { parts } = p;
    this.memory = new p.Array((length + 2 * margin) * parts).fill(NaN);
    this.data = this.memory.subarray(margin * parts, (margin + length) * parts);
    this.offsets = new Int32Array(a.rows * a.cols);
    this.signs = new Int8Array(a.rows * a.cols);
    const { data, offsets, signs } = this;
    for (let j = 0, k = 0; j < a.cols; j++) {
      for (let i = 0; i < a.rows; i++, k++) {
        const at = (offsets[k] = place(i, j) * parts);
        if (at < 0) continue;
        data[at] = a.re[k];
        if (parts === 2) data[at + 1] = (signs[k] = isConjugated(i, j) ? -1 : 1) * a.im[k];
      }
    }
    this.original = this.memory.slice();
  }

  /** The array, followed by its stride if it has one. */
  get args() {
    return this.stride === undefined ? [this.data] : [this.data, this.stride];
  }

  /** The stored elements, with zeros elsewhere. Fails if any other place has been written. */
  read() {
    const { p, offsets, signs } = this;
    const a = new Matrix(this.rows, this.cols);
    const rest = this.memory.slice();
    for (let k = 0; k < offsets.length; k++) {
      if (offsets[k] < 0) continue;
      const at = margin * p.parts + offsets[k];
      a.re[k] = rest[at];
      if (p.complex) a.im[k] = signs[k] * rest[at + 1] + 0;
      rest[at] = rest[at + p.parts - 1] = NaN;
    }
    let written = 0;
    for (let k = 0; k < rest.length; k++) if (!Number.isNaN(rest[k])) written++;
    expect(written, "writes outside the matrix").toBe(0);
    return a;
  }

  expectUnchanged() {
    expect(sameBits(this.memory, this.original), "an input is unchanged").toBe(true);
  }
}

// A detached array has no buffer to look into.
const bytes = (array) =>
  array.length === 0
    ? Buffer.alloc(0)
    : Buffer.from(array.buffer, array.byteOffset, array.byteLength);
export const sameBits = (a, b) => bytes(a).equals(bytes(b));

export function inTriangle(uplo, diag) {
  const gap = diag === Nag_UnitDiag ? 1 : 0;
  return uplo === Nag_Upper ? (i, j) => j - i >= gap : (i, j) => i - j >= gap;
}

/** Full storage, in an array that ends with the last element. */
export function full(p, order, a, { padding = 2, isStored = () => true } = {}) {
  const [along, across] = order === Nag_ColMajor ? [a.rows, a.cols] : [a.cols, a.rows];
  const stride = Math.max(1, along) + padding;
  const [down, right] = order === Nag_ColMajor ? [1, stride] : [stride, 1];
  const length = along && across ? (across - 1) * stride + along : 0;
  const stored = new Stored(p, a, length, (i, j) => (isStored(i, j) ? i * down + j * right : -1));
  return Object.assign(stored, { stride });
}

export const fullTriangle = (p, { order, uplo, diag }, a) =>
  full(p, order, a, { isStored: inTriangle(uplo, diag) });

export const packedPlace =
  ({ order, uplo }, n) =>
  (i, j) => {
    const [line, along] = order === Nag_ColMajor ? [j, i] : [i, j];
    const linesGrow = (order === Nag_ColMajor) === (uplo === Nag_Upper);
    return along + (line * (linesGrow ? line + 1 : 2 * n - line - 1)) / 2;
  };

export function rfpPlace({ order, transr, uplo }, n) {
  const k = Math.floor(n / 2);
  const q = n - k;
  const isNormal = transr === Nag_RFP_Normal;
  const at =
    (order === Nag_ColMajor) === isNormal ? (r, c) => c * (2 * k + 1) + r : (r, c) => r * q + c;
  const isTurned = (j) => (uplo === Nag_Upper ? j < k : j >= q);
  const place = (i, j) => {
    if (uplo === Nag_Upper) return isTurned(j) ? at(j + k + 1, i) : at(i, j - k);
    return isTurned(j) ? at(j - q, i - k) : at(i + k + 1 - q, j);
  };
  return { place, isConjugated: (_, j) => isTurned(j) === isNormal };
}

function compactTriangle(p, { uplo, diag }, a, { place, isConjugated }) {
  const isStored = inTriangle(uplo, diag);
  const length = (a.rows * (a.rows + 1)) / 2;
  return new Stored(p, a, length, (i, j) => (isStored(i, j) ? place(i, j) : -1), isConjugated);
}

export const packed = (p, layout, a) =>
  compactTriangle(p, layout, a, { place: packedPlace(layout, a.rows) });

export const rfp = (p, layout, a) => compactTriangle(p, layout, a, rfpPlace(layout, a.rows));

export const triangleIn = { full: fullTriangle, packed, rfp };

export function nans(rows, cols) {
  const a = new Matrix(rows, cols);
  a.re.fill(NaN);
  a.im.fill(NaN);
  return a;
}

/** A copy with imaginary parts on the diagonal, which a Hermitian routine must ignore. */
export function withSpoiltDiagonal(a) {
  const b = a.copy();
  for (let i = 0; i < b.rows; i++) b.set(i, i, [b.get(i, i)[0], i % 2 ? 5 : NaN]);
  return b;
}

export const bandPlace = (order, kl, ku, stride) =>
  order === Nag_ColMajor ? (i, j) => j * stride + ku + i - j : (i, j) => i * stride + kl + j - i;

/** Band storage, in an array that ends with the last element of the band. */
export function band(p, order, a, { kl, ku, padding = 1, isStored = () => true }) {
  const stride = kl + ku + 1 + padding;
  const at = bandPlace(order, kl, ku, stride);
  const isInBand = (i, j) => i - j <= kl && j - i <= ku;
  let length = 0;
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) if (isInBand(i, j)) length = Math.max(length, at(i, j) + 1);
  const stored = new Stored(p, a, length, (i, j) =>
    isInBand(i, j) && isStored(i, j) ? at(i, j) : -1,
  );
  return Object.assign(stored, { stride });
}

/** A copy in that buffer. `extent` is its offset and length, as for a typed array. */
export function movedTo(buffer, array, ...extent) {
  const moved = new array.constructor(buffer, ...extent);
  moved.set(array);
  return moved;
}

export const inSharedMemory = (array) => movedTo(new SharedArrayBuffer(array.byteLength), array);
