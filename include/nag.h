/* cholla's C interface, which programs written for the NAG C Library compile against unchanged.
 * cholla is independent of NAG. */
#ifndef CHOLLA_NAG_H
#define CHOLLA_NAG_H

/* NAG's headers bring these in, and programs rely on that. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cholla/api.h"
#include "cholla/generated/constants.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef _WIN64 /* where a long has only 32 bits */
typedef long long Integer;
#define NAG_IFMT "lld"
#else
typedef long Integer;
#define NAG_IFMT "ld"
#endif

typedef struct {
  double re, im;
} Complex;

typedef struct {
  float re, im;
} ComplexFloat;

typedef void *Pointer;

/* The calling convention of handlers, which is the usual one. */
#define NAG_CALL

#define NAG_ERROR_BUF_LEN 512

typedef void (*NAG_ERRHAN)(const char *message, int code, const char *routine);

/* Every routine's last argument. Set it up with INIT_FAIL or SET_FAIL. */
typedef struct {
  int code;          /* NE_NOERROR on success */
  Nag_Boolean print; /* whether to write errors to stderr */
  char message[NAG_ERROR_BUF_LEN];
  NAG_ERRHAN handler; /* if not null, it is called on an error in place of printing */
  Integer errnum;     /* where a numerical failure happened, from 1 */
  Integer iflag, ival;
} NagError;

#define INIT_FAIL(fail)                                                                            \
  ((fail).code = NE_NOERROR, (fail).print = Nag_FALSE, (fail).message[0] = '\0',                   \
   (fail).handler = 0, (fail).errnum = (fail).iflag = (fail).ival = 0)
#define SET_FAIL(fail) (INIT_FAIL(fail), (fail).print = Nag_TRUE)

/* In place of `fail`: on an error, print the message and end the process. */
#define NAGERR_DEFAULT ((NagError *)0)

#include "cholla/nag_macros.h"
#include "cholla/nag_utilities.h"

#include "cholla/generated/routines.h"

#include "cholla/generated/forms.h"

#ifdef __cplusplus
}
#endif

#endif
