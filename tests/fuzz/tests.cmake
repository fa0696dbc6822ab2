# Each fuzz_NAME.c is a libFuzzer target, with a fuzz_NAME.cmake if it needs more sources. Without
# libFuzzer it becomes a test that replays the files in inputs/NAME.
option(GSEARCH_FUZZ "Link the fuzz targets with libFuzzer; scripts/fuzz sets this" OFF)

file(GLOB fuzz_sources CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/fuzz_*.c")
foreach(source IN LISTS fuzz_sources)
  get_filename_component(target "${source}" NAME_WE)
  string(REGEX REPLACE "^fuzz_" "" name "${target}")
  add_executable(${target} "${source}" fuzz/harness.c)
  target_link_libraries(${target} PRIVATE gsearch_internal)
  if(GSEARCH_FUZZ)
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(${target} PRIVATE fuzz/replay.c)
    add_test(NAME ${target} COMMAND ${target} "${CMAKE_CURRENT_LIST_DIR}/inputs/${name}")
    set_tests_properties(${target} PROPERTIES TIMEOUT 120)
  endif()
  include("${CMAKE_CURRENT_LIST_DIR}/${target}.cmake" OPTIONAL)
endforeach()
