// A call's arrays as the system's LAPACK needs them: by columns, with 32-bit sizes and indices, and
// finite. They are private copies, so nothing can change them once they have been checked.
#pragma once

#include "abi/call.h"
#include "core/element.h"

typedef struct {
  void *arrays[MAX_PARAMETERS];
  Index largest_extent;
} Staging;

// Returns false if memory has run out, or if it has refused the call.
#define stage_arrays TYPED(stage_arrays)
bool stage_arrays(Context *context, Call *call, Staging *staging);

#define has_finite_outputs TYPED(has_finite_outputs)
bool has_finite_outputs(const Call *call, const Staging *staging);

// Hands over the outputs. What LAPACK left unset is zero.
#define unstage_arrays TYPED(unstage_arrays)
void unstage_arrays(Context *context, Call *call, const Staging *staging);
