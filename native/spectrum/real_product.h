// Products with a real matrix, whatever the precision.
#pragma once

#include "core/element.h"

// For C := C X, where X is real and square.
#define real_product_work TYPED(real_product_work)
View real_product_work(Context *context, View c);
#define multiply_by_real TYPED(multiply_by_real)
void multiply_by_real(Context *context, View c, View x, View work);

// C := A B, all real.
#define real_product REAL_TYPED(real_product)
void real_product(Context *context, View a, View b, View c);
