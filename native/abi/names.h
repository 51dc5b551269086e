// The names of NAG's enumeration members and error codes.
#pragma once

#include "cholla/generated/constants.h"
#include "core/index.h"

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
