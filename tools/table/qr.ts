import type { Family } from "./model.ts";
import {
  inOut,
  input,
  integer,
  matrix,
  order,
  output,
  side,
  size,
  transOrAdjoint,
} from "./parameters.ts";

const orderOfQ = "side == Nag_LeftSide ? m : n";

export const qrFamilies: Family[] = [
  {
    real: "geqrt",
    complex: "geqrt",
    short: { d: "f08abc", z: "f08apc" },
    summary: "Factorizes A = Q R, keeping Q as blocks of reflectors.",
    parameters: [
      order,
      size("m", "The number of rows of A."),
      size("n", "The number of columns of A."),
      integer("nb", "The number of reflectors in a block.", {
        holds: "nb >= 1 && (nb <= min(m, n) || min(m, n) == 0)",
      }),
      ...matrix("a", inOut, ["m", "n"], "A on entry. On exit R, with the reflectors below it."),
      ...matrix("t", output, ["nb", "min(m, n)"], "The blocks' triangular factors, side by side.", {
        leastColumnStride: "nb",
      }),
    ],
    kernel: "geqrt",
    flops: "2 * min(m, n) * min(m, n) * (max(m, n) - min(m, n) / 3)",
  },
  {
    real: "gemqrt",
    complex: "gemqrt",
    short: { d: "f08acc", z: "f08aqc" },
    summary: "Replaces C by op(Q) C or C op(Q), with Q from `geqrt`.",
    parameters: [
      order,
      side("Q"),
      transOrAdjoint("Q"),
      size("m", "The number of rows of C."),
      size("n", "The number of columns of C."),
      integer("k", "The number of reflectors.", { holds: `k >= 0 && k <= (${orderOfQ})` }),
      integer("nb", "The block size that `geqrt` was given.", {
        holds: "nb >= 1 && (nb <= k || k == 0)",
      }),
      ...matrix("v", input, [orderOfQ, "k"], "The reflectors, as `geqrt` left them in `a`.", {
        part: "reflectors",
      }),
      ...matrix("t", input, ["nb", "k"], "The triangular factors from `geqrt`.", {
        leastColumnStride: "nb",
      }),
      ...matrix("c", inOut, ["m", "n"], "C on entry, and the product on exit."),
    ],
    kernel: "gemqrt",
    flops: "2 * k * (2 * m * n - k * (side == Nag_LeftSide ? n : m))",
  },
];
