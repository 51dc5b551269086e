/** The package for browsers, in which each name.browser.ts takes the place of name.ts. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Plugin, build } from "rolldown";
import { declaredIn, entries, lib, supplying } from "./common.ts";
import { minified, withWebAssembly } from "./webassembly.ts";

const twinsForBrowsers: Plugin = {
  name: "twins for browsers",
  resolveId(path, importer) {
    if (!importer?.startsWith(lib)) return null;
    const twin = join(importer, "..", path).replace(/\.js$/, "") + ".browser.ts";
    return existsSync(twin) ? twin : null;
  },
};

/** Its names are there, so that a bundle which is shared with a server still builds. */
const refusal = (names: string[]) => `
  function refuse() { throw new Error("cholla/mpi needs Node and MPI, and a browser has neither"); }
  export { ${names.map((name) => `refuse as ${name}`).join()} };`;

export async function bundleForBrowsers(
  dist: string,
  wasm: string | undefined,
  namesOfMpi: string[],
): Promise<void> {
  const options = withWebAssembly(wasm);
  const mpi = supplying({ [join(lib, "mpi.ts")]: () => refusal(namesOfMpi) });
  await build({
    ...options,
    input: entries,
    platform: "browser",
    plugins: [...options.plugins, twinsForBrowsers, mpi, declaredIn("..")],
    output: {
      ...minified,
      dir: join(dist, "browser"),
      cleanDir: true,
      entryFileNames: "[name].mjs",
      chunkFileNames: "shared-[hash].mjs",
    },
  });
}
