/** Reads and checks one call's scalars and matrices by its signature. */
import { mustBe, whole } from "../../options.js";
import { typedArrayName } from "../../typed-arrays.js";
import type { FortranArgument } from "../core/addon.js";
import { scalar } from "../core/blocks.js";
import { IllegalArgument } from "../core/failures.js";
import { Axis, type Grid, gridWith } from "../core/grid.js";
import { largestCount } from "../core/limits.js";
import {
  type Elements,
  type Known,
  type Parameter,
  type Placed,
  isGiven,
  namesOf,
} from "./signature.js";
import type { Term } from "../core/world.js";

export type Changes = Record<string, FortranArgument>;

/** One call's arguments, as Fortran takes them. */
export class Arguments implements Known {
  private readonly pointers = new Map<string, FortranArgument>();
  private readonly given = new Map<string, unknown>();
  private readonly placed = new Map<string, Placed>();
  private readonly order: string[];
  private context?: Grid;

  constructor(
    readonly name: string,
    readonly complex: boolean,
    readonly parameters: Parameter[],
    args: unknown[],
    private readonly terms: Term[],
  ) {
    this.order = parameters.flatMap(namesOf);
    const names = parameters.filter(isGiven).flatMap(namesOf);
    if (args.length !== names.length)
      throw new TypeError(
        `${name}: expected ${names.length} arguments (${names.join(", ")}), but got ${args.length}`,
      );
    names.forEach((key, k) => this.given.set(key, args[k]));
    // Getters have all run before any array is measured.
    for (const p of parameters) this.readScalar(p);
    for (const p of parameters)
      if (p.kind === "matrix") this.readMatrix(p.name, p.rows(this), p.cols(this));
  }

  number = (name: string) => {
    const value = this.pointers.get(name);
    return typeof value === "object" ? (value[0] ?? NaN) : Number(value);
  };
  is = (name: string, letter: string) => this.pointers.get(name) === letter;
  matrix = (name: string) => this.placed.get(name) as Placed;
  matrices = () => [...this.placed.values()];
  vector = (name: string) => this.pointers.get(name) as Float64Array | Int32Array;
  grid = () => this.context as Grid;

  private infoFor(name: string, entry = 0): number {
    const position = this.order.indexOf(name) + 1;
    return -(entry ? 100 * position + entry : position);
  }

  illegal(name: string, constraint: string, entry = 0): IllegalArgument {
    return new IllegalArgument(
      this.infoFor(name, entry),
      `${this.name}: ${entry ? `entry ${entry} of ` : ""}${name} must be ${constraint}`,
    );
  }

  /** For an `info` that ScaLAPACK itself has given. */
  explain(info: number): string {
    const [position, entry] = -info > 100 ? [Math.floor(-info / 100), -info % 100] : [-info, 0];
    const subject = `${entry ? `entry ${entry} of ` : ""}${this.order[position - 1] ?? "an argument"}`;
    return `${this.name}: ScaLAPACK refuses ${subject}. Many routines need square blocks, and submatrices that are aligned alike.`;
  }

  /** The values must be the same on every rank. */
  keep(name: string, pointer: FortranArgument, ...values: number[]): void {
    this.pointers.set(name, pointer);
    for (const value of values) this.terms.push([value, name, this.infoFor(name)]);
  }

  private readInteger(name: string, isUsed = true): number {
    const given = whole(
      `${this.name}: ${name}`,
      this.given.get(name),
      -largestCount - 1,
      largestCount,
    );
    const value = isUsed ? given : 0;
    this.keep(name, value, value);
    return value;
  }

  private useContext(context: number): boolean {
    const grid = gridWith(context);
    this.context ??= grid;
    return grid !== undefined && grid.context === this.context?.context;
  }

  private readScalar(p: Parameter): void {
    const [{ name, kind }, value] = [p, this.given.get(p.name)];
    const isUsed = !("isUsed" in p) || p.isUsed?.(this) !== false;
    const wrongType = (wanted: string) =>
      new TypeError(mustBe(`${this.name}: ${name}`, wanted, value));
    if (p.kind === "letter") {
      if (typeof value !== "string") throw wrongType("an option letter");
      const [letter, letters] = [
        value.charAt(0).toUpperCase(),
        (this.complex && p.complex) || p.real,
      ];
      if (!letter || !letters.includes(letter))
        throw this.illegal(name, letters.replace(/\B/g, " or "));
      this.keep(name, letter, letter.charCodeAt(0));
    }
    if (kind === "integer") this.readInteger(name, isUsed);
    if (kind === "size" && this.readInteger(name) < 0) throw this.illegal(name, "at least 0");
    if (kind === "context" && !this.useContext(this.readInteger(name)))
      throw this.illegal(name, "a Grid's context");
    if (kind === "real" || kind === "scalar") {
      const isComplex = kind === "scalar" && this.complex;
      const { re, im } = isComplex
        ? (Object(value) as Record<string, unknown>)
        : { re: value, im: 0 };
      if (typeof re !== "number" || typeof im !== "number")
        throw wrongType(isComplex ? "{ re, im }" : "a number");
      const used = isUsed ? re : 0;
      if (kind === "real" && !Number.isFinite(used)) throw this.illegal(name, "finite");
      this.keep(name, scalar(used, im), used, ...(isComplex ? [im] : []));
    }
    if (kind === "count") this.pointers.set(name, new Int32Array(1));
  }

  array(name: string, isInteger: boolean, length: number): Float64Array | Int32Array {
    const value = this.given.get(name);
    if (typedArrayName(value) !== (isInteger ? "Int32Array" : "Float64Array"))
      throw new TypeError(
        mustBe(`${this.name}: ${name}`, isInteger ? "an Int32Array" : "a Float64Array", value),
      );
    const array = value as Float64Array | Int32Array;
    // A subclass may lie about its length.
    const actual = Reflect.get(Int32Array.prototype, "length", array);
    if (actual < length)
      throw new RangeError(
        `${this.name}: ${name} is too short: its length is ${actual}, and these sizes need ${length}`,
      );
    return array;
  }

  private readMatrix(name: string, rows: number, cols: number): void {
    const label = `desc${name}`;
    const descriptor = Int32Array.from(
      Int32Array.prototype.subarray.call(this.array(label, true, 9), 0, 9),
    );
    const [
      type,
      context = -1,
      m = 0,
      n = 0,
      mb = 0,
      nb = 0,
      firstRow = 0,
      firstCol = 0,
      stride = 0,
    ] = descriptor;
    const demand = (entry: number, holds: boolean, constraint: string) => {
      if (!holds) throw this.illegal(label, constraint, entry);
    };
    demand(1, type === 1, "1");
    demand(2, this.useContext(context), "a Grid's context, and the same for every matrix");
    const grid = this.grid();
    [m, n].forEach((size, k) => {
      demand(3 + k, size >= 0, "at least 0");
    });
    [mb, nb].forEach((size, k) => {
      demand(5 + k, size >= 1 && size <= 2 ** 15, "from 1 to 32768");
    });
    demand(7, firstRow >= 0 && firstRow < grid.rows, "a row of the grid");
    demand(8, firstCol >= 0 && firstCol < grid.cols, "a column of the grid");
    const [down, across] = [
      new Axis(mb, grid.rows, grid.row, firstRow),
      new Axis(nb, grid.cols, grid.col, firstCol),
    ];
    demand(9, stride >= Math.max(1, down.below(m)), "at least 1, and the number of local rows");
    demand(
      9,
      stride * across.below(n) <= largestCount,
      "so small that the local array has fewer than 2^31 elements",
    );
    this.pointers.set(label, descriptor);
    descriptor
      .subarray(1, 8)
      .forEach((value, k) =>
        this.terms.push([value, `entry ${k + 2} of ${label}`, this.infoFor(label, k + 2)]),
      );

    const [i, j] = [this.readInteger(`i${name}`), this.readInteger(`j${name}`)];
    // As in ScaLAPACK, an empty submatrix may lie beyond the matrix.
    const hasEntries = rows > 0 && cols > 0;
    if (i < 1 || (hasEntries && i + rows - 1 > m))
      throw this.illegal(`i${name}`, `at least 1, and leave ${rows} of the matrix's ${m} rows`);
    if (j < 1 || (hasEntries && j + cols - 1 > n))
      throw this.illegal(`j${name}`, `at least 1, and leave ${cols} of the matrix's ${n} columns`);
    const length =
      down.below(m) && across.below(n) && stride * (across.below(n) - 1) + down.below(m);
    this.pointers.set(name, this.array(name, false, length * (this.complex ? 2 : 1)));
    const share = (axis: Axis, first: number, count: number) =>
      axis.below(first + count) - axis.below(first - (first % axis.block));
    this.placed.set(name, {
      i,
      j,
      rows,
      cols,
      localRows: share(down, i - 1, rows),
      localCols: share(across, j - 1, cols),
      down,
      across,
      whole: { rows: m, cols: n, stride, firstRow },
    });
  }

  partsOf(of: Elements): number {
    return of === "scalars" && this.complex ? 2 : 1;
  }

  make(of: Elements, length: number): Float64Array | Int32Array {
    return of === "integers" ? new Int32Array(length) : new Float64Array(length * this.partsOf(of));
  }

  /** All but `info`, in Fortran's order. */
  inOrder(changes: Changes = {}): FortranArgument[] {
    return this.order.map((name) => changes[name] ?? this.pointers.get(name) ?? 0);
  }
}
