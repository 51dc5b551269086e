/**
 * An engine refuses a whole module for one instruction that it lacks, so there are two. Four bytes give
 * the length of the one with fused multiply-adds, which comes next, and the plain one is the rest.
 */
import modules from "cholla:modules";
import { decompress } from "fzstd";

/** Its one function is (x: v128) => f64x2.relaxed_madd(x, x, x). */
// prettier-ignore
const smallestFused = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, // the header
  1, 6, 1, 96, 1, 123, 1, 123, // types
  3, 2, 1, 0, // functions
  10, 13, 1, 11, 0, 32, 0, 32, 0, 32, 0, 253, 135, 2, 11, // code
]);

function unpacked(): Uint8Array {
  const text = atob(modules);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return decompress(bytes);
}

export function bestBinary(): Uint8Array {
  const both = unpacked();
  const border = 4 + new DataView(both.buffer, both.byteOffset).getUint32(0, true);
  return WebAssembly.validate(smallestFused) ? both.slice(4, border) : both.slice(border);
}
