/** The ranks of the job: their start and end, and how they agree before each piece of work. */
import { createHash } from "node:crypto";
import { isMainThread } from "node:worker_threads";
import { checkNoExtras } from "../../options.js";
import { nag_omp_set_num_threads, runtime } from "../../threads.js";
import { type World, addon } from "./addon.js";
import { IllegalArgument, describe, revive } from "./failures.js";

/** A value that must be the same on every rank, and what to say if it is not. */
export type Term = [value: number, name: string, info?: number];

const mostTerms = 64;
const ending = "the end of the program";

export const fingerprint = (data: string | NodeJS.ArrayBufferView): number =>
  createHash("sha256").update(data).digest().readUIntLE(0, 6);

let started: World | undefined;
// If an exit listener imports this module, the listeners below will never run.
let hasEnded = Reflect.get(process, "_exiting") === true;

function checkNotEnded(name: string): void {
  if (hasEnded)
    throw new Error(
      `${name}: MPI has ended, since the process is exiting. Make this call before the "exit" event.`,
    );
}

/** MPI starts on first use. */
export function world(): World {
  if (started) return started;
  if (!isMainThread) throw new Error("cholla/mpi can be used only on the main thread");
  checkNotEnded("cholla/mpi");
  started = addon.start();
  if (!process.env.OMP_NUM_THREADS)
    nag_omp_set_num_threads(Math.max(1, Math.floor(runtime().threads / started.ranksOnSameCores)));
  addon.setBlasThreads(runtime().threads);
  return started;
}

/** Until every rank has come to its end, whatever another tries gets an error, and does not hang. */
function finish(): void {
  while (compare(ending, [], false).differs === 0);
  addon.finish();
}

/** A rank's children inherit the launcher's variables, so it marks the place as taken. */
function claimRank(): boolean {
  const { env } = process;
  if ((env.PMIX_RANK ?? env.PMI_RANK) === undefined) return false;
  env.CHOLLA_MPI_RANK_PID ??= String(process.pid);
  return env.CHOLLA_MPI_RANK_PID === String(process.pid);
}

if (isMainThread) {
  const isRank = claimRank();
  // A rank that fails must not wait for the others: the launcher ends them when it sees the status.
  process.prependListener("exit", (status) => {
    hasEnded ||= status !== 0;
  });
  // One that has not used MPI must start it, or they would wait for ever to start theirs.
  process.on("exit", () => {
    if (!hasEnded && (started || isRank)) finish();
    hasEnded = true;
  });
}

export function largestOverRanks(value: number): number {
  const values = Float64Array.of(value);
  addon.max(values);
  return values[0] ?? NaN;
}

export function share<T>(value: T | undefined, root: number): T {
  const text = Buffer.from(JSON.stringify(value ?? null));
  const length = Float64Array.of(text.length);
  addon.broadcast(length, root);
  const bytes = world().rank === root ? text : Buffer.alloc(length[0] ?? 0);
  addon.broadcast(bytes, root);
  return JSON.parse(bytes.toString()) as T;
}

/** One reduction of fixed length finds the least rank that has failed, and the first term that differs. */
function compare(name: string, values: number[], hasFailed: boolean) {
  const { rank, size } = world();
  const all = new Float64Array(2 * mostTerms + 2);
  [fingerprint(name), ...values].forEach((value, k) => {
    const comparable = Number.isNaN(value) ? Number.MIN_VALUE : value;
    all.set([comparable, -comparable], 2 * k);
  });
  all.set([hasFailed ? size - rank : 0, name === ending ? size - rank : 0], 2 * mostTerms);
  addon.max(all);
  const [failed, ended] = Array.from(all.subarray(2 * mostTerms), (x) =>
    x > 0 ? size - x : undefined,
  );
  const differs = Array.from(
    { length: mostTerms },
    (_, k) => all[2 * k] !== -(all[2 * k + 1] ?? 0),
  ).indexOf(true);
  return { differs, failed, ended };
}

/**
 * Runs `check`, which must not communicate, on every rank. If it throws on any, or if the terms that
 * it lists differ, then every rank throws the same error.
 */
export function together<Result>(name: string, check: (terms: Term[]) => Result): Result {
  checkNotEnded(name);
  const terms: Term[] = [];
  let outcome: { result: Result } | { error: unknown };
  try {
    outcome = { result: check(terms) };
  } catch (error) {
    outcome = { error };
  }
  const { differs, failed, ended } = compare(
    name,
    terms.map(([value]) => value),
    "error" in outcome,
  );
  if (differs === 0) {
    const cause =
      ended === undefined
        ? "the ranks have not all made this call"
        : `rank ${ended} has ended without making this call`;
    throw new Error(`${name}: ${cause}`);
  }
  if ("error" in outcome || failed !== undefined) {
    const root = failed ?? 0;
    throw revive(share("error" in outcome ? describe(outcome.error) : undefined, root), root);
  }
  if (differs < 0) return outcome.result;
  const [, term = "an argument", info] = terms[differs - 1] ?? [];
  const message = `${name}: ${term} is not the same on every rank`;
  throw info === undefined ? new RangeError(message) : new IllegalArgument(info, message);
}

/** `checkNoExtras` as a step of its own, so that no rank has written anything when another refuses. */
export function refuseExtras(name: string, given: ArrayLike<unknown>, taken: number): void {
  together(name, () => {
    checkNoExtras(name, given, taken);
  });
}
