/** The example service in a process of its own, which measures itself for bench/load.ts. */
import type { AddressInfo } from "node:net";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { createService } from "../examples/server/service.ts";

export interface ServiceReport {
  /** Between the ticks of a 1 ms timer, in ms. */
  delay: { p99: number; max: number };
  /** The resident size as each request arrived, in bytes. */
  memory: number[];
  cancelled: number;
}

const delay = monitorEventLoopDelay({ resolution: 1 });
const memory: number[] = [];
let cancelled = 0;

const server = createService({ maxBodyBytes: 32 << 20, maxPending: 64 });
server.once("request", () => delay.enable());
server.on("request", () => memory.push(process.memoryUsage.rss()));
server.on("cancelled", () => cancelled++);
server.listen(0, "127.0.0.1", () => process.send?.((server.address() as AddressInfo).port));

process.on("message", () => {
  const [p99, max] = [delay.percentile(99) / 1e6, delay.max / 1e6];
  process.send?.({ delay: { p99, max }, memory, cancelled } satisfies ServiceReport);
});
process.on("disconnect", () => process.exit());
