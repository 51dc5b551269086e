/** Checks a ScaLAPACK routine's arguments by its signature, gives it workspace, and calls it. */
import { types } from "node:util";
import { mustBe, whole } from "../options.js";
import { type FortranArgument, fortran } from "./addon.js";
import { scalar } from "./blocks.js";
import { Axis, type Grid, gridWith } from "./grid.js";
import type { Known, Parameter, Placed, ScalapackResult, Signature } from "./signature.js";
import { signatures } from "./table.js";
import { IllegalArgument, type Term, fingerprint, together } from "./world.js";

const namesOf = ({ name, kind }: Parameter): string[] =>
  kind === "matrix"
    ? [name, `i${name}`, `j${name}`, `desc${name}`]
    : kind === "work"
      ? [name, `l${name}`]
      : [name];

const isGiven = ({ kind }: Parameter) => !["work", "count"].includes(kind);
const [least, most] = [-(2 ** 31), 2 ** 31 - 1];

/** One call's arguments, as Fortran takes them. */
class Call implements Known {
  readonly pointers = new Map<string, FortranArgument>();
  private readonly given = new Map<string, unknown>();
  private readonly placed = new Map<string, Placed>();
  private readonly order: string[];
  private readonly copiesBack: (() => void)[] = [];
  private context?: Grid;

  constructor(
    readonly name: string,
    private readonly complex: boolean,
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

  private keep(name: string, pointer: FortranArgument, ...values: number[]): void {
    this.pointers.set(name, pointer);
    for (const value of values) this.terms.push([value, name, this.infoFor(name)]);
  }

  private readInteger(name: string): number {
    const value = whole(`${this.name}: ${name}`, this.given.get(name), least, most);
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
    if (kind === "integer") this.readInteger(name);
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
      if (kind === "real" && !Number.isFinite(re)) throw this.illegal(name, "finite");
      this.keep(name, scalar(re, im), re, ...(isComplex ? [im] : []));
    }
    if (kind === "count") this.pointers.set(name, new Int32Array(1));
  }

  private array(name: string, isInteger: boolean, length: number): Float64Array | Int32Array {
    const value = this.given.get(name);
    if (!(isInteger ? types.isInt32Array(value) : types.isFloat64Array(value)))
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
    const require = (entry: number, holds: boolean, constraint: string) => {
      if (!holds) throw this.illegal(label, constraint, entry);
    };
    require(1, type === 1, "1");
    require(2, this.useContext(context), "a Grid's context, and the same for every matrix");
    const grid = this.grid();
    [m, n].forEach((size, k) => {
      require(3 + k, size >= 0, "at least 0");
    });
    [mb, nb].forEach((size, k) => {
      require(5 + k, size >= 1 && size <= 2 ** 15, "from 1 to 32768");
    });
    require(7, firstRow >= 0 && firstRow < grid.rows, "a row of the grid");
    require(8, firstCol >= 0 && firstCol < grid.cols, "a column of the grid");
    const [down, across] = [
      new Axis(mb, grid.rows, grid.row, firstRow),
      new Axis(nb, grid.cols, grid.col, firstCol),
    ];
    require(9, stride >= Math.max(1, down.below(m)), "at least 1, and the number of local rows");
    require(9, stride * across.below(n) <=
      most, "so small that the local array has fewer than 2^31 elements");
    this.pointers.set(label, descriptor);
    descriptor
      .subarray(1, 8)
      .forEach((value, k) =>
        this.terms.push([value, `entry ${k + 2} of ${label}`, this.infoFor(label, k + 2)]),
      );

    const [i, j] = [this.readInteger(`i${name}`), this.readInteger(`j${name}`)];
    if (i < 1 || i + rows - 1 > m)
      throw this.illegal(`i${name}`, `at least 1, and leave ${rows} of the matrix's ${m} rows`);
    if (j < 1 || j + cols - 1 > n)
      throw this.illegal(`j${name}`, `at least 1, and leave ${cols} of the matrix's ${n} columns`);
    const length =
      down.below(m) && across.below(n) && stride * (across.below(n) - 1) + down.below(m);
    this.pointers.set(name, this.array(name, false, length * (this.complex ? 2 : 1)));
    this.placed.set(name, { i, j, rows: m, down, across });
  }

  private make(of: string, length: number): Float64Array | Int32Array {
    return of === "integers"
      ? new Int32Array(length)
      : new Float64Array(length * (of === "scalars" && this.complex ? 2 : 1));
  }

  /** Vectors are private copies with room to spare, since ScaLAPACK may reach a block past their ends. */
  readVectors(): void {
    const margin = Math.max(
      8,
      ...[...this.placed.values()].map(({ down, across }) => down.block + across.block),
    );
    for (const p of this.parameters) {
      if (p.kind !== "vector") continue;
      const padded = this.make(p.of, p.length(this) + margin);
      const own = padded.subarray(0, padded.length - this.make(p.of, margin).length);
      const theirs = this.array(p.name, p.of === "integers", own.length);
      if (p.use !== "out") own.set(theirs.subarray(0, own.length));
      if (p.use === "global" && !own.every(Number.isFinite)) throw this.illegal(p.name, "finite");
      this.keep(p.name, own, ...(p.use === "global" ? [fingerprint(own)] : []));
      if (p.use === "out")
        this.copiesBack.push(() => {
          theirs.set(own);
        });
    }
  }

  /** Replaces a matrix of one row by a copy that has two. */
  addSpareRow(name: string): void {
    const { rows, down, across } = this.matrix(name);
    if (rows !== 1) return;
    const [theirs, descriptor] = [this.vector(name), this.vector(`desc${name}`)];
    const [cols, stride] = [across.below(descriptor[3] ?? 0), descriptor[8] ?? 1];
    const [own, parts] = [this.make("scalars", 2 * cols), this.complex ? 2 : 1];
    const copy = (from: typeof own, fromStride: number, to: typeof own, toStride: number) => {
      for (let j = 0; j < cols * down.below(1); j++)
        for (let part = 0; part < parts; part++)
          to[j * toStride * parts + part] = from[j * fromStride * parts + part] ?? NaN;
    };
    copy(theirs, stride, own, 2);
    this.pointers.set(name, own).set(`desc${name}`, descriptor.with(2, 2).with(8, 2));
    this.copiesBack.push(() => {
      copy(own, 2, theirs, stride);
    });
  }

  handOver(): void {
    for (const copyBack of this.copiesBack) copyBack();
  }

  /** With no answers yet, it sets up the query. */
  sizeWork(isQuery: boolean): void {
    for (const p of this.parameters) {
      if (p.kind !== "work") continue;
      // Some of ScaLAPACK's answers are known to be a little short.
      const length = isQuery
        ? 1
        : Math.min(most, Math.ceil(1.25 * this.number(p.name)) + 4096 + (p.extra?.(this) ?? 0));
      this.pointers.set(p.name, this.make(p.of, length));
      this.pointers.set(`l${p.name}`, isQuery ? -1 : length);
    }
  }

  invoke(): number {
    const info = new Int32Array(1);
    fortran(this.name, ...this.order.map((name) => this.pointers.get(name) ?? 0), info);
    return info[0] ?? 0;
  }
}

const failure = (info: number, message: string): ScalapackResult =>
  Object.defineProperty({ info }, "message", { value: message });

function perform(
  name: string,
  complex: boolean,
  signature: Signature,
  args: unknown[],
): ScalapackResult {
  const parameters = signature.parameters(complex);
  const call = together(name, (terms) => {
    const read = new Call(name, complex, parameters, args, terms);
    read.readVectors();
    const fault = signature.fault?.(read);
    if (fault) throw read.illegal(...fault);
    if (signature.needsTwoRows) read.addSpareRow(signature.needsTwoRows);
    return read;
  });
  let info = 0;
  if (parameters.some(({ kind }) => kind === "work")) {
    call.sizeWork(true);
    info = call.invoke();
    together(name, () => {
      if (info === 0) call.sizeWork(false);
    });
  }
  info ||= call.invoke();
  if (info < 0) return failure(info, call.explain(info));
  call.handOver();
  const results = parameters.filter(({ kind }) => kind === "count");
  return { info, ...Object.fromEntries(results.map((p) => [p.name, call.number(p.name)])) };
}

export function routineOf(
  signature: Signature,
  complex: boolean,
): (...args: unknown[]) => ScalapackResult {
  const name = complex ? `pz${signature.complex ?? signature.real}` : `pd${signature.real}`;
  return (...args) => {
    try {
      return perform(name, complex, signature, args);
    } catch (error) {
      if (error instanceof IllegalArgument) return failure(error.info, error.message);
      throw error;
    }
  };
}

/** Calls a routine of the table for our own ends, with its workspace. */
export function run(
  name: keyof typeof signatures,
  { complex }: { complex: boolean },
  ...args: unknown[]
): ScalapackResult {
  const result = routineOf(signatures[name], complex)(...args);
  if (result.info < 0) throw new RangeError(result.message);
  return result;
}
