#include "abi/footprint.h"

// The footprint, or that of the first matrix of a batch, as columns that rise through memory.
static View runs_of(Footprint f) {
  if (f.shape->storage == PACKED_STORAGE || f.shape->storage == RFP_STORAGE || f.shape->stride == 0)
    return column_vector(NULL, shape_length(f.shape));
  View v = shape_view(f.shape, NULL);
  if (f.shape->is_reversed) v = reversed(v);
  if (f.shape->row_major) v = transposed(v);
  return col_block(v, 0, nonzero_cols(v, 0, v.rows).end);
}

static Range bytes_of(Footprint f, Range elements) {
  const Index size = (Index)f.element_size;
  return (Range){f.address + elements.begin * size, f.address + elements.end * size};
}

static Index run_count(Footprint f, View runs) { return runs.cols * (f.shape->others + 1); }

static Range run_bytes(Footprint f, View runs, Index run) {
  const Index matrix = f.shape->others > 0 ? run / runs.cols : 0, j = run - matrix * runs.cols;
  const Range rows = stored_rows(runs, j);
  const Index first = offset(runs, rows.begin, j) + matrix * f.shape->spacing;
  return bytes_of(f, (Range){first, first + length(rows)});
}

Range byte_span(Footprint f) { return bytes_of(f, (Range){0, shape_length(f.shape)}); }

void for_each_run(Footprint f, RunVisitor *visit, void *state) {
  if (shape_length(f.shape) == 0) return;
  f.address = 0;
  const View runs = runs_of(f);
  const Range span = byte_span(f);
  if (is_dense(runs) && span.end == (Index)f.element_size * runs.rows * run_count(f, runs)) {
    visit(span, state);
    return;
  }
  for (Index j = 0; j < run_count(f, runs); j++) {
    const Range run = run_bytes(f, runs, j);
    if (length(run) > 0) visit(run, state);
  }
}

static Index line_bytes(Footprint f) {
  return (f.shape->row_major ? f.shape->cols : f.shape->rows) * (Index)f.element_size;
}

// Whether they are blocks of one matrix that lie side by side: each fits in the other's gaps.
static bool interleave(Footprint a, Footprint b) {
  if (a.shape->storage != FULL_STORAGE || b.shape->storage != FULL_STORAGE) return false;
  if (a.shape->others > 0 || b.shape->others > 0 || a.shape->stride == 0) return false;
  const Index period = saturating_multiply_add(a.shape->stride, (Index)a.element_size, 0);
  if (period != saturating_multiply_add(b.shape->stride, (Index)b.element_size, 0)) return false;
  const Index distance = (byte_span(b).begin - byte_span(a).begin) % period;
  const Index shift = distance < 0 ? distance + period : distance;
  return shift >= line_bytes(a) && line_bytes(b) <= period - shift;
}

bool share_memory(Footprint a, Footprint b) {
  if (!overlaps(byte_span(a), byte_span(b)) || interleave(a, b)) return false;
  const View a_runs = runs_of(a), b_runs = runs_of(b);
  for (Index i = 0, j = 0; i < run_count(a, a_runs) && j < run_count(b, b_runs);) {
    const Range in_a = run_bytes(a, a_runs, i), in_b = run_bytes(b, b_runs, j);
    if (overlaps(in_a, in_b)) return true;
    if (in_a.end <= in_b.end)
      i++;
    else
      j++;
  }
  return false;
}
