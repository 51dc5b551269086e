// Brings a checkout up to date: its dependencies, its addon and its JavaScript. This is plain JavaScript
// because it runs before any install.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));

/** @type {(path: string) => number} */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(product: string, folders: string[]) => boolean} */
const isStale = (product, folders) =>
  folders.some((folder) =>
    ["", ...readdirSync(folder, { recursive: true, encoding: "utf8" })].some(
      (name) => changed(join(folder, name)) > changed(product),
    ),
  );

/**
 * Shows the command's output only on failure.
 * @param {string} title
 * @param {string} command With no `args` it goes to the shell, which Windows needs for npm.
 * @param {string[]} [args]
 */
function run(title, command, args) {
  console.error(`${title}...`);
  const { status, error, stdout, stderr } = spawnSync(command, args ?? [], {
    shell: !args,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}

const nodeGyp = "node_modules/node-gyp/bin/node-gyp.js";
// Where Node came with its headers, node-gyp need not download them.
const prefix = join(dirname(process.execPath), "..");
const headers = existsSync(join(prefix, "include/node/common.gypi")) ? [`--nodedir=${prefix}`] : [];

// As "prepare", this may run inside an install, which has not yet written its record.
const isInstalling = ["install", "ci"].includes(process.env.npm_command ?? "");
const isInstalled = changed("node_modules/.package-lock.json") >= changed("package-lock.json");
if (!existsSync("node_modules/typescript") || !(isInstalling || isInstalled))
  run("Installing dependencies", "npm ci --ignore-scripts --include=dev --no-dry-run");

const addon = "build/Release/cholla.node";
if (isStale(addon, ["native", "include"]) || changed("binding.gyp") > changed(addon)) {
  const options = ["configure", "build", "--jobs=max", ...headers];
  run("Compiling the addon", process.execPath, [nodeGyp, ...options]);
  utimesSync(addon, new Date(), new Date()); // make may have found nothing to do
}

if (isStale("dist/browser/index.mjs", ["lib", "tools/bundle"])) {
  rmSync("dist", { recursive: true, force: true });
  run("Writing the declarations", "npx tsc --project lib");
  run("Bundling", "npx tsx tools/bundle/main.ts dist");
}
