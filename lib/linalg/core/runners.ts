/** Runs an algorithm directly, or as jobs. */
import { type JobOptions, checkJobOptions, jobOptionNames, runJob } from "../../job.js";
import { readOptions } from "../../options.js";
import { nextTurn } from "../../system.js";
import { type Loans, borrowing, lendTo, newLoans, repay } from "./memory.js";
import { LastCall, type Steps, type Work, call, callNow, perform } from "./steps.js";

const generators = (Object.getPrototypeOf(call) as { prototype: object }).prototype;

const isSteps = <Result>(work: Work<Result>): work is Steps<Result> =>
  Object.prototype.isPrototypeOf.call(generators, work as object);

/** Its arrays are entered in the loans of whatever is under way. */
export function now<Result>(work: Work<Result>): Result {
  if (work instanceof LastCall) return work.finish(callNow(work.step));
  if (!isSteps(work)) return work;
  let next = work.next();
  while (!next.done) next = work.next(perform(next.value));
  return next.value;
}

/** Direct calls seldom nest, so one record serves nearly all. */
let idleLoans: Loans | undefined;

/** Unless it `keepsMemory`, that is recycled at the end, so the result must hold none of it. */
export function directly<Options, Result>(
  start: (options: Options) => Work<Result>,
  options: Options,
  keepsMemory = false,
): Result {
  const loans = keepsMemory ? undefined : (idleLoans ?? newLoans());
  if (loans) idleLoans = undefined;
  const outer = lendTo(loans);
  try {
    return now(start(options));
  } finally {
    lendTo(outer);
    repay(loans);
    idleLoans = loans ?? idleLoans;
  }
}

/** For what has no options and no background form. */
export const withScratch = <Result>(start: () => Work<Result>): Result =>
  directly(start, undefined);

export function* stepsOf<Result>(start: () => Work<Result>): Steps<Result> {
  const work = start();
  if (work instanceof LastCall) return work.finish(yield* call(work.step, 1));
  return isSteps(work) ? yield* work : work;
}

/** All that comes before the first step happens during the call, so the inputs are read there. */
export async function inJobs<Result>(
  name: string,
  start: () => Work<Result>,
  options: JobOptions,
  loans?: Loans,
): Promise<Result> {
  const { signal, onProgress } = options;
  const steps = stepsOf(start);
  let [done, reported] = [0, 0];
  try {
    checkJobOptions(name, options);
    let next = borrowing(loans, () => steps.next());
    // Work that needed no job still lets the event loop turn, and heeds its signal.
    if (next.done) {
      await nextTurn();
      checkJobOptions(name, options);
    }
    while (!next.done) {
      const { routine, share, args } = next.value;
      const report = (fraction: number) => {
        const whole = Math.min(done + share * fraction, 0.99);
        if (whole > reported) onProgress?.((reported = whole));
      };
      const own = { signal, onProgress: onProgress && report };
      const result = await runJob(routine.name, undefined, args, own, name);
      next = borrowing(loans, () => steps.next(result));
      done += share;
    }
    onProgress?.(1);
    return next.value;
  } finally {
    repay(loans);
  }
}

const noOptions = Object.freeze({});

/** The two forms of a function whose last argument holds the named options. */
export class BothForms<Options extends object> {
  private readonly subject: string;

  constructor(
    private readonly name: string,
    private readonly names: readonly (keyof Options)[] = [],
    private readonly keepsMemory = false,
  ) {
    this.subject = `${name}: options`;
  }

  now<Result>(given: Options | undefined, start: (options: Options) => Work<Result>): Result {
    const options =
      given === undefined ? (noOptions as Options) : readOptions(this.subject, given, this.names);
    return directly(start, options, this.keepsMemory);
  }

  async later<Result>(
    given: (Options & JobOptions) | undefined,
    start: (options: Options) => Work<Result>,
  ): Promise<Result> {
    const options = readOptions(this.subject, given, [...this.names, ...jobOptionNames]);
    return inJobs(
      this.name,
      () => start(options),
      options,
      this.keepsMemory ? undefined : newLoans(),
    );
  }
}

/** For a function whose result holds its working memory. */
export const keepsMemory = true;
