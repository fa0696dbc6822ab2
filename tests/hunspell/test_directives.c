/* The directives that random dictionaries do not reach, suggestions, and limits. */
#include <stdio.h>

#include "tests/support/shell.h"

TestSuite(directives, .init = scratch_enter, .fini = scratch_leave);

static void build(const char *affixes, const char *words) {
    FILE *const file = fopen("x.aff", "w");
    cr_assert(file != NULL && fprintf(file, "SET UTF-8\n%s", affixes) > 0 && fclose(file) == 0);
    write_file("x.dic", words);
    cr_assert_eq(shell("gidx build x.dic && gidx verify").status, 0);
}

/* Hunspell's command must think the same. */
static void expect_verdicts(const char *right, const char *wrong) {
    static const char *const checkers[] = {"gspell -l", "LC_ALL=C.UTF-8 hunspell -d ./x -l"};
    for (size_t i = 0; i < 2; i++) {
        const outcome got =
            shell("printf '%%s\\n' %s %s | %s | xargs | tr -d '\\n'", right, wrong, checkers[i]);
        cr_expect_str_eq(got.out, wrong, "%s flags \"%s\", not \"%s\"", checkers[i], got.out,
                         wrong);
    }
}

Test(directives, sharp_s) {
    build("CHECKSHARPS\nKEEPCASE K\n", "2\nStraße\nmäßig/K\n");
    expect_verdicts("Straße STRASSE MÄSSIG Mäßig mäßig", "Strasse MÄßIG");
}

Test(directives, turkish_capitals_keep_their_dots) {
    build("LANG tr\n", "3\nışık\niçin\nTürkiye\n");
    expect_verdicts("IŞIK İÇİN İçin TÜRKİYE", "IÇIN İÇIN Için TÜRKIYE");
    build("LANG tr\n", "3\nışık\niçin\naçın\n");
    expect_output("gspell --suggest -n1 IÇIN Için | cut -f2 | xargs", 0, "İÇİN İçin\n");
}

Test(directives, ignored_letters_in_any_case) {
    build("IGNORE aeiou\n", "1\nexample\n");
    expect_verdicts("example xmpl Example EXAMPLE", "exmplx");
}

Test(directives, a_listed_pair_is_no_compound) {
    build("COMPOUNDFLAG C\n", "4\nword/C\npair/C\nword pair\ncar/C\n");
    expect_verdicts("pairword pairwordcar", "wordpair wordpaircar carwordpair");
}

Test(directives, a_joint_that_is_written_shorter) {
    build("COMPOUNDFLAG C\nCHECKCOMPOUNDPATTERN 1\nCHECKCOMPOUNDPATTERN a u o\n",
          "2\nmaha/C\nutsav/C\n");
    expect_verdicts("mahotsav utsavmaha", "mahautsav");
}

Test(directives, syllables_lift_the_limit_on_parts) {
    build("LANG hu_HU\nCOMPOUNDFLAG C\nCOMPOUNDWORDMAX 2\nCOMPOUNDSYLLABLE 4 aeiou\n",
          "2\nfal/C\nkalapos/C\n");
    expect_verdicts("falfalfal kalaposkalapos", "falfalkalapos");
}

Test(directives, conversions) {
    build("ICONV 1\nICONV ij ĳ\nOCONV 1\nOCONV ĳ ij\n", "1\ntĳden\n");
    expect_verdicts("tijden tĳden Tijden", "tyden");
    expect_output("gspell --suggest tijdn; gidx dump", 0, "tijdn\ttijden\ntijden\t1\n");
}

Test(directives, word_signs_and_numbers) {
    build("WORDCHARS 0123456789:\nCOMPOUNDMIN 1\nONLYINCOMPOUND O\nCOMPOUNDRULE 1\nCOMPOUNDRULE "
          "n*e\n",
          "4\n1/n\n2/n\n2:a/e\nord\n");
    expect_verdicts("12:a 2:a ord", "21:a ord:a");
}

Test(directives, personal_words_beside_hyphens) {
    build("WORDCHARS -\nBREAK 1\nBREAK -\nFORBIDDENWORD F\n", "3\nHaus\nBoot\nHaus-Boot/F\n");
    write_file("own", "Docker\nBoot\n");
    write_file("text", "Docker-Haus Haus-Docker Docker- Haus- Haus-Boot Docker-Huas\n");
    expect_output("gspell -p own -l text | xargs", 0, "Haus- Haus-Boot Huas\n");
}

Test(directives, words_of_two_dictionaries_beside_a_hyphen) {
    build("WORDCHARS -\n", "1\nHaus\n");
    expect_output("cp x.aff y.aff; printf '1\\nhuis\\n' > y.dic\n"
                  "echo Haus-huis huis-Haus huis-Huas | gspell -d ./x.dic,./y.dic -l",
                  0, "Huas\n");
}

Test(directives, what_is_never_suggested) {
    build("NOSUGGEST N\nFORBIDDENWORD F\nKEEPCASE K\nCOMPOUNDFLAG C\nSFX S Y 1\nSFX S 0 s .\n",
          "5\ndamn/NSC\ndame/S\ndames/F\nyard/C\nkmh/K\n");
    expect_verdicts("damn damns damnyard dame", "dames Kmh");
    expect_output(
        "gspell --suggest damx damxs damnyar Kmhh | cut -f2 | grep -E 'damn|dames|mh' | uniq", 0,
        "kmh\n");
}

Test(directives, suggestions_inside_compounds) {
    expect_output("gspell -d de_DE --suggest -n1 Haustürschlüsel Huastürschlüssel Haustrüschlüssel "
                  "Haustürschlussel | cut -f2 | uniq -c | xargs",
                  0, "4 Haustürschlüssel\n");
    expect_output("gspell -d de_DE --suggest Arbeitszeitt-Modell | cut -f2 | grep -e -- -e t-M", 0,
                  "Arbeitszeit-Modell\n");
    build("COMPOUNDFLAG C\nREP 1\nREP ff gh\n", "3\nlaugh/C\ntrack/C\nlaud/C\n");
    expect_output("gspell --suggest -n1 laufftrack", 0, "laufftrack\tlaughtrack\n");
}

Test(directives, a_word_that_splits_in_many_ways) {
    build("COMPOUNDMIN 1\nCOMPOUNDFLAG C\nCHECKCOMPOUNDDUP\nCOMPOUNDRULE 1\nCOMPOUNDRULE C*C*C*\n",
          "4\na/C\naa/C\naaa/C\nb\n");
    expect_output("ulimit -t 20; printf '%0999db\\n' 0 | tr 0 a | gspell | wc -l", 0, "1\n");
}

/* Each stem has its own choice of affixes, and so has each affix. */
Test(directives, affixes_that_blow_up) {
    write_file("make.awk",
               "function word(n, w) { while (n-- > 0) w = w sprintf(\"%c\", 97 + 26 * rand()); "
               "return w }\n"
               "function flags(n, f) { for (f = 1; n-- > 0;) f = f \",\" int(1 + 300 * rand()); "
               "return f }\n"
               "BEGIN { print \"FLAG num\" > \"x.aff\"; print 20000 > \"x.dic\"\n"
               "  for (k = 1; k <= 300; k++) {\n"
               "    kind = k % 3 ? \"SFX\" : \"PFX\"; print kind, k, \"Y 20\" > \"x.aff\"\n"
               "    for (i = 0; i < 20; i++) print kind, k, 0, word(4) \"/\" flags(30), \".\" > "
               "\"x.aff\" }\n"
               "  for (i = 0; i < 20000; i++) print word(6) \"/\" flags(30) > \"x.dic\" }\n");
    expect_refusal("awk -f make.awk; gidx build x.dic", "past the limit of 600 million steps");
}

/* 10,000 stems with 100 prefixes and twice 100 suffixes. */
static void build_vast(void) {
    cr_assert_eq(
        shell(
            "pairs=$(for a in a b c d e f g h i j; do for b in k l m n o p q r s t; do echo $a$b; "
            "done; done)\n"
            "{ echo PFX P Y 100; printf 'PFX P 0 %%su .\\n' $pairs; echo SFX S Y 100\n"
            "printf 'SFX S 0 v%%s/T .\\n' $pairs; echo SFX T Y 100; printf 'SFX T 0 w%%s .\\n' "
            "$pairs; } > x.aff\n"
            "{ echo 10000; for a in $pairs; do printf \"$a%%s/PS\\n\" $pairs; done; } > x.dic\n"
            "gidx build x.dic")
            .status,
        0);
}

Test(directives, more_forms_than_can_be_listed) {
    build_vast();
    expect_output("gidx info | head -2 | xargs; gidx verify; gidx dump | head -1", 0,
                  "format 2 entries 10202010000\nindex.gidx: OK\nakak\t1\n");
    expect_output("gsearch -k1 jtuakakvblwcz | wc -l; gsearch --match prefix -n1 jtuakakv", 0,
                  "10\njtuakakvak\t0\n");
    expect_output("gidx add zebra; gidx remove jtuakakvblwck; gsearch -k1 jtuakakvblwcz | wc -l\n"
                  "echo zebra jtuakakvblwck jtuakakvblwcl | gspell -l; gidx verify",
                  0, "9\njtuakakvblwck\nindex.gidx: OK\n");
    expect_refusal("gsearch --match infix akak", "all 10202010000 forms");
    expect_refusal("gsearch --fragments akak", "all 10202010000 forms");
    expect_refusal("gsearch --match prefix -k0 a", "limit of 5000000 matches");
    expect_refusal("gidx build --fragments x.dic", "all 10202010000 forms");
    expect_refusal("echo 'zebra 7' > more; gidx add < more", "an index with counts");
}
