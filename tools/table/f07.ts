/** What the linear equation routines of NAG's chapter f07 have in common. */
import type { Failure, Family } from "./model.ts";
import { output, reals, result, withPositiveStrides } from "./parameters.ts";

/** The letters that stand for an operation in a short name: real, then complex. */
const operationLetters = {
  sv: "an",
  svx: "bp",
  trf: "dr",
  trs: "es",
  con: "gu",
  rfs: "hv",
  tri: "jw",
};

export type Operation = keyof typeof operationLetters;

/** A kind of matrix: its two letters in LAPACK's names, and its one in NAG's short names. */
export interface MatrixKind {
  real?: [lapack: string, nag: string];
  complex?: [lapack: string, nag: string];
}

export type Description = Omit<Family, "real" | "complex" | "short">;

export function f07(kind: MatrixKind, operation: Operation, description: Description): Family {
  const letters = operationLetters[operation];
  return {
    real: kind.real && kind.real[0] + operation,
    complex: kind.complex && kind.complex[0] + operation,
    short: {
      d: kind.real && `f07${kind.real[1]}${letters.charAt(0)}c`,
      z: kind.complex && `f07${kind.complex[1]}${letters.charAt(1)}c`,
    },
    ...description,
    parameters: withPositiveStrides(description.parameters),
  };
}

export const rcond = result("rcond", "An estimate of the reciprocal condition number.");

export const errorBounds = [
  reals("ferr", output, "nrhs", "An estimated bound on each solution's relative error."),
  reals("berr", output, "nrhs", "Each solution's componentwise relative backward error."),
];

export const singularToWorkingPrecision: Failure = {
  when: "info == n + 1",
  code: "NE_SINGULAR_WP",
  message:
    "rcond is less than the machine precision, so the matrix is singular to working " +
    "precision. The solution and its error bounds have been computed.",
};
