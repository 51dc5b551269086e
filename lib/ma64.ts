/** MA64's functions as calls of the addon. generated/ma64.ts declares them. */
import { NE_ALLOC_FAIL } from "./generated/constants.js";
import type { Ma64Status } from "./generated/ma64-types.js";
import type { JobOptions, runJob } from "./job.js";
import { readOptions } from "./options.js";
import type { NagResult } from "./result.js";
import { callRoutine } from "./routine.js";
import { isFloat32Array } from "./typed-arrays.js";

/** The one that has no default makes the data complex. */
type Members = Record<string, number | boolean | undefined>;

export interface Layout {
  name: string;
  /** The position of the array that gives the precision. */
  data: number;
  /** For each argument that is an object, its name and defaults. The addon takes its members in turn. */
  slots: ([name: string, defaults: Members] | null)[];
  info: [field: string, result: string, isComplexOnly?: boolean][];
}

const outOfMemory = -100;

function readMembers(subject: string, given: unknown, defaults: Members): Members {
  const members = readOptions(subject, given as Members, Object.keys(defaults));
  for (const [key, value] of Object.entries(members)) {
    const type = typeof (defaults[key] ?? 0);
    if (typeof value !== type || Number.isNaN(value))
      throw new TypeError(`${subject}.${key} must be a ${type}`);
  }
  return { ...defaults, ...members };
}

function request({ name, data, slots, info }: Layout, given: unknown[]) {
  let isComplex = false as boolean;
  const args = slots.flatMap((slot, k) => {
    if (!slot) return [given[k]];
    const [object, defaults] = slot;
    const isOptional = k === slots.length - 1;
    const members = readMembers(
      `${name}: ${object}`,
      given[k] ?? (isOptional ? given[k] : null),
      defaults,
    );
    return Object.entries(members).map(([key, value]) => {
      isComplex ||= defaults[key] === undefined && value !== undefined;
      return Number(value ?? 0);
    });
  });
  const precision = (isComplex ? "cz" : "sd").charAt(isFloat32Array(given[data]) ? 0 : 1);

  function interpret(outcome: NagResult): Ma64Status {
    const flag = outcome.code === NE_ALLOC_FAIL ? outOfMemory : outcome.code;
    if (info.length === 0) return { flag };
    const results = outcome as NagResult & Record<string, number> & { q: number };
    const [n, { q }] = [given[0] as number, results];
    const fields = info
      .filter(([, , isComplexOnly]) => isComplex || !isComplexOnly)
      .map(([field, result]) => [field, results[result]] as const);
    const sizes = { q, ll: q && (q * (2 * n - q + 1)) / 2 };
    return { flag, ...sizes, ...Object.fromEntries(fields) };
  }
  return { precision, args, interpret };
}

export const direct =
  (layout: Layout) =>
  (...given: unknown[]): Ma64Status => {
    const { precision, args, interpret } = request(layout, given);
    return interpret(callRoutine(layout.name, precision, args));
  };

/** Leaves whatever is not a plain object for MA64's own check to refuse. */
function separate(options: unknown): [own: unknown, job: JobOptions] {
  const isPlain = Object.prototype.toString.call(options) === "[object Object]";
  if (!isPlain) return [options, {}];
  const { signal, onProgress, ...own } = options as JobOptions;
  return [own, { signal, onProgress }];
}

/** It is given `runJob`, so that `cholla` need not load that. */
export const inBackground =
  (layout: Layout, run: typeof runJob) =>
  async (...given: unknown[]): Promise<Ma64Status> => {
    const last = layout.slots.length - 1;
    const [own, options] = separate(given[last]);
    given[last] = own;
    const { precision, args, interpret } = request(layout, given);
    return interpret(await run(layout.name, precision, args, options));
  };
