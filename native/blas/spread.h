// Cutting the rows or columns of a matrix into portions of equal work.
#pragma once

#include "core/index.h"

#include <math.h>

// How the work is spread over the lines: those of a triangle grow or shrink.
typedef enum { EVENLY, RISING, FALLING } Spread;

typedef struct {
  Index lines, count;
  Spread spread;
  Index grain; // of which each portion but the last has a multiple
} Cut;

static inline Index start_of_portion(Cut cut, Index k) {
  if (k == 0 || k == cut.count) return k == 0 ? 0 : cut.lines;
  const double share = (double)k / (double)cut.count;
  const double fraction = cut.spread == RISING    ? sqrt(share)
                          : cut.spread == FALLING ? 1 - sqrt(1 - share)
                                                  : share;
  const double grains = fraction * (double)cut.lines / (double)cut.grain;
  return min((Index)(grains + 0.5) * cut.grain, cut.lines);
}

static inline Range lines_in(Cut cut, Range portions) {
  return (Range){start_of_portion(cut, portions.begin), start_of_portion(cut, portions.end)};
}
