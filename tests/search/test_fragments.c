/* gs_search_fragments against brute force over all readings, with and without the dictionary. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "common/text/fold.h"
#include "tests/support/cases.h"

enum { ENTRIES = 12, MOST_LINES = 4000, LINE_BYTES = 200 };

static word folded_entries[ENTRIES];
static size_t entry_total;
static char lines[MOST_LINES][LINE_BYTES];
static size_t line_total;

/* How many entries hold the stretch. */
static size_t holders(const word *stretch, bool *is_entry) {
    size_t count = 0;
    for (const word *entry = folded_entries; entry < folded_entries + entry_total; entry++) {
        bool holds = false;
        for (size_t at = 0; at + stretch->length <= entry->length; at++)
            holds = holds || memcmp(entry->letters + at, stretch->letters,
                                    stretch->length * sizeof(uint32_t)) == 0;
        count += holds;
        *is_entry = *is_entry || (holds && entry->length == stretch->length);
    }
    return count;
}

static bool can_grow(const word *stretch, const model_position *beside, bool left) {
    for (size_t i = 0; i < beside->count; i++) {
        word longer = {stretch->length + 1, {0}};
        memcpy(longer.letters + left, stretch->letters, stretch->length * sizeof(uint32_t));
        longer.letters[left ? 0 : stretch->length] = beside->letters[i];
        bool is_entry = false;
        if (beside->prices[i] < MODEL_NEVER && holders(&longer, &is_entry) > 0)
            return true;
    }
    return false;
}

static void format_line(char *line, size_t start, const char *text, uint64_t entries,
                        bool is_entry) {
    (void)snprintf(line, LINE_BYTES, "%3zu %.100s\t%llu %d", start, text,
                   (unsigned long long)entries, is_entry);
}

static void list_from(const model_query *query, size_t start, word *stretch) {
    const size_t end = start + stretch->length;
    bool is_entry = false;
    const size_t count = holders(stretch, &is_entry);
    if (stretch->length >= 2 && count > 0 &&
        (start == 0 || !can_grow(stretch, &query->positions[start - 1], true)) &&
        (end == query->length || !can_grow(stretch, &query->positions[end], false))) {
        char text[CASE_TEXT_SIZE];
        word_text(stretch, text);
        format_line(lines[line_total++], start, text, count, is_entry);
    }
    for (size_t i = 0; count > 0 && end < query->length && i < query->positions[end].count; i++) {
        stretch->letters[stretch->length++] = query->positions[end].letters[i];
        if (query->positions[end].prices[i] < MODEL_NEVER)
            list_from(query, start, stretch);
        stretch->length--;
    }
}

static int by_text(const void *a, const void *b) {
    return strcmp(a, b);
}

static void check(gs_builder *builder, bool with_dictionary, uint32_t flags, const char *text,
                  size_t seed) {
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.fragments = with_dictionary;
    const gs_metric metric = {sizeof metric, NULL, flags, GS_WHOLE};
    gs_index *index = NULL;
    gs_searcher *searcher = NULL;
    const gs_fragment *found = NULL;
    size_t count = 0;
    cr_assert(gs_builder_open(builder, &options, &index, NULL) == GS_OK &&
              gs_searcher_new(index, &metric, &searcher, NULL) == GS_OK &&
              gs_search_fragments(searcher, text, strlen(text), &found, &count, NULL) == GS_OK);
    size_t next = 0;
    for (size_t i = 0; i < line_total; i++) {
        if (i > 0 && strcmp(lines[i - 1], lines[i]) == 0)
            continue;
        char line[LINE_BYTES] = "";
        if (next < count)
            format_line(line, found[next].start, found[next].text, found[next].entries,
                        found[next].is_entry);
        if (strcmp(line, lines[i]) != 0)
            cr_assert_fail("seed %zu, dictionary %d, \"%s\": \"%s\" should be \"%s\"", seed,
                           with_dictionary, text, line, lines[i]);
        next++;
    }
    cr_assert_eq(count, next, "seed %zu", seed);
    gs_searcher_free(searcher);
    gs_index_close(index);
}

static gs_builder *random_entries(dice *random, uint32_t flags) {
    static char texts[ENTRIES][CASE_TEXT_SIZE];
    gs_builder *builder = NULL;
    cr_assert_eq(gs_builder_new(&builder, NULL), GS_OK);
    entry_total = 0;
    for (size_t left = 1 + roll(random, ENTRIES); left > 0; left--) {
        const word entry = random_word(random, 1, 8);
        char *const text = texts[entry_total];
        word_text(&entry, text);
        size_t same = 0;
        while (strcmp(texts[same], text) != 0)
            same++;
        if (same == entry_total && gs_builder_add(builder, text, strlen(text), 1, NULL) == GS_OK)
            folded_entries[entry_total++] = model_fold(&entry, flags);
    }
    return builder;
}

Test(fragments, are_the_stretches_that_cannot_grow) {
    static model_query query;
    size_t seen = 0;
    for (size_t seed = 1; seed <= 1500; seed++) {
        dice random = {seed * 31337, seed % 2 == 0 ? LETTERS_FEW : LETTERS_FOLDING};
        const uint32_t flags = seed % 2 == 0 ? GS_PATTERN : (uint32_t)roll(&random, 4);
        gs_builder *const builder = random_entries(&random, flags);
        const word typed = random_word(&random, 0, 12);
        const word folded = model_fold(&typed, flags);
        char text[CASE_TEXT_SIZE];
        word_text(&typed, text);
        plain_query(&folded, &query);
        if (flags == GS_PATTERN)
            random_pattern(&random, &query, text);
        line_total = 0;
        for (size_t start = 0; start < query.length; start++)
            list_from(&query, start, &(word){0});
        qsort(lines, line_total, LINE_BYTES, by_text);
        seen += line_total;
        check(builder, false, flags, text, seed);
        check(builder, true, flags, text, seed);
        gs_builder_free(builder);
    }
    cr_assert_gt(seen, 1500);
}
