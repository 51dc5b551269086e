/** Cholesky factorization, and the BLAS, on packed distributed matrices. */
import { NE_MAT_NOT_POS_DEF } from "../../generated/constants.js";
import type { Entry } from "../../linalg/forms/types.js";
import { checkNoExtras, readOptions } from "../../options.js";
import { NagError } from "../../result.js";
import { fortran } from "../core/addon.js";
import { minusOne, named, scalar } from "../core/blocks.js";
import { checkBlockStep } from "../core/limits.js";
import { type DistributedMatrix, checkAttached } from "../core/matrix.js";
import { checkOperand, checkPacked } from "../core/operands.js";
import { PackedMatrix } from "./packed-matrix.js";
import { sidesOf } from "./panel.js";
import { Updater, applyCorner, sweep } from "./products.js";
import { checkLetter, checkScalar } from "../core/terms.js";
import { largestOverRanks, refuseExtras, together } from "../core/world.js";

/** Replaces a positive definite A by the L of A = L L^H, or the U of A = U^H U. It throws if there is none. */
export function pptrf(a: PackedMatrix): void {
  const dealing = together("pptrf", (terms) => {
    checkNoExtras("pptrf", arguments, 1);
    return checkPacked("pptrf: a", a, terms);
  });
  checkAttached("pptrf", [a]);
  const updater = new Updater("pptrf", a);
  for (const panel of a.panels) {
    const [{ start, blocks, width, length, uplo }, info] = [panel, new Int32Array(1)];
    fortran(named(dealing, "potrf"), uplo, width, ...blocks.at(), info);
    // Not every BLAS takes a NaN pivot for a failure.
    let errnum = info[0] ? start + info[0] : Infinity;
    blocks.forEachOnDiagonal((i, at) => {
      if (!((blocks.data[at] ?? 0) > 0)) errnum = Math.min(errnum, start + i + 1);
    });
    errnum = -largestOverRanks(-errnum);
    if (errnum < Infinity) {
      throw new NagError({
        code: NE_MAT_NOT_POS_DEF,
        errnum,
        message: `pptrf: the leading minor of order ${errnum} is not positive definite`,
      });
    }
    if (length === width) return;
    const [rest, side] = [panel.from(width), uplo === "L" ? "R" : "L"];
    const sides = sidesOf(uplo, length - width, width);
    applyCorner(panel, true, { side, trans: "C", diag: "N" }, sides, rest);
    updater.add(start + width, width, panel.toLower, minusOne, rest, rest);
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

function applyTriangle(
  name: string,
  solves: boolean,
  a: PackedMatrix,
  b: DistributedMatrix,
  options: TriangularOptions | undefined,
  given: ArrayLike<unknown> = [],
): void {
  const {
    blocks: x,
    side,
    trans,
    diag,
    alpha,
  } = together(name, (terms) => {
    checkNoExtras(name, given, 3);
    const o = readOptions(`${name}: options`, options, ["side", "trans", "diag", "alpha"]);
    const dealing = checkPacked(`${name}: a`, a, terms);
    const read = {
      blocks: checkOperand(`${name}: b`, b, dealing, terms),
      side: checkLetter(`${name}: options.side`, o.side ?? "L", ["L", "R"], terms),
      trans: checkLetter(`${name}: options.trans`, o.trans ?? "N", ["N", "T", "C"], terms),
      diag: checkLetter(`${name}: options.diag`, o.diag ?? "N", ["N", "U"], terms),
      alpha: checkScalar(`${name}: options.alpha`, o.alpha ?? 1, dealing.complex, terms),
    };
    if ((read.side === "L" ? b.rows : b.cols) !== a.n)
      throw new RangeError(`${name}: b is ${b.rows} by ${b.cols}, but a has order ${a.n}`);
    if (read.side === "L")
      checkBlockStep(`${name}: b`, read.blocks.dealing, read.blocks.stride, b.cols);
    return read;
  });
  checkAttached(name, [a, x]);
  x.scale(alpha);
  // As in the BLAS, A is not read if alpha is zero.
  if (alpha.some((part) => part !== 0)) sweep(a.panels, solves, { side, trans, diag }, x);
}

/** Replaces B by alpha op(A)^-1 B, or by alpha B op(A)^-1, for a triangular A. */
export function tpsm(a: PackedMatrix, b: DistributedMatrix, options?: TriangularOptions): void {
  applyTriangle("tpsm", true, a, b, options, arguments);
}

/** Replaces B by alpha op(A) B, or by alpha B op(A), for a triangular A. */
export function tpmm(a: PackedMatrix, b: DistributedMatrix, options?: TriangularOptions): void {
  applyTriangle("tpmm", false, a, b, options, arguments);
}

/** Replaces B by A^-1 B, given the factor from {@link pptrf}. */
export function pptrs(factor: PackedMatrix, b: DistributedMatrix): void {
  refuseExtras("pptrs", arguments, 2);
  const isUpper = factor instanceof PackedMatrix && factor.uplo === "U";
  for (const trans of isUpper ? "CN" : "NC") applyTriangle("pptrs", true, factor, b, { trans });
}

export interface RankUpdateOptions {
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
  options: RankUpdateOptions | undefined,
  given: IArguments,
): void {
  const { all, trans, alpha, beta, k } = together(name, (terms) => {
    checkNoExtras(name, given, 2 + operands.length);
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
  checkAttached(name, [c, ...all]);
  const updater = new Updater(name, c);
  for (const { blocks } of c.panels) blocks.scale(beta);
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
export function sprk(c: PackedMatrix, a: DistributedMatrix, options?: RankUpdateOptions): void {
  update("sprk", c, [a], options, arguments);
}

/** C := alpha op(A) op(B)^H + conj(alpha) op(B) op(A)^H + beta C */
export function spr2k(
  c: PackedMatrix,
  a: DistributedMatrix,
  b: DistributedMatrix,
  options?: RankUpdateOptions,
): void {
  update("spr2k", c, [a, b], options, arguments);
}

export { sprk as hprk, spr2k as hpr2k };
