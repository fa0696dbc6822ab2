pkg_check_modules(HUNSPELL REQUIRED IMPORTED_TARGET hunspell)
target_link_libraries(test_hunspell PRIVATE PkgConfig::HUNSPELL)
