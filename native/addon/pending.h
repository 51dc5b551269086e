// A call that will end after JavaScript has gone on, and its hold on the caller's arrays.
#pragma once

#include "addon/claims.h"
#include "addon/copies.h"

class Pending {
public:
  // Throws as the direct call would, and also if an array is in use by another.
  explicit Pending(const Given &given);
  Pending(const Pending &) = delete;
  Pending &operator=(const Pending &) = delete;

  // For a call that has ended without being cancelled: copies back what it wrote, and gives what
  // the direct call would. If an array has been detached or shrunk, it writes nothing and throws.
  Napi::Value finish() const;

protected:
  ~Pending() = default;

  // Whether it is worth a few milliseconds at most.
  bool is_small() const;

  Napi::Env env_;
  Arguments arguments_;
  Call call_;
  Copies copies_;
  bool is_ready_ = false; // to be run. Otherwise it has its outcome already

private:
  void claim_arrays();

  Claims claims_;
};

// Gives `start` and `arity` for the routine that is named. lib/addon-types.ts describes them.
template <Napi::Value (*start)(const Given &)>
Napi::Value bind_job(const Napi::CallbackInfo &info) {
  const Signature &signature = Signature::named(info, Dialect::nag);
  Napi::Object bound = Napi::Object::New(info.Env());
  bound.Set("start", function_for<start>(info.Env(), signature));
  bound.Set("arity", function_for<arity_of>(info.Env(), signature));
  return bound;
}
