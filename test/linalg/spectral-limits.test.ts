/** Eigenvalues and the SVD, on input that is bad or extreme. */
import * as cholla from "cholla";
import * as lapack from "cholla/lapack";
import { eigh } from "cholla/linalg";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../tools/table/evaluate.ts";
import { routines } from "../../tools/table/index.ts";
import { isArray } from "../../tools/table/model.ts";
import * as axes from "../support/cases.ts";
import { node } from "../support/processes.ts";
import { differences, optionsInTurn, quickProblem, sizesAround } from "../support/quick-problem.ts";
import { callWith, precisionOf } from "../support/table-call.ts";

const { Nag_EigVals } = cholla;

describe("a spectral routine", () => {
  test("goes by LAPACK's name too", () => {
    const [w, z] = [2, 4].map((length) => new Float64Array(length));
    expect(lapack.dspev("V", "L", 2, Float64Array.of(2, 1, 2), w, z, 2)).toEqual({ info: 0 });
    expect([...w]).toEqual([1, 3]);
    expect(lapack.dspev("N", "L", 2, Float64Array.of(NaN, 3, 1), w, z, 1).info).toBe(-4);
    expect(
      lapack.dspevx(
        "N",
        "V",
        "L",
        2,
        Float64Array.of(2, 1, 2),
        2,
        1,
        0,
        0,
        0,
        w,
        z,
        1,
        new Int32Array(2),
      ).info,
    ).toBe(-7);
    expect(
      lapack.dgesvd("N", "N", 2, 1, Float64Array.of(3, 4), 2, w, z, 1, z.subarray(2), 1).info,
    ).toBe(0);
    expect(w[0]).toBe(5);
    expect(eigh([])).toEqual({ values: [], vectors: [] });
  });

  test.each(
    routines
      .filter(({ family }) => family.needsFiniteInput)
      .map((routine, index) => [routine.name, routine, index]),
  )("%s refuses NaN and infinity in each input, and changes nothing", (_, routine, index) => {
    const given = { ...sizesAround(6), m: 6, ...optionsInTurn(routine, index) };
    const inputs = routine.family.parameters.filter(
      (p) =>
        isArray(p) &&
        ["scalars", "reals"].includes(p.kind) &&
        evaluate(p.shape.length ?? p.shape.rows ?? p.shape.n, quickProblem(routine, given)) > 0 &&
        evaluate(p.access.reads, quickProblem(routine, given)),
    );
    for (const { name, bad } of axes.cross({
      name: inputs.map((p) => p.name),
      bad: [NaN, -Infinity],
    })) {
      const [values, before] = [0, 1].map(() => quickProblem(routine, given));
      // A band may start in a corner of its array that is not used.
      const at = /^[ab]b$/.test(name) ? values[name].length - precisionOf(routine).parts : 0;
      values[name][at] = before[name][at] = bad;
      expect(callWith(routine, values)).toMatchObject({
        code: cholla.NE_REAL_ARRAY,
        message: expect.stringContaining(`on entry, ${name}`),
      });
      expect(differences(values, before)).toEqual([]);
    }
  });

  test("cannot pass off an overflow as a success", () => {
    const [ap, w] = [Float64Array.of(1.7e308, 1.7e308, 1.7e308), new Float64Array(2)];
    expect(
      cholla.nag_dspev(
        cholla.Nag_ColMajor,
        Nag_EigVals,
        cholla.Nag_Lower,
        2,
        ap,
        w,
        w.slice(0, 0),
        1,
      ).code,
    ).toBe(cholla.NE_CONVERGENCE);
  });

  test("stein refuses blocks that stebz would not leave", () => {
    const [routine] = routines.filter(({ name }) => name === "dstein");
    for (const [name, bad] of [
      ["iblock", 0],
      ["iblock", 7],
      ["isplit", 0],
      ["isplit", 7],
      ["w", 9],
    ]) {
      const values = quickProblem(routine, { n: 6, m: 3 });
      values[name][0] = bad;
      expect(callWith(routine, values)).toMatchObject({
        code: cholla.NE_BAD_PARAM,
        message: expect.stringMatching(`on entry, ${name}.[01]. is not as stebz leaves it`),
      });
    }
  });

  test("syevr needs no room for isuppz unless all the vectors are asked for", () => {
    const supports = (...range) => {
      const [a, w, z, isuppz] = [
        Float64Array.of(2, 0, 0, 1),
        new Float64Array(2),
        new Float64Array(4),
        new Int32Array(4).fill(7),
      ];
      expect(
        lapack.dsyevr("V", range[0], "L", 2, a, 2, ...range.slice(1), 0, w, z, 2, isuppz).info,
      ).toBe(0);
      return [...isuppz];
    };
    expect(supports("I", 0, 0, 1, 2)).toEqual([2, 2, 1, 1]);
    expect(supports("I", 0, 0, 1, 1)).toEqual([7, 7, 7, 7]);
    expect(supports("V", 0, 9, 0, 0)).toEqual([7, 7, 7, 7]);
  });

  test("stemr says how many columns it needs, and refuses fewer", () => {
    const [w, z] = [new Float64Array(3), new Float64Array(9)];
    const [d, e] = [Float64Array.of(1, 2, 3), new Float64Array(2)];
    const call = (nzc) =>
      lapack.dstemr(
        "V",
        "V",
        3,
        d,
        e,
        1.5,
        9,
        0,
        0,
        w,
        z,
        3,
        nzc,
        new Int32Array(6),
        Int32Array.of(0),
      );
    expect([call(-1).info, z[0], call(1).info, z[0]]).toEqual([0, 2, -14, 2]);
    expect([call(2).m, ...w, ...z]).toEqual([2, 2, 3, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]);
  });

  test("may be at work when the process exits", () => {
    const script = `const n = 700, data = new Float64Array(n * n).map(Math.random), { svdAsync } = require("cholla/linalg");
      for (let i = 0; i < 3; i++) svdAsync({ data, rows: n, cols: n });
      setTimeout(() => { console.log("leaving"); process.exit(0); }, 100);`;
    expect(node(script)).toBe("leaving");
  });
});

test("an interval that is lost when the matrix is scaled holds no eigenvalue", () => {
  const [ap, w, none] = [Float64Array.of(1e300, 1, 1), new Float64Array(2), new Float64Array(0)];
  expect(
    lapack.dspevx("N", "V", "L", 2, ap, 1e-200, 2e-200, 0, 0, 0, w, none, 1, new Int32Array()),
  ).toEqual({ info: 0, m: 0 });
});

test.runIf(process.platform === "linux")("no LAPACK is loaded", () => {
  const script = `const { eigh, lstsq, svd } = require("cholla/linalg");
    console.log(eigh([[3]]).values[0], svd([[-2]]).s[0], lstsq([[2, 0], [0, 1e-3]], [4, 1], { rcond: 0.1 }).rank);
    console.log(/lapack|blas|mkl/.test(require("fs").readFileSync("/proc/self/maps", "utf8")));`;
  expect(node(script)).toBe("3 2 1\nfalse");
});
