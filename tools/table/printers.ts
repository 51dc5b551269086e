/** Matrix printers: part of NAG's chapter x04. */
import type { Constant, Declaration, Failure, Parameter, ScalarParameter } from "./model.ts";
import {
  asView,
  band,
  bandwidths,
  constant,
  input,
  integer,
  labels,
  matrix,
  n,
  option,
  order,
  passed,
  rowsAndColumns,
  triangle,
  uplo,
} from "./parameters.ts";

const text = (name: string, doc: string): ScalarParameter => ({
  name,
  doc,
  kind: "text",
  constraints: [],
  passed: true,
});

const part = option("matrix", "Nag_MatrixType", "Which part to print.", [
  "GeneralMatrix",
  "LowerMatrix",
  "UpperMatrix",
]);
const diag = option(
  "diag",
  "Nag_DiagType",
  "Whether a triangle's diagonal is left blank, printed, or shown as ones.",
  ["NonRefDiag", "NonUnitDiag", "UnitDiag"],
);
const diagOfPart = {
  ...diag,
  constraints: diag.constraints.map((c) => ({ ...c, when: "matrix != Nag_GeneralMatrix" })),
};
const wholeMatrix = constant("Nag_MatrixType matrix", "Nag_GeneralMatrix");

const heads = {
  gen: [
    order,
    part,
    diagOfPart,
    ...rowsAndColumns("the matrix"),
    ...matrix("a", input, ["m", "n"], "The matrix."),
  ],
  pack: [
    order,
    uplo,
    constant(
      "Nag_MatrixType matrix",
      "call->arguments[1].integer == Nag_Upper ? Nag_UpperMatrix : Nag_LowerMatrix",
    ),
    diag,
    n,
    ...asView(triangle("packed", "a", input, "The triangle.")).map((p) => ({ ...p, name: "a" })),
  ],
  band: [
    order,
    wholeMatrix,
    constant("Nag_DiagType diag", "Nag_NonUnitDiag"),
    ...rowsAndColumns("the matrix"),
    ...bandwidths,
    ...band("a", input, ["m", "n"], ["kl", "ku"], "The matrix."),
  ],
};

const title = text("title", "A heading, printed as plain text, or null.");
const outfile = text("outfile", "A file to append to, or null for standard output.");
const aboveForm = constant("Nag_ComplexFormType cmplxform", "Nag_AboveForm");

const labelling = (kind: string, names: string, count: string, of: string): Parameter[] => [
  option(kind, "Nag_LabelType", `How ${of} are labelled.`, [
    "NoLabels",
    "IntegerLabels",
    "CharacterLabels",
  ]),
  labels(
    names,
    input,
    `${kind} == Nag_CharacterLabels ? ${count} : 0`,
    `The labels of the ${of}, or null if they are not used.`,
  ),
];

const fullTail = (isComplex: boolean, rows: string): (Parameter | Constant)[] => [
  isComplex
    ? option("cmplxform", "Nag_ComplexFormType", "Where the imaginary parts go.", [
        "AboveForm",
        "BracketForm",
        "DirectForm",
      ])
    : aboveForm,
  text("form", 'One printf conversion, such as "%7.4f"; "*" for every digit; or null to choose.'),
  title,
  ...labelling("labrow", "rlabs", rows, "rows"),
  ...labelling("labcol", "clabs", "n", "columns"),
  passed(integer("ncols", "The width of the page. Outside 1 to 132, it means 80.")),
  passed(integer("indent", "The left margin. If it does not fit the page, it means 0.")),
  outfile,
];

const simpleTail = [
  aboveForm,
  constant("const char *form", "NULL"),
  title,
  ...["row", "col"].flatMap((axis) => [
    constant(`Nag_LabelType lab${axis}`, "Nag_IntegerLabels"),
    constant(`const char *const *${axis.charAt(0)}labs`, "NULL"),
  ]),
  constant("Index ncols", "0"),
  constant("Index indent", "0"),
  outfile,
];

const failures: Failure[] = [
  {
    when: "info == -1",
    code: "NE_INVALID_FORMAT",
    message:
      "form must be exactly one floating-point conversion, such as %7.4f, with a width and a precision of at most 3 digits each.",
  },
  {
    when: "info == -2",
    code: "NE_COL_WIDTH",
    message: "ncols leaves no room for a column beside the row labels.",
  },
  {
    when: "info == -3",
    code: "NE_NOT_APPEND_FILE",
    message: "outfile cannot be opened for appending.",
  },
  { when: "info == -4", code: "NE_NOT_WRITE_FILE", message: "the output cannot be written." },
  { code: "NE_NOT_CLOSE_FILE", message: "outfile cannot be closed." },
];

const storages = [
  { head: "gen", word: "gen", letters: "ab", subject: "matrix, or a triangle of one" },
  { head: "pack", word: "packed", letters: "cd", subject: "triangle in packed storage" },
  { head: "band", word: "band", letters: "ef", subject: "matrix in band storage" },
] as const;

export const printerFamilies: Declaration[] = [false, true].flatMap((isComplex) =>
  storages.flatMap(({ head, word, letters, subject }) =>
    ["", "_comp"].map((suffix, i) => {
      const field = isComplex ? "complex" : "real";
      const short = `x04${isComplex ? "d" : "c"}${letters.charAt(i)}c`;
      return {
        [field]: `${head}_${isComplex ? "complx" : "real"}_mat_print${suffix}`,
        doubleOnly: true,
        short: isComplex ? { z: short } : { d: short },
        mark27: `file_print_matrix_${field}_${word}${suffix}`,
        summary: `Prints a ${field} ${subject}${suffix ? ", in a chosen layout" : ""}.`,
        parameters: [
          constant("FILE *standard_output", "call->output"),
          ...heads[head],
          ...(suffix ? fullTail(isComplex, head === "pack" ? "n" : "m") : simpleTail),
        ],
        kernel: "print",
        failures,
        flops: "0",
      };
    }),
  ),
);
