/** Residual tests for the eigenvalue routines and the SVD, whose vectors are not unique. */
import { Nag_Upper } from "cholla";
import { Matrix } from "./matrix.ts";
import { randomMatrix } from "./random.ts";
import { expectClose, expectRatio } from "./residuals.ts";

export const asColumn = (numbers) => Matrix.from(numbers.length, 1, (i) => numbers[i]);

export const bidiagonal = (d, e, uplo = Nag_Upper) =>
  Matrix.from(d.length, d.length, (i, j) =>
    i === j ? d[i] : j - i === (uplo === Nag_Upper ? 1 : -1) ? e[Math.min(i, j)] : 0,
  );

export const tridiagonal = (d, e) => bidiagonal(d, e).completed(Nag_Upper);

/** A reflection, which hides a matrix's structure. */
export function reflection(p, rows, seed) {
  const v = randomMatrix(p, rows, 1, seed);
  return Matrix.identity(rows).minus(v.times(v.adjoint()).scaled(2 / v.adjoint().times(v).re[0]));
}

export const timesValues = (z, values) =>
  Matrix.from(z.rows, z.cols, (i, j) => z.get(i, j).map((x) => x * values[j]));

/** Z^H B Z = I, where `bz` is B Z. */
export const expectOrthonormal = (p, z, label, bz = z) =>
  expectClose(p, z.adjoint().times(bz), Matrix.identity(z.cols), z.rows, label);

/** A X = Y diag(values), as judged by the size of A. */
function expectMaps(p, a, x, y, values, label) {
  const error = a.times(x).minus(timesValues(y, values)).norm();
  expectRatio(p, error && error / (a.largest() * x.norm()), Math.max(a.rows, a.cols), label);
}

export function expectEigenpairs(p, a, values, z, label) {
  expectMaps(p, a, z, z, values, label);
  expectOrthonormal(p, z, label);
}

export function expectPencil(p, itype, a, b, values, z, label) {
  if (itype === 3) return expectMaps(p, b.times(a), z, z, values, label);
  if (itype === 2) expectMaps(p, a.times(b), z, z, values, label);
  else expectMaps(p, a, z, b.times(z), values, label);
  expectOrthonormal(p, z, label, b.times(z));
}

/** Either side may be missing, and may have more vectors than there are values. */
export function expectSvd(p, a, s, u, v, label) {
  const some = (x) => x.block(0, 0, x.rows, s.length);
  for (const side of [u, v]) if (side) expectOrthonormal(p, side, label);
  if (u && v) return expectMaps(p, a, some(v), some(u), s, label);
  const squares = s.map((x) => x * x);
  if (u) expectMaps(p, a.times(a.adjoint()), some(u), some(u), squares, label);
  if (v) expectMaps(p, a.adjoint().times(a), some(v), some(v), squares, label);
}

/** Eigenvalue j, from 0, of the tridiagonal matrix with d on its diagonal and e beside it. */
export const toeplitzEigenvalue = (d, e, n, j) =>
  d - 2 * e * Math.cos(((j + 1) * Math.PI) / (n + 1));
