// The C library, as the addon sees it.
#pragma once

extern "C" {
#include "abi/call.h"
#include "abi/threads.h"
}
