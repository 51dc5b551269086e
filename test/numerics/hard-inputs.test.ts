/** Small inputs on which other LAPACK libraries and bindings have failed. */
import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { geqrt } from "../support/qr.ts";
import { rounded } from "../support/random.ts";
import { expectClose, expectEqual, expectSuccess } from "../support/residuals.ts";
import { full, nans, packed, rfp } from "../support/storage.ts";

const { Nag_Lower, Nag_NoTrans, Nag_NotFactored, Nag_RFP_Normal, NE_SINGULAR } = cholla;
const ones = (rows, cols) => Matrix.from(rows, cols, () => 1);

describe.each(axes.variants({ p: axes.precisions, order: axes.orders }))(
  "%s",
  (_, { p, order }) => {
    const isDouble = p.Array === Float64Array;

    test("geqrt returns on NaN and infinity, and R is not finite", () => {
      const { factors } = geqrt(
        p,
        order,
        Matrix.of([
          [0, 1],
          [NaN, Infinity],
          [0, 1],
        ]),
        2,
      );
      expect([factors.get(0, 0)[0], factors.get(1, 1)[0]].filter(Number.isFinite)).toEqual([]);
    });

    test("geqrt of a column near overflow, and of a subnormal one", () => {
      for (const scale of isDouble ? [1e307, 2 ** -1060] : [2e37, 2 ** -140]) {
        const { factors, t } = geqrt(p, order, Matrix.of([[12 * scale], [5 * scale]]), 1);
        const actual = Matrix.of([
          [factors.get(0, 0)[0] / scale / 13, factors.get(1, 0), t.get(0, 0)],
        ]);
        expectClose(p, actual, Matrix.of([[-1, 0.2, 25 / 13]]), 1);
      }
    });

    describe.each(axes.variants({ uplo: axes.triangles }))("%s", (_, { uplo }) => {
      const layout = { order, uplo, transr: Nag_RFP_Normal };

      test("tfsm with the tightest strides", () => {
        for (const [m, n] of [
          [5, 2],
          [2, 5],
        ]) {
          const a = rfp(p, layout, Matrix.identity(m).scaled(2));
          const b = full(p, order, ones(m, n), { padding: 0 });
          const head = [
            order,
            Nag_RFP_Normal,
            cholla.Nag_LeftSide,
            uplo,
            Nag_NoTrans,
            cholla.Nag_NonUnitDiag,
          ];
          expectSuccess(p.nag("tfsm")(...head, m, n, p.scalar(1), a.data, ...b.args));
          expectEqual(b.read(), ones(m, n).scaled(0.5));
        }
      });

      test("tfsm of order 1 is exact, with every option", () => {
        const options = {
          transr: axes.rfpForms(p),
          side: axes.sides,
          trans: [Nag_NoTrans, p.adjoint],
          diag: axes.diagonals,
        };
        for (const { transr, side, trans, diag } of axes.cross(options)) {
          const [a, b] = [4, 6].map((x) => full(p, order, Matrix.of([[x]])));
          expectSuccess(
            p.nag("tfsm")(
              order,
              transr,
              side,
              uplo,
              trans,
              diag,
              1,
              1,
              p.scalar(1),
              a.data,
              ...b.args,
            ),
          );
          expectEqual(b.read(), Matrix.of([[diag === cholla.Nag_UnitDiag ? 6 : 1.5]]));
        }
      });

      test("a packed array is too short for orders whose offsets pass 32 bits", () => {
        for (const n of [46341, 65536, 2 ** 31])
          expect(() => p.nag("pftrf")(order, Nag_RFP_Normal, uplo, n, new p.Array(10))).toThrow(
            "ar is too short",
          );
      });

      describe.each(p.complex ? ["sp", "hp"] : ["sp"])("%s", (kind) => {
        const factorize = (a, ipiv = new Int32Array(a.rows)) => ({
          ...p.nag(`${kind}trf`)(order, uplo, a.rows, packed(p, layout, a).data, ipiv),
          ipiv: [...ipiv],
        });

        test("a NaN pivot", () => {
          expect(factorize(Matrix.diagonal([2, NaN]))).toMatchObject({
            code: NE_SINGULAR,
            errnum: 2,
            ipiv: [1, 2],
          });
        });

        test("a singular matrix", () => {
          expect(
            factorize(
              Matrix.of([
                [1, 1, 0],
                [1, 1, 0],
                [0, 0, -2],
              ]),
            ),
          ).toMatchObject({
            code: NE_SINGULAR,
            errnum: uplo === Nag_Lower ? 2 : 1,
          });
        });

        test("a subnormal system", () => {
          const scale = isDouble ? 2 ** -1030 : 2 ** -128;
          const a = Matrix.of([
            [0, 2, 1],
            [2, 0, 1],
            [1, 1, 3],
          ]).scaled(scale);
          const [ap, x] = [packed(p, layout, a), full(p, order, a.times(ones(3, 1)))];
          expectSuccess(
            p.nag(`${kind}sv`)(order, uplo, 3, 1, ap.data, new Int32Array(3), ...x.args),
          );
          // These numbers have lost up to 8 bits to gradual underflow.
          expectClose(p, x.read(), ones(3, 1), 2 ** 8);
        });
      });

      if (!p.complex) return;
      test.each([0, 5])("hpsvx's condition number, with %ii on the diagonal", (im) => {
        const a = rounded(
          p,
          Matrix.of([
            [
              [2, im],
              [1, -1],
            ],
            [
              [1, 1],
              [-3, im],
            ],
          ]),
        );
        const [b, x] = [Matrix.of([[[3, -1]], [[-2, 1]]]), nans(2, 1)].map((m) =>
          full(p, order, m),
        );
        const head = [
          order,
          Nag_NotFactored,
          uplo,
          2,
          1,
          packed(p, layout, a).data,
          new p.Array(6),
          new Int32Array(2),
        ];
        const { rcond } = expectSuccess(
          p.nag("hpsvx")(...head, ...b.args, ...x.args, new p.Array(1), new p.Array(1)),
        );
        expectClose(p, x.read(), ones(2, 1), 1);
        expect(rcond).toBeCloseTo(0.410566306, isDouble ? 9 : 6);
      });
    });
  },
);

test("loading the addon leaves gradual underflow on", () => {
  expect(Number("2") ** -1022 / 2).toBeGreaterThan(0);
});
