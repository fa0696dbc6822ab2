/* Users' text stays text, whatever it holds. */
#include "tests/support/shell.h"

TestSuite(escaping, .init = scratch_enter, .fini = scratch_leave);

#define ODD_ENTRIES                                                                                \
    "\"},{\"word\":\"x\na\033[2Jb\na\001\013\014\177b\na\\u0041\\\na\xC2\x85\u2028b\n%s%n\n-k\n"

Test(escaping, json_gives_back_each_text_on_one_line) {
    write_file("words", ODD_ENTRIES);
    write_file("check.py",
               "import json\n"
               "words = open('words', encoding='utf-8').read().split('\\n')[:-1]\n"
               "lines = open('out', encoding='ascii').read().splitlines()\n"
               "got = [(r['query'], r['matches'][0]['word']) for r in map(json.loads, lines)]\n"
               "print(got == list(zip(words, words)), all(map(str.isprintable, lines)))\n");
    expect_output("gsearch --list words --format words --json -k 0 < words > out; python3 check.py",
                  0, "True True\n");
    expect_output("printf 'a\\377\\n' | gsearch --list words --json | cut -d, -f1", 0,
                  "{\"query\":\"a\\ufffd\"\n");
}

Test(escaping, columns_hold_the_text_as_it_is) {
    write_file("words", ODD_ENTRIES);
    expect_output("gsearch --list words --format words -k 0 < words > out\n"
                  "paste words words | sed 's/$/\\t0/' | cmp - out",
                  0, "");
    expect_refusal("gsearch --list words -H 'a\tb'", "may not hold a tab");
    expect_refusal("gsearch --list words -H 'a\nb'", "may not hold a line break");
}

Test(escaping, messages_cannot_drive_a_terminal) {
    expect_refusal("printf 'a\\033]0;x\\007%%n\\n' | gidx build -r - words",
                   "\"a\\x1B]0;x\\x07%n\"");
    expect_refusal("gidx build \"$(printf 'a\\nb\\233\\342\\200\\256')\"",
                   "a\\x0Ab\\x9B\\xE2\\x80\\xAE: ");
    expect_refusal("gsearch \"--$(printf '\\033')c\"", "--\\x1Bc");
    const outcome got = shell("printf '\\033[2J 1\\nb 2\\n' | gidx build -");
    cr_expect(strstr(got.err, "\"\\x1B[2J\"") != NULL, "%s", got.err);
}
