import * as cholla from "cholla";
import {
  NE_BAD_PARAM,
  NE_NOERROR,
  NagError,
  Nag_ColMajor,
  Nag_Lower,
  Nag_NoTrans,
  Nag_NonUnitDiag,
  Nag_RowMajor,
  Nag_Upper,
  check,
} from "cholla";
import { describe, expect, test } from "vitest";
import { mirrored } from "../support/ldlt.ts";

const zeros = (length = 99) => new Float64Array(length);

describe("NAG's documented codes", () => {
  test.each([
    ["NE_BAD_PARAM", 0, 3, 2, 2, 3, 2],
    ["NE_INT", Nag_ColMajor, -1, 2, 2, 3, 2],
    ["NE_INT", Nag_ColMajor, 3, -1, 2, 3, 2],
    ["NE_INT_3", Nag_ColMajor, 3, 2, 0, 3, 2],
    ["NE_INT_3", Nag_ColMajor, 3, 2, 3, 3, 3],
    ["NE_INT_2", Nag_ColMajor, 3, 2, 2, 2, 2],
    ["NE_INT_2", Nag_RowMajor, 3, 2, 2, 1, 2],
    ["NE_INT_2", Nag_ColMajor, 3, 2, 2, 3, 1],
    ["NE_INT_3", Nag_RowMajor, 3, 2, 1, 2, 1],
  ])(
    "zgeqrt gives %s for order %i, m %i, n %i, nb %i, pda %i, pdt %i",
    (code, order, m, n, nb, pda, pdt) => {
      expect(cholla.nag_zgeqrt(order, m, n, nb, zeros(), pda, zeros(), pdt).code).toBe(
        cholla[code],
      );
    },
  );

  test.each([
    ["NE_BAD_PARAM", cholla.Nag_EquilibrateAndFactor, 2, 2],
    ["NE_INT", cholla.Nag_NotFactored, 0, 2],
    ["NE_INT", cholla.Nag_NotFactored, 2, 0],
    ["NE_INT_2", cholla.Nag_NotFactored, 1, 2],
  ])("zhpsvx gives %s for fact %i, pdb %i, pdx %i", (code, fact, pdb, pdx) => {
    const head = [Nag_ColMajor, fact, Nag_Upper, 2, 1, zeros(), zeros(), new Int32Array(2)];
    const result = cholla.nag_zhpsvx(...head, zeros(), pdb, zeros(), pdx, zeros(), zeros());
    expect(result).toMatchObject({ code: cholla[code], rcond: NaN });
  });

  test("the known numbers", () => {
    expect([NE_NOERROR, NE_BAD_PARAM, cholla.NE_SINGULAR]).toEqual([0, 70, 366]);
    expect([Nag_RowMajor, Nag_Upper, cholla.Nag_RFP_ConjTrans]).toEqual([101, 121, 2702]);
    expect(cholla.Nag_UploType.Nag_Upper).toBe(Nag_Upper);
  });
});

test("a message names the routine, the values and the constraint", () => {
  expect(cholla.nag_dgeqrt(Nag_ColMajor, 5, 2, 2, zeros(), 3, zeros(), 2).message).toBe(
    "NE_INT_2:\n  nag_dgeqrt: on entry, pda = 3, order = Nag_ColMajor, m = 5.\n" +
      "  Constraint: if order == Nag_ColMajor, pda >= max(1, m).",
  );
});

describe("check", () => {
  test("throws a failure as a NagError", () => {
    const result = cholla.nag_dsptrf(
      Nag_ColMajor,
      Nag_Lower,
      2,
      Float64Array.of(1, 0, 0),
      new Int32Array(2),
    );
    expect(() => check(result)).toThrow(NagError);
    expect(() => check(result)).toThrow(
      expect.objectContaining({
        name: "NagError",
        code: cholla.NE_SINGULAR,
        errnum: 2,
        message: result.message,
      }),
    );
  });

  test("returns a success or a warning", () => {
    for (const code of [NE_NOERROR, cholla.NE_SINGULAR_WP]) {
      const result = { code, errnum: 0, message: "", rcond: 1 };
      expect(check(result)).toBe(result);
    }
  });
});

describe("pivots that no factorization wrote", () => {
  const bad = [
    [0, 2, 3],
    [4, 2, 3],
    [1, 2, -3],
    [-2, 2, 3],
    [-2, -3, 3],
    [1, 1, 3],
    [-1, -1, 3],
    [-(2 ** 31), 2, 3],
  ];
  test.each(bad)("%i %i %i", (...rows) => {
    for (const [uplo, ipiv] of [
      [Nag_Lower, rows],
      [Nag_Upper, mirrored(rows)],
    ]) {
      const b = Float64Array.of(1, 2, 3);
      const result = cholla.nag_dsptrs(
        Nag_ColMajor,
        uplo,
        3,
        1,
        zeros().fill(1),
        Int32Array.from(ipiv),
        b,
        3,
      );
      expect(result).toMatchObject({
        code: NE_BAD_PARAM,
        message: expect.stringMatching(/ipiv\[\d] = /),
      });
      expect([...b]).toEqual([1, 2, 3]);
    }
  });
});

describe("overlap means sharing an element that is touched", () => {
  const solve = (order, uplo, a, b, nrhs) =>
    cholla.nag_dtrtrs(order, uplo, Nag_NoTrans, Nag_NonUnitDiag, 2, nrhs, a, 4, b, 4);

  test("interleaved blocks of one array are legal", () => {
    const data = Float64Array.of(2, 0, 4, 6, 0, 4, 8, 12);
    expect(solve(Nag_RowMajor, Nag_Upper, data, data.subarray(2), 2).code).toBe(NE_NOERROR);
    expect([...data]).toEqual([2, 0, 2, 3, 0, 4, 2, 3]);
  });

  test("so is the unused triangle, but not the used one", () => {
    const data = zeros().fill(1);
    expect(solve(Nag_ColMajor, Nag_Upper, data, data.subarray(1), 1).code).toBe(NE_NOERROR);
    expect(() => solve(Nag_ColMajor, Nag_Lower, data, data.subarray(1), 1)).toThrow(RangeError);
    expect(() => solve(Nag_ColMajor, Nag_Upper, data, data.subarray(1), 2)).toThrow(RangeError);
  });
});

test("a getter that detaches an array cannot make a routine use freed memory", () => {
  const c = zeros();
  const alpha = {
    get re() {
      structuredClone(c.buffer, { transfer: [c.buffer] });
      return 1;
    },
    im: 0,
  };
  const head = [Nag_ColMajor, Nag_NoTrans, Nag_NoTrans, 2, 2, 2];
  expect(() =>
    cholla.nag_zgemm(...head, alpha, zeros(), 2, zeros(), 2, { re: 1, im: 0 }, c, 2),
  ).toThrow("c is too short: its length is 0");
});

test("a short band in a vast matrix takes no time", () => {
  for (const order of [Nag_RowMajor, Nag_ColMajor])
    for (const [m, n] of [
      [2 ** 40, 1],
      [1, 2 ** 40],
    ])
      expect(
        cholla.nag_dgbtrf(order, m, n, 0, 0, Float64Array.of(2), 1, new Int32Array(1)).code,
      ).toBe(NE_NOERROR);
});
