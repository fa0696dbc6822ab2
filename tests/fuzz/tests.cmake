# Each fuzz_NAME.c is a libFuzzer target. Without libFuzzer it becomes a test that replays the files in
# inputs/NAME.
option(GSEARCH_FUZZ "Link the fuzz targets with libFuzzer; scripts/fuzz sets this" OFF)

file(GLOB_RECURSE command_parts CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/searcher/commands/gspell/*.c"
  "${PROJECT_SOURCE_DIR}/searcher/commands/gjoin/*.c")
list(FILTER command_parts EXCLUDE REGEX "/main.c$")
add_library(command_parts STATIC ${command_parts} "${PROJECT_SOURCE_DIR}/bindings/sqlite/arguments.c")
target_link_libraries(command_parts PUBLIC gsearch_cli PkgConfig::GSEARCH_JSON)
set_target_properties(command_parts PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

file(GLOB fuzz_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/fuzz_*.c")
foreach(source IN LISTS fuzz_sources)
  get_filename_component(target "${source}" NAME_WE)
  string(REGEX REPLACE "^fuzz_" "" name "${target}")
  add_executable(${target} "${source}" fuzz/harness.c)
  target_link_libraries(${target} PRIVATE command_parts)
  if(GSEARCH_FUZZ)
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(${target} PRIVATE fuzz/replay.c)
    add_test(NAME ${target} COMMAND ${target} "${CMAKE_CURRENT_LIST_DIR}/inputs/${name}")
    set_tests_properties(${target} PROPERTIES TIMEOUT 120)
  endif()
endforeach()
