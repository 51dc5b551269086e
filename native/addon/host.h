// What differs between an addon, in node/, and WebAssembly, in wasm/.
//
// An addon works on JavaScript's arrays where they lie. WebAssembly has a memory of its own, and so
// makes every call on copies.
#pragma once

#include "addon/core.h"

#include <napi.h>

struct ArrayPlace {
  napi_typedarray_type type;
  size_t length;
  void *data;    // which may be used only if reaches_arrays
  Index address; // as in a Footprint
};

// Whether it can be used in place while JavaScript runs.
bool is_shared(Napi::Value array);

// These copy the elements that are touched, to the same places.
void copy_in(Napi::Value array, Footprint footprint, void *copy);
void copy_out(Napi::Value array, Footprint footprint, void *copy);

// Adds the functions that only this host has.
void export_own_functions(Napi::Object exports);

#ifdef __wasm__
constexpr bool reaches_arrays = false;

// Returns false if the value is none of the typed arrays that routines take.
bool locate(Napi::Value value, ArrayPlace &place);

// Gives a direct call a supervisor, if it is being made for a job of another thread.
void observe(Call &call);
#else
constexpr bool reaches_arrays = true;

inline bool locate(Napi::Value value, ArrayPlace &place) {
  if (napi_get_typedarray_info(value.Env(), value, &place.type, &place.length, &place.data, nullptr,
                               nullptr) != napi_ok)
    return false;
  place.address = static_cast<Index>(reinterpret_cast<uintptr_t>(place.data));
  return true;
}

inline void observe(Call &) {}
#endif
