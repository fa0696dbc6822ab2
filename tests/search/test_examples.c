/* Known right values, through the real commands. */
#include <stdio.h>

#include "tests/support/shell.h"

TestSuite(examples, .init = scratch_enter, .fini = scratch_leave);

#define POSTER "ost:s:0.3 post::0.1 :ssio:0.2 post:essi:0.4 os:s:0.5 p::0.8 er:on:0.9"

static const struct {
    const char *query, *entry, *rules, *distance;
} distances[] = {
    {"ACCB", "ACBC", "", "2"},
    {"kalur", "kallan", "", "3"},
    {"intention", "execution", "", "5"},
    {"intention", "execution", ">rep:2", "8"},
    {"graffe", "giraffe", "", "1"},
    {"graffe", "graf", "", "2"},
    {"graffe", "graft", "", "2"},
    {"graffe", "grail", "", "3"},
    {"gaol", "goal", "", "2"},
    {"gaol", "goal", ">swap:1", "1"},
    {"ca", "abc", ">swap:1", "3"},
    {"AGGCTATCACCTGACCTCCAGGCCGATGCCC", "TAGCTATCACGACCGCGGTCGATTTGCCCGAC", "", "13"},
    {"laul", "laulmine", ":mine:0.3", "0.3"},
    {"tossine", "tõsine", "ss:s:0.2", "1.2"},
    {"tossine", "tassike", "ss:s:0.2", "2"},
    {"tossine", "toine", "ss:s:0.2", "2"},
    {"tossine", "tõsine", "ss:s:0.2 o:õ:0.1", "0.3"},
    {"klmr", "a", "klm:stu:0.2 klmr:a:0.8", "0.8"},
    {"klmr", "stu", "klm:stu:0.2 klmr:a:0.8", "1.2"},
    {"poster", "session", POSTER, "2.3"},
    {"abx", "cdx", "a:c:0.1 b:d:0.2", "0.3"},
    {"wntmg", "writing", "n:ri:0.3 m:in:0.3", "0.6"},
    {"wntmg", "wanting", "n:ri:0.3 m:in:0.3", "1.3"},
    {"ſeyn", "sein", "ſ:s:0 ey:ei:0.25", "0.25"},
    {"ab", "axb", "", "1"},
    {"a", "xxxa", ":x:0.1:start", "0.3"},
    {"nife", "knife", "n:kn:0.2:start", "0.2"},
    {"unit", "uknit", "n:kn:0.2:start", "1"},
    {"word😊", "word", "", "1"},
    {"u\xCC\x88"
     "ber",
     "über", "", "0"},
};

Test(examples, each_entry_is_found_at_its_distance_and_not_below) {
    for (size_t i = 0; i < sizeof distances / sizeof *distances; i++) {
        char command[512];
        char line[128];
        cr_assert_eq(shell("echo '%s' | gidx build -; echo '%s' | tr ' ' '\\n' > rules",
                           distances[i].entry, distances[i].rules)
                         .status,
                     0);
        (void)snprintf(line, sizeof line, "%s\t%s\n", distances[i].entry, distances[i].distance);
        (void)snprintf(command, sizeof command, "gsearch -r rules -k %s '%s'",
                       distances[i].distance, distances[i].query);
        expect_output(command, 0, line);
        const double below = strtod(distances[i].distance, NULL) - 1e-6;
        (void)snprintf(command, sizeof command, "gsearch -r rules -k %.6f '%s'", below,
                       distances[i].query);
        if (below > 0)
            expect_output(command, 1, "");
    }
}

Test(examples, best_groups) {
    write_file("words", "tartu\nharku\nhertu\ntaritu\nnarva\n");
    write_file("rules", "t:h:0.5\nt:k:0.5\na:e:0.5\n");
    expect_output("gidx build -r rules words", 0, "");
    const char *const four = "tartu\t0\nharku\t1\nhertu\t1\ntaritu\t1\n";
    expect_output("gsearch --best 2 tartu", 0, four);
    expect_output("gsearch -k 1 tartu", 0, four);
    expect_output("gsearch -n 2 tartu", 0, "tartu\t0\nharku\t1\n");
    expect_output("gsearch -n 2 --ties tartu", 0, four);
}

Test(examples, patterns) {
    expect_output("printf 'mama\\nmamba\\nsamba\\nbam\\n' | gidx build -", 0, "");
    expect_output("gsearch -k 0.5 -e '[m,s:0.4]amba'", 0, "mamba\t0\nsamba\t0.4\n");
    expect_output("gsearch -k 1 -e '<m>amba'", 0, "mamba\t0\nmama\t1\n");
    expect_output("gsearch -k 1 -e '<amb>a'", 0, "mamba\t1\nsamba\t1\n");
    expect_output("gsearch -k 1 -e '<<amb>a'", 1, "");
}

Test(examples, rules_apply_across_alternatives) {
    write_file("rules", "rn:m:0.1\n");
    expect_output("echo modem | gsearch --list - -r rules -k 0.5 -e 'mode[rn][nr]'", 0,
                  "modem\t0.1\n");
}

Test(examples, readings_are_never_listed) {
    expect_output("echo abcdeabcdeabcdeabcde | gsearch --list - -k 2 -e $(for i in $(seq 20); do "
                  "printf '[abcde]'; done)",
                  0, "abcdeabcdeabcdeabcde\t0\n");
}

Test(examples, brackets_are_letters_unless_asked) {
    expect_output("printf '[a]\\na\\n' | gidx build -; gsearch -k 0 '[a]'", 0, "[a]\t0\n");
    expect_output("gsearch -k 0 -e '\\[a\\]'", 0, "[a]\t0\n");
    expect_output("gsearch -k 0 -e '[a]'", 0, "a\t0\n");
}

Test(examples, a_bad_pattern_names_its_column) {
    expect_output("echo word | gidx build -", 0, "");
    expect_refusal("gsearch -e 'õõ[ab'", "column 3 of the pattern: [ is not closed");
    expect_refusal("gsearch -e 'a[]'", "column 2 of the pattern: the set is empty");
    expect_refusal("gsearch -e '[a,b:x]'", "column 6 of the pattern: \"x\" is not a cost");
    expect_refusal("gsearch -e '[a,b:-1]'", "column 6 of the pattern: the cost -1 is negative");
    expect_refusal("gsearch -e '[a,]'", "column 4 of the pattern: a letter is missing");
    expect_refusal("gsearch -e '[m,rn]'", "column 5 of the pattern: an alternative is one letter");
    expect_refusal("gsearch -e 'a<b'", "column 2 of the pattern: < is not closed");
    expect_refusal("gsearch -e 'a<<b>'", "column 3 of the pattern: protected parts do not nest");
    expect_refusal("gsearch -e '(a))b'", "column 4 of the pattern: ) closes nothing");
    expect_refusal("gsearch -e 'a<>'", "column 2 of the pattern: the protected part is empty");
    expect_refusal("gsearch -e 'a\\'", "column 2 of the pattern: nothing follows");
}
