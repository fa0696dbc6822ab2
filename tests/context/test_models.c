/* Models that are read and learned, against plain arithmetic and against Sphinx's own tools. */
#include <math.h>
#include <stdio.h>

#include "common/index/index.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

#define SPHINX_MODEL "/usr/share/pocketsphinx/model/en-us/en-us.lm.bin"

static gs_index *built;

static void finish(void) {
    gs_index_close(built);
    scratch_leave();
}

TestSuite(models, .init = scratch_enter, .fini = finish);

static const ngram_model *model_from(const char *path) {
    gs_builder *builder = NULL;
    const ngram_model *model = NULL;
    gs_error error;
    gs_index_close(built);
    cr_assert(gs_builder_new(&builder, &error) == GS_OK &&
                  gs_builder_add(builder, "a", 1, 1, &error) == GS_OK &&
                  gs_builder_read_context(builder, path, NULL, &error) == GS_OK &&
                  gs_builder_open(builder, NULL, &built, &error) == GS_OK &&
                  gs_index_verify(built, &error) == GS_OK &&
                  index_context(built, &model, &error) == GS_OK,
              "%s", error.message);
    gs_builder_free(builder);
    return model;
}

/* Of the last word after the others. */
static double log10_of(const ngram_model *model, const char *words) {
    ngram_history history = NO_HISTORY;
    ngram_cost cost = 0;
    for (size_t length = 0; *words != '\0'; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        cost = ngram_take(model, &history, ngram_word(model, (span){words, length})).cost;
    }
    return -(double)cost / NAT / M_LN10;
}

static const char small_model[] =
    "made by hand\n\n\\data\\\nngram 1=5\nngram 2=3\nngram  3= 2\n\n"
    "\\1-grams:\n-99\t<s>\t-0.5\n-0.7\t</s>\n-0.5\ta\t-0.25\n-6e-1\tb\t+0.1\n-1.5 cafe\xCC\x81\n\n"
    "\\2-grams:\n-0.2\t<s> a\t-0.3\n-0.4\ta b\t-0.05\n-0.9\tb </s>\n\n"
    "\\3-grams:\n-0.1\t<s> a b\n-0.15\tb a b\n\n\\end\\\n";

Test(models, an_arpa_model_backs_off) {
    static const struct {
        const char *words;
        double logarithm;
    } cases[] = {{"<s> a b", -0.1},
                 {"a b", -0.4},
                 {"a b </s>", -0.05 - 0.9},
                 {"<s> a a", -0.3 - 0.25 - 0.5},
                 {"b a", 0.1 - 0.5},
                 {"b a b", -0.15},
                 {"a a b", -0.4},
                 {"a unseen b", -0.6},
                 {"a b café", -0.05 + 0.1 - 1.5}};
    write_file("model", small_model);
    expect_output(
        "sed 's/$/\\r/' model > dos; iconv -t UTF-16 model > wide; gzip -c model > packed\n"
        "(head -9 model | gzip; tail -n +10 model | gzip) > twice",
        0, "");
    static const char *const files[] = {"model", "dos", "wide", "packed", "twice"};
    for (size_t file = 0; file < COUNT_OF(files); file++) {
        const ngram_model *const model = model_from(files[file]);
        for (size_t i = 0; i < COUNT_OF(cases); i++)
            cr_expect_float_eq(log10_of(model, cases[i].words), cases[i].logarithm, 0.001, "%s: %s",
                               files[file], cases[i].words);
    }
}

/* Words follow Zipf's law, and depend on the one before. */
static void write_corpus(const char *path, size_t words, size_t kinds, uint64_t seed) {
    dice random = {seed, LETTERS_FEW};
    FILE *const file = fopen(path, "w");
    cr_assert_not_null(file);
    for (size_t i = 0, one = 0; i < words; i++) {
        one = roll(&random, 3) == 0 ? (one * 7 + 1) % kinds
                                    : roll(&random, 1 + roll(&random, 1 + roll(&random, kinds)));
        (void)fprintf(file, "w%c%c%s", (int)('a' + one % 26), (int)('a' + one / 26),
                      roll(&random, 9) == 0   ? ".\n"
                      : roll(&random, 9) == 0 ? ", "
                                              : " ");
    }
    cr_assert_eq(fclose(file), 0);
}

Test(models, learned_probabilities_sum_to_1) {
    static const size_t sizes[][2] = {{1, 1}, {5, 2}, {40, 6}, {3000, 3}, {2000, 60}, {60000, 300}};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        write_corpus("text", sizes[i][0], sizes[i][1], i + 1);
        const ngram_model *const model = model_from("text");
        const uint32_t words = model->header->counts[0];
        dice random = {i + 1, LETTERS_FEW};
        for (size_t round = 0; round < 500; round++) {
            const ngram_history history =
                ngram_history_of(model, (uint32_t)roll(&random, 1 + roll(&random, words + 1)) - 1,
                                 (uint32_t)roll(&random, 1 + roll(&random, words + 1)) - 1);
            double sum = 0;
            for (uint32_t one = 0; one < words; one++)
                sum += exp(-(double)ngram_take(model, (ngram_history[]){history}, one).cost / NAT);
            /* Up to so many values are stored as they are. */
            cr_assert_float_eq(sum, 1, model->header->counts[2] < CODE_VALUES ? 0.002 : 0.04,
                               "%zu words: %f", sizes[i][0], sum);
        }
    }
}

/* "francisco" is common, but only after "san". */
Test(models, a_learned_word_is_as_likely_as_its_histories_are_many) {
    expect_output("for n in 1 2 3 4 5 6 7 8; do echo In San Francisco.; done > text; for w in my "
                  "red old; do echo $w glasses; done >> text",
                  0, "");
    const ngram_model *const model = model_from("text");
    cr_expect_gt(log10_of(model, "glasses"), log10_of(model, "francisco"));
    cr_expect_gt(log10_of(model, "in san francisco"), log10(0.8));
    cr_expect_gt(log10_of(model, "red glasses </s>"), log10(0.5));
}

Test(models, marks_in_a_text_are_not_words) {
    write_file("text", "<s> the cat sat </s> <s> the <unk> sat </s>\n<S> the <UNK> sat </S>\n");
    const ngram_model *const model = model_from("text");
    cr_expect_eq(model->header->counts[0], 6);
    cr_expect_gt(log10_of(model, "<s> the"), log10(0.5));
    cr_expect_gt(log10_of(model, "<unk> sat </s>"), log10(0.5));
}

/* sphinx_lm_eval prints "log P(word|earlier words ) = N", to the base 1.0001. */
static void expect_as_sphinx_says(const ngram_model *model, const char *path, const char *sentence,
                                  double tolerance) {
    const outcome said = shell("sphinx_lm_eval -lm %s -text '%s' -verbose yes 2> /dev/null | sed "
                               "-n 's/^log P(\\(.*\\)|\\(.*\\)) = \\(.*\\)/\\3 \\2\\1/p'",
                               path, sentence);
    size_t count = 0;
    for (const char *line = said.out; *line != '\0'; line += strcspn(line, "\n") + 1, count++) {
        char *rest = NULL;
        char words[200];
        const double theirs = strtod(line, &rest) * log10(1.0001);
        (void)snprintf(words, sizeof words, "%.*s", (int)strcspn(rest + 1, "\n"), rest + 1);
        cr_expect_float_eq(log10_of(model, words), theirs, tolerance, "%s: %f, not %f", words,
                           log10_of(model, words), theirs);
    }
    cr_expect_geq(count, 5, "%s", sentence);
}

Test(models, the_english_model_says_what_sphinx_says) {
    const ngram_model *const model = model_from(SPHINX_MODEL);
    expect_as_sphinx_says(model, SPHINX_MODEL,
                          "<s> i got a letter from the bank and it was one of the most versatile "
                          "zebras form across actress "
                          "who do not know whether there is anything that we can do about "
                          "aardvark quantum marmalade </s>",
                          0.04);
    const uint32_t *const counts = model->header->counts;
    cr_expect_lt(gs_index_context_bytes(built), 5 * ((uint64_t)counts[0] + counts[1] + counts[2]));
}

/* Any numbers will do, as long as each n-gram's shorter ones are there. */
static void write_arpa(const char *path, size_t orders) {
    expect_output("cat > make.awk <<'END'\n"
                  "{ for (i = 1; i <= NF; i++) word[n++] = $i }\n"
                  "END { for (o = 1; o <= orders; o++) for (i = 0; i + o <= n; i++) {\n"
                  "    g = word[i]; for (j = 1; j < o; j++) g = g \" \" word[i + j]\n"
                  "    if (!(g in seen)) list[o, count[o]++] = g; seen[g] }\n"
                  "  print \"\\\\data\\\\\"; for (o = 1; o <= orders; o++) print \"ngram \" o "
                  "\"=\" count[o]\n"
                  "  for (o = 1; o <= orders; o++) { print \"\\n\\\\\" o \"-grams:\"\n"
                  "    for (i = 0; i < count[o]; i++) print -(i * 37 % 100 + 1) / 40 \"\\t\" "
                  "list[o, i] (o < orders ? \"\\t\" (-(i % 9) / 10) : \"\") }\n"
                  "  print \"\\n\\\\end\\\\\" }\nEND",
                  0, "");
    write_corpus("text", 400, 12, orders);
    cr_assert_eq(
        shell("(echo '<s>'; tr -d ., < text; echo '</s>') | awk -v orders=%zu -f make.awk > %s",
              orders, path)
            .status,
        0);
}

Test(models, arpa_and_binary_models_of_each_order_say_what_sphinx_says) {
    static const char sentence[] =
        "<s> waa wba wia waa waa wca wda wba wia wja wea waa wba wba </s>";
    for (size_t orders = 4; orders >= 2; orders--) {
        write_arpa("model.arpa", orders);
        expect_output("sphinx_lm_convert -i model.arpa -o model.lm.bin 2> /dev/null", 0, "");
        if (orders > ORDERS) {
            expect_noted("echo a | gidx build --context model.arpa -", "",
                         "order 4, and is cut to trigrams");
            expect_noted("echo a | gidx build --context model.lm.bin -", "",
                         "order 4, and is cut to trigrams");
            expect_output("sed '/^ngram 4/d; /^.4-grams/,/^$/d' model.arpa | awk 'NF == 5 { NF = 4 "
                          "} 1' > cut.arpa",
                          0, "");
        }
        const char *const reference = orders > ORDERS ? "cut.arpa" : "model.arpa";
        expect_as_sphinx_says(model_from("model.arpa"), reference, sentence, 0.002);
        expect_as_sphinx_says(model_from("model.lm.bin"), reference, sentence, 0.002);
    }
}

Test(models, a_bad_file_is_named_for_what_it_is_and_the_old_index_stays) {
    static const char *const cases[][2] = {
        {"head -12 model", "cut short: it has no \\end\\, and stops after 4 of its 5 1-grams"},
        {"head -c 150 model", "cut short"},
        {"head -5 model", "cut short in its header"},
        {"tail -n +8 model", "must start with \\data\\"},
        {"tail -n 10 model", "must start with \\data\\"},
        {"echo version https://git-lfs.github.com/spec/v1", "a Git LFS pointer"},
        {"sed s/2=3/2=4/ model", "bad:20: the header counts 4 2-grams, but the model has 3"},
        {"sed s/2=3/2=2/ model", "the header counts 2 2-grams, but the model has more than 2"},
        {"sed /3=/d model", "the header has no count for"},
        {"sed s/2=3/2=99999999999999999999999/ model", "more 2-grams than the limit"},
        {"sed 's/b a b/b c b/' model", "\"c\" is not among the 1-grams"},
        {"sed 's/b a b/<s> a b/' model", "the 3-gram \"<s> a b\" is there twice"},
        {"sed 's/-1.5 caf.*/-1 a/' model", "the 1-gram \"a\" is there twice"},
        {"sed s/-0.4/-0,4/ model", "expected a number, 2 words"},
        {"sed s/-0.4/0.4/ model", "cannot be above 0"},
        {"gzip -c model | head -c -6", "the gzip file is cut short"},
        {"gzip -c model | head -c -8; echo 1234567", "the gzip file is damaged"},
        {"head -c 9000000 " SPHINX_MODEL, "the Sphinx model is cut short in its n-grams"},
        {"head -c 12 " SPHINX_MODEL, "the Sphinx model is cut short in its header"},
        {"head -c 20 " SPHINX_MODEL "; printf b; tail -c +22 " SPHINX_MODEL,
         "its header has wrong counts"},
        {"echo mmap lm http://kheafield.com/code format version 5", "a binary KenLM model"},
        {"cat index.gidx", "this is an index"},
        {"cat /bin/sh", "this is a binary file"},
        {"echo '...'", "no words to learn from"},
    };
    write_file("model", small_model);
    expect_output("echo cat > words; gidx build words; cp index.gidx old", 0, "");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        (void)shell("(%s) > bad", cases[i][0]);
        expect_refusal("gidx build --context bad words", cases[i][1]);
    }
    expect_refusal("gidx build --context model --context words words", "one model, or only texts");
    expect_refusal("gidx build --context - -", "standard input");
    expect_output("cmp index.gidx old", 0, "");
}

Test(models, a_text_that_fails_leaves_the_builder_as_it_was) {
    gs_builder *builder = NULL;
    const ngram_model *model = NULL;
    expect_output("echo one two > good; (seq 40000 | tr 0-9 a-j; printf '\\0') > bad", 0, "");
    cr_assert(gs_builder_new(&builder, NULL) == GS_OK &&
              gs_builder_read_context(builder, "good", NULL, NULL) == GS_OK);
    cr_assert_eq(gs_builder_read_context(builder, "bad", NULL, NULL), GS_ERROR_INPUT);
    cr_assert(gs_builder_read_context(builder, "good", NULL, NULL) == GS_OK &&
              gs_builder_open(builder, NULL, &built, NULL) == GS_OK &&
              index_context(built, &model, NULL) == GS_OK);
    gs_builder_free(builder);
    cr_expect_eq(model->header->counts[0], 5);
}

Test(models, the_model_survives_updates_and_its_damage_is_found) {
    write_corpus("text", 3000, 40, 1);
    expect_output("seq 100 > words; gidx build --format words --context text words; gidx info | "
                  "grep 'format\\|context' > before\n"
                  "gidx add cat; seq 60 | gidx remove; gidx verify; gidx info | grep "
                  "'format\\|context' | cmp - before; head -1 before",
                  0, "index.gidx: OK\nformat     2\n");
    size_t size = 0;
    const char *const sound = read_file("index.gidx", &size);
    char *const bytes = malloc(size);
    cr_assert_not_null(bytes);
    memcpy(bytes, sound, size);
    for (size_t from_end = 9; from_end < 100; from_end++) {
        bytes[size - from_end] ^= 1;
        write_bytes("damaged", bytes, size);
        bytes[size - from_end] ^= 1;
        cr_expect_eq(shell("gidx verify -d damaged").status, 2, "%zu", from_end);
    }
    expect_output("gsearch -d damaged -k 0 cat", 0, "cat\t0\n");
    expect_refusal("echo cat | gspell -d damaged", "the checksum of its context model");
    expect_refusal("gidx add -d damaged dog", "the checksum of its context model");
    free(bytes);
}
