/** Debian's reference LAPACK (liblapack3 and libblas3), called through its Fortran symbols. */
import { existsSync } from "node:fs";
import { machine } from "node:os";
import koffi from "koffi";

export const debianLibraries = `/usr/lib/${machine()}-linux-gnu`;
const blasPath = `${debianLibraries}/blas/libblas.so.3`;
const lapackPath = `${debianLibraries}/lapack/liblapack.so.3`;

export const hasReferenceLapack = existsSync(blasPath) && existsSync(lapackPath);

// With the reference BLAS loaded first, LAPACK binds to it and not to the system's default.
const libraries = hasReferenceLapack ? [koffi.load(blasPath), koffi.load(lapackPath)] : [];

/** Numbers are passed as integers, and strings as option letters. */
export function pointer(value) {
  if (typeof value === "number") return Int32Array.of(value);
  return typeof value === "string" ? Buffer.from(value) : value;
}

export function fortran(name, returns, args) {
  const pointers = args.map(pointer);
  const lengths = args
    .filter((value) => typeof value === "string" || Buffer.isBuffer(value))
    .map(() => 1);
  const types = [...pointers.map(() => "void *"), ...lengths.map(() => "size_t")];
  return libraries[1].func(`${name}_`, returns, types)(...pointers, ...lengths);
}

/** Adds the last argument, `info`, and returns it. */
export function lapack(name, ...args) {
  const info = new Int32Array(1);
  fortran(name, "void", [...args, info]);
  return info[0];
}
