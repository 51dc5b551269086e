import {
  check,
  nag_key_herm,
  nag_key_pos,
  nag_key_sym,
  nag_sym_lin_fac,
  nag_sym_lin_sol,
  nag_sym_lin_sol_fac,
} from "cholla/linalg";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { flat, matrixOf, nested, typed } from "../support/forms.ts";
import { node } from "../support/processes.ts";
import { randomIndefinite, randomMatrix, randomPositiveDefinite } from "../support/random.ts";
import { expectSolves } from "../support/residuals.ts";

const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const complex = (row) =>
  Array.from({ length: row.length / 2 }, (_, k) => ({ re: row[2 * k], im: row[2 * k + 1] }));
const parts = (entries) => entries.flatMap((x) => (x ? [x.re, x.im] : []));
/** The rows of an upper triangle, with nothing below it. */
const upper = (rows) => rows.map((row, i) => [...Array(i), ...row]);

function expectBounds({ bwd_err, fwd_err }, printed) {
  for (const error of [bwd_err].flat()) expect(error).toBeLessThan(5e-16);
  [fwd_err]
    .flat()
    .forEach((bound, j) =>
      expect(Math.abs(Math.log(bound / printed[j]))).toBeLessThan(Math.log(3)),
    );
}

describe("the examples of NAG's module document", () => {
  test("1: real symmetric indefinite", () => {
    const a = upper([[2.07, 3.87, 4.2, -1.15], [-0.21, 1.87, 0.63], [1.15, 2.06], [-1.81]]);
    const b = [-9.5, -8.38, -6.07, -0.96];
    const result = nag_sym_lin_sol(nag_key_sym, "U", a, b, {
      bwd_err: true,
      fwd_err: true,
      rcond: true,
    });
    expect([(1 / result.rcond).toFixed(1), b]).toEqual(["75.7", near([-4, -1, 2, 5])]);
    expectBounds(result, [4.66e-14]);
  });

  test("2: positive definite, packed", () => {
    const a = [4.16, -3.12, 5.03, 0.56, -0.83, 0.76, -0.1, 1.18, 0.34, 1.18];
    const b = [
      [8.7, 8.3],
      [-13.35, 2.13],
      [1.89, 1.61],
      [-4.14, 5],
    ];
    const result = nag_sym_lin_sol(nag_key_pos, "U", a, b, { bwd_err: true, fwd_err: true });
    expect([(1 / result.rcond).toFixed(1), b.flat()]).toEqual([
      "97.3",
      near([1, 4, -1, 3, 2, 2, -3, 1]),
    ]);
    expect([...result.pivot]).toEqual([1, 2, 3, 4]);
    expectBounds(result, [4.45e-14, 4.53e-14]);
  });

  test("3: complex symmetric, in two calls", () => {
    const a = upper(
      [
        [-0.39, -0.71, 5.14, -0.64, -7.86, -2.96, 3.8, 0.92],
        [8.86, 1.81, -3.52, 0.58, 5.32, -1.59],
        [-2.83, -0.03, -1.54, -2.86],
        [-0.56, 0.12],
      ].map(complex),
    );
    const b = [
      [-55.64, 41.22, -19.09, -35.97],
      [-48.18, 66, -12.08, -27.02],
      [-0.49, -1.47, 6.95, 20.49],
      [-6.43, 19.24, -4.59, -35.53],
    ].map(complex);
    const [factors, pivot] = [structuredClone(a), new Int32Array(4)];
    const { rcond, det_frac, det_exp, inertia } = nag_sym_lin_fac(
      nag_key_sym,
      "U",
      factors,
      pivot,
      { det_frac: true, det_exp: true },
    );
    expect(
      parts(factors.flat())
        .map((x) => x.toFixed(4))
        .join(" "),
    ).toBe(
      "-2.0954 -2.2011 0.6163 0.3205 -0.6361 -0.1468 0.5427 -0.1831 -3.0624 0.5785 -6.0558 -3.9193 " +
        "0.5412 -0.2900 -4.0456 0.6792 -0.3685 0.1408 8.8600 1.8100",
    );
    expect([[...pivot], inertia]).toEqual([
      [1, -1, -1, 2],
      [0, 0, 0],
    ]);
    expect(parts([det_frac]).map((x) => (x * 2 ** det_exp).toPrecision(4))).toEqual([
      "-1073",
      "973.6",
    ]);
    // The document prints 15.7, an underestimate. This is the true value.
    expect((1 / rcond).toFixed(2)).toBe("20.59");
    const result = nag_sym_lin_sol_fac(nag_key_sym, "U", factors, pivot, b, {
      a,
      bwd_err: true,
      fwd_err: true,
    });
    expect(parts(b.flat())).toEqual(near([1, -1, -2, -1, -2, 5, 1, -3, 3, -2, 3, 2, -4, 3, -1, 1]));
    expectBounds(result, [2.27e-14, 1.94e-14]);
  });
});

const cases = {
  p: axes.precisions,
  key: [nag_key_sym, nag_key_herm, nag_key_pos],
  uplo: ["lower", "upper"],
};
test.each(axes.variants(cases))("every storage and rank, %s", (_, { p, key, uplo }) => {
  const a =
    key === nag_key_pos
      ? randomPositiveDefinite(p, 9)
      : randomIndefinite(p, 9, key === nag_key_herm);
  const b = randomMatrix(p, 9, 2);
  const packed = () => typed(p, a, { order: "column-major", storage: "packed", uplo });
  const forms = [
    () => [typed(p, a, { uplo }), typed(p, b, { order: "column-major" })],
    () => [packed(), typed(p, b)],
    () => [packed().data, typed(p, b)],
    () => [nested(p, a), nested(p, b)],
    () => [flat(p, matrixOf({ ...packed(), rows: 45, cols: 1 })), flat(p, b.column(0))],
  ];
  const options = { complex: p.complex };
  for (const form of forms) {
    const [[first, x], [second, y], pivot] = [form(), form(), Array(9).fill(0)];
    const solved = check(nag_sym_lin_sol(key, uplo[0], first, x, { ...options, fwd_err: true }));
    const pivots = key === nag_key_pos ? [] : [pivot];
    const { rcond, inertia } = check(nag_sym_lin_fac(key, uplo[0], second, ...pivots, options));
    const again = check(
      nag_sym_lin_sol_fac(key, uplo[0], second, ...pivots, y, {
        ...options,
        a: form()[0],
        bwd_err: true,
      }),
    );
    expectSolves(p, a, matrixOf(x), b.block(0, 0, 9, matrixOf(x).cols));
    expect([second, y, rcond, again.fwd_err]).toEqual([first, x, solved.rcond, solved.fwd_err]);
    expect(inertia[0] + inertia[1]).toBe(p.complex && key === nag_key_sym ? 0 : 9);
  }
});

const good = () => [
  [2, 1],
  [1, 2],
];
test.each([
  [101, () => nag_sym_lin_sol(nag_key_sym, "l", [1, 1, 1 + 2 ** -52], [1, 1])],
  [201, () => nag_sym_lin_sol(nag_key_herm, "l", [1, 1, 1], [1, 1])],
  [201, () => nag_sym_lin_fac(nag_key_sym, "u", [1, 1, 1], [0, 0])],
  [201, () => nag_sym_lin_sol_fac(nag_key_sym, "l", [1, 1, 0], [1, 2], [1, 1])],
  [202, () => nag_sym_lin_sol(nag_key_pos, "l", [1, 2, 1], [1, 1])],
  [202, () => nag_sym_lin_fac(nag_key_pos, "l", [1, 2, 1])],
  [202, () => nag_sym_lin_sol_fac(nag_key_pos, "l", [1, 2, -3], [1, 1])],
  [301, () => nag_sym_lin_sol(nag_key_sym, "x", good(), [1, 1])],
  [301, () => nag_sym_lin_sol(nag_key_sym, "l", good(), [1, NaN])],
  [301, () => nag_sym_lin_fac(nag_key_herm, "l", [{ re: 1, im: 1 }], [0])],
  [301, () => nag_sym_lin_sol_fac(nag_key_sym, "l", good(), [1, 9], [1, 1])],
  [301, () => nag_sym_lin_sol_fac(nag_key_sym, "l", good(), [1, 2.5], [1, 1])],
  [302, () => nag_sym_lin_sol(nag_key_sym, "l", [1, 2], [1, 1])],
  [302, () => nag_sym_lin_fac(nag_key_pos, "l", [[1, 2]])],
  [302, () => nag_sym_lin_fac(nag_key_sym, "l", good(), [0])],
  [303, () => nag_sym_lin_sol(nag_key_sym, "l", good(), [1, 1, 1])],
  [303, () => nag_sym_lin_sol(nag_key_sym, "l", good(), [1, 1], { pivot: [0] })],
  [303, () => nag_sym_lin_sol_fac(nag_key_pos, "l", good(), [1, 1], { a: [[1]], fwd_err: true })],
  [305, () => nag_sym_lin_fac(nag_key_pos, "l", good(), { det_frac: true })],
  [305, () => nag_sym_lin_fac(nag_key_sym, "l", good())],
  [305, () => nag_sym_lin_sol_fac(nag_key_pos, "l", good(), [1, 1], { bwd_err: true })],
])("%i from %s", (code, call) => {
  expect(call()).toMatchObject({
    code,
    level: Math.floor(code / 100),
    message: expect.stringMatching(/^nag_/),
  });
});

test.skipIf(process.platform !== "linux")("320 when memory runs out", () => {
  const script = `
    const { nag_key_pos, nag_sym_lin_fac } = require("cholla/linalg"), a = new Float64Array(20000 * 20001 / 2);
    const used = 1024 * /VmSize:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1];
    child_process.execFileSync("prlimit", ["--pid", String(process.pid), "--as=" + (used + 5e8)]);
    console.log(nag_sym_lin_fac(nag_key_pos, "l", a).code);`;
  expect(node(script)).toBe("320");
});

test("after a failure b is unchanged, and after a fatal error a is too", () => {
  const [a, b] = [
    [1, 1, 1],
    [5, 6],
  ];
  nag_sym_lin_sol(nag_key_sym, "l", a, [5]);
  expect(a).toEqual([1, 1, 1]);
  expect(nag_sym_lin_sol(nag_key_sym, "l", a, b).rcond).toBe(0);
  expect([a, b]).toEqual([
    [1, 1, 0],
    [5, 6],
  ]);
  expect(nag_sym_lin_fac(nag_key_sym, "l", [1, 1, 0, 1, 0, -2], [0, 0, 0])).toMatchObject({
    inertia: [1, 1, 1],
    det_frac: 0,
    det_exp: 0,
  });
});

test("an argument that could not take the result is refused", () => {
  expect(() => nag_sym_lin_fac(nag_key_pos, "u", { data: [4, 2, 2, 5], rows: 2, cols: 2 })).toThrow(
    "a is overwritten",
  );
  expect(() => nag_sym_lin_sol(nag_key_pos, "u", good(), Int32Array.of(1, 1))).toThrow(
    "b is overwritten",
  );
});
