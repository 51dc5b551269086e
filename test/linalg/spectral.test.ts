/** Eigenvalues and the SVD, through each interface. */
import * as cholla from "cholla";
import { eigh, eighAsync, svd } from "cholla/linalg";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { matrixOf, orderNames, typed } from "../support/forms.ts";
import { Matrix } from "../support/matrix.ts";
import { randomIndefinite, randomMatrix, randomPositiveDefinite } from "../support/random.ts";
import { expectClose, expectSuccess } from "../support/residuals.ts";
import { full, fullTriangle, nans, packed, withSpoiltDiagonal } from "../support/storage.ts";

const { Nag_DoBoth, Nag_EigVals, Nag_AllValues, Nag_Indices, Nag_Interval, Nag_NoTrans } = cholla;
const n = 30;

function expectEigenpairs(p, a, w, z, b = Matrix.identity(n)) {
  expectClose(p, a.times(z), b.times(z).times(Matrix.diagonal([...w])), n * a.norm() * z.norm());
  expectClose(p, z.adjoint().times(b).times(z), Matrix.identity(z.cols), n * n);
}

describe.each(axes.variants({ p: axes.precisions, order: axes.orders, uplo: axes.triangles }))(
  "%s",
  (_, layout, index) => {
    const { p, order, uplo } = layout;
    const a = randomIndefinite(p, n, true);
    const given = withSpoiltDiagonal(a);
    const reals = (length = n) => new p.Array(length);
    const output = (rows, cols) => full(p, order, nans(rows, cols));
    const { values } = eigh(typed(p, a), { vectors: false });
    const expectValues = (w, first, end) =>
      expectClose(p, Matrix.of([[...w]]), Matrix.of([[...values.slice(first, end)]]), n * a.norm());

    test.each([
      ["syev", "heev", Nag_DoBoth],
      ["syevd", "heevd", cholla.Nag_EigVecs],
    ])("%s", (real, complex, job) => {
      const [stored, w] = [
        full(
          p,
          order,
          given
            .triangle(uplo)
            .plus(nans(n, n).band(...(uplo === cholla.Nag_Lower ? [1, n] : [-n, -1]))),
        ),
        reals(),
      ];
      expectSuccess(p.nag(real, complex)(order, job, uplo, n, ...stored.args, w));
      expectEigenpairs(p, a, w, stored.read());
      const triangle = fullTriangle(p, layout, given);
      expectSuccess(p.nag(real, complex)(order, Nag_EigVals, uplo, n, ...triangle.args, w));
      triangle.read();
      expectValues(w, 0, n);
    });

    test("spev", () => {
      const [w, z] = [reals(), output(n, n)];
      expectSuccess(
        p.nag("spev", "hpev")(
          order,
          Nag_DoBoth,
          uplo,
          n,
          packed(p, layout, given).data,
          w,
          ...z.args,
        ),
      );
      expectEigenpairs(p, a, w, z.read());
    });

    const between = (i) => (values[i - 1] + values[i]) / 2;
    test.each([
      [Nag_AllValues, [0, 0, 0, 0], 0, n],
      [Nag_Indices, [0, 0, 4, 9], 3, 9],
      [Nag_Interval, [between(5), between(12), 0, 0], 5, 12],
      [Nag_Interval, [-Infinity, between(2), 0, 0], 0, 2],
    ])("spevx with range %i", (range, bounds, first, end) => {
      const [w, z, jfail] = [
        reals(),
        output(n, range === Nag_Indices ? end - first : n),
        new Int32Array(n).fill(7),
      ];
      const { m } = expectSuccess(
        p.nag("spevx", "hpevx")(
          order,
          Nag_DoBoth,
          range,
          uplo,
          n,
          packed(p, layout, given).data,
          ...bounds,
          0,
          w,
          ...z.args,
          jfail,
        ),
      );
      expect([m, jfail.some(Boolean)]).toEqual([end - first, false]);
      expectValues(w.slice(0, m), first, end);
      expectEigenpairs(p, a, w.slice(0, m), z.read().block(0, 0, n, m));
    });

    test("spgvx", () => {
      const [w, z] = [reals(), output(n, 5)];
      const solve = (b) =>
        p.nag("spgvx", "hpgvx")(
          order,
          1,
          Nag_DoBoth,
          Nag_Indices,
          uplo,
          n,
          ...[given, b].map((x) => packed(p, layout, x).data),
          0,
          0,
          1,
          5,
          0,
          w,
          ...z.args,
          new Int32Array(n),
        );
      const b = randomPositiveDefinite(p, n);
      expectSuccess(solve(b));
      expectEigenpairs(p, a, w.slice(0, 5), z.read(), b);
      expect(solve(b.scaled(-1))).toMatchObject({
        code: cholla.NE_MAT_NOT_POS_DEF,
        message: expect.stringContaining("order 1 of B"),
      });
    });

    test("sytrd, then stebz and stein or else steqr, then ormtr", () => {
      const [stored, d, e, tau] = [
        fullTriangle(p, layout, given),
        reals(),
        reals(n - 1),
        reals(p.parts * (n - 1)),
      ];
      expectSuccess(p.nag("sytrd", "hetrd")(order, uplo, n, ...stored.args, d, e, tau));
      const back = (z) => {
        expectSuccess(
          p.nag("ormtr", "unmtr")(
            order,
            cholla.Nag_LeftSide,
            uplo,
            Nag_NoTrans,
            n,
            z.cols,
            ...stored.args,
            tau,
            ...z.args,
          ),
        );
        return z.read();
      };
      const [w, iblock, isplit, some] = [
        reals(),
        new Int32Array(n),
        new Int32Array(n),
        output(n, 4),
      ];
      const stebz = p.Array === Float64Array ? cholla.nag_dstebz : cholla.nag_sstebz;
      expect(
        stebz(Nag_Indices, cholla.Nag_ByBlock, n, 0, 0, 2, 5, 0, d, e, w, iblock, isplit),
      ).toMatchObject({ code: 0, m: 4, nsplit: 1 });
      expectSuccess(
        p.nag("stein")(order, n, d, e, 4, w, iblock, isplit, ...some.args, new Int32Array(4)),
      );
      expectEigenpairs(p, a, w.slice(0, 4), back(some));

      const all =
        index % 2 ? output(n, n) : full(p, order, back(full(p, order, Matrix.identity(n))));
      expectSuccess(
        p.nag("steqr")(
          order,
          index % 2 ? cholla.Nag_InitZ : cholla.Nag_UpdateZ,
          n,
          d,
          e,
          ...all.args,
        ),
      );
      expectEigenpairs(p, a, d, index % 2 ? back(all) : all.read());
    });

    const [rows, cols] = index % 2 ? [11, 7] : [7, 11];
    const rectangle = randomMatrix(p, rows, cols);

    test("gesvd, with U in place of A", () => {
      const [stored, s, vt] = [full(p, order, rectangle), reals(7), output(cols, cols)];
      expectSuccess(
        p.nag("gesvd")(
          order,
          cholla.Nag_DoOverwrite,
          cholla.Nag_DoAll,
          rows,
          cols,
          ...stored.args,
          s,
          reals(0),
          1,
          ...vt.args,
        ),
      );
      const product = stored
        .read()
        .block(0, 0, rows, 7)
        .times(Matrix.diagonal([...s]))
        .times(vt.read().block(0, 0, 7, cols));
      expectClose(p, product, rectangle, 11 * rectangle.norm());
    });

    test("gelsd does not read the rows of B past m", () => {
      const x = rectangle.adjoint().times(randomMatrix(p, rows, 2, 1));
      const b = nans(11, 2);
      b.setBlock(0, 0, rectangle.times(x));
      const stored = full(p, order, b);
      expect(
        p.nag("gelsd")(
          order,
          rows,
          cols,
          2,
          ...full(p, order, rectangle).args,
          ...stored.args,
          reals(7),
          -1,
        ),
      ).toMatchObject({ code: 0, rank: 7 });
      expectClose(p, stored.read().block(0, 0, cols, 2), x, 100 * x.norm());
    });

    test("eigh and svd", async () => {
      const named = { order: orderNames[index % 2], uplo: ["lower", "upper"][(index >> 1) % 2] };
      for (const input of [
        typed(p, a),
        ...["full", "packed", "rfp"].map((storage) => typed(p, a, { ...named, storage })),
      ]) {
        const result = await eighAsync(input);
        expectEigenpairs(p, a, result.values, matrixOf(result.vectors));
      }
      const { U, s, V } = svd(typed(p, rectangle, { order: named.order }));
      expectClose(
        p,
        matrixOf(U)
          .times(Matrix.diagonal([...s]))
          .times(matrixOf(V).adjoint()),
        rectangle,
        11 * rectangle.norm(),
      );
      expect(svd(typed(p, rectangle), { full: true })).toMatchObject({
        U: { rows, cols: rows },
        V: { rows: cols, cols },
      });
      expectClose(
        p,
        Matrix.of([[...svd(typed(p, rectangle), { vectors: false }).s]]),
        Matrix.of([[...s]]),
        11 * s[0],
      );
    });
  },
);
