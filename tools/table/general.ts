/** General systems, by LU with partial pivoting, in full and in band storage. */
import * as chapter from "./f07.ts";
import { type Details, type Operation, f07 } from "./f07.ts";
import type { Access, Declaration, Expression, Parameter, Rule } from "./model.ts";
import {
  band,
  bandwidths,
  constant,
  inOut,
  input,
  matrix,
  n,
  nrhs,
  order,
  output,
  pivots,
  reals,
  result,
  rowsAndColumns,
  trans,
} from "./parameters.ts";

const singular = chapter.singularFactor("U");

const ipivOf = (access: Access, rule: Rule, count = "n") =>
  pivots("ipiv", access, count, "The row, from 1, with which each row was interchanged.", rule);

const growth: Parameter = {
  ...result("recip_growth_factor", "max |A| / max |U|. Much less than 1 warns of instability."),
  lapack: { inWork: "rpvgrw" },
};

function general(storage: "full" | "band"): Declaration[] {
  const isBand = storage === "band";
  const kind = isBand ? chapter.bothFields("gb", "b") : chapter.bothFields("ge", "a");
  const subject = `a general A in ${storage} storage`;
  const summaries = {
    ...chapter.summaries(subject),
    trf: `Factorizes ${subject} as P L U.`,
    equ: `Finds row and column scalings that equilibrate ${subject}.`,
  };
  const family = (operation: Operation, description: Details) =>
    f07(kind, operation, {
      kernel: `ge${operation}`,
      summary: summaries[operation],
      ...description,
    });

  const widths = isBand ? bandwidths : [];
  const original = (access: Access, doc: string, rows = "n") =>
    isBand
      ? band("ab", access, [rows, "n"], ["kl", "ku"], doc)
      : matrix("a", access, [rows, "n"], doc);
  const rule: Rule = isBand ? { name: "BAND_PIVOTS", kl: "kl" } : { name: "ROW_PIVOTS" };
  const factored = (name: string, access: Access, doc: string, rows = "n") =>
    isBand
      ? band(
          `${name}b`,
          access,
          [rows, "n"],
          ["kl", "kl + ku"],
          `${doc} It has room for kl more superdiagonals.`,
          { width: "2 * kl + ku + 1" },
        )
      : matrix(name, access, [rows, "n"], doc);
  const factors = (name: string) => [...factored(name, input, "The factors."), ipivOf(input, rule)];
  const overwritten = (rows?: string) =>
    factored("a", inOut, "A on entry, and its factors on exit.", rows);
  const factorFlops: Expression = isBand ? "2 * n * kl * (kl + ku)" : "2 * n * n * n / 3";
  const solveFlops: Expression = isBand ? "2 * n * (2 * kl + ku + 1)" : "2 * n * n";
  const both = "equed == Nag_RowAndColumnEquilibration";

  const families = [
    family("trf", {
      parameters: [
        order,
        ...rowsAndColumns("A"),
        ...widths,
        ...overwritten("m"),
        ipivOf(output, rule, "min(m, n)"),
      ],
      failures: [singular],
      flops: isBand ? factorFlops : "min(m, n) * min(m, n) * (max(m, n) - min(m, n) / 3)",
    }),
    family("trs", {
      parameters: [
        order,
        trans("A"),
        n,
        ...widths,
        nrhs,
        ...factors("a"),
        ...chapter.rightHandSides,
      ],
      flops: `${solveFlops} * nrhs`,
    }),
    family("sv", {
      parameters: [
        order,
        n,
        ...widths,
        nrhs,
        ...overwritten(),
        ipivOf(output, rule),
        ...chapter.rightHandSides,
      ],
      failures: [singular],
      flops: `${factorFlops} + ${solveFlops} * nrhs`,
    }),
    family("equ", {
      parameters: [
        order,
        ...rowsAndColumns("A"),
        ...widths,
        ...original(input, "The matrix A.", "m"),
        reals("r", output, "m", "Receives the row scale factors."),
        reals("c", output, "n", "Receives the column scale factors."),
        result("rowcnd", "The ratio of the least row factor to the greatest."),
        result("colcnd", "The ratio of the least column factor to the greatest."),
        result("amax", "The magnitude of the largest element."),
      ],
      failures: [
        { when: "info <= m", code: "NE_MAT_ROW_ZERO", message: "row {} is zero." },
        { code: "NE_MAT_COL_ZERO", message: "column {} is zero.", shown: "info - m" },
      ],
      flops: isBand ? "3 * n * (kl + ku + 1)" : "3 * m * n",
    }),
    family("con", {
      parameters: [
        order,
        chapter.conditionNorm,
        n,
        ...widths,
        ...(isBand
          ? factors("a")
          : [...factored("a", input, "The factors."), constant("const Index *ipiv", "NULL")]),
        ...chapter.conditionTail("chosen norm"),
        constant("Scalar *lapack_work", "call->lapack_work"),
      ],
      flops: `5 * ${solveFlops}`,
    }),
    family("rfs", {
      parameters: [
        order,
        trans("A"),
        n,
        ...widths,
        nrhs,
        ...original(input, "The matrix A."),
        ...factors("af"),
        ...chapter.refinementTail,
      ],
      flops: `10 * ${solveFlops} * nrhs`,
    }),
    family("svx", {
      parameters: [
        order,
        chapter.factOrEquilibrate,
        trans("A"),
        n,
        ...widths,
        nrhs,
        ...original(chapter.mayBeScaled, "The matrix A, which equilibration scales."),
        ...factored("af", chapter.supplied, "The factors, supplied or returned."),
        ipivOf(chapter.supplied, rule),
        ...chapter.equed("RowEquilibration", "ColumnEquilibration", "RowAndColumnEquilibration"),
        chapter.scaleFactors(
          "r",
          "The row scale factors.",
          `equed == Nag_RowEquilibration || ${both}`,
        ),
        chapter.scaleFactors(
          "c",
          "The column scale factors.",
          `equed == Nag_ColumnEquilibration || ${both}`,
        ),
        ...chapter.scaledB,
        ...chapter.expertTail,
        growth,
      ],
      failures: [chapter.singularToWorkingPrecision, singular],
      flops: `${factorFlops} + ${solveFlops} * (5 + 11 * nrhs)`,
    }),
  ];
  if (isBand) return families;
  return [
    ...families,
    family("tri", {
      parameters: [
        order,
        n,
        ...matrix("a", inOut, ["n", "n"], "The factors on entry, and A^-1 on exit."),
        ipivOf(input, rule),
      ],
      failures: [singular],
      lapack: { work: ["work lwork"], leastWork: "max(1, n)" },
      flops: "4 * n * n * n / 3",
    }),
  ];
}

const mixed = (work: string): Omit<Declaration, "short"> => ({
  doubleOnly: true,
  summary: "Solves a general system by refining a solution from single-precision factors.",
  parameters: chapter.withPositiveStrides([
    order,
    n,
    nrhs,
    ...matrix(
      "a",
      inOut,
      ["n", "n"],
      "The matrix A. Its factors replace it if `iter` is negative.",
    ),
    ipivOf(output, { name: "ROW_PIVOTS" }),
    ...chapter.givenB,
    ...chapter.newX,
    chapter.iter,
  ]),
  kernel: "mixed_gesv",
  failures: [singular],
  lapack: { work: [work] },
  flops: "2 * n * n * (n / 3 + 6 * nrhs)",
});

export const generalFamilies: Declaration[] = [
  ...general("full"),
  { real: "sgesv", short: { d: "f07acc" }, ...mixed("work swork") },
  { complex: "cgesv", short: { z: "f07aqc" }, ...mixed("work swork rwork") },
  ...general("band"),
];
