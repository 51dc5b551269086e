// The reference LAPACK ends the process when it dislikes an argument, even one that it has computed
// itself from data near overflow. So the addon offers it another xerbla.
#include "addon/xerbla.h"

#include "addon/core.h"

#include <cstdio>
#include <dlfcn.h>

extern "C" __attribute__((visibility("default"))) void xerbla_(const char *name,
                                                               const int *position, size_t length) {
  if (note_complaint()) return;
  // Another library in this process has called LAPACK. It gets the error in `info`.
  (void)std::fprintf(stderr, "%.*s: argument %d is illegal\n", static_cast<int>(length), name,
                     *position);
}

void replace_xerbla() {
  // A library finds its symbols first among those that are global when it is loaded.
  static const bool once = (before_loading_lapack = [] {
    Dl_info addon;
    if (dladdr(reinterpret_cast<void *>(&replace_xerbla), &addon))
      (void)dlopen(addon.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
  });
  (void)once;
}
