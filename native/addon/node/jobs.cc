#include "addon/node/jobs.h"

namespace {

uintptr_t number_in(Napi::Value value) { return value.As<Napi::Number>().Int64Value(); }

} // namespace

Jobs::Jobs(Napi::Env env, Napi::Function on_news)
    : messenger_(decltype(messenger_)::New(env, on_news, "cholla", 0, 1)) {
  messenger_.Unref(env);
  // Hooks run last first, so this one runs while the messenger and the arrays still exist.
  env.AddCleanupHook([this] { stop_all(); });
}

// The status is ignored: the call fails only if the thread is being terminated.
void Jobs::announce(Napi::Env env, Napi::Function on_news, std::nullptr_t *, void *message) {
  if (env == nullptr) return;
  const auto news = reinterpret_cast<uintptr_t>(message), number = news / 2;
  const napi_value arguments[] = {Napi::Number::New(env, static_cast<double>(number)),
                                  Napi::Boolean::New(env, news % 2 != 0)};
  (void)napi_call_function(env, env.Undefined(), on_news, 2, arguments, nullptr);
}

Napi::Value Jobs::start(const Given &given) {
  const uintptr_t number = ++last_number_;
  const auto sender = [this, number](bool is_asking) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the messenger carries nothing but a pointer
    void *message = reinterpret_cast<void *>(2 * number + is_asking);
    return [this, message] { messenger_.NonBlockingCall(message); };
  };
  auto job = std::make_unique<Job>(given, sender(false), sender(true));
  pending_.emplace(number, std::move(job));
  messenger_.Ref(given.env());
  return Napi::Number::New(given.env(), static_cast<double>(number));
}

Job &Jobs::find(Napi::Value number) const { return *pending_.at(number_in(number)); }

std::unique_ptr<Job> Jobs::take(Napi::Value number) {
  std::unique_ptr<Job> job = std::move(pending_.at(number_in(number)));
  pending_.erase(number_in(number));
  if (pending_.empty()) messenger_.Unref(number.Env());
  return job;
}

void Jobs::stop_all() {
  for (const auto &entry : pending_) entry.second->cancel();
  pending_.clear();
}
