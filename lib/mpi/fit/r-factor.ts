/** The R of a least squares problem, held as the packed lower triangle L = R^H. Nothing here checks its arguments. */
import { now } from "../../linalg/core/runners.js";
import { type Assessment, conditionByPowers } from "../../linalg/fit/estimates.js";
import { Blocks, type Dealing, assign, scalar } from "../core/blocks.js";
import { assessTriangle } from "../solve/condition.js";
import { columnNorms, largestOf, vectorNorms, zeroOnDiagonal } from "../core/norms.js";
import { type PackedMatrix, packedLike } from "../packed/packed-matrix.js";
import { Panel } from "../packed/panel.js";
import { sweep } from "../packed/products.js";
import { together } from "../core/world.js";

export function packedCopyOf(l: PackedMatrix): PackedMatrix {
  const copy = packedLike(l.dealing, l.n);
  l.panels.forEach(({ blocks }, k) => copy.panels[k]?.blocks.data.set(blocks.data));
  return copy;
}

/** Of each of R's columns, from row `first` down. `power` is 1 or 2. */
export function normsOf(
  panels: readonly Panel[],
  n: number,
  power: number,
  first = 0,
): Float64Array {
  const lower = panels.filter(({ start, blocks }) => start + blocks.cols > first);
  return vectorNorms(n, power, (visit) => {
    for (const { start, blocks } of lower)
      blocks.forEach((i, j, at) => {
        if (start + j >= first) visit(start + i, blocks.sizeAt(at));
      });
  });
}

/** The leading n by n part of the R of [A y], which is A's. */
export class Triangle {
  private readonly panels: Panel[];
  private readonly dealing: Dealing;

  constructor(
    private readonly name: string,
    private readonly l: PackedMatrix,
    private readonly n: number,
  ) {
    this.dealing = l.dealing;
    this.panels = l.panels
      .filter(({ start }) => start < n)
      .map(
        ({ start, blocks, width }) =>
          new Panel(start, "L", blocks.corner(n - start, Math.min(width, n - start))),
      );
  }

  /** X is divided or multiplied by R or R^H, from index `origin` on. */
  apply(solves: boolean, byAdjoint: boolean, x: Blocks, origin = 0): void {
    const options = { side: "L", trans: byAdjoint ? "N" : "C", diag: "N" };
    sweep(this.panels.slice(origin / this.dealing.block), solves, options, x, origin);
  }

  /** X := Q^H y, which stands beside the triangle. */
  copyProjections(x: Blocks): void {
    for (const { start, blocks } of this.l.panels.slice(0, this.panels.length))
      assign(
        this.dealing,
        "C",
        Math.min(blocks.cols, this.n - start),
        x.cols,
        blocks.at(this.n - start),
        x.at(start),
      );
  }

  /** The norm of each column of R X - Q^H y. */
  misfits(x: Blocks): Float64Array {
    const like = () => new Blocks(this.dealing, x.rows, x.cols);
    const [product, c] = together(this.name, () => [like(), like()] as const);
    product.data.set(x.data);
    this.apply(false, false, product);
    this.copyProjections(c);
    c.data.forEach((value, at) => (product.data[at] = (product.data[at] ?? NaN) - value));
    return columnNorms(product, 2);
  }

  private get isSingular(): boolean {
    return zeroOnDiagonal(this.panels) > 0;
  }

  assess(updates: number): Assessment {
    if (this.isSingular) return { rcond: 0, scaledRcond: 0, hasFullRank: false };
    return assessTriangle(
      this.dealing,
      updates,
      (power) => normsOf(this.panels, this.n, power),
      (x, byAdjoint) => {
        this.apply(true, byAdjoint, x);
      },
    );
  }

  /** The block of columns of sigma R^-H that starts at `start`, without the zeros above it. */
  private inverseColumns(sigma: number, { start, blocks }: Panel): Blocks {
    const x = together(this.name, () => new Blocks(this.dealing, blocks.rows, blocks.cols));
    x.forEachOnDiagonal((_, at) => (x.data[at] = sigma));
    this.apply(true, true, x, start);
    return x;
  }

  /** As norms, because their squares on the covariance's diagonal may be out of range. */
  standardErrors(sigma: number): number[] {
    return this.panels.flatMap((panel) => [...columnNorms(this.inverseColumns(sigma, panel), 2)]);
  }

  /** sigma^2 (R^H R)^-1. The lower part of a block of its columns depends only on the trailing triangle. */
  covariance(sigma: number): PackedMatrix {
    const result = packedLike(this.dealing, this.n);
    for (const panel of result.panels) {
      const [{ start, blocks }, x] = [panel, this.inverseColumns(sigma, panel)];
      x.scale(scalar(sigma));
      this.apply(true, false, x, start);
      assign(this.dealing, "N", x.rows, x.cols, x.at(), blocks.at());
      if (blocks.parts === 2) blocks.forEachOnDiagonal((_, at) => (blocks.data[at + 1] = 0));
    }
    return result;
  }

  conditionNumber(): number {
    if (this.isSingular) return Infinity;
    const x = new Blocks(this.dealing, this.n, 1);
    return now(
      conditionByPowers({
        data: x.data,
        fill(entry) {
          x.forEach((i, _, at) => (x.data[at] = entry(i)));
        },
        norm: () => largestOf(columnNorms(x, 2)),
        apply: (solves, byAdjoint) => {
          this.apply(solves, byAdjoint, x);
        },
      }),
    );
  }
}
