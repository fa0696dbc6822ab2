# libgsearch as its users get it.
add_library(gsearch STATIC ${library_objects})
target_include_directories(gsearch INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/common/include>)
target_link_libraries(gsearch PRIVATE PkgConfig::GSEARCH_DEPENDENCIES Threads::Threads m)
install(TARGETS gsearch)
install(FILES common/include/gsearch.h TYPE INCLUDE)
