/* What the case files cannot show of the markups of prose. */
#include <stdio.h>

#include "common/base/vec.h"
#include "searcher/documents/markup/pattern.h"
#include "tests/support/shell.h"

TestSuite(markups, .init = scratch_enter, .fini = scratch_leave);

static const struct {
    const char *syntax;
    const char *opening;
    const char *code;
    const char *closing;
} listings[] = {
    {"rst", "Run::\n\n", "  make seperate\n", "\n"},
    {"rst", ".. code:: sh\n   :name: a\n\n", "   make seperate\n", "\n"},
    {"asciidoc", "----\n", "make seperate\n", "----\n"},
    {"asciidoc", "[source]\n", "make seperate\n", "\n"},
    {"org", "#+begin_src sh\n", "make seperate\n", "#+end_src\n"},
    {"typst", "```sh\n", "make seperate\n", "```\n"},
    {"typst", "#let a = (\n", "  make, seperate\n", ")\n"},
    {"man", ".nf\n", "make seperate\n", ".fi\n"},
    {"man", ".Bd -literal\n", "make seperate\n", ".Ed\n"},
    {"markdown", "````\n```\n", "make seperate\n", "````\n"},
    {"markdown", "{{< highlight sh >}}\n", "make seperate\n", "{{< /highlight >}}\n"},
    {"markdown", "import {\n", "  make, seperate\n", "} from 'a'\n\n"},
};

static void write_listing(size_t i, const char *start) {
    char text[200];
    cr_assert_lt(snprintf(text, sizeof text, "%s%s%s%s%sWe recieve it.\n", start,
                          listings[i].opening, listings[i].code, listings[i].code,
                          listings[i].closing),
                 (int)sizeof text);
    write_file("text", text);
}

/* With -a each line is a piece. */
Test(markups, a_listing_goes_on_in_the_next_piece) {
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        write_listing(i, "");
        const outcome got = shell(
            "sed 's/^$/ /; s/^/^/' text | gspell -a --likely --syntax %s | awk '/^&/ { print $2 }'",
            listings[i].syntax);
        cr_expect_str_eq(got.out, "recieve\n", "%s: %s", listings[i].opening, got.out);
    }
}

Test(markups, a_listing_may_follow_a_byte_order_mark) {
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        write_listing(i, "\xEF\xBB\xBF");
        const outcome got = shell("sed s/ecieve/eceive/ text > wanted; "
                                  "gspell --fix --syntax %s text | diff wanted -",
                                  listings[i].syntax);
        cr_expect_eq(got.status, 0, "%s: %s", listings[i].opening, got.out);
    }
}

Test(markups, no_fix_starts_a_line_of_roff_with_an_apostrophe) {
    write_file("words", "'tween\ndecks\nand\n");
    write_file("a.man", "tween decks and tween decks\n");
    expect_output("gidx build words; gspell --fix --eager a.man", 0,
                  "tween decks and 'tween decks\n");
}

Test(markups, a_link_that_shows_a_name_keeps_it) {
    write_file("a.rst",
               "By `recieve <https://x.org/recieve>`_ and `recieve <https://x.org/a>`_.\n");
    write_file("a.adoc", "By https://x.org/recieve[recieve].\n");
    write_file("a.org", "By [[https://x.org/recieve][recieve]].\n");
    expect_output("for file in a.*; do gspell --fix --eager $file; done", 0,
                  "By https://x.org/recieve[recieve].\n"
                  "By [[https://x.org/recieve][recieve]].\n"
                  "By `recieve <https://x.org/recieve>`_ and `receive <https://x.org/a>`_.\n");
}

/* Work that grew with the square of these would outlast the suite's time limit. */
Test(markups, what_is_nested_or_never_closed_takes_linear_time_and_little_stack) {
    static const char *const starts[][2] = {
        {"rst", "'``a ' '`a ' '*a ' '|a ' '- ' '.. note:: ' '.. a::\\n' 'a::\\n\\n' '= =\\n'"},
        {"asciidoc", "'`a ' '_a ' '<<a ' 'link:a[' '====\\n' '|===\\n' '[a]\\n' '= a\\n' '* '"},
        {"org", "'=a ' '/a ' '[[' 'src_a{' '#+begin_src\\n' '#+begin_a\\n' '#+results:\\n'"},
        {"typst", "'[' '#(' '#{[' '$#' '/*' '#if a [' '<a '"},
        {"man", "'\\\\fB' '\\\\[' '.nf\\n' '.TS\\n' '.de a\\n' '.RS\\n' '.SH SYNOPSIS\\n'"},
        {"markdown", "'{{ ' '{%% highlight %%}' '{{< code >}}' '<A b={' '```{note}\\n' '[a]\\n' "
                     "'\\\\begin{a}\\n\\n' 'a <!--\\n\\n' '!!! note\\n'"}};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        const outcome got = shell("set -e; for start in %s; do printf -- \"$start%%.0s\" "
                                  "$(seq 100000) > text; (ulimit -s 256; gspell --likely "
                                  "--syntax %s text); done",
                                  starts[i][1], starts[i][0]);
        cr_expect_eq(got.status, 0, "%s: %s", starts[i][0], got.err);
    }
}

Test(markups, patterns_match_as_their_header_says) {
    static const struct {
        const char *pattern;
        const char *text;
        size_t end;
    } all[] = {{"%a+%d?", "ab12", 3},   {"a*a", "aaa", NO_MATCH}, {"[^%]%s]+%]", "a-b] ", 4},
               {"(a|ab)%b", "ab c", 2}, {"a$", "a \t", 3},        {"a$", "a b", NO_MATCH},
               {"%%%(", "%(", 2},       {"%w+", "a-é_1.", 6},     {"a", "A", NO_MATCH}};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        cr_expect_eq(pattern_match(span_of(all[i].text), 0, all[i].pattern), all[i].end, "%s",
                     all[i].pattern);
    cr_expect_eq(pattern_match_any_case(span_of("END_a"), 0, "(end)_A?a"), 5);
}
