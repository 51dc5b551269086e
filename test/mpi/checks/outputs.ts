/** Which elements of a vector each routine reads, and which it writes. */
import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import {
  close,
  diagonal,
  identity,
  mapped,
  op,
  part,
  table,
  times,
  tridiagonal,
  zero,
} from "../dense.ts";
import { at, collected } from "../problem.ts";

const untouched = -77;

export function outputChecks({
  grid,
  n,
  block,
  complex,
  routine,
  adjoint,
  random,
  whole,
  inside,
  square,
  b,
  hermitian,
}) {
  const scalars = complex ? 2 : 1;
  const marked = (length, Type = Float64Array) => new Type(length).fill(untouched);
  /** The indices below `end` that a place on one axis of the grid holds. */
  const held = (end, count, place) =>
    Array.from({ length: end }, (_, i) => i).filter((i) => Math.floor(i / block) % count === place);
  /** Exactly the elements for indices from `first` up to `end` have been written. */
  const wrote = (vector, parts, indices, first, end) =>
    assert.deepEqual(
      Array.from(vector, (x) => x !== untouched),
      Array.from(vector, (_, k) => {
        const index = indices[Math.floor(k / parts)];
        return index >= first && index < end;
      }),
    );
  const columns = held(block + n + 2, grid.cols, grid.col);
  const reports = (m) => [
    marked(m, Int32Array),
    marked(2 * mpi.Grid.size, Int32Array),
    marked(mpi.Grid.size),
  ];

  return {
    "geqrf in two steps, with one tau"() {
      const given = random(6, 4);
      const [a, tau] = [whole(given), marked(scalars * columns.length)];
      routine("geqrf")(6, 2, ...at(a), tau);
      wrote(tau, scalars, columns, 0, 2);
      const kept = tau.slice(0, scalars * held(2, grid.cols, grid.col).length);
      routine("ormqr", "unmqr")("L", adjoint, 6, 2, 2, ...at(a), tau, ...at(a, 1, 3));
      routine("geqrf")(4, 2, ...at(a, 3, 3), tau);
      wrote(tau, scalars, columns, 0, 4);
      assert.deepEqual(tau.slice(0, kept.length), kept);
      const r = mapped(collected(a), (x, i, j) => (i <= j ? x : zero)).slice(0, 4);
      routine("orgqr", "ungqr")(6, 4, 4, ...at(a), tau);
      close(times(collected(a), r), given);
    },
    "sytrd writes its own columns of d, e and tau"() {
      for (const uplo of ["L", "U"]) {
        const [a, shift] = [inside(hermitian), Number(uplo === "U")];
        const [d, e, tau] = [1, 1, scalars].map((parts) => marked(parts * columns.length));
        routine("sytrd", "hetrd")(uplo, n, ...a.args, d, e, tau);
        wrote(d, 1, columns, block, block + n);
        wrote(e, 1, columns, block + shift, block + n - 1 + shift);
        wrote(tau, scalars, columns, block + shift, block + n);
        const t = a.read();
        columns.forEach((column, k) => {
          const j = column - block;
          if (d[k] !== untouched) assert.equal(d[k], t[j][j].re);
          if (e[k] !== untouched) assert.equal(e[k], t[j + 1 - 2 * shift][j].re);
        });
      }
    },
    "a lower triangle needs no last element of e, or of tau to apply Q"() {
      const [a, q] = [whole(hermitian), whole(identity(n))];
      const [all, allButLast] = [n, n - 1].map((end) => held(end, grid.cols, grid.col).length);
      const tau = marked(scalars * all);
      routine("sytrd", "hetrd")("L", n, ...at(a), marked(all), marked(allButLast), tau);
      const shortTau = tau.slice(0, scalars * allButLast);
      routine("ormtr", "unmtr")("L", "L", "N", n, n, ...at(a), shortTau, ...at(q));
      const t = collected(a);
      const tridiagonal = table(n, n, (i, j) =>
        Math.abs(i - j) > 1 ? zero : t[Math.max(i, j)][Math.min(i, j)],
      );
      close(times(collected(q), tridiagonal, op("C", collected(q))), hermitian);
    },
    "gesv writes its own rows of ipiv"() {
      const [a, x] = [inside(square), inside(b)];
      const rows = held(block + n + 1, grid.rows, grid.row);
      const ipiv = marked(rows.length + block, Int32Array);
      routine("gesv")(n, 3, ...a.args, ipiv, ...x.args);
      wrote(ipiv, 1, rows, block, block + n);
      close(times(square, x.read()), b);
    },
    "stebz writes what it finds, and stein reorders w to go with Z"() {
      const [d, e] = [Float64Array.of(10, 10, 2, 2), Float64Array.of(1, 0, 1)];
      const t = tridiagonal(
        4,
        (i) => d[i],
        (i) => e[i],
      );
      // What a range does not use may be anything, and differ between ranks.
      for (const [range, bounds, byBlock, ascending] of [
        ["A", [NaN, Infinity, grid.rank, -1], [9, 11, 1, 3], [1, 3, 9, 11]],
        ["I", [grid.rank, NaN, 2, 3], [9, 3], [3, 9]],
        ["V", [2, 12, grid.rank, -1], [9, 11, 3], [3, 9, 11]],
      ]) {
        const [w, iblock] = [marked(4), marked(4, Int32Array)];
        const [isplit, m] = [new Int32Array(4).fill(grid.rank), byBlock.length];
        const found = mpi.pdstebz(
          grid.context,
          range,
          "B",
          4,
          ...bounds,
          0,
          d,
          e,
          w,
          iblock,
          isplit,
        );
        assert.deepEqual(found, { info: 0, m, nsplit: 2 });
        close(diagonal(w.subarray(0, m)), diagonal(byBlock));
        assert.deepEqual([...isplit], [2, 4, grid.rank, grid.rank]);
        const z = whole(random(4, 40));
        routine("stein")(4, d, e, m, w, iblock, isplit, -1, ...at(z), ...reports(m));
        for (const vector of [w, iblock]) wrote(vector, 1, [0, 1, 2, 3], 0, m);
        close(diagonal(w.subarray(0, m)), diagonal(ascending));
        const vectors = part(collected(z), 0, 0, 4, m);
        close(times(op("C", vectors), t, vectors), diagonal(ascending));
        close(part(collected(z), 0, m, 4, 40 - m), part(random(4, 40), 0, m, 4, 40 - m), 0);
      }
    },
    "stebz keeps the eigenvalues that it discards out of w"() {
      const [w, iblock, isplit] = [marked(4), marked(4, Int32Array), marked(4, Int32Array)];
      const equal = [Float64Array.of(5, 5, 5, 5), new Float64Array(3)];
      const found = mpi.pdstebz(
        grid.context,
        "I",
        "E",
        4,
        0,
        0,
        2,
        2,
        0,
        ...equal,
        w,
        iblock,
        isplit,
      );
      assert.deepEqual(found, { info: 0, m: 1, nsplit: 4 });
      assert.deepEqual([...w], [5, untouched, untouched, untouched]);
      wrote(iblock, 1, [0, 1, 2, 3], 0, 1);
    },
  };
}
