/** The entries that square systems, products and matrix functions need. */
import * as chapter from "../f07.ts";
import { generalFamilies } from "../general.ts";
import { indefiniteFamilies } from "../indefinite.ts";
import type { Declaration } from "../model.ts";
import {
  type Symmetry,
  type TriangleStorage,
  asView,
  band,
  bandwidths,
  constant,
  inOut,
  input,
  integer,
  integerResult,
  layout,
  matrix,
  n,
  nrhs,
  option,
  order,
  output,
  passed,
  real,
  reals,
  result,
  rowsAndColumns,
  scalars,
  size,
  symmetry,
  trans,
  transOrAdjoint,
  triangle,
  triangleSizes,
  uplo,
} from "../parameters.ts";
import { internal, tallSizes } from "./declare.ts";

/** For each kind of matrix in native/accuracy/units.h. */
function unitsFamilies(kind: "ge" | "sy" | "sp"): Declaration[] {
  const isGeneral = kind === "ge";
  const rows = isGeneral ? "m" : "n";
  const a = isGeneral
    ? [
        {
          ...order,
          constraints: [...order.constraints, { holds: "order == Nag_ColMajor || m == n" }],
        },
        ...tallSizes,
        ...matrix("a", input, ["m", "n"], "A."),
      ]
    : [order, uplo, n, ...triangle(kind === "sp" ? "packed" : "full", "a", input, "A.")];
  const prefix = isGeneral ? "" : "symmetric_";
  return [
    internal(`${kind}_spreads`, {
      summary: "Finds by how many powers of two the lines of A differ.",
      parameters: [
        ...a,
        integerResult("row_spread", "Among its rows."),
        integerResult("col_spread", "Among its columns."),
      ],
      kernel: `${prefix}spreads`,
      flops: `${rows} * n`,
    }),
    ...(isGeneral ? ["units", "mean_units"] : ["units"]).map((stem) =>
      internal(`${kind}_${stem}`, {
        summary: "Finds the units of the lines of A, as exponents of two.",
        parameters: [
          ...a,
          reals("rows", output, rows, "Receives those of the rows."),
          reals("cols", output, "n", "Receives those of the columns."),
        ],
        kernel: `${prefix}${stem}`,
        flops: `20 * ${rows} * n`,
      }),
    ),
  ];
}

const [forwardErrors] = chapter.errorBounds;

/** The refinement of the factorizations that pivot, without the forward bound that is most of its cost. */
const refinementFamilies: Declaration[] = [...generalFamilies, ...indefiniteFamilies]
  .filter(({ real, complex }) => /^(g[eb]|[sh][yep])rfs$/.test(real ?? complex ?? ""))
  .map((family) => ({
    ...family,
    real: family.real?.replace("rfs", "_refine"),
    complex: family.complex?.replace("rfs", "_refine"),
    short: {},
    lapack: undefined,
    parameters: family.parameters.map((p) =>
      p === forwardErrors ? constant("Real *ferr", "NULL") : p,
    ),
  }));

const spread = (doc: string) => passed(integer("spread", doc, { holds: "spread <= 64" }));

const givenNorm = real("anorm", "Its 1-norm.");
const rcondUnlessDeclined = reals(
  "rcond",
  output,
  "1",
  "Receives that, or 0 if B has been left as it was.",
);

function atOnce(kind: string, type: Symmetry): Declaration {
  const isGeneral = kind === "ge";
  return internal(`${kind}_at_once`, {
    summary: "Solves or inverts, unless A is nearly singular or needs scaling.",
    parameters: [
      symmetry(type),
      constant("bool is_definite", String(kind === "po")),
      order,
      ...(isGeneral ? [] : [uplo]),
      integer("n", "The order of A.", { holds: "n >= 1 && n <= 128" }),
      integer("nrhs", "The number of right-hand sides.", { holds: "nrhs >= 1" }),
      ...(isGeneral
        ? matrix("a", input, ["n", "n"], "A.")
        : asView(triangle("full", "a", input, "A."))),
      givenNorm,
      spread("By how many powers of two its lines may differ."),
      passed(
        integer("inverts", "1 if B is to receive A^-1, or its triangle.", {
          holds: "inverts == 0 || nrhs == n",
        }),
      ),
      ...chapter.rightHandSides,
      rcondUnlessDeclined,
    ],
    kernel: "at_once",
    flops: "n * n * (n + 2 * nrhs)",
  });
}

const shortcut = internal("ge_shortcut", {
  doubleOnly: true,
  summary: "Solves by single-precision factors, unless A needs better ones.",
  parameters: [
    order,
    integer("n", "The order of A.", { holds: "n >= 1" }),
    integer("nrhs", "The number of right-hand sides.", { holds: "nrhs == 1" }),
    ...matrix("a", input, ["n", "n"], "A."),
    givenNorm,
    ...chapter.rightHandSides,
    rcondUnlessDeclined,
  ],
  kernel: "shortcut",
  flops: "2 * n * n * (n / 3 + 20)",
});

/** For a Cholesky factor in each storage. */
function factorFamilies([kind, storage]: [string, TriangleStorage]): Declaration[] {
  const head = [...layout(storage), uplo, ...triangleSizes(storage)];
  const factor = triangle(storage, "a", input, "The factor.");
  const elements = storage === "band" ? "n * (kd + 1)" : "n * n / 2";
  return [
    internal(`${kind}_factor_trs`, {
      summary: "Solves with L or its adjoint, where A = L L^H.",
      parameters: [...head, transOrAdjoint("L"), nrhs, ...factor, ...chapter.rightHandSides],
      kernel: "factor_trs",
      flops: `2 * ${elements} * nrhs`,
    }),
    internal(`${kind}_factor_update`, {
      summary: "Replaces the factor of A by that of A + sign x x^H.",
      parameters: [
        ...head,
        option("sign", "Nag_SignType", "Whether it is a sum or a difference.", ["Plus", "Minus"]),
        ...triangle(storage, "a", inOut, "The factor."),
        scalars("x", input, "n", "The vector."),
      ],
      kernel: "factor_update",
      failures: [
        { code: "NE_MAT_NOT_POS_DEF", message: "the difference is not positive definite." },
      ],
      flops: `6 * ${elements}`,
    }),
    internal(`${kind}_factor_con`, {
      summary: "Estimates the reciprocal condition number from the factor alone.",
      parameters: [
        ...head,
        ...factor,
        spread(
          "Unless it is negative, A is scaled if the roots of its diagonal differ by more powers of two.",
        ),
        chapter.rcond,
      ],
      kernel: "factor_con",
      flops: `40 * ${elements}`,
    }),
  ];
}

const storages: Record<string, TriangleStorage> = {
  po: "full",
  pp: "packed",
  pb: "band",
  pf: "rfp",
};

export const squareFamilies: Declaration[] = [
  ...(["ge", "sy", "sp"] as const).flatMap(unitsFamilies),
  ...refinementFamilies,
  atOnce("ge", "GENERAL"),
  atOnce("tr", "GENERAL"),
  atOnce("sy", "SYMMETRIC"),
  atOnce("he", "HERMITIAN"),
  atOnce("po", "HERMITIAN"),
  shortcut,
  ...Object.entries(storages).flatMap(factorFamilies),
  internal("pfcon", {
    summary: "As `pocon`, in RFP storage.",
    parameters: [
      ...layout("rfp"),
      uplo,
      n,
      ...triangle("rfp", "a", input, "The factor."),
      ...chapter.conditionTail(),
    ],
    kernel: "pocon",
    flops: "10 * n * n",
  }),
  internal("asymmetry", {
    summary: "Finds the greatest magnitude in A - op(A).",
    parameters: [
      order,
      trans("A"),
      n,
      ...matrix("a", input, ["n", "n"], "A."),
      result("r", "That magnitude."),
    ],
    kernel: "asymmetry",
    flops: "n * n",
  }),
  internal("gbmm", {
    summary: "Replaces C by A B, for an A in band storage.",
    parameters: [
      order,
      constant("Nag_TransType transa", "Nag_NoTrans"),
      constant("Nag_TransType transb", "Nag_NoTrans"),
      ...rowsAndColumns("C"),
      size("k", "The number of columns of A."),
      ...bandwidths,
      constant("Scalar alpha", "1"),
      ...band("ab", input, ["m", "k"], ["kl", "ku"], "A."),
      ...matrix("b", input, ["k", "n"], "B."),
      constant("Scalar beta", "0"),
      ...matrix("c", output, ["m", "n"], "C."),
    ],
    kernel: "gemm",
    flops: "2 * m * n * (kl + ku + 1)",
  }),
  internal("replayed_con", {
    summary: "Estimates the reciprocal condition number of an A with which the caller solves.",
    parameters: [
      order,
      n,
      integer("count", "The number of columns of X.", { holds: "count >= 1" }),
      ...matrix("x", inOut, ["n", "count"], "The answers so far, and room for the next request."),
      real("anorm", "The 1-norm of A."),
      integerResult(
        "request",
        "1 or 2 if A^-1 or A^-H must be applied to the last column, else 0.",
      ),
      result("rcond", "The estimate, if there is no request."),
    ],
    kernel: "replayed_con",
    flops: "10 * n * count",
  }),
  internal("triangle_root", {
    summary: "Finds the square root of an upper triangle, given its diagonal.",
    parameters: [
      order,
      n,
      ...asView(
        matrix("t", inOut, ["n", "n"], "T, with roots on its diagonal.", { part: "upper" }),
      ),
    ],
    kernel: "triangle_root",
    failures: [{ code: "NE_SINGULAR", message: "there is no such root." }],
    flops: "n * n * n / 3",
  }),
];
