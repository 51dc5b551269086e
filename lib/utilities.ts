/** NAG's look-ups by name, and its machine constants. */
import * as constants from "./generated/constants.js";
import type { Complex } from "./routine.js";

function lookUps(prefix: RegExp) {
  const entries = () =>
    Object.entries<unknown>(constants).filter(
      (entry): entry is [string, number] => prefix.test(entry[0]) && typeof entry[1] === "number",
    );
  return {
    value: (name: string) => entries().find((entry) => entry[0] === name)?.[1] ?? -1,
    name: (value: number) => entries().find((entry) => entry[1] === value)?.[0] ?? null,
  };
}

const [members, codes] = [lookUps(/^Nag_/), lookUps(/^N[EW]_/)];

/** The value of a member such as "Nag_Upper", or -1. */
export const nag_enum_name_to_value: (name: string) => number = members.value;

/** The name of an enumeration's member, or null. */
export const nag_enum_value_to_name: (value: number) => string | null = members.name;

/** The number of a code such as "NE_SINGULAR", or -1. */
export const nag_error_name_to_code: (name: string) => number = codes.value;

/** The name of an error code, or null. */
export const nag_code_to_error_name: (code: number) => string | null = codes.name;

/** The unit roundoff in double precision, 2^-53. */
export const nag_machine_precision: number = 2 ** -53;

/** The least number whose reciprocal is safe, 2^-1022. */
export const nag_real_safe_small_number: number = 2 ** -1022;

/** A complex scalar. */
export const nag_complex = (re: number, im: number): Complex => ({ re, im });

export {
  nag_enum_name_to_value as x04nac,
  nag_enum_value_to_name as x04nbc,
  nag_error_name_to_code as x04ncc,
  nag_code_to_error_name as x04ndc,
  nag_machine_precision as X02AJC,
  nag_real_safe_small_number as X02AMC,
  nag_real_safe_small_number as nag_machine_real_safe,
};
