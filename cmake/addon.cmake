# The addon: for this Node under cmake-js, or else for a release, with one of the toolchains here.
enable_language(CXX)
set(modules ${PROJECT_SOURCE_DIR}/node_modules)

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
elseif(CMAKE_JS_VERSION)
  add_library(cholla_addon MODULE ${node_sources} ${CMAKE_JS_SRC})
  target_include_directories(cholla_addon SYSTEM PRIVATE ${CMAKE_JS_INC})
  target_link_libraries(cholla_addon PRIVATE ${CMAKE_JS_LIB})
else()
  add_library(cholla_addon SHARED ${node_sources})
  target_include_directories(cholla_addon SYSTEM PRIVATE
    ${modules}/node-api-headers/include ${modules}/node-addon-api)
  target_link_options(cholla_addon PRIVATE -s "$<$<PLATFORM_ID:Darwin>:SHELL:-undefined dynamic_lookup>")
  set_target_properties(cholla_addon PROPERTIES MACOSX_RPATH ON BUILD_WITH_INSTALL_NAME_DIR ON)
  # A file's four precisions are much alike. Side by side they take a seventh less of the tarball.
  foreach(source ${typed_sources} ${real_sources})
    foreach(precision S D C Z)
      target_sources(cholla_addon PRIVATE $<FILTER:$<TARGET_OBJECTS:cholla_${precision}>,INCLUDE,${source}>)
    endforeach()
  endforeach()
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL aarch64) # on which it is never chosen
    set_source_files_properties(native/blas/kernels/baseline.c PROPERTIES COMPILE_OPTIONS -Os)
  endif()
  # Pairing its scalars only lengthens their chain of dependence.
  set_source_files_properties(native/svd/iterate.c PROPERTIES COMPILE_OPTIONS -fno-slp-vectorize)
  if(WIN32)
    foreach(part js_native_api node_api)
      add_custom_command(OUTPUT ${part}.lib COMMAND
        ${ZIG} dlltool -m i386:x86-64 -d ${modules}/node-api-headers/def/${part}.def -l ${part}.lib)
      target_sources(cholla_addon PRIVATE ${part}.lib)
      target_link_libraries(cholla_addon PRIVATE ${PROJECT_BINARY_DIR}/${part}.lib)
    endforeach()
  endif()
endif()

if(NOT EMSCRIPTEN)
  set_target_properties(cholla_addon PROPERTIES PREFIX "" SUFFIX .node)
endif()
set_target_properties(cholla_addon PROPERTIES
  OUTPUT_NAME cholla CXX_STANDARD 17 CXX_VISIBILITY_PRESET hidden)
target_sources(cholla_addon PRIVATE ${addon_sources})
target_compile_definitions(cholla_addon PRIVATE ${addon_defines})
target_link_libraries(cholla_addon PRIVATE ${core})

if(CHOLLA_SANITIZE)
  target_sources(cholla_addon PRIVATE test/c/failing_allocations.c)
  target_link_options(cholla_addon PRIVATE LINKER:--wrap=posix_memalign,--wrap=malloc)
endif()
