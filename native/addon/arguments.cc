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

// A port may keep C's 0 for a null pointer.
bool is_absent(Napi::Value value) {
  return value.IsNull() || value.IsUndefined() ||
         (value.IsNumber() && value.As<Napi::Number>().DoubleValue() == 0);
}

Argument fixed_value(const Parameter &parameter) {
  if (parameter.kind == KIND_OPTION) return of_integer(parameter.fixed);
  return parameter.kind == KIND_REAL ? of_real(parameter.fixed) : of_scalar(parameter.fixed, 0);
}

} // namespace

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

Arguments::Arguments(const Given &given)
    : env_(given.env()), signature_(given.signature()), routine_(signature_.routine),
      parameters_(routine_.family->parameters) {
  using Reading = Signature::Reading;
  if (given.count() != signature_.arity) refuse_count(given.count());
  const auto at = [&](int position) { return given[signature_.sources[position]]; };
  // Objects may have getters, and those may detach an array. So the typed arrays come last.
  for (const auto [i, reading] : signature_.values) {
    if (reading == Reading::whole_number)
      read_whole_number(i, at(i));
    else if (reading == Reading::scalar)
      read_scalar(i, at(i));
    else if (reading == Reading::letter)
      read_option(i, at(i));
    else if (reading == Reading::fixed)
      values_[i] = fixed_value(parameters_[i]);
    else if (reading == Reading::result)
      prepare_result(i);
    else if (reading == Reading::text)
      values_[i].input = is_absent(at(i)) ? nullptr : keep_text(i, at(i));
    else if (reading == Reading::selector)
      read_selector(i, at(i));
    else
      read_labels(i, at(i));
  }
  for (const Signature::Array &array : signature_.arrays) read_array(array, at(array.position));
}

void Arguments::refuse_count(size_t given) const {
  const auto &sources = signature_.sources;
  const int count = routine_.family->count;
  std::string names;
  for (int i = 0; i < count; i++)
    if (sources[i] >= 0 && (i + 1 == count || sources[i + 1] != sources[i]))
      names += (names.empty() ? "" : ", ") + name_of(i);
  throw Napi::TypeError::New(env_, routine_name() + ": expected " +
                                       std::to_string(signature_.arity) + " arguments (" + names +
                                       "), but got " + std::to_string(given));
}

// As in Fortran, only the first letter counts.
void Arguments::read_option(int position, Napi::Value value) {
  char letter[2] = {};
  if (napi_get_value_string_utf8(env_, value, letter, sizeof letter, nullptr) != napi_ok)
    throw_type_error(position, "an option letter", value);
  values_[position].integer = option_for_letter(parameters_[position].letters, letter[0]);
}

const char *Arguments::keep_text(int position, Napi::Value value) {
  const bool is_label = parameters_[position].kind == KIND_LABELS;
  if (!value.IsString())
    throw_type_error(position, is_label ? "all strings" : "a string or null", value);
  const std::string &text = texts_.emplace_front(value.As<Napi::String>());
  if (text.find('\0') != std::string::npos)
    throw Napi::TypeError::New(env_, subject(position) + " must be free of null characters");
  return text.c_str();
}

void Arguments::read_selector(int position, Napi::Value value) {
  if (!value.IsFunction() && !is_absent(value))
    throw_type_error(position, "a function or null", value);
  values_[position].input = value.IsFunction() ? this : nullptr;
}

void Arguments::read_labels(int position, Napi::Value value) {
  std::vector<const char *> &labels = labels_.emplace_front();
  if (!is_absent(value) && !value.IsArray())
    throw_type_error(position, "an array of strings or null", value);
  const uint32_t count = value.IsArray() ? value.As<Napi::Array>().Length() : 0;
  for (uint32_t i = 0; i < count; i++)
    labels.push_back(keep_text(position, value.As<Napi::Array>().Get(i)));
  values_[position].input = labels.data();
  lengths_[position] = labels.size();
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
  if (!read_number(value, number)) throw_type_error(position, "a number", value);
  if (kind == KIND_REAL)
    argument.real = number;
  else
    argument.scalar = {number, 0};
}

inline void Arguments::read_whole_number(int position, Napi::Value value) {
  double number = 0;
  if (!read_number(value, number) || !(std::fabs(number) <= max_safe_integer))
    refuse_integer(position, value);
  values_[position].integer = static_cast<Index>(number);
  if (static_cast<double>(values_[position].integer) != number) refuse_integer(position, value);
}

void Arguments::refuse_integer(int position, Napi::Value value) const {
  double number = 0;
  if (!read_number(value, number) || !std::isfinite(number) || number != std::trunc(number))
    throw_type_error(position,
                     parameters_[position].kind == KIND_OPTION ? "a Nag_ constant" : "an integer",
                     value);
  throw Napi::RangeError::New(env_, subject(position) + " must be a safe integer, but it is " +
                                        describe(value));
}

inline void Arguments::read_array(const Signature::Array &array, Napi::Value value) {
  const int i = array.position;
  ArrayPlace place;
  if (!locate(value, place) || place.type != array.type)
    throw_type_error(i, array_name(array.type), value);
  values_[i].pointer = place.data, lengths_[i] = place.length, addresses_[i] = place.address;
}

// Returns the elements that the call needs.
inline Index Arguments::check_length(const Call &call, int position, int parts) const {
  const Index needed = shape_length(&call.shapes[position]);
  if (static_cast<uint64_t>(needed) > lengths_[position] >> (parts - 1))
    refuse_length(position, needed, parts);
  return needed;
}

void Arguments::refuse_length(int position, Index needed, uint64_t parts) const {
  const std::string amount =
      needed == INT64_MAX ? "more than 2^63" : std::to_string(needed * parts);
  throw Napi::RangeError::New(env_, subject(position) + " is too short: its length is " +
                                        std::to_string(lengths_[position]) +
                                        ", and these sizes need " + amount +
                                        (parts == 2 ? " (2 for each complex element)" : ""));
}

// A pivot is the number of a row of the matrix, which is the first array.
void Arguments::check_pivot_range(const Call &call, int position) const {
  const Shape &matrix = call.shapes[signature_.arrays[0].position], &pivots = call.shapes[position];
  const bool is_lapacks = routine_.lapack_name != nullptr; // MA64 has its matrix as a vector
  const Index largest =
      max(pivots.rows, is_lapacks ? min(matrix.rows, matrix.cols + matrix.kl) : 0);
  if (pivots.rows == 0 || largest <= INT32_MAX) return;
  throw Napi::RangeError::New(env_, subject(position) + " cannot hold row numbers up to " +
                                        std::to_string(largest) + ": its elements have 32 bits");
}

void Arguments::check_overlap(const Call &call, int i, int j) const {
  const bool is_written = call.shapes[i].is_written;
  if ((is_written || call.shapes[j].is_written) &&
      share_memory(footprint(call, i), footprint(call, j))) {
    throw Napi::RangeError::New(env_, subject(is_written ? i : j) +
                                          " is written, so it must not overlap " +
                                          name_of(is_written ? j : i));
  }
}

void Arguments::check_arrays(const Call &call) const {
  std::array<Range, MAX_PARAMETERS> spans;
  const std::vector<Signature::Array> &arrays = signature_.arrays;
  for (size_t j = 0; j < arrays.size(); j++) {
    const int i = arrays[j].position;
    const Index bytes = check_length(call, i, arrays[j].parts) * arrays[j].element_size;
    if (call.extent > INT32_MAX && parameters_[i].kind == KIND_PIVOTS) check_pivot_range(call, i);
    spans[j] = {addresses_[i], addresses_[i] + bytes};
    for (size_t k = 0; k < j; k++)
      if (overlaps(spans[j], spans[k])) check_overlap(call, i, arrays[k].position);
  }
  if (labels_.empty()) return;
  for (const auto [i, reading] : signature_.values)
    if (reading == Signature::Reading::labels) check_length(call, i, 1);
}

bool Arguments::admit(Call &call) { return admit_sizes(call) && admit_contents(call); }

bool Arguments::admit_sizes(Call &call) {
  if (!(signature_.is_lapack ? admit_as_lapack : admit_call)(&call, &routine_, values_.data(),
                                                             sizeof(int32_t)))
    return false;
  check_arrays(call);
  return true;
}

bool Arguments::admit_contents(Call &call) {
  if (!routine_.family->complete) return true;
  if (!routine_.family->complete(&call)) return false;
  check_arrays(call);
  return true;
}

void Arguments::prepare_result(int position) {
  Result &result = results_[position];
  if (parameters_[position].kind == KIND_INTEGER_RESULT)
    result.integer = 0;
  else if (parameters_[position].kind == KIND_OPTION_RESULT)
    result.integer = static_cast<int32_t>(values_[position - 1].integer);
  else if (real_size(&routine_) == sizeof(double) ||
           parameters_[position].kind == KIND_DOUBLE_RESULT)
    result.doubles[0] = result.doubles[1] = std::numeric_limits<double>::quiet_NaN();
  else
    result.floats[0] = result.floats[1] = std::numeric_limits<float>::quiet_NaN();
  values_[position].pointer = &result;
}

Napi::Value Arguments::result_value(int position) const {
  const Result &result = results_[position];
  const Kind kind = parameters_[position].kind;
  if (kind == KIND_OPTION_RESULT && signature_.is_lapack) {
    const char letter[] = {letter_for_option(parameters_[position].letters, result.integer), '\0'};
    return Napi::String::New(env_, letter);
  }
  if (kind == KIND_INTEGER_RESULT || kind == KIND_OPTION_RESULT)
    return Napi::Number::New(env_, result.integer);
  if (kind == KIND_DOUBLE_RESULT) return Napi::Number::New(env_, result.doubles[0]);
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
  for (int i = 0; i < routine_.family->count; i++)
    if (is_result(parameters_[i].kind)) result.Set(name_of(i), result_value(i));
}

void Arguments::throw_type_error(int position, const char *expected, Napi::Value value) const {
  throw Napi::TypeError::New(env_, subject(position) + " must be " + expected + ", but it is " +
                                       describe(value));
}

std::string Arguments::name_of(int position) const {
  const Parameter &parameter = parameters_[position];
  return signature_.is_lapack ? parameter.lapack_name : parameter.name;
}

std::string Arguments::routine_name() const {
  return signature_.is_lapack && routine_.lapack_name ? routine_.lapack_name : routine_.name;
}

std::string Arguments::subject(int position) const {
  return routine_name() + ": " + name_of(position);
}
