/** Calls that go in pieces. A large block makes the pieces short, so that small matrices need several. */
import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import { close, identity, lower, op, plus, scaled, times } from "../dense.ts";
import { at, gathered } from "../problem.ts";

export function cutChecks({ grid, complex, routine, scalar, alpha, adjoint, random, whole }) {
  const [block, n] = [4096, 3];
  const m = (complex ? 2 ** 14 : 2 ** 15) + 5;
  const dealt = (a) => whole(a, block);
  const holds = (a, expected) => {
    const all = gathered(a);
    if (all) close(all, expected());
  };
  const [tall, one] = [random(m, n, 1), scalar({ re: 1, im: 0 })];
  const wide = op("T", tall);
  const square = plus(random(n, n), scaled(identity(n), { re: 4 }));
  const triangle = lower(square);

  return {
    "gemm in pieces of each size"() {
      for (const [a, b, c] of [
        [tall, square, tall],
        [square, wide, wide],
        [op("C", tall), tall, square],
      ])
        for (const trans of ["N", "T"]) {
          const [left, right, result] = [op(trans, a), op(trans, b), c].map(dealt);
          const sizes = [a.length, b[0].length, b.length];
          const factors = [...at(left), ...at(right)];
          routine("gemm")(trans, trans, ...sizes, one, ...factors, scalar(alpha), ...at(result));
          holds(result, () => plus(times(a, b), scaled(c, alpha)));
        }
    },
    "triangular solves in pieces"() {
      const [a, l] = [dealt(triangle), new mpi.PackedMatrix(grid, n, { block, complex })];
      l.fill((i, j) => scalar(triangle[i][j]));
      for (const [side, x, b] of [
        ["L", wide, times(triangle, wide)],
        ["R", tall, times(tall, triangle)],
      ]) {
        const [full, packed] = [dealt(b), dealt(b)];
        routine("trsm")(side, "L", "N", "N", full.rows, full.cols, one, ...at(a), ...at(full));
        holds(full, () => x);
        mpi.tpsm(l, packed, { side });
        holds(packed, () => x);
        mpi.tpmm(l, packed, { side });
        holds(packed, () => b);
      }
    },
    "potrs and gesv in pieces"() {
      const definite = times(square, op("C", square));
      const [l, x] = [dealt(definite), dealt(times(definite, wide))];
      routine("potrf")("L", n, ...at(l));
      routine("potrs")("L", n, m, ...at(l), ...at(x));
      holds(x, () => wide);
      // Its rows have to be exchanged.
      const [reversed, ipiv] = [square.toReversed(), new Int32Array(n)];
      const y = dealt(times(reversed, wide));
      routine("gesv")(n, m, ...at(dealt(reversed)), ipiv, ...at(y));
      holds(y, () => wide);
      const singular = at(dealt(scaled(square, { re: 0 })));
      assert.equal(mpi[complex ? "pzgesv" : "pdgesv"](n, m, ...singular, ipiv, ...at(y)).info, 1);
      holds(y, () => wide);
    },
    "ormqr in pieces"() {
      const [a, q, tau] = [dealt(square), dealt(square), new Float64Array(2 * n)];
      for (const each of [a, q]) routine("geqrf")(n, n, ...at(each), tau);
      routine("orgqr", "ungqr")(n, n, n, ...at(q), tau);
      const [left, right, formed] = [dealt(wide), dealt(tall), gathered(q)];
      routine("ormqr", "unmqr")("L", adjoint, n, m, n, ...at(a), tau, ...at(left));
      holds(left, () => times(op("C", formed), wide));
      routine("ormqr", "unmqr")("R", "N", m, n, n, ...at(a), tau, ...at(right));
      holds(right, () => times(tall, formed));
    },
  };
}
