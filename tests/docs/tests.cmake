add_test(NAME docs COMMAND python3 "${CMAKE_CURRENT_LIST_DIR}/check_docs.py")
set(environment "PATH=${PROJECT_BINARY_DIR}:$ENV{PATH}" "PYTHONPATH=${PROJECT_BINARY_DIR}/python"
  "LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}")
set_tests_properties(docs PROPERTIES LABELS unsanitized TIMEOUT 600 ENVIRONMENT "${environment}")
