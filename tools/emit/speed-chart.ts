/** The README's chart, from the first table of docs/performance.md. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../shell.ts";

const [left, unit, pitch, top] = [420, 80, 17, 44];

function rows(): { label: string; mean: number; least: number }[] {
  const [table = ""] =
    /^\|.*?\n\n/ms.exec(readFileSync(join(root, "docs/performance.md"), "utf8")) ?? [];
  return table
    .trim()
    .split("\n")
    .slice(2)
    .map((line) => {
      const [, label = "", mean, least] = line.replaceAll("`", "").split("|");
      return { label: label.trim(), mean: Number(mean), least: Number(least) };
    });
}

export function speedChart(): string[] {
  const all = rows();
  const [height, at] = [
    top + pitch * all.length + 6,
    (ratio: number) => left + Math.round(unit * ratio),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 ${height}" width="800" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    '<text x="8" y="16" font-weight="bold">Speed as a multiple of the faster of MKL and OpenBLAS, on two Zen 5 cores</text>',
    '<text x="8" y="33" fill="#555">A bar is the geometric mean, and a dot the worst case.</text>',
    ...all.flatMap(({ label, mean, least }, k) => {
      const y = top + pitch * k;
      return [
        `<text x="${left - 8}" y="${y + 11}" text-anchor="end">${label}</text>`,
        `<rect x="${left}" y="${y}" width="${at(mean) - left}" height="13" fill="#8fbf8f"/>`,
        `<circle cx="${at(least)}" cy="${y + 6.5}" r="3" fill="#222"/>`,
        `<text x="${at(mean) + 5}" y="${y + 11}">${mean.toFixed(1)}</text>`,
      ];
    }),
    `<path d="M${at(1)} ${top - 6}V${height - 4}" stroke="#222" stroke-dasharray="3 2"/>`,
    `<text x="${at(1)}" y="33" text-anchor="middle" fill="#555">as fast</text>`,
    "</svg>",
  ];
}
