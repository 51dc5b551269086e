// The C library, as the addon sees it.
#pragma once

// Its designated initializers rely on C's zeroing of the rest, about which g++ warns.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
extern "C" {
#include "abi/call.h"
#include "abi/footprint.h"
#include "abi/forgive.h"
#include "abi/lapack.h"
#include "abi/message.h"
#include "abi/threads.h"
#include "threads/pool.h"
#include "threads/source.h"
}
#pragma GCC diagnostic pop
