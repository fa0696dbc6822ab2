pkg_check_modules(CRITERION REQUIRED IMPORTED_TARGET criterion)
add_compile_definitions(_GNU_SOURCE)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_link_libraries(test_support PUBLIC gsearch_internal PkgConfig::CRITERION)
target_compile_definitions(test_support PUBLIC
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")

# Each folder's test_*.c files make one Criterion program. A folder that needs more has a
# tests.cmake.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/test_*.c")
  if(sources)
    add_executable(test_${folder} ${sources})
    target_link_libraries(test_${folder} PRIVATE test_support)
    add_test(NAME ${folder} COMMAND test_${folder} --jobs 2)
    set_tests_properties(${folder} PROPERTIES TIMEOUT 600)
  endif()
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/tests.cmake")
    include("${folder}/tests.cmake")
  endif()
endforeach()
