/** What tools/bundle/webassembly.ts supplies. */

/** As binary.ts describes them, compressed by zstd, in base 64. */
declare module "cholla:modules" {
  const text: string;
  export default text;
}

/** A script that defines `serve`, from worker.ts. */
declare module "cholla:worker" {
  const script: string;
  export default script;
}

/** Emscripten's way to start the module. */
declare module "cholla:start" {
  interface Started {
    HEAP32: Int32Array<ArrayBuffer>;
    HEAPF64: Float64Array;
    ENV: Record<string, string>;
    emnapiInit(options: { context: unknown }): unknown;
  }
  export default function start(hooks: {
    wasmBinary: Uint8Array;
    preRun: ((started: Started) => void)[];
  }): Started;
}
