// The batched routines that can take several tiny matrices at once, one in each lane of a vector.
//
// Each starts at the first of the given matrices, and returns where it stopped: short of a whole
// vector's worth, or of one that holds anything unusual. Those before succeeded.
#pragma once

#include "blas/blas.h"
#include "core/tiny.h"
#include "routines/options.h"

static inline Index take_lu(const Context *context, Range some, const LuBatch *batch) {
  const View *a = &batch->a.first;
  const bool suits =
      0 < a->rows && a->rows == a->cols && max(a->rows, batch->b.first.cols) <= TINY_ORDER;
  return suits ? kernel_of(context)->lu_in_lanes(batch, some) : some.begin;
}

static inline Index lanes_getrf(const Context *context, Range some, Matrices a,
                                IntegerVectors ipiv) {
  return take_lu(context, some, &(LuBatch){a, ipiv, .factors = true});
}

static inline Index lanes_getrs(const Context *context, Range some, Nag_TransType trans, Matrices a,
                                IntegerVectors ipiv, Matrices b) {
  return trans == Nag_NoTrans ? take_lu(context, some, &(LuBatch){a, ipiv, .b = b}) : some.begin;
}

static inline Index lanes_gesv(const Context *context, Range some, Matrices a, IntegerVectors ipiv,
                               Matrices b) {
  if (is_empty(b.first)) return some.begin;
  return take_lu(context, some, &(LuBatch){a, ipiv, .b = b, .factors = true});
}

static inline Index lanes_getri(const Context *context, Range some, Matrices a,
                                IntegerVectors ipiv) {
  return take_lu(context, some, &(LuBatch){a, ipiv, .inverts = true});
}

static inline Index take_cholesky(const Context *context, Range some, Matrices a, bool factors,
                                  const Matrices *b) {
  if (is_empty(b ? b->first : a.first) || max(a.first.rows, b ? b->first.cols : 0) > TINY_ORDER)
    return some.begin;
  a.first = lower_form(a.first);
  return kernel_of(context)->cholesky_in_lanes(&a, factors, b, some);
}

static inline Index lanes_potrf(const Context *context, Range some, Matrices a) {
  return take_cholesky(context, some, a, true, NULL);
}

static inline Index lanes_potrs(const Context *context, Range some, Matrices a, Matrices b) {
  return take_cholesky(context, some, a, false, &b);
}

static inline Index lanes_posv(const Context *context, Range some, Matrices a, Matrices b) {
  return take_cholesky(context, some, a, true, &b);
}

// A product is too little work to repay moving into lanes. This only spares each the checks.
static inline Index lanes_gemm(const Context *context, Range some, Nag_TransType transa,
                               Nag_TransType transb, Scalar alpha, Matrices a, Matrices b,
                               Scalar beta, Matrices c) {
  (void)context;
  Product p = {alpha, beta, op(transa, a.first), op(transb, b.first), c.first};
  const Index longest = max(p.a.cols, max(p.c.rows, p.c.cols));
  if (alpha == 0 || is_empty(p.a) || is_empty(p.c) || longest > SMALL_ORDER) return some.begin;
  Index spacings[] = {a.spacing, b.spacing, c.spacing};
  if (p.c.row_stride != 1) {
    p = transposed_product(p);
    spacings[0] = b.spacing, spacings[1] = a.spacing;
  }
  return multiply_each_directly(&p, spacings, some) ? some.end : some.begin;
}
