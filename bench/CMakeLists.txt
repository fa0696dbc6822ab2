foreach(program search scan)
  add_executable(bench_${program} ${program}.c)
  target_link_libraries(bench_${program} PRIVATE gsearch_cli)
endforeach()
