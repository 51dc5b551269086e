# libcholla, and the BLAS and LAPACK over it.
add_library(cholla SHARED ${nag_sources})
target_include_directories(cholla PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
add_typed_libraries(c_api cholla_c_api ${typed_c_api_sources})
target_link_libraries(cholla PRIVATE ${core} ${c_api})

# No release removes or changes a symbol, so the soname stays as it is.
set_target_properties(cholla PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
# The name that the installed package gives, for projects that use add_subdirectory.
add_library(cholla::cholla ALIAS cholla)

# Separate, so that linking one library never replaces another part of a program's mathematics. They
# have only entry points: the kernels and the threads are libcholla's.
foreach(part blas lapack)
  set(library cholla_${part})
  foreach(names plain 64)
    add_typed_libraries(${library}_${names} ${library}_${names} native/entries/generated/${part}.c)
    add_library(${library}_${names}_untyped OBJECT ${${part}_sources})
    target_link_libraries(${library}_${names}_untyped PUBLIC cholla_options)
    list(APPEND ${library}_${names} ${library}_${names}_untyped)
  endforeach()
  foreach(objects ${${library}_64})
    target_compile_definitions(${objects} PRIVATE CHOLLA_SUFFIX_64)
  endforeach()
  foreach(objects ${${library}_plain})
    target_compile_definitions(${objects} PRIVATE $<$<BOOL:${CHOLLA_ILP64}>:CHOLLA_ILP64>)
  endforeach()
  add_library(${library} SHARED)
  target_link_libraries(${library} PRIVATE ${${library}_plain} ${${library}_64} cholla)
  target_include_directories(${library} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include/${part}>)
  target_compile_definitions(${library} INTERFACE $<$<BOOL:${CHOLLA_ILP64}>:CHOLLA_ILP64>)
  set_target_properties(${library} PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
  add_library(cholla::${library} ALIAS ${library})
endforeach()
