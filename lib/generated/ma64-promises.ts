/* Generated from tools/table by `npm run generate`. Do not edit. */
import { type JobOptions, runJob } from "../job.js";
import { type Layout, inBackground } from "../ma64.js";
import type { Ma64Control, Ma64FactorOptions, Ma64Info, Ma64SolveOptions, Ma64Status } from "./ma64-types.js";

const job = (layout: Layout) => inBackground(layout, runJob);

/**
 * Eliminates up to p of the first p rows and columns of a symmetric or Hermitian matrix.
 * @param n The order of A.
 * @param p How many leading rows and columns may supply pivots.
 * @param nb The width of the block columns in which L is returned. A multiple of `nbi`.
 * @param nbi At least 2. It has no other effect.
 * @param a On entry its first `la` elements end with A's lower triangle, packed by columns. On exit they start with L and end with the packed Schur complement.
 * @param la At least min(n^2, n (n + nb + 1) / 2).
 * @param perm p elements. Receives the row of A, from 1, that each position holds.
 * @param d 2p elements. Receives D^-1: each diagonal element, then the one to its right.
 * @param buf n + n nb elements.
 */
export const ma64_factor = job({ name: "ma64_factor", data: 4, slots: [null, null, null, null, null, null, ["cntl", { p_thresh: 32, small: 1e-20, static: 0, twos: false, u: 0.1, umin: 1 }], null, null, null, ["options", { matrix_type: undefined, s: 0, n_threads: 0 }]], info: [["detlog", "detlog"], ["detsign", "detsign"], ["detarg", "detarg", true], ["num_neg", "num_neg"], ["num_nothresh", "num_nothresh"], ["num_perturbed", "num_perturbed"], ["num_zero", "num_zero"], ["num_2x2", "num_2x2"], ["usmall", "usmall"], ["u", "final_u"]] }) as <T extends Float64Array | Float32Array>(n: number, p: number, nb: number, nbi: number, a: T, la: number, cntl: Ma64Control, perm: Int32Array, d: T, buf: T, options?: Ma64FactorOptions & JobOptions) => Promise<Ma64Info>;

/**
 * Solves [L11 0; L21 I] x = b in place.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param b Becomes x.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 */
export const ma64_solveL1 = job({ name: "ma64_solveL1", data: 3, slots: [null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, b: T, a: T, ll: number, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param b Becomes x.
 * @param d As ma64_factor has it.
 */
export const ma64_solveD1 = job({ name: "ma64_solveD1", data: 2, slots: [null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, b: T, d: T, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. A zero pivot gives a zero in x.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param b Becomes x.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 * @param d As ma64_factor has it.
 */
export const ma64_solveDLT1 = job({ name: "ma64_solveDLT1", data: 3, slots: [null, null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, b: T, a: T, ll: number, d: T, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [L11 0; L21 I]^* x = b in place.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param b Becomes x.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 */
export const ma64_solveLT1 = job({ name: "ma64_solveLT1", data: 3, slots: [null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, b: T, a: T, ll: number, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [L11 0; L21 I] x = b in place.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param nrhs The number of columns of b.
 * @param b Becomes x.
 * @param ldb The stride between the columns of b.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 */
export const ma64_solveL2 = job({ name: "ma64_solveL2", data: 4, slots: [null, null, null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, nrhs: number, b: T, ldb: number, a: T, ll: number, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nrhs The number of columns of b.
 * @param b Becomes x.
 * @param ldb The stride between the columns of b.
 * @param d As ma64_factor has it.
 */
export const ma64_solveD2 = job({ name: "ma64_solveD2", data: 3, slots: [null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nrhs: number, b: T, ldb: number, d: T, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. A zero pivot gives a zero in x.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param nrhs The number of columns of b.
 * @param b Becomes x.
 * @param ldb The stride between the columns of b.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 * @param d As ma64_factor has it.
 */
export const ma64_solveDLT2 = job({ name: "ma64_solveDLT2", data: 4, slots: [null, null, null, null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, nrhs: number, b: T, ldb: number, a: T, ll: number, d: T, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;

/**
 * Solves [L11 0; L21 I]^* x = b in place.
 * @param n The order of A.
 * @param q As ma64_factor has it.
 * @param nb As ma64_factor has it.
 * @param nrhs The number of columns of b.
 * @param b Becomes x.
 * @param ldb The stride between the columns of b.
 * @param a As ma64_factor has it.
 * @param ll It is not used.
 */
export const ma64_solveLT2 = job({ name: "ma64_solveLT2", data: 4, slots: [null, null, null, null, null, null, null, null, ["options", { matrix_type: undefined }]], info: [] }) as <T extends Float64Array | Float32Array>(n: number, q: number, nb: number, nrhs: number, b: T, ldb: number, a: T, ll: number, options?: Ma64SolveOptions & JobOptions) => Promise<Ma64Status>;
