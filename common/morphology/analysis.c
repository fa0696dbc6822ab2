#include "common/morphology/analysis.h"

typedef struct {
    analyser *parser;
    const morphology *language;
    analysis_goal goal;
    derivation tried;
    word_reading *found;
} analysis;

/* Goes through the affixes whose letters a word starts or ends with. */
typedef struct {
    letter_run word;
    bool at_start;
    size_t kept_at_least;
    run_id node;
    size_t taken;
    const affix *next;
    const affix *end;
} affix_cursor;

static const uint64_t empty_hash = UINT64_C(0xCBF29CE484222325);

static uint64_t hash_on(uint64_t hash, letter_run letters) {
    for (size_t i = 0; i < letters.count; i++)
        hash = (hash ^ letters.items[i]) * UINT64_C(0x9E3779B97F4A7C15);
    return hash;
}

uint64_t spelling_hash(letter_run word) {
    return hash_on(empty_hash, word);
}

static number_run values_at(const morphology *language, run_id node) {
    return morphology_run(language, node_at(&language->runs, node).value);
}

number_run homonyms_of(const morphology *language, letter_run word) {
    return values_at(language, node_follow(&language->runs, language->header.stems, word));
}

word_reading bare_reading(const morphology *language, letter_run word, number_run homonyms,
                          size_t which) {
    return (word_reading){.made = {.stem = flags_at(language, homonyms.items[which])},
                          .spelling = spelling_hash(word),
                          .length = (uint32_t)word.count,
                          .homonym = (uint32_t)which};
}

static void enter_node(const morphology *language, affix_cursor *cursor) {
    const run_id listed = node_at(&language->runs, cursor->node).value;
    cursor->next = RECORDS_AT(language, listed, affix);
    cursor->end = cursor->next + RECORD_COUNT(language, listed, affix);
}

static affix_cursor affixes_on(const morphology *language, letter_run word, bool at_start) {
    affix_cursor cursor = {.word = word,
                           .at_start = at_start,
                           .kept_at_least = !morphology_has(language, STRIPS_ALL),
                           .node =
                               at_start ? language->header.prefixes : language->header.suffixes};
    enter_node(language, &cursor);
    return cursor;
}

static const affix *next_affix(analysis *job, affix_cursor *cursor) {
    if (job->parser->effort >= MAX_WORD_EFFORT)
        return NULL;
    while (cursor->next == cursor->end) {
        const letter_run word = cursor->word;
        if (cursor->node == EMPTY_RUN || cursor->taken + cursor->kept_at_least >= word.count)
            return NULL;
        cursor->node = node_child(
            &job->language->runs, cursor->node,
            word.items[cursor->at_start ? cursor->taken : word.count - cursor->taken - 1]);
        cursor->taken++;
        enter_node(job->language, cursor);
    }
    job->parser->effort++;
    return cursor->next++;
}

/* The base of the affix is `front` and then `back`. */
static bool meets_condition(const morphology *language, const affix *change, bool at_start,
                            letter_run front, letter_run back) {
    const number_run tests = morphology_run(language, change->condition);
    const size_t length = front.count + back.count;
    if (length == 0 || length > FORM_ROOM || tests.count > length)
        return false;
    for (size_t i = 0, at = at_start ? 0 : length - tests.count; i < tests.count; i++, at++)
        if (!letter_fits(language, tests.items[i],
                         at < front.count ? front.items[at] : back.items[at - front.count]))
            return false;
    return true;
}

static bool finds_homonym(analysis *job, number_run homonyms, letter_run front, letter_run back) {
    for (size_t i = 0; i < homonyms.count; i++) {
        job->parser->effort++;
        job->tried.stem = flags_at(job->language, homonyms.items[i]);
        if (derivation_holds(job->language, &job->tried, job->goal.place, job->goal.wanted)) {
            *job->found = (word_reading){job->tried, hash_on(spelling_hash(front), back),
                                         (uint32_t)(front.count + back.count), (uint32_t)i};
            return true;
        }
    }
    return false;
}

/* Fills the path, and gives how many letters of `word` start some stem. */
static size_t follow_stems(analysis *job, letter_run word) {
    run_id *const path = job->parser->path;
    size_t depth = 0;
    path[0] = job->language->header.stems;
    while (depth < word.count && (path[depth + 1] = node_child(&job->language->runs, path[depth],
                                                               word.items[depth])) != EMPTY_RUN)
        depth++;
    return depth;
}

static bool finds_suffix(analysis *job, letter_run word) {
    const morphology *const language = job->language;
    const affix *const outer = job->tried.outer;
    const size_t depth = follow_stems(job, word);
    affix_cursor cursor = affixes_on(language, word, false);
    for (const affix *suffix; (suffix = next_affix(job, &cursor)) != NULL;) {
        const letter_run kept = run_until(word, word.count - cursor.taken);
        if (kept.count > depth) {
            cursor.next = cursor.end;
            continue;
        }
        if (outer != NULL && !run_has(flags_at(language, suffix->further).flags, outer->flag))
            continue;
        const letter_run strip = morphology_run(language, suffix->strip);
        const number_run homonyms =
            values_at(language, node_follow(&language->runs, job->parser->path[kept.count], strip));
        job->tried.inner = suffix;
        if (homonyms.count > 0 && meets_condition(language, suffix, false, kept, strip) &&
            finds_homonym(job, homonyms, kept, strip))
            return true;
    }
    job->tried.inner = NULL;
    return false;
}

static letter_run put_together(uint32_t *room, letter_run front, letter_run back) {
    (void)run_copy(run_copy(room, front), back);
    return (letter_run){room, front.count + back.count};
}

static bool finds_two_suffixes(analysis *job, letter_run word) {
    if ((job->language->header.traits & FOLLOWS_SUFFIX) == 0)
        return false;
    affix_cursor cursor = affixes_on(job->language, word, false);
    for (const affix *suffix; (suffix = next_affix(job, &cursor)) != NULL;) {
        const letter_run kept = run_until(word, word.count - cursor.taken);
        const letter_run strip = morphology_run(job->language, suffix->strip);
        job->tried.outer = suffix;
        if (affix_has(suffix, FOLLOWS_SUFFIX) &&
            meets_condition(job->language, suffix, false, kept, strip) &&
            finds_suffix(job, put_together(job->parser->once_suffixed, kept, strip)))
            return true;
    }
    job->tried.outer = NULL;
    return false;
}

static bool finds_prefix(analysis *job, letter_run word, bool with_two_suffixes) {
    affix_cursor cursor = affixes_on(job->language, word, true);
    for (const affix *prefix; (prefix = next_affix(job, &cursor)) != NULL;) {
        const letter_run kept = run_from(word, cursor.taken);
        const letter_run strip = morphology_run(job->language, prefix->strip);
        if (!meets_condition(job->language, prefix, true, strip, kept))
            continue;
        const letter_run base = put_together(job->parser->unprefixed, strip, kept);
        job->tried.prefix = prefix;
        if (!with_two_suffixes && finds_homonym(job, homonyms_of(job->language, base), strip, kept))
            return true;
        if (affix_has(prefix, CROSSES) &&
            (with_two_suffixes ? finds_two_suffixes(job, base) : finds_suffix(job, base)))
            return true;
    }
    job->tried.prefix = NULL;
    return false;
}

bool analyse_affixed(analyser *parser, letter_run word, analysis_goal goal, word_reading *found) {
    analysis job = {parser, parser->language, goal, {.prefix = NULL}, found};
    parser->effort++;
    return ((goal.ways & BY_PREFIX) != 0 && finds_prefix(&job, word, false)) ||
           ((goal.ways & BY_SUFFIX) != 0 && finds_suffix(&job, word)) ||
           ((goal.ways & BY_TWO_SUFFIXES) != 0 && finds_two_suffixes(&job, word)) ||
           ((goal.ways & BY_PREFIX_AND_TWO_SUFFIXES) != 0 &&
            (parser->language->header.traits & FOLLOWS_SUFFIX) != 0 &&
            finds_prefix(&job, word, true));
}

bool analyse_word(analyser *parser, letter_run word, word_reading *found) {
    const number_run homonyms = homonyms_of(parser->language, word);
    for (size_t i = 0; i < homonyms.count; i++) {
        *found = bare_reading(parser->language, word, homonyms, i);
        if ((i == 0 && reading_has(found, FORBIDDEN)) ||
            !reading_has(found, NEEDS_AFFIX | ONLY_IN_COMPOUNDS)) {
            /* Only the first homonym can forbid its spelling. */
            found->made.stem.traits &= i == 0 ? UINT32_MAX : ~(uint32_t)FORBIDDEN;
            return true;
        }
    }
    return analyse_affixed(parser, word, (analysis_goal){BY_ANY_AFFIXES, ALONE, 0}, found) &&
           !reading_has(found, ONLY_IN_COMPOUNDS);
}
