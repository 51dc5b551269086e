/** cholla beside OpenBLAS. Each target is the least multiple of the rival's rate. */
import { type Contender, type Task, batched, byOpenblas, fastest, race, timed } from "./contest.ts";
import { chollaLapack, openblas } from "./fortran.ts";
import { line, section, verdict } from "./report.ts";
import { gemm, geqrt, ma64, system } from "./tasks.ts";

type Row = [title: string, target: number, contenders: () => Contender[]];

const both = (task: Task, rival = task) => [timed(task), ...byOpenblas(rival)];

const large: Row[] = [
  ["dgemm 3000", 1.1, () => both(gemm("d", 3000))],
  ["dgemm 4000", 0.85, () => both(gemm("d", 4000))],
  ...(["s", "c", "z"] as const).map((p): Row => [`${p}gemm 2000`, 1, () => both(gemm(p, 2000))]),
  ["dgeqrt 4000", 1.15, () => both(geqrt("d", 4000, 4000))],
  ["zgeqrt 2000", 1.1, () => both(geqrt("z", 2000, 2000))],
  ["dgeqrt 100000 x 64", 2, () => both(geqrt("d", 100_000, 64))],
  ["dpftrf 4000", 1.15, () => both(system("dpf", 4000).factor)],
  ["dpftrs 4000, 200 rhs", 1.2, () => both(system("dpf", 4000).solve(200))],
  ["dpftri 4000", 1.1, () => both(system("dpf", 4000).invert())],
  ["dgetrf 4000", 1.05, () => both(system("dge", 4000).factor)],
  ["dpptrf 4000", 8, () => both(system("dpp", 4000).factor)],
  ["dsptrf 4000", 12, () => both(system("dsp", 4000).factor)],
  ["dsptrf 4000 / dsytrf", 1.4, () => both(system("dsp", 4000).factor, system("dsy", 4000).factor)],
  ["dsptrs 4000, 200 rhs", 5, () => both(system("dsp", 4000).solve(200))],
  ["zhptrf 2000", 8, () => both(system("zhp", 2000).factor)],
  ["zhpsvx 2000, 10 rhs", 5, () => both(system("zhp", 2000).solveWithBounds(10))],
  ...["dge", "dpf", "dpp", "dsp"].map((kind): Row => [
    `${kind}trs 4000, 1 rhs`,
    1,
    () => both(system(kind, 4000).solve(1)),
  ]),
  ["ma64 4000 / dsytrf", 1.4, () => both(ma64(4000, 4000, 96), system("dsy", 4000).factor)],
  [
    "ma64 4000, p = 512 / our dgemm",
    0.7,
    () => [timed(ma64(4000, 512, 96)), timed(gemm("d", 4000))],
  ],
];

export const factorizations: Record<string, (n: number) => Task> = {
  dgeqrt: (n) => geqrt("d", n, n),
  zgeqrt: (n) => geqrt("z", n, n),
  ...Object.fromEntries(
    ["dpf", "dge", "dpp", "dsp", "zhp"].map((kind) => [
      `${kind}trf`,
      (n: number) => system(kind, n).factor,
    ]),
  ),
};

export const inBatches = (task: Task): Contender[] => [
  ...task.lapack.slice(0, 1).map((call) => batched(task, chollaLapack(), call)),
  ...task.lapack.map((call) => batched(task, openblas, call)),
];

const small = Object.entries(factorizations).flatMap(([name, task]) =>
  [8, 32, 128, 512].map((n): Row => [`${name} ${n}`, 1, () => inBatches(task(n))]),
);

export function compareWithOpenblas(peak: number): void {
  for (const [name, rows, unit, scale] of [
    ["large", large, "ms", 1e3],
    ["small", small, "us", 1e6],
  ] as const) {
    const columns = [
      `best ${unit}`,
      "median",
      "Gflop/s",
      "% peak",
      `rival ${unit}`,
      "median",
      "Gflop/s",
      "ratio",
      "target",
    ];
    section(
      name,
      columns,
      rows.map(([title, target, contenders]) => [
        title,
        () => {
          const times = race(contenders());
          const [us, them] = [fastest(times.slice(0, 1)), fastest(times.slice(1))];
          const share = (100 * us.rate) / peak / (/^[sc]/.test(title) ? 2 : 1);
          const ratio = us.rate / them.rate;
          line(
            title,
            us.best * scale,
            us.median * scale,
            us.rate / 1e9,
            share,
            them.best * scale,
            them.median * scale,
            them.rate / 1e9,
            ratio,
            String(target),
            verdict(ratio >= target),
          );
        },
      ]),
    );
  }
}
