import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as nag from "cholla";
import {
  Nag_CharacterLabels,
  Nag_GeneralMatrix,
  Nag_IntegerLabels,
  Nag_NoLabels,
  Nag_NonUnitDiag,
} from "cholla";
import { describe, expect, test, vi } from "vitest";
import { d, orders, variants, z } from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { node, temporaryFolder } from "../support/processes.ts";
import { band, full, fullTriangle, packed } from "../support/storage.ts";

const folder = temporaryFolder();

function printed(print) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    nag.check(print());
    return write.mock.calls.join("").split("\n").slice(0, -1);
  } finally {
    write.mockRestore();
  }
}

const real = Matrix.of([
  [1.5, -20, 3],
  [0, 5, 6],
  [7, 8, 9.25],
]);
const complex = Matrix.of([
  [
    [1, -2],
    [3, 4],
  ],
  [
    [-5, 6],
    [0, 0.5],
  ],
]);

/** The arguments after the matrix of a `_comp` printer. */
const tail = ({
  form = null,
  title = null,
  rows = null,
  cols = null,
  labels = Nag_IntegerLabels,
  ncols = 0,
  indent = 0,
  file = null,
}) => [
  form,
  title,
  rows ? Nag_CharacterLabels : labels,
  rows,
  cols ? Nag_CharacterLabels : labels,
  cols,
  ncols,
  indent,
  file,
];

describe.each(variants({ order: orders }))("%s", (_, { order }) => {
  const head = (p, a) => [
    order,
    Nag_GeneralMatrix,
    Nag_NonUnitDiag,
    a.rows,
    a.cols,
    ...full(p, order, a).args,
  ];
  const printReal = (options, a = real) => nag.x04cbc(...head(d, a), ...tail(options));

  test("a real matrix, in NAG's layout", () => {
    expect(printed(() => nag.x04cac(...head(d, real), "Title", null))).toEqual([
      " Title",
      "            1          2          3",
      " 1      1.5000   -20.0000     3.0000",
      " 2      0.0000     5.0000     6.0000",
      " 3      7.0000     8.0000     9.2500",
    ]);
  });

  test("triangles, with each kind of diagonal, full or packed", () => {
    const upper = [
      "            1          2          3",
      " 1               -20.0000     3.0000",
      " 2                            6.0000",
      " 3",
    ];
    const lower = [
      "            1          2          3",
      " 1      1.0000",
      " 2      0.0000     1.0000",
      " 3      7.0000     8.0000     1.0000",
    ];
    for (const [uplo, matrix, diag, lines] of [
      [nag.Nag_Upper, nag.Nag_UpperMatrix, nag.Nag_NonRefDiag, upper],
      [nag.Nag_Lower, nag.Nag_LowerMatrix, nag.Nag_UnitDiag, lower],
    ]) {
      const layout = { order, uplo, diag: nag.Nag_UnitDiag };
      expect(
        printed(() =>
          nag.x04cac(order, matrix, diag, 3, 3, ...fullTriangle(d, layout, real).args, "", 0),
        ),
      ).toEqual(lines);
      expect(
        printed(() => nag.x04ccc(order, uplo, diag, 3, packed(d, layout, real).data, null, null)),
      ).toEqual(lines);
      expect(
        printed(() => nag.x04cdc(order, uplo, diag, 3, packed(d, layout, real).data, ...tail({}))),
      ).toEqual(lines);
    }
  });

  test("a band", () => {
    const args = [order, 3, 3, 1, 0, ...band(d, order, real, { kl: 1, ku: 0 }).args];
    const lines = [
      "            1          2          3",
      " 1      1.5000",
      " 2      0.0000     5.0000",
      " 3                 8.0000     9.2500",
    ];
    expect(printed(() => nag.x04cec(...args, null, null))).toEqual(lines);
    expect(printed(() => nag.x04cfc(...args, ...tail({})))).toEqual(lines);
  });

  test("complex matrices, in each form and storage", () => {
    const above = [
      "             1           2",
      " 1      1.0000      3.0000",
      "       -2.0000      4.0000",
      "",
      " 2     -5.0000      0.0000",
      "        6.0000      0.5000",
      "",
    ];
    const banded = [order, 2, 2, 1, 1, ...band(z, order, complex, { kl: 1, ku: 1 }).args];
    expect(printed(() => nag.x04dac(...head(z, complex), null, null))).toEqual(above);
    expect(printed(() => nag.x04dec(...banded, null, null))).toEqual(above);
    const bracket = [
      "                    1                  2",
      " 1  ( 1.0000,-2.0000)  ( 3.0000, 4.0000)",
      " 2  (-5.0000, 6.0000)  ( 0.0000, 0.5000)",
    ];
    expect(
      printed(() =>
        nag.x04dbc(...head(z, complex), nag.Nag_BracketForm, ...tail({ form: "%7.4f" })),
      ),
    ).toEqual(bracket);
    expect(
      printed(() => nag.x04dfc(...banded, nag.Nag_BracketForm, ...tail({ form: "%7.4f" }))),
    ).toEqual(bracket);

    const triangle = [
      order,
      nag.Nag_Lower,
      Nag_NonUnitDiag,
      2,
      packed(z, { order, uplo: nag.Nag_Lower }, complex).data,
    ];
    expect(printed(() => nag.x04dcc(...triangle, null, null)).slice(4)).toEqual(above.slice(4));
    expect(
      printed(() =>
        nag.x04ddc(
          ...triangle,
          nag.Nag_DirectForm,
          ...tail({ form: "%4.1f", labels: Nag_NoLabels }),
        ),
      ),
    ).toEqual(["   1.0 -2.0", "  -5.0  6.0  0.0  0.5"]);
  });

  test("the form follows the magnitudes", () => {
    const only = (x, form) =>
      printed(() => printReal({ form, labels: Nag_NoLabels }, Matrix.of([[x]])))[0];
    expect([0.5, 12, 1e-4, 1e4].map((x) => only(x))).toEqual([
      "    0.5000",
      "      12.0000",
      "     1.0000e-04",
      "     1.0000e+04",
    ]);
    expect(Number(only(Math.PI, "*"))).toBe(Math.PI);
  });

  test("labels and titles are plain text, and columns that do not fit go on below", () => {
    const options = {
      form: "%6.1f",
      title: "100%s%n",
      rows: ["%s", "é", "row"],
      cols: ["%n", "b", "c"],
      ncols: 20,
      indent: 2,
    };
    expect(printed(() => printReal(options))).toEqual([
      "   100%s%n",
      "          %n     b",
      "    %s    1.5 -20.0",
      "     é    0.0   5.0",
      "   row    7.0   8.0",
      "",
      "           c",
      "    %s    3.0",
      "     é    6.0",
      "   row    9.2",
    ]);
  });

  test.each([
    "%s",
    "%n",
    "%d",
    "%f%f",
    "x%f",
    "%f ",
    "%*f",
    "%.*f",
    "%1$f",
    "%Lf",
    "%%",
    "%",
    "f",
    "%9999f",
    "%.9999f",
  ])("refuses the form %s", (form) => {
    expect(printReal({ form }).code).toBe(nag.NE_INVALID_FORMAT);
  });

  test("other faults", () => {
    expect(printReal({ ncols: 10 }).code).toBe(nag.NE_COL_WIDTH);
    expect(printReal({ form: "%999.999f" }).code).toBe(nag.NE_COL_WIDTH);
    expect(printReal({ file: join(folder, "no/such/folder") })).toMatchObject({
      code: nag.NE_NOT_APPEND_FILE,
      errnum: 0,
    });
    expect(() => printReal({ rows: ["a", "b"] })).toThrow("rlabs is too short");
    expect(() => printReal({ form: "%f\0%s" })).toThrow("form must be free of null characters");
  });

  test("an empty matrix prints nothing, and a file is appended to", () => {
    expect(printed(() => printReal({ title: "Title" }, new Matrix(0, 3)))).toEqual([]);
    const file = join(folder, `${order}.txt`);
    for (const x of [1, 2])
      expect(
        printed(() => printReal({ file, form: "%g", labels: Nag_NoLabels }, Matrix.of([[x]]))),
      ).toEqual([]);
    expect(readFileSync(file, "utf8")).toBe("   1\n   2\n");
  });
});

test("output keeps its place among console.log's", () => {
  const script = `const nag = require("cholla");
    console.log("before");
    nag.x04cac(102, nag.Nag_GeneralMatrix, 131, 1, 1, Float64Array.of(1), 1, "during", null);
    console.log("after");`;
  expect(node(script).match(/[a-z]+/g)).toEqual(["before", "during", "after"]);
});
