/** Files that are read and written in pieces. */
import { mustBe } from "../../options.js";
import { builtin, hasFiles } from "../../system.js";

export type Path = string | URL;
type Piece = Uint8Array | string;

export const pieceBytes = 2 ** 20;

export function nameOf(subject: string, path: Path): string {
  if (!hasFiles) throw new Error(`${subject} names a file, but a browser has no file system`);
  if (path instanceof URL) return builtin("url").fileURLToPath(path);
  if (typeof path !== "string") throw new TypeError(mustBe(subject, "a string or a URL", path));
  return path;
}

/** Each piece is overwritten by the next. */
export function* readPieces(path: string): Generator<Uint8Array> {
  const fs = builtin("fs");
  const file = fs.openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(pieceBytes);
    for (let count; (count = fs.readSync(file, buffer)) > 0;) yield buffer.subarray(0, count);
  } finally {
    fs.closeSync(file);
  }
}

/** It yields buffers for a file's next bytes, and is told how many went in each. Only the file's end leaves one unfilled. */
export type Reading<Result> = Generator<Uint8Array, Result, number>;

/** The same, where a read may fill only a part of its buffer. */
function* byReads<Result>(reading: Reading<Result>): Reading<Result> {
  let next = reading.next();
  while (!next.done) {
    let filled = 0;
    for (let count = 1; count > 0 && filled < next.value.length; filled += count)
      count = yield next.value.subarray(filled);
    next = reading.next(filled);
  }
  return next.value;
}

export function readFrom<Result>(file: number, reading: Reading<Result>): Result {
  const reads = byReads(reading);
  let next = reads.next();
  while (!next.done) next = reads.next(builtin("fs").readSync(file, next.value));
  return next.value;
}

export function readFile<Result>(path: string, reading: Reading<Result>): Result {
  const file = builtin("fs").openSync(path, "r");
  try {
    return readFrom(file, reading);
  } finally {
    builtin("fs").closeSync(file);
  }
}

export async function readFileAsync<Result>(
  path: string,
  reading: Reading<Result>,
): Promise<Result> {
  const file = await builtin("fs").promises.open(path);
  try {
    const reads = byReads(reading);
    let next = reads.next();
    while (!next.done) next = reads.next((await file.read(next.value)).bytesRead);
    return next.value;
  } finally {
    await file.close();
  }
}

/** A link is followed, and the file keeps its permissions. A device or a pipe is written as it is. */
function planFor(path: string) {
  const fs = builtin("fs");
  const status = fs.statSync(path, { throwIfNoEntry: false });
  if (status && !status.isFile()) return { target: path };
  const target = status ? fs.realpathSync(path) : path;
  return {
    target,
    temporary: `${target}.${builtin("crypto").randomUUID()}.tmp`,
    mode: status?.mode,
  };
}

/** Whenever the process dies, the file has either its old contents or all of the new. */
export function replaceFile(path: string, pieces: Iterable<Piece>): void {
  const fs = builtin("fs");
  const { target, temporary, mode } = planFor(path);
  const file = fs.openSync(temporary ?? target, "w", mode);
  try {
    for (const piece of pieces) fs.writeFileSync(file, piece);
    if (!temporary) return;
    if (mode !== undefined) fs.fchmodSync(file, mode); // which the umask has narrowed
    fs.fsyncSync(file);
    fs.renameSync(temporary, target);
  } finally {
    fs.closeSync(file);
    if (temporary) fs.rmSync(temporary, { force: true });
  }
}

export async function replaceFileAsync(
  path: string,
  pieces: Iterable<Piece>,
  signal?: AbortSignal,
): Promise<void> {
  const { chmod, rename, rm, writeFile } = builtin("fs").promises;
  const { target, temporary, mode } = planFor(path);
  if (!temporary) return writeFile(target, pieces, { signal });
  try {
    await writeFile(temporary, pieces, { mode, signal, flush: true });
    if (mode !== undefined) await chmod(temporary, mode);
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}
