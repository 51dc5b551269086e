/** Loads the example service, on the loopback interface, and checks every answer. */
import { fork } from "node:child_process";
import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { line, verdict } from "./report.ts";
import type { ServiceReport } from "./service-process.ts";

const [requests, atOnce, distinct] = [1000, 32, 41];

/** Orders evenly spaced from 10 to 1000, with row sums as b, so that x is all ones. */
function system(k: number) {
  const n = Math.round(10 + (990 * k) / (distinct - 1));
  const [a, b] = [new Float64Array(n * n), new Float64Array(n)];
  for (let i = 0; i < n; i++) {
    const row = a.subarray(i * n, (i + 1) * n);
    for (let j = 0; j < n; j++) row[j] = Math.random() - 0.5;
    row[(i + 1) % n] = n;
    b[i] = row.reduce((sum, x) => sum + x);
  }
  return { a, b };
}

/** Request i scales b by i + 1, so that no answer can pass for another. */
async function post(port: number, agent: Agent, { a, b }: ReturnType<typeof system>, i: number) {
  const headers = { "content-length": a.byteLength + b.byteLength };
  const signal = AbortSignal.timeout(60_000);
  const client = request({
    host: "127.0.0.1",
    port,
    path: "/solve",
    method: "POST",
    agent,
    headers,
    signal,
  });
  client.write(new Uint8Array(a.buffer));
  client.end(new Uint8Array(b.map((x) => x * (i + 1)).buffer));
  if (i % 10 === 9) {
    client.on("error", () => undefined);
    // Half leave as the body goes, and half while it is being solved.
    if (i % 20 === 9) await once(client, "finish");
    await sleep(0);
    client.destroy();
    return "abandoned";
  }
  const [response] = (await once(client, "response")) as [IncomingMessage];
  const body = await buffer(response);
  if (response.statusCode !== 200 || body.length !== b.byteLength) return "wrong";
  const x = new Float64Array(Uint8Array.from(body).buffer);
  return x.every((value) => Math.abs(value / (i + 1) - 1) < 1e-12) ? "right" : "wrong";
}

export async function loadService(): Promise<void> {
  const systems = Array.from({ length: distinct }, (_, k) => system((k * 17) % distinct));
  const service = fork(join(__dirname, "service-process.ts"));
  const agent = new Agent({ keepAlive: true });
  try {
    const [port] = (await once(service, "message")) as [number];
    const counts = { right: 0, wrong: 0, abandoned: 0 };
    const queue = Array.from({ length: requests }, (_, i) => i).values();
    const start = performance.now();
    const client = async () => {
      for (const i of queue)
        counts[await post(port, agent, systems[i % distinct] ?? system(0), i)]++;
    };
    await Promise.all(Array.from({ length: atOnce }, client));
    const seconds = (performance.now() - start) / 1000;
    service.send("report");
    const [{ delay, memory, cancelled }] = (await once(service, "message")) as [ServiceReport];

    const quarter = memory.length / 4;
    const peaks = [0, 1, 2, 3].map(
      (k) => Math.max(...memory.slice(k * quarter, (k + 1) * quarter)) / 1e6,
    );
    const [, second = NaN, , last = NaN] = peaks;
    line("\nserver".padEnd(33));
    line(
      "right, wrong, abandoned",
      ...Object.values(counts).map(String),
      verdict(counts.wrong === 0),
    );
    line("seconds, cancelled", seconds, String(cancelled));
    line("loop delay, ms: 99%, worst", delay.p99, delay.max, verdict(delay.p99 < 10));
    line("peak MB in each quarter", ...peaks, verdict(last <= 1.15 * second));
  } finally {
    agent.destroy();
    service.disconnect();
  }
}
