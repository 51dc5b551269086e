#include "addon/arguments.h"

#include <cmath>
#include <limits>

namespace {

constexpr double max_safe_integer = 9007199254740991.0;

const char *array_name(napi_typedarray_type type) {
  switch (type) {
  case napi_float64_array:
    return "a Float64Array";
  case napi_float32_array:
    return "a Float32Array";
  case napi_int32_array:
    return "an Int32Array";
  default:
    return "another kind of typed array";
  }
}

// Runs none of the value's own code.
std::string describe(Napi::Value value) {
  if (value.IsNumber() || value.IsBoolean() || value.IsNull() || value.IsUndefined())
    return value.ToString();
  if (value.IsTypedArray()) return array_name(value.As<Napi::TypedArray>().TypedArrayType());
  if (value.IsArray()) return "an Array";
  if (value.IsString()) return "a string";
  if (value.IsBigInt()) return "a bigint";
  if (value.IsSymbol()) return "a symbol";
  return value.IsFunction() ? "a function" : "an object";
}

// One Node-API call both tests the type and reads the value.
bool read_number(Napi::Value value, double &number) {
  return napi_get_value_double(value.Env(), value, &number) == napi_ok;
}

} // namespace

Arguments::Arguments(const Napi::CallbackInfo &info, const Routine &routine)
    : env_(info.Env()), routine_(routine), parameters_(routine.family->parameters),
      count_(routine.family->count) {
  std::array<size_t, MAX_PARAMETERS> source{};
  size_t expected = 0;
  for (int i = 0; i < count_; i++)
    if (!is_result(parameters_[i].kind)) source[i] = expected++;
  if (info.Length() != expected) {
    std::string names;
    for (int i = 0; i < count_; i++)
      if (!is_result(parameters_[i].kind))
        names += (names.empty() ? "" : ", ") + std::string(parameters_[i].name);
    throw Napi::TypeError::New(env_, std::string(routine.name) + ": expected " +
                                         std::to_string(expected) + " arguments (" + names +
                                         "), but got " + std::to_string(info.Length()));
  }

  // A complex scalar may have getters, and they may detach an array. So the arrays come last.
  for (int i = 0; i < count_; i++) {
    if (is_result(parameters_[i].kind))
      prepare_result(i);
    else if (!is_array(parameters_[i].kind))
      read_scalar(i, info[source[i]]);
  }
  for (int i = 0; i < count_; i++)
    if (is_array(parameters_[i].kind)) read_array(i, info[source[i]]);
}

void Arguments::read_scalar(int position, Napi::Value value) {
  const Kind kind = parameters_[position].kind;
  Argument &argument = values_[position];
  if (kind == KIND_SCALAR && has_complex_scalars(&routine_)) {
    if (!value.IsObject() || !read_number(value.As<Napi::Object>().Get("re"), argument.scalar.re) ||
        !read_number(value.As<Napi::Object>().Get("im"), argument.scalar.im))
      throw_type_error(position, "a complex number { re, im }", value);
    return;
  }
  double number = 0;
  const bool is_number = read_number(value, number);
  if (kind == KIND_SCALAR || kind == KIND_REAL) {
    if (!is_number) throw_type_error(position, "a number", value);
    if (kind == KIND_REAL)
      argument.real = number;
    else
      argument.scalar = {number, 0};
    return;
  }
  if (!is_number || !std::isfinite(number) || number != std::trunc(number))
    throw_type_error(position, kind == KIND_OPTION ? "a Nag_ constant" : "an integer", value);
  if (std::fabs(number) > max_safe_integer) {
    throw Napi::RangeError::New(env_, subject(position) + " must be a safe integer, but it is " +
                                          describe(value));
  }
  argument.integer = static_cast<Index>(number);
}

void Arguments::read_array(int position, Napi::Value value) {
  const napi_typedarray_type reals =
      real_size(&routine_) == sizeof(double) ? napi_float64_array : napi_float32_array;
  const napi_typedarray_type wanted =
      parameters_[position].kind == KIND_PIVOTS ? napi_int32_array : reals;
  napi_typedarray_type type{};
  const napi_status status = napi_get_typedarray_info(env_, value, &type, &lengths_[position],
                                                      &values_[position].pointer, nullptr, nullptr);
  if (status != napi_ok || type != wanted) throw_type_error(position, array_name(wanted), value);
}

void Arguments::check_length(const Call &call, int position) const {
  const bool is_interleaved = parameters_[position].kind == KIND_SCALARS && is_complex(&call);
  const uint64_t parts = is_interleaved ? 2 : 1;
  const Index needed = shape_length(&call.shapes[position]);
  if (static_cast<uint64_t>(needed) <= lengths_[position] / parts) return;
  const std::string amount =
      needed == INT64_MAX ? "more than 2^63" : std::to_string(needed * parts);
  throw Napi::RangeError::New(env_, subject(position) + " is too short: its length is " +
                                        std::to_string(lengths_[position]) +
                                        ", and these sizes need " + amount +
                                        (is_interleaved ? " (2 for each complex element)" : ""));
}

void Arguments::check_arrays(const Call &call) const {
  for (int i = 0; i < count_; i++) {
    if (!is_array(parameters_[i].kind)) continue;
    check_length(call, i);
    for (int j = 0; j < i; j++) {
      if (!is_array(parameters_[j].kind)) continue;
      const bool is_written = call.shapes[i].is_written;
      if ((is_written || call.shapes[j].is_written) &&
          share_memory(footprint_of(&call, i), footprint_of(&call, j))) {
        throw Napi::RangeError::New(env_, subject(is_written ? i : j) +
                                              " is written, so it must not overlap " +
                                              parameters_[is_written ? j : i].name);
      }
    }
  }
}

void Arguments::prepare_result(int position) {
  Result &result = results_[position];
  if (parameters_[position].kind == KIND_INTEGER_RESULT)
    result.integer = 0;
  else if (real_size(&routine_) == sizeof(double))
    result.doubles[0] = result.doubles[1] = std::numeric_limits<double>::quiet_NaN();
  else
    result.floats[0] = result.floats[1] = std::numeric_limits<float>::quiet_NaN();
  values_[position].pointer = &result;
}

Napi::Value Arguments::result_value(int position) const {
  const Result &result = results_[position];
  const Kind kind = parameters_[position].kind;
  if (kind == KIND_INTEGER_RESULT) return Napi::Number::New(env_, result.integer);
  const auto part = [&](int i) {
    return real_size(&routine_) == sizeof(double) ? result.doubles[i] : result.floats[i];
  };
  if (kind == KIND_REAL_RESULT || !has_complex_scalars(&routine_))
    return Napi::Number::New(env_, part(0));
  Napi::Object complex = Napi::Object::New(env_);
  complex.Set("re", part(0));
  complex.Set("im", part(1));
  return complex;
}

void Arguments::add_results(Napi::Object result) const {
  for (int i = 0; i < count_; i++)
    if (is_result(parameters_[i].kind)) result.Set(parameters_[i].name, result_value(i));
}

void Arguments::throw_type_error(int position, const char *expected, Napi::Value value) const {
  throw Napi::TypeError::New(env_, subject(position) + " must be " + expected + ", but it is " +
                                       describe(value));
}

std::string Arguments::subject(int position) const {
  return std::string(routine_.name) + ": " + parameters_[position].name;
}
