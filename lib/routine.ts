import type { NativeRoutine } from "./addon-types.js";
import { addon } from "./addon.js";
import { type LapackResult, type NagResult, success } from "./result.js";
import { print } from "./system.js";

/** A complex scalar. Complex arrays are typed arrays of interleaved real and imaginary parts. */
export interface Complex {
  re: number;
  im: number;
}

/** A LAPACK option: a string that starts with one of the letters, in either case. */
export type Option<Letter extends string> = `${Letter | Lowercase<Letter>}${string}`;

/** The first of a routine's two call signatures. Inference would find only the last. */
export type CorrectedForm<Both> = Both extends {
  (...args: infer Args): infer Result;
  (...args: never): unknown;
}
  ? (...args: Args) => Result
  : never;

/** The function for one of the addon's routines. It binds on first use, to keep the import quick. */
export function routine(name: string, precision?: string): (...args: unknown[]) => NagResult {
  let native: NativeRoutine<NagResult | string> | undefined;
  return (...args) => {
    const result = (native ??= addon.bind(name, precision))(...args);
    if (typeof result === "object") return result;
    if (result) print(result);
    return success();
  };
}

export function lapackRoutine(name: string): (...args: unknown[]) => LapackResult {
  let native: NativeRoutine<LapackResult | number> | undefined;
  return (...args) => {
    const result = (native ??= addon.bindLapack(name))(...args);
    return typeof result === "number" ? { info: 0, value: result } : (result ?? { info: 0 });
  };
}

/** For routines that are chosen at run time, so that each is bound once. */
export function remembered<Bound>(
  bind: (name: string, precision?: string) => Bound,
): (name: string, precision?: string) => Bound {
  const bound = new Map<string, Bound>();
  return (name, precision) => {
    const key = precision ? name + precision : name;
    let known = bound.get(key);
    if (!known) bound.set(key, (known = bind(name, precision)));
    return known;
  };
}

const routineNamed = /* @__PURE__ */ remembered(routine);

export const callRoutine = (
  name: string,
  precision: string | undefined,
  args: unknown[],
): NagResult => routineNamed(name, precision)(...args);
