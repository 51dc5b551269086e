import { existsSync } from "node:fs";
import { join } from "node:path";
import { Nag_ColMajor, Nag_Lower, Nag_RFP_Normal, Nag_RowMajor, Nag_Upper } from "cholla";
import * as linalg from "cholla/linalg";
import { expect, test } from "vitest";
import { ma64Factor } from "../../tools/table/ma64.ts";
import { linksIn, pageText, pages, printedBy, samples } from "../support/manual.ts";
import { succeed } from "../support/processes.ts";
import { root } from "../../tools/shell.ts";
import { bandPlace, inTriangle, packedPlace, rfpPlace } from "../support/storage.ts";

const inLanguage = (name) => samples.filter(({ language }) => language === name);

test.each(inLanguage("ts"))("the sample in $page prints what its last comment says", ({ code }) => {
  expect(succeed(process.execPath, ["--input-type=module", "-e", code])).toBe(printedBy(code));
});

// c-library.test.ts runs these files.
test.each([
  ["c", "solve.c"],
  ["fortran", "solve.f90"],
  ["typescript", "solve.ts"],
])("the one sample in %s is %s", (language, name) => {
  const withoutTitle = pageText(`examples/porting/${name}`).replace(/.*\n/, "");
  expect(inLanguage(language).map(({ code }) => code)).toEqual([withoutTitle]);
});

test("each other sample is one that the tests of the packages or of MPI run", () => {
  const tests = ["package/npm", "package/c-package", "mpi/mpi", "portable/browser"]
    .map((name) => pageText(`test/${name}.test.ts`))
    .join("");
  const handled = ["ts", "c", "fortran", "typescript", "text", "mermaid"];
  const untested = samples.filter(
    ({ page, language, heading }) =>
      !handled.includes(language) &&
      !(tests.includes(`"${page}"`) && tests.includes(`"${heading}"`)),
  );
  // These are the commands that run the tests.
  expect(untested.map(({ code }) => code.match(/^npm \w+/gm))).toEqual([["npm start", "npm test"]]);
});

test.each(pages)("the links in %s lead somewhere", (page) => {
  for (const { link, target, anchor } of linksIn(page)) {
    expect(existsSync(join(root, target)), link).toBe(true);
    if (!anchor) continue;
    const headings = pageText(target).match(/(?<=^#+ ).*/gm);
    const anchors = headings.map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
    expect(anchors, link).toContain(anchor);
  }
});

test("the table of other libraries' names gives only functions that we have", () => {
  const ours = pageText("docs/names.md").match(/(?<=^\| `)(?:new )?\w+/gm);
  expect(ours.length).toBeGreaterThan(30);
  expect(ours.filter((name) => typeof linalg[name.replace("new ", "")] !== "function")).toEqual([]);
});

test("the page on MA64 has each control with its default, and each result", () => {
  for (const { member } of ma64Factor.parameters.filter((p) => p.member))
    expect(pageText("docs/ma64.md").replace(/ +/g, " ")).toContain(
      `| \`${member.field.replace(/_$/, "")}\` |${member.default === undefined ? "" : ` ${member.default} |`}`,
    );
});

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !pageText("README.md").includes(`](${page})`))).toEqual(
    [],
  );
});

test.each([
  ["packed", 4, (layout) => [packedPlace(layout, 5), inTriangle(layout.uplo)]],
  ["rfp", 4, (layout) => [rfpPlace(layout, 5).place, inTriangle(layout.uplo)]],
  ["band", 2, ({ order }) => [bandPlace(order, 1, 2, 4), (i, j) => i - j <= 1 && j - i <= 2]],
])(
  "the picture of %s storage has the layout that the routines are tested on",
  (name, count, layoutOf) => {
    const panels = pageText(`docs/generated/${name}.svg`).split("<g ").slice(1);
    expect(panels).toHaveLength(count);
    for (const panel of panels) {
      const [title, ...offsets] = panel.match(/[^>]+(?=<\/text>)/g);
      const [place, isStored] = layoutOf({
        order: title.startsWith("Row") ? Nag_RowMajor : Nag_ColMajor,
        uplo: title.endsWith("upper") ? Nag_Upper : Nag_Lower,
        transr: Nag_RFP_Normal,
      });
      const all = [0, 1, 2, 3, 4];
      const expected = all.flatMap((i) =>
        all.filter((j) => isStored(i, j)).map((j) => place(i, j)),
      );
      expect(offsets.map(Number), title).toEqual(expected);
    }
  },
);
