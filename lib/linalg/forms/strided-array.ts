/** `{ data, shape, strides }`: stdlib's arrays, and descriptions of NumPy's. */
import { isTypedArray } from "../../typed-arrays.js";
import { Nag_RowMajor } from "../../generated/constants.js";
import type { Matrix } from "../core/matrix.js";
import { toNested } from "./arrays.js";
import { toData, toTyped } from "./give.js";
import { type Constructor, ShapeError, extentsOf, hasMethod, isList, isReals } from "./guards.js";
import type { ElementSource, Source } from "./source.js";
import {
  type Placement,
  type Store,
  checkBounds,
  elementsOf,
  liesWithin,
  placementOf,
  reachOf,
  rowMajorShape,
} from "./strides.js";
import type { StridedArray } from "./types.js";

interface Given extends StridedArray<Store & { BYTES_PER_ELEMENT?: number }> {
  dtype?: { toString(): string };
  complex?: unknown;
  order?: unknown;
  flags?: { READONLY?: boolean };
}

export const isStridedArray = (input: object): input is Given =>
  "strides" in input &&
  "shape" in input &&
  "data" in input &&
  isList(input.shape) &&
  (isList(input.data) || hasMethod(input.data, "get"));

const isOfStdlib = (input: Given) => hasMethod(input, "iget");

/** From a name such as "float64" or "<f8". */
function declaredType({ dtype }: Given): { bytes?: number; complex: boolean } {
  const name = String(dtype);
  const bits = /^(?:float|u?int|complex)(\d+)$/.exec(name)?.[1];
  const bytes = bits ? Number(bits) / 8 : Number(/^[<>|=]?[fiuc](\d+)$/.exec(name)?.[1]);
  return { bytes: bytes || undefined, complex: /^[<>|=]?c(omplex)?\d/.test(name) };
}

/** Raw bytes or interleaved parts would otherwise pass for entries. */
function checkType(subject: string, input: Given, holdsComplex: boolean): void {
  const { bytes, complex } = declaredType(input);
  if ((complex || input.complex === true) && !holdsComplex)
    throw new TypeError(
      `${subject} is said to be complex, but its data are real numbers. If they are interleaved parts, pass { data, rows, cols, complex: true }.`,
    );
  const { data } = input;
  if (isTypedArray(data) && bytes && bytes !== data.BYTES_PER_ELEMENT)
    throw new TypeError(
      `${subject} has the dtype "${String(input.dtype)}", but its data are in a ${data.constructor.name}. Pass a typed array of that dtype.`,
    );
}

function fillsData(placement: Placement, length: number | undefined): boolean {
  const { first, last } = reachOf(placement);
  return first === 0 && last + 1 === length;
}

/** stdlib counts strides in elements and NumPy in bytes. `unit` is what one element counts for. */
function locate(subject: string, input: Given): { placement: Placement; unit: number } {
  const { data, strides, offset } = input;
  const given = placementOf(subject, extentsOf(subject, input.shape), "strides", strides, offset);
  const { rows, cols, down, right } = given;
  const bytes = data.BYTES_PER_ELEMENT ?? declaredType(input).bytes ?? 1;
  const mayBeBytes =
    !isOfStdlib(input) &&
    bytes > 1 &&
    rows * cols > 0 &&
    (down !== 0 || right !== 0) &&
    [down, right].every((stride) => stride % bytes === 0);
  if (mayBeBytes && liesWithin(given, data.length))
    throw new ShapeError(
      `${subject}.strides could count elements or bytes. Pass { data, shape, stride, offset }, which counts elements.`,
    );
  const divided = {
    ...given,
    down: down / bytes,
    right: right / bytes,
    offset: given.offset / bytes,
  };
  if (mayBeBytes && fillsData(divided, data.length)) return { placement: divided, unit: bytes };
  checkBounds(subject, given, data.length);
  if (offset === undefined && given.offset > 0 && !fillsData(given, data.length))
    throw new ShapeError(
      `${subject} runs backwards through a part of its data, so it needs an offset: the place of its first entry`,
    );
  return { placement: given, unit: 1 };
}

/** In an array like the input's, if that can hold it, and with stdlib's name for the kind. */
function dataFor({ data }: Given, result: Matrix): [data: unknown, dtype: string] {
  const bits = (result.single ? 32 : 64) * (result.complex ? 2 : 1);
  const hasOwnClass = !isList(data) && data.BYTES_PER_ELEMENT === bits / 8;
  if (Array.isArray(data) || (result.complex && !hasOwnClass))
    return [toNested(result).flat(), "generic"];
  const values = toData(result, { order: Nag_RowMajor });
  return result.complex
    ? [new (data.constructor as Constructor)(values.buffer), `complex${bits}`]
    : [values, `float${bits}`];
}

function give(
  input: Given,
  source: Omit<ElementSource, "give">,
  unit: number,
  result: Matrix,
  isVector: boolean,
) {
  if (result.complex && !source.complex) return toTyped(result, Nag_RowMajor);
  const [data, dtype] = dataFor(input, result);
  const [shape, steps] = rowMajorShape(result.rows, result.cols, isVector);
  if (isOfStdlib(input))
    return new (input.constructor as Constructor)(dtype, data, shape, steps, 0, "row-major");
  // Nothing says how many bytes the elements of a plain array have, so it is counted in elements.
  const bytes = unit > 1 && isReals(data) ? data.BYTES_PER_ELEMENT : 1;
  return {
    data,
    shape,
    strides: steps.map((step) => step * bytes),
    ...("offset" in input && { offset: 0 }),
    ...("dtype" in input && { dtype }),
    ...("order" in input && {
      order: input.order === "C" || input.order === "F" ? "C" : "row-major",
    }),
  };
}

export function fromStridedArray(subject: string, input: Given): Source {
  const { data } = input;
  if (isTypedArray(data)) checkType(subject, input, false);
  const { placement, unit } = locate(subject, input);
  const source = elementsOf(subject, data, placement);
  if (source.rows * source.cols > 0) checkType(subject, input, source.complex);
  // stdlib's Complex64Array has two floats to an element.
  source.single ||= source.complex && data.BYTES_PER_ELEMENT === 8;
  source.isReadOnly ||= input.flags?.READONLY;
  return {
    ...source,
    give: (result, isVector = placement.isVector) => give(input, source, unit, result, isVector),
  };
}
