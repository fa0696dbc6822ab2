# What `cmake --install` installs, and the .deb that `cpack` makes of it.
include(CMakePackageConfigHelpers)

foreach(folder IN LISTS commands)
  get_filename_component(command "${folder}" NAME)
  install(TARGETS ${command}_command)
  install(FILES packaging/completion.bash RENAME ${command}
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endforeach()
install(DIRECTORY packaging/man/ DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/gsearch")
install(FILES common/include/gsearch.h TYPE INCLUDE)
install(TARGETS gsearch gsearch_static EXPORT gsearch)
install(EXPORT gsearch NAMESPACE gsearch:: FILE gsearchConfig.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(gsearchConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/gsearchConfigVersion.cmake" DESTINATION "${package_folder}")

# Relative to the file itself, so that it holds under any --prefix.
file(RELATIVE_PATH headers_from_pkgconfig
  "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(packaging/gsearch.pc.in gsearch.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/gsearch.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The gsearch project")
set(CPACK_PACKAGE_DESCRIPTION "The commands gidx, gsearch, gdist, gspell and gjoin, the C library behind
them, a Python package and an SQLite extension.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION text)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# CPack can write this file, but then warns that the two bindings have no soname.
set(shlibs "${PROJECT_BINARY_DIR}/shlibs")
file(WRITE "${shlibs}" "libgsearch ${PROJECT_VERSION_MAJOR} gsearch (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${shlibs}")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hunspell-en-us | hunspell-dictionary, pocketsphinx-en-us")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "python3, sqlite3, python3-distributed, liblmdb-dev, libxxhash-dev, libutf8proc-dev, libmd4c-dev, zlib1g-dev")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/package_modes.cmake")
include(CPack)
