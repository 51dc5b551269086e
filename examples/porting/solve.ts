/** Solves A x = b and estimates the condition of A: solve.c, line for line. */
import * as nag from "cholla";
import { Nag_OneNorm, Nag_RowMajor, check } from "cholla";

const a = Float64Array.of(1, 2, 0, 3, 1, 1, 0, 1, 2);
const b = Float64Array.of(-1, 4, 3);
const ipiv = new Int32Array(3);
const { r: norm } = check(nag.nag_dge_norm(Nag_RowMajor, Nag_OneNorm, 3, 3, a, 3));
const fail = nag.nag_dgetrf(Nag_RowMajor, 3, 3, a, 3, ipiv);
if (fail.code !== nag.NE_NOERROR) throw new nag.NagError(fail);
check(nag.nag_dgetrs(Nag_RowMajor, nag.Nag_NoTrans, 3, 1, a, 3, ipiv, b, 1));
const { rcond } = check(nag.nag_dgecon(Nag_RowMajor, Nag_OneNorm, 3, a, 3, norm));
const { Nag_GeneralMatrix, Nag_NonUnitDiag } = nag;
nag.nag_gen_real_mat_print(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, 1, b, 1, "x", null);
console.log(`rcond ${rcond.toFixed(4)}`);
