/** Cuts a copy into pieces whose messages, buffers and steps all stay far below 2^31 bytes. */
import type { Dealing, Submatrix } from "../core/blocks.js";
import { Axis } from "../core/grid.js";
import { bytesOf, safeBytes } from "../core/limits.js";

export const longestSide = 2 ** 12;

/** The first index and the length of each piece. */
export const cut = (length: number, most: number): [first: number, count: number][] =>
  Array.from({ length: Math.ceil(length / most) }, (_, k) => [
    k * most,
    Math.min(most, length - k * most),
  ]);

/** The most columns in a piece of this matrix. All ranks agree on it, as they would not from their strides. */
export function widestPiece(dealing: Dealing, [, , , descriptor]: Submatrix): number {
  const [, , rows = 0, , block = 1, , firstRow = 0] = descriptor;
  const tallest = firstRow < 0 ? rows : new Axis(block, dealing.grid.rows, 0, 0).below(rows);
  const fitting = Math.floor(safeBytes / (tallest * bytesOf(dealing)));
  return Math.max(1, Math.min(longestSide, fitting));
}

/** The m by n piece that starts at (i, j) of a submatrix, counting from 0. */
export function pieceOf(
  { complex }: Dealing,
  [data, top, left, descriptor]: Submatrix,
  [i, m]: [number, number],
  [j, n]: [number, number],
): Submatrix {
  const [, , rows = 0, cols = 0, mb = 1, nb = 1, , , stride = 1] = descriptor;
  if (Math.min(mb, nb) < Math.max(rows, cols)) return [data, top + i, left + j, descriptor];
  // The PBLAS multiply block sizes together, so a piece of one large block becomes a small block.
  const own = descriptor.slice();
  own.set([m, n, Math.max(m, n), Math.max(m, n)], 2);
  return [data.subarray((top - 1 + i + (left - 1 + j) * stride) * (complex ? 2 : 1)), 1, 1, own];
}
