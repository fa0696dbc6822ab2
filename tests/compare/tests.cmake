pkg_check_modules(EDLIB REQUIRED IMPORTED_TARGET edlib-1)
target_link_libraries(test_compare PRIVATE PkgConfig::EDLIB)
