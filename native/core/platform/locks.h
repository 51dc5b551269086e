// What threads need of the system in order to share memory.
#pragma once

#include <stdbool.h>

#ifdef _WIN32
// Each stands for one of the system's types, whose header would take too many names.
typedef struct {
  void *state;
} Lock, Bell, Once;
typedef unsigned long ThreadSlot;

// clang-format off
#define NEW_LOCK {0}
#define NEW_BELL {0}
#define NOT_YET {0}
// clang-format on
#else
#include <pthread.h>

typedef pthread_mutex_t Lock;
typedef pthread_cond_t Bell;
typedef pthread_once_t Once;
typedef pthread_key_t ThreadSlot;

#define NEW_LOCK PTHREAD_MUTEX_INITIALIZER
#define NEW_BELL PTHREAD_COND_INITIALIZER
#define NOT_YET PTHREAD_ONCE_INIT
#endif

void take_lock(Lock *lock);
bool try_lock(Lock *lock);
void drop_lock(Lock *lock);

// Drops the lock while it sleeps. It may wake before the bell is rung.
void await_bell(Bell *bell, Lock *lock);
void ring_bell(Bell *bell);
void discard_bell(Bell *bell);

void run_once(Once *once, void (*action)(void));

// A pointer that each thread has for itself, null at first. It is released when the thread ends.
bool open_slot(ThreadSlot *slot, void (*release)(void *));
void *slot_value(ThreadSlot slot);
bool fill_slot(ThreadSlot slot, void *value);

void guard_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void));
