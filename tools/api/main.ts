/**
 * Adds what is newly public to the lists in api/. With --check, it fails instead. Either way it fails
 * if something listed is gone or has changed. The other argument, if any, is the checkout.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { cItems } from "./c.ts";
import { format, missingFrom, parse } from "./list.ts";
import { thrownCodes, typescriptItems } from "./typescript.ts";

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
const root = resolve(positionals[0] ?? join(__dirname, "../.."));

function fail(complaint: string, items: string[]): void {
  console.error([complaint, ...items].join("\n  "));
  process.exitCode = 1;
}

const lists = {
  "api/typescript.txt": [...typescriptItems(root), ...thrownCodes(root)],
  "api/c.txt": cItems(root),
};
for (const [name, items] of Object.entries(lists)) {
  const promised = parse(readFileSync(join(root, name), "utf8"));
  const [broken, added] = [missingFrom(items, promised), missingFrom(promised, items)];
  if (broken.length) fail(`${name} promises these, which are gone or have changed:`, broken);
  else if (!values.check) writeFileSync(join(root, name), format(items));
  else if (added.length)
    fail(`${name} lacks these. If they are meant to be public, run "npm run api":`, added);
}
