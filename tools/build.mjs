// Brings a checkout up to date: dependencies, addon and compiled TypeScript. Each step is skipped
// if nothing it reads has changed. With --prebuild, it also copies the addon to where the package
// carries it. This is plain JavaScript because it runs before any install.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));

/**
 * The last change to a file, or to anything in a folder.
 * @param {string} path
 * @returns {number}
 */
function lastChange(path) {
  const status = statSync(path);
  const children = status.isDirectory() ? readdirSync(path) : [];
  return Math.max(status.mtimeMs, ...children.map((name) => lastChange(join(path, name))));
}

/** @type {(stamp: string, inputs: string[]) => boolean} */
const isFresh = (stamp, inputs) =>
  existsSync(stamp) && inputs.every((input) => lastChange(input) <= lastChange(stamp));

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

/**
 * Runs a script of Node's unless its stamp is newer than all its inputs.
 * @param {string} title
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {string[]} script
 */
function step(title, stamp, inputs, script) {
  if (isFresh(stamp, inputs)) return;
  rmSync(stamp, { force: true });
  run(title, process.execPath, script);
  writeFileSync(stamp, "");
}

const [nodeGyp, tsc] = ["node_modules/node-gyp/bin/node-gyp.js", "node_modules/typescript/bin/tsc"];
// Where Node came with its headers, node-gyp need not download them.
const prefix = join(dirname(process.execPath), "..");
const headers = existsSync(join(prefix, "include/node/common.gypi")) ? [`--nodedir=${prefix}`] : [];

// As "prepare", this may run inside an install, which has not yet written its record.
const isInstalling = ["install", "ci"].includes(process.env.npm_command ?? "");
if (
  !existsSync(tsc) ||
  !(isInstalling || isFresh("node_modules/.package-lock.json", ["package-lock.json"]))
)
  run("Installing dependencies", "npm ci --ignore-scripts --include=dev --no-dry-run");

step(
  "Configuring the addon",
  "build/.configured",
  ["binding.gyp", "native/sources.json"],
  [nodeGyp, "configure", ...headers],
);
step(
  "Compiling the addon",
  "build/.built",
  ["native", "include", "build/.configured"],
  [nodeGyp, "build", "--jobs=max"],
);

// tsc would leave the output of a deleted file for the package to carry.
const sources = ["lib", "tools/entries.mjs", "tools/bundles.mjs"];
if (!isFresh("dist/.compiled", sources)) rmSync("dist", { recursive: true, force: true });
step("Compiling TypeScript", "dist/.compiled", sources, [tsc, "--project", "lib"]);
step("Writing the entry points", "dist/.built", ["dist/.compiled"], ["tools/entries.mjs"]);
step("Bundling for browsers", "dist/.bundled", ["dist/.built"], ["tools/bundles.mjs", "dist"]);

if (process.argv.includes("--prebuild")) {
  // These are the names, and the test for musl, that node-gyp-build goes by.
  const libc = existsSync("/etc/alpine-release") ? "musl" : "glibc";
  const name = process.platform === "linux" ? `cholla.${libc}.node` : "cholla.node";
  rmSync("prebuilds", { recursive: true, force: true });
  cpSync("build/Release/cholla.node", `prebuilds/${process.platform}-${process.arch}/${name}`);
}
