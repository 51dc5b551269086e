/** gesvd takes NAG's arguments, and also the shorter list that was first released. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { describe, expect, test } from "vitest";
import * as axes from "../support/cases.ts";
import { Matrix } from "../support/matrix.ts";
import { temporaryFolder, typeErrors } from "../support/processes.ts";
import { randomMatrix } from "../support/random.ts";
import { expectClose, expectSuccess } from "../support/residuals.ts";
import { root } from "../../tools/shell.ts";
import { full, nans } from "../support/storage.ts";

const folder = temporaryFolder();
const jobs = {
  all: { u: cholla.Nag_AllU, vt: cholla.Nag_AllVT, shorter: cholla.Nag_DoAll },
  some: {
    u: cholla.Nag_SingularVecsU,
    vt: cholla.Nag_SingularVecsVT,
    shorter: cholla.Nag_DoSquare,
  },
  inA: { u: cholla.Nag_Overwrite, vt: cholla.Nag_OverwriteVT, shorter: cholla.Nag_DoOverwrite },
  none: { u: cholla.Nag_NotU, vt: cholla.Nag_NotVT, shorter: cholla.Nag_DoNothing },
};

describe("from JavaScript", () => {
  const [kinds, k] = [Object.keys(jobs), 4];

  test.each(axes.variants({ p: axes.precisions, order: axes.orders }))(
    "%s: each form finds the SVD, directly and as a job",
    async (_, { p, order }) => {
      const name = `nag_${p.letter}gesvd`;
      const withOptions = (...args) => promises[name](...args, { onProgress() {} });
      const withUndefined = (...args) => promises[name](...args, undefined);
      for (const { left, right, m } of axes.cross({ left: kinds, right: kinds, m: [k, 7] })) {
        if (left === "inA" && right === "inA") continue;
        const n = k + 7 - m;
        const given = randomMatrix(p, m, n);
        const forms = [
          [jobs[left].u, jobs[right].vt, [new p.Array(k + 1)]],
          [jobs[left].shorter, jobs[right].shorter, []],
        ];
        for (const [jobu, jobvt, work] of forms) {
          for (const gesvd of [cholla[name], promises[name], withOptions, withUndefined]) {
            const [a, s] = [full(p, order, given), new p.Array(k)];
            const u = full(p, order, nans(m, left === "all" ? m : k));
            const vt = full(p, order, nans(right === "all" ? n : k, n));
            work[0]?.fill(7);
            expectSuccess(
              await gesvd(order, jobu, jobvt, m, n, ...a.args, s, ...u.args, ...vt.args, ...work),
            );
            for (const array of work) expect([...array]).toEqual([0, 0, 0, 0, 7]);

            const sigma = Matrix.diagonal([...s]);
            const U = (left === "inA" ? a : u).read().block(0, 0, m, k);
            const VT = (right === "inA" ? a : vt).read().block(0, 0, k, n);
            const [gram, scale] = [(x) => x.times(x.adjoint()), 7 * given.norm() ** 2];
            expect(Math.hypot(...s) / given.frobenius()).toBeCloseTo(1, 4);
            if (left !== "none") expectClose(p, gram(U.times(sigma)), gram(given), scale);
            if (right !== "none")
              expectClose(p, gram(VT.adjoint().times(sigma)), gram(given.adjoint()), scale);
            if (left !== "none" && right !== "none")
              expectClose(p, U.times(sigma).times(VT), given, 7 * given.norm());
          }
        }
      }
    },
  );

  test.each([cholla, promises])("a mixture of the forms is told what is wrong", async (api) => {
    const array = () => Float64Array.of(2);
    const call = async (jobu, jobvt, ...work) =>
      api.f08kbc(
        cholla.Nag_ColMajor,
        jobu,
        jobvt,
        1,
        1,
        array(),
        1,
        array(),
        array(),
        1,
        array(),
        1,
        ...work,
      );
    const { u, vt, shorter } = jobs.all;
    await expect(call(u, vt)).rejects.toThrow(/expected 13 arguments \(.*, work\), but got 12/);
    await expect(call(u, vt, [0])).rejects.toThrow("nag_dgesvd: work must be a Float64Array");
    expect((await call(shorter, shorter, array())).message).toMatch(/Nag_DoAll.*Nag_AllU/s);
    expect((await call(0, shorter)).message).toMatch(/nag_dgesvd: on entry, jobu = 0.*Nag_DoAll/s);
  });
});

test("TypeScript accepts each form, and no mixture", () => {
  const from = (name) => JSON.stringify(join(root, `dist/${name}.js`));
  const calls = (gesvd, result, options = "") => `
    { const x: ${result} = ${gesvd}(order, nag.Nag_AllU, nag.Nag_NotVT, ...rest, a${options}); }
    { const x: ${result} = ${gesvd}(order, nag.Nag_DoAll, nag.Nag_DoNothing, ...rest${options}); }
    { const job: Parameters<typeof ${gesvd}>[1] = nag.Nag_DoAll; }
    // @ts-expect-error
    ${gesvd}(order, nag.Nag_AllU, nag.Nag_NotVT, ...rest${options});
    // @ts-expect-error
    ${gesvd}(order, nag.Nag_DoAll, nag.Nag_DoNothing, ...rest, a${options});
    // @ts-expect-error
    ${gesvd}(order, nag.Nag_AllVT, nag.Nag_NotU, ...rest, a${options});`;
  const file = join(folder, "program.ts");
  writeFileSync(
    file,
    `import * as nag from ${from("index")};
    import * as promises from ${from("promises")};
    import { dgesvd } from ${from("lapack")};
    const order = nag.Nag_ColMajor, a = new Float64Array(1), rest = [1, 1, a, 1, a, a, 1, a, 1] as const;
    dgesvd("A", "N", ...rest);
    ${calls("nag.nag_dgesvd", "nag.NagResult")}
    ${calls("nag.f08kpc", "nag.NagResult")}
    ${calls("promises.nag_zgesvd", "Promise<nag.NagResult>")}
    ${calls("promises.f08kbc", "Promise<nag.NagResult>", ", { onProgress: (done) => done.toFixed() }")}`,
  );
  expect(typeErrors(file, "--skipLibCheck", "--types", "node")).toBe("");
});
