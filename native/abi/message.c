#include "abi/message.h"

#include "abi/names.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void begin_message(char *message, int code, const char *routine) {
  message[0] = '\0';
  append(message, "%s:\n  %s: ", name_of(error_names, code), routine);
}

void append(char *message, const char *format, ...) {
  const size_t used = strlen(message);
  va_list values;
  va_start(values, format);
  (void)vsnprintf(message + used, MESSAGE_SIZE - used, format, values);
  va_end(values);
}

void append_value(char *message, Parameter parameter, Argument argument) {
  const char *member = parameter.kind == KIND_OPTION && argument.integer > Nag_TRUE
                           ? name_of(enum_names, argument.integer)
                           : NULL;
  if (member)
    append(message, "%s = %s", parameter.name, member);
  else if (parameter.kind == KIND_REAL)
    append(message, "%s = %g", parameter.name, argument.real);
  else
    append(message, "%s = %" PRId64, parameter.name, argument.integer);
}

static bool is_word_character(char c) { return c == '_' || isalnum((unsigned char)c); }

bool mentions(const char *text, const char *name) {
  for (const char *at = strstr(text, name); at; at = strstr(at + 1, name))
    if ((at == text || !is_word_character(at[-1])) && !is_word_character(at[strlen(name)]))
      return true;
  return false;
}
