#include "addon/copies.h"

#include <algorithm>

namespace {

Index span_of(Footprint footprint) { return length(byte_span(footprint)); }

// The copy keeps the caller's strides, and so takes the same path through the kernels. Where that
// leaves it mostly gaps, huge pages would be mostly waste.
void *allocate_like(Footprint footprint) {
  const Index span = span_of(footprint);
  if (static_cast<uint64_t>(span) > SIZE_MAX / 2) return nullptr;
  const bool is_dense = 4 * bytes_in(footprint) >= static_cast<double>(span);
  return (is_dense ? allocate_pages : allocate_sparse)(static_cast<size_t>(span));
}

} // namespace

double bytes_in(Footprint footprint) {
  const double elements = static_cast<double>(footprint.shape->rows) *
                          static_cast<double>(footprint.shape->cols) *
                          static_cast<double>(footprint.shape->others + 1);
  return std::min(static_cast<double>(span_of(footprint)),
                  elements * static_cast<double>(footprint.element_size));
}

bool Copies::Array::is_whole() const {
  ArrayPlace place;
  if (!locate(value.Value(), place)) return false;
  const Index part = place.type == napi_float64_array ? sizeof(double) : sizeof(float);
  return static_cast<Index>(place.length) * part >= span_of(footprint);
}

bool Copies::admit(const Given &given, Arguments &arguments, Call &call) {
  if (!arguments.admit_sizes(call)) return false;
  Copies to_read; // since the shapes that depend on them are not yet known
  if (!reaches_arrays && call.routine->family->complete) {
    to_read.find(given, arguments, call);
    if (!to_read.make(call)) return false;
  }
  if (!arguments.admit_contents(call)) return false;
  find(given, arguments, call);
  return true;
}

void Copies::find(const Given &given, const Arguments &arguments, const Call &call) {
  const Family &family = *call.routine->family;
  for (int i = 0; i < family.count; i++) {
    const Shape &shape = call.shapes[i];
    if (!is_array(family.parameters[i].kind) || shape_length(&shape) == 0) continue;
    if (!shape.is_read && !shape.is_written) continue;
    const auto value = given[given.signature().sources[i]].As<Napi::Object>();
    arrays_.push_back(
        {i, arguments.footprint(call, i), Napi::Persistent(value), is_shared(value), {}});
  }
}

// Outputs are copied in too, since a call that fails early leaves them as they were.
bool Copies::make(Call &call) {
  for (Array &array : arrays_) {
    if (array.is_shared && !holds_integers(parameter_at(&call, array.position)->kind)) continue;
    array.copy.reset(allocate_like(array.footprint));
    if (!array.copy) {
      report_failure(&call, NE_ALLOC_FAIL, "there is not enough memory to copy the arrays.", 0);
      return false;
    }
    copy_in(array.value.Value(), array.footprint, array.copy.get());
    call.arguments[array.position].pointer = array.copy.get();
  }
  return true;
}

void Copies::give_back(const Call &call, const Arguments &arguments, const char *when) const {
  for (const Array &array : arrays_) {
    if (array.is_whole()) continue;
    throw Napi::TypeError::New(array.value.Env(), arguments.subject(array.position) +
                                                      " was detached or shrunk " + when);
  }
  // A batch that names a matrix has dealt with the others.
  const bool has_written = (call.code != NE_ALLOC_FAIL || call.errnum > 0) && call.refused < 0;
  for (const Array &array : arrays_) {
    if (has_written && array.copy && array.footprint.shape->is_written)
      copy_out(array.value.Value(), array.footprint, array.copy.get());
  }
}
