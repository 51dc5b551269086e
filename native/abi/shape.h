// Which elements of an array argument a call touches.
#pragma once

#include "cholla/generated/constants.h"
#include "core/triangle.h"

typedef enum { FULL_STORAGE, BAND_STORAGE, PACKED_STORAGE, RFP_STORAGE } Storage;
typedef enum { WHOLE_MATRIX, UPPER_PART, LOWER_PART } MatrixPart;

// What the elements of an input vector must look like.
typedef enum { NO_RULE, POSITIVE, ROW_PIVOTS, BAND_PIVOTS, BUNCH_KAUFMAN_PIVOTS } Rule;

typedef struct {
  Index rows, cols, stride;
  Index kl, ku; // diagonals below and above the main one
  Index reach;  // of BAND_PIVOTS
  Storage storage;
  MatrixPart part;
  Rule rule;
  bool row_major, unit_diagonal, rfp_transposed, is_reversed;
  bool is_read, is_written;
} Shape;

static inline Shape within_diagonals(Shape shape, Index kl, Index ku) {
  shape.kl = kl;
  shape.ku = ku;
  return shape;
}

static inline Shape full_shape(Index order, Index rows, Index cols, Index stride) {
  return (Shape){.rows = rows,
                 .cols = cols,
                 .stride = stride,
                 .kl = UNBOUNDED,
                 .ku = UNBOUNDED,
                 .row_major = order == Nag_RowMajor};
}

static inline Shape band_shape(Index order, Index rows, Index cols, Index kl, Index ku,
                               Index stride) {
  Shape shape = within_diagonals(full_shape(order, rows, cols, stride), kl, ku);
  shape.storage = BAND_STORAGE;
  return shape;
}

static inline Shape vector_shape(Index count) { return full_shape(Nag_ColMajor, count, 1, count); }

static inline Shape strided_shape(Index count, Index increment) {
  Shape shape = full_shape(Nag_RowMajor, count, 1, increment < 0 ? -increment : increment);
  shape.is_reversed = increment < 0;
  return shape;
}

static inline Shape ruled_shape(Index count, Rule rule, Index reach) {
  Shape shape = vector_shape(count);
  shape.rule = rule;
  shape.reach = reach;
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
