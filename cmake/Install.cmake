# An installation that can be moved: nothing in it names its prefix.

include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/coboo")
set(configured "${PROJECT_BINARY_DIR}/package")

set_target_properties(coboo_runtime PROPERTIES EXPORT_NAME runtime)
set_target_properties(coboo_gnucobol PROPERTIES EXPORT_NAME gnucobol)
set_target_properties(coboo_runtime_headers PROPERTIES EXPORT_NAME headers)
install(TARGETS coboo coboo_runtime coboo_gnucobol coboo_runtime_headers EXPORT coboo
        INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES runtime/gnucobol/libcob_layout.c runtime/gnucobol/libcob_layout.h
        DESTINATION "${CMAKE_INSTALL_LIBDIR}/coboo")
install(DIRECTORY runtime/include/ TYPE INCLUDE FILES_MATCHING PATTERN "*.h")

install(EXPORT coboo NAMESPACE coboo:: FILE coboo-targets.cmake DESTINATION "${package_folder}")
write_basic_package_version_file("${configured}/coboo-config-version.cmake"
                                 COMPATIBILITY SameMinorVersion ARCH_INDEPENDENT)
install(FILES cmake/coboo-config.cmake cmake/CobooExecutable.cmake
              "${configured}/coboo-config-version.cmake"
        DESTINATION "${package_folder}")

cmake_path(RELATIVE_PATH CMAKE_INSTALL_PREFIX
           BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" OUTPUT_VARIABLE pc_to_prefix)
configure_file(cmake/coboo.pc.in "${configured}/coboo.pc" @ONLY)
install(FILES "${configured}/coboo.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

install(FILES docs/coboo.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES cmake/completion.bash RENAME coboo
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES LICENSE RENAME copyright TYPE DOC)
install(DIRECTORY docs/ TYPE DOC FILES_MATCHING PATTERN "*.md")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The coboo authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnucobol3 | gnucobol4")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "coboo rewrites classes, interfaces and INVOKE statements as programs that GnuCOBOL\n\
compiles. Its runtime holds the collection classes of ISO/IEC TR 24717.")
include(CPack)
