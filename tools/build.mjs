// Brings a checkout up to date: its dependencies, its addon and its JavaScript. With --prebuild, it also
// copies the addon to where the package carries it. This is plain JavaScript because it runs before any install.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));

/** @type {(path: string) => number} */
const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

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

// Once configured, make knows what is stale, and that includes the configuration.
const steps = existsSync("build/Release/cholla.node") ? ["build"] : ["configure", "build"];
run("Compiling the addon", process.execPath, [nodeGyp, ...steps, "--jobs=max", ...headers]);

// A program may be running from dist, so that is written only if it must be.
const sources = ["lib", "tools/bundle"].flatMap((folder) =>
  ["", ...readdirSync(folder, { recursive: true, encoding: "utf8" })].map((name) =>
    join(folder, name),
  ),
);
if (sources.some((path) => changed(path) > changed("dist/browser/index.mjs"))) {
  rmSync("dist", { recursive: true, force: true });
  run("Writing the declarations", "npx tsc --project lib");
  run("Bundling", "npx tsx tools/bundle/main.ts dist");
}

if (process.argv.includes("--prebuild")) {
  // These are the names, and the test for musl, that node-gyp-build goes by.
  const libc = existsSync("/etc/alpine-release") ? "musl" : "glibc";
  const name = process.platform === "linux" ? `cholla.${libc}.node` : "cholla.node";
  rmSync("prebuilds", { recursive: true, force: true });
  cpSync("build/Release/cholla.node", `prebuilds/${process.platform}-${process.arch}/${name}`);
}
