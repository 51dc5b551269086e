/** The unsymmetric routines' part in the tests that go through the whole table. */
import * as cholla from "cholla";
import { expect } from "vitest";
import { Matrix } from "./matrix.ts";
import { expectEqual, expectSuccess } from "./residuals.ts";
import {
  complexVectors,
  eigenvaluesIn,
  expectEigenvectors,
  expectEquivalent,
  expectNormalized,
  expectSchurForm,
  inAnyOrder,
  ratioOf,
} from "./schur.ts";
import { full } from "./storage.ts";

const realPart = (x) => x.re ?? x;

/** For eigenvalues that lie around a number, or a pencil's around 1. It takes about half. */
export const selectorFor = ({ takes }, middle) =>
  takes.hasBeta
    ? (...parts) => realPart(parts[0]) > realPart(parts.at(-1))
    : (first) => realPart(first) > middle;

export const someFlags = (length) => Int32Array.from({ length }, (_, i) => Number(i % 3 === 1));

/**
 * If the array must be a Schur form, or its eigenvalues: the elements that make it so. They are
 * those within one place of the diagonal, and any that is undefined may be anything.
 */
export function plantedForm(routine, name, order) {
  if (!/tr(evc|exc|sen|sna|syl)|tgevc|hsein/.test(routine.name) || !/^([abth]|w[ri]?)$/.test(name))
    return undefined;
  const startsPair = (k) => "sd".includes(routine.precision) && k % 5 === 1 && k + 1 < order;
  const re = (k) =>
    (name === "b" ? 7 : 1) +
    (4 * (startsPair(k - 1) ? k - 1 : k)) / 2 ** Math.ceil(Math.log2(order));
  const im = (k) => (startsPair(k) ? 0.5 : startsPair(k - 1) ? -0.5 : 0);
  if (name[0] === "w") return name === "wi" ? im : re;
  // A's diagonal has these factors too, or else two of the ratios could meet.
  const beta = (k) => (routine.name.endsWith("tgevc") ? 1 + (k % 2) / 16 : 1);
  if (name === "b" && routine.name.endsWith("tgevc"))
    return (i, j) => (i === j ? beta(i) : j === i + 1 && startsPair(i) ? 0 : undefined);
  return (i, j) => {
    if (i === j) return re(i) * beta(i);
    if (i === j + 1) return startsPair(j) ? -0.25 : 0;
    return j === i + 1 && startsPair(i) ? 1 : undefined;
  };
}

/** A matrix for one of these routines, from one that would suit any other. */
export function schurInput(routine, name, values, a) {
  const planted = plantedForm(routine, name, a.rows);
  if (planted && name[0] === "w") return Matrix.from(a.rows, 1, planted);
  if (planted)
    return Matrix.from(a.rows, a.cols, (i, j) => planted(i, j) ?? a.get(i, j).map((x) => x / 8));
  if (routine.name.endsWith("bal"))
    return Matrix.from(a.rows, a.cols, (i, j) =>
      i !== j && (i === 1 || j === 2) ? 0 : a.get(i, j).map((x) => x * 32 ** ((i % 3) - (j % 3))),
    );
  if (!("ilo" in values)) return a;
  const isActive = (k) => values.ilo <= k + 1 && k < values.ihi;
  if (name.endsWith("scale"))
    return Matrix.from(a.rows, 1, (k) => (isActive(k) ? a.re[k] : a.rows - k));
  // The reference ignores what lies below these in its other routines.
  if (routine.name.endsWith("hgeqz") && /^[ab]$/.test(name))
    a = a.band(name === "a" ? -1 : 0, Infinity);
  if (!/^[ahqz]$/.test(name)) return a;
  const isKept = (i, j) => (isActive(i) && isActive(j)) || (/[ah]/.test(name) ? i <= j : i === j);
  return Matrix.from(a.rows, a.cols, (i, j) => (isKept(i, j) ? a.get(i, j) : 0));
}

export const ifAny = (x) => (x?.rows > 0 && x.cols > 0 ? x : undefined);
const sorted = (x, count = x.rows) => Matrix.of([[...x.re.slice(0, count).sort()]]).transposed();
const pencilIn = ({ a, h, t, b }) => ({ a: a ?? h ?? t, b });

function driver(p, values, given, outcome, label) {
  const found = eigenvaluesIn(outcome);
  for (const v of [outcome.vl, outcome.vr].filter(ifAny)) {
    expectEigenvectors(p, given, found, v, v === outcome.vl, label);
    expectNormalized(p, found, v, !given.b, label);
  }
  const { scale, rconde, rcondv } = outcome;
  const expert = scale && { scale, rconde: sorted(rconde), rcondv: sorted(rcondv) };
  return { eigenvalues: inAnyOrder(found), ...expert };
}

/** The two bases, if there is one for each side. */
function basesIn(arrays, isPencil) {
  const [q, z] = [arrays.q ?? arrays.vsl, arrays.z ?? arrays.vs ?? arrays.vsr].map(ifAny);
  return isPencil ? { q, z } : { z: z ?? q };
}

function expectSamePencil(p, given, outcome, label, below) {
  const { a, b } = pencilIn(given);
  const [before, after] = [given, outcome].map((arrays) => basesIn(arrays, b));
  if (Object.values(after).includes(undefined)) return;
  const start = Object.keys(after).map((name) => [name, before[name] ?? Matrix.identity(a.rows)]);
  const forms = below ? { a: a.band(-below, Infinity), b: b?.band(0, Infinity) } : { a, b };
  expectEquivalent(
    p,
    { ...forms, ...Object.fromEntries(start) },
    { ...pencilIn(outcome), ...after },
    label,
  );
}

const wanted = (isWanted, value) => (isWanted ? value : 0);

function decomposition(p, values, given, outcome, label) {
  const { job, sense } = values;
  const found = eigenvaluesIn(outcome);
  if (!("ilo" in values) || job === cholla.Nag_Schur) {
    // The reference may leave a negative element in a pair's B.
    if ("code" in outcome) expectSchurForm(p, pencilIn(outcome), found, label);
    expectSamePencil(p, given, outcome, label, "ilo" in values ? 1 : 0);
  }
  const count = outcome.sdim ?? outcome.m ?? 0;
  const [first, rest] = [found.slice(0, count), found.slice(count)].map(inAnyOrder);
  const hasAny = (...members) => members.includes(sense ?? job);
  const { Nag_DoBoth, Nag_RCondBoth } = cholla;
  const conditions = ("rconde" in outcome || "sep" in outcome) && {
    ...("sep" in outcome && { s: 0, sep: 0 }),
    rconde: Matrix.of([
      [
        wanted(
          hasAny(Nag_DoBoth, Nag_RCondBoth, cholla.Nag_EigVals, cholla.Nag_RCondEigVals),
          outcome.s ?? outcome.rconde,
        ),
      ],
    ]),
    rcondv: Matrix.of([
      [
        wanted(
          hasAny(Nag_DoBoth, Nag_RCondBoth, cholla.Nag_Subspace, cholla.Nag_RCondEigVecs),
          outcome.sep ?? outcome.rcondv,
        ),
      ],
    ]),
  };
  return { first, rest, ...conditions };
}

function exchange(p, values, given, outcome, label) {
  expectSamePencil(p, given, outcome, label);
  return { diagonal: outcome.t.band(0, 0) };
}

/** The elements of a Hessenberg form are ill-determined, and so are its reflectors. */
function reflections(p, { n, ilo, ihi }, given, { a, tau }, label) {
  const [q, factors] = [a, tau].map((x) => full(p, cholla.Nag_ColMajor, x));
  expectSuccess(p.nag("orghr", "unghr")(cholla.Nag_ColMajor, n, ilo, ihi, ...q.args, factors.data));
  const h = a.band(-1, Infinity);
  expectEquivalent(p, given, { a: h, z: q.read() }, label);
  return { norm: Matrix.of([[h.frobenius()]]) };
}

function reduction(p, values, given, outcome, label) {
  const [a, b] = [outcome.a.band(-1, Infinity), outcome.b.band(0, Infinity)];
  expectEqual(outcome.a, a, label);
  expectEqual(outcome.b, b, label);
  expectSamePencil(p, given, outcome, label, Infinity);
  return { norms: Matrix.of([[a.frobenius(), b.frobenius()]]) };
}

/** Those of a planted form that the flags select. */
function selectedEigenvalues({ a, b }, flags) {
  const found = [];
  for (let k = 0, size; k < a.rows; k += size) {
    size = k + 1 < a.rows && a.get(k + 1, k)[0] !== 0 ? 2 : 1;
    if (flags?.length > 0 && !flags[k] && !flags[k + size - 1]) continue;
    const beta = (i) => b?.get(i, i)[0] ?? 1;
    if (size === 1) found.push({ alpha: a.get(k, k), beta: beta(k) });
    if (size === 1) continue;
    const [m00, m10, m01, m11] = a.block(k, k, 2, 2).re.map((x, at) => x / beta(k + (at % 2)));
    const im = Math.sqrt(-m01 * m10 - ((m00 - m11) / 2) ** 2);
    found.push(...[im, -im].map((part) => ({ alpha: [(m00 + m11) / 2, part], beta: 1 })));
  }
  return found.map((e) => ({ alpha: ratioOf(e), beta: 1 }));
}

function vectors(p, values, given, outcome, label) {
  const found = selectedEigenvalues(pencilIn(given), outcome.select);
  expect(outcome.m, label).toBe(found.length);
  const sides = ["vl", "vr"].filter((name) => ifAny(outcome[name]) && found.length > 0);
  const isIterated = "initv" in values;
  const moduli = sides.flatMap((name) => {
    const v = outcome[name].block(0, 0, values.n, found.length);
    // The reference's inverse iteration stops at a residual of n roundoffs.
    const growth = isIterated ? values.n + 4 : undefined;
    if (values.how_many !== cholla.Nag_BackTransform)
      expectEigenvectors(p, pencilIn(given), found, v, name === "vl", label, growth);
    expectNormalized(p, found, v, false, label);
    const x = complexVectors(p, v, found).moduli();
    const units = found.map((_, j) => 1 / x.column(j).largest());
    return isIterated ? [] : [[name, x.times(Matrix.diagonal(units))]];
  });
  const failures = [outcome.ifaill, outcome.ifailr].map((list) => list?.slice(0, found.length));
  return { select: outcome.select, failures, ...Object.fromEntries(moduli) };
}

const conditions = (p, values, given, { s, sep, m }) => ({
  s: s.block(0, 0, Math.min(s.rows, m), 1),
  rcondv: sep.block(0, 0, Math.min(sep.rows, m), 1),
});

export const schurChecks = [
  [/g[eg]ev[x3]?$/, driver],
  [/g[eg]es[x3]?$|hseqr|hgeqz|trsen/, decomposition],
  [/trexc/, exchange],
  [/gehrd/, reflections],
  [/gghrd/, reduction],
  [/t[rg]evc|hsein/, vectors],
  [/trsna/, conditions],
];
