/* Solves A x = b and estimates the condition of A, as a NAG C program does. */
#include <nag.h>

int main(void) {
  double a[] = {1, 2, 0, 3, 1, 1, 0, 1, 2}, b[] = {-1, 4, 3}, norm, rcond;
  Integer ipiv[3];
  NagError fail;
  INIT_FAIL(fail);
  nag_dge_norm(Nag_RowMajor, Nag_OneNorm, 3, 3, a, 3, &norm, NAGERR_DEFAULT);
  nag_dgetrf(Nag_RowMajor, 3, 3, a, 3, ipiv, &fail);
  if (fail.code != NE_NOERROR) {
    printf("%s\n", fail.message);
    return 1;
  }
  nag_dgetrs(Nag_RowMajor, Nag_NoTrans, 3, 1, a, 3, ipiv, b, 1, NAGERR_DEFAULT);
  nag_dgecon(Nag_RowMajor, Nag_OneNorm, 3, a, 3, norm, &rcond, NAGERR_DEFAULT);
  nag_gen_real_mat_print(Nag_RowMajor, Nag_GeneralMatrix, Nag_NonUnitDiag, 3, 1, b, 1, "x", NULL,
                         NAGERR_DEFAULT);
  printf("rcond %.4f\n", rcond);
  return 0;
}
