/** Sizes of zero. */
import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import { close, identity, scaled, zero } from "../dense.ts";
import { at, collected } from "../problem.ts";

/** Every list of so many sizes, each 0 or 3, that has a zero. */
const withZero = (count) =>
  Array.from({ length: 2 ** count - 1 }, (_, bits) =>
    Array.from({ length: count }, (_, k) => 3 * ((bits >> k) & 1)),
  );

export function emptyChecks({
  grid,
  block,
  complex,
  routine,
  scalar,
  alpha,
  adjoint,
  random,
  whole,
}) {
  const given = random(3, 3);
  const shaped = (rows, cols) =>
    new mpi.DistributedMatrix(grid, rows, cols, { block, complex }).fill((i, j) =>
      scalar(given[i][j]),
    );
  const sevens = (Type = Float64Array) => new Type(8).fill(7);

  /** The call succeeds and writes nothing, with matrices of just these shapes and with larger ones. */
  function doesNothing(shapes, call) {
    for (const matrices of [
      shapes.map((shape) => shaped(...shape)),
      shapes.map(() => whole(given)),
    ]) {
      const [vector, integers] = [sevens(), sevens(Int32Array)];
      const state = () =>
        [vector, integers, ...matrices.map(({ data }) => data)].map((x) => [...x]);
      const before = state();
      call(...matrices.map((matrix) => at(matrix)), vector, integers);
      assert.deepEqual(state(), before);
    }
  }

  return {
    "routines with nothing to do"() {
      for (const [m, n] of withZero(2)) {
        doesNothing([[m, n]], (a, tau) => routine("geqrf")(m, n, ...a, tau));
        if (n === 0)
          doesNothing([[m, n]], (a, tau) => routine("orgqr", "ungqr")(m, n, 0, ...a, tau));
        for (const [side, order] of [
          ["L", m],
          ["R", n],
        ])
          for (const uplo of ["L", "U"])
            doesNothing(
              [
                [order, order],
                [m, n],
              ],
              (a, c, tau) => {
                for (const trans of ["N", adjoint]) {
                  routine("ormtr", "unmtr")(side, uplo, trans, m, n, ...a, tau, ...c);
                  routine("ormqr", "unmqr")(side, trans, m, n, order, ...a, tau, ...c);
                  routine("trsm")(side, uplo, trans, "N", m, n, scalar(alpha), ...a, ...c);
                }
              },
            );
        doesNothing(
          [
            [m, m],
            [m, n],
          ],
          (a, b, _, ipiv) => {
            routine("potrs")("L", m, n, ...a, ...b);
            if (m === 0) routine("gesv")(m, n, ...a, ipiv, ...b);
          },
        );
        for (const k of [0, 3])
          doesNothing(
            [
              [m, k],
              [k, n],
              [m, n],
            ],
            (a, b, c) =>
              routine("gemm")("N", "N", m, n, k, scalar(alpha), ...a, ...b, scalar(zero), ...c),
          );
      }
      doesNothing(
        [
          [3, 0],
          [3, 3],
        ],
        (a, c, tau) => routine("ormqr", "unmqr")("L", "N", 3, 3, 0, ...a, tau, ...c),
      );
      doesNothing(
        [
          [1, 1],
          [1, 1],
        ],
        (a, b, _, ipiv) => routine("gesv")(0, 1, ...a, ipiv, ...b),
      );
      doesNothing([[0, 0]], (a, vector, integers) => {
        for (const uplo of ["L", "U"]) {
          routine("potrf")(uplo, 0, ...a);
          routine("sytrd", "hetrd")(uplo, 0, ...a, vector, vector, vector);
        }
        for (const range of ["A", "V", "I"])
          assert.deepEqual(
            mpi.pdstebz(
              grid.context,
              range,
              "B",
              0,
              0,
              1,
              1,
              0,
              0,
              vector,
              vector,
              vector,
              integers,
              integers,
            ),
            { info: 0, m: 0, nsplit: 0 },
          );
        // An empty submatrix may lie anywhere, and its vectors be empty.
        routine("geqrf")(0, 5, a[0], 9, 9, a[3], new Float64Array());
      });
      for (const n of [0, 3])
        doesNothing([[n, n]], (z, vector, integers) => {
          const [iclustr, gap] = [
            new Int32Array(2 * mpi.Grid.size).fill(7),
            new Float64Array(mpi.Grid.size),
          ];
          routine("stein")(
            n,
            vector,
            vector,
            0,
            vector,
            integers,
            integers,
            -1,
            ...z,
            integers,
            iclustr,
            gap,
          );
          assert.ok(iclustr.every((x) => x === 0) && gap.every((x) => x === -1));
        });
    },
    "routines that still have a result"() {
      const [q, c] = [whole(given), whole(given)];
      routine("orgqr", "ungqr")(3, 3, 0, ...at(q), new Float64Array());
      close(collected(q), identity(3), 0);
      routine("gemm")(
        "N",
        "N",
        3,
        3,
        0,
        scalar(alpha),
        ...at(shaped(3, 0)),
        ...at(shaped(0, 3)),
        scalar(alpha),
        ...at(c),
      );
      close(collected(c), scaled(given, alpha));
      const [alone, beside] = [0, 3].map((nrhs) => {
        const [a, ipiv] = [whole(given), sevens(Int32Array)];
        routine("gesv")(3, nrhs, ...at(a), ipiv, ...at(shaped(3, nrhs)));
        return [a.data, ipiv];
      });
      assert.deepEqual(alone, beside);
      for (const [m, n, nrhs] of withZero(3))
        for (const trans of ["N", adjoint]) {
          const b = shaped(Math.max(m, n), nrhs);
          routine("gels")(trans, m, n, nrhs, ...at(shaped(m, n)), ...at(b));
          assert.ok(b.data.every((x) => x === 0));
        }
    },
    "functions of empty matrices"() {
      const packed = (n) =>
        new mpi.PackedMatrix(grid, n, { block, complex }).fill((i, j) => (i === j ? 4 : 0));
      for (const [m, n] of withZero(2)) {
        const all = shaped(m, n).gather();
        if (all) assert.deepEqual([all.rows, all.cols, all.data.length], [m, n, 0]);
        const again = mpi.DistributedMatrix.scatter(grid, all);
        assert.deepEqual([again.rows, again.cols, again.complex], [m, n, complex]);
        const a = packed(m);
        mpi.pptrf(a);
        mpi.pptrs(a, shaped(m, n));
        mpi.tpmm(a, shaped(n, m), { side: "R" });
        mpi.sprk(a, shaped(m, n), { beta: 3 });
        mpi.spr2k(a, shaped(n, m), shaped(n, m), { trans: "C", beta: 0.5 });
        close(collected(a), scaled(identity(m), { re: 3 }), 0);
      }
      for (const { values, vectors } of [
        mpi.eigh(shaped(0, 0)),
        mpi.spev(packed(0)),
        mpi.spevx(packed(0), { interval: [0, 1] }),
        mpi.spgvx(packed(0), packed(0)),
      ])
        assert.deepEqual([values.length, vectors.rows, vectors.cols], [0, 0, 0]);
    },
  };
}
