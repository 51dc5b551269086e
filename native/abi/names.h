// The names of NAG's enumeration members and error codes.
#pragma once

#include "cholla/generated/constants.h"
#include "core/index.h"

#include <string.h>

typedef struct {
  const char *name;
  int value;
} NamedValue;

// Each ends with a null name.
extern const NamedValue enum_names[], error_names[];

// NULL if the table has no such value.
static inline const char *name_of(const NamedValue *table, Index value) {
  while (table->name && table->value != value) table++;
  return table->name;
}

// -1 if the table has no such name.
static inline int value_of(const NamedValue *table, const char *name) {
  for (; name && table->name; table++)
    if (strcmp(table->name, name) == 0) return table->value;
  return -1;
}
