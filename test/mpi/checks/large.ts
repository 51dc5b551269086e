/** For orders at which products are slow, so that rank 0 alone judges the results. */
import * as linalg from "cholla/linalg";
import * as mpi from "cholla/mpi";
import { close, diagonal, identity, op, scaled, table, times } from "../dense.ts";
import { gathered } from "../problem.ts";

/** `scale` times A is the matrix that was solved, and `first` the index of the first value. */
function checkEigensystem(a, { values, vectors }, first, count, scale = 1) {
  const z = gathered(vectors);
  if (!z) return;
  const w = diagonal(values.map((value) => value / scale));
  const all = linalg.eigh(a, { vectors: false }).values;
  close(w, diagonal(all.slice(first, first + count)));
  close(times(a, z), times(z, w));
  close(times(op("C", z), z), identity(count));
}

/** Copies of Wilkinson's matrix of order 21, weakly joined, whose eigenvalues come in tight clusters. */
const glued = (n) =>
  table(n, n, (i, j) => {
    const joint = Math.max(i, j) % 21 ? 1 : 1e-13;
    return { re: i === j ? Math.abs((i % 21) - 10) : Math.abs(i - j) === 1 ? joint : 0, im: 0 };
  });

export const largeChecks = ({
  grid,
  n,
  block,
  complex,
  random,
  whole,
  packed,
  hermitian,
  definite,
  clustered,
}) => ({
  "clustered eigenvalues"() {
    checkEigensystem(clustered, mpi.spev(packed(clustered)), 0, n);
    checkEigensystem(glued(n), mpi.spevx(packed(glued(n)), { indices: [n - 14, n] }), n - 14, 14);
  },
  "eigenvalues at extreme scales"() {
    const [tiny, huge] = [2 ** -1000, 2 ** 1000].map((re) => packed(scaled(hermitian, { re })));
    checkEigensystem(hermitian, mpi.spevx(tiny, { indices: [3, 15] }), 3, 12, 2 ** -1000);
    checkEigensystem(hermitian, mpi.spev(huge), 0, n, 2 ** 1000);
  },
  spgvx() {
    for (const type of [1, 2]) {
      const options = { type, indices: [0, 10] };
      const { values, vectors } = mpi.spgvx(packed(hermitian), packed(definite), options);
      const z = gathered(vectors);
      if (!z) continue;
      const bz = times(definite, z);
      close(times(hermitian, type === 1 ? z : bz), times(type === 1 ? bz : z, diagonal(values)));
      close(times(op("C", z), bz), identity(10));
    }
  },
  "incremental least squares"() {
    const fit = new mpi.IncrementalLeastSquares(grid, n, { block, complex });
    const [a, y] = [random(2 * n, n, 5), random(2 * n, 1, 6)];
    for (const rows of [
      [0, 30],
      [30, 2 * n],
    ])
      fit.add(whole(a.slice(...rows)), whole(y.slice(...rows)));
    const [solution, errors] = [fit.solve(), fit.standardErrors({ variance: 1 })];
    const x = gathered(solution.x);
    if (!x) return;
    const [expected, covariance] = [linalg.lstsq(a, y), linalg.inv(times(op("C", a), a))];
    close(x, expected.x);
    close(diagonal(solution.residualNorm), diagonal(expected.residualNorm));
    close(diagonal(errors), diagonal(covariance.map((row, j) => Math.sqrt(row[j].re))));
  },
});
