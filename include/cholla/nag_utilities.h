/* Part of nag.h: threads, look-ups by name, and machine constants. */

/* Sets the number of threads for the whole process. It is capped at 256. */
CHOLLA_API void nag_omp_set_num_threads(Integer num, NagError *fail);
CHOLLA_API void x06aac(Integer num, NagError *fail);

/* The most threads that a call will use. */
CHOLLA_API Integer nag_omp_get_max_threads(void);
CHOLLA_API Integer x06acc(void);

/* The caller's own OpenMP state. */
CHOLLA_API Integer nag_omp_get_num_threads(void);
CHOLLA_API Integer x06abc(void);
CHOLLA_API Integer nag_omp_get_thread_num(void);
CHOLLA_API Integer x06adc(void);
CHOLLA_API Integer nag_omp_in_parallel(void);
CHOLLA_API Integer x06afc(void);
CHOLLA_API Integer nag_omp_get_nested(void);
CHOLLA_API Integer x06ahc(void);
CHOLLA_API void nag_omp_set_nested(Integer nesting);
CHOLLA_API void x06agc(Integer nesting);

/* Always 1, since the library has threads with or without OpenMP. */
CHOLLA_API Integer nag_using_threaded_impl(void);
CHOLLA_API Integer nag_omp_using_threaded_impl(void);
CHOLLA_API Integer x06xac(void);

/* An unknown name gives -1, and an unknown value gives null. */
CHOLLA_API int nag_enum_name_to_value(const char *name);
CHOLLA_API int x04nac(const char *name);
CHOLLA_API const char *nag_enum_value_to_name(int value);
CHOLLA_API const char *x04nbc(int value);
CHOLLA_API int nag_error_name_to_code(const char *name);
CHOLLA_API int x04ncc(const char *name);
CHOLLA_API const char *nag_code_to_error_name(int code);
CHOLLA_API const char *x04ndc(int code);

/* Constants, written without parentheses: the unit roundoff, and the least safe number. */
#define X02AJC (DBL_EPSILON / 2)
#define X02AMC DBL_MIN
#define nag_machine_precision X02AJC
#define nag_real_safe_small_number X02AMC
#define nag_machine_real_safe X02AMC
CHOLLA_API double x02ajc(void);
CHOLLA_API double x02amc(void);

CHOLLA_API Complex nag_complex(double re, double im);
