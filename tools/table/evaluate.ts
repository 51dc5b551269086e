import { enums } from "./constants.ts";
import type { Expression } from "./model.ts";

const constants: Record<string, unknown> = { min: Math.min, max: Math.max };
for (const members of Object.values(enums))
  for (const [name, value] of Object.entries(members)) constants[`Nag_${name}`] = value;

/** The value of one of the table's expressions, for tests and benchmarks. */
export function evaluate(expression: Expression, values: Record<string, unknown>): number {
  const scope = { ...constants, ...values };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is the table's own
  const run = new Function(...Object.keys(scope), `return ${expression};`);
  return Number(run.call(undefined, ...Object.values(scope)));
}
