import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, mapped, one, onSide, op, part, plus, scaled, times, zero } from "../dense.ts";
import { collected } from "../problem.ts";

export const packedChecks = ({
  n,
  block,
  random,
  scalar,
  alpha,
  whole,
  uplo,
  packed,
  kept,
  routine,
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
    close(collected(a), kept(linalg.cholesky(definite).L));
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
  "the panels go to the PBLAS"() {
    const [a, y] = [packed(triangle), whole(scaled(b, zero))];
    const [x, at] = [whole(b), (m, i) => [m.data, i + 1, 1, m.descriptor]];
    for (const { start, rows, cols, data, descriptor } of a.panels)
      routine("gemm")(
        "N",
        "N",
        rows,
        3,
        cols,
        scalar(one),
        data,
        1,
        1,
        descriptor,
        ...at(x, start),
        scalar(one),
        ...at(y, start),
      );
    close(collected(y), times(triangle, b));
    for (const k of [0, n >> 1, n - 1]) {
      const [i, j] = uplo === "L" ? [n - 1, k] : [k, n - 1];
      const [entry, unit] = [whole([[zero]]), whole([[one]])];
      routine("gemm")(
        "N",
        "N",
        1,
        1,
        1,
        scalar(one),
        ...a.submatrix(i, j),
        ...at(unit, 0),
        scalar(zero),
        ...at(entry, 0),
      );
      close(collected(entry), part(triangle, i, j, 1, 1));
      if (i !== j) assert.throws(() => a.submatrix(j, i), /is not in the (lower|upper) triangle/);
    }
    assert.throws(() => a.submatrix(n, n), /i must be from 0/);
  },
  "a panel that has been detached is refused"() {
    const [a, x] = [packed(definite), whole(b)];
    const { buffer } = a.panels[0].data;
    structuredClone(buffer, { transfer: [buffer] });
    const calls = [
      mpi.pptrf,
      mpi.spev,
      (c) => c.gather(),
      (c) => mpi.tpsm(c, x),
      (c) => mpi.sprk(c, x),
      (c) => mpi.spgvx(packed(definite), c),
    ];
    for (const call of calls) assert.throws(() => call(a), /detached/);
  },
  "sprk and spr2k"() {
    const [x, y] = [op("C", tall), random(n, n + 5, 4)];
    for (const trans of ["N", "C"]) {
      const [c, d] = [packed(hermitian), packed(scaled(hermitian, { re: NaN }))];
      mpi.sprk(c, whole(op(trans, x)), { trans, alpha: -2, beta: 3 });
      close(
        collected(c),
        kept(plus(scaled(times(x, op("C", x)), { re: -2 }), scaled(hermitian, { re: 3 }))),
      );
      mpi.spr2k(d, whole(op(trans, x)), whole(op(trans, y), block + 2), {
        trans,
        alpha: scalar(alpha),
        beta: 0,
      });
      const half = scaled(times(x, op("C", y)), alpha);
      close(collected(d), kept(plus(half, op("C", half))));
    }
  },
});
