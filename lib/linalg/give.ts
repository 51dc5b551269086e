/** Copies results out of our matrices, into the forms in which users hold them. */
import {
  Nag_ColMajor,
  type Nag_OrderType,
  Nag_RFP_Normal,
  Nag_Upper,
} from "../generated/constants.js";
import {
  type Layout,
  type Matrix,
  copyInto,
  entryOf,
  lengthOf,
  packed,
  realsOf,
  wrap,
} from "./matrix.js";
import type { Source } from "./source.js";
import { callNow } from "./steps.js";
import type { Entry, Reals, TypedMatrix } from "./types.js";

export const toNested = (a: Matrix): Entry[][] =>
  Array.from({ length: a.rows }, (_, i) =>
    Array.from({ length: a.cols }, (_, j) => entryOf(a, i, j)),
  );

/** In an array that is the caller's to keep, and holds nothing else. */
export function toData(a: Matrix, layout: Layout): Reals {
  const data = realsOf(a, lengthOf(a, a.rows, a.cols, layout));
  return copyInto(a, wrap(data, a, a.rows, a.cols, layout)).data;
}

export function toTyped(a: Matrix, order: Nag_OrderType): TypedMatrix {
  return {
    data: toData(a, { order }),
    rows: a.rows,
    cols: a.cols,
    ...(order === Nag_ColMajor && { order: "column-major" }),
    ...(a.complex && { complex: true }),
  };
}

/** For a result that has the symmetry of its source, and so can have its storage too. */
export function giveAsStored(source: Source, full: Matrix): unknown {
  const { stored, symmetry } = source;
  if (!stored?.packed || !stored.uplo) return source.give(full);
  const { order, uplo, rows } = stored;
  const triangle = packed(full, uplo);
  const data = toData(triangle, triangle);
  if (source.isRfp)
    callNow(full, "tpttf", [order, Nag_RFP_Normal, uplo, rows, triangle.data, data]);
  const layout = {
    order: order === Nag_ColMajor ? "column-major" : "row-major",
    uplo: uplo === Nag_Upper ? "upper" : "lower",
  };
  return {
    data,
    rows,
    cols: rows,
    ...layout,
    storage: source.isRfp ? "rfp" : "packed",
    symmetry,
    complex: full.complex,
  };
}

export const giveReals = (source: Source, values: Reals): unknown =>
  source.stored ? values : [...values];

export const perColumn = (source: Source, values: Iterable<number>): unknown =>
  source.isVector ? [...values][0] : [...values];
