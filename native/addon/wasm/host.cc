// lib/wasm/instance.ts has the other side of this, and describes it.
#include "addon/host.h"

#include "addon/wasm/errand.h"

#include <algorithm>
#include <array>

namespace {

// The functions that JavaScript has supplied.
struct Helpers {
  Napi::FunctionReference locate, copy_runs, on_progress;
};

Helpers *helpers;

Napi::Value number(Napi::Env env, const void *pointer) {
  return Napi::Number::New(env, reinterpret_cast<uintptr_t>(pointer));
}

// Hands JavaScript many runs at a time, since a strided vector has one for each element.
class Transfer {
public:
  Transfer(Napi::Value array, void *copy, bool is_out)
      : array_(array), copy_(copy), is_out_(is_out) {}

  void perform(Footprint footprint) {
    const auto add = [](Range bytes, void *self) { static_cast<Transfer *>(self)->add(bytes); };
    for_each_run(footprint, add, this);
    flush();
  }

private:
  void add(Range bytes) {
    if (count_ == bounds_.size()) flush();
    bounds_[count_++] = static_cast<uint32_t>(bytes.begin);
    bounds_[count_++] = static_cast<uint32_t>(bytes.end);
  }

  void flush() {
    const Napi::Env env = array_.Env();
    const Napi::HandleScope scope(env);
    helpers->copy_runs.Call({array_, number(env, copy_), number(env, bounds_.data()),
                             Napi::Value::From(env, count_), Napi::Value::From(env, is_out_)});
    count_ = 0;
  }

  Napi::Value array_;
  void *copy_;
  bool is_out_;
  std::array<uint32_t, 2048> bounds_;
  size_t count_ = 0;
};

struct Observer : Supervisor {
  double expected, told; // flops
};

void tell_progress(Supervisor *supervisor) {
  Observer &observer = *static_cast<Observer *>(supervisor);
  const auto done = static_cast<double>(observer.flops);
  if (done < observer.told + observer.expected / 100) return;
  observer.told = done;
  const Napi::Env env = helpers->on_progress.Env();
  const Napi::HandleScope scope(env);
  helpers->on_progress.Call({Napi::Number::New(env, done / observer.expected)});
}

void attach(const Napi::CallbackInfo &info) {
  const auto kept = [&](size_t k) {
    return info[k].IsFunction() ? Napi::Persistent(info[k].As<Napi::Function>())
                                : Napi::FunctionReference();
  };
  helpers = new Helpers{kept(0), kept(1), kept(2)};
}

} // namespace

// For this emnapi would copy the whole buffer, and keep the copy until a collection.
bool locate(Napi::Value value, ArrayPlace &place) {
  struct {
    double type, length, page, offset;
  } found;
  static double untouched[2];
  if (!helpers->locate.Value().Call({value, number(value.Env(), &found)}).As<Napi::Boolean>())
    return false;
  constexpr napi_typedarray_type types[] = {napi_float64_array, napi_float32_array,
                                            napi_int32_array};
  constexpr Index page_bytes = 1024;
  place = {types[static_cast<int>(found.type)],
           static_cast<size_t>(std::min<double>(found.length, SIZE_MAX)), untouched,
           static_cast<Index>(found.page) * page_bytes + static_cast<Index>(found.offset)};
  return true;
}

bool is_shared(Napi::Value) { return false; }

void copy_in(Napi::Value array, Footprint footprint, void *copy) {
  Transfer(array, copy, false).perform(footprint);
}

void copy_out(Napi::Value array, Footprint footprint, void *copy) {
  Transfer(array, copy, true).perform(footprint);
}

void observe(Call &call) {
  static Observer observer;
  if (helpers->on_progress.IsEmpty()) return;
  observer = {{false, 0, tell_progress}, std::max(1e6, expected_flops(&call)), 0};
  call.supervisor = &observer;
}

void export_own_functions(Napi::Object exports) {
  exports.Set("attach", Napi::Function::New<attach>(exports.Env()));
  export_errands(exports);
}
