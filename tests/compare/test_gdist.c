/* gdist as its users run it. */
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    write_file("poster",
               "ost:s:0.3\npost::0.1\n:ssio:0.2\npost:essi:0.4\nos:s:0.5\np::0.8\ner:on:0.9\n");
    write_file("sounds", "f:ph:0.2\n");
    write_file("never", ">rep:inf\n>add:inf\n");
}

TestSuite(gdist, .init = start, .fini = scratch_leave);

#define RUN(count, letter) "$(head -c " #count " /dev/zero | tr '\\0' " #letter ")"

Test(gdist, counts_the_optimal_alignments) {
    expect_output(
        "gdist --count ACCB ACBC; gdist --count kalur kallan; gdist --count intention execution\n"
        "echo '>rep:2' | gdist -r - --count intention execution; gdist -r poster --count poster "
        "session",
        0, "4\n4\n7\n134\n4\n");
    expect_output("gdist --count --json ACCB ACBC", 0, "{\"distance\":2,\"count\":4}\n");
}

Test(gdist, says_when_the_count_is_too_large_and_streams_all) {
    expect_output("gdist --count " RUN(50, a) " " RUN(25, a), 0, "126410606437752\n");
    expect_output("gdist --count " RUN(200, a) " " RUN(100, a), 0,
                  "at least 18446744073709551615\n");
    expect_output("gdist --all --json " RUN(200, a) " " RUN(100, a) " | head -c 15", 0,
                  "{\"distance\":100");
}

Test(gdist, lists_the_four_alignments_of_poster) {
    write_file("show.py", "import json, sys\n"
                          "for edits in json.load(sys.stdin)['alignments']:\n"
                          "    print(*(e['from'] + '>' + e['to'] for e in edits))\n");
    expect_output("gdist -r poster --all --json poster session | python3 show.py", 0,
                  "p> ost>s e>e >ssio r>n\npost> >s e>e >ssio r>n\n>s post> e>e >ssio r>n\n>s "
                  "post>essi er>on\n");
    expect_output("gdist -r poster --all -n 2 poster session | grep -c rep", 0, "2\n");
}

Test(gdist, draws_each_view) {
    expect_output("gdist -r sounds --align fone phoney", 0,
                  "f    o n e -\nph   o n e y\nrule       add\n0.2        1\ndistance 1.2\n");
    expect_output("gdist -r sounds --swap --trace fnoe phony", 0,
                  "[f]  no e\n ║   ╳  ┊\n[ph] on y\ndistance 2.2\n");
    expect_output(
        "gdist -r sounds --ops fone phon", 0,
        "start            fone\nrule  f→ph  0.2  phone\nrem   e→    1    phon\ndistance 1.2\n");
    expect_output("gdist -r sounds --table fo pho", 0,
                  "         p     h     o\n"
                  "   [0]  ←1    ←2    ←3\n"
                  "f  ↑1   ↖1 [⇖0.2] ←1.2\n"
                  "o  ↑2  ↖↑2  ↑1.2 [↖0.2]\n"
                  "⇖ rule f→ph:0.2 from (0, 0) to (1, 2)\n");
}

Test(gdist, lines_up_wide_and_combining_letters) {
    expect_output("gdist --align '日q\u0308 x' 'aq\u0308 x'", 0,
                  "日  q ◌\u0308 ␣ x\na   q ◌\u0308 ␣ x\nrep\n1\ndistance 1\n");
    expect_output("gdist --trace 日本x 日😊x", 0, "日 本 x\n│  ┊  │\n日 😊 x\ndistance 1\n");
    expect_output("gdist --align " RUN(120, a) " " RUN(120, a) " | wc -L", 0, "99\n");
}

Test(gdist, colours_only_a_terminal) {
    write_file("terminal.py", "import pty, sys\npty.spawn(sys.argv[1:])\n");
    expect_output(
        "export TERM=xterm; unset NO_COLOR; escapes() { \"$@\" gdist --align a b | grep -c "
        "\"$(printf '\\033')\"; }\n"
        "escapes env; escapes python3 terminal.py; escapes python3 terminal.py env NO_COLOR=1",
        1, "0\n4\n0\n");
}

Test(gdist, text_stays_text) {
    expect_output(
        "gdist --json '\"' \"$(printf '\\033')\"", 0,
        "{\"distance\":1,\"alignments\":[[{\"from\":\"\\\"\",\"to\":\"\\u001b\",\"cost\":1}]]}\n");
    expect_output("gdist --align \"$(printf '\\033')\" a | head -1", 0, "\\x1B\n");
    expect_output("gdist --words --dot '\"]; \\N' \"&lt; $(printf '\\001')\" | dot -Tsvg | "
                  "sed -n 's/.*font-size=\"20.00\">\\(.*\\)<.text>/\\1/p'",
                  0, "&quot;];\n\\N\n&amp;lt;\n\\x01\n");
}

Test(gdist, dot_has_the_rules_as_short_cuts_and_the_path_in_bold) {
    expect_output("gdist -r sounds --dot fo pho | dot -Tplain | awk '/bold/ { print $2, $3 }'", 0,
                  "c0 c6\nc6 c11\n");
}

Test(gdist, scores_words) {
    write_file("pairs", "Spokesman confirms senior government adviser was shot\tSpokesman said the "
                        "senior adviser was shot dead\n");
    expect_output("gdist --words --pairs pairs", 0, "4\n");
    expect_output("gdist --words --totals --pairs pairs", 0,
                  "replacements\t1\nadditions\t2\nremovals\t1\nerror rate\t0.571429\n");
    expect_output("echo 'a  B\tA b' | cat pairs - | gdist -i --words --totals --json --pairs -", 0,
                  "{\"replacements\":1,\"additions\":2,\"removals\":1,\"reference\":9,\"error_"
                  "rate\":0.444444}\n");
    expect_output(
        "echo 'going to:gonna:0.1' | gdist -r - --words 'we are going to go' 'we are gonna go'", 0,
        "0.1\n");
}

Test(gdist, no_way_is_infinite) {
    expect_output("gdist -r never a b", 1, "inf\n");
    expect_output("gdist -r never --json a b", 1, "{\"distance\":null,\"alignments\":[]}\n");
    expect_output("gdist -r never --count a b", 1, "0\n");
    expect_output("gdist -r never --align a b", 1, "distance inf\n");
}

Test(gdist, a_bad_line_is_named_and_the_rest_answered) {
    write_file("pairs", "a\tb\nlonely\n\n\tabc\n\xFF\tx\nab\tab");
    expect_output("gdist --pairs pairs", 2, "1\n3\n0\n");
    expect_refusal("gdist --pairs pairs", "pairs:2: \"lonely\" is not a pair");
    expect_refusal("gdist --pairs pairs", "pairs:5: not valid UTF-8");
    expect_output("gdist --pairs pairs --json | cut -c 3-7 | xargs", 0,
                  "dista error dista error dista\n");
}

Test(gdist, what_may_be_a_padded_title_is_pointed_out) {
    const outcome got = shell("printf 'My pairs\\t\\na\\tb\\n' | gdist --pairs -");
    cr_expect_str_eq(got.out, "8\n1\n");
    cr_expect(strstr(got.err, "stdin:1: paired \"My pairs\" with an empty text") != NULL, "%s",
              got.err);
}

Test(gdist, long_strings) {
    expect_output(
        "seq 30000 | tr -d '\\n' | head -c 100000 > a; sed 's/\\(.\\{999\\}\\)./\\1x/g' a > b; "
        "paste a b > long\n"
        "gdist --pairs long; gdist --swap --pairs long\n"
        "echo $(head -c 10000 a)'\t'$(head -c 10000 b) | gdist --swap --totals --pairs - | head -1",
        0, "100\n100\nreplacements\t10\n");
    expect_refusal("gdist --align --pairs long",
                   "long:1: 100000 by 100000 letters is past the limit of 11000");
    expect_refusal("cat a long | gdist --pairs -", "limit of 150000 letters");
    expect_refusal("gdist --table a " RUN(201, a), "limit of 200");
    expect_refusal("gdist --dot a " RUN(41, a), "limit of 40 letters");
    expect_refusal("gdist --ops a " RUN(2001, a), "limit of 2000 letters");
}

Test(gdist, refuses_what_makes_no_sense) {
    expect_refusal("gdist a", "give two strings");
    expect_refusal("gdist --align --ops a b", "give one view");
    expect_refusal("gdist -n 2 a b", "-n needs --all");
    expect_refusal("gdist --json --dot a b", "--json cannot be drawn");
    expect_refusal("gdist -e '[a' b", "column 1 of the pattern");
    expect_refusal("gdist -r - --pairs -", "standard input can give only one");
}
