foreach(release 1_0 1_1)
  add_executable(program_${release} released/program_${release}.c)
  target_include_directories(program_${release} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_compile_definitions(program_${release} PRIVATE
    _GNU_SOURCE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
  target_link_libraries(program_${release} PRIVATE gsearch::gsearch PkgConfig::CRITERION)
  add_test(NAME released_program_${release} COMMAND program_${release} --jobs 2)
endforeach()

add_test(NAME released_layout
  COMMAND python3 "${CMAKE_CURRENT_LIST_DIR}/check_layout.py" "${CMAKE_C_COMPILER}")
add_test(NAME released_symbols
  COMMAND "${CMAKE_CURRENT_LIST_DIR}/check_symbols.sh" "$<TARGET_FILE:gsearch>")
set_tests_properties(released_layout released_symbols PROPERTIES LABELS unsanitized)

# Debian's own Python can load SQLite's extensions.
if(TARGET gsearch_python)
  add_test(NAME released_python COMMAND /usr/bin/python3 "${CMAKE_CURRENT_LIST_DIR}/program_1_1.py")
  set_tests_properties(released_python PROPERTIES
    LABELS unsanitized ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
if(TARGET gsearch_sqlite)
  add_test(NAME released_sql COMMAND /usr/bin/python3
    "${CMAKE_CURRENT_LIST_DIR}/program_1_1_sql.py" "$<TARGET_FILE:gsearch_sqlite>")
  set_tests_properties(released_sql PROPERTIES LABELS unsanitized)
endif()
