/** Compiles probes.c for the kernel in use, and loads it. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runtime } from "cholla";
import koffi from "koffi";

const flags = {
  avx512: ["-DVECTOR_BYTES=64", "-mavx512f"],
  avx2: ["-DVECTOR_BYTES=32", "-mavx2", "-mfma"],
  baseline: ["-DVECTOR_BYTES=16"],
};

function load() {
  const folder = mkdtempSync(join(tmpdir(), "cholla-"));
  try {
    const library = join(folder, "probes.so");
    const options = ["-O2", "-ffp-contract=fast", "-fopenmp", "-shared", "-fPIC"];
    execFileSync("cc", [
      ...options,
      ...flags[runtime().kernel],
      join(__dirname, "probes.c"),
      "-o",
      library,
    ]);
    return koffi.load(library);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const probes = load();
const fmaPeak = probes.func("double fma_peak(int)") as (threads: number) => number;

/** In double-precision flops per second. */
export const measurePeak = (): number =>
  Math.max(...Array.from({ length: 7 }, () => fmaPeak(runtime().threads)));

export const timeCalls = probes.func(
  "double time_calls(void *, void *, void *, void *, size_t, int)",
) as (
  routine: unknown,
  pointers: BigUint64Array,
  data: ArrayBufferView,
  input: ArrayBufferView,
  bytes: number,
  count: number,
) => number;
