/** Packed distributed storage (after D'Azevedo and Dongarra), as a list of panels. */
import type { Entry, TypedMatrix } from "../../linalg/forms/types.js";
import { checkNoExtras, readOptions, whole } from "../../options.js";
import { type Dealing, assign } from "../core/blocks.js";
import type { Grid } from "../core/grid.js";
import { largestCount } from "../core/limits.js";
import {
  type DistributionOptions,
  type RootOptions,
  checkAttached,
  dealingOf,
  fillBlocks,
  gatherWith,
} from "../core/matrix.js";
import { type Panel, type Uplo, isInTriangle, panelsOf } from "./panel.js";
import { checkLetter } from "../core/terms.js";
import { refuseExtras, together } from "../core/world.js";

export interface PackedOptions extends DistributionOptions {
  /** Which triangle is stored: "L", the default, or "U". */
  uplo?: string;
}

/** One triangle of a symmetric, Hermitian or triangular matrix. Every rank must make each call. */
export class PackedMatrix {
  readonly uplo: Uplo;
  /** One for each block of the diagonal. They can be handed to ScaLAPACK and the PBLAS. */
  readonly panels: readonly Panel[];
  /** @internal */
  readonly dealing: Dealing;

  /** A matrix of zeros, of order n. */
  constructor(
    readonly grid: Grid,
    readonly n: number,
    options?: PackedOptions,
  ) {
    const name = "PackedMatrix";
    [this.dealing, this.uplo, this.panels] = together(name, (terms) => {
      checkNoExtras(name, arguments, 3);
      const read = readOptions(`${name}: options`, options, ["block", "complex", "uplo"]);
      const dealing = dealingOf(name, grid, read, terms);
      const uplo = checkLetter(`${name}: options.uplo`, read.uplo ?? "L", ["L", "U"], terms);
      terms.push([whole(`${name}: n`, n, 0, largestCount), "n"]);
      return [dealing, uplo, Object.freeze(panelsOf(dealing, uplo, n))] as const;
    });
  }

  get complex(): boolean {
    return this.dealing.complex;
  }

  get block(): number {
    return this.dealing.block;
  }

  /** Of this rank's share. */
  get byteLength(): number {
    return this.panels.reduce((sum, { data }) => sum + data.byteLength, 0);
  }

  /**
   * ScaLAPACK's four arguments for a submatrix that starts at element (i, j) of the triangle, counting
   * from 0. The submatrix must end within that element's panel. This call involves no other rank.
   */
  submatrix(
    i: number,
    j: number,
  ): [data: Float64Array, ia: number, ja: number, descriptor: Int32Array] {
    whole("submatrix: i", i, 0, this.n - 1);
    whole("submatrix: j", j, 0, this.n - 1);
    const panel = this.panels[Math.floor(Math.min(i, j) / this.block)];
    if (!panel || !isInTriangle(this.uplo, i, j))
      throw new RangeError(
        `submatrix: element (${i}, ${j}) is not in the ${this.uplo === "L" ? "lower" : "upper"} triangle`,
      );
    return panel.blocks.at(i - panel.start, j - panel.start);
  }

  /** Each rank calls `entry` for its own elements of the triangle, counting from 0. */
  fill(entry: (i: number, j: number) => Entry): this {
    refuseExtras("fill", arguments, 1);
    together("fill", () => {
      for (const { start, blocks } of this.panels) fillBlocks(blocks, entry, start, this.uplo);
    });
    return this;
  }

  /** On the root, the triangle in full storage, with zeros in the other. */
  gather(options?: RootOptions): TypedMatrix<Float64Array> | undefined {
    const { dealing, n, uplo, panels } = this;
    return gatherWith(dealing, n, n, options, arguments, (all) => {
      checkAttached("gather", [this]);
      for (const { start, blocks } of panels)
        assign(dealing, "N", blocks.rows, blocks.cols, blocks.at(), all.at(start, start));
      for (let j = 0; j < all.localCols && all.localRows > 0; j++) {
        const [first, end] = uplo === "L" ? [0, j] : [j + 1, n];
        all.local(0, j)[0].fill(0, first * all.parts, end * all.parts);
      }
    });
  }
}

/** A lower triangle of zeros. */
export function packedLike({ grid, block, complex }: Dealing, n: number): PackedMatrix {
  return new PackedMatrix(grid, n, { block, complex });
}
