#include "addon/outcome.h"

namespace {

void add_nag_status(Napi::Object result, const Call &call) {
  result.Set("code", call.code);
  result.Set("errnum", call.errnum);
  result.Set("message", static_cast<const char *>(call.message));
}

// The message is not enumerable, so that a result has LAPACK's fields and no others.
void add_lapack_status(Napi::Object result, const Call &call, const Arguments &arguments) {
  result.Set("info", lapack_info(&call));
  if (call.code == NE_NOERROR) return;
  const std::string head = call.refused < 0
                               ? call.routine->lapack_name
                               : arguments.subject(call.refused) + " is illegal. In NAG's terms";
  result.DefineProperty(Napi::PropertyDescriptor::Value(
      "message", Napi::String::New(result.Env(), head + detail_of(&call))));
}

} // namespace

Napi::Value outcome_of(Napi::Env env, const Call &call, const Arguments &arguments) {
  if (call.code == NE_NOERROR && !arguments.signature().has_results) return env.Undefined();
  if (call.code == NE_NOERROR && arguments.signature().gives_number)
    return arguments.result_value(call.routine->family->count - 1);
  Napi::Object result = Napi::Object::New(env);
  if (arguments.signature().is_lapack)
    add_lapack_status(result, call, arguments);
  else
    add_nag_status(result, call);
  arguments.add_results(result);
  return result;
}
