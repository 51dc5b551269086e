/** Timing, turn about. */
import { evaluate } from "../tools/table/evaluate.ts";
import { routines } from "../tools/table/index.ts";
import { isComplex } from "../tools/table/model.ts";

export interface Contender {
  flops: number;
  /** Restores the inputs. It is not timed. */
  reset: () => void;
  run: () => void;
  /** Of the last run's result, relative to the data. */
  backwardError: () => number;
}

export interface Contest {
  ours: Contender;
  /** The fastest of these is the one to beat. */
  theirs: Contender[];
}

export interface Times {
  flops: number;
  best: number;
  median: number;
}

/** The routine table's count. */
export function flopsOf(name: string, sizes: Record<string, number>): number {
  const routine = routines.find((candidate) => candidate.name === name);
  if (!routine) throw new Error(`The table has no ${name}`);
  return evaluate(routine.family.flops, sizes) * (isComplex(routine.precision) ? 4 : 1);
}

function timeOnce({ reset, run }: Contender): number {
  reset();
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

function summary({ flops }: Contender, seconds: number[]): Times {
  const sorted = seconds.toSorted((a, b) => a - b);
  return { flops, best: sorted[0] ?? NaN, median: sorted[sorted.length >> 1] ?? NaN };
}

/** Runs each contender in turn, for at least `rounds` rounds, and checks each one's result. */
export function race(contenders: Contender[], rounds: number, tolerance: number): Times[] {
  const laps = contenders.map((): number[] => []);
  const deadline = performance.now() + 1000;
  for (let round = 0; round < rounds || performance.now() < deadline; round++) {
    contenders.forEach((contender, i) => {
      laps[i]?.push(timeOnce(contender));
      const error = round === 0 ? contender.backwardError() : 0;
      if (!(error <= tolerance)) throw new Error(`Contender ${i} has backward error ${error}`);
    });
  }
  return contenders.map((contender, i) => summary(contender, laps[i] ?? []));
}
