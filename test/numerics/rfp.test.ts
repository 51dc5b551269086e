import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import {
  randomIndefinite,
  randomMatrix,
  randomPositiveDefinite,
  randomTriangles,
} from "../support/random.ts";
import {
  expectClose,
  expectEqual,
  expectInverse,
  expectNumberClose,
  expectRealDiagonal,
  expectSolves,
  expectSuccess,
} from "../support/residuals.ts";
import { full, nans, rfp, triangleIn, withSpoiltDiagonal } from "../support/storage.ts";

const { Nag_Lower, Nag_OneNorm, Nag_InfNorm, Nag_MaxNorm, Nag_FrobeniusNorm } = cholla;

const layouts = axes.variants({
  p: axes.precisions,
  order: axes.orders,
  transr: ({ p }) => axes.rfpForms(p),
  uplo: axes.triangles,
});

describe.each(layouts)("%s", (_, layout, index) => {
  const { p, order, transr, uplo } = layout;
  const head = [order, transr, uplo];

  test("pftrf, pftrs and pftri", () => {
    axes.sizes(index).forEach((n, turn) => {
      const a = randomPositiveDefinite(p, n);
      const ar = rfp(p, layout, withSpoiltDiagonal(a));
      expectSuccess(p.nag("pftrf")(...head, n, ar.data));
      const factor = ar.read();
      const l = uplo === Nag_Lower ? factor : factor.adjoint();
      expectClose(p, l.times(l.adjoint()), a, n * a.norm(), `factor, n = ${n}`);
      expectRealDiagonal(factor);

      const b = randomMatrix(p, n, axes.rhsCount(turn + index), 1);
      const x = full(p, order, b);
      expectSuccess(p.nag("pftrs")(...head, n, b.cols, ar.data, ...x.args));
      expectSolves(p, a, x.read(), b, `solve, n = ${n}`);
      expectEqual(ar.read(), factor);

      expectSuccess(p.nag("pftri")(...head, n, ar.data));
      const inverse = ar.read();
      expectInverse(p, a, inverse.completed(uplo), `inverse, n = ${n}`);
      expectRealDiagonal(inverse);
    });
  });

  test("pftrf names the first minor that is not positive definite", () => {
    for (const { n, bad } of axes.cross({ n: [1, 40, 41], bad: [-1, 0, NaN] })) {
      for (const at of new Set([0, n >> 2, n >> 1, (3 * n) >> 2, n - 1])) {
        const a = randomPositiveDefinite(p, n);
        a.set(at, at, bad);
        expect(p.nag("pftrf")(...head, n, rfp(p, layout, a).data)).toMatchObject({
          code: cholla.NE_MAT_NOT_POS_DEF,
          errnum: at + 1,
          message: expect.stringContaining(`order ${at + 1} `),
        });
      }
    }
  });

  test("tftri", () => {
    const cases = axes.cross({ n: axes.smallSizes, diag: axes.diagonals });
    cases.push({ n: axes.largeSize(index), diag: axes.diagonals[index % 3 ? 0 : 1] });
    for (const { n, diag } of cases) {
      const a = randomTriangles(p, n).triangle(uplo, diag);
      const ar = rfp(p, { ...layout, diag }, a);
      expectSuccess(p.nag("tftri")(...head, diag, n, ar.data));
      expectInverse(p, a, ar.read().triangle(uplo, diag), `n = ${n}`);
    }
  });

  test("an inverse refuses a zero on the diagonal, and changes nothing", () => {
    for (const at of [0, 3, 6]) {
      const a = randomTriangles(p, 7);
      a.set(at, at, 0);
      const ar = rfp(p, layout, a);
      expect(p.nag("tftri")(...head, cholla.Nag_NonUnitDiag, 7, ar.data)).toMatchObject({
        code: cholla.NE_SINGULAR,
        errnum: at + 1,
      });
      expect(p.nag("pftri")(...head, 7, ar.data)).toMatchObject({
        code: cholla.NE_MAT_NOT_POS_DEF,
        errnum: at + 1,
      });
      ar.expectUnchanged();
    }
  });

  const normOf = (kind, a) => {
    const ar = rfp(p, layout, withSpoiltDiagonal(a));
    const { r } = expectSuccess(
      p.nag("sf_norm", "hf_norm")(order, kind, transr, uplo, a.rows, ar.data),
    );
    ar.expectUnchanged();
    return r;
  };
  const norms = [
    [Nag_OneNorm, (a) => a.norm()],
    [Nag_InfNorm, (a) => a.norm()],
    [Nag_MaxNorm, (a) => a.largest()],
    [Nag_FrobeniusNorm, (a) => a.frobenius()],
  ];

  test("norms", () => {
    axes.sizes(index).forEach((n) => {
      const a = randomIndefinite(p, n, true);
      for (const [kind, expected] of axes.smallSizes.includes(n) ? norms : [norms[index % 4]]) {
        const norm = expected(a);
        expectNumberClose(p, normOf(kind, a), norm, Math.sqrt(n) * norm, `n = ${n}`);
      }
    });
  });

  test("norms survive extreme scales, and keep NaN and infinity", () => {
    const a = randomIndefinite(p, 6, true);
    for (const [kind, expected] of norms) {
      for (const scale of [p.tiny, p.huge])
        expectNumberClose(p, normOf(kind, a.scaled(scale)) / scale, expected(a), expected(a));
      expect(normOf(kind, Matrix.diagonal([0, NaN, 7]))).toBeNaN();
      expect(normOf(kind, Matrix.diagonal([Infinity, 1, Infinity]))).toBe(Infinity);
    }
  });

  const letters = { full: "tr", packed: "tp", rfp: "tf" };
  const conversions = axes.cross({
    from: Object.keys(letters),
    to: ({ from }) => Object.keys(letters).filter((to) => to !== from),
  });

  test("conversions", () => {
    const cases = axes.smallSizes.flatMap((n) => conversions.map((c) => ({ n, ...c })));
    cases.push({ n: axes.largeSize(index), ...conversions[index % 6] });
    for (const { n, from, to } of cases) {
      const a = randomMatrix(p, n, n).triangle(uplo);
      const [source, target] = [
        triangleIn[from](p, layout, a),
        triangleIn[to](p, layout, nans(n, n)),
      ];
      const options = from === "rfp" || to === "rfp" ? head : [order, uplo];
      expectSuccess(
        p.nag(`${letters[from]}t${letters[to]}`)(...options, n, ...source.args, ...target.args),
      );
      expectEqual(target.read(), a, `${from} to ${to}, n = ${n}`);
      source.expectUnchanged();
    }
  });
});
