// Condition estimates, iterative refinement and error bounds, for every kind of square matrix.
#pragma once

#include "core/element.h"

// B := A^-1 B, or A^-H B, by way of some factorization.
typedef struct {
  void (*solve)(Context *context, const void *factors, bool by_adjoint, View b);
  const void *factors;
} Solver;

typedef struct {
  Symmetry symmetry;
  View a;
  Solver solver;
} System;

// Right-hand sides are refined some at a time, so that the solves run at level 3. Each matrix here
// has n rows and a column for each of those, and the solver must accept that many.
typedef struct {
  View probes, weights, residuals;
  View tile; // of A
  Real *sums;
  struct Estimate *estimates;
} AccuracyWork;

#define accuracy_work TYPED(accuracy_work)
AccuracyWork accuracy_work(Context *context, Index n, Index nrhs);

// The state of one column's search in estimate_inverse_norms.
typedef struct Estimate {
  Real scale;
  Index index;
  bool is_settled;
} Estimate;

// For each column w of `weights`, which are real and get rescaled, a lower bound on the infinity
// norm of A^-1 diag(w), or of A^-H diag(w), that is nearly always within a factor of 3.
#define estimate_inverse_norms TYPED(estimate_inverse_norms)
void estimate_inverse_norms(Context *context, Solver solver, bool of_adjoint, View weights,
                            Real *norms, const AccuracyWork *work);

// An estimate of 1 / (norm(A) norm(A^-1)) in the 1-norm, given the first of those.
#define reciprocal_condition TYPED(reciprocal_condition)
Real reciprocal_condition(Context *context, Solver solver, Real norm, const AccuracyWork *work);

// R := B - A X and S := |B| + |A| |X|, in one pass over A.
#define find_residuals TYPED(find_residuals)
void find_residuals(Context *context, const System *system, View b, View x, View r, View s,
                    const AccuracyWork *work);

// Improves the solution X of A X = B, and bounds each column's forward and backward errors.
#define refine TYPED(refine)
void refine(Context *context, const System *system, View b, View x, Real *forward_errors,
            Real *backward_errors, const AccuracyWork *work);

// Estimates the condition, solves and refines. Returns n + 1 if A is singular to working
// precision, and otherwise 0.
#define solve_with_bounds TYPED(solve_with_bounds)
Index solve_with_bounds(Context *context, const System *system, View b, View x, Real *rcond,
                        Real *forward_errors, Real *backward_errors, const AccuracyWork *work);
