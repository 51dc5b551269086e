/** What all the bundles share. */
import { join } from "node:path";
import type { InputOptions, Plugin } from "rolldown";

export const lib = join(__dirname, "../../lib");

export const entries = Object.fromEntries(
  ["index", "lapack", "promises", "linalg", "mpi"].map((name) => [name, join(lib, `${name}.ts`)]),
);

export const input: InputOptions = {
  cwd: join(lib, ".."),
  tsconfig: join(lib, "tsconfig.json"),
  transform: { target: "es2023" },
  optimization: { inlineConst: { mode: "all" } },
};

/** Supplies modules that are no files, or replaces some that are. */
export const supplying = (sources: Record<string, () => string | Promise<string>>): Plugin => ({
  name: "supplied modules",
  resolveId: { filter: { id: /^cholla:/ }, handler: (id) => id },
  load: (id) => sources[id]?.(),
});

/** Gives each entry point the declarations that tsc has written for it in this folder. */
export const declaredIn = (folder: string): Plugin => ({
  name: "declarations for ESM",
  generateBundle() {
    for (const name of Object.keys(entries)) {
      const source = `export * from "${folder}/${name}.js";\n`;
      this.emitFile({ type: "asset", fileName: `${name}.d.mts`, source });
    }
  },
});
