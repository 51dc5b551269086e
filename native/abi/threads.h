// The routines of NAG's chapter x06 that can fail, in the form of those in the table.
#pragma once

#include "abi/call.h"

// nag_omp_set_num_threads, then a null name.
extern const Routine thread_routines[];
