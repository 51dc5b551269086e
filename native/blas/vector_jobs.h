// What the kernels are asked to do with vectors.
#pragma once

#include "core/lines.h"

typedef enum {
  CLEAR,         // y := 0
  COPY,          // y := x
  SWAP,          // x and y
  SCALE,         // y := alpha x
  SCALE_BY_REAL, // the same by alpha's real part, with no product of zero and an infinity
  ADD_MULTIPLE,  // y := alpha x + y
  COMBINE,       // y := alpha x + beta y
  ROTATE,        // (x, y) := H (x, y)
  UPDATE_FORMS
} Update;

// y may be x. Where only y is written, x may be conjugated first. The four numbers are the parts of
// alpha and of beta, or H by columns. All the arguments fit registers, so a call can be a jump.
typedef void LineUpdate(Index n, Strided x, Strided y, bool conjugates, Real, Real, Real, Real);

typedef enum {
  SUM,
  SUM_OF_MAGNITUDES,
  SUM_OF_SQUARES,    // of the moduli, with no guard against overflow or underflow
  LARGEST_MAGNITUDE, // that is not NaN, or 0
  DOT,               // x^T y
  CONJUGATED_DOT,    // x^H y
  TOTAL_FORMS
} Total;

ALWAYS_INLINE bool is_dot(Total form) { return form == DOT || form == CONJUGATED_DOT; }

// A complex number in single precision would be returned through memory, and waited for.
#if IS_COMPLEX
typedef double _Complex Returned;
#else
typedef Real Returned;
#endif

// Only the dot products read y.
typedef Returned LineTotal(Index n, Strided x, Strided y);

// Of two parts of a vector.
ALWAYS_INLINE Scalar joined_totals(Total form, Scalar first, Scalar second) {
  if (form != LARGEST_MAGNITUDE) return first + second;
  return real_part(second) > real_part(first) ? second : first;
}

// A Hermitian product has both of the others, and takes the diagonal once.
typedef enum { BY_COLUMNS = 1, BY_DOTS = 2, BY_BOTH = 3 } Traversal;

// y := A x by columns, y := A^T w by dots, or y := A x + A^H w by both. Only A's stored elements
// count, and y has room for whole vectors.
typedef struct {
  Traversal goes;
  Lines columns; // contiguous
  Index rows, cols;
  Index lowest, highest; // the diagonals that are stored
  Index diagonal;        // by both: the row at which the first column meets the main diagonal
  bool is_conjugated;
  const Scalar *x, *w;
  Scalar *y;
} StoredProduct;

// alpha x y^T
typedef struct {
  Scalar alpha;
  Strided x, y;
  bool conjugates_x, conjugates_y;
} OuterProduct;

typedef struct {
  View a;
  bool is_hermitian; // so its diagonal is made real
  int rank;
  OuterProduct terms[2];
} RankUpdate;

// Of two columns: (x_i, x_j) := (c x_i + s x_j, c x_j - s x_i).
typedef struct {
  Index i, j;
  Real c, s;
} PlaneRotation;

// A unitary G that acts on two or three adjacent columns, x_0 and those after it.
// A rotation gives (c x_0 + v x_1, c x_1 - w x_0), and a reflector takes (c s, w_0 s, w_1 s) from
// them, where s = x_0 + v_0 x_1 + v_1 x_2.
typedef struct {
  int32_t at, size;
  Real c;
  Scalar v[2], w[2];
} Transform;

typedef struct {
  const Transform *list;
  Index count;
  Range reach;     // the columns that they change
  bool conjugates; // each G
} Transforms;

enum { TRANSFORMED_BYTES = 256 }; // of a column, at a time

// The terms z_j^2 / (distance_j - shift) of a secular equation. A pole's distance from an origin is
// d_j - origin, or the difference of their squares.
typedef struct {
  Index count;
  const Real *d, *z;
  bool are_squared;
} Poles;

// A number that is held by its distance from a pole, and so has accurate distances from them all.
typedef struct {
  Real origin, shift;
} Root;

typedef struct {
  Real value, slope;
} PoleSum;

static inline bool beats(Real size, Real largest, bool wins_ties) {
  return wins_ties ? size >= largest : size > largest;
}
