/** A job can be stopped at any point, and the library is none the worse. */
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { expect, test } from "vitest";
import { hasTinyBlocks } from "../support/cases.ts";
import { differences, optionsInTurn, quickProblem, sizesAround } from "../support/quick-problem.ts";
import { callWith } from "../support/table-call.ts";
import { everyComputation } from "../support/table-ma64.ts";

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

test.each([1, 3])("a job on %i threads stops part of the way through", async (threads) => {
  cholla.nag_omp_set_num_threads(threads);
  const n = 3000;
  const a = new Float64Array(n * n).fill(1);
  const c = new Float64Array(new SharedArrayBuffer(a.byteLength));
  const { Nag_ColMajor, Nag_NoTrans } = cholla;
  const controller = new AbortController();
  const job = promises.nag_dgemm(
    Nag_ColMajor,
    Nag_NoTrans,
    Nag_NoTrans,
    n,
    n,
    n,
    1,
    a,
    n,
    a,
    n,
    0,
    c,
    n,
    {
      signal: controller.signal,
    },
  );
  while (c[0] === 0) pause(0.1);
  controller.abort();
  await expect(job).rejects.toThrow(promises.AbortError);
  const stopped = c.slice();
  expect(stopped.at(-1)).toBeLessThan(n);
  pause(50);
  expect(differences({ c }, { c: stopped })).toEqual([]);
});
