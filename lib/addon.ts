import type { LapackResult, NagResult } from "./result.js";

/** What the library has chosen for this process. */
export interface Runtime {
  /** The instruction set of the kernels. `CHOLLA_KERNEL` can ask for a narrower one. */
  kernel: "avx512" | "avx2" | "baseline";
  /** The most threads that a call will use. */
  threads: number;
}

/** Returns nothing for a success with no output scalars: JavaScript builds that object faster. */
export type NativeRoutine<Result> = (...args: unknown[]) => Result | undefined;

interface Addon {
  /** A printer that succeeds returns the text for standard output. */
  bind(name: string, precision?: string): NativeRoutine<NagResult | string>;
  bindLapack(name: string): NativeRoutine<LapackResult>;
  runtime(): Runtime;
  isThreaded: boolean;
}

function load(): Addon {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- addons cannot be imported
    return require("../build/Release/cholla.node") as Addon;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split("\n")[0] : String(cause);
    throw new Error(
      `cholla could not load its addon: ${reason}\n` +
        'Build it with "npm rebuild cholla", or in a checkout with "npm run build".',
      { cause },
    );
  }
}

export const addon: Addon = load();
