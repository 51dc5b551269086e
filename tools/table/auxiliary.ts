/** Copying, filling, scaling and permuting a matrix, and the machine's constants. */
import { onVectors, vector } from "./level1.ts";
import { before } from "./level3.ts";
import type { Declaration, Lapack, Parameter, Part } from "./model.ts";
import {
  constant,
  inOut,
  input,
  integer,
  matrix,
  option,
  order,
  output,
  passed,
  pivots,
  real,
  result,
  rowsAndColumns,
  scalar,
  size,
  trans,
} from "./parameters.ts";

/** The names of one of LAPACK's auxiliary routines. */
export const auxiliary = (
  stem: string,
  lapack: Lapack = {},
): Pick<Declaration, "real" | "complex" | "short" | "isLapackOnly" | "lapack"> => ({
  real: stem,
  complex: stem,
  short: {},
  isLapackOnly: true,
  lapack: { returns: "nothing", checksNothing: true, ...lapack },
});

const whichPart: Parameter = {
  ...option(
    "uplo",
    "Nag_MatrixType",
    "U for the upper triangle or trapezoid, L for the lower, and any other letter for all.",
    ["GeneralMatrix", "LowerMatrix", "UpperMatrix"],
  ),
  passed: false,
};

const part: Part = { kl: "uplo == Nag_UpperMatrix ? 0 : m", ku: "uplo == Nag_LowerMatrix ? 0 : n" };

const isBand = "type == Nag_LowerBand || type == Nag_UpperBand || type == Nag_BandForLu";
const storedRows = `type == Nag_BandForLu ? 2 * kl + ku + 1 : ${isBand} ? kl + 1 : m`;
const isSymmetricBand = "(type == Nag_LowerBand || type == Nag_UpperBand)";

const pivotCount = "incx == 0 ? 0 : max(0, k2 - k1 + 1)";
const pivotStep = "max(incx, -incx)";

export const auxiliaryFamilies: Declaration[] = [
  {
    real: "ge_copy",
    complex: "ge_copy",
    short: { d: "f16qfc", z: "f16tfc" },
    summary: "Copies op(A) to B.",
    parameters: [
      order,
      trans("A"),
      ...rowsAndColumns("A"),
      ...matrix("a", input, ["m", "n"], "The matrix A."),
      ...matrix("b", output, before("trans", "m", "n"), "Receives op(A)."),
    ],
    kernel: "copy",
    flops: "0",
  },
  {
    ...auxiliary("lacpy", { nag: { d: "f06qff", z: "f06tff" } }),
    summary: "Copies A, or a part of it, to B.",
    parameters: [
      order,
      constant("Nag_TransType trans", "Nag_NoTrans"),
      whichPart,
      ...rowsAndColumns("A"),
      ...matrix("a", input, ["m", "n"], "The matrix A.", { part }),
      ...matrix("b", output, ["m", "n"], "Receives that part.", { part }),
    ],
    kernel: "copy",
    flops: "0",
  },
  {
    real: "ge_load",
    complex: "ge_load",
    short: { d: "f16qhc", z: "f16thc" },
    summary: "Fills A with one value on its diagonal and another elsewhere.",
    parameters: [
      order,
      ...rowsAndColumns("A"),
      scalar("alpha", "The value off the diagonal."),
      scalar("diag", "The value on the diagonal."),
      ...matrix("a", output, ["m", "n"], "The matrix A."),
    ],
    kernel: "load",
    flops: "0",
  },
  {
    ...auxiliary("laset"),
    summary: "Fills A, or a part of it, with one value on its diagonal and another elsewhere.",
    parameters: [
      order,
      whichPart,
      ...rowsAndColumns("A"),
      scalar("alpha", "The value off the diagonal."),
      scalar("beta", "The value on the diagonal."),
      ...matrix("a", output, ["m", "n"], "The matrix A.", { part }),
    ],
    kernel: "load",
    flops: "0",
  },
  {
    ...auxiliary("lascl", { returns: undefined, checksNothing: false, allowsNan: true }),
    summary: "Multiplies A by cto / cfrom, even if that quotient would overflow or underflow.",
    parameters: [
      order,
      option(
        "type",
        "ScaledPart",
        "G for all of A; L, U or H for its lower, upper or Hessenberg part; B or Q for the lower or upper half of a symmetric band; and Z for a band as gbtrf takes it.",
        [
          "WholeMatrix",
          "LowerPart",
          "UpperPart",
          "HessenbergPart",
          "LowerBand",
          "UpperBand",
          "BandForLu",
        ],
      ),
      passed(
        integer("kl", "The number of subdiagonals of a band.", {
          when: `m >= 0 && (${isBand})`,
          holds: "kl >= 0 && kl <= max(m - 1, 0)",
        }),
      ),
      passed(
        integer(
          "ku",
          "The number of superdiagonals of a band.",
          { when: "n >= 0 && type == Nag_BandForLu", holds: "ku >= 0 && ku <= max(n - 1, 0)" },
          { when: isSymmetricBand, holds: "ku == kl" },
        ),
      ),
      real("cfrom", "The divisor.", { holds: "cfrom < 0 || cfrom > 0" }),
      real("cto", "The multiplier.", { holds: "cto == cto", text: "cto is not NaN" }),
      passed(size("m", "The number of rows of A.")),
      integer(
        "n",
        "The number of columns of A.",
        { holds: "n >= 0" },
        { when: isSymmetricBand, holds: "n == m" },
      ),
      ...matrix("a", inOut, [storedRows, "n"], "The array that holds A."),
    ],
    kernel: "lascl",
    flops: "m * n",
  },
  {
    ...auxiliary("laswp", { allowsNan: true }),
    summary: "Interchanges each of the rows k1 to k2 of A in turn with another.",
    parameters: [
      order,
      size("n", "The number of columns of A."),
      ...matrix("a", inOut, ["max(0, k2)", "n"], "The matrix A, with every row that is named."),
      passed(integer("k1", "The first row, from 1.", { holds: "k1 >= 1" })),
      passed(integer("k2", "The last row.")),
      pivots(
        "ipiv",
        input,
        `incx == 0 || k2 < k1 ? 0 : saturating_multiply_add(k2 - k1, ${pivotStep}, k1)`,
        "The other rows, from element k1 on.",
      ),
      passed(integer("incx", "The stride of `ipiv`. If it is negative, the last row goes first.")),
    ],
    pivotedRows: { of: "a", pivots: "ipiv", first: "k1 - 1", count: pivotCount, step: pivotStep },
    kernel: "laswp",
    flops: "0",
  },
  onVectors({
    ...auxiliary("lacgv"),
    real: undefined,
    summary: "Conjugates x.",
    parameters: [integer("n", "The number of elements."), ...vector("x", inOut)],
    kernel: "lacgv",
  }),
  onVectors({
    ...auxiliary("lamch", { returns: "value" }),
    complex: undefined,
    summary: "Gives a constant of the arithmetic.",
    parameters: [
      option(
        "cmach",
        "MachineConstant",
        "E for the unit roundoff, P for twice that, S or U for the least normal number, O for the greatest, B for the radix, N for the digits, M or L for the least or greatest exponent, and R for 1, since results are rounded.",
        [
          "Roundoff",
          "SafeMinimum",
          "Radix",
          "Spacing",
          "Digits",
          "Rounding",
          "LeastExponent",
          "Underflow",
          "GreatestExponent",
          "Overflow",
        ],
      ),
      result("r", "The constant."),
    ],
    kernel: "lamch",
    flops: "0",
  }),
];
