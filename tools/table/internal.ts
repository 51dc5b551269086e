/** Entries to the kernels that only `cholla/linalg` needs. */
import type { Access, Declaration } from "./model.ts";
import {
  asView,
  constant,
  diag,
  inOut,
  input,
  integer,
  matrix,
  n,
  order,
  output,
  passed,
  result,
  scalar,
  trans,
  size,
  transOrAdjoint,
  triangle,
  uplo,
} from "./parameters.ts";

function internal(
  name: string,
  rest: Omit<Declaration, "real" | "complex" | "short">,
): Declaration {
  return { real: name, complex: name, short: {}, ...rest };
}

const only = (p: typeof order, member: string) => ({
  ...p,
  constraints: [{ holds: `${p.name} == Nag_${member}` }],
});
const packedR = [only(uplo, "Upper"), n, ...triangle("packed", "r", inOut, "R.")];
const rightHandSides = size("nrhs", "The number of columns of B.");

/** See native/qr/tree.h. */
const treeHead = [
  only(order, "ColMajor"),
  passed(
    integer("binary", "1 for a binary tree, or 0 for a flat one.", {
      holds: "binary == 0 || binary == 1",
    }),
  ),
  size("m", "The number of rows of A."),
  integer("n", "The number of columns of A.", { holds: "n >= 0 && n <= m" }),
  integer("nb", "The width of a tile.", { holds: "nb >= 1 && nb <= 128" }),
  passed(integer("mb", "The least height of a tile.", { holds: "mb >= nb && mb <= 2048" })),
];
const treeFactors = (a: Access, t: Access) => [
  ...matrix("a", a, ["m", "n"], "A, or R and the reflectors."),
  ...matrix(
    "t",
    t,
    ["nb", "2 * max(1, (m - m % mb) / mb) * n"],
    "The reflectors' triangular factors.",
  ),
];

export const internalFamilies: Declaration[] = [
  internal("absorb_rows", {
    summary: "Replaces a packed R by the R of [R; B], and spoils B.",
    parameters: [
      order,
      ...packedR,
      size("m", "The number of rows of B."),
      ...matrix("b", inOut, ["m", "n"], "B."),
    ],
    kernel: "absorb",
    flops: "2 * m * n * n",
  }),
  internal("absorb_triangle", {
    summary: "The same, for a B that is packed like R.",
    parameters: [order, ...packedR, ...asView(triangle("packed", "b", inOut, "B."))],
    kernel: "absorb",
    flops: "2 * n * n * n / 3",
  }),
  internal("tpmm", {
    summary: "Replaces B by alpha op(A) B, for a packed triangular A.",
    parameters: [
      order,
      constant("Nag_SideType side", "Nag_LeftSide"),
      uplo,
      transOrAdjoint("A"),
      diag,
      n,
      rightHandSides,
      scalar("alpha", "The factor."),
      ...triangle("packed", "a", input, "A."),
      ...matrix("b", inOut, ["n", "nrhs"], "B."),
    ],
    kernel: "trmm",
    flops: "n * n * nrhs",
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
  internal("tree_factor", {
    summary: "Factorizes A = Q R by tiles.",
    parameters: [...treeHead, ...treeFactors(inOut, output)],
    kernel: "tree_factor",
    flops: "2 * n * n * (m - n / 3)",
  }),
  internal("tree_multiply", {
    summary: "Replaces B by op(Q) B, with Q from `tree_factor`.",
    parameters: [
      ...treeHead,
      ...treeFactors(input, input),
      transOrAdjoint("Q"),
      rightHandSides,
      ...matrix("b", inOut, ["m", "nrhs"], "B."),
    ],
    kernel: "tree_multiply",
    flops: "4 * m * n * nrhs",
  }),
];
