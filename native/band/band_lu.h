// LU of a band matrix with kl subdiagonals and ku superdiagonals. The view has kl more of the
// latter, for the fill that pivoting brings.
//
// An interchange leaves earlier columns alone, which keeps L within the band: as in LAPACK, L is
// the product P_1 L_1 P_2 L_2 ...
#pragma once

#include "core/element.h"

typedef struct {
  View panel;   // empty if the band is too narrow to gain by blocking
  Index *swaps; // the panel's interchanges, counted within it
} BandWork;

#define band_work TYPED(band_work)
BandWork band_work(Context *context, View a);

#define band_factor TYPED(band_factor)
void band_factor(Context *context, View a, Index *ipiv, const BandWork *work);

// B := A^-1 B or A^-H B
#define band_solve TYPED(band_solve)
void band_solve(Context *context, View factors, const Index *ipiv, bool by_adjoint, View b,
                const BandWork *work);

// The part of L's columns [j, j + width) from the diagonal down, as far as the band reaches.
static inline View band_panel(View a, Index j, Index width) {
  return block(a, j, j, min(a.rows - j, width - a.lowest), width);
}
