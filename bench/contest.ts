/** Timing, turn about. */
import type { Reals } from "cholla/linalg";
import koffi from "koffi";
import { type FortranArgument, type Library, marshal, openblasCall } from "./fortran.ts";
import { timeCalls } from "./probes.ts";

/** One piece of work, and the ways in which each library can do it. */
export interface Task {
  flops: number;
  /** `data` is overwritten, and is restored from `input` before each run. */
  input: Reals;
  data: Reals;
  ours: () => unknown;
  /** LAPACK's routines for the same work, ours first, each with its arguments up to `info`. */
  lapack: [name: string, ...FortranArgument[]][];
  /** Of the last run's result, in units of the precision's roundoff. */
  backwardError: () => number;
}

export interface Contender {
  task: Task;
  /** Runs once, and returns the seconds taken. */
  time: () => number;
}

export interface Times {
  best: number;
  median: number;
  /** Flops per second, at best. */
  rate: number;
}

export function timed(task: Task, run = task.ours): Contender {
  const time = () => {
    task.data.set(task.input);
    const start = performance.now();
    run();
    return (performance.now() - start) / 1000;
  };
  return { task, time };
}

export const byOpenblas = (task: Task): Contender[] =>
  task.lapack.map((call) => timed(task, openblasCall(...call)));

/** For small sizes: a batch of calls of a Fortran symbol, timed in C. */
export function batched(
  task: Task,
  library: Library,
  [name, ...args]: Task["lapack"][number],
): Contender {
  const { arrays, lengths, check } = marshal(name, args);
  const routine: unknown = library.symbol(`${name}_`);
  const count = Math.ceil(2e7 / (task.flops + 2e4));
  const time = () => {
    const pointers = new BigUint64Array(12);
    pointers.set([...arrays.map((array) => koffi.address(array)), ...lengths.map(BigInt)]);
    const seconds = timeCalls(
      routine,
      pointers,
      task.data,
      task.input,
      task.input.byteLength,
      count,
    );
    check();
    return seconds;
  };
  return { task, time };
}

/** Runs each contender in turn for several rounds, and checks each one's result. */
export function race(contenders: Contender[]): Times[] {
  const laps = contenders.map((): number[] => []);
  const start = performance.now();
  const goesOn = (round: number, ms = performance.now() - start) =>
    round < 3 || ms < 300 || (round < 7 && ms < 6000);
  for (let round = 0; goesOn(round); round++) {
    contenders.forEach(({ task, time }, i) => {
      laps[i]?.push(time());
      const error = round === 0 ? task.backwardError() : 0;
      if (!(error <= 30 * task.input.length ** 0.25))
        throw new Error(`Contender ${i} has a backward error of ${error} roundoffs`);
    });
  }
  return contenders.map(({ task }, i) => {
    const sorted = (laps[i] ?? []).toSorted((a, b) => a - b);
    const [best = NaN] = sorted;
    return { best, median: sorted[sorted.length >> 1] ?? NaN, rate: task.flops / best };
  });
}

export const fastest = (times: Times[]): Times =>
  times.reduce((a, b) => (a.rate >= b.rate ? a : b));
