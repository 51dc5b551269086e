#include "addon/host.h"

#include "addon/node/jobs.h"
#include "addon/outcome.h"

#include <cstring>
#include <memory>

namespace {

struct Transfer {
  const char *from;
  char *to;
};

void copy_runs(Footprint footprint, const void *from, void *to) {
  Transfer transfer{static_cast<const char *>(from), static_cast<char *>(to)};
  const auto copy_run = [](Range bytes, void *state) {
    const auto &[source, target] = *static_cast<const Transfer *>(state);
    std::memcpy(target + bytes.begin, source + bytes.begin, static_cast<size_t>(length(bytes)));
  };
  for_each_run(footprint, copy_run, &transfer);
}

void *data_of(Napi::Value array) {
  ArrayPlace place{};
  NAPI_THROW_IF_FAILED(array.Env(), locate(array, place) ? napi_ok : napi_invalid_arg, nullptr);
  return place.data;
}

// Reading the arguments is most of a tiny call, and this function has read them once and for all.
// It keeps its arrays alive, but cannot tell if one is detached, so none may be a user's.
Napi::Value make_repeater(const Given &given) {
  auto arguments = std::make_shared<Arguments>(given);
  Napi::Function repeat =
      Napi::Function::New(given.env(), [arguments](const Napi::CallbackInfo &info) {
        Call call;
        if (arguments->admit(call)) perform_call(&call);
        return outcome_of(info.Env(), call, *arguments);
      });
  for (uint32_t i = 0; i < given.count(); i++) repeat.Set(i, given[i]);
  return repeat;
}

Napi::Value bind_repeater(const Napi::CallbackInfo &info) {
  return function_for<make_repeater>(info.Env(), Signature::named(info, Dialect::nag));
}

Jobs &jobs_of(Napi::Env env) { return *env.GetInstanceData<Jobs>(); }

Napi::Value start_job(const Given &given) { return jobs_of(given.env()).start(given); }

void cancel_job(const Napi::CallbackInfo &info) { jobs_of(info.Env()).find(info[0]).cancel(); }
void answer_job(const Napi::CallbackInfo &info) { jobs_of(info.Env()).find(info[0]).answer(); }
void discard_job(const Napi::CallbackInfo &info) { jobs_of(info.Env()).take(info[0]); }

Napi::Value finish_job(const Napi::CallbackInfo &info) {
  return jobs_of(info.Env()).take(info[0])->finish();
}

Napi::Value job_progress(const Napi::CallbackInfo &info) {
  return Napi::Number::New(info.Env(), jobs_of(info.Env()).find(info[0]).progress());
}

Napi::Value open_jobs(const Napi::CallbackInfo &info) {
  const Napi::Env env = info.Env();
  if (env.GetInstanceData<Jobs>()) throw Napi::Error::New(env, "The jobs are open already.");
  env.SetInstanceData(new Jobs(env, info[0].As<Napi::Function>()));
  Napi::Object jobs = Napi::Object::New(env);
  jobs.Set("bind", Napi::Function::New<bind_job<start_job>>(env));
  jobs.Set("answer", Napi::Function::New<answer_job>(env));
  jobs.Set("cancel", Napi::Function::New<cancel_job>(env));
  jobs.Set("progress", Napi::Function::New<job_progress>(env));
  jobs.Set("finish", Napi::Function::New<finish_job>(env));
  jobs.Set("discard", Napi::Function::New<discard_job>(env));
  return jobs;
}

// V8 neither gives a shared buffer huge pages nor counts it when deciding to collect garbage.
Napi::Value adopt(const Napi::CallbackInfo &info) {
  auto array = info[0].As<Napi::Float64Array>();
  const auto size = static_cast<int64_t>(array.ByteLength());
  Napi::MemoryManagement::AdjustExternalMemory(info.Env(), size);
  info[1].As<Napi::Object>().AddFinalizer(
      [size](Napi::Env env, void *) { Napi::MemoryManagement::AdjustExternalMemory(env, -size); },
      static_cast<void *>(nullptr));
  return Napi::Number::New(
      info.Env(), static_cast<double>(advise_huge_pages(array.Data(), array.ByteLength())));
}

} // namespace

bool is_shared(Napi::Value array) {
  const Napi::Env env = array.Env();
  napi_value buffer = nullptr;
  NAPI_THROW_IF_FAILED(
      env, napi_get_typedarray_info(env, array, nullptr, nullptr, nullptr, &buffer, nullptr),
      false);
  return !Napi::Value(env, buffer).IsArrayBuffer();
}

void copy_in(Napi::Value array, Footprint footprint, void *copy) {
  copy_runs(footprint, data_of(array), copy);
}

void copy_out(Napi::Value array, Footprint footprint, void *copy) {
  copy_runs(footprint, copy, data_of(array));
}

void export_own_functions(Napi::Object exports) {
  const Napi::Env env = exports.Env();
  exports.Set("adopt", Napi::Function::New<adopt>(env));
  exports.Set("bindRepeater", Napi::Function::New<bind_repeater>(env));
  exports.Set("openJobs", Napi::Function::New<open_jobs>(env));
}
