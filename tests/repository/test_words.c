/* A repository's language, its replacements, and doubled words. */
#include "tests/support/shell.h"

TestSuite(words, .init = scratch_enter, .fini = scratch_leave);

Test(words, the_nearest_language_counts_and_only_d_beats_it) {
    expect_output(
        "mkdir -p a/b; echo 'gspell:language de_DE' > .gspell-words; echo '# gspell:language "
        "fr_FR' > a/.gspell-words\n"
        "for file in x.txt a/b/x.txt; do echo Haus maison window > $file; done\n"
        "{ cat x.txt; echo; echo '<!-- gspell:language en_US, de_DE-->'; } > a/y.md\n"
        "{ cat x.txt; echo 'Write `gspell:language xx`.'; } > z.md; echo x | gidx build -\n"
        "for file in x.txt a/b/x.txt a/y.md; do LANG=zz_ZZ gspell -l $file | xargs; done; gspell "
        "-l -d en_US x.txt | xargs\n"
        "gspell -l z.md | grep -c Haus; echo Haus | gspell -l",
        0, "maison window\nHaus window\nmaison\nHaus maison\n0\n");
}

Test(words, a_missing_language_is_named_once_and_the_rest_is_checked) {
    const outcome got =
        shell("mkdir a b; echo gspell:language xx_YY > a/.gspell-words\n"
              "for file in a/1.txt a/2.txt b/1.txt; do echo frend > $file; done; gspell -l .");
    cr_expect(got.status == 2 && strcmp(got.out, "frend\n") == 0);
    cr_expect(strstr(got.err, "a/.gspell-words: gspell:language: xx_YY: no such") != NULL &&
                  strchr(got.err, '\n')[1] == '\0',
              "%s", got.err);
}

#define ENGLISH "It validates the input, and sends the result to the server.\n"
#define GERMAN "Das ist nicht der Anfang, und die Adresse ist eine Alternative.\n"

Test(words, a_text_in_another_language_than_the_locale_s_stays) {
    write_file("en.txt", ENGLISH);
    write_file("de.txt", GERMAN);
    expect_noted("LC_ALL=fr_FR.UTF-8 gspell --fix --eager en.txt", ENGLISH,
                 "en.txt: this seems to be in another language");
    expect_noted("LC_ALL=fr_FR.UTF-8 gspell --likely en.txt", "", "gspell:language");
    expect_noted("LC_ALL=C gspell --fix --eager de.txt", GERMAN, "another language");
    expect_noted("echo Teh frend recieved alot | LC_ALL=C gspell --fix",
                 "The friend received a lot\n", NULL);
    expect_noted("gspell -d fr_FR en.txt > /dev/null || true", "", NULL);
}

#define LIST                                                                                       \
    "whitelist->allowlist\ngithub->GitHub # a name\nfomr->from, form,\nclas->class, as C++ names " \
    "one so\n"                                                                                     \
    "web site->website\nutilize->\ncant->can't\nmaster->main\nmaster\n"

Test(words, a_replacement_is_always_reported_and_made_if_it_is_the_only_one) {
    write_file(".gspell-words", LIST);
    write_file(
        "a.md",
        "Whitelist the WHITELIST's `whitelist` on Github or GitHub, a web site or web sites.\n"
        "A fomr, clas, master, non-whitelist allowlist. Utilize it. <!-- gspell:ignore cant -->\nI "
        "cant.\n");
    expect_output(
        "gspell --likely a.md | cut -d' ' -f2-", 0,
        "Whitelist -> Allowlist\nWHITELIST -> ALLOWLIST\nGithub -> GitHub\nweb site -> website\n"
        "fomr -> from, form\nclas -> class\nwhitelist -> allowlist\nUtilize\n");
    expect_output(
        "gspell --fix a.md | head -n 2 | cut -d'<' -f1", 0,
        "Allowlist the ALLOWLIST's `whitelist` on GitHub or GitHub, a website or web sites.\n"
        "A fomr, clas, master, non-allowlist allowlist. Utilize it. \n");
    expect_output("gspell --suggest fomr; echo whitelist | gspell -l", 0,
                  "fomr\tfrom\nfomr\tform\nwhitelist\n");
}

Test(words, a_replacement_never_changes_code_or_its_own_list) {
    write_file("list.txt", LIST);
    write_file("a.py", "# Use the whitelist here.\nmy_whitelist = 'the whitelist is'\n");
    expect_output(
        "gspell -p list.txt --likely . | cut -d' ' -f1 | xargs; gspell -p list.txt --fix a.py", 0,
        "./a.py:1:11: ./a.py:2:4: ./a.py:2:21:\n# Use the allowlist here.\nmy_whitelist = 'the "
        "whitelist is'\n");
    expect_refusal("echo '->x' > bad; gspell -p bad a.py", "bad:1: \"->x\" is no replacement");
}

Test(words, a_doubled_word_is_found) {
    write_file("a.md", "The the cat went to\nto the the house, and and it sat sat there.\n");
    expect_output("gspell a.md | cut -d: -f2-; gspell --likely a.md | wc -l; gspell --json a.md | "
                  "grep -c '\"kind\":\"repeated\"'",
                  0,
                  "1:1: The the -> The\n1:18: to to -> to\n2:4: the the -> the\n2:19: and and -> "
                  "and\n2:30: sat sat -> sat\n4\n5\n");
    expect_output("gspell --fix a.md; gspell -l a.md; gspell -a < a.md | grep -c '^[&#]'", 1,
                  "The cat went to\nto the house, and and it sat sat there.\n0\n");
    expect_output(
        "printf '// Stop at the\\n// the end.\\n' | gspell --stdin-name a.c | cut -d: -f2-", 0,
        "1:12: the the -> the\n");
    expect_output("echo Er kam und und ging. | gspell -d de_DE --likely | cut -d: -f3-", 0,
                  "8: und und -> und\n");
}

Test(words, a_word_that_may_stand_twice_is_left) {
    write_file(
        "a.md",
        "He had had it, and said that that was very very far. Walla Walla is a built-in in the\n"
        "`the` `the` user user.name, go go-cart and ha ha ha. It is. Is it? Log in in time.\n\n# "
        "The end\nend of "
        "it\n\n- the\n- the\n\n| to | to |\n|-|-|\n");
    expect_output("gspell --json a.md | grep repeated; echo 'Nous nous aimons.' | gspell -d fr_FR\n"
                  "echo 'Leute, die die Katze sehen.' | gspell -d de_DE; echo 'long long a; // b' "
                  "| gspell --syntax code",
                  0, "");
}

Test(words, a_doubled_word_that_a_sentence_may_need_is_not_dropped) {
    expect_output(
        "echo 'What the problems are are known. Let the powers that be be damned.' | gspell --fix",
        0, "What the problems are are known. Let the powers that be be damned.\n");
    expect_output("echo 'Es fängt an an der Tür.' | gspell -d de_DE", 0, "");
    expect_output("printf -- '-- Stop at the\\n-- the end.\\n' | gspell --stdin-name a.lua | wc -l",
                  0, "1\n");
}

Test(words, a_mark_that_is_spoken_of_names_no_language) {
    static const char *const texts[] = {
        "Put gspell:language at the top.", "Write gspell:language de_DE at the top.",
        "Write `<!-- gspell:language de_DE -->`.", "```\ngspell:language de_DE\n```",
        "gspell:language: en_US"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        write_file("a.md", texts[i]);
        expect_output("printf '\\n\\nA window recieved it.\\n' >> a.md; gspell -l a.md", 0,
                      "recieved\n");
    }
    expect_output("echo gspell:language=de_DE > .gspell-words; mkdir sub; cd sub; echo Haus | "
                  "gspell -l --stdin-name new/a.md",
                  0, "");
}

Test(words, a_short_text_in_another_language_stays_too) {
    expect_noted("echo 'A simple module. It validates a date, a message, a page.' | "
                 "LC_ALL=fr_FR.UTF-8 gspell --fix",
                 "A simple module. It validates a date, a message, a page.\n", "another language");
    expect_noted("echo Ce projet est un exemple. | gspell --fix", "Ce projet est un exemple.\n",
                 "another language");
}

Test(words, a_replacement_keeps_capitals_paths_and_line_ends) {
    write_file(".gspell-words", "web site->website\ne-mail->email\nmaster->main\n");
    write_file("a.md", "E-Mail the Web  Site, or the web\nsite of origin/master today.\n");
    expect_output("gspell --fix a.md; gspell a.md | cut -d' ' -f2-", 0,
                  "Email the Website, or the web\nsite of origin/master today.\n"
                  "E-Mail -> Email\nWeb Site -> Website\nweb site -> website\nmaster -> main\n");
}
