/** The threads on a quiet machine. */
import { execFileSync } from "node:child_process";
import { nag_omp_set_num_threads, runtime } from "cholla";
import { type Contender, type Task, race, timed } from "./contest.ts";
import { line, median, rowsOf, section, verdict } from "./report.ts";
import { isIndefinite, threaded } from "./threaded.ts";

const { threads } = runtime();

/** A small call is repeated, and its median is taken. */
function onThreads(task: Task, count: number): Contender {
  const time = () => {
    nag_omp_set_num_threads(count);
    const laps = Array.from({ length: Math.ceil(2e8 / (task.flops + 2e5)) }, timed(task).time);
    return median(laps);
  };
  return { task, time };
}

const rates = (task: Task) =>
  race([onThreads(task, 1), onThreads(task, threads)]).map(({ rate }) => rate / 1e9);

/** In a process that does nothing else. */
function idleTime(title: string): void {
  const script = `
    const nag = require("cholla"), n = 1000, a = new Float64Array(n * n).map(Math.random);
    const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    sleep(500);
    nag.nag_dgetrf(nag.Nag_ColMajor, n, n, a, n, new Int32Array(n));
    sleep(10);
    const before = process.cpuUsage();
    sleep(200);
    const { user, system } = process.cpuUsage(before);
    console.log((user + system) / 1000);`;
  const ms = Number(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
  line(title, ms, verdict(ms < 1));
}

export function measureThreads(): void {
  section(
    "threads, Gflop/s at n = 4000",
    ["1 thread", `${threads} threads`, "speed-up", "target"],
    rowsOf(Object.entries(threaded), (name, make) => {
      const [alone = NaN, together = NaN] = rates(make(4000));
      const target = (isIndefinite(name) ? 0.85 : 0.925) * threads;
      line(name, alone, together, together / alone, target, verdict(together >= target * alone));
    }),
  );
  const orders = [16, 32, 64, 96, 128, 160, 200, 256, 350, 500, 700, 1000];
  section(
    "threads, speed-up by order",
    orders.map(String),
    rowsOf(Object.entries(threaded), (name, make) => {
      const gains = orders.map((n) => rates(make(n))).map(([one = NaN, all = NaN]) => all / one);
      line(name, ...gains, verdict(Math.min(...gains) >= 1 / 1.05));
    }),
  );
  section("threads, idle", ["CPU ms"], [["10 to 210 ms after a call", idleTime]]);
}
