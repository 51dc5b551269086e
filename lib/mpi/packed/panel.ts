/** One panel of a packed matrix. */
import { Blocks, type Dealing, type Submatrix, assign } from "../core/blocks.js";

export type Uplo = "L" | "U";

/**
 * A diagonal block and all that is below it in a lower triangle, or to its right in an upper. It is an ordinary
 * block-cyclic matrix, whose blocks lie on the ranks that would hold them in full storage.
 */
export class Panel {
  /** Its first row and column in the whole matrix, from 0. */
  readonly start: number;
  /** In its diagonal block, the other triangle means nothing. */
  readonly uplo: Uplo;
  /** @internal */
  readonly blocks: Blocks;

  /** @internal */
  constructor(start: number, uplo: Uplo, blocks: Blocks) {
    [this.start, this.uplo, this.blocks] = [start, uplo, blocks];
  }

  get rows(): number {
    return this.blocks.rows;
  }

  get cols(): number {
    return this.blocks.cols;
  }

  /** This rank's elements, by columns. */
  get data(): Float64Array {
    return this.blocks.data;
  }

  /** ScaLAPACK's nine integers. */
  get descriptor(): Int32Array {
    return this.blocks.descriptor;
  }

  /** @internal The order of its diagonal block. */
  get width(): number {
    return Math.min(this.rows, this.cols);
  }

  /** @internal Its longer side. */
  get length(): number {
    return Math.max(this.rows, this.cols);
  }

  /** @internal The `trans` that makes it a panel of a lower triangle. */
  get toLower(): "N" | "C" {
    return this.uplo === "L" ? "N" : "C";
  }

  /** @internal The other one. */
  get toUpper(): "N" | "C" {
    return this.uplo === "L" ? "C" : "N";
  }

  /** @internal What lies so far along it, and beyond. */
  from(offset: number): Submatrix {
    return this.uplo === "L" ? this.blocks.at(offset) : this.blocks.at(0, offset);
  }

  /** @internal Copies that part out, as columns of a lower triangle. */
  copyTo(offset: number, to: Submatrix, width = this.width): void {
    assign(this.blocks.dealing, this.toLower, this.length - offset, width, this.from(offset), to);
  }

  /** @internal The reverse. */
  copyFrom(offset: number, source: Submatrix): void {
    const [rows, cols] = sidesOf(this.uplo, this.length - offset, this.width);
    assign(this.blocks.dealing, this.toLower, rows, cols, source, this.from(offset));
  }
}

/** Of a part that has these sides in a lower triangle. */
export const sidesOf = (uplo: Uplo, rows: number, cols: number): [number, number] =>
  uplo === "L" ? [rows, cols] : [cols, rows];

export const isInTriangle = (uplo: Uplo | undefined, i: number, j: number): boolean =>
  !uplo || (uplo === "L" ? i >= j : i <= j);

export function panelsOf(dealing: Dealing, uplo: Uplo, n: number): Panel[] {
  const { block, grid } = dealing;
  return Array.from({ length: Math.ceil(n / block) }, (_, k) => {
    const start = k * block;
    const [rows, cols] = sidesOf(uplo, n - start, Math.min(block, n - start));
    return new Panel(start, uplo, new Blocks(dealing, rows, cols, [k % grid.rows, k % grid.cols]));
  });
}
