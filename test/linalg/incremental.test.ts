import {
  chmodSync,
  lstatSync,
  readFileSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { nag_omp_set_num_threads } from "cholla";
import { FitFileError, IncrementalLeastSquares, NE_FULL_RANK, inv, lstsq } from "cholla/linalg";
import { describe, expect, test } from "vitest";
import { d, hasTinyBlocks, z } from "../support/cases.ts";
import { flat, matrixOf, nested, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { temporaryFolder } from "../support/processes.ts";
import { randomMatrix } from "../support/random.ts";
import { expectClose } from "../support/residuals.ts";
import { reflection } from "../support/spectral.ts";

const folder = temporaryFolder();
const line = () =>
  new IncrementalLeastSquares(2).add(
    [
      [1, 0],
      [1, 1],
      [1, 2],
      [1, 3],
    ],
    [1, 3, 4, 8],
  );

describe.each([d, z])("%s", (p) => {
  const [m, n, rhs] = [400, 150, 2];
  const [a, b] = [randomMatrix(p, m, n), randomMatrix(p, m, rhs, 1)];
  const part = (x, first, end) => x.block(first, 0, end - first, x.cols);
  const empty = () => new IncrementalLeastSquares(n, { rhs, complex: p.complex });
  const fitOf = (first, end, options) =>
    empty().add(typed(p, part(a, first, end)), typed(p, part(b, first, end)), options);

  function expectFits(result, rows, y) {
    const expected = lstsq(nested(p, rows), nested(p, y));
    const x = matrixOf(expected.x);
    expectClose(p, matrixOf(result.x), x, 10 * x.norm());
    return expected.residualNorm;
  }

  test("batches in every form give the fit of all the rows", () => {
    const fit = empty();
    const forms = [
      nested,
      flat,
      typed,
      (q, x) => typed(q, x).data,
      (q, x) => typed(q, x, { order: "column-major" }),
    ];
    [0, 1, 8, 8, 200, 330].forEach((first, k, starts) => {
      const form = forms[k % forms.length];
      fit.add(...[a, b].map((x) => form(p, part(x, first, starts[k + 1] ?? m))));
    });
    const result = fit.solve();
    expectClose(
      p,
      Matrix.of([result.residualNorm]),
      Matrix.of([expectFits(result, a, b)]),
      b.norm(),
    );
    expect(fit.rows).toBe(m);
  });

  test("weights scale the squared residuals, and zero drops a row", () => {
    const weights = Array.from({ length: m }, (_, i) => i % 4);
    const roots = Matrix.diagonal(weights.map(Math.sqrt));
    const fit = fitOf(0, m, { weights });
    expectFits(fit.solve(), roots.times(a), roots.times(b));
    expect(fit.rows).toBe(300);
  });

  test("regularization determines x, and is left out of the residual", () => {
    const regularization = Array.from({ length: n }, (_, j) => 1 + (j % 3));
    const [rows, y] = [new Matrix(20 + n, n), new Matrix(20 + n, rhs)];
    rows.setBlock(0, 0, part(a, 0, 20));
    rows.setBlock(20, 0, Matrix.diagonal(regularization.map(Math.sqrt)));
    y.setBlock(0, 0, part(b, 0, 20));
    const fit = fitOf(0, 20);
    const result = fit.solve({ regularization });
    expectFits(result, rows, y);
    const { re, im } = part(y.minus(rows.times(matrixOf(result.x))), 0, 20).column(1);
    expect(result.residualNorm[1]).toBeCloseTo(Math.hypot(...re, ...im), 12);
    expect(fit.isDetermined).toBe(false);
  });

  test("merging two fits is adding the rows of both", async () => {
    const other = fitOf(100, m);
    const before = other.solve();
    expectFits(fitOf(0, 100).merge(other).solve(), a, b);
    expectFits(await (await fitOf(0, 100).mergeAsync(other)).solveAsync(), a, b);
    expect(other.solve()).toEqual(before);
  });

  test("the covariance is the variance times the inverse of A^H A", async () => {
    const fit = fitOf(0, m);
    const inverse = matrixOf(inv(nested(p, a.adjoint().times(a))));
    const variance = fit.solve().residualNorm[1] ** 2 / (m - n);
    expectClose(
      p,
      matrixOf(fit.covariance({ column: 1 })),
      inverse.scaled(variance),
      100 * inverse.norm(),
    );
    expectClose(
      p,
      matrixOf(await fit.covarianceAsync({ variance: 4 })),
      inverse.scaled(4),
      400 * inverse.norm(),
    );
    expect((await fit.standardErrorsAsync({ variance: 1 }))[7] ** 2).toBeCloseTo(
      inverse.get(7, 7)[0],
      14,
    );
  });

  test("a saved fit goes on as if it had never stopped", async () => {
    const [fit, path] = [fitOf(0, 200), join(folder, `${p}.fit`)];
    await fit.saveAsync(path);
    const fits = [
      fit,
      IncrementalLeastSquares.load(path),
      await IncrementalLeastSquares.loadAsync(path),
    ];
    const results = fits.map((f) => [
      f.add(typed(p, part(a, 200, m)), typed(p, part(b, 200, m))).solve(),
      f.rows,
    ]);
    expect(results).toEqual(Array(3).fill(results[0]));
  });
});

test("the condition estimate is the ratio of the extreme singular values", async () => {
  // A reflector is orthogonal, so the singular values are those on the diagonal.
  const q = reflection(d, 30);
  const a = Matrix.diagonal(Array.from({ length: 30 }, (_, i) => 10 ** (-i / 4))).times(q);
  const fit = new IncrementalLeastSquares(30).add(nested(d, a), Array(30).fill(1));
  expect(fit.condition() / 10 ** (29 / 4)).toBeCloseTo(1, 3);
  expect(await fit.conditionAsync()).toBe(fit.condition());
  expect(new IncrementalLeastSquares(3).condition()).toBe(Infinity);
});

test("solve says when the data do not yet determine x", () => {
  const fit = new IncrementalLeastSquares(2);
  const refusal = (cause) =>
    expect.objectContaining({ code: NE_FULL_RANK, message: expect.stringContaining(cause) });
  expect(() => fit.add([0.1, 0.3], 1).solve()).toThrow(refusal("there are 1 rows for 2 unknowns"));
  for (let i = 2; i < 2000; i++) fit.add([0.1 * i, 0.3 * i], i);
  expect(() => fit.solve()).toThrow(refusal("linearly dependent"));
  expect(fit.isDetermined).toBe(false);
  expect(fit.add([0, 1], 0).solve().x).toEqual([expect.closeTo(10, 9), expect.closeTo(0, 9)]);
  expect(fit.isDetermined).toBe(true);
});

test.each([
  [
    [
      [
        [1, 2],
        [3, NaN],
      ],
      [1, 2],
    ],
    "add: rows[1][1] must be finite",
  ],
  [[Float64Array.of(1, 2, 3, Infinity), [1, 2]], "add: rows[1][1] must be finite"],
  [
    [
      [
        [1, 2],
        [3, 4],
      ],
      [1, NaN],
    ],
    "add: y[1] must be finite",
  ],
  [
    [
      [[1, 2], [3]],
      [1, 2],
    ],
    "ragged: row 1",
  ],
  [[[[1, 2, 3]], [1]], "rows has 3 columns, but the fit has 2"],
  [[[1, 2, 3], [1]], "not whole rows of 2"],
  [[[[1, 2]], [1, 2]], "there are 1 rows, but y has values for 2"],
  [[[[1, { re: 1, im: 1 }]], [1]], "rows[0][1] must be a number"],
  [[[[1, 2]], [1], { weights: [-1] }], "weights[0] must be finite and not negative"],
  [[[[1, 2]], [1], { weights: [1, 1] }], "weights has 2 entries, but needs 1"],
  [
    [
      [
        [1.7e308, 2],
        [1.7e308, 2],
      ],
      [1, 1],
    ],
    "would overflow",
  ],
  [[[[1e200, 2]], [1], { weights: [1e300] }], "would overflow"],
])("a refused batch leaves the fit as it was: %j", async (args, message) => {
  const fit = line();
  expect(() => fit.add(...args)).toThrow(message);
  await expect(fit.addAsync(...args)).rejects.toThrow(message);
  expect([fit.solve(), fit.rows]).toEqual([line().solve(), 4]);
});

test("only like fits merge", () => {
  expect(() => line().merge(new IncrementalLeastSquares(3))).toThrow(
    "but the other has 3 real unknowns",
  );
  expect(() => line().merge({})).toThrow(TypeError);
});

test("background work goes in turn, and an abort takes effect between batches", async () => {
  const [fit, expected] = [0, 1].map(() => new IncrementalLeastSquares(400));
  const batch = (k) => [typed(d, randomMatrix(d, 300, 400, k)), new Float64Array(300).fill(k)];
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const outcomes = Promise.allSettled([
    fit.addAsync(...batch(1), options),
    fit.addAsync(...batch(2), { ...options, onProgress: () => controller.abort() }),
    fit.addAsync(...batch(3), options),
    fit.solveAsync(),
  ]);
  expect(() => fit.solve()).toThrow("Is an await missing?");
  const [, second, third, solution] = await outcomes;
  expect([second.status, third.reason.name, fit.rows]).toEqual(["fulfilled", "AbortError", 600]);
  expect(solution.value).toEqual(
    expected
      .add(...batch(1))
      .add(...batch(2))
      .solve(),
  );
});

describe("files", () => {
  const fixture = join(import.meta.dirname, "../fixtures/line-version-1.fit");
  const bytes = readFileSync(fixture);
  const own = temporaryFolder();

  test.each([1, 2])("version %i opens whole", (version) => {
    const fit = IncrementalLeastSquares.load(fixture.replace("1.fit", `${version}.fit`));
    expect([fit.n, fit.rhs, fit.rows]).toEqual([2, 1, 4]);
    const { x, residualNorm } = fit.solve();
    expect([...x, residualNorm ** 2]).toEqual(
      [0.7, 2.2, 1.8].map((value) => expect.closeTo(value, 13)),
    );
  });

  test("a loaded fit judges its rank as the saved one did", () => {
    const path = join(folder, "rank.fit");
    const outcomes = [1, 10000].map((batches) => {
      const fit = new IncrementalLeastSquares(2);
      const rows = Float64Array.from(
        { length: 40000 / batches },
        (_, k) => 1 + 4e-13 * Number(k % 4 === 3),
      );
      for (let k = 0; k < batches; k++) fit.add(rows, new Float64Array(rows.length / 2));
      fit.save(path);
      return [fit.isDetermined, IncrementalLeastSquares.load(path).isDetermined];
    });
    expect(outcomes).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test("every truncation and every changed byte is refused by name", async () => {
    const path = join(folder, "spoilt.fit");
    const spoilt = [...bytes.keys()].flatMap((at) => [
      bytes.subarray(0, at),
      bytes.map((byte, i) => (i === at ? byte ^ 0x41 : byte)),
    ]);
    for (const contents of [...spoilt, Buffer.concat([bytes, Buffer.of(0)])]) {
      writeFileSync(path, contents);
      expect(() => IncrementalLeastSquares.load(path)).toThrow(FitFileError);
      await expect(IncrementalLeastSquares.loadAsync(path)).rejects.toThrow(
        /spoilt.fit .*(truncated|damaged|not a saved)/,
      );
    }
  });

  test("saving replaces the file whole, behind a link, with its permissions", () => {
    const [path, link] = ["a.fit", "link.fit"].map((name) => join(own, name));
    writeFileSync(path, "old");
    chmodSync(path, 0o666);
    symlinkSync(path, link);
    const { ino } = statSync(path);
    line().save(link);
    expect(statSync(path)).toMatchObject({ mode: 0o100666, size: bytes.length });
    expect([statSync(path).ino === ino, lstatSync(link).isSymbolicLink()]).toEqual([false, true]);
    expect(readdirSync(own)).toEqual(["a.fit", "link.fit"]);
  });
});

test("a fit wide enough to be updated by strips has the same bits on any number of threads", () => {
  // Strips need 384 columns to the right of a panel.
  const [m, n] = hasTinyBlocks ? [440, 420] : [900, 700];
  const [a, y] = [typed(d, randomMatrix(d, m, n)), flat(d, randomMatrix(d, m, 1, 1))];
  const results = [1, 2, 3, 8].map((threads) => {
    nag_omp_set_num_threads(threads);
    return new IncrementalLeastSquares(n).add(a, y).solve();
  });
  expect(results).toEqual(Array(4).fill(results[0]));
  const x = matrixOf(lstsq(a, y).x);
  expectClose(d, matrixOf(results[0].x), x, 30 * x.norm());
});

test("a background query reads its options at the call", async () => {
  const [fit, regularization] = [line(), [1, 1]];
  const pending = fit.solveAsync({ regularization });
  regularization.fill(9);
  expect(await pending).toEqual(line().solve({ regularization: 1 }));
});
