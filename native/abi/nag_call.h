// Calls that come through NAG's C interface.
#pragma once

#include "abi/call.h"
#include "nag.h"

void nag_call(const Routine *routine, Argument *arguments, NagError *fail);
