/** Eigenproblems of symmetric or Hermitian matrices. A packed one is overwritten. */
import { checkNoExtras, flag, pairOf, readOptions, whole } from "../../options.js";
import { addon } from "../core/addon.js";
import { run } from "../scalapack/call.js";
import { type DistributedMatrix, checkAttached, copyOf } from "../core/matrix.js";
import { checkFinite, checkOperand, checkPacked } from "../core/operands.js";
import type { PackedMatrix } from "../packed/packed-matrix.js";
import { pptrf } from "../packed/packed.js";
import { sweep } from "../packed/products.js";
import { Reduction } from "./reduction.js";
import { toStandardForm } from "./standard-form.js";
import { checkTolerance } from "../core/terms.js";
import { checkRoomForVectors, tridiagonalValues, tridiagonalVectors } from "./tridiagonal.js";
import { type Term, together } from "../core/world.js";

export interface EigenOptions<Vectors extends boolean = boolean> {
  /** Default true. */
  vectors?: Vectors;
}

export interface SpevxOptions<Vectors extends boolean = boolean> extends EigenOptions<Vectors> {
  /** Selects the eigenvalues in ascending order from `start` up to but not including `end`, counting from 0. */
  indices?: readonly [start: number, end: number];
  /** Selects those with low < value <= high. */
  interval?: readonly [low: number, high: number];
  /**
   * The error allowed in each eigenvalue of the tridiagonal matrix T. The default, for 0 or less, is the
   * rounding unit times the norm of T. A smaller one has them found by bisection.
   */
  abstol?: number;
  /**
   * Inverse iteration makes eigenvectors orthogonal where their values are within this times the norm
   * of T. The default, for less than 0, is 1e-3.
   */
  orfac?: number;
}

export interface SpgvxOptions<Vectors extends boolean = boolean> extends SpevxOptions<Vectors> {
  /** 1, the default, is A z = w B z; 2 is A B z = w z; 3 is B A z = w z. */
  type?: number;
}

export interface DistributedEigensystem<Vectors = true> {
  /** In ascending order, on every rank. */
  values: Float64Array;
  /** One in each column. */
  vectors: Vectors extends false ? undefined : DistributedMatrix;
}

function checkWantsVectors(name: string, { vectors }: EigenOptions, terms: Term[]): boolean {
  const hasVectors = flag(`${name}: options.vectors`, vectors) ?? true;
  terms.push([Number(hasVectors), "options.vectors"]);
  return hasVectors;
}

/** On every rank, from the pieces that go with the local columns of A. */
function assembled({ blocks, grid, cols }: DistributedMatrix, local: Float64Array): Float64Array {
  const all = new Float64Array(cols);
  if (grid.row === 0) local.forEach((x, k) => (all[blocks.across.globalOf(k)] = x));
  addon.sum(all);
  return all;
}

function solveFull(a: DistributedMatrix, hasVectors: boolean): DistributedEigensystem<boolean> {
  const { rows: n, localCols, blocks } = a;
  const reflectors = copyOf(a);
  if (n === 0) return { values: new Float64Array(), vectors: hasVectors ? reflectors : undefined };
  const [ownD, ownE] = [new Float64Array(localCols), new Float64Array(localCols)];
  const tau = new Float64Array(localCols * blocks.parts);
  run("sytrd", a, "L", n, ...reflectors.blocks.at(), ownD, ownE, tau);
  const [d, e] = [assembled(a, ownD), assembled(a, ownE)];
  if (!hasVectors) return { values: tridiagonalValues("eigh", d, e), vectors: undefined };
  const vectors = tridiagonalVectors("eigh", blocks.dealing, d, e);
  run("ormtr", a, "L", "L", "N", n, n, ...reflectors.blocks.at(), tau, ...vectors.blocks.at());
  return { values: d, vectors };
}

/** All the eigenvalues and eigenvectors of A, from its lower triangle. A is left unchanged. */
export function eigh<Vectors extends boolean = true>(
  a: DistributedMatrix,
  options?: EigenOptions<Vectors>,
): DistributedEigensystem<Vectors> {
  const hasVectors = together("eigh", (terms) => {
    checkNoExtras("eigh", arguments, 2);
    const read = readOptions("eigh: options", options, ["vectors"]);
    const blocks = checkOperand("eigh: a", a, undefined, terms);
    if (a.rows !== a.cols)
      throw new RangeError(`eigh: a must be square, but it is ${a.rows} by ${a.cols}`);
    const hasVectors = checkWantsVectors("eigh", read, terms);
    if (hasVectors) checkRoomForVectors("eigh", blocks.dealing, a.rows);
    checkFinite("eigh: a", blocks, "L");
    return hasVectors;
  });
  checkAttached("eigh", [a.blocks]);
  return solveFull(a, hasVectors);
}

function checkPair(subject: string, pair: unknown, terms: Term[]): [number, number] | undefined {
  terms.push([Number(pair !== undefined), subject]);
  if (pair === undefined) return undefined;
  const [low, high] = pairOf(subject, pair);
  if (!(low <= high)) throw new RangeError(`${subject} must ascend, but it is ${low}, ${high}`);
  terms.push([low, subject], [high, subject]);
  return [low, high];
}

function checkEntries(subject: string, { panels, uplo }: PackedMatrix): void {
  for (const { start, blocks } of panels) checkFinite(subject, blocks, uplo, start);
}

function checkProblem(name: string, a: PackedMatrix, options: SpevxOptions, terms: Term[]) {
  checkPacked(`${name}: a`, a, terms);
  const hasVectors = checkWantsVectors(name, options, terms);
  const indices = checkPair(`${name}: options.indices`, options.indices, terms);
  const interval = checkPair(`${name}: options.interval`, options.interval, terms);
  const abstol = checkTolerance(`${name}: options.abstol`, options.abstol ?? 0, terms);
  const orfac = checkTolerance(`${name}: options.orfac`, options.orfac ?? -1, terms);
  if (indices && interval)
    throw new RangeError(`${name}: give options.indices or options.interval, but not both`);
  for (const index of indices ?? []) whole(`${name}: options.indices`, index, 0, a.n);
  // How many an interval holds is known only after the reduction.
  if (hasVectors && !interval)
    checkRoomForVectors(name, a.dealing, a.n, indices && indices[1] - indices[0]);
  checkEntries(`${name}: a`, a);
  return { hasVectors, indices, interval, abstol, orfac };
}

function solveStandard(
  name: string,
  a: PackedMatrix,
  { hasVectors, indices, interval, abstol, orfac }: ReturnType<typeof checkProblem>,
): DistributedEigensystem<boolean> {
  const reduction = new Reduction(name, a);
  const { d, e } = reduction;
  const all = tridiagonalValues(name, d, e, abstol);
  const [start = 0, end = a.n] =
    indices ?? interval?.map((bound) => all.findLastIndex((x) => x <= bound) + 1) ?? [];
  const values = all.slice(start, end);
  const vectors = hasVectors
    ? tridiagonalVectors(name, a.dealing, d, e, { first: start, count: end - start, orfac })
    : undefined;
  if (vectors) reduction.applyQ(vectors.blocks);
  return { values, vectors };
}

function standard<Vectors extends boolean>(
  name: string,
  a: PackedMatrix,
  options: SpevxOptions | undefined,
  given: IArguments,
  names: readonly (keyof SpevxOptions)[],
): DistributedEigensystem<Vectors> {
  const problem = together(name, (terms) => {
    checkNoExtras(name, given, 2);
    return checkProblem(name, a, readOptions(`${name}: options`, options, names), terms);
  });
  checkAttached(name, [a]);
  return solveStandard(name, a, problem);
}

const spevxNames = ["vectors", "indices", "interval", "abstol", "orfac"] as const;

/** All the eigenvalues of a symmetric or Hermitian A, and its orthonormal eigenvectors. */
export function spev<Vectors extends boolean = true>(
  a: PackedMatrix,
  options?: EigenOptions<Vectors>,
): DistributedEigensystem<Vectors> {
  return standard("spev", a, options, arguments, ["vectors"]);
}

/** As {@link spev}, for selected eigenvalues. */
export function spevx<Vectors extends boolean = true>(
  a: PackedMatrix,
  options?: SpevxOptions<Vectors>,
): DistributedEigensystem<Vectors> {
  return standard("spevx", a, options, arguments, spevxNames);
}

/**
 * A generalized problem with a positive definite B, which becomes its Cholesky factor. Z^H B Z = I, or
 * for type 3 Z^H B^-1 Z = I.
 */
export function spgvx<Vectors extends boolean = true>(
  a: PackedMatrix,
  b: PackedMatrix,
  options?: SpgvxOptions<Vectors>,
): DistributedEigensystem<Vectors> {
  const name = "spgvx";
  const [problem, type] = together(name, (terms) => {
    checkNoExtras(name, arguments, 3);
    const read = readOptions(`${name}: options`, options, [...spevxNames, "type"]);
    const problem = checkProblem(name, a, read, terms);
    const { block, complex, grid } = checkPacked(`${name}: b`, b, terms);
    if (a === b)
      throw new RangeError(`${name}: a and b must be two matrices, since both are overwritten`);
    if (
      b.n !== a.n ||
      b.uplo !== a.uplo ||
      block !== a.dealing.block ||
      complex !== a.dealing.complex ||
      grid.context !== a.grid.context
    )
      throw new RangeError(
        `${name}: b must have the order, triangle, block size and grid of a, and be complex only if a is`,
      );
    checkEntries(`${name}: b`, b);
    const type = whole(`${name}: options.type`, read.type ?? 1, 1, 3);
    terms.push([type, "options.type"]);
    return [problem, type] as const;
  });
  checkAttached(name, [a, b]);
  pptrf(b);
  toStandardForm(name, type, a, b);
  const result = solveStandard(name, a, problem);
  const trans = (type === 3) === (b.uplo === "L") ? "N" : "C";
  if (result.vectors)
    sweep(b.panels, type < 3, { side: "L", trans, diag: "N" }, result.vectors.blocks);
  return result;
}

export { spev as hpev, spevx as hpevx, spgvx as hpgvx };
