import { pbkdf2 } from "node:crypto";
import { getEventListeners } from "node:events";
import { promisify } from "node:util";
import * as cholla from "cholla";
import * as promises from "cholla/promises";
import { afterEach, describe, expect, test } from "vitest";
import { detach } from "../support/faults.ts";
import { computationalRoutines } from "../../tools/table/index.ts";
import { ma64Routines } from "../support/table-ma64.ts";
import { functionName } from "../support/table-call.ts";
import { inSharedMemory } from "../support/storage.ts";

const { Nag_ColMajor, Nag_Lower, Nag_NoTrans } = cholla;
const shared = (Type, values) => inSharedMemory(Type.from(values));

const definite = () => Float64Array.of(9, 3, 5);
const factor = (ap, ...options) => promises.nag_dpptrf(Nag_ColMajor, Nag_Lower, 2, ap, ...options);
const solve = (ap, b) => promises.nag_dpptrs(Nag_ColMajor, Nag_Lower, 2, 1, ap, b, 2);

/** A large job, long enough to outlast whatever a test does meanwhile. */
const long = { controller: new AbortController(), jobs: [], a: null };
function startLongJob(options = {}) {
  const n = 6000;
  long.a ??= new Float32Array(new SharedArrayBuffer(4 * n * n));
  const c = new Float32Array(new SharedArrayBuffer(4 * n * n));
  const head = [Nag_ColMajor, Nag_NoTrans, Nag_NoTrans, n, n, n, 1, long.a, n, long.a, n];
  const job = promises.nag_sgemm(...head, 1, c, n, { signal: long.controller.signal, ...options });
  long.jobs.push(
    job.then(
      () => "finished",
      (error) => error.name,
    ),
  );
  return job;
}

async function stopLongJobs() {
  long.controller.abort();
  long.controller = new AbortController();
  return Promise.all(long.jobs.splice(0));
}

afterEach(stopLongJobs);

test("it has every computational function, under every name", () => {
  const names = new Set(
    [...computationalRoutines, ...ma64Routines].map((routine) => cholla[functionName(routine)]),
  );
  const expected = Object.keys(cholla).filter((name) => names.has(cholla[name]));
  expect(Object.keys(promises)).toEqual(expect.arrayContaining(expected));
  expect(promises.f07wdc).toBe(promises.nag_dpftrf);
  expect(promises.NagError).toBe(cholla.NagError);
});

describe("scheduling", () => {
  test("small jobs and libuv's pool get past any number of large jobs", async () => {
    cholla.nag_omp_set_num_threads(2);
    for (let i = 0; i < 6; i++) startLongJob();
    const ap = definite();
    await Promise.all([factor(ap), promisify(pbkdf2)("a", "b", 1, 8, "sha1")]);
    expect([...ap]).toEqual([3, 1, 2]);
    expect(await stopLongJobs()).toEqual(Array(6).fill("AbortError"));
  });

  test("a large job waits its turn, and can be aborted while it waits", async () => {
    cholla.nag_omp_set_num_threads(1);
    const [controller, seen] = [new AbortController(), []];
    const running = new Promise((onProgress) => startLongJob({ onProgress }));
    const waiting = startLongJob({ signal: controller.signal, onProgress: (x) => seen.push(x) });
    await running;
    controller.abort();
    await expect(waiting).rejects.toThrow(promises.AbortError);
    expect(seen).toEqual([]);
    expect(await stopLongJobs()).toEqual(["AbortError", "AbortError"]);
  });

  test("many thousands can be pending, on parts of one buffer", async () => {
    const count = 20_000;
    const all = Float64Array.from({ length: 3 * count }, (_, i) => [9, 3, 5][i % 3]);
    await Promise.all(Array.from({ length: count }, (_, i) => factor(all.subarray(3 * i))));
    expect(all.every((x, i) => x === [3, 1, 2][i % 3])).toBe(true);
  });
});

describe("options", () => {
  test("a signal that is aborted already starts nothing", async () => {
    const ap = shared(Float64Array, definite());
    await expect(factor(ap, { signal: AbortSignal.abort(7) })).rejects.toMatchObject({
      name: "AbortError",
      cause: 7,
    });
    await factor(definite());
    expect([...ap]).toEqual([9, 3, 5]);
  });

  test("any number of jobs add one listener to a signal, and no other can block it", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const jobs = Array.from({ length: 20 }, () => factor(definite(), { signal }));
    expect(getEventListeners(signal, "abort")).toHaveLength(1);
    await Promise.all(jobs);
    expect(getEventListeners(signal, "abort")).toHaveLength(0);
    const other = new AbortController();
    other.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
    const job = factor(definite(), { signal: other.signal });
    other.abort();
    await expect(job).rejects.toThrow(promises.AbortError);
  });

  test("options may be inherited", async () => {
    const options = Object.create({ signal: AbortSignal.abort() });
    await expect(factor(definite(), options)).rejects.toThrow(promises.AbortError);
  });

  test.each([
    [5, "options must be an object"],
    [{ sginal: 1 }, 'options has "sginal", but takes only signal, onProgress'],
    [{ signal: {} }, "options.signal must be an AbortSignal"],
    [{ onProgress: 1 }, "options.onProgress must be a function"],
    [AbortSignal.abort(), "options must be { signal }, not a signal"],
  ])("%o is refused", async (options, message) => {
    await expect(factor(definite(), options)).rejects.toEqual(
      new TypeError(`nag_dpptrf: ${message}`),
    );
  });

  test("progress rises to 1, and then the job resolves", async () => {
    const seen = [];
    await factor(definite(), { onProgress: (x) => seen.push(x) });
    expect(seen.at(-1)).toBe(1);
    const fractions = await new Promise((resolve) => {
      const partial = [];
      startLongJob({ onProgress: (x) => partial.push(x) === 3 && resolve(partial) });
    });
    expect([0, ...fractions, 1].every((x, i, all) => i === 0 || x > all[i - 1])).toBe(true);
  });

  test("an error from onProgress stops the job, and rejects it", async () => {
    const error = new Error("mine");
    const onProgress = () => {
      throw error;
    };
    await expect(startLongJob({ onProgress })).rejects.toBe(error);
    const ap = definite();
    await expect(factor(ap, { onProgress })).rejects.toBe(error);
    expect([...ap]).toEqual([9, 3, 5]);
  });
});

describe("arrays", () => {
  test("ordinary ones are read at the call, and only the written block is copied back", async () => {
    const a = Float64Array.of(9, 3, -1, -1, 5, -1);
    const job = promises.nag_dpotrf(Nag_ColMajor, Nag_Lower, 2, a, 3);
    a.fill(7);
    await job;
    expect([...a]).toEqual([3, 1, 7, 7, 2, 7]);

    const [ap, b] = [Float64Array.of(3, 1, 2), Float64Array.of(12, 8)];
    const solving = solve(ap, b);
    ap.fill(7);
    await solving;
    expect([...ap, ...b]).toEqual([7, 7, 7, 1, 1]);
  });

  test("shared ones are used in place", async () => {
    const ap = shared(Float64Array, definite());
    const job = factor(ap);
    for (const end = Date.now() + 60_000; ap[2] !== 2 && Date.now() < end;);
    expect([...ap]).toEqual([3, 1, 2]);
    await job;
  });

  test("pivots are private, even in shared memory", async () => {
    // Large enough to wait behind the long job, and so to start after the change.
    cholla.nag_omp_set_num_threads(1);
    void startLongJob();
    const n = 3000;
    const ipiv = shared(Int32Array, Array(n).fill(n));
    const [lu, b] = [new Float64Array(n * n), Float64Array.from({ length: n }, (_, i) => i)];
    for (let i = 0; i < n; i++) lu[i * (n + 1)] = 1;
    const job = promises.nag_dgetrs(Nag_ColMajor, Nag_NoTrans, n, 1, lu, n, ipiv, b, n);
    ipiv.fill(2 ** 30);
    await stopLongJobs();
    expect(await job).toMatchObject({ code: cholla.NE_NOERROR });
    expect([...b.slice(0, 3)]).toEqual([n - 1, 0, 1]);
  });

  test.each([
    ["detached", detach],
    ["shrunk", (array) => array.buffer.resize(8)],
  ])("one that is %s rejects the job, and no other is written", async (_, spoil) => {
    const b = new Float64Array(new ArrayBuffer(16, { maxByteLength: 32 }));
    const ap = definite();
    const job = promises.nag_dppsv(Nag_ColMajor, Nag_Lower, 2, 1, ap, b, 2);
    spoil(b);
    await expect(job).rejects.toEqual(
      new TypeError("nag_dppsv: b was detached or shrunk while the job was pending"),
    );
    expect([...ap]).toEqual([9, 3, 5]);
  });

  test("a WebAssembly memory that grows detaches its arrays", async () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const job = factor(new Float64Array(memory.buffer).fill(1));
    memory.grow(1);
    await expect(job).rejects.toThrow("ap was detached");
  });
});

describe.each([
  ["ordinary", (values) => Float64Array.from(values)],
  ["shared", (values) => shared(Float64Array, values)],
])("a forgotten await, on %s arrays", (_, array) => {
  test("may not read or write what a pending job writes", async () => {
    const [ap, b] = [array([9, 3, 5]), array([12, 8])];
    const first = factor(ap);
    const [reading, writing] = await Promise.allSettled([solve(ap, b), factor(ap)]);
    expect(reading.reason).toEqual(
      new RangeError(
        "nag_dpptrs: ap would be read while it is written by a pending nag_dpptrf, as its ap. Is an await missing?",
      ),
    );
    expect(writing.reason.message).toContain("written while it is written");
    await first;
    await solve(ap, b);
    expect([...b]).toEqual([1, 1]);
  });

  test("may read, but not write, what a pending job reads", async () => {
    const ap = array([3, 1, 2]);
    const outcomes = await Promise.allSettled([
      solve(ap, array([1, 1])),
      solve(ap, array([1, 1])),
      factor(ap),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "fulfilled", "rejected"]);
  });

  test("blocks of one matrix conflict only if they share an element", async () => {
    const a = array(Array(16).fill(0));
    const load = (at, x) => promises.nag_dge_load(Nag_ColMajor, 2, 2, x, x, a.subarray(at), 4);
    const outcomes = await Promise.allSettled([load(0, 1), load(2, 2), load(10, 3), load(5, 4)]);
    expect(outcomes.map(({ status }) => status === "fulfilled")).toEqual([true, true, true, false]);
    expect(a.join("")).toBe("1122112200330033");
  });
});

test("a buffer that has been transferred no longer belongs to its job", async () => {
  const ap = definite();
  const first = factor(ap);
  const moved = new Float64Array(detach(ap));
  const outcomes = await Promise.allSettled([first, factor(moved)]);
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "fulfilled"]);
  expect([...moved]).toEqual([3, 1, 2]);
});

test("errors keep the caller's stack", async () => {
  const [controller, ap] = [new AbortController(), definite()];
  function theCaller() {
    return [factor(definite(), { signal: controller.signal }), factor(ap), factor(ap), factor([])];
  }
  const jobs = theCaller();
  controller.abort();
  detach(ap);
  for (const { reason } of await Promise.allSettled(jobs)) {
    expect(reason.stack).toContain("theCaller");
    expect(reason.stack).toContain(`${reason.name}: ${reason.message}\n`);
  }
});
