#include "searcher/speller/check/listed.h"

#include "common/text/casing.h"
#include "searcher/speller/check/identifiers.h"

/* A line in small letters also counts for its words with capitals, and `shape` says which. */
static bool look_up(gs_speller *speller, span words, replacement *found, word_case *shape) {
    replacement_list *const list = &speller->replacements;
    replacement small = {0};
    *shape = CASE_LOWER;
    if (!replacements_find(list, words, false, found))
        return false;
    if (found->is_listed || list->about.count == 0 || list->key.count == 0)
        return true;
    const word_case written = case_of(list->letters.items, list->letters.count);
    const bool starts_with_capital = letter_lower(list->letters.items[0]) != list->letters.items[0];
    if (written != CASE_LOWER && !replacements_find(list, words, true, &small))
        return false;
    small.starts_phrase |= found->starts_phrase;
    small.is_right_side |= found->is_right_side;
    *found = small;
    *shape = written == CASE_MIXED && starts_with_capital ? CASE_TITLE : written;
    return true;
}

/* Appends it to the speller's `text`, with a NUL. One with capitals of its own keeps them. */
static bool append_in_case(gs_speller *speller, const char *right, word_case shape) {
    u32_vec *const letters = &speller->styled;
    if (text_to_letters(span_of(right), MAX_WORD_LETTERS, "", letters, NULL) != GS_OK)
        return false;
    const bool is_small = case_of(letters->items, letters->count) == CASE_LOWER;
    const size_t capitals = shape == CASE_UPPER ? letters->count : shape == CASE_TITLE && is_small;
    for (size_t i = 0; i < capitals; i++)
        letters->items[i] =
            letter_capital(letters->items[i], speller->lexicons[LEXICON_MAIN].is_turkic);
    return utf8_append(&speller->text, letters->items, letters->count) &&
           chars_append(&speller->text, "", 1);
}

static gs_status answer_with(gs_speller *speller, span words, replacement line, word_case shape,
                             const memo_answer **answer, gs_error *error) {
    *answer = line.is_listed ? memo_find(&speller->remembered, words, NOTICED) : NULL;
    if (!line.is_listed || *answer != NULL)
        return GS_OK;
    if (word_spelling(words, MAX_WORD_LETTERS, &speller->checked, NULL) != GS_OK)
        return fail_memory(error);
    if (speller_is_personal(speller, run_of(&speller->checked)))
        return GS_OK;
    speller->text.count = 0;
    const char *right = speller->replacements.text.items;
    for (size_t i = 0, at = line.offset; i < line.count; i++, at += strlen(right + at) + 1) {
        const size_t start = speller->text.count;
        if (!append_in_case(speller, right + at, shape))
            return fail_memory(error);
        if (span_equals(words, speller->text.items + start)) /* "GitHub", under github->GitHub */
            return GS_OK;
    }
    *answer = memo_add_given(&speller->remembered, words, NOTICED,
                             (span){speller->text.items, speller->text.count}, line.is_sure);
    return *answer != NULL ? GS_OK : fail_memory(error);
}

gs_status listed_answer(gs_speller *speller, span words, const memo_answer **answer,
                        gs_error *error) {
    replacement line;
    word_case shape;
    return look_up(speller, words, &line, &shape)
               ? answer_with(speller, words, line, shape, answer, error)
               : fail_memory(error);
}

gs_status listed_as_right(gs_speller *speller, span word, bool *is_right, gs_error *error) {
    replacement line;
    if (!look_up(speller, word, &line, &(word_case){CASE_LOWER}))
        return fail_memory(error);
    *is_right = line.is_right_side || is_listed(word, " gspell gspellignore gsearch ");
    return GS_OK;
}

typedef struct {
    gs_speller *speller;
    const stretch *part;
    span text; /* of that */
    const char *passed;
    gs_error *error;
} listed_search;

static bool is_whole_word(const listed_search *search, span words) {
    words.length =
        MIN(words.length, (size_t)(search->text.bytes + search->text.length - words.bytes));
    const unsigned flags = search->part->flags;
    return search->part->kind == STRETCH_NAMES ||
           !(((flags & GLUED_BEFORE) != 0 && words.bytes == search->text.bytes) ||
             ((flags & GLUED_AFTER) != 0 &&
              words.bytes + words.length == search->text.bytes + search->text.length) ||
             word_is_fragment(search->text, words));
}

/* The words with one space between each two. Returns false when memory runs out. */
static bool close_up(char_vec *text, span *words) {
    text->count = 0;
    for (size_t at = 0; at < words->length; at++)
        if (!(is_white(words->bytes[at]) && is_white(words->bytes[at - 1])) &&
            !chars_append(text, is_white(words->bytes[at]) ? " " : words->bytes + at, 1))
            return false;
    *words = (span){text->items, text->count};
    return true;
}

static gs_status take_if_listed(listed_search *search, span written, bool is_phrase,
                                bool *starts_phrase) {
    document_state *const document = &search->speller->document;
    const span text = document->found.text;
    const size_t start = (size_t)(written.bytes - text.bytes);
    const size_t end = start + written.length;
    const memo_answer *answer = NULL;
    span words = written;
    replacement line;
    word_case shape;
    if ((is_phrase && !close_up(&document->word, &words)) ||
        !look_up(search->speller, words, &line, &shape))
        return fail_memory(search->error);
    *starts_phrase = line.starts_phrase;
    if (written.bytes < search->passed || !line.is_listed || !is_whole_word(search, written) ||
        (document->has_ignored && tally_find(&document->tally, words).is_ignored))
        return GS_OK;
    TRY(answer_with(search->speller, words, line, shape, &answer, search->error));
    if (answer == NULL)
        return GS_OK;
    search->passed = text.bytes + end;
    const bool is_frozen = end > search->part->end || span_holds(written, '\n') ||
                           span_holds(written, '\r') || byte_at(text, start - 1) == '/' ||
                           byte_at(text, end) == '/';
    const notice found = {(uint32_t)start,    (uint32_t)end, search->part, answer,
                          GS_FINDING_UNKNOWN, true,          is_frozen};
    return vec_push(&document->notices, found) ? GS_OK : fail_memory(search->error);
}

/* "teh" in "teh-end", "teh_end" and "teh's". */
static gs_status take_parts(listed_search *search, span word) {
    for (size_t start = 0, end = 0; end < word.length; start = ++end) {
        while (end < word.length && !is_among(word.bytes[end], "-_"))
            end++;
        span part = text_between(word, start, end);
        if (part.length < word.length)
            TRY(take_if_listed(search, part, false, &(bool){false}));
        part.length -= text_has(part, part.length - strlen("'s"), "'s")   ? strlen("'s")
                       : text_has(part, part.length - strlen("’s"), "’s") ? strlen("’s")
                                                                          : 0;
        if (part.length < end - start)
            TRY(take_if_listed(search, part, false, &(bool){false}));
    }
    return GS_OK;
}

/* The stretch's length, with the next one if that is only the next line of its paragraph. */
static size_t phrase_reach(const listed_search *search) {
    const scan *const found = &search->speller->document.found;
    const stretch *const next = search->part + 1;
    const bool goes_on = next < found->stretches.items + found->stretches.count &&
                         next->kind == search->part->kind && (next->flags & OPENS_BLOCK) == 0;
    return (goes_on ? next->end : search->part->end) - search->part->start;
}

static gs_status search_prose(listed_search *search) {
    word_splitter splitter = {.text = search->text};
    for (text_word word; words_next(&splitter, &word);) {
        bool goes_on = false;
        span words = word.text;
        TRY(take_if_listed(search, words, false, &goes_on));
        word_splitter ahead = splitter;
        ahead.text.length = goes_on ? phrase_reach(search) : 0;
        for (text_word next; goes_on && words_next(&ahead, &next);) {
            words.length = (size_t)(next.text.bytes + next.text.length - words.bytes);
            TRY(take_if_listed(search, words, true, &goes_on));
        }
        TRY(take_parts(search, word.text));
    }
    return GS_OK;
}

gs_status listed_collect(gs_speller *speller, size_t start, gs_error *error) {
    const scan *const found = &speller->document.found;
    listed_search search = {speller, .passed = found->text.bytes + start, .error = error};
    for (size_t i = 0; speller->replacements.about.count > 0 && i < found->stretches.count; i++) {
        search.part = &found->stretches.items[i];
        search.text = stretch_text(found, search.part);
        identifier_splitter splitter = {.text = search.text};
        for (span word;
             search.part->kind == STRETCH_NAMES && identifier_next_word(&splitter, &word);)
            TRY(take_if_listed(&search, word, false, &(bool){false}));
        if (search.part->kind != STRETCH_NAMES && search.part->kind != STRETCH_CODE)
            TRY(search_prose(&search));
    }
    return GS_OK;
}
