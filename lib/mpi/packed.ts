/**
 * Packed distributed storage (after D'Azevedo and Dongarra).
 * Each block column is stored from its diagonal block down, as an ordinary block-cyclic matrix whose
 * blocks lie on the ranks that would hold them in full storage.
 */
import { NE_MAT_NOT_POS_DEF } from "../generated/constants.js";
import type { Entry, TypedMatrix } from "../linalg/types.js";
import { mustBe, oneOf, readOptions, whole } from "../options.js";
import { NagError } from "../result.js";
import { type FortranArgument, addon, fortran } from "./addon.js";
import { Blocks, type Dealing, assign, everywhere, named, scalar } from "./blocks.js";
import type { Grid } from "./grid.js";
import {
  type DistributedMatrix,
  type DistributionOptions,
  type RootOptions,
  checkAttached,
  checkOperand,
  dealingOf,
  fillBlocks,
  gatherWith,
  largestSize,
} from "./matrix.js";
import { type Term, together } from "./world.js";

interface Panel {
  /** Its first row and column in the whole matrix. */
  start: number;
  blocks: Blocks;
}

/** The lower triangle of a symmetric, Hermitian or triangular matrix. Every rank must make each call. */
export class PackedMatrix {
  /** @internal The part of a diagonal block above the diagonal means nothing. */
  readonly panels: Panel[];
  /** @internal */
  readonly dealing: Dealing;

  /** A matrix of zeros, of order n. */
  constructor(
    readonly grid: Grid,
    readonly n: number,
    options?: DistributionOptions,
  ) {
    const name = "PackedMatrix";
    [this.dealing, this.panels] = together(name, (terms) => {
      const dealing = dealingOf(
        name,
        grid,
        readOptions(`${name}: options`, options, ["block", "complex"]),
        terms,
      );
      terms.push([whole(`${name}: n`, n, 0, largestSize), "n"]);
      const panels = Array.from({ length: Math.ceil(n / dealing.block) }, (_, k) => {
        const start = k * dealing.block;
        return {
          start,
          blocks: new Blocks(dealing, n - start, Math.min(dealing.block, n - start), [
            k % grid.rows,
            k % grid.cols,
          ]),
        };
      });
      return [dealing, panels] as const;
    });
  }

  /** Of this rank's share. */
  get byteLength(): number {
    return this.panels.reduce((sum, { blocks }) => sum + blocks.data.byteLength, 0);
  }

  /** Each rank calls `entry` for its own elements with i >= j, counting from 0. */
  fill(entry: (i: number, j: number) => Entry): this {
    together("fill", () => {
      for (const { start, blocks } of this.panels) fillBlocks(blocks, entry, start, true);
    });
    return this;
  }

  /** On the root, the triangle in full storage with zeros above it. */
  gather(options?: RootOptions): TypedMatrix<Float64Array> | undefined {
    return gatherWith(this.dealing, this.n, this.n, options, (all) => {
      for (const { start, blocks } of this.panels)
        assign(this.dealing, "N", blocks.rows, blocks.cols, blocks.at(), all.at(start, start));
      for (let j = 0; j < all.localCols; j++)
        all.data.fill(
          0,
          j * all.stride * all.parts,
          (j * all.stride + Math.min(j, all.localRows)) * all.parts,
        );
    });
  }
}

function checkPacked(subject: string, a: PackedMatrix, terms: Term[]): Dealing {
  if (!(a instanceof PackedMatrix)) throw new TypeError(mustBe(subject, "a PackedMatrix", a));
  const { block, complex, grid } = a.dealing;
  terms.push(
    ...[a.n, block, Number(complex), grid.rows].map((value): Term => [value, "the packed matrix"]),
  );
  return a.dealing;
}

function checkScalar(
  subject: string,
  value: Entry,
  mayBeComplex: boolean,
  terms: Term[],
): Float64Array {
  const { re, im } =
    typeof value === "number" ? { re: value, im: 0 } : (Object(value) as Record<string, unknown>);
  if (typeof re !== "number" || typeof im !== "number" || (im !== 0 && !mayBeComplex))
    throw new TypeError(
      mustBe(subject, mayBeComplex ? "a number or { re, im }" : "a real number", value),
    );
  terms.push([re, subject], [im, subject]);
  return scalar(re, im);
}

function checkLetter(subject: string, value: string, letters: string[], terms: Term[]): string {
  const letter = oneOf(
    subject,
    typeof value === "string" ? value.charAt(0).toUpperCase() : value,
    letters,
  );
  terms.push([letter.charCodeAt(0), subject]);
  return letter;
}

const [one, minusOne] = [scalar(1), scalar(-1)];

/**
 * Adds X Y^H to a packed matrix, a block of columns of X and Y at a time. Each column of the grid gets
 * a copy of X, and each row a copy of Y^H, so that the panels' updates need no messages.
 */
class Updater {
  private readonly tall: Blocks;
  private readonly wide: Blocks;

  constructor(
    name: string,
    private readonly c: PackedMatrix,
  ) {
    const { dealing, n } = c;
    [this.tall, this.wide] = together(
      name,
      () =>
        [
          new Blocks(dealing, n, dealing.block, [0, everywhere]),
          new Blocks(dealing, dealing.block, n, [everywhere, 0]),
        ] as const,
    );
  }

  /** From row and column `first` on. X and Y are k columns wide, and are op of what is given. */
  add(
    first: number,
    k: number,
    trans: string,
    alpha: Float64Array,
    x: FortranArgument[],
    y: FortranArgument[],
  ): void {
    const {
      c: { dealing, n, panels },
      tall,
      wide,
    } = this;
    assign(dealing, trans, n - first, k, x, tall.at(first));
    assign(dealing, trans === "N" ? "C" : "N", k, n - first, y, wide.at(0, first));
    for (const { start, blocks } of panels.slice(first / dealing.block)) {
      const operands = [...tall.at(start), ...wide.at(0, start), one, ...blocks.at()];
      fortran(named(dealing, "gemm"), "N", "N", blocks.rows, blocks.cols, k, alpha, ...operands);
    }
  }
}

/** Replaces a positive definite A by the L of A = L L^H. It throws if there is none. */
export function pptrf(a: PackedMatrix): void {
  const dealing = together("pptrf", (terms) => checkPacked("pptrf: a", a, terms));
  const updater = new Updater("pptrf", a);
  for (const { start, blocks } of a.panels) {
    const [width, below, info] = [blocks.cols, blocks.rows - blocks.cols, new Int32Array(1)];
    fortran(named(dealing, "potrf"), "L", width, ...blocks.at(), info);
    // Not every BLAS takes a NaN pivot for a failure.
    const failure = Float64Array.of(info[0] ? a.n + 1 - start - info[0] : 0);
    blocks.forEachOnDiagonal((i, at) => {
      if (!((blocks.data[at] ?? 0) > 0)) failure[0] = Math.max(failure[0] ?? 0, a.n - start - i);
    });
    addon.max(failure);
    if (failure[0]) {
      const errnum = a.n + 1 - failure[0];
      throw new NagError({
        code: NE_MAT_NOT_POS_DEF,
        errnum,
        message: `pptrf: the leading minor of order ${errnum} is not positive definite`,
      });
    }
    if (below === 0) return;
    fortran(
      named(dealing, "trsm"),
      "R",
      "L",
      "C",
      "N",
      below,
      width,
      one,
      ...blocks.at(),
      ...blocks.at(width),
    );
    updater.add(start + width, width, "N", minusOne, blocks.at(width), blocks.at(width));
  }
}

export interface TriangularOptions {
  /** The side on which A stands: "L", the default, or "R". */
  side?: string;
  /** Whether op(A) is A, its transpose or its adjoint: "N", the default, "T" or "C". */
  trans?: string;
  /** "U" takes the diagonal to be all ones. Default "N". */
  diag?: string;
  /** Scales the result. Default 1. */
  alpha?: Entry;
}

function scale({ data, parts }: Blocks, [re = 1, im = 0]: Float64Array): void {
  if (re === 0 && im === 0) data.fill(0);
  for (let at = 0; at < data.length && (re !== 1 || im !== 0); at += parts) {
    const [x = 0, y = 0] = [data[at], parts === 2 ? data[at + 1] : 0];
    data[at] = parts === 2 ? x * re - y * im : x * re;
    if (parts === 2) data[at + 1] = x * im + y * re;
  }
}

/**
 * A panel is a triangle and the rectangle below it, which couple one block of B to the rest. A product
 * takes the steps of the solve in the opposite order.
 */
function applyTriangle(
  name: string,
  solves: boolean,
  a: PackedMatrix,
  b: DistributedMatrix,
  options: TriangularOptions | undefined,
): void {
  const {
    dealing,
    blocks: x,
    side,
    trans,
    diag,
    alpha,
  } = together(name, (terms) => {
    const o = readOptions(`${name}: options`, options, ["side", "trans", "diag", "alpha"]);
    const dealing = checkPacked(`${name}: a`, a, terms);
    const read = {
      dealing,
      blocks: checkOperand(`${name}: b`, b, dealing, terms),
      side: checkLetter(`${name}: options.side`, o.side ?? "L", ["L", "R"], terms),
      trans: checkLetter(`${name}: options.trans`, o.trans ?? "N", ["N", "T", "C"], terms),
      diag: checkLetter(`${name}: options.diag`, o.diag ?? "N", ["N", "U"], terms),
      alpha: checkScalar(`${name}: options.alpha`, o.alpha ?? 1, dealing.complex, terms),
    };
    if ((read.side === "L" ? b.rows : b.cols) !== a.n)
      throw new RangeError(`${name}: b is ${b.rows} by ${b.cols}, but a has order ${a.n}`);
    return read;
  });
  checkAttached(name, [x]);
  scale(x, alpha);
  if (b.rows === 0 || b.cols === 0) return;
  const onLeft = side === "L";
  const part = (first: number, count: number) =>
    onLeft
      ? { size: [count, b.cols], at: x.at(first, 0), count }
      : { size: [b.rows, count], at: x.at(0, first), count };
  const flowsDown = onLeft === (trans === "N"); // from a block of B to those after it
  for (const { start, blocks } of flowsDown === solves ? a.panels : a.panels.toReversed()) {
    const [own, rest] = [
      part(start, blocks.cols),
      part(start + blocks.cols, blocks.rows - blocks.cols),
    ];
    const [from, to] = flowsDown ? [own, rest] : [rest, own];
    const triangle = () => {
      fortran(
        named(dealing, solves ? "trsm" : "trmm"),
        side,
        "L",
        trans,
        diag,
        ...own.size,
        one,
        ...blocks.at(),
        ...own.at,
      );
    };
    const rectangle = () => {
      const [options, factors] = onLeft
        ? [
            [trans, "N"],
            [...blocks.at(blocks.cols), ...from.at],
          ]
        : [
            ["N", trans],
            [...from.at, ...blocks.at(blocks.cols)],
          ];
      if (rest.count > 0)
        fortran(
          named(dealing, "gemm"),
          ...options,
          ...to.size,
          from.count,
          solves ? minusOne : one,
          ...factors,
          one,
          ...to.at,
        );
    };
    for (const step of flowsDown === solves ? [triangle, rectangle] : [rectangle, triangle]) step();
  }
}

/** Replaces B by alpha op(A)^-1 B, or by alpha B op(A)^-1, for a lower triangular A. */
export function tpsm(a: PackedMatrix, b: DistributedMatrix, options?: TriangularOptions): void {
  applyTriangle("tpsm", true, a, b, options);
}

/** Replaces B by alpha op(A) B, or by alpha B op(A), for a lower triangular A. */
export function tpmm(a: PackedMatrix, b: DistributedMatrix, options?: TriangularOptions): void {
  applyTriangle("tpmm", false, a, b, options);
}

/** Replaces B by A^-1 B, given the factor from {@link pptrf}. */
export function pptrs(factor: PackedMatrix, b: DistributedMatrix): void {
  for (const trans of ["N", "C"]) applyTriangle("pptrs", true, factor, b, { trans });
}

export interface UpdateOptions {
  /** "N", the default, or else "C" or for real data "T": whether op(A) is A or its adjoint. */
  trans?: string;
  /** Default 1. It may be complex only in an update of rank 2k. */
  alpha?: Entry;
  /** Default 1. C is not read if it is 0. */
  beta?: number;
}

function update(
  name: string,
  c: PackedMatrix,
  operands: DistributedMatrix[],
  options: UpdateOptions | undefined,
): void {
  const { all, trans, alpha, beta, k } = together(name, (terms) => {
    const o = readOptions(`${name}: options`, options, ["trans", "alpha", "beta"]);
    const dealing = checkPacked(`${name}: c`, c, terms);
    const all = operands.map((x, at) =>
      checkOperand(`${name}: ${at ? "b" : "a"}`, x, dealing, terms),
    );
    const trans = checkLetter(
      `${name}: options.trans`,
      o.trans ?? "N",
      dealing.complex ? ["N", "C"] : ["N", "T", "C"],
      terms,
    );
    const shapes = all.map(({ rows, cols }) => (trans === "N" ? [rows, cols] : [cols, rows]));
    const k = shapes[0]?.[1] ?? 0;
    if (shapes.some(([rows, cols]) => rows !== c.n || cols !== k))
      throw new RangeError(
        `${name}: c has order ${c.n}, which does not go with ${shapes.map((shape) => shape.join(" by ")).join(" and ")}`,
      );
    const alpha = checkScalar(
      `${name}: options.alpha`,
      o.alpha ?? 1,
      dealing.complex && all.length > 1,
      terms,
    );
    return {
      all,
      trans,
      k,
      alpha,
      beta: checkScalar(`${name}: options.beta`, o.beta ?? 1, false, terms),
    };
  });
  checkAttached(name, all);
  const updater = new Updater(name, c);
  for (const { blocks } of c.panels) scale(blocks, beta);
  for (let j = 0; j < k && c.n > 0; j += c.dealing.block) {
    const slices = all.map((x) => (trans === "N" ? x.at(0, j) : x.at(j, 0)));
    slices.forEach((slice, at) => {
      const factor = at ? scalar(alpha[0] ?? 0, -(alpha[1] ?? 0)) : alpha;
      updater.add(
        0,
        Math.min(c.dealing.block, k - j),
        trans,
        factor,
        slice,
        slices.at(-1 - at) ?? slice,
      );
    });
  }
  for (const { blocks } of c.dealing.complex ? c.panels : [])
    blocks.forEachOnDiagonal((_, at) => (blocks.data[at + 1] = 0));
}

/** C := alpha op(A) op(A)^H + beta C */
export function sprk(c: PackedMatrix, a: DistributedMatrix, options?: UpdateOptions): void {
  update("sprk", c, [a], options);
}

/** C := alpha op(A) op(B)^H + conj(alpha) op(B) op(A)^H + beta C */
export function spr2k(
  c: PackedMatrix,
  a: DistributedMatrix,
  b: DistributedMatrix,
  options?: UpdateOptions,
): void {
  update("spr2k", c, [a, b], options);
}

export { sprk as hprk, spr2k as hpr2k };
