/** Loads the native addon, or else WebAssembly. A browser has addon.browser.ts instead. */
import type { Addon } from "./addon-types.js";
import { prebuiltAddon } from "./prebuilt.js";
import { builtin } from "./system.js";

const [fs, path] = [builtin("fs"), builtin("path")];

/** Where the install script looks. A build from source wins over a prebuilt addon. */
const placesIn = (root: string) =>
  ["build/Release/cholla.node", prebuiltAddon()].map((file) => path.join(root, file));

/** A bundle may have an addon beside it, or the package within its reach. */
function placesForBundle(folder: string): string[] {
  const beside = path.join(folder, "cholla.node");
  try {
    const manifest = builtin("module").createRequire(beside).resolve("cholla/package.json");
    return [beside, ...placesIn(path.dirname(manifest))];
  } catch {
    return [beside];
  }
}

function findAddon(): string {
  // An ESM bundle has no name for its own folder, and is taken to be the program.
  const folder =
    typeof __dirname === "string" ? __dirname : path.dirname(path.resolve(process.argv[1] ?? "_"));
  const exists = (file: string) => fs.existsSync(file);
  const found =
    placesIn(path.join(folder, "..")).find(exists) ?? placesForBundle(folder).find(exists);
  if (found) return found;
  throw new Error(
    `No native build was found for platform=${process.platform} arch=${process.arch}`,
  );
}

function remedy(reason: string): string {
  if (/libgomp.*(cannot open|No such file)/.test(reason))
    return 'Install the OpenMP runtime: "apt-get install libgomp1", or your system\'s libgomp.';
  if (process.env.CHOLLA_ADDON)
    return "CHOLLA_ADDON must give the path of a cholla.node for this platform, or be unset.";
  return (
    'Build it with "npm rebuild cholla", which needs Python 3, make and a C++ compiler, or in a ' +
    'checkout with "npm run build". A bundle needs a copy of it in the same folder, as cholla.node.'
  );
}

/** Only a release has it. */
const webAssembly = () =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is large, and seldom needed
  (require("./wasm.js") as typeof import("./wasm.js")).addon;

/** Workers that are started later inherit the mark, and so keep quiet. */
function warnOnce(message: string): void {
  const [threads, code] = [builtin("worker_threads"), "CHOLLA_WASM"];
  if (threads.getEnvironmentData(code)) return;
  threads.setEnvironmentData(code, true);
  process.emitWarning(message, { code });
}

function load(): Addon {
  const { CHOLLA_ADDON, CHOLLA_KERNEL } = process.env;
  if (CHOLLA_KERNEL === "wasm") {
    const forced = webAssembly();
    if (forced) return forced;
    throw new Error("CHOLLA_KERNEL is wasm, but only a release of cholla has WebAssembly.");
  }
  try {
    const file = CHOLLA_ADDON ? path.resolve(CHOLLA_ADDON) : findAddon();
    // A bundler cannot see through this `require`, and so leaves it alone.
    return Object.assign(builtin("module").createRequire(file)(file) as Addon, { file });
  } catch (cause) {
    const [reason = ""] = (cause instanceof Error ? cause.message : String(cause)).split("\n");
    const problem = `cholla could not load its addon: ${reason}\n${remedy(reason)}`;
    const standIn = typeof WebAssembly === "object" && webAssembly();
    if (!standIn) throw new Error(problem, { cause });
    warnOnce(
      `${problem}\nUntil then it runs as WebAssembly, on one thread and several times slower.`,
    );
    return standIn;
  }
}

export const addon: Addon = load();
