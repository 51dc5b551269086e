// P A = L U with partial pivoting, in full storage. Row i was interchanged with row ipiv[i] - 1.
#pragma once

#include "core/element.h"

#define lu_work TYPED(lu_work)
View lu_work(Context *context, View a);

// A zero pivot does not stop the factorization.
#define lu_factor TYPED(lu_factor)
void lu_factor(Context *context, View a, Index *ipiv, View work);

// The same for a panel, which has plain columns, and no more of them than rows.
#define lu_factor_panel TYPED(lu_factor_panel)
void lu_factor_panel(Context *context, View a, Index *ipiv);

// The position, from 1, of the first pivot that is zero or NaN, or 0.
#define lu_first_singular TYPED(lu_first_singular)
Index lu_first_singular(View factors);

// B := A^-1 B or A^-H B. With no ipiv, P is left out.
#define lu_solve TYPED(lu_solve)
void lu_solve(Context *context, View factors, const Index *ipiv, bool by_adjoint, View b);

#define lu_invert_work TYPED(lu_invert_work)
View lu_invert_work(Context *context, Index n);

// Replaces nonsingular factors by A^-1.
#define lu_invert TYPED(lu_invert)
void lu_invert(Context *context, View factors, const Index *ipiv, View work);
