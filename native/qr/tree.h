// Tile QR (Buttari, Langou, Kurzak and Dongarra, 2008). Each panel of columns is cut into tiles of
// rows, which a tree of small QR factorizations reduces to one triangle. With a single panel this
// is the tall-skinny QR of Demmel, Grigori, Hoemmen and Langou (2012).
//
// A chain folds one tile after another into its first one's triangle, and the chains' triangles are
// then joined in pairs. The steps of each level run side by side. In a binary tree a chain is one
// tile. A flat tree's chains are long, but end before the errors of their steps can add up to much.
// The reflectors stay in the places that they have made zero, and Q is never formed.
#pragma once

#include "qr/qr.h"

enum { FLAT_CHAIN = 32 };

typedef struct {
  Index chain;     // its length, in tiles
  Index tile_rows; // at the least: the last tile takes what is left over
  View a;          // with plain columns, and no more of them than rows
  View t;          // a tile's width by 2 max(1, rows / tile_rows) cols
} TileQr;

#define tree_factor TYPED(tree_factor)
void tree_factor(Context *context, const TileQr *f);

// C := Q C, or Q^H C
#define tree_multiply TYPED(tree_multiply)
void tree_multiply(Context *context, const TileQr *f, bool by_adjoint, View c);
