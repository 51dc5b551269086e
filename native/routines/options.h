// NAG's options, applied to views.
#pragma once

#include "routines/generated/prototypes.h"

static inline View op(Nag_TransType trans, View a) {
  return trans == Nag_NoTrans ? a : trans == Nag_Trans ? transposed(a) : adjoint(a);
}

static inline Triangle op_triangle(Nag_TransType trans, Triangle a) {
  return (Triangle){op(trans, a.first), op(trans, a.between), op(trans, a.last)};
}
