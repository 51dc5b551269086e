/** Sizes past 32 bits. Pages that are never touched cost nothing, so these arrays are cheap. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { expect, test } from "vitest";
import { run } from "../support/processes.ts";

const { Nag_ColMajor } = cholla;

test("a matrix with more rows than a pivot can number is refused", async () => {
  const m = 2 ** 31;
  const args = [Nag_ColMajor, m, 1, new Float32Array(m), m, new Int32Array(1)];
  const error = new RangeError(
    "nag_sgetrf: ipiv cannot hold row numbers up to 2147483648: its elements have 32 bits",
  );
  expect(() => cholla.nag_sgetrf(...args)).toThrow(error);
  await expect(promises.nag_sgetrf(...args)).rejects.toEqual(error);
});

test("a job copies two elements that lie 2^31 apart", async () => {
  const pda = 2 ** 31;
  const a = new Float32Array(pda + 1);
  await promises.nag_sge_load(Nag_ColMajor, 1, 2, 5, 7, a, pda);
  expect([a[0], a[1], a[pda]]).toEqual([7, 0, 5]);
});

test.skipIf(process.platform !== "linux")("a job that cannot be copied gives NE_ALLOC_FAIL", () => {
  const script = `
    const { Nag_ColMajor, nag_dge_load } = require("cholla/promises"), n = 20000;
    const a = new Float64Array(n * n);
    const used = 1024 * /VmSize:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1];
    child_process.execFileSync("prlimit", ["--pid", String(process.pid), "--as=" + (used + 1e9)]);
    nag_dge_load(Nag_ColMajor, n, n, 1, 1, a, n).then(({ code }) => console.log(code, a[0]));`;
  expect(run(process.execPath, ["-e", script])).toMatchObject({
    status: 0,
    stdout: `${cholla.NE_ALLOC_FAIL} 0\n`,
  });
});
