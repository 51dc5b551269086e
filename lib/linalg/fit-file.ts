/** The file in which an incremental fit is saved. docs/least-squares.md gives the format. */
import { createHash } from "node:crypto";
import { endianness } from "node:os";
import { pieceBytes } from "./files.js";
import { type Matrix, lengthOf, oneNorm, zeros } from "./matrix.js";
import { borrowing } from "./memory.js";
import { packedUpper } from "./r-factor.js";
import type { ElementType } from "./steps.js";

export interface FitState {
  /** The number of unknowns. R's other columns belong to the right-hand sides. */
  n: number;
  rows: number;
  r: Matrix;
}

/** It outlives any operation that is under way. */
export const emptyR = (type: ElementType, order: number): Matrix =>
  borrowing(undefined, () => zeros(type, order, order, packedUpper));

/** A saved fit cannot be loaded. The message names the file and the cause. */
export class FitFileError extends Error {
  override readonly name = "FitFileError";
}

const magic = "CHOLLAQR";
const [version, headerBytes, digestBytes] = [1, 40, 32];

const bytesOf = ({ data }: Matrix, first: number, count: number) =>
  Buffer.from(data.buffer, data.byteOffset + first, Math.min(count, data.byteLength - first));

const littleEndian = (bytes: Buffer) =>
  endianness() === "LE" ? bytes : Buffer.from(bytes).swap64();

export function* encodeFit({ n, rows, r }: FitState): Generator<Uint8Array> {
  const header = Buffer.alloc(headerBytes);
  header.write(magic, "latin1");
  header.writeUInt32LE(version, 8);
  header.writeUInt32LE(Number(r.complex), 12);
  [n, r.rows - n, rows].forEach((count, k) => header.writeBigUInt64LE(BigInt(count), 16 + 8 * k));
  const hash = createHash("sha256").update(header);
  yield header;
  for (let first = 0; first < r.data.byteLength; first += pieceBytes) {
    const piece = littleEndian(bytesOf(r, first, pieceBytes));
    hash.update(piece);
    yield piece;
  }
  yield hash.digest();
}

/** Takes a file's bytes in pieces of any size. */
export class FitDecoder {
  private readonly hash = createHash("sha256");
  private readonly ends = { header: Buffer.alloc(headerBytes), digest: Buffer.alloc(digestBytes) };
  private state?: FitState;
  private seen = 0;

  constructor(
    private readonly path: string,
    private readonly size: number,
  ) {}

  private fault(cause: string): FitFileError {
    return new FitFileError(`${this.path} ${cause}`);
  }

  /** Nothing is allocated until the header agrees with the size of the file. */
  private open(): FitState {
    const { header } = this.ends;
    if (!magic.startsWith(header.toString("latin1", 0, Math.min(this.seen, magic.length))))
      throw this.fault("is not a saved least squares fit");
    if (this.seen < headerBytes) throw this.fault(`is truncated: it has only ${this.seen} bytes`);
    const found = header.readUInt32LE(8);
    if (found !== version)
      throw this.fault(
        `has format version ${found}, but this release reads only ${version}. It is newer, or damaged.`,
      );
    const field = header.readUInt32LE(12);
    const [n = 0, rhs = 0, rows = 0] = [16, 24, 32].map((at) => Number(header.readBigUInt64LE(at)));
    if (field > 1 || n < 1 || rhs < 1 || !Number.isSafeInteger(rows))
      throw this.fault("is damaged: its header makes no sense");
    const type = { complex: field === 1, single: false };
    const size = headerBytes + 8 * lengthOf(type, n + rhs, n + rhs, packedUpper) + digestBytes;
    if (size !== this.size)
      throw this.fault(
        `is ${this.size < size ? "truncated or " : ""}damaged: it has ${this.size} bytes, but its header calls for ${size}`,
      );
    return { n, rows, r: emptyR(type, n + rhs) };
  }

  /** Where the next bytes belong. */
  private destination(): Buffer {
    if (this.seen < headerBytes) return this.ends.header.subarray(this.seen);
    const { r } = (this.state ??= this.open());
    const past = this.seen - headerBytes - r.data.byteLength;
    return past < 0
      ? bytesOf(r, this.seen - headerBytes, pieceBytes)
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

  end(): FitState {
    const state = this.state ?? this.open();
    if (!this.hash.digest().equals(this.ends.digest))
      throw this.fault("is damaged: its checksum does not match");
    for (
      let first = 0;
      endianness() === "BE" && first < state.r.data.byteLength;
      first += pieceBytes
    )
      bytesOf(state.r, first, pieceBytes).swap64();
    if (!Number.isFinite(oneNorm(state.r)))
      throw this.fault("is damaged: it holds a number that is not finite");
    return state;
  }
}
