#include "addon/signature.h"

#include <map>
#include <mutex>

namespace {

Signature::Reading reading_of(Kind kind, bool is_given, bool is_lapack) {
  using Reading = Signature::Reading;
  if (is_result(kind)) return Reading::result;
  if (!is_given) return Reading::fixed;
  if (kind == KIND_OPTION && is_lapack) return Reading::letter;
  if (kind == KIND_OPTION || kind == KIND_INTEGER) return Reading::whole_number;
  if (kind == KIND_SELECTOR) return Reading::selector;
  if (kind == KIND_TEXT) return Reading::text;
  return kind == KIND_LABELS ? Reading::labels : Reading::scalar;
}

Signature::Array array_at(const Routine &routine, int position) {
  const Kind kind = routine.family->parameters[position].kind;
  if (holds_integers(kind)) return {position, napi_int32_array, 1, sizeof(int32_t)};
  const int parts = parts_in(&routine, kind);
  const auto size = static_cast<Index>(real_size(&routine));
  return {position, size == sizeof(double) ? napi_float64_array : napi_float32_array, parts,
          parts * size};
}

// In LAPACK's dialect a parameter may share the place of the one before.
Signature lay_out(const Routine &routine, bool is_lapack) {
  Signature signature{routine, is_lapack};
  const Parameter *parameters = routine.family->parameters;
  for (int i = 0; i < routine.family->count; i++) {
    const Kind kind = parameters[i].kind;
    const int position = parameters[i].lapack_position;
    int &source = signature.sources[i];
    if (is_result(kind) || (is_lapack && position == 0))
      source = -1;
    else if (is_lapack && i > 0 && position == parameters[i - 1].lapack_position)
      source = signature.sources[i - 1];
    else
      source = static_cast<int>(signature.arity++);
    if (is_array(kind))
      signature.arrays.push_back(array_at(routine, i));
    else
      signature.values.push_back({i, reading_of(kind, source >= 0, is_lapack)});
    signature.has_results |= is_result(kind);
    if (kind == KIND_SELECTOR) signature.selector = i;
    signature.prints |= kind == KIND_TEXT;
  }
  const Parameter &last = parameters[routine.family->count - 1];
  signature.gives_number = is_lapack && routine.family->is_function &&
                           !(last.kind == KIND_SCALAR_RESULT && has_complex_scalars(&routine));
  return signature;
}

bool has_letter(const Parameter &parameter, double value) {
  for (const Letter *entry = parameter.letters; entry && entry->letter; entry++)
    if (entry->value == value) return true;
  return false;
}

} // namespace

const Signature &Signature::of(const Routine &routine, Dialect dialect) {
  const bool is_lapack = dialect == Dialect::lapack;
  if (routine.former && is_lapack) return of(*routine.former, dialect);
  const Signature *former = routine.former ? &of(*routine.former, dialect) : nullptr;

  // Never destroyed: the process may exit while a worker is in a call.
  static auto *const known = new std::map<std::pair<const Routine *, Dialect>, Signature>;
  static auto *const mutex = new std::mutex;
  Signature signature = lay_out(routine, is_lapack);
  signature.former = former;
  const std::lock_guard<std::mutex> lock(*mutex);
  return known->try_emplace({&routine, dialect}, std::move(signature)).first->second;
}

const Signature &Signature::named(const Napi::CallbackInfo &info, Dialect dialect) {
  const std::string wanted = info[0].ToString();
  const std::string precision = info[1].IsUndefined() ? "" : info[1].ToString().Utf8Value();
  for (const Routine *table : {cholla_routines, thread_routines}) {
    for (const Routine *routine = table; routine->name; routine++) {
      const char *name = dialect == Dialect::lapack ? routine->lapack_name : routine->name;
      if (name && wanted == name &&
          (precision.empty() || precision[0] == "sdcz"[routine->precision]))
        return of(*routine, dialect);
    }
  }
  throw Napi::Error::New(info.Env(), "The addon has no " + wanted + ". Rebuild it.");
}

Napi::Value arity_of(const Given &given) {
  return Napi::Value::From(given.env(), given.signature().arity);
}

// The options count too, so that a call that forgets the last array is told just that.
const Signature &Given::form_called() const {
  const Signature &former = *signature_->former;
  if ((*this)[former.arity].IsTypedArray()) return *signature_;
  for (const Signature::Value &value : former.values) {
    const int i = value.position;
    double number = 0;
    if (former.sources[i] >= 0 && read_number((*this)[former.sources[i]], number) &&
        has_letter(signature_->routine.family->parameters[i], number) &&
        !has_letter(former.routine.family->parameters[i], number))
      return *signature_;
  }
  return former;
}
