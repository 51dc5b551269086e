/**
 * An algorithm is a generator that yields its calls of the routines. So it is written once, and can
 * then be run directly or in the background. generated/routines.ts makes the calls.
 */
import type { NativeRoutine } from "../../addon-types.js";
import { addon } from "../../addon.js";
import { NE_ALLOC_FAIL } from "../../generated/constants.js";
import { NagError, type NagResult, check, success } from "../../result.js";
import type { ElementType } from "./matrix.js";

interface Routine {
  name: string;
  native: NativeRoutine<NagResult | string>;
}

/** A call that is yet to be made. `Results` names its output scalars. */
export interface Step<Results extends string = never> {
  routine: Routine;
  args: unknown[];
  /** Its part of the whole work, from 0 to 1. */
  share: number;
  /** For the compiler alone. */
  results?: Results;
}

export type Outcome<Results extends string = never> = NagResult & Record<Results, number>;

export type Steps<Result = void> = Generator<Step<string>, Result, NagResult>;

/** For each stem, those precisions that have been used. */
const bound = new Map<string, Routine[]>();

function bind(stem: string, precision: number): Routine {
  const name = `nag_${"sdcz".charAt(precision)}${stem}`;
  const known = bound.get(stem) ?? [];
  bound.set(stem, known);
  return (known[precision] = { name, native: addon.bind(name) });
}

export function stepOf(type: ElementType, stem: string, args: unknown[]): Step {
  const precision = (type.complex ? 2 : 0) + (type.single ? 0 : 1);
  return { routine: bound.get(stem)?.[precision] ?? bind(stem, precision), args, share: 0 };
}

const succeeded = success();

export const perform = ({ routine, args }: Step<string>): NagResult =>
  (routine.native(...args) ?? succeeded) as NagResult;

function withMemory(result: NagResult): NagResult {
  if (result.code === NE_ALLOC_FAIL) throw new NagError(result);
  return result;
}

/** Calls a routine that may meet a numerical failure. */
export function* attempt<Results extends string>(
  step: Step<Results>,
  share = 0,
): Steps<Outcome<Results>> {
  step.share = share;
  return withMemory(yield step) as Outcome<Results>;
}

export function* call<Results extends string>(
  step: Step<Results>,
  share = 0,
): Steps<Outcome<Results>> {
  step.share = share;
  return check(yield step) as Outcome<Results>;
}

/** These two are for work that is not worth a job: a small matrix, or a single pass over memory. */
export const attemptNow = <Results extends string>(step: Step<Results>): Outcome<Results> =>
  withMemory(perform(step)) as Outcome<Results>;

export function callNow<Results extends string>(step: Step<Results>): Outcome<Results> {
  const result = perform(step);
  return (result === succeeded ? result : check(result)) as Outcome<Results>;
}

/** Makes the same call each time, at less cost. Its arrays must be our own. It gives nothing on a plain success. */
export const repeater = ({ routine, args }: Step): (() => NagResult | undefined) =>
  addon.bindRepeater(routine.name)(...args);

/** Up to this order, a factorization takes about as long as starting a job. */
export const smallOrder = 128;

/** An algorithm of one call, which needs no generator. */
export class LastCall<Result> {
  constructor(
    readonly step: Step<string>,
    readonly finish: (outcome: Outcome<string>) => Result,
  ) {}
}

export const lastCall = <Results extends string, Result>(
  step: Step<Results>,
  finish: (outcome: Outcome<Results>) => Result,
): LastCall<Result> => new LastCall(step, finish);

/** What is left to do once a function has read its arguments. For a small matrix that may be nothing. */
export type Work<Result> = Steps<Result> | LastCall<Result> | Result;
