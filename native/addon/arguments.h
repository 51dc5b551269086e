// JavaScript values as the arguments of a routine.
#pragma once

#include "addon/host.h"
#include "addon/signature.h"

#include <array>
#include <forward_list>
#include <string>
#include <vector>

// For messages. It runs none of the value's own code.
std::string describe(Napi::Value value);

class Arguments {
public:
  // Throws a TypeError for whatever a C compiler would have refused.
  explicit Arguments(const Given &given);

  const Signature &signature() const { return signature_; }

  // Whether a function was given for one. A Question must then take its place.
  bool has_selector() const {
    return signature_.selector >= 0 && values_[signature_.selector].input;
  }

  // As admit_call. It also throws a RangeError if an array is too short, if one that is written
  // overlaps another, or if a pivot might not fit in 32 bits.
  bool admit(Call &call);

  // The two halves of that. Only the second may read an array.
  bool admit_sizes(Call &call);
  bool admit_contents(Call &call);

  // Where the caller has an array of an admitted call.
  Footprint footprint(const Call &call, int position) const {
    return {&call.shapes[position], addresses_[position], element_size(&call, position)};
  }

  // Sets a field for each output scalar. One that the routine did not reach is NaN, or 0.
  void add_results(Napi::Object result) const;

  Napi::Value result_value(int position) const;

  // Such as "nag_dpotrf: pda".
  std::string subject(int position) const;

private:
  union Result {
    double doubles[2];
    float floats[2];
    int32_t integer;
  };

  void read_option(int position, Napi::Value value);
  void read_whole_number(int position, Napi::Value value);
  void read_scalar(int position, Napi::Value value);
  const char *keep_text(int position, Napi::Value value);
  void read_selector(int position, Napi::Value value);
  void read_labels(int position, Napi::Value value);
  void read_array(const Signature::Array &array, Napi::Value value);
  void prepare_result(int position);
  void check_arrays(const Call &call) const;
  void check_pivot_range(const Call &call, int position) const;
  Index check_length(const Call &call, int position, int parts) const;
  void check_overlap(const Call &call, int i, int j) const;
  [[noreturn]] void refuse_count(size_t given) const;
  [[noreturn]] void refuse_integer(int position, Napi::Value value) const;
  [[noreturn]] void refuse_length(int position, Index needed, uint64_t parts) const;
  [[noreturn]] void throw_type_error(int position, const char *expected, Napi::Value value) const;
  std::string routine_name() const;
  std::string name_of(int position) const;

  Napi::Env env_;
  const Signature &signature_;
  const Routine &routine_;
  const Parameter *parameters_;
  std::array<Argument, MAX_PARAMETERS> values_;
  std::array<size_t, MAX_PARAMETERS> lengths_; // of arrays, as JavaScript counts them
  std::array<Index, MAX_PARAMETERS> addresses_;
  std::array<Result, MAX_PARAMETERS> results_;
  std::forward_list<std::string> texts_;
  std::forward_list<std::vector<const char *>> labels_;
};
