import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import {
  close,
  diagonal,
  identity,
  mapped,
  onSide,
  one,
  op,
  part,
  plus,
  scaled,
  table,
  times,
  tridiagonal,
  zero,
} from "../dense.ts";
import { collected } from "../problem.ts";

export const scalapackChecks = ({
  grid,
  n,
  routine,
  scalar,
  alpha,
  adjoint,
  whole,
  inside,
  square,
  tall,
  b,
  hermitian,
  definite,
  triangle,
  shapes,
}) => ({
  "geqrf, ormqr and orgqr"() {
    const [a, c] = [inside(tall), inside(tall)];
    const tau = a.vector(2);
    routine("geqrf")(n + 5, n, ...a.args, tau);
    const r = mapped(a.read(), (x, i, j) => (i <= j ? x : zero));
    routine("ormqr", "unmqr")("L", adjoint, n + 5, n, n, ...a.args, tau, ...c.args);
    close(c.read(), r);
    routine("orgqr", "ungqr")(n + 5, n, n, ...a.args, tau);
    close(times(a.read(), r.slice(0, n)), tall);
    close(times(op("C", a.read()), a.read()), identity(n));
  },
  "sytrd and ormtr"() {
    for (const uplo of ["L", "U"]) {
      const [a, q] = [inside(hermitian), inside(identity(n))];
      const tau = a.vector(2);
      routine("sytrd", "hetrd")(uplo, n, ...a.args, a.vector(), a.vector(), tau);
      routine("ormtr", "unmtr")("L", uplo, "N", n, n, ...a.args, tau, ...q.args);
      const stored = uplo === "L" ? a.read() : op("C", a.read());
      const t = table(n, n, (i, j) =>
        Math.abs(i - j) > 1 ? zero : stored[Math.max(i, j)][Math.min(i, j)],
      );
      close(times(q.read(), t, op("C", q.read())), hermitian);
    }
  },
  "stebz and stein"() {
    const [d, e] = [
      Float64Array.from({ length: n }, (_, i) => i % 5),
      new Float64Array(n).fill(1).with(n >> 1, 0),
    ];
    const [w, iblock, isplit, m] = [
      new Float64Array(n),
      new Int32Array(n),
      new Int32Array(n),
      Math.ceil(n / 2),
    ];
    assert.deepEqual(
      mpi.f08jjfp(grid.context, "I", "B", n, 0, 0, 1, m, 0, d, e, w, iblock, isplit),
      { info: 0, m, nsplit: n > 2 ? 2 : 1 },
    );
    for (const [info, range, ...bounds] of [
      [-5, "V", 2, 1, 0, 0],
      [-7, "I", 0, 0, 0, 1],
      [-8, "I", 0, 0, 1, n + 1],
    ])
      assert.equal(
        mpi.pdstebz(grid.context, range, "B", n, ...bounds, 0, d, e, w, iblock, isplit).info,
        info,
      );
    const z = whole(identity(n));
    const reports = [
      new Int32Array(m),
      new Int32Array(2 * mpi.Grid.size),
      new Float64Array(mpi.Grid.size),
    ];
    routine("stein")(n, d, e, m, w, iblock, isplit, -1, z.data, 1, 1, z.descriptor, ...reports);
    const t = tridiagonal(
      n,
      (i) => d[i],
      (i) => e[i],
    );
    const vectors = part(collected(z), 0, 0, n, m);
    close(times(op("C", vectors), t, vectors), diagonal(w.subarray(0, m)));
    close(times(op("C", vectors), vectors), identity(m));
  },
  "gemm and trsm"() {
    const c = inside(b);
    routine("gemm")(
      "C",
      "N",
      n,
      3,
      n,
      scalar(alpha),
      ...inside(square).args,
      ...inside(b).args,
      scalar(one),
      ...c.args,
    );
    close(c.read(), plus(scaled(times(op("C", square), b), alpha), b));
    for (const { side, trans, x } of shapes) {
      const y = inside(x);
      routine("trsm")(
        side,
        "L",
        trans,
        "N",
        x.length,
        x[0].length,
        scalar(alpha),
        ...inside(triangle).args,
        ...y.args,
      );
      close(onSide(side, op(trans, triangle), y.read()), scaled(x, alpha));
    }
  },
  "potrf and potrs"() {
    for (const uplo of ["L", "U"]) {
      const [a, x] = [inside(definite), inside(b)];
      routine("potrf")(uplo, n, ...a.args);
      routine("potrs")(uplo, n, 3, ...a.args, ...x.args);
      close(times(definite, x.read()), b);
    }
  },
});
