add_test(NAME docs COMMAND python3 "${CMAKE_CURRENT_LIST_DIR}/check_docs.py")
set_tests_properties(docs PROPERTIES
  LABELS unsanitized TIMEOUT 600 ENVIRONMENT "PATH=${PROJECT_BINARY_DIR}:$ENV{PATH}")
