# The addon, as npm builds it. native/sources.json lists the files, for CMake too.
{
  "includes": ["native/sources.json"],
  "variables": {
    "common_flags": ["-O3", "-Wall", "-Wextra", "-fvisibility=hidden", "<@(numeric_flags)"],
  },
  "target_defaults": {
    "include_dirs": ["native", "include"],
    "defines": ["_GNU_SOURCE"],
    # gyp cannot tell GCC from clang, which accepts these too.
    "cflags": ["<@(common_flags)", "<@(gcc_flags)", "-fopenmp"],
    "cflags!": ["-fno-omit-frame-pointer", "-Wno-unused-parameter"],
    "cflags_c": ["-std=c11"],
    # Apple's compiler has no OpenMP, so this build uses the platform's threads.
    "xcode_settings": {"GCC_C_LANGUAGE_STANDARD": "c11", "OTHER_CFLAGS": ["<@(common_flags)"]},
    # The kernels are in GCC's vector extensions, which Visual Studio has only in its clang.
    "configurations": {"Release": {"msbuild_toolset": "ClangCL"}},
    "msvs_settings": {
      "VCCLCompilerTool": {"AdditionalOptions": ["/clang:-O3", "/clang:-ffp-contract=off", "/clang:-fno-math-errno"]},
    },
  },
  "targets": [
    {
      "target_name": "cholla_s",
      "type": "static_library",
      "sources": ["<@(typed_sources)", "<@(real_sources)"],
      "defines": ["CHOLLA_PRECISION_S"],
    },
    {
      "target_name": "cholla_d",
      "type": "static_library",
      "sources": ["<@(typed_sources)", "<@(real_sources)"],
      "defines": ["CHOLLA_PRECISION_D"],
    },
    {
      "target_name": "cholla_c",
      "type": "static_library",
      "sources": ["<@(typed_sources)"],
      "defines": ["CHOLLA_PRECISION_C"],
    },
    {
      "target_name": "cholla_z",
      "type": "static_library",
      "sources": ["<@(typed_sources)"],
      "defines": ["CHOLLA_PRECISION_Z"],
    },
    {
      "target_name": "cholla",
      "type": "loadable_module",
      "sources": ["<@(untyped_sources)", "<@(addon_sources)", "<@(node_sources)"],
      "dependencies": ["cholla_s", "cholla_d", "cholla_c", "cholla_z"],
      "include_dirs": ["<!(node -p \"require('node-addon-api').include_dir\")"],
      "defines": ["<@(addon_defines)"],
      "cflags_cc!": ["-fno-exceptions"],
      "xcode_settings": {"GCC_ENABLE_CPP_EXCEPTIONS": "YES"},
      "msvs_settings": {"VCCLCompilerTool": {"ExceptionHandling": 1}},
      "defines!": ["_HAS_EXCEPTIONS=0"],
      # The pool's threads outlive a worker thread's copy of the addon, so it must stay mapped.
      "ldflags": ["-fopenmp", "-Wl,-z,nodelete"],
    },
  ],
}
