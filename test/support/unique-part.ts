/** For the tests that come from the table: what can be compared, where results are not unique. */
import * as cholla from "cholla";
import { expect } from "vitest";
import { Matrix } from "./matrix.ts";
import { expectClose, expectSuccess } from "./residuals.ts";
import { ifAny, schurChecks } from "./schur-problem.ts";
import {
  asColumn,
  bidiagonal,
  expectEigenpairs,
  expectOrthonormal,
  expectPencil,
  expectSvd,
  timesValues,
  tridiagonal,
} from "./spectral.ts";

const { Nag_ColMajor, Nag_Lower } = cholla;

const stored = (arrays, name) => arrays[name] ?? arrays[`${name}p`] ?? arrays[`${name}b`];

function eigenproblem(p, values, given, outcome, label) {
  const [a, b] = ["a", "b"].map((name) => stored(given, name)?.completed(values.uplo));
  const all = outcome.w ?? outcome.d ?? given.w;
  const w = [...all.re.slice(0, outcome.m)];
  const isInPlace = !outcome.z && [cholla.Nag_DoBoth, cholla.Nag_EigVecs].includes(values.job);
  let z = ifAny(isInPlace ? outcome.a : outcome.z);
  z = z?.block(0, 0, z.rows, w.length);
  const t = a ?? tridiagonal(given.d.re, given.e.re);
  if (z && ifAny(given.z)) {
    // The columns of Z are not orthogonal here, so it is taken out again.
    const [x, y] = [
      given.z.times(t).times(given.z.adjoint()),
      timesValues(z, w).times(z.adjoint()),
    ];
    expectClose(p, y, x, t.rows * x.norm(), label);
  } else if (z && b) expectPencil(p, values.itype ?? 1, a, b, w, z, label);
  else if (z) expectEigenpairs(p, t, w, z, label);
  const q = ifAny(outcome.q);
  if (q) {
    const reduced = q.adjoint().times(a).times(q);
    expectClose(p, reduced, reduced.band(-1, 1), a.rows * a.norm(), label);
    expectOrthonormal(p, q, label, b?.times(q));
  }
  // The reference gives these for the tridiagonal matrix, or not at all.
  for (let j = 0; z && outcome.isuppz?.length > 0 && "code" in outcome && j < z.cols; j++) {
    const [first, last] = outcome.isuppz.subarray(2 * j);
    expect(z.block(first - 1, j, last - first + 1, 1).norm(), label).toBe(z.column(j).norm());
  }
  const failures = [...((outcome.jfail ?? outcome.ifailv)?.subarray(0, z ? w.length : 0) ?? [])];
  return { w: asColumn(w), failures, ...(b && { b: stored(outcome, "b") }) };
}

function decomposition(p, values, given, outcome, label) {
  const { m, n, job, jobu, jobvt } = values;
  const k = Math.min(m, n);
  const inA = job === cholla.Nag_DoOverwrite;
  const u =
    jobu === cholla.Nag_Overwrite || (inA && m >= n) ? outcome.a.block(0, 0, m, k) : outcome.u;
  const vt =
    jobvt === cholla.Nag_OverwriteVT || (inA && m < n) ? outcome.a.block(0, 0, k, n) : outcome.vt;
  const [a, s] = given.a
    ? [given.a, outcome.s]
    : [bidiagonal(given.d.re, given.e.re, values.uplo), outcome.d];
  if (s.rows > 0) expectSvd(p, a, [...s.re], ifAny(u), ifAny(vt)?.adjoint(), label);
  return { s };
}

/** U B V^T and U C are kept, with S in B's place. */
function rotatedSides(p, values, given, { d, u, vt, c }, label) {
  const b = bidiagonal(given.d.re, given.e.re, values.uplo);
  const expectKept = (after, before) =>
    expectClose(p, after, before, b.rows * before.norm(), label);
  expectKept(timesValues(u, d.re).times(vt), given.u.times(b).times(given.vt));
  expectKept(u.times(c), given.u.times(given.c));
  return { d };
}

/** The values of a reduced matrix are well determined, though its elements are not. */
function reduction(p, values, given, outcome, label) {
  const [d, e] = [outcome.d.re.slice(), outcome.e.re.slice()];
  const q = ifAny(outcome.q);
  if (q) {
    const [a, x] = [given.ab.completed(values.uplo), given.q ?? Matrix.identity(q.rows)];
    const expected = x.times(a).times(x.adjoint());
    expectClose(
      p,
      q.times(tridiagonal(d, e)).times(q.adjoint()),
      expected,
      a.rows * expected.norm(),
      label,
    );
  }
  const none = [new Float64Array(0), Math.max(1, d.length)];
  expectSuccess(
    outcome.taup
      ? cholla.nag_dbdsqr(
          Nag_ColMajor,
          Nag_Lower,
          d.length,
          0,
          0,
          0,
          d,
          e,
          ...none,
          ...none,
          ...none,
        )
      : cholla.nag_dsterf(d.length, d, e),
  );
  return { values: asColumn(d) };
}

const leastNorm = (p, { n, nrhs }, given, { s, b }) => ({ s, x: b.block(0, 0, n, nrhs) });

function constrained(p, { m, n, p: rows }, given, { a, b, c, x, y }) {
  const residual = c?.block(n - rows, 0, m - n + rows, 1);
  return { a, b, x, ...(y ? { y } : { residual: residual.adjoint().times(residual) }) };
}

const checks = [
  ...schurChecks,
  [/ev[dxr]?$|[sh].gv[dx]?$|[sp]teqr|ste(rf|dc|gr|mr|bz|in)/, eigenproblem],
  [/ges(vd|dd)|bdsdc/, decomposition],
  [/bdsqr/, rotatedSides],
  [/trd|gebrd/, reduction],
  [/gels[sd]/, leastNorm],
  [/gglse|ggglm/, constrained],
];

/** Tests what depends on the algorithm, and returns the rest of an outcome. */
export function uniquePart(routine, p, values, given, outcome) {
  const [, check] = checks.find(([names]) => names.test(routine.name)) ?? [];
  if (!check || outcome.code || outcome.info) return outcome;
  const numbers = Object.entries(outcome).filter(([, value]) => typeof value !== "object");
  const options = Object.entries(values).filter(([, value]) => typeof value === "number");
  return { ...Object.fromEntries(numbers), ...check(p, values, given, outcome, options.join(" ")) };
}
