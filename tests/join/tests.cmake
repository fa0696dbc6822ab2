add_test(NAME join_cells
  COMMAND /usr/bin/python3 "${CMAKE_CURRENT_LIST_DIR}/check_cells.py" "${PROJECT_BINARY_DIR}/gjoin")
set_tests_properties(join_cells PROPERTIES TIMEOUT 300)
