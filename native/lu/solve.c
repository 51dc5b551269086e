#include "lu/lu.h"

#include "blas/blas.h"

void lu_solve(Context *context, View factors, const Index *ipiv, bool by_adjoint, View b) {
  const Range steps = {0, ipiv ? b.rows : 0};
  if (by_adjoint) {
    triangular_solve(context, whole(adjoint(upper(factors))), b);
    triangular_solve(context, whole(adjoint(unit_lower(factors))), b);
    restore_rows(context, b, ipiv, steps);
  } else {
    interchange_rows(context, b, ipiv, steps);
    triangular_solve(context, whole(unit_lower(factors)), b);
    triangular_solve(context, whole(upper(factors)), b);
  }
}
