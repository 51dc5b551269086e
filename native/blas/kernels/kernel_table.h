// Compiles every kernel for the including file's instruction set, as KERNEL_NAME.
#pragma once

#include "blas/kernels/move.h"
#include "blas/kernels/root.h"
#include "blas/kernels/solve.h"
#include "blas/kernels/sweep.h"
#include "blas/kernels/tile.h"

const Kernel KERNEL_NAME = {
    .tile_rows = TILE_ROWS,
    .tile_cols = TILE_COLS,
    .multiply_tile = multiply_tile,
    .multiply_in_place = multiply_in_place,
    .solve_panel = solve_panel,
    .substitute_panel = substitute_panel,
    .factor_square = factor_square,
    .copy_lines = copy_lines,
    .transpose_lines = transpose_lines,
    .add_lines = add_lines,
    .add_to_lines = add_to_lines,
    .dot_lines = dot_lines,
    .add_dots = add_dots,
    .scale = scale_line,
    .divide = divide_line,
    .largest_magnitude = largest_magnitude,
    .sum_of_squares = sum_of_squares,
};
