/** The release's addon for this machine, beside the one that was built from source. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { line, verdict } from "./report.ts";

const addons = ["build-release/linux-x64/cholla.node", "build/Release/cholla.node"].map((path) =>
  join(__dirname, "..", path),
);

/** Prints each row's best time in ms. A process has only one addon, since their threads would compete. */
const script = `
  const f = require("cholla/lapack"), times = {};
  const work = (p, n, a, b, w, ipiv, one) => ({
    gemm: () => f[p + "gemm"]("N", "N", n, n, n, one, b, n, b, n, one, a, n),
    getrf: () => f[p + "getrf"](n, n, a, n, ipiv),
    potrf: () => f[p + "potrf"]("L", n, a, n),
    sytrf: () => f[p + "sytrf"]("L", n, a, n, ipiv),
    geqrf: () => f[p + "geqrf"](n, n, a, n, w),
    gesdd: () => f[p + "gesdd"]("N", n, n, a, n, w, b, 1, b.subarray(2), 1),
  });
  for (const [p, n] of [["d", 8], ["d", 64], ["d", 300], ["d", 1200], ["s", 150], ["c", 150], ["z", 500]]) {
    const Reals = "sc".includes(p) ? Float32Array : Float64Array;
    const parts = "cz".includes(p) ? 2 : 1, one = parts === 2 ? { re: 1, im: 0 } : 1;
    const b = Reals.from({ length: parts * n * n }, (_, k) => Math.sin(k * k) + (k % (parts * (n + 1)) ? 0 : n));
    const a = b.slice(), count = Math.ceil(2e6 / (n + 20) ** 3);
    for (const [name, run] of Object.entries(work(p, n, a, b, new Reals(2 * n), new Int32Array(n), one))) {
      let best = Infinity;
      for (const end = performance.now() + 100; performance.now() < end; ) {
        const start = performance.now();
        for (let k = 0; k < count; k++) if (a.set(b), run().info !== 0) throw new Error(name);
        best = Math.min(best, (performance.now() - start) / count);
      }
      times[p + name + " " + n] = best;
    }
  }
  console.log(JSON.stringify(times));`;

function timesWith(CHOLLA_ADDON: string): Record<string, number> {
  const env = { ...process.env, CHOLLA_ADDON };
  const { stdout, stderr, status } = spawnSync(process.execPath, ["-e", script], {
    env,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Record<string, number>;
}

export function comparePortableAddon(): void {
  if (!addons.every((path) => existsSync(path))) {
    console.log('\nportable: left out, since it needs "npm run release -- linux-x64"');
    return;
  }
  const rounds = Array.from({ length: 9 }, () => addons.map(timesWith));
  line("\nportable, ms".padEnd(33), "release", "source", "speed");
  const speeds = Object.keys(rounds[0]?.[0] ?? {}).map((row) => {
    const [ours = NaN, theirs = NaN] = addons.map((_, k) =>
      Math.min(...rounds.map((round) => round[k]?.[row] ?? NaN)),
    );
    line(row, ours, theirs, theirs / ours, verdict(theirs >= 0.97 * ours));
    return theirs / ours;
  });
  const mean = Math.exp(speeds.reduce((sum, speed) => sum + Math.log(speed), 0) / speeds.length);
  line("geometric mean", "", "", mean, verdict(mean >= 0.97));
}
