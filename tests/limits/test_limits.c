/* Each limit of docs/limits.md: a job that reaches it is done, and one past it is refused by name.
 */
#include "tests/support/shell.h"

TestSuite(limits, .init = scratch_enter, .fini = scratch_leave);

/* AddressSanitizer reserves terabytes of addresses. */
#if defined(__SANITIZE_ADDRESS__)
#define CAPPED(megabytes) ""
#else
#define CAPPED(megabytes) "ulimit -v " #megabytes "000; ulimit -t 60; "
#endif

/* `repeat N TEXT` prints the text N times, with no line end. */
#define REPEAT "repeat() { yes \"$2\" | head -n $1 | tr -d '\\n'; }; "

Test(limits, letters_in_an_entry_and_a_query) {
    expect_output(CAPPED(100) REPEAT "repeat 1000 😀 > long; gidx build long; gidx verify\n"
                                     "gsearch -k 1 $(repeat 999 😀)x | cut -f2; gsearch a | cut -f2",
                  0, "index.gidx: OK\n1\n1000\n");
    expect_refusal(CAPPED(100) REPEAT "repeat 1001 a | gidx build -",
                   "stdin:1: the entry is longer than the limit of 1000 letters");
    expect_refusal(CAPPED(100) REPEAT "gsearch $(repeat 1001 a)",
                   "the query is longer than the limit of 1000 letters");
    expect_refusal(CAPPED(100) REPEAT "gsearch -e $(repeat 1001 [ab])", "limit of 1000 letters");
}

Test(limits, letters_are_counted_after_composing_and_before_folding) {
    expect_output(CAPPED(100) REPEAT
                  "repeat 1000 e\u0323\u0302 | gidx build -\n"
                  "gsearch -k 0 $(repeat 1000 \u1EC7) | cut -f2\n"
                  "repeat 1000 ﬃ | gidx build -; gsearch -i -k 3 $(repeat 999 ﬃ) | cut -f2",
                  0, "0\n3\n");
}

Test(limits, all_of_unicode_in_one_index) {
    write_file("letters.py",
               "import unicodedata\n"
               "for c in map(chr, range(0x21, 0x110000)):\n"
               "    if not (c.isspace() or c == '\\ufeff' or '\\ud800' <= c <= '\\udfff') and \\\n"
               "            unicodedata.is_normalized('NFC', c): print(c)\n");
    expect_output(
        "PYTHONIOENCODING=utf-8 python3 letters.py > list\n" CAPPED(
            600) "gidx build --format words list; gidx dump | cut -f1 | cmp - list\n"
                 "gsearch -k 1 \U0010FFFFx; gsearch -i -k 0 Ω; gsearch -k 1 a | wc -l > found\n"
                 "wc -l < list | cmp - found && test $(cat found) -gt 1110000",
        0, "x\t1\n\U0010FFFF\t1\nΩ\t0\nω\t0\n");
}

Test(limits, letters_in_a_rule) {
    expect_output(CAPPED(100) REPEAT
                  "echo $(repeat 100 a):$(repeat 100 b):0.5 > rules\n"
                  "repeat 100 b | gidx build -r rules -; gsearch -k 1 $(repeat 100 a) | cut -f2\n"
                  "printf '%s:0.1\\n' $(repeat 100 '\\:') > rules; echo a | gidx build -r rules -",
                  0, "0.5\n");
    expect_refusal(CAPPED(100) REPEAT "echo a:$(repeat 101 b):1 | gsearch -r - a",
                   "stdin:1: a rule's side is longer than the limit of 100 letters");
}

Test(limits, a_million_rules) {
    expect_output(CAPPED(1000) "seq 1000000 | awk '{ print $1 \":\" $1 * 7 \"x:0.5\" }' > rules\n"
                               "printf 'a6999993x\\n7x14x\\n' | gidx build -r rules -\n"
                               "gsearch -k 1 a999999 12",
                  0, "a999999\ta6999993x\t0.5\n12\t7x14x\t1\n");
    expect_refusal(CAPPED(300) "yes a:b:1 | gsearch -r - a",
                   "stdin:2000001: more than the limit of 2000000 rules");
}

Test(limits, endless_input_is_refused_by_name) {
    expect_output("echo a | gidx build -", 0, "");
    expect_refusal(CAPPED(300) "gidx build /dev/zero",
                   "/dev/zero:1: the line is longer than the limit of 64 MiB");
    expect_refusal(CAPPED(300) "gsearch -r /dev/zero a", "limit of 64 MiB");
    expect_refusal(CAPPED(600) REPEAT "yes \"# $(repeat 5000 a)\" | gsearch -r - a",
                   "limit of 256 MiB");
    expect_refusal(CAPPED(100) REPEAT "yes $(repeat 20000 a) | gidx build -",
                   "limit of 1000 letters");
}

Test(limits, a_stream_goes_on_after_a_line_that_is_too_long) {
    expect_output(CAPPED(300) "echo a | gidx build -\n"
                              "{ head -c 70000000 /dev/zero; echo; echo a; } | gsearch --json",
                  2,
                  "{\"query\":\"\",\"matches\":[],\"error\":\"stdin:1: the line is longer than the "
                  "limit of 64 MiB\"}\n"
                  "{\"query\":\"a\",\"matches\":[{\"word\":\"a\",\"distance\":0,\"count\":1}]}\n");
}

Test(limits, a_stream_larger_than_memory) {
    expect_output(CAPPED(40) REPEAT
                  "echo a | gidx build -\n"
                  "yes \"a$(repeat 200 ' ')\" | head -n 500000 | gsearch -k 0 | uniq -c",
                  0, " 500000 a\ta\t0\n");
}

Test(limits, free_edits_and_huge_thresholds_find_everything) {
    write_file("free", ">add:0\n>rem:0\n:ab:0\n");
    expect_output(CAPPED(100) "list=/usr/share/dict/american-english; gidx build $list\n"
                              "for options in '-r free -k 0' '-r free --best 1' '-k 1e30' '-k inf' "
                              "'-n 18446744073709551615'; do gsearch $options word | wc -l; done | "
                              "uniq > found\n"
                              "gidx dump | wc -l | cmp - found",
                  0, "");
}

Test(limits, numbers_in_options) {
    expect_refusal("gsearch -n 18446744073709551616 a", "past the limit of 18446744073709551615");
    expect_refusal("gsearch -j 257 a", "past the limit of 256");
}
