// Triangular solves on a packed panel, with the vectors running across the right-hand sides.
#pragma once

#include "blas/kernels/tile.h"

// Each tile of X loses the columns before it, then is solved in registers. The sums start from X,
// not from zero: they then shrink as they go, and so do their rounding errors.
static TARGET void solve_panel(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x) {
  for (Index first = 0; first < n; first += TILE_COLS, u += n * TILE_COLS) {
    Products t;
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++)
        t[j][v] = load(x + min(first + j, n - 1) * TILE_ROWS + v * WIDTH);
    }
    for (Index p = 0; p < first; p++) {
      UNROLL
      for (int j = 0; j < TILE_COLS; j++) {
        UNROLL
        for (int v = 0; v < TILE_VECTORS; v++)
          t[j][v] = times_plus(-load(x + p * TILE_ROWS + v * WIDTH), u[p * TILE_COLS + j], t[j][v]);
      }
    }
    const Scalar *corner = u + first * TILE_COLS;
    UNROLL
    for (int j = 0; j < TILE_COLS; j++) {
      if (first + j >= n) break;
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++) {
        UNROLL
        for (int p = 0; p < j; p++)
          t[j][v] = times_plus(-t[p][v], corner[p * TILE_COLS + j], t[j][v]);
        t[j][v] = quotient(t[j][v], diagonal[first + j]);
        store(x + (first + j) * TILE_ROWS + v * WIDTH, t[j][v]);
      }
    }
  }
}

// The same solve, with each product rounded and subtracted in its turn.
static TARGET void substitute_panel(Index n, const Scalar *u, const Divisor *diagonal, Scalar *x) {
  for (Index j = 0; j < n; j++) {
    const Scalar *column = u + j / TILE_COLS * n * TILE_COLS + j % TILE_COLS;
    Vector t[TILE_VECTORS];
    UNROLL
    for (int v = 0; v < TILE_VECTORS; v++) t[v] = load(x + j * TILE_ROWS + v * WIDTH);
    for (Index p = 0; p < j; p++) {
      UNROLL
      for (int v = 0; v < TILE_VECTORS; v++)
        t[v] -= unfused_times(load(x + p * TILE_ROWS + v * WIDTH), column[p * TILE_COLS]);
    }
    UNROLL
    for (int v = 0; v < TILE_VECTORS; v++)
      store(x + j * TILE_ROWS + v * WIDTH,
            unfused_times(t[v], diagonal[j].turn) / diagonal[j].size);
  }
}
