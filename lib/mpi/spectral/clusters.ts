/** Eigenvalues of a tridiagonal matrix that are so close that their vectors must be made orthogonal. */
type Numbers = Float64Array | Int32Array;

/** The gap, relative to the norm, within which LAPACK's inverse iteration does that. */
export const usualOrfac = 1e-3;

export function tridiagonalNorm(d: Numbers, e: Numbers): number {
  const size = (x = 0) => Math.abs(x);
  let norm = 0;
  d.forEach((x, i) => (norm = Math.max(norm, size(x) + size(e[i - 1]) + size(e[i]))));
  return norm;
}

/** The first index and the length of each. A negative `orfac` is the usual one. */
export function clustersOf(d: Numbers, e: Numbers, w: Numbers, orfac: number): [number, number][] {
  const gap = tridiagonalNorm(d, e) * (orfac < 0 ? usualOrfac : orfac);
  const starts = [...w.keys()].filter(
    (i) => i === 0 || Math.abs((w[i] ?? 0) - (w[i - 1] ?? 0)) > gap,
  );
  return starts.map((first, k) => [first, (starts[k + 1] ?? w.length) - first]);
}
