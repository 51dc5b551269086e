// How a call fails: its code and its message. What does not fit in the message is dropped.
#pragma once

#include "abi/call.h"

// The message has the error's name on a line of its own, as NAG's does, then the routine's name and
// the text, in which "{}" stands for `shown`.
void report_failure(Call *call, int code, const char *text, Index shown);

// The message from the colon that follows the routine's name.
const char *detail_of(const Call *call);

// Reports a broken constraint, with the value of each argument that it names. Returns false.
bool refuse(Call *call, int position, int code, const char *constraint);

// Reports a bad argument, with a message that has got as far as the argument's name.
void begin_refusal(Call *call, int position, int code);

__attribute__((format(printf, 2, 3))) void append(Call *call, const char *format, ...);

// HSL's routines give a flag alone. Like `refuse`, it returns false.
static inline bool raise_flag(Call *call, int flag) {
  call->code = flag;
  return false;
}
