// Calls that come through LAPACK's Fortran interface.
#pragma once

#include "abi/call.h"

// We do not need the caller's workspace, but we check its size and answer queries as LAPACK does.
typedef struct {
  void *work;
  const int *lwork; // null if the routine has none
  int position;     // of lwork among the arguments
} FortranWork;

// `pointers` has the Fortran argument for each of the routine's parameters, and null for `order`.
// `work` and `info` are null if the routine has none.
void fortran_call(const Routine *routine, void *const *pointers, const FortranWork *work,
                  int *info);
