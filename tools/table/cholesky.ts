import { type MatrixKind, f07 } from "./f07.ts";
import type { Family } from "./model.ts";
import { inOut, input, layout, n, nrhs, rightHandSides, triangle, uplo } from "./parameters.ts";

const rfp: MatrixKind = { real: ["pf", "w"], complex: ["pf", "w"] };
const head = [...layout("rfp"), uplo, n];

export const choleskyFamilies: Family[] = [
  f07(rfp, "trf", {
    summary: "Factorizes a positive definite A = U^H U or L L^H, in RFP storage.",
    parameters: [...head, ...triangle("rfp", "a", inOut, "A on entry, and its factor on exit.")],
    kernel: "potrf",
    failures: [
      {
        code: "NE_MAT_NOT_POS_DEF",
        message: "the leading minor of order {info} is not positive definite.",
      },
    ],
    flops: "n * n * n / 3",
  }),
  f07(rfp, "trs", {
    summary: "Solves A X = B with the factor from `pftrf`.",
    parameters: [...head, nrhs, ...triangle("rfp", "a", input, "The factor."), ...rightHandSides],
    kernel: "potrs",
    flops: "2 * n * n * nrhs",
  }),
  f07(rfp, "tri", {
    summary: "Inverts A, given the factor from `pftrf`.",
    parameters: [
      ...head,
      ...triangle("rfp", "a", inOut, "The factor on entry, and a triangle of A^-1 on exit."),
    ],
    kernel: "potri",
    failures: [
      {
        code: "NE_MAT_NOT_POS_DEF",
        message: "diagonal element {info} of the factor is zero, so there is no inverse.",
      },
    ],
    flops: "2 * n * n * n / 3",
  }),
];
