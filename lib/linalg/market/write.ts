/** Writes Matrix Market files, a piece at a time. */
import { type JobOptions, checkJobOptions } from "../../job.js";
import { mustBe, oneOf, readOptions } from "../../options.js";
import type { Complex } from "../../routine.js";
import { builtin } from "../../system.js";
import { get } from "../core/elements.js";
import { type Path, nameOf, replaceFile, replaceFileAsync } from "../core/files.js";
import type { Matrix } from "../core/matrix.js";
import { load } from "../forms/load.js";
import { recognize } from "../forms/recognize.js";
import type { Source } from "../forms/source.js";
import type { Input } from "../forms/types.js";
import { wordFor } from "./numbers.js";
import { fields, firstListedRow, formats, symmetries } from "./parse.js";
import { pipeTo } from "./streams.js";

export interface MarketWriteOptions {
  /** Default "array", or "coordinate" for a pattern. The latter lists the entries that are not zero. */
  format?: (typeof formats)[number];
  /** Default "real" or "complex", as the matrix is. */
  field?: (typeof fields)[number];
  /** The matrix must have it exactly. By default a stored triangle keeps its own, and the rest are "general". */
  symmetry?: (typeof symmetries)[number];
  /** Any text. */
  comment?: string;
}

const optionNames = ["format", "field", "symmetry", "comment"] as const;

type Symmetry = NonNullable<MarketWriteOptions["symmetry"]>;

/** Breaks at all that any reader may take for the end of a line, and within the format's 1024 bytes. */
const commentLines = (text: string) =>
  text
    .split(/\r\n|(?!\t)[\p{Cc}\p{Zl}\p{Zp}]/u)
    .flatMap((line) => line.match(/.{1,250}/gu) ?? [""])
    .map((line) => `% ${line}`.trimEnd());

const mirrorImage = ({ re, im }: Complex, symmetry: Symmetry) =>
  symmetry === "skew-symmetric"
    ? { re: -re, im: -im }
    : { re, im: symmetry === "hermitian" ? -im : im };

/** The entries that a file of this symmetry lists, column by column. */
function* listed(
  a: Matrix,
  symmetry: Symmetry,
  skipsZeros: boolean,
): Generator<[number, number, Complex]> {
  for (let j = 0; j < a.cols && a.rows > 0; j++) {
    for (let i = firstListedRow(symmetry, j); i < a.rows; i++) {
      const x = get(a, i, j);
      if (!skipsZeros || x.re !== 0 || x.im !== 0) yield [i, j, x];
    }
  }
}

/** Returns the number of entries that are not zero. */
function check(subject: string, a: Matrix, symmetry: Symmetry, field: string): number {
  if (symmetry !== "general" && a.rows !== a.cols)
    throw new RangeError(`${subject} is ${a.rows} by ${a.cols}, so it cannot be ${symmetry}`);
  let count = 0;
  for (const [i, j, x] of listed(a, symmetry === "general" ? symmetry : "symmetric", false)) {
    const image = symmetry === "general" ? x : mirrorImage(get(a, j, i), symmetry);
    if (image.re !== x.re || image.im !== x.im)
      throw new RangeError(`${subject} is not ${symmetry}, because of entry [${i}][${j}]`);
    if (
      field !== "complex" &&
      field !== "pattern" &&
      (x.im !== 0 || (field === "integer" && !Number.isInteger(x.re)))
    )
      throw new RangeError(
        mustBe(
          `${subject}[${i}][${j}]`,
          field === "integer" ? "an integer" : "real",
          x.im === 0 ? x.re : x,
        ),
      );
    if (x.re !== 0 || x.im !== 0) count++;
  }
  return count;
}

function ownSymmetry({ symmetry, complex }: Source, input: Input): Symmetry {
  if (!symmetry)
    return "symmetry" in input && input.symmetry === "skew-symmetric" ? input.symmetry : "general";
  return symmetry === "triangular" ? "general" : complex ? symmetry : "symmetric";
}

/** All is checked, and the matrix copied, before the first piece is asked for. */
function piecesOf(name: string, input: Input, options: MarketWriteOptions): Iterable<string> {
  const source = recognize(`${name}: a`, input);
  const field = oneOf(
    `${name}: options.field`,
    options.field ?? (source.complex ? "complex" : "real"),
    fields,
  );
  const format = oneOf(
    `${name}: options.format`,
    options.format ?? (field === "pattern" ? "coordinate" : "array"),
    field === "pattern" ? ["coordinate"] : formats,
  );
  const wanted = oneOf(
    `${name}: options.symmetry`,
    options.symmetry ?? ownSymmetry(source, input),
    symmetries,
  );
  const { comment } = options;
  if (comment !== undefined && typeof comment !== "string")
    throw new TypeError(mustBe(`${name}: options.comment`, "a string", comment));
  const a = load(source, { complex: source.complex, single: false });
  const count = check(source.subject, a, wanted, field);
  // The format has Hermitian matrices only in complex numbers, and no signs in a pattern.
  const symmetry =
    (wanted === "hermitian" && field !== "complex") || (wanted !== "general" && field === "pattern")
      ? "symmetric"
      : wanted;
  const isSparse = format === "coordinate";
  const text = (x: number) => (field === "integer" ? BigInt(x).toString() : wordFor(x));

  return (function* () {
    const sizes = [a.rows, a.cols, ...(isSparse ? [count] : [])].join(" ");
    let lines = [
      `%%MatrixMarket matrix ${format} ${field} ${symmetry}`,
      ...(comment === undefined ? [] : commentLines(comment)),
      sizes,
    ];
    for (const [i, j, { re, im }] of listed(a, symmetry, isSparse)) {
      if (lines.length >= 10_000) {
        yield `${lines.join("\n")}\n`;
        lines = [];
      }
      const values = field === "pattern" ? [] : field === "complex" ? [re, im] : [re];
      lines.push([...(isSparse ? [i + 1, j + 1] : []), ...values.map(text)].join(" "));
    }
    yield `${lines.join("\n")}\n`;
  })();
}

/** A gzip file may be a series of members, so each piece is compressed by itself. */
function* encodedFor(path: string, pieces: Iterable<string>): Generator<string | Uint8Array> {
  for (const piece of pieces) yield /\.gz$/i.test(path) ? builtin("zlib").gzipSync(piece) : piece;
}

/** The contents of a file. Every number reads back exactly. A vector is one column. */
export function formatMatrixMarket(a: Input, options?: MarketWriteOptions): string {
  const name = "formatMatrixMarket";
  return [...piecesOf(name, a, readOptions(`${name}: options`, options, optionNames))].join("");
}

/** Replaces the file atomically. A name that ends in ".gz" has it compressed. */
export function writeMatrixMarket(path: Path, a: Input, options?: MarketWriteOptions): void {
  const name = "writeMatrixMarket";
  const file = nameOf(`${name}: path`, path);
  replaceFile(
    file,
    encodedFor(file, piecesOf(name, a, readOptions(`${name}: options`, options, optionNames))),
  );
}

/** Such as Node's, whose types this one does not need. */
interface Writable {
  writable: boolean;
  write(piece: string): boolean;
  end(): unknown;
}

/** The same, to a file or to a stream, which it ends. */
export async function writeMatrixMarketAsync(
  to: Path | Writable,
  a: Input,
  options?: MarketWriteOptions & Pick<JobOptions, "signal">,
): Promise<void> {
  const name = "writeMatrixMarket";
  const { signal, ...own } = readOptions(`${name}: options`, options, [...optionNames, "signal"]);
  checkJobOptions(name, { signal });
  const pieces = piecesOf(name, a, own);
  if ("write" in Object(to)) return pipeTo(to as NodeJS.WritableStream, pieces, signal);
  const file = nameOf(`${name}: path`, to as Path);
  return replaceFileAsync(file, encodedFor(file, pieces), signal);
}
