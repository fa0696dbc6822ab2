# Compiles common/rules/sets/NAME.rules into the library, as rows of the table in builtin.c.
set(rule_sets en qwerty qwertz azerty ocr et-places et-old turkish arabic)

set(rule_set_rows "")
foreach(name IN LISTS rule_sets)
  set(path "${PROJECT_SOURCE_DIR}/common/rules/sets/${name}.rules")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
  file(READ "${path}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  string(APPEND rule_set_rows "{\"${name}\", (const unsigned char[]){${bytes}0}},\n")
endforeach()
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/rule_sets.inc" CONTENT "${rule_set_rows}")
target_include_directories(gsearch_settings INTERFACE "${PROJECT_BINARY_DIR}/generated")

# And the speller's English vocabulary, less its comments, as one string.
set(words "")
foreach(name english english_rare)
    set(path "${PROJECT_SOURCE_DIR}/searcher/speller/english/${name}.words")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
    file(STRINGS "${path}" listed REGEX "^[a-z]")
    list(APPEND words ${listed})
endforeach()
string(REPLACE ";" "\\n" words "${words}")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/generated/english_words.inc" CONTENT "\"${words}\\n\"\n")
