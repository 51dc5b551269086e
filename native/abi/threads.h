// nag_omp_set_num_threads, in the form of the routines in the table.
#pragma once

#include "abi/call.h"

// That routine, then a null name.
extern const Routine thread_routines[];
