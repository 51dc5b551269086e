/** Work on a matrix whose columns lie too far apart for the PBLAS, which count that step in 32 bits. */
import { Blocks, type Dealing, type Submatrix, assign } from "../core/blocks.js";
import { longestPanel } from "../core/limits.js";
import { cut, longestSide } from "./pieces.js";
import { together } from "../core/world.js";

/** `change` gets a copy of each strip of rows of the m by n submatrix, and its result is copied back. */
export function changeByStrips(
  name: string,
  dealing: Dealing,
  [m, n]: [number, number],
  [data, top, left, descriptor]: Submatrix,
  change: (strip: Blocks) => void,
): void {
  const most = longestPanel(dealing.block, dealing.complex);
  const height = Math.min(m, most, longestSide * dealing.grid.rows);
  const copy = together(name, () => new Blocks(dealing, height, n));
  for (const [first, count] of cut(m, height)) {
    const original: Submatrix = [data, top + first, left, descriptor];
    assign(dealing, "N", count, n, original, copy.at());
    change(copy.corner(count, n));
    assign(dealing, "N", count, n, copy.at(), original);
  }
}
