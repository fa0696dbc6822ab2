/* What the commands say when the user probably meant something else. */
#include "tests/support/shell.h"

static void with_words(void) {
    scratch_enter();
    write_file("words", "cat\ncot\n");
}

TestSuite(hints, .init = with_words, .fini = scratch_leave);

Test(hints, a_near_name_is_offered) {
    expect_refusal("gsearch --treshold 1 cat", "did you mean --threshold?");
    expect_refusal("gspell --sugest", "did you mean --suggest?");
    expect_refusal("gdist --wrods a b", "did you mean --words?");
    expect_refusal("gidx biuld words", "did you mean build?");
    expect_refusal("gdist -r qwrety a b", "qwerty?");
    expect_output("gsearch --zzzzzz cat 2>&1 | grep -c 'did you mean'", 1, "0\n");
}

Test(hints, shortened_options_of_earlier_releases_keep_their_meaning) {
    expect_output("gdist --s ab ba; gsearch --list words --ex -n1 cat | cut -f1", 0, "1\ncat\n");
}

Test(hints, a_pattern_is_no_regular_expression) {
    expect_noted("gsearch --list words -k0 -e 'c[a-z]t'", "cat\t0\n", "makes no range");
    expect_noted("gsearch --list words -k0 -e 'c[^a]t'", "cat\t0\n", "does not turn a set round");
    expect_noted("gdist -e 'c*t' cat", "1\n", "not wildcards");
    expect_noted("gsearch --list words -k0 -e 'c[a,-,o:1e-1]t'", "cat\t0\n", NULL);
}

Test(hints, a_querys_quotes_are_letters) {
    expect_noted("echo '\"cat\"' | gsearch --list words -n1", "\"cat\"\tcat\t2\n",
                 "stdin:1: kept the quotes");
}

Test(hints, two_file_names_are_still_strings) {
    expect_noted("cp words wards; gdist words wards", "1\n", "--files compares");
    expect_noted("gdist words wordy", "1\n", NULL);
}

Test(hints, help_fits_a_terminal) {
    expect_output(
        "for command in gidx gsearch gdist gspell gjoin; do test $($command --help | wc -L) "
        "-le 80 && echo fits; done | uniq -c | xargs",
        0, "4 fits\n");
}
