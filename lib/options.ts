import { shown } from "./system.js";

/**
 * A copy of an options object without its undefined values. It refuses what would otherwise be
 * ignored, such as a misspelt name.
 */
export function readOptions<T extends object>(
  subject: string,
  given: T | undefined,
  names: readonly (keyof T)[],
): T {
  const value: unknown = given === undefined ? {} : given;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value))
    throw new TypeError(`${subject} must be an object`);
  if (value instanceof AbortSignal)
    throw new TypeError(`${subject} must be { signal }, not a signal`);
  if (given === undefined) return {} as T;
  const options = {} as T;
  for (const name of Object.keys(value) as (keyof T)[])
    if (!names.includes(name) && given[name] !== undefined)
      throw new TypeError(
        `${subject} has "${String(name)}", but takes ${names.length > 0 ? `only ${names.join(", ")}` : "none"}`,
      );
  for (const name of names) {
    const option = given[name];
    if (option !== undefined) options[name] = option;
  }
  return options;
}

/** Such as `solve: a must be square, but it is "x"`. */
export const mustBe = (subject: string, wanted: string, value: unknown): string =>
  `${subject} must be ${wanted}, but it is ${shown(value)}`;

export function oneOf<T>(subject: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  const named = choices.filter((choice) => choice !== undefined).map(shown);
  throw new TypeError(mustBe(subject, named.join(" or "), value));
}

export const flag = (subject: string, value: boolean | undefined): boolean | undefined =>
  value === undefined ? value : oneOf(subject, value, [true, false]);

/** A tolerance, as a part of some whole. */
export function fraction(subject: string, value: number | undefined): number | undefined {
  if (value === undefined || (typeof value === "number" && value >= 0 && value < 1)) return value;
  throw new RangeError(mustBe(subject, "at least 0 and less than 1", value));
}

export function whole(
  subject: string,
  value: unknown,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value !== "number" || !Number.isInteger(value))
    throw new TypeError(mustBe(subject, "an integer", value));
  if (value >= least && value <= most) return value;
  const range =
    most < Number.MAX_SAFE_INTEGER || value > most
      ? `from ${least} to ${most}`
      : `at least ${least}`;
  throw new RangeError(mustBe(subject, range, value));
}

const asksNothing = (value: unknown) =>
  value === undefined ||
  (typeof value === "object" &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype &&
    Object.values(value).every((option) => option === undefined));

/** As from `matrices.forEach(pptrf)` or `matrices.reduce(matmul)`, which add an index and the array. */
const isCallback = (all: unknown[], [item, index, array] = all.slice(-3)) =>
  typeof index === "number" && Array.isArray(array) && array[index] === item;

/** Refuses arguments after the last that a function takes, since they would be options that are ignored. */
export function checkNoExtras(name: string, given: ArrayLike<unknown>, taken: number): void {
  if (given.length <= taken) return;
  const all = Array.from(given);
  const at = all.findIndex((value, k) => k >= taken && !asksNothing(value));
  if (at >= 0 && !isCallback(all))
    throw new TypeError(
      mustBe(`${name} takes no option there: argument ${at + 1}`, "left out", all[at]),
    );
}

/** An optional argument, unless it is only a callback's index. */
export const unlessCallback = <T>(value: T, given: ArrayLike<unknown>): T | undefined =>
  typeof value === "number" && isCallback(Array.from(given)) ? undefined : value;

export function pairOf(subject: string, value: unknown): [number, number] {
  if (Array.isArray(value) && value.length === 2 && value.every((x) => typeof x === "number"))
    return value as [number, number];
  throw new TypeError(mustBe(subject, "an array of two numbers", value));
}
