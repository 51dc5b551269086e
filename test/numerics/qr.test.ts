import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { randomMatrix, randomTriangles, rounded } from "../support/random.ts";
import { explicitQ, geqrt, storeT } from "../support/qr.ts";
import {
  expectClose,
  expectRealDiagonal,
  expectSolves,
  expectSuccess,
} from "../support/residuals.ts";
import { full, fullTriangle, inTriangle } from "../support/storage.ts";

const { Nag_Lower, Nag_Upper, Nag_UnitDiag, Nag_NoTrans, Nag_LeftSide } = cholla;

describe.each(axes.variants({ p: axes.precisions, order: axes.orders }))("%s", (_, v, index) => {
  const { p, order } = v;

  function expectFactorizes(a, nb) {
    const label = `${a.rows} x ${a.cols}, nb = ${nb}`;
    const { factors, t } = geqrt(p, order, a, nb);
    const q = explicitQ(factors, t);
    expectClose(p, q.adjoint().times(a), factors.triangle(Nag_Upper), a.rows * a.norm(), label);
    expectClose(p, q.adjoint().times(q), Matrix.identity(a.rows), a.rows, label);
    expectRealDiagonal(factors);
    return { factors, t, q, label };
  }

  function expectMultiplies({ factors, t, q, label }, count, padding) {
    const [k, nb] = [t.cols, t.rows];
    const isStored = inTriangle(Nag_Lower, Nag_UnitDiag);
    const sv = full(p, order, factors.block(0, 0, q.rows, k), { isStored, padding });
    const st = storeT(p, order, t, padding);
    for (const { side, trans } of axes.cross({
      side: axes.sides,
      trans: [Nag_NoTrans, p.adjoint],
    })) {
      const [m, n] = side === Nag_LeftSide ? [q.rows, count] : [count, q.rows];
      const c = randomMatrix(p, m, n, 2);
      const sc = full(p, order, c, { padding });
      const arrays = [...sv.args, ...st.args, ...sc.args];
      expectSuccess(p.nag("gemqrt")(order, side, trans, m, n, k, nb, ...arrays));
      const expected = side === Nag_LeftSide ? q.op(trans).times(c) : c.times(q.op(trans));
      expectClose(p, sc.read(), expected, q.rows * c.norm(), `${label}, ${side}, ${trans}`);
    }
    sv.expectUnchanged();
    st.expectUnchanged();
  }

  test("geqrt and gemqrt at small sizes", () => {
    const lengths = [0, 1, 2, 5, 18, 47, 70];
    axes.cross({ m: lengths, n: lengths }).forEach(({ m, n }, turn) => {
      const k = Math.min(m, n);
      for (const nb of new Set([1, 3, 16, k].map((nb) => Math.max(1, Math.min(nb, k)))))
        expectMultiplies(
          expectFactorizes(randomMatrix(p, m, n), nb),
          axes.rhsCount(turn),
          turn % 2,
        );
    });
  });

  const large = axes.largeSize(index);
  test.each([
    [large, large, [64, 37][index % 2]],
    [large, 90, 90],
    [150, large, 20],
  ])("geqrt and gemqrt at %i x %i, nb = %i", (m, n, nb) => {
    expectMultiplies(expectFactorizes(randomMatrix(p, m, n), nb), 30, 1);
  });

  test("tall matrices, which are factorized by blocks of rows", () => {
    const m = axes.hasTinyBlocks ? 300 : 12_345;
    const deficient = randomMatrix(p, m, 20);
    deficient.setBlock(0, 3, new Matrix(m, 2));
    deficient.setBlock(0, 9, deficient.column(7));
    const cases = [
      [randomMatrix(p, m, 37), 37],
      [randomMatrix(p, m, 140), 8],
      [deficient, 6],
      [rounded(p, deficient.scaled(p.huge / 1024)), 20],
    ];
    for (const [a, nb] of cases) {
      const { factors, t } = geqrt(p, order, a, nb);
      const q = explicitQ(factors, t, a.cols);
      // The error bound grows with m, but in practice the errors grow with n.
      const r = factors.block(0, 0, a.cols, a.cols).triangle(Nag_Upper);
      expectClose(p, q.times(r), a, a.cols * a.norm(), `nb = ${nb}`);
      expectClose(p, q.adjoint().times(q), Matrix.identity(a.cols), a.cols, `nb = ${nb}`);
      expectRealDiagonal(factors);
    }
  });

  test("more columns than the workspace holds", () => {
    expectMultiplies(expectFactorizes(randomMatrix(p, 5, 8300), 2), 8300, 0);
  });

  test("matrices near underflow and overflow", () => {
    for (const scale of [p.tiny, p.huge])
      expectFactorizes(rounded(p, randomMatrix(p, 30, 20).scaled(scale)), 6);
  });

  test("zero, repeated and already reduced columns", () => {
    const a = randomMatrix(p, 30, 20);
    a.setBlock(0, 3, new Matrix(30, 2));
    a.setBlock(0, 9, a.column(7));
    for (const special of [a, a.triangle(Nag_Upper), new Matrix(30, 20)])
      expectFactorizes(special, 8);
  });

  describe.each(axes.variants({ uplo: axes.triangles }))("trtrs %s", (_, { uplo }, turn) => {
    const options = axes.cross({ trans: axes.transpositions, diag: axes.diagonals });

    test("solves", () => {
      const cases = axes.smallSizes.flatMap((n) => options.map((o) => ({ n, ...o })));
      cases.push({ n: large, ...options[(2 * index + turn) % 6] });
      cases.forEach(({ n, trans, diag }, i) => {
        const a = randomTriangles(p, n).triangle(uplo, diag);
        const b = randomMatrix(p, n, axes.rhsCount(i) || +(n === large), 1);
        const [sa, x] = [fullTriangle(p, { order, uplo, diag }, a), full(p, order, b)];
        expectSuccess(p.nag("trtrs")(order, uplo, trans, diag, n, b.cols, ...sa.args, ...x.args));
        expectSolves(p, a.op(trans), x.read(), b, `n = ${n}`);
        sa.expectUnchanged();
      });
    });

    test("names the first zero on the diagonal, and leaves B alone", () => {
      const sa = fullTriangle(p, { order, uplo }, Matrix.diagonal([1, 0, 2, 0]));
      const x = full(p, order, randomMatrix(p, 4, 2));
      const head = [order, uplo, Nag_NoTrans, cholla.Nag_NonUnitDiag, 4, 2];
      expect(p.nag("trtrs")(...head, ...sa.args, ...x.args)).toMatchObject({
        code: cholla.NE_SINGULAR,
        errnum: 2,
      });
      x.expectUnchanged();
    });
  });
});
