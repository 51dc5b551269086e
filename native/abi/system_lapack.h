// The system's LAPACK, which is loaded on first use.
#pragma once

#include <stdbool.h>

enum { MAX_FORTRAN_ARGUMENTS = 26 }; // with the hidden lengths of option letters

// A routine such as "dsyev", or null. Then `why` says what is wrong and how to mend it.
void *find_in_lapack(const char *name, const char **why);

// Returns false if LAPACK complained of an argument that it had computed itself.
bool call_lapack(void *routine, void *const arguments[MAX_FORTRAN_ARGUMENTS]);

// For a host that replaces xerbla, with a function that calls note_complaint. It is called just
// before the library is loaded.
extern void (*before_loading_lapack)(void);

// Returns false if the complaint is not about a call of ours.
bool note_complaint(void);
