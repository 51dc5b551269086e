/** Finds or checks the structure of a square matrix. */
import {
  Nag_ColMajor,
  Nag_ConjTrans,
  Nag_Lower,
  Nag_Trans,
  Nag_Upper,
} from "../generated/constants.js";
import { flag } from "../options.js";
import { checkFinite, checkRange, copyFrom, isSameType, layoutOf, loadInto } from "./load.js";
import { type Matrix, type Symmetry, argsOf, epsilonOf, get, partsOf, blank } from "./matrix.js";
import type { Source } from "./source.js";
import { type ElementType, callNow } from "./steps.js";

export const structures = [
  "general",
  "positive-definite",
  "hermitian",
  "symmetric",
  "lower",
  "upper",
] as const;
export type Structure = (typeof structures)[number];

/** A copy that may be overwritten. Unless it is general, only its triangle `a.uplo` counts. */
export interface Square {
  a: Matrix;
  structure: Structure;
  norm: number;
  /** Whether the other triangle is there too. */
  isWhole?: boolean;
}

export const symmetryOf = (structure: Structure): Symmetry =>
  structure === "symmetric"
    ? structure
    : structure === "lower" || structure === "upper"
      ? "triangular"
      : "hermitian";

function asymmetry(a: Matrix, structure: Structure): number {
  const trans = symmetryOf(structure) === "hermitian" ? Nag_ConjTrans : Nag_Trans;
  return callNow(a, "asymmetry", [a.order, trans, a.rows, ...argsOf(a)]).r;
}

/**
 * The first (i, j) on or below the diagonal, tile by tile, at which the two triangles disagree with
 * the structure by more than the tolerance.
 */
function firstMisfit(
  a: Matrix,
  structure: Structure,
  tolerance: number,
): [number, number] | undefined {
  const tile = 32;
  const { data, rows: n } = a;
  const [parts, across] = [partsOf(a), a.stride * partsOf(a)];
  const [down, right] = a.order === Nag_ColMajor ? [parts, across] : [across, parts];
  const [below, above] = structure === "lower" ? [0, 1] : structure === "upper" ? [1, 0] : [1, 1];
  const skipped = below * above === 0 ? 1 : 0; // the diagonal of a triangle
  for (let part = 0; part < parts; part++) {
    const sign = part === 1 && symmetryOf(structure) === "hermitian" ? above : -above;
    for (let left = 0; left < n; left += tile) {
      // Once the first columns have passed, the rest are likely to, and the kernels can tell sooner.
      if (left === tile && part === 0 && skipped === 0 && asymmetry(a, structure) <= tolerance)
        return undefined;
      for (let top = left; top < n; top += tile) {
        const [bottom, end] = [Math.min(n, top + tile), Math.min(n, left + tile)];
        for (let j = left; j < end; j++) {
          for (let i = Math.max(top, j + skipped); i < bottom; i++) {
            const x = data[i * down + j * right + part] ?? 0;
            const y = data[j * down + i * right + part] ?? 0;
            if (Math.abs(below * x + sign * y) > tolerance) return [i, j];
          }
        }
      }
    }
  }
  return undefined;
}

/** Rounding is forgiven where a symmetric matrix is expected. */
const toleranceFor = (a: Matrix, norm: number) =>
  100 * epsilonOf(a) * Math.min(norm, Number.MAX_VALUE);

function checkStructure({ subject }: Source, a: Matrix, structure: Structure, norm: number): void {
  const isTriangular = symmetryOf(structure) === "triangular";
  const misfit = firstMisfit(a, structure, isTriangular ? 0 : toleranceFor(a, norm));
  if (!misfit) return;
  const [i, j] = structure === "lower" ? misfit.toReversed() : misfit;
  const here = `[${i ?? 0}][${j ?? 0}]`;
  if (isTriangular)
    throw new RangeError(`${subject} is not ${structure} triangular: entry ${here} is not zero`);
  const kind = a.complex && structure !== "symmetric" ? "Hermitian" : "symmetric";
  const cause = i === j ? "is not real" : `does not match [${j ?? 0}][${i ?? 0}]`;
  throw new RangeError(`${subject} is not ${kind}: entry ${here} ${cause}`);
}

function detect(a: Matrix): Structure {
  const candidates: Structure[] = [
    "upper",
    "lower",
    ...(a.complex ? (["hermitian"] as const) : []),
    "symmetric",
  ];
  return candidates.find((structure) => !firstMisfit(a, structure, 0)) ?? "general";
}

/** Whether a stored triangle can be used as it is. */
function suits({ symmetry, stored, complex }: Source, structure: Structure): boolean {
  if (symmetry === "triangular")
    return structure === (stored.uplo === Nag_Upper ? "upper" : "lower");
  const wanted = structure === "general" ? "triangular" : symmetryOf(structure);
  return symmetry !== undefined && (wanted === symmetry || (!complex && wanted !== "triangular"));
}

function impliedBy({ symmetry, stored, complex }: Source): Structure | undefined {
  if (symmetry === "triangular") return stored.uplo === Nag_Upper ? "upper" : "lower";
  return symmetry && !complex ? "symmetric" : symmetry;
}

export function loadSquare(
  source: Source,
  type: ElementType,
  wanted: Structure | undefined,
  overwrite?: boolean,
): Square {
  const { rows: n, stored, subject } = source;
  const given = wanted ?? impliedBy(source);
  const staysAsStored = !source.symmetry || (given !== undefined && suits(source, given));
  const isInPlace =
    flag(`${subject.replace(/:.*/, "")}: options.overwrite`, overwrite) &&
    stored &&
    isSameType(source, type);
  if (staysAsStored && source.symmetry && given) {
    const a = isInPlace ? stored : copyFrom(source, blank(type, n, n, stored));
    return { a, structure: given, norm: checkRange(source, checkFinite(source, a)) };
  }
  const a =
    isInPlace && staysAsStored ? stored : blank(type, n, n, { order: layoutOf(source).order });
  const norm = checkRange(source, a === stored ? checkFinite(source, a) : loadInto(source, a));
  const structure = given ?? detect(a);
  if (structure === "general") return { a, structure, norm };
  if (given) checkStructure(source, a, structure, norm);
  return {
    a: { ...a, uplo: structure === "upper" ? Nag_Upper : Nag_Lower },
    structure,
    norm,
    isWhole: true,
  };
}

/** Whether Cholesky's method is worth a try. */
export function mayBeDefinite({ a, structure }: Square): boolean {
  if (structure !== "hermitian" && (structure !== "symmetric" || a.complex)) return false;
  for (let i = 0; i < a.rows; i++) if (!(get(a, i, i).re > 0)) return false;
  return true;
}

/** Whether it is nearer to that than to being Hermitian. */
export function isComplexSymmetric(source: Source): boolean {
  if (!source.complex || source.symmetry) return source.complex && source.symmetry === "symmetric";
  const { a, norm } = loadSquare(source, source, "general");
  const fits = (structure: Structure) => !firstMisfit(a, structure, toleranceFor(a, norm));
  return !fits("hermitian") && fits("symmetric");
}
