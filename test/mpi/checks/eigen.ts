import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, identity, lower, op, scaled, table, times } from "../dense.ts";
import { collected } from "../problem.ts";

export const eighChecks = ({ n, whole, hermitian, hardSpectra }) => ({
  eigh() {
    for (const a of hardSpectra) {
      const { values, vectors } = mpi.eigh(whole(lower(a)));
      const z = collected(vectors);
      close(times(z, diagonal(values), op("C", z)), a);
      close(times(op("C", z), z), identity(n), 1e-11);
    }
  },
  "eigh without vectors"() {
    const { values, vectors } = mpi.eigh(whole(hermitian), { vectors: false });
    assert.equal(vectors, undefined);
    close(diagonal(values), diagonal(linalg.eigh(hermitian).values));
    assert.throws(() => mpi.eigh(whole(hermitian), { vector: false }), /takes only vectors/);
  },
});

export const eigenChecks = ({ n, whole, packed, kept, hermitian, definite, hardSpectra }) => ({
  "eigenvalues that overflow"() {
    // The first overflows only in its eigenvalues, and the second while it is reduced.
    for (const order of [2, 9]) {
      const a = table(order, order, () => ({ re: 1e308, im: 0 }));
      for (const vectors of [true, false]) {
        assert.throws(() => mpi.eigh(whole(a), { vectors }), /eigenvalues overflow/);
        assert.throws(() => mpi.spev(packed(a), { vectors }), /eigenvalues overflow/);
      }
    }
  },
  "spev and spevx"() {
    for (const a of hardSpectra) {
      const all = linalg.eigh(a, { vectors: false }).values;
      const check = ({ values, vectors }, start, end) => {
        close(diagonal(values), diagonal(all.slice(start, end)));
        const z = collected(vectors);
        close(times(a, z), times(z, diagonal(values)));
        close(times(op("C", z), z), identity(end - start), 1e-11);
      };
      check(mpi.spev(packed(a)), 0, n);
      // Few are found by inverse iteration, and many by dividing and conquering.
      for (const indices of [
        [n >> 2, Math.min(n, (n >> 2) + 2)],
        [n >> 2, n],
      ])
        check(mpi.spevx(packed(a), { indices }), ...indices);
    }
    const all = mpi.spev(packed(hermitian), { vectors: false });
    assert.equal(all.vectors, undefined);
    const select = (...interval) => mpi.spevx(packed(hermitian), { interval });
    assert.deepEqual(
      select(-Infinity, all.values[n >> 1]).values,
      all.values.slice(0, (n >> 1) + 1),
    );
    assert.equal(select(all.values[n - 1], Infinity).vectors.cols, 0);
    assert.throws(() => select(1, 0), /must ascend/);
    assert.throws(() => mpi.spevx(packed(hermitian), { indices: [0, n + 1] }), /options.indices/);
    assert.throws(() => mpi.spev(packed(scaled(hermitian, { re: NaN }))), /must be finite/);
  },
  spgvx() {
    for (const type of [1, 2, 3]) {
      const { values, vectors } = mpi.spgvx(packed(hermitian), packed(definite), {
        type,
        indices: [n >> 2, n],
      });
      const z = collected(vectors);
      const left = [[hermitian], [hermitian, definite], [definite, hermitian]][type - 1];
      close(times(...left, z), times(type === 1 ? definite : identity(n), z, diagonal(values)));
      close(
        times(op("C", z), type === 3 ? linalg.inv(definite) : definite, z),
        identity(n - (n >> 2)),
      );
    }
    const a = packed(hermitian);
    assert.throws(() => mpi.spgvx(a, packed(scaled(definite, { re: -1 }))), { errnum: 1 });
    assert.throws(() => mpi.spgvx(a, packed(identity(n + 1))), /the order/);
    close(collected(a), kept(hermitian), 0);
  },
});
