/** thread.ts, for browsers and their workers. */
import script from "cholla:worker";
import type * as node from "./thread.js";
import type { News } from "./worker.js";

export const cores: typeof node.cores = () => navigator.hardwareConcurrency;

export const settings: typeof node.settings = () => ({});

const listen = `const listener = cholla.serve((news, moved) => postMessage(news, moved));
  onmessage = ({ data }) => listener(data);`;

let address: string | undefined;

export const startThread: typeof node.startThread = (onNews, onError) => {
  address ??= URL.createObjectURL(new Blob([script, ";", listen], { type: "text/javascript" }));
  const worker = new Worker(address, { name: "cholla" });
  worker.onmessage = ({ data }: MessageEvent<News>) => {
    onNews(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    onError(
      event.message || "it was refused. A content security policy must allow worker-src blob:",
    );
  };
  return {
    send(message, moved) {
      worker.postMessage(message, moved);
    },
    setBusy: () => undefined,
    end() {
      worker.terminate();
    },
  };
};
