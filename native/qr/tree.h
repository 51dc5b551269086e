// Tile QR (Buttari, Langou, Kurzak and Dongarra, 2008). Each panel of columns is cut into tiles of
// rows, which a tree of small QR factorizations reduces to one triangle. With a single panel this
// is the tall-skinny QR of Demmel, Grigori, Hoemmen and Langou (2012).
//
// A flat tree folds one tile after another into the first one's triangle. A binary tree makes every
// tile a triangle and then joins those in pairs, so that the steps of each level run side by side.
// The reflectors stay in the places that they have made zero, and Q is never formed.
#pragma once

#include "qr/qr.h"

enum { MAX_TILE_COLS = 128, MAX_TILE_ROWS = 2048 };

typedef struct {
  bool is_binary;
  Index tile_rows; // at the least: the last tile takes what is left over
  View a;          // with plain columns, and no more of them than rows
  View t;          // a tile's width by 2 max(1, rows / tile_rows) cols
} TileQr;

#define tree_factor TYPED(tree_factor)
void tree_factor(Context *context, const TileQr *f);

// C := Q C, or Q^H C
#define tree_multiply TYPED(tree_multiply)
void tree_multiply(Context *context, const TileQr *f, bool by_adjoint, View c);
