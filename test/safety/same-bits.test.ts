/** Every routine gives the same bits on any number of threads, directly or in the background. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { expect, test } from "vitest";
import { hasTinyBlocks } from "../support/cases.ts";
import {
  differences,
  hasCompleted,
  optionsInTurn,
  quickProblem,
  sizesAround,
} from "../support/quick-problem.ts";
import { callWith } from "../support/table-call.ts";
import { everyComputation } from "../support/table-ma64.ts";
import { movedTo } from "../support/storage.ts";

const runs = [
  { threads: 2, api: cholla },
  { threads: 3, api: cholla },
  { threads: 8, api: cholla },
  { threads: 64, api: cholla },
  { threads: 3, api: promises },
  { threads: 2, api: promises, Memory: SharedArrayBuffer },
];

test.each(everyComputation)("%s", async (_, routine, index) => {
  // The eigenvalue routines have shared their work by a lower order.
  const usual = routine.family.needsFiniteInput ? 150 : 270;
  const given = { ...sizesAround(hasTinyBlocks ? 45 : usual), ...optionsInTurn(routine, index) };
  cholla.nag_omp_set_num_threads(1);
  const expected = quickProblem(routine, given);
  const result = callWith(routine, expected);
  expect(hasCompleted(result), result.message).toBe(true);
  for (const { threads, api, Memory = ArrayBuffer } of runs) {
    cholla.nag_omp_set_num_threads(threads);
    const values = quickProblem(routine, given);
    // Each run has an alignment of its own.
    for (const [name, array] of Object.entries(values).filter(([, x]) => ArrayBuffer.isView(x))) {
      const offset = threads * array.BYTES_PER_ELEMENT;
      values[name] = movedTo(new Memory(offset + array.byteLength), array, offset);
    }
    expect(await callWith(routine, values, api)).toEqual(result);
    expect(differences(values, expected), `${threads} threads`).toEqual([]);
  }
});
