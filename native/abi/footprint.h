// The bytes that an array argument occupies, for tests of overlap and for private copies.
#pragma once

#include "abi/shape.h"

// An array in memory, at least as long as its shape needs.
typedef struct {
  const Shape *shape;
  const void *data;
  size_t element_size;
} Footprint;

// Whether any byte is touched through both.
bool share_memory(Footprint a, Footprint b);

// The addresses from its first element to the end of its last.
Range byte_span(Footprint f);

// Copies the elements that are touched, and no others, to the same places in another array.
void copy_footprint(Footprint from, void *to);
