/** Typed arrays, bare or with their shape. */
import { isFloat32Array } from "../../typed-arrays.js";
import {
  Nag_ColMajor,
  Nag_Lower,
  type Nag_OrderType,
  Nag_RowMajor,
  type Nag_UploType,
  Nag_Upper,
} from "../../generated/constants.js";
import { flag, mustBe, oneOf, whole } from "../../options.js";
import {
  type Layout,
  type Storage,
  type Symmetry,
  byColumns,
  lengthOf,
  wrap,
} from "../core/matrix.js";
import { toData, toTyped } from "./give.js";
import { ShapeError, isList, isReals } from "./guards.js";
import type { Source, TypedSource } from "./source.js";
import type { Reals, TypedMatrix } from "./types.js";

function describe({ storage = "full", kl = 0, ku = 0 }: Layout): string {
  return storage === "full"
    ? ""
    : storage === "band"
      ? `${kl + ku + 1} diagonals of `
      : "a triangle of ";
}

/** A bare typed array, as a matrix of the given shape. */
export function fromReals(
  subject: string,
  data: Reals,
  complex: boolean,
  rows: number,
  cols: number,
  layout: Layout,
): TypedSource {
  const type = { complex, single: isFloat32Array(data) };
  const needed = lengthOf(type, rows, cols, layout);
  if (data.length !== needed) {
    const kind = `${describe(layout)}${rows} by ${cols}${complex ? " complex" : ""} entries`;
    throw new ShapeError(`${subject} has ${data.length} numbers, but needs ${needed} for ${kind}`);
  }
  return {
    subject,
    rows,
    cols,
    ...type,
    stored: wrap(data, type, rows, cols, layout),
    give: (x, isVector = true) => (isVector ? toData(x, byColumns) : toTyped(x, Nag_RowMajor)),
  };
}

function choose<T>(subject: string, value: unknown, choices: [T, RegExp, string][]): T | undefined {
  if (value === undefined) return undefined;
  const found = choices.find(
    ([constant, pattern]) =>
      value === constant || (typeof value === "string" && pattern.test(value)),
  );
  if (found) return found[0];
  throw new TypeError(
    mustBe(subject, choices.map(([, , name]) => `"${name}"`).join(" or "), value),
  );
}

export const uploNamed = (subject: string, value: unknown): Nag_UploType | undefined =>
  choose<Nag_UploType>(subject, value, [
    [Nag_Lower, /^l(ower)?$/i, "lower"],
    [Nag_Upper, /^u(pper)?$/i, "upper"],
  ]);

export const orderNamed = (subject: string, value: unknown): Nag_OrderType | undefined =>
  choose<Nag_OrderType>(subject, value, [
    [Nag_RowMajor, /^row(-?major)?$/i, "row-major"],
    [Nag_ColMajor, /^col(umn)?(-?major)?$/i, "column-major"],
  ]);

/** A plain array of numbers is taken too, since JSON has no other. */
export function dataOf(subject: string, given: unknown): Reals {
  if (isReals(given)) return given;
  if (isList(given) && given.every((x) => typeof x === "number")) return Float64Array.from(given);
  throw new TypeError(mustBe(`${subject}.data`, "a Float64Array or a Float32Array", given));
}

/** A triangle needs only its own side's. */
function bandOf(
  subject: string,
  { kl, ku }: TypedMatrix,
  uplo?: Nag_UploType,
): Pick<Layout, "kl" | "ku"> {
  const width = (name: string, given: unknown, isAbsent: boolean) =>
    isAbsent ? whole(`${subject}.${name}`, given ?? 0, 0, 0) : whole(`${subject}.${name}`, given);
  return { kl: width("kl", kl, uplo === Nag_Upper), ku: width("ku", ku, uplo === Nag_Lower) };
}

export function fromTyped(subject: string, input: TypedMatrix): Source {
  const data = dataOf(subject, input.data);
  const [rows, cols] = [whole(`${subject}.rows`, input.rows), whole(`${subject}.cols`, input.cols)];
  const storage = oneOf<Storage>(`${subject}.storage`, input.storage ?? "full", [
    "full",
    "packed",
    "rfp",
    "band",
  ]);
  const isWhole =
    (storage === "full" || storage === "band") &&
    [undefined, "general", "skew-symmetric"].includes(input.symmetry);
  const order = orderNamed(`${subject}.order`, input.order) ?? Nag_RowMajor;
  const uplo = uploNamed(`${subject}.uplo`, input.uplo) ?? (isWhole ? undefined : Nag_Lower);
  if (uplo && rows !== cols)
    throw new ShapeError(
      `${subject} is one triangle, so it must be square, but it is ${rows} by ${cols}`,
    );
  const complex = flag(`${subject}.complex`, input.complex) ?? false;
  const layout =
    storage === "band"
      ? { order, uplo, storage, ...bandOf(subject, input, uplo) }
      : { order, uplo, storage };
  const source = fromReals(subject, data, complex, rows, cols, layout);
  source.isReadOnly = data !== input.data;
  source.give = (result, isVector) =>
    isVector ? toData(result, byColumns) : toTyped(result, order);
  if (uplo)
    source.symmetry = oneOf<Symmetry>(
      `${subject}.symmetry`,
      (input.symmetry ?? "hermitian") as Symmetry,
      ["hermitian", "symmetric", "triangular"],
    );
  return source;
}
