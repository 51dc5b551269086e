/** Workspace queries, in every Fortran symbol that has an `lwork`. */
import { join } from "node:path";
import { Nag_ColMajor } from "cholla";
import koffi from "koffi";
import { describe, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import {
  fortranArguments,
  hasFortranSymbol,
  lapackName,
  lapackSpelling,
} from "../../tools/table/lapack.ts";
import { hasCmake, libraryFolder } from "../support/c-library.ts";
import { cross } from "../support/cases.ts";
import { argumentOf, fortranSelector } from "../support/lapack-call.ts";
import { optionsInTurn, quickProblem } from "../support/quick-problem.ts";
import { precisionOf } from "../support/table-call.ts";
import { pointer } from "../support/reference-lapack.ts";

const across = ({ side, m, n }) => (side === "L" ? n : m);
const leastSquares = ({ m, n, nrhs }) => Math.min(m, n) + Math.max(Math.min(m, n), nrhs);
const expert = ({ n }, { complex }) => (complex ? 2 : 3) * n;
const order = ({ n }) => n;

/** The least `lwork` that LAPACK accepts, and the least that any version of it, or SciPy, insists on. */
const bounds = [
  [/^.getri$/, order, order],
  [/^.(sy|he)(trf|sv)$/, () => 1, order],
  [/^.(sy|he)svx$/, expert, expert],
  [/^.geqrf$/, ({ m, n }) => (m > 0 ? n : 1), order],
  [/^.(or|un)gqr$/, order, order],
  [/^.(or|un)mqr$/, across, across],
  [/^.gels$/, leastSquares, leastSquares],
  [/^.ge[lr]qf$/, ({ m, n }) => (n > 0 ? m : 1), ({ m }) => m],
  [/^.geqlf$/, ({ m, n }) => (m > 0 ? n : 1), order],
  [/^.(or|un)m(lq|ql|rq|rz)$/, across, across],
];

const withLwork = routines.filter(
  (r) => hasFortranSymbol(r) && fortranArguments(r).includes("lwork"),
);
const isBounded = (routine) => bounds.some(([pattern]) => pattern.test(lapackName(routine)));
const sized = withLwork.filter(isBounded);
const room = 9;

function problem(routine, sizes) {
  const p = precisionOf(routine);
  const values = {
    ...sizes,
    k: 0,
    l: 0,
    uplo: "L",
    trans: "N",
    fact: "N",
    info: new Int32Array(1),
  };
  for (const name of fortranArguments(routine)) {
    if (name.startsWith("ld")) values[name] = room;
    else if (name === "ipiv" || name === "iwork")
      values[name] = Int32Array.from({ length: room }, (_, i) => i + 1);
    else values[name] ??= new p.Array(room * room * p.parts);
  }
  for (let i = 0; i < room; i++) values.a[i * (room + 1) * p.parts] = 2;
  return values;
}

function callSymbol(routine, values) {
  const names = fortranArguments(routine);
  const symbol = koffi
    .load(join(libraryFolder, "libcholla_lapack.so"))
    .func(`${lapackName(routine)}_`, "void", Array(names.length).fill("void *"));
  symbol(...names.map((argument) => pointer(values[argument])));
  return { info: values.info[0], answer: values.work[0], a: values.a };
}

function boundsOf(routine, sizes) {
  const [, ...rules] = bounds.find(([pattern]) => pattern.test(lapackName(routine)));
  return rules.map((rule) => Math.max(1, rule(sizes, precisionOf(routine))));
}

describe.skipIf(!hasCmake).each(sized.map((routine) => [lapackName(routine), routine]))(
  "a workspace query of %s",
  (name, routine) => {
    const names = fortranArguments(routine);

    test("is enough for its callers, and less is still accepted", () => {
      const call = (sizes, lwork) => callSymbol(routine, { ...problem(routine, sizes), lwork });
      for (const sizes of cross({ m: [0, 4, 7], n: [0, 1, 5], nrhs: [1, 8], side: ["L", "R"] })) {
        if (name.endsWith("gqr") && sizes.m < sizes.n) continue;
        const label = JSON.stringify(sizes);
        const [least, wanted] = boundsOf(routine, sizes);
        const { info, answer, a } = call(sizes, -1);
        expect({ info, a }, label).toEqual({ info: 0, a: problem(routine, sizes).a });
        expect(answer, label).toBeGreaterThanOrEqual(wanted);
        for (const lwork of [answer, least])
          expect(call(sizes, lwork), label).toMatchObject({ info: 0, answer });
        expect(call(sizes, least - 1).info, label).toBe(-1 - names.indexOf("lwork"));
      }
    });

    test("needs no array but work, and is not rounded down", () => {
      const n = 2 ** 24 + 1; // the first integer that single precision lacks
      const sizes = { m: n, n, nrhs: 1, side: "L" };
      const values = { ...problem(routine, sizes), lwork: -1 };
      for (const argument of names) {
        if (argument.startsWith("ld")) values[argument] = n;
        const isArray = typeof values[argument] === "object";
        if (isArray && argument !== "work" && argument !== "info") values[argument] = null;
      }
      const { info, answer } = callSymbol(routine, values);
      expect(info).toBe(0);
      expect(answer).toBeGreaterThanOrEqual(boundsOf(routine, sizes)[1]);
    });
  },
);

// LAPACK's own programs test the least lengths of the rest.
test
  .skipIf(!hasCmake)
  .each(
    withLwork
      .filter((r) => !isBounded(r))
      .map((routine, index) => [lapackName(routine), routine, index]),
  )(
  "a query of any workspace of %s answers for them all, and only those answers are needed",
  (_, routine, index) => {
    const [p, names] = [precisionOf(routine), fortranArguments(routine)];
    const given = quickProblem(routine, {
      n: 6,
      m: 6,
      ...optionsInTurn(routine, index),
      order: Nag_ColMajor,
    });
    const values = { info: new Int32Array(1), iwork: new Int32Array(1), bwork: null };
    for (const name of ["work", "rwork"]) values[name] = new p.Array(name in given ? 6 : 12);
    for (const parameter of routine.family.parameters.filter((q) => !q.lapack)) {
      const value =
        {
          integerResult: () => new Int32Array(1),
          realResult: () => new p.Array(1),
          selector: () => fortranSelector(routine, parameter, given[parameter.name]),
        }[parameter.kind]?.() ?? argumentOf(parameter, given);
      values[lapackSpelling(parameter)] = parameter.kind === "real" ? p.Array.of(value) : value;
    }
    const lengths = names.filter((name) => /^l[ri]?work$/.test(name));
    const call = (lengthOf) =>
      callSymbol(routine, {
        ...values,
        ...Object.fromEntries(lengths.map((name) => [name, lengthOf(name)])),
      }).info;
    for (const asked of lengths) {
      for (const name of lengths) values[name.slice(1)][0] = 0;
      expect(call((name) => (name === asked ? -1 : 0))).toBe(0);
      const answers = Object.fromEntries(lengths.map((name) => [name, values[name.slice(1)][0]]));
      expect(call((name) => (name === asked ? 0 : answers[name]))).toBe(-1 - names.indexOf(asked));
      expect(call((name) => answers[name])).toBe(0);
    }
  },
);
