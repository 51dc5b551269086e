import { callRoutine } from "../routine.js";
import * as requests from "./requests.js";

function direct<Args extends unknown[], Result>(
  request: (...args: Args) => requests.Ma64Request<Result>,
): (...args: Args) => Result {
  return (...given) => {
    const { name, precision, args, interpret } = request(...given);
    return interpret(callRoutine(name, precision, args));
  };
}

/**
 * Eliminates up to p of the first p rows and columns of a symmetric or Hermitian matrix.
 * @param n The order of A.
 * @param p How many leading rows and columns may supply pivots.
 * @param nb The width of the block columns in which L is returned. A multiple of `nbi`.
 * @param nbi At least 2. It has no other effect.
 * @param a On entry its first `la` elements end with A's lower triangle, packed by columns. On
 * exit they start with L and end with the packed Schur complement.
 * @param la At least min(n^2, n (n + nb + 1) / 2).
 * @param cntl Any of the controls.
 * @param perm p elements. Receives the row of A, from 1, that each position holds.
 * @param d 2p elements. Receives D^-1: each diagonal element, then the one to its right.
 * @param buf n + n nb elements.
 */
export const ma64_factor = direct(requests.factor);

/** Solves [L11 0; L21 I] x = b in place, with the results of {@link ma64_factor}. */
export const ma64_solveL1 = direct(requests.solveL1);

/** Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x. */
export const ma64_solveD1 = direct(requests.solveD1);

/** Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. */
export const ma64_solveDLT1 = direct(requests.solveDLT1);

/** Solves [L11 0; L21 I]^* x = b in place. */
export const ma64_solveLT1 = direct(requests.solveLT1);

/** {@link ma64_solveL1} for `nrhs` columns that lie `ldb` apart. */
export const ma64_solveL2 = direct(requests.solveL2);

/** {@link ma64_solveD1} for `nrhs` columns that lie `ldb` apart. */
export const ma64_solveD2 = direct(requests.solveD2);

/** {@link ma64_solveDLT1} for `nrhs` columns that lie `ldb` apart. */
export const ma64_solveDLT2 = direct(requests.solveDLT2);

/** {@link ma64_solveLT1} for `nrhs` columns that lie `ldb` apart. */
export const ma64_solveLT2 = direct(requests.solveLT2);
