/* The habits of each language's writing. */
#include "tests/support/shell.h"

TestSuite(scripts, .init = scratch_enter, .fini = scratch_leave);

static void expect_with(const char *entries, const char *text, const char *flagged,
                        const char *fixed) {
    write_file("text", text);
    const outcome report =
        shell("printf '%%s\\n' %s | gidx build - && gspell -l text | tr '\\n' ' '", entries);
    cr_expect_str_eq(report.out, flagged, "%s: flags %s%s", text, report.out, report.err);
    const outcome got = shell("gspell --fix text");
    cr_expect_str_eq(got.out, fixed, "%s: gives %s", text, got.out);
}

static void expect_right(const char *entries, const char *text) {
    expect_with(entries, text, "", text);
}

Test(scripts, an_entry_is_right_whatever_signs_it_holds) {
    expect_right("col·legi cal", "col·legi Col·legi");
    expect_right("'ארה\"ב'", "ארה\"ב ארה״ב");
    expect_right("1:ans TV:n ens", "1:ans TV:n");
    expect_right("Hilfs- und", "Hilfs- und");
    expect_right("C++ AT\\&T and/or etc.", "C++ AT&T and/or etc.");
}

Test(scripts, a_part_may_hold_a_hyphen_of_its_own) {
    expect_right("Baden-Württemberg Stiftung Wurttemberg Nord",
                 "Baden-Württemberg-Stiftung Nord-Baden-Württemberg");
    expect_with("Baden-Württemberg Stiftung", "Baden-Württemberg-Xyz", "Xyz ",
                "Baden-Württemberg-Xyz");
}

Test(scripts, thai_has_no_spaces) {
    expect_right("แมว กิน", "แมวกิน");
    expect_with("แมว กิน ปลา", "แมวกนปลา", "กน ", "แมวกนปลา");
}

Test(scripts, unspaced_text_is_read_in_nfc) {
    expect_right("がっこう です", "か\u3099っこうです");
    expect_right("ผู้ ชาย", "ผ\u0E49\u0E39ชาย");
}

Test(scripts, capitals) {
    expect_with("için ılık", "İçn İÇN ILIK", "İçn İÇN ", "İçin İÇİN ILIK");
    expect_right("ijzer", "IJzer IJZER");
    expect_right("νερό", "ΝΕΡΟ ΝΕΡΌ Νερό");
}

Test(scripts, greek_capitals_part_two_vowels_by_a_diaeresis) {
    expect_right("τσάι Μάιος άυλος", "ΤΣΑΪ ΜΑΪΟΣ ΑΫΛΟΣ");
    expect_output("printf 'είναι\\nρολόι\\n' | gidx build -; echo ΕΙΝΑΪ | gspell -l; gspell "
                  "--suggest -n1 ΡΟΛΛΟΪ",
                  0, "ΕΙΝΑΪ\nΡΟΛΛΟΪ\tΡΟΛΟΪ\n");
}

Test(scripts, french_has_no_possessive) {
    expect_output("echo \"maison's l'homme l’école aujourd'hui\" | gspell -d fr -l", 0,
                  "maison's\n");
}

Test(scripts, a_personal_word_may_follow_an_elision) {
    expect_output(
        "echo OpenBSD > own; echo \"d'OpenBSD qu'OpenBSD maison'OpenBSD\" | gspell -d fr -p own -l",
        0, "maison'OpenBSD\n");
}

Test(scripts, german_compounds_and_hyphens) {
    expect_output(
        "echo Haustürschlüssel Arbeits- und Hilfsmittel Haustürrschlüssel | gspell -d de_DE -l", 0,
        "Haustürrschlüssel\n");
}

Test(scripts, without_counts_a_fix_needs_more_than_a_near_form) {
    const char *const right = "Die Daten weiterzuverarbeiten ist erstmalig mit make und false im "
                              "Einblendfenster möglich.\n";
    write_file("text", right);
    expect_output("gspell -d de_DE --fix text", 0, right);
    expect_output(
        "echo 'Es ist wirklcih sehr gefahrlich und vieleicht falsch.' | gspell -d de_DE --fix", 0,
        "Es ist wirklich sehr gefährlich und vielleicht falsch.\n");
}
