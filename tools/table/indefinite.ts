/** Symmetric and Hermitian indefinite systems, by Bunch-Kaufman pivoting. */
import {
  type Description,
  type MatrixKind,
  type Operation,
  errorBounds,
  f07,
  rcond,
  singularToWorkingPrecision,
} from "./f07.ts";
import type { Access, Failure, Family } from "./model.ts";
import {
  type TriangleStorage,
  inOut,
  input,
  inputIf,
  matrix,
  n,
  nrhs,
  option,
  order,
  output,
  pivots,
  real,
  rightHandSides,
  triangle,
  uplo,
} from "./parameters.ts";

const singular: Failure = {
  code: "NE_SINGULAR",
  message:
    "diagonal element {info} of D is zero or NaN. The factorization is complete, but it " +
    "cannot be used to solve.",
};

function indefinite(
  kind: MatrixKind,
  storage: TriangleStorage,
  symmetry: "SYMMETRIC" | "HERMITIAN",
): Family[] {
  const adjective = symmetry === "HERMITIAN" ? "Hermitian" : "symmetric";
  const matrixA = `a ${adjective} A in ${storage} storage`;
  const star = symmetry === "HERMITIAN" ? "H" : "T";
  const family = (operation: Operation, description: Omit<Description, "kernel">) =>
    f07(kind, operation, { kernel: `sy${operation}`, symmetry, ...description });
  const ipiv = (access: Access) =>
    pivots(
      "ipiv",
      access,
      "n",
      "The interchanges, from 1. Both of a 2 by 2 block are negative.",
      "BUNCH_KAUFMAN_PIVOTS",
    );
  const original = triangle(storage, "a", input, "One triangle of A.");
  const overwritten = triangle(storage, "a", inOut, "A on entry, and its factors on exit.");
  const factors = (name: string) => [
    ...triangle(storage, name, input, "The factors."),
    ipiv(input),
  ];
  const b = matrix("b", input, ["n", "nrhs"], "The right-hand sides B.");
  const supplied = inputIf("fact == Nag_Factored");

  return [
    family("trf", {
      summary: `Factorizes ${matrixA} as U D U^${star} or L D L^${star}.`,
      parameters: [order, uplo, n, ...overwritten, ipiv(output)],
      failures: [singular],
      flops: "n * n * n / 3",
    }),
    family("trs", {
      summary: `Solves A X = B, given the factors of ${matrixA}.`,
      parameters: [order, uplo, n, nrhs, ...factors("a"), ...rightHandSides],
      flops: "2 * n * n * nrhs",
    }),
    family("sv", {
      summary: `Factorizes ${matrixA}, and solves A X = B.`,
      parameters: [order, uplo, n, nrhs, ...overwritten, ipiv(output), ...rightHandSides],
      failures: [singular],
      flops: "n * n * (n / 3 + 2 * nrhs)",
    }),
    family("con", {
      summary: `Estimates the reciprocal condition number, given the factors of ${matrixA}.`,
      parameters: [
        order,
        uplo,
        n,
        ...factors("a"),
        real("anorm", "The 1-norm of the original A.", { holds: "anorm >= 0" }),
        rcond,
      ],
      flops: "10 * n * n",
    }),
    family("rfs", {
      summary: `Refines a solution of A X = B and bounds its errors, for ${matrixA}.`,
      parameters: [
        order,
        uplo,
        n,
        nrhs,
        ...original,
        ...factors("af"),
        ...b,
        ...matrix("x", inOut, ["n", "nrhs"], "The solution, which is improved."),
        ...errorBounds,
      ],
      flops: "20 * n * n * nrhs",
    }),
    family("svx", {
      summary: `Solves A X = B for ${matrixA}, with a condition estimate and error bounds.`,
      parameters: [
        order,
        option("fact", "Nag_FactoredFormType", "Whether the factors are supplied.", [
          "Factored",
          "NotFactored",
        ]),
        uplo,
        n,
        nrhs,
        ...original,
        ...triangle(storage, "af", supplied, "The factors, supplied or returned."),
        ipiv(supplied),
        ...b,
        ...matrix("x", output, ["n", "nrhs"], "Receives the solution."),
        rcond,
        ...errorBounds,
      ],
      failures: [singularToWorkingPrecision, singular],
      flops: "n * n * ((fact == Nag_Factored ? 0 : n / 3) + 10 + 22 * nrhs)",
    }),
  ];
}

export const indefiniteFamilies: Family[] = [
  ...indefinite({ real: ["sp", "p"], complex: ["sp", "q"] }, "packed", "SYMMETRIC"),
  ...indefinite({ complex: ["hp", "p"] }, "packed", "HERMITIAN"),
];
