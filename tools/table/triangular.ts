import { f07 } from "./f07.ts";
import type { Failure, Family } from "./model.ts";
import {
  diag,
  inOut,
  input,
  layout,
  n,
  nrhs,
  order,
  rightHandSides,
  trans,
  triangle,
  uplo,
} from "./parameters.ts";

const singular: Failure = {
  code: "NE_SINGULAR",
  message: "diagonal element {info} is zero, so the matrix is singular.",
};

export const triangularFamilies: Family[] = [
  f07({ real: ["tr", "t"], complex: ["tr", "t"] }, "trs", {
    summary: "Solves op(A) X = B, with A triangular.",
    parameters: [
      order,
      uplo,
      trans("A"),
      diag,
      n,
      nrhs,
      ...triangle("full", "a", input, "The triangular matrix A."),
      ...rightHandSides,
    ],
    kernel: "trtrs",
    failures: [singular],
    flops: "n * n * nrhs",
  }),
  {
    real: "tftri",
    complex: "tftri",
    short: { d: "f07wkc", z: "f07wxc" },
    summary: "Inverts a triangular matrix in RFP storage.",
    parameters: [
      ...layout("rfp"),
      uplo,
      diag,
      n,
      ...triangle("rfp", "a", inOut, "A on entry, and A^-1 on exit."),
    ],
    kernel: "trtri",
    failures: [singular],
    flops: "n * n * n / 3",
  },
];
