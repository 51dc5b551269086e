#include "accuracy/norm.h"
#include "routines/options.h"

static Norm norm_named(Nag_NormType norm) {
  if (norm == Nag_OneNorm) return ONE_NORM;
  if (norm == Nag_InfNorm) return INFINITY_NORM;
  return norm == Nag_MaxNorm ? MAX_NORM : FROBENIUS_NORM;
}

Index run_triangle_norm(Context *context, Symmetry symmetry, Nag_NormType norm, Triangle a,
                        Real *r) {
  Real *sums = scratch(context, order_of(a), sizeof(Real));
  if (context->out_of_memory) return 0;
  *r = triangle_norm(norm_named(norm), symmetry, a, sums);
  return 0;
}
