/** The package for Node: CommonJS, in chunks that its entry points share. */
import { type OutputChunk, type Plugin, build } from "rolldown";
import { declaredIn, entries, input } from "./common.ts";

/**
 * A twin re-exports the CommonJS build, so that a process has one addon and one NagError class. It goes
 * through a file that Node's search for export names cannot follow, as that search is slow.
 */
const twinsForEsm: Plugin = {
  name: "twins for ESM",
  generateBundle(_, bundle) {
    const emit = (fileName: string, source: string) =>
      this.emitFile({ type: "asset", fileName, source });
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== "chunk" || !chunk.isEntry) continue;
      const { name, exports } = chunk;
      emit(`${name}-link.js`, `const entry = require("./${name}.js");\nmodule.exports = entry;\n`);
      emit(
        `${name}.mjs`,
        `import entry from "./${name}-link.js";\nexport const { ${exports.join(", ")} } = entry;\n`,
      );
    }
  },
};

/** A deletion makes V8 keep the exports in a hash table. It would otherwise make a class for each of a thousand. */
const asDictionary = "exports.a = exports.b = 0; delete exports.b; delete exports.a;";

/** Gives the chunks. */
export async function bundleForNode(dist: string): Promise<OutputChunk[]> {
  const { output } = await build({
    ...input,
    input: entries,
    platform: "node",
    external: ["./wasm.js"],
    makeAbsoluteExternalsRelative: false,
    plugins: [twinsForEsm, declaredIn(".")],
    output: {
      dir: dist,
      format: "cjs",
      strict: true,
      esModule: true,
      generatedCode: { symbols: false },
      chunkFileNames: "shared-[name].js",
      minifyInternalExports: false,
      comments: false,
      intro: asDictionary,
    },
  });
  return output.filter((file) => file.type === "chunk");
}
