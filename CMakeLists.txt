cmake_minimum_required(VERSION 3.18)

if(CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_CURRENT_BINARY_DIR)
  message(FATAL_ERROR "An in-source build would overwrite the Makefile. "
    "Remove CMakeCache.txt and CMakeFiles, then run: cmake -S . -B build")
endif()

project(gsearch VERSION 1.1.0 LANGUAGES C
  DESCRIPTION "Exact dictionary search under a weighted edit distance")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(top_level)
  option(BUILD_TESTING "Build the tests and the benchmark programs" ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
option(GSEARCH_WERROR "Treat warnings as errors" OFF)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

include(GNUInstallDirs)
include(CheckSymbolExists)
find_package(Threads REQUIRED)
include(cmake/needs.cmake)
pkg_check_modules(GSEARCH_DEPENDENCIES REQUIRED IMPORTED_TARGET lmdb libxxhash libutf8proc md4c zlib)
pkg_check_modules(GSEARCH_JSON REQUIRED IMPORTED_TARGET jansson)

# How all of the project's own code is compiled.
add_library(gsearch_settings INTERFACE)
target_include_directories(gsearch_settings INTERFACE "${PROJECT_SOURCE_DIR}" common/include)
target_compile_definitions(gsearch_settings INTERFACE
  _FILE_OFFSET_BITS=64 GS_VERSION="${PROJECT_VERSION}")
target_compile_options(gsearch_settings INTERFACE
  -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
  -Werror=implicit-function-declaration
  -fstack-clash-protection -fno-semantic-interposition $<$<BOOL:${GSEARCH_WERROR}>:-Werror>
  $<$<CONFIG:>:-O3>) # inside a project that names no build type
target_link_libraries(gsearch_settings INTERFACE PkgConfig::GSEARCH_DEPENDENCIES Threads::Threads m)

# A command's sources are in the folder of its name; the rest make the library.
set(commands indexer/gidx searcher/commands/gsearch searcher/commands/gdist searcher/commands/gspell
  searcher/commands/gjoin)
list(JOIN commands "|" command_folders)
file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}"
  common/*.c indexer/*.c searcher/*.c)
list(FILTER library_sources EXCLUDE REGEX "^(common/cli|common/os/cli|${command_folders})/|/(row_step|.*_loops).c$")
add_library(gsearch_objects OBJECT ${library_sources})
target_link_libraries(gsearch_objects PRIVATE gsearch_settings)
# Callers' threads may have small stacks. A sanitizer's padding would blur the measure.
if(CMAKE_BUILD_TYPE STREQUAL "Release")
  target_compile_options(gsearch_objects PRIVATE -Wframe-larger-than=5000)
endif()
set(library_objects $<TARGET_OBJECTS:gsearch_objects>)

include(cmake/kernels.cmake)
include(cmake/built_in.cmake)

# The library with its inner symbols visible, for the commands, the tests and the benchmark.
add_library(gsearch_internal STATIC ${library_objects})
target_link_libraries(gsearch_internal PUBLIC gsearch_settings)

file(GLOB cli_sources CONFIGURE_DEPENDS common/cli/*.c common/os/cli/*.c)
add_library(gsearch_cli STATIC ${cli_sources})
target_link_libraries(gsearch_cli PUBLIC gsearch_internal)

foreach(folder IN LISTS commands)
  get_filename_component(command "${folder}" NAME)
  file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS "${folder}/*.c")
  add_executable(${command}_command ${command_sources})
  set_target_properties(${command}_command PROPERTIES OUTPUT_NAME ${command})
  target_link_libraries(${command}_command PRIVATE gsearch_cli)
endforeach()
target_link_libraries(gspell_command PRIVATE PkgConfig::GSEARCH_JSON)

include(cmake/library.cmake)
if(top_level)
  include(cmake/bindings.cmake)
  include(cmake/install.cmake)
endif()

if(top_level AND BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
