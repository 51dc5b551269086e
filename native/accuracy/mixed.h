// Solving in double precision by refining a solution from single-precision factors (Langou et al.,
// "Exploiting the performance of 32 bit floating point arithmetic in obtaining 64 bit accuracy",
// 2006). This exists in the double precisions only.
#pragma once

#include "accuracy/single.h"

enum { OVERFLOWED = -2, FACTORIZATION_FAILED = -3, DID_NOT_CONVERGE = -31 };

// Returns the number of refinement steps, or one of the above. It takes its own scratch, before it
// writes to X.
#define solve_in_mixed_precision TYPED(solve_in_mixed_precision)
Index solve_in_mixed_precision(Context *context, SingleMethod method, Symmetry symmetry, View a,
                               Index *ipiv, View b, View x);
