/** Finds the elements of a matrix in a flat store, from its shape, strides and offset. */
import { isFloat32Array, isTypedArray } from "../../typed-arrays.js";
import { mustBe, whole } from "../../options.js";
import { type Extents, ShapeError, holdsIntegers, isList, isObject } from "./guards.js";
import type { ElementSource } from "./source.js";

/** Entry [i][j] is element offset + i down + j right. */
export interface Placement extends Extents {
  down: number;
  right: number;
  offset: number;
}

/** An array, or an object that stands for one. */
export type Store = unknown[] | { length?: number; get(at: number): unknown };

/** Without an offset, the matrix starts where its lowest element is the store's first. */
export function placementOf(
  subject: string,
  extents: Extents,
  name: string,
  strides: unknown,
  offset: unknown,
): Placement {
  if (!isList(strides) || strides.length > (extents.isVector ? 1 : 2))
    throw new TypeError(mustBe(`${subject}.${name}`, "one integer for each dimension", strides));
  // Libraries differ on the stride of a dimension that is never stepped along.
  const [down = 0, right = 0] = [extents.rows, extents.cols].map((size, k) =>
    size > 1 ? whole(`${subject}.${name}[${k}]`, strides[k], -Number.MAX_SAFE_INTEGER) : 0,
  );
  const placement = { ...extents, down, right, offset: 0 };
  placement.offset =
    offset === undefined ? 0 - reachOf(placement).first : whole(`${subject}.offset`, offset);
  return placement;
}

export function reachOf({ rows, cols, down, right, offset }: Placement) {
  const [tall, wide] = [(rows - 1) * down, (cols - 1) * right];
  return {
    first: offset + Math.min(tall, 0) + Math.min(wide, 0),
    last: offset + Math.max(tall, 0) + Math.max(wide, 0),
  };
}

export function liesWithin(placement: Placement, length = Infinity): boolean {
  const { first, last } = reachOf(placement);
  return placement.rows * placement.cols === 0 || (first >= 0 && last < length);
}

export function checkBounds(subject: string, placement: Placement, length?: number): void {
  if (liesWithin(placement, length)) return;
  const { first, last } = reachOf(placement);
  throw new ShapeError(
    `${subject} reaches outside its data: counted in elements, its strides lead to element ` +
      (first < 0 ? `${first}` : `${last}, but there are only ${length ?? 0}`),
  );
}

/** All of a source but the form of its results. */
export function elementsOf(
  subject: string,
  store: Store,
  { rows, cols, isVector, down, right, offset }: Placement,
): Omit<ElementSource, "give"> {
  const get = (i: number, j: number) => {
    const at = offset + i * down + j * right;
    const x = isList(store) ? store[at] : store.get(at);
    return typeof x === "bigint" ? Number(x) : x;
  };
  let complex = false;
  for (let i = 0; i < rows && !complex && !isTypedArray(store); i++)
    for (let j = 0; j < cols; j++) complex ||= isObject(get(i, j));
  const repeats = (rows > 1 && down === 0) || (cols > 1 && right === 0);
  return {
    subject,
    rows,
    cols,
    isVector,
    complex,
    single: isFloat32Array(store),
    isReadOnly: !isList(store) || holdsIntegers(store) || repeats,
    get,
    set: (i, j, x) => ((store as unknown[])[offset + i * down + j * right] = x),
  };
}

/** The shape and the strides of a result that lies by rows. */
export const rowMajorShape = (
  rows: number,
  cols: number,
  isVector: boolean,
): [number[], number[]] =>
  isVector
    ? [[rows], [1]]
    : [
        [rows, cols],
        [cols, 1],
      ];
