// LAPACK's conventions, which the Fortran symbols and `cholla/lapack` share.
#pragma once

#include "abi/call.h"

// The value that LAPACKE uses for the same failure.
enum { INFO_OUT_OF_MEMORY = -1010 };

// In either case. A letter that means nothing gives 0, which no option accepts.
static inline Index option_for_letter(const Letter *letters, char letter) {
  const int upper_case = letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
  while (letters->letter && letters->letter != upper_case) letters++;
  return letters->value;
}

static inline char letter_for_option(const Letter *letters, Index value) {
  while (letters->letter && letters->value != value) letters++;
  return letters->letter;
}

static inline Index lapack_info(const Call *call) {
  if (call->code == NE_ALLOC_FAIL) return INFO_OUT_OF_MEMORY;
  // A failure must never pass for a success, though it may have no position.
  if (call->refused < 0) return call->code == NE_NOERROR ? 0 : max(1, call->errnum);
  return -parameter_at(call, call->refused)->lapack_position;
}
