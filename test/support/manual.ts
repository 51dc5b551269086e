import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../tools/shell.ts";

export const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));

export const pageText = (page) => readFileSync(join(root, page), "utf8");

/** Every fenced block of the manual, with the heading that it stands under. */
export const samples = pages.flatMap((page) => {
  let heading;
  const parts = pageText(page).matchAll(/^#+ ([^\n]*)|^```(\w*)\n(.*?)^```/gms);
  return [...parts].flatMap(([, title, language, code]) => {
    heading = title ?? heading;
    return title ? [] : [{ page, heading, language, code }];
  });
});

export function sample(page, heading, language) {
  const found = samples.filter(
    (one) => one.page === page && one.heading === heading && one.language === language,
  );
  if (found.length !== 1)
    throw new Error(`${page} has ${found.length} such samples under ${heading}`);
  return found[0].code;
}

/** A sample's last comment says what it prints. */
export const printedBy = (code) => code.slice(code.lastIndexOf("// ") + 3);

/** Those to other files are given from the root. */
export const linksIn = (page) =>
  [...pageText(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(
    ([link, path, anchor]) => ({
      link,
      anchor,
      target: path ? join(dirname(page), path) : page,
    }),
  );
