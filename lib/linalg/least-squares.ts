/** `lstsq`, and the reusable QR factorization. */
import { Nag_Upper } from "../generated/constants.js";
import type { JobOptions } from "../job.js";
import { flag, mustBe } from "../options.js";
import { type Scaled, productOf } from "./determinant.js";
import { Factorization } from "./factorization.js";
import { warningFor } from "./factors.js";
import { ShapeError, matrixSource, rightSource } from "./forms.js";
import { perColumn } from "./give.js";
import { solveInAnyUnits, solveTruncated } from "./least-norm.js";
import { commonType, load, loadToFactorize } from "./load.js";
import {
  type Matrix,
  adjoint,
  columnNorms,
  completed,
  copyInto,
  forEachStored,
  identity,
  packed,
  rowsOf,
  set,
  zeros,
} from "./matrix.js";
import { assess, standardErrorsOf, divide, misfits, noiseIn } from "./r-factor.js";
import {
  type Reflectors,
  type TreeOptions,
  applyQ,
  determinantFactors,
  factorizeQr,
  treeOptionNames,
} from "./reflectors.js";
import type { Source } from "./source.js";
import { type Steps, bothForms, now } from "./steps.js";
import type {
  Input,
  Like,
  MatrixInput,
  PerColumn,
  RealLike,
  ScalarLike,
  Solution,
} from "./types.js";

export interface RankOptions {
  /** Singular values up to this share of the largest count as zero. It calls for the SVD. */
  rcond?: number;
}

export interface LstsqOptions extends TreeOptions, RankOptions {
  /** Gives the standard error of each entry of x. It needs full rank, and more rows than columns. */
  standardErrors?: boolean;
}

export interface LeastSquaresSolution<A, B> extends Solution<Like<B, A>> {
  /** The 2-norm of b - A x. */
  residualNorm: PerColumn<B>;
  rank: number;
  standardErrors?: RealLike<B>;
}

/** The QR factors of A, or of its adjoint if that is the taller. */
interface Problem {
  qr: Reflectors;
  isWide: boolean;
  r: Matrix;
  rcond: number;
  hasFullRank: boolean;
}

/** Long sums are added in parts, so their errors stop growing with the number of rows. */
const termsIn = ({ a }: Reflectors) => Math.min(a.rows, 1024);

function* pose(name: string, a: Matrix, options: TreeOptions): Steps<Problem> {
  const isWide = a.rows < a.cols;
  const qr = yield* factorizeQr(name, isWide ? adjoint(a) : a, options);
  const r = packed(rowsOf(qr.a, 0, qr.a.cols), Nag_Upper);
  return { qr, isWide, r, ...(yield* assess(r, termsIn(qr))) };
}

function checkCutoff(name: string, { rcond }: RankOptions): void {
  if (rcond !== undefined && !(typeof rcond === "number" && rcond >= 0 && rcond < 1))
    throw new RangeError(mustBe(`${name}: options.rcond`, "at least 0 and less than 1", rcond));
}

/** Solves op(R) Y = C in place, with least norm. */
function* solveTriangle({ qr, isWide, r, hasFullRank }: Problem, c: Matrix, cutoff?: number) {
  if (hasFullRank && cutoff === undefined) {
    yield* divide(r, isWide, c);
    return { rank: r.rows, misfit: [] as number[] };
  }
  const noise = noiseIn(r, termsIn(qr));
  const full = () => (isWide ? adjoint(completed(r, "triangular")) : completed(r, "triangular"));
  const { x, rank } = yield* isWide || cutoff !== undefined
    ? solveTruncated(full(), c, cutoff ?? noise)
    : solveInAnyUnits(r, c, noise);
  const misfit = yield* misfits(r, isWide, x, c);
  copyInto(x, c);
  return { rank, misfit };
}

interface Fit {
  x: Matrix;
  residuals: number[];
  rank: number;
}

/** It spoils B. */
function* fit(problem: Problem, b: Matrix, cutoff?: number): Steps<Fit> {
  const { qr, isWide, r } = problem;
  if (!isWide) yield* applyQ(qr, true, b);
  let x = rowsOf(b, 0, r.rows);
  const { rank, misfit } = yield* solveTriangle(problem, x, cutoff);
  const residuals = columnNorms(rowsOf(b, r.rows)).map((norm, j) =>
    Math.hypot(norm, misfit[j] ?? 0),
  );
  if (isWide) {
    x = zeros(b, qr.a.rows, b.cols);
    copyInto(b, rowsOf(x, 0, r.rows));
    yield* applyQ(qr, false, x);
  }
  return { x, residuals, rank };
}

function present<A, B>(
  { r, rcond }: Problem,
  b: Source,
  { x, residuals, rank }: Fit,
): LeastSquaresSolution<A, B> {
  const warning = `The matrix has rank ${rank}, not ${r.rows}, so this is the solution of least norm.`;
  // Real factors take the parts of a complex column as two columns.
  const norms = residuals
    .slice(0, x.cols)
    .map((norm, j) => Math.hypot(norm, residuals[x.cols + j] ?? 0));
  return {
    x: b.give(x) as Like<B, A>,
    residualNorm: perColumn(b, norms) as PerColumn<B>,
    rank,
    rcond,
    ...(rank < r.rows ? { warning } : warningFor(rcond, x, r)),
  };
}

function* standardErrors({ qr, r, isWide }: Problem, { x, residuals, rank }: Fit): Steps<Matrix> {
  const freedom = qr.a.rows - rank;
  if (isWide || rank < r.rows || freedom === 0)
    throw new RangeError("lstsq: standard errors need full rank, and more rows than columns");
  const errorOf = yield* standardErrorsOf(r);
  const errors = zeros({ single: x.single, complex: false }, x.rows, x.cols);
  forEachStored(errors, (i, j) => {
    set(errors, i, j, errorOf((residuals[j] ?? NaN) / Math.sqrt(freedom), i));
  });
  return errors;
}

function* lstsqSteps<A, B>(a: A, b: B, options: LstsqOptions): Steps<LeastSquaresSolution<A, B>> {
  checkCutoff("lstsq", options);
  const wantsErrors = flag("lstsq: options.standardErrors", options.standardErrors);
  const left = matrixSource("lstsq: a", a);
  const right = rightSource("lstsq: b", b, left, left.rows, `a has ${left.rows} rows`);
  const type = commonType(left, right);
  const rhs = load(right, type);
  const problem = yield* pose("lstsq", loadToFactorize(left, type), options);
  const found = yield* fit(problem, rhs, options.rcond);
  const solution = present<A, B>(problem, right, found);
  if (!wantsErrors) return solution;
  return {
    ...solution,
    standardErrors: right.give(yield* standardErrors(problem, found)) as RealLike<B>,
  };
}

const solving = bothForms<RankOptions>("solve", ["rcond"]);

/** A = Q R */
export class QrFactorization<A = MatrixInput> extends Factorization<ScalarLike<A>> {
  /** An estimate of the reciprocal of R's condition number in the 1-norm. */
  readonly rcond: number;

  /** @internal A wide matrix is solved through its adjoint, whose factors are not A's. */
  constructor(
    /** @internal */ protected readonly source: Source,
    private readonly problem: Problem,
    private readonly own: Reflectors,
  ) {
    super();
    this.rcond = problem.rcond;
  }

  /** @internal */
  protected get determinant(): Scaled {
    const { rows, cols } = this.source;
    if (rows !== cols) throw new ShapeError(`A ${rows} by ${cols} matrix has no determinant`);
    return productOf(determinantFactors(this.own));
  }

  private get count(): number {
    return Math.min(this.source.rows, this.source.cols);
  }

  /** Its first min(rows, cols) columns, formed on each use. */
  get Q(): Like<A> {
    const q = identity(this.own.a, this.source.rows, this.count);
    now(applyQ(this.own, false, q));
    return this.source.give(q) as Like<A>;
  }

  /** Its first min(rows, cols) rows. */
  get R(): Like<A> {
    const top = { ...rowsOf(this.own.a, 0, this.count), uplo: Nag_Upper } as const;
    return this.source.give(completed(top, "triangular")) as Like<A>;
  }

  private product<B>(name: string, b: B, byAdjoint: boolean): Like<B, A> {
    const { own } = this;
    const steps = this.solveFor(name, b, own.a, function* (x) {
      yield* applyQ(own, byAdjoint, x);
      return { x };
    });
    const [source, { x }] = now(steps);
    return source.give(x) as Like<B, A>;
  }

  /** Q b, with the whole square Q, which is not formed. */
  applyQ<B extends Input>(b: B): Like<B, A> {
    return this.product("applyQ", b, false);
  }

  /** Q^H b, likewise. */
  applyQAdjoint<B extends Input>(b: B): Like<B, A> {
    return this.product("applyQAdjoint", b, true);
  }

  private *solution<B>(b: B, options: RankOptions): Steps<LeastSquaresSolution<A, B>> {
    checkCutoff("solve", options);
    const { problem } = this;
    return present(
      problem,
      ...(yield* this.solveFor("solve", b, problem.qr.a, (rhs) =>
        fit(problem, rhs, options.rcond),
      )),
    );
  }

  /** As {@link lstsq}. */
  solve<B extends Input>(b: B, options?: RankOptions): LeastSquaresSolution<A, B> {
    return solving.now(options, (o) => this.solution(b, o));
  }

  solveAsync<B extends Input>(
    b: B,
    options?: RankOptions & JobOptions,
  ): Promise<LeastSquaresSolution<A, B>> {
    return solving.later(options, (o) => this.solution(b, o));
  }
}

function* qrSteps<A>(input: A, options: TreeOptions): Steps<QrFactorization<A>> {
  const source = matrixSource("qr: a", input);
  const a = loadToFactorize(source, source);
  const problem = yield* pose("qr", a, options);
  return new QrFactorization(
    source,
    problem,
    problem.isWide ? yield* factorizeQr("qr", a, options) : problem.qr,
  );
}

const lstsqForms = bothForms<LstsqOptions>("lstsq", [
  ...treeOptionNames,
  "rcond",
  "standardErrors",
]);
const qrForms = bothForms<TreeOptions>("qr", treeOptionNames, { keepsMemory: true });

/**
 * Minimizes |b - A x|. Where many x do, it gives the one of least norm. An A that lacks full rank
 * needs the system's LAPACK.
 */
export const lstsq = <A extends MatrixInput, B extends Input>(
  a: A,
  b: B,
  options?: LstsqOptions,
): LeastSquaresSolution<A, B> => lstsqForms.now(options, (o) => lstsqSteps(a, b, o));

export const lstsqAsync = <A extends MatrixInput, B extends Input>(
  a: A,
  b: B,
  options?: LstsqOptions & JobOptions,
): Promise<LeastSquaresSolution<A, B>> => lstsqForms.later(options, (o) => lstsqSteps(a, b, o));

/** Factorizes a matrix of any shape by Householder reflectors. */
export const qr = <A extends MatrixInput>(a: A, options?: TreeOptions): QrFactorization<A> =>
  qrForms.now(options, (o) => qrSteps(a, o));

export const qrAsync = <A extends MatrixInput>(
  a: A,
  options?: TreeOptions & JobOptions,
): Promise<QrFactorization<A>> => qrForms.later(options, (o) => qrSteps(a, o));
