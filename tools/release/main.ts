/**
 * `npm run release` builds every target afresh, and packs them in build-release. Given the names of
 * some, it packs those alone, as a package that npm refuses to publish.
 */
import {
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { compileAddon, compileWebAssembly, installToolchains } from "./compile.ts";
import { faultsOf } from "./inspect.ts";
import { root, run } from "../shell.ts";
import { targets } from "./targets.ts";

const output = join(root, "build-release");
const stage = join(output, "package");
const mostBytes = 25e6;

/** Of the libraries whose code is linked or bundled. */
const licences = {
  "node-addon-api": "node_modules/node-addon-api/LICENSE.md",
  emnapi: "node_modules/emnapi/LICENSE",
  fzstd: "node_modules/fzstd/LICENSE",
  Emscripten: "build-toolchains/lib/emscripten-4.0.9/LICENSE",
  musl: "build-toolchains/lib/zig/libc/musl/COPYRIGHT",
  "MinGW-w64": "build-toolchains/lib/zig/libc/mingw/COPYING",
  "libc++": "build-toolchains/lib/zig/libcxx/LICENSE.TXT",
};

/** The checkout's files, without any addon that it has. */
function stageSources(isPartial: boolean): void {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as {
    files: string[];
    scripts: Record<string, string>;
  };
  const listed = manifest.files.filter((path) => path !== "prebuilds");
  for (const path of [...listed, "README.md", "LICENSE"])
    cpSync(join(root, path), join(stage, path), { recursive: true });
  delete manifest.scripts.prepare; // which would build one, and is run even with scripts off
  const staged = { ...manifest, ...(isPartial && { private: true }) };
  writeFileSync(join(stage, "package.json"), `${JSON.stringify(staged, null, 2)}\n`);
  const notices = Object.entries(licences).map(
    ([name, path]) => `${name}\n\n${readFileSync(join(root, path), "utf8")}`,
  );
  mkdirSync(join(stage, "prebuilds"));
  writeFileSync(join(stage, "prebuilds/NOTICES.txt"), notices.join(`\n${"-".repeat(80)}\n`));
}

function stageTarget(name: string): void {
  console.error(`Building ${name}...`);
  const [folder, target] = [join(output, name), targets[name]];
  if (!target) {
    compileWebAssembly(folder);
    run("npx", ["tsx", "tools/bundle/main.ts", join(stage, "dist"), folder]);
    return;
  }
  const addon = compileAddon(folder, target);
  const faults = faultsOf(addon, target);
  if (faults.length > 0) throw new Error(`The addon for ${name} is unfit: ${faults.join("; ")}`);
  cpSync(addon, join(stage, "prebuilds", target.file));
}

/** The same archive, which libdeflate makes smaller than npm's zlib does. */
function compressHarder(tarball: string): void {
  const archive = join(output, "package.tar");
  writeFileSync(archive, gunzipSync(readFileSync(tarball)));
  run("libdeflate-gzip", ["-12", archive]);
  renameSync(`${archive}.gz`, tarball);
}

const all = [...Object.keys(targets), "wasm"];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
for (const name of wanted)
  if (!all.includes(name)) throw new Error(`${name} is none of the targets: ${all.join(", ")}`);

installToolchains();
rmSync(output, { recursive: true, force: true });
stageSources(all.some((name) => !wanted.includes(name)));
wanted.forEach(stageTarget);

const tarball = join(output, run("npm", ["pack", stage, `--pack-destination=${output}`]).trim());
compressHarder(tarball);
const { size } = statSync(tarball);
console.log(`${tarball}: ${(size / 1e6).toFixed(1)} MB`);
if (size > mostBytes) throw new Error(`A release may have at most ${mostBytes / 1e6} MB`);
