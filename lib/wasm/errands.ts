/**
 * Jobs, as errands for workers. This thread's instance checks a job and holds copies of its arrays,
 * and a worker makes the call on copies of those.
 */
import type { NativeJobs } from "../addon-types.js";
import type { NagResult } from "../result.js";
import { typedArrayName } from "../typed-arrays.js";
import { arrayTypes } from "./arrays.js";
import type { Instance, Plan } from "./instance.js";
import { Lane, type Task } from "./lane.js";
import { cores } from "./thread.js";
import type { Answer, Reply, Request } from "./worker.js";

/** An array of a job. Its address is 0 if the call does not touch it. */
interface Parcel {
  place: number;
  length: number;
  address: number;
  isWritten: boolean;
}

/** It has no parcels if it has its outcome already. */
interface Admitted {
  handle: object;
  isSmall: boolean;
  parcels?: Parcel[];
}

export interface ErrandExports {
  bindErrand(
    name: string,
    precision?: string,
  ): { start: (...args: unknown[]) => Admitted; arity: (...args: unknown[]) => number };
  /** What a selector meant by its result. It throws if that is no answer. */
  verdictOf(handle: object, returned: unknown): boolean;
  finishErrand(handle: object): NagResult | undefined;
  discardErrand(handle: object): void;
}

/** What a message can carry of an argument. An array stands for its type, and a selector for itself. */
function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { re, im } = value as Record<string, unknown>;
  return typedArrayName(value) ?? { re, im };
}

class Errand implements Task {
  progress = 0;
  private isCancelled = false;
  private answers: Answer[] = [];
  private reply?: Reply;
  private failure?: { cause: unknown };

  constructor(
    private readonly instance: Instance,
    private readonly call: Pick<Request, "name" | "precision" | "args">,
    private readonly admitted: Admitted,
    private readonly lane: Lane,
    private readonly tell: (isAsking: boolean) => void,
  ) {
    if (admitted.parcels) lane.add(this);
    else this.onEnd();
  }

  private get written(): Parcel[] {
    return this.admitted.parcels?.filter(({ address, isWritten }) => address && isWritten) ?? [];
  }

  private get selectorsPlace(): number {
    return this.call.args.findIndex((value) => typeof value === "function");
  }

  pack(): [Request, ArrayBuffer[]] {
    const [args, place] = [[...this.call.args], this.selectorsPlace];
    const moved = (this.admitted.parcels ?? []).map(({ place, length, address }) => {
      const Type = arrayTypes[args[place] as keyof typeof arrayTypes];
      const { buffer } = this.instance.memory.HEAP32;
      const array = address ? new Type(buffer, address, length).slice() : new Type(length);
      args[place] = array;
      return array.buffer;
    });
    const request: Request = {
      ...this.call,
      args,
      written: this.written.map(({ place }) => place),
    };
    if (place >= 0) [args[place], request.selector] = [null, { place, answers: this.answers }];
    return [request, moved];
  }

  onProgress(fraction: number): void {
    this.progress = fraction;
  }

  onEnd(reply?: Reply, failure?: { cause: unknown }): void {
    [this.reply, this.failure] = [reply, failure];
    // Whoever started or cancelled the job is not yet listening.
    queueMicrotask(() => {
      if (reply?.unanswered.length && !this.isCancelled) this.tell(true);
      if (this.reply === reply) this.tell(false);
    });
  }

  /** A worker cannot wait for answers. So it guesses, and makes the call again if it was wrong. */
  answer(): void {
    const { answered = 0, unanswered = [] } = this.reply ?? {};
    const selector = this.call.args[this.selectorsPlace] as (...question: unknown[]) => unknown;
    this.answers.length = answered;
    for (const question of unanswered) {
      const returned = selector(...structuredClone(question));
      if (this.isCancelled) return;
      this.answers.push([question, this.instance.native.verdictOf(this.admitted.handle, returned)]);
    }
    if (!this.answers.slice(answered).some(([, verdict]) => verdict)) return;
    this.reply = undefined;
    this.lane.add(this);
  }

  cancel(): void {
    this.isCancelled = true;
    this.lane.cancel(this);
  }

  discard(): void {
    this.instance.native.discardErrand(this.admitted.handle);
  }

  finish(): NagResult | undefined {
    const { reply, failure } = this;
    if (failure) {
      this.discard();
      throw new Error(`${this.call.name}: its worker failed: ${String(failure.cause)}`, failure);
    }
    this.written.forEach(({ address }, k) => {
      const words = reply?.written[k]?.buffer;
      if (words) this.instance.memory.HEAP32.set(new Int32Array(words), address / 4);
    });
    const own = this.instance.native.finishErrand(this.admitted.handle);
    return reply ? reply.outcome : own;
  }
}

/** The module's own frames would crowd the caller's out of an error. */
function withCallersStack(start: (...args: unknown[]) => Admitted, args: unknown[]): Admitted {
  try {
    return start(...args);
  } catch (error) {
    if ("captureStackTrace" in Error && error instanceof Error) Error.captureStackTrace(error);
    throw error;
  }
}

const mostLargeAtOnce = 4;

export function openErrands(
  plan: Plan,
  instance: Instance,
  onNews: (job: number, isAsking: boolean) => void,
): NativeJobs {
  const small = new Lane(plan, 1, false);
  const large = new Lane(plan, Math.min(cores(), mostLargeAtOnce), true);
  const pending = new Map<number, Errand>();
  let lastNumber = 0;
  const take = (job: number) => {
    const errand = pending.get(job);
    pending.delete(job);
    return errand;
  };
  return {
    bind(name, precision) {
      const { start, arity } = instance.native.bindErrand(name, precision);
      const begin = (...args: unknown[]) => {
        const call = { name, precision, args: args.map(plain) };
        const [admitted, job] = [withCallersStack(start, args), ++lastNumber];
        const tell = (isAsking: boolean) => {
          onNews(job, isAsking);
        };
        pending.set(
          job,
          new Errand(instance, call, admitted, admitted.isSmall ? small : large, tell),
        );
        return job;
      };
      return { start: begin, arity };
    },
    answer: (job) => pending.get(job)?.answer(),
    cancel: (job) => pending.get(job)?.cancel(),
    progress: (job) => pending.get(job)?.progress ?? 0,
    finish: (job) => take(job)?.finish(),
    discard: (job) => take(job)?.discard(),
  };
}
