/* Marks what the shared library exports. */
#ifndef CHOLLA_API
#define CHOLLA_API __attribute__((visibility("default")))
#endif
