/** Packed Cholesky and the incremental update beside ScaLAPACK's routines. Every rank runs this. */
import {
  DistributedMatrix,
  Grid,
  IncrementalLeastSquares,
  PackedMatrix,
  pdgeqrf,
  pdpotrf,
  pptrf,
  pptrs,
} from "cholla/mpi";
import { line, verdict } from "./report.ts";

const [n, block] = [8000, 192];
const entry = (i: number, j: number) => (i === j ? n : ((i * j + i + j) % 17) / 17 - 0.5);

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function checkUnitVector(solution: DistributedMatrix): void {
  if (solution.gather()?.data.some((x, i) => !(Math.abs(x - Number(i === 0)) < 1e-12)))
    throw new Error("The factor is wrong");
}

/** The first column of A must solve to the first unit vector. */
function checkFactor(factor: PackedMatrix): void {
  const b = new DistributedMatrix(factor.grid, n, 1, { block }).fill(entry);
  pptrs(factor, b);
  checkUnitVector(b);
}

function compareCholesky(grid: Grid): void {
  const [full, packed] = [
    new DistributedMatrix(grid, n, n, { block }),
    new PackedMatrix(grid, n, { block }),
  ];
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < 3; round++) {
    full.fill(entry);
    theirs = Math.min(
      theirs,
      seconds(() => {
        if (pdpotrf("L", n, full.data, 1, 1, full.descriptor).info !== 0)
          throw new Error("pdpotrf failed");
      }),
    );
    packed.fill(entry);
    ours = Math.min(
      ours,
      seconds(() => {
        pptrf(packed);
      }),
    );
  }
  checkFactor(packed);
  if (grid.rank > 0) return;
  const memory = packed.byteLength / full.data.byteLength;
  line(`${grid.rows} x ${grid.cols} grid, n = ${n}`, "pptrf", "pdpotrf", "ratio", "target");
  line("seconds", ours, theirs, ours / theirs, "1.1", verdict(ours <= 1.1 * theirs));
  line(
    "MB on rank 0",
    packed.byteLength / 1e6,
    full.data.byteLength / 1e6,
    memory,
    "0.6",
    verdict(memory <= 0.6),
  );
}

/** A batch has n / 2 rows. With y as A's first column, x must be the first unit vector. */
function compareUpdate(grid: Grid): void {
  const [m, options] = [n / 2, { block: 64 }];
  const a = new DistributedMatrix(grid, n, n, options);
  const [rows, y] = [
    new DistributedMatrix(grid, m, n, options),
    new DistributedMatrix(grid, m, 1, options),
  ];
  const fit = new IncrementalLeastSquares(grid, n, options);
  let [ours, theirs] = [0, 0];
  for (const first of [0, m]) {
    a.fill(entry);
    const tau = new Float64Array(a.localCols);
    const factorize = () => {
      if (pdgeqrf(n, n, a.data, 1, 1, a.descriptor, tau).info !== 0)
        throw new Error("pdgeqrf failed");
    };
    theirs = Math.max(theirs, (4e-9 * n ** 3) / 3 / seconds(factorize));
    for (const matrix of [rows, y]) matrix.fill((i, j) => entry(first + i, j));
    ours = Math.max(ours, (2e-9 * m * n * n) / seconds(() => fit.add(rows, y)));
  }
  checkUnitVector(fit.solve().x);
  if (grid.rank > 0) return;
  line(`${grid.rows} x ${grid.cols} grid, n = ${n}`, "add", "pdgeqrf", "ratio", "target");
  line("Gflop/s", ours, theirs, ours / theirs, "0.8", verdict(ours >= 0.8 * theirs));
}

for (const grid of [new Grid(1, Grid.size), new Grid(Grid.size, 1)]) {
  compareCholesky(grid);
  compareUpdate(grid);
}
