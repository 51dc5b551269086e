/** Matrices whose blocks are dealt out over a grid. */
import { Nag_ColMajor } from "../../generated/constants.js";
import { recognize } from "../../linalg/forms/recognize.js";
import { complexOf, load } from "../../linalg/forms/load.js";
import type { Entry, Input, TypedMatrix } from "../../linalg/forms/types.js";
import { checkNoExtras, flag, mustBe, readOptions, whole } from "../../options.js";
import { Blocks, type Dealing, assign } from "./blocks.js";
import { Grid } from "./grid.js";
import { checkCount, largestCount } from "./limits.js";
import { type Panel, type Uplo, isInTriangle } from "../packed/panel.js";
import { type Term, refuseExtras, share, together } from "./world.js";

export interface DistributionOptions {
  /** The side of the square blocks. Default 64. */
  block?: number;
  complex?: boolean;
}

export interface RootOptions {
  /** The rank that has the whole matrix. Default 0. */
  root?: number;
}

export function dealingOf(
  name: string,
  grid: Grid,
  { block = 64, complex }: DistributionOptions,
  terms: Term[],
): Dealing {
  if (!(grid instanceof Grid)) throw new TypeError(mustBe(`${name}: grid`, "a Grid", grid));
  const dealing = {
    grid,
    block: whole(`${name}: options.block`, block, 1, 2 ** 15),
    complex: flag(`${name}: options.complex`, complex) ?? false,
  };
  terms.push(
    [grid.rows, "the grid"],
    [block, "the block size"],
    [Number(dealing.complex), "options.complex"],
  );
  return dealing;
}

export const notAnEntry = (subject: string, x: unknown, mayBeComplex: boolean): TypeError =>
  new TypeError(mustBe(subject, mayBeComplex ? "a number or { re, im }" : "a real number", x));

/** The blocks start at (origin, origin) of the whole. */
export function fillBlocks(
  blocks: Blocks,
  entry: (i: number, j: number) => Entry,
  origin = 0,
  uplo?: Uplo,
): void {
  const { data, dealing } = blocks;
  blocks.forEach((i, j, at) => {
    if (!isInTriangle(uplo, i, j)) return;
    const x = entry(origin + i, origin + j);
    const value = complexOf(x, dealing.complex);
    if (!value) throw notAnEntry(`fill: entry [${origin + i}][${origin + j}]`, x, dealing.complex);
    data[at] = value.re;
    if (dealing.complex) data[at + 1] = value.im;
  });
}

/** A whole matrix on one rank is one block. */
export function onOneRank(
  { grid, complex }: Dealing,
  rows: number,
  cols: number,
  root: number,
  memory?: Float64Array,
): Blocks {
  return new Blocks(
    { grid, complex, block: Math.max(1, rows, cols) },
    rows,
    cols,
    [Math.floor(root / grid.cols), root % grid.cols],
    memory,
  );
}

const rootOf = (name: string, { root = 0 }: RootOptions) =>
  whole(`${name}: options.root`, root, 0, Grid.size - 1);

/** `given` is all the method's arguments. `collect` copies the matrix into the blocks that it is given. */
export function gatherWith(
  dealing: Dealing,
  rows: number,
  cols: number,
  options: RootOptions | undefined,
  given: IArguments,
  collect: (whole: Blocks) => void,
): TypedMatrix<Float64Array> | undefined {
  const [root, all] = together("gather", (terms) => {
    checkNoExtras("gather", given, 1);
    const rank = rootOf("gather", readOptions("gather: options", options, ["root"]));
    terms.push(
      [rank, "options.root"],
      [rows, "the matrix"],
      [cols, "the matrix"],
      [dealing.block, "the matrix"],
      [Number(dealing.complex), "the matrix"],
      [dealing.grid.rows, "the matrix"],
    );
    checkCount("gather: the matrix", rows * cols, "elements", "Read each rank's data instead.");
    return [rank, onOneRank(dealing, rows, cols, rank)] as const;
  });
  collect(all);
  if (dealing.grid.rank !== root) return undefined;
  return {
    data: all.data.subarray(0, rows * cols * all.parts),
    rows,
    cols,
    order: "column-major",
    complex: dealing.complex,
  };
}

/** Its methods, and its constructor, must be called by every rank. */
export class DistributedMatrix {
  /** @internal */
  readonly blocks: Blocks;

  /** A matrix of zeros. */
  constructor(
    readonly grid: Grid,
    readonly rows: number,
    readonly cols: number,
    options?: DistributionOptions,
  ) {
    const name = "DistributedMatrix";
    this.blocks = together(name, (terms) => {
      checkNoExtras(name, arguments, 4);
      const dealing = dealingOf(
        name,
        grid,
        readOptions(`${name}: options`, options, ["block", "complex"]),
        terms,
      );
      terms.push(
        [whole(`${name}: rows`, rows, 0, largestCount), "rows"],
        [whole(`${name}: cols`, cols, 0, largestCount), "cols"],
      );
      return new Blocks(dealing, rows, cols);
    });
  }

  get complex(): boolean {
    return this.blocks.dealing.complex;
  }

  get block(): number {
    return this.blocks.dealing.block;
  }

  /** This rank's elements, by columns. */
  get data(): Float64Array {
    return this.blocks.data;
  }

  get localRows(): number {
    return this.blocks.localRows;
  }

  get localCols(): number {
    return this.blocks.localCols;
  }

  /** ScaLAPACK's nine integers. */
  get descriptor(): Int32Array {
    return this.blocks.descriptor;
  }

  /** Each rank calls `entry` for its own elements, with indices from 0. */
  fill(entry: (i: number, j: number) => Entry): this {
    refuseExtras("fill", arguments, 1);
    together("fill", () => {
      fillBlocks(this.blocks, entry);
    });
    return this;
  }

  /** The whole matrix on the root, and undefined on the other ranks. */
  gather(options?: RootOptions): TypedMatrix<Float64Array> | undefined {
    const { blocks, rows, cols } = this;
    return gatherWith(blocks.dealing, rows, cols, options, arguments, (all) => {
      checkAttached("gather", [blocks]);
      assign(blocks.dealing, "N", rows, cols, blocks.at(), all.at());
    });
  }

  /** Deals out the root's matrix, which may have any form that `cholla/linalg` takes. A vector is one column. */
  static scatter(
    grid: Grid,
    matrix: Input | undefined,
    options?: Omit<DistributionOptions, "complex"> & RootOptions,
  ): DistributedMatrix {
    const [root, block, whole] = together("scatter", (terms) => {
      checkNoExtras("scatter", arguments, 3);
      const read = readOptions("scatter: options", options, ["block", "root"]);
      const [dealing, rank] = [dealingOf("scatter", grid, read, terms), rootOf("scatter", read)];
      terms.push([rank, "options.root"]);
      const source = grid.rank === rank ? recognize("scatter: matrix", matrix) : undefined;
      if (source)
        checkCount(
          "scatter: the matrix",
          source.rows * source.cols,
          "elements",
          "Use fill instead.",
        );
      return [
        rank,
        dealing.block,
        source && load(source, { complex: source.complex, single: false }, { order: Nag_ColMajor }),
      ] as const;
    });
    const [rows, cols, complex] = share(
      whole && ([whole.rows, whole.cols, whole.complex] as const),
      root,
    );
    const result = new DistributedMatrix(grid, rows, cols, { block, complex });
    const { dealing } = result.blocks;
    const all = together("scatter", () =>
      onOneRank(dealing, rows, cols, root, whole?.data as Float64Array | undefined),
    );
    assign(dealing, "N", rows, cols, all.at(), result.blocks.at());
    return result;
  }
}

/** Its first rows, with zeros below if there are more, in the given blocks. */
export function copyOf(a: DistributedMatrix, rows = a.rows, block = a.block): DistributedMatrix {
  const copy = new DistributedMatrix(a.grid, rows, a.cols, { block, complex: a.complex });
  assign(a.blocks.dealing, "N", Math.min(rows, a.rows), a.cols, a.blocks.at(), copy.blocks.at());
  return copy;
}

/** It comes after all other checks, since a getter among the options could detach one. */
export function checkAttached(
  name: string,
  matrices: (Blocks | { panels: readonly Panel[] })[],
): void {
  const all = matrices.flatMap((x) => ("panels" in x ? x.panels.map(({ blocks }) => blocks) : x));
  together(name, () => {
    for (const blocks of all) blocks.checkAttached(name);
  });
}
