// Triangular matrices in any storage.
#pragma once

#include "core/element.h"
#include "core/triangle.h"

// The position, from 1, of the first zero on the diagonal, or 0.
#define first_zero_on_diagonal TYPED(first_zero_on_diagonal)
Index first_zero_on_diagonal(Triangle t);

// T := T^-1, where T has no zero on its diagonal.
#define triangular_invert TYPED(triangular_invert)
void triangular_invert(Context *context, Triangle t);
