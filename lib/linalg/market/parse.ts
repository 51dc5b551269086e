/** The lines of the Matrix Market exchange format (Boisvert, Pozo and Remington, 1996). */

export const formats = ["coordinate", "array"] as const;
export const fields = ["real", "integer", "complex", "pattern"] as const;
export const symmetries = ["general", "symmetric", "hermitian", "skew-symmetric"] as const;

export interface MarketMatrix {
  rows: number;
  cols: number;
  complex: boolean;
  symmetry: (typeof symmetries)[number];
  /** Symmetric and Hermitian matrices are packed lower triangles, and the others are full. */
  storage: "full" | "packed";
  order: "column-major";
  uplo?: "lower";
  data: Float64Array;
}

/** A file lists each column from this row down. */
export const firstListedRow = (symmetry: MarketMatrix["symmetry"], col: number): number =>
  symmetry === "general" ? 0 : symmetry === "skew-symmetric" ? col + 1 : col;

/** A fault in a file. The message gives the line and the cause. */
export class MatrixMarketError extends Error {
  override readonly name = "MatrixMarketError";

  constructor(
    readonly line: number,
    reason: string,
  ) {
    super(`line ${line}: ${reason}`);
  }
}

const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;

/** The words of one line. */
class Line {
  readonly words: string[];

  constructor(
    text: string,
    readonly number: number,
  ) {
    this.words = text.trim().split(/\s+/);
  }

  error(reason: string): MatrixMarketError {
    return new MatrixMarketError(this.number, reason);
  }

  private unexpected(position: number, wanted: string): MatrixMarketError {
    const found = JSON.stringify(this.words[position]?.slice(0, 40) ?? "");
    return this.error(`expected ${wanted}, but found ${found}`);
  }

  expectWords(names: string[]): void {
    const { length } = this.words;
    if (length === names.length) return;
    const found = `${length} field${length === 1 ? "" : "s"}`;
    throw this.error(`expected "${names.join(" ")}", separated by spaces, but found ${found}`);
  }

  keyword<Word extends string>(position: number, choices: readonly Word[]): Word {
    const word = choices.find((choice) => choice === this.words[position]?.toLowerCase());
    if (!word) throw this.unexpected(position, choices.join(" or "));
    return word;
  }

  integer(position: number, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
    const word = this.words[position] ?? "";
    const value = /^\+?\d+$/.test(word) ? Number(word) : NaN;
    if (value >= least && value <= most) return value;
    const range = most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : "";
    throw this.unexpected(position, name + range);
  }

  real(position: number): number {
    const word = this.words[position] ?? "";
    const value = decimal.test(word) ? Number(word.replace(/d/i, "e")) : NaN;
    if (!Number.isFinite(value)) throw this.unexpected(position, "a finite number such as -1.5e3");
    return value;
  }
}

interface Banner {
  format: (typeof formats)[number];
  field: (typeof fields)[number];
  symmetry: MarketMatrix["symmetry"];
}

function parseBanner(line: Line): Banner {
  if (line.words[0]?.toLowerCase() !== "%%matrixmarket")
    throw line.error('a Matrix Market file starts with "%%MatrixMarket"');
  line.expectWords(["%%MatrixMarket", "matrix", "format", "field", "symmetry"]);
  line.keyword(1, ["matrix"]);
  const format = line.keyword(2, formats);
  const field = line.keyword(3, fields);
  if (format === "array" && field === "pattern") throw line.error("an array cannot be a pattern");
  return { format, field, symmetry: line.keyword(4, symmetries) };
}

/** Collects the entries that follow the size line. */
class Entries {
  readonly matrix: MarketMatrix;
  readonly expected: number;
  count = 0;
  private readonly columns: string[];
  /** Where an array's next entry goes. */
  private next: [row: number, col: number];
  /** The side of the diagonal on which a symmetric file has listed entries. */
  private side = 0;

  constructor(
    private readonly banner: Banner,
    sizes: Line,
    maxBytes: number,
  ) {
    const { format, field, symmetry } = banner;
    const isSparse = format === "coordinate";
    sizes.expectWords(isSparse ? ["rows", "columns", "entries"] : ["rows", "columns"]);
    const rows = sizes.integer(0, "a number of rows", 0);
    const cols = sizes.integer(1, "a number of columns", 0);
    if (symmetry !== "general" && rows !== cols)
      throw sizes.error(`a ${symmetry} matrix must be square, but this is ${rows} by ${cols}`);

    const complex = field === "complex";
    const storage = symmetry === "symmetric" || symmetry === "hermitian" ? "packed" : "full";
    const elements = storage === "packed" ? (rows * (rows + 1)) / 2 : rows * cols;
    const length = elements * (complex ? 2 : 1);
    if (length * 8 > maxBytes)
      throw sizes.error(
        `a dense ${rows} by ${cols} matrix is over the limit of ${maxBytes} bytes (maxBytes)`,
      );

    const listed = symmetry === "skew-symmetric" ? (elements - rows) / 2 : elements;
    this.expected = isSparse ? sizes.integer(2, "a number of entries", 0) : listed;
    const values = complex ? ["real", "imaginary"] : field === "pattern" ? [] : ["value"];
    this.columns = isSparse ? ["row", "column", ...values] : values;
    this.next = [firstListedRow(symmetry, 0), 0];
    const layout = {
      order: "column-major",
      storage,
      ...(storage === "packed" && { uplo: "lower" as const }),
    } as const;
    try {
      this.matrix = { data: new Float64Array(length), rows, cols, ...layout, symmetry, complex };
    } catch {
      throw sizes.error(`there is not enough memory for a dense ${rows} by ${cols} matrix`);
    }
  }

  private position(line: Line): [row: number, col: number] {
    const { rows, cols, symmetry } = this.matrix;
    if (this.banner.format === "coordinate")
      return [line.integer(0, "a row", 1, rows) - 1, line.integer(1, "a column", 1, cols) - 1];
    const [i, j] = this.next;
    this.next = i + 1 < rows ? [i + 1, j] : [firstListedRow(symmetry, j + 1), j + 1];
    return [i, j];
  }

  /** Entries that share a position add up. */
  private accumulate(line: Line, i: number, j: number, re: number, im: number): void {
    const { rows, storage, complex, data } = this.matrix;
    const element = i + (storage === "packed" ? (j * (2 * rows - j - 1)) / 2 : j * rows);
    const at = complex ? 2 * element : element;
    data[at] = (data[at] ?? 0) + re;
    if (complex) data[at + 1] = (data[at + 1] ?? 0) + im;
    if (!Number.isFinite(data[at]) || (complex && !Number.isFinite(data[at + 1])))
      throw line.error("the entries for this position add up to more than a double can hold");
  }

  private checkSymmetry(line: Line, i: number, j: number, re: number, im: number): void {
    const { symmetry } = this.banner;
    if (i === j && symmetry === "hermitian" && im !== 0)
      throw line.error("the diagonal of a Hermitian matrix must be real");
    if (i === j && symmetry === "skew-symmetric" && (re !== 0 || im !== 0))
      throw line.error("the diagonal of a skew-symmetric matrix must be zero");
    if (symmetry !== "general" && this.side * (i - j) < 0)
      throw line.error(`a ${symmetry} file lists one triangle, but this has entries in both`);
    this.side ||= Math.sign(i - j);
  }

  add(line: Line): void {
    if (++this.count > this.expected)
      throw line.error(`there are more entries than the ${this.expected} that the header promises`);
    line.expectWords(this.columns);
    const [i, j] = this.position(line);
    const { field, symmetry } = this.banner;
    const last = this.columns.length - 1;
    const re = field === "pattern" ? 1 : line.real(field === "complex" ? last - 1 : last);
    const im = field === "complex" ? line.real(last) : 0;
    if (field === "integer" && !Number.isInteger(re))
      throw line.error(`the header promises integers, but this is ${re}`);
    this.checkSymmetry(line, i, j, re, im);
    if (this.matrix.storage === "packed" && i < j)
      this.accumulate(line, j, i, re, symmetry === "hermitian" ? -im : im);
    else this.accumulate(line, i, j, re, im);
    if (symmetry === "skew-symmetric") this.accumulate(line, j, i, -re, -im);
  }
}

/** Takes a file's lines one at a time, so that they can come from a stream. */
export class MatrixMarketParser {
  private lines = 0;
  private banner?: Banner;
  private entries?: Entries;

  constructor(private readonly maxBytes: number) {}

  /** A fault in the line that has not yet been pushed. */
  faultAhead(reason: string): MatrixMarketError {
    return new MatrixMarketError(this.lines + 1, reason);
  }

  push(text: string): void {
    const line = new Line(text, ++this.lines);
    const first = line.words[0];
    if (!first) return;
    if (!this.banner) this.banner = parseBanner(line);
    else if (first.startsWith("%")) return;
    else if (!this.entries) this.entries = new Entries(this.banner, line, this.maxBytes);
    else this.entries.add(line);
  }

  end(): MarketMatrix {
    const fault = (reason: string) => new MatrixMarketError(this.lines, reason);
    if (!this.banner) throw fault("the file is empty");
    if (!this.entries) throw fault("the file ends before the line that gives the size");
    const { count, expected, matrix } = this.entries;
    if (count < expected) throw fault(`the file ends after ${count} of ${expected} entries`);
    return matrix;
  }
}
