/**
 * A copy of an options object without its undefined values. It refuses what would otherwise be
 * ignored, such as a misspelt name.
 */
export function readOptions<T extends object>(
  subject: string,
  given: T | undefined,
  names: readonly (keyof T)[],
): T {
  const value: unknown = given === undefined ? {} : given;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value))
    throw new TypeError(`${subject} must be an object`);
  if (value instanceof AbortSignal)
    throw new TypeError(`${subject} must be { signal }, not a signal`);
  const entries = Object.entries(value).filter(([, option]) => option !== undefined);
  const unknown = entries.find(([name]) => !names.includes(name as keyof T));
  if (unknown)
    throw new TypeError(`${subject} has "${unknown[0]}", but takes only ${names.join(", ")}`);
  return Object.fromEntries(entries) as T;
}
