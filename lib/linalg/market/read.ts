/** From bytes to lines, a piece at a time. */
import { listeningTo } from "../../abort.js";
import { type JobOptions, checkJobOptions } from "../../job.js";
import { mustBe, readOptions } from "../../options.js";
import { builtin } from "../../system.js";
import { type Path, nameOf, pieceBytes, readPieces } from "../core/files.js";
import { describeFile, telltaleBytes } from "./other-files.js";
import { type MarketMatrix, MatrixMarketError, MatrixMarketParser } from "./parse.js";
import { type Pieces, gunzipped, gunzipping, openStream } from "./streams.js";

export interface MarketReadOptions {
  /** A header that asks for a larger array is refused. Default 2^32. */
  maxBytes?: number;
}

const longestLine = 2 ** 20;

const encoded = (text: string) => new TextEncoder().encode(text);

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const isGzip = (start: Uint8Array) => start[0] === 0x1f && start[1] === 0x8b;

/** The banner is ASCII, so a zero byte in it gives UTF-16 away even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

class Reader {
  readonly parser: MatrixMarketParser;
  readonly maxBytes: number;
  isGzipped = false;
  private decoder?: InstanceType<typeof TextDecoder>;
  private undecoded: Uint8Array = new Uint8Array();
  /** The first bytes, after any gzip is unpacked. */
  private start: Uint8Array = new Uint8Array();
  private rest = "";

  constructor(name: string, { maxBytes = 2 ** 32 }: MarketReadOptions) {
    if (!(typeof maxBytes === "number" && maxBytes >= 0))
      throw new TypeError(mustBe(`${name}: options.maxBytes`, "a number of bytes", maxBytes));
    this.maxBytes = maxBytes;
    this.parser = new MatrixMarketParser(maxBytes);
  }

  private noteStart(bytes: Uint8Array): void {
    const missing = telltaleBytes - this.start.length;
    if (missing > 0) this.start = joined(this.start, bytes.subarray(0, missing));
  }

  pushString(text: string): void {
    this.noteStart(encoded(text.slice(0, telltaleBytes)));
    this.pushText(text);
  }

  private pushText(text: string): void {
    // A carriage return at the very end may be the first half of a line's ending.
    const lines = (this.rest + text).split(/\r\n|\n|\r(?!$)/);
    this.rest = lines.pop() ?? "";
    for (const line of lines) this.parser.push(line);
    if (this.rest.length > longestLine)
      throw this.parser.faultAhead(`the line has more than ${longestLine} characters`);
  }

  pushBytes(piece: Uint8Array): void {
    this.noteStart(piece);
    const bytes = this.decoder ? piece : (this.undecoded = joined(this.undecoded, piece));
    if (!this.decoder && bytes.length < 2) return;
    this.decoder ??= new TextDecoder(encodingOf(bytes));
    for (let first = 0; first < bytes.length; first += pieceBytes)
      this.pushText(
        this.decoder.decode(bytes.subarray(first, first + pieceBytes), { stream: true }),
      );
  }

  /** Names the cause of a failure to find the banner, or to decompress. */
  explain(error: unknown): unknown {
    const lacksBanner = error instanceof MatrixMarketError && !this.parser.hasBanner;
    const kind = lacksBanner && describeFile(this.start);
    if (kind)
      return new MatrixMarketError(
        1,
        `${this.isGzipped ? "inside its gzip, " : ""}the file is ${kind}`,
      );
    const { code, message } = (error ?? {}) as { code?: unknown; message?: string };
    if (code === "ERR_BUFFER_TOO_LARGE")
      return this.parser.faultAhead(
        "the gzip data are too large to unpack at once. Use readMatrixMarketAsync.",
      );
    return typeof code === "string" && code.startsWith("Z_")
      ? this.parser.faultAhead(`the gzip data are truncated or damaged (${message ?? code})`)
      : error;
  }

  pushWhole(bytes: Uint8Array): void {
    this.isGzipped = isGzip(bytes);
    this.pushBytes(this.isGzipped ? gunzipped(bytes, Math.max(this.maxBytes, 2 ** 26)) : bytes);
  }

  /** `pushAll` supplies the whole file. */
  read(pushAll: () => void): MarketMatrix {
    try {
      pushAll();
      return this.end();
    } catch (error) {
      throw this.explain(error);
    }
  }

  end(): MarketMatrix {
    this.rest += this.decoder ? this.decoder.decode() : String.fromCharCode(...this.undecoded);
    this.parser.push(this.rest);
    return this.parser.end();
  }
}

/** Reads the contents of a file. */
export function parseMatrixMarket(
  contents: string | Uint8Array,
  options?: MarketReadOptions,
): MarketMatrix {
  const name = "parseMatrixMarket";
  const reader = new Reader(name, readOptions(`${name}: options`, options, ["maxBytes"]));
  return reader.read(() => {
    if (typeof contents === "string") reader.pushString(contents);
    else if (ArrayBuffer.isView(contents)) reader.pushWhole(contents);
    else throw new TypeError(mustBe(`${name}: contents`, "a string or bytes", contents));
  });
}

/** Reads a file as a dense matrix. A symmetric or Hermitian one goes straight into packed storage. */
export function readMatrixMarket(path: Path, options?: MarketReadOptions): MarketMatrix {
  const name = "readMatrixMarket";
  const reader = new Reader(name, readOptions(`${name}: options`, options, ["maxBytes"]));
  return reader.read(() => {
    let compressed: Uint8Array[] | undefined;
    let isFirst = true;
    for (const piece of readPieces(nameOf(`${name}: path`, path))) {
      if (isFirst && isGzip(piece)) compressed = [];
      isFirst = false;
      if (compressed) compressed.push(Buffer.from(piece));
      else reader.pushBytes(piece);
    }
    if (compressed) reader.pushWhole(Buffer.concat(compressed));
  });
}

/** The bytes of a stream, decompressed if its first two say so. */
async function* unpacked(source: Pieces, reader: Reader): AsyncGenerator<Uint8Array> {
  const pieces = (async function* () {
    for await (const piece of source) yield typeof piece === "string" ? encoded(piece) : piece;
  })();
  let start: Uint8Array = new Uint8Array();
  for (let next; start.length < 2 && !(next = await pieces.next()).done;)
    start = joined(start, next.value);
  const all = (async function* () {
    yield start;
    yield* pieces;
  })();
  reader.isGzipped = isGzip(start);
  yield* reader.isGzipped ? gunzipping(all) : all;
}

/** The same, from a file or from a stream of bytes. It holds little but the matrix, even with gzip. */
export async function readMatrixMarketAsync(
  from: Path | AsyncIterable<Uint8Array | string>,
  options?: MarketReadOptions & Pick<JobOptions, "signal">,
): Promise<MarketMatrix> {
  const name = "readMatrixMarket";
  const { signal, ...own } = readOptions(`${name}: options`, options, ["maxBytes", "signal"]);
  checkJobOptions(name, { signal });
  const reader = new Reader(name, own);
  const open = (path: string) => builtin("fs").createReadStream(path);
  const isStream = Symbol.asyncIterator in Object(from) || from instanceof ReadableStream;
  const { pieces, stop } = openStream(
    isStream ? (from as Pieces) : open(nameOf(`${name}: path`, from as Path)),
  );
  try {
    return await listeningTo(signal, stop, async () => {
      for await (const piece of unpacked(pieces, reader)) {
        signal?.throwIfAborted();
        reader.pushBytes(piece);
      }
      return reader.end();
    });
  } catch (error) {
    stop();
    checkJobOptions(name, { signal });
    throw reader.explain(error);
  }
}
