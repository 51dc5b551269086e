// The pending jobs of one JavaScript thread. lib/addon-types.ts describes the functions.
#pragma once

#include "addon/node/job.h"

#include <unordered_map>

class Jobs {
public:
  // `on_news` is called on that thread with a job's number, and whether it is asking or has ended.
  Jobs(Napi::Env env, Napi::Function on_news);

  Napi::Value start(const Given &given);
  Job &find(Napi::Value number) const;

  // Forgets a job that has ended, and hands it over.
  std::unique_ptr<Job> take(Napi::Value number);

private:
  static void announce(Napi::Env env, Napi::Function on_news, std::nullptr_t *, void *message);
  void stop_all();

  // It keeps the event loop alive only while a job is pending.
  Napi::TypedThreadSafeFunction<std::nullptr_t, void, announce> messenger_;
  std::unordered_map<uintptr_t, std::unique_ptr<Job>> pending_;
  uintptr_t last_number_ = 0;
};
