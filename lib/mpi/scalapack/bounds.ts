/** Bounds on what ScaLAPACK's routines count in 32 bits on this rank, for the table. */
import { clustersOf } from "../spectral/clusters.js";
import { blockStep, bytesOf, longestPanel } from "../core/limits.js";
import type { Known, Placed, Size } from "./signature.js";

const largest = (known: Known, measure: (matrix: Placed) => number) =>
  Math.max(0, ...known.matrices().map(measure));
export const blockOf: Size = (known) =>
  largest(known, ({ down, across }) => Math.max(down.block, across.block));
const tallest = (known: Known) => largest(known, ({ localRows }) => localRows);
const widest = (known: Known) => largest(known, ({ localCols }) => localCols);

/** No panel is wider than the lesser side of some operand. */
const panel = (known: Known, length: number, width: number) => {
  const breadth = largest(known, ({ rows, cols }) => Math.min(rows, cols));
  return length * Math.min(width, breadth) * bytesOf(known);
};

/** Columns are stepped through wherever a block of any operand ends among them. */
function stepIn(known: Known, { across: { block }, whole, j, rows, cols }: Placed): number {
  const narrowest = Math.min(...known.matrices().map(({ across }) => across.block));
  const dealing = { grid: known.grid(), complex: known.complex, block: narrowest };
  const step = blockStep(dealing, whole.stride, rows && cols && ((j - 1) % block) + cols);
  return (step / narrowest) * Math.min(block, cols);
}

export const ranksOf: Size = (known) => known.grid().rows * known.grid().cols;

/** Of the A that is factorized. Its panels are far shorter. */
export const stepInA: Size = (known) => stepIn(known, known.matrix("a"));

/** Whether a matrix's rows have to be copied a strip at a time. All ranks agree on it. */
export function isTooTall(known: Known, name: string): boolean {
  const { rows, cols, whole } = known.matrix(name);
  return rows > 0 && cols > 0 && whole.rows > longestPanel(blockOf(known), known.complex);
}

/** The right-hand sides go in pieces, but the triangle's order cannot. One block of it is sent whole. */
export const trsmPanel: Size = (known) => {
  const [a, b] = [known.matrix("a"), known.matrix("b")];
  if (b.rows === 0 || b.cols === 0) return 0;
  const corner = ranksOf(known) > 1 ? Math.min(a.rows, blockOf(known)) ** 2 * bytesOf(known) : 0;
  const stepsInB = known.is("side", "R") && !isTooTall(known, "b");
  return Math.max(corner, stepIn(known, a), stepsInB ? stepIn(known, b) : 0);
};

/** The block, or as much of the first as the submatrix reaches. ScaLAPACK mishandles a single row. */
export function narrowed(a: Placed, axis: "down" | "across"): number {
  const end = axis === "down" ? a.i - 1 + a.rows : a.j - 1 + a.cols;
  return Math.min(a[axis].block, Math.max(2, end));
}

const widthOf: Size = (known) => narrowed(known.matrix("a"), "across");

/** The triangular factor of a block of reflectors, and panels of this length in all. */
const workFor = (width: number, length: number) => width * (width + Math.max(width / 2, length));

export const qrWork: Size = (known) => workFor(widthOf(known), tallest(known) + widest(known));

/** A wide matrix may have fewer reflectors than a block. */
export const qrWorkUsed: Size = (known) => {
  const [width, { rows, localRows, localCols }] = [widthOf(known), known.matrix("a")];
  return width * width + Math.min(width, rows + 1) * (localRows + localCols + width);
};

/** Reflectors are sent in place. Their product with the columns to their right is not. */
export const qrPanel: Size = (known) => panel(known, widest(known), widthOf(known));

/** C goes in pieces. On the right, the reflectors are kept both as they are and transposed. */
export const applyWork: Size = (known) => {
  const [a, c] = [known.matrix("a"), known.matrix("c")];
  const most = longestPanel(blockOf(known), known.complex) + blockOf(known);
  const length = known.is("side", "R")
    ? Math.min(c.localRows, most) + 2 * c.localCols + a.localRows
    : Math.min(c.localCols, most) + c.localRows;
  return workFor(widthOf(known), length);
};

/** The first block of reflectors is applied one at a time. */
const blockedWidth = (count: number, first: number, block: number) =>
  Math.max(1, Math.min(block, count + ((first - 1) % block) - block));

/** Reflectors that are transposed go in equal messages, as many as it takes for the two axes to repeat together. */
function transposedLength(known: Known, order: number): number {
  const { rows, cols } = known.grid();
  let period = rows;
  while (period % cols) period += rows;
  return period > 1 ? Math.ceil(order / period) + blockOf(known) : 0;
}

/** Only reflectors that are transposed between ranks are copied. */
export const applyPanel: Size = (known) => {
  const { rows, cols, j, across } = known.matrix("a");
  const length = known.is("side", "R") ? transposedLength(known, rows) : 0;
  return panel(known, length, blockedWidth(cols, j, across.block));
};

export const gelsAxis = (known: Known): "down" | "across" =>
  known.number("m") < known.number("n") ? "down" : "across";

/** The solve with the triangle has short columns, but steps through the whole of A and B. */
export const gelsPanel: Size = (known) => {
  const [a, b, isWide] = [known.matrix("a"), known.matrix("b"), gelsAxis(known) === "down"];
  const width = isWide
    ? blockedWidth(a.rows, a.i, a.down.block)
    : blockedWidth(a.cols, a.j, a.across.block);
  const length = Math.max(b.localCols, isWide ? transposedLength(known, a.cols) : 0);
  // A triangle within one block is sent to B, which then stays where it is.
  const movesB = ((b.i - 1) % b.down.block) + Math.min(a.rows, a.cols) > b.down.block;
  return Math.max(stepIn(known, a), movesB ? stepIn(known, b) : 0, panel(known, length, width));
};

/** It keeps `tau` in its workspace too. A wide A's reflectors are also transposed. */
export const gelsWork: Size = (known) => {
  const [a, b, axis] = [known.matrix("a"), known.matrix("b"), gelsAxis(known)];
  const length =
    axis === "down"
      ? b.localRows + Math.max(a.localCols + b.localRows, b.localCols) + a.localRows
      : tallest(known) + widest(known);
  return workFor(narrowed(a, axis), length) + Math.min(a.rows, a.cols);
};

/** What one more local block of columns would add to that workspace. */
export const blockOfColumns: Size = (known) =>
  blockOf(known) * largest(known, ({ across, j, cols }) => Math.min(across.block, j - 1 + cols));

export const sytrdWork: Size = (known) => blockOf(known) * Math.max(3, tallest(known) + 1);

/** The most eigenvalues that are so close that one rank should find all their vectors. */
export function largestCluster(known: Known): number {
  const [d, e, w] = [known.vector("d"), known.vector("e"), known.vector("w")];
  const clusters = clustersOf(d, e, w, known.number("orfac"));
  return clusters.reduce((most, [, count]) => Math.max(most, count), 1);
}

const vectorsEach = (known: Known) => Math.ceil(known.number("m") / ranksOf(known));

export const steinWork: Size = (known) => {
  const [n, { localRows, across }] = [known.number("n"), known.matrix("z")];
  return Math.max(5 * n, localRows * across.below(known.number("m"))) + vectorsEach(known) * n;
};

/** A rank gets its part of all the vectors that another has found in one message, of reals. */
export const steinMessage: Size = (known) => {
  const { localRows, across } = known.matrix("z");
  const found = vectorsEach(known) + largestCluster(known) - 1;
  return ranksOf(known) > 1 ? 8 * localRows * Math.min(found, across.below(known.number("m"))) : 0;
};
