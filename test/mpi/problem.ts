import assert from "node:assert/strict";
import * as mpi from "cholla/mpi";
import {
  diagonal,
  identity,
  lower,
  mapped,
  op,
  part,
  plus,
  scaled,
  table,
  times,
  zero,
} from "./dense.ts";

const { DistributedMatrix, PackedMatrix } = mpi;

/** Undefined but on the root. */
export function gathered(distributed, root = 0) {
  const all = distributed.gather({ root });
  if (!all) return undefined;
  const { data, rows, cols, complex } = all;
  return table(rows, cols, (i, j) =>
    complex
      ? { re: data[2 * (i + j * rows)], im: data[2 * (i + j * rows) + 1] }
      : { re: data[i + j * rows], im: 0 },
  );
}

/** Each rank is the root in turn, so that all of them see the result. */
export const collected = (distributed) =>
  Array.from({ length: mpi.Grid.size }, (_, root) => gathered(distributed, root))[
    distributed.grid.rank
  ];

/** The matrices of one order and field, and the means to deal them out. */
export function problemOf(grid, n, block, complex, uplo = "L") {
  const random = (rows, cols, seed = 0) =>
    table(rows, cols, (i, j) => ({
      re: Math.sin(1 + seed + i * i * 1.3 + j * (7.1 + i + j)),
      im: complex ? Math.cos(seed + i * j * 2.3 + j + 5 * i) : 0,
    }));
  const routine =
    (real, name = real) =>
    (...args) => {
      const result = mpi[complex ? `pz${name}` : `pd${real}`](...args);
      assert.equal(result.info, 0, result.message);
    };
  const scalar = (x) => (complex ? x : x.re);
  const alpha = { re: 1.5, im: complex ? -0.5 : 0 };
  const adjoint = complex ? "C" : "T";
  const whole = (a, size = block) =>
    new DistributedMatrix(grid, a.length, a[0].length, { block: size, complex }).fill((i, j) =>
      scalar(a[i][j]),
    );
  const packed = (a) =>
    new PackedMatrix(grid, a.length, { block, complex, uplo }).fill((i, j) => scalar(a[i][j]));
  /** The triangle that a packed matrix keeps of a Hermitian one, or that stands for a lower factor. */
  const kept = (a) => (uplo === "L" ? lower(a) : op("C", lower(a)));

  /** One block down and to the right, inside a border that must stay as it is. */
  function inside(a) {
    const [m, cols] = [a.length, a[0].length];
    const isInside = (i, j) => i >= block && i < block + m && j >= block && j < block + cols;
    const host = whole(
      table(m + block + 1, cols + block + 2, (i, j) =>
        isInside(i, j) ? a[i - block][j - block] : { re: 7, im: 0 },
      ),
    );
    const read = () => {
      const all = collected(host);
      mapped(all, (x, i, j) => assert.ok(isInside(i, j) || x.re === 7, "the border"));
      return part(all, block, block, m, cols);
    };
    return {
      args: [host.data, block + 1, block + 1, host.descriptor],
      read,
      vector: (parts = 1) => new Float64Array(parts * host.localCols),
    };
  }

  const [square, tall, b] = [random(n, n), random(n + 5, n, 1), random(n, 3, 2)];
  const hermitian = plus(square, op("C", square));
  const definite = plus(hermitian, scaled(identity(n), { re: 4 * n }));
  const triangle = kept(plus(scaled(square, { re: 1 / n }), scaled(identity(n), { re: 2 })));
  const shapes = ["L", "R"].flatMap((side) =>
    ["N", "T", "C"].map((trans) => ({ side, trans, x: side === "L" ? b : op("T", b) })),
  );
  const split = diagonal(Array.from({ length: n }, (_, i) => (i * 7) % 3));
  const clustered = plus(identity(n), times(b, op("C", b)));
  const hardSpectra = [hermitian, split, clustered, scaled(split, zero)];
  return {
    grid,
    n,
    block,
    complex,
    random,
    routine,
    scalar,
    alpha,
    adjoint,
    whole,
    uplo,
    packed,
    kept,
    inside,
    square,
    tall,
    b,
    hermitian,
    definite,
    triangle,
    shapes,
    clustered,
    hardSpectra,
  };
}

/** The arguments for the part of a matrix that starts at (i, j), from 1. */
export const at = (a, i = 1, j = 1) => [a.data, i, j, a.descriptor];
