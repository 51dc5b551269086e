/** Arrays of more than 2^31 elements. It needs 18 GB of memory: run "npm run test:huge". */
import * as cholla from "cholla";
import { expect, test } from "vitest";

const { Nag_ColMajor, Nag_Lower, Nag_NoTrans, Nag_NonUnitDiag, Nag_RFP_Normal, check } = cholla;

test("a conversion and triangular solves at packed order 66000, in single precision", () => {
  const n = 66_000;
  // Small whole numbers, which vary with both indices, keep every sum exact.
  const x = Float32Array.from({ length: n }, (_, j) => (j % 5) - 2);
  const ap = new Float32Array((n * (n + 1)) / 2);
  const b = new Float32Array(n);
  expect(ap.length).toBeGreaterThan(2 ** 31);
  for (let j = 0, start = 0; j < n; start += n - j, j++) {
    const column = ap.subarray(start, start + n - j);
    for (let k = 0; k < column.length; k++) {
      column[k] = k === 0 ? 2 : ((3 * k + j) % 7) - 3;
      b[j + k] += column[k] * x[j];
    }
  }

  const fromPacked = b.slice();
  const triangle = [Nag_Lower, Nag_NoTrans, Nag_NonUnitDiag];
  check(cholla.nag_stptrs(Nag_ColMajor, ...triangle, n, 1, ap, fromPacked, n));
  expect(fromPacked.findIndex((value, i) => value !== x[i])).toBe(-1);

  const ar = new Float32Array(ap.length);
  check(cholla.nag_stpttf(Nag_ColMajor, Nag_RFP_Normal, Nag_Lower, n, ap, ar));
  check(
    cholla.nag_stfsm(
      Nag_ColMajor,
      Nag_RFP_Normal,
      cholla.Nag_LeftSide,
      ...triangle,
      n,
      1,
      1,
      ar,
      b,
      n,
    ),
  );
  expect(b.findIndex((value, i) => value !== x[i])).toBe(-1);
}, 600_000);
