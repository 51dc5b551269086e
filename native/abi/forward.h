// Passes any call on to the system's LAPACK. The table gives the arguments in Fortran's order.
#pragma once

#include "abi/call.h"
#include "core/scalar.h"

// `workspace` names the routine's workspace arguments, with spaces between. Returns LAPACK's info.
#define run_forward TYPED(run_forward)
Index run_forward(Context *context, Call *call, const char *workspace);
