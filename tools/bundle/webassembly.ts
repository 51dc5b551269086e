/** The modules that carry a WebAssembly build. lib/wasm/built.d.ts describes them. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type InputOptions, type Plugin, build } from "rolldown";
import { input, lib, supplying } from "./common.ts";

export const minified = { minify: true, keepNames: true, comments: false };

const exporting = (text: string) => `export default ${JSON.stringify(text)}`;

/** With no folder of a build, lib/wasm.ts stays as it is. */
export function withWebAssembly(
  folder: string | undefined,
): Omit<InputOptions, "plugins"> & { plugins: Plugin[] } {
  if (!folder) return { ...input, plugins: [] };
  const options = {
    ...input,
    // Or the next bundler would take Emscripten's script for AMD.
    transform: { ...input.transform, define: { define: "undefined" } },
    plugins: [
      supplying({
        [join(lib, "wasm.ts")]: () => 'export * from "./wasm/addon.js";',
        "cholla:modules": () => exporting(readFileSync(join(folder, "modules.zst"), "base64")),
        "cholla:start": () => readFileSync(join(folder, "cholla.js"), "utf8"),
        "cholla:worker": async (): Promise<string> => {
          const { output } = await build({
            ...options,
            input: join(lib, "wasm/worker.ts"),
            write: false,
            output: { ...minified, format: "iife", name: "cholla" },
          });
          return exporting(output[0].code);
        },
      }),
    ],
  };
  return options;
}

/** It is large and seldom needed, so it shares no chunk. */
export async function bundleFallback(dist: string, folder: string | undefined): Promise<void> {
  await build({
    ...withWebAssembly(folder),
    input: join(lib, "wasm.ts"),
    platform: "node",
    output: { ...minified, file: join(dist, "wasm.js"), format: "cjs", strict: true },
  });
}
