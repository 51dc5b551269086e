/** streams.ts, for browsers and their workers. */
import type * as node from "./streams.js";

/** Safari's streams cannot be iterated. */
async function* readAll<Piece>(reader: ReadableStreamDefaultReader<Piece>): AsyncGenerator<Piece> {
  for (let next; !(next = await reader.read()).done;) yield next.value;
}

export const openStream: typeof node.openStream = (from) => {
  if (!(from instanceof ReadableStream)) return { pieces: from, stop: () => undefined };
  const reader = (from as ReadableStream<Uint8Array>).getReader();
  let isStopped = false;
  async function* pieces() {
    yield* readAll(reader);
    if (isStopped) throw new Error("The stream was stopped");
  }
  const stop = () => {
    isStopped = true;
    reader.cancel().catch(() => undefined);
  };
  return { pieces: pieces(), stop };
};

export const gunzipped: typeof node.gunzipped = () => {
  throw new Error(
    "A browser unpacks gzip only in the background. Give readMatrixMarketAsync a stream.",
  );
};

export const gunzipping: typeof node.gunzipping = async function* (pieces) {
  const source = pieces[Symbol.asyncIterator]();
  let failure: { error: unknown } | undefined;
  const compressed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await source.next().catch((error: unknown) => {
        failure = { error };
        throw error;
      });
      if (next.done) controller.close();
      else controller.enqueue(next.value.slice());
    },
  });
  try {
    yield* readAll(compressed.pipeThrough(new DecompressionStream("gzip")).getReader());
  } catch (error) {
    // It gets the code that Node's zlib would give.
    throw failure
      ? failure.error
      : Object.assign(new Error(String(error)), { code: "Z_DATA_ERROR" });
  }
};

export const pipeTo: typeof node.pipeTo = () => {
  throw new Error("A browser has none of Node's streams. Use formatMatrixMarket.");
};
