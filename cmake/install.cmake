# What `cmake --install` puts in place. The result can be moved: no file in it names the prefix.
include(CMakePackageConfigHelpers)

# The headers get a folder of their own, so that they never shadow NAG's or HSL's. Within it so
# do cblas.h and lapacke.h, which only the users of their libraries should find.
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/cholla)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/cholla)

install(DIRECTORY include/ DESTINATION ${headers})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(TARGETS cholla EXPORT cholla INCLUDES DESTINATION ${headers})
install(TARGETS cholla_blas EXPORT cholla INCLUDES DESTINATION ${headers}/blas)
install(TARGETS cholla_lapack EXPORT cholla INCLUDES DESTINATION ${headers}/lapack)

# A program that wants the system's BLAS takes ours if this folder is on its path.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT CHOLLA_ILP64)
  file(CREATE_LINK ../libcholla_blas.so.0 ${PROJECT_BINARY_DIR}/link-to-blas SYMBOLIC)
  install(FILES ${PROJECT_BINARY_DIR}/link-to-blas
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/cholla RENAME libblas.so.3)
endif()

install(EXPORT cholla NAMESPACE cholla:: FILE cholla-config.cmake DESTINATION ${package})
write_basic_package_version_file(cholla-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/cholla-config-version.cmake DESTINATION ${package})

function(install_pkg_config library description cflags requires)
  file(RELATIVE_PATH to_headers
    ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR}/cholla)
  configure_file(cmake/library.pc.in ${library}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${library}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
if(CHOLLA_ILP64)
  set(width " -DCHOLLA_ILP64")
endif()
install_pkg_config(cholla "Dense linear algebra with NAG's C interface" [[-I${includedir}]] "")
install_pkg_config(cholla_blas "The BLAS and CBLAS, by cholla" "-I\${includedir}/blas${width}" "")
install_pkg_config(cholla_lapack "LAPACK's solvers, eigenvalues and SVD, with LAPACKE"
  "-I\${includedir}/lapack${width}" "")

if(TARGET cholla_fortran)
  install(TARGETS cholla_fortran EXPORT cholla)
  install_pkg_config(cholla_fortran "Fortran modules for HSL_MA64 and NAG, by cholla" "" cholla)
endif()
