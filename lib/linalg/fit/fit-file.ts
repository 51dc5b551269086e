/** The file in which an incremental fit is saved. docs/least-squares.md gives the format. */
import { FitFileError } from "../../fit-file-error.js";
import { builtin } from "../../system.js";
import { type Reading, pieceBytes, readFile, readFileAsync } from "../core/files.js";
import { lengthOf } from "../core/matrix.js";
import { oneNorm } from "../core/norms.js";
import type { Reals } from "../forms/types.js";
import { type Fit, emptyFit } from "./fit.js";
import type { FitSizes } from "./fit-rules.js";
import { packedUpper } from "./r-factor.js";

export type FitHeader = FitSizes & { updates: number; complex: boolean };

const magic = "CHOLLAQR";
const version = 2;
const [headerBytes, digestBytes] = [40, 32];

function* piecesOf(runs: Iterable<Reals>): Generator<Buffer> {
  for (const { buffer, byteOffset, byteLength } of runs)
    for (let first = 0; first < byteLength; first += pieceBytes)
      yield Buffer.from(buffer, byteOffset + first, Math.min(pieceBytes, byteLength - first));
}

const isBigEndian = () => builtin("os").endianness() === "BE";
const littleEndian = (bytes: Buffer) => (isBigEndian() ? Buffer.from(bytes).swap64() : bytes);

/** `runs` are R's numbers, in order. */
export function* encodeRuns(
  { n, rhs, rows, updates, complex }: FitHeader,
  runs: Iterable<Reals>,
): Generator<Uint8Array> {
  const header = Buffer.alloc(headerBytes);
  header.write(magic, "latin1");
  [version, Number(complex), n, rhs].forEach((value, k) => header.writeUInt32LE(value, 8 + 4 * k));
  [updates, rows].forEach((count, k) => header.writeBigUInt64LE(BigInt(count), 24 + 8 * k));
  const hash = builtin("crypto").createHash("sha256").update(header);
  yield header;
  for (const bytes of piecesOf(runs)) {
    const piece = littleEndian(bytes);
    hash.update(piece);
    yield piece;
  }
  yield hash.digest();
}

export const encodeFit = (fit: Fit): Generator<Uint8Array> =>
  encodeRuns({ ...fit, complex: fit.r.complex }, [fit.r.data]);

/** `header` is as much of one as the file has. */
function decodeHeader(path: string, actualSize: number, header: Buffer): FitHeader {
  const fault = (cause: string) => new FitFileError(`${path} ${cause}`);
  if (!magic.startsWith(header.toString("latin1", 0, magic.length)))
    throw fault("is not a saved least squares fit");
  if (header.length < headerBytes) throw fault(`is truncated: it has only ${header.length} bytes`);
  const found = header.readUInt32LE(8);
  if (found < 1 || found > version)
    throw fault(
      `has format version ${found}, but this release reads only 1 to ${version}. It is newer, or damaged.`,
    );
  const field = header.readUInt32LE(12);
  const long = (at: number) => Number(header.readBigUInt64LE(at));
  const rows = long(32);
  // Version 1 has no count of updates. With this one, its rank is judged much as when it was saved.
  const [n, rhs, updates] =
    found === 1
      ? [long(16), long(24), Math.min(rows, Math.ceil(32 * Math.sqrt(rows)))]
      : [header.readUInt32LE(16), header.readUInt32LE(20), long(24)];
  if (field > 1 || n < 1 || rhs < 1 || ![rows, updates].every(Number.isSafeInteger))
    throw fault("is damaged: its header makes no sense");
  const type = { complex: field === 1, single: false };
  const size = headerBytes + 8 * lengthOf(type, n + rhs, n + rhs, packedUpper) + digestBytes;
  if (size !== actualSize)
    throw fault(
      `is ${actualSize < size ? "truncated or " : ""}damaged: it has ${actualSize} bytes, but its header calls for ${size}`,
    );
  return { n, rhs, rows, updates, complex: type.complex };
}

/** The three parts of a file, in their order. */
export class FitReader {
  private readonly hash = builtin("crypto").createHash("sha256");

  constructor(private readonly path: string) {}

  /** It agrees with the size of the file, so that R can safely be allocated. */
  *header(): Reading<FitHeader> {
    const { size } = builtin("fs").statSync(this.path);
    const bytes = Buffer.alloc(headerBytes);
    const count = yield bytes;
    this.hash.update(bytes);
    return decodeHeader(this.path, size, bytes.subarray(0, count));
  }

  /** Fills each run with the next of R's numbers. */
  *numbers(runs: Reals[]): Reading<void> {
    for (const piece of piecesOf(runs)) {
      yield piece;
      this.hash.update(piece);
      if (isBigEndian()) piece.swap64();
    }
  }

  /** `isFinite` is what the caller has found of the numbers. */
  *end(isFinite: boolean): Reading<void> {
    const fault = (cause: string) => new FitFileError(`${this.path} ${cause}`);
    const rest = Buffer.alloc(digestBytes + 1);
    const count = yield rest;
    if (count > digestBytes) throw fault("grew while it was being read");
    if (!this.hash.digest().equals(rest.subarray(0, count)))
      throw fault("is damaged: its checksum does not match");
    if (!isFinite) throw fault("is damaged: it holds a number that is not finite");
  }
}

function* decodeFit(path: string): Reading<Fit> {
  const reader = new FitReader(path);
  const { n, rhs, rows, updates, complex } = yield* reader.header();
  const fit = { ...emptyFit(n, rhs, complex), rows, updates };
  yield* reader.numbers([fit.r.data]);
  fit.norm = oneNorm(fit.r);
  yield* reader.end(Number.isFinite(fit.norm));
  return fit;
}

export const readFit = (path: string): Fit => readFile(path, decodeFit(path));
export const readFitAsync = (path: string): Promise<Fit> => readFileAsync(path, decodeFit(path));
