// The routines of NAG's chapter x06 that can fail, in the form of those in the table.
#pragma once

#include "abi/call.h"

extern const Routine set_num_threads_routine;
