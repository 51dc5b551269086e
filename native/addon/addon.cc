// The direct calls, and the exports. lib/addon-types.ts describes those.
#include "addon/copies.h"
#include "addon/outcome.h"
#include "addon/question.h"

#include <cstdlib>

namespace {

// Returns false if the selector threw. That may do anything to the arrays.
__attribute__((noinline)) bool perform_on_copies(const Given &given, Arguments &arguments,
                                                 Call &call, FILE *output) {
  Copies copies;
  if (!copies.admit(given, arguments, call)) return true;
  std::optional<Question> question;
  if (arguments.has_selector()) question.emplace(given, arguments, call);
  call.output = output;
  observe(call);
  if (copies.make(call)) perform_call(&call);
  if (question && question->has_failed()) return false;
  copies.give_back(call, arguments, "while the selector ran");
  return true;
}

inline bool perform(const Given &given, Arguments &arguments, Call &call, FILE *output) {
  if (!reaches_arrays || arguments.has_selector())
    return perform_on_copies(given, arguments, call, output);
  if (arguments.admit(call)) {
    call.output = output;
    perform_call(&call);
  }
  return true;
}

// It gives what was printed, so that JavaScript can send that to standard output in its turn.
__attribute__((noinline)) Napi::Value call_printer(const Given &given, Arguments &arguments) {
  struct Printed : Transcript {
    ~Printed() {
      if (file) (void)close_transcript(this);
      std::free(text);
    }
  } printed;
  open_transcript(&printed);
  Call call;
  (void)perform(given, arguments, call, printed.file);
  if (!reaches_arrays && call.code == NE_NOT_APPEND_FILE)
    throw Napi::Error::New(given.env(), std::string(call.routine->name) +
                                            ": WebAssembly has no files, so outfile must be null");
  if (call.code == NE_NOERROR && printed.file && !close_transcript(&printed))
    report_failure(&call, NE_ALLOC_FAIL, "there is not enough memory for the text.", 0);
  if (call.code != NE_NOERROR || printed.size == 0) return outcome_of(given.env(), call, arguments);
  return Napi::String::New(given.env(), printed.text, printed.size);
}

Napi::Value call_routine(const Given &given) {
  Arguments arguments(given);
  if (arguments.signature().prints) return call_printer(given, arguments);
  Call call;
  if (!perform(given, arguments, call, nullptr)) return {};
  return outcome_of(given.env(), call, arguments);
}

template <Dialect dialect> Napi::Value bind(const Napi::CallbackInfo &info) {
  return function_for<call_routine>(info.Env(), Signature::named(info, dialect));
}

Napi::Value runtime(const Napi::CallbackInfo &info) {
  Napi::Object result = Napi::Object::New(info.Env());
  result.Set("kernel", reaches_arrays ? isa_name(settings()->isa) : "wasm");
  result.Set("threads", thread_count());
  result.Set("threadSource", thread_source_name(settings()->thread_source));
  return result;
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  leave_openmp_place(); // an event loop is no member of a team
  exports.Set("bind", Napi::Function::New<bind<Dialect::nag>>(env));
  exports.Set("bindLapack", Napi::Function::New<bind<Dialect::lapack>>(env));
  exports.Set("runtime", Napi::Function::New<runtime>(env));
  export_own_functions(exports);
  return exports;
}

} // namespace

NODE_API_MODULE(cholla, initialize)
