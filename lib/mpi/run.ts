import { type ScalapackResult, routineOf } from "./signature.js";
import { signatures } from "./table.js";

/** Calls a routine of the table for our own ends, with its workspace. */
export function run(
  name: keyof typeof signatures,
  { complex }: { complex: boolean },
  ...args: unknown[]
): ScalapackResult {
  const result = routineOf(signatures[name], complex)(...args);
  if (result.info < 0) throw new RangeError(result.message);
  return result;
}
