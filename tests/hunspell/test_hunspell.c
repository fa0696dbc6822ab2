/* Hunspell dictionaries: small ones for each feature, and Debian's, both held against hunspell. */
#include <stdio.h>

#include "tests/support/shell.h"

TestSuite(hunspell, .init = scratch_enter, .fini = scratch_leave);

#define ACCEPTED "python3 '" SOURCE_FOLDER "/tests/hunspell/accepted.py'"

static void expect_forms(const char *affixes, const char *words, const char *forms) {
    write_file("x.aff", affixes);
    write_file("x.dic", words);
    expect_output("gidx build x.dic && gidx dump | sed 's/\\t1$//' | tee forms | tr '\\n' ' '", 0,
                  forms);
    expect_output(ACCEPTED " x < forms | tr '\\n' ' '", 0, forms);
}

Test(hunspell, prefixes_suffixes_conditions_and_cross_products) {
    expect_forms(
        "PFX R Y 1\nPFX R 0 re .\nPFX U N 1\nPFX U 0 un [^u]\n"
        "SFX S Y 3\nSFX S y ies [^aeiou]y\nSFX S 0 s [aeiou]y\nSFX S 0 s [^y]\n",
        "4\ntry/RS\nplay/S po:verb\nuse/US\t1\ntie/US\n\ta comment\nAC\\/DC\nice cream/S\ntry\n",
        "AC/DC ice cream ice creams play plays retries retry tie ties tries try untie use uses ");
}

Test(hunspell, affixes_that_allow_others) {
    expect_forms("PFX U Y 1\nPFX U 0 un .\nPFX O Y 1\nPFX O 0 out/S .\nSFX A Y 1\nSFX A 0 able/SU "
                 ".\nSFX S Y 1\nSFX S 0 s .\n",
                 "2\ndrink/A\nrun/O\n",
                 "drink drinkable drinkables outrun outruns run undrinkable undrinkables ");
}

Test(hunspell, every_kind_of_flag) {
    expect_forms("FLAG long\nSFX Aa Y 1\nSFX Aa 0 s .\nSFX Ab Y 1\nSFX Ab 0 ed .\n",
                 "1\nwalk/xxAb\n", "walk walked ");
    expect_forms("FLAG num\nSFX 1 Y 1\nSFX 1 0 s .\nSFX 101 Y 1\nSFX 101 0 ed .\n",
                 "1\nwalk/7,101\n", "walk walked ");
    expect_forms("SET UTF-8\nFLAG UTF-8\nSFX ä Y 1\nSFX ä 0 s .\nSFX ö Y 1\nSFX ö 0 ed .\n",
                 "1\nwalk/ö\n", "walk walked ");
    expect_forms("AF 2\nAF A # 1\nAF B\nSFX A Y 1\nSFX A 0 er/2 .\nSFX B Y 1\nSFX B 0 s .\n",
                 "1\nwalk/1\n", "walk walker walkers ");
}

Test(hunspell, the_declared_encoding) {
    expect_forms("SET ISO8859-2\nSFX \xB3 Y 1\nSFX \xB3 a \xEA a\n",
                 "1\n\xBF"
                 "aba/\xB3\n",
                 "żaba żabę ");
    expect_forms("SFX A Y 1\nSFX A 0 s .\n", "1\ncaf\xE9/A\n", "café cafés ");
    expect_forms(
        "\xEF\xBB\xBFSET UTF-8\r\nIGNORE ·\r\nFULLSTRIP\r\nSFX A Y 1\r\nSFX A go went go\r\n",
        "\xEF\xBB\xBF"
        "2\r\ngo/A\r\nö·l\r\n",
        "go went öl ");
}

Test(hunspell, flags_that_forbid_or_restrict) {
    expect_forms("FORBIDDENWORD !\nNEEDAFFIX N\nONLYINCOMPOUND C\nCIRCUMFIX X\n"
                 "SFX S Y 1\nSFX S 0 s .\nSFX I Y 1\nSFX I 0 i/NS .\nSFX F Y 1\nSFX F 0 f/C .\n"
                 "PFX G Y 1\nPFX G 0 ge/X .\nSFX T Y 1\nSFX T 0 t/GX .\n",
                 "6\nsheep/SF\nsheeps/!\nscissor/NS\nfugen/CS\nsag/T\nradi/I\n",
                 "gesagt radi radiis sag scissors sheep ");
}

Test(hunspell, hints_become_stored_rules_and_losses_are_told) {
    write_file("x.aff", "SET UTF-8\nREP 3\nREP f ph\nREP ^alot$ a_lot\nREP shun$ tion\nMAP 1\nMAP "
                        "ß(ss)\nKEY qw|a:\nPHONE 1\nPHONE PH F\n");
    write_file("x.dic", "1\nphone/C\n");
    const outcome got = shell("gidx build --swap x.dic");
    cr_expect(got.status == 0 && strstr(got.err, "x.aff: left out: PHONE") != NULL, "%s", got.err);
    expect_output("gidx rules stored | tr '\\n' '|'; gidx verify; gsearch fone", 0,
                  "f:ph:0.5|alot:a "
                  "lot:0.5:start|shun:tion:0.5:end|ß:ss:0.3|ss:ß:0.3|q:w:0.8|w:q:0.8|a:\\::0.8|\\::"
                  "a:0.8|>swap:1|index.gidx: OK\nphone\t0.5\n");
}

Test(hunspell, a_fault_is_named) {
    write_file("x.dic", "1\nwalk/9\n");
    expect_refusal("gidx build x.dic", "x.dic: a hunspell dictionary is NAME.dic with NAME.aff");
    expect_refusal("printf 'AF 1\\nAF A\\n' > x.aff; gidx build x.dic",
                   "x.dic:2: skipped: there is no alias 9");
    expect_refusal("echo 'SFX A 0 s .' > x.aff; gidx build x.dic",
                   "x.aff:1: an affix lacks its header");
    expect_refusal("printf 'SFX A Y 1\\nSFX A 0 s [ab\\n' > x.aff; gidx build x.dic",
                   "x.aff:2: the condition has a [");
    expect_refusal("echo 'SET KLINGON' > x.aff; gidx build x.dic", "x.aff: unknown encoding");
    expect_refusal("echo 'SET UTF-8' > x.aff; printf '1\\ncaf\\351\\n' > x.dic; gidx build x.dic",
                   "x.dic:2: skipped: not valid in the encoding");
    expect_output("echo word > plain.dic; gidx build plain.dic; gidx dump", 0, "word\t1\n");
}

Test(hunspell, a_malformed_stem_is_skipped_with_a_note) {
    write_file("x.aff", "FLAG num\nSFX 1 Y 1\nSFX 1 0 s .\n");
    write_file("x.dic", "3\nwalk/1\n\"A/S\"\nrun\n");
    expect_noted("gidx build x.dic; gidx dump | cut -f1 | xargs", "run walk walks\n",
                 "x.dic:3: skipped");
}

/* One word in twenty of the larger ones, to keep this quick. */
Test(hunspell, accepts_the_forms_of_debians_dictionaries) {
    static const char *const names[] = {"en_US", "de_DE", "fr", "pl_PL", "ru_RU"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const outcome got =
            shell("whole=/usr/share/hunspell/%s; cp $whole.aff x.aff\n"
                  "LC_ALL=C awk 'NR %% %d == 1 %% %d' $whole.dic > x.dic; gidx build x.dic\n"
                  "gidx dump | cut -f1 | awk 'NR %% 3 == 0' > forms; wc -l < forms; " ACCEPTED
                  " $whole < forms | wc -l",
                  names[i], i < 2 ? 1 : 20, i < 2 ? 1 : 20);
        char *rest = NULL;
        const long forms = strtol(got.out, &rest, 10);
        cr_expect(forms > 10000 && 1000 * strtol(rest, NULL, 10) >= 999 * forms, "%s: %s%s",
                  names[i], got.out, got.err);
    }
}

Test(hunspell, no_english_word_that_it_accepts_is_missing) {
    expect_output(
        "export LC_ALL=C; gidx build /usr/share/hunspell/en_US.dic; gidx dump | cut -f1 > forms\n"
        "grep -x '[a-z]*' /usr/share/dict/american-english | " ACCEPTED
        " /usr/share/hunspell/en_US | sort > known\n"
        "test $(wc -l < known) -gt 50000 && comm -23 known forms",
        0, "");
}
