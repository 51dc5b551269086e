/**
 * An HTTP service that solves A x = b. POST to /solve the rows of A and then b, as doubles in the
 * server's byte order. The answer is x, in the same form.
 */
import { type IncomingMessage, type Server, type ServerResponse, createServer } from "node:http";
import type { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { NE_ALLOC_FAIL, NE_NOERROR, Nag_RowMajor, nag_dgesv } from "cholla/promises";

export interface Limits {
  maxBodyBytes: number;
  /** Requests that are being received, are queued or are being solved. */
  maxPending: number;
}

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** The body has n (n + 1) doubles, so its stated length gives n before any of it is read. */
function orderOf(request: IncomingMessage, { maxBodyBytes }: Limits): number {
  if (request.url !== "/solve") throw new Refusal(404, "The only path is /solve.");
  if (request.method !== "POST") throw new Refusal(405, "The only method is POST.");
  const bytes = Number(request.headers["content-length"]);
  if (Number.isNaN(bytes)) throw new Refusal(411, "Content-Length is required.");
  if (bytes > maxBodyBytes)
    throw new Refusal(413, `The body may have ${maxBodyBytes} bytes at most.`);
  const n = Math.floor(Math.sqrt(bytes / 8));
  if (n === 0 || 8 * n * (n + 1) !== bytes)
    throw new Refusal(400, `${bytes} bytes are not the n (n + 1) doubles of any order n.`);
  return n;
}

let lastTurn = Promise.resolve();

/** Uploads queue for turns of the event loop, a chunk at a time, so that none of its turns is long. */
const ownTurn = () => (lastTurn = lastTurn.then(() => nextTurn()));

async function receive(request: IncomingMessage, bytes: Uint8Array): Promise<void> {
  let filled = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    filled += chunk.copy(bytes, filled);
    await ownTurn();
  }
}

async function solve(system: Float64Array, n: number, signal: AbortSignal): Promise<Float64Array> {
  const [x, ipiv] = [system.slice(n * n), new Int32Array(n)];
  const { code, message } = await nag_dgesv(Nag_RowMajor, n, 1, system, n, ipiv, x, 1, { signal });
  if (code !== NE_NOERROR) throw new Refusal(code === NE_ALLOC_FAIL ? 503 : 422, message);
  if (!x.every(Number.isFinite)) throw new Refusal(422, "The solution is not finite.");
  return x;
}

function refuse(response: ServerResponse, error: unknown): void {
  if (!(error instanceof Refusal)) console.error(error);
  const { status, message } =
    error instanceof Refusal ? error : new Refusal(500, "Internal error.");
  // Closing the connection spares us the rest of a body that we will not use.
  response.writeHead(status, { "content-type": "text/plain", connection: "close" });
  response.end(`${message}\n`);
}

/** The server emits "cancelled" when it has dropped the work of a client that went away. */
export function createService(limits: Limits): Server {
  // A request holds one of these. Jobs use shared memory in place, and reuse keeps the total flat.
  const { maxPending, maxBodyBytes } = limits;
  const spare = Array.from({ length: maxPending }, () => new SharedArrayBuffer(maxBodyBytes));

  async function answer(request: IncomingMessage, signal: AbortSignal): Promise<Float64Array> {
    const n = orderOf(request, limits);
    const buffer = spare.pop();
    if (!buffer) throw new Refusal(503, "The queue is full. Try again later.");
    try {
      await receive(request, new Uint8Array(buffer));
      return await solve(new Float64Array(buffer, 0, n * (n + 1)), n, signal);
    } finally {
      spare.push(buffer);
    }
  }

  // By connection, since a request that is pipelined behind another hears nothing of its end.
  const clients = new WeakMap<Socket, AbortSignal>();

  const server = createServer((request, response) => {
    answer(request, clients.get(request.socket) ?? AbortSignal.abort()).then(
      (x) => {
        response.writeHead(200, { "content-type": "application/octet-stream" });
        response.end(new Uint8Array(x.buffer));
      },
      (error: unknown) => {
        if (request.socket.destroyed) server.emit("cancelled", error);
        else refuse(response, error);
      },
    );
  });
  return server.on("connection", (socket) => {
    const client = new AbortController();
    clients.set(socket, client.signal);
    socket.on("close", () => {
      client.abort();
    });
  });
}
