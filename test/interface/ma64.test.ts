import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import { backwardError, rightHandSide } from "../../examples/start/problem.ts";
import { leastLa } from "../support/ma64.ts";
import { node, succeed } from "../support/processes.ts";
import { suiteSparse } from "../support/public-data.ts";
import { sharedMatrix } from "../support/shared-data.ts";

const ones = (length) => new Float64Array(length).fill(1);

/** Calls with the legal arguments, some replaced, and checks that an error changes nothing. */
function refusing(call, legal) {
  return (changes) => {
    const values = { ...legal(), ...changes };
    const before = structuredClone(values);
    try {
      return call(...Object.values(values)).flag;
    } finally {
      expect(structuredClone(values)).toEqual(before);
    }
  };
}

describe("ma64_factor", () => {
  const factor = refusing(cholla.ma64_factor, () => ({
    n: 5,
    p: 3,
    nb: 2,
    nbi: 2,
    a: ones(20),
    la: 20,
    cntl: {},
    perm: new Int32Array(3),
    d: ones(6),
    buf: ones(15),
    options: {},
  }));

  test.each([
    [-1, { n: -1 }],
    [-2, { p: -1 }],
    [-3, { p: 6 }],
    [-4, { nbi: 1 }],
    [-7, { la: 19 }],
    [-7, { nb: 6, la: 24 }],
    [-7, { n: 2 ** 40, la: 2 ** 53 - 1 }],
    [-10, { cntl: { static: 1e-30 } }],
    [-10, { cntl: { static: -1 } }],
    [-11, { cntl: { twos: true }, perm: Int32Array.of(-1, -2, -3) }],
    [-11, { cntl: { twos: true }, perm: Int32Array.of(-1, 2, -3) }],
    [-12, { nb: 3 }],
    [-12, { nb: 0 }],
    [-12, { nb: -2 }],
    [-12, { nbi: 4 }],
    [-14, { options: { matrix_type: 0 } }],
  ])("gives flag %i for %j", (flag, changes) => {
    expect(factor(changes)).toBe(flag);
  });

  const shared = ones(40);
  test.each([
    [TypeError, "n must be an integer", { n: 1.5 }],
    [TypeError, "a must be a Float64Array", { a: [1] }],
    [TypeError, "d must be a Float32Array", { a: new Float32Array(20) }],
    [TypeError, "perm must be an Int32Array", { perm: ones(3) }],
    [TypeError, "cntl must be an object", { cntl: null }],
    [TypeError, 'cntl has "statik", but takes only p_thresh', { cntl: { statik: 1 } }],
    [TypeError, "cntl.u must be a number", { cntl: { u: NaN } }],
    [TypeError, "cntl.u must be a number", { cntl: { u: "0.1" } }],
    [TypeError, "cntl.twos must be a boolean", { cntl: { twos: 1 } }],
    [TypeError, "options.s must be a number", { options: { s: null } }],
    [TypeError, "s must be an integer", { options: { s: 0.5 } }],
    [RangeError, "a is too short", { a: ones(19) }],
    [RangeError, "a is too short", { options: { matrix_type: -4 } }],
    [RangeError, "perm is too short", { perm: new Int32Array(2) }],
    [RangeError, "d is too short", { d: ones(5) }],
    [RangeError, "buf is too short", { buf: ones(14) }],
    [RangeError, "d is written, so it must not overlap a", { a: shared, d: shared.subarray(19) }],
  ])("throws %o: %s", (type, message, changes) => {
    expect(() => factor(changes)).toThrow(type);
    expect(() => factor(changes)).toThrow(`ma64_factor: ${message}`);
  });
});

describe.each(["L1", "D1", "DLT1", "LT1", "L2", "D2", "DLT2", "LT2"])("ma64_solve%s", (name) => {
  const [hasL, hasD, isMany] = ["L", "D", "2"].map((part) => name.includes(part));
  const legal = () => ({
    n: 4,
    q: 2,
    ...(hasL && { nb: 2 }),
    ...(isMany ? { nrhs: 2, b: ones(9), ldb: 5 } : { b: ones(4) }),
    ...(hasL && { a: ones(7), ll: 7 }),
    ...(hasD && { d: ones(4) }),
    options: {},
  });
  const call = cholla[`ma64_solve${name}`];
  const solve = refusing(call, legal);

  test("gives each flag", () => {
    const faults = [
      [-1, { n: -1 }],
      [-4, { nb: 1 }],
      [-5, { nrhs: -1 }],
      [-6, { ldb: 3 }],
      [-8, { q: -1 }],
      [-9, { q: 5 }],
      [-14, { options: { matrix_type: -3 } }],
    ];
    for (const [flag, changes] of faults)
      if (Object.keys(changes)[0] in legal()) expect(solve(changes)).toBe(flag);
  });

  test("takes its extents from n and q", () => {
    for (const array of ["a", "b", "d"].filter((key) => key in legal())) {
      const changes = { [array]: legal()[array].slice(1), ...(hasL && { ll: 1 }) };
      expect(() => solve(changes)).toThrow(`ma64_solve${name}: ${array} is too short`);
    }
  });

  if (hasL)
    test("gives the same, whatever ll says", () => {
      const results = [-1, 7, 2 ** 40].map((ll) => {
        const values = { ...legal(), ll };
        expect(call(...Object.values(values))).toEqual({ flag: 0 });
        return values.b;
      });
      expect(results).toEqual([results[1], results[1], results[1]]);
    });
});

test.each([
  [{}, { n_threads: 4 }, 3],
  [{}, { n_threads: 0 }, 1],
  [{}, { n_threads: 1 }, 0],
  [{ p_thresh: 699 }, {}, 1],
  [{ p_thresh: 700 }, { n_threads: 4 }, 0],
])("with cntl %j and options %j, %i threads are started", (cntl, options, started) => {
  const script = `
    const threads = () => fs.readdirSync("/proc/self/task").length;
    const [n, before] = [700, threads()];
    const a = new Float64Array(n * n).map((_, i) => Math.sin(i * i));
    const { flag } = require("cholla").ma64_factor(n, n, 2, 2, a, n * n, ${JSON.stringify(cntl)},
      new Int32Array(n), new Float64Array(2 * n), new Float64Array(3 * n), ${JSON.stringify(options)});
    console.log(flag, threads() - before);`;
  expect(node(script, { OMP_NUM_THREADS: "2" })).toBe(`0 ${started}`);
});

test("the frontal example passes delayed pivots on, and solves its system", () => {
  const output = succeed("npx", ["tsx", "examples/frontal.ts"]);
  expect(output).toMatch(/ [1-9]\d* delayed pivots, 4992 negative eigenvalues/);
  expect(Number(/largest error (.*)/.exec(output)[1])).toBeLessThan(1e-13);
});

describe.skipIf(suiteSparse.isMissing)(suiteSparse.name, () => {
  function solve(name) {
    const matrix = sharedMatrix(name);
    const [n, nb, parts] = [matrix.rows, 32, matrix.complex ? 2 : 1];
    const options = matrix.complex
      ? { matrix_type: matrix.symmetry === "hermitian" ? -4 : -5 }
      : {};
    const [a, d, buf] = [leastLa(n, nb), 2 * n, n + n * nb].map(
      (length) => new Float64Array(length * parts),
    );
    a.set(matrix.data, a.length - matrix.data.length);
    const perm = new Int32Array(n);
    const info = cholla.ma64_factor(n, n, nb, 16, a, leastLa(n, nb), {}, perm, d, buf, options);
    expect(info).toMatchObject({ flag: 0, q: n });
    expect(a.subarray(0, info.ll * parts).every(Number.isFinite) && d.every(Number.isFinite)).toBe(
      true,
    );

    const source = (i) => (perm[Math.floor(i / parts)] - 1) * parts + (i % parts);
    const b = rightHandSide(matrix);
    const [x, y] = [b.slice(), b.map((_, i) => b[source(i)])];
    cholla.ma64_solveL1(n, n, nb, y, a, info.ll, options);
    cholla.ma64_solveDLT1(n, n, nb, y, a, info.ll, d, options);
    y.forEach((value, i) => (x[source(i)] = value));
    expect(backwardError(matrix, x, b)).toBeLessThan(30 * 2 ** -53);
    return [n - info.num_neg - info.num_zero, info.num_neg];
  }

  test.each([
    ["tumorAntiAngiogenesis_2.mtx", [183, 122]],
    ["hangGlider_2.mtx", [914, 733]],
    ["mhd1280b", [1280, 0]],
  ])("%s has inertia %j", (name, inertia) => {
    expect(solve(name)).toEqual(inertia);
  });

  test.each(["qc324", "reorientation_1.mtx"])("%s is solved, with finite factors", (name) => {
    solve(name);
  });
});
