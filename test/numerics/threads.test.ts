import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { randomIndefinite, randomMatrix, randomPositiveDefinite } from "../support/random.ts";
import { expectSuccess } from "../support/residuals.ts";
import { full, movedTo, packed, rfp, sameBits } from "../support/storage.ts";

const n = axes.hasTinyBlocks ? 61 : 420;

describe.each(axes.variants({ p: axes.precisions, order: axes.orders }))(
  "%s",
  (_, { p, order }, index) => {
    const uplo = axes.triangles[(index + (index >> 1)) % 2];
    const layout = { order, uplo, transr: cholla.Nag_RFP_Normal };
    const rhs = () => full(p, order, randomMatrix(p, n, 30)).args;

    /** Each run gets fresh copies of the arrays, at an alignment of its own. */
    function expectSameBits(name, ...args) {
      const runs = [1, 2, 3, 8, 64].map((threads) => {
        expectSuccess(cholla.nag_omp_set_num_threads(threads));
        const copies = args.map((arg) => {
          if (!ArrayBuffer.isView(arg)) return arg;
          const offset = threads * arg.BYTES_PER_ELEMENT;
          return movedTo(new ArrayBuffer(offset + arg.byteLength), arg, offset);
        });
        return {
          result: expectSuccess(p.nag(name)(...copies)),
          arrays: copies.filter(ArrayBuffer.isView),
        };
      });
      for (const { result, arrays } of runs) {
        expect(result).toEqual(runs[0].result);
        expect(arrays.map((array, i) => sameBits(array, runs[0].arrays[i]))).not.toContain(false);
      }
      return runs[0].arrays;
    }

    test("QR has the same bits on any number of threads", () => {
      const [a, t] = [randomMatrix(p, n, n), randomMatrix(p, 3, n)].map((x) => full(p, order, x));
      const [v, factors] = expectSameBits("geqrt", order, n, n, 3, ...a.args, ...t.args);
      expectSameBits(
        "gemqrt",
        order,
        cholla.Nag_LeftSide,
        p.adjoint,
        n,
        30,
        n,
        3,
        v,
        a.stride,
        factors,
        t.stride,
        ...rhs(),
      );
    });

    test("so have a tall QR and LU", () => {
      const m = axes.hasTinyBlocks ? 500 : 12_500;
      const [tall, t] = [randomMatrix(p, m, 20), randomMatrix(p, 20, 20)].map((x) =>
        full(p, order, x),
      );
      expectSameBits("geqrt", order, m, 20, 20, ...tall.args, ...t.args);
      expectSameBits(
        "getrf",
        order,
        n,
        n,
        ...full(p, order, randomMatrix(p, n, n)).args,
        new Int32Array(n),
      );
    });

    test("so has Cholesky", () => {
      const head = [order, layout.transr, uplo, n];
      const [factor] = expectSameBits(
        "pftrf",
        ...head,
        rfp(p, layout, randomPositiveDefinite(p, n)).data,
      );
      expectSameBits("pftrs", ...head, 30, factor, ...rhs());
      expectSameBits("pftri", ...head, factor);
    });

    test.each([67, 129])("so have the products that go by portions, at order %i", (m) => {
      const [a, b, c] = [1, 2, 3].map((seed) => full(p, order, randomMatrix(p, m, m, seed)).args);
      const [alpha, beta] = [p.scalar(0.7), p.scalar(-1.3)];
      const [symm, syrk, syr2k] = p.complex ? ["hemm", "herk", "her2k"] : ["symm", "syrk", "syr2k"];
      for (const triangle of axes.triangles) {
        for (const side of [cholla.Nag_LeftSide, cholla.Nag_RightSide])
          expectSameBits(symm, order, side, triangle, m, m, alpha, ...a, ...b, beta, ...c);
        for (const trans of [cholla.Nag_NoTrans, p.adjoint]) {
          expectSameBits(syr2k, order, triangle, trans, m, m, alpha, ...a, ...b, -1.3, ...c);
          for (const k of [m, 19])
            expectSameBits(syrk, order, triangle, trans, m - 2, k, 0.7, ...a, -1.3, ...c);
        }
      }
    });

    test("so have larger products, whose rows are cut by the number of threads", () => {
      const [m, k] = [axes.hasTinyBlocks ? 117 : 403, 23];
      const [a, c] = [1, 2].map((seed) => full(p, order, randomMatrix(p, m, m, seed)).args);
      const [alpha, plain] = [p.scalar(0.7), cholla.Nag_NoTrans];
      expectSameBits("gemm", order, plain, plain, m, m, k, alpha, ...a, ...a, alpha, ...c);
      for (const triangle of axes.triangles)
        expectSameBits("syrk", order, triangle, plain, m, k, alpha, ...a, alpha, ...c);
    });

    test("a NaN spreads as far through a product with a triangle on any number", () => {
      const [m, wide] = [128, 300];
      const [v, t] = [1, 2].map((seed) => full(p, order, randomMatrix(p, m, m, seed)).args);
      for (const row of [30, 50, 70, 100]) {
        const [top, bottom] = [3, 4].map((seed) => randomMatrix(p, m, wide, seed));
        top.re[row] = NaN;
        const blocks = [top, bottom].flatMap((x) => full(p, order, x).args);
        const head = [order, cholla.Nag_LeftSide, cholla.Nag_NoTrans, m, wide, m, m, m];
        expectSameBits("tpmqrt", ...head, ...v, ...t, ...blocks);
      }
    });

    // Each call goes the other way from the last.
    test("so have the passes over long vectors, and over a matrix", () => {
      const [m, alpha, plain] = [n + 200, p.scalar(0.7), cholla.Nag_NoTrans];
      const [a, c] = [1, 2].map((seed) => full(p, order, randomMatrix(p, m, m, seed)).args);
      const [x, y] = [a[0].slice(0, m * p.parts), c[0].slice(0, m * p.parts)];
      for (const inc of [1, 2]) expectSameBits("sum", (m * m) >> 1, a[0], inc);
      expectSameBits("axpby", m * m, alpha, a[0], 1, alpha, c[0], 1);
      for (const trans of [plain, p.adjoint])
        expectSameBits("gemv", order, trans, m, m, alpha, ...a, x, 1, alpha, y, 1);
      expectSameBits(p.complex ? "hemv" : "symv", order, uplo, m, alpha, ...a, x, 1, alpha, y, 1);
      expectSameBits(p.complex ? "her" : "syr", order, uplo, m, 0.7, x, 1, 1, ...c);
    });

    test("so have the triangular systems that go by slabs", () => {
      const [m, wide] = [axes.hasTinyBlocks ? 61 : 290, 293];
      const a = full(p, order, randomPositiveDefinite(p, m)).args;
      for (const [side, rows, cols] of [
        [cholla.Nag_LeftSide, m, wide],
        [cholla.Nag_RightSide, wide, m],
      ]) {
        const b = full(p, order, randomMatrix(p, rows, cols)).args;
        const head = [order, side, uplo, cholla.Nag_NoTrans, cholla.Nag_NonUnitDiag, rows, cols];
        for (const name of ["trsm", "trmm"]) expectSameBits(name, ...head, p.scalar(1), ...a, ...b);
      }
    });

    // With tiny blocks, these are shared or not as the cores are near or far.
    test.each([9, 14, 21, 32])("so has a product of %i rows and one column", (m) => {
      const [alpha, beta] = [p.scalar(0.7), p.scalar(-1.3)];
      for (const k of [1, 2, 4]) {
        const [b, c] = [k, m].map((rows) => full(p, order, randomMatrix(p, rows, 1)).args);
        for (const [trans, rows, cols] of [
          [cholla.Nag_NoTrans, m, k],
          [p.adjoint, k, m],
        ]) {
          const a = full(p, order, randomMatrix(p, rows, cols)).args;
          const head = [order, trans, cholla.Nag_NoTrans, m, 1, k];
          expectSameBits("gemm", ...head, alpha, ...a, ...b, beta, ...c);
        }
      }
    });

    test("so has the expert Bunch-Kaufman driver", () => {
      const ap = packed(p, layout, randomIndefinite(p, n, false)).data;
      const head = [order, cholla.Nag_NotFactored, uplo, n, 30, ap, ap, new Int32Array(n)];
      expectSameBits("spsvx", ...head, ...rhs(), ...rhs(), new p.Array(30), new p.Array(30));
    });
  },
);
