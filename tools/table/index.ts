/** The routine table: the one place where each public routine is declared. */
import { batchOf, batchedNames } from "./batches.ts";
import { auxiliaryFamilies } from "./auxiliary.ts";
import { choleskyFamilies } from "./cholesky.ts";
import { conversionFamilies } from "./conversions.ts";
import { generalFamilies } from "./general.ts";
import { hessenbergFamilies } from "./hessenberg.ts";
import { indefiniteFamilies } from "./indefinite.ts";
import { leastSquaresFamilies } from "./least-squares.ts";
import { level1Families } from "./level1.ts";
import { level2Families } from "./level2.ts";
import { level3Families } from "./level3.ts";
import { fitFamilies } from "./linalg/fit.ts";
import { squareFamilies } from "./linalg/square.ts";
import { ma64Families } from "./ma64.ts";
import { type Family, type Routine, familyOf, routinesOf } from "./model.ts";
import { normFamilies } from "./norms.ts";
import { orthogonalFamilies } from "./orthogonal.ts";
import { printerFamilies } from "./printers.ts";
import { qrFamilies } from "./qr.ts";
import { reflectorFamilies } from "./reflectors.ts";
import { schurFormFamilies } from "./schur-forms.ts";
import { svdFamilies } from "./svd.ts";
import { symmetricEigenFamilies } from "./symmetric-eigen.ts";
import { triangularFamilies } from "./triangular.ts";
import { tridiagonalEigenFamilies } from "./tridiagonal-eigen.ts";
import { tridiagonalFamilies } from "./tridiagonal.ts";
import { unsymmetricEigenFamilies } from "./unsymmetric-eigen.ts";

const singleFamilies: Family[] = [
  ...generalFamilies,
  ...choleskyFamilies,
  ...tridiagonalFamilies,
  ...indefiniteFamilies,
  ...triangularFamilies,
  ...qrFamilies,
  ...orthogonalFamilies,
  ...leastSquaresFamilies,
  ...symmetricEigenFamilies,
  ...tridiagonalEigenFamilies,
  ...svdFamilies,
  ...unsymmetricEigenFamilies,
  ...hessenbergFamilies,
  ...schurFormFamilies,
  ...level1Families,
  ...level2Families,
  ...level3Families,
  ...auxiliaryFamilies,
  ...reflectorFamilies,
  ...normFamilies,
  ...conversionFamilies,
  ...printerFamilies,
].map(familyOf);

const batchFamilies = singleFamilies
  .filter(({ real = "" }) => batchedNames.includes(real))
  .map(batchOf);

export const families: Family[] = [...singleFamilies, ...batchFamilies];

/** Those that have names in NAG's manner. */
export const nagFamilies: Family[] = families.filter((family) => !family.isLapackOnly);

/** Those that take one problem, and those that take a batch. */
export const routines: Routine[] = singleFamilies.flatMap(routinesOf);
export const batchRoutines: Routine[] = batchFamilies.flatMap(routinesOf);

/** All but the printers. */
export const computationalRoutines = routines.filter(({ family }) => family.kernel !== "print");

/** With MA64 and those that have no public name, and then the former forms, which a search by name must not find first. */
export const allFamilies: Family[] = [
  ...families,
  ...ma64Families,
  ...[...squareFamilies, ...fitFamilies].map(familyOf),
  ...families.flatMap((family) => family.former ?? []),
];
export const allRoutines: Routine[] = allFamilies.flatMap(routinesOf);
