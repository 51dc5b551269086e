#include "abi/call.h"

#include "abi/message.h"
#include "core/pivots.h"

#include <inttypes.h>
#include <string.h>

bool admit_call(Call *call, const Routine *routine, Argument *arguments, size_t index_size) {
  call->routine = routine;
  call->arguments = arguments;
  call->index_size = index_size;
  call->live_threads = NULL;
  call->code = NE_NOERROR;
  call->errnum = 0;
  call->message[0] = '\0';
  return routine->family->admit(call);
}

Footprint footprint_of(const Call *call, int position) {
  const Kind kind = call->routine->family->parameters[position].kind;
  const size_t parts = kind == KIND_SCALARS && is_complex(call) ? 2 : 1;
  return (Footprint){&call->shapes[position], call->arguments[position].pointer,
                     kind == KIND_PIVOTS ? call->index_size : parts * real_size(call->routine)};
}

// The position of the first parameter of a kind, or -1.
static int position_of_kind(const Family *family, Kind kind) {
  for (int i = 0; i < family->count; i++)
    if (family->parameters[i].kind == kind) return i;
  return -1;
}

static bool check_pivots(Call *call, int position) {
  if (call->shapes[position].pivot_rule == ANY_INTEGERS) return true;
  const Family *family = call->routine->family;
  const bool from_end = call->shapes[position_of_kind(family, KIND_SCALARS)].part == UPPER_PART;
  const Index bad = first_bad_pivot((Pivots){call->pivots, call->shapes[position].rows, from_end});
  if (bad < 0) return true;
  const char *name = family->parameters[position].name;
  call->code = NE_BAD_PARAM;
  begin_message(call->message, call->code, call->routine->name);
  append(call->message, "on entry, %s[%" PRId64 "] = %" PRId64 ".\n", name, bad, call->pivots[bad]);
  append(call->message, "  Constraint: %s is as the factorization left it, for the same triangle.",
         name);
  return false;
}

static bool take_pivots(Call *call, Context *context, int position) {
  const Shape *shape = &call->shapes[position];
  call->pivots = scratch(context, shape->rows, sizeof(Index));
  if (context->out_of_memory) return false;
  if (!shape->is_read) return true;
  const void *given = call->arguments[position].pointer;
  for (Index i = 0; i < shape->rows; i++) {
    call->pivots[i] = call->index_size == sizeof(int32_t) ? ((const int32_t *)given)[i]
                                                          : ((const int64_t *)given)[i];
  }
  return check_pivots(call, position);
}

static void return_pivots(const Call *call, int position) {
  const Shape *shape = &call->shapes[position];
  void *given = call->arguments[position].pointer;
  for (Index i = 0; shape->is_written && i < shape->rows; i++) {
    if (call->index_size == sizeof(int32_t))
      ((int32_t *)given)[i] = (int32_t)call->pivots[i];
    else
      ((int64_t *)given)[i] = call->pivots[i];
  }
}

static void run(Call *call, Context *context) {
  const Family *family = call->routine->family;
  const int pivots = position_of_kind(family, KIND_PIVOTS);
  if (pivots >= 0 && !take_pivots(call, context, pivots)) return;
  const Index info = call->routine->run(context, call);
  if (context->out_of_memory) return;
  if (pivots >= 0) return_pivots(call, pivots);
  if (info != 0) family->explain(call, info);
}

void perform_call(Call *call) {
  Context context;
  open_context(&context);
  if (!context.out_of_memory) run(call, &context);
  if (context.out_of_memory)
    report_failure(call, 0, NE_ALLOC_FAIL, "there is not enough memory for the workspace.");
  close_context(&context);
}

bool refuse(Call *call, int position, int code, const char *constraint) {
  call->code = code;
  begin_message(call->message, code, call->routine->name);
  append(call->message, "on entry, ");
  const Family *family = call->routine->family;
  append_value(call->message, family->parameters[position], call->arguments[position]);
  for (int i = 0; i < family->count; i++) {
    if (i == position || !mentions(constraint, family->parameters[i].name)) continue;
    append(call->message, ", ");
    append_value(call->message, family->parameters[i], call->arguments[i]);
  }
  append(call->message, ".\n  Constraint: %s.", constraint);
  return false;
}

void report_failure(Call *call, Index info, int code, const char *text) {
  static const char placeholder[] = "{info}";
  call->code = code;
  call->errnum = info;
  begin_message(call->message, code, call->routine->name);
  const char *gap = strstr(text, placeholder);
  if (gap) append(call->message, "%.*s%" PRId64, (int)(gap - text), text, info);
  append(call->message, "%s", gap ? gap + strlen(placeholder) : text);
}
