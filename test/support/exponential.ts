/** The exponential of a small real matrix, in integers with far more digits than a double. */
import { Matrix } from "./matrix.ts";
import { table } from "./planted.ts";

const bits = 500n;
const one = 1n << bits;

const toFixed = (x) => BigInt(x * 2 ** Number(bits));
const toNumber = (x) => Number(x) / 2 ** Number(bits);
const each = (a, entry) => a.map((row, i) => row.map((x, j) => entry(x, i, j)));
const times = (a, b) =>
  each(a, (_, i, j) => a[i].reduce((sum, x, k) => sum + x * b[k][j], 0n) >> bits);

/** Taylor's series for A / 2^s, squared s times. */
function exponential(a) {
  const halvings = Math.max(0, Math.ceil(Math.log2(Matrix.of(each(a, toNumber)).norm()))) + 20;
  const small = each(a, (x) => x >> BigInt(halvings));
  let sum = each(a, () => 0n);
  for (let k = 20n; k > 0n; k--)
    sum = each(times(small, sum), (x, i, j) => x / k + (i === j ? one : 0n));
  for (let k = 0; k < halvings; k++) sum = times(sum, sum);
  return sum;
}

/** With its relative condition number in the 1-norm, from a tiny change in each entry in turn. */
export function exactExponential(rows) {
  const [a, shift] = [each(rows, toFixed), 150n];
  const x = exponential(a);
  const slopes = each(a, (_, row, col) => {
    const changed = exponential(
      each(a, (entry, i, j) => (i === row && j === col ? entry + (one >> shift) : entry)),
    );
    return Matrix.of(each(changed, (entry, i, j) => toNumber((entry - x[i][j]) << shift))).norm();
  });
  const value = Matrix.of(each(x, toNumber));
  return { value, condition: (Math.max(...slopes.flat()) * Matrix.of(rows).norm()) / value.norm() };
}

function rotated(rows) {
  const q = Matrix.of([
    [0.6, -0.8],
    [0.8, 0.6],
  ]);
  const a = q.adjoint().times(Matrix.of(rows)).times(q);
  return table(2, 2, (i, j) => a.get(i, j)[0]);
}

const overscaled = (b) => [
  [1, b],
  [0, -1],
];

/** From Moler and Van Loan (2003), Ward (1977), and Al-Mohy and Higham (2009). */
export const hardExponentials = {
  "Taylor's series cancels": [
    [-49, 24],
    [-64, 31],
  ],
  "a hump": [
    [-0.97, 25],
    [0, -0.3],
  ],
  "a tall hump": [
    [-1, 1e6],
    [0, -2],
  ],
  "nearly confluent": [
    [1 + 1e-5, 1],
    [0, 1 - 1e-5],
  ],
  defective: [
    [0, 1],
    [-1, -2],
  ],
  nilpotent: table(4, 4, (i, j) => (j === i + 1 ? 6 : 0)),
  "Ward's first": [
    [4, 2, 0],
    [1, 4, 1],
    [1, 1, 4],
  ],
  "Ward's third": [
    [-131, 19, 18],
    [-390, 56, 54],
    [-387, 57, 52],
  ],
  "Forsythe's": table(10, 10, (i, j) => (j === i + 1 ? 1 : i === 9 && j === 0 ? 1e-10 : 0)),
  ...Object.fromEntries(
    [1e3, 1e4, 1e5, 1e6, 1e7, 1e8].map((b) => [`overscaling by ${b}`, overscaled(b)]),
  ),
  ...Object.fromEntries(
    [1e3, 1e4, 1e5, 1e6].map((b) => [`the same for ${b}, rotated`, rotated(overscaled(b))]),
  ),
  "powers that fall late": [
    [0.9, 500],
    [0, -0.5],
  ],
  "a stiff triangle": table(8, 8, (i, j) =>
    i === j ? -((i + 1) ** 2) : j - i === 7 ? 1e4 : j > i ? -1 : 0,
  ),
  "Dieci and Papini's blocks": table(4, 4, (i, j) =>
    i < 2 ? (j < 2 ? 0.5 : 5e5) : j < 2 ? 0 : -0.5,
  ),
};
