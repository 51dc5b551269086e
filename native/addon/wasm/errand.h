// A job whose call is made by another instance of the module, in a worker. This instance checks it,
// and holds its arrays. lib/wasm/errands.ts describes the functions.
#pragma once

#include <napi.h>

void export_errands(Napi::Object exports);
