// Compiles every kernel for the including file's instruction set, as KERNEL_NAME.
#pragma once

#include "blas/kernels/cholesky.h"
#include "blas/kernels/copy_stored.h"
#include "blas/kernels/eliminate.h"
#include "blas/kernels/lanes_cholesky.h"
#include "blas/kernels/lanes_lu.h"
#include "blas/kernels/line_total.h"
#include "blas/kernels/line_update.h"
#include "blas/kernels/lower_product.h"
#include "blas/kernels/move.h"
#include "blas/kernels/multiply.h"
#include "blas/kernels/outer_product.h"
#include "blas/kernels/rotate.h"
#include "blas/kernels/secular.h"
#include "blas/kernels/solve.h"
#include "blas/kernels/stored_product.h"
#include "blas/kernels/sturm.h"
#include "blas/kernels/substitute.h"
#include "blas/kernels/sweep.h"
#include "blas/kernels/symmetric.h"
#include "blas/kernels/tiny_multiply.h"
#include "blas/kernels/transform.h"

const Kernel KERNEL_NAME = {
    .tile_rows = TILE_ROWS,
    .tile_cols = TILE_COLS,
    .width = WIDTH,
    .multiply_packed = multiply_packed,
    .multiply_in_place = multiply_in_place,
    .multiply_tiny = multiply_tiny,
    .apply_upper = apply_upper,
    .multiply_by_lower = multiply_by_lower,
    .substitute_line = substitute_line,
    .eliminate = eliminate,
    .factor_cholesky = factor_cholesky,
    .lu_in_lanes = lu_in_lanes,
    .cholesky_in_lanes = cholesky_in_lanes,
    .copy_lines = copy_lines,
    .transpose_lines = transpose_lines,
    .pack_lines = pack_lines,
    .copy_stored = copy_stored,
    .add_block_and_image = add_block_and_image,
    .add_lines = add_lines,
    .multiply_symmetric = multiply_symmetric,
    .add_to_lines = add_to_lines,
    .dot_lines = dot_lines,
    .add_dots = add_dots,
    .scale = scale_line,
    .divide = divide_line,
    .largest_magnitude = largest_magnitude,
    .sum_of_squares = sum_of_squares,
    .place_of_largest = place_of_largest,
    .update_line = {[CLEAR] = clear_line,
                    [COPY] = copy_elements,
                    [SWAP] = swap_lines,
                    [SCALE] = scale_by_scalar,
                    [SCALE_BY_REAL] = scale_by_real,
                    [ADD_MULTIPLE] = add_multiple,
                    [COMBINE] = combine_lines,
                    [ROTATE] = rotate_lines},
    .total_line = {[SUM] = sum_line,
                   [SUM_OF_MAGNITUDES] = sum_magnitudes,
                   [SUM_OF_SQUARES] = sum_squares,
                   [LARGEST_MAGNITUDE] = find_largest,
                   [DOT] = dot_line,
                   [CONJUGATED_DOT] = conjugated_dot_line},
    .norm = norm_of_line,
    .multiply_stored = multiply_stored,
    .add_outer_products = add_outer_products,
    .rotate_in_turn = rotate_in_turn,
    .transform = transform,
    .transform_in_turn = transform_in_turn,
#if !IS_COMPLEX
    .sum_poles = sum_poles,
    .fit_weights = fit_weights,
    .divide_by_distances = divide_by_distances,
    .count_eigenvalues = count_eigenvalues,
#endif
#ifdef CHOLLA_PRECISION_S
    .wide_dot = wide_dot,
#endif
};
