# The addon as WebAssembly, for which emnapi stands in for Node-API. It gives cholla.wasm, and
# cholla.js to start it.
set(emnapi ${modules}/emnapi)
add_executable(cholla_addon ${wasm_sources})
target_include_directories(cholla_addon SYSTEM PRIVATE ${emnapi}/include/node ${modules}/node-addon-api)
target_compile_definitions(cholla_addon PRIVATE
  BUILDING_NODE_EXTENSION "NAPI_EXTERN=__attribute__((__import_module__(\"env\")))")
target_link_libraries(cholla_addon PRIVATE ${emnapi}/lib/wasm32-emscripten/libemnapi-basic.a)

set(features -msimd128 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
target_compile_options(cholla_options INTERFACE ${features})
target_link_options(cholla_addon PRIVATE ${features} --no-entry
  --js-library=${emnapi}/dist/library_napi.js
  -sEXPORTED_FUNCTIONS=_malloc,_free,_napi_register_wasm_v1,_node_api_module_get_api_version_v1
  -sEXPORTED_RUNTIME_METHODS=emnapiInit,HEAP32,HEAPF64,ENV
  -sINCOMING_MODULE_JS_API=wasmBinary,preRun
  -sMODULARIZE -sWASM_ASYNC_COMPILATION=0 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=1MB -sINITIAL_HEAP=4MB)

# A page downloads all of it, so only the vector loops are compiled for speed. Those whose length is
# not a constant cannot be unrolled, and need no warning.
set_source_files_properties(native/blas/kernels/baseline.c native/accuracy/norm.c
  native/accuracy/residual.c native/accuracy/single.c native/accuracy/spreads.c
  PROPERTIES COMPILE_OPTIONS "-O2;-Wno-pass-failed")

option(CHOLLA_RELAXED_SIMD "Fuse multiply-adds, which not every engine accepts" OFF)
if(CHOLLA_RELAXED_SIMD)
  set_property(SOURCE native/blas/kernels/baseline.c APPEND PROPERTY COMPILE_OPTIONS -mrelaxed-simd)
endif()
