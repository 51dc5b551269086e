import type { Family } from "./model.ts";
import { input, n, norm, order, result, transr, triangle, uplo } from "./parameters.ts";

export const normFamilies: Family[] = [
  {
    real: "sf_norm",
    complex: "hf_norm",
    short: { d: "f16rkc", z: "f16ukc" },
    summary: "Computes a norm of a symmetric or Hermitian matrix in RFP storage.",
    parameters: [
      order,
      norm,
      transr,
      uplo,
      n,
      ...triangle("rfp", "a", input, "One triangle of the matrix."),
      result("r", "The norm."),
    ],
    kernel: "triangle_norm",
    symmetry: "HERMITIAN",
    flops: "n * n",
  },
];
