import { gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { reporter, visit } from "../../tools/browser.ts";
import { sample } from "../support/manual.ts";
import { root } from "../../tools/shell.ts";
import { allPassed, installed } from "./installed.ts";

const importMap =
  sample("docs/platforms.md", "Browsers", "html").split("</script>")[0] + "</script>";
const page = (script, head = "") => `${reporter}${head}<script type="module">${script}</script>`;

const checking = `import { run } from "./entries.mjs";
  run().then((outcome) => report({ ...outcome, crossOriginIsolated }));`;
const solving = `import { solve } from "cholla/linalg"; report(solve([[2, 1], [4, 4]], [4, 12]).x);`;
const market = "%%MatrixMarket matrix array real general\n2 1\n3\n4\n";

const { folder, shell } = installed({
  "plain.html": page(checking, importMap),
  "plain-solve.html": page(solving, importMap),
  "check.html": page(checking),
  "solve.html": page(solving),
  "worker.html": page(`new Worker(new URL("./worker.mjs", import.meta.url), { type: "module" })
    .onmessage = ({ data }) => report(data);`),
  "worker.mjs": `import { run } from "./entries.mjs"; run().then((outcome) => postMessage(outcome));`,
  "a.mtx.gz": gzipSync(market),
  "cut.mtx.gz": gzipSync(market).subarray(0, 30),
  "files.html": page(
    `import * as linalg from "cholla/linalg";
    import { Grid } from "./node_modules/cholla/dist/browser/mpi.mjs";
    const fetched = async (name) => linalg.readMatrixMarketAsync((await fetch(name)).body);
    const attempts = [
      () => linalg.parseMatrixMarket(${JSON.stringify(market)}),
      () => fetched("a.mtx.gz"),
      () => fetched("cut.mtx.gz"),
      () => linalg.readMatrixMarket("a.mtx"),
      () => new linalg.IncrementalLeastSquares(1).save("a.fit"),
      () => new Grid(1, 1),
      () => linalg.solve([[1]], [1], { structure: "round" }),
    ];
    report(await Promise.all(attempts.map(async (run) => {
      try { return (await run()).data.join() } catch (error) { return error.message }
    })));`,
    importMap,
  ),
  "job.html": page(
    `import { svdAsync } from "cholla/linalg"; report(await svdAsync([[1, 2], [3, 4]]));`,
    importMap,
  ),
});

const passed = { ...allPassed("wasm"), crossOriginIsolated: false };

async function expectSmallDownload(served, name) {
  const { reported, bytesSent } = await visit(served, name);
  expect(reported).toEqual([1, 2]);
  expect(bytesSent).toBeLessThanOrEqual(1e6);
}

describe("a plain module script", () => {
  test("passes the check", async () => {
    expect((await visit(folder, "plain.html")).reported).toEqual(passed);
  });

  test("downloads at most 1 MB to solve", () => expectSmallDownload(folder, "plain-solve.html"));

  test("reads text and streams, and is told that it has no files or MPI", async () => {
    expect((await visit(folder, "files.html")).reported).toEqual([
      "3,4",
      "3,4",
      expect.stringContaining("the gzip data are truncated or damaged"),
      "readMatrixMarket: path names a file, but a browser has no file system",
      "save: path names a file, but a browser has no file system",
      "cholla/mpi needs Node and MPI, and a browser has neither",
      expect.stringMatching(/structure must be .*, but it is 'round'$/),
    ]);
  });

  test("is told when its policy allows no worker", async () => {
    const { reported } = await visit(folder, "job.html", {
      "Content-Security-Policy": "worker-src 'none'",
    });
    expect(reported.error).toContain("must allow worker-src blob:");
  });
});

describe("a Vite build with no configuration", () => {
  beforeAll(() =>
    shell(`for name in check solve worker; do
      cp $name.html index.html && ${root}/node_modules/.bin/vite build --outDir $name
    done`),
  );

  test("passes the check", async () => {
    expect((await visit(`${folder}/check`, "index.html")).reported).toEqual(passed);
  });

  test("passes it in a web worker", async () => {
    expect((await visit(`${folder}/worker`, "index.html")).reported).toEqual(allPassed("wasm"));
  });

  test("downloads at most 1 MB to solve", () =>
    expectSmallDownload(`${folder}/solve`, "index.html"));
});
