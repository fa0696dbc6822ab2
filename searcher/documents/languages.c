#include "searcher/documents/languages.h"

#include "common/base/strings.h"
#include "searcher/documents/scan.h"

#define SLASHES .line_comments = {"//"}, .block_comment = {"/*", "*/"}

static const code_language languages[] = {
    {.names = " c h cc cpp cxx c++ hh hpp hxx inl ipp tcc C H m mm cu cuh ino glsl hlsl vert "
              "frag y vala ",
     .language_ids = " c cpp c++ objective-c objective-cpp objc cuda cuda-cpp glsl hlsl ",
     SLASHES,
     .quotes = "\"'",
     .features = CHARACTERS | RAW_PREFIXES | TRIPLE_QUOTES},
    {.names = " cs ",
     .language_ids = " csharp c# ",
     SLASHES,
     .quotes = "\"'",
     .features = CHARACTERS | TRIPLE_QUOTES,
     .strings = VERBATIM_STRINGS | LONG_TRIPLES | RAW_TRIPLES | FORMAT_STRINGS},
    {.names = " d zig v sv ",
     .language_ids = " d zig verilog systemverilog ",
     SLASHES,
     .quotes = "\"'",
     .unfollowed = "\\`",
     .features = CHARACTERS | RAW_PREFIXES},
    {.names = " java ",
     .language_ids = " java ",
     SLASHES,
     .quotes = "\"'",
     .features = CHARACTERS | TRIPLE_QUOTES},
    {.names = " kt kts ",
     .language_ids = " kotlin ",
     SLASHES,
     .quotes = "'\"",
     .insert = "${",
     .features = CHARACTERS | TRIPLE_QUOTES | NESTED_COMMENTS,
     .strings = RAW_TRIPLES},
    {.names = " scala sbt ",
     .language_ids = " scala ",
     SLASHES,
     .quotes = "'\"",
     .insert = "${",
     .features = CHARACTERS | TRIPLE_QUOTES | NESTED_COMMENTS,
     .strings = RAW_TRIPLES | PREFIXED_INSERTS},
    {.names = " swift ",
     .language_ids = " swift ",
     SLASHES,
     .quotes = "'\"",
     .insert = "\\(",
     .features = CHARACTERS | TRIPLE_QUOTES | NESTED_COMMENTS,
     .strings = HASHED_STRINGS},
    {.names = " dart ",
     .language_ids = " dart ",
     SLASHES,
     .quotes = "\"'",
     .insert = "${",
     .features = TRIPLE_QUOTES | NESTED_COMMENTS,
     .strings = RAW_AFTER_R},
    {.names = " groovy gradle Jenkinsfile ",
     .language_ids = " groovy ",
     SLASHES,
     .quotes = "'\"",
     .insert = "${",
     .features = TRIPLE_QUOTES},
    {.names = " sol proto ",
     .language_ids = " solidity proto ",
     SLASHES,
     .quotes = "\"'",
     .features = TRIPLE_QUOTES},
    {.names = " py pyi pyx pxd pyw python bzl bazel star gd SConstruct SConscript ",
     .language_ids = " python ipython starlark ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .features = TRIPLE_QUOTES | DOCSTRINGS,
     .strings = FORMAT_STRINGS},
    {.names = " js mjs cjs jsx ts mts cts tsx node deno ",
     .language_ids = " javascript typescript javascriptreact typescriptreact js ",
     SLASHES,
     .quotes = "\"'`",
     .insert = "${",
     .features = REGEXES | MINIFIABLE | ELEMENTS},
    {.names = " rs ",
     .language_ids = " rust ",
     SLASHES,
     .quotes = "\"'",
     .features = CHARACTERS | RAW_PREFIXES | LONG_STRINGS | NESTED_COMMENTS},
    {.names = " go ",
     .language_ids = " go ",
     SLASHES,
     .quotes = "\"'`",
     .features = CHARACTERS | RAW_QUOTES | COMPILED_COMMENTS},
    {.names = " sh bash zsh ksh dash ash bats ebuild bashrc zshrc PKGBUILD ",
     .language_ids = " shellscript sh bash zsh ",
     .line_comments = {"#"},
     .quotes = "'\"",
     .insert = "$(",
     .features =
         SPACE_BEFORE_COMMENT | LONG_STRINGS | RAW_QUOTES | HERE_DOCUMENTS | BARE_HERE_ENDS},
    {.names = " rb ruby rake gemspec podspec ru cr Rakefile Gemfile Guardfile Podfile Vagrantfile "
              "Brewfile ",
     .language_ids = " ruby crystal ",
     .line_comments = {"#"},
     .quotes = "'`\"",
     .insert = "#{",
     .features = SPACE_BEFORE_COMMENT | LONG_STRINGS | REGEXES | QUOTE_SIGILS | SIGN_NAMES |
                 HERE_DOCUMENTS | BARE_HERE_ENDS | POD},
    {.names = " pl pm perl ",
     .language_ids = " perl ",
     .line_comments = {"#"},
     .quotes = "\"'`",
     .features = SPACE_BEFORE_COMMENT | LONG_STRINGS | REGEXES | QUOTE_WORDS | SIGN_NAMES |
                 HERE_DOCUMENTS | BARE_HERE_ENDS | POD},
    {.names = " php phtml ",
     .language_ids = " php ",
     .line_comments = {"//", "#"},
     .block_comment = {"/*", "*/"},
     .quotes = "\"'`",
     .features = LONG_STRINGS | HERE_DOCUMENTS | EMBEDDED},
    {.names = " ex exs ",
     .language_ids = " elixir ",
     .line_comments = {"#"},
     .quotes = "'\"",
     .insert = "#{",
     .features = TRIPLE_QUOTES | LONG_STRINGS | QUOTE_SIGILS | SIGN_NAMES | DOC_ATTRIBUTES},
    {.names = " jl julia ",
     .language_ids = " julia ",
     .line_comments = {"#"},
     .block_comment = {"#=", "=#"},
     .quotes = "'`\"",
     .insert = "$(",
     .features = CHARACTERS | TRIPLE_QUOTES | LONG_STRINGS | NESTED_COMMENTS | DOCSTRINGS},
    {.names = " r R Rscript ",
     .language_ids = " r ",
     .line_comments = {"#"},
     .quotes = "\"'`",
     .features = LONG_STRINGS,
     .strings = DASHED_STRINGS},
    {.names = " lua rockspec ",
     .language_ids = " lua ",
     .line_comments = {"--"},
     .quotes = "\"'",
     .features = LONG_BRACKETS},
    {.names = " hs elm purs ",
     .language_ids = " haskell elm purescript ",
     .line_comments = {"--"},
     .block_comment = {"{-", "-}"},
     .quotes = "\"'",
     .unfollowed = "|",
     .features = CHARACTERS | TRIPLE_QUOTES | NESTED_COMMENTS},
    {.names = " adb ads vhd vhdl ",
     .language_ids = " ada vhdl ",
     .line_comments = {"--"},
     .quotes = "\"'",
     .features = CHARACTERS | NO_ESCAPES},
    {.names = " ml mli ",
     .language_ids = " ocaml ",
     .block_comment = {"(*", "*)"},
     .quotes = "\"'",
     .unfollowed = "|",
     .features = CHARACTERS | LONG_STRINGS | NESTED_COMMENTS},
    {.names = " fs fsi fsx ",
     .language_ids = " fsharp f# ",
     .line_comments = {"//"},
     .quotes = "\"'",
     .features = CHARACTERS | LONG_STRINGS | TRIPLE_QUOTES,
     .strings = VERBATIM_STRINGS | RAW_TRIPLES | FORMAT_STRINGS},
    {.names = " sql ",
     .language_ids = " sql ",
     .line_comments = {"--"},
     .block_comment = {"/*", "*/"},
     .quotes = "\"'",
     .unfollowed = "\\$`",
     .features = LONG_STRINGS | RAW_QUOTES,
     .strings = DOLLAR_STRINGS},
    {.names = " el lisp scm rkt clj cljs cljc ",
     .language_ids = " lisp emacs-lisp scheme racket clojure ",
     .line_comments = {";"},
     .quotes = "\"",
     .unfollowed = "|?",
     .features = LONG_STRINGS},
    {.names = " erl hrl ",
     .language_ids = " erlang ",
     .line_comments = {"%"},
     .quotes = "\"'",
     .features = LONG_STRINGS | SIGN_NAMES},
    {.names = " f90 f95 f03 f08 F90 ",
     .language_ids = " fortran ",
     .line_comments = {"!"},
     .quotes = "\"'",
     .features = NO_ESCAPES},
    {.names = " vb vbs bas ",
     .language_ids = " vb ",
     .line_comments = {"'"},
     .quotes = "\"",
     .features = NO_ESCAPES},
    {.names = " ps1 psm1 psd1 pwsh ",
     .language_ids = " powershell ",
     .line_comments = {"#"},
     .block_comment = {"<#", "#>"},
     .quotes = "\"'",
     .unfollowed = "`@",
     .features = SPACE_BEFORE_COMMENT | LONG_STRINGS | NO_ESCAPES},
    {.names = " bat cmd ",
     .language_ids = " bat ",
     .line_comments = {"REM ", "rem "},
     .quotes = "\"",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS | NO_ESCAPES},
    {.names = " tf tfvars hcl ",
     .language_ids = " terraform hcl ",
     .line_comments = {"#", "//"},
     .block_comment = {"/*", "*/"},
     .quotes = "\"",
     .insert = "${",
     .features = HERE_DOCUMENTS},
    {.names = " toml ",
     .language_ids = " toml ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .features = TRIPLE_QUOTES | RAW_QUOTES},
    {.names = " cmake CMakeLists.txt ",
     .language_ids = " cmake ",
     .line_comments = {"#"},
     .quotes = "\"",
     .features = SPACE_BEFORE_COMMENT | LONG_STRINGS | LONG_BRACKETS},
    {.names = " mk am Makefile makefile GNUmakefile make ",
     .language_ids = " makefile make ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .unfollowed = "`{/",
     .features = SPACE_BEFORE_COMMENT | HERE_DOCUMENTS | DEFINE_BLOCKS},
    {.names = " meson.build meson_options.txt awk fish nim coffee graphql gql ",
     .language_ids = " meson awk fish nim coffeescript graphql ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .unfollowed = "`{/",
     .features = SPACE_BEFORE_COMMENT | TRIPLE_QUOTES | HERE_DOCUMENTS},
    {.names = " Dockerfile Containerfile dockerfile ",
     .language_ids = " dockerfile ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS | HERE_DOCUMENTS | BARE_HERE_ENDS},
    {.names = " tcl nix ",
     .language_ids = " nix tcl ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS | TRIPLE_QUOTES | HERE_DOCUMENTS},
    {.names = " ac m4 ",
     .line_comments = {"#", "dnl "},
     .quotes = "\"'",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS | HERE_DOCUMENTS},
    {.names = " css pcss ",
     .language_ids = " css ",
     .block_comment = {"/*", "*/"},
     .quotes = "\"'",
     .features = MINIFIABLE},
    {.names = " scss sass less styl jsonc json5 ",
     .language_ids = " scss sass less jsonc json5 ",
     SLASHES,
     .quotes = "\"'",
     .unfollowed = "("},
    {.names = " vue svelte astro ",
     .language_ids = " vue svelte astro ",
     SLASHES,
     .quotes = "\"'`",
     .insert = "${",
     .unfollowed = "<>"},
    {.names = " sty cls bib ",
     .line_comments = {"%"},
     .quotes = "",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS},
    {.names = " yml yaml cff ",
     .language_ids = " yaml ",
     .line_comments = {"#"},
     .quotes = "\"'",
     .features = SPACE_BEFORE_COMMENT | LONG_STRINGS | LEADING_QUOTES | RAW_QUOTES |
                 INDENTED_STRINGS | ALL_TEXT},
    {.names = " ini cfg conf cnf properties service desktop editorconfig gitignore hgignore "
              "dockerignore gitattributes "
              "robots.txt ",
     .language_ids = " ini dosini properties ",
     .line_comments = {"#", ";"},
     .quotes = "\"",
     .features = SPACE_BEFORE_COMMENT | OWN_LINE_COMMENTS | ALL_TEXT},
    {.names = " json jsonl lock sum map patch diff ", .quotes = "", .features = ALL_TEXT},
};

const code_language *language_at(size_t number) {
    return number < COUNT_OF(languages) ? &languages[number] : NULL;
}

const code_language *language_of_any_code(void) {
    static const code_language any = {.line_comments = {"//", "# "},
                                      .block_comment = {"/*", "*/"},
                                      .quotes = "\"'`",
                                      .features =
                                          SPACE_BEFORE_COMMENT | TRIPLE_QUOTES | DOCSTRINGS};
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

/* A file that is called "go" or "python" may be anything. */
static const code_language *language_of_whole_name(span name) {
    return name.length >= strlen("Gemfile") ? language_named(name) : NULL;
}

const code_language *language_of(span name, span text) {
    if (span_equals(name_ending(name), "in"))
        name.length -= strlen(".in"); /* a template, such as config.h.in */
    const code_language *found = language_of_whole_name(name);
    if (found == NULL)
        found = language_named(name_is_listed(name, " requirements*.txt "
                                                    "*requirements.txt *constraints.txt ")
                                   ? span_of("ini")
                               : name_is_listed(name, " dockerfile.* ") ? span_of("dockerfile")
                                                                        : name_ending(name));
    return found == NULL && text_has(text, 0, "#!") ? language_run_by(text) : found;
}
