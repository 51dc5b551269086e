/** Opens a page in headless Chromium, for the tests and the benchmark. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { json } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { hasCommand } from "./shell.ts";

const chromium = process.env.CHROMIUM ?? "chromium";
export const hasChromium = (): boolean => hasCommand(chromium);

const flags = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** For a page: it reports by `report(value)`, or by failing. */
export const reporter = `<script>
  globalThis.report = (value) => fetch("/report", { method: "POST", body: JSON.stringify(value) });
  addEventListener("error", (event) => report({ error: event.message ?? "a script is missing" }), true);
  addEventListener("unhandledrejection", (event) => report({ error: String(event.reason) }));
</script>`;

export interface Visit {
  reported: unknown;
  /** Of all that the page asked for, with gzip. */
  bytesSent: number;
}

/** Serves the folder on the loopback interface, with no cross-origin isolation, until the page reports. */
export async function visit(
  folder: string,
  page: string,
  headers: Record<string, string> = {},
): Promise<Visit> {
  let bytesSent = 0;
  const server = createServer((request, response) => {
    const file = join(folder, new URL(request.url ?? "", "http://localhost").pathname);
    if (request.method === "POST") {
      void json(request).then((value) => server.emit("report", value));
    } else if (existsSync(file)) {
      const body = gzipSync(readFileSync(file));
      bytesSent += body.length;
      const type = extname(file) === ".html" ? "text/html" : "text/javascript";
      response
        .writeHead(200, { ...headers, "Content-Type": type, "Content-Encoding": "gzip" })
        .end(body);
    } else {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const profile = mkdtempSync(join(tmpdir(), "cholla-chromium-"));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${page}`;
  const browser = spawn(chromium, [...flags, `--user-data-dir=${profile}`, address], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  browser.stderr.resume();
  // Its helpers outlive it, and write to the profile. The pipe closes when the last has gone.
  const hasEnded = once(browser, "close");
  try {
    const reports: unknown[] = await once(server, "report", {
      signal: AbortSignal.timeout(110_000),
    });
    return { reported: reports[0], bytesSent };
  } finally {
    browser.kill();
    await hasEnded;
    server.close().closeAllConnections();
    rmSync(profile, { recursive: true, force: true });
  }
}
