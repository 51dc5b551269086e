#include "addon/wasm/errand.h"

#include "addon/pending.h"
#include "addon/question.h"

namespace {

class Errand : public Pending {
public:
  using Pending::Pending;

  Napi::Object description() {
    Napi::Object result = Napi::Object::New(env_);
    result.Set("handle", Napi::External<Errand>::New(env_, this));
    result.Set("isSmall", is_ready_ && is_small());
    if (is_ready_) result.Set("parcels", parcels());
    return result;
  }

  bool verdict(Napi::Value returned) const {
    return verdict_in(returned, arguments_.subject(arguments_.signature().selector));
  }

private:
  Napi::Array parcels() const {
    const Signature &signature = arguments_.signature();
    Napi::Array all = Napi::Array::New(env_);
    for (const Signature::Array &array : signature.arrays) {
      const Shape &shape = call_.shapes[array.position];
      Napi::Object parcel = Napi::Object::New(env_);
      parcel.Set("place", signature.sources[array.position]);
      parcel.Set("length", shape_length(&shape) * array.parts);
      parcel.Set("address", address_of_copy(array.position));
      parcel.Set("isWritten", shape.is_written);
      all.Set(all.Length(), parcel);
    }
    return all;
  }

  uintptr_t address_of_copy(int position) const {
    const Copies::Array *array = copies_.at(position);
    return array ? reinterpret_cast<uintptr_t>(array->copy.get()) : 0;
  }
};

Napi::Value start(const Given &given) { return (new Errand(given))->description(); }

Errand *errand_in(const Napi::CallbackInfo &info) {
  return info[0].As<Napi::External<Errand>>().Data();
}

Napi::Value verdict(const Napi::CallbackInfo &info) {
  return Napi::Boolean::New(info.Env(), errand_in(info)->verdict(info[1]));
}

Napi::Value finish(const Napi::CallbackInfo &info) {
  return std::unique_ptr<Errand>(errand_in(info))->finish();
}

void discard(const Napi::CallbackInfo &info) { delete errand_in(info); }

} // namespace

void export_errands(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  exports.Set("bindErrand", Napi::Function::New<bind_job<start>>(env));
  exports.Set("verdictOf", Napi::Function::New<verdict>(env));
  exports.Set("finishErrand", Napi::Function::New<finish>(env));
  exports.Set("discardErrand", Napi::Function::New<discard>(env));
}
