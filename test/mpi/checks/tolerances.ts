/** What `abstol` and `orfac` change. A tridiagonal matrix comes through the reduction as it is. */
import assert from "node:assert/strict";
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, identity, op, times, tridiagonal } from "../dense.ts";
import { collected } from "../problem.ts";

export const toleranceChecks = ({ n, packed, hermitian, grid, block, complex, uplo }) => ({
  "a tiny abstol finds the least eigenvalue to its own accuracy"() {
    // D T D, with T well conditioned, and with the small entries of D between the large.
    const units = [1, 1e-10, 1e-20, 1e-10, 1];
    const a = tridiagonal(
      5,
      (i) => units[i] ** 2,
      (i) => 0.4 * units[i] * units[i + 1],
    );
    const exact = 1e-40 * (1 - (2 * 0.16) / (1 - 0.16));
    const unit = packed(identity(5));
    const options = { indices: [0, 1], abstol: 1e-300 };
    for (const { values } of [mpi.spevx(packed(a), options), mpi.spgvx(packed(a), unit, options)])
      assert.ok(Math.abs(values[0] / exact - 1) < 1e-14, `${values[0]} is not ${exact}`);
    const found = mpi.spevx(packed(a), { interval: [0.99 * exact, 1.01 * exact], abstol: 1e-300 });
    assert.equal(found.vectors.cols, 1);
  },
  "a loose abstol spoils nothing"() {
    const { values } = mpi.spevx(packed(hermitian), { abstol: 1, vectors: false });
    close(diagonal(values), diagonal(linalg.eigh(hermitian).values));
  },
  "orfac says which vectors are made orthogonal"() {
    // The greatest two eigenvalues of Wilkinson's matrix of order 15 are 4e-8 apart.
    const a = tridiagonal(
      n,
      (i) => (i < 15 ? Math.abs(i - 7) : -i / n),
      (i) => Number(i < 14),
    );
    const [apart, usual, all] = [0, -1, 10].map((orfac) => {
      const { values, vectors } = mpi.spevx(packed(a), { indices: [n - 4, n], orfac });
      const z = collected(vectors);
      close(times(a, z), times(z, diagonal(values)));
      return linalg.norm(linalg.subtract(times(op("C", z), z), identity(4)), "max");
    });
    assert.ok(apart > 1e-13 && apart < 1e-6, `with orfac = 0 it is ${apart}`);
    assert.ok(usual < 1e-14 && all < 2e-15, `they are ${usual} and ${all}`);
  },
  "bad tolerances and triangles are refused"() {
    const a = packed(hermitian);
    assert.throws(() => mpi.spevx(a, { abstol: NaN }), /options.abstol must be finite/);
    assert.throws(() => mpi.spevx(a, { orfac: "0" }), /options.orfac must be a number/);
    assert.throws(() => mpi.spev(a, { orfac: 0 }), /takes only vectors/);
    assert.throws(() => new mpi.PackedMatrix(grid, 1, { uplo: "X" }), /options.uplo must be/);
    const other = new mpi.PackedMatrix(grid, n, {
      block,
      complex,
      uplo: uplo === "L" ? "upper" : "l",
    });
    assert.throws(() => mpi.spgvx(a, other), /the order, triangle/);
  },
});
