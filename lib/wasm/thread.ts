/** Workers in Node. A browser has thread.browser.ts instead. */
import script from "cholla:worker";
import { builtin } from "../system.js";
import type { Plan } from "./instance.js";
import type { News, Request } from "./worker.js";

export interface Thread {
  send(message: Plan | Request, moved: ArrayBuffer[]): void;
  /** Only a busy one keeps the process alive. */
  setBusy(isBusy: boolean): void;
  end(): void;
}

export const cores = (): number => builtin("os").availableParallelism();

/** The variables of the environment that the C reads. */
export const settings = (): Record<string, string> =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => name.startsWith("CHOLLA_")),
  ) as Record<string, string>;

export function startThread(
  onNews: (news: News) => void,
  onError: (cause: unknown) => void,
): Thread {
  const listen = `import("node:worker_threads").then(({ parentPort: port }) =>
    port.on("message", cholla.serve((news, moved) => port.postMessage(news, moved))))`;
  const { Worker } = builtin("worker_threads");
  const worker = new Worker(`${script};${listen}`, { eval: true, execArgv: [] });
  worker.on("message", onNews).on("error", onError);
  return {
    send(message, moved) {
      worker.postMessage(message, moved);
    },
    setBusy(isBusy) {
      worker[isBusy ? "ref" : "unref"]();
    },
    end: () => void worker.terminate(),
  };
}
