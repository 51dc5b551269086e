/** The check, as a user of the package would import it. */
import * as nag from "cholla";
import * as lapack from "cholla/lapack";
import * as linalg from "cholla/linalg";
import * as jobs from "cholla/promises";
import { check } from "./check.mjs";

export const run = () => check({ nag, lapack, linalg, jobs });
