/** Least squares on rows that arrive in batches, with the R of [A y] packed across a grid. */
import { nonnegative } from "../../linalg/fit/batch.js";
import { type Path, nameOf } from "../../linalg/core/files.js";
import {
  type AddOptions,
  type CovarianceOptions,
  type RegularizationOptions,
  checkMergeable,
  covarianceNames,
  grownNorm,
  readVariance,
  undetermined,
  updatesAfter,
} from "../../linalg/fit/fit-rules.js";
import { borrowing, newLoans, repay } from "../../linalg/core/memory.js";
import type { Solution } from "../../linalg/forms/types.js";
import { checkNoExtras, mustBe, readOptions, whole } from "../../options.js";
import { absorb, absorbTriangle, stackFor } from "./absorb.js";
import { assign } from "../core/blocks.js";
import { updatesIn, warningFor } from "../solve/condition.js";
import { loadFit, saveFit } from "./fit-file.js";
import type { Grid } from "../core/grid.js";
import {
  DistributedMatrix,
  type DistributionOptions,
  checkAttached,
  dealingOf,
} from "../core/matrix.js";
import { largestCount } from "../core/limits.js";
import { largestOf } from "../core/norms.js";
import { checkFinite, checkOperand, checkPacked } from "../core/operands.js";
import { type PackedMatrix, packedLike } from "../packed/packed-matrix.js";
import { Triangle, normsOf, packedCopyOf } from "./r-factor.js";
import { type Term, fingerprint, largestOverRanks, together } from "../core/world.js";

export interface DistributedFitOptions extends DistributionOptions {
  /** The number of right-hand sides. Default 1. */
  rhs?: number;
}

/** Every rank gives the whole list. */
function checkList(subject: string, given: unknown, count: number, terms: Term[]): number[] {
  const list = nonnegative(subject, given, count);
  terms.push([fingerprint(Float64Array.from(list)), subject]);
  return list;
}

/** As the class of `cholla/linalg`. Every rank must make each call. */
export class IncrementalLeastSquares {
  private l: PackedMatrix;
  private count = 0;
  private updates = 0;
  /** A bound on the norm of each column of R. */
  private norm = 0;

  /** @param n The number of unknowns. */
  constructor(
    readonly grid: Grid,
    readonly n: number,
    options?: DistributedFitOptions,
  ) {
    const name = "IncrementalLeastSquares";
    const [dealing, rhs] = together(name, (terms) => {
      const read = readOptions(`${name}: options`, options, ["block", "complex", "rhs"]);
      const rhs = whole(`${name}: options.rhs`, read.rhs ?? 1, 1, largestCount);
      terms.push([whole(`${name}: n`, n, 1, largestCount - rhs), "n"], [rhs, "options.rhs"]);
      return [dealingOf(name, grid, read, terms), rhs] as const;
    });
    this.l = packedLike(dealing, n + rhs);
  }

  /** The number of right-hand sides. */
  get rhs(): number {
    return this.l.n - this.n;
  }

  /** The number of rows so far, without those of weight zero. */
  get rows(): number {
    return this.count;
  }

  /** Whether the rows so far determine x, with no regularization. Every rank must ask. */
  get isDetermined(): boolean {
    this.checked("isDetermined", () => undefined);
    return (
      this.rows >= this.n &&
      new Triangle("isDetermined", this.l, this.n).assess(this.updates).hasFullRank
    );
  }

  private checked<Result>(name: string, check: (terms: Term[]) => Result): Result {
    return together(name, (terms) => {
      checkPacked(name, this.l, terms);
      terms.push([this.n, "the fit"], [this.rows, "the fit"]);
      return check(terms);
    });
  }

  /** Adds a batch, which is left unchanged. If it is refused, the fit is as it was. */
  add(rows: DistributedMatrix, y: DistributedMatrix, options?: AddOptions): this {
    const { l, n, rhs } = this;
    const { dealing } = l;
    const loans = newLoans();
    const [operands, weights, stack] = this.checked("add", (terms) => {
      const read = readOptions("add: options", options, ["weights"]);
      const a = checkOperand("add: rows", rows, dealing, terms);
      const b = checkOperand("add: y", y, dealing, terms);
      if (a.cols !== n)
        throw new RangeError(`add: rows has ${a.cols} columns, but the fit has ${n}`);
      if (b.rows !== a.rows || b.cols !== rhs)
        throw new RangeError(`add: y is ${b.rows} by ${b.cols}, but must be ${a.rows} by ${rhs}`);
      return [
        [a, b],
        checkList("add: options.weights", read.weights ?? 1, a.rows, terms),
        borrowing(loans, () => stackFor(l, a.rows)),
      ] as const;
    });
    checkAttached("add", [...operands]);
    operands.forEach((x, k) => {
      assign(dealing, "N", x.rows, x.cols, x.at(), stack.at(dealing.block, k * n));
    });
    if (weights.some((weight) => weight !== 1)) {
      const roots = weights.map(Math.sqrt);
      stack.forEach((i, _, at) => {
        stack.scaleAt(at, (value) => value * (roots[i - dealing.block] ?? 0));
      });
    }
    const largest = largestOverRanks(stack.largest());
    if (largest === Infinity)
      together("add", () => {
        operands.forEach((x, k) => {
          checkFinite(k ? "add: y" : "add: rows", x);
        });
      });
    this.norm = grownNorm("add", this.norm, largest * Math.sqrt(stack.parts * rows.rows));
    if (rows.rows > 0) absorb(l, stack);
    repay(loans);
    const count = weights.filter((weight) => weight > 0).length;
    this.count += count;
    if (count > 0) this.updates = updatesAfter(this.updates, updatesIn(count, this.grid.rows));
    return this;
  }

  /** Adds all the rows of another fit on the same grid, which is left unchanged. */
  merge(other: IncrementalLeastSquares): this {
    const norm = this.checked("merge", (terms) => {
      checkNoExtras("merge", arguments, 1);
      if (!(other instanceof IncrementalLeastSquares))
        throw new TypeError(
          mustBe("merge: other", "an IncrementalLeastSquares of cholla/mpi", other),
        );
      checkMergeable(
        this,
        this.l.dealing.complex,
        other,
        checkPacked("merge: other", other.l, terms).complex,
      );
      if (other.grid.context !== this.grid.context)
        throw new RangeError("merge: the fits must be on the same grid");
      terms.push([other.rows, "other"]);
      return grownNorm("merge", this.norm, other.norm);
    });
    absorbTriangle("merge", this.l, other === this ? packedCopyOf(this.l) : other.l);
    if (other.rows > 0) this.updates = updatesAfter(this.updates, other.updates);
    this.count += other.rows;
    this.norm = norm;
    return this;
  }

  private lambdas(
    name: string,
    { regularization = 0 }: RegularizationOptions,
    terms: Term[],
  ): number[] {
    return checkList(`${name}: options.regularization`, regularization, this.n, terms);
  }

  private checkRegularization(name: string, options: RegularizationOptions | undefined): number[] {
    return this.checked(name, (terms) =>
      this.lambdas(name, readOptions(`${name}: options`, options, ["regularization"]), terms),
    );
  }

  /** Regularization is rows of its own, which join a copy of R. */
  private regularized(name: string, lambdas: number[]): { triangle: Triangle; rows: number } {
    const count = lambdas.filter((lambda) => lambda > 0).length;
    const l = count > 0 ? packedLike(this.l.dealing, this.l.n) : this.l;
    if (count > 0) {
      for (const { start, blocks } of l.panels)
        blocks.forEachOnDiagonal((i, at) => (blocks.data[at] = Math.sqrt(lambdas[start + i] ?? 0)));
      absorbTriangle(name, l, this.l);
    }
    return { triangle: new Triangle(name, l, this.n), rows: this.rows + count };
  }

  private estimate(name: string, lambdas: number[]) {
    const { n, l, grid, rhs } = this;
    const { triangle, rows } = this.regularized(name, lambdas);
    const { hasFullRank, ...condition } = triangle.assess(this.updates);
    if (rows < n || !hasFullRank) throw undetermined(name, this, rows < n);
    const x = new DistributedMatrix(grid, n, rhs, {
      block: l.dealing.block,
      complex: l.dealing.complex,
    });
    triangle.copyProjections(x.blocks);
    triangle.apply(true, false, x.blocks);
    const misfits = rows > this.rows ? new Triangle(name, l, n).misfits(x.blocks) : [];
    const residualNorm = Array.from(normsOf(l.panels, l.n, 2, n).subarray(n), (norm, j) =>
      Math.hypot(norm, misfits[j] ?? 0),
    );
    return { triangle, x, condition, residualNorm };
  }

  /** The best x for the rows so far. While they do not determine one, it throws `NE_FULL_RANK`. */
  solve(options?: RegularizationOptions): Solution<DistributedMatrix> & { residualNorm: number[] } {
    const { x, condition, residualNorm } = this.estimate(
      "solve",
      this.checkRegularization("solve", options),
    );
    return { x, residualNorm, rcond: condition.rcond, ...warningFor(condition) };
  }

  /** With the standard deviation of one observation. */
  private withDeviation(name: string, options: CovarianceOptions | undefined) {
    const [lambdas, deviation] = this.checked(name, (terms) => {
      const read = readOptions(`${name}: options`, options, covarianceNames);
      const { column, variance = -1, deviation } = readVariance(name, this, read);
      terms.push([column, "options.column"], [variance, "options.variance"]);
      return [this.lambdas(name, read, terms), deviation] as const;
    });
    const { triangle, residualNorm } = this.estimate(name, lambdas);
    return { triangle, sigma: deviation(residualNorm) };
  }

  /** The variance times (A^H W A + diag(lambda))^-1. */
  covariance(options?: CovarianceOptions): PackedMatrix {
    const { triangle, sigma } = this.withDeviation("covariance", options);
    return triangle.covariance(sigma);
  }

  /** The square roots of the covariance's diagonal, on every rank. */
  standardErrors(options?: CovarianceOptions): number[] {
    const { triangle, sigma } = this.withDeviation("standardErrors", options);
    return triangle.standardErrors(sigma);
  }

  /** An estimate, from below, of the weighted A's condition number in the 2-norm. */
  condition(options?: RegularizationOptions): number {
    const { triangle, rows } = this.regularized(
      "condition",
      this.checkRegularization("condition", options),
    );
    return rows < this.n ? Infinity : triangle.conditionNumber();
  }

  /** Rank 0 replaces the file atomically. It opens on any grid, and in `cholla/linalg`. */
  save(path: Path): void {
    const { n, rhs, rows, updates, l } = this;
    saveFit(
      this.checked("save", () => nameOf("save: path", path)),
      { n, rhs, rows, updates, complex: l.dealing.complex },
      l,
    );
  }

  /** Rank 0 reads the file. All throw a `FitFileError` if it is truncated, damaged or of another kind. */
  static load(
    grid: Grid,
    path: Path,
    options?: Pick<DistributionOptions, "block">,
  ): IncrementalLeastSquares {
    const [name, dealing] = together(
      "load",
      (terms) =>
        [
          nameOf("load: path", path),
          dealingOf("load", grid, readOptions("load: options", options, ["block"]), terms),
        ] as const,
    );
    const { header, l } = loadFit(name, dealing);
    const fit = new IncrementalLeastSquares(grid, 1);
    return Object.assign(fit, {
      n: header.n,
      l,
      count: header.rows,
      updates: header.updates,
      norm: largestOf(normsOf(l.panels, l.n, 2)),
    });
  }
}
