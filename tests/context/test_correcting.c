/* gspell with a context model. */
#include <stdio.h>

#include "tests/support/shell.h"

TestSuite(correcting, .init = scratch_enter, .fini = scratch_leave);

static void expect_fixed(const char *options, const char *text, const char *fixed) {
    write_file("text", text);
    const outcome got = shell("gspell --fix %s < text", options);
    cr_expect(got.status == 0 && strcmp(got.out, fixed) == 0, "%s\n%sgot %s%s", options, text,
              got.out, got.err);
}

Test(correcting, neighbours_choose_among_suggestions) {
    const char *const text = "She is a famous acress.\nHe ran acress the street.\n";
    const char *const fixed = "She is a famous actress.\nHe ran across the street.\n";
    expect_fixed("", text, fixed);
    expect_fixed("--eager", text, fixed);
    expect_output("gspell -n 1 text", 1,
                  "text:1:17: acress -> actress\ntext:2:8: acress -> across\n");
    expect_output("gspell -a < text | grep -o ': [a-z]*'", 0, ": actress\n: across\n");
    expect_output("gspell --no-context text | cut -d' ' -f2- | uniq | wc -l", 0, "1\n");
}

Test(correcting, a_right_word_in_the_wrong_place) {
    const char *const text = "They come form all over the world.\n";
    expect_fixed("", text, "They come from all over the world.\n");
    expect_fixed("--no-context --eager", text, text);
    expect_output("gspell --json text", 1,
                  "{\"file\":\"text\",\"line\":1,\"column\":11,\"word\":\"form\",\"suggestions\":["
                  "\"from\"],\"offset\":10,\"length\":4,\"kind\":\"context\"}\n");
    expect_output("gspell -l text; gspell -a < text | grep -c '^[&#]'", 1, "0\n");
    expect_output("mkdir folder; cp text folder/a.md; gspell --likely folder", 1,
                  "folder/a.md:1:11: form -> from\n");
    expect_fixed("--eager", "Their is no time, he left with out a word, and I cant go.\n",
                 "There is no time, he left without a word, and I can't go.\n");
}

Test(correcting, what_is_meant_stays) {
    static const char *const texts[] = {
        "Fill in the form and send it from home.\n",
        "They come Form all over the world.\n",
        "They come \"form\" all over the world.\n",
        "They come --form all over the world.\n",
        "They come form all over the world. gspell:ignore form\n",
        "gspell:off They come form all over the world.\n",
        "The colour of the neighbour's theatre is grey.\n",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        expect_fixed("", texts[i], texts[i]);
    write_file("mine", "form\n");
    expect_fixed("--eager -p mine", "They come form all over the world.\n",
                 "They come form all over the world.\n");
}

Test(correcting, a_rare_word_is_not_wrong_for_being_rare) {
    const char *const text = "The type of this option is int. Might it be worth caching this?\n"
                             "They chanced to collide.\n";
    expect_fixed("", text, text);
    expect_output("gspell --likely text", 0, "");
    expect_output("gidx build -d own.gidx --context /usr/share/common-licenses/GPL-3 "
                  "/usr/share/dict/american-english",
                  0, "");
    expect_fixed("-d own.gidx", "It contains the germs of all future sin.\n",
                 "It contains the germs of all future sin.\n");
}

Test(correcting, a_careless_writer_may_still_coin_words) {
    expect_fixed("",
                 "I beleive peple spend time on unmeaningful subjects, becuase thier "
                 "freinds study endotherms and other specialities on an iphone evry day.\n",
                 "I believe people spend time on unmeaningful subjects, because their "
                 "friends study endotherms and other specialities on an iphone every day.\n");
}

Test(correcting, the_syntax_says_where_context_ends) {
    static const char *const cases[][3] = {
        {"markdown", "They *come* form\nall over the world.\n",
         "They *come* from\nall over the world.\n"},
        {"html", "<p>They <b>come</b> form all over the world.",
         "<p>They <b>come</b> from all over the world."},
        {"plain", "The people whom we met at the fair last summer come\nform all over the world.\n",
         "The people whom we met at the fair last summer come\nfrom all over the world.\n"},
        {"markdown", "They come form `x` all over the world.\n", NULL},
        {"markdown", "They come `form` all over the world.\n", NULL},
        {"markdown", "# They come form\nall over the world.\n", NULL},
        {"html", "<td>They come form</td><td>all over the world.</td>", NULL},
        {"tex", "They come form $x$ all over the world.\n", NULL},
        {"plain", "They come form\nall over the world.\n", NULL},
        {"code", "puts(\"They come form all over the world.\");\n", NULL},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char options[32];
        (void)snprintf(options, sizeof options, "--syntax %s", cases[i][0]);
        expect_fixed(options, cases[i][1], cases[i][cases[i][2] != NULL ? 2 : 1]);
    }
}

Test(correcting, a_learned_model_serves_any_language) {
    expect_output("for n in $(seq 900); do echo 'Кот пьёт молоко. Кит плывёт в море. Мы видим "
                  "дом, а над ним дым.'; done > corpus\n"
                  "gidx build --format text --context corpus corpus",
                  0, "");
    expect_fixed("--eager", "Кат пьёт молоко. Кат плывёт в море. Мы видим дым, а над ним дом.\n",
                 "Кот пьёт молоко. Кит плывёт в море. Мы видим дом, а над ним дым.\n");
}

Test(correcting, spaces_go_where_the_words_fit_together) {
    expect_output(
        "for n in 1 2 3; do echo 'we are now here today. they went nowhere fast.'; done > corpus\n"
        "gidx build --format text --context corpus corpus\n"
        "gspell --segment wearenowheretoday theywentnowherefast wearexyzzytoday; gspell "
        "--no-context --segment wearenowheretoday",
        0,
        "we are now here today\nthey went nowhere fast\nwe are xyzzy today\nwe are nowhere "
        "today\n");
    expect_output("yes wearenowheretoday | head -1000 | tr -d '\\n' | gspell --segment | tr ' ' "
                  "'\\n' | grep -cx 'we\\|today'",
                  0, "2000\n");
}

Test(correcting, an_unknown_word_is_not_cut_into_letters) {
    expect_output(
        "gspell -d en_US --segment thisiskubernetesontheserver mynameiswojciechowski "
        "takevitamincdaily",
        0, "this is kubernetes on the server\nmy name is wojciechowski\ntake vitamin c daily\n");
}

Test(correcting, the_model_ranks_a_list_without_counts) {
    expect_output("printf 'bat\\nbit\\nbut\\n' > words; echo but a bit but b but c bit > corpus\n"
                  "gidx build words; gspell --suggest -n 1 bxt; gidx build --context corpus words; "
                  "gspell --suggest bxt",
                  0, "bxt\tbat\nbxt\tbut\nbxt\tbit\nbxt\tbat\n");
}

Test(correcting, english_does_without_its_model) {
    write_file("text", "They come form all over teh world.\n");
    expect_output(
        "export XDG_CACHE_HOME=$PWD/own; GSEARCH_ENGLISH_CONTEXT= gspell -d en_US --fix text", 0,
        "They come form all over the world.\n");
    expect_output("export XDG_CACHE_HOME=$PWD/own; GSEARCH_ENGLISH_CONTEXT=/bin/sh gspell -d en_US "
                  "--fix text",
                  0, "They come form all over the world.\n");
    expect_output("export XDG_CACHE_HOME=$PWD/own; gspell -d de_DE,en_US --fix --eager text", 0,
                  "They come from all over the world.\n");
}

Test(correcting, a_model_leaves_another_language_alone) {
    static const char *const options[] = {"--eager -d de_DE,en_US", "--eager -d en_US,de_DE"};
    for (size_t i = 0; i < sizeof options / sizeof *options; i++)
        expect_fixed(options[i],
                     "Ich will bald an die See fahren, und er war sehr froh.\n"
                     "Wir haben das Buch gelsen. They come form all over the world.\ngelsen\n",
                     "Ich will bald an die See fahren, und er war sehr froh.\n"
                     "Wir haben das Buch gelesen. They come from all over the world.\ngelesen\n");
    expect_output("gspell -d de_DE,en_US --segment wirhabendasbuchgelesen", 0,
                  "wir haben das buch gelesen\n");
}

Test(correcting, a_text_without_stops_is_read_in_runs) {
    expect_output("yes 'they come form all over teh world and' | head -20000 | tr '\\n' ' ' | "
                  "gspell --fix --eager | tr ' ' '\\n' | grep -cx the",
                  0, "20000\n");
}

Test(correcting, an_obscure_word_is_listed_in_the_full_report_alone) {
    write_file("a.md", "It says wether zqx is on, and the `wold` is a frobz.\n");
    expect_output("gspell -d en_US -n1 a.md | grep -v 'zqx\\|frobz'; for mode in --likely -l; do "
                  "gspell -d en_US $mode a.md | grep wether; done\n"
                  "gspell -d en_US --fix a.md | grep -c wether; echo wether > own; gspell -d en_US "
                  "-p own a.md | grep -c wether",
                  1, "a.md:1:9: wether -> whether\n1\n0\n");
}
