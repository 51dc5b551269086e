import { onAbort } from "./system.js";

const watches = new WeakMap<AbortSignal, { listeners: Set<() => void>; notify: () => void }>();

function watch(signal: AbortSignal) {
  const listeners = new Set<() => void>();
  const notify = () => {
    for (const listener of listeners) listener();
  };
  onAbort(signal, notify);
  watches.set(signal, { listeners, notify });
  return { listeners, notify };
}

/**
 * Listens to a signal while `work` runs. All the work on one signal shares one listener, so that
 * Node does not take it for a leak. The last to end removes it, since Node keeps a signal from
 * `AbortSignal.any` or `AbortSignal.timeout` alive for as long as it has a listener.
 */
export async function listeningTo<Result>(
  signal: AbortSignal | undefined,
  listener: () => void,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!signal) return work();
  const { listeners, notify } = watches.get(signal) ?? watch(signal);
  listeners.add(listener);
  try {
    if (signal.aborted) listener();
    return await work();
  } finally {
    listeners.delete(listener);
    if (listeners.size === 0) {
      signal.removeEventListener("abort", notify);
      watches.delete(signal);
    }
  }
}
