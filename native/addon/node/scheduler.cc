#include "addon/node/scheduler.h"

#include <condition_variable>
#include <mutex>

class Lane {
public:
  // Never destroyed: the process may exit while their threads run.
  static Lane &for_size(bool is_small) {
    static Lane *const small = new Lane(false), *const large = new Lane(true);
    return is_small ? *small : *large;
  }

  void add(Ticket &ticket) {
    ticket.call_.stays_alone = !is_threaded_;
    // The helpers serve direct calls too, so they must not inherit a runner's low priority.
    if (is_threaded_) grow_pool(thread_count());
    const std::lock_guard<std::mutex> lock(mutex_);
    ticket.place_ = waiting_.insert(waiting_.end(), &ticket);
    if (spare_runners() < startable()) start_runner();
    if (runners_ == 0) {
      report_failure(&ticket.call_, NE_ALLOC_FAIL, "the system refused a thread to run it on.", 0);
      end(ticket, waiting_);
    }
    has_work_.notify_one();
  }

  void cancel(Ticket &ticket) {
    const std::lock_guard<std::mutex> lock(mutex_);
    __atomic_store_n(&ticket.supervisor_.is_cancelled, true, __ATOMIC_RELAXED);
    if (ticket.state_ == Ticket::State::waiting) end(ticket, waiting_);
  }

  void await(const Ticket &ticket) {
    std::unique_lock<std::mutex> lock(mutex_);
    has_ended_.wait(lock, [&] { return ticket.state_ == Ticket::State::ended; });
  }

private:
  explicit Lane(bool is_threaded) : is_threaded_(is_threaded) {}

  static Index size_of(const std::list<Ticket *> &list) { return static_cast<Index>(list.size()); }
  Index spare_runners() const { return runners_ - size_of(running_); }
  Index startable() const { return min(size_of(waiting_), thread_count() - size_of(running_)); }

  // If the system refuses, the runners that there are will get to the call in time.
  void start_runner() {
    runners_ += start_thread([](void *lane) { static_cast<Lane *>(lane)->serve(); }, this);
  }

  void serve() {
    if (is_threaded_) lower_thread_priority();
    std::unique_lock<std::mutex> lock(mutex_);
    for (;;) {
      if (startable() > 0) {
        run_next(lock);
        continue;
      }
      if (spare_runners() > (is_threaded_ ? 1 : thread_count())) break;
      has_work_.wait(lock);
    }
    runners_--;
  }

  void run_next(std::unique_lock<std::mutex> &lock) {
    Ticket &ticket = *waiting_.front();
    running_.splice(running_.end(), waiting_, ticket.place_);
    ticket.state_ = Ticket::State::running;
    lock.unlock();
    perform_call(&ticket.call_);
    lock.lock();
    end(ticket, running_);
  }

  void end(Ticket &ticket, std::list<Ticket *> &list) {
    list.erase(ticket.place_);
    ticket.state_ = Ticket::State::ended;
    ticket.on_end_();
    has_ended_.notify_all();
  }

  const bool is_threaded_;
  std::mutex mutex_;
  std::condition_variable has_work_, has_ended_;
  std::list<Ticket *> waiting_, running_;
  Index runners_ = 0;
};

Ticket::Ticket(Call &call, bool is_small, std::function<void()> on_end)
    : call_(call), lane_(Lane::for_size(is_small)), on_end_(std::move(on_end)) {
  call.supervisor = &supervisor_;
  lane_.add(*this);
}

Ticket::~Ticket() {
  cancel();
  lane_.await(*this);
}

void Ticket::cancel() { lane_.cancel(*this); }

int64_t Ticket::flops_done() const { return __atomic_load_n(&supervisor_.flops, __ATOMIC_RELAXED); }
