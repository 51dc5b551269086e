/** LAPACK's test ratios: an error, in units of what rounding can explain, must be under 30. */
import { NE_NOERROR } from "cholla";
import { expect } from "vitest";
import { Matrix } from "./matrix.ts";

export function expectSuccess(result) {
  expect(result).toMatchObject({ code: NE_NOERROR, errnum: 0, message: "" });
  return result;
}

export function expectRatio(p, error, scale, label) {
  expect(error === 0 ? 0 : error / scale / p.epsilon, label).toBeLessThan(30);
}

/** `scale` is n norm(A) for a factorization of A. */
export const expectClose = (p, actual, expected, scale, label) =>
  expectRatio(p, actual.minus(expected).norm(), scale, label);

export const expectEqual = (actual, expected, label) =>
  expect(actual.minus(expected).norm(), label).toBe(0);

/** Each column's residual, against norm(A) norm(x). */
export function expectSolves(p, a, x, b, label) {
  const residual = b.minus(a.times(x));
  const norm = a.norm();
  for (let j = 0; j < b.cols; j++)
    expectRatio(p, residual.column(j).norm(), norm * x.column(j).norm(), label);
}

export const expectInverse = (p, a, inverse, label) =>
  expectClose(
    p,
    a.times(inverse),
    Matrix.identity(a.rows),
    a.rows * a.norm() * inverse.norm(),
    label,
  );

export function expectRealDiagonal(a) {
  const imaginary = Array.from({ length: Math.min(a.rows, a.cols) }, (_, i) => a.get(i, i)[1]);
  expect(imaginary.filter((part) => part !== 0)).toEqual([]);
}
