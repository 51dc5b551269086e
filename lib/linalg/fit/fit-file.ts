/** The file in which an incremental fit is saved. docs/least-squares.md gives the format. */
import { FitFileError } from "../../fit-file-error.js";
import { builtin } from "../../system.js";
import { pieceBytes, readPieces } from "../core/files.js";
import { lengthOf } from "../core/matrix.js";
import { oneNorm } from "../core/norms.js";
import type { Reals } from "../forms/types.js";
import { type Fit, emptyFit } from "./fit.js";
import type { FitSizes } from "./fit-rules.js";
import { packedUpper } from "./r-factor.js";

export type FitHeader = FitSizes & { updates: number; complex: boolean };

const magic = "CHOLLAQR";
const version = 2;
export const [headerBytes, digestBytes] = [40, 32];

const bytesOf = (data: Reals, first: number, count: number) =>
  Buffer.from(data.buffer, data.byteOffset + first, Math.min(count, data.byteLength - first));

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
  for (const data of runs)
    for (let first = 0; first < data.byteLength; first += pieceBytes) {
      const piece = littleEndian(bytesOf(data, first, pieceBytes));
      hash.update(piece);
      yield piece;
    }
  yield hash.digest();
}

export const encodeFit = (fit: Fit): Generator<Uint8Array> =>
  encodeRuns({ ...fit, complex: fit.r.complex }, [fit.r.data]);

export const damage = {
  checksum: "is damaged: its checksum does not match",
  number: "is damaged: it holds a number that is not finite",
};

/** `header` is as much of one as the file has. */
export function decodeHeader(path: string, actualSize: number, header: Buffer): FitHeader {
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

/** Takes a file's bytes in pieces of any size. */
class FitDecoder {
  private readonly hash = builtin("crypto").createHash("sha256");
  private readonly ends = { header: Buffer.alloc(headerBytes), digest: Buffer.alloc(digestBytes) };
  private fit?: Fit;
  private seen = 0;

  constructor(
    private readonly path: string,
    private readonly size: number,
  ) {}

  private fault(cause: string): FitFileError {
    return new FitFileError(`${this.path} ${cause}`);
  }

  /** Nothing is allocated until the header agrees with the size of the file. */
  private open(): Fit {
    const { n, rhs, rows, updates, complex } = decodeHeader(
      this.path,
      this.size,
      this.ends.header.subarray(0, this.seen),
    );
    return { ...emptyFit(n, rhs, complex), rows, updates };
  }

  /** Where the next bytes belong. */
  private destination(): Buffer {
    if (this.seen < headerBytes) return this.ends.header.subarray(this.seen);
    const { r } = (this.fit ??= this.open());
    const past = this.seen - headerBytes - r.data.byteLength;
    return past < 0
      ? bytesOf(r.data, this.seen - headerBytes, pieceBytes)
      : this.ends.digest.subarray(past);
  }

  push(piece: Uint8Array): void {
    for (let rest = Buffer.from(piece.buffer, piece.byteOffset, piece.length); rest.length > 0;) {
      const count = rest.copy(this.destination());
      if (count === 0) throw this.fault("grew while it was being read");
      if (this.seen < Math.max(headerBytes, this.size - digestBytes))
        this.hash.update(rest.subarray(0, count));
      this.seen += count;
      rest = rest.subarray(count);
    }
  }

  end(): Fit {
    const fit = this.fit ?? this.open();
    if (!this.hash.digest().equals(this.ends.digest)) throw this.fault(damage.checksum);
    const { data } = fit.r;
    for (let first = 0; isBigEndian() && first < data.byteLength; first += pieceBytes)
      bytesOf(data, first, pieceBytes).swap64();
    fit.norm = oneNorm(fit.r);
    if (!Number.isFinite(fit.norm)) throw this.fault(damage.number);
    return fit;
  }
}

export function readFit(path: string): Fit {
  const decoder = new FitDecoder(path, builtin("fs").statSync(path).size);
  for (const piece of readPieces(path)) decoder.push(piece);
  return decoder.end();
}

export async function readFitAsync(path: string): Promise<Fit> {
  const decoder = new FitDecoder(path, builtin("fs").statSync(path).size);
  for await (const piece of builtin("fs").createReadStream(path)) decoder.push(piece as Buffer);
  return decoder.end();
}
