/** Seeded random matrices whose elements are exact in the given precision. */
import { Nag_Lower } from "cholla";
import { Matrix } from "./matrix.ts";

/** Marsaglia's xorshift, uniform on (-1, 1). */
export function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  };
}

export function rounded(p, a) {
  const b = new Matrix(a.rows, a.cols);
  b.re.set(new p.Array(a.re));
  if (p.complex) b.im.set(new p.Array(a.im));
  return b;
}

export function randomMatrix(p, rows, cols, seed = 0) {
  const next = generator(seed * 7919 + rows * 31 + cols);
  const a = new Matrix(rows, cols);
  for (let k = 0; k < a.re.length; k++) {
    a.re[k] = p.round(next() / 1.1);
    if (p.complex) a.im[k] = p.round(next() / 1.1);
  }
  return a;
}

export const randomIndefinite = (p, n, hermitian, seed = 0) =>
  randomMatrix(p, n, n, seed).completed(Nag_Lower, hermitian);

/** The random part has a spectral radius under 1.7 sqrt(n), so the condition number is modest. */
export function randomPositiveDefinite(p, n, seed = 0) {
  const a = randomIndefinite(p, n, true, seed);
  for (let i = 0; i < n; i++) a.set(i, i, p.round(a.get(i, i)[0] + 2 + 2 * Math.sqrt(n)));
  return a;
}

/** Each triangle is well conditioned, with its own diagonal or with a unit one. */
export function randomTriangles(p, n, seed = 0) {
  const a = randomMatrix(p, n, n, seed);
  const b = a.scaled(1 / Math.sqrt(n + 1));
  for (let i = 0; i < n; i++) {
    const [re, im] = a.get(i, i);
    b.set(i, i, [re + (re < 0 ? -1 : 1), im]);
  }
  return rounded(p, b);
}
