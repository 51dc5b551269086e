/** What the linear equation routines of NAG's chapter f07 have in common. */
import type {
  Access,
  Constant,
  Declaration,
  Expression,
  Failure,
  Lapack,
  Parameter,
} from "./model.ts";
import {
  afterWork,
  inOut,
  input,
  inputIf,
  integerResult,
  matrix,
  option,
  output,
  real,
  reals,
  result,
} from "./parameters.ts";

/** The letters that stand for an operation in a short name: real, then complex. */
const operationLetters = {
  sv: "an",
  svx: "bp",
  trf: "dr",
  trs: "es",
  equ: "ft",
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

export const bothFields = (lapack: string, nag: string): MatrixKind => ({
  real: [lapack, nag],
  complex: [lapack, nag],
});

export type Description = Omit<Declaration, "real" | "complex" | "short">;

/** What is left to say where the kernel and the summary follow from the operation. */
export type Details = Omit<Description, "kernel" | "summary">;

/** The chapter reports a stride that is not positive as NE_INT, before comparing it with a size. */
export const withPositiveStrides = (
  parameters: (Parameter | Constant)[],
): (Parameter | Constant)[] =>
  parameters.map((p) =>
    p.kind === "integer" && p.isStride
      ? { ...p, constraints: [{ holds: `${p.name} > 0` }, ...p.constraints] }
      : p,
  );

const estimatorWork: Lapack = { work: ["work iwork", "work rwork"] };

export function f07(kind: MatrixKind, operation: Operation, description: Description): Declaration {
  const letters = operationLetters[operation];
  return {
    real: kind.real && kind.real[0] + operation,
    complex: kind.complex && kind.complex[0] + operation,
    short: {
      d: kind.real && `f07${kind.real[1]}${letters.charAt(0)}c`,
      z: kind.complex && `f07${kind.complex[1]}${letters.charAt(1)}c`,
    },
    lapack: ["con", "rfs", "svx"].includes(operation) ? estimatorWork : {},
    ...description,
    parameters: withPositiveStrides(description.parameters),
  };
}

/** `a` describes the matrix, as in "a general A in band storage". */
export const summaries = (a: string): Record<Exclude<Operation, "trf" | "equ">, string> => ({
  sv: `Factorizes ${a}, and solves A X = B.`,
  svx: `Solves a system with ${a}, giving a condition estimate and error bounds.`,
  trs: `Solves a system, given the factors of ${a}.`,
  con: `Estimates the reciprocal condition number, given the factors of ${a}.`,
  rfs: `Refines the solution of a system with ${a}, and bounds its errors.`,
  tri: `Inverts ${a}, given its factors.`,
});

export const rightHandSides = matrix("b", inOut, ["n", "nrhs"], "B on entry, and X on exit.");
export const givenB = matrix("b", input, ["n", "nrhs"], "The right-hand sides B.");
export const newX = matrix("x", output, ["n", "nrhs"], "Receives the solution X.");

export const rcond = result("rcond", "An estimate of the reciprocal condition number.");

export const conditionNorm = option("norm", "Nag_NormType", "The norm of the condition number.", [
  "OneNorm",
  "InfNorm",
]);

/** The end of a condition estimator's parameters. A NaN norm gives a NaN estimate. */
export const conditionTail = (which = "1-norm"): Parameter[] => [
  real("anorm", `The ${which} of the original A.`, { holds: "!(anorm < 0)", text: "anorm >= 0" }),
  rcond,
];

export const errorBounds = [
  reals("ferr", output, "nrhs", "An estimated bound on each solution's relative error."),
  reals("berr", output, "nrhs", "Each solution's componentwise relative backward error."),
];

export const refinementTail = [
  ...givenB,
  ...matrix("x", inOut, ["n", "nrhs"], "The solution X, which is improved."),
  ...errorBounds,
];

export const expertTail = [...newX, rcond, ...errorBounds];

export const fact = option("fact", "Nag_FactoredFormType", "Whether the factors are supplied.", [
  "Factored",
  "NotFactored",
]);

export const factOrEquilibrate = option(
  "fact",
  "Nag_FactoredFormType",
  "Whether the factors are supplied, and if not whether A may be scaled first.",
  ["Factored", "NotFactored", "EquilibrateAndFactor"],
);

/** The factors in an expert driver. */
export const supplied = inputIf("fact == Nag_Factored");

/** The matrix in an expert driver that may scale it. */
export const mayBeScaled: Access = { reads: "true", writes: "fact == Nag_EquilibrateAndFactor" };

export const scaledB = matrix(
  "b",
  {
    reads: "true",
    writes:
      "fact == Nag_EquilibrateAndFactor || (fact == Nag_Factored && equed != Nag_NoEquilibration)",
  },
  ["n", "nrhs"],
  "The right-hand sides B. They are scaled if A is.",
);

type Scaling =
  "Equilibrated" | "RowEquilibration" | "ColumnEquilibration" | "RowAndColumnEquilibration";

export function equed(...scalings: Scaling[]): Parameter[] {
  const enumType = "Nag_EquilibrationType";
  const given = option("equed", enumType, "How A was scaled, if the factors are supplied.", [
    "NoEquilibration",
    ...scalings,
  ]);
  const constraints = given.constraints.map((c) => ({ ...c, when: "fact == Nag_Factored" }));
  return [
    { ...given, constraints, isReturned: true },
    {
      name: "equed",
      doc: "How A has been scaled.",
      kind: "optionResult",
      enumType,
      replaces: true,
    },
  ];
}

/** Scale factors, which are an input if they go with supplied factors. */
export function scaleFactors(name: string, doc: string, isUsed: Expression): Parameter {
  const [reads, writes] = [
    `fact == Nag_Factored && (${isUsed})`,
    "fact == Nag_EquilibrateAndFactor",
  ];
  return reals(name, { reads, writes }, `(${reads}) || ${writes} ? n : 0`, doc, {
    name: "POSITIVE",
  });
}

export const singularToWorkingPrecision: Failure = {
  when: "info == n + 1",
  code: "NE_SINGULAR_WP",
  message:
    "rcond is less than the machine precision, so the matrix is singular to working " +
    "precision. The solution and its error bounds have been computed.",
};

export const singularFactor = (factor: string): Failure => ({
  code: "NE_SINGULAR",
  message: `diagonal element {} of ${factor} is zero or NaN. The factorization is complete, but it cannot be used to solve.`,
});

export const notPositiveDefinite: Failure = {
  code: "NE_MAT_NOT_POS_DEF",
  message: "the leading minor of order {} is not positive definite.",
};

export const iter = afterWork(
  integerResult(
    "iter",
    "The number of refinement steps. It is negative if A was factorized in double precision, " +
      "after an overflow (-2), a failed factorization (-3) or 30 steps (-31).",
  ),
);
