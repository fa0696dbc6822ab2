/* What a text says to gspell, and to other checkers. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

TestSuite(marks, .init = scratch_enter, .fini = scratch_leave);

Test(marks, each_hides_its_own_words) {
    static const char *const texts[][2] = {
        {"a frend # gspell:ignore\na mesage\n", "mesage\n"},
        {"<!-- gspell:ignore --> a frend\ra mesage\n", "mesage\n"},
        {"a zorb # gspell:ignore-next\r\na frend\r\na mesage\n", "zorb mesage\n"},
        {"a frend\ngspell:ignore frend\na frend, a mesage\n", "mesage\n"},
        {"a frend # gspell:ignore -- on purpose\na mesage\n", "mesage\n"},
        {"a frend # codespell:ignore (on purpose)\na mesage\n", "mesage\n"},
        {"gspell:ignore frend - not a mesage\na frend, a mesage\n", "mesage\n"},
        {"a frend `gspell:ignore`\n", "frend\n"},
        {"a frend # codespell:ignore\na mesage\n", "mesage\n"},
        {"a Frend, a mesage # codespell:ignore frend,teh\na frend\n", "mesage frend\n"},
        {"# codespell:ignore-begin\na frend\n# codespell:ignore-end\na mesage\n", "mesage\n"},
        {"a frend // cspell:disable-line\n// cSpell:disable-next-line\nteh\na mesage\n",
         "mesage\n"},
        {"/* spell-checker: disable */ a frend\nteh /* cspell:enable */ a mesage\n", "mesage\n"},
        {"a frend\n// cspell:words frend zorb\n// cspell:locale xx-zorp\na mesage\n", "mesage\n"},
        {"# spellchecker:off\nteh\n# spellchecker:on\n# spellchecker:ignore-next-line\nteh\na "
         "mesage\n",
         "mesage\n"},
        {"a frend # typos: ignore\na mesage\n", "mesage\n"},
        {"typos: off by a frend\na mesage\n", "frend mesage\n"},
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        write_file("text", texts[i][0]);
        const outcome got =
            shell("gspell -l text | grep -xE 'frend|Frend|mesage|teh|zor.' | xargs");
        cr_expect_str_eq(got.out, texts[i][1], "%s: %s", texts[i][0], got.out);
    }
}

Test(marks, the_next_line_may_come_in_the_next_piece) {
    expect_output("{ echo gspell:ignore-next; sleep 0.2; echo a frend; sleep 0.2; echo a mesage; } "
                  "| gspell -l",
                  0, "mesage\n");
}
