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
        (void)snprintf(command, sizeof command, "gdist -r rules '%s' '%s'", distances[i].query,
                       distances[i].entry);
        expect_output(command, 0, strchr(line, '\t') + 1);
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

Test(examples, parts_of_an_entry) {
    static const struct {
        const char *part, *distances;
    } parts[] = {{"whole", "4.2 2.2 5.2\n"},
                 {"prefix", "3 0.2 3\n"},
                 {"suffix", "0.2 2.2 1.2\n"},
                 {"infix", "0.2 0.2 0.2\n"}};
    write_file("words", "headphone\nphoneme\ntelephones\n");
    write_file("rules", "f:ph:0.2\n");
    expect_output("gidx build -r rules words; gidx build -r rules --fragments -d with words", 0,
                  "");
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const char *const part = parts[i].part;
        cr_expect_str_eq(shell("gsearch --match %s -k 6 fone | sort | cut -f2 | xargs", part).out,
                         parts[i].distances);
        cr_expect_str_eq(
            shell("gsearch -d with --match %s fone | sort | cut -f2 | xargs", part).out,
            parts[i].distances);
        cr_expect_str_eq(
            shell("sed 's/^/fone\t/' words | gdist -r rules --match %s --pairs - | xargs", part)
                .out,
            parts[i].distances);
    }
}

static void expect_fragments(void) {
    expect_output("gsearch --fragments xambam", 0, "1\tamba\t2\tpart\n3\tbam\t1\tword\n");
    expect_output("gsearch --fragments -e '[ms]am[ab]x'", 0,
                  "0\tmama\t1\tword\n0\tmamb\t1\tpart\n0\tsamb\t1\tpart\n");
    expect_output("gsearch --match infix -k 0 amba", 0, "mamba\t0\nsamba\t0\n");
    expect_output("gsearch --fragments -iH xBAM", 0, "xBAM\t1\tbam\t1\tword\n");
    expect_output("printf 'bam\\n\\nb\\n' | gsearch --fragments --json", 0,
                  "{\"query\":\"bam\",\"fragments\":[{\"start\":0,\"fragment\":\"bam\",\"entries\":"
                  "1,\"word\":true}]}\n"
                  "{\"query\":\"\",\"fragments\":[]}\n{\"query\":\"b\",\"fragments\":[]}\n");
    expect_output("gsearch --fragments bx", 1, "");
    expect_refusal("gsearch --fragments -k 1 bam", "takes none of -k");
}

Test(examples, fragments) {
    write_file("words", "mama\nmamba\nsamba\nbam\n");
    expect_output("gidx build words", 0, "");
    expect_fragments();
    expect_output("gidx build --fragments words", 0, "");
    expect_fragments();
}

Test(examples, explanations) {
    write_file("rules", "nn:n:0.2\n");
    expect_output(
        "printf 'vana\\nvanad\\n' | gidx build -r rules -; gsearch -n 1 --explain --json vanna", 0,
        "{\"query\":\"vanna\",\"matches\":[{\"word\":\"vana\",\"distance\":0.2,\"count\":1,"
        "\"edits\":["
        "{\"from\":\"v\",\"to\":\"v\",\"cost\":0},{\"from\":\"a\",\"to\":\"a\",\"cost\":0},"
        "{\"from\":\"nn\",\"to\":\"n\",\"cost\":0.2},{\"from\":\"a\",\"to\":\"a\",\"cost\":0}]}]}"
        "\n");
    expect_output("gsearch --explain -j 2 vanna", 0,
                  "vana\t0.2\tv a nn→n:0.2 a\nvanad\t1.2\tv a nn→n:0.2 a →d:1\n");
    expect_output("gsearch --explain --match suffix -k 0.5 -ie '[x,A:0.5]d'", 0,
                  "vanad\t0.5\t(van) A→a:0.5 d\n");
    expect_output("gsearch --explain --match prefix -n 1 --json v | grep -o '{[^{]*true}'", 0,
                  "{\"from\":\"\",\"to\":\"ana\",\"cost\":0,\"outside\":true}\n");
}
