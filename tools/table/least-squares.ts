/** Least squares, plain and constrained: part of NAG's chapter f08. */
import type { Declaration, Expression, Failure, Lapack } from "./model.ts";
import { columnPivots, f08, orientation, sizedWork, tau } from "./orthogonal.ts";
import {
  inOut,
  integer,
  integerResult,
  matrix,
  nrhs,
  order,
  output,
  real,
  rowsAndColumns,
  scalars,
  size,
  transOrAdjoint,
} from "./parameters.ts";
import { factorFlops } from "./qr.ts";
import { iterative, offDiagonals, withArrays } from "./spectral.ts";
import { overwrittenA, singularValues } from "./svd.ts";

const head = [order, ...rowsAndColumns("A"), nrhs];

const rightHandSides = withArrays(
  matrix(
    "b",
    inOut,
    ["max(m, n)", "nrhs"],
    "B in its first m rows on entry, and X in its first n on exit.",
  ),
  () => ({ given: { storage: "full", rows: "m", cols: "nrhs", stride: "pdb", part: "all" } }),
);

const rcond = (doc: string) =>
  real("rcond", doc, { holds: "rcond == rcond", text: "rcond is a number" });

const bySvd = (
  name: string,
  short: Declaration["short"],
  summary: string,
  defaultIf: string,
  lapack: Lapack,
): Declaration =>
  iterative({
    real: name,
    complex: name,
    short,
    summary,
    parameters: [
      ...head,
      ...overwrittenA,
      ...rightHandSides,
      singularValues,
      rcond(
        `Singular values up to this share of the largest count as zero. If it is ${defaultIf}, the machine precision is used.`,
      ),
      integerResult("rank", "The number of singular values that were kept."),
    ],
    kernel: name,
    failures: [offDiagonals],
    lapack: {
      ...lapack,
      leastWork: "max(1, 2 * min(m, n))",
      advisedWork: "max(1, 5 * min(m, n) + max(max(m, n), nrhs))",
    },
    flops: "min(m, n) * (max(m, n) * (2 * min(m, n) + 4 * nrhs) + 4 * min(m, n) * min(m, n))",
  });

const leastNorm = "Finds the least squares solution of least norm, for an A of any rank";

const overwritten = (name: string, shape: [Expression, Expression]) =>
  matrix(name, inOut, shape, `The matrix ${name.toUpperCase()}. It is overwritten by its factors.`);

const singular = (info: number, message: string): Failure => ({
  when: `info == ${info}`,
  code: "NE_SINGULAR",
  message,
});

const pairFlops = "2 * (m + n + p) * (m + n + p) * (m + n + p) / 7";
const solverWork = (rows: string) => ({
  ...sizedWork(`${rows} == 0 ? 1 : m + n + p`),
  advisedWork: "max(1, m + n + p)",
});

function pairFactorization(form: "QR" | "RQ", short: Declaration["short"]): Declaration {
  const [m, p] = ["A", "B"].map(
    (of) => `The number of ${form === "QR" ? "columns" : "rows"} of ${of}.`,
  );
  const own = [size("m", m ?? ""), size("p", p ?? "")];
  const shared = size("n", `The number of ${form === "QR" ? "rows" : "columns"} of both.`);
  const factors = (name: string, side: string) => [
    ...overwritten(name, form === "QR" ? ["n", side] : [side, "n"]),
    tau(output, `min(n, ${side})`, `tau${name}`),
  ];
  const name = `gg${form.toLowerCase()}f`;
  return {
    real: name,
    complex: name,
    short,
    summary:
      form === "QR"
        ? "Factorizes A = Q R and B = Q T Z, as `geqrf` and `gerqf` store them."
        : "Factorizes A = R Q and B = Z T Q, as `gerqf` and `geqrf` store them.",
    parameters: [
      orientation(form),
      order,
      ...(form === "QR" ? [shared, ...own] : [...own, shared]),
      ...factors("a", "m"),
      ...factors("b", "p"),
    ],
    kernel: "ggqrf",
    lapack: sizedWork("max(max(1, n), max(m, p))"),
    flops: pairFlops,
  };
}

export const leastSquaresFamilies: Declaration[] = [
  {
    real: "gels",
    complex: "gels",
    short: f08("aa", "an"),
    summary: "Solves op(A) X = B for an A of full rank, by least squares or with least norm.",
    parameters: [
      order,
      transOrAdjoint("A"),
      ...rowsAndColumns("A"),
      nrhs,
      ...matrix(
        "a",
        inOut,
        ["m", "n"],
        "A on entry. On exit its QR factors, or its LQ factors if it is wide.",
      ),
      ...matrix(
        "b",
        inOut,
        ["max(m, n)", "nrhs"],
        "B on entry. On exit X, above any rows whose norms are those of the residuals.",
      ),
    ],
    kernel: "gels",
    failures: [
      {
        code: "NE_FULL_RANK",
        message:
          "diagonal element {} of the triangular factor is zero, so A does not have full rank.",
      },
    ],
    lapack: sizedWork("max(1, min(m, n) + max(min(m, n), nrhs))"),
    flops: `${factorFlops} + 4 * m * n * nrhs`,
  },
  {
    real: "gelsy",
    complex: "gelsy",
    short: f08("ba", "bn"),
    summary: `${leastNorm}, by pivoted QR.`,
    parameters: [
      ...head,
      ...overwrittenA,
      ...rightHandSides,
      columnPivots,
      rcond("The least reciprocal condition number of the leading triangle of R that is kept."),
      integerResult("rank", "The order of that triangle."),
    ],
    kernel: "gelsy",
    needsFiniteInput: true,
    lapack: {
      work: ["work lwork", "work lwork rwork"],
      leastWork: "!is_complex && min(min(m, n), nrhs) == 0 ? 1 : min(m, n) + n + 1",
      advisedWork: "3 * min(m, n) + 3 * n + nrhs + 1",
    },
    flops: `${factorFlops} + 4 * m * n * nrhs`,
  },
  bySvd("gelss", f08("ka", "kn"), `${leastNorm}. A's first rows receive V^H.`, "negative", {
    work: ["work lwork", "work lwork rwork"],
  }),
  bySvd("gelsd", f08("kc", "kq"), `${leastNorm}.`, "not positive", {
    work: ["work lwork iwork", "work lwork rwork iwork"],
    leastRealWork: "1",
    leastIntegerWork: "1",
  }),
  {
    real: "gglse",
    complex: "gglse",
    short: f08("za", "zn"),
    summary: "Finds the x with B x = d that makes the norm of c - A x least.",
    parameters: [
      order,
      ...rowsAndColumns("A"),
      integer("p", "The number of rows of B.", { holds: "p >= 0 && p <= n && p >= n - m" }),
      ...overwritten("a", ["m", "n"]),
      ...overwritten("b", ["p", "n"]),
      scalars(
        "c",
        inOut,
        "m",
        "c on entry. On exit its elements after the first n - p have the residual's norm.",
      ),
      scalars("d", inOut, "p", "The vector d. It is overwritten."),
      scalars("x", output, "n", "Receives the solution."),
    ],
    kernel: "gglse",
    failures: [
      singular(1, "the rows of B are dependent."),
      singular(2, "the columns of A and B together are dependent."),
    ],
    lapack: solverWork("n"),
    flops: pairFlops,
  },
  {
    real: "ggglm",
    complex: "ggglm",
    short: f08("zb", "zp"),
    summary: "Finds the x and y with d = A x + B y for which the norm of y is least.",
    parameters: [
      order,
      size("m", "The number of rows of A and B."),
      integer("n", "The number of columns of A.", { holds: "n >= 0 && n <= m" }),
      integer("p", "The number of columns of B.", { holds: "p >= 0 && p >= m - n" }),
      ...overwritten("a", ["m", "n"]),
      ...overwritten("b", ["m", "p"]),
      scalars("d", inOut, "m", "The vector d. It is overwritten."),
      scalars("x", output, "n", "Receives x."),
      scalars("y", output, "p", "Receives y."),
    ],
    kernel: "ggglm",
    failures: [
      singular(1, "the columns of A are dependent."),
      singular(2, "the rows of A and B together are dependent."),
    ],
    lapack: solverWork("m"),
    flops: pairFlops,
  },
  pairFactorization("QR", f08("ze", "zs")),
  pairFactorization("RQ", f08("zf", "zt")),
];
