add_test(NAME maintainer COMMAND python3 "${CMAKE_CURRENT_LIST_DIR}/check_maintainer.py")
set_tests_properties(maintainer PROPERTIES TIMEOUT 600
  ENVIRONMENT "PATH=${PROJECT_BINARY_DIR}:$ENV{PATH};XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/test-cache")
