import { isDeepStrictEqual } from "node:util";
import * as linalg from "cholla/linalg";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import {
  flat,
  matrixOf,
  nested,
  orderNames,
  permuted,
  transpositions,
  typed,
} from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import {
  randomIndefinite,
  randomMatrix,
  randomPositiveDefinite,
  rounded,
} from "../support/random.ts";
import { expectClose, expectInverse, expectSolves } from "../support/residuals.ts";

const { cholesky, det, inv, ldl, lu, matmul, qr, solve } = linalg;

const strong = (p, n) =>
  rounded(
    p,
    randomMatrix(p, n, n)
      .scaled(1 / n)
      .plus(Matrix.identity(n)),
  );
const makers = {
  general: (p, n) => randomMatrix(p, n, n),
  "positive-definite": randomPositiveDefinite,
  hermitian: (p, n) => randomIndefinite(p, n, true),
  symmetric: (p, n) => randomIndefinite(p, n, false),
  lower: (p, n) => strong(p, n).band(-n, 0),
  upper: (p, n) => strong(p, n).band(0, n),
};

function layoutsFor(structure) {
  const isTriangular = structure === "lower" || structure === "upper";
  const symmetry = isTriangular
    ? "triangular"
    : structure === "symmetric"
      ? structure
      : "hermitian";
  const uplo = structure === "general" ? [] : isTriangular ? [structure] : ["lower", "upper"];
  const triangles = axes.cross({
    order: orderNames,
    storage: ["full", "packed", "rfp"],
    uplo,
    symmetry: [symmetry],
  });
  return [...orderNames.map((order) => ({ order })), ...triangles];
}

describe.each(axes.variants({ p: axes.precisions, structure: Object.keys(makers) }))(
  "%s",
  (_, { p, structure }) => {
    const n = 37;
    const [a, b] = [makers[structure](p, n), randomMatrix(p, n, 3, 5)];
    const expected = structure === "hermitian" && !p.complex ? "symmetric" : structure;
    const layouts = layoutsFor(structure);

    test("solve detects the structure in every layout, and changes no input", async () => {
      for (const [turn, layout] of layouts.entries()) {
        const inputs = [typed(p, a, layout), typed(p, b, { order: orderNames[turn % 2] })];
        const before = structuredClone(inputs);
        const result = solve(...inputs);
        expect(result).toMatchObject({ structure: expected, x: { data: expect.any(p.Array) } });
        expect(result.warning).toBeUndefined();
        expectSolves(p, a, matrixOf(result.x), b, JSON.stringify(layout));
        expect(await linalg.solveAsync(...inputs)).toEqual(result);
        expect(inputs).toEqual(before);
        for (const given of [structure, "general"])
          expectSolves(p, a, matrixOf(solve(...inputs, { structure: given }).x), b);
      }
    });

    test("the error bounds hold, and rcond is within a factor of 3", () => {
      const exact = 1 / (a.norm() * matrixOf(inv(nested(p, a))).norm());
      const x = matrixOf(solve(nested(p, a), nested(p, b), { errorBounds: true }).x);
      for (const layout of layouts) {
        const result = solve(typed(p, a, layout), typed(p, b), { errorBounds: true });
        expect(result.rcond / exact).toBeGreaterThan(0.99);
        expect(result.rcond / exact).toBeLessThan(3);
        result.forwardError.forEach((bound, j) => {
          expect(matrixOf(result.x).minus(x).column(j).largest()).toBeLessThanOrEqual(
            2 * bound * x.column(j).largest(),
          );
          expect(bound).toBeLessThan((1000 * p.epsilon) / exact);
          expect(result.backwardError[j]).toBeLessThan(10 * p.epsilon);
        });
      }
    });

    test.each(transpositions)("every solve takes transpose: %s", async (transpose, op) => {
      const factorizers = [lu];
      if (structure === "positive-definite") factorizers.push(cholesky);
      if (/definite|hermitian|symmetric/.test(structure)) factorizers.push(ldl);
      for (const layout of layouts) {
        const [input, rhs] = [typed(p, a, layout), typed(p, b)];
        const options = { transpose, errorBounds: true };
        const bounded = [
          solve(input, rhs, options),
          ...factorizers.map((factorize) => factorize(input).solve(rhs, options)),
          await lu(input).solveAsync(rhs, options),
        ];
        const plain = [solve(input, rhs, { transpose }), qr(input).solve(rhs, { transpose })];
        for (const { x } of [...bounded, ...plain])
          expectSolves(p, op(a), matrixOf(x), b, JSON.stringify(layout));
        for (const { forwardError, backwardError, rcond } of bounded) {
          expect(Math.min(...forwardError)).toBeGreaterThan(p.epsilon);
          expect(Math.max(...forwardError)).toBeLessThan((1000 * p.epsilon) / rcond);
          expect(Math.max(...backwardError)).toBeLessThan(10 * p.epsilon);
        }
      }
    });

    test("inv keeps the storage", () => {
      for (const layout of layouts) {
        const inverse = inv(typed(p, a, layout));
        expect(inverse.storage ?? "full").toBe(layout.storage ?? "full");
        expectInverse(
          p,
          a,
          matrixOf(matmul(inverse, typed(p, Matrix.identity(n)))),
          JSON.stringify(layout),
        );
      }
    });

    test("every factorization multiplies out, solves, and has the same determinant", () => {
      const reference = lu(nested(p, a));
      for (const layout of layouts) {
        const input = typed(p, a, layout);
        const [byLu, byQr] = [lu(input), qr(input)];
        const factorizations = [byLu, byQr];
        const close = (product, wanted) =>
          expectClose(p, product, wanted, n * a.norm(), JSON.stringify(layout));
        close(matrixOf(byLu.L).times(matrixOf(byLu.U)), permuted(a, byLu.permutation));
        close(matrixOf(byQr.Q).times(matrixOf(byQr.R)), a);
        if (structure === "positive-definite") {
          const f = cholesky(input);
          close(matrixOf(f.L).times(matrixOf(f.L).adjoint()), a);
          factorizations.push(f);
        }
        if (["positive-definite", "hermitian", "symmetric"].includes(structure)) {
          const f = ldl(input);
          const [l, d] = [f.L, f.D].map(matrixOf);
          close(
            l.times(d).times(l.transposed(structure !== "symmetric")),
            permuted(a, f.permutation, f.permutation),
          );
          close(l.band(0, n), Matrix.identity(n));
          factorizations.push(f);
        }
        const tolerance = (100 * p.epsilon) / reference.rcond;
        const scalar = (x) => matrixOf([x]);
        for (const f of factorizations) {
          expectSolves(p, a, matrixOf(f.solve(typed(p, b)).x), b);
          expect(Math.abs(f.logDet - reference.logDet)).toBeLessThan(tolerance + 1e-13);
          expect(scalar(f.sign).minus(scalar(reference.sign)).norm()).toBeLessThan(tolerance);
        }
        const ratio = scalar(det(input)).scaled(Math.exp(-reference.logDet));
        expect(ratio.minus(scalar(reference.sign)).norm()).toBeLessThan(tolerance + 1e-13);
      }
    });
  },
);

describe("small cases with exact answers", () => {
  test("determinants", () => {
    expect([
      det([
        [1, 2],
        [2, 1],
      ]),
      det([
        [0, 1],
        [1, 0],
      ]),
      det([
        [1, 2],
        [2, 4],
      ]),
      det([
        [2, 1],
        [1, 2],
      ]),
      det([]),
    ]).toEqual([-3, -1, 0, 3, 1]);
    expect(
      det([
        [{ re: 0, im: 2 }, 0],
        [5, { re: 0, im: 3 }],
      ]),
    ).toEqual({ re: -6, im: 0 });
    expect(
      det(nested(axes.d, Matrix.diagonal([2 ** 1000, 2 ** 1000, 2 ** -1000, 2 ** -1070]))),
    ).toBe(2 ** -70);
    const huge = lu(nested(axes.d, Matrix.diagonal([-1e300, 1e300])));
    expect([huge.det, huge.sign]).toEqual([-Infinity, -1]);
    expect(huge.logDet).toBeCloseTo(600 * Math.LN10, 9);
  });

  test("the inertia of a singular matrix, which can be factorized but not solved with", () => {
    const f = ldl([
      [1, 1, 0],
      [1, 1, 0],
      [0, 0, -2],
    ]);
    expect(f).toMatchObject({
      rcond: 0,
      det: 0,
      logDet: -Infinity,
      inertia: { positive: 1, negative: 1, zero: 1 },
    });
    expect(() => f.solve([1, 2, 3])).toThrow("singular");
    expect(
      ldl([
        [0, 1],
        [1, 0],
      ]).inertia,
    ).toEqual({ positive: 1, negative: 1, zero: 0 });
    expect(cholesky([[4]]).inertia).toEqual({ positive: 1, negative: 0, zero: 0 });
  });

  // The second is symmetric, and after the attempt at Cholesky it is eliminated from its last row.
  test.each([
    [
      [
        [1, 2],
        [3, 6],
      ],
      2,
    ],
    [
      [
        [1, 2],
        [2, 4],
      ],
      1,
    ],
    [
      [
        [1, 2],
        [0, 0],
      ],
      2,
    ],
  ])("%j is singular", async (a, errnum) => {
    const error = { name: "NagError", code: linalg.NE_SINGULAR, errnum };
    await expect(linalg.solveAsync(a, [1, 1])).rejects.toMatchObject(error);
    await expect(linalg.invAsync(a)).rejects.toMatchObject(error);
  });

  test("a nearly singular matrix is flagged", () => {
    const a = [
      [1, 1],
      [1, 1 + 2 ** -52],
    ];
    for (const result of [solve(a, [1, 1]), inv(a), lu(a).solve([1, 1])])
      expect(result.warning).toContain("singular to working precision");
    expect(solve([[1e-300]], [1e300]).warning).toContain("overflowed");
  });

  test("a positive diagonal does not make a matrix definite", () => {
    const a = [
      [1, 2],
      [2, 1],
    ];
    expect(solve(a, [3, 3])).toMatchObject({ x: [1, 1], structure: "symmetric" });
    expect(() => cholesky(a)).toThrow("not positive definite: its leading minor of order 2");
  });

  test("real factors solve for a complex b", () => {
    const b = [{ re: 2, im: 4 }, 4];
    const x = [
      { re: 1, im: 2 },
      { re: 1, im: 0 },
    ];
    const a = [
      [2, 0],
      [0, 4],
    ];
    expect([solve(a, b).x, lu(a).solve(b).x, qr(a).solve(b).x]).toEqual([x, x, x]);
  });

  test("overwrite uses the caller's array", () => {
    const a = { data: Float64Array.of(9, 3, 5), rows: 2, cols: 2, storage: "packed" };
    expect(cholesky(a, { overwrite: true }).solve([12, 8]).x).toEqual([1, 1]);
    expect([...a.data]).toEqual([3, 1, 2]);
  });
});

test.each(axes.variants({ p: axes.precisions, left: orderNames, right: orderNames }))(
  "matmul %s",
  (_, { p, left, right }) => {
    const [a, b] = [randomMatrix(p, 5, 7), randomMatrix(p, 7, 3)];
    expectClose(
      p,
      matrixOf(matmul(typed(p, a, { order: left }), typed(p, b, { order: right }))),
      a.times(b),
      7,
    );
    expectClose(
      p,
      matrixOf(matmul(typed(p, a, { order: left }), flat(p, b.column(0)))),
      a.times(b.column(0)),
      7,
    );
  },
);

describe("in the background", () => {
  const n = 1500;
  const a = typed(axes.d, randomMatrix(axes.d, n, n));
  const b = new Float64Array(n).fill(1);

  test("inputs are read at the call, progress rises to 1, and factors serve many solves at once", async () => {
    const [own, seen] = [structuredClone(a), []];
    const pending = linalg.luAsync(own, { onProgress: (fraction) => seen.push(fraction) });
    own.data.fill(NaN);
    const f = await pending;
    expect(seen).toEqual([...new Set(seen)].sort());
    expect([seen.length > 1, seen.at(-1)]).toEqual([true, 1]);
    const { x } = lu(a).solve(b);
    for (const result of await Promise.all([f.solveAsync(b), f.solveAsync(b)]))
      expect(result.x).toEqual(x);
    expect(x.buffer).toBeInstanceOf(ArrayBuffer);
  });

  test.each(["solve", "lstsq", "matmul", "inv", "det", "lu", "qr"])(
    "%s can be aborted",
    async (name) => {
      const controller = new AbortController();
      const operands = ["solve", "lstsq", "matmul"].includes(name) ? [a, b] : [a];
      const pending = linalg[`${name}Async`](...operands, { signal: controller.signal });
      controller.abort();
      await expect(pending).rejects.toMatchObject({
        name: "AbortError",
        message: `${name} was aborted`,
      });
    },
  );
});

test.each(axes.precisions)(
  "in a large matrix, one entry out of place spoils the symmetry: %s",
  (p) => {
    const b = new p.Array(300).fill(1);
    for (const { order, hermitian, at } of axes.cross({
      order: orderNames,
      hermitian: [false, p.complex],
      at: [299 * 300 + 298, 40 * 300 + 200],
    })) {
      const a = typed(p, randomIndefinite(p, 300, hermitian), { order });
      expect(solve(a, b).structure).toBe(hermitian ? "hermitian" : "symmetric");
      a.data[(at + 1) * p.parts - 1] += 1;
      expect(solve(a, b).structure).toBe("general");
    }
  },
);

test("recycled memory shows in no result, and is not taken from a factorization", () => {
  const [a, other] = [0, 1].map((seed) => typed(axes.d, randomPositiveDefinite(axes.d, 400, seed)));
  const results = () => [solve(a, a).x, inv(a), linalg.lstsq(a, a).x, cholesky(a).L];
  const [f, first] = [lu(a), results()];
  const before = structuredClone([first, f.U]);
  for (const run of [solve, matmul, linalg.lstsq]) run(other, other);
  expect(isDeepStrictEqual([[first, f.U], results()], [before, before[0]])).toBe(true);
});

test.each(axes.precisions)("a failed attempt at Cholesky leaves no trace: %s", (p) => {
  const a = randomPositiveDefinite(p, 50);
  a.set(49, 49, 2 ** -20);
  const b = randomMatrix(p, 50, 1);
  for (const layout of layoutsFor("hermitian")) {
    const { x, structure } = solve(typed(p, a, layout), typed(p, b), { errorBounds: true });
    expect(structure).not.toBe("positive-definite");
    expectSolves(p, a, matrixOf(x), b);
  }
});
