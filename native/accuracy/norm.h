// Matrix norms. A NaN anywhere gives NaN, and nothing overflows unless the norm itself does.
#pragma once

#include "core/element.h"
#include "core/triangle.h"

typedef enum { ONE_NORM, INFINITY_NORM, FROBENIUS_NORM, MAX_NORM } Norm;

// `sums` is scratch for max(rows, cols) numbers.
#define matrix_norm TYPED(matrix_norm)
Real matrix_norm(const Context *context, Norm norm, Symmetry symmetry, View a, Real *sums);

#define triangle_norm TYPED(triangle_norm)
Real triangle_norm(const Context *context, Norm norm, Symmetry symmetry, Triangle a, Real *sums);

// The greatest magnitude in the difference between a finite, full square and its mirror image.
#define asymmetry TYPED(asymmetry)
Real asymmetry(Context *context, Symmetry symmetry, View a);
