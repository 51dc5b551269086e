#include "threads/distance.h"

#include "core/platform.h"

#include <math.h>
#include <stdalign.h>

// Work that is kept back makes no offer to time. So after this long, the nearest is tried again.
static const double lasts_seconds = 20e-3;

// Many loops read it, so it keeps clear of what is often written.
static struct {
  alignas(CACHE_LINE) _Atomic double distance;
  _Atomic double expires;
} found;

double distance_to_helpers(void) {
  return monotonic_seconds() < found.expires ? found.distance : nearest_distance;
}

bool is_sounding_due(double now) { return now >= found.expires - lasts_seconds / 2; }

void add_sounding(Soundings *soundings, double begin, double end) {
  enum { ENOUGH = 8 };
  const double farthest_seconds = 200e-9;
  soundings->least = soundings->count == 0 ? end - begin : fmin(soundings->least, end - begin);
  if (++soundings->count < ENOUGH) return;
  soundings->count = 0;
  found.distance = fmax(nearest_distance, fmin(soundings->least / farthest_seconds, 1));
  found.expires = end + lasts_seconds;
}
