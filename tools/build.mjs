// Brings a checkout up to date: dependencies, addon and compiled TypeScript. Each step is skipped
// if nothing it reads has changed. This is plain JavaScript because it runs before any install.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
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

/**
 * Runs a command unless its stamp is newer than all its inputs. Shows its output only on failure.
 * @param {string} title
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {string} command
 * @param {string[]} args
 */
function step(title, stamp, inputs, command, args) {
  if (existsSync(stamp) && inputs.every((input) => lastChange(input) <= lastChange(stamp))) return;
  console.error(`${title}...`);
  rmSync(stamp, { force: true });
  const run = spawnSync(command, args, { encoding: "utf8", maxBuffer: Infinity });
  if (run.status !== 0) {
    console.error(run.error?.message ?? run.stdout + run.stderr);
    process.exit(1);
  }
  writeFileSync(stamp, "");
}

const node = process.execPath;
const nodeGyp = "node_modules/node-gyp/bin/node-gyp.js";
// Where Node came with its headers, node-gyp need not download them.
const prefix = join(dirname(node), "..");
const headers = existsSync(join(prefix, "include/node/common.gypi")) ? [`--nodedir=${prefix}`] : [];

step("Installing dependencies", "node_modules/.installed", ["package-lock.json"], "npm", [
  "ci",
  "--ignore-scripts",
  "--include=dev",
]);
step("Configuring the addon", "build/.configured", ["binding.gyp", "native/sources.json"], node, [
  nodeGyp,
  "configure",
  ...headers,
]);
step("Compiling the addon", "build/.built", ["native", "include", "build/.configured"], node, [
  nodeGyp,
  "build",
  "--jobs=max",
]);
step("Compiling TypeScript", "dist/.built", ["lib"], node, [
  "node_modules/typescript/bin/tsc",
  "--project",
  "lib",
]);
