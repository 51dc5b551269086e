/** Draws Gflop/s against n, as SVG. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fastest, race } from "./contest.ts";
import { factorizations, inBatches } from "./rivals.ts";

const sizes = [16, 32, 64, 128, 256, 512, 1024, 2048, 4096];
const [width, height, margin, top] = [230, 190, 40, 200];
const series = [
  ["cholla", "#0072b2"],
  ["OpenBLAS", "#d55e00"],
] as const;

const x = (i: number) => margin + (i * (width - margin - 12)) / (sizes.length - 1);
const y = (rate: number) => Math.round(height - (rate / top) * (height - margin));
const label = (
  left: number,
  base: number,
  text: string | number,
  anchor = "middle",
  fill = "#333",
) => `<text x="${left}" y="${base}" text-anchor="${anchor}" fill="${fill}">${text}</text>`;

function panel(name: string, position: number): string[] {
  const rates = sizes.map((n) => {
    const task = factorizations[name]?.(n);
    const times = task ? race(inBatches(task)) : [];
    return [fastest(times.slice(0, 1)), fastest(times.slice(1))].map(({ rate }) => rate / 1e9);
  });
  return [
    `<g transform="translate(${position * width})">`,
    label((width + margin) / 2, 32, name),
    ...[0, 50, 100, 150, 200].flatMap((rate) => [
      `<path d="M${margin} ${y(rate)}H${width - 12}" stroke="#ddd"/>`,
      label(margin - 4, y(rate) + 4, rate, "end"),
    ]),
    ...sizes.flatMap((n, i) => (i % 2 ? [] : label(x(i), height + 16, n))),
    ...series.map(
      ([, colour], s) =>
        `<polyline points="${rates.map((pair, i) => `${x(i)},${y(pair[s] ?? 0)}`).join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ),
    "</g>",
  ];
}

export function drawChart(): void {
  const names = ["dgeqrt", "dgetrf", "dpftrf", "dsptrf"];
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${names.length * width + 8} ${height + 26}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    label(8, 14, "Gflop/s against n", "start"),
    ...series.map(([name, colour], s) => label(140 + 50 * s, 14, name, "start", colour)),
    ...names.flatMap(panel),
    "</svg>\n",
  ];
  writeFileSync(join(__dirname, "../docs/generated/performance.svg"), lines.join("\n"));
}
