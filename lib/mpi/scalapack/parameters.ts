/** The terms in which the table describes arguments. */
import type { Condition, Elements, Known, Parameter, Size, Vector, Work } from "./signature.js";

/** The name of a size, or a function of the sizes. */
export type Extent = string | Size;
export const valueOf = (extent: Extent) =>
  typeof extent === "string" ? (known: Known) => known.number(extent) : extent;

export const sizes = (...names: string[]) =>
  names.map((name): Parameter => ({ name, kind: "size" }));
export const plain = (kind: "real" | "scalar" | "count", ...names: string[]) =>
  names.map((name): Parameter => ({ name, kind }));
export const letter = (name: string, real: string, complex?: string): Parameter => ({
  name,
  kind: "letter",
  real,
  complex,
});
export const matrix = (name: string, rows: Extent, cols: Extent): Parameter => ({
  name,
  kind: "matrix",
  rows: valueOf(rows),
  cols: valueOf(cols),
});
export const vector = (
  name: string,
  of: Elements,
  use: Vector["use"],
  length: Extent,
  more?: Pick<Vector, "part" | "isGlobal" | "blank">,
): Parameter => ({ name, kind: "vector", of, use, length: valueOf(length), ...more });
export const leading =
  (count: Extent): Vector["part"] =>
  (known) => [0, valueOf(count)(known)];
export const work = (
  bound: Size,
  of: Elements = "scalars",
  extra?: Size,
): Work & { name: string } => ({
  name: of === "integers" ? "iwork" : "work",
  kind: "work",
  of,
  bound,
  extra,
});

export const choose = (name: string, value: string, yes: string, no: string) => (known: Known) =>
  known.number(known.is(name, value) ? yes : no);
export const orderOnSide = choose("side", "L", "m", "n");
export const lesser = (known: Known) => Math.min(known.number("m"), known.number("n"));
export const greater = (known: Known) => Math.max(known.number("m"), known.number("n"));
export const lessOne = (extent: Extent) => (known: Known) =>
  Math.max(0, valueOf(extent)(known) - 1);
export const onRight: Condition = (known) => known.is("side", "R");

/** A vector that is dealt out as A's columns are. Of the submatrix's, it serves those from `first` up to `end`. */
export function byColumns(
  name: string,
  of: Elements,
  use: Vector["use"],
  end: Extent,
  first: Size = () => 0,
): Parameter {
  const part = (known: Known): [number, number] => {
    const [{ across, j }, from, to] = [known.matrix("a"), first(known), valueOf(end)(known)];
    return from < to ? [across.below(j - 1 + from), across.below(j - 1 + to)] : [0, 0];
  };
  return vector(name, of, use, (known) => part(known)[1], { part });
}

/** A tridiagonal reduction has no reflector in the first column of an upper triangle, or the last of a lower. */
export const firstReflector: Size = (known) => Number(known.is("uplo", "U"));
export const byReflectors = (name: string, of: Elements, use: Vector["use"], order: Extent) =>
  byColumns(
    name,
    of,
    use,
    (known) => valueOf(order)(known) - 1 + firstReflector(known),
    firstReflector,
  );

export function pivotRows(known: Known): [number, number] {
  const { down, i, rows } = known.matrix("a");
  return [down.below(i - 1), down.below(i - 1 + rows)];
}
