import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Runtime } from "cholla";
import koffi from "koffi";

const flags = {
  avx512: ["-DVECTOR_BYTES=64", "-mavx512f"],
  avx2: ["-DVECTOR_BYTES=32", "-mavx2", "-mfma"],
  baseline: ["-DVECTOR_BYTES=16"],
};

/** Returns a function that measures the peak of a kernel's instruction set, in double precision. */
export function peakMeter({ kernel, threads }: Runtime): () => number {
  const folder = mkdtempSync(join(tmpdir(), "cholla-"));
  try {
    const library = join(folder, "peak.so");
    const options = ["-O2", "-ffp-contract=fast", "-fopenmp", "-shared", "-fPIC", ...flags[kernel]];
    execFileSync("cc", [...options, join(__dirname, "peak.c"), "-o", library]);
    const measure = koffi.load(library).func("double fma_peak(int)") as (threads: number) => number;
    return () => measure(threads);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
