function(add_c_test name library)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE ${library} cholla_options ${openmp})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

add_c_test(nag_interface cholla)
add_c_test(nag_utilities cholla)
add_c_test(ma64 cholla)
add_c_test(selectors cholla)
add_c_test(fortran_symbols "cholla;cholla_lapack")
add_c_test(residuals "cholla;cholla_lapack")

add_test(NAME residuals_in_tiny_blocks COMMAND residuals)
set_tests_properties(residuals_in_tiny_blocks PROPERTIES
  ENVIRONMENT "CHOLLA_TEST_TINY_BLOCKS=1;OMP_NUM_THREADS=3")

# This one stands in for pthread_create, and must export it. QEMU cannot start threads after a fork.
if(NOT CMAKE_CROSSCOMPILING)
  add_c_test(threads "cholla;cholla_blas;cholla_lapack")
  set_target_properties(threads PROPERTIES C_VISIBILITY_PRESET default)
endif()
add_c_test(batches cholla)
add_c_test(legacy_interfaces "cholla;cholla_blas;cholla_lapack")
add_c_test(kernel "${core}")
if(CHOLLA_GENERIC_AVX512)
  target_compile_definitions(kernel PRIVATE EXPECTED_ISA=ISA_AVX512)
endif()
add_c_test(scheduler "${core}")
