import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { solveByBestMethod, solveByBunchKaufman, solveByQr } from "../../examples/start/methods.ts";
import { backwardError, rightHandSide } from "../../examples/start/problem.ts";
import { run, temporaryFolder } from "../support/processes.ts";
import { suiteSparse } from "../support/public-data.ts";
import { sharedMatrix } from "../support/shared-data.ts";

const start = (...args) => run("npm", ["start", "--silent", "--", ...args]);
const folder = temporaryFolder();

function startOn(...lines) {
  const path = join(folder, "matrix.mtx");
  writeFileSync(path, lines.join("\n"));
  return start(path);
}

describe("npm start", () => {
  test("solves by each factorization, and rebuilds nothing", () => {
    const { status, stdout, stderr } = start();
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^cholla: \w+ kernel, \d+ thread/);
    expect(
      stdout
        .match(/^.+(?= 2000 x 2000 .* ms .* Gflop\/s {2}backward error)/gm)
        .map((name) => name.trim()),
    ).toEqual(["QR", "RFP Cholesky", "packed Bunch-Kaufman"]);
  });

  test("gives rcond and inertia for an indefinite file", () => {
    const { status, stdout } = startOn(
      "%%MatrixMarket matrix array real symmetric",
      "3 3",
      0,
      2,
      0,
      0,
      0,
      -4,
    );
    expect(status).toBe(0);
    expect(stdout).toContain("rcond 5.00e-1\n  inertia 1 positive, 2 negative, 0 zero");
  });

  test.each([
    ["a fault in the file", ["array real general", "1 1", "x"], "line 3: expected a finite number"],
    ["a singular matrix", ["array real symmetric", "2 2", 1, 1, 1], "NE_SINGULAR"],
    [
      "an error that is too large",
      ["array real general", "1 3", 1.7e308, -1.7e308, -1.7e308],
      "backward error should be",
    ],
  ])("fails on %s", (_, [type, ...lines], message) => {
    const { status, stderr } = startOn(`%%MatrixMarket matrix ${type}`, ...lines);
    expect(status).toBe(1);
    expect(stderr).toContain(message);
  });
});

function expectSolved(a, solve) {
  const b = rightHandSide(a);
  const solution = solve(a, b);
  expect(backwardError(a, solution.x, b)).toBeLessThan(30 * 2 ** -53);
  return solution;
}

test("a wide matrix gets the solution of least norm", () => {
  const a = {
    rows: 1,
    cols: 2,
    complex: true,
    symmetry: "general",
    storage: "full",
    data: Float64Array.of(3, 0, 0, 4),
  };
  const { x } = solveByQr(a, Float64Array.of(25, 0));
  [3, 0, 0, -4].forEach((value, i) => expect(x[i]).toBeCloseTo(value, 14));
});

describe.skipIf(suiteSparse.isMissing)(suiteSparse.name, () => {
  test.each(["LFAT5.mtx", "494_bus.mtx", "bcsstk01.tri", "bcsstk02.tri", "mhd1280b"])(
    "%s is positive definite",
    (name) => {
      const a = sharedMatrix(name);
      expect(expectSolved(a, solveByBestMethod).method).toBe("RFP Cholesky");
      expect(expectSolved(a, solveByBunchKaufman).inertia).toEqual({
        positive: a.rows,
        negative: 0,
        zero: 0,
      });
    },
  );

  test.each([
    ["tumorAntiAngiogenesis_2.mtx", { positive: 183, negative: 122, zero: 0 }],
    ["hangGlider_2.mtx", { positive: 914, negative: 733, zero: 0 }],
    ["qc324", undefined],
  ])("%s is indefinite", (name, inertia) => {
    expect(expectSolved(sharedMatrix(name), solveByBestMethod)).toMatchObject({
      method: "packed Bunch-Kaufman",
      inertia,
    });
  });

  test("reorientation_1.mtx is singular to working precision", () => {
    expect(expectSolved(sharedMatrix("reorientation_1.mtx"), solveByBestMethod).rcond).toBeLessThan(
      2 ** -53,
    );
  });

  test.each(["young1c.mtx", "lp_e226_transposed.mtx"])("%s is general", (name) => {
    expect(expectSolved(sharedMatrix(name), solveByBestMethod).method).toBe("QR");
  });
});
