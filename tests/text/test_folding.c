/* Normalisation, and the folding of case and accents. */
#include <stdio.h>
#include <utf8proc.h>

#include "common/text/fold.h"
#include "common/text/unicode.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(folding, .init = scratch_enter, .fini = scratch_leave);

static void put_fold(FILE *table, uint32_t letter, uint32_t flags) {
    uint32_t folded[MAX_FOLDED];
    const size_t count = fold_letter(letter, flags, folded);
    if (count > MAX_FOLDED)
        cr_assert_fail("U+%X folds to %zu letters", letter, count);
    if (count == 1 && folded[0] == letter)
        return;
    (void)fprintf(table, "%u %u", flags, letter);
    for (size_t i = 0; i < count; i++)
        (void)fprintf(table, " %u", folded[i]);
    (void)fputc('\n', table);
}

Test(folding, agrees_with_python_on_every_letter) {
    static const uint32_t foldings[] = {GS_IGNORE_CASE, GS_IGNORE_ACCENTS,
                                        GS_IGNORE_CASE | GS_IGNORE_ACCENTS, GS_IGNORE_MARKS};
    FILE *const table = fopen("folds", "w");
    cr_assert_not_null(table);
    for (uint32_t letter = 1; letter <= LAST_CODE_POINT; letter++)
        for (size_t i = 0; i < COUNT_OF(foldings); i++)
            put_fold(table, letter, foldings[i]);
    cr_assert_eq(fclose(table), 0);
    expect_output("python3 " SOURCE_FOLDER "/tests/text/check_folds.py folds", 0, "agreed\n");
}

Test(folding, letters_are_those_of_nfc) {
    static const uint32_t pool[] = {
        'a',    'e',    'A',    0xE9,   0x17F,  0x2FF,  0x300,  0x301,  0x307,  0x323,   0x338,
        0x344,  0x345,  0x3B1,  0x415,  0x418,  0x306,  0x482,  0x483,  0x958,  0x1100,  0x1161,
        0x11A8, 0x1F82, 0x212B, 0x2126, 0x304B, 0x3099, 0x4E00, 0xAC00, 0xF900, 0x1D15E, '<',
    };
    dice random = {7, LETTERS_FEW};
    u32_vec letters = {0};
    char_vec text = {0};
    for (size_t i = 0; i < 20000; i++) {
        text.count = 0;
        for (size_t left = 1 + roll(&random, 5); left > 0; left--)
            cr_assert(utf8_append(&text, &pool[roll(&random, COUNT_OF(pool))], 1));
        char *const expected = (char *)utf8proc_NFC((const utf8proc_uint8_t *)text.items);
        cr_assert_eq(text_to_letters((span){text.items, text.count}, 20, "it", &letters, NULL),
                     GS_OK);
        text.count = 0;
        cr_assert(utf8_append(&text, letters.items, letters.count));
        cr_assert_str_eq(text.items, expected);
        free(expected);
    }
    vec_free(&letters);
    vec_free(&text);
}

Test(folding, normalising_loses_no_letter) {
    expect_output("echo '\uAC00\u11A7' | gidx build -; gidx dump", 0, "\uAC00\u11A7\t1\n");
}

Test(folding, entries_queries_and_rules_are_all_normalised) {
    write_file("words", "cafe\u0301\ncaf\u00E9\nno\u0303u\n");
    write_file("rules", "o\u0308:o\u0303:0.1\n");
    expect_output("gidx build -r rules words; gidx dump", 0, "caf\u00E9\t2\nn\u00F5u\t1\n");
    expect_output("gsearch -k 0 cafe\u0301; LC_ALL=C gsearch -k 0.5 n\u00F6u", 0,
                  "caf\u00E9\t0\nn\u00F5u\t0.1\n");
}

Test(folding, distances_count_folded_letters_and_entries_stay_apart) {
    write_file("words", "Straße\nstrasse\nİzmir\nırmak\nŁódź\nΟΔΟΣ\n한글\nबंद\n");
    expect_output("gidx build words; gsearch -i -k 0 STRASSE", 0, "Straße\t0\nstrasse\t0\n");
    expect_output("gsearch -i -k 2 strae", 0, "Straße\t2\nstrasse\t2\n");
    expect_output("gsearch -i -k 0 izmir IRMAK οδος", 0, "izmir\tİzmir\t0\nοδος\tΟΔΟΣ\t0\n");
    expect_output("gsearch --ignore-accents -k 1 lodz; gsearch --ignore-accents -i -k 0 lodz", 0,
                  "Łódź\t1\nŁódź\t0\n");
    expect_output("gsearch --ignore-accents -k 1 한 बद", 0, "한\t한글\t1\nबद\tबंद\t1\n");
}

Test(folding, rules_are_folded_too) {
    write_file("rules", "F:PH:0.2\né:ß:0.3\n");
    expect_output("printf 'Photo\\nass\\n' | gidx build -r rules -; gsearch -i -k 0.5 foto", 0,
                  "Photo\t0.2\n");
    expect_output("gsearch -i --ignore-accents -k 0.5 AE", 0, "ass\t0.3\n");
    expect_output("gsearch -k 0.5 foto AE", 1, "");
}

Test(folding, a_letter_equals_its_capital_of_several_code_points) {
    expect_output("for pair in '\u0390 \u03AA\u0301' '\u03B0 \u03AB\u0301' '\u1FD2 \u03AA\u0300' "
                  "'\u01F0 J\u030C' '\u1E96 H\u0331'; do gdist -i $pair; done | xargs",
                  0, "0 0 0 0 0\n");
}

Test(folding, the_marks_of_other_scripts_have_a_flag_of_their_own) {
    write_file("pairs", "שָׁלוֹם\tשלום\nكَتَبَ\tكتب\nكـتـب\tكتب\nkız\tkiz\nکی\tكي\nžé\tze\n");
    expect_output("gdist --ignore-accents --pairs pairs | xargs", 0, "3 3 2 1 2 0\n");
    expect_output("gdist --ignore-marks --pairs pairs | xargs", 0, "0 0 0 1 2 0\n");
    expect_output("gdist --ignore-marks -r turkish -r arabic --pairs pairs | xargs", 0,
                  "0 0 0 0 0 0\n");
}

Test(folding, syllables_are_split_on_request) {
    write_file("words", "한글\n하나\n");
    expect_output("gsearch --list words --match prefix -k0 하", 0, "하나\t0\n");
    expect_output("gsearch --list words --split-syllables --match prefix -k0 한", 0,
                  "하나\t0\n한글\t0\n");
    expect_output("gdist --split-syllables 한글 한굴; gdist --split-syllables 한글 ㅎ", 0,
                  "1\n5\n");
}

/* Sorting the marks pair by pair would outlast the suite's time limit. */
Test(folding, a_million_marks_on_one_letter) {
    expect_output(
        "python3 -c 'print(\"a\" + \"\\u0301\\u0323\" * 1000000)' > heap; echo cat | gidx build -\n"
        "gspell -l heap | wc -l",
        0, "1\n");
    expect_refusal("paste heap heap | gdist --pairs -", "limit of 150000 letters");
    expect_output("head -c 200001 heap > part; paste part part | gdist --pairs -", 0, "0\n");
}
