/** MA64 in the background. The direct functions document the arguments. */
import { type JobOptions, runJob } from "../job.js";
import * as requests from "./requests.js";

type WithJobOptions<Args extends unknown[]> =
  Required<Args> extends [...infer Leading, infer Options]
    ? [...Leading, options?: Options & JobOptions]
    : never;

/** Leaves whatever is not a plain object for MA64's own check to refuse. */
function separate(options: unknown): [own: unknown, job: JobOptions] {
  const isPlain = Object.prototype.toString.call(options) === "[object Object]";
  if (!isPlain) return [options, {}];
  const { signal, onProgress, ...own } = options as JobOptions;
  return [own, { signal, onProgress }];
}

function inBackground<Args extends unknown[], Result>(
  request: (...args: Args) => requests.Ma64Request<Result>,
): (...args: WithJobOptions<Args>) => Promise<Result> {
  const last = request.length - 1;
  return async (...given: unknown[]) => {
    const [own, options] = separate(given[last]);
    given[last] = own;
    const { name, precision, args, interpret } = request(...(given as Args));
    return interpret(await runJob(name, precision, args, options));
  };
}

export const ma64_factor = inBackground(requests.factor);
export const ma64_solveL1 = inBackground(requests.solveL1);
export const ma64_solveD1 = inBackground(requests.solveD1);
export const ma64_solveDLT1 = inBackground(requests.solveDLT1);
export const ma64_solveLT1 = inBackground(requests.solveLT1);
export const ma64_solveL2 = inBackground(requests.solveL2);
export const ma64_solveD2 = inBackground(requests.solveD2);
export const ma64_solveDLT2 = inBackground(requests.solveDLT2);
export const ma64_solveLT2 = inBackground(requests.solveLT2);
