#include "searcher/documents/languages.h"

#include "common/base/strings.h"
#include "searcher/documents/scan.h"

#define SLASHES                                                                                    \
    {"//"}, {                                                                                      \
        "/*", "*/"                                                                                 \
    }

static const code_language languages[] = {
    {" c h cc cpp cxx hh hpp hxx inl ipp C H m mm cu cuh ino cs glsl hlsl proto y d zig ",
     " c cpp csharp ", SLASHES, "\"'", CHARACTERS | RAW_PREFIXES | TRIPLE_QUOTES},
    {" java ", " java ", SLASHES, "\"'", CHARACTERS | TRIPLE_QUOTES},
    {" kt kts scala swift ", NULL, SLASHES, "\"'", CHARACTERS | TRIPLE_QUOTES | NESTED_COMMENTS},
    {" dart groovy gradle sol ", NULL, SLASHES, "\"'", TRIPLE_QUOTES},
    {" py pyi pyx pyw python bzl star SConstruct ",
     " python ",
     {"#"},
     {NULL},
     "\"'",
     TRIPLE_QUOTES},
    {" js mjs cjs jsx ts mts cts tsx node deno ", " javascript typescript ", SLASHES, "\"'`",
     TEMPLATES | REGEXES},
    {" rs ", " rust ", SLASHES, "\"'", CHARACTERS | RAW_PREFIXES | LONG_STRINGS | NESTED_COMMENTS},
    {" go ", " go ", SLASHES, "\"'`", CHARACTERS | RAW_QUOTES},
    {" sh bash zsh ksh dash ash bats ebuild PKGBUILD ",
     " shellscript sh bash ",
     {"#"},
     {NULL},
     "\"'",
     SPACE_BEFORE_COMMENT | LONG_STRINGS | RAW_QUOTES | SUBSTITUTIONS | HERE_DOCUMENTS},
    {" pl pm perl rb ruby rake gemspec Rakefile Gemfile tf ",
     NULL,
     {"#"},
     {NULL},
     "\"'",
     SPACE_BEFORE_COMMENT | HERE_DOCUMENTS | LOOSELY_KNOWN},
    {" php ", NULL, SLASHES, "\"'", HERE_DOCUMENTS | LOOSELY_KNOWN},
    {" css scss less jsonc json5 vue svelte ", NULL, SLASHES, "\"'", LOOSELY_KNOWN},
    {" mk am ac m4 cmake CMakeLists.txt Makefile makefile GNUmakefile Dockerfile Containerfile "
     "meson.build make awk tcl r R jl ex exs nix ps1 fish toml ",
     NULL,
     {"#"},
     {NULL},
     "\"'",
     SPACE_BEFORE_COMMENT | TRIPLE_QUOTES | HERE_DOCUMENTS | LOOSELY_KNOWN},
    {" yml yaml ",
     NULL,
     {"#"},
     {NULL},
     "\"",
     SPACE_BEFORE_COMMENT | INDENTED_STRINGS | LOOSELY_KNOWN | ALL_TEXT},
    {" ini cfg conf properties service desktop po  pot robots.txt  ",
     NULL,
     {"#", ";"},
     {NULL},
     "\"",
     SPACE_BEFORE_COMMENT | LOOSELY_KNOWN | ALL_TEXT},
    {" sql ", NULL, {"--"}, {"/*", "*/"}, "\"'", LONG_STRINGS | RAW_QUOTES | LOOSELY_KNOWN},
    {" lua hs elm adb ads ", NULL, {"--"}, {NULL}, "\"", LOOSELY_KNOWN},
    {" el lisp scm clj ", NULL, {";"}, {NULL}, "\"", LONG_STRINGS | LOOSELY_KNOWN},
    {" sty cls bib erl ", NULL, {"%"}, {NULL}, "", SPACE_BEFORE_COMMENT | LOOSELY_KNOWN},
    {" json jsonl ipynb lock sum map patch diff ", NULL, {NULL}, {NULL}, "", ALL_TEXT},
};

const code_language *language_of_any_code(void) {
    static const code_language any = {"",           NULL,   {"//", "# "},
                                      {"/*", "*/"}, "\"'`", SPACE_BEFORE_COMMENT | TRIPLE_QUOTES};
    return &any;
}

const code_language *language_of_data(void) {
    return &languages[COUNT_OF(languages) - 1];
}

span name_ending(span name) {
    const char *const dot = name.length > 0 ? find_last_byte(name.bytes, '.', name.length) : NULL;
    return span_from(name, dot != NULL ? (size_t)(dot + 1 - name.bytes) : name.length);
}

static const code_language *language_named(span name) {
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (is_listed(name, languages[i].names))
            return &languages[i];
    return NULL;
}

const code_language *language_for_editor(span language_id) {
    for (size_t i = 0; i < COUNT_OF(languages); i++)
        if (is_listed(language_id, languages[i].language_ids))
            return &languages[i];
    return NULL;
}

/* The first word of the line that names a language: "python" in "#!/usr/bin/env python3". */
static const code_language *language_run_by(span text) {
    enum { LONGEST_LINE = 200 };
    const size_t end = find_line_end((span){text.bytes, MIN(text.length, LONGEST_LINE)}, 0);
    for (size_t at = 0, start = 0; at <= end; at++) {
        if (at < end && is_ascii_alpha(text.bytes[at]))
            continue;
        const code_language *const named = at - start > 1 && byte_at(text, at) != '/'
                                               ? language_named(text_between(text, start, at))
                                               : NULL;
        if (named != NULL)
            return named;
        start = at + 1;
    }
    return language_of_any_code();
}

const code_language *language_of(span name, span text) {
    /* A file that is called "go" or "python" may be anything. */
    const code_language *found = name.length >= strlen("Gemfile") ? language_named(name) : NULL;
    if (found == NULL)
        found = language_named(text_has(name, 0, "requirements") &&
                                       span_equals(name_ending(name), "txt")
                                   ? span_of("ini")
                                   : name_ending(name));
    return found == NULL && text_has(text, 0, "#!") ? language_run_by(text) : found;
}
