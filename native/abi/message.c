#include "abi/message.h"

#include "abi/names.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void append(Call *call, const char *format, ...) {
  const size_t used = strlen(call->message);
  va_list values;
  va_start(values, format);
  (void)vsnprintf(call->message + used, sizeof call->message - used, format, values);
  va_end(values);
}

void report_failure(Call *call, int code, const char *text, Index shown) {
  call->code = code;
  call->message[0] = '\0';
  append(call, "%s:\n  %s: ", name_of(error_names, code), call->routine->name);
  const char *gap = strstr(text, "{}");
  if (gap) append(call, "%.*s%" PRId64, (int)(gap - text), text, shown);
  append(call, "%s", gap ? gap + 2 : text);
}

const char *detail_of(const Call *call) {
  return strstr(call->message, call->routine->name) + strlen(call->routine->name);
}

void begin_refusal(Call *call, int position, int code) {
  call->refused = position;
  report_failure(call, code, "on entry, ", 0);
  append(call, "%s", parameter_at(call, position)->name);
}

static void append_value(Call *call, int position) {
  const Kind kind = parameter_at(call, position)->kind;
  const Argument argument = call->arguments[position];
  const char *member = kind == KIND_OPTION && argument.integer > Nag_TRUE
                           ? name_of(enum_names, argument.integer)
                           : NULL;
  if (is_array(kind) || kind == KIND_SELECTOR) return;
  if (member)
    append(call, " = %s", member);
  else if (kind == KIND_REAL)
    append(call, " = %g", argument.real);
  else
    append(call, " = %" PRId64, argument.integer);
}

static bool is_word_character(char c) { return c == '_' || isalnum((unsigned char)c); }

// Whether the text has the name as a whole word.
static bool mentions(const char *text, const char *name) {
  for (const char *at = strstr(text, name); at; at = strstr(at + 1, name))
    if ((at == text || !is_word_character(at[-1])) && !is_word_character(at[strlen(name)]))
      return true;
  return false;
}

bool refuse(Call *call, int position, int code, const char *constraint) {
  begin_refusal(call, position, code);
  append_value(call, position);
  for (int i = 0; i < call->routine->family->count; i++) {
    const Parameter *other = parameter_at(call, i);
    if (i == position || is_result(other->kind) || is_array(other->kind) ||
        !mentions(constraint, other->name))
      continue;
    append(call, ", %s", other->name);
    append_value(call, i);
  }
  append(call, ".\n  Constraint: %s.", constraint);
  return false;
}
