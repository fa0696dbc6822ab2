# The Python package and the SQLite extension, each where its headers are there. Both hold the
# library, and show none of it.
function(add_binding name folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.c")
  add_library(${name} MODULE ${sources})
  target_link_libraries(${name} PRIVATE gsearch_internal)
  target_link_options(${name} PRIVATE "LINKER:--exclude-libs,ALL")
  set_target_properties(${name} PROPERTIES C_VISIBILITY_PRESET hidden)
endfunction()

pkg_check_modules(GSEARCH_SQLITE QUIET sqlite3>=3.31)
if(GSEARCH_SQLITE_FOUND)
  add_binding(gsearch_sqlite bindings/sqlite)
  target_include_directories(gsearch_sqlite SYSTEM PRIVATE ${GSEARCH_SQLITE_INCLUDE_DIRS})
  install(TARGETS gsearch_sqlite DESTINATION "${CMAKE_INSTALL_LIBDIR}")
else()
  message(STATUS "Leaving out the SQLite extension; on Debian, install libsqlite3-dev")
endif()

set(GSEARCH_PYTHON_HEADERS "" CACHE PATH "Where Python.h is; by default pkg-config says")
set(GSEARCH_PYTHON_DIR lib/python3/dist-packages CACHE STRING "Where the package is installed")
pkg_check_modules(GSEARCH_PYTHON QUIET python3>=3.10)
if(GSEARCH_PYTHON_HEADERS OR GSEARCH_PYTHON_FOUND)
  set(package "${PROJECT_BINARY_DIR}/python/gsearch")
  add_binding(gsearch_python bindings/python/native)
  target_include_directories(gsearch_python SYSTEM PRIVATE
    ${GSEARCH_PYTHON_HEADERS} ${GSEARCH_PYTHON_INCLUDE_DIRS})
  target_compile_definitions(gsearch_python PRIVATE Py_LIMITED_API=0x030A0000)
  set_target_properties(gsearch_python PROPERTIES
    PREFIX "" OUTPUT_NAME _native SUFFIX .abi3.so LIBRARY_OUTPUT_DIRECTORY "${package}")
  file(GLOB modules CONFIGURE_DEPENDS bindings/python/gsearch/*.py* bindings/python/gsearch/py.typed)
  file(MAKE_DIRECTORY "${package}")
  foreach(module IN LISTS modules)
    configure_file("${module}" "${package}" COPYONLY)
  endforeach()
  install(TARGETS gsearch_python DESTINATION "${GSEARCH_PYTHON_DIR}/gsearch")
  install(FILES ${modules} DESTINATION "${GSEARCH_PYTHON_DIR}/gsearch")
else()
  message(STATUS "Leaving out the Python package; on Debian, install python3-dev")
endif()

# It imports nothing of the package, so that it runs without it, and so do its workers.
configure_file(bindings/python/gsearch/cluster.py gsearch-cluster COPYONLY)
install(PROGRAMS "${PROJECT_BINARY_DIR}/gsearch-cluster" TYPE BIN)
