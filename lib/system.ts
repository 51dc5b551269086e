/** All that the package needs of Node. A browser has system.browser.ts instead. */
/* eslint-disable @typescript-eslint/no-require-imports */

// Each name is spelt out so that bundlers can see it.
const required = {
  buffer: () => require("node:buffer") as typeof import("node:buffer"),
  crypto: () => require("node:crypto") as typeof import("node:crypto"),
  events: () => require("node:events") as typeof import("node:events"),
  fs: () => require("node:fs") as typeof import("node:fs"),
  module: () => require("node:module") as typeof import("node:module"),
  os: () => require("node:os") as typeof import("node:os"),
  path: () => require("node:path") as typeof import("node:path"),
  stream: () => require("node:stream") as typeof import("node:stream"),
  url: () => require("node:url") as typeof import("node:url"),
  util: () => require("node:util") as typeof import("node:util"),
  worker_threads: () => require("node:worker_threads") as typeof import("node:worker_threads"),
  zlib: () => require("node:zlib") as typeof import("node:zlib"),
};

type Builtins = { [Name in keyof typeof required]: ReturnType<(typeof required)[Name]> };

/** One of Node's modules, loaded when it is first needed. An ESM bundle has no `require`. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const { getBuiltinModule } = process as { getBuiltinModule?: (id: string) => unknown };
  return (getBuiltinModule?.(`node:${name}`) ?? required[name]()) as Builtins[Name];
}

export const hasFiles = true as boolean;

/** For messages: briefly, and without running any of the value's own code. */
export const shown = (value: unknown): string =>
  builtin("util").inspect(value, {
    depth: 0,
    maxStringLength: 40,
    breakLength: Infinity,
    customInspect: false,
  });

export function print(text: string): void {
  process.stdout.write(text);
}

export function onAbort(signal: AbortSignal, listener: () => void): void {
  builtin("events").addAbortListener(signal, listener);
}

/** Lets the event loop turn. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Gives a function that starts the wait afresh. Waiting does not keep the process alive. */
export function afterIdle(milliseconds: number, action: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    timer = timer?.refresh() ?? setTimeout(action, milliseconds).unref();
  };
}
