/** Calls that run on the addon's own threads. See docs/servers.md. */
import { listeningTo } from "./abort.js";
import type { JobListener, NativeJobs } from "./addon-types.js";
import { addon } from "./addon.js";
import { readOptions } from "./options.js";
import { type NagResult, success } from "./result.js";

// The declarations then compile with neither Node's types nor the DOM's.
/* eslint-disable @typescript-eslint/no-empty-object-type */
declare global {
  interface AbortSignal {}
  interface URL {}
}
/* eslint-enable @typescript-eslint/no-empty-object-type */

export interface JobOptions {
  /** Stops the job, which then rejects with an {@link AbortError}. */
  signal?: AbortSignal;
  /**
   * Receives rising estimates of the share that is done, and 1 when the job completes. If it
   * throws, the job stops and rejects with that error.
   */
  onProgress?: (fraction: number) => void;
}

export const jobOptionNames = ["signal", "onProgress"] as const;

/** The background form of a function: the same arguments, and then the options. */
export type InBackground<Direct> = Direct extends (...args: infer Args) => infer Result
  ? (...args: [...Args, options?: JobOptions]) => Promise<Result>
  : never;

/** A job was stopped by its signal, whose reason is the `cause`. */
export class AbortError extends Error {
  override readonly name = "AbortError";
  readonly code = "ABORT_ERR";
}

const progressInterval = 50; // ms

function open(): NonNullable<typeof addon.opened> {
  const listeners = new Map<number, JobListener>();
  const native = addon.openJobs((job, isAsking) => {
    // A stack overflow can come between the start of a job and its entry here.
    const listener = listeners.get(job);
    if (!listener) native[isAsking ? "cancel" : "discard"](job);
    if (!isAsking) listeners.delete(job);
    listener?.[isAsking ? "onAsking" : "onEnd"]();
  });
  return { native, listeners };
}

const opened = () => (addon.opened ??= open());
const jobs = (): NativeJobs => opened().native;

const bound = new Map<string, ReturnType<NativeJobs["bind"]>>();

function bind(name: string, precision?: string) {
  const key = `${name} ${precision ?? ""}`;
  const native = bound.get(key) ?? jobs().bind(name, precision);
  bound.set(key, native);
  return native;
}

const abortError = (name: string, signal: AbortSignal) =>
  new AbortError(`${name} was aborted`, { cause: signal.reason });

/** Throws if the options have the wrong types, or if the signal has been aborted. */
export function checkJobOptions(name: string, { signal, onProgress }: JobOptions): void {
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw new TypeError(`${name}: options.signal must be an AbortSignal`);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new TypeError(`${name}: options.onProgress must be a function`);
  if (signal?.aborted) throw abortError(name, signal);
}

/** An error made after the call has returned takes the frames of one made during it. */
function withStackOf(origin: Error, error: Error): Error {
  if (typeof origin.stack === "string")
    error.stack = origin.stack.replace(/^.*/, () => `${error.name}: ${error.message}`);
  return error;
}

/** Waits for a job to end. If anything stopped it, the result says what to throw. */
async function supervise(job: number, name: string, { signal, onProgress }: JobOptions) {
  const origin = new Error();
  let failure: { error: unknown } | undefined;
  const stop = (error: unknown) => {
    failure ??= { error };
    jobs().cancel(job);
  };
  const abort = () => {
    if (signal?.aborted) stop(withStackOf(origin, abortError(name, signal)));
  };
  let reported = 0;
  const stopIfThrown = (run: () => void) => {
    try {
      run();
    } catch (error) {
      stop(error);
    }
  };
  const report = (fraction: number) => {
    if (!failure && fraction > reported) stopIfThrown(() => onProgress?.((reported = fraction)));
  };
  const onAsking = () => {
    stopIfThrown(() => {
      jobs().answer(job);
    });
  };

  const poll = () => {
    report(Math.min(jobs().progress(job), 0.99));
  };
  const timer = onProgress && setInterval(poll, progressInterval);
  const ending = new Promise<void>((onEnd) => opened().listeners.set(job, { onAsking, onEnd }));
  await (signal ? listeningTo(signal, abort, () => ending) : ending);
  clearInterval(timer);
  report(1);
  return { origin, failure };
}

export async function runJob(
  name: string,
  precision: string | undefined,
  args: unknown[],
  options: JobOptions,
  title = name,
): Promise<NagResult> {
  checkJobOptions(title, options);
  const job = bind(name, precision).start(...args);
  const { origin, failure } = await supervise(job, title, options);
  if (failure) {
    jobs().discard(job);
    throw failure.error;
  }
  try {
    return jobs().finish(job) ?? success();
  } catch (error) {
    throw withStackOf(origin, error as Error);
  }
}

/** The background function for one of the addon's routines. */
export function job(name: string): (...args: unknown[]) => Promise<NagResult> {
  return async (...args) => {
    const hasOptions = args.length === bind(name).arity(...args) + 1;
    const given = hasOptions ? (args.pop() as JobOptions) : undefined;
    return runJob(name, undefined, args, readOptions(`${name}: options`, given, jobOptionNames));
  };
}
