/** `npm run bench [-- PATTERN]`: cholla beside OpenBLAS, on the same inputs and threads. */
import { cpus } from "node:os";
import { runtime } from "cholla";
import { type Times, race } from "./contest.ts";
import * as contests from "./contests.ts";
import { configuration, coreName, setThreads } from "./openblas.ts";
import { peakMeter } from "./peak.ts";

const n = 4000;
const rounds = 7;
const tolerance = 30 * 2 ** -53 * Math.sqrt(n);

/** Each target is the least multiple of the rival's rate. The rival is OpenBLAS unless named. */
const rows = [
  { name: "dgemm", prepare: () => contests.dgemm(n), target: 0.85 },
  { name: "dgeqrt", prepare: () => contests.dgeqrt(n), target: 0.85 },
  { name: "dpftrf", prepare: () => contests.dpftrf(n), target: 0.85 },
  { name: "dsptrf", prepare: () => contests.dsptrf(n), target: 6 },
  { name: "ma64, p = n / dsytrf", prepare: () => contests.ma64(n, n, 96), target: 1.4 },
  { name: "ma64, nb = 2 / dsytrf", prepare: () => contests.ma64(n, n, 2), target: 1.4 },
  { name: "ma64, p = 512 / our dgemm", prepare: () => contests.ma64(n, 512, 96), target: 0.7 },
];

const { kernel, threads } = runtime();
setThreads(threads);
const measurePeak = peakMeter(runtime());
const peak = Math.max(...Array.from({ length: rounds }, measurePeak));
console.log(`${cpus()[0]?.model ?? "Unknown CPU"}, ${threads} threads`);
console.log(`FMA peak ${(peak / 1e9).toFixed(0)} Gflop/s; cholla kernel ${kernel}`);
console.log(`${configuration().split(" ", 2).join(" ")} kernel ${coreName()}\n`);

const line = (...cells: string[]) => {
  console.log(cells.map((cell, i) => (i ? cell.padStart(9) : cell.padEnd(26))).join(""));
};
line(`n = ${n}`, "cholla", "", "", "", "rival");
line(
  "",
  "best ms",
  "median",
  "Gflop/s",
  "of peak",
  "best ms",
  "median",
  "Gflop/s",
  "ratio",
  "target",
);

const pattern = new RegExp(process.argv[2] ?? "");
for (const { name, prepare, target } of rows.filter((row) => pattern.test(row.name))) {
  const { ours, theirs } = prepare();
  const [us, ...rivals] = race([ours, ...theirs], rounds, tolerance);
  const them = rivals.reduce((a, b) => (a.best <= b.best ? a : b));
  if (!us) continue;
  const cells = ({ flops, best, median }: Times) =>
    [best * 1e3, median * 1e3, flops / best / 1e9].map((value) => value.toFixed(1));
  const ratio = us.flops / us.best / (them.flops / them.best);
  const share = `${((100 * us.flops) / us.best / peak).toFixed(0)}%`;
  const verdict = ratio >= target ? [] : ["MISSED"];
  line(name, ...cells(us), share, ...cells(them), ratio.toFixed(2), String(target), ...verdict);
}
