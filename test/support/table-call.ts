/** Legal arguments for any routine, made from its entry in the routine table. */
import * as cholla from "cholla";
import { enums } from "../../tools/table/constants.ts";
import { evaluate } from "../../tools/table/evaluate.ts";
import { isArray, isComplex, isResult, isScalar } from "../../tools/table/model.ts";
import { precisions } from "./cases.ts";

const defaults = { m: 5, n: 4, k: 3, nb: 2, nrhs: 2 };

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
  if (parameter.kind === "integer") return [...Array.from({ length: 30 }, (_, i) => i), -1];
  return [1, -1, NaN];
}

/** The scalar arguments by name. Each is the given one, or a default, or the least that is legal. */
export function legalScalars(routine, given = {}) {
  const values = {};
  for (const parameter of routine.family.parameters.filter(isScalar)) {
    const { name, kind } = parameter;
    const options = [given[name], defaults[name], ...candidates(parameter)];
    values[name] = options.find(
      (value) =>
        value !== undefined && !brokenConstraint(routine, parameter, { ...values, [name]: value }),
    );
    if (kind === "scalar") values[name] = precisionOf(routine).scalar(1.5, -1);
  }
  return values;
}

/** In elements, up to the last that the routine touches. */
export function leastLength({ shape }, values) {
  const value = (expression) => evaluate(expression, values);
  if (shape.storage === "vector") return value(shape.length);
  if (shape.storage !== "full") return (value(shape.n) * (value(shape.n) + 1)) / 2;
  const extents = [value(shape.rows), value(shape.cols)];
  const [along, across] = values.order === cholla.Nag_ColMajor ? extents : extents.reverse();
  return along && across ? (across - 1) * value(shape.stride) + along : 0;
}

/** All the arguments by name, with arrays of the least legal length. */
export function legalArguments(routine, given = {}) {
  const p = precisionOf(routine);
  const values = legalScalars(routine, given);
  for (const parameter of routine.family.parameters.filter(isArray)) {
    const length = leastLength(parameter, values) * (parameter.kind === "scalars" ? p.parts : 1);
    values[parameter.name] =
      parameter.kind === "pivots"
        ? Int32Array.from({ length }, (_, i) => i + 1)
        : p.Array.from({ length }, (_, i) => 2 + Math.sin(i * i));
  }
  return values;
}

export const inputsOf = (routine) => routine.family.parameters.filter((p) => !isResult(p));

export const callWith = (routine, values) =>
  cholla[`nag_${routine.name}`](...inputsOf(routine).map((p) => values[p.name]));
