// A = Q R by Householder reflectors, in the compact WY form of Schreiber and Van Loan (1989).
//
// The reflectors are the columns of a unit lower trapezoid V. Each block of them makes
// I - V T V^H, and the upper triangles T, of order t.rows, stand side by side in one array.
#pragma once

#include "core/element.h"

// Makes the reflector I - tau v v^H whose adjoint turns x, of length n >= 1, into a real multiple
// of e_1. That multiple replaces x[0], and v the rest of x. Returns tau.
#define make_reflector TYPED(make_reflector)
Scalar make_reflector(const Context *context, Index n, Scalar *x);

// C := (I - V T V^H) C. Pass adjoint(T) for the adjoint. `work` has V's columns as its rows, and
// C is taken work.cols columns at a time.
#define apply_block_reflector TYPED(apply_block_reflector)
void apply_block_reflector(Context *context, View v, View t, View c, View work);

// Scratch for applying `count` reflectors together to `cols` columns.
#define reflector_work TYPED(reflector_work)
View reflector_work(Context *context, Index count, Index cols);

// Factorizes a panel with no more columns than rows into a single block reflector. `leaf` is
// scratch with the panel's rows and tuning->qr_leaf columns.
#define qr_factor_panel TYPED(qr_factor_panel)
void qr_factor_panel(Context *context, View a, View t, View leaf);

typedef struct {
  Index width; // of a panel: a multiple of the caller's block size
  View leaf, products;
  View t[2]; // for this panel and the next, unless the caller's blocks are whole panels
} QrWork;

#define qr_work TYPED(qr_work)
QrWork qr_work(Context *context, View a, Index block_size);

#define qr_factor TYPED(qr_factor)
void qr_factor(Context *context, View a, View t, const QrWork *work);

// C := Q C, or Q^H C. `work` is from reflector_work(t.rows, c.cols).
#define qr_multiply TYPED(qr_multiply)
void qr_multiply(Context *context, bool by_adjoint, View v, View t, View c, View work);
