/** Legal arguments for any routine, made from its entry in the routine table. */
import { devNull } from "node:os";
import * as cholla from "cholla";
import { job } from "../../lib/job.ts";
import { routine as directly } from "../../lib/routine.ts";
import { enums } from "../../tools/table/constants.ts";
import { evaluate } from "../../tools/table/evaluate.ts";
import { isArray, isComplex, isLayout, isResult, isScalar } from "../../tools/table/model.ts";
import { cross, precisions } from "./cases.ts";

const defaults = {
  m: 5,
  n: 4,
  k: 3,
  nb: 2,
  nbi: 2,
  nrhs: 2,
  l: 1,
  kl: 1,
  ku: 2,
  kd: 2,
  ka: 2,
  kb: 1,
  p: 3,
  ncvt: 2,
  nru: 3,
  ncc: 2,
  nzc: 2000,
  vl: -9,
  vu: 9,
  iu: 2,
  abstol: 0,
  rcond: -1,
  incx: 1,
  incy: 1,
  incv: 1,
  k1: 2,
  k2: 4,
  cfrom: 3,
  cto: -2,
  c: 0.6,
  s: 0.8,
  y1: -2,
};

export const holdsIntegers = ({ kind }) => kind === "pivots" || kind === "flags";

export const precisionOf = (routine) => precisions.find((p) => p.letter === routine.precision);

export function applies(routine, constraint, values) {
  const field = isComplex(routine.precision) ? "complex" : "real";
  return (
    (constraint.field ?? field) === field && Boolean(evaluate(constraint.when ?? "true", values))
  );
}

export const brokenConstraint = (routine, parameter, values) =>
  parameter.constraints.find((c) => applies(routine, c, values) && !evaluate(c.holds, values));

/** Values to try for a scalar parameter, legal or not. */
export function candidates(parameter) {
  if (parameter.kind === "option") return [...Object.values(enums[parameter.enumType]), 0];
  if (parameter.kind === "integer") return [...Array.from({ length: 30 }, (_, i) => i), -2, -1];
  if (parameter.kind === "controls") return [{}];
  return ["text", "selector"].includes(parameter.kind) ? [null] : [1, -1, -99, NaN];
}

/** For a size that is legal from some value up. */
function leastLegal(isLegal) {
  let [illegal, legal] = [0, Number.MAX_SAFE_INTEGER];
  while (legal - illegal > 1) {
    const middle = illegal + Math.floor((legal - illegal) / 2);
    if (isLegal(middle)) legal = middle;
    else illegal = middle;
  }
  return legal;
}

/** The scalar arguments by name. Each is the given one, or a default, or the least that is legal. */
export function legalScalars(routine, given = {}) {
  const scalars = routine.family.parameters.filter(isScalar);
  // A constraint may name a later argument.
  const order = given.n ?? defaults.n;
  const usual = { ...defaults, ihi: order, mm: order, ifst: order };
  const values = Object.fromEntries(scalars.map(({ name }) => [name, given[name] ?? usual[name]]));
  for (const parameter of scalars) {
    const { name, kind } = parameter;
    const options = [given[name], usual[name], ...candidates(parameter)];
    // A size that lies between two others.
    if (!parameter.isStride) options.push(values.n, values.m);
    for (const { holds } of parameter.constraints)
      options.push(values[/^\w+ == (\w+)$/.exec(holds)?.[1]]);
    if (name === "outfile") options.unshift(devNull);
    const isLegal = (value) =>
      value !== undefined && !brokenConstraint(routine, parameter, { ...values, [name]: value });
    const found = options.find(isLegal);
    values[name] = found === undefined ? leastLegal(isLegal) : found;
    if (kind === "scalar") values[name] = precisionOf(routine).scalar(1.5, -1);
  }
  return values;
}

/** In elements, up to the last that the routine touches. */
export function leastLength({ shape }, values) {
  const value = (expression) => evaluate(expression, values);
  if (shape.storage === "vector")
    return (
      value(shape.length) && (value(shape.length) - 1) * Math.abs(value(shape.increment ?? "1")) + 1
    );
  if ("n" in shape) return (value(shape.n) * (value(shape.n) + 1)) / 2;
  const inOrder = (pair) =>
    (values.order === cholla.Nag_RowMajor ? pair.reverse() : pair).map(value);
  const [along, across] = inOrder([shape.rows, shape.cols]);
  if (!along || !across) return 0;
  if (shape.storage === "full") return (across - 1) * value(shape.stride) + along;
  const [after, before] = inOrder([shape.kl, shape.ku]);
  const line = Math.min(across - 1, along - 1 + before);
  return line * value(shape.stride) + before + Math.min(after, along - 1 - line) + 1;
}

/** With strides of zero, one element serves for a vector that would take years to go through. */
export function isEndless({ family }, values) {
  const vectors = family.parameters.filter((p) => p.shape?.increment);
  return (
    vectors.length > 0 &&
    vectors.every(({ shape }) => values[shape.increment] === 0) &&
    family.parameters.every((p) => !p.name.startsWith("inc") || p.constraints.length === 0) &&
    typeof values.n === "number" &&
    values.n > 1e6
  );
}

/** All the arguments by name, with arrays of the least legal length. */
export function legalArguments(routine, given = {}) {
  const p = precisionOf(routine);
  const values = legalScalars(routine, given);
  for (const parameter of routine.family.parameters.filter(isArray)) {
    const length = leastLength(parameter, values) * (parameter.kind === "scalars" ? p.parts : 1);
    if (parameter.kind === "labels") values[parameter.name] = Array(length).fill("label");
    else if (holdsIntegers(parameter))
      values[parameter.name] = Int32Array.from({ length }, (_, i) => i + 1);
    else values[parameter.name] = p.Array.from({ length }, (_, i) => 2 + Math.sin(i * i));
  }
  return values;
}

export const inputsOf = (routine) => routine.family.parameters.filter((p) => !isResult(p));

export const functionName = (routine) => routine.functionName ?? `nag_${routine.name}`;

/** A routine that only LAPACK has is not exported in NAG's manner, but the addon has it. */
export function functionOf(routine, api = cholla) {
  if (!routine.family.isLapackOnly) return api[functionName(routine)];
  return (api === cholla ? directly : job)(functionName(routine));
}

/** `api` is `cholla`, or `cholla/promises`, which may be given options too. */
export function callWith(routine, values, api = cholla, ...options) {
  const args = inputsOf(routine).map((p) => values[p.name]);
  return functionOf(routine, api)(...args, ...(routine.lastArgument?.(...options) ?? options));
}

/** Every legal combination of the options, apart from `order`. */
export function optionChoices(routine) {
  const options = routine.family.parameters.filter((p) => p.kind === "option" && !isLayout(p));
  // An option that is ignored, given the others, would take any value.
  const legal = (p) => (known) =>
    p.constraints.some((c) => applies(routine, c, known))
      ? Object.values(enums[p.enumType]).filter(
          (value) => !brokenConstraint(routine, p, { ...known, [p.name]: value }),
        )
      : [Object.values(enums[p.enumType])[0]];
  return cross(Object.fromEntries(options.map((p) => [p.name, legal(p)])));
}
