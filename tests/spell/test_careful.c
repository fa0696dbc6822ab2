/* What --fix changes, and what it leaves. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

TestSuite(careful, .init = scratch_enter, .fini = scratch_leave);

static void expect_fixed(const char *options, const char *text, const char *fixed) {
    write_file("text", text);
    const outcome got = shell("gspell %s --fix < text", options);
    cr_expect(got.status == 0 && strcmp(got.out, fixed) == 0, "%s\n%s\ngot %s%s", options, text,
              got.out, got.err);
}

Test(careful, right_text_stays) {
    static const char *const texts[] = {
        "sublicenses hostname tokenizer malloc unhashable\n",
        "He takes a statin every day.\n",
        "She had a peroneal nerve palsy.\n",
        "JSON SIMD Tartu Pärnu; she met Frend and McFrend\n",
        "`frend` <div class=\"frend\"> page.html#sectn --frend frend() $frend {{ frend }}\n",
        "%lu %frend caf&eacute; isn&rsquo;t caf\\u00e9 na\\\"ive fr&#101;nd\n",
        "neces-\nsary infor¬\nmation exam\u00AD\nple, and neces- sary\n",
        "a broken recie-\nveing word\n",
        "the colour of tokenisers, a naïve soul who chang'd and ceaseth, goin' home\n",
        "Sie haben leider keine Berechtigung, diese Datei zu lesen oder zu schreiben.\n",
        "    frend = recieve(mesage);\n",
    };
    expect_output("gidx build -d words.gidx -r en /usr/share/dict/american-english", 0, "");
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        expect_fixed("-d en_US", texts[i], texts[i]);
        expect_fixed("-d words.gidx", texts[i], texts[i]);
    }
}

Test(careful, slips_are_mended) {
    expect_fixed("", "Teh frend definately recieved thier mesage.\n",
                 "The friend definitely received their message.\n");
    expect_fixed("", "hostname frend JSON Tartu teh config\n",
                 "hostname friend JSON Tartu the config\n");
    expect_fixed("", "thrid\nſons\n", "third\nsons\n");
    expect_fixed("", "a frend, a frend, a frend and `frend`\n",
                 "a friend, a friend, a friend and `frend`\n");
    expect_fixed("", "&ldquo;my frend&rdquo;&nbsp;is well-knwon\n",
                 "&ldquo;my friend&rdquo;&nbsp;is well-known\n");
}

Test(careful, a_document_shows_what_it_means) {
    expect_fixed("", "We then splot it.\n", "We then split it.\n");
    const char *const text = "We then splot it, with `splot(x)`.\n";
    expect_fixed("", text, text);
    write_file("text", text);
    expect_output("gspell -l text | uniq; gspell --likely text", 0, "splot\n");
}

Test(careful, eager_takes_whatever_is_near) {
    expect_fixed("--eager", "wher is Pariz `frend` %lu\n", "where is Paris `frend` %lu\n");
    expect_fixed("", "to Pariz\n", "to Pariz\n");
}

Test(careful, a_compound_that_no_list_has_stays) {
    const char *const text = "Um das Passwort hochzufahren, muss man es umkonfigurieren.\n";
    expect_fixed("-d de_DE", text, text);
    expect_fixed("-d de_DE,en_US", text, text);
}

Test(careful, scanned_text) {
    expect_fixed("-r ocr", "wh1ch ſons tbe rnodern 1ine of Eng1and\n",
                 "which sons the modern line of England\n");
    const char *const numbers = "1984 1st 10mm B12 page1 mp3 3.14\n";
    expect_fixed("-r ocr", numbers, numbers);
    expect_fixed("", "wh1ch\n", "wh1ch\n");
}

Test(careful, a_scan_keeps_what_was_printed) {
    static const char *const texts[] = {
        "You may sublicense the formatters noncommercially.\n",
        "Such as LaTeX, PostScript, a DTD or an MMC, and PNG, XCF and JPG.\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        expect_fixed("-r ocr", texts[i], texts[i]);
    expect_fixed("-r ocr", "one ofthe men saw themerchant in tHe 0LD town\n",
                 "one of the men saw the merchant in the OLD town\n");
    expect_fixed("-r ocr",
                 "THe rnodern wor1d wbich tbe rnen saw, Texinfo input format,\n"
                 "LaTeX input format\n",
                 "The modern world which the men saw, Texinfo input format,\n"
                 "LaTeX input format\n");
    expect_fixed("-r ocr -d de_DE", "Am Septembermorgen war die Raserstrecke nicbt frei.\n",
                 "Am Septembermorgen war die Raserstrecke nicht frei.\n");
}

Test(careful, a_digit_is_mended_in_one_part_of_a_word) {
    expect_fixed("-r ocr", "the w0rk’s pub1ic-spirited Back-C0ver\n",
                 "the work’s public-spirited Back-Cover\n");
    const char *const numbers = "x86-64 UTF-8 1980's B12's mp3-player 3rd-rate 10mm-wide\n";
    expect_fixed("-r ocr", numbers, numbers);
}

Test(careful, a_full_name_stays) {
    const char *const names = "Ronan Pigott wrote it.\n\nVishal Verma read it.\n\n"
                              "Cristian Peraferrer (1):\n";
    expect_fixed("", names, names);
    expect_fixed("", "Teh Linux kernel. Recieved Messages\n",
                 "The Linux kernel. Received Messages\n");
}

Test(careful, a_name_of_two_words_is_not_split) {
    static const char *const texts[] = {
        "Check out `mywork` first. You have no merges in mywork, so return mywork to its state.\n",
        "It ends with threeway-merged files from above.\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        expect_fixed("", texts[i], texts[i]);
    expect_fixed("", "It needs atleast one file.\n", "It needs at least one file.\n");
}

Test(careful, the_plural_of_a_hyphenated_word_stays) {
    const char *const text = "Recompile all your add-ons with the new binary.\n";
    expect_fixed("", text, text);
    expect_fixed("--no-context", text, text);
}

Test(careful, a_broken_word_is_judged_whole) {
    expect_output("printf 'neces-\\nsary re-\\ncieve well-\\nknwon\\n' | gspell -n1", 1,
                  "stdin:2:6: recieve -> receive\nstdin:4:1: knwon -> known\n");
    expect_output("{ echo neces-; sleep 0.3; echo sary; } | gspell --fix", 0, "neces-\nsary\n");
}

Test(careful, a_line_is_answered_at_once) {
    expect_output("mkfifo in out; gspell --fix < in > out & exec 3> in 4< out\n"
                  "for word in frend mes- teh; do echo \"a $word\" >&3; read -r reply <&4; echo "
                  "\"$reply\"; done; exec 3>&-; wait",
                  0, "a friend\na mes-\na the\n");
}

Test(careful, one_count_does_not_make_a_large_list_a_ranked_one) {
    expect_output("gidx build /usr/share/hunspell/de_DE.dic; printf 'Katze\\t50\\n' | gidx add", 0,
                  "");
    const char *const text =
        "Der Kapitän trägt eine Dampfschiffkapitänsmütze und geht nach Hause.\n"
        "Wir haben den Kurs gebucht und das Ticket storniert, aber die App hat gecrasht.\n"
        "Das Kind wollte googeln und chillen, doch der Lehrer war genervt und muffelig.\n"
        "Sie haben die Datei gemountet und den Treiber gepatcht, dann wurde gebootet.\n";
    expect_fixed("", text, text);
}

Test(careful, a_compounds_end_is_not_suggested_for_a_word) {
    expect_output("echo fahrad | gspell -d de_DE -n 2", 1, "stdin:1:1: fahrad -> Fahrrad, fahrt\n");
}

Test(careful, a_rare_word_that_looks_like_a_slip_is_still_reported) {
    expect_output("echo 'We left the statin at noon.' | gspell -d en_US --likely -n 1", 1,
                  "stdin:1:13: statin -> station\n");
}

Test(careful, a_misread_number_does_not_become_a_word) {
    const char *const numbers = "They had 5OO tons, 6OO mules and 5OOO sheep, 1oo or lOO men, and "
                                "5OO,OOO in the 19OOs.\nOn the 1Oth it was 8OOft, and in 8vo.\n";
    expect_fixed("-r ocr", numbers, numbers);
    const char *const dates = "On the lst, llth, l4th and I7th of May, in the l9th century, Henry "
                              "VIIl took lOmg and 5omg, a 6OW lamp and lOs. for 1Oyd of 5miles.\n";
    expect_fixed("-r ocr", dates, dates);
    const char *const others = "On the 1Ost day Henry lV ran 1OOm for lOd. in chapter lII.\n";
    expect_fixed("-r ocr", others, others);
    expect_fixed("-d en_US -r ocr", "a 6oW lamp and a 5oW one\n", "a 6oW lamp and a 5oW one\n");
    const char *const wrong_digits = "It was on the 5rd of May, the 8rd of June or the 4nd.\n";
    expect_fixed("-d en_US -r ocr", wrong_digits, wrong_digits);
    expect_fixed("-r ocr", "the 0ld man and the o1d dog\n", "the old man and the old dog\n");
    expect_fixed("-r ocr", "the 1ord has 1ost the l1st of 1and and 5tone in the fie1d\n",
                 "the lord has lost the list of land and stone in the field\n");
}

Test(careful, a_rare_word_stays_in_scanned_text) {
    const char *const text = "He takes a statin every day for the peroneal nerve.\n";
    expect_fixed("-d en_US -r ocr", text, text);
}

Test(careful, a_name_is_not_cut_in_two) {
    const char *const names = "Jochen Hein\n\nIntel Haswell\n";
    expect_fixed("-d en_US", names, names);
    expect_fixed("-d en_US", "So Ihave read most ofthe book.\n",
                 "So I have read most of the book.\n");
}

Test(careful, a_link_that_repeats_its_address_stays) {
    expect_fixed("-d en_US --syntax markdown",
                 "See [recieve](https://example.org/recieve) to [recieve](recieved.md) it.\n",
                 "See [recieve](https://example.org/recieve) to [receive](recieved.md) it.\n");
}

Test(careful, a_title_changes_only_within_its_underline) {
    expect_fixed("--syntax rst",
                 "We recieved it\n==============\n\nThe mesage\n==========\n\nA recieved "
                 "one\n==============\n\nSee `A recieved one`_.\n",
                 "We received it\n==============\n\nThe mesage\n==========\n\nA recieved "
                 "one\n==============\n\nSee `A recieved one`_.\n");
}

Test(careful, a_syntax_that_is_named_beats_a_guess) {
    expect_output(
        "echo We recieved it. > log.1; gspell --fix log.1; gspell --fix --syntax man log.1", 0,
        "We recieved it.\nWe received it.\n");
}
