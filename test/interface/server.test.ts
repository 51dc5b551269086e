import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createService } from "../../examples/server/service.ts";

const largest = 2500;
const server = createService({ maxBodyBytes: 8 * largest * (largest + 1), maxPending: 2 });
beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => server.close().closeAllConnections());

function open(options = {}) {
  const { port } = server.address();
  const client = request({
    host: "127.0.0.1",
    port,
    path: "/solve",
    method: "POST",
    agent: false,
    ...options,
  });
  return client.on("error", () => {});
}

async function send(doubles, options) {
  const [response] = await once(
    open(options).end(new Uint8Array(Float64Array.from(doubles).buffer)),
    "response",
  );
  return { status: response.statusCode, body: await buffer(response) };
}

test("it solves a system", async () => {
  const { status, body } = await send([0, 2, 1, 1, 4, 3]);
  expect([status, ...new Float64Array(Uint8Array.from(body).buffer)]).toEqual([200, 1, 2]);
});

test.each([
  [404, "only path", [1, 1], { path: "/" }],
  [405, "only method", [1, 1], { method: "PUT" }],
  [411, "Content-Length", [1, 1], { headers: { "transfer-encoding": "chunked" } }],
  [413, "bytes at most", [], { headers: { "content-length": 2 ** 40 } }],
  [400, "24 bytes are not", [1, 2, 3]],
  [400, "0 bytes are not", []],
  [422, "NE_SINGULAR", [1, 1, 1, 1, 1, 1]],
  [422, "not finite", [1, NaN]],
])("it answers %i: %s", async (expected, text, doubles, options) => {
  const { status, body } = await send(doubles, options);
  expect([status, String(body)]).toEqual([expected, expect.stringContaining(text)]);
});

test("it refuses work while its queue is full, and frees the place of a client that leaves", async () => {
  const stalled = [];
  for (let i = 0; i < 2; i++) {
    stalled.push(open({ headers: { "content-length": 16 } }));
    stalled[i].write("half");
    await once(server, "request");
  }
  expect((await send([1, 1])).status).toBe(503);
  for (const client of stalled) {
    client.destroy();
    await once(server, "cancelled");
  }
  expect((await send([1, 1])).status).toBe(200);
});

test("it aborts the job of a client that leaves", async () => {
  const client = open().end(Buffer.alloc(8 * largest * (largest + 1), 0x3f));
  const [received] = await once(server, "request");
  await once(received, "end");
  client.destroy();
  const [error] = await once(server, "cancelled");
  expect(error.name).toBe("AbortError");
});
