/** Test matrices in the forms that `cholla/linalg` takes, and its results as test matrices. */
import { Nag_ColMajor, Nag_Lower, Nag_RFP_Normal, Nag_RowMajor, Nag_Upper } from "cholla";
import { Matrix } from "./matrix.ts";
import { full, triangleIn } from "./storage.ts";

const entry = (complex, [re, im]) => (complex ? { re, im } : re);

export const nested = (p, a) =>
  Array.from({ length: a.rows }, (_, i) =>
    Array.from({ length: a.cols }, (_, j) => entry(p.complex, a.get(i, j))),
  );

export const flat = (p, a) => nested(p, a).flat();

const constants = {
  "row-major": Nag_RowMajor,
  "column-major": Nag_ColMajor,
  lower: Nag_Lower,
  upper: Nag_Upper,
};
export const orderNames = ["row-major", "column-major"];

/** With `uplo`, whatever is outside that triangle is NaN. */
export function typed(p, a, { order = "row-major", storage = "full", uplo, ...rest } = {}) {
  const layout = { order: constants[order], uplo: constants[uplo], transr: Nag_RFP_Normal };
  const isStored = (i, j) => !uplo || (uplo === "lower" ? i >= j : i <= j);
  const { data } =
    storage === "full"
      ? full(p, layout.order, a, { padding: 0, isStored })
      : triangleIn[storage](p, layout, a);
  return {
    data: data.slice(),
    rows: a.rows,
    cols: a.cols,
    order,
    storage,
    uplo,
    complex: p.complex,
    ...rest,
  };
}

const pair = (x) => (typeof x === "number" ? x : [x.re, x.im]);

/** From nested arrays, a flat array or a full typed matrix. */
export function matrixOf(result) {
  if (!result.data)
    return Matrix.of(Array.from(result, (row) => (Array.isArray(row) ? row : [row]).map(pair)));
  const { data, rows, cols, order, complex } = result;
  return Matrix.from(rows, cols, (i, j) => {
    const at = order === "column-major" ? i + j * rows : i * cols + j;
    return complex ? [data[2 * at], data[2 * at + 1]] : data[at];
  });
}
