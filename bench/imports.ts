/** The time to import each entry point, in a new process. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { line, median, section, verdict } from "./report.ts";

const [runs, target] = [15, 30];
// Inside the package, so that its name resolves. A file, since `node -e` loads other things first.
const folder = join(__dirname, "../build/imports");

function medianMilliseconds(extension: string, statement: string): number {
  const file = join(folder, `probe.${extension}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    file,
    `const start = performance.now(); ${statement}; const end = performance.now(); console.log(String(end - start));`,
  );
  const times = Array.from({ length: runs }, () => Number(execFileSync(process.execPath, [file])));
  return median(times);
}

export function measureImports(): void {
  const measure = (entry: string) => {
    const times = [
      medianMilliseconds("cjs", `require("${entry}")`),
      medianMilliseconds("mjs", `await import("${entry}")`),
    ];
    line(entry, ...times, String(target), verdict(Math.max(...times) < target));
  };
  section(
    "imports",
    ["CJS, ms", "ESM, ms", "target"],
    ["cholla", "cholla/lapack", "cholla/promises", "cholla/linalg"].map((entry) => [
      entry,
      measure,
    ]),
  );
}
