// Finishes tsc's output in dist/: gives each entry point an ESM twin, and makes both quick to load.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const [lib, dist] = [join(root, "lib"), join(root, "dist")];

const require = createRequire(import.meta.url);

/**
 * What is outside lib/linalg stays outside the bundle, since all the entry points must share its state and its
 * classes. Each such module goes through one stub, or else every file that imports it would require it again.
 * @type {import("esbuild").Plugin}
 */
const sharedModules = {
  name: "shared modules",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ resolveDir, path, namespace }) => {
      if (namespace === "stub") return { path, external: true };
      const name = relative(lib, join(resolveDir, path));
      return /^(linalg|generated|typed-arrays)\b/.test(name)
        ? undefined
        : { path: name, namespace: "stub" };
    });
    bundler.onLoad({ filter: /./, namespace: "stub" }, ({ path }) => ({
      contents: `export { ${namesIn(join(dist, path))} } from "./${path}";`,
    }));
  },
};

/** @param {string} file */
function namesIn(file) {
  /** @type {unknown} */
  const exported = require(file);
  return Object.keys(exported ?? {}).join(", ");
}

// Node spends about as long on opening a small module as on running it. The constants are written
// into these two, so that cholla/linalg need not load them all.
await build({
  entryPoints: [join(lib, "linalg.ts"), join(lib, "result.ts")],
  outdir: dist,
  bundle: true,
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  platform: "node",
  target: "node20",
  absWorkingDir: root,
  plugins: [sharedModules],
});

for (const entry of ["index", "lapack", "promises", "linalg"]) {
  const stem = join(dist, entry);
  // tsc would define a getter for each of a thousand constants and functions.
  const code = readFileSync(`${stem}.js`, "utf8");
  writeFileSync(
    `${stem}.js`,
    code.replace(/^__exportStar\((.*), exports\);$/gm, "Object.assign(exports, $1);"),
  );

  // The twin re-exports the CommonJS build, so that a process has one addon and one NagError class.
  // It goes through a file that Node's search for export names cannot follow, as that search is slow.
  const names = namesIn(`${stem}.js`);
  writeFileSync(
    `${stem}-link.js`,
    `const entry = require("./${entry}.js");\nmodule.exports = entry;\n`,
  );
  writeFileSync(
    `${stem}.mjs`,
    `import entry from "./${entry}-link.js";\nexport const { ${names} } = entry;\n`,
  );
  writeFileSync(`${stem}.d.mts`, `export * from "./${entry}.js";\n`);
}
