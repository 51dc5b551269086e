/** What the readers of every form ask about a value. */
import { isFloat32Array, isFloat64Array, isTypedArray } from "../../typed-arrays.js";
import { whole } from "../../options.js";
import type { Reals } from "./types.js";

/** The sizes of one argument make no sense. */
export class ShapeError extends RangeError {}

export const isReals = (x: unknown): x is Reals =>
  x instanceof Float64Array || isFloat64Array(x) || isFloat32Array(x);
export const isList = (x: unknown): x is unknown[] =>
  Array.isArray(x) || (typeof x === "object" && isTypedArray(x));
export const holdsIntegers = (x: unknown): boolean => isTypedArray(x) && !isReals(x);
export const isObject = (x: unknown): x is object => typeof x === "object" && x !== null;

export const hasMethod = (x: unknown, name: string): boolean =>
  isObject(x) && typeof (x as Record<string, unknown>)[name] === "function";

export interface Extents {
  rows: number;
  cols: number;
  isVector: boolean;
}

export function extentsOf(subject: string, shape: ArrayLike<number>): Extents {
  if (shape.length !== 1 && shape.length !== 2)
    throw new ShapeError(`${subject} must have one or two dimensions, but it has ${shape.length}`);
  const [rows = 0, cols = 1] = Array.from(shape, (size, k) =>
    whole(`${subject}.shape[${k}]`, size),
  );
  return { rows, cols, isVector: shape.length === 1 };
}

export type Constructor<Instance = unknown> = new (...args: unknown[]) => Instance;

/** A class that only resembles the one we know may take other arguments, so its work is checked. */
export function tryConstruct<Instance>(
  Class: unknown,
  args: unknown[],
  isRight: (made: Instance) => boolean,
): Instance | undefined {
  try {
    const made = new (Class as Constructor<Instance>)(...args);
    return isRight(made) ? made : undefined;
  } catch {
    return undefined;
  }
}
