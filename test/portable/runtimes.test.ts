import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtime } from "cholla";
import { describe, expect, test } from "vitest";
import { root } from "../../tools/shell.ts";
import { allPassed, installed } from "./installed.ts";

const { folder, shell, attempt } = installed();
const bin = join(root, "build-runtimes/bin");
const quiet = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };

describe.each([
  ["this Node", process.execPath],
  ["the newest Node", `${bin}/node`],
  ["Deno", `${bin}/deno run --allow-all`],
  ["Bun", `${root}/build-runtimes-bun/bin/bun`],
])("%s", (_, command) => {
  test.each([runtime().kernel, "wasm"])("passes the check on %s", (kernel) => {
    const env = { ...quiet, CHOLLA_KERNEL: kernel === "wasm" ? kernel : "" };
    const { status, stdout, stderr } = attempt(`${command} main.mjs`, env);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(JSON.parse(stdout)).toEqual(allPassed(kernel));
  });
});

test("WebAssembly fuses its multiply-adds where the engine has relaxed SIMD", () => {
  const script = `const x = Float64Array.of(1 + 2 ** -30), y = Float64Array.of(-1 - 2 ** -29);
    require("cholla/lapack").daxpy(1, x[0], x, 1, y, 1); Math.log2(y[0])`;
  const lowestBit = (node) => attempt(`${node} -p '${script}'`, { CHOLLA_KERNEL: "wasm" }).stdout;
  const isOld = process.versions.node.startsWith("20.");
  expect(lowestBit(`${bin}/node`)).toBe("-60\n");
  expect(lowestBit(process.execPath)).toBe(isOld ? "-Infinity\n" : "-60\n");
});

test("the addon is the package's own, and uses the platform's threads", () => {
  expect(JSON.parse(shell(`node -p 'JSON.stringify(require("cholla").runtime())'`))).toMatchObject({
    addon: join(folder, "node_modules/cholla/prebuilds/linux-x64/cholla.glibc.node"),
    threadSource: "platform",
  });
});

test("Windows' Node passes the check, under Wine", { timeout: 600_000 }, () => {
  const wine = {
    WINEPREFIX: join(folder, "wine"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
  };
  // Under Wine it cannot write to a pipe.
  shell(
    `trap "wineserver --kill --wait || true" EXIT
    wine winecfg -v win10 >log 2>&1
    wine ${root}/build-runtimes-windows/node.exe main.mjs <package.json >outcome 2>>log || { cat log; exit 1; }`,
    wine,
  );
  expect(JSON.parse(readFileSync(join(folder, "outcome"), "utf8"))).toEqual(
    allPassed(runtime().kernel),
  );
});
