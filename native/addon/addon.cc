// The addon's exports. lib/addon.ts describes them.
#include "addon/arguments.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace {

template <typename Predicate> bool has_parameter(const Routine &routine, Predicate matches) {
  const Parameter *first = routine.family->parameters;
  return std::any_of(first, first + routine.family->count,
                     [&](const Parameter &p) { return matches(p.kind); });
}

// Collects what a printer writes, so that JavaScript can send it through process.stdout in its
// turn.
class Capture {
public:
  explicit Capture(bool is_wanted) : file_(is_wanted ? open_memstream(&text_, &size_) : nullptr) {}
  Capture(const Capture &) = delete;
  Capture &operator=(const Capture &) = delete;
  ~Capture() {
    if (file_) (void)std::fclose(file_);
    std::free(text_);
  }

  FILE *file() const { return file_; }
  bool is_empty() const { return size_ == 0; }
  Napi::String text(Napi::Env env) const { return Napi::String::New(env, text_, size_); }

private:
  char *text_ = nullptr;
  size_t size_ = 0;
  FILE *file_;
};

void add_nag_status(Napi::Object result, const Call &call) {
  result.Set("code", call.code);
  result.Set("errnum", call.errnum);
  result.Set("message", static_cast<const char *>(call.message));
}

// The message is not enumerable, so that a result has LAPACK's fields and no others.
void add_lapack_status(Napi::Object result, const Call &call, const Arguments &arguments) {
  result.Set("info", lapack_info(&call));
  if (call.code == NE_NOERROR) return;
  const char *detail =
      std::strstr(call.message, call.routine->name) + std::strlen(call.routine->name);
  const std::string head = call.refused < 0
                               ? call.routine->lapack_name
                               : arguments.subject(call.refused) + " is illegal. In NAG's terms";
  result.DefineProperty(
      Napi::PropertyDescriptor::Value("message", Napi::String::New(result.Env(), head + detail)));
}

template <Dialect dialect> Napi::Value call_routine(const Napi::CallbackInfo &info) {
  const auto &routine = *static_cast<const Routine *>(info.Data());
  Arguments arguments(info, routine, dialect);
  const Capture printed(has_parameter(routine, [](Kind kind) { return kind == KIND_TEXT; }));
  Call call;
  if (admit_call(&call, &routine, arguments.values(), sizeof(int32_t))) {
    arguments.check_arrays(call);
    call.output = printed.file();
    perform_call(&call);
  }
  if (call.code == NE_NOERROR && !printed.is_empty()) return printed.text(info.Env());
  if (call.code == NE_NOERROR && !has_parameter(routine, is_result)) return info.Env().Undefined();
  Napi::Object result = Napi::Object::New(info.Env());
  if (dialect == Dialect::lapack)
    add_lapack_status(result, call, arguments);
  else
    add_nag_status(result, call);
  arguments.add_results(result);
  return result;
}

// MA64's routines have one name in every precision, so a second argument gives its letter.
template <Dialect dialect> Napi::Value bind(const Napi::CallbackInfo &info) {
  const std::string wanted = info[0].ToString();
  const std::string precision = info[1].IsUndefined() ? "" : info[1].ToString().Utf8Value();
  for (const Routine *table : {routines, thread_routines, ma64_routines}) {
    for (const Routine *routine = table; routine->name; routine++) {
      const char *name = dialect == Dialect::lapack ? routine->lapack_name : routine->name;
      if (name && wanted == name &&
          (precision.empty() || precision[0] == "sdcz"[routine->precision]))
        return Napi::Function::New<call_routine<dialect>>(info.Env(), name,
                                                          const_cast<Routine *>(routine));
    }
  }
  throw Napi::Error::New(info.Env(), "The addon has no " + wanted + ". Rebuild it.");
}

Napi::Value runtime(const Napi::CallbackInfo &info) {
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("kernel", isa_name(settings()->isa));
  result.Set("threads", thread_count());
  return result;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("bind", Napi::Function::New<bind<Dialect::nag>>(env));
  exports.Set("bindLapack", Napi::Function::New<bind<Dialect::lapack>>(env));
  exports.Set("runtime", Napi::Function::New<runtime>(env));
  exports.Set("isThreaded", settings()->has_openmp);
  return exports;
}

} // namespace

NODE_API_MODULE(cholla, initialize)
