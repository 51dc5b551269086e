/** How far each routine could scale: its tasks are timed on one core, and replayed on many. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { buildWithCmake, libraryFolder } from "../tools/cmake.ts";
import { line, section, verdict } from "./report.ts";
import { isIndefinite, threaded } from "./threaded.ts";

/** A stretch of work between two points at which threads may part or meet. */
interface Strand {
  seconds: number;
  /** Earlier strands, by number. */
  awaits: number[];
}

function record(name: string, n: number, threads: number): Strand[] {
  const program = join(
    buildWithCmake(libraryFolder, { target: "record_tasks" }),
    "bench/record_tasks",
  );
  const env = { ...process.env, OMP_NUM_THREADS: String(threads) };
  return execFileSync(program, [name, String(n)], { env, encoding: "utf8", maxBuffer: Infinity })
    .trim()
    .split("\n")
    .map((text) => text.split(" ").map(Number))
    .map(([seconds = NaN, ...awaits]) => ({ seconds, awaits }));
}

const workOf = (strands: Strand[]) => strands.reduce((sum, { seconds }) => sum + seconds, 0);

function longestPath(strands: Strand[]): number {
  const ends: number[] = [];
  for (const { seconds, awaits } of strands)
    ends.push(seconds + Math.max(0, ...awaits.map((k) => ends[k] ?? NaN)));
  return ends.at(-1) ?? NaN;
}

/** Keeps a list in descending order of `key`, so that the least is the quickest to take. */
function insert<T>(list: T[], item: T, key: (item: T) => number): void {
  list.splice(list.findLastIndex((other) => key(other) > key(item)) + 1, 0, item);
}

/** The time taken if a core that is free always starts the earliest strand that is ready. */
function replay(strands: Strand[], cores: number): number {
  const awaited = strands.map(({ awaits }) => awaits.length);
  const successors = strands.map((): number[] => []);
  strands.forEach(({ awaits }, k) => {
    for (const earlier of awaits) successors[earlier]?.push(k);
  });
  const [ready, running] = [[0], [] as { k: number; end: number }[]];
  for (let now = 0; ;) {
    for (let k; running.length < cores && (k = ready.pop()) !== undefined;)
      insert(running, { k, end: now + (strands[k]?.seconds ?? NaN) }, ({ end }) => end);
    const ended = running.pop();
    if (!ended) return now;
    now = ended.end;
    for (const k of successors[ended.k] ?? [])
      if ((awaited[k] = (awaited[k] ?? NaN) - 1) === 0) insert(ready, k, Number);
  }
}

function simulate(name: string): void {
  const [on16, on64] = [record(name, 8000, 16), record(name, 8000, 64)];
  const [work, path, target] = [workOf(on64), longestPath(on64), isIndefinite(name) ? 12 : 50];
  const speedUps = [workOf(on16) / replay(on16, 16), work / replay(on64, 64)];
  line(name, work, path, work / path, target, ...speedUps, verdict(work >= target * path));
}

export function simulateScaling(): void {
  section(
    "graphs, n = 8000, simulated",
    ["work, s", "path, s", "ratio", "target", "16 cores", "64 cores"],
    Object.keys(threaded).map((name) => [name, simulate]),
  );
}
