// What a call gives back to JavaScript.
#pragma once

#include "addon/arguments.h"

#include <algorithm>

template <typename Predicate> bool has_parameter(const Routine &routine, Predicate matches) {
  const Parameter *first = routine.family->parameters;
  return std::any_of(first, first + routine.family->count,
                     [&](const Parameter &p) { return matches(p.kind); });
}

// The status and the output scalars. It is undefined for a success that has none.
Napi::Value outcome_of(Napi::Env env, const Call &call, const Arguments &arguments);
