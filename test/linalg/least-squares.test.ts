import { IncrementalLeastSquares, lstsq, lstsqAsync, qr } from "cholla/linalg";
import { nag_omp_set_num_threads } from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { matrixOf, nested, orderNames, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { randomMatrix, rounded } from "../support/random.ts";
import { expectClose, expectLeastSquares } from "../support/residuals.ts";

const euclidean = (column) => Math.hypot(...column.re, ...column.im);

describe.each(axes.variants({ p: axes.precisions, tree: ["none", "flat", "binary"] }))(
  "%s",
  (_, { p, tree }, index) => {
    // Rows, columns, and a tile's rows and columns.
    const shapes = [
      [1, 1, 1, 1],
      [9, 9, 4, 3],
      [40, 7, 7, 7],
      [53, 20, 8, 5],
      [131, 33, 16, 16],
      [700, 130, 128, 128],
      [5000, 10, 2048, 128],
    ];

    test.each(shapes)(
      "Q R is A and Q is unitary, at %i by %i in tiles of %i by %i",
      (m, n, tileRows, tileCols) => {
        const [a, c] = [randomMatrix(p, m, n), randomMatrix(p, m, 2, 3)];
        const f = qr(typed(p, a, { order: orderNames[index % 2] }), { tree, tileRows, tileCols });
        const [q, r] = [f.Q, f.R].map(matrixOf);
        expectClose(p, q.times(r), a, Math.sqrt(m) * a.norm());
        expectClose(p, q.adjoint().times(q), Matrix.identity(n), m);
        const image = f.applyQAdjoint(typed(p, c));
        expectClose(
          p,
          matrixOf(image).block(0, 0, n, 2),
          q.adjoint().times(c),
          Math.sqrt(n) * c.norm(),
        );
        expectClose(p, matrixOf(f.applyQ(image)), c, Math.sqrt(m) * c.norm());
        if (m === n)
          expectClose(p, matrixOf([f.sign]), matrixOf([qr(typed(p, a)).sign]), n / f.rcond);
      },
    );

    const options = { tree, tileRows: 12, tileCols: 8 };

    test("the residual is orthogonal to the columns", async () => {
      const [a, b] = [randomMatrix(p, 90, 17), randomMatrix(p, 90, 2, 1)];
      const result = lstsq(typed(p, a), typed(p, b), options);
      const residual = b.minus(a.times(matrixOf(result.x)));
      expectLeastSquares(p, a, matrixOf(result.x), b, a.norm() * b.norm());
      expectClose(
        p,
        Matrix.of([result.residualNorm]),
        Matrix.of([[0, 1].map((j) => euclidean(residual.column(j)))]),
        b.norm(),
      );
      expect(result.rank).toBe(17);
      for (const threads of [1, 8]) {
        nag_omp_set_num_threads(threads);
        expect(await lstsqAsync(typed(p, a), typed(p, b), options)).toEqual(result);
      }
      nag_omp_set_num_threads(3);
    });

    test("an underdetermined system gets the solution that lies in the row space", () => {
      const a = randomMatrix(p, 17, 90);
      const x = a.adjoint().times(randomMatrix(p, 17, 2, 1));
      const b = typed(p, a.times(x));
      for (const result of [lstsq(typed(p, a), b, options), qr(typed(p, a), options).solve(b)]) {
        expectClose(p, matrixOf(result.x), x, 10 * x.norm());
        expect(result).toMatchObject({ rank: 17, residualNorm: [0, 0] });
      }
      const f = qr(typed(p, a), options);
      expectClose(p, matrixOf(f.Q).times(matrixOf(f.R)), a, 17 * a.norm());
    });

    test.each([
      [60, 14],
      [14, 60],
      [20, 20],
    ])("so does one of %i by %i with rank 5", (m, n) => {
      const a = rounded(p, randomMatrix(p, m, 5).times(randomMatrix(p, 5, n, 1)));
      const b = randomMatrix(p, m, 1, 2);
      const result = lstsq(typed(p, a), typed(p, b), options);
      const x = matrixOf(result.x);
      const residual = b.minus(a.times(x));
      expect(result).toMatchObject({ rank: 5, warning: expect.stringContaining("rank 5") });
      expectLeastSquares(p, a, x, b, 10 * a.norm() * b.norm());
      expectClose(
        p,
        Matrix.of([result.residualNorm]),
        Matrix.of([[euclidean(residual)]]),
        10 * b.norm(),
      );
      expect(
        lstsq(nested(p, randomMatrix(p, 5, n, 1).adjoint()), nested(p, x)).residualNorm[0],
      ).toBeLessThan(300 * p.epsilon * x.norm());
    });
  },
);

test("the units of a column do not decide the rank", () => {
  const { x, rank } = lstsq(
    [
      [1, 0],
      [1, 1e-30],
      [1, 2e-30],
    ],
    [1, 2, 3],
  );
  expect([rank, x[0], x[1] / 1e30]).toEqual([2, expect.closeTo(1, 14), expect.closeTo(1, 14)]);
});

test("a zero matrix has rank 0, and rcond sets the cutoff", () => {
  expect(
    lstsq(
      [
        [0, 0],
        [0, 0],
      ],
      [3, 4],
    ),
  ).toMatchObject({ x: [0, 0], rank: 0, residualNorm: 5, rcond: 0 });
  expect(
    lstsq(
      [
        [1, 0],
        [0, 1e-3],
      ],
      [1, 1],
      { rcond: 0.01 },
    ),
  ).toMatchObject({ x: [1, 0], rank: 1, residualNorm: 1 });
});

test.each([
  [{ tree: "oak" }, "options.tree must be"],
  [{ tileCols: 129 }, "options.tileCols must be from 1 to 128"],
  [{ tileCols: 8, tileRows: 7 }, "options.tileRows must be from 8 to 2048"],
  [{ rcond: -1 }, "options.rcond must be"],
  [{ standardErrors: true }, "more rows than columns"],
])("%j is refused", (options, message) => {
  expect(() => lstsq([[1]], [1], options)).toThrow(message);
});

test("the units of a column do not spoil a fit of low rank", () => {
  // An intercept, a time in milliseconds, and two indicators that add up to the intercept.
  const y = Array.from({ length: 100 }, (_, i) => i);
  const { x, rank, residualNorm } = lstsq(
    y.map((i) => [1, 1.7e12 + i * 864e5, i % 2, 1 - (i % 2)]),
    y,
  );
  expect([rank, residualNorm < 1e-8]).toEqual([3, true]);
  const third = -1.7e12 / 864e5 / 3;
  expect([x[0] / third, x[1] * 864e5, x[2] / third, x[3] / third]).toEqual(
    [2, 1, 1, 1].map((value) => expect.closeTo(value, 8)),
  );
});

test("many rows do not cost a single-precision fit its rank", () => {
  const t = Array.from({ length: 200_000 }, (_, i) => 10 + i / 200_000);
  const a = { data: Float32Array.from(t.flatMap((x) => [1, x, x * x])), rows: t.length, cols: 3 };
  const { x, rank } = lstsq(
    a,
    Float32Array.from(t, (value) => (value - 10.5) ** 2),
  );
  expect([rank, x[2]]).toEqual([3, expect.closeTo(1, 1)]);
});

test.each([1e-170, 1, 1e170])("standard errors do not depend on a common scale of %d", (scale) => {
  const [a, b] = [[0, 1, 2, 3].map((t) => [scale, t * scale]), [1, 3, 4, 8].map((y) => y * scale)];
  expect(lstsq(a, b, { standardErrors: true }).standardErrors).toEqual(
    [0.63, 0.18].map((variance) => expect.closeTo(Math.sqrt(variance), 13)),
  );
});

test.each([2 ** -600, 2 ** 600])("standard errors follow the unit of a column, here %d", (unit) => {
  const [rows, y] = [[0, 1, 2, 3].map((t) => [1, t * unit]), [1, 3, 4, 8]];
  const expected = [Math.sqrt(0.63), Math.sqrt(0.18) / unit];
  for (const found of [
    lstsq(rows, y, { standardErrors: true }).standardErrors,
    new IncrementalLeastSquares(2).add(rows, y).standardErrors(),
  ])
    for (const j of [0, 1]) expect(found[j] / expected[j]).toBeCloseTo(1, 13);
});

test("Q is applied alike in the background", async () => {
  const [f, b] = [qr(nested(axes.d, randomMatrix(axes.d, 4, 2))), [1, 2, 3, 4]];
  expect([await f.applyQAsync(b), await f.applyQAdjointAsync(b)]).toEqual([
    f.applyQ(b),
    f.applyQAdjoint(b),
  ]);
});
