// NAG's chapter x06.
#include "abi/nag_call.h"
#include "abi/threads.h"

void nag_omp_set_num_threads(Integer num, NagError *fail) {
  nag_call(thread_routines, (Argument[]){{num}}, fail);
}

void x06aac(Integer num, NagError *fail) { nag_omp_set_num_threads(num, fail); }
