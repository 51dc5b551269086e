/** `eig`, `schur`, and the pencils and ranges of `eigh`. */
import * as linalg from "cholla/linalg";
import { describe, expect, test } from "vitest";
import { precisions, variants } from "../support/cases.ts";
import { matrixOf, orderNames, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { randomIndefinite, randomMatrix, randomPositiveDefinite } from "../support/random.ts";
import { expectClose, expectEqual, expectNumberClose } from "../support/residuals.ts";

const { eig, eigh, schur } = linalg;

const pairsIn = (data) =>
  Array.from({ length: data.length / 2 }, (_, k) => [data[2 * k], data[2 * k + 1]]);

describe.each(variants({ p: precisions, order: orderNames, n: [1, 2, 9, 40] }))(
  "%s",
  (_, { p, order, n }) => {
    const a = randomMatrix(p, n, n);
    const input = typed(p, a, { order });

    test.each([false, true])("eig, with a B: %s", async (hasB) => {
      const b = hasB ? randomMatrix(p, n, n, 1) : Matrix.identity(n);
      const options = hasB ? { b: typed(p, b) } : {};
      const { values, vectors } = eig(input, options);
      expect([values, vectors]).toMatchObject([expect.any(p.Array), { complex: true }]);
      pairsIn(values).forEach(([re, im], j) => {
        const x = matrixOf(vectors).column(j);
        expectClose(
          p,
          a.times(x),
          b.times(x).scaled({ re, im }),
          n * (a.norm() + Math.hypot(re, im) * b.norm()),
        );
        expectNumberClose(p, Math.hypot(...x.re, ...x.im), 1, n);
      });
      expect(await linalg.eigAsync(input, options)).toEqual({ values, vectors });
      const alone = eig(input, { ...options, vectors: false });
      expect(Object.keys(alone)).toEqual(["values"]);
      expectClose(
        p,
        matrixOf([...alone.values]),
        matrixOf([...values]),
        n * n * matrixOf([...values]).norm(),
      );
    });

    test.each([false, true])("schur, with complex: %s", async (complex) => {
      const options = { complex, select: ({ re }) => re < 0 };
      const form = schur(input, options);
      const [t, z] = [matrixOf(form.T), matrixOf(form.Z)];
      expectClose(p, z.times(t).times(z.adjoint()), a, n * a.norm());
      expectClose(p, z.adjoint().times(z), Matrix.identity(n), n);
      expectEqual(t, t.band(complex || p.complex ? 0 : -1, n));
      pairsIn(form.values).forEach(([re], k) => {
        expect([re, re < 0]).toEqual([t.get(k, k)[0], k < form.selected]);
      });
      expect(await linalg.schurAsync(input, options)).toEqual(form);
    });

    test.each([false, true])("eigh of a range, with a B: %s", async (hasB) => {
      const [h, b] = [
        randomIndefinite(p, n, true),
        hasB ? randomPositiveDefinite(p, n, 1) : Matrix.identity(n),
      ];
      const own = typed(p, h, { order });
      const pencil = hasB ? { b: typed(p, b, { storage: "packed", uplo: "upper" }) } : {};
      const all = [...eigh(own, pencil).values];
      const [first, last] = [n >> 2, n >> 1];
      const between = (k) => ((all[k] ?? -Infinity) + (all[k + 1] ?? Infinity)) / 2;
      for (const [range, expected] of [
        [{}, all],
        [{ indices: [first, last] }, all.slice(first, last + 1)],
        [{ interval: [between(first - 1), between(last)] }, all.slice(first, last + 1)],
      ]) {
        const { values, vectors } = eigh(own, { ...pencil, ...range });
        const x = matrixOf(vectors);
        expectClose(p, matrixOf([...values]), matrixOf(expected), h.norm());
        expectClose(
          p,
          h.times(x),
          b.times(x).times(Matrix.diagonal([...values])),
          (n * h.norm() * x.norm()) / 4,
        );
        expectClose(p, x.adjoint().times(b).times(x), Matrix.identity(x.cols), n * n);
        expect(await linalg.eighAsync(own, { ...pencil, ...range })).toEqual({ values, vectors });
      }
    });
  },
);

test("a real matrix beside a complex B is taken as complex", () => {
  expect(eig([[4]], { b: [[{ re: 0, im: 2 }]] }).values).toEqual([
    { re: expect.closeTo(0, 14), im: expect.closeTo(-2, 14) },
  ]);
  const twice = linalg.scale(linalg.identity(3), { re: 2, im: 0 });
  expect(eigh(linalg.identity(3), { b: twice }).vectors[0][0]).toHaveProperty("im");
});

test("eig is complex even where the eigenvalues are real", () => {
  expect(eig([[2]])).toEqual({ values: [{ re: 2, im: 0 }], vectors: [[{ re: 1, im: 0 }]] });
  expect(
    eig([
      [0, -1],
      [1, 0],
    ]).values,
  ).toEqual([
    { re: 0, im: 1 },
    { re: 0, im: -1 },
  ]);
  expect([eig([]), schur([])]).toEqual([
    { values: [], vectors: [] },
    { T: [], Z: [], values: [], selected: 0 },
  ]);
});

test("a singular B gives an infinite eigenvalue, and a singular pencil NaN", () => {
  const { values } = eig(linalg.diagonal([6, 1, 0]), { b: linalg.diagonal([2, 0, 0]) });
  expect(values.map(({ re }) => re).sort()).toEqual([3, Infinity, NaN]);
});

test("an interval may be empty, and includes only its upper end", () => {
  const a = linalg.diagonal([1, 2, 3]);
  expect(eigh(a, { interval: [5, 6] })).toEqual({ values: [], vectors: [[], [], []] });
  expect(eigh(a, { interval: [1, 2], vectors: false })).toEqual({ values: [2] });
});

test.each([
  [() => eig([[1, 2]]), "eig: a must be square"],
  [
    () =>
      eig([[1]], {
        b: [
          [1, 0],
          [0, 1],
        ],
      }),
    "eig: options.b has order 2, but a has order 1",
  ],
  [() => eig([[Infinity]]), "eig: a[0][0] must be finite"],
  [() => eigh([[1]], { b: [[-1]] }), "positive definite"],
  [() => eigh([[1]], { indices: [0, 1] }), "eigh: options.indices[1] must be"],
  [() => eigh([[1]], { interval: [1, 1] }), "low < high"],
  [() => eigh([[1]], { indices: [0, 0], interval: [0, 1] }), "not both"],
  [() => schur([[1]], { select: "lhp" }), "schur: options.select must be a function"],
  [() => schur([[1]], { select: () => JSON.parse("{") }), SyntaxError],
])("refusal %#", (attempt, message) => {
  expect(attempt).toThrow(message);
});
