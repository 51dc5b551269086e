/** system.ts, for browsers and their workers. */
import type * as node from "./system.js";

export const builtin: typeof node.builtin = (name) => {
  throw new Error(`cholla needs Node's ${name} module for this, and a browser has none`);
};

export const hasFiles: typeof node.hasFiles = false;

export const shown: typeof node.shown = (value) => {
  if (typeof value === "string") return `'${value.slice(0, 40)}'${value.length > 40 ? "..." : ""}`;
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return Object.is(value, -0) ? "-0" : String(value);
  return Object.prototype.toString.call(value).replace("object ", "");
};

export const print: typeof node.print = (text) => {
  console.log(text.replace(/\n$/, ""));
};

export const onAbort: typeof node.onAbort = (signal, listener) => {
  signal.addEventListener("abort", listener, { once: true });
};

// A timer would wait 4 ms, and in a hidden page a second.
export const nextTurn: typeof node.nextTurn = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });

export const afterIdle: typeof node.afterIdle = (milliseconds, action) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
};
