/** Systems to solve, and how well a solution fits, in plain loops that owe nothing to cholla. */
import type { MarketMatrix } from "cholla/linalg";

export type Matrix = MarketMatrix;

export const parts = (a: Matrix): number => (a.complex ? 2 : 1);

/** Visits every element, those that a packed triangle only implies included. */
export function forEachElement(
  a: Matrix,
  visit: (i: number, j: number, re: number, im: number) => void,
): void {
  const isPacked = a.storage === "packed";
  for (let j = 0, at = 0; j < a.cols; j++) {
    for (let i = isPacked ? j : 0; i < a.rows; i++, at += parts(a)) {
      const re = a.data[at] ?? 0;
      const im = a.complex ? (a.data[at + 1] ?? 0) : 0;
      visit(i, j, re, im);
      if (isPacked && i !== j) visit(j, i, re, a.symmetry === "hermitian" ? -im : im);
    }
  }
}

function add(vector: Float64Array, at: number, value: number): void {
  vector[at] = (vector[at] ?? 0) + value;
}

export function multiply(a: Matrix, x: Float64Array): Float64Array {
  const y = new Float64Array(a.rows * parts(a));
  forEachElement(a, (i, j, re, im) => {
    if (a.complex) {
      const [xRe, xIm] = [x[2 * j] ?? 0, x[2 * j + 1] ?? 0];
      add(y, 2 * i, re * xRe - im * xIm);
      add(y, 2 * i + 1, re * xIm + im * xRe);
    } else {
      add(y, i, re * (x[j] ?? 0));
    }
  });
  return y;
}

const largest = (x: Float64Array) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The infinity norm, which is also the 1-norm of a symmetric matrix. */
export function norm(a: Matrix): number {
  const sums = new Float64Array(a.rows);
  forEachElement(a, (i, _, re, im) => {
    add(sums, i, im === 0 ? Math.abs(re) : Math.hypot(re, im));
  });
  return largest(sums);
}

/** |b - A x| / (|A| |x| + |b|), after Rigal and Gaches. */
export function backwardError(a: Matrix, x: Float64Array, b: Float64Array): number {
  const residual = largest(multiply(a, x).map((value, i) => (b[i] ?? 0) - value));
  return residual === 0 ? 0 : residual / (norm(a) * largest(x) + largest(b));
}

/** A x for a known x, so that even an overdetermined system has an exact solution. */
export const rightHandSide = (a: Matrix): Float64Array =>
  multiply(
    a,
    Float64Array.from({ length: a.cols * parts(a) }, (_, i) => Math.cos(i + 1)),
  );

export function randomMatrix(n: number, kind: "general" | "definite" | "indefinite"): Matrix {
  const isFull = kind === "general";
  const data = new Float64Array(isFull ? n * n : (n * (n + 1)) / 2).map(() => Math.random() - 0.5);
  for (let j = 0; kind === "definite" && j < n; j++) data[(j * (2 * n - j + 1)) / 2] = n;
  const [symmetry, storage] = isFull
    ? (["general", "full"] as const)
    : (["symmetric", "packed"] as const);
  return { rows: n, cols: n, complex: false, order: "column-major", symmetry, storage, data };
}
