/** The release's WebAssembly in Chromium, beside ml-matrix. */
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { hasChromium, reporter, visit } from "../tools/browser.ts";
import { line, verdict } from "./report.ts";

const linalg = join(__dirname, "../build-release/package/dist/browser/linalg.mjs");

/** Gives the time of the first call, and then the best times in turn, in ms. */
const script = `
  import { solve } from ${JSON.stringify(linalg)};
  import * as ml from "ml-matrix";
  const time = (run, count = 1) => {
    const start = performance.now();
    for (let k = 0; k < count; k++) run();
    return (performance.now() - start) / count;
  };
  const first = time(() => solve([[2, 1], [4, 4]], [4, 12]));
  const rows = [3, 20, 100, 500].map((n) => {
    const random = () => Array.from({ length: n }, () => Math.random() - 0.5);
    const [a, b, count] = [random().map(random), random(), Math.ceil(1e7 / (n + 20) ** 3)];
    const [A, B, best] = [new ml.Matrix(a), ml.Matrix.columnVector(b), [Infinity, Infinity]];
    for (let round = 0; round < 15; round++)
      [() => solve(a, b), () => ml.solve(A, B)].forEach((run, k) => {
        best[k] = Math.min(best[k], time(run, count));
      });
    return [n, ...best];
  });
  report({ first, rows });`;

export async function measureBrowser(): Promise<void> {
  if (!hasChromium() || !existsSync(linalg)) {
    console.log('\nbrowser: left out, since it needs Chromium and "npm run release -- wasm"');
    return;
  }
  const folder = mkdtempSync(join(tmpdir(), "cholla-"));
  try {
    const stdin = { contents: script, resolveDir: __dirname };
    await build({ stdin, bundle: true, outfile: join(folder, "main.js") });
    writeFileSync(join(folder, "index.html"), `${reporter}<script src="main.js"></script>`);
    const { reported } = await visit(folder, "index.html");
    const { first, rows } = reported as { first: number; rows?: [number, number, number][] };
    if (!rows) throw new Error(JSON.stringify(reported));
    line("\nbrowser, ms".padEnd(33), "cholla", "ml-matrix", "speed-up");
    line("the first call", first);
    for (const [n, ours, theirs] of rows)
      line(`solve ${n}`, ours, theirs, theirs / ours, verdict(n < 500 || theirs >= 10 * ours));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
