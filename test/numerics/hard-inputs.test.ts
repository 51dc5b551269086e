/** Small inputs on which other LAPACK libraries and bindings have failed. */
import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { explicitQ, geqrt, storeT } from "../support/qr.ts";
import { randomMatrix, rounded } from "../support/random.ts";
import { expectClose, expectEqual, expectSuccess } from "../support/residuals.ts";
import { band, full, fullTriangle, inTriangle, nans, packed, rfp } from "../support/storage.ts";
import { callWith, legalArguments, legalScalars } from "../support/table-call.ts";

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

    test("geqrt of no rows or no columns writes nothing", () => {
      for (const [m, n] of [
        [0, 3],
        [3, 0],
        [0, 0],
      ]) {
        const [a, t] = [0, 1].map(() => new p.Array(9).fill(7));
        expectSuccess(p.nag("geqrt")(order, m, n, 1, a, 3, t, 1));
        expect([...a, ...t]).toEqual(Array(18).fill(7));
      }
    });

    const products = axes.cross({ side: axes.sides, trans: [Nag_NoTrans, p.adjoint] });
    const tight = (a) => full(p, order, a, { padding: 0 });
    const times = (q, c, { side, trans }) =>
      side === cholla.Nag_LeftSide ? q.op(trans).times(c) : c.times(q.op(trans));

    /** tpqrt of a triangle over b, with the whole Q. The three arrays get the given paddings. */
    function tpqrt(a, b, l, nb, paddings) {
      const [m, n] = [b.rows, b.cols];
      const isStored = (i, j) => i - j <= m - l;
      const sa = full(p, order, a, {
        isStored: inTriangle(cholla.Nag_Upper),
        padding: paddings[0],
      });
      const sb = full(p, order, b, { isStored, padding: paddings[1] });
      const st = storeT(p, order, nans(nb, n), paddings[2]);
      expectSuccess(p.nag("tpqrt")(order, m, n, l, nb, ...sa.args, ...sb.args, ...st.args));
      const v = new Matrix(n + m, n);
      v.setBlock(n, 0, sb.read());
      return { r: sa.read(), q: explicitQ(v, st.read()), reflectors: [...sb.args, ...st.args] };
    }

    /** Multiplies c, whose first k rows or columns go with the triangle. */
    function tpmqrt({ side, trans }, [k, l, nb], reflectors, c, paddings) {
      const onLeft = side === cholla.Nag_LeftSide;
      const [i, j] = onLeft ? [k, 0] : [0, k];
      const [m, n] = [c.rows - i, c.cols - j];
      const parts = [c.block(0, 0, i || m, j || n), c.block(i, j, m, n)];
      const [c1, c2] = parts.map((part, at) => full(p, order, part, { padding: paddings[at] }));
      expectSuccess(
        p.nag("tpmqrt")(order, side, trans, m, n, k, l, nb, ...reflectors, ...c1.args, ...c2.args),
      );
      const product = new Matrix(c.rows, c.cols);
      product.setBlock(0, 0, c1.read());
      product.setBlock(i, j, c2.read());
      return product;
    }

    test("gemqrt and tpmqrt with the tightest strides", () => {
      const [m, n, k, nb] = [5, 3, 2, 1];
      for (const product of products) {
        const { side, trans } = product;
        const onLeft = side === cholla.Nag_LeftSide;
        const a = randomMatrix(p, onLeft ? m : n, k);
        const { factors, t } = geqrt(p, order, a, nb);
        const c = randomMatrix(p, m, n);
        const sc = tight(c);
        expectSuccess(
          p.nag("gemqrt")(
            order,
            side,
            trans,
            m,
            n,
            k,
            nb,
            ...tight(factors).args,
            ...tight(t).args,
            ...sc.args,
          ),
        );
        expectClose(p, sc.read(), times(explicitQ(factors, t), c, product), c.norm());

        const { q, reflectors } = tpqrt(randomMatrix(p, k, k), a, 1, nb, [0, 0, 0]);
        const both = onLeft ? randomMatrix(p, k + m, n) : randomMatrix(p, m, k + n);
        expectClose(
          p,
          tpmqrt(product, [k, 1, nb], reflectors, both, [0, 0]),
          times(q, both, product),
          both.norm(),
        );
      }
    });

    test("tpqrt and tpmqrt, with every stride different, agree with the dense QR", () => {
      const [m, n, l, nb] = [9, 4, 3, 2];
      const [a, b] = [
        randomMatrix(p, n, n).triangle(cholla.Nag_Upper),
        randomMatrix(p, m, n).band(l - m, n),
      ];
      const stacked = new Matrix(n + m, n);
      stacked.setBlock(0, 0, a);
      stacked.setBlock(n, 0, b);
      const dense = geqrt(p, order, stacked, nb).factors.triangle(cholla.Nag_Upper);
      const { r, reflectors } = tpqrt(a, b, l, nb, [1, 2, 6]);
      expectClose(p, r, dense.block(0, 0, n, n), stacked.norm());
      const reduced = tpmqrt(
        { side: cholla.Nag_LeftSide, trans: p.adjoint },
        [n, l, nb],
        reflectors,
        stacked,
        [8, 5],
      );
      expectClose(p, reduced, dense, stacked.norm());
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

      const asLower = (stored) => (uplo === Nag_Lower ? stored.read() : stored.read().adjoint());
      const [nineThreeFive, itsFactor] = [
        Matrix.of([
          [9, 3],
          [3, 5],
        ]),
        Matrix.of([
          [3, 0],
          [1, 2],
        ]),
      ];

      test("pbtrf leaves the unused corner alone", () => {
        const [kl, ku] = uplo === Nag_Lower ? [1, 0] : [0, 1];
        const ab = band(
          p,
          order,
          Matrix.of([
            [4, 2, 0],
            [2, 5, 2],
            [0, 2, 5],
          ]),
          { kl, ku, padding: 0 },
        );
        expectSuccess(p.nag("pbtrf")(order, uplo, 3, 1, ...ab.args));
        expectEqual(
          asLower(ab),
          Matrix.of([
            [2, 0, 0],
            [1, 2, 0],
            [0, 1, 2],
          ]),
        );
      });

      test("trttf does not read the other triangle", () => {
        const ar = rfp(p, layout, nans(2, 2));
        const head = [order, Nag_RFP_Normal, uplo, 2];
        expectSuccess(
          p.nag("trttf")(...head, ...fullTriangle(p, layout, nineThreeFive).args, ar.data),
        );
        expectSuccess(p.nag("pftrf")(...head, ar.data));
        expectEqual(asLower(ar), itsFactor);
      });

      test("sfrk with beta zero does not read C", () => {
        const [a, c] = [Matrix.of([[1], [2], [3]]), rfp(p, layout, nans(3, 3))];
        expectSuccess(
          p.nag("sfrk", "hfrk")(
            order,
            Nag_RFP_Normal,
            uplo,
            Nag_NoTrans,
            3,
            1,
            1,
            ...tight(a).args,
            0,
            c.data,
          ),
        );
        expectEqual(c.read(), Matrix.from(3, 3, (i, j) => (i + 1) * (j + 1)).triangle(uplo));
      });

      test("pptrf and pftrf stop at a NaN pivot", () => {
        const a = Matrix.diagonal([4, 9, NaN]);
        expect([
          p.nag("pptrf")(order, uplo, 3, packed(p, layout, a).data),
          p.nag("pftrf")(order, Nag_RFP_Normal, uplo, 3, rfp(p, layout, a).data),
        ]).toMatchObject([
          { code: cholla.NE_POS_DEF, errnum: 3 },
          { code: cholla.NE_MAT_NOT_POS_DEF, errnum: 3 },
        ]);
      });

      test("pptrf of a subarray, at every alignment", () => {
        const elements = (...reals) => reals.flatMap((x) => (p.complex ? [x, 0] : [x]));
        for (let shift = 0; shift < 16; shift++) {
          const array = new p.Array(shift + 6 * p.parts).subarray(shift);
          array.set(elements(7, 7, 9, 3, 5, 7));
          expectSuccess(p.nag("pptrf")(order, uplo, 2, array.subarray(2 * p.parts, 5 * p.parts)));
          expect([...array].map((x) => x + 0)).toEqual(elements(7, 7, 3, 1, 2, 7));
        }
      });

      test("a packed or RFP array is too short for orders whose offsets pass 32 bits", () => {
        const isCompact = (parameter) => parameter.shape && "n" in parameter.shape;
        for (const routine of routines.filter(({ precision }) => precision === p.letter)) {
          if (!routine.family.parameters.some(isCompact)) continue;
          for (const n of [46341, 65536, 2 ** 31]) {
            const sizes = legalScalars(routine, { order, uplo, n, m: n });
            const values = { ...legalArguments(routine), ...sizes };
            expect(() => callWith(routine, values), routine.name).toThrow("is too short");
          }
        }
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
