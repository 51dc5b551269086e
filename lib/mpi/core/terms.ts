/** One rank's checks of scalar arguments, for use in `together`. They list what must be the same on all. */
import { complexOf } from "../../linalg/forms/load.js";
import { mustBe, oneOf } from "../../options.js";
import { scalar } from "./blocks.js";
import { notAnEntry } from "./matrix.js";
import type { Term } from "./world.js";

export function checkScalar(
  subject: string,
  given: unknown,
  mayBeComplex: boolean,
  terms: Term[],
): Float64Array {
  const value = complexOf(given, mayBeComplex);
  if (!value) throw notAnEntry(subject, given, mayBeComplex);
  terms.push([value.re, subject], [value.im, subject]);
  return scalar(value.re, value.im);
}

export function checkLetter<Letter extends string>(
  subject: string,
  value: string,
  letters: Letter[],
  terms: Term[],
): Letter {
  const letter = oneOf(
    subject,
    typeof value === "string" ? value.charAt(0).toUpperCase() : value,
    letters,
  );
  terms.push([letter.charCodeAt(0), subject]);
  return letter as Letter;
}

export function checkTolerance(subject: string, value: unknown, terms: Term[]): number {
  if (typeof value !== "number") throw new TypeError(mustBe(subject, "a number", value));
  if (!Number.isFinite(value)) throw new RangeError(mustBe(subject, "finite", value));
  terms.push([value, subject]);
  return value;
}
