#include "addon/question.h"

Question::Question(const Given &given, const Arguments &arguments, Call &call,
                   std::function<void()> on_asking)
    : subject_(arguments.subject(given.signature().selector)), is_complex_(is_complex(&call)),
      on_asking_(std::move(on_asking)) {
  const int position = given.signature().selector;
  function_ = Napi::Persistent(given[given.signature().sources[position]].As<Napi::Function>());
  call.arguments[position].pointer = this;
  call.ask = ask;
}

bool Question::ask(const Selector *selector, Index count, const Candidate *candidates,
                   Index *answers) {
  Question &self = *static_cast<Question *>(selector->function);
  std::unique_lock<std::mutex> lock(self.mutex_);
  self.has_beta_ = selector->has_beta, self.candidates_ = candidates, self.answers_ = answers;
  self.count_ = count, self.answered_ = 0;
  if (self.on_asking_) {
    self.on_asking_();
    self.is_settled_.wait(lock, [&] { return self.is_withdrawn_ || self.answered_ == count; });
    return !self.is_withdrawn_;
  }
  lock.unlock();
  return self.answer();
}

// The wrapper's own way of calling would end the process if the script were being terminated.
std::optional<bool> Question::verdict_on(const Candidate &candidate) const {
  const Napi::Env env = function_.Env();
  const Napi::HandleScope scope(env);
  const auto whole = [&](const double parts[2]) -> napi_value {
    Napi::Object complex = Napi::Object::New(env);
    complex.Set("re", parts[0]);
    complex.Set("im", parts[1]);
    return complex;
  };
  const auto real = [&](double x) -> napi_value { return Napi::Number::New(env, x); };
  const napi_value values[] = {is_complex_ ? whole(candidate.alpha) : real(candidate.alpha[0]),
                               is_complex_ ? whole(candidate.beta) : real(candidate.alpha[1]),
                               real(candidate.beta[0])};
  napi_value returned = nullptr;
  if (napi_call_function(env, env.Undefined(), function_.Value(), (is_complex_ ? 1 : 2) + has_beta_,
                         values, &returned) != napi_ok)
    return std::nullopt;
  return verdict_in({env, returned}, subject_);
}

// A promise, or a missing `return`, would otherwise pass for an answer.
bool verdict_in(Napi::Value returned, const std::string &subject) {
  if (returned.IsBoolean() || returned.IsNumber()) return returned.ToBoolean().Value();
  throw Napi::TypeError::New(returned.Env(),
                             subject + " must return a boolean or a number, but it returned " +
                                 (returned.IsPromise() ? "a promise" : describe(returned)));
}

// The function may cancel its own job, so it runs with the lock released. No exception may pass
// through the C code of a direct call.
bool Question::answer() {
  std::unique_lock<std::mutex> lock(mutex_);
  while (!is_withdrawn_ && answered_ < count_) {
    const Candidate candidate = candidates_[answered_];
    lock.unlock();
    std::optional<bool> verdict;
    try {
      verdict = verdict_on(candidate);
    } catch (const Napi::Error &error) {
      error.ThrowAsJavaScriptException();
    }
    if (!verdict) {
      has_failed_ = true;
      return false;
    }
    lock.lock();
    if (!is_withdrawn_) answers_[answered_++] = *verdict;
  }
  is_settled_.notify_one();
  return true;
}

void Question::withdraw() {
  const std::lock_guard<std::mutex> lock(mutex_);
  is_withdrawn_ = true;
  is_settled_.notify_one();
}
