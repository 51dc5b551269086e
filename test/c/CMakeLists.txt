function(add_c_test name library)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE ${library} cholla_options)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

add_c_test(nag_interface cholla)
add_c_test(nag_utilities cholla)
add_c_test(ma64 cholla)
add_c_test(fortran_symbols cholla_lapack)
add_c_test(residuals cholla_lapack)

add_test(NAME residuals_in_tiny_blocks COMMAND residuals)
set_tests_properties(residuals_in_tiny_blocks PROPERTIES
  ENVIRONMENT "CHOLLA_TEST_TINY_BLOCKS=1;OMP_NUM_THREADS=3;OMP_WAIT_POLICY=passive")

# This one stands in for a function of GCC's OpenMP runtime, and must export it.
if(OpenMP_C_FOUND AND CMAKE_C_COMPILER_ID STREQUAL GNU)
  add_c_test(ma64_threads cholla)
  set_target_properties(ma64_threads PROPERTIES C_VISIBILITY_PRESET default)
endif()
