/** A job can be stopped at any point, and the library is none the worse. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { expect, test } from "vitest";
import { hasTinyBlocks } from "../support/cases.ts";
import { differences, optionsInTurn, quickProblem, sizesAround } from "../support/quick-problem.ts";
import { callWith } from "../support/table-call.ts";
import { everyComputation } from "../support/table-ma64.ts";
import { inSharedMemory } from "../support/storage.ts";

/** Blocks this thread, so that the job cannot be completed meanwhile. */
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test.each(everyComputation)(
  "%s, aborted, leaves ordinary arrays unchanged",
  async (_, routine, index) => {
    cholla.nag_omp_set_num_threads(3);
    const given = {
      ...sizesAround(hasTinyBlocks ? 90 : 400),
      ...optionsInTurn(routine, index + 1),
    };
    const [values, before] = [0, 1].map(() => quickProblem(routine, given));
    const controller = new AbortController();
    const job = callWith(routine, values, promises, { signal: controller.signal });
    pause([0.1, 0.4, 1, 2.5, 6][index % 5]);
    controller.abort("enough");
    await expect(job).rejects.toMatchObject({
      name: "AbortError",
      code: "ABORT_ERR",
      cause: "enough",
    });
    expect(differences(values, before)).toEqual([]);
  },
);

const band = { n: 400_000, m: 400_000, kl: 12, ku: 12, kd: 12, nrhs: 8 };
const dense = { n: 2500, m: 2500, k: 2500, p: 2500, nb: 32, nrhs: 2500 };
const longJobs = [
  ...["sgemm", "sgetrf", "sgeqrf", "spptrf", "ssptrf", "spotrs", "ma64_factor s"].map((name) => [
    name,
    dense,
  ]),
  ...["sgbtrf", "spbtrf", "sgbtrs", "stbtrs"].map((name) => [name, band]),
  ...["sgttrs", "spttrs"].map((name) => [name, { n: 400_000, nrhs: 40 }]),
];

if (!hasTinyBlocks)
  test.each(longJobs)("%s stops part of the way through", async (name, sizes) => {
    cholla.nag_omp_set_num_threads(2);
    const [, routine] = everyComputation.find(([title]) => title === name);
    const [values, complete] = [0, 1].map(() => quickProblem(routine, sizes));
    const { name: written } = routine.family.parameters.find((p) => p.access?.writes === "true");
    const before = values[written];
    const array = (values[written] = inSharedMemory(before));
    callWith(routine, complete);

    const controller = new AbortController();
    const job = callWith(routine, values, promises, { signal: controller.signal });
    const probes = Array.from({ length: 5000 }, (_, i) => [i, (i * 7919) % array.length]).flat();
    while (probes.every((i) => array[i] === before[i])) pause(0.05);
    controller.abort();
    await expect(job).rejects.toThrow(promises.AbortError);
    const stopped = { ...values, [written]: array.slice() };
    expect(differences(stopped, complete)).toContain(written);
    pause(20);
    expect(differences(values, stopped)).toEqual([]);
  });
