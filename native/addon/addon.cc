// The addon's exports. lib/addon.ts describes them.
#include "addon/arguments.h"

#include <algorithm>

namespace {

bool has_results(const Family &family) {
  return std::any_of(family.parameters, family.parameters + family.count,
                     [](const Parameter &parameter) { return is_result(parameter.kind); });
}

Napi::Value call_routine(const Napi::CallbackInfo &info) {
  const auto &routine = *static_cast<const Routine *>(info.Data());
  Arguments arguments(info, routine);
  Call call;
  if (admit_call(&call, &routine, arguments.values(), sizeof(int32_t))) {
    arguments.check_arrays(call);
    perform_call(&call);
  }
  if (call.code == NE_NOERROR && !has_results(*routine.family)) return info.Env().Undefined();
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("code", call.code);
  result.Set("errnum", call.errnum);
  result.Set("message", static_cast<const char *>(call.message));
  arguments.add_results(result);
  return result;
}

// MA64's routines have one name in every precision.
const Routine *find_routine(const std::string &name, Napi::Value precision) {
  for (const Routine *table : {routines, thread_routines, ma64_routines}) {
    for (const Routine *routine = table; routine->name; routine++) {
      if (name == routine->name &&
          (precision.IsUndefined() ||
           precision.ToString().Utf8Value()[0] == "sdcz"[routine->precision]))
        return routine;
    }
  }
  return nullptr;
}

Napi::Value bind(const Napi::CallbackInfo &info) {
  const std::string name = info[0].ToString();
  const Routine *routine = find_routine(name, info[1]);
  if (!routine) throw Napi::Error::New(info.Env(), "The addon has no " + name + ". Rebuild it.");
  return Napi::Function::New<call_routine>(info.Env(), routine->name,
                                           const_cast<Routine *>(routine));
}

Napi::Value runtime(const Napi::CallbackInfo &info) {
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("kernel", isa_name(settings()->isa));
  result.Set("threads", thread_count());
  return result;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("bind", Napi::Function::New<bind>(env));
  exports.Set("runtime", Napi::Function::New<runtime>(env));
  return exports;
}

} // namespace

NODE_API_MODULE(cholla, initialize)
