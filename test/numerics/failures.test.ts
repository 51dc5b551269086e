/** What the routines report when a matrix lets them down. */
import * as cholla from "cholla";
import { describe, expect, test } from "vitest";
import { routines } from "../../tools/table/index.ts";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { randomMatrix, rounded } from "../support/random.ts";
import { expectClose, expectSolvesTightly } from "../support/residuals.ts";
import { callWith } from "../support/table-call.ts";
import { solveProblem } from "../support/table-problem.ts";

const { Nag_Lower, Nag_NotFactored } = cholla;

describe.each(axes.variants({ p: axes.precisions, order: axes.orders }))(
  "%s",
  (_, { p, order }) => {
    /** Gives the routine `a` in whichever storage it takes. */
    function solve(stem, a, options = {}, others = {}) {
      const routine = routines.find(({ name }) => name === p + stem);
      const column = (k) => Matrix.from(a.rows - k, 1, (i) => a.get(i + k, i));
      const vectors = a.rows === a.cols && {
        d: column(0),
        e: column(1),
        dl: column(1),
        du: column(1),
      };
      const problem = {
        m: a.rows,
        n: a.cols,
        order,
        fact: Nag_NotFactored,
        diag: cholla.Nag_NonUnitDiag,
        ...options,
      };
      return solveProblem(routine, problem, (values) => callWith(routine, values), {
        a,
        ap: a,
        ar: a,
        ab: a,
        ...vectors,
        ...others,
      });
    }

    const drivers = (kinds) => kinds.flatMap((kind) => [`${kind}sv`, `${kind}svx`]);
    const indefinite = ["ge", "gb", "gt", "sy", "sp", ...(p.complex ? ["he", "hp"] : [])];
    test.each([
      [
        "NE_SINGULAR",
        [0, NaN],
        [...indefinite.map((kind) => `${kind}trf`), ...drivers(indefinite)],
      ],
      [
        "NE_SINGULAR",
        [0],
        ["getri", "potri", "pptri", "trtri", "tptri", "trtrs", "tptrs", "tbtrs"],
      ],
      ["NE_POS_DEF", [-1, 0, NaN], ["potrf", "pptrf", "pbtrf"]],
      [
        "NE_MAT_NOT_POS_DEF",
        [-1, 0, NaN],
        ["pttrf", "poequ", "ppequ", "pbequ", ...drivers(["po", "pp", "pb", "pt"])],
      ],
      ["NE_MAT_ROW_ZERO", [0], ["geequ", "gbequ"]],
      ["NE_FULL_RANK", [0], ["gels"]],
    ])("%s for a diagonal element of %j", (code, values, stems) => {
      for (const { stem, bad, uplo } of axes.cross({
        stem: stems,
        bad: values,
        uplo: axes.triangles,
      })) {
        // Bunch-Kaufman starts an upper triangle from its end, where a NaN would spoil the rest.
        const at = uplo !== Nag_Lower && /^(s[yp]|h[ep])/.test(stem) ? 0 : 3;
        const a = Matrix.diagonal([4, 9, 1, 2].with(at, bad));
        expect(solve(stem, a, { uplo }), stem).toMatchObject({
          code: cholla[code],
          errnum: at + 1,
        });
      }
    });

    test("a zero column is named by its own number", () => {
      expect(
        solve(
          "geequ",
          Matrix.of([
            [1, 0],
            [1, 0],
            [1, 0],
          ]),
        ),
      ).toMatchObject({
        code: cholla.NE_MAT_COL_ZERO,
        errnum: 5,
        message: expect.stringContaining("column 2 is zero"),
      });
    });

    test("every expert driver warns of a matrix that is singular to working precision", () => {
      for (const kind of [...indefinite, "po", "pp", "pb", "pt"])
        expect(solve(`${kind}svx`, Matrix.diagonal([1, p.epsilon / 4, 1])), kind).toMatchObject({
          code: cholla.NE_SINGULAR_WP,
          errnum: 4,
        });
    });

    test("every norm keeps NaN and infinity", () => {
      const stems = routines
        .filter(({ name, precision }) => precision === p.letter && name.endsWith("_norm"))
        .map(({ name }) => name.slice(1));
      const norms = [
        cholla.Nag_OneNorm,
        cholla.Nag_InfNorm,
        cholla.Nag_FrobeniusNorm,
        cholla.Nag_MaxNorm,
      ];
      for (const { stem, norm } of axes.cross({ stem: stems, norm: norms })) {
        expect(solve(stem, Matrix.diagonal([0, NaN, 7]), { norm }).r, stem).toBeNaN();
        expect(solve(stem, Matrix.diagonal([Infinity, 1, Infinity]), { norm }).r, stem).toBe(
          Infinity,
        );
      }
    });

    test("every driver solves a subnormal system", () => {
      const scale = p.Array === Float64Array ? 2 ** -1030 : 2 ** -128;
      const a = Matrix.of([
        [4, 1, 0],
        [1, 4, 1],
        [0, 1, 4],
      ]).scaled(scale);
      const x = Matrix.of([[1], [1], [1]]);
      for (const stem of [
        "gels",
        ...[...indefinite, "po", "pp", "pb", "pt"].map((kind) => `${kind}sv`),
      ]) {
        const { b } = solve(stem, a, { nrhs: 1 }, { b: a.times(x) });
        // These numbers have lost up to 8 bits to gradual underflow.
        expectClose(p, b, x, 2 ** 8, stem);
      }
    });

    test("pstrf finds the rank, and warns", () => {
      for (const uplo of axes.triangles) {
        const g = Matrix.from(150, 70, (i, j) => (i === 2 * j ? 8 : 0)).plus(
          randomMatrix(p, 150, 70).scaled(0.1),
        );
        const a = rounded(p, g.times(g.adjoint()));
        const result = solve("pstrf", a, { uplo, tol: -1 });
        expect(cholla.check(result)).toMatchObject({ code: cholla.NW_NOT_POS_DEF, rank: 70 });
        const l = (uplo === Nag_Lower ? result.a : result.a.adjoint()).block(0, 0, 150, 70);
        const permuted = Matrix.from(150, 150, (i, j) =>
          a.get(result.piv[i] - 1, result.piv[j] - 1),
        );
        expectClose(p, l.times(l.adjoint()), permuted, 150 * a.norm());
      }
    });

    if (p.Array !== Float64Array) return;
    test("the mixed-precision drivers fall back on double precision", () => {
      const hilbert = Matrix.from(10, 10, (i, j) => 1 / (i + j + 1));
      for (const stem of p.complex ? ["cgesv", "cposv"] : ["sgesv", "sposv"]) {
        for (const [a, iters] of [
          [Matrix.diagonal([1e60, 1]), [-2]],
          [Matrix.diagonal([2 ** 128 - 2 ** 104 + 2 ** 80, 1]), [-2]], // rounds down to the greatest
          [Matrix.diagonal([1e-60, 1]), [-3]],
          [Matrix.diagonal([1e-40, 1]), [-2]],
          [hilbert, [-2, -3, -31]],
        ]) {
          const b = randomMatrix(p, a.rows, 2);
          const { code, iter, x } = solve(stem, a, {}, { b });
          expect(code).toBe(cholla.NE_NOERROR);
          expect(iters).toContain(iter);
          expectSolvesTightly(p, a, x, b, stem);
        }
      }
    });
  },
);
