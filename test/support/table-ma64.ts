/** MA64's families as their JavaScript functions take them, for the tests that the table drives. */
import { computationalRoutines } from "../../tools/table/index.ts";
import { ma64Families } from "../../tools/table/ma64.ts";
import { isResult } from "../../tools/table/model.ts";
import { ma64Types } from "./ma64.ts";

const controls = { name: "cntl", kind: "controls", constraints: [] };

function argumentsOf({ parameters }) {
  const first = parameters.find((p) => p.member?.of === "cntl");
  return parameters.flatMap((p) => (p === first ? controls : p.member || isResult(p) ? [] : p));
}

export const ma64Routines = ma64Families.flatMap((family) =>
  ma64Types.map((type) => ({
    name: `${family.real} ${type}`,
    functionName: family.real,
    precision: type.p.letter,
    family: { parameters: argumentsOf(family) },
    // Copying the descriptors keeps any getter unread.
    lastArgument: (options = {}) => [
      Object.defineProperties({ ...type.options }, Object.getOwnPropertyDescriptors(options)),
    ],
  })),
);

/** Everything that computes, as [title, routine, index] rows for `test.each`. */
export const everyComputation = [...computationalRoutines, ...ma64Routines].map(
  (routine, index) => [routine.name, routine, index],
);
