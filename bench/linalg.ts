/** What `cholla/linalg` costs beside the routines that it calls. */
import { execFileSync } from "node:child_process";
import * as nag from "cholla";
import { IncrementalLeastSquares, lstsq, solve } from "cholla/linalg";
import { line, section, verdict } from "./report.ts";

const random = (length: number) => new Float64Array(length).map(() => Math.random() - 0.5);

/** Turn about. Each contender prepares untimed, and returns the work. Gives the median times in ms. */
function medians(contenders: (() => () => unknown)[], rounds = 15): number[] {
  const laps = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((prepare, k) => {
      const work = prepare();
      const start = performance.now();
      work();
      laps[k]?.push(performance.now() - start);
    });
  }
  return laps.map((times) => times.sort((x, y) => x - y)[rounds >> 1] ?? NaN);
}

function solveBeside(title: string, isDefinite: boolean): void {
  const n = 2000;
  const [data, b, work, ipiv] = [
    random(n * n),
    random(n),
    new Float64Array(n * n),
    new Int32Array(n),
  ];
  for (let i = 0; i < n && isDefinite; i++)
    for (let j = 0; j <= i; j++) data[i * n + j] = i === j ? n : (data[j * n + i] ?? 0);
  const bare = isDefinite
    ? () => nag.check(nag.nag_dposv(nag.Nag_RowMajor, nag.Nag_Lower, n, 1, work, n, b.slice(), 1))
    : () => nag.check(nag.nag_dgesv(nag.Nag_RowMajor, n, 1, work, n, ipiv, b.slice(), 1));
  const [ours = NaN, theirs = NaN] = medians([
    () => () => solve({ data, rows: n, cols: n }, b),
    () => (work.set(data), bare),
  ]);
  line(title, ours, theirs, ours / theirs, "<= 1.5", verdict(ours <= 1.5 * theirs));
}

function updateRate(title: string): void {
  const [n, m] = [4000, 512];
  const [fit, rows, y] = [new IncrementalLeastSquares(n), random(m * n), random(m)];
  const [a, c] = [random(n * n), new Float64Array(n * n)];
  const { Nag_ColMajor, Nag_NoTrans } = nag;
  const multiply = () =>
    nag.nag_dgemm(Nag_ColMajor, Nag_NoTrans, Nag_NoTrans, n, n, n, 1, a, n, a, n, 0, c, n);
  const fresh = () => (rows.set(random(m * n)), () => fit.add(rows, y));
  const [update = NaN, product = NaN] = medians([fresh, () => multiply], 9);
  const [ours, theirs] = [(2 * m * n * n) / update / 1e6, (2 * n ** 3) / product / 1e6];
  line(title, ours, theirs, ours / theirs, ">= 0.7", verdict(ours >= 0.7 * theirs));
}

/** In a fresh process. The caller reuses its batch, so that its own garbage does not count. */
function memory(title: string): void {
  const script = `
    const { IncrementalLeastSquares } = require("cholla/linalg"), n = 500, m = 500;
    const fit = new IncrementalLeastSquares(n), rows = new Float64Array(m * n), y = new Float64Array(m), sizes = [];
    function fill(array) { for (let i = 0; i < array.length; i++) array[i] = Math.random(); return array; }
    for (const total of [1e4, 1e6]) {
      while (fit.rows < total) fit.add(fill(rows), fill(y));
      sizes.push(process.memoryUsage.rss() / 1e6);
    }
    console.log(sizes.join());`;
  const [early = NaN, late = NaN] = execFileSync(process.execPath, ["-e", script], {
    encoding: "utf8",
  })
    .split(",")
    .map(Number);
  line(title, late, early, late / early, "1", verdict(late <= 1.05 * early));
}

function treeBeside(title: string, rows: number, cols: number): void {
  const [a, b] = [{ data: random(rows * cols), rows, cols }, random(rows)];
  const trees = (["binary", "none"] as const).map((tree) => () => () => lstsq(a, b, { tree }));
  const [binary = NaN, none = NaN] = medians(trees, 9);
  line(title, binary, none, binary / none);
}

export function measureLinalg(): void {
  const shapes = [
    [4096, 16],
    [4096, 128],
    [20_000, 8],
    [20_000, 64],
    [100_000, 64],
    [100_000, 128],
    [50_000, 256],
  ] as const;
  section(
    "linalg",
    ["ours", "beside", "ratio", "target"],
    [
      [
        "solve 2000 / dgesv, ms",
        (title) => {
          solveBeside(title, false);
        },
      ],
      [
        "definite 2000 / dposv, ms",
        (title) => {
          solveBeside(title, true);
        },
      ],
      ["updates / dgemm, Gflop/s", updateRate],
      ["1e6 / 1e4 rows, MB", memory],
      ...shapes.map(([rows, cols]): [string, (title: string) => void] => [
        `tree / none, ${rows} x ${cols}, ms`,
        (title) => {
          treeBeside(title, rows, cols);
        },
      ]),
    ],
  );
}
