/** Products and triangular solves: NAG's chapter f16. */
import type { Family } from "./model.ts";
import {
  type TriangleStorage,
  diag,
  inOut,
  input,
  layout,
  matrix,
  n,
  order,
  real,
  scalar,
  side,
  size,
  trans,
  transOrAdjoint,
  triangle,
  uplo,
} from "./parameters.ts";

/** The extents of a matrix whose op() has the given ones. */
const before = (option: string, rows: string, cols: string): [string, string] => [
  `${option} == Nag_NoTrans ? ${rows} : ${cols}`,
  `${option} == Nag_NoTrans ? ${cols} : ${rows}`,
];

const orderOfA = "side == Nag_LeftSide ? m : n";

const triangularProduct = (storage: TriangleStorage) => ({
  parameters: [
    ...layout(storage),
    side("A"),
    uplo,
    storage === "rfp" ? transOrAdjoint("A") : trans("A"),
    diag,
    size("m", "The number of rows of B."),
    size("n", "The number of columns of B."),
    scalar("alpha", "The factor. If it is zero, A and B are not read."),
    ...triangle(storage, "a", input, "The triangular matrix A.", orderOfA),
    ...matrix("b", inOut, ["m", "n"], "B on entry, and the result on exit."),
  ],
  flops: `m * n * (${orderOfA})`,
});

const rankUpdate = (storage: TriangleStorage) => ({
  summary: "Replaces the symmetric or Hermitian C by alpha op(A) op(A)^H + beta C.",
  parameters: [
    ...layout(storage),
    uplo,
    transOrAdjoint("A"),
    n,
    size("k", "The number of columns of op(A)."),
    real("alpha", "The factor of the product. If it is zero, A is not read."),
    ...matrix("a", input, before("trans", "n", "k"), "The matrix A."),
    real("beta", "The factor of C. If it is zero, C is not read."),
    ...triangle(storage, "c", inOut, "One triangle of C."),
  ],
  kernel: "herk",
  flops: "n * n * k",
});

const solveSummary = "Replaces B by alpha op(A)^-1 B or alpha B op(A)^-1, with A triangular";

export const blasFamilies: Family[] = [
  {
    real: "gemm",
    complex: "gemm",
    short: { d: "f16yac", z: "f16zac" },
    summary: "Replaces C by alpha op(A) op(B) + beta C.",
    parameters: [
      order,
      trans("A", "transa"),
      trans("B", "transb"),
      size("m", "The number of rows of C."),
      size("n", "The number of columns of C."),
      size("k", "The number of columns of op(A)."),
      scalar("alpha", "The factor of the product. If it is zero, A and B are not read."),
      ...matrix("a", input, before("transa", "m", "k"), "The matrix A."),
      ...matrix("b", input, before("transb", "k", "n"), "The matrix B."),
      scalar("beta", "The factor of C. If it is zero, C is not read."),
      ...matrix("c", inOut, ["m", "n"], "The matrix C."),
    ],
    kernel: "gemm",
    flops: "2 * m * n * k",
  },
  {
    real: "trmm",
    complex: "trmm",
    short: { d: "f16yfc", z: "f16zfc" },
    summary: "Replaces B by alpha op(A) B or alpha B op(A), with A triangular.",
    kernel: "trmm",
    ...triangularProduct("full"),
  },
  {
    real: "trsm",
    complex: "trsm",
    short: { d: "f16yjc", z: "f16zjc" },
    summary: `${solveSummary}.`,
    kernel: "trsm",
    ...triangularProduct("full"),
  },
  {
    real: "tfsm",
    complex: "tfsm",
    short: { d: "f16ylc", z: "f16zlc" },
    summary: `${solveSummary} in RFP storage.`,
    kernel: "trsm",
    ...triangularProduct("rfp"),
  },
  { real: "syrk", complex: "herk", short: { d: "f16ypc", z: "f16zpc" }, ...rankUpdate("full") },
  { real: "sfrk", complex: "hfrk", short: { d: "f16yqc", z: "f16zqc" }, ...rankUpdate("rfp") },
];
