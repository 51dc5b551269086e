/** Plain arrays: of rows, or of a vector's entries. */
import { Nag_ColMajor } from "../../generated/constants.js";
import { mustBe } from "../../options.js";
import { clone } from "../core/copies.js";
import { get, stepDown, stepRight } from "../core/elements.js";
import {
  type Layout,
  type Matrix,
  blank,
  byColumns,
  byRows,
  doubles,
  transposed,
} from "../core/matrix.js";
import { ShapeError, holdsIntegers, isList, isObject } from "./guards.js";
import type { ElementSource } from "./source.js";
import type { Entry, Reals } from "./types.js";

/**
 * V8 boxes every number of an array that meets code which has also read objects. So complex entries
 * are kept from the loops here by a look at the first.
 */
export const startsWithNumber = (list: unknown[]): boolean => typeof list.at(0) === "number";

/** It returns false at an entry that is no number. */
function readNumbers(
  list: unknown[],
  data: Reals,
  start: number,
  step: number,
  count: number,
): boolean {
  let j = 0;
  // V8 does not unroll this, and its checks for each turn cost more than the copy.
  for (; step === 1 && j + 4 <= count; j += 4) {
    const w = list[j],
      x = list[j + 1],
      y = list[j + 2],
      z = list[j + 3];
    if (typeof w !== "number" || typeof x !== "number") return false;
    if (typeof y !== "number" || typeof z !== "number") return false;
    const at = start + j;
    data[at] = w;
    data[at + 1] = x;
    data[at + 2] = y;
    data[at + 3] = z;
  }
  for (let at = start + j * step; j < count; j++, at += step) {
    const x = list[j];
    if (typeof x !== "number") return false;
    data[at] = x;
  }
  return true;
}

function writeNumbers(data: Reals, start: number, step: number, count: number): number[] {
  const list = new Array<number>(count);
  for (let j = 0, at = start; j < count; j++, at += step) list[j] = data[at] ?? NaN;
  return list;
}

/** A loop across the columns of such a matrix would miss the cache at each step, so it is read and written by rows. */
const isLarge = ({ rows, cols }: Pick<Matrix, "rows" | "cols">) => rows > 128 && cols > 128;

function writeEntries(a: Matrix, i: number): Entry[] {
  const list = new Array<Entry>(a.cols);
  for (let j = 0; j < a.cols; j++) list[j] = get(a, i, j);
  return list;
}

export function toNested(given: Matrix): Entry[][] {
  const a = given.order === Nag_ColMajor && isLarge(given) ? clone(given, byRows) : given;
  const rows = new Array<Entry[]>(a.rows);
  const down = stepDown(a);
  const right = stepRight(a);
  for (let i = 0; i < a.rows; i++)
    rows[i] = a.complex ? writeEntries(a, i) : writeNumbers(a.data, i * down, right, a.cols);
  return rows;
}

/** Of a column. */
export const toList = (x: Matrix): Entry[] =>
  x.complex ? writeEntries(transposed(x), 0) : writeNumbers(x.data, 0, stepDown(x), x.rows);

export const toArrays = (a: Matrix, isVector: boolean): unknown[] =>
  isVector ? toList(a) : toNested(a);

function refuseRow(subject: string, row: unknown, i: number, cols: number): never {
  if (!isList(row)) throw new TypeError(mustBe(`${subject}[${i}]`, "an array", row));
  throw new ShapeError(
    `${subject} is ragged: row ${i} has ${row.length} entries, but row 0 has ${cols}`,
  );
}

export class ArraySource implements ElementSource {
  readonly rows: number;
  readonly cols: number;
  readonly single = false;
  readonly complex: boolean;
  /** The pass that shows its entries to be real numbers copies them too. */
  private copy: Matrix | undefined;

  constructor(
    readonly subject: string,
    private readonly input: unknown[],
    readonly isVector: boolean,
  ) {
    const first = isVector ? input : ((input[0] ?? []) as unknown[]);
    this.rows = input.length;
    this.cols = isVector ? 1 : first.length;
    for (let i = 0; !isVector && i < input.length; i++) {
      const row = input[i];
      if (!isList(row) || row.length !== this.cols) refuseRow(subject, row, i, this.cols);
    }
    this.copy = startsWithNumber(first) ? this.readReals() : undefined;
    this.complex = !this.copy && this.lists.some((list) => list.some(isObject));
  }

  private readReals(): Matrix | undefined {
    const { input, rows, cols } = this;
    const a = blank(doubles, rows, cols, this.layout);
    if (this.isVector) return readNumbers(input, a.data, 0, 1, rows) ? a : undefined;
    const down = stepDown(a);
    const right = stepRight(a);
    for (let i = 0; i < rows; i++)
      if (!readNumbers(input[i] as unknown[], a.data, i * down, right, cols)) return undefined;
    return a;
  }

  private get lists(): unknown[][] {
    return this.isVector ? [this.input] : (this.input as unknown[][]);
  }

  get layout(): Layout {
    return isLarge(this) ? byRows : byColumns;
  }

  get isReadOnly(): boolean {
    return this.lists.some(holdsIntegers);
  }

  takeCopy(): Matrix | undefined {
    const { copy } = this;
    this.copy = undefined;
    return copy;
  }

  get(i: number, j: number): unknown {
    return this.isVector ? this.input[i] : (this.input[i] as unknown[] | undefined)?.[j];
  }

  set(i: number, j: number, x: Entry): void {
    if (this.isVector) this.input[i] = x;
    else (this.input[i] as unknown[])[j] = x;
  }

  give(result: Matrix, isVector = this.isVector): unknown {
    return toArrays(result, isVector);
  }
}
