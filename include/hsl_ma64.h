/* Partial factorization of a dense symmetric indefinite matrix, to the specification of HSL_MA64.
 * cholla is independent of HSL, which has no C interface to this package.
 *
 * cholla/ma64_precision.h has the declarations. Each name ends in its precision's letter:
 * ma64_factor_s, ma64_factor_d, ma64_factor_c, ma64_factor_z, struct ma64_control_d, and so on. */
#ifndef CHOLLA_HSL_MA64_H
#define CHOLLA_HSL_MA64_H

#include <stdbool.h>
#include <stdint.h>

#include "cholla/api.h"
#include "cholla/ma64_flags.h"

#ifdef __cplusplus
#include <complex>
typedef std::complex<float> ma64_complex_c;
typedef std::complex<double> ma64_complex_z;
extern "C" {
#else
typedef float _Complex ma64_complex_c;
typedef double _Complex ma64_complex_z;
#endif

#define MA64(name) ma64_##name##_s
#define MA64_REAL float
#define MA64_SCALAR float
#define MA64_AND_TYPE
#include "cholla/ma64_precision.h"

#define MA64(name) ma64_##name##_d
#define MA64_REAL double
#define MA64_SCALAR double
#define MA64_AND_TYPE
#include "cholla/ma64_precision.h"

#define MA64(name) ma64_##name##_c
#define MA64_REAL float
#define MA64_SCALAR ma64_complex_c
#define MA64_AND_TYPE , int matrix_type
#include "cholla/ma64_precision.h"

#define MA64(name) ma64_##name##_z
#define MA64_REAL double
#define MA64_SCALAR ma64_complex_z
#define MA64_AND_TYPE , int matrix_type
#include "cholla/ma64_precision.h"

#ifdef __cplusplus
}
#endif

#endif
