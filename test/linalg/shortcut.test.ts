/** In WebAssembly these solves first try single-precision factors. Every kernel must meet the same bounds. */
import { createRequire } from "node:module";
import { Nag_RowMajor, runtime } from "cholla";
import { lu, solve, solveAsync } from "cholla/linalg";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { bare, columnOf, orderNames, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { randomMatrix } from "../support/random.ts";

const n = 261;
const { kernel, addon } = runtime();

/** The componentwise one, in units of roundoff. */
function backwardError(p, a, x, b) {
  const residual = a.times(x).minus(b).moduli();
  const scale = a.moduli().times(x.moduli()).plus(b.moduli());
  return Math.max(...residual.re.map((r, i) => (r === 0 ? 0 : r / scale.re[i]))) / p.epsilon;
}

const changed = (a, change) =>
  Matrix.from(a.rows, a.cols, (i, j) => a.get(i, j).map((part, k) => change(part, i, j, k)));

/** Its last column is within `gap` of a combination of two others, which single precision rounds. */
const nearlySingular = (a, gap) =>
  changed(a, (part, i, j, k) =>
    j < n - 1 ? part : a.get(i, 0)[k] / 3 + a.get(i, 9)[k] / 7 + gap * part,
  );

describe.each(axes.variants({ p: [axes.d, axes.z], order: orderNames }))(
  "%s",
  (_, { p, order }) => {
    const [random, b] = [randomMatrix(p, n, n), randomMatrix(p, n, 1)];
    const given = (a) => typed(p, a, { order });
    const solved = (a, right = b) => solve(given(a), bare(p, right));

    /** The factorization object never takes the shortcut. */
    function expectAsUsual(a, right = b) {
      const [found, usual] = [solved(a, right), lu(given(a))];
      expect(found.rcond).toBe(usual.rcond);
      expect(found.x).toEqual(usual.solve(bare(p, right)).x);
      return found;
    }

    test.each([
      ["a random matrix", random, b],
      ["positive entries", changed(random, Math.abs), changed(b, Math.abs)],
      ["a strong diagonal", random.plus(Matrix.identity(n).scaled(n)), b],
      ["rows of several sizes", changed(random, (part, i) => part * 2 ** (i % 4)), b],
      ["a tiny b", random, b.scaled(2 ** -900)],
      ["a huge b", random, b.scaled(2 ** 900)],
    ])("%s gets a solution and a condition as good as the usual ones", (_, a, right) => {
      const { x, rcond, warning, structure } = solved(a, right);
      const usual = lu(given(a)).rcond;
      expect({ warning, structure }).toEqual({ warning: undefined, structure: "general" });
      expect(backwardError(p, a, columnOf(p, x), right)).toBeLessThan(30);
      expect(Math.abs(rcond / usual - 1)).toBeLessThan(0.02);
      expect(rcond !== usual, "whether it took the shortcut").toBe(kernel === "wasm");
      if (kernel !== "wasm") expectAsUsual(a, right);
    });

    test("an exact solution stays exact", () => {
      const shift = Matrix.from(n, n, (i, j) => (j === (i + 1) % n ? 2 : 0));
      const mostlyShort = Matrix.from(n, 1, (i) => ({ 1: 0.1, 2: 1 / 3 })[i] ?? 1000);
      for (const x of [
        b,
        changed(b, (part, i) => part * 1e-3 ** (i % 5)),
        b.scaled(0),
        mostlyShort,
      ])
        expect(
          columnOf(p, solved(shift, shift.times(x)).x)
            .minus(x)
            .norm(),
        ).toBe(0);
    });

    test.each([1e-6, 1e-9, 1e-12])(
      "a gap of %f from singular gets double-precision factors",
      (gap) => {
        expectAsUsual(nearlySingular(random, gap));
      },
    );

    test("a singular system gets its warning, though it is consistent", () => {
      const a = nearlySingular(random, 0);
      expect(expectAsUsual(a, a.times(b)).warning).toMatch(/singular/);
    });

    test("a matrix that is singular until it is rounded to single precision is refused", () => {
      const [a, weight] = [Matrix.identity(n), 1 + 2 ** -24 + 2 ** -40];
      a.setBlock(
        0,
        0,
        Matrix.of([
          [4, 3],
          [4 * weight, 3 * weight],
        ]),
      );
      expect(() => solved(a, a.times(b))).toThrow(/singular/);
    });

    test("one whose null vector misleads the condition estimate gets the usual verdict", () => {
      const block = [
        [-1, 8, 17],
        [2, 3, 4],
        [5, -2, -9],
      ];
      const a = Matrix.identity(n);
      block.forEach((row, i) => row.forEach((entry, j) => a.set(2 * i, 2 * j, entry)));
      // Whether its last pivot is exactly zero depends on the sizes of the blocks.
      const usual = lu(given(a)).rcond;
      const ones = a.times(Matrix.from(n, 1, () => 1));
      expect(usual).toBeLessThan(1e-12);
      if (usual === 0) expect(() => solved(a, ones)).toThrow(/singular/);
      else expectAsUsual(a, ones);
    });

    test("pivots that grow by 2^39 need double precision, though the condition is good", () => {
      const [a, last] = [Matrix.identity(n), 39];
      for (let i = 0; i <= last; i++) {
        for (let j = 0; j < i; j++) a.set(i, j, -1);
        a.set(i, last, 1 + 1 / (i + 3));
      }
      expect(expectAsUsual(a).rcond).toBeGreaterThan(1e-3);
    });

    test.each([2 ** -200, 2 ** 200])("entries of size %d are beyond single precision", (size) => {
      expectAsUsual(random.scaled(size));
    });

    test("so is a solution that decays, and its small elements keep their digits", () => {
      const a = Matrix.from(n, n, (i, j) => ({ 0: 9, 1: -1, "-1": -2 })[i - j] ?? 0);
      const first = Matrix.identity(n).column(0);
      expect(backwardError(p, a, columnOf(p, expectAsUsual(a, first).x), first)).toBeLessThan(30);
    });

    test("a job gives the same bits, whether it declines or not", async () => {
      for (const a of [random, nearlySingular(random, 1e-9)])
        expect(await solveAsync(given(a), bare(p, b))).toEqual(solved(a));
    });
  },
);

// An addon has the routine too, where the sanitizers can watch it.
if (addon)
  test.each([axes.d, axes.z])("%s: the routine solves, or leaves b as it was", (p) => {
    const shortcut = createRequire(addon)(addon).bind(`nag_${p}ge_shortcut`);
    const [random, b] = [randomMatrix(p, n, n), randomMatrix(p, n, 1)];
    const run = (a) => {
      const [x, rcond] = [bare(p, b), Float64Array.of(NaN)];
      expect(shortcut(Nag_RowMajor, n, 1, bare(p, a), n, a.norm(), x, 1, rcond)).toBeUndefined();
      return { x, rcond: rcond[0] };
    };
    expect(backwardError(p, random, columnOf(p, run(random).x), b)).toBeLessThan(30);
    expect(run(nearlySingular(random, 1e-9))).toEqual({ x: bare(p, b), rcond: 0 });
  });
