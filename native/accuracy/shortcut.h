// Single-precision factors as a way to all that double-precision ones would give: a condition
// estimate, and a solution with a componentwise backward error. Only the double precisions have it.
#pragma once

#include "accuracy/single.h"

// b := A^-1 b, for a general A with the given 1-norm, and one column. Returns the estimate of the
// reciprocal condition. If those factors will not do, it returns 0 and leaves b as it was.
#define solve_if_single_suffices TYPED(solve_if_single_suffices)
Real solve_if_single_suffices(Context *context, SingleMethod method, View a, Real norm, View b);
