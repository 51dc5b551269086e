import { Nag_Lower, Nag_UnitDiag } from "cholla";
import { Matrix } from "./matrix.ts";
import { expectSuccess } from "./residuals.ts";
import { full, nans } from "./storage.ts";

/** Only the upper triangle of each block of T is stored. */
export const storeT = (p, order, t, padding) =>
  full(p, order, t, { padding, isStored: (i, j) => i <= j % t.rows });

export function geqrt(p, order, a, nb) {
  const sa = full(p, order, a);
  const st = storeT(p, order, nans(nb, Math.min(a.rows, a.cols)), 1);
  expectSuccess(p.nag("geqrt")(order, a.rows, a.cols, nb, ...sa.args, ...st.args));
  return { factors: sa.read(), t: st.read() };
}

/** The first columns of the product of the block reflectors I - V T V^H, from the last to the first. */
export function explicitQ(factors, t, cols = factors.rows) {
  const q = new Matrix(factors.rows, cols);
  q.setBlock(0, 0, Matrix.identity(cols));
  for (let k = (Math.ceil(t.cols / t.rows) - 1) * t.rows; k >= 0; k -= t.rows) {
    const [count, rest] = [Math.min(t.rows, t.cols - k), q.rows - k];
    const v = factors.block(k, k, rest, count).triangle(Nag_Lower, Nag_UnitDiag);
    const corner = q.block(k, k, rest, cols - k);
    const w = t.block(0, k, count, count).times(v.adjoint().times(corner));
    q.setBlock(k, k, corner.minus(v.times(w)));
  }
  return q;
}
