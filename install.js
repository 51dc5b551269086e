// Builds the addon from source, unless the package has one that loads. If that fails, a release
// still installs, since it can run as WebAssembly.
/* eslint-disable @typescript-eslint/no-require-imports -- npm runs this as it is */
const { spawnSync } = require("node:child_process");

const { status } = spawnSync(process.execPath, [require.resolve("node-gyp-build/bin.js")], {
  stdio: "inherit",
  env: { JOBS: "max", ...process.env },
});

function hasWebAssembly() {
  try {
    return Boolean(require("./dist/wasm.js").addon);
  } catch {
    return false;
  }
}

if (status !== 0 && !hasWebAssembly()) process.exitCode = 1;
