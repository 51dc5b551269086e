/** Workers, child processes and exits. Each test is a process of its own, which must end cleanly. */
import { expect, test } from "vitest";
import { run } from "../support/processes.ts";

const prelude = `
  const assert = require("node:assert");
  const { once } = require("node:events");
  const { setTimeout: sleep } = require("node:timers/promises");
  const { Worker, parentPort, workerData } = require("node:worker_threads");
  const cholla = require("cholla"), promises = require("cholla/promises");
  const { Nag_ColMajor, Nag_NoTrans } = cholla;
  const matrix = (n, seed, Memory = ArrayBuffer) => {
    const a = new Float64Array(new Memory(8 * n * n));
    for (let i = 0; i < a.length; i++) a[i] = ((i * i + seed) % 1009) - 504;
    return a;
  };
  const lu = (api, a, n = Math.sqrt(a.length)) => api.nag_dgetrf(Nag_ColMajor, n, n, a, n, new Int32Array(n));
  const keepBusy = (n, Memory) => (async () => { for (const a = matrix(n, 1, Memory); ; ) await lu(promises, a); })();
`;

const source = (body) => `${prelude}; (${body})()`;

/** The functions run in another process, after the prelude. `startWorker` runs the second. */
function outcome(main, worker = () => {}) {
  const start = `const startWorker = (workerData) => new Worker(${JSON.stringify(source(worker))}, { eval: true, workerData });`;
  const { status, signal, stdout, stderr } = run(process.execPath, ["-e", start + source(main)], {
    OMP_NUM_THREADS: "2",
  });
  return { status, signal, stdout: stdout.trim(), stderr };
}

const clean = (stdout, status = 0) => ({ status, signal: null, stdout, stderr: "" });

test("four workers, each factorizing its own matrix 100 times, get the serial results", () => {
  const main = `async () => {
    const seeds = [1, 2, 3, 4];
    const expected = seeds.map((seed) => { const a = matrix(200, seed); lu(cholla, a); return a; });
    const codes = await Promise.all(seeds.map((seed, i) => once(startWorker([seed, expected[i]]), "exit")));
    console.log(codes.join());
  }`;
  const worker = `async ([seed, expected] = workerData) => {
    for (let i = 0; i < 100; i++) {
      const a = matrix(200, seed, i % 4 < 2 ? ArrayBuffer : SharedArrayBuffer);
      await lu(i % 2 ? promises : cholla, a);
      assert.deepStrictEqual(a, expected);
    }
  }`;
  expect(outcome(main, worker)).toEqual(clean("0,0,0,0"));
});

test("workers share a buffer, and their jobs are refused where they would race", () => {
  const main = `async () => {
    const [a, expected] = [matrix(50, 1, SharedArrayBuffer), matrix(50, 1)];
    const gate = new Int32Array(new SharedArrayBuffer(4));
    const worker = startWorker([a, gate]);
    await once(worker, "message");
    console.log(await lu(promises, a).catch((error) => error.name));
    Atomics.store(gate, 0, 1);
    Atomics.notify(gate, 0);
    await once(worker, "exit");
    lu(cholla, expected);
    assert.deepStrictEqual(a, expected);
    await lu(promises, a);
  }`;
  const worker = `([a, gate] = workerData) => {
    lu(promises, a);
    parentPort.postMessage("pending");
    Atomics.wait(gate, 0, 0);
  }`;
  expect(outcome(main, worker)).toEqual(clean("RangeError"));
});

test("the addon loads and unloads in one worker after another, and never in the main thread", () => {
  const worker = source(
    `async () => { lu(cholla, matrix(300, 1)); await lu(promises, matrix(700, 1)); }`,
  );
  const main = `(async () => {
    for (let i = 0; i < 8; i++) {
      const worker = new (require("node:worker_threads").Worker)(${JSON.stringify(worker)}, { eval: true });
      process.stdout.write(String(await require("node:events").once(worker, "exit")));
    }
  })()`;
  expect(run(process.execPath, ["-e", main])).toMatchObject(clean("00000000"));
});

test.each([
  [
    "large jobs, running and waiting",
    "for (let i = 0; i < 4; i++) keepBusy(900, i % 2 ? ArrayBuffer : SharedArrayBuffer)",
  ],
  ["a stream of small jobs", "for (let i = 0; i < 50; i++) keepBusy(5)"],
  ["direct calls that return objects", "for (;;) lu(cholla, new Float64Array(100 * 100))"],
  ["direct calls that throw", "for (;;) try { lu(cholla, new Float64Array(1), 2); } catch {}"],
  [
    "a getter that the addon has called",
    "cholla.nag_zge_load(Nag_ColMajor, 0, 0, { get re() { for (;;); } }, {}, new Float64Array(), 1)",
  ],
])("a worker can be terminated during %s", (_, work) => {
  const main = `async () => {
    for (const delay of [0, 1, 5, 20, 45]) {
      const worker = startWorker();
      await once(worker, "message");
      await sleep(delay);
      await worker.terminate();
    }
    console.log((await lu(promises, matrix(700, 1))).code);
  }`;
  expect(outcome(main, `() => { parentPort.postMessage("ready"); ${work}; }`)).toEqual(clean("0"));
});

test.each([
  ["process.exit", "process.exit(3)"],
  [
    "an uncaught exception",
    `process.on("uncaughtException", () => process.exit(3)); throw new Error()`,
  ],
])("the process can end by %s while jobs run in it and in a worker", (_, ending) => {
  const work = "keepBusy(1200); keepBusy(1200, SharedArrayBuffer); keepBusy(1000); keepBusy(9);";
  for (const delay of [0, 10, 40]) {
    const main = `async () => { await once(startWorker(), "message"); ${work} await sleep(${delay}); ${ending}; }`;
    expect(outcome(main, `() => { ${work} parentPort.postMessage("ready"); }`)).toEqual(
      clean("", 3),
    );
  }
});

test("a worker can exit by itself while its jobs run", () => {
  const main = `async () => console.log(...(await once(startWorker(), "exit")))`;
  expect(outcome(main, "async () => { keepBusy(1200); await sleep(5); process.exit(4); }")).toEqual(
    clean("4"),
  );
});

test("a pending job keeps the process alive, and idle threads do not", () => {
  const main = `() => lu(promises, matrix(1000, 1)).then(({ code }) => console.log(code))`;
  expect(outcome(main)).toEqual(clean("0"));
});

test.skipIf(process.platform !== "linux")("idle threads sleep, and few are kept", () => {
  const main = `async () => {
    const { readFileSync, readdirSync } = require("node:fs");
    const threads = () => readdirSync("/proc/self/task");
    const before = threads();
    await Promise.all([9, 9, 9, 9, 800, 800, 800, 800].map((n) => lu(promises, matrix(n, 1))));
    await sleep(500);
    const ours = threads().filter((id) => !before.includes(id));
    const states = ours.map((id) => /State:\\s+(.)/.exec(readFileSync("/proc/self/task/" + id + "/status", "utf8"))[1]);
    console.log(states.join(""));
  }`;
  expect(outcome(main)).toEqual(clean(expect.stringMatching(/^S{2,4}$/)));
});

test("children can be spawned between threaded calls, and during a job", () => {
  const main = `async () => {
    const child = () => require("node:child_process").execFileSync(process.execPath, ["-p", "1"], { encoding: "utf8" }).trim();
    const [a, b, c] = [0, 1, 2].map(() => matrix(900, 1));
    lu(cholla, a);
    const between = child();
    lu(cholla, b);
    const job = lu(promises, c);
    const during = child();
    await job;
    assert.deepStrictEqual([b, c], [a, a]);
    console.log(between + during);
  }`;
  expect(outcome(main)).toEqual(clean("11"));
});

test("jobs survive a reload of the JavaScript, odd stack traces and a stack overflow", () => {
  const main = `async () => {
    await lu(promises, matrix(2, 1));
    for (const name in require.cache) if (name.endsWith(".js")) delete require.cache[name];
    const again = require("cholla/promises");
    Error.prepareStackTrace = (_, frames) => frames;
    const controller = new AbortController();
    const job = again.nag_dge_load(Nag_ColMajor, 1, 1, 1, 1, matrix(1, 1), 1, { signal: controller.signal });
    controller.abort();
    const name = await job.catch((error) => error.name);
    let attempts = 0;
    const descend = () => {
      try { descend(); } catch {}
      if (attempts++ < 300) jobs.push(lu(again, arrays[attempts]));
    };
    const [jobs, arrays] = [[], Array.from({ length: 301 }, () => matrix(2, 1))];
    process.on("unhandledRejection", () => {});
    descend();
    await Promise.allSettled(jobs);
    console.log(name);
  }`;
  expect(outcome(main)).toMatchObject({ status: 0, stdout: "AbortError" });
});
