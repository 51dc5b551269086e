// A = Q R by Householder reflectors, in the compact WY form of Schreiber and Van Loan (1989).
//
// The reflectors are the columns of V. Each block of them makes I - V T V^H, and the upper
// triangles T, of order t.rows, stand side by side in one array. With t.rows = 1 that array is
// LAPACK's tau.
#pragma once

#include "core/element.h"

// One matrix above another. In the plain factorization `top` is empty, and V is a unit lower
// trapezoid. In the triangular-pentagonal one, `top` is a triangle of A and the identity in V.
typedef struct {
  View top, bottom;
} Stack;

ALWAYS_INLINE Stack alone(View a) { return (Stack){.bottom = a}; }
ALWAYS_INLINE bool has_top(Stack s) { return s.top.rows > 0; }

ALWAYS_INLINE Stack stack_cols(Stack s, Index j, Index cols) {
  return (Stack){col_block(s.top, j, cols), col_block(s.bottom, j, cols)};
}

// The rows that the reflectors [k, k + count) act on.
ALWAYS_INLINE Stack stack_rows(Stack s, Index k, Index count) {
  return has_top(s) ? (Stack){row_block(s.top, k, count), s.bottom} : alone(rows_from(s.bottom, k));
}

// The reflectors [k, k + count), or the part of A that will become them.
ALWAYS_INLINE Stack stack_panel(Stack s, Index k, Index count) {
  return stack_rows(stack_cols(s, k, count), k, count);
}

// V without the identity on top, if there is one.
ALWAYS_INLINE View reflectors_in(Stack panel) {
  return has_top(panel) ? panel.bottom : unit_lower(panel.bottom);
}

// Makes the reflector I - tau v v^H whose adjoint turns x, of length n >= 1, into a real multiple
// of e_1. That multiple replaces x[0], and v the rest of x. Returns tau.
#define make_reflector TYPED(make_reflector)
Scalar make_reflector(const Context *context, Index n, Scalar *x);

// C := (I - V T V^H) C, where C has a top if V has. Pass adjoint(T) for the adjoint.
#define apply_block_reflector TYPED(apply_block_reflector)
void apply_block_reflector(Context *context, View v, View t, Stack c);

// Given the T of the first and of the last reflectors of a panel, fills in the block between them.
#define join_blocks TYPED(join_blocks)
void join_blocks(Context *context, Stack panel, View t, Index first);

// The T of a whole panel, from those of its blocks, which may be its row of tau.
#define join_all_blocks TYPED(join_all_blocks)
void join_all_blocks(Context *context, Stack panel, View blocks, View t);

// Factorizes a matrix with plain columns. `t` is the T of all its reflectors, or else their row of
// tau.
enum { MAX_QR_COLUMNS = 128 };
#define qr_factor_columns TYPED(qr_factor_columns)
void qr_factor_columns(Context *context, const View *a, const View *t);

// Whether the reflectors in V are best applied to C one at a time. For a factorization both are A.
#define suits_unblocked_qr TYPED(suits_unblocked_qr)
bool suits_unblocked_qr(const Context *context, const View *v, const View *c);

// For such a matrix, these stand for qr_factor and qr_multiply. `tau` is a row.
#define qr_factor_unblocked TYPED(qr_factor_unblocked)
void qr_factor_unblocked(Context *context, const View *a, const View *tau);
#define qr_multiply_unblocked TYPED(qr_multiply_unblocked)
void qr_multiply_unblocked(Context *context, bool by_adjoint, const View *v, const View *tau,
                           const View *c);

// Reflectors are applied in panels as wide as suits the multiply, whatever the caller's block size:
// the diagonal blocks of a panel's T are the T's of its parts.
typedef struct {
  Index width;      // a multiple of the caller's block size
  View t;           // of a panel, or of them all; empty if the caller's blocks are whole panels
  View plain, tall; // for factorizing
} QrWork;

ALWAYS_INLINE Index qr_panel_width(const Context *context, Index count, Index block_size,
                                   Index cols) {
  // A panel's T costs as much as applying the panel to a quarter as many columns.
  const Index worthwhile = max(cols / 4, min(cols, 32));
  return block_size * max(1, min(context->tuning->qr_panel, min(count, worthwhile)) / block_size);
}

// For applying `count` reflectors to `cols` columns.
#define qr_multiply_work TYPED(qr_multiply_work)
QrWork qr_multiply_work(Context *context, Index count, Index block_size, Index cols);

#define qr_factor_work TYPED(qr_factor_work)
QrWork qr_factor_work(Context *context, Stack a, Index block_size);

// Factorizes a panel with no more columns than rows into a single block reflector. If it has a top,
// it needs scratch for the rows of a leaf; if not, it must have plain columns.
#define qr_factor_panel TYPED(qr_factor_panel)
void qr_factor_panel(Context *context, Stack a, View t, View leaf);

// Whether a panel is so tall that qr_factor_tall is the faster, and the scratch that that needs.
#define is_tall_panel TYPED(is_tall_panel)
bool is_tall_panel(const Context *context, Index rows, Index cols);
#define tall_work TYPED(tall_work)
View tall_work(Context *context, Index rows, Index cols);

// Gives the same factors as qr_factor_panel, but for signs where a column is already reduced.
#define qr_factor_tall TYPED(qr_factor_tall)
void qr_factor_tall(Context *context, View a, View t, View work);

#define qr_factor TYPED(qr_factor)
void qr_factor(Context *context, Stack a, View t, const QrWork *work);

// C := Q C, or Q^H C, where Q has t.cols reflectors.
#define qr_multiply TYPED(qr_multiply)
void qr_multiply(Context *context, bool by_adjoint, Stack v, View t, Stack c, const QrWork *work);

// Forms the leading columns of Q. They may replace the reflectors, where those lie or a column to
// the right. `panel` has V's rows, and work->width columns.
#define qr_form_q TYPED(qr_form_q)
void qr_form_q(Context *context, View v, View t, View q, const QrWork *work, View panel);

// Solves A X = B by least squares, or A^H X = B with least norm, from the factors of an A of full
// column rank. B has A's rows; least squares leaves the rest of Q^H B below X. With no `work`, Q is
// applied unblocked.
#define qr_solve TYPED(qr_solve)
void qr_solve(Context *context, View factors, View t, bool by_adjoint, View b, const QrWork *work);
