/** The release where no addon loads. */
import { expect, test } from "vitest";
import { allPassed, installed, tarball } from "./installed.ts";

const addon = "node_modules/cholla/prebuilds/linux-x64/cholla.glibc.node";
const { shell, attempt } = installed(
  {
    "workers.cjs": `
      const { Worker, isMainThread } = require("node:worker_threads");
      require("cholla"), require("cholla/linalg"), require("cholla/lapack");
      if (isMainThread) new Worker(__filename);`,
  },
  `npm install --ignore-scripts ${tarball} && truncate --size=10 ${addon}`,
);

const printed = (script) =>
  shell('node --no-warnings -e "$SCRIPT"', {
    SCRIPT: `const nag = require("cholla"), linalg = require("cholla/linalg"); ${script}`,
  });

test("it passes the check as WebAssembly", () => {
  expect(JSON.parse(shell("node main.mjs"))).toEqual(allPassed("wasm"));
});

test("it warns once, with the cause and the remedy", () => {
  const { status, stderr } = attempt("node workers.cjs");
  expect([status, stderr.match(/CHOLLA_WASM/g)]).toEqual([0, ["CHOLLA_WASM"]]);
  expect(stderr).toMatch(/cholla.glibc.node: file too short\n.*npm rebuild cholla/);
});

test("it installs although it cannot be compiled", () => {
  shell("npm rebuild cholla && rm -rf node_modules/cholla/build", { CC: "false", CXX: "false" });
  expect(printed("console.log(nag.runtime().kernel)")).toBe("wasm\n");
});

test("a matrix too large for its memory is NE_ALLOC_FAIL, and is left as it was", () => {
  const script = `(async () => {
    const n = 24000, a = new Float64Array(n * n).fill(4, 0, 1);
    for (const api of [nag, require("cholla/promises")]) {
      const { code } = await api.nag_dpotrf(nag.Nag_ColMajor, nag.Nag_Lower, n, a, n);
      console.log(code === nag.NE_ALLOC_FAIL, a[0]);
    }
    console.log(nag.nag_dpotrf(nag.Nag_ColMajor, nag.Nag_Lower, 1, a, n).code, a[0]);
  })()`;
  expect(printed(script)).toBe("true 4\ntrue 4\n0 2\n");
});

test("a side whose square would overflow 32 bits has its scratch", () => {
  const script = `const ones = (length) => new Float64Array(length).fill(1);
    const [m, n] = [256, 16336], c = new Float64Array(m * n);
    require("cholla/lapack").dgemm("N", "N", m, n, m, 1, ones(m * m), m, ones(m * n), m, 0, c, m);
    console.log(c.every((x) => x === m))`;
  expect(printed(script)).toBe("true\n");
});

test("a printer prints, but refuses a file", () => {
  const script = `
    const print = (file) => nag.nag_gen_real_mat_print(nag.Nag_ColMajor, nag.Nag_GeneralMatrix,
      nag.Nag_NonUnitDiag, 1, 1, Float64Array.of(2.5), 1, "A", file);
    print(null);
    try { print("a.txt") } catch (error) { console.log(error.message) }`;
  expect(printed(script)).toMatch(
    /2\.5000\n.*: WebAssembly has no files, so outfile must be null\n$/,
  );
});
