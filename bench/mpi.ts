/** Packed Cholesky beside ScaLAPACK's. Every rank runs this. */
import { DistributedMatrix, Grid, PackedMatrix, pdpotrf, pptrf, pptrs } from "cholla/mpi";
import { line, verdict } from "./report.ts";

const [n, block] = [8000, 192];
const entry = (i: number, j: number) => (i === j ? n : ((i * j + i + j) % 17) / 17 - 0.5);

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The first column of A must solve to the first unit vector. */
function checkFactor(factor: PackedMatrix): void {
  const b = new DistributedMatrix(factor.grid, n, 1, { block }).fill(entry);
  pptrs(factor, b);
  if (b.gather()?.data.some((x, i) => !(Math.abs(x - Number(i === 0)) < 1e-12)))
    throw new Error("The factor is wrong");
}

for (const grid of [new Grid(1, Grid.size), new Grid(Grid.size, 1)]) {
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
  if (grid.rank > 0) continue;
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
