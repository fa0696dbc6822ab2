#include "searcher/speller/check/suspects.h"

#include "searcher/speller/check/identifiers.h"
#include "searcher/speller/check/listed.h"
#include "searcher/speller/classify/slips.h"

typedef struct {
    gs_speller *speller;
    document_state *document;
    uint32_t flags;
    const stretch *part;
    size_t passed; /* no suspect starts before this */
    size_t start;
    gs_status status;
    const gs_find_options *options;
    size_t words;
    gs_error *error;
} collector;

static size_t offset_of(const collector *job, const char *place) {
    return (size_t)(place - job->document->found.text.bytes);
}

/* Puts the halves together in the document's `word`. */
static gs_status join_halves(collector *job, const span halves[2], bool *is_right) {
    char_vec *const word = &job->document->word;
    word->count = 0;
    if (!chars_append(word, halves[0].bytes, halves[0].length) ||
        !chars_append(word, halves[1].bytes, halves[1].length))
        return fail_memory(job->error);
    return speller_knows(job->speller, (span){word->items, word->count}, is_right, job->error);
}

/* "well-/knwon" has a wrong half, but "re-/cieve" is one wrong word. */
static gs_status take_as_whole(collector *job, const broken_word *broken, suspect *found) {
    const size_t start = offset_of(job, broken->halves[0].bytes);
    const span word = {job->document->word.items, job->document->word.count};
    bool is_right[2] = {false, false};
    const memo_answer *whole = NULL;
    for (size_t i = 0; i < 2; i++)
        TRY(speller_knows(job->speller, broken->halves[i], &is_right[i], job->error));
    TRY(speller_answer(job->speller, word, NEAREST_ONLY, &whole, job->error));
    if (start < job->passed || start < job->part->start || whole == NULL ||
        ((is_right[0] || is_right[1]) && !whole->signs.is_plain))
        return GS_OK;
    found->start = (uint32_t)start;
    found->end = (uint32_t)(offset_of(job, broken->halves[1].bytes) + broken->halves[1].length);
    found->whole = whole;
    return GS_OK;
}

static gs_status judge_if_broken(collector *job, span word, suspect *found) {
    const document_state *const document = job->document;
    const span text = document->found.text;
    broken_word broken = broken_word_at(text, word);
    const bool goes_on = broken.halves[0].length == 0 && document->half.count > 0 &&
                         found->start - job->start < MAX_WORD_LETTERS &&
                         span_trim(text_between(text, job->start, found->start)).length == 0;
    if (goes_on)
        broken = (broken_word){{{document->half.items, document->half.count}, word}, false};
    if (broken.halves[0].length == 0) {
        const span last =
            found->end + 4 >= span_trim_end(text).length ? last_broken_half(text) : (span){"", 0};
        found->is_broken = last.length > 0 && last.bytes + last.length > word.bytes;
        return GS_OK;
    }
    TRY(join_halves(job, broken.halves, &found->is_right));
    found->is_broken = !broken.is_on_one_line || broken.halves[1].bytes != word.bytes;
    if (found->is_right || goes_on || broken.is_on_one_line || (job->flags & GS_FIND_ALONE) != 0)
        return GS_OK;
    return take_as_whole(job, &broken, found);
}

static gs_status take_word(collector *job, span word, bool is_right) {
    document_state *const document = job->document;
    const stretch *const part = job->part;
    const size_t start = offset_of(job, word.bytes);
    suspect found = {(uint32_t)start, (uint32_t)(start + word.length),
                     (uint32_t)(part - document->found.stretches.items), .is_right = is_right};
    if (start < job->passed)
        return GS_OK;
    if (!is_right) {
        /* An apostrophe may stand between the word and the hidden letters. */
        const span after = text_between(document->found.text, found.end, part->end);
        if (((part->flags & GLUED_BEFORE) != 0 &&
             start <= part->start + (size_t)(word.bytes[-(start > 0)] == '\'')) ||
            ((part->flags & GLUED_AFTER) != 0 && (after.length == 0 || span_equals(after, "'"))) ||
            word_is_encoded(document->found.text, start, found.end) ||
            (part->kind != STRETCH_NAMES &&
             word_is_fragment(stretch_text(&document->found, part), word)))
            return GS_OK;
        found.is_right = document->has_ignored && tally_find(&document->tally, word).is_ignored;
        if (!found.is_right)
            TRY(listed_as_right(job->speller, word, &found.is_right, job->error));
        if (!found.is_right && part->kind != STRETCH_NAMES)
            TRY(judge_if_broken(job, word, &found));
    }
    if (found.is_right && (job->flags & GS_FIND_EVERY_WORD) == 0)
        return GS_OK;
    job->passed = found.end;
    return vec_push(&document->suspects, found) ? GS_OK : fail_memory(job->error);
}

static gs_status count_word(collector *job) {
    enum { WORDS_BETWEEN_LOOKS = 1024 };
    return ++job->words % WORDS_BETWEEN_LOOKS == 0 ? heed_stopper(job->options, job->error) : GS_OK;
}

static bool visit_word(void *context, const char *word, size_t length, bool is_right) {
    collector *const job = context;
    job->status = count_word(job);
    if (job->status == GS_OK && (!is_right || (job->flags & GS_FIND_EVERY_WORD) != 0))
        job->status = take_word(job, (span){word, length}, is_right);
    return job->status == GS_OK;
}

/* A program repeats its abbreviations, and to find a word wrong takes every rule of a dictionary.
 */
static gs_status judge_name(collector *job, span word, bool *is_right) {
    const span text = job->document->found.text;
    const short_word key = short_word_of(word, text.length - offset_of(job, word.bytes));
    short_word *const place =
        &job->document->wrong_names[short_word_hash(key) >> (64 - WRONG_NAME_BITS)];
    *is_right = memo_is_right(&job->speller->remembered, key);
    if (*is_right || (key.halves[0] != 0 && memcmp(place, &key, sizeof key) == 0))
        return GS_OK;
    TRY(speller_knows(job->speller, word, is_right, job->error));
    if (!*is_right)
        *place = key;
    return GS_OK;
}

static gs_status take_names(collector *job, span text) {
    enum { SHORTEST_NAME = 3 };
    identifier_splitter splitter = {.text = text};
    for (span word; identifier_next_word(&splitter, &word);) {
        TRY(count_word(job));
        bool is_right = word.length < SHORTEST_NAME;
        if (!is_right)
            TRY(judge_name(job, word, &is_right));
        if (!is_right)
            TRY(take_word(job, word, false));
    }
    return GS_OK;
}

gs_status suspects_collect(gs_speller *speller, size_t start, const gs_find_options *options,
                           gs_error *error) {
    const uint32_t flags = options->flags;
    document_state *const document = &speller->document;
    const scan *const found = &document->found;
    collector job = {speller,        document,           flags,         .passed = start,
                     .start = start, .options = options, .error = error};
    const uint32_t checks =
        ((flags & GS_FIND_ALONE) == 0 ? GS_CHECK_JOIN : 0) |
        ((flags & GS_FIND_EVERY_WORD) != 0 || options->stop != NULL ? GS_CHECK_EVERY_WORD : 0);
    document->suspects.count = 0;
    memset(document->wrong_names, 0, sizeof document->wrong_names);
    for (size_t i = 0; i < found->stretches.count; i++) {
        job.part = &found->stretches.items[i];
        const span text = stretch_text(found, job.part);
        const stretch_kind kind = job.part->kind;
        if (kind == STRETCH_NAMES)
            TRY(take_names(&job, text));
        else if (kind != STRETCH_CODE && (kind != STRETCH_QUOTED || (flags & GS_FIND_LIKELY) == 0))
            TRY(speller_check(speller, text, checks, visit_word, &job, error));
        TRY(job.status);
    }
    return GS_OK;
}
