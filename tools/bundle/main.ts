/** `main.ts DIST [WASM]` writes the package's JavaScript, with the WebAssembly that was built in that folder. */
import { resolve } from "node:path";
import { bundleForBrowsers } from "./browser.ts";
import { bundleForNode } from "./node.ts";
import { bundleFallback } from "./webassembly.ts";

async function main([dist = "", wasm]: string[]): Promise<void> {
  const mpi = (await bundleForNode(dist)).find(({ name }) => name === "mpi");
  await bundleFallback(dist, wasm);
  await bundleForBrowsers(dist, wasm, mpi?.exports ?? []);
}

void main(process.argv.slice(2).map((path) => resolve(path)));
