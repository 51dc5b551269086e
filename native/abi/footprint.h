// The bytes that an array argument occupies, for tests of overlap and for private copies.
#pragma once

#include "abi/shape.h"

// An array in memory, at least as long as its shape needs.
typedef struct {
  const Shape *shape;
  Index address; // which only serves to compare it with others
  size_t element_size;
} Footprint;

// Whether any byte is touched through both.
bool share_memory(Footprint a, Footprint b);

// The addresses from its first element to the end of its last.
Range byte_span(Footprint f);

// Is given the bytes of a run, counted from the first element.
typedef void RunVisitor(Range bytes, void *state);

// The runs hold the elements that are touched, and no others.
void for_each_run(Footprint f, RunVisitor *visit, void *state);
