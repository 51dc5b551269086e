// A thin door to MPI, the BLACS and ScaLAPACK. It checks nothing: lib/mpi does that, on all the
// ranks together, and lib/mpi/core/addon.ts describes these functions.
#include <dlfcn.h>
#include <mpi.h>
#include <napi.h>
#include <sched.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

extern "C" {
void Cblacs_get(int context, int what, int *value);
void Cblacs_gridinit(int *context, const char *order, int rows, int cols);

// ScaLAPACK's own prints a line on every rank. The caller gets `info` instead.
__attribute__((visibility("default"))) void pxerbla_(const int *, const char *, const int *,
                                                     size_t) {}
}

namespace {

constexpr size_t max_arguments = 24;

// In bytes. Longer arrays go in pieces, since MPI's counts have 32 bits.
constexpr size_t longest_message = 1 << 30;

int integer_at(const Napi::CallbackInfo &info, size_t i) {
  return info[i].As<Napi::Number>().Int32Value();
}

// An empty array may have no address, but Fortran expects one.
void *address_of(Napi::Value array) {
  static double nothing[2];
  void *data = nullptr;
  NAPI_THROW_IF_FAILED(
      array.Env(),
      napi_get_typedarray_info(array.Env(), array, nullptr, nullptr, &data, nullptr, nullptr),
      nullptr);
  return data ? data : nothing;
}

// In this addon, or in a library that it depends on.
void *symbol_named(const std::string &name) {
  static void *const self = [] {
    Dl_info addon;
    return dladdr(reinterpret_cast<void *>(&address_of), &addon)
               ? dlopen(addon.dli_fname, RTLD_LAZY | RTLD_NOLOAD)
               : nullptr;
  }();
  return dlsym(self, name.c_str());
}

// Counts the ranks on this machine that may run on a core of this rank's, itself among them.
int ranks_on_same_cores() {
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  int count = 0;
  MPI_Comm_size(machine, &count);
#ifdef __linux__
  cpu_set_t own{};
  const bool is_known = sched_getaffinity(0, sizeof own, &own) == 0;
  std::vector<cpu_set_t> all(count);
  MPI_Allgather(&own, sizeof own, MPI_BYTE, all.data(), sizeof own, MPI_BYTE, machine);
  for (cpu_set_t &cores : all) {
    CPU_AND(&cores, &cores, &own);
    if (is_known && CPU_COUNT(&cores) == 0) count--;
  }
#endif
  MPI_Comm_free(&machine);
  return count;
}

Napi::Value start(const Napi::CallbackInfo &info) {
  int provided = 0, rank = 0, size = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  Napi::Object world = Napi::Object::New(info.Env());
  world.Set("rank", rank);
  world.Set("size", size);
  world.Set("ranksOnSameCores", ranks_on_same_cores());
  return world;
}

void finish(const Napi::CallbackInfo &) { MPI_Finalize(); }

// Each BLAS that has threads has its own way of being told.
void set_blas_threads(const Napi::CallbackInfo &info) {
  for (const char *name :
       {"openblas_set_num_threads", "MKL_Set_Num_Threads", "omp_set_num_threads"})
    if (void *setter = symbol_named(name))
      reinterpret_cast<void (*)(int)>(setter)(integer_at(info, 0));
}

Napi::Value make_grid(const Napi::CallbackInfo &info) {
  int context = 0;
  Cblacs_get(-1, 0, &context);
  Cblacs_gridinit(&context, "Row", integer_at(info, 0), integer_at(info, 1));
  return Napi::Number::New(info.Env(), context);
}

template <bool sums> void reduce(const Napi::CallbackInfo &info) {
  constexpr size_t piece = longest_message / sizeof(double);
  auto *values = static_cast<double *>(address_of(info[0]));
  const size_t count = info[0].As<Napi::Float64Array>().ElementLength();
  for (size_t at = 0; at < count; at += piece)
    MPI_Allreduce(MPI_IN_PLACE, values + at, static_cast<int>(std::min(piece, count - at)),
                  MPI_DOUBLE, sums ? MPI_SUM : MPI_MAX, MPI_COMM_WORLD);
}

void broadcast(const Napi::CallbackInfo &info) {
  constexpr size_t piece = longest_message;
  char *bytes = static_cast<char *>(address_of(info[0]));
  const size_t size = info[0].As<Napi::TypedArray>().ByteLength();
  for (size_t at = 0; at < size; at += piece)
    MPI_Bcast(bytes + at, static_cast<int>(std::min(piece, size - at)), MPI_BYTE,
              integer_at(info, 1), MPI_COMM_WORLD);
}

template <size_t> using Word = void *;

// The caller removes a call's arguments, so a routine may be given more than it takes.
template <size_t... i>
void apply(void *routine, const std::array<void *, max_arguments> &words,
           std::index_sequence<i...>) {
  reinterpret_cast<void (*)(Word<i>...)>(routine)(words[i]...);
}

void call(const Napi::CallbackInfo &info) {
  const std::string name = info[0].As<Napi::String>();
  void *routine = symbol_named(name + "_");
  if (!routine) throw Napi::Error::New(info.Env(), "This ScaLAPACK has no " + name + ".");
  // What follows the pointers are the hidden lengths of option letters, each of them 1.
  std::array<void *, max_arguments> words{};
  words.fill(reinterpret_cast<void *>(1)); // NOLINT(performance-no-int-to-ptr)
  for (size_t i = 1; i < info.Length(); i++) words.at(i - 1) = address_of(info[i]);
  apply(routine, words, std::make_index_sequence<max_arguments>());
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("start", Napi::Function::New<start>(env));
  exports.Set("finish", Napi::Function::New<finish>(env));
  exports.Set("setBlasThreads", Napi::Function::New<set_blas_threads>(env));
  exports.Set("makeGrid", Napi::Function::New<make_grid>(env));
  exports.Set("sum", Napi::Function::New<reduce<true>>(env));
  exports.Set("max", Napi::Function::New<reduce<false>>(env));
  exports.Set("broadcast", Napi::Function::New<broadcast>(env));
  exports.Set("call", Napi::Function::New<call>(env));
  return exports;
}

} // namespace

NODE_API_MODULE(cholla_mpi, initialize)
