# Debian's Dask belongs to Debian's own Python.
add_test(NAME cluster COMMAND /usr/bin/python3 "${CMAKE_CURRENT_LIST_DIR}/check_cluster.py")
set_tests_properties(cluster PROPERTIES
  LABELS unsanitized TIMEOUT 600 ENVIRONMENT "PATH=${PROJECT_BINARY_DIR}:$ENV{PATH}")
