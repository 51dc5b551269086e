import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import * as cholla from "cholla";
import { expect, test } from "vitest";
import { hasCommand, node, succeed, temporaryFolder, typeErrors } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";

const printRuntime = "console.log(JSON.stringify(require('cholla').runtime()))";
const runtimeUnder = (env) => JSON.parse(node(printRuntime, env));
const folder = temporaryFolder();

test("threads follow OMP_NUM_THREADS, or else the CPUs", () => {
  expect(runtimeUnder({ OMP_NUM_THREADS: "5" }).threads).toBe(5);
  expect(runtimeUnder({ OMP_NUM_THREADS: "100000" }).threads).toBe(256);
  const { threads } = runtimeUnder({ OMP_NUM_THREADS: undefined });
  expect(threads).toBeGreaterThanOrEqual(1);
  expect(threads).toBeLessThanOrEqual(availableParallelism());
});

test.skipIf(!hasCommand("taskset"))("threads respect affinity", () => {
  const cpu = /list: (\d+)/.exec(succeed("taskset", ["-cp", String(process.pid)]))[1];
  const output = succeed("taskset", ["-c", cpu, process.execPath, "-e", printRuntime], {
    OMP_NUM_THREADS: undefined,
  });
  expect(JSON.parse(output).threads).toBe(1);
});

test("nag_omp_set_num_threads sets, caps and refuses", () => {
  expect(cholla.nag_omp_set_num_threads(2 ** 31 - 1).code).toBe(cholla.NE_NOERROR);
  expect(cholla.runtime().threads).toBe(256);
  cholla.x06aac(3);
  expect(cholla.nag_omp_set_num_threads(0).code).toBe(cholla.NE_INT);
  expect(() => cholla.nag_omp_set_num_threads(1.5)).toThrow(TypeError);
  expect(cholla.runtime().threads).toBe(3);
});

test("an unknown CHOLLA_KERNEL leaves the widest kernel in use", () => {
  expect(runtimeUnder({ CHOLLA_KERNEL: "mmx" }).kernel).toBe(
    runtimeUnder({ CHOLLA_KERNEL: undefined }).kernel,
  );
});

test("import and require give the same functions and classes", () => {
  const script = `import("cholla").then((imported) => {
    const entries = Object.entries(require("cholla"));
    console.log(entries.length > 100 && entries.every(([name, value]) => imported[name] === value));
  })`;
  expect(node(script)).toBe("true");
});

test("an option or an array of the wrong type fails to compile", () => {
  const file = join(folder, "program.ts");
  const call = (order, uplo, array) =>
    `nag.nag_dsptrf(nag.${order}, nag.${uplo}, 1, new ${array}(1), new Int32Array(1));`;
  writeFileSync(
    file,
    [
      `import * as nag from ${JSON.stringify(join(root, "dist/index.js"))};`,
      call("Nag_ColMajor", "Nag_UploType.Nag_Upper", "Float64Array"),
      call("Nag_Upper", "Nag_Upper", "Float64Array"),
      call("Nag_ColMajor", "Nag_Upper", "Float32Array"),
    ].join("\n"),
  );
  expect(typeErrors(file).match(/\(\d+(?=,\d+\): error)/g)).toEqual(["(3", "(4"]);
});

test("names, constants and the other thread functions", () => {
  expect([
    cholla.x04nac("Nag_Upper"),
    cholla.x04nac("Nag_UploType"),
    cholla.x04nac("NE_INT"),
  ]).toEqual([121, -1, -1]);
  expect([cholla.x04nbc(2702), cholla.x04nbc(70)]).toEqual(["Nag_RFP_ConjTrans", null]);
  expect([cholla.x04ncc("NE_SINGULAR"), cholla.x04ncc("toString")]).toEqual([366, -1]);
  expect([cholla.x04ndc(0), cholla.x04ndc(121)]).toEqual(["NE_NOERROR", null]);
  expect([2 * cholla.X02AJC, cholla.X02AMC * Number.EPSILON]).toEqual([
    Number.EPSILON,
    Number.MIN_VALUE,
  ]);
  cholla.x06aac(5);
  cholla.x06agc(1);
  expect(
    ["x06abc", "x06acc", "x06adc", "x06afc", "x06ahc", "x06xac"].map((name) => cholla[name]()),
  ).toEqual([1, 5, 0, 0, 1, 1]);
});

test("without its addon, cholla/mpi says how to build it", () => {
  const script = `require.extensions[".node"] = ((load) => (module, path) => load(module, path.replace("cholla_mpi", "absent")))(require.extensions[".node"]);
    try { require("cholla/mpi"); } catch (error) { console.log(error.message); }`;
  expect(node(script)).toContain('libscalapack-openmpi-dev), and then run "npm run build:mpi"');
});

test.each([
  ["cholla", "routines"],
  ["cholla/lapack", "lapack"],
  ["cholla/promises", "promises"],
])("%s has every function that it declares", async (entry, file) => {
  const declarations = readFileSync(join(root, `dist/generated/${file}.d.ts`), "utf8");
  const declared = [...declarations.matchAll(/^export declare const (\w+): (?:typeof (\w+))?/gm)];
  const exported = await import(entry);
  expect(declared.length).toBeGreaterThan(400);
  for (const [, name, original = name] of declared)
    expect([name, typeof exported[name], exported[name] === exported[original]]).toEqual([
      name,
      "function",
      true,
    ]);
});
