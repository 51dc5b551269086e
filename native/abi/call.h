// One call of a routine from the table, whichever interface it came through.
//
// An interface fills in the arguments and calls admit_call. It may then check the arrays against
// their shapes, and again after the family's `complete`, before perform_call. The outcome is in
// `code`, `errnum` and `message`.
#pragma once

#include "abi/shape.h"
#include "cholla/api.h"
#include "core/context.h"
#include "core/selector.h"
#include "routines/generated/options.h"

#include <stdio.h>

enum { MAX_PARAMETERS = 32, MESSAGE_SIZE = 512 };

typedef enum { PRECISION_S, PRECISION_D, PRECISION_C, PRECISION_Z } Precision;

typedef enum {
  KIND_OPTION,
  KIND_INTEGER,
  KIND_REAL,
  KIND_SCALAR,
  KIND_TEXT,
  KIND_LABELS,
  KIND_SELECTOR,
  KIND_SCALARS,
  KIND_REALS,
  KIND_PIVOTS,
  KIND_FLAGS,          // NAG's are ints, and Fortran's as wide as its integers
  KIND_INTEGER_RESULT, // as wide as the caller's pivots
  KIND_OPTION_RESULT,  // an int. The option before it is its value on entry
  KIND_REAL_RESULT,
  KIND_SCALAR_RESULT,
  KIND_DOUBLE_RESULT, // in every precision
} Kind;

typedef struct {
  const char *name;
  Kind kind;
  int lapack_position;     // among Fortran's arguments, from 1; or 0
  const Letter *letters;   // of an option
  const char *lapack_name; // in cholla/lapack
  int fixed;               // its value, if LAPACK has no such argument
} Parameter;

typedef union {
  Index integer;
  double real;
  struct {
    double re, im;
  } scalar;
  void *pointer;
  const void *input; // sets `pointer` without a cast
} Argument;

// Unlike initializers, these do not have a whole array of arguments cleared first, or the rest of
// each.
static inline Argument of_integer(Index value) {
  Argument argument;
  argument.integer = value;
  return argument;
}

static inline Argument of_real(double value) {
  Argument argument;
  argument.real = value;
  return argument;
}

static inline Argument of_pointer(const void *value) {
  Argument argument;
  argument.input = value;
  return argument;
}

static inline Argument of_scalar(double re, double im) { return (Argument){.scalar = {re, im}}; }

typedef struct Call Call;

// Fortran's `work`, `rwork` and `iwork`.
enum { SCALAR_WORK, REAL_WORK, INTEGER_WORK, WORK_KINDS };

typedef struct {
  Index least[WORK_KINDS]; // that LAPACK would accept as their lengths
  Index advised;           // the answer to a query for the first
  bool runs_in_query;      // since the caller asks the routine itself for a size too
  bool is_never_asked;     // the first length is a stride, and no query can be made by it
} WorkSize;

typedef struct {
  int count;
  const Parameter *parameters;
  uint32_t exchanged; // a bit for each parameter that is checked or converted on its way in or out
  bool (*admit)(Call *call);
  void (*explain)(Call *call, Index info);
  WorkSize (*work_size)(const Call *call);
  double (*flops)(const Call *call); // its leading terms, as if the data were real

  // Finishes the shapes that depend on what an array holds, or refuses. It is null for most.
  bool (*complete)(Call *call);

  bool forgives; // see forgive.h

  // Bits for the inputs that must be finite. LAPACK's own callers expect a NaN to pass through all
  // but those that an iteration depends on.
  uint32_t finite, iterated;

  // The elements of an array that are read, where fewer are than are written. It is null for most.
  Shape (*given)(const Call *call, int position);

  // Bits for the outputs that have a part for each eigenvalue found, after the result that counts
  // those.
  uint32_t per_value;

  bool is_function; // in Fortran, whose value is the last result
  bool is_blas;
} Family;

typedef Index Binding(Context *context, Call *call);

// A tiny call from start to end: see routines/direct.h. It declines bad arguments too.
typedef Index Direct(const Argument *arguments, size_t index_size);

enum { DECLINED = -1 };

typedef struct Routine {
  const char *name;
  const Family *family;
  Precision precision;
  Binding *run;
  const char *lapack_name;
  const struct Routine *former; // its form as first released, if that has been corrected
  Direct *direct;               // or null
} Routine;

// Ends with a null name.
CHOLLA_API extern const Routine cholla_routines[];

struct Call {
  const Routine *routine;
  Argument *arguments;
  size_t index_size; // of the caller's pivots
  Index extent;      // the longest side of any array
  Shape shapes[MAX_PARAMETERS];
  Index *indices[MAX_PARAMETERS];   // private copies, which the caller cannot change once they are
                                    // checked
  Index integers[MAX_PARAMETERS];   // integer and option results, until they are handed over
  void *lapack_work;                // a Fortran caller's `work`, or null
  FILE *output;                     // what a printer takes for standard output
  const volatile int *live_threads; // see Team
  Asking *ask;                      // for a selector that is no C function, or null
  bool is_from_lapack;              // through Fortran or LAPACKE
  bool stays_alone;                 // on its own thread
  Supervisor *supervisor;           // or null. A cancelled call has no outcome
  int code;
  int refused; // the position of a bad argument, or -1
  Index errnum;
  char message[MESSAGE_SIZE];
};

// Checks the scalar arguments, and works out the shapes of the arrays.
static inline bool admit_call(Call *call, const Routine *routine, Argument *arguments,
                              size_t index_size) {
  call->routine = routine;
  call->arguments = arguments;
  call->index_size = index_size;
  call->extent = 0;
  call->lapack_work = NULL;
  call->output = stdout;
  call->live_threads = NULL;
  call->ask = NULL;
  call->is_from_lapack = false;
  call->stays_alone = false;
  call->supervisor = NULL;
  call->refused = -1;
  call->code = NE_NOERROR;
  call->errnum = 0;
  call->message[0] = '\0';
  return routine->family->admit(call);
}

void perform_call(Call *call);

// The part of that which runs in a context. Its argument is the Call.
Action run_call;

static inline Index try_directly(const Routine *routine, const Argument *arguments,
                                 size_t index_size) {
  return routine->direct ? routine->direct(arguments, index_size) : (Index)DECLINED;
}

// Records the kernel's info.
static inline void conclude_call(Call *call, Index info) {
  call->errnum = max(info, 0);
  if (info != 0) call->routine->family->explain(call, info);
}

static inline bool holds_integers(Kind kind) { return kind == KIND_PIVOTS || kind == KIND_FLAGS; }

static inline bool is_array(Kind kind) {
  return kind == KIND_SCALARS || kind == KIND_REALS || holds_integers(kind);
}

static inline bool is_result(Kind kind) { return kind >= KIND_INTEGER_RESULT; }

static inline bool has_complex_scalars(const Routine *routine) {
  return routine->precision == PRECISION_C || routine->precision == PRECISION_Z;
}

static inline bool is_complex(const Call *call) { return has_complex_scalars(call->routine); }

// The reals in an element of an array of numbers.
static inline int parts_in(const Routine *routine, Kind kind) {
  return kind == KIND_SCALARS && has_complex_scalars(routine) ? 2 : 1;
}

static inline size_t real_size(const Routine *routine) {
  const bool is_double = routine->precision == PRECISION_D || routine->precision == PRECISION_Z;
  return is_double ? sizeof(double) : sizeof(float);
}

// Element i of an array of reals in the routine's precision.
static inline double real_in(const Routine *routine, const void *array, Index i) {
  return real_size(routine) == sizeof(double) ? ((const double *)array)[i]
                                              : ((const float *)array)[i];
}

static inline const Parameter *parameter_at(const Call *call, int position) {
  return &call->routine->family->parameters[position];
}

// In bytes, of the array at a position.
static inline size_t element_size(const Call *call, int position) {
  const Kind kind = parameter_at(call, position)->kind;
  if (kind == KIND_FLAGS && !call->is_from_lapack) return sizeof(Nag_Boolean);
  if (holds_integers(kind)) return call->index_size;
  return real_size(call->routine) * parts_in(call->routine, kind);
}

// The operations that an admitted call will take, roughly.
double expected_flops(const Call *call);

// For the generated code.

ALWAYS_INLINE void declare(Call *call, int position, Shape shape, bool is_read, bool is_written) {
  shape.is_read = is_read;
  shape.is_written = is_written;
  call->shapes[position] = shape;
  call->extent = max(call->extent, max(shape.rows, shape.cols));
}

static inline View view_of(const Call *call, int position) {
  return shape_view(&call->shapes[position], call->arguments[position].pointer);
}

// The same for a whole matrix in full storage.
ALWAYS_INLINE View matrix_in(const Call *call, int position) {
  return full_view(&call->shapes[position], call->arguments[position].pointer);
}

static inline const Triangle *triangle_in(const Call *call, int position, Triangle *room) {
  return shape_triangle(&call->shapes[position], call->arguments[position].pointer, room);
}
