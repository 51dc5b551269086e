# What `cmake --install` puts in place. The result can be moved: no file in it names the prefix.
include(CMakePackageConfigHelpers)

# The headers get a folder of their own, so that they never shadow NAG's or HSL's.
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/cholla)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/cholla)

install(DIRECTORY include/ DESTINATION ${headers})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(TARGETS cholla EXPORT cholla INCLUDES DESTINATION ${headers})
install(TARGETS cholla_lapack EXPORT cholla)

install(EXPORT cholla NAMESPACE cholla:: FILE cholla-config.cmake DESTINATION ${package})
write_basic_package_version_file(cholla-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/cholla-config-version.cmake DESTINATION ${package})

function(install_pkg_config library description cflags)
  file(RELATIVE_PATH to_headers
    ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR}/cholla)
  configure_file(cmake/library.pc.in ${library}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${library}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()
install_pkg_config(cholla "Dense linear algebra with NAG's C interface" [[-I${includedir}]])
install_pkg_config(cholla_lapack "LAPACK's linear solvers and QR, by cholla" "")
