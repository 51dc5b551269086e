/** Block-cyclic storage, and the calls of the PBLAS on it. Nothing here checks its arguments. */
import { fortran } from "./addon.js";
import { Axis, type Grid } from "./grid.js";
import { checkCount } from "./limits.js";
import { cut, longestSide, pieceOf, widestPiece } from "../scalapack/pieces.js";

/** In place of the first row or column of the grid: each of them has a copy. */
export const everywhere = -1;

export interface Dealing {
  grid: Grid;
  complex: boolean;
  block: number;
}

/** ScaLAPACK's four arguments for a submatrix, whose corner counts from 1. */
export type Submatrix = [data: Float64Array, i: number, j: number, descriptor: Int32Array];

export class Blocks {
  readonly down: Axis;
  readonly across: Axis;
  readonly localRows: number;
  readonly localCols: number;
  readonly stride: number;
  readonly parts: number;
  readonly data: Float64Array;

  /** `first` is the rank that holds the first block. `memory` is reused, or supplies an array. */
  constructor(
    readonly dealing: Dealing,
    readonly rows: number,
    readonly cols: number,
    private readonly first = [0, 0],
    memory?: Float64Array | ((length: number) => Float64Array),
    stride?: number,
  ) {
    const { grid, block, complex } = dealing;
    const axis = (count: number, place: number, start = 0) =>
      start === everywhere ? new Axis(block, 1, 0, 0) : new Axis(block, count, place, start);
    [this.down, this.across] = [
      axis(grid.rows, grid.row, first[0]),
      axis(grid.cols, grid.col, first[1]),
    ];
    [this.localRows, this.localCols] = [this.down.below(rows), this.across.below(cols)];
    [this.stride, this.parts] = [stride ?? Math.max(1, this.localRows), complex ? 2 : 1];
    checkCount(
      `A ${rows} by ${cols} matrix`,
      this.stride * this.localCols,
      "elements",
      "Spread it over more ranks.",
    );
    const length = this.stride * this.localCols * this.parts;
    if (typeof memory === "function") this.data = memory(length);
    else if (memory && memory.length >= length) this.data = memory.subarray(0, length);
    else this.data = new Float64Array(length);
  }

  get descriptor(): Int32Array {
    const { grid, block } = this.dealing;
    return Int32Array.of(
      1,
      grid.context,
      this.rows,
      this.cols,
      block,
      block,
      ...this.first,
      this.stride,
    );
  }

  /** The four arguments for the submatrix that starts at (i, j), counting from 0. */
  at(i = 0, j = 0): Submatrix {
    return [this.data, i + 1, j + 1, this.descriptor];
  }

  /** The two arguments for a local routine, from local row i and column j. */
  local(i = 0, j = 0): [Float64Array, number] {
    return [this.data.subarray((i + j * this.stride) * this.parts), this.stride];
  }

  /** Its top left part, in the same memory. */
  corner(rows: number, cols: number): Blocks {
    return new Blocks(this.dealing, rows, cols, this.first, this.data, this.stride);
  }

  sizeAt(at: number): number {
    const re = this.data[at] ?? NaN;
    return this.parts === 1 ? Math.abs(re) : Math.hypot(re, this.data[at + 1] ?? NaN);
  }

  /** Of the sizes of this rank's real numbers. It is infinite if one is a NaN. */
  largest(): number {
    const { data } = this;
    let most = 0;
    for (let k = data.length - 1; k >= 0; k--) {
      const size = Math.abs(data[k] ?? NaN);
      if (!(size <= most)) most = Number.isNaN(size) ? Infinity : size;
    }
    return most;
  }

  /** A zero clears even a NaN. */
  scale([re = 1, im = 0]: Float64Array): void {
    const { data, parts } = this;
    if (re === 0 && im === 0) data.fill(0);
    for (let at = 0; at < data.length && (re !== 1 || im !== 0); at += parts) {
      const [x = 0, y = 0] = [data[at], parts === 2 ? data[at + 1] : 0];
      data[at] = parts === 2 ? x * re - y * im : x * re;
      if (parts === 2) data[at + 1] = x * im + y * re;
    }
  }

  scaleAt(at: number, by: (x: number) => number): void {
    for (let k = at; k < at + this.parts; k++) this.data[k] = by(this.data[k] ?? NaN);
  }

  /** A buffer can be transferred away, and ScaLAPACK would then write where it had been. */
  checkAttached(subject: string): void {
    if (this.data.length !== this.stride * this.localCols * this.parts)
      throw new TypeError(`${subject}: a matrix's data have been detached`);
  }

  get ownsCorner(): boolean {
    return this.down.below(1) * this.across.below(1) > 0;
  }

  forEachOnDiagonal(visit: (i: number, at: number) => void): void {
    for (let k = 0; k < this.localCols; k++) {
      const [j, row] = [this.across.globalOf(k), this.down.below(this.across.globalOf(k))];
      if (j < this.rows && this.down.below(j + 1) > row)
        visit(j, (row + k * this.stride) * this.parts);
    }
  }

  /** Visits this rank's elements, with the place of each in `data`. */
  forEach(visit: (i: number, j: number, at: number) => void): void {
    const rows = Int32Array.from({ length: this.localRows }, (_, k) => this.down.globalOf(k));
    for (let k = 0; k < this.localCols; k++) {
      const j = this.across.globalOf(k);
      rows.forEach((i, r) => {
        visit(i, j, (r + k * this.stride) * this.parts);
      });
    }
  }
}

export const named = ({ complex }: Dealing, real: string, complexName = real): string =>
  complex ? `pz${complexName}` : `pd${real}`;

export const scalar = (re: number, im = 0): Float64Array => Float64Array.of(re, im);

export const [zero, one, minusOne] = [scalar(0), scalar(1), scalar(-1)];

/** C := op(A), where C is m by n. The two may be dealt out differently. */
export function assign(
  dealing: Dealing,
  trans: string,
  m: number,
  n: number,
  a: Submatrix,
  c: Submatrix,
): void {
  const [isPlain, widestOfA] = [trans === "N", widestPiece(dealing, a)];
  const downs = cut(m, isPlain ? longestSide : widestOfA);
  for (const across of cut(n, Math.min(widestPiece(dealing, c), isPlain ? widestOfA : longestSide)))
    for (const down of downs) {
      const from = isPlain ? pieceOf(dealing, a, down, across) : pieceOf(dealing, a, across, down);
      const to = pieceOf(dealing, c, down, across);
      fortran(named(dealing, "geadd"), trans, down[1], across[1], one, ...from, zero, ...to);
    }
}
