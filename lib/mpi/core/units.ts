/** The units of a distributed matrix's rows and columns, which every rank gets. */
import { endianness } from "node:os";
import { type Units, harmlessSpread, timesPowerOfTwo } from "../../linalg/core/units.js";
import { addon } from "./addon.js";
import type { Blocks } from "./blocks.js";

type Lines = keyof Units;

const [bias, highWord] = [1023, Number(endianness() === "LE")];
const sweeps = 6;

/** Of the exponents in this rank's part of each line, less those of the lines across it, which count by local index. */
function tally(a: Blocks, lines: Lines, across?: Int32Array) {
  const { localRows, localCols, stride, parts, data } = a;
  const words = new Int32Array(data.buffer, data.byteOffset, 2 * data.length);
  const ofRows = lines === "rows";
  const list = () => new Float64Array(ofRows ? localRows : localCols);
  const [sums, counts, peaks] = [list(), list(), list().fill(-Infinity)];
  for (let j = 0; j < localCols; j++)
    for (let at = 0, top = j * stride * parts; at < localRows * parts; at++) {
      const biased = ((words[2 * (top + at) + highWord] ?? 0) >> 20) & 0x7ff;
      if (biased === 0) continue;
      const i = at >> (parts - 1);
      const k = ofRows ? i : j;
      const exponent = biased - bias - (across?.[ofRows ? j : i] ?? 0);
      sums[k] = (sums[k] ?? 0) + exponent;
      counts[k] = (counts[k] ?? 0) + 1;
      peaks[k] = Math.max(peaks[k] ?? 0, exponent);
    }
  return { sums, counts, peaks };
}

/** Whether they differ much, in their largest entries or their geometric means. Lines are compared part by part. */
export function areUnlike(a: Blocks, lines: Lines): boolean {
  const { grid } = a.dealing;
  const [place, places] = lines === "rows" ? [grid.col, grid.cols] : [grid.row, grid.rows];
  const { sums, counts, peaks } = tally(a, lines);
  const hasParts = a.localRows > 0 && a.localCols > 0;
  // The greatest of each measure and of its negative, among the ranks that have the same parts.
  const extremes = new Float64Array(4 * places).fill(-Infinity);
  for (let k = 0; hasParts && k < counts.length; k++) {
    const count = counts[k] ?? 0;
    const [mean, peak] = count ? [(sums[k] ?? 0) / count, peaks[k] ?? 0] : [-bias, -bias];
    [mean, -mean, peak, -peak].forEach((x, q) => {
      extremes[4 * place + q] = Math.max(extremes[4 * place + q] ?? 0, x);
    });
  }
  addon.max(extremes);
  const spreadAt = (q: number) => (extremes[q] ?? 0) + (extremes[q + 1] ?? 0);
  return extremes.some((_, q) => q % 2 === 0 && spreadAt(q) > harmlessSpread);
}

/** The units that suit some lines, given those of the others. */
function fit(a: Blocks, lines: Lines, others: Int32Array, by: "mean" | "peak"): Int32Array {
  const [axis, otherAxis] = lines === "rows" ? [a.down, a.across] : [a.across, a.down];
  const local = Int32Array.from(
    { length: otherAxis.below(others.length) },
    (_, k) => others[otherAxis.globalOf(k)] ?? 0,
  );
  const { sums, counts, peaks } = tally(a, lines, local);
  const overRanks = (values: Float64Array, reduction: "sum" | "max") => {
    const all = new Float64Array(a[lines]).fill(reduction === "sum" ? 0 : -Infinity);
    values.forEach((value, k) => (all[axis.globalOf(k)] = value));
    addon[reduction](all);
    return all;
  };
  // A line of zeros comes out as 0.
  if (by === "peak") return Int32Array.from(overRanks(peaks, "max"));
  const totals = overRanks(counts, "sum");
  return Int32Array.from(overRanks(sums, "sum"), (sum, k) => Math.round(sum / (totals[k] ?? NaN)));
}

/** By geometric means (Curtis and Reid, 1972), which one heavy row and one heavy column cannot mislead. */
export function unitsOf(a: Blocks): Units {
  let cols: Int32Array = new Int32Array(a.cols);
  for (let sweep = 0; sweep < sweeps; sweep++)
    cols = fit(a, "cols", fit(a, "rows", cols, "mean"), "mean");
  const rows = fit(a, "rows", cols, "peak");
  return { rows, cols: fit(a, "cols", rows, "peak") };
}

/** In place, and exactly. */
export function divideByUnits(a: Blocks, { rows, cols }: Partial<Units>): void {
  if (!rows && !cols) return;
  a.forEach((i, j, at) => {
    const exponent = -(rows?.[i] ?? 0) - (cols?.[j] ?? 0);
    a.scaleAt(at, (x) => timesPowerOfTwo(x, exponent));
  });
}
