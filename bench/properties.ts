/** What should hold of cholla by itself: no cliffs, and scaling with size. */
import { execFileSync } from "node:child_process";
import * as nag from "cholla";
import { type Task, race, timed } from "./contest.ts";
import { line, rowsOf, section, verdict } from "./report.ts";
import { type Layout, factorization, gemm, geqrt } from "./tasks.ts";

type Maker = (n: number, layout?: Layout) => Task;

const square: Record<string, Maker> = {
  dgemm: (n, layout) => gemm(n, layout),
  dgeqrt: (n, layout) => geqrt(n, layout),
  ...Object.fromEntries(
    ["ge", "pf", "pp", "sp"].map((kind): [string, Maker] => [
      `d${kind}trf`,
      (n, layout) => factorization(kind, n, layout),
    ]),
  ),
};

/** Each variant, and the routines to which it applies. */
const variants: [title: string, RegExp, n: number, Layout][] = [
  ["plain", /./, 3000, {}],
  ["row-major", /./, 3000, { order: nag.Nag_RowMajor }],
  ["upper", /^d(p|s)/, 3000, { uplo: nag.Nag_Upper }],
  ["both", /^d(p|s)/, 3000, { order: nag.Nag_RowMajor, uplo: nag.Nag_Upper }],
  ["transr", /^dpf/, 3000, { transr: nag.Nag_RFP_Trans }],
  ["nb = 32", /^dgeqrt/, 3000, { nb: 32 }],
  ["odd", /./, 3001, {}],
  ["pd = 4096", /^dge/, 3000, { stride: 4096 }],
];

function cliffs(): void {
  section(
    "cliffs, Gflop/s at n = 3000",
    [...variants.map(([title]) => title), "worst"],
    rowsOf(Object.entries(square), (name, make) => {
      const chosen = variants.filter(([, names]) => names.test(name));
      const rates = race(chosen.map(([, , n, layout]) => timed(make(n, layout)))).map(
        ({ rate }) => rate / 1e9,
      );
      const worst = Math.min(...rates) / Math.max(...rates);
      line(
        name,
        ...variants.map((variant) => rates[chosen.indexOf(variant)] ?? ""),
        worst,
        verdict(worst >= 0.85),
      );
    }),
  );
}

/** In a fresh process, so that the rise in its peak memory is the factorization's. */
function extraMemory(name: string, n: number): number {
  const options = name === "dpftrf" ? "102, 2700, 122" : "102, 122";
  const script = `
    const nag = require("cholla"), n = ${n}, ipiv = new Int32Array(n).fill(1);
    const a = new Float64Array((n * (n + 1)) / 2);
    for (let i = 0; i < a.length; i++) a[i] = Math.random() - 0.5;
    for (let j = 0; j < n && "${name}" == "dpptrf"; j++) a[(j * (2 * n - j + 1)) / 2] = n;
    for (let j = 0; j < n / 2 && "${name}" == "dpftrf"; j++) a[j * (n + 2)] = a[j * (n + 2) + 1] = n;
    const before = process.memoryUsage.rss();
    nag.check(nag.nag_${name}(${options}, n, a${name === "dsptrf" ? ", ipiv" : ""}));
    console.log((process.resourceUsage().maxRSS * 1024 - before) / a.byteLength);`;
  return Number(
    execFileSync("sh", ["-c", '"$0" -e "$1"; true', process.execPath, script], {
      encoding: "utf8",
    }),
  );
}

function growth(): void {
  const sizes = [800, 2500, 8000];
  section(
    "growth, Gflop/s",
    [...sizes.map((n) => `n = ${n}`), "exponent", "% memory"],
    rowsOf(
      Object.entries(square).filter(([name]) => !name.startsWith("dge")),
      (name, make) => {
        const times = sizes.flatMap((n) => race([timed(make(n))]));
        const exponent = Math.log10((times[2]?.best ?? NaN) / (times[0]?.best ?? NaN));
        const memory = extraMemory(name, 8000);
        line(
          name,
          ...times.map(({ rate }) => rate / 1e9),
          exponent,
          100 * memory,
          verdict(exponent <= 3.05 && memory <= 0.15),
        );
      },
    ),
  );
}

export function checkProperties(): void {
  cliffs();
  growth();
}
