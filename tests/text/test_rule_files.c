/* The rule file format. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

TestSuite(rule_files, .init = scratch_enter, .fini = scratch_leave);

/* Holds for the file itself, and for the copy that an index stores. */
static void expect_distance(const char *rules, const char *query, const char *entry,
                            const char *distance) {
    write_file("rules", rules);
    write_file("query", query);
    write_file("entry", entry);
    const outcome got = shell("gidx build --format words -r rules entry && "
                              "{ gsearch -r rules < query; gsearch < query; } | cut -f3 | uniq -d");
    cr_expect(got.err[0] == '\0' && strlen(got.out) == strlen(distance) + 1 &&
                  strncmp(got.out, distance, strlen(distance)) == 0,
              "%s\n%s to %s: wanted %s, got %s%s", rules, query, entry, distance, got.out, got.err);
}

static void expect_distances(const char *const (*cases)[4], size_t count) {
    for (size_t i = 0; i < count; i++)
        expect_distance(cases[i][0], cases[i][1], cases[i][2], cases[i][3]);
}

Test(rule_files, each_kind_of_line) {
    static const char *const cases[][4] = {
        {"# a:b:0\n\n  \n  # indented\n", "a", "b", "1"},
        {"ss:s:0.2", "kass", "kas", "0.2"},
        {"ss:s:0.2", "kas", "kass", "1"},
        {"a:o:0.2 # vowels: a, o", "cat", "cot", "0.2"},
        {"n:kn:0.2:start\t# silent", "not", "knot", "0.2"},
        {">rep:0.5 #cheap", "a", "b", "0.5"},
        {"a #:b:0.5 # why", "a #", "b", "0.5"},
        {":mine:0.3", "laul", "laulmine", "0.3"},
        {"mine:0.3", "laul", "laulmine", "0.3"},
        {"post::0.1", "postkast", "kast", "0.1"},
        {"n:kn:0.2:start", "not", "knot", "0.2"},
        {"n:kn:0.2:start", "not", "aknot", "1.2"},
        {"n:kn:0.2:start", "anot", "aknot", "1"},
        {"s::0.2:end", "sas", "a", "1.2"},
        {"s::0.2:end", "as", "ab", "1"},
        {"un:0.2:start", "do", "undo", "0.2"},
        {"un:0.2:start", "do", "doun", "2"},
        {">rep:1.5", "a", "b", "1.5"},
        {">rep:3", "a", "b", "2"},
        {">add:0.4", "a", "ab", "0.4"},
        {">rem:0.4", "ab", "a", "0.4"},
        {">swap:0.4", "ab", "ba", "0.4"},
        {"", "ab", "ba", "2"},
    };
    expect_distances(cases, COUNT_OF(cases));
}

Test(rule_files, which_line_counts) {
    static const char *const cases[][4] = {
        {"a:b:0.2\na:b:0.5", "a", "b", "0.2"},
        {"a:b:0.5\na:b:0.2", "a", "b", "0.2"},
        {">rep:0.2\n>rep:0.5", "a", "b", "0.5"},
        {">swap:1\n>swap:inf", "ab", "ba", "2"},
        {"a:b:0", "a", "b", "0"},
        {"a:b:0.1\nb:c:0.1", "a", "c", "1"},
    };
    expect_distances(cases, COUNT_OF(cases));
}

Test(rule_files, spaces_and_signs_are_letters) {
    static const char *const cases[][4] = {
        {"a: :0.5", "xay", "x y", "0.5"},
        {" ::0.5", "x y", "xy", "0.5"},
        {" :0.5", "xy", "x y", "0.5"},
        {"a :b:0.5", "a", "b", "1"},
        {"a:\u00A0:0.5", "xay", "x\u00A0y", "0.5"},
        {"\\::\\\\:0.5", ":", "\\", "0.5"},
        {"\\#:\\>:0.5", "#", ">", "0.5"},
        {"\\>rep:0.5", "a", "a>rep", "0.5"},
        {"a#:>:0.5", "a#", ">", "0.5"},
        {">:<:0.5", ">", "<", "0.5"},
        {" #:x:0.5", "a #", "ax", "0.5"},
        {"\":':0.5", "a\"", "a'", "0.5"},
        {",:;:0,5", "a,", "a;", "0.5"},
        {"start:end:0.5", "start", "end", "0.5"},
        {"from:to:0.5", "from", "to", "0.5"},
        {"1:2:0.5", "1", "2", "0.5"},
    };
    expect_distances(cases, COUNT_OF(cases));
}

Test(rule_files, as_editors_and_spreadsheets_save_them) {
    static const char *const files[] = {
        "f:ph:0,25",
        "f:ph:2.5E-01\n",
        "f:ph: 0.25 \t\u00A0\n",
        "f:ph:0.25: start \n",
        "\uFEFF# sounds\r\nf:ph:0.25\r\n",
        "# sounds\rf:ph:0.25\r",
        "from:to:cost\nf:ph:0.25\n",
        "sep=;\n# sounds;;\n;;\nf:ph:0,25;;\n",
        "\"# sounds, mostly\",\n\"\",\n\"f:ph:0,25\",\n",
        "\"f:ph:0,25\",\"\"\n\"\",\"\"\n",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        expect_distance(files[i], "foto", "photo", "0.25");
}

Test(rule_files, an_error_names_the_file_the_line_and_the_cause) {
    static const char *const cases[][2] = {
        {"My rules", "\"My rules\" is not a rule"},
        {"a\tb\t0.5", "is not a rule; write from:to:cost"},
        {"a;b;0,5", "is not a rule; write from:to:cost"},
        {"::1", "both sides of the rule are empty"},
        {":1", "both sides of the rule are empty"},
        {"a:b", "\"b\" is not a cost"},
        {"a:b:", "\"\" is not a cost"},
        {"a:b:nan", "\"nan\" is not a cost"},
        {"a:b:-1", "negative"},
        {"a:b:1 why", "is not a cost"},
        {"a:b:1:middle", "start"},
        {"a:b:c:1:end", "too many colons"},
        {">mul:1", "unknown default cost \">mul\""},
        {">rep:1:start", "takes no anchor"},
        {"a\\b:c:1", "write \\\\ for a backslash"},
        {"a:b:1\\", "write \\\\ for a backslash"},
        {"a\t:b:1", "may not hold a tab"},
        {"\xE9:e:1", "--encoding"},
    };
    expect_output("echo a > words", 0, "");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("line", cases[i][0]);
        const char *const command =
            "printf '# fine\\r\\n\\r\\n' | cat - line > rules; gsearch --list words -r rules a";
        expect_refusal(command, "gsearch: rules:3: ");
        expect_refusal(command, cases[i][1]);
    }
}

Test(rule_files, several_sources_add_up) {
    write_file("one", "a:x:0.1\n>rep:5\n");
    write_file("two", "b:y:0.2\n>rep:1.5\n");
    expect_output("echo xyz | gidx build -r one -\n"
                  "for r in '' '-r two' '-r stored -r two' '-r two -r one' '-r none'; do\n"
                  "gsearch $r abc | cut -f2; done; gsearch --swap azy",
                  0, "4.1\n3.2\n1.8\n2.3\n3\nxyz\t1.1\n");
}

Test(rule_files, a_rule_that_can_have_no_effect_is_named) {
    expect_noted("echo a:b:5 | gdist -r - a b", "1\n",
                 "stdin:1: the rule has no effect: plain edits do the same for 1");
    expect_noted("echo a:b:inf | gdist -r - a b", "1\n", "stdin:1: the rule has no effect");
    expect_noted("printf '#\\na:a:0.5' | gdist -r - a b", "1\n",
                 "stdin:2: the rule has no effect: its sides are the same");
    expect_noted("echo ab:ba:1.5 | gdist --swap -r - ab ba", "1\n", "no effect");
    expect_noted("echo ab:ba:1.5 | gdist -r - ab ba", "1.5\n", NULL);
    expect_noted("printf 'a:b:2\\n>rep:3\\n>add:3' | gdist -r - a b", "2\n", NULL);
    expect_noted(
        "seq 1000 | sed 's/$/:x:9/' | gdist -r - a b 2>&1 | tail -2 | grep -c 'more rules'", "1\n",
        NULL);
}
