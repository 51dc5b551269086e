/** ScaLAPACK counts elements, and the PBLAS and the BLACS even bytes, in 32 bits. None of them checks. */
import type { Dealing } from "./blocks.js";

export const largestCount = 2 ** 31 - 1;

export const bytesOf = ({ complex }: { complex: boolean }): number => (complex ? 16 : 8);

/** What is cut into pieces stays this far below the limit. */
export const safeBytes = 2 ** 30;

/** The width of the panels that the PBLAS copy, whatever the block size. */
const pblasWidth = 32;

/** The longest panel of a block's width that they can safely copy. */
export const longestPanel = (block: number, complex: boolean): number =>
  Math.floor(safeBytes / (Math.max(block, pblasWidth) * bytesOf({ complex })));

/** `subject` is what one rank would need `count` of. */
export function checkCount(
  subject: string,
  count: number,
  unit: "elements" | "bytes",
  remedy: string,
): void {
  if (count > largestCount)
    throw new RangeError(
      `${subject} would have ${count} ${unit} on one rank, but the limit of ScaLAPACK's 32-bit counts is 2^31 - 1. ${remedy}`,
    );
}

export const spreadIt = "Use more ranks, or a smaller block.";

/**
 * In bytes, the step from one block of columns to the next, which the PBLAS take when they pack a
 * matrix for another rank.
 */
export const blockStep = (dealing: Dealing, stride: number, cols: number): number =>
  dealing.grid.rows * dealing.grid.cols > 1 && cols > dealing.block
    ? stride * dealing.block * bytesOf(dealing)
    : 0;

export function checkBlockStep(
  subject: string,
  dealing: Dealing,
  stride: number,
  cols: number,
): void {
  checkCount(`${subject}'s block of columns`, blockStep(dealing, stride, cols), "bytes", spreadIt);
}
