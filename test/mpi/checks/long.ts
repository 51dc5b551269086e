/** Calls on matrices of gigabytes. It runs the one that is named, and reports its largest error. */
import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import { at } from "../problem.ts";

const [name, ...numbers] = process.argv.slice(2);
const [gridRows, gridCols, ...sizes] = numbers.map(Number);
const grid = new mpi.Grid(gridRows, gridCols);
const succeeds = ({ info, message }) => assert.equal(info, 0, message);

/** Visits this rank's elements without `fill`, which would take minutes. */
function forEach(a, visit) {
  const { block, localRows, localCols } = a;
  const global = (k, count, place) => (Math.floor(k / block) * count + place) * block + (k % block);
  const rows = Int32Array.from({ length: localRows }, (_, k) => global(k, grid.rows, grid.row));
  for (let k = 0; k < localCols; k++) {
    const j = global(k, grid.cols, grid.col);
    for (let r = 0; r < localRows; r++) visit(rows[r], j, r + k * localRows);
  }
}

function filled(rows, cols, entry) {
  const a = new mpi.DistributedMatrix(grid, rows, cols);
  const { data } = a;
  forEach(a, (i, j, k) => (data[k] = entry(i, j)));
  return a;
}

function errorOf(a, entry) {
  const { data } = a;
  let error = 0;
  forEach(a, (i, j, k) => (error = Math.max(error, Math.abs(data[k] - entry(i, j)))));
  return error;
}

/** Small whole numbers, which vary with both indices, keep every sum exact. */
const x = (i, j) => ((i + 3 * j) % 7) + 1;
/** A lower triangle L, and the entries of X L and of L L^T. */
const lower = (i, j) => Number(i === j || i === j + 1);
const xTimesLower = (n) => (i, j) => x(i, j) + (j + 1 < n ? x(i, j + 1) : 0);
const square = (i, j) => (i === j ? 1 + Math.sign(i) : Number(Math.abs(i - j) === 1));
const squareTimesX = (n) => (i, j) =>
  square(i, i) * x(i, j) + (i > 0 ? x(i - 1, j) : 0) + (i + 1 < n ? x(i + 1, j) : 0);
/** Each of the m rows has a single 1, so the n columns are orthogonal. */
const groups = (n) => (i, j) => Number(i % n === j);
const sizeOfGroup = (m, n, j) => Math.ceil((m - j) / n);

const cases = {
  gather(n) {
    const entry = (i, j) => i + n * j;
    const a = filled(n, n, entry);
    const all = a.gather();
    if (all) assert.equal(all.data.length, n * n);
    return all ? all.data.reduce((most, value, k) => Math.max(most, Math.abs(value - k)), 0) : 0;
  },
  scatter(n) {
    const data = grid.rank === 0 && new Float64Array(n * n);
    for (let k = 0; k < (data ? n * n : 0); k++) data[k] = k;
    const all = data ? { data, rows: n, cols: n, order: "column-major" } : undefined;
    return errorOf(mpi.DistributedMatrix.scatter(grid, all), (i, j) => i + n * j);
  },
  "pdgemm, a long sum"(m, n) {
    const [a, c] = [filled(m, n, groups(n)), filled(n, n, x)];
    succeeds(mpi.pdgemm("T", "N", n, n, m, 1, ...at(a), ...at(a), 2, ...at(c)));
    return errorOf(c, (i, j) => 2 * x(i, j) + (i === j ? sizeOfGroup(m, n, j) : 0));
  },
  "pdgemm, a tall result"(m, n) {
    const [a, b, c] = [filled(m, n, x), filled(n, n, lower), filled(m, n, () => 1)];
    succeeds(mpi.pdgemm("N", "N", m, n, n, 1, ...at(a), ...at(b), 2, ...at(c)));
    const product = xTimesLower(n);
    return errorOf(c, (i, j) => product(i, j) + 2);
  },
  "pdtrsm on the right"(m, n) {
    const [a, b] = [filled(n, n, lower), filled(m, n, xTimesLower(n))];
    succeeds(mpi.pdtrsm("R", "L", "N", "N", m, n, 1, ...at(a), ...at(b)));
    return errorOf(b, x);
  },
  "tpsm on the right"(m, n) {
    const b = filled(m, n, xTimesLower(n));
    mpi.tpsm(new mpi.PackedMatrix(grid, n).fill(lower), b, { side: "R" });
    return errorOf(b, x);
  },
  pdpotrs(n, rhs) {
    const [a, b] = [filled(n, n, lower), filled(n, rhs, squareTimesX(n))];
    succeeds(mpi.pdpotrs("L", n, rhs, ...at(a), ...at(b)));
    return errorOf(b, x);
  },
  pdgesv(n, rhs) {
    const [a, b] = [filled(n, n, square), filled(n, rhs, squareTimesX(n))];
    succeeds(mpi.pdgesv(n, rhs, ...at(a), new Int32Array(n + a.block), ...at(b)));
    return errorOf(b, x);
  },
  "pdgels, tall"(m, n, rhs = 1) {
    const [a, b] = [filled(m, n, groups(n)), filled(m, rhs, (i, j) => x(i % n, j))];
    succeeds(mpi.pdgels("N", m, n, rhs, ...at(a), ...at(b)));
    return errorOf(b, (i, j) => (i < n ? x(i, j) : 0));
  },
  "pdgels, wide"(m, n) {
    const a = filled(m, n, (i, j) => groups(m)(j, i));
    const b = filled(n, 1, (i) => (i < m ? sizeOfGroup(n, m, i) * x(i, 0) : 0));
    succeeds(mpi.pdgels("N", m, n, 1, ...at(a), ...at(b)));
    return errorOf(b, (i) => x(i % m, 0));
  },
  "pdgeqrf and pdorgqr"(m, n) {
    const [a, tau] = [filled(m, n, groups(n)), new Float64Array(n)];
    succeeds(mpi.pdgeqrf(m, n, ...at(a), tau));
    succeeds(mpi.pdorgqr(m, n, n, ...at(a), tau));
    forEach(a, (_, j, k) => (a.data[k] = Math.abs(a.data[k]) * Math.sqrt(sizeOfGroup(m, n, j))));
    return errorOf(a, groups(n));
  },
  "pdgeqrf, wide"(m, n) {
    // A starts with a cyclic shift, which is therefore its Q, but for signs.
    const entry = (i, j) => (j < m ? Number(i === (j + 1) % m) : x(i, j));
    const a = filled(m, n, entry);
    succeeds(mpi.pdgeqrf(m, n, ...at(a), new Float64Array(m)));
    const { data } = a;
    forEach(a, (i, j, k) => (data[k] = i > j ? 0 : Math.abs(data[k])));
    return errorOf(a, (i, j) => entry((i + 1) % m, j));
  },
  "pdormqr, long reflectors"(n, k) {
    // Reflector j exchanges columns j and n - 1 - j, and negates them.
    const a = new mpi.DistributedMatrix(grid, n, k);
    forEach(a, (i, j, place) => i === n - 1 - j && (a.data[place] = 1));
    const c = filled(1, n, x);
    succeeds(mpi.pdormqr("R", "N", 1, n, k, ...at(a), new Float64Array(k).fill(1), ...at(c)));
    return errorOf(c, (i, j) => (j < k || j >= n - k ? -x(i, n - 1 - j) : x(i, j)));
  },
  "pdormqr on the right"(m, n) {
    // The Q of a cyclic shift is that shift, but for its signs.
    const [a, tau] = [filled(n, n, (i, j) => Number(i === (j + 1) % n)), new Float64Array(n)];
    const c = filled(m, n, x);
    succeeds(mpi.pdgeqrf(n, n, ...at(a), tau));
    succeeds(mpi.pdormqr("R", "N", m, n, n, ...at(a), tau, ...at(c)));
    const { data } = c;
    forEach(c, (i, j, k) => (data[k] = Math.abs(data[k])));
    return errorOf(c, (i, j) => x(i, (j + 1) % n));
  },
};

const error = cases[name](...sizes);
globalThis.report({ error, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) });
