/** Functions of a matrix, and Sylvester's equation. */
import * as linalg from "cholla/linalg";
import { describe, expect, test } from "vitest";
import { d, precisions, variants } from "../support/cases.ts";
import { exactExponential, hardExponentials } from "../support/exponential.ts";
import { matrixOf, nested, orderNames, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import {
  randomIndefinite,
  randomMatrix,
  randomPositiveDefinite,
  rounded,
} from "../support/random.ts";
import { expectClose, expectEqual } from "../support/residuals.ts";

const { NE_SINGULAR, expm, logm, solveLyapunov, solveSylvester, sqrtm, transpose } = linalg;

const singular = expect.objectContaining({ code: NE_SINGULAR });

test.each(Object.entries(hardExponentials))("expm of %s", (name, a) => {
  const { value, condition } = exactExponential(a);
  // Where the structure allows, there must be no loss at all.
  const isTriangle = a.every((row, i) => row.slice(0, i).every((x) => x === 0));
  const scale = value.norm() * (isTriangle || name.includes("blocks") ? 1 : condition);
  expectClose(d, matrixOf(expm(a)), value, scale);
  expectClose(d, matrixOf(expm(transpose(a))).transposed(), value, scale);
});

test.each([1e-9, 0.01, 0.1, 0.3, 0.8, 2, 30])(
  "expm takes each degree of approximant: size %d",
  (size) => {
    const a = nested(d, randomMatrix(d, 4, 4).scaled(size));
    const { value, condition } = exactExponential(a);
    expectClose(d, matrixOf(expm(a)), value, value.norm() * (1 + condition));
  },
);

test("a matrix in unlike units is balanced", () => {
  const units = Matrix.diagonal([1, 2 ** 20, 2 ** 40]);
  const inverse = Matrix.diagonal([1, 2 ** -20, 2 ** -40]);
  const scaled = (a) => units.times(a).times(inverse);
  for (let seed = 0; seed < 200; seed++) {
    const g = randomMatrix(d, 3, 3, seed);
    const [skew, dominant] = [
      g.minus(g.adjoint()).scaled(10),
      g.plus(Matrix.identity(3).scaled(4)),
    ];
    for (const [f, a] of [
      [expm, skew],
      [logm, dominant],
      [sqrtm, dominant],
    ]) {
      const x = matrixOf(f(nested(d, a)));
      const [found, label] = [matrixOf(f(nested(d, scaled(a)))), `${f.name} ${seed}`];
      expectClose(d, found, scaled(x), 2 ** 40 * a.norm() * x.norm(), label);
      // The small entries too. Balancing stops short where they are small beside the diagonal.
      expectClose(d, inverse.times(found).times(units), x, 2 ** 10 * a.norm() * x.norm(), label);
    }
  }
});

describe.each(variants({ p: precisions, order: orderNames, n: [1, 2, 7, 70] }))(
  "%s",
  (_, { p, order, n }) => {
    const own = (a) => typed(p, a, { order });
    const small = rounded(p, randomMatrix(p, n, n).scaled(1 / Math.sqrt(n)));
    const stable = (order, seed) =>
      rounded(
        p,
        randomMatrix(p, order, order, seed).minus(
          Matrix.identity(order).scaled(2 * Math.sqrt(order)),
        ),
      );

    test("logm undoes expm, and sqrtm halves the exponent", async () => {
      const e = expm(own(small));
      expect(e).toMatchObject({ data: expect.any(p.Array), rows: n });
      expectClose(p, matrixOf(logm(e)), small, n + small.norm());
      const root = matrixOf(sqrtm(e));
      expectClose(p, root, matrixOf(expm(own(small.scaled(0.5)))), n * root.norm());
      expectClose(
        p,
        matrixOf(e).times(matrixOf(expm(own(small.scaled(-1))))),
        Matrix.identity(n),
        4 * n,
      );
      expect([
        await linalg.expmAsync(own(small)),
        await linalg.logmAsync(e),
        await linalg.sqrtmAsync(e),
      ]).toEqual([e, logm(e), sqrtm(e)]);
    });

    test("a Hermitian matrix gives an exactly Hermitian result", () => {
      const a = randomPositiveDefinite(p, n);
      const input = typed(p, a, { order, storage: "packed", uplo: "upper" });
      for (const f of [expm, logm, sqrtm])
        expectEqual(matrixOf(f(input)), matrixOf(f(input)).adjoint());
      expectClose(p, matrixOf(sqrtm(input)).times(matrixOf(sqrtm(input))), a, n * a.norm());
      expectClose(p, matrixOf(expm(logm(input))), a, n * a.norm());
    });

    test("negative eigenvalues have complex roots and logarithms", () => {
      for (const a of [stable(n, 1), randomIndefinite(p, n, true)]) {
        const root = matrixOf(sqrtm(own(a), { complex: true }));
        expectClose(p, root.times(root), a, Math.sqrt(n) * root.norm() ** 2);
        const log = logm(own(a), { complex: true });
        expectClose(
          p,
          matrixOf(expm(log)),
          a,
          Math.sqrt(n) * a.norm() * (1 + matrixOf(log).norm()),
        );
      }
    });

    test("Sylvester's and Lyapunov's equations", async () => {
      const [a, b, c] = [stable(n, 1), stable(5, 2), randomMatrix(p, n, 5)];
      const inputs = [own(a), typed(p, b), own(c)];
      const x = matrixOf(solveSylvester(...inputs));
      expectClose(p, a.times(x).plus(x.times(b)), c, n * (a.norm() + b.norm()) * x.norm());
      expect(await linalg.solveSylvesterAsync(...inputs)).toEqual(solveSylvester(...inputs));
      for (const q of [randomMatrix(p, n, n, 3), randomIndefinite(p, n, true)]) {
        const y = matrixOf(await linalg.solveLyapunovAsync(own(a), own(q)));
        expectClose(p, a.times(y).plus(y.times(a.adjoint())), q, n * a.norm() * y.norm());
      }
      const y = matrixOf(solveLyapunov(own(a), own(randomIndefinite(p, n, true))));
      expectEqual(y, y.adjoint());
    });
  },
);

test("known values", () => {
  expect([expm([]), logm([]), sqrtm([]), solveLyapunov([], [])]).toEqual([[], [], [], []]);
  expect([
    expm([[0]]),
    sqrtm([
      [0, 0],
      [0, 4],
    ]),
    expm([[-1e300]]),
  ]).toEqual([
    [[1]],
    [
      [0, 0],
      [0, 2],
    ],
    [[0]],
  ]);
  expect(sqrtm([[-4]], { complex: true })).toEqual([[{ re: 0, im: 2 }]]);
  expect(logm([[-1]], { complex: true })).toEqual([[{ re: 0, im: Math.PI }]]);
  expectClose(
    d,
    matrixOf(
      logm([
        [0, -1],
        [1, 0],
      ]),
    ),
    Matrix.of([
      [0, -1],
      [1, 0],
    ]).scaled(Math.PI / 2),
    2,
  );
  expectClose(
    d,
    matrixOf(
      logm([
        [1, 1e10],
        [0, 1],
      ]),
    ),
    Matrix.of([
      [0, 1e10],
      [0, 0],
    ]),
    1e10,
  );
  expectClose(
    d,
    matrixOf(
      sqrtm([
        [4, 1],
        [0, 4],
      ]),
    ),
    Matrix.of([
      [2, 0.25],
      [0, 2],
    ]),
    2,
  );
});

test("a covariance that rounding has made indefinite has a real root", () => {
  const g = randomMatrix(d, 20, 3);
  const a = g.times(g.adjoint());
  const root = matrixOf(sqrtm(nested(d, a)));
  expectClose(d, root.times(root), a, 20 * a.norm());
});

test.each([
  [() => expm([[1000]]), "expm: the result overflows"],
  [() => expm({ data: Float32Array.of(100), rows: 1, cols: 1 }), "overflows in single precision"],
  [() => expm([[1, 2]]), "expm: a must be square"],
  [
    () =>
      sqrtm([
        [-1, 1],
        [0, 1],
      ]),
    "negative eigenvalue -1, so the result is not real. Pass { complex: true }",
  ],
  [() => logm([[-1]]), "Pass { complex: true }"],
  [
    () =>
      logm([
        [0, 1],
        [0, 1],
      ]),
    singular,
  ],
  [
    () =>
      sqrtm([
        [0, 1],
        [0, 0],
      ]),
    singular,
  ],
  [() => solveSylvester([[1]], [[-1]], [[1]]), singular],
  [
    () =>
      solveLyapunov(
        [
          [0, 1],
          [-1, 0],
        ],
        [
          [1, 0],
          [0, 1],
        ],
      ),
    singular,
  ],
  [
    () => solveSylvester([[1]], [[1]], [[1, 2]]),
    "c is 1 by 2, but a has order 1 and b has order 1",
  ],
])("refusal %#", (attempt, message) => {
  expect(attempt).toThrow(message);
});
