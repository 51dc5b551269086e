/** The BLAS and the auxiliary routines on each kernel: beside the reference, and on hard data. */
import {
  Nag_ColMajor,
  Nag_Conj,
  Nag_Lower,
  Nag_NoConj,
  Nag_NoTrans,
  Nag_NonUnitDiag,
  NE_INT,
} from "cholla";
import * as nag from "cholla";
import * as lapack from "cholla/lapack";
import { describe, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import { lapackName } from "../../tools/table/lapack.ts";
import { hasTinyBlocks, precisions } from "../support/cases.ts";
import { callOurs, callReference } from "../support/lapack-call.ts";
import { Matrix } from "../support/matrix.ts";
import { randomMatrix } from "../support/random.ts";
import { hasReferenceLapack } from "../support/reference-lapack.ts";
import { optionChoices, precisionOf } from "../support/table-call.ts";
import { expectSameOutcome, solveProblem } from "../support/table-problem.ts";

const compared = routines.filter(({ family }) => family.lapack?.isBlas || family.isLapackOnly);

describe.skipIf(!hasReferenceLapack)("agrees with the reference", () => {
  test.each(compared.map((routine, index) => [lapackName(routine), routine, index]))(
    "%s",
    (_, routine, index) => {
      const choices = optionChoices(routine);
      const orders = [1, 2, 5, 16, 17, 35, 70, ...(hasTinyBlocks || index % 2 ? [131] : [200])];
      const strides = [1, 1, -2, 1, 3, -1, 1];
      for (let turn = 0; turn < Math.max(choices.length, orders.length); turn++) {
        const n = orders[(turn + index) % orders.length];
        const problem = {
          n,
          m: [n + 3, n, Math.ceil(n / 3)][turn % 3],
          k: [1, Math.ceil(n / 4), 3, 0, n][(turn + index) % 5],
          kl: turn % 4,
          ku: (5 * turn) % 23,
          incx: strides[turn % 7],
          incy: strides[(turn + index) % 7],
          incv: 1 + (turn % 2),
          order: Nag_ColMajor,
          ...choices[turn % choices.length],
        };
        // A dot product is one number, whose size is no measure of its error if its terms cancel.
        const offset = (seed) => {
          const x = randomMatrix(precisionOf(routine), n, 1, seed);
          return Matrix.from(n, 1, (i) => [2 + x.re[i], x.im[i]]);
        };
        const replacements = /dot/.test(routine.name) ? { x: offset(1), y: offset(2) } : {};
        const [actual, expected] = [callOurs, callReference].map((call) =>
          solveProblem(routine, problem, call(routine), replacements),
        );
        expectSameOutcome(routine, actual, expected, JSON.stringify(problem));
      }
    },
  );
});

describe.each(precisions)("%s", (p) => {
  const real = p.Array === Float32Array ? "s" : "d";
  const own = (realName, complexName = realName) =>
    lapack[p + (p.complex ? complexName : realName)];
  const ofReals = (name) => lapack[(p.complex ? real : "") + p + name];
  const vector = (...list) => p.Array.from(list.flatMap((x) => (p.complex ? [x, 0] : [x])));
  const filled = (n, valueAt) => {
    const x = new p.Array(n * p.parts);
    for (let i = 0; i < n; i++) x[i * p.parts] = valueAt(i);
    return x;
  };
  const realParts = (x) => [...x].filter((_, i) => i % p.parts === 0);
  const [zero, one] = [p.scalar(0), p.scalar(1)];
  const iamax = lapack[`i${p}amax`];

  test("a stride of zero repeats an element, and a negative length is none", () => {
    const y = vector(1, 2, 3);
    own("axpy")(3, p.scalar(2), vector(5), 0, y, 1);
    expect(realParts(y)).toEqual([11, 12, 13]);
    const sum = vector(1);
    own("axpy")(3, one, y, -1, sum, 0);
    expect(realParts(sum)).toEqual([37]);
    own("copy")(3, vector(7), 0, y, 1);
    expect(own("scal")(-1, zero, y, 1).info + own("scal")(3, zero, y, -1).info).toBe(0);
    expect(realParts(y)).toEqual([7, 7, 7]);
    expect(ofReals("nrm2")(4, vector(3), 0).value).toBe(6);
    expect([ofReals("asum")(3, y, 0).value, iamax(3, y, -1).value, iamax(-2, y, 1).value]).toEqual([
      0, 0, 0,
    ]);
  });

  test.each([1, 2, 3])(
    "long vectors at stride %i are whole, and exact where they can be",
    (inc) => {
      const n = 150_001;
      const spread = (valueAt) => filled(n * inc, (i) => (i % inc ? NaN : valueAt(i / inc)));
      const [x, y] = [spread((i) => (i % 7) - 3), spread((i) => (i % 2) + 1)];
      const sumOf = (term) => Array.from({ length: n }, (_, i) => term(i)).reduce((a, b) => a + b);
      expect(own("dot", "dotc")(n, x, inc, y, inc).value).toEqual(
        p.scalar(sumOf((i) => ((i % 7) - 3) * ((i % 2) + 1))),
      );
      expect(ofReals("asum")(n, x, inc).value).toBe(sumOf((i) => Math.abs((i % 7) - 3)));
      expect(p.nag("sum")(n, y, inc).r).toEqual(p.scalar(sumOf((i) => (i % 2) + 1)));
      own("axpy")(n, p.scalar(2), x, inc, y, -inc);
      expect(y).toEqual(spread((i) => (i % 2) + 1 + 2 * (((n - 1 - i) % 7) - 3)));
      for (const at of [n - 1, 70_000, 8191, 5]) {
        x[at * inc * p.parts] = -9;
        expect(iamax(n, x, inc).value).toBe(at + 1);
      }
    },
  );

  test("the error of a long sum does not grow with its length", () => {
    const [n, tenth] = [3_000_000, p.round(0.1)];
    const x = filled(n, () => tenth);
    const errors = [
      ofReals("asum")(n, x, 1).value / (n * tenth),
      ofReals("nrm2")(n, x, 1).value / (Math.sqrt(n) * tenth),
    ];
    for (const ratio of errors) expect(Math.abs(ratio - 1)).toBeLessThan(16 * p.epsilon);
  });

  test("a norm survives squares that would overflow or underflow, and keeps a NaN", () => {
    const norm = (...list) => ofReals("nrm2")(list.length, vector(...list), 1).value;
    for (const unit of [p.huge, p.tiny, p.tiny * 2 ** -30])
      expect(norm(3 * unit, 0, -4 * unit)).toBe(5 * unit);
    expect([norm(1, Infinity), norm(0, 0), norm(Infinity, NaN), norm(NaN, 0)]).toEqual([
      Infinity,
      0,
      NaN,
      NaN,
    ]);
  });

  test("the search takes the first of equals, and a NaN only if it comes first", () => {
    for (const n of [3, 9, 40, 700]) {
      const search = (changes) =>
        iamax(
          n,
          filled(n, (i) => changes[i] ?? 0),
          1,
        ).value;
      expect([
        search({}),
        search({ 1: -2, [n - 1]: 2 }),
        search({ 1: NaN, 2: 1 }),
        search({ 0: NaN, 2: 1 }),
      ]).toEqual([1, 2, 3, 1]);
    }
  });

  test.each([67, 259, 513])("it finds that first among %i wherever it lies", (n) => {
    const places = Array.from({ length: n }, (_, i) => i + 1);
    const from = (place) => filled(n, (i) => (i + 1 < place ? 1 : -2));
    expect(places.map((place) => iamax(n, from(place), 1).value)).toEqual(places);
  });

  test.each([
    [97, 120],
    [150, 83],
  ])("a band of any width gives exact products of integers, at %i by %i", (m, n) => {
    const entry = (i, j) => ((i * j + i + 2 * j) % 7) - 3;
    const x = filled(Math.max(m, n), (i) => (i % 5) - 2);
    for (let width = 0; width < 70; width += 1 + (width >> 3)) {
      const [kl, ku] = width % 2 ? [width, width >> 2] : [width >> 3, width];
      const height = kl + ku + 1;
      const band = filled(height * n, (k) => {
        const j = Math.floor(k / height);
        const i = j + (k % height) - ku;
        return i < 0 || i >= m ? NaN : entry(i, j);
      });
      const whole = filled(m * n, (k) => {
        const [i, j] = [k % m, Math.floor(k / m)];
        return -kl <= j - i && j - i <= ku ? entry(i, j) : 0;
      });
      for (const trans of "NC") {
        const [actual, expected] = [x.slice(), x.slice()];
        own("gbmv")(trans, m, n, kl, ku, one, band, height, x, 1, one, actual, 1);
        own("gemv")(trans, m, n, one, whole, m, x, 1, one, expected, 1);
        expect(
          actual.findIndex((y, k) => y !== expected[k]),
          `${trans} ${kl} ${ku}`,
        ).toBe(-1);
      }
    }
  });

  test("so does a triangle of any small order, by itself or with its image", () => {
    const entry = (i, j) => ((i * j + i + j) % 7) - 3;
    for (const n of [...Array.from({ length: 35 }, (_, k) => k + 1), 49, 127, 128]) {
      const square = (valueAt) => filled(n * n, (k) => valueAt(k % n, Math.floor(k / n)));
      const x = filled(n, (i) => (i % 5) - 2);
      const product = (trans, whole) => {
        const y = x.slice();
        own("gemv")(trans, n, n, one, whole, n, x, 1, zero, y, 1);
        return y;
      };
      const expectResult = (call, expected, label) => {
        const y = x.slice();
        call(y);
        expect(
          y.findIndex((value, k) => value !== expected[k]),
          `${label} ${n}`,
        ).toBe(-1);
      };
      for (const [uplo, diag] of ["LN", "LU", "UN", "UU"]) {
        const isInside = (i, j) => (uplo === "L" ? i >= j : i <= j);
        const isOne = (i, j) => i === j && diag === "U";
        const a = square((i, j) => (isInside(i, j) && !isOne(i, j) ? entry(i, j) : NaN));
        const ap = a.filter((_, k) => isInside(Math.floor(k / p.parts) % n, (k / p.parts / n) | 0));
        const triangle = square((i, j) => (isOne(i, j) ? 1 : isInside(i, j) ? entry(i, j) : 0));
        for (const trans of "NC") {
          const [expected, label] = [product(trans, triangle), uplo + trans + diag];
          expectResult((y) => own("trmv")(uplo, trans, diag, n, a, n, y, 1), expected, label);
          expectResult((y) => own("tpmv")(uplo, trans, diag, n, ap, y, 1), expected, label);
        }
        if (diag === "U") continue;
        const [symv, spmv] = [own("symv", "hemv"), own("spmv", "hpmv")];
        const expected = product("N", square(entry));
        expectResult((y) => symv(uplo, n, one, a, n, x, 1, zero, y, 1), expected, uplo);
        expectResult((y) => spmv(uplo, n, one, ap, x, 1, zero, y, 1), expected, uplo);
        const symm = own("symm", "hemm");
        expectResult((y) => symm("L", uplo, n, 1, one, a, n, x, n, zero, y, n), expected, uplo);
        expectResult((y) => symm("R", uplo, 1, n, one, a, n, x, 1, zero, y, 1), expected, uplo);
      }
    }
  });

  test.each([21, 150])(
    "an infinity meets none of the zeros outside a triangle or a band, at order %i",
    (n) => {
      const [at, ones] = [10, filled(n * n, () => 1)];
      const x = () => filled(n, (i) => (i === at ? Infinity : 1));
      const spoilt = (y) => realParts(y).flatMap((value, i) => (Number.isFinite(value) ? [] : [i]));
      const range = (begin, end) => Array.from({ length: end - begin }, (_, i) => begin + i);
      for (const trans of ["N", "T"]) {
        const [triangular, banded, symmetric] = [x(), x(), x()];
        own("trmv")("L", trans, "N", n, ones, n, triangular, 1);
        expect(spoilt(triangular)).toEqual(trans === "N" ? range(at, n) : range(0, at + 1));
        own("gbmv")(trans, n, n, 1, 2, one, ones, 4, x(), 1, zero, banded, 1);
        expect(spoilt(banded)).toEqual(
          trans === "N" ? range(at - 2, at + 2) : range(at - 1, at + 3),
        );
        own("sbmv", "hbmv")(
          trans === "N" ? "L" : "U",
          n,
          2,
          one,
          ones,
          3,
          x(),
          1,
          zero,
          symmetric,
          1,
        );
        expect(spoilt(symmetric)).toEqual(range(at - 2, at + 3));
      }
    },
  );

  test.each([21, 70])("nor does it in a product with a triangle of order %i", (n) => {
    const [at, cols, ones] = [n - 9, 9, filled(n * n, () => 1)];
    for (const [uplo, diag] of ["LN", "LU", "UN", "UU"]) {
      const b = filled(n * cols, (i) => (i % n === at ? Infinity : 1));
      own("trmm")("L", uplo, "N", diag, n, cols, one, ones, n, b, n);
      const isReached = (i) => (uplo === "L" ? i >= at : i <= at);
      const count = (i) => (uplo === "L" ? i + 1 : n - i);
      expect(realParts(b).map((x) => Number.isFinite(x) && x)).toEqual(
        Array.from({ length: n * cols }, (_, i) => !isReached(i % n) && count(i % n)),
      );
    }
  });

  test.each([2, 3, 4, 8])("a vector at stride %i is treated as a contiguous one is", (stride) => {
    const alpha = p.scalar(0.3);
    for (const n of [7, 8, 9, 16, 19, 33, 70, 1031]) {
      const [contiguous, strided] = [1, stride].map((inc) => {
        const spread = (valueAt) =>
          filled((n - 1) * inc + 1, (i) => (i % inc ? 1e30 + i * 1e25 : valueAt(i / inc)));
        const [x, y] = [spread((i) => (i % 7) - 3), spread((i) => (i % 4) - 1)];
        const totals = [
          own("dot", "dotc")(n, x, inc, y, inc),
          ofReals("asum")(n, x, inc),
          ofReals("nrm2")(n, y, inc),
        ];
        const isOwn = (_, i) => Math.floor(i / p.parts) % inc === 0;
        const gaps = () => [x, y].map((v) => v.filter((_, i) => !isOwn(_, i)));
        const given = gaps();
        own("axpy")(n, alpha, x, inc, y, inc);
        own("rot", real + "rot")(n, x, inc, y, inc, 0.6, 0.8);
        own("scal")(n, alpha, x, inc);
        own("swap")(n, x, inc, y, inc);
        expect(gaps()).toEqual(given);
        return [totals, x.filter(isOwn), y.filter(isOwn)];
      });
      expect(strided, `length ${n}`).toEqual(contiguous);
    }
  });

  const [deep, wide] = hasTinyBlocks ? [61, 11] : [391, 67];
  test.each([
    [(deep + 9) >> 1, wide],
    [deep, 1],
    [wide, deep],
  ])("a large symmetric product is exact on integers, at %i by %i", (m, n) => {
    const general = (rows, entry) => (k) => entry(k % rows, Math.floor(k / rows));
    const entry = (i, j) => ((i * j + i + j) % 7) - 3;
    const b = filled(
      m * n,
      general(m, (i, j) => ((3 * i + j * j) % 5) - 2),
    );
    for (const [side, uplo] of m > n ? ["LL", "LU"] : ["RL", "RU"]) {
      const order = side === "L" ? m : n;
      const whole = filled(order * order, general(order, entry));
      const isStored = (i, j) => (uplo === "L" ? i >= j : i <= j);
      const a = filled(
        order * order,
        general(order, (i, j) => (isStored(i, j) ? entry(i, j) : NaN)),
      );
      for (let k = 0; p.complex && k < order; k++) a[2 * k * (order + 1) + 1] = NaN;
      const [actual, expected] = [b.slice(), b.slice()];
      own("symm", "hemm")(side, uplo, m, n, one, a, order, b, m, one, actual, m);
      const factors = side === "L" ? [whole, m, b, m] : [b, m, whole, n];
      own("gemm")("N", "N", m, n, order, one, ...factors, one, expected, m);
      expect(
        actual.findIndex((x, k) => x !== expected[k]),
        side + uplo,
      ).toBe(-1);
    }
  });

  test("NAG's factors, which the BLAS lacks", () => {
    const [a, x] = [vector(2, 1, NaN, 4), vector(2, 5)];
    const head = [Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_NonUnitDiag, 2];
    p.nag("trsv")(...head, p.scalar(3), a, 2, x, 1);
    expect(realParts(x)).toEqual([3, 3]);
    p.nag("trmv")(...head, p.scalar(-1), a, 2, x, 1);
    expect(realParts(x)).toEqual([-6, -15]);
    p.nag("syr", "her")(Nag_ColMajor, Nag_Lower, 2, 2, vector(1, 2), 1, 10, a, 2);
    expect(realParts(a)).toEqual([22, 14, NaN, 48]);
    p.nag("ger")(Nag_ColMajor, Nag_Conj, 2, 2, one, vector(1, 2), 1, vector(3, 4), 1, zero, a, 2);
    expect(realParts(a)).toEqual([3, 6, 4, 8]);
    p.nag("axpby")(2, p.scalar(2), vector(1, 2), 1, p.scalar(-1), x, -1);
    expect(realParts(x)).toEqual([10, 17]);
    expect(p.nag("axpby")(2, one, vector(1, 2), 0, one, x, 1).code).toBe(NE_INT);
    if (p.complex) return;
    const dot = (n, beta, r) =>
      nag[`nag_${p}dot`](Nag_NoConj, n, 2, vector(1, 2), 1, beta, x, 1, r).r;
    expect([dot(2, 3, 1), dot(2, 0, NaN), dot(-1, 3, 5)]).toEqual([91, 88, 5]);
  });

  test("a rotation is made without overflow or underflow", () => {
    for (const unit of [1, p.huge, p.tiny]) {
      const { c, s, r } = own("lartg")(p.scalar(-3 * unit), p.scalar(4 * unit));
      expect([c, s.re ?? s, (r.re ?? r) / unit]).toEqual([0.6, -0.8, -5].map(p.round));
    }
    const { c, s, r } = own("lartg")(zero, p.scalar(-2));
    expect([c, s.re ?? s, r.re ?? r]).toEqual([0, -1, 2]);
    if (!p.complex) expect(own("lartg")(0, Infinity)).toEqual({ info: 0, c: 0, s: 1, r: Infinity });
  });

  test("a reflector leaves alone the rows that its last zeros meet", () => {
    const c = vector(1, Infinity);
    own("larf")("L", 2, 1, vector(1, 0), 1, one, c, 2);
    expect(realParts(c)).toEqual([0, Infinity]);
  });

  test("the auxiliary routines take a negative size for zero, and any stride that is not needed", () => {
    const a = vector(1, -2, 3, 4);
    expect(own("laset")("L", -1, -1, zero, zero, a, 0).info).toBe(0);
    expect([own("lange")("M", 0, 2, a, 0), own("lange")("M", 2, 1, a, 1)]).toEqual([
      { info: 0, value: 0 },
      { info: 0, value: 2 },
    ]);
    expect(own("laset")("A", 2, 2, zero, zero, a, 1).info).toBe(-7);
    expect(realParts(a)).toEqual([1, -2, 3, 4]);
  });

  test("scaling reaches any result that is in range", () => {
    const a = vector(p.tiny, 3 * p.tiny);
    own("lascl")("G", 0, 0, p.tiny, p.huge, 2, 1, a, 2);
    expect(realParts(a)).toEqual([p.huge, 3 * p.huge]);
    own("lascl")("G", 0, 0, p.huge, -p.tiny, 2, 1, a, 2);
    expect(realParts(a)).toEqual([-p.tiny, -3 * p.tiny]);
    expect(own("lascl")("G", 0, 0, 0, 1, 2, 1, a, 2).info).toBe(-4);
  });

  test("an interchange may name any row that the array has, and no other", () => {
    const a = vector(1, 2, 3, 4, 5, 6);
    expect(own("laswp")(2, a, 3, 1, 1, Int32Array.of(3), 1).info).toBe(0);
    expect(realParts(a)).toEqual([3, 2, 1, 6, 5, 4]);
    expect(own("laswp")(2, a, 3, 1, 1, Int32Array.of(4), 1).info).toBe(-6);
    expect(() => own("laswp")(1, a, 9, 1, 1, Int32Array.of(7), 1)).toThrow("a is too short");
    expect(realParts(a)).toEqual([3, 2, 1, 6, 5, 4]);
  });
});
