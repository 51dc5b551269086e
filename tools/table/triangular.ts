/** Triangular systems. */
import * as chapter from "./f07.ts";
import { type Description, f07 } from "./f07.ts";
import type { Declaration, Failure } from "./model.ts";
import {
  type TriangleStorage,
  diag,
  inOut,
  input,
  layout,
  matrix,
  n,
  nrhs,
  order,
  storageWords,
  trans,
  triangle,
  triangleSizes,
  uplo,
} from "./parameters.ts";

const singular: Failure = {
  code: "NE_SINGULAR",
  message: "diagonal element {} is zero, so the matrix is singular.",
};

const subjectIn = (storage: TriangleStorage) =>
  `a triangular A in ${storageWords[storage]} storage`;

const inverse = (storage: TriangleStorage): Description => ({
  summary: `Inverts ${subjectIn(storage)}.`,
  parameters: [
    ...layout(storage),
    uplo,
    diag,
    n,
    ...triangle(storage, "a", inOut, "A on entry, and A^-1 on exit."),
  ],
  kernel: "trtri",
  failures: [singular],
  flops: "n * n * n / 3",
});

function triangular(storage: TriangleStorage, lapack: string, nag: string): Declaration[] {
  const kind = chapter.bothFields(lapack, nag);
  const a = triangle(storage, "a", input, "The triangular matrix A.");
  const system = [order, uplo, trans("A"), diag, ...triangleSizes(storage), nrhs, ...a];
  const solveFlops = storage === "band" ? "2 * n * (kd + 1)" : "n * n";
  return [
    f07(kind, "trs", {
      summary: `Solves op(A) X = B for ${subjectIn(storage)}.`,
      parameters: [...system, ...chapter.rightHandSides],
      kernel: "trtrs",
      failures: [singular],
      flops: `${solveFlops} * nrhs`,
    }),
    f07(kind, "con", {
      summary: `Estimates the reciprocal condition number of ${subjectIn(storage)}.`,
      parameters: [
        order,
        chapter.conditionNorm,
        uplo,
        diag,
        ...triangleSizes(storage),
        ...a,
        chapter.rcond,
      ],
      kernel: "trcon",
      flops: `5 * ${solveFlops}`,
    }),
    f07(kind, "rfs", {
      summary: `Bounds the errors in a solution of op(A) X = B, for ${subjectIn(storage)}.`,
      parameters: [
        ...system,
        ...chapter.givenB,
        ...matrix("x", input, ["n", "nrhs"], "The solution X."),
        ...chapter.errorBounds,
      ],
      kernel: "trrfs",
      flops: `7 * ${solveFlops} * nrhs`,
    }),
    ...(storage === "band" ? [] : [f07(kind, "tri", inverse(storage))]),
  ];
}

export const triangularFamilies: Declaration[] = [
  ...triangular("full", "tr", "t"),
  ...triangular("packed", "tp", "u"),
  ...triangular("band", "tb", "v"),
  {
    real: "tftri",
    complex: "tftri",
    short: { d: "f07wkc", z: "f07wxc" },
    lapack: {},
    ...inverse("rfp"),
  },
];
