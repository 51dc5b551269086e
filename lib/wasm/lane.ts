/** A queue of requests, and the workers that serve it. */
import { afterIdle } from "../system.js";
import type { Plan } from "./instance.js";
import { type Thread, startThread } from "./thread.js";
import type { News, Reply, Request } from "./worker.js";

export interface Task {
  /** Called when a worker is free. */
  pack(): [Request, moved: ArrayBuffer[]];
  onProgress(fraction: number): void;
  /** With neither, it was cancelled. */
  onEnd(reply?: Reply, failure?: { cause: unknown }): void;
}

interface Runner {
  thread: Thread;
  task?: Task;
}

/** A worker's memory never shrinks, so an idle one is not kept for longer. */
const millisecondsKept = 5000;

export class Lane {
  private readonly waiting = new Set<Task>();
  private readonly runners = new Set<Runner>();
  private readonly putOffExpiry = afterIdle(millisecondsKept, () => {
    for (const runner of this.runners) if (!runner.task) this.dismiss(runner);
  });

  /** Without shared memory, only the end of its worker can stop a call. A short one is waited for. */
  constructor(
    private readonly plan: Plan,
    private readonly mostRunners: number,
    private readonly interrupts: boolean,
  ) {}

  add(task: Task): void {
    this.waiting.add(task);
    this.dispatch();
  }

  cancel(task: Task): void {
    if (this.waiting.delete(task)) task.onEnd();
    for (const runner of this.runners) {
      if (runner.task !== task || !this.interrupts) continue;
      this.dismiss(runner);
      this.release(runner)?.onEnd();
    }
  }

  private dismiss(runner: Runner): void {
    this.runners.delete(runner);
    runner.thread.end();
  }

  /** Gives the task that it had. */
  private release(runner: Runner): Task | undefined {
    const { task } = runner;
    runner.task = undefined;
    if (this.runners.has(runner)) runner.thread.setBusy(false);
    this.putOffExpiry();
    queueMicrotask(() => {
      this.dispatch();
    });
    return task;
  }

  private hire(): Runner {
    const onNews = (news: News) => {
      if (typeof news === "number") runner.task?.onProgress(news);
      else this.release(runner)?.onEnd(news);
    };
    const onError = (cause: unknown) => {
      this.dismiss(runner);
      this.release(runner)?.onEnd(undefined, { cause });
    };
    const runner: Runner = { thread: startThread(onNews, onError) };
    runner.thread.send(this.plan, []);
    this.runners.add(runner);
    return runner;
  }

  private dispatch(): void {
    for (const task of this.waiting) {
      const idle = [...this.runners].find((runner) => !runner.task);
      if (!idle && this.runners.size >= this.mostRunners) return;
      this.waiting.delete(task);
      try {
        const [request, moved] = task.pack();
        const runner = idle ?? this.hire();
        runner.thread.send(request, moved);
        runner.thread.setBusy(true);
        runner.task = task;
      } catch (cause) {
        task.onEnd(undefined, { cause });
      }
    }
  }
}
