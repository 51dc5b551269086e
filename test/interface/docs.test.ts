import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { succeed } from "../support/processes.ts";
import { root } from "../support/shared-data.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
const samples = pages
  .filter((page) => page.endsWith(".md"))
  .flatMap((page) =>
    [...readFileSync(join(root, page), "utf8").matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => [
      page,
      code,
    ]),
  );

test.each(samples)("the sample in %s prints what its last comment says", (_, code) => {
  const output = succeed(process.execPath, ["--input-type=module", "-e", code]);
  expect(code.slice(code.lastIndexOf("// ") + 3)).toBe(output);
});

test.each(["solve.c", "solve.f90", "solve.ts"])("the porting guide shows %s as it is", (name) => {
  const [, ...lines] = readFileSync(join(root, "examples/porting", name), "utf8").split("\n");
  expect(readFileSync(join(root, "docs/porting.md"), "utf8")).toContain(lines.join("\n"));
});
