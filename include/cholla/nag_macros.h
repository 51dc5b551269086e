/* Part of nag.h: the macros that NAG's programs use. */

/* NAG_ALLOC does not zero, and gives null only on failure: a negative or an overflowing count. */
static inline void *cholla_reallocate(void *memory, Integer count, size_t size) {
  if (count < 0 || (size_t)count > (size_t)-1 / size) return NULL;
  return realloc(memory, count > 0 ? (size_t)count * size : 1);
}

#define NAG_ALLOC(n, type) NAG_REALLOC(NULL, n, type)
#define NAG_REALLOC(pointer, n, type)                                                              \
  ((type *)cholla_reallocate((void *)(pointer), (Integer)(n), sizeof(type)))
#define NAG_FREE(pointer) ((void)(free((void *)(pointer)), (pointer) = NULL))

#ifndef MIN
#define MIN(x, y) ((x) < (y) ? (x) : (y))
#endif
#ifndef MAX
#define MAX(x, y) ((x) > (y) ? (x) : (y))
#endif
#ifndef ABS
#define ABS(x) ((x) < 0 ? -(x) : (x))
#endif
#define FABS(x) fabs(x)
#define SIGN(x, y) ((y) < 0 ? -ABS(x) : ABS(x))
#define DROUND(x) ((x) < 0 ? ceil((x)-0.5) : floor((x) + 0.5))
#define ROUND(x) ((Integer)DROUND(x))
#define SQZABS(z) ((z).re * (z).re + (z).im * (z).im)
#define CONJ(z) nag_complex((z).re, -(z).im)

/* The standard functions, with their results discarded. */
#define Vprintf (void)printf
#define Vfprintf (void)fprintf
#define Vsprintf (void)sprintf
#define Vscanf (void)!scanf
#define Vfscanf (void)!fscanf
#define Vstrcpy (void)strcpy

/* The older spellings. */
typedef Nag_Boolean Boolean;
#ifndef TRUE
#define TRUE Nag_TRUE
#endif
#ifndef FALSE
#define FALSE Nag_FALSE
#endif
