#include "frontal/frontal.h"

#include "core/storage.h"

#include <string.h>

BlockColumn block_column(BlockColumns l, Index j) {
  const Index width = min(l.block_size, l.q - j), below = l.n - j - width;
  const Scalar *start = l.data + j * (2 * l.n - j + 1) / 2;
  return (BlockColumn){packed_storage(start, false, false, width),
                       column_major(start + width * (width + 1) / 2, below, width, below)};
}

// With the gap that the caller guarantees, no element moves up, so none is lost before its turn.
void store_block_columns(const Context *context, View packed, BlockColumns l) {
  for (Index first = 0; first < l.q; first += l.block_size) {
    const BlockColumn to = block_column(l, first);
    const Index width = to.triangle.cols;
    for (Index j = 0; j < width; j++) {
      checkpoint(context);
      const Scalar *from = address(packed, first + j, first + j);
      memmove(address(to.triangle, j, j), from, (size_t)(width - j) * sizeof(Scalar));
      memmove(address(to.rectangle, 0, j), from + width - j,
              (size_t)to.rectangle.rows * sizeof(Scalar));
    }
  }
}
