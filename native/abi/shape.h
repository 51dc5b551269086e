// Which elements of an array argument a call touches.
#pragma once

#include "cholla/generated/constants.h"
#include "core/triangle.h"

typedef enum { FULL_STORAGE, PACKED_STORAGE, RFP_STORAGE } Storage;
typedef enum { WHOLE_MATRIX, UPPER_PART, LOWER_PART } MatrixPart;

// What an array of pivots must look like before it is used.
typedef enum { ANY_INTEGERS, BUNCH_KAUFMAN_PIVOTS } PivotRule;

typedef struct {
  Index rows, cols, stride;
  Storage storage;
  MatrixPart part;
  PivotRule pivot_rule;
  bool row_major, unit_diagonal, rfp_transposed;
  bool is_read, is_written;
} Shape;

static inline Shape full_shape(Index order, Index rows, Index cols, Index stride) {
  return (Shape){.rows = rows, .cols = cols, .stride = stride, .row_major = order == Nag_RowMajor};
}

static inline Shape vector_shape(Index count) { return full_shape(Nag_ColMajor, count, 1, count); }

static inline Shape pivots_shape(Index count, PivotRule rule) {
  Shape shape = vector_shape(count);
  shape.pivot_rule = rule;
  return shape;
}

static inline Shape packed_shape(Index order, Index n) {
  Shape shape = full_shape(order, n, n, 0);
  shape.storage = PACKED_STORAGE;
  return shape;
}

static inline Shape rfp_shape(Index order, Index transr, Index n) {
  Shape shape = full_shape(order, n, n, 0);
  shape.storage = RFP_STORAGE;
  shape.rfp_transposed = transr != Nag_RFP_Normal;
  return shape;
}

static inline Shape triangle_of(Shape shape, Index uplo, Index diag) {
  shape.part = uplo == Nag_Upper ? UPPER_PART : LOWER_PART;
  shape.unit_diagonal = diag == Nag_UnitDiag;
  return shape;
}

// a b + c, or INT64_MAX if that overflows.
Index saturating_multiply_add(Index a, Index b, Index c);

// How many elements the array must hold, or INT64_MAX if that number would overflow.
Index shape_length(const Shape *shape);

// For any storage but RFP.
View shape_view(const Shape *shape, const void *data);

Triangle shape_triangle(const Shape *shape, const void *data);

// An array in memory, at least as long as its shape needs.
typedef struct {
  const Shape *shape;
  const void *data;
  size_t element_size;
} Footprint;

// Whether any byte is touched through both.
bool share_memory(Footprint a, Footprint b);
