/** A well-posed problem for any routine in the table, which can be laid out in either order. */
import * as cholla from "cholla";
import { expect } from "vitest";
import { evaluate } from "../../tools/table/evaluate.ts";
import { isArray, isResult } from "../../tools/table/model.ts";
import { Matrix } from "./matrix.ts";
import { generator, randomMatrix, rounded } from "./random.ts";
import { expectClose, expectRatio } from "./residuals.ts";
import { schurInput, selectorFor, someFlags } from "./schur-problem.ts";
import { toeplitzEigenvalue } from "./spectral.ts";
import { Stored, band, full, inTriangle, nans, packed, rfp } from "./storage.ts";
import { legalScalars, precisionOf } from "./table-call.ts";
import { uniquePart } from "./unique-part.ts";
import { mirrored } from "./ldlt.ts";

const { Nag_Lower, Nag_Upper, Nag_UnitDiag } = cholla;

function randomPivots({ length, rule }, values) {
  const n = evaluate(length, values);
  const next = generator(n);
  const from = (k, reach = n) =>
    1 + Math.min(n - 1, k + Math.floor(Math.abs(next()) * (reach + 1)));
  if (rule?.name !== "BUNCH_KAUFMAN_PIVOTS")
    return Int32Array.from({ length: n }, (_, k) =>
      from(k, rule?.kl ? evaluate(rule.kl, values) : n - k),
    );
  const ipiv = [];
  for (let k = 0; k < n; k = ipiv.length)
    ipiv.push(...(k + 1 < n && next() > 0 ? Array(2).fill(-from(k + 1, n - k)) : [from(k, n - k)]));
  return Int32Array.from(values.uplo === Nag_Upper ? mirrored(ipiv) : ipiv);
}

/** Its strong, positive diagonal makes it serve as any kind of matrix, or as any kind of factor. */
function dominant(p, rows, cols, seed) {
  const a = randomMatrix(p, rows, cols, seed).scaled(0.5 / Math.sqrt(Math.max(rows, cols)));
  for (let i = 0; i < Math.min(rows, cols); i++) a.set(i, i, 1.5 + a.get(i, i)[0]);
  return a;
}

function contents(routine, { name, kind, shape }, values, seed) {
  const p = precisionOf(routine);
  const value = (expression) => evaluate(expression, values);
  if (shape.storage === "vector") {
    const vector = randomMatrix(p, value(shape.length), 1, seed);
    // Inverse iteration needs true eigenvalues.
    const known =
      routine.name.endsWith("stein") &&
      { d: () => 2, e: () => 1, w: (i) => toeplitzEigenvalue(2, 1, values.n, i) }[name];
    if (known) return Matrix.from(vector.rows, 1, known);
    if (kind === "reals" && name === "e") return Matrix.from(vector.rows, 1, (i) => vector.re[i]);
    return kind === "reals" || /^df?$/.test(name)
      ? Matrix.from(vector.rows, 1, (i) => 4 + vector.re[i])
      : vector;
  }
  const a = dominant(p, value(shape.n ?? shape.rows), value(shape.n ?? shape.cols), seed);
  // The rows or columns of A and B must be independent of each other.
  if (name === "b" && /gglse|ggglm/.test(routine.name)) return a.reversed();
  if (values.fact !== cholla.Nag_EquilibrateAndFactor || !/^a[pb]?$/.test(name)) return a;
  // Badly enough scaled to be equilibrated.
  const scale = (i) => (i % 3 ? 1 : 2 ** -5);
  return Matrix.from(a.rows, a.cols, (i, j) => a.get(i, j).map((x) => x * scale(i) * scale(j)));
}

function storedPart(name, part, values) {
  if (part.kl) {
    const [kl, ku] = [part.kl, part.ku ?? "2 ** 53"].map((count) => evaluate(count, values));
    return (i, j) => i - j <= kl && j - i <= ku;
  }
  if (name === "t") return (i, j) => i <= j % values.nb;
  return {
    all: () => true,
    triangle: inTriangle(values.uplo, values.diag),
    reflectors: inTriangle(Nag_Lower, Nag_UnitDiag),
    upper: inTriangle(Nag_Upper),
    diagonal: (i, j) => i === j,
  }[part];
}

function layOut(p, { name, kind, shape }, values, a, padding, byDiagonals) {
  if (shape.storage === "vector") {
    const step = values[shape.increment] ?? 1;
    const place = (i) => (step > 0 ? i : i + 1 - a.rows) * step;
    const precision = kind === "reals" ? { ...p, complex: false, parts: 1 } : p;
    return new Stored(precision, a, a.rows && (a.rows - 1) * Math.abs(step) + 1, place);
  }
  if ("n" in shape) return { packed, rfp }[shape.storage](p, values, a);
  const isStored = storedPart(name, shape.part, values);
  if (shape.storage === "full") return full(p, values.order, a, { isStored, padding });
  const [kl, ku] = [shape.kl, shape.ku].map((expression) => evaluate(expression, values));
  if (!byDiagonals) return band(p, values.order, a, { kl, ku, isStored, padding });
  const stride = Math.max(1, a.cols) + padding;
  const place = (i, j) =>
    isStored(i, j) && i - j <= kl && j - i <= ku ? (ku + i - j) * stride + j : -1;
  return Object.assign(new Stored(p, a, (kl + ku + 1) * stride, place), { stride });
}

/**
 * Calls `run` with the arguments by name, and returns its result with the contents of each array
 * that may be written. Outputs start as NaN, and so does every place outside a matrix.
 * With `byDiagonals` among those given, a band lies as LAPACKE has it in row-major order.
 */
export function solveProblem(routine, given, run, replacements = {}) {
  const p = precisionOf(routine);
  const values = legalScalars(routine, given);
  const inputs = {};
  for (const parameter of routine.family.parameters.filter((q) => q.takes))
    values[parameter.name] = selectorFor(parameter, 1.5);
  const arrays = routine.family.parameters.filter(isArray).map((parameter, position) => {
    const { name, kind, shape, access } = parameter;
    if (kind === "flags")
      return { name, pivots: (values[name] = someFlags(evaluate(shape.length, values))) };
    if (kind === "pivots") {
      const plain = { iblock: () => 1, isplit: () => values.n, jpvt: (_, i) => i % 5 === 3 }[name];
      values[name] = randomPivots(shape, values);
      if (plain) values[name] = values[name].map(plain);
      if (routine.family.pivotedRows)
        values[name] = values[name].map((row) => 1 + ((5 * row) % values.k2));
      return { name, pivots: values[name] };
    }
    const usual = () =>
      schurInput(routine, name, values, contents(routine, parameter, values, position));
    const a = rounded(p, replacements[name] ?? usual());
    const stored = layOut(
      p,
      parameter,
      values,
      evaluate(access.reads, values) ? a : nans(a.rows, a.cols),
      position % 3,
      given.byDiagonals,
    );
    values[name] = stored.data;
    if (shape.stride) values[shape.stride] = stored.stride;
    if (evaluate(access.reads, values)) inputs[name] = stored.read();
    return { name, stored, isWritten: evaluate(access.writes, values) };
  });
  const outcome = { ...run(values) };
  for (const { name, pivots, stored, isWritten } of arrays) {
    if (pivots || isWritten) outcome[name] = pivots ?? stored.read();
    else stored.expectUnchanged();
  }
  return uniquePart(routine, p, values, inputs, outcome);
}

/** Estimates depend on rounding errors, or on the path of a search, so only their size is compared. */
const estimates = ["rcond", "ferr", "rconde", "rcondv"];

export function expectSameOutcome(routine, actual, expected, label) {
  const p = precisionOf(routine);
  const asMatrix = (x) =>
    x instanceof Matrix ? x : Matrix.from(1, 1, () => [x.re ?? x, x.im ?? 0]);
  const reals = routine.family.parameters
    .filter((q) => isResult(q) && !/^(integer|option)/.test(q.kind))
    .map((q) => q.name);
  expect(Object.keys(actual).sort()).toEqual(Object.keys(expected).sort());
  for (const [name, value] of Object.entries(expected)) {
    const where = `${name}, ${label}`;
    if (name === "iter") {
      expect(Math.min(value, actual.iter), where).toBeGreaterThanOrEqual(0);
    } else if (value instanceof Matrix || [...reals, "value", "rpvgrw"].includes(name)) {
      const [x, y] = [actual[name], value].map(asMatrix);
      if (estimates.includes(name)) {
        x.re.forEach((estimate, i) =>
          expect(
            estimate === y.re[i] ? 0 : Math.abs(Math.log(estimate / y.re[i])),
            where,
          ).toBeLessThan(1.5),
        );
      } else {
        const growth = Math.sqrt(Math.max(y.rows, y.cols));
        // Backward errors are relative already, and those of a good solution are only noise.
        if (name === "berr")
          expectRatio(p, x.minus(y).norm() / Math.max(y.norm(), 1), growth, where);
        else expectClose(p, x, y, growth * y.norm(), where);
      }
    } else {
      expect(actual[name], where).toEqual(value);
    }
  }
}

export const sizeSets = {
  tall: {
    m: 9,
    n: 7,
    k: 5,
    nb: 3,
    l: 2,
    kl: 2,
    ku: 1,
    kd: 2,
    nrhs: 3,
    incx: -2,
    incy: 3,
    incv: 2,
    il: 2,
    iu: 5,
    vl: 1.4,
    vu: 4,
    itype: 2,
    k2: 6,
    ilo: 2,
    ihi: 6,
    ifst: 3,
    ilst: 6,
  },
  wide: { m: 5, n: 8, k: 4, nb: 2, l: 4, kl: 0, ku: 9, kd: 0, nrhs: 1, incx: 1, incy: -1, k1: 1 },
  empty: { m: 0, n: 0, k: 0, nb: 1, l: 0, nrhs: 2 },
  medium: {
    m: 71,
    n: 62,
    k: 33,
    nb: 8,
    l: 20,
    kl: 19,
    ku: 23,
    kd: 18,
    nrhs: 5,
    ka: 7,
    kb: 4,
    p: 40,
    il: 30,
    iu: 34,
    vl: 1.55,
    vu: 3.9,
    itype: 3,
    nru: 70,
    ilo: 4,
    ihi: 60,
  },
  large: { m: 451, n: 410, k: 290, nb: 24, l: 150, kl: 150, ku: 70, kd: 170, nrhs: 35, p: 200 },
};
