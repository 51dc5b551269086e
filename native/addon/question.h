// A call's selector, where that is a JavaScript function. Only its own thread may run it.
#pragma once

#include "addon/arguments.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>

// What a selector meant by its result. Throws a TypeError if that is no answer.
bool verdict_in(Napi::Value returned, const std::string &subject);

class Question {
public:
  // Becomes the selector of an admitted call. If that is to run on another thread, it will call
  // `on_asking` and wait for `answer`.
  Question(const Given &given, const Arguments &arguments, Call &call,
           std::function<void()> on_asking = {});

  // Returns false if the function threw or was terminated. JavaScript must then be returned to,
  // with no more calls, and finds that pending.
  bool answer();

  // The call gets no answer, now or later, and ends.
  void withdraw();

  bool has_failed() const { return has_failed_; }

private:
  static Asking ask;
  std::optional<bool> verdict_on(const Candidate &candidate) const;

  Napi::FunctionReference function_;
  std::string subject_;
  bool is_complex_, has_beta_ = false;
  std::function<void()> on_asking_;
  bool has_failed_ = false;

  // The arrays are the call's, and last only until it is withdrawn.
  std::mutex mutex_;
  std::condition_variable is_settled_;
  const Candidate *candidates_ = nullptr;
  Index *answers_ = nullptr;
  Index count_ = 0, answered_ = 0;
  bool is_withdrawn_ = false;
};
