/** Measures of distributed matrices, which every rank gets. */
import { addon } from "./addon.js";
import type { Blocks } from "./blocks.js";
import { largestOverRanks } from "./world.js";

export const largestOf = (values: Float64Array): number =>
  values.reduce((most, x) => Math.max(most, x), 0);

/** Of `count` vectors, whose elements on this rank `forEach` visits. `power` is 1 or 2. */
export function vectorNorms(
  count: number,
  power: number,
  forEach: (visit: (vector: number, size: number) => void) => void,
): Float64Array {
  const [largest, sums] = [new Float64Array(count), new Float64Array(count)];
  forEach((j, size) => (largest[j] = Math.max(largest[j] ?? 0, size)));
  addon.max(largest);
  forEach((j, size) => (sums[j] = (sums[j] ?? 0) + (size && (size / (largest[j] ?? 1)) ** power)));
  addon.sum(sums);
  return sums.map((sum, j) => sum ** (1 / power) * (largest[j] ?? 0));
}

/** Of the part of each column that counts. */
export const columnNorms = (
  blocks: Blocks,
  power: number,
  counts?: (i: number, j: number) => boolean,
): Float64Array =>
  vectorNorms(blocks.cols, power, (visit) => {
    blocks.forEach((i, j, at) => {
      if (!counts || counts(i, j)) visit(j, blocks.sizeAt(at));
    });
  });

/** The position, from 1, of the last zero on the diagonal, or 0. */
export function zeroOnDiagonal(panels: readonly { start: number; blocks: Blocks }[]): number {
  let position = 0;
  for (const { start, blocks } of panels)
    blocks.forEachOnDiagonal((i, at) => {
      if (blocks.sizeAt(at) === 0) position = start + i + 1;
    });
  return largestOverRanks(position);
}
