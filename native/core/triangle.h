// A triangular matrix as two diagonal triangles and the rectangle between them.
//
// That is how RFP storage holds a triangle, and how a recursive algorithm cuts one, so each such
// algorithm takes a Triangle and serves every storage. A whole one has everything in `first`.
#pragma once

#include "core/view.h"

typedef struct {
  View first, between, last;
} Triangle;

static inline Triangle whole(View v) { return (Triangle){.first = v}; }
static inline bool is_whole(Triangle t) { return t.last.rows == 0; }
static inline Index order_of(Triangle t) { return t.first.rows + t.last.rows; }

static inline Triangle cut_at(View v, Index k) {
  const Index rest = v.rows - k;
  const View between = is_upper(v) ? block(v, 0, k, k, rest) : block(v, k, 0, rest, k);
  return (Triangle){leading(v, k, k), between, trailing(v, k)};
}

// Where to halve n so that the first part fills whole vectors and register tiles.
static inline Index half_of(Index n) {
  const Index grain = n >= 192 ? 48 : n >= 16 ? 8 : 1;
  return (n + grain) / (2 * grain) * grain;
}

// Cuts a whole triangle, of order 2 or more, near the middle. One already cut stays as it is.
static inline Triangle halved(Triangle t) {
  return is_whole(t) ? cut_at(t.first, half_of(t.first.rows)) : t;
}

static inline Triangle transposed_triangle(Triangle t) {
  return (Triangle){transposed(t.first), transposed(t.between), transposed(t.last)};
}

static inline Triangle conjugated_triangle(Triangle t) {
  return (Triangle){conjugated(t.first), conjugated(t.between), conjugated(t.last)};
}

static inline Triangle adjoint_triangle(Triangle t) {
  return conjugated_triangle(transposed_triangle(t));
}

static inline Triangle reversed_triangle(Triangle t) {
  if (is_whole(t)) return whole(reversed(t.first));
  return (Triangle){reversed(t.last), reversed(t.between), reversed(t.first)};
}

// The lower triangle of a Hermitian matrix, or the factor L of U^H U = L L^H.
static inline Triangle as_lower(Triangle t) { return is_upper(t.first) ? adjoint_triangle(t) : t; }
