add_executable(program_1_0 released/program_1_0.c)
target_include_directories(program_1_0 PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(program_1_0 PRIVATE _GNU_SOURCE)
target_link_libraries(program_1_0 PRIVATE gsearch::gsearch PkgConfig::CRITERION)
add_test(NAME released_program COMMAND program_1_0 --jobs 2)

add_test(NAME released_layout
  COMMAND python3 "${CMAKE_CURRENT_LIST_DIR}/check_layout.py" "${CMAKE_C_COMPILER}")
set_tests_properties(released_layout PROPERTIES LABELS unsanitized)
