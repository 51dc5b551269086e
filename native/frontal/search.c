#include "frontal/search.h"

#include "blas/blas.h"

static Scalar unless_small(Scalar x, Real small) { return modulus(x) < small ? 0 : x; }

Pair pair_in_slots(const Panel *panel, Index i, Index k, Real small) {
  const Scalar d11 = unless_small(panel_slot(panel, 0)[i], small), d21 = panel_slot(panel, 0)[k];
  const Scalar d22 = unless_small(panel_slot(panel, 1)[k], small);
  const Real largest = larger(modulus(d21), larger(modulus(d11), modulus(d22)));
  if (largest == 0 || !isfinite(largest) || (modulus(d21) < small && (d11 == 0 || d22 == 0)))
    return (Pair){0};

  const Real scale = MATH(scalbn)(1, MATH(ilogb)(largest));
  const Scalar a = over_real(d11, scale), b = over_real(d21, scale), c = over_real(d22, scale);
  const Scalar diagonal = mul(a, c), cross = mul(b, mirror(b, panel->symmetry));
  const Scalar determinant = on_diagonal(diagonal - cross, panel->symmetry);
  // Where the determinant cancels, its inverse is inaccurate. One of the diagonal elements is then
  // about as large as the off-diagonal one, and is the better pivot.
  if (!(2 * modulus(determinant) > larger(modulus(diagonal), modulus(cross)))) return (Pair){0};

  const Divisor d = divisor(determinant);
  const Scalar off = over_real(over(-b, d), scale);
  return (Pair){.inverse = {{over_real(over(c, d), scale), off},
                            {mirror(off, panel->symmetry), over_real(over(a, d), scale)}},
                .scaled_determinant = determinant,
                .scale = scale,
                .trace = real_part(a + c),
                .is_usable = true};
}

// The largest modulus in a slot, outside the rows i <= k.
static Real largest_outside(const Context *context, const Panel *panel, int slot, Index i,
                            Index k) {
  const Scalar *column = panel_slot(panel, slot);
  const Range parts[] = {{panel->done, i}, {i + 1, max(i + 1, k)}, {k + 1, panel->a.rows}};
  Real largest = 0;
  for (int p = 0; p < 3; p++)
    largest = larger(largest, largest_modulus(context, length(parts[p]), column + parts[p].begin));
  return largest;
}

// `second_max` is the largest element of slot 1 outside the pair's rows.
static Real pair_value(const Context *context, const Panel *panel, Index i, Index k,
                       Real second_max, Real small) {
  const Pair pair = pair_in_slots(panel, i, k, small);
  if (!pair.is_usable) return 0;
  const Real first_max = largest_outside(context, panel, 0, i, k);
  Real bound = 0;
  for (int row = 0; row < 2; row++) {
    bound = larger(bound, modulus(pair.inverse[0][row]) * first_max +
                              modulus(pair.inverse[1][row]) * second_max);
  }
  return isnan(bound) ? 0 : 1 / bound;
}

static bool fetch_finite(Context *context, Panel *panel, Index j, int slot) {
  const Scalar *column = fetch_column(context, panel, j, slot);
  return is_finite_vector(context, panel->a.rows - panel->done, column + panel->done);
}

// Among the columns before m, all of which have failed: the one most strongly coupled to it.
static Index partner_for(const Panel *panel, Index m) {
  const Scalar *column = panel_slot(panel, 1);
  Index partner = -1;
  Real largest = 0;
  for (Index i = panel->done; i < m; i++)
    if (modulus(column[i]) > largest) partner = i, largest = modulus(column[i]);
  return partner;
}

static void note_miss(Pivot *best, Pivot pivot) {
  if (pivot.value > best->value) *best = pivot;
}

static Pivot try_recommendation(Context *context, Panel *panel, Index start, Search *search) {
  const Index m = search->next - start;
  search->starts_pair[search->next] = false;
  if (!fetch_finite(context, panel, m, 0) || !fetch_finite(context, panel, m + 1, 1))
    return (Pivot){.kind = NOT_FINITE};
  const Real second_max = largest_outside(context, panel, 1, m, m + 1);
  const Real value = pair_value(context, panel, m, m + 1, second_max, search->small);
  if (!(value > search->u)) return (Pivot){.kind = NO_PIVOT};
  search->next += 2;
  return (Pivot){PAIR_PIVOT, start + m, start + m + 1, value};
}

// A pair is preferred, because it clears away a column that has failed.
static Pivot try_column(Context *context, Panel *panel, Index start, Search *search) {
  const Index m = search->next++ - start;
  const int slot = m > panel->done;
  if (!fetch_finite(context, panel, m, slot)) return (Pivot){.kind = NOT_FINITE};
  const Scalar *column = panel_slot(panel, slot);
  const Index t = slot ? partner_for(panel, m) : -1;
  const Real rest_max = largest_outside(context, panel, slot, t < 0 ? m : t, m);
  const Real off_max = t < 0 ? rest_max : larger(rest_max, modulus(column[t]));
  const Real diagonal = modulus(column[m]), column_max = larger(diagonal, off_max);
  if (!isfinite(column_max)) return (Pivot){.kind = NOT_FINITE}; // a complex modulus can overflow
  Pivot single = {SINGLE_PIVOT, start + m, start + m, diagonal / off_max};

  if (column_max < search->small || column_max == 0) {
    single = (Pivot){ZERO_PIVOT, start + m, start + m, INFINITY};
  } else {
    if (t >= 0) {
      if (!fetch_finite(context, panel, t, 0)) return (Pivot){.kind = NOT_FINITE};
      const Pivot pair = {PAIR_PIVOT, start + t, start + m,
                          pair_value(context, panel, t, m, rest_max, search->small)};
      if (pair.value > search->u) return pair;
      note_miss(&search->best, pair);
    }
    note_miss(&search->best_single, single);
    if (diagonal < search->small) single.value = 0;
  }
  if (single.value > search->u) {
    if (slot) promote_column(panel);
    return single;
  }
  note_miss(&search->best, single);
  search->failures++;
  return (Pivot){.kind = NO_PIVOT};
}

Pivot try_next_column(Context *context, Panel *panel, Index start, Search *search) {
  if (search->next >= start + panel->a.cols || search->next < start + panel->done)
    search->next = start + panel->done;
  return search->starts_pair[search->next] ? try_recommendation(context, panel, start, search)
                                           : try_column(context, panel, start, search);
}
