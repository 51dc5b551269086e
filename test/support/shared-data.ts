/** Public test matrices, which sit beside a checkout if they are present at all. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseMatrixMarket, readMatrixMarket } from "cholla/linalg";
import { suiteSparse } from "./public-data.ts";

/** For the files that are bare triplets: how to give them a header. */
const triplets = {
  "bcsstk01.tri": { type: "real symmetric", skip: 3, base: 1 },
  "bcsstk02.tri": { type: "real symmetric", skip: 3, base: 1 },
  mhd1280b: { type: "complex hermitian", skip: 0, base: 0 },
  qc324: { type: "complex symmetric", skip: 0, base: 0 },
};

export function sharedMatrix(name) {
  const path = join(suiteSparse.place, name);
  if (!triplets[name]) return readMatrixMarket(path);
  const { type, skip, base } = triplets[name];
  const entries = readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .slice(skip)
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([i, j]) => i >= j)
    .map(([i, j, ...value]) => [i + 1 - base, j + 1 - base, ...value]);
  const n = entries.reduce((most, [i]) => Math.max(most, i), 0);
  const header = [`%%MatrixMarket matrix coordinate ${type}`, `${n} ${n} ${entries.length}`];
  return parseMatrixMarket([...header, ...entries.map((entry) => entry.join(" "))].join("\n"));
}
