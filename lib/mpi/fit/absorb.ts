/** Adds rows to the R of a least squares problem, which is held as L = R^H. Nothing here checks its arguments. */
import { workArray } from "../../linalg/core/memory.js";
import { fortran } from "../core/addon.js";
import { Blocks, assign, named } from "../core/blocks.js";
import { run } from "../scalapack/call.js";
import { chooseInterchanges, hasHeavyRows, interchange } from "./interchanges.js";
import type { PackedMatrix } from "../packed/packed-matrix.js";
import { together } from "../core/world.js";

/**
 * Room for new rows, below a block of rows in which R's take turns. That block goes to the grid's
 * last row, so that the new rows stay on the ranks that hold them already.
 */
export const stackFor = ({ dealing, n }: PackedMatrix, rows: number): Blocks =>
  new Blocks(
    dealing,
    dealing.block + rows,
    n,
    [dealing.grid.rows - 1, 0],
    (length) => workArray(false, length, true) as Float64Array,
  );

/**
 * Absorbs the new rows, which are zero before column `first`. The reflectors touch only one block of
 * R's rows for each block of columns (Baboulin, Giraud, Gratton and Langou, LAPACK Working Note 179).
 */
export function absorb(l: PackedMatrix, stack: Blocks, first = 0): void {
  const { dealing } = l;
  const { block } = dealing;
  const scalars = (count: number) => new Float64Array(count * stack.parts);
  const [tau, t, work, spare] = together(
    "add",
    () =>
      [
        scalars(stack.localCols),
        scalars(block * block),
        scalars(block * (stack.localRows + stack.localCols + 2 * block)),
        scalars(stack.stride * Math.min(block, l.n)),
      ] as const,
  );
  const top = stack.corner(block, l.n);
  for (const { start, blocks } of l.panels.slice(first / block)) {
    const [width, rest] = [blocks.cols, blocks.rows - blocks.cols];
    if (width < block)
      top.forEach((_i, _j, at) => {
        top.scaleAt(at, () => 0);
      });
    assign(dealing, "C", width, blocks.rows, blocks.at(), stack.at(0, start));
    const v = stack.at(0, start);
    const owners = [dealing.grid.rows - 1, (start / block) % dealing.grid.cols];
    const panel = new Blocks(dealing, stack.rows, width, owners, spare);
    assign(dealing, "N", stack.rows, width, v, panel.at());
    if (hasHeavyRows(panel)) interchange(stack, chooseInterchanges(panel), start);
    run("geqrf", dealing, stack.rows, width, ...v, tau);
    // ormqr would apply so few reflectors one at a time.
    if (rest > 0) {
      const options = ["L", dealing.complex ? "C" : "T", "F", "C", stack.rows, rest, width];
      fortran(named(dealing, "larft"), "F", "C", stack.rows, width, ...v, tau, t, work);
      fortran(named(dealing, "larfb"), ...options, ...v, t, ...stack.at(0, start + width), work);
    }
    assign(dealing, "C", blocks.rows, width, stack.at(0, start), blocks.at());
    // After interchanges, the reflectors reach into R's rows.
    blocks.corner(width, width).forEach((i, j, at) => {
      if (i < j) blocks.scaleAt(at, () => 0);
    });
  }
}

/** Absorbs the rows of another R, a block at a time. */
export function absorbTriangle(name: string, l: PackedMatrix, other: PackedMatrix): void {
  const { block } = other.dealing;
  const stack = together(name, () => stackFor(l, block));
  for (const { start, blocks } of other.panels) {
    stack.data.fill(0);
    assign(l.dealing, "C", blocks.cols, blocks.rows, blocks.at(), stack.at(l.dealing.block, start));
    absorb(l, stack, start - (start % l.dealing.block));
  }
}
