/* gidx learn, and the built-in sets. */
#include "tests/support/shell.h"

TestSuite(learn, .init = scratch_enter, .fini = scratch_leave);

/* Real words, misspelled by three known habits. */
#define MAKE_PAIRS                                                                                 \
    "grep -x '[a-z]\\{2,\\}' /usr/share/dict/american-english > words\n"                           \
    "sed 's/ph/f/; s/^h//; s/s$/z/' words | paste - words > pairs\n"

Test(learn, finds_long_and_anchored_rules_and_drops_what_they_explain) {
    expect_output(MAKE_PAIRS "gidx learn pairs > rules\n"
                             "for pair in 'graf graph' 'ouse house' 'catz cats'; do gdist -r rules "
                             "$pair; done | awk '$1 > 0.1'\n"
                             "for pair in 'te the' 'zit sit' 'cat cot'; do gdist -r rules $pair; "
                             "done | awk '$1 <= 0.1'\n"
                             "grep -c '^>' rules; grep -q ':start$' rules && grep -q ':end$' rules "
                             "&& test $(grep -c '^[a-z:]' rules) -lt 40",
                  0, "4\n");
}

Test(learn, gives_the_same_rules_for_the_same_pairs_in_any_form) {
    expect_output(MAKE_PAIRS
                  "grep ph pairs > some; gidx learn some > rules; grep -q '^f:ph:' rules\n"
                  "sort -r some | gidx learn - | cmp - rules\n"
                  "{ echo 'wrong;right;count'; sed 's/\\t/;/; s/$/;1\\r/' some; } | iconv -t "
                  "UTF-16 | gidx learn - | cmp - rules",
                  0, "");
}

Test(learn, weighs_counts_and_escapes_signs) {
    write_file("pairs", "a:ä\ta#ä\t100\nb:b\tb#b\t100\nc>c\tc#c\t2\nd>d\td#d\t2\n");
    expect_output("gidx learn pairs > rules; gdist -r rules x:x 'x#x' > often; gdist -r rules "
                  "'x>x' 'x#x' | paste often - | awk '{ print ($1 < $2 && $2 < 1) }'",
                  0, "1\n");
}

Test(learn, names_a_bad_line) {
    expect_refusal("printf 'a\\tb\\nlonely\\n' | gidx learn -",
                   "stdin:2: \"lonely\" is not a pair");
    expect_refusal("printf 'a\\tb\\t1\\nc\\td\\tmany\\n' | gidx learn -",
                   "stdin:2: \"many\" is not a count");
    expect_refusal("printf 'a\\tb\\n\\tb\\n' | gidx learn -", "stdin:2: the wrong form is empty");
    expect_refusal("gidx learn -", "no pairs");
}

Test(learn, a_few_bad_pairs_are_skipped_with_a_note) {
    static const char *const cases[][2] = {
        {"fo\\0o\\tphoto", "stdin:2: the wrong form may not hold a NUL; skipped"},
        {"%01001d\\tphoto", "stdin:2: the wrong form is longer than the limit"},
        {"foto\\t%090000d", "stdin:2: the right form is longer than the limit"},
        {"f\\351\\tphoto", "stdin:2: not valid UTF-8"},
        {"foto\\t", "stdin:2: the right form is empty"},
        {"lonely", "stdin:2: \"lonely\" is not a pair"},
        {"a\\tb\\tmany", "stdin:2: \"many\" is not a count"},
        {"a\\tb\\t1\\td", "stdin:2: the line has 4 columns"},
    };
    expect_output("printf 'fone\\tphone\\nfoto\\tphoto\\n' | gidx learn - > plain", 0, "");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const outcome got =
            shell("printf 'fone\\tphone\\n%s\\nfoto\\tphoto\\n' | gidx learn - | diff - plain",
                  cases[i][0]);
        cr_expect(got.status == 0 && strstr(got.err, cases[i][1]) != NULL, "%s: %s%s", cases[i][0],
                  got.out, got.err);
    }
}

#define GOOD_PAIRS "yes 'fone\tphone' | head -n 200"

Test(learn, many_bad_pairs_are_refused) {
    expect_noted("(" GOOD_PAIRS "; yes lonely | head -n 20) | gidx learn - > /dev/null", "",
                 "stdin: in all, skipped 20 of 220 pairs");
    expect_refusal("(" GOOD_PAIRS "; yes lonely | head -n 30) | gidx learn -",
                   "stdin:201: \"lonely\" is not a pair");
    expect_refusal("(" GOOD_PAIRS "; yes 'cafe\tcaf\351' | head -n 11) | gidx learn -",
                   "stdin:201: not valid UTF-8");
    expect_refusal("yes lonely | gidx learn -", "too many to skip");
    expect_refusal("(" GOOD_PAIRS "; cat /dev/zero) | gidx learn -",
                   "stdin:201: the line is longer");
}

Test(learn, a_table_needs_both_forms) {
    static const char *const cases[][2] = {
        {"right\tcount\nphone\t3\n", "pairs:1: \"right\\x09count\" shows no column of wrong forms"},
        {"My slips\r\n\r\nTypo;Frequency\r\nfone;3\r\n",
         "pairs:3: \"Typo;Frequency\" shows no column of right"},
        {"count,correct\n3,phone\n", "no column of wrong"},
        {"id,word,count\n1,phone,3\n", "no column of wrong"},
        {"id,misspelling\nA1,fone\n", "no column of right"},
        {"right,note\nphone,common\n", "no column of wrong"},
        {"right,corrected\nphone,phone\n", "no column of wrong"},
        {"sõna,count\nphone,3\n", "no column of wrong"},
        {"phone\t3\nphoto\t120\n", "no column of wrong"},
        {"right\nphone\nphoto\n", "pairs:1: \"right\" is not a pair"},
        {"wrong,right\n,phone\n,photo\n", "pairs:2: the wrong form is empty"},
        {"wrong,right,count\n", "no pairs"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_file("pairs", cases[i][0]);
        expect_refusal("gidx learn pairs", cases[i][1]);
    }
    static const char *const pairs[] = {"l\t1\nO\t0\n", "2\tto\n4\tfor\n",
                                        "cont\tcount\nl0\t10\na\tb\n",
                                        "wrong,right\none,1\ntwo,2\n", "rite\tright\n"};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        write_file("pairs", pairs[i]);
        expect_output("gidx learn pairs | grep -c 'learned from'", 0, "1\n");
    }
}

Test(learn, each_built_in_set_is_listed_and_its_copy_means_the_same) {
    expect_output("gidx rules | cut -d' ' -f1 | xargs", 0,
                  "en qwerty qwertz azerty ocr et-places et-old turkish arabic\n");
    expect_noted(
        "for name in $(gidx rules | cut -d' ' -f1); do gidx rules $name > copy\n"
        "test $(gdist -r $name wannarn vanam) = $(gdist -r copy wannarn vanam) || echo $name; done",
        "", NULL);
    expect_output("echo a:b:0.1 > ocr; gdist -r ocr a b", 0, "0.1\n");
    expect_refusal("gdist -r klingon a b", "no such file or built-in set");
    expect_refusal("gidx rules klingon", "no built-in set");
}

Test(learn, the_sets_know_their_subjects) {
    write_file("old", "vanna\tvana\npühha\tpüha\nkulus\tkuulus\nsowib\tsoovib\ntossine\ttõsine\n");
    expect_output("gdist -r et-old --pairs old | xargs", 0, "0.2 0.2 0.2 0.3 0.4\n");
    write_file("scanned", "rnodern\tmodern\nclog\tdog\n1ine\tline\nſun\tsun\nfame\tsame\n");
    expect_output("gdist -r ocr --pairs scanned | xargs", 0, "0.3 0.3 0.2 0 0.2\n");
    write_file("places",
               "Tartu\tTardu\nRapla\tRäpla\nKeila\tKeina\nTapa\tTappa\nTapa\tKapa\nTartu\tNarva\n");
    expect_output("gdist -ir et-places --pairs places | xargs", 0, "0.25 0.5 0.6 0.25 0.6 3.5\n");
    expect_output(
        "for name in qwerty qwertz azerty; do printf 'r\\tt\\nz\\tt\\nz\\te\\nab\\tba\\naa\\ta\\n' "
        "| gdist -r $name --pairs - | xargs; done",
        0, "0.5 1 1 0.6 0.5\n0.5 0.5 1 0.6 0.5\n0.5 1 0.5 0.6 0.5\n");
}

Test(learn, pairs_in_any_layout_teach_the_same) {
    static const char *const files[] = {
        "right,wrong\nphone,fone\nphoto,foto\n",
        "source;Correction;Misspelling\nmail;phone;fone\n\"a\nb\";photo;foto\n",
        "wrong,right,source\nfone,phone,mail\nfoto,photo,\n",
        "id\ttypo\tcorrect\n7\tfone\tphone\n9\tfoto\tphoto\n",
        "Correct spelling,Common misspelling\nphone,fone\nphoto,foto\n",
        "right,vale,count\nphone,fone,1\nphoto,foto,1\n",
        "fone->phone\nfoto->photo, foot,\n",
        "fone → phone\nfoto => photo\n",
        "| wrong | right |\n|---|---|\n| fone | phone |\n| foto | photo |\n",
    };
    expect_output(
        "printf 'fone\\tphone\\nfoto\\tphoto\\n' | gidx learn - | tee plain | grep -c '^f:p:'", 0,
        "1\n");
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        write_file("pairs", files[i]);
        expect_noted("gidx learn pairs | diff - plain", "", "gidx: pairs");
    }
}

Test(learn, numbers_of_rows_are_no_wrong_forms) {
    expect_refusal("printf ',right,count\\n0,phone,3\\n1,photo,4\\n2,graph,9\\n' | gidx learn -",
                   "no column of wrong forms");
    expect_refusal("printf ',word,count\\n0,phone,3\\n5,photo,4\\n' | gidx learn -",
                   "no column of wrong forms");
    expect_refusal("printf '1\\tphone\\t30\\n2\\tphoto\\t4\\n3\\tgraph\\t9\\n' | gidx learn -",
                   "no column of wrong forms");
    expect_output("printf ',wrong,right\\n0,fone,phone\\n1,foto,photo\\n' | gidx learn - | grep -c "
                  "'from 2 different'",
                  0, "1\n");
}
