// JavaScript values as the arguments of a routine.
#pragma once

#include "addon/core.h"

#include <napi.h>

#include <array>
#include <string>

class Arguments {
public:
  // Throws a TypeError for whatever a C compiler would have refused.
  Arguments(const Napi::CallbackInfo &info, const Routine &routine);

  Argument *values() { return values_.data(); }

  // Throws a RangeError if an array is too short, or if one that is written overlaps another.
  void check_arrays(const Call &call) const;

  // Sets a field for each output scalar. One that the routine did not reach is NaN, or 0.
  void add_results(Napi::Object result) const;

private:
  union Result {
    double doubles[2];
    float floats[2];
    int32_t integer;
  };

  void prepare_result(int position);
  Napi::Value result_value(int position) const;
  void read_scalar(int position, Napi::Value value);
  void read_array(int position, Napi::Value value);
  void check_length(const Call &call, int position) const;
  [[noreturn]] void throw_type_error(int position, const char *expected, Napi::Value value) const;
  std::string subject(int position) const;

  Napi::Env env_;
  const Routine &routine_;
  const Parameter *parameters_;
  int count_;
  std::array<Argument, MAX_PARAMETERS> values_;
  std::array<size_t, MAX_PARAMETERS> lengths_; // of typed arrays, in their own elements
  std::array<Result, MAX_PARAMETERS> results_;
};
