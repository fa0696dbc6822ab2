/* A speller's modes come from what its rules mean and its caller says, not from their text. */
#include "tests/support/shell.h"

TestSuite(modes, .init = scratch_enter, .fini = scratch_leave);

#define NAMES "We met Mertin and Wilsen.\n"
#define FIX_NAMES "printf '" NAMES "' | gspell -d en_US --fix -r stored "

Test(modes, only_a_rule_that_counts_implies_a_scan) {
    static const char *const typed[] = {"4:for:inf", "1:l:9", "# 1:l:0.2", "1:2:0.1", "l:1:0.2"};
    for (size_t i = 0; i < sizeof typed / sizeof *typed; i++) {
        write_file("rules", typed[i]);
        expect_output(FIX_NAMES "-r rules", 0, NAMES);
    }
    static const char *const scanned[] = {"1:l:0.2", "\"1:l:0.2\",,\r\n", "11:n:0.4", "0:о:0.2"};
    for (size_t i = 0; i < sizeof scanned / sizeof *scanned; i++) {
        write_file("rules", scanned[i]);
        expect_output(FIX_NAMES "-r rules", 0, "We met Martin and Wilson.\n");
    }
}

Test(modes, the_options_have_the_last_word) {
    expect_output(FIX_NAMES "-r ocr --no-scanned", 0, NAMES);
    expect_output("echo wor1d | gspell -d en_US -l --no-scanned -r ocr", 0, "");
    expect_output("echo the wor1d | gspell -d en_US --fix --scanned", 0, "the world\n");
    expect_output("echo wor1d | gspell -d en_US -l --no", 0, "");
}

#define BY_EAR "gspell -d en_US -r rules --suggest -n2 nollij | tail -n 1"

Test(modes, english_rules_go_by_ear_however_they_are_written) {
    static const char *const edits[] = {
        "tail -n +2",
        "grep -v '^#' | sed 's/$/\\r/'",
        "sort",
        "sed '$d'",
        "grep -v language | sed '3000a q:z:inf'",
        "grep -v language", /* as releases had them */
        "{ echo q:x:0.9; grep -v language; echo x:q:0.9; }",
        "{ grep -v language | sed '$d'; echo '>language: en-GB # mine'; }"};
    for (size_t i = 0; i < sizeof edits / sizeof *edits; i++)
        cr_expect_str_eq(shell("gidx rules en | %s > rules; " BY_EAR, edits[i]).out,
                         "nollij\tnullify\n", "%s", edits[i]);
    expect_output("gidx rules en | sed 's/language:en/language:de/; $d' > rules;" BY_EAR
                  " | grep -c nullify",
                  1, "0\n");
}

Test(modes, an_index_keeps_the_language_in_a_form_that_releases_read) {
    expect_output("echo '>language:en' > rules; echo a | gidx build -r rules -; gidx rules stored;"
                  "gidx verify > /dev/null",
                  0, ">language:en:inf\n");
    expect_refusal("echo '>language:English' > rules; gsearch -r rules a",
                   "rules:1: \"English\" is not a language's code");
}

Test(modes, a_rule_with_no_effect_is_no_rule) {
    expect_output(
        "for rule in '# none' q:z:inf q:z:7 a:a:0.5 cat:cot:1; do echo \"$rule\" > rules\n"
        "gspell -d en_US -r rules --suggest -n1 nollij; done | uniq | wc -l",
        0, "1\n");
}
