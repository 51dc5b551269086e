# Builds libcholla and the libraries over it, with no need of Node. Under cmake-js it builds the addon too.
cmake_minimum_required(VERSION 3.19)
project(cholla VERSION 0.1.0 LANGUAGES C)
include(GNUInstallDirs)

option(CHOLLA_OPENMP "Use OpenMP where the compiler has it" ON)
option(CHOLLA_ILP64 "Give the plain BLAS and LAPACK names 64-bit integers" OFF)
option(CHOLLA_FORTRAN "Build the Fortran modules if there is a compiler" ON)
option(CHOLLA_WERROR "Treat warnings as errors" OFF)
option(CHOLLA_TESTS "Build the C tests, for ctest" OFF)
option(CHOLLA_GENERIC_AVX512 "For tests: run the avx512 kernel, slowly, on a processor that has only AVX2" OFF)
option(CHOLLA_PORTABLE_ADDON "For a release: build the addon with no Node, from the headers in node_modules" OFF)
option(CHOLLA_SANITIZE "Build for the tests that run under the sanitizers" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# Each library finds libcholla beside itself, or in the folder above a link to it.
if(APPLE)
  set(CMAKE_INSTALL_RPATH @loader_path)
else()
  set(CMAKE_INSTALL_RPATH "$ORIGIN;$ORIGIN/..")
endif()

# Sets the variable `name` to the list of that name, which binding.gyp reads too.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS native/sources.json)
function(read_list name)
  file(READ native/sources.json json)
  string(JSON array GET "${json}" variables ${name})
  string(REGEX MATCHALL "[-=./_a-zA-Z0-9]+" items "${array}")
  set(${name} ${items} PARENT_SCOPE)
endfunction()
foreach(name untyped_sources typed_sources real_sources typed_c_api_sources nag_sources blas_sources
    lapack_sources addon_sources node_sources wasm_sources addon_defines numeric_flags
    gcc_flags)
  read_list(${name})
endforeach()

if(NOT WIN32 AND NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
endif()
if(CHOLLA_OPENMP)
  find_package(OpenMP COMPONENTS C)
endif()
# It only supplies threads, so the typed sources compile alike with it and without.
set(openmp $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_C>)

add_library(cholla_options INTERFACE)
target_include_directories(cholla_options INTERFACE native include)
target_compile_definitions(cholla_options INTERFACE _GNU_SOURCE CHOLLA_OWN_LAPACKE)
target_compile_options(cholla_options INTERFACE
  -Wall -Wextra $<$<BOOL:${CHOLLA_WERROR}>:-Werror> ${numeric_flags})
# A tile's loop is up to a tenth slower if it lies in three cache lines and not two. Clang would pad
# short loops too.
target_compile_options(cholla_options INTERFACE "$<$<C_COMPILER_ID:GNU>:${gcc_flags}>")
target_link_libraries(cholla_options INTERFACE
  $<$<NOT:$<PLATFORM_ID:Windows>>:m> ${CMAKE_DL_LIBS} $<TARGET_NAME_IF_EXISTS:Threads::Threads>)
# The pool's threads outlive a dlclose, so the library must stay mapped.
target_link_options(cholla_options INTERFACE $<$<PLATFORM_ID:Linux>:LINKER:-z,nodelete>)

if(CHOLLA_GENERIC_AVX512)
  set_source_files_properties(native/blas/kernels/avx512.c native/core/platform/processor.c
    PROPERTIES COMPILE_DEFINITIONS CHOLLA_GENERIC_AVX512)
  set_source_files_properties(native/blas/kernels/avx512.c PROPERTIES COMPILE_OPTIONS -O1)
endif()

if(CHOLLA_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(cholla_options INTERFACE ${sanitizers} -O1 -g1)
  target_link_options(cholla_options INTERFACE ${sanitizers})
  # These only pass arguments on, and optimizing them would triple their time to compile.
  set_source_files_properties(native/entries/generated/blas.c native/entries/generated/lapack.c
    native/abi/generated/bindings.c PROPERTIES COMPILE_OPTIONS -O0)
endif()

# Makes an object library of the sources in each precision, and adds its name to a list.
function(add_typed_libraries list_name prefix)
  foreach(precision S D C Z)
    add_library(${prefix}_${precision} OBJECT ${ARGN})
    target_compile_definitions(${prefix}_${precision} PRIVATE CHOLLA_PRECISION_${precision})
    target_link_libraries(${prefix}_${precision} PUBLIC cholla_options)
    list(APPEND ${list_name} ${prefix}_${precision})
  endforeach()
  set(${list_name} ${${list_name}} PARENT_SCOPE)
endfunction()

add_library(cholla_untyped OBJECT ${untyped_sources})
target_link_libraries(cholla_untyped PUBLIC cholla_options ${openmp})
set(core cholla_untyped)
add_typed_libraries(core cholla ${typed_sources})
target_sources(cholla_S PRIVATE ${real_sources})
target_sources(cholla_D PRIVATE ${real_sources})

if(CMAKE_JS_VERSION OR CHOLLA_PORTABLE_ADDON)
  include(cmake/addon.cmake)
endif()
if(EMSCRIPTEN) # which has no shared libraries
  return()
endif()

include(cmake/libraries.cmake)

if(CHOLLA_FORTRAN AND NOT CMAKE_CROSSCOMPILING AND NOT CMAKE_JS_VERSION)
  include(CheckLanguage)
  check_language(Fortran)
  if(CMAKE_Fortran_COMPILER)
    enable_language(Fortran)
    add_subdirectory(fortran)
  endif()
endif()

include(cmake/install.cmake)

if(EXISTS ${PROJECT_SOURCE_DIR}/bench/CMakeLists.txt AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  add_subdirectory(bench EXCLUDE_FROM_ALL)
endif()

if(CHOLLA_TESTS)
  enable_testing()
  add_subdirectory(test/c)
  if(TARGET cholla_fortran)
    add_subdirectory(test/fortran)
  endif()
endif()
