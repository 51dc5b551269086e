import { checkNoExtras, whole } from "../../options.js";
import { addon } from "./addon.js";
import { together, world } from "./world.js";

const byContext = new Map<number, Grid>();

export const gridWith = (context: number): Grid | undefined => byContext.get(context);

/** All the ranks of the job, as a rectangle that they fill row by row. */
export class Grid {
  readonly rank: number;
  /** This rank's place. */
  readonly row: number;
  readonly col: number;
  /** The BLACS context, as it appears in descriptors. */
  readonly context: number;

  /** The number of ranks in the job, which `rows * cols` must equal. */
  static get size(): number {
    return world().size;
  }

  constructor(
    readonly rows: number,
    readonly cols: number,
  ) {
    together("Grid", (terms) => {
      checkNoExtras("Grid", arguments, 2);
      terms.push([whole("Grid: rows", rows, 1), "rows"], [whole("Grid: cols", cols, 1), "cols"]);
      if (rows * cols !== Grid.size)
        throw new RangeError(
          `Grid: ${rows} by ${cols} needs ${rows * cols} ranks, but the job has ${Grid.size}`,
        );
    });
    this.rank = world().rank;
    [this.row, this.col] = [Math.floor(this.rank / cols), this.rank % cols];
    // Contexts last as long as the process, so grids of one shape share theirs.
    const twin = [...byContext.values()].find((grid) => grid.rows === rows);
    this.context = twin?.context ?? addon.makeGrid(rows, cols);
    byContext.set(this.context, this);
  }
}

/** How one axis of a matrix is dealt out, as one rank sees it. */
export class Axis {
  /** Its place in the order of dealing. */
  private readonly turn: number;

  constructor(
    readonly block: number,
    private readonly count: number,
    place: number,
    first: number,
  ) {
    this.turn = (place - first + count) % count;
  }

  /** How many of the indices below `end` it holds. */
  below(end: number): number {
    const round = this.block * this.count;
    return (
      Math.floor(end / round) * this.block +
      Math.max(0, Math.min(this.block, (end % round) - this.turn * this.block))
    );
  }

  globalOf(local: number): number {
    return (
      (Math.floor(local / this.block) * this.count + this.turn) * this.block + (local % this.block)
    );
  }
}
