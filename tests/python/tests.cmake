if(TARGET gsearch_python)
  set(environment "PYTHONPATH=${PROJECT_BINARY_DIR}/python" "PATH=${PROJECT_BINARY_DIR}:$ENV{PATH}")
  # Python has to load a sanitizer first, and frees little at its exit.
  if(CMAKE_C_FLAGS MATCHES "sanitize=address")
    execute_process(COMMAND "${CMAKE_C_COMPILER}" -print-file-name=libasan.so
      OUTPUT_VARIABLE asan OUTPUT_STRIP_TRAILING_WHITESPACE)
    list(APPEND environment "LD_PRELOAD=${asan}" ASAN_OPTIONS=detect_leaks=0 PYTHONMALLOC=malloc)
  endif()
  # Debian's own Python has pandas, and can load SQLite's extensions.
  foreach(subject package forks sqlite)
    add_test(NAME python_${subject}
      COMMAND /usr/bin/python3 -X dev "${CMAKE_CURRENT_LIST_DIR}/check_${subject}.py")
    set_tests_properties(python_${subject} PROPERTIES TIMEOUT 600 ENVIRONMENT "${environment}")
  endforeach()
endif()
