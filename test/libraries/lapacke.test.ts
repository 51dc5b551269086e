/** Every function of LAPACKE: its prototype beside the reference's, and its results beside NAG's form. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Nag_ColMajor, Nag_RowMajor } from "cholla";
import koffi from "koffi";
import { describe, expect, test } from "vitest";
import { hasLapackeForm } from "../../tools/emit/lapacke.ts";
import { routines } from "../../tools/table/index.ts";
import {
  hasFortranSymbol,
  lapackField,
  lapackName,
  lapackSpelling,
} from "../../tools/table/lapack.ts";
import { isResult } from "../../tools/table/model.ts";
import { hasCmake, libraryFolder } from "../support/c-library.ts";
import { argumentOf, fortranSelector, koffiType } from "../support/lapack-call.ts";
import { succeed } from "../support/processes.ts";
import { callWith, holdsIntegers, optionChoices, precisionOf } from "../support/table-call.ts";
import { expectSameOutcome, sizeSets, solveProblem } from "../support/table-problem.ts";

/** Each function's result and arguments, as [type, name]. */
function prototypesIn(...options) {
  const given = succeed("cc", ["-E", "-P", "-DCHOLLA_API=", "-DCHOLLA_OWN_LAPACKE", ...options]);
  // A pointer to a function becomes one word for its type, however that was declared.
  const word = (result, list) => `${`${result} ${list}`.replace(/\W+/g, "_")} *`;
  const pointer = /(\w+)\s*\(\*(\w+)\)\s*\(([^)]*)\)/g;
  const types = new Map(
    [...given.matchAll(pointer)].map(([, result, name, list]) => [name, word(result, list.trim())]),
  );
  const text = given
    .replace(pointer, (_, result, name, list) => word(result, list.trim()) + name)
    .replace(/LAPACK_._SELECT\d /g, (name) => types.get(name.trim()));
  const split = (one) =>
    /^(.*?) ?(\w*)$/
      .exec(
        one
          .replace(/\s+/g, " ")
          .replace(/ ?\* ?/, " *")
          .trim(),
      )
      .slice(1);
  const found = [...text.matchAll(/(\w+)\s+((?:LAPACKE|cblas)_\w+)\s*\(([^)]*)\)\s*;/g)];
  return new Map(
    found.map(([, type, name, list]) => [name, [[type], ...list.split(",").map(split)]]),
  );
}

describe.skipIf(!existsSync("/usr/include/lapacke.h"))("lapacke.h", () => {
  test("declares the reference's functions for our routines, with the same arguments", () => {
    const [ours, theirs] = ["include/lapack", "/usr/include"].map((folder) =>
      prototypesIn(`${folder}/lapacke.h`),
    );
    const names = routines
      .filter(hasFortranSymbol)
      .flatMap((routine) =>
        ["", "_work"].map((suffix) => `LAPACKE_${lapackName(routine)}${suffix}`),
      );
    expect(names.filter((name) => ours.has(name))).toEqual(
      names.filter((name) => theirs.has(name)),
    );
    const differing = names.filter((name) => {
      const [mine, wanted] = [ours, theirs].map(
        (all) => all.get(name)?.map(([type]) => type) ?? [],
      );
      // One more `const` breaks no caller.
      return (
        mine.length !== wanted.length ||
        mine.some((type, i) => type !== wanted[i] && type !== `const ${wanted[i]}`)
      );
    });
    expect(differing.map((name) => [name, ours.get(name).join(), theirs.get(name).join()])).toEqual(
      [],
    );
  });
});

let loaded;
const library = () =>
  (loaded ??= {
    symbols: koffi.load(join(libraryFolder, "libcholla_lapack.so")),
    prototypes: prototypesIn("include/lapack/lapacke.h"),
  });

/** Calls a function by the names in its prototype, and gives what `callWith` would. */
const callLapacke = (routine, suffix) => (values) => {
  const [p, { family }] = [precisionOf(routine), routine];
  const name = `LAPACKE_${lapackName(routine)}${suffix}`;
  const [[returns], ...list] = library().prototypes.get(name);
  const Integers = suffix.endsWith("64") ? BigInt64Array : Int32Array;
  const integers = (list) => Integers.from(list, suffix.endsWith("64") ? BigInt : Number);
  const lwork = 50_000;
  const named = {
    matrix_layout: values.order,
    lwork,
    lrwork: lwork,
    liwork: lwork,
    ldwork: 999,
    iwork: new Integers(lwork),
  };
  for (const work of ["work", "rwork", "swork"]) named[work] = new p.Array(2 * lwork);
  for (const parameter of family.parameters) {
    const value = isResult(parameter) ? undefined : argumentOf(parameter, values);
    const byAddress = {
      option: () => (parameter.isReturned ? Buffer.from(value) : value?.charCodeAt(0)),
      scalar: () => (parameter.isReturned ? p.Array.of(value.re ?? value, value.im ?? 0) : value),
      integer: () => (parameter.isReturned ? integers([value]) : value),
      selector: () => fortranSelector(routine, parameter, value, returns),
      pivots: () => integers(value),
      flags: () => integers(value),
      realResult: () => new p.Array(1),
      scalarResult: () => new p.Array(2),
      integerResult: () => new Integers(1),
    };
    named[parameter.lapack?.inWork ?? lapackSpelling(parameter)] ??=
      byAddress[parameter.kind]?.() ?? value;
  }
  const typeOf = (type) =>
    type.endsWith("*") ? "void *" : type.includes("_Complex") ? koffiType(routine, "Scalar") : type;
  const value = library().symbols.func(
    name,
    returns,
    list.map(([type]) => typeOf(type)),
  )(...list.map(([, argument]) => named[argument]));

  for (const { name } of family.parameters.filter(holdsIntegers))
    values[name].set([...named[name]].map(Number));
  const read = (parameter) => {
    if (lapackField(family, parameter) === "value") return value;
    if (parameter.lapack)
      return named[
        suffix.includes("work") ? (p.complex ? "rwork" : "work") : parameter.lapack.inWork
      ][0];
    if (parameter.kind === "optionResult") return String(named.equed);
    const [re, im] = named[parameter.name];
    return parameter.kind === "scalarResult" ? p.scalar(re, im) : Number(re);
  };
  const results = family.parameters
    .filter(isResult)
    .map((parameter) => [parameter.name, read(parameter)]);
  return {
    info: family.lapack.returns === "value" ? 0 : Number(value),
    ...Object.fromEntries(results),
  };
};

const callNag = (routine) => (values) => {
  const { errnum, ...outcome } = callWith(routine, values);
  const results = routine.family.parameters.filter(isResult).map((parameter) => {
    const { name, kind, enumType } = parameter;
    return [
      name,
      kind === "optionResult"
        ? argumentOf({ name, kind: "option", enumType }, outcome)
        : outcome[name],
    ];
  });
  return { info: errnum, ...Object.fromEntries(results) };
};

const cases = routines
  .filter(hasLapackeForm)
  .map((routine, index) => [lapackName(routine), routine, index]);

test.skipIf(!hasCmake).each(cases)(
  "LAPACKE_%s gives the same, in each order and form",
  (name, routine, index) => {
    const choices = optionChoices(routine);
    const hasBand = routine.family.parameters.some(({ shape }) => shape?.storage === "band");
    const sizes = [
      sizeSets.tall,
      sizeSets.wide,
      sizeSets.medium,
      { ...sizeSets.tall, m: 2, n: 2, k: 2, nb: 2, l: 1, k2: 2 },
    ];
    if (hasBand && !routine.family.needsFiniteInput)
      sizes.push({ ...sizeSets.medium, nrhs: 1 }, { ...sizeSets.large, nrhs: [1, 35][index % 2] });
    // The plain forms look for a NaN in all of T, as the reference's do, and our problems have those.
    const suffixes = /mqrt$/.test(name) ? ["_work", "_work_64"] : ["", "_work", "_64", "_work_64"];
    sizes.forEach((size, turn) => {
      const problem = { ...size, ...choices[(index * 5 + turn) % choices.length] };
      if (name.endsWith("langb")) problem.m = problem.n;
      const expected = solveProblem(routine, { ...problem, order: Nag_ColMajor }, callNag(routine));
      [Nag_ColMajor, Nag_RowMajor].forEach((order, k) => {
        const suffix = suffixes[(turn + k) % suffixes.length];
        const actual = solveProblem(
          routine,
          { ...problem, order, byDiagonals: order === Nag_RowMajor },
          callLapacke(routine, suffix),
        );
        expectSameOutcome(routine, actual, expected, JSON.stringify({ ...problem, order, suffix }));
      });
    });
  },
);
