/**
 * Least squares on rows that arrive in batches (Baboulin, Giraud, Gratton and Langou, LAPACK Working
 * Note 179, 2006). Only the R of [A y] is kept: its leading triangle is A's, the block beside that
 * is Q^H y, and the columns of the last triangle have the norms of the residuals.
 */
import { createReadStream, statSync } from "node:fs";
import { Nag_ColMajor, Nag_Upper } from "../generated/constants.js";
import { type JobOptions, checkJobOptions, jobOptionNames } from "../job.js";
import { flag, mustBe, readOptions, whole } from "../options.js";
import { type Batch, nonnegative, readBatch } from "./batch.js";
import { warningFor } from "./factors.js";
import { type Path, nameOf, readPieces, replaceFile, replaceFileAsync } from "./files.js";
import { isList } from "./forms.js";
import { FitDecoder, type FitState, emptyR, encodeFit } from "./fit-file.js";
import {
  type CovarianceOptions,
  type RegularizationOptions,
  checkMergeable,
  covarianceNames,
  grownNorm,
  readVariance,
  undetermined,
} from "./fit-rules.js";
import { toNested } from "./give.js";
import {
  type Matrix,
  argsOf,
  block,
  clone,
  completed,
  copyInto,
  get,
  oneNorm,
  placeOf,
  set,
  wrap,
  zeros,
} from "./matrix.js";
import {
  assess,
  columnOf,
  conditionNumber,
  covarianceOf,
  divide,
  misfits,
  normOf,
  packedUpper,
} from "./r-factor.js";
import { type Loans, borrowing } from "./memory.js";
import { type Steps, call, inJobs, now } from "./steps.js";
import type { Entry, Input, Solution, VectorInput } from "./types.js";
import type { Complex } from "../routine.js";

export type { CovarianceOptions, RegularizationOptions };

export interface FitOptions<Rhs extends number = number, IsComplex extends boolean = boolean> {
  /** The number of right-hand sides. Default 1. */
  rhs?: Rhs;
  complex?: IsComplex;
}

export interface AddOptions {
  /** Each row's squared residual is multiplied by its weight, which is usually 1 / variance. */
  weights?: VectorInput | number;
}

type Scalar<IsComplex> = IsComplex extends true ? Complex : number;

/** With several right-hand sides, each has a column of x and an entry of `residualNorm`. */
export interface FitSolution<Rhs = 1, IsComplex = false> extends Solution<
  number extends Rhs
    ? Scalar<IsComplex>[] | Scalar<IsComplex>[][]
    : Rhs extends 1
      ? Scalar<IsComplex>[]
      : Scalar<IsComplex>[][]
> {
  /** Of the weighted residuals, without any term for the regularization. */
  residualNorm: number extends Rhs ? number | number[] : Rhs extends 1 ? number : number[];
}

function* absorbTriangle(r: Matrix, other: Matrix): Steps {
  yield* call(r, "absorb_triangle", [Nag_ColMajor, Nag_Upper, r.rows, r.data, other.data], 0.5);
}

export class IncrementalLeastSquares<Rhs extends number = 1, IsComplex extends boolean = false> {
  private state: FitState;
  /** A bound on the norm of each column of R. */
  private norm = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private pending = 0;

  /** @param n The number of unknowns. */
  constructor(n: number, options?: FitOptions<Rhs, IsComplex>) {
    const name = "IncrementalLeastSquares";
    const { rhs = 1, complex } = readOptions(`${name}: options`, options, ["rhs", "complex"]);
    const order = whole(`${name}: n`, n, 1) + whole(`${name}: options.rhs`, rhs, 1);
    const type = { complex: flag(`${name}: options.complex`, complex) ?? false, single: false };
    this.state = { n, rows: 0, r: emptyR(type, order) };
  }

  /** The number of unknowns. */
  get n(): number {
    return this.state.n;
  }

  /** The number of right-hand sides. */
  get rhs(): number {
    return this.state.r.rows - this.n;
  }

  /** The number of rows so far, without those of weight zero. */
  get rows(): number {
    return this.state.rows;
  }

  /** Whether the rows so far determine x, with no regularization. */
  get isDetermined(): boolean {
    return (
      this.rows >= this.n &&
      this.direct("isDetermined", () => assess(this.triangleOf(this.state.r), this.rows))
        .hasFullRank
    );
  }

  // Running in turn

  private checkIdle(name: string): void {
    if (this.pending > 0)
      throw new Error(`${name}: the fit has work pending. Is an await missing?`);
  }

  private direct<Result>(name: string, steps: () => Steps<Result>): Result {
    this.checkIdle(name);
    return now(steps(), []);
  }

  private async inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    this.pending++;
    const result = this.queue.then(work).finally(() => this.pending--);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async query<Options extends object, Result>(
    name: string,
    given: (Options & JobOptions) | undefined,
    names: readonly (keyof Options)[],
    steps: (options: Options) => Steps<Result>,
  ): Promise<Result> {
    const options = readOptions(`${name}: options`, given, [...names, ...jobOptionNames]);
    // The caller may reuse an array while this waits for its turn.
    for (const [key, value] of Object.entries(options))
      if (isList(value)) Object.assign(options, { [key]: [...value] });
    return this.inTurn(() => inJobs(name, steps(options), options, []));
  }

  /** The batch is read at once. Its update is not interrupted, for that would leave R half changed. */
  private async change(
    name: string,
    read: () => Batch,
    { signal, onProgress }: JobOptions,
  ): Promise<this> {
    checkJobOptions(name, { signal, onProgress });
    const loans: Loans = [];
    const batch = borrowing(loans, read);
    return this.inTurn(async () => {
      checkJobOptions(name, { signal });
      const errors: unknown[] = [];
      const report = (fraction: number) => {
        try {
          if (errors.length === 0) onProgress?.(fraction);
        } catch (error) {
          errors.push(error);
        }
      };
      await inJobs(
        name,
        this.absorb(name, () => batch),
        { onProgress: onProgress && report },
        loans,
      );
      if (errors.length > 0) throw errors[0];
      return this;
    });
  }

  // Taking in rows

  private *absorb(name: string, read: () => Batch): Steps {
    const { matrix, rows, norm } = read();
    const { r } = this.state;
    const total = grownNorm(name, this.norm, norm);
    if (matrix.packed) {
      yield* absorbTriangle(r, matrix);
    } else {
      yield* call(
        r,
        "absorb_rows",
        [Nag_ColMajor, Nag_Upper, r.rows, r.data, matrix.rows, ...argsOf(matrix)],
        1,
      );
    }
    this.state.rows += rows;
    this.norm = total;
  }

  /**
   * Adds a batch. If it is refused, the fit is as it was.
   * @param rows A matrix with n columns, or whole rows in one flat array.
   * @param y The value of each row, or a row of values if there are several right-hand sides.
   */
  add(rows: Input, y: Input | Entry, options?: AddOptions): this {
    const read = readOptions("add: options", options, ["weights"]);
    this.direct("add", () =>
      this.absorb("add", () => readBatch(this.state, rows, y, read.weights)),
    );
    return this;
  }

  /** The batch is copied at the call, and waits for earlier ones. Once begun, it ignores `signal`. */
  async addAsync(rows: Input, y: Input | Entry, options?: AddOptions & JobOptions): Promise<this> {
    const read = readOptions("add: options", options, ["weights", ...jobOptionNames]);
    return this.change("add", () => readBatch(this.state, rows, y, read.weights), read);
  }

  private asBatch(other: IncrementalLeastSquares<Rhs, IsComplex>): Batch {
    if (!(other instanceof IncrementalLeastSquares))
      throw new TypeError(mustBe("merge: other", "an IncrementalLeastSquares", other));
    checkMergeable(this, this.state.r.complex, other, other.state.r.complex);
    other.checkIdle("merge");
    return { matrix: clone(other.state.r), rows: other.rows, norm: other.norm };
  }

  /** Adds all the rows of another fit, which is left unchanged. */
  merge(other: IncrementalLeastSquares<Rhs, IsComplex>): this {
    this.direct("merge", () => this.absorb("merge", () => this.asBatch(other)));
    return this;
  }

  async mergeAsync(
    other: IncrementalLeastSquares<Rhs, IsComplex>,
    options?: JobOptions,
  ): Promise<this> {
    const read = readOptions("merge: options", options, jobOptionNames);
    return this.change("merge", () => this.asBatch(other), read);
  }

  // Results

  /** The part that belongs to A. */
  private triangleOf(r: Matrix): Matrix {
    return wrap(r.data.subarray(0, placeOf(r, 0, this.n)), r, this.n, this.n, packedUpper);
  }

  /** Q^H y */
  private projectionsOf(r: Matrix): Matrix {
    const c = zeros(r, this.n, this.rhs);
    for (let j = 0; j < c.cols; j++)
      copyInto(columnOf(r, this.n + j, 0, this.n), block(c, 0, j, this.n, 1));
    return c;
  }

  /** Regularization is rows of its own, which join a copy of R. */
  private *regularized(
    name: string,
    { regularization = 0 }: RegularizationOptions,
  ): Steps<{ r: Matrix; rows: number }> {
    const lambdas = nonnegative(`${name}: options.regularization`, regularization, this.n);
    const count = lambdas.filter((lambda) => lambda > 0).length;
    if (count === 0) return this.state;
    const r = clone(this.state.r);
    const penalty = zeros(r, r.rows, r.rows, packedUpper);
    lambdas.forEach((lambda, j) => {
      set(penalty, j, j, Math.sqrt(lambda));
    });
    yield* absorbTriangle(r, penalty);
    return { r, rows: this.rows + count };
  }

  private *estimate(name: string, options: RegularizationOptions) {
    const { n, state } = this;
    const { r, rows } = yield* this.regularized(name, options);
    const triangle = this.triangleOf(r);
    const { rcond, hasFullRank } = yield* assess(triangle, rows);
    if (rows < n || !hasFullRank) throw undetermined(name, this, rows < n);
    const x = this.projectionsOf(r);
    yield* divide(triangle, false, x);
    const misfit =
      r === state.r
        ? []
        : yield* misfits(this.triangleOf(state.r), false, x, this.projectionsOf(state.r));
    const residuals = Array.from({ length: x.cols }, (_, j) =>
      Math.hypot(normOf(columnOf(state.r, n + j, n, n + j + 1)), misfit[j] ?? 0),
    );
    return { triangle, x, residuals, rcond };
  }

  private *solution(options: RegularizationOptions): Steps<FitSolution<Rhs, IsComplex>> {
    const { x, residuals, rcond } = yield* this.estimate("solve", options);
    const rows = toNested(x);
    const found =
      this.rhs === 1
        ? { x: rows.flat(), residualNorm: residuals[0] }
        : { x: rows, residualNorm: residuals };
    return { ...found, rcond, ...warningFor(rcond, x) } as FitSolution<Rhs, IsComplex>;
  }

  /** The best x for the rows so far. While they do not determine one, it throws `NE_FULL_RANK`. */
  solve(options?: RegularizationOptions): FitSolution<Rhs, IsComplex> {
    return this.direct("solve", () =>
      this.solution(readOptions("solve: options", options, ["regularization"])),
    );
  }

  solveAsync(options?: RegularizationOptions & JobOptions): Promise<FitSolution<Rhs, IsComplex>> {
    return this.query<RegularizationOptions, FitSolution<Rhs, IsComplex>>(
      "solve",
      options,
      ["regularization"],
      (o) => this.solution(o),
    );
  }

  private *packedCovariance(name: string, options: CovarianceOptions): Steps<Matrix> {
    const { deviation } = readVariance(name, this, options);
    const { triangle, residuals } = yield* this.estimate(name, options);
    return yield* covarianceOf(triangle, deviation(residuals));
  }

  private *fullCovariance(options: CovarianceOptions): Steps<Scalar<IsComplex>[][]> {
    return toNested(
      completed(yield* this.packedCovariance("covariance", options), "hermitian"),
    ) as Scalar<IsComplex>[][];
  }

  private *errors(options: CovarianceOptions): Steps<number[]> {
    const covariance = yield* this.packedCovariance("standardErrors", options);
    return Array.from({ length: this.n }, (_, j) => Math.sqrt(get(covariance, j, j).re));
  }

  /** The variance times (A^H W A + diag(lambda))^-1. */
  covariance(options?: CovarianceOptions): Scalar<IsComplex>[][] {
    return this.direct("covariance", () =>
      this.fullCovariance(readOptions("covariance: options", options, covarianceNames)),
    );
  }

  covarianceAsync(options?: CovarianceOptions & JobOptions): Promise<Scalar<IsComplex>[][]> {
    return this.query("covariance", options, covarianceNames, (o: CovarianceOptions) =>
      this.fullCovariance(o),
    );
  }

  /** The square roots of the covariance's diagonal. */
  standardErrors(options?: CovarianceOptions): number[] {
    return this.direct("standardErrors", () =>
      this.errors(readOptions("standardErrors: options", options, covarianceNames)),
    );
  }

  standardErrorsAsync(options?: CovarianceOptions & JobOptions): Promise<number[]> {
    return this.query("standardErrors", options, covarianceNames, (o: CovarianceOptions) =>
      this.errors(o),
    );
  }

  private *conditioning(options: RegularizationOptions): Steps<number> {
    const { r, rows } = yield* this.regularized("condition", options);
    return rows < this.n ? Infinity : yield* conditionNumber(this.triangleOf(r));
  }

  /** An estimate, from below, of the weighted A's condition number in the 2-norm. */
  condition(options?: RegularizationOptions): number {
    return this.direct("condition", () =>
      this.conditioning(readOptions("condition: options", options, ["regularization"])),
    );
  }

  conditionAsync(options?: RegularizationOptions & JobOptions): Promise<number> {
    return this.query("condition", options, ["regularization"], (o: RegularizationOptions) =>
      this.conditioning(o),
    );
  }

  // Files

  /** Replaces the file atomically. */
  save(path: Path): void {
    this.checkIdle("save");
    replaceFile(nameOf("save: path", path), encodeFit(this.state));
  }

  async saveAsync(path: Path, options?: Pick<JobOptions, "signal">): Promise<void> {
    const { signal } = readOptions("save: options", options, ["signal"]);
    const name = nameOf("save: path", path);
    return this.inTurn(() => replaceFileAsync(name, encodeFit(this.state), signal));
  }

  private static from<Rhs extends number, IsComplex extends boolean>(state: FitState) {
    const fit = new IncrementalLeastSquares<Rhs, IsComplex>(1);
    fit.state = state;
    fit.norm = oneNorm(state.r);
    return fit;
  }

  /** It throws a {@link FitFileError} if the file is truncated, damaged or of another kind. */
  static load<Rhs extends number = 1, IsComplex extends boolean = false>(
    path: Path,
  ): IncrementalLeastSquares<Rhs, IsComplex> {
    const name = nameOf("load: path", path);
    const decoder = new FitDecoder(name, statSync(name).size);
    for (const piece of readPieces(name)) decoder.push(piece);
    return IncrementalLeastSquares.from(decoder.end());
  }

  static async loadAsync<Rhs extends number = 1, IsComplex extends boolean = false>(
    path: Path,
  ): Promise<IncrementalLeastSquares<Rhs, IsComplex>> {
    const name = nameOf("load: path", path);
    const decoder = new FitDecoder(name, statSync(name).size);
    for await (const piece of createReadStream(name)) decoder.push(piece as Buffer);
    return IncrementalLeastSquares.from(decoder.end());
  }
}
