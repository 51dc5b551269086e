/** The routine table: the one place where each public routine is declared. */
import { blasFamilies } from "./blas.ts";
import { choleskyFamilies } from "./cholesky.ts";
import { conversionFamilies } from "./conversions.ts";
import { indefiniteFamilies } from "./indefinite.ts";
import { type Family, type Routine, routinesOf } from "./model.ts";
import { normFamilies } from "./norms.ts";
import { qrFamilies } from "./qr.ts";
import { triangularFamilies } from "./triangular.ts";

export const families: Family[] = [
  ...choleskyFamilies,
  ...indefiniteFamilies,
  ...triangularFamilies,
  ...qrFamilies,
  ...blasFamilies,
  ...normFamilies,
  ...conversionFamilies,
];

export const routines: Routine[] = families.flatMap(routinesOf);
