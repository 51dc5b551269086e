import { Nag_Lower, Nag_Upper } from "cholla";
import { expect } from "vitest";
import { Matrix } from "./matrix.ts";

function swapRows(a, i, k, cols) {
  for (const part of [a.re, a.im]) {
    for (let j = 0; j < cols; j++) {
      const held = part[i + j * a.rows];
      part[i + j * a.rows] = part[k + j * a.rows];
      part[k + j * a.rows] = held;
    }
  }
}

/** The pivots of the reversed matrix. */
export const mirrored = (ipiv) =>
  ipiv.map((row) => Math.sign(row) * (ipiv.length + 1) - row).reverse();

/** Multiplies out Bunch-Kaufman factors in LAPACK's form. */
export function rebuildLdlt(factors, ipiv, uplo, hermitian) {
  const n = factors.rows;
  if (uplo === Nag_Upper) {
    return rebuildLdlt(factors.reversed(), mirrored(ipiv), Nag_Lower, hermitian).reversed();
  }
  // Moving every interchange to the left of the product gives P L D L^* P^T.
  const l = factors.copy();
  const d = new Matrix(n, n);
  const swaps = [];
  for (let k = 0, size; k < n; k += size) {
    size = ipiv[k] < 0 ? 2 : 1;
    const [last, row] = [k + size - 1, Math.abs(ipiv[k]) - 1];
    expect(row >= last && row < n && ipiv[last] === ipiv[k], `pivot ${k}`).toBe(true);
    d.setBlock(k, k, l.block(k, k, size, size).completed(Nag_Lower, hermitian));
    l.setBlock(k, k, Matrix.identity(size));
    swapRows(l, last, row, k);
    swaps.push([last, row]);
  }
  for (const [i, k] of swaps.reverse()) swapRows(l, i, k, n);
  return l.times(d).times(l.transposed(hermitian));
}
