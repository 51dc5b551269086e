import { type NativeRoutine, addon } from "./addon.js";
import { NE_NOERROR } from "./generated/constants.js";
import type { NagResult } from "./result.js";

/** A complex scalar. Complex arrays are typed arrays of interleaved real and imaginary parts. */
export interface Complex {
  re: number;
  im: number;
}

/** The function for one of the addon's routines. It binds on first use, to keep the import quick. */
export function routine(name: string, precision?: string): (...args: unknown[]) => NagResult {
  let native: NativeRoutine | undefined;
  return (...args) =>
    (native ??= addon.bind(name, precision))(...args) ?? {
      code: NE_NOERROR,
      errnum: 0,
      message: "",
    };
}
