// Where a routine's parameters are among JavaScript's arguments, which is worked out once.
#pragma once

#include "addon/core.h"

#include <napi.h>

#include <array>
#include <vector>

// LAPACK's has no `order`, takes letters for options, and has names of its own.
enum class Dialect { nag, lapack };

struct Signature {
  enum class Reading { result, fixed, letter, whole_number, scalar, text, labels, selector };

  struct Value {
    int position;
    Reading reading;
  };

  struct Array {
    int position;
    napi_typedarray_type type;
    int parts; // of an element
    Index element_size;
  };

  // It lasts as long as the process.
  static const Signature &of(const Routine &routine, Dialect dialect);

  // By a function's arguments. MA64's routines have one name in every precision, so a second
  // argument gives its letter.
  static const Signature &named(const Napi::CallbackInfo &info, Dialect dialect);

  const Routine &routine;
  bool is_lapack;
  const Signature *former = nullptr;
  std::array<int, MAX_PARAMETERS> sources{}; // each parameter's place among the arguments, or -1
  size_t arity = 0;
  std::vector<Value> values{};
  std::vector<Array> arrays{};
  int selector = -1; // its position, if there is one
  bool has_results = false, prints = false;
  bool gives_number = false; // as its only result, which is called `value`
};

// The arguments of one call. Unlike Napi::CallbackInfo, it allocates nothing.
class Given {
public:
  Given(napi_env env, napi_callback_info info) : env_(env) {
    void *data = nullptr;
    NAPI_THROW_IF_FAILED_VOID(env,
                              napi_get_cb_info(env, info, &count_, values_.data(), nullptr, &data));
    signature_ = static_cast<const Signature *>(data);
  }

  Napi::Env env() const { return env_; }
  size_t count() const { return count_; }

  // Past the count it is undefined.
  Napi::Value operator[](size_t index) const { return {env_, values_[index]}; }

  // That of the function, or its former form if the arguments are meant for that. They may end with
  // a job's options.
  const Signature &signature() const { return signature_->former ? form_called() : *signature_; }

private:
  const Signature &form_called() const;

  napi_env env_;
  std::array<napi_value, MAX_PARAMETERS> values_;
  size_t count_ = MAX_PARAMETERS;
  const Signature *signature_ = nullptr;
};

Napi::Value arity_of(const Given &given);

template <Napi::Value (*run)(const Given &)>
Napi::Value function_for(Napi::Env env, const Signature &signature) {
  const napi_callback callback = [](napi_env env, napi_callback_info info) -> napi_value {
    try {
      return run(Given(env, info));
    } catch (const Napi::Error &error) {
      error.ThrowAsJavaScriptException();
      return nullptr;
    }
  };
  napi_value function = nullptr;
  NAPI_THROW_IF_FAILED(env,
                       napi_create_function(env, signature.routine.name, NAPI_AUTO_LENGTH, callback,
                                            const_cast<Signature *>(&signature), &function),
                       Napi::Value());
  return {env, function};
}

// One Node-API call both tests the type and reads the value.
inline bool read_number(Napi::Value value, double &number) {
  return napi_get_value_double(value.Env(), value, &number) == napi_ok;
}
