/** The numbers of the worked examples in NAG's manual. */
import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import { orders, triangles, variants, z } from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { expectSuccess } from "../support/residuals.ts";
import { full, nans, packed } from "../support/storage.ts";

/** Each line is a row of real and imaginary parts. */
function complexMatrix(text) {
  const rows = text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number));
  return Matrix.from(rows.length, rows[0].length / 2, (i, j) => rows[i].slice(2 * j, 2 * j + 2));
}

const toFourPlaces = (a) => [...a.re, ...a.im].map((x) => x.toFixed(4));
const expectPrinted = (a, text) =>
  expect(toFourPlaces(a)).toEqual(toFourPlaces(complexMatrix(text)));

test.each(variants({ order: orders }))("least squares by zgeqrt, %s", (_, { order }) => {
  const a = full(
    z,
    order,
    complexMatrix(`
     0.96 -0.81   -0.03  0.96   -0.91  2.06   -0.05  0.41
    -0.98  1.98   -1.20  0.19   -0.66  0.42   -0.81  0.56
     0.62 -0.46    1.01  0.02    0.63 -0.17   -1.11  0.60
    -0.37  0.38    0.19 -0.54   -0.98 -0.36    0.22 -0.20
     0.83  0.51    0.20  0.01   -0.17 -0.46    1.47  1.59
     1.08 -0.28    0.20 -0.12   -0.07  1.23    0.26  0.26`),
  );
  const b = full(
    z,
    order,
    complexMatrix(`
    -2.09  1.93    3.26 -2.70
     3.34 -3.53   -6.22  1.16
    -4.94 -2.04    7.94 -3.13
     0.17  4.23    1.04 -4.26
    -5.19  3.63   -2.31 -2.12
     0.98  2.53   -1.39 -4.05`),
  );
  const t = full(z, order, nans(4, 4));
  const { Nag_LeftSide, Nag_ConjTrans, Nag_Upper, Nag_NoTrans, Nag_NonUnitDiag } = cholla;
  expectSuccess(cholla.nag_zgeqrt(order, 6, 4, 4, ...a.args, ...t.args));
  expectSuccess(
    cholla.nag_zgemqrt(
      order,
      Nag_LeftSide,
      Nag_ConjTrans,
      6,
      2,
      4,
      4,
      ...a.args,
      ...t.args,
      ...b.args,
    ),
  );
  expectSuccess(
    cholla.nag_ztrtrs(order, Nag_Upper, Nag_NoTrans, Nag_NonUnitDiag, 4, 2, ...a.args, ...b.args),
  );

  const x = b.read();
  expectPrinted(
    x.block(0, 0, 4, 2),
    `
    -0.5044 -1.2179    0.7629  1.4529
    -2.4281  2.8574    5.1570 -3.6089
     1.4872 -2.1955   -2.6518  2.1203
     0.4537  2.6904   -2.7606  0.3318`,
  );
  const residuals = [0, 1].map((j) => Math.hypot(...x.get(4, j), ...x.get(5, j)).toExponential(2));
  expect(residuals).toEqual(["6.88e-2", "1.87e-1"]);
});

describe.each(variants({ order: orders, uplo: triangles }))("%s", (_, layout) => {
  const { order, uplo } = layout;

  test("a complex symmetric system by zsptrf and zsptrs", () => {
    const ap = packed(
      z,
      layout,
      complexMatrix(`
      -0.39 -0.71    5.14 -0.64   -7.86 -2.96    3.80  0.92
       5.14 -0.64    8.86  1.81   -3.52  0.58    5.32 -1.59
      -7.86 -2.96   -3.52  0.58   -2.83 -0.03   -1.54 -2.86
       3.80  0.92    5.32 -1.59   -1.54 -2.86   -0.56  0.12`),
    );
    const b = full(
      z,
      order,
      complexMatrix(`
      -55.64 41.22   -19.09 -35.97
      -48.18 66.00   -12.08 -27.02
       -0.49 -1.47     6.95  20.49
       -6.43 19.24    -4.59 -35.53`),
    );
    const ipiv = new Int32Array(4);
    expectSuccess(cholla.nag_zsptrf(order, uplo, 4, ap.data, ipiv));
    expectSuccess(cholla.nag_zsptrs(order, uplo, 4, 2, ap.data, ipiv, ...b.args));
    expectPrinted(
      b.read(),
      `
       1 -1   -2 -1
      -2  5    1 -3
       3 -2    3  2
      -4  3   -1  1`,
    );
  });

  test("a Hermitian system by zhpsvx", () => {
    const ap = packed(
      z,
      layout,
      complexMatrix(`
      -1.84  0       0.11 -0.11   -1.78 -1.18    3.91 -1.50
       0.11  0.11   -4.63  0      -1.84  0.03    2.21  0.21
      -1.78  1.18   -1.84 -0.03   -8.87  0       1.58 -0.90
       3.91  1.50    2.21 -0.21    1.58  0.90   -1.36  0`),
    );
    const b = full(
      z,
      order,
      complexMatrix(`
       2.98 -10.18    28.68 -39.89
      -9.58   3.88   -24.79  -8.40
      -0.77 -16.05     4.23 -70.02
       7.79   5.48   -35.39  18.01`),
    );
    const x = full(z, order, nans(4, 2));
    const [afp, ferr, berr] = [20, 2, 2].map((length) => new Float64Array(length));
    const head = [order, cholla.Nag_NotFactored, uplo, 4, 2, ap.data, afp, new Int32Array(4)];
    const { rcond } = expectSuccess(cholla.nag_zhpsvx(...head, ...b.args, ...x.args, ferr, berr));
    expectPrinted(
      x.read(),
      `
       2  1   -8  6
       3 -2    7 -2
      -1  2   -1  5
       1 -1    3 -4`,
    );
    expect(rcond.toExponential(1)).toBe("1.5e-1");
    // The manual's bounds depend on its machine, so only their size is compared.
    [2.5e-15, 3.0e-15].forEach((printed, j) => {
      expect(Math.abs(Math.log2(ferr[j] / printed))).toBeLessThan(1);
      expect(berr[j]).toBeLessThan(2.5e-16);
    });
  });
});
