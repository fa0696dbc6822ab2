/* Small random dictionaries: the speller against libhunspell, the automaton against listing. */
#include <ctype.h>
#include <hunspell.h>
#include <stdio.h>

#include "common/index/trie.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(random_dictionaries, .init = scratch_enter, .fini = scratch_leave);

enum { STEMS = 6, MOST_AFFIXES = 12, ROOM = 64, LONGEST_SPELLED_OUT = 5, JOINED_WORDS = 600 };

typedef struct {
    const char *lines;
    const char *stem_flags;
    const char *affix_flags;
} directive;

static const directive of_forms[] = {
    {"FULLSTRIP", "", ""},    {"COMPLEXPREFIXES", "", ""},  {"NEEDAFFIX N", "N", "N"},
    {"CIRCUMFIX X", "", "X"}, {"FORBIDDENWORD F", "F", ""}, {"ONLYINCOMPOUND O", "O", "O"},
};

static const directive of_words[] = {
    {"NOSUGGEST G", "G", ""},
    {"KEEPCASE K", "K", ""},
    {"WARN W\nFORBIDWARN", "W", ""},
    {"IGNORE x", "", ""},
    {"ICONV 2\nICONV x ab\nICONV xx c", "", ""},
    {"BREAK 2\nBREAK x\nBREAK ^-", "", ""},
    {"BREAK 0", "", ""},
};

static const directive of_parts[] = {
    {"COMPOUNDFLAG C", "CCCC", "C"},
    {"COMPOUNDBEGIN B\nCOMPOUNDMIDDLE M\nCOMPOUNDEND E", "BBMEE", "BME"},
    {"COMPOUNDFLAG C\nCOMPOUNDBEGIN B\nCOMPOUNDEND E", "CCBE", "CE"},
};

static const directive by_rules = {"COMPOUNDRULE 2\nCOMPOUNDRULE 1*2\nCOMPOUNDRULE 23?1", "11223",
                                   ""};

static const directive of_compounds[] = {
    {"COMPOUNDFORBIDFLAG D", "D", "D"},
    {"COMPOUNDPERMITFLAG I", "", "II"},
    {"COMPOUNDMORESUFFIXES", "", ""},
    {"COMPOUNDWORDMAX 3\nCOMPOUNDROOT R", "R", ""},
    {"FORCEUCASE U", "U", ""},
    {"CHECKCOMPOUNDDUP", "", ""},
    {"CHECKCOMPOUNDCASE", "", ""},
    {"CHECKCOMPOUNDTRIPLE", "", ""},
    {"SIMPLIFIEDTRIPLE", "", ""},
    {"CHECKCOMPOUNDREP\nREP 2\nREP a b\nREP cc c", "", ""},
    {"CHECKCOMPOUNDPATTERN 2\nCHECKCOMPOUNDPATTERN a b\nCHECKCOMPOUNDPATTERN c/V a/V", "VV", ""},
};

typedef struct {
    bool is_prefix;
    char strip[ROOM];
    char add[ROOM];
} plain_affix;

typedef struct {
    dice random;
    FILE *file;
    char stem_flags[ROOM];
    char affix_flags[ROOM];
    bool has_capitals;
    bool has_rules;
    char stems[STEMS][ROOM];
    plain_affix affixes[MOST_AFFIXES];
    size_t affix_count;

    Hunhandle *peer;
    gs_index *index;
    gs_speller *speller;
} trial;

static void append(char *text, const char *more) {
    const size_t length = strlen(text);
    cr_assert(snprintf(text + length, ROOM - length, "%s", more) < (int)(ROOM - length));
}

static void random_letters(trial *one, size_t fewest, size_t most, char *text) {
    const size_t length = fewest + roll(&one->random, most - fewest + 1);
    for (size_t i = 0; i < length; i++)
        text[i] = (char)('a' + roll(&one->random, 3));
    text[length] = '\0';
}

static void put(const trial *one, const char *first, const char *second) {
    (void)fprintf(one->file, "%s%s", first, second);
}

static void use(trial *one, const directive *chosen) {
    put(one, chosen->lines, "\n");
    append(one->stem_flags, chosen->stem_flags);
    append(one->affix_flags, chosen->affix_flags);
}

static void use_some(trial *one, const directive *all, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (roll(&one->random, 4) == 0)
            use(one, &all[i]);
}

static void put_flags(trial *one, const char *pool, size_t one_in) {
    const char *separator = "/";
    for (; *pool != '\0'; pool++) {
        if (roll(&one->random, one_in) == 0) {
            put(one, separator, (const char[]){*pool, '\0'});
            separator = "";
        }
    }
}

static void put_affixes(trial *one, char flag, bool is_prefix) {
    static const char *const conditions[] = {".", ".", ".", "a", "[ab]", "[^a]", "bc", "[bc][^c]"};
    const char *const kind = is_prefix ? "PFX" : "SFX";
    const size_t count = 1 + roll(&one->random, 2);
    (void)fprintf(one->file, "%s %c %c %zu\n", kind, flag, "NYYY"[roll(&one->random, 4)], count);
    for (size_t i = 0; i < count; i++) {
        plain_affix *const made = &one->affixes[one->affix_count++];
        made->is_prefix = is_prefix;
        random_letters(one, 0, roll(&one->random, 3) == 0 ? 2 : 0, made->strip);
        random_letters(one, roll(&one->random, 3) != 0, 2, made->add);
        (void)fprintf(one->file, "%s %c %s %s", kind, flag, made->strip[0] ? made->strip : "0",
                      made->add[0] ? made->add : "0");
        put_flags(one, one->affix_flags, 5);
        put(one, " ", conditions[roll(&one->random, COUNT_OF(conditions))]);
        put(one, "\n", "");
    }
}

static void put_stems(trial *one) {
    cr_assert((one->file = fopen("x.dic", "w")) != NULL);
    (void)fprintf(one->file, "%d\nccccccc\n", STEMS + 1);
    for (size_t i = 0; i < STEMS; i++) {
        random_letters(one, 2, 3, one->stems[i]);
        /* Under a rule, hunspell tries only one of several homonyms. */
        for (size_t other = 0; one->has_rules && other < i; other++) {
            if (strcasecmp(one->stems[i], one->stems[other]) == 0) {
                random_letters(one, 2, 3, one->stems[i]);
                other = SIZE_MAX;
            }
        }
        if (one->has_capitals && roll(&one->random, 6) == 0)
            one->stems[i][0] = (char)toupper(one->stems[i][0]);
        put(one, one->stems[i], "");
        put_flags(one, one->stem_flags, 4);
        put(one, "\n", "");
    }
    cr_assert(fclose(one->file) == 0);
}

static trial start_trial(uint64_t seed, bool of_forms_alone) {
    trial one = {.random.state = seed,
                 .file = fopen("x.aff", "w"),
                 .stem_flags = "pqsstu",
                 .affix_flags = "pqstu",
                 .has_capitals = !of_forms_alone && seed % 2 == 0};
    cr_assert(one.file != NULL);
    put(&one, "SET UTF-8\nWORDCHARS -\n", "");
    use_some(&one, of_forms, COUNT_OF(of_forms));
    if (!of_forms_alone && seed % 3 != 0) {
        put(&one, "COMPOUNDMIN ", roll(&one.random, 2) == 0 ? "1\n" : "2\n");
        one.has_rules = roll(&one.random, 4) == 0;
        use(&one, one.has_rules ? &by_rules : &of_parts[roll(&one.random, COUNT_OF(of_parts))]);
        use_some(&one, of_compounds, one.has_rules ? 1 : COUNT_OF(of_compounds));
    }
    if (!of_forms_alone) {
        use_some(&one, of_words, one.has_rules ? 1 : 3);
        use_some(&one, &of_words[3 + roll(&one.random, COUNT_OF(of_words) - 3)], 1);
    }
    for (const char *flag = "pqstu"; *flag != '\0'; flag++)
        put_affixes(&one, *flag, *flag < 's');
    cr_assert(fclose(one.file) == 0);
    put_stems(&one);

    gs_builder *builder = NULL;
    gs_error error = {0};
    cr_assert(gs_builder_new(&builder, &error) == GS_OK &&
                  gs_builder_read(builder, "x.dic", NULL, &error) == GS_OK &&
                  gs_builder_open(builder, NULL, &one.index, &error) == GS_OK &&
                  gs_index_verify(one.index, &error) == GS_OK &&
                  gs_speller_new(one.index, NULL, &one.speller, &error) == GS_OK,
              "seed %zu: %s", (size_t)seed, error.message);
    gs_builder_free(builder);
    one.peer = Hunspell_create("x.aff", "x.dic");
    return one;
}

static void end_trial(const trial *one) {
    Hunspell_destroy(one->peer);
    gs_speller_free(one->speller);
    gs_index_close(one->index);
}

static const char *both_files(void) {
    return shell("cat x.aff x.dic").out;
}

/* Looks at letters alone. Returns false if the affix does not fit. */
static bool apply(const plain_affix *change, const char *base, char *form) {
    const int kept = (int)strlen(base) - (int)strlen(change->strip);
    if (kept < 0 ||
        strncmp(change->is_prefix ? base : base + kept, change->strip, strlen(change->strip)) != 0)
        return false;
    if (change->is_prefix)
        (void)snprintf(form, ROOM, "%.2s%s", change->add, base + strlen(change->strip));
    else
        (void)snprintf(form, ROOM, "%.*s%.2s", kept, base, change->add);
    return true;
}

/* Adds `base`, and all that so many affixes more make of it, if hunspell takes them. */
static void list_forms(const trial *one, const char *base, size_t affixes, gs_builder *listed) {
    if (base[0] != '\0' && Hunspell_spell(one->peer, base) != 0)
        cr_assert(gs_builder_add(listed, base, strlen(base), 1, NULL) == GS_OK);
    char form[ROOM];
    for (size_t i = 0; affixes > 0 && i < one->affix_count; i++)
        if (apply(&one->affixes[i], base, form))
            list_forms(one, form, affixes - 1, listed);
}

static bool add_line(void *context, const char *entry, size_t length, uint64_t count) {
    (void)count;
    return chars_append(context, entry, length) && chars_append(context, " ", 1);
}

static char *entries_of(const gs_index *index) {
    char_vec text = {0};
    cr_assert(gs_index_each(index, add_line, &text, NULL) == GS_OK && vec_push(&text, '\0'));
    return text.items;
}

Test(random_dictionaries, the_automaton_has_the_listed_forms) {
    size_t forms = 0;
    for (uint64_t seed = 1; seed <= 400; seed++) {
        const trial one = start_trial(seed, true);
        gs_builder *listed = NULL;
        gs_index *model = NULL;
        cr_assert(gs_builder_new(&listed, NULL) == GS_OK);
        list_forms(&one, "ccccccc", 3, listed);
        for (size_t i = 0; i < STEMS; i++)
            list_forms(&one, one.stems[i], 3, listed);
        cr_assert(gs_builder_open(listed, NULL, &model, NULL) == GS_OK);
        char *const wanted = entries_of(model);
        char *const got = entries_of(one.index);
        if (strcmp(wanted, got) != 0)
            cr_expect_fail("seed %zu\n%swanted %s\ngot    %s", (size_t)seed, both_files(), wanted,
                           got);
        forms += gs_index_describe(model)->entries;
        free(wanted);
        free(got);
        gs_index_close(model);
        gs_builder_free(listed);
        end_trial(&one);
    }
    cr_expect(forms > 5000);
}

static bool note_wrong(void *context, const char *wrong, size_t length, bool is_right) {
    (void)wrong;
    (void)length;
    *(bool *)context = is_right;
    return false;
}

/* Counts the words of each verdict. */
static bool agrees_on(const trial *one, const char *text, size_t verdicts[2]) {
    bool is_right = true;
    cr_assert(gs_speller_check(one->speller, text, strlen(text), 0, note_wrong, &is_right, NULL) ==
              GS_OK);
    verdicts[is_right]++;
    if (is_right == (Hunspell_spell(one->peer, text) != 0))
        return true;
    cr_expect_fail("%shunspell takes %s for %s", both_files(), text, is_right ? "wrong" : "right");
    return false;
}

static bool agrees_on_all_after(const trial *one, char *text, size_t length, size_t verdicts[2]) {
    text[length] = '\0';
    bool agrees = length < 2 || agrees_on(one, text, verdicts);
    for (int letter = 'a'; agrees && length < LONGEST_SPELLED_OUT && letter <= 'c'; letter++) {
        text[length] = (char)letter;
        agrees = agrees_on_all_after(one, text, length + 1, verdicts);
    }
    return agrees;
}

/* A few forms in a row, in some case. */
static void random_compound(trial *one, char *text) {
    static const char *const joints[] = {"", "", "", "", "", "", "", "", "-", "x"};
    text[0] = '\0';
    for (size_t parts = 1 + roll(&one->random, 4); parts-- > 0;) {
        char part[ROOM] = "";
        char form[ROOM];
        append(part, one->stems[roll(&one->random, STEMS)]);
        while (strlen(part) < 7 && roll(&one->random, 3) == 0 &&
               apply(&one->affixes[roll(&one->random, one->affix_count)], part, form) &&
               strlen(form) > 1)
            memcpy(part, form, ROOM);
        append(text, part);
        append(text, parts > 0 ? joints[roll(&one->random, COUNT_OF(joints))] : "");
    }
    /* In capitals we take more than hunspell does: any entry, and any right pieces around a break.
     */
    const size_t shape = roll(&one->random, 6);
    const bool is_upper = shape == 0 && !one->has_capitals && strpbrk(text, "-x") == NULL;
    for (size_t i = 0; text[i] != '\0' && (is_upper || (i == 0 && shape == 1)); i++)
        text[i] = (char)toupper(text[i]);
}

Test(random_dictionaries, the_speller_agrees_with_hunspell) {
    size_t verdicts[2] = {0, 0};
    for (uint64_t seed = 1; seed <= 600; seed++) {
        trial one = start_trial(seed, false);
        char text[ROOM];
        bool agrees = agrees_on_all_after(&one, text, 0, verdicts);
        for (size_t i = 0; agrees && i < JOINED_WORDS; i++) {
            random_compound(&one, text);
            agrees = agrees_on(&one, text, verdicts);
        }
        end_trial(&one);
    }
    cr_expect(verdicts[0] > 50000 && verdicts[1] > 50000, "%zu %zu", verdicts[0], verdicts[1]);
}
