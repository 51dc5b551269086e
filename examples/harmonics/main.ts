/**
 * Recovers a gravity field's spherical harmonics from noisy observations that arrive in batches,
 * after Baboulin, Giraud, Gratton and Langou (2006). Kill it, and it resumes from its last batch.
 *
 *     npx tsx examples/harmonics/main.ts [--degree 40] [--batches 100] [--state harmonics.fit]
 */
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { IncrementalLeastSquares } from "cholla/linalg";
import { basisSize, evaluateBasis } from "./basis.ts";

const { values } = parseArgs({
  options: {
    degree: { type: "string", default: "40" },
    batches: { type: "string", default: "100" },
    state: { type: "string", default: "harmonics.fit" },
  },
});
const [degree, batches] = [Number(values.degree), Number(values.batches)];
const [n, batchRows, noise] = [basisSize(degree), 512, 1e-3];

/** Numbers in [0, 1) that depend on the seed alone, so that a batch is the same in every run. */
function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}

/** Coefficients fall off as the square of the degree, by Kaula's rule. */
const next = randomFrom(-2);
const truth = Float64Array.from(
  { length: n },
  (_, j) => (2 * next() - 1) / (1 + Math.floor(Math.sqrt(j))) ** 2,
);

function observe(batch: number): [rows: Float64Array, y: Float64Array] {
  const random = randomFrom(batch);
  const rows = new Float64Array(batchRows * n);
  const y = Float64Array.from({ length: batchRows }, (_, i) => {
    const row = rows.subarray(i * n, (i + 1) * n);
    evaluateBasis(row, degree, 2 * random() - 1, 2 * Math.PI * random());
    const error = noise * Math.sqrt(3) * (2 * random() - 1);
    return row.reduce((sum, value, j) => sum + value * (truth[j] ?? 0), error);
  });
  return [rows, y];
}

function showProgress(done: number): void {
  const bar = "#".repeat(Math.floor((40 * done) / batches)).padEnd(40, ".");
  process.stderr.write(`\r[${bar}] ${Math.floor(done)} of ${batches} batches`);
}

async function main(): Promise<void> {
  const fit = existsSync(values.state)
    ? IncrementalLeastSquares.load(values.state)
    : new IncrementalLeastSquares(n);
  if (fit.n !== n)
    throw new Error(
      `${values.state} is for another degree. Delete it, or name another with --state.`,
    );
  if (fit.rows > 0) console.log(`Resuming after ${fit.rows / batchRows} batches.`);
  for (let batch = fit.rows / batchRows; batch < batches; batch++) {
    await fit.addAsync(...observe(batch), {
      onProgress: (fraction) => {
        showProgress(batch + fraction);
      },
    });
    await fit.saveAsync(values.state);
  }
  process.stderr.write("\n");

  const { x, residualNorm } = fit.solve();
  const errors = fit.standardErrors();
  const worst = Math.max(
    ...x.map((value, j) => Math.abs(value - (truth[j] ?? 0)) / (errors[j] ?? 0)),
  );
  console.log(
    `${n} coefficients from ${fit.rows} observations, condition number ${fit.condition().toFixed(2)}`,
  );
  console.log(
    `noise ${(residualNorm / Math.sqrt(fit.rows - n)).toExponential(6)}, where ${noise} was added`,
  );
  console.log(`the worst coefficient is out by ${worst.toFixed(2)} standard errors`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
