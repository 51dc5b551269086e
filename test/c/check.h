/* The least that a C test needs: CHECK counts, and main returns finish(). */
#pragma once

#include <math.h>
#include <stdio.h>

static int checks, failures;

static inline void record(int holds, const char *text, int line) {
  checks++;
  if (holds) return;
  failures++;
  printf("line %d: %s\n", line, text);
}

#define CHECK(condition) record(condition, #condition, __LINE__)
#define CHECK_NEAR(x, y, tolerance) CHECK(fabs((double)(x) - (y)) <= (tolerance))

static inline int finish(void) {
  printf("%d checks, %d wrong\n", checks, failures);
  return failures != 0;
}
