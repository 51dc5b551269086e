import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, lower, mapped, one, onSide, op, plus, scaled, times, zero } from "../dense.ts";
import { collected } from "../problem.ts";

export const packedChecks = ({
  n,
  block,
  random,
  scalar,
  alpha,
  whole,
  packed,
  tall,
  b,
  hermitian,
  definite,
  triangle,
  shapes,
}) => ({
  "pptrf and pptrs"() {
    const [a, x] = [packed(definite), whole(b, block + 1)];
    mpi.pptrf(a);
    close(collected(a), linalg.cholesky(definite).L);
    mpi.pptrs(a, x);
    close(times(definite, collected(x)), b);
    for (const re of [-1, NaN])
      assert.throws(
        () =>
          mpi.pptrf(
            packed(mapped(definite, (y, i, j) => (i === n - 1 && j === i ? { re, im: 0 } : y))),
          ),
        { errnum: n },
      );
  },
  "tpmm and tpsm"() {
    for (const [turn, { side, trans, x }] of shapes.entries()) {
      const [a, y, diag] = [packed(triangle), whole(x), turn % 2 ? "U" : "N"];
      const meant = diag === "U" ? mapped(triangle, (z, i, j) => (i === j ? one : z)) : triangle;
      mpi.tpmm(a, y, { side, trans, diag, alpha: scalar(alpha) });
      close(collected(y), scaled(onSide(side, op(trans, meant), x), alpha));
      mpi.tpsm(a, y, { side, trans, diag });
      close(collected(y), scaled(x, alpha));
    }
    const y = whole(b);
    mpi.tpsm(packed(scaled(triangle, zero)), y, { alpha: 0 });
    close(collected(y), scaled(b, zero), 0);
  },
  "sprk and spr2k"() {
    const [x, y] = [op("C", tall), random(n, n + 5, 4)];
    for (const trans of ["N", "C"]) {
      const [c, d] = [packed(hermitian), packed(scaled(hermitian, { re: NaN }))];
      mpi.sprk(c, whole(op(trans, x)), { trans, alpha: -2, beta: 3 });
      close(
        collected(c),
        lower(plus(scaled(times(x, op("C", x)), { re: -2 }), scaled(hermitian, { re: 3 }))),
      );
      mpi.spr2k(d, whole(op(trans, x)), whole(op(trans, y), block + 2), {
        trans,
        alpha: scalar(alpha),
        beta: 0,
      });
      const half = scaled(times(x, op("C", y)), alpha);
      close(collected(d), lower(plus(half, op("C", half))));
    }
  },
});
