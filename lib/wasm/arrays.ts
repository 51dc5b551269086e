/** The module's way to JavaScript's arrays. See native/addon/wasm/host.cc. */
import { typedArrayName } from "../typed-arrays.js";

/** Its views are replaced whenever it grows. */
export interface Memory {
  HEAP32: Int32Array<ArrayBuffer>;
  HEAPF64: Float64Array;
}

export const arrayTypes = { Float64Array, Float32Array, Int32Array };
const typeNames: unknown[] = Object.keys(arrayTypes);

const pageBytes = 1024;
const pages = new WeakMap<ArrayBufferLike, number>();
let pagesTaken = 0;

/** Gives each buffer addresses of its own, so that the addon can tell which arrays overlap. */
function pageOf(buffer: ArrayBufferLike & { maxByteLength?: number }): number {
  let page = pages.get(buffer);
  if (page === undefined) {
    pages.set(buffer, (page = pagesTaken));
    pagesTaken += Math.floor((buffer.maxByteLength ?? buffer.byteLength) / pageBytes) + 1;
  }
  return page;
}

/** Writes the array's type, length, page and offset at the address. */
export function locate({ HEAPF64 }: Memory, value: unknown, address: number): boolean {
  const type = typeNames.indexOf(typedArrayName(value));
  if (type < 0) return false;
  const { length, buffer, byteOffset } = value as Int32Array;
  HEAPF64.set([type, length, pageOf(buffer), byteOffset], address / 8);
  return true;
}

/** As integers, which keep the bits of a NaN. */
function copyWords(from: Int32Array, first: number, to: Int32Array, at: number, count: number) {
  if (count > 32) to.set(from.subarray(first, first + count), at);
  else for (let k = 0; k < count; k++) to[at + k] = from[first + k] ?? 0;
}

/** `bounds` is the address of `count` numbers: the first byte of each run, and its end. */
export function copyRuns(
  { HEAP32: memory }: Memory,
  array: ArrayBufferView,
  copy: number,
  bounds: number,
  count: number,
  isOut: boolean,
): void {
  const words = new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
  for (let k = bounds / 4, last = k + count; k < last; k += 2) {
    const first = (memory[k] ?? 0) / 4;
    const length = (memory[k + 1] ?? 0) / 4 - first;
    if (isOut) copyWords(memory, copy / 4 + first, words, first, length);
    else copyWords(words, first, memory, copy / 4 + first, length);
  }
}
