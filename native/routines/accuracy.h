// The routines con and rfs, for any solver. Each takes its own scratch, and returns LAPACK's info.
#pragma once

#include "routines/options.h"

// `witness` is null, or receives the vector that shows the inverse to be large.
#define estimate_condition TYPED(estimate_condition)
Index estimate_condition(Context *context, Nag_NormType norm, Index n, Solver solver,
                         bool is_singular, Real anorm, Real *rcond, Scalar *witness);

#define refine_solution TYPED(refine_solution)
Index refine_solution(Context *context, System system, int max_steps, View b, View x, Real *ferr,
                      Real *berr);
