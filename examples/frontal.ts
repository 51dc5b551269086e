/**
 * A frontal solver for a banded saddle-point system. Run it with `npx tsx examples/frontal.ts`.
 *
 * Only a small dense front is ever factorized. A variable joins the front when the band reaches it,
 * and may be eliminated once its whole column has been added in. One that offers no stable pivot
 * stays for the next front, where its neighbours will have arrived.
 */
import { ma64_factor, ma64_solveDLT1, ma64_solveL1 } from "cholla";

const order = 20_000;
const bandwidth = 40;
const columnsPerFront = 64;
const nb = 32;

/** A fourth of the variables are constraints, each tied only to one variable well ahead of it. */
const isConstraint = (i: number) => i % 4 === 0 && i + 33 < order;

function entry(i: number, j: number): number {
  const [low, high] = i < j ? [i, j] : [j, i];
  if (high - low > bandwidth) return 0;
  if (isConstraint(low)) return high - low === 33 ? 3 : 0;
  if (isConstraint(high)) return 0;
  return i === j ? 5 : Math.sin(low + 3 * high) / bandwidth;
}

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);
const packedSize = (n: number) => (n * (n + 1)) / 2;

/** The offset of element (i, j), where i >= j, in a lower triangle packed by columns. */
const packedAt = (n: number, i: number, j: number) => i + (j * (2 * n - j - 1)) / 2;

interface Front {
  /** In the order of elimination. */
  variables: number[];
  q: number;
  l: Float64Array;
  d: Float64Array;
}

interface Remainder {
  variables: number[];
  schur: Float64Array;
}

/** Writes the last front's Schur complement, plus the columns from `first` to `end`. */
function assemble(
  a: Float64Array,
  variables: number[],
  last: Remainder,
  first: number,
  end: number,
) {
  let at = 0;
  variables.forEach((column, j) => {
    variables.slice(j).forEach((row, below) => {
      const [i, kept] = [j + below, last.variables.length];
      const carried = i < kept ? (last.schur[packedAt(kept, i, j)] ?? 0) : 0;
      const low = Math.min(row, column);
      a[at++] = carried + (low >= first && low < end ? entry(row, column) : 0);
    });
  });
}

function factorize(): { fronts: Front[]; delays: number; negative: number } {
  const result = { fronts: [] as Front[], delays: 0, negative: 0 };
  let last: Remainder = { variables: [], schur: new Float64Array() };
  for (let first = 0, reached = 0; first < order; first += columnsPerFront) {
    const end = Math.min(order, first + columnsPerFront);
    const variables = [...last.variables, ...range(reached, Math.min(order, end + bandwidth))];
    reached = Math.min(order, end + bandwidth);

    const n = variables.length;
    const p = variables.filter((variable) => variable < end).length;
    const a = new Float64Array((n * (n + nb + 2)) >> 1);
    assemble(a.subarray(a.length - packedSize(n)), variables, last, first, end);

    // The delayed variables come first in the front. They failed before, so try them last.
    const s = p - (end - first);
    const [perm, d, buf] = [
      new Int32Array(p),
      new Float64Array(2 * p),
      new Float64Array(n + n * nb),
    ];
    const { flag, q, ll, num_neg } = ma64_factor(n, p, nb, nb, a, a.length, {}, perm, d, buf, {
      s,
    });
    if (flag !== 0) throw new Error(`ma64_factor gave flag ${flag}`);

    const permuted = variables.map((_, i) => variables[(perm[i] ?? i + 1) - 1] ?? 0);
    result.fronts.push({ variables: permuted, q, l: a.slice(0, ll), d });
    result.delays += p - q;
    result.negative += num_neg;
    last = { variables: permuted.slice(q), schur: a.subarray(a.length - packedSize(n - q)) };
  }
  return result;
}

/** Runs a solve on the part of x that belongs to a front. */
function onFront(
  x: Float64Array,
  { variables }: Front,
  solve: (b: Float64Array) => { flag: number },
) {
  const b = Float64Array.from(variables, (variable) => x[variable] ?? 0);
  if (solve(b).flag !== 0) throw new Error("A solve failed");
  variables.forEach((variable, i) => (x[variable] = b[i] ?? 0));
}

const exact = (i: number) => Math.cos(i);
const x = Float64Array.from({ length: order }, (_, i) =>
  range(Math.max(0, i - bandwidth), Math.min(order, i + bandwidth + 1)).reduce(
    (sum, j) => sum + entry(i, j) * exact(j),
    0,
  ),
);

const { fronts, delays, negative } = factorize();
for (const f of fronts) onFront(x, f, (b) => ma64_solveL1(b.length, f.q, nb, b, f.l, f.l.length));
for (const f of fronts.toReversed())
  onFront(x, f, (b) => ma64_solveDLT1(b.length, f.q, nb, b, f.l, f.l.length, f.d));

const error = x.reduce((most, value, i) => Math.max(most, Math.abs(value - exact(i))), 0);
console.log(`${fronts.length} fronts, ${delays} delayed pivots, ${negative} negative eigenvalues`);
console.log(`largest error ${error.toExponential(1)}`);
