/** Every routine in the table, given every kind of bad argument. */
import { deepStrictEqual } from "node:assert";
import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../tools/table/evaluate.ts";
import { routines } from "../../tools/table/index.ts";
import { inLapackTerms } from "../../tools/table/lapack.ts";
import { codeOf, isArray, isComplex, isScalar, shortName } from "../../tools/table/model.ts";
import { orders } from "../support/cases.ts";
import {
  applies,
  brokenConstraint,
  callWith,
  candidates,
  functionOf,
  inputsOf,
  isEndless,
  leastLength,
  legalArguments,
  legalScalars,
  optionChoices,
} from "../support/table-call.ts";

describe.each(routines.map((routine) => [routine.name, routine]))("%s", (name, routine) => {
  const { family } = routine;
  const scalars = family.parameters.filter(isScalar);
  const arrays = family.parameters.filter(
    (p) => isArray(p) && p.kind !== "labels" && p.shape.length !== "0",
  );
  const legal = () => legalArguments(routine);

  /** Legal arguments that need each of these arrays, some of which only certain options do. */
  function needing(needed, given = {}) {
    for (const sizes of [{}, { m: 2 }]) {
      for (const options of optionChoices(routine).toReversed()) {
        const values = legalArguments(routine, { ...given, ...sizes, ...options });
        if (needed.every(({ name }) => values[name].length > 0)) return values;
      }
    }
    throw new Error("No choice of options needs these arrays");
  }

  /** Runs a call that must be refused one way or another, and checks that it changed nothing. */
  function refused(values) {
    const before = structuredClone(values);
    try {
      return callWith(routine, values);
    } finally {
      // Node compares typed arrays many times as fast as `toEqual` does.
      deepStrictEqual(values, before);
    }
  }

  function expectThrow(values, type, text) {
    expect(() => refused(values)).toThrow(type);
    expect(() => refused(values)).toThrow(`nag_${name}: ${text}`);
  }

  test("accepts arrays of the least length, and has its short name", () => {
    const numerical = (family.failures ?? []).map((failure) => cholla[failure.code]);
    for (const order of orders)
      expect([0, ...numerical]).toContain(
        callWith(routine, legalArguments(routine, { order })).code,
      );
    if (shortName(routine)) expect(cholla[shortName(routine)]).toBe(cholla[`nag_${name}`]);
  });

  if (scalars.some(({ constraints }) => constraints.length > 0))
    test("reports each broken constraint", () => {
      const settings = orders.flatMap((order) =>
        optionChoices(routine).map((options) => legalArguments(routine, { order, ...options })),
      );
      for (const parameter of scalars) {
        for (const constraint of parameter.constraints) {
          if (constraint.field === (isComplex(routine.precision) ? "real" : "complex")) continue;
          const values = settings
            .filter((base) => applies(routine, constraint, base))
            .slice(-2)
            .flatMap((base) =>
              candidates(parameter).map((value) => ({ ...base, [parameter.name]: value })),
            )
            .findLast((trial) => brokenConstraint(routine, parameter, trial) === constraint);
          expect(values, `a way to break ${constraint.holds}`).toBeDefined();
          const code = codeOf(family, constraint);
          const [result, text] = [refused(values), constraint.text ?? constraint.holds];
          expect(result.code, constraint.holds).toBe(cholla[code]);
          expect(result.message).toContain(
            `${code}:\n  nag_${name}: on entry, ${parameter.name} = `,
          );
          expect(result.message).toContain(
            family.isLapackOnly ? inLapackTerms(family, text) : text,
          );
        }
      }
    });

  test("throws a TypeError for each wrong type", () => {
    for (const parameter of inputsOf(routine)) {
      const right = legal()[parameter.name];
      const wrong = [1n, {}, [1, 2]];
      if (!["text", "labels", "selector"].includes(parameter.kind))
        wrong.push(undefined, null, "1");
      if (parameter.kind === "integer" || parameter.kind === "option")
        wrong.push(1.5, NaN, Infinity);
      if (arrays.includes(parameter)) {
        const types = [Float64Array, Float32Array, Int32Array, Uint8Array];
        wrong.push(
          1,
          right.buffer,
          ...types.filter((T) => !(right instanceof T)).map((T) => new T(99)),
        );
      }
      if (parameter.kind === "scalar") wrong.push(right.re ? 1 : { re: 1, im: 0 }, { re: 1 });
      for (const value of wrong)
        expectThrow(
          { ...legal(), [parameter.name]: value },
          TypeError,
          `${parameter.name} must be`,
        );
    }
    const list = inputsOf(routine).map((parameter) => legal()[parameter.name]);
    for (const args of [list.slice(0, -1), [...list, {}]])
      expect(() => functionOf(routine)(...args)).toThrow(`expected ${list.length} arguments`);
  });

  if (arrays.length === 0) return;

  test("throws a RangeError for each array that is one short", () => {
    for (const order of orders) {
      for (const { name } of arrays) {
        const values = needing([{ name }], { order });
        expectThrow(
          { ...values, [name]: values[name].slice(1) },
          RangeError,
          `${name} is too short`,
        );
      }
    }
  });

  const integers = scalars.filter((parameter) => parameter.kind === "integer");
  if (integers.length > 0)
    test("refuses huge sizes at once, unless they leave nothing to do", () => {
      const strides = integers.filter(({ name }) => name.startsWith("pd"));
      const sizes = integers.filter((parameter) => !strides.includes(parameter));
      const huge = 2 ** 50;
      const roomy = legalArguments(routine, {
        m: 7,
        n: 7,
        k: 7,
        nb: 7,
        nrhs: 7,
        ...optionChoices(routine).at(-1),
      });
      for (const order of orders) {
        // Each size is zero or huge.
        for (let choice = 1; choice < 2 ** sizes.length; choice++) {
          const given = Object.fromEntries([
            ...sizes.map(({ name }, i) => [name, (choice >> i) & 1 ? huge : 0]),
            ...strides.map(({ name }) => [name, Number.MAX_SAFE_INTEGER]),
          ]);
          const values = { ...roomy, ...legalScalars(routine, { ...given, order }) };
          if (isEndless(routine, values)) continue;
          if (arrays.some((array) => leastLength(array, values) > 1e6))
            expectThrow(values, RangeError, "");
          else expect(callWith(routine, values).code).not.toBe(cholla.NE_ALLOC_FAIL);
        }
      }
      expectThrow({ ...legal(), [sizes[0].name]: 2 ** 63 }, RangeError, `${sizes[0].name} must be`);
    });

  const isRuled = ({ shape, access }) =>
    shape.rule && shape.rule.name !== "BLOCK_ENDS" && access.reads !== "false";
  if (arrays.some(isRuled))
    test("checks the elements of pivots and scale factors", () => {
      const given = optionChoices(routine).findLast((o) => o.fact === cholla.Nag_Factored);
      for (const { name, kind, shape, access } of arrays) {
        const values = legalArguments(routine, given);
        if (!shape.rule || !evaluate(access.reads, values)) continue;
        const beyondBand = shape.rule.name === "BAND_PIVOTS" ? [1, 4] : [];
        for (const bad of kind === "pivots"
          ? [0, 5, -5, 2 ** 31 - 1, ...beyondBand]
          : [0, -1, NaN]) {
          values[name][1] = bad;
          expect(refused(values)).toMatchObject({
            code: kind === "pivots" ? cholla.NE_BAD_PARAM : cholla.NE_REAL_ARRAY,
            message: expect.stringContaining(`${name}[1] = `),
          });
        }
      }
    });

  const pairs = arrays.flatMap((a, i) => arrays.slice(0, i).map((b) => [a, b]));
  if (pairs.length === 0) return;

  /** Puts two arrays in one buffer, the first of them `shift` elements along. */
  function overlapping(pair, shift) {
    const values = needing(pair);
    const buffer = new ArrayBuffer(4096);
    // Pivots are written last, so that they stay legal.
    for (const { name } of pair.toSorted((a) => (a.kind === "pivots" ? 1 : -1))) {
      const shared = new values[name].constructor(buffer, name === pair[0].name ? 16 * shift : 0);
      shared.set(values[name]);
      values[name] = shared;
    }
    return values;
  }

  test("refuses overlap with an array that it writes, and no other", () => {
    for (const pair of pairs) {
      // A band or a unit triangle leaves gaps, which a short vector can fall into.
      const outcomes = [0, 1, 2, 4].map((shift) => {
        try {
          return callWith(routine, overlapping(pair, shift)).message;
        } catch (error) {
          return `${error.name}: ${error.message}`;
        }
      });
      const isWritten = pair.some(({ access }) => evaluate(access.writes, overlapping(pair, 0)));
      const refusals = outcomes.filter((text) =>
        /^RangeError.* is written, so it must not overlap/.test(text),
      );
      expect(refusals.length > 0, pair.map(({ name }) => name).join()).toBe(isWritten);
    }
  });
});
