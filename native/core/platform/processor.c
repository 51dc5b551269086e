// What the processor can do, and the sizes of its caches.
#include "core/platform.h"

#ifdef __x86_64__
#include <cpuid.h>
#endif

#if defined __APPLE__
#include <sys/sysctl.h>
#elif defined __linux__
#include <unistd.h>
#endif

#ifdef __x86_64__
// The compilers' own test is in a library that not every toolchain links.
typedef struct {
  unsigned a, b, c, d;
} Registers;

// All zero if the processor has no such leaf.
static Registers identify(unsigned leaf, unsigned subleaf) {
  Registers r = {0};
  (void)__get_cpuid_count(leaf, subleaf, &r.a, &r.b, &r.c, &r.d);
  return r;
}

static bool has_all(unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; }

static bool has_x86_isa(Isa isa) {
  enum { YMM_STATE = 0x06, ZMM_STATE = 0xe6 }; // which the system must save for each thread
  if (!has_all(identify(1, 0).c, bit_OSXSAVE | bit_AVX | bit_FMA)) return false;
  unsigned saved = 0, unused = 0;
  __asm__ volatile("xgetbv" : "=a"(saved), "=d"(unused) : "c"(0));
  const unsigned features = identify(7, 0).b;
  if (isa == ISA_AVX2) return has_all(saved, YMM_STATE) && has_all(features, bit_AVX2);
  return has_all(saved, ZMM_STATE) && has_all(features, bit_AVX512F | bit_AVX512DQ | bit_BMI2);
}

// Intel and AMD list their caches alike, but under different leaves.
static Index listed_cache_size(int level) {
  enum { DATA = 1, UNIFIED = 3, MOST_CACHES = 8 };
  const unsigned leaf = identify(4, 0).a ? 4 : 0x8000001d;
  for (unsigned k = 0; k < MOST_CACHES; k++) {
    const Registers r = identify(leaf, k);
    const unsigned type = r.a & 31;
    if ((int)(r.a >> 5 & 7) != level || (type != DATA && type != UNIFIED)) continue;
    const Index ways = (r.b >> 22) + 1, partitions = (r.b >> 12 & 1023) + 1;
    return ways * partitions * ((r.b & 4095) + 1) * ((Index)r.c + 1);
  }
  return 0;
}
#endif

bool has_isa(Isa isa) {
#if defined __x86_64__
#ifdef CHOLLA_GENERIC_AVX512
  if (isa == ISA_AVX512) return true;
#endif
  if (isa == ISA_AVX2 || isa == ISA_AVX512) return has_x86_isa(isa);
#elif defined __aarch64__
  if (isa == ISA_NEON) return true;
#endif
  return isa == ISA_BASELINE;
}

// Not positive if the system does not say.
static Index reported_cache_size(int level) {
#if defined _SC_LEVEL2_CACHE_SIZE
  return sysconf(level == 1 ? _SC_LEVEL1_DCACHE_SIZE : _SC_LEVEL2_CACHE_SIZE);
#elif defined __APPLE__
  int64_t bytes = 0;
  size_t size = sizeof bytes;
  (void)sysctlbyname(level == 1 ? "hw.l1dcachesize" : "hw.l2cachesize", &bytes, &size, NULL, 0);
  return bytes;
#else
  (void)level;
  return 0;
#endif
}

Index cache_size(int level) {
  Index bytes = reported_cache_size(level);
#ifdef __x86_64__
  if (bytes <= 0) bytes = listed_cache_size(level);
#endif
  return bytes > 0 ? bytes : level == 1 ? 32 << 10 : 512 << 10;
}
