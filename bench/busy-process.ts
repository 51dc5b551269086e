/** One of the processes of busy.ts. It answers each order with the median time of a call. */
import { nag_omp_set_num_threads, runtime } from "cholla";
import { type Task, timed } from "./contest.ts";
import { median } from "./report.ts";
import { threaded } from "./threaded.ts";

export type Order =
  | { kind: "prepare"; name: string; n: number }
  | { kind: "call"; seconds: number; isAlone?: boolean }
  | { kind: "spin"; seconds: number };

const { threads } = runtime();
let task: Task | undefined;

/** In ms. */
const timeOneCall = () => (task ? 1000 * timed(task).time() : NaN);

function obey(order: Order): number {
  if (order.kind === "prepare") {
    task = threaded[order.name]?.(order.n);
    nag_omp_set_num_threads(1);
    return timeOneCall();
  }
  const end = performance.now() + 1000 * order.seconds;
  if (order.kind === "spin") {
    while (performance.now() < end);
    return 0;
  }
  nag_omp_set_num_threads(order.isAlone ? 1 : threads);
  const laps = [];
  while (performance.now() < end) laps.push(timeOneCall());
  // The last call may have had the machine to itself.
  if (laps.length > 1) laps.pop();
  return median(laps);
}

process.on("message", (order: Order) => process.send?.(obey(order)));
