// bundles.mjs DIST [WASM] adds to DIST the package for browsers. Given the folder of a WebAssembly
// build, it puts that in, and writes Node's fallback too.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const lib = join(root, "lib");
const [dist = "", wasm] = process.argv.slice(2).map((path) => resolve(path));

/** @type {import("esbuild").BuildOptions} */
const common = {
  bundle: true,
  minify: true,
  lineLimit: 500,
  keepNames: true,
  target: "es2022",
  absWorkingDir: root,
  define: { define: "undefined" }, // or the next bundler would take Emscripten's script for AMD
};

/**
 * Supplies modules that are no files.
 * @param {Record<string, () => string | Promise<string>>} sources
 * @returns {import("esbuild").Plugin}
 */
const supplying = (sources) => ({
  name: "supplied modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^cholla:/ }, ({ path }) => ({ path, namespace: "supplied" }));
    bundler.onLoad({ filter: /./, namespace: "supplied" }, async ({ path }) => ({
      contents: await sources[path]?.(),
      resolveDir: lib,
    }));
  },
});

/** @param {string} text */
const exporting = (text) => `export default ${JSON.stringify(text)}`;

/** See lib/wasm/built.d.ts. */
const built = {
  "cholla:binary": () => exporting(readFileSync(`${wasm ?? ""}/cholla.wasm.zst`, "base64")),
  "cholla:start": () => readFileSync(`${wasm ?? ""}/cholla.js`, "utf8"),
  /** @returns {Promise<string>} */
  "cholla:worker": async () => {
    const { outputFiles } = await build({
      ...common,
      entryPoints: [join(lib, "wasm/worker.ts")],
      globalName: "cholla",
      plugins: [supplying(built)],
      write: false,
    });
    return exporting(outputFiles[0]?.text ?? "");
  },
};

/** @param {string} name A module, as its path within lib. */
function forBrowsers(name) {
  if (name === "wasm" && wasm) return join(lib, "wasm/addon.ts");
  // These add their functions to `exports`, and so must be CommonJS.
  if (/^generated.(routines|lapack|promises)$/.test(name)) return join(dist, `${name}.js`);
  const twin = join(lib, `${name}.browser.ts`);
  return existsSync(twin) ? twin : join(lib, `${name}.ts`);
}

/** @type {import("esbuild").Plugin} */
const browserModules = {
  name: "browser modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ resolveDir, path }) => {
      const home = [lib, dist].find((folder) => resolveDir.startsWith(folder));
      return home
        ? { path: forBrowsers(relative(home, join(resolveDir, path.slice(0, -3)))) }
        : null;
    });
  },
};

/** @param {string} entry */
function namesIn(entry) {
  /** @type {unknown} */
  const exported = createRequire(import.meta.url)(join(root, "dist", entry));
  return Object.keys(exported ?? {});
}

/** @param {string} entry */
const withNames = (entry) => () =>
  `import * as entry from "./${entry}.js"; export const { ${namesIn(entry).join()} } = entry;`;

/** Its names are there, so that a bundle which is shared with a server still builds. */
async function mpiRefusal() {
  const options = { entryPoints: [join(lib, "mpi.ts")], write: false, metafile: true };
  const { metafile } = await build({
    ...common,
    ...options,
    format: "esm",
    platform: "node",
    external: ["*.node"],
    logLevel: "error",
  });
  const names = Object.values(metafile?.outputs ?? {}).flatMap((output) => output.exports);
  return `function refuse() { throw new Error("cholla/mpi needs Node and MPI, and a browser has neither"); }
    export { ${names.map((name) => `refuse as ${name}`).join()} };`;
}

const entries = {
  "cholla:index": withNames("index"),
  "cholla:lapack": withNames("lapack"),
  "cholla:promises": withNames("promises"),
  "cholla:linalg": () => 'export * from "./linalg.js";',
  "cholla:mpi": mpiRefusal,
};

rmSync(join(dist, "browser"), { recursive: true, force: true });
await build({
  ...common,
  entryPoints: Object.keys(entries).map((name) => ({ in: name, out: name.replace("cholla:", "") })),
  outdir: join(dist, "browser"),
  outExtension: { ".js": ".mjs" },
  format: "esm",
  splitting: true,
  plugins: [supplying({ ...built, ...entries }), browserModules],
});

for (const name of Object.keys(entries).map((entry) => entry.replace("cholla:", "")))
  writeFileSync(join(dist, `browser/${name}.d.mts`), `export * from "../${name}.js";\n`);

if (wasm)
  await build({
    ...common,
    entryPoints: [join(lib, "wasm/addon.ts")],
    outfile: join(dist, "wasm.js"),
    platform: "node",
    plugins: [supplying(built)],
  });
