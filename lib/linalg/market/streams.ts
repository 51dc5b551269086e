/** Streams and gzip. A browser has streams.browser.ts instead. */
import { listeningTo } from "../../abort.js";
import { builtin } from "../../system.js";

export type Pieces = AsyncIterable<Uint8Array | string>;

/** `stop` ends the stream early, and makes a read that is waiting fail. */
export function openStream(from: Pieces): { pieces: Pieces; stop: () => void } {
  const { Readable } = builtin("stream");
  const pieces = from instanceof ReadableStream ? Readable.fromWeb(from as never) : from;
  const stop = () => {
    if (pieces instanceof Readable) pieces.destroy();
  };
  return { pieces, stop };
}

/** Node can unpack a stream only in the background, so here the whole text is held at once. */
export const gunzipped = (bytes: Uint8Array, mostBytes: number): Uint8Array =>
  builtin("zlib").gunzipSync(bytes, {
    maxOutputLength: Math.floor(Math.min(builtin("buffer").constants.MAX_LENGTH, mostBytes)),
  });

/** An error reaches the reader of the last stream, so the callback has nothing to do. */
export const gunzipping = (pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> =>
  builtin("stream").pipeline(pieces, builtin("zlib").createGunzip(), () => undefined);

/** Each pipeline adds a listener, and Node warns of more than ten, so it gets a signal of its own. */
export function pipeTo(
  to: NodeJS.WritableStream,
  pieces: Iterable<string>,
  signal?: AbortSignal,
): Promise<void> {
  const own = new AbortController();
  const abort = () => {
    own.abort(signal?.reason);
  };
  return listeningTo(signal, abort, () =>
    builtin("stream").promises.pipeline(pieces, to, { signal: own.signal }),
  );
}
