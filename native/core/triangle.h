// A triangular matrix as two diagonal triangles and the rectangle between them.
//
// That is how RFP storage holds a triangle, and how a recursive algorithm cuts one, so each such
// algorithm takes a Triangle and serves every storage. A whole one has everything in `first`.
#pragma once

#include "core/view.h"

typedef struct {
  View first, between, last;
} Triangle;

// Part by part, since clearing the whole at once takes a slow instruction.
ALWAYS_INLINE Triangle whole(View v) {
  Triangle t;
  t.first = v;
  t.between = t.last = (View){.base = v.base};
  return t;
}

ALWAYS_INLINE bool is_whole(Triangle t) { return t.last.rows == 0; }
ALWAYS_INLINE Index order_of(Triangle t) { return t.first.rows + t.last.rows; }

ALWAYS_INLINE Triangle cut_at(View v, Index k) {
  const Index rest = v.rows - k;
  const View between = is_upper(v) ? block(v, 0, k, k, rest) : block(v, k, 0, rest, k);
  return (Triangle){leading(v, k, k), between, trailing(v, k)};
}

// Where to halve n so that the first part fills whole vectors and register tiles.
ALWAYS_INLINE Index half_of(Index n) {
  const Index grain = n >= 192 ? 48 : n >= 16 ? 8 : n >= 8 ? 4 : 1;
  return (n + grain) / (2 * grain) * grain;
}

// Cuts a triangle of order 2 or more near the middle.
ALWAYS_INLINE Triangle halved(View v) { return cut_at(v, half_of(v.rows)); }

ALWAYS_INLINE Triangle transposed_triangle(Triangle t) {
  return (Triangle){transposed(t.first), transposed(t.between), transposed(t.last)};
}

ALWAYS_INLINE Triangle conjugated_triangle(Triangle t) {
  return (Triangle){conjugated(t.first), conjugated(t.between), conjugated(t.last)};
}

ALWAYS_INLINE Triangle adjoint_triangle(Triangle t) {
  return conjugated_triangle(transposed_triangle(t));
}

// The lower triangle of a Hermitian matrix, or the factor L of U^H U = L L^H.
ALWAYS_INLINE View lower_form(View a) { return is_upper(a) ? adjoint(a) : a; }
ALWAYS_INLINE Triangle as_lower(Triangle t) { return is_upper(t.first) ? adjoint_triangle(t) : t; }
