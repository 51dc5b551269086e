/* Generated from tools/table by `npm run generate`. Do not edit. */
/* Solves [L11 0; L21 I] x = b in place. */
CHOLLA_API void MA64(solveL1)(int n, int q, int nb, MA64_SCALAR b[], int *flag, const MA64_SCALAR a[], int64_t ll MA64_AND_TYPE);
/* Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x. */
CHOLLA_API void MA64(solveD1)(int n, int q, MA64_SCALAR b[], int *flag, const MA64_SCALAR d[] MA64_AND_TYPE);
/* Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. A zero pivot gives a zero in x. */
CHOLLA_API void MA64(solveDLT1)(int n, int q, int nb, MA64_SCALAR b[], int *flag, const MA64_SCALAR a[], int64_t ll, const MA64_SCALAR d[] MA64_AND_TYPE);
/* Solves [L11 0; L21 I]^* x = b in place. */
CHOLLA_API void MA64(solveLT1)(int n, int q, int nb, MA64_SCALAR b[], int *flag, const MA64_SCALAR a[], int64_t ll MA64_AND_TYPE);
/* Solves [L11 0; L21 I] x = b in place. */
CHOLLA_API void MA64(solveL2)(int n, int q, int nb, int nrhs, MA64_SCALAR b[], int ldb, int *flag, const MA64_SCALAR a[], int64_t ll MA64_AND_TYPE);
/* Solves [D 0; 0 I] x = b in place. A zero pivot gives a zero in x. */
CHOLLA_API void MA64(solveD2)(int n, int q, int nrhs, MA64_SCALAR b[], int ldb, int *flag, const MA64_SCALAR d[] MA64_AND_TYPE);
/* Solves [D 0; 0 I] [L11 0; L21 I]^* x = b in place. A zero pivot gives a zero in x. */
CHOLLA_API void MA64(solveDLT2)(int n, int q, int nb, int nrhs, MA64_SCALAR b[], int ldb, int *flag, const MA64_SCALAR a[], int64_t ll, const MA64_SCALAR d[] MA64_AND_TYPE);
/* Solves [L11 0; L21 I]^* x = b in place. */
CHOLLA_API void MA64(solveLT2)(int n, int q, int nb, int nrhs, MA64_SCALAR b[], int ldb, int *flag, const MA64_SCALAR a[], int64_t ll MA64_AND_TYPE);
