# libgsearch as its users get it: gsearch::gsearch is shared, gsearch::static is not. Neither shows
# an inner symbol.
set(exports "${PROJECT_SOURCE_DIR}/packaging/exports.map")
add_library(gsearch SHARED ${library_objects})
target_link_libraries(gsearch PRIVATE PkgConfig::GSEARCH_DEPENDENCIES Threads::Threads m)
target_link_options(gsearch PRIVATE "LINKER:--version-script=${exports}")
set_target_properties(gsearch PROPERTIES
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR} LINK_DEPENDS "${exports}")

# Debian has no static md4c, and a static program that reads no Markdown must still link. So must
# one whose flags, written for 1.0.0, name no zlib.
set(joined "${PROJECT_BINARY_DIR}/gsearch_joined.o")
add_custom_command(OUTPUT "${joined}"
  COMMAND "${CMAKE_C_COMPILER}" -r -nostdlib -o "${joined}" ${library_objects}
  COMMAND "${CMAKE_OBJCOPY}" --wildcard "--keep-global-symbol=gs_*" --weaken-symbol=md_parse
    "--weaken-symbol=inflate*" "${joined}"
  DEPENDS gsearch_internal ${library_objects} COMMAND_EXPAND_LISTS VERBATIM)
add_library(gsearch_static STATIC "${joined}")
target_link_libraries(gsearch_static INTERFACE
  "-Wl,--push-state,--no-as-needed,-lmd4c,-lz,--pop-state"
  "$<BUILD_INTERFACE:PkgConfig::GSEARCH_DEPENDENCIES>"
  "$<INSTALL_INTERFACE:${GSEARCH_DEPENDENCIES_LIBRARIES}>" pthread m)
set_target_properties(gsearch_static PROPERTIES
  OUTPUT_NAME gsearch EXPORT_NAME static LINKER_LANGUAGE C)

foreach(library gsearch gsearch_static)
  target_include_directories(${library} INTERFACE
    "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/common/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
endforeach()
add_library(gsearch::gsearch ALIAS gsearch)
add_library(gsearch::static ALIAS gsearch_static)
