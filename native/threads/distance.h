// How far the helpers' cores are from the caller's.
//
// Sharing a loop passes a dozen lines between two caches. Each takes 50 ns if the cores share a
// cache, and five times as long if they do not, and a virtual machine's cores move about. So the
// least work that is worth sharing can only be found as the program runs.
#pragma once

#include <stdbool.h>

// A distance is that least work, as a fraction of the tuning's parallel_work. The farthest is 1.
static const double nearest_distance = 0.3;

double distance_to_helpers(void);

// Of the times that one helper took to get the pool's lock, once it had news of an offer.
typedef struct {
  int count;
  double least; // the others may have had to wait for the lock, or been interrupted
} Soundings;

bool is_sounding_due(double now);

void add_sounding(Soundings *soundings, double begin, double end);
