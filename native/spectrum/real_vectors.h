// The vectors of a tridiagonal or bidiagonal matrix are real, whatever the precision. They are
// found in plain columns of Real.
#pragma once

#include "core/element.h"

// For vectors that are bound for the leading part of `target`. That itself serves if it can, even
// transposed.
#define room_for_vectors TYPED(room_for_vectors)
View room_for_vectors(Context *context, Index rows, Index cols, const View *target);

// target := diag(X, I), or as many of its columns as the target has.
#define deliver_vectors TYPED(deliver_vectors)
void deliver_vectors(Context *context, View x, View target);
