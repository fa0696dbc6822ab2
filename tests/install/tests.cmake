foreach(way deb clone fetch pip)
  add_test(NAME install_${way}
    COMMAND "${CMAKE_CURRENT_LIST_DIR}/check.sh" ${way} "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}")
  set_tests_properties(install_${way} PROPERTIES LABELS unsanitized TIMEOUT 600)
endforeach()
