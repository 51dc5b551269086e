/** Writes every generated file from the routine table. With --check, fails if one is stale. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bindings, kernelPrototypes } from "./emit/bindings.ts";
import { cblasPrototypes } from "./emit/cblas.ts";
import { checks, routinesHeader } from "./emit/checks.ts";
import {
  constantNames,
  constantsHeader,
  constantsModule,
  optionsHeader,
} from "./emit/constants.ts";
import { directForms } from "./emit/direct.ts";
import { blasEntries, lapackEntries } from "./emit/entries.ts";
import { nagLibraryNames } from "./emit/fortran.ts";
import { lapackePrototypes } from "./emit/lapacke.ts";
import { linalgRoutines } from "./emit/linalg.ts";
import { ma64Entries, ma64Functions, ma64Promises, ma64Prototypes, ma64Types } from "./emit/ma64.ts";
import { nagChoosers, nagEntries, nagPrototypes } from "./emit/nag.ts";
import { storagePictures } from "./emit/pictures.ts";
import { reference } from "./emit/reference.ts";
import { scalapackFunctions } from "./emit/scalapack.ts";
import { lapackFunctions, nagFunctions, promiseFunctions } from "./emit/typescript.ts";

const outputs: Record<string, () => string[]> = {
  "fortran/generated/external_names.inc": nagLibraryNames,
  "include/cholla/generated/cblas.h": cblasPrototypes,
  "include/cholla/generated/lapacke.h": lapackePrototypes,
  "include/cholla/generated/ma64_solves.h": ma64Prototypes,
  "include/cholla/generated/constants.h": constantsHeader,
  "include/cholla/generated/forms.h": nagChoosers,
  "include/cholla/generated/routines.h": nagPrototypes,
  "native/abi/generated/bindings.c": bindings,
  "native/abi/generated/direct.c": directForms,
  "native/abi/generated/ma64_entries.h": ma64Entries,
  "native/abi/generated/names.c": constantNames,
  "native/abi/generated/nag_entries.c": nagEntries,
  "native/abi/generated/routines.c": checks,
  "native/abi/generated/routines.h": routinesHeader,
  "native/entries/generated/blas.c": blasEntries,
  "native/entries/generated/lapack.c": lapackEntries,
  "native/routines/generated/options.h": optionsHeader,
  "native/routines/generated/prototypes.h": kernelPrototypes,
  "lib/generated/constants.ts": constantsModule,
  "lib/generated/routines.ts": nagFunctions,
  "lib/generated/lapack.ts": lapackFunctions,
  "lib/generated/promises.ts": promiseFunctions,
  "lib/generated/ma64.ts": ma64Functions,
  "lib/generated/ma64-promises.ts": ma64Promises,
  "lib/generated/ma64-types.ts": ma64Types,
  "lib/linalg/generated/routines.ts": linalgRoutines,
  "lib/mpi/generated/routines.ts": scalapackFunctions,
  "docs/generated/routines.md": reference,
  ...storagePictures,
};

const notice = "Generated from tools/table by `npm run generate`. Do not edit.";
const notices: Record<string, string> = { docs: `<!-- ${notice} -->`, fortran: `! ${notice}` };

for (const [name, emit] of Object.entries(outputs)) {
  const path = join(__dirname, "..", name);
  const text = [notices[name.split("/")[0] ?? ""] ?? `/* ${notice} */`, ...emit(), ""].join("\n");
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${name} is stale. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}
