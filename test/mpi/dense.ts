/** Whole matrices, as nested arrays of { re, im }, against which distributed ones are checked. */
import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";

export const table = (m, n, entry) =>
  Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
export const mapped = (a, change) => a.map((row, i) => row.map((x, j) => change(x, i, j)));
export const [zero, one] = [
  { re: 0, im: 0 },
  { re: 1, im: 0 },
];
export const times = (...factors) => factors.reduce((a, b) => linalg.matmul(a, b));
export const op = (trans, a) =>
  trans === "N"
    ? a
    : table(a[0].length, a.length, (i, j) => ({
        re: a[j][i].re,
        im: trans === "C" ? -a[j][i].im : a[j][i].im,
      }));
export const scaled = (a, { re, im = 0 }) =>
  mapped(a, (x) => ({ re: x.re * re - x.im * im, im: x.re * im + x.im * re }));
export const plus = (a, b) =>
  mapped(a, (x, i, j) => ({ re: x.re + b[i][j].re, im: x.im + b[i][j].im }));
export const lower = (a) => mapped(a, (x, i, j) => (i >= j ? x : zero));
export const diagonal = (values) =>
  table(values.length, values.length, (i, j) => (i === j ? { re: values[i], im: 0 } : zero));
export const identity = (n) => diagonal(Array(n).fill(1));
export const part = (a, i, j, m, n) => table(m, n, (r, c) => a[i + r][j + c]);

export const onSide = (side, a, x) => (side === "L" ? times(a, x) : times(x, a));

/**
 * Relative to the largest expected entry, or to 1 if that is more. It refuses a tolerance that could
 * not tell the expected matrix from zero, and a zero matrix must be met exactly.
 */
export function close(actual, expected, tolerance = 1e-12) {
  const shape = (a) => a.map((row) => row.length);
  assert.deepEqual(shape(actual), shape(expected), "the shapes differ");
  const largest = expected
    .flat()
    .reduce((most, { re, im }) => Math.max(most, Math.hypot(re, im)), 0);
  assert.ok(Number.isFinite(largest), "an expected entry is not finite");
  const size = Math.max(largest, 1);
  const allowed = largest === 0 ? 0 : tolerance;
  assert.ok(
    allowed * size <= largest / 100,
    `a tolerance of ${tolerance} cannot tell entries of ${largest} from zero`,
  );
  mapped(expected, (x, i, j) => {
    const error = Math.hypot(actual[i][j].re - x.re, actual[i][j].im - x.im) / size;
    if (!(error <= allowed)) assert.fail(`entry ${i}, ${j} is off by ${error}`);
  });
}

export const tridiagonal = (n, d, e) =>
  table(n, n, (i, j) => ({
    re: i === j ? d(i) : Math.abs(i - j) === 1 ? e(Math.min(i, j)) : 0,
    im: 0,
  }));
