/** Debian's libopenblas-openmp-dev, called through its Fortran symbols. */
import { existsSync } from "node:fs";
import { machine } from "node:os";
import koffi from "koffi";

const path = `/usr/lib/${machine()}-linux-gnu/openblas-openmp/libopenblas.so.0`;
if (!existsSync(path)) throw new Error("The benchmark needs Debian's libopenblas-openmp-dev.");
const library = koffi.load(path);

export const coreName = library.func("const char *openblas_get_corename()") as () => string;
export const configuration = library.func("const char *openblas_get_config()") as () => string;
export const setThreads = library.func("void openblas_set_num_threads(int)") as (n: number) => void;

export type FortranArgument = number | string | Float64Array | Float32Array | Int32Array;

/** Prepares a call. Numbers are integers, strings are option letters, and `info` is added. */
export function openblas(name: string, ...args: FortranArgument[]): () => void {
  const info = new Int32Array(1);
  const isBlas = name.endsWith("gemm");
  const pointers = [...args, ...(isBlas ? [] : [info])].map((value) => {
    if (typeof value === "number") return Int32Array.of(value);
    return typeof value === "string" ? Buffer.from(value) : value;
  });
  const lengths = args.filter((value) => typeof value === "string").map(() => 1);
  const types = [...pointers.map(() => "void *"), ...lengths.map(() => "size_t")];
  const routine = library.func(`${name}_`, "void", types);
  return () => {
    routine(...pointers, ...lengths);
    if (info[0] !== 0) throw new Error(`OpenBLAS's ${name} returned info = ${info[0]}`);
  };
}
