/** Fails each allocation in turn. In this build every request for scratch is one. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import koffi from "koffi";
import { expect, test } from "vitest";
import { isArray } from "../../tools/table/model.ts";
import { differences, optionsInTurn, quickProblem, sizesAround } from "../support/quick-problem.ts";
import { callWith, optionChoices } from "../support/table-call.ts";
import { everyComputation } from "../support/table-ma64.ts";

const failAllocation = koffi.load(process.env.CHOLLA_ADDON).func("int fail_allocation(int)");
const ma64OutOfMemory = -100;

/** Returns the outcomes of the calls in which an allocation failed. */
async function failEachInTurn(routine, given, api, expected) {
  const [before, outcomes] = [quickProblem(routine, given), []];
  for (;;) {
    const values = quickProblem(routine, given);
    failAllocation(outcomes.length + 1);
    const result = await callWith(routine, values, api);
    const hasFailed = failAllocation(0) <= 0;
    const isRefused = result.code === cholla.NE_ALLOC_FAIL || result.flag === ma64OutOfMemory;
    expect(differences(values, isRefused ? before : expected)).toEqual([]);
    if (!hasFailed) return outcomes;
    outcomes.push(isRefused ? "refused" : "completed");
  }
}

// Stacks of scratch are kept for later calls, so this must come first. At this order they have
// their largest size, so no later call replaces one, whenever it first finds a helper free.
test("a call needs one stack, and does without that of either other thread", async () => {
  const [, routine] = everyComputation.find(([name]) => name === "dpotrf");
  const given = sizesAround(400);
  failAllocation(1);
  expect(cholla.nag_omp_set_num_threads(1).code).toBe(cholla.NE_ALLOC_FAIL);
  cholla.nag_omp_set_num_threads(1);
  const expected = quickProblem(routine, given);
  callWith(routine, expected);
  cholla.nag_omp_set_num_threads(3);
  expect(await failEachInTurn(routine, given, cholla, expected)).toEqual([
    "completed",
    "completed",
  ]);
});

test.each(everyComputation.filter(([name]) => /evr$|ste(gr|mr)$|trevc$/.test(name)))(
  "%s keeps its lists of integers, with any options",
  async (_, routine) => {
    for (const options of optionChoices(routine)) {
      const given = { ...sizesAround(30), ...options };
      const expected = quickProblem(routine, given);
      callWith(routine, expected);
      expect(await failEachInTurn(routine, given, cholla, expected)).not.toContain("completed");
    }
  },
);

test.each(everyComputation)("%s", async (_, routine, index) => {
  const given = { ...sizesAround(30), ...optionsInTurn(routine, index) };
  const expected = quickProblem(routine, given);
  callWith(routine, expected);
  const direct = await failEachInTurn(routine, given, cholla, expected);
  const inBackground = await failEachInTurn(routine, given, promises, expected);
  expect([...direct, ...inBackground]).not.toContain("completed");
  // A job copies its arrays, and one that has none needs no memory at all.
  // A direct call with a selector copies them too.
  if (routine.family.parameters.some(({ kind }) => kind === "selector"))
    expect(inBackground.length).toBe(direct.length);
  else if (routine.family.parameters.some(isArray))
    expect(inBackground.length).toBeGreaterThan(direct.length);
  else expect(inBackground).toEqual([]);
});
