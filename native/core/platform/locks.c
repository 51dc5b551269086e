#include "core/platform/locks.h"

#ifdef _WIN32
#include "core/platform/windows.h"

void take_lock(Lock *lock) { AcquireSRWLockExclusive((SRWLOCK *)lock); }
bool try_lock(Lock *lock) { return TryAcquireSRWLockExclusive((SRWLOCK *)lock); }
void drop_lock(Lock *lock) { ReleaseSRWLockExclusive((SRWLOCK *)lock); }

void await_bell(Bell *bell, Lock *lock) {
  (void)SleepConditionVariableSRW((CONDITION_VARIABLE *)bell, (SRWLOCK *)lock, INFINITE, 0);
}

void ring_bell(Bell *bell) { WakeConditionVariable((CONDITION_VARIABLE *)bell); }
void discard_bell(Bell *bell) { (void)bell; }

void run_once(Once *once, void (*action)(void)) {
  BOOL is_first = FALSE;
  if (!InitOnceBeginInitialize((INIT_ONCE *)once, 0, &is_first, NULL) || !is_first) return;
  action();
  (void)InitOnceComplete((INIT_ONCE *)once, 0, NULL);
}

bool open_slot(ThreadSlot *slot, void (*release)(void *)) {
  return (*slot = FlsAlloc(release)) != FLS_OUT_OF_INDEXES;
}

void *slot_value(ThreadSlot slot) { return FlsGetValue(slot); }
bool fill_slot(ThreadSlot slot, void *value) { return FlsSetValue(slot, value); }

void guard_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void)) {
  (void)before, (void)in_parent, (void)in_child;
}
#else
void take_lock(Lock *lock) { (void)pthread_mutex_lock(lock); }
bool try_lock(Lock *lock) { return pthread_mutex_trylock(lock) == 0; }
void drop_lock(Lock *lock) { (void)pthread_mutex_unlock(lock); }

void await_bell(Bell *bell, Lock *lock) { (void)pthread_cond_wait(bell, lock); }
void ring_bell(Bell *bell) { (void)pthread_cond_signal(bell); }
void discard_bell(Bell *bell) { (void)pthread_cond_destroy(bell); }

void run_once(Once *once, void (*action)(void)) { (void)pthread_once(once, action); }

bool open_slot(ThreadSlot *slot, void (*release)(void *)) {
  return pthread_key_create(slot, release) == 0;
}

void *slot_value(ThreadSlot slot) { return pthread_getspecific(slot); }
bool fill_slot(ThreadSlot slot, void *value) { return pthread_setspecific(slot, value) == 0; }

void guard_forks(void (*before)(void), void (*in_parent)(void), void (*in_child)(void)) {
  (void)pthread_atfork(before, in_parent, in_child);
}
#endif
