/**
 * A reflector about a light row spreads a heavy row's rounding errors over the rest (Powell and Reid,
 * 1969). So before QR, the rows on which LU would pivot are brought to the top.
 */
import { addon, fortran } from "../core/addon.js";
import { type Blocks, named } from "../core/blocks.js";
import { blockStep, largestCount } from "../core/limits.js";
import { largestOverRanks } from "../core/world.js";

/** Pairs of rows, from 0, to be exchanged in turn. Every rank has them all. */
export type Interchanges = [number, number][];

/** Whether the PBLAS could count A's bytes. */
export const canInterchange = ({ dealing, stride, cols }: Blocks): boolean =>
  largestOverRanks(blockStep(dealing, stride, cols)) <= largestCount;

/** It spoils A, which is not wide. */
export function chooseInterchanges(a: Blocks): Interchanges {
  const ipiv = new Int32Array(a.localRows + a.dealing.block);
  fortran(named(a.dealing, "getrf"), a.rows, a.cols, ...a.at(), ipiv, new Int32Array(1));
  const pivots = new Float64Array(a.cols);
  ipiv
    .subarray(0, a.down.below(a.cols))
    .forEach((row, k) => (pivots[a.down.globalOf(k)] = row - 1));
  addon.max(pivots);
  return Array.from(pivots, (row, i): [number, number] => [i, row]).filter(([i, row]) => row > i);
}

/** In the columns from `first` on. */
export function interchange(b: Blocks, interchanges: Interchanges, first = 0): void {
  const row = (i: number) => [...b.at(i, first), b.rows];
  for (const [i, k] of interchanges)
    fortran(named(b.dealing, "swap"), b.cols - first, ...row(i), ...row(k));
}

/** Whether some new row of a panel is heavy beside some pivot in the block of R above. Each column is measured by its largest entry. */
export function hasHeavyRows(panel: Blocks): boolean {
  const harmlessRatio = 16;
  const { cols, dealing } = panel;
  const sizes = new Float64Array(3 * cols);
  panel.forEach((i, j, at) => {
    const k = 3 * j + (i >= dealing.block ? 0 : i === j ? 1 : 2);
    sizes[k] = Math.max(sizes[k] ?? 0, panel.sizeAt(at));
  });
  addon.max(sizes);
  let [heaviest, lightest] = [0, 1];
  for (let j = 0; j < cols; j++) {
    const [below = 0, pivot = 0, above = 0] = sizes.subarray(3 * j);
    const unit = Math.max(below, pivot, above);
    if (unit > 0)
      [heaviest, lightest] = [Math.max(heaviest, below / unit), Math.min(lightest, pivot / unit)];
  }
  return heaviest > harmlessRatio * lightest;
}
