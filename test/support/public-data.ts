/** Other people's data, which is not in the repository. A test that needs some has its name in its title. */
import { existsSync } from "node:fs";
import { join } from "node:path";

const dataSet = (name, path, source) => {
  const place = join(import.meta.dirname, "../../../shared", path);
  return { name, path: join("../shared", path), place, source, isMissing: !existsSync(place) };
};

export const suiteSparse = dataSet(
  "SuiteSparse's matrices",
  "data/matrices",
  "https://sparse.tamu.edu, and as files in https://github.com/DrTimothyAldenDavis/SuiteSparse",
);

export const nist = dataSet(
  "NIST's regressions",
  "data/nist",
  "https://www.itl.nist.gov/div898/strd/lls/lls.shtml",
);

export const routineLists = ["routines.txt", "routines-f08.txt"].map((file, k) =>
  dataSet(
    "NAG's lists of routines",
    file,
    `https://nag.com, as the contents of chapter f0${7 + k} in the NAG Library's manual`,
  ),
);

export const dataSets = [suiteSparse, nist, ...routineLists];
