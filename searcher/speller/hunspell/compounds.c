#include "searcher/speller/hunspell/compounds.h"

#include "searcher/speller/hunspell/joints.h"

/* A forbidden part, or a likeness to a simple word, rules out every other split too. */
typedef enum { NO_FIT, FITS, VETOED } fit;

/* One way to cut a word in two. */
typedef struct {
    compounder *splitter;
    const morphology *language;
    letter_run word;
    size_t at;
    const joint_pattern *written_out; /* NULL unless the joint was shortened in the text */
    bool before_hyphen;
    size_t depth;
    part_tally tally; /* of the parts before the head, and then with the head's own extras */
    word_reading head;
} cut;

static bool suits_pattern(const cut *tried, const word_reading *part, size_t side) {
    return tried->written_out == NULL || reading_has_flag(part, tried->written_out->flags[side]);
}

static bool is_banned(const cut *tried, const word_reading *part) {
    return reading_has(part, FORBIDDEN | tried->splitter->shunned);
}

static bool find_bare(const cut *tried, letter_run part, uint32_t wanted, size_t side,
                      word_reading *found) {
    const number_run homonyms = homonyms_of(tried->language, part);
    for (size_t i = 0; i < homonyms.count; i++) {
        *found = bare_reading(tried->language, part, homonyms, i);
        if (reading_has(found, wanted) && !reading_has(found, NEEDS_AFFIX) &&
            suits_pattern(tried, found, side))
            return true;
    }
    return false;
}

static bool find_affixed(const cut *tried, letter_run part, analysis_goal goal,
                         word_reading *found) {
    return (tried->language->header.traits & goal.wanted) != 0 &&
           analyse_affixed(tried->splitter->parser, part, goal, found);
}

static bool find_affixed_head(cut *tried, letter_run part, uint32_t in_its_place) {
    const form_place place = tried->before_hyphen ? AT_ANY_JOINT : BEFORE_JOINT;
    const unsigned by_suffixes =
        BY_SUFFIX | (morphology_has(tried->language, TWO_SUFFIXES_INSIDE) ? BY_TWO_SUFFIXES : 0);
    word_reading *const head = &tried->head;
    return find_affixed(tried, part, (analysis_goal){BY_PREFIX, place, COMPOUNDS}, head) ||
           (find_affixed(tried, part, (analysis_goal){by_suffixes, place, COMPOUNDS}, head) &&
            (tried->before_hyphen || !affix_has(head->made.inner, BARS_COMPOUNDS | ENDS))) ||
           find_affixed(tried, part, (analysis_goal){by_suffixes, place, in_its_place}, head) ||
           find_affixed(tried, part, (analysis_goal){BY_PREFIX, place, in_its_place}, head);
}

static bool affix_bars(const word_reading *part) {
    return affix_has(part->made.prefix, BARS_COMPOUNDS) ||
           affix_has(part->made.inner, BARS_COMPOUNDS);
}

/* Hungarian lets more words open a compound that a hyphen follows. */
static fit find_head_before_hyphen(cut *tried, letter_run part) {
    const number_run homonyms = homonyms_of(tried->language, part);
    word_reading *const head = &tried->head;
    if (homonyms.count > 0) {
        *head = bare_reading(tried->language, part, homonyms, 0);
        return !is_banned(tried, head) && !reading_has(head, NEEDS_AFFIX) &&
                       (reading_has(head, COMPOUNDS) || stem_moves_hyphen(head))
                   ? FITS
                   : NO_FIT;
    }
    if (find_affixed_head(tried, part, 0))
        return is_banned(tried, head) ? VETOED : FITS;
    return analyse_affixed(tried->splitter->parser, part,
                           (analysis_goal){BY_PREFIX | BY_SUFFIX, ALONE, 0}, head) &&
                   suffix_moves_hyphen(tried->language, head)
               ? FITS
               : NO_FIT;
}

static fit find_head(cut *tried) {
    const letter_run part = run_until(tried->word, tried->at);
    if (tried->before_hyphen)
        return find_head_before_hyphen(tried, part);
    const uint32_t in_its_place = tried->tally.parts == 0 ? BEGINS : CONTINUES;
    const number_run homonyms = homonyms_of(tried->language, part);
    if (homonyms.count > 0 &&
        (flags_at(tried->language, homonyms.items[0]).traits & BARS_COMPOUNDS) != 0)
        return NO_FIT;
    if (homonyms.count > 0 && find_bare(tried, part, COMPOUNDS | in_its_place, 0, &tried->head))
        return is_banned(tried, &tried->head) ? NO_FIT : FITS;
    if (!find_affixed_head(tried, part, in_its_place) || affix_bars(&tried->head))
        return NO_FIT;
    return is_banned(tried, &tried->head)          ? VETOED
           : suits_pattern(tried, &tried->head, 0) ? FITS
                                                   : NO_FIT;
}

static bool is_patterned(const cut *tried, const word_reading *next) {
    return joint_has_pattern(tried->language, tried->word, tried->at, &tried->head, next);
}

static bool has_look_alike(const cut *tried, letter_run word) {
    return word_has_look_alike(tried->splitter->parser, word, tried->splitter->look_alike);
}

static fit judge_tail(const cut *tried, const word_reading *tail, bool is_bare) {
    const morphology *const language = tried->language;
    const bool clashes = tried->written_out == NULL && is_patterned(tried, tail);
    if ((reading_has(tail, FORCES_CAPITAL) && !tried->splitter->is_capitalised) ||
        (!is_bare && clashes) || !suits_pattern(tried, tail, 1) ||
        ((tail->made.prefix != NULL || tail->made.outer != NULL) && affix_bars(tail)))
        return NO_FIT;
    if (is_banned(tried, tail))
        return VETOED;
    const bool repeats = morphology_has(language, NO_REPEATS) &&
                         tail->spelling == tried->head.spelling &&
                         tail->homonym == tried->head.homonym;
    if (clashes || repeats ||
        !is_short_enough(language, tried->tally, run_from(tried->word, tried->at), tail))
        return NO_FIT;
    return has_look_alike(tried, tried->word) ? VETOED : FITS;
}

static fit find_tail(const cut *tried) {
    const letter_run part = run_from(tried->word, tried->at);
    word_reading tail;
    const fit bare = find_bare(tried, part, COMPOUNDS | ENDS, 1, &tail)
                         ? judge_tail(tried, &tail, true)
                         : NO_FIT;
    if (bare != NO_FIT)
        return bare;
    return find_affixed(tried, part, (analysis_goal){BY_ANY_AFFIXES, AFTER_JOINT, COMPOUNDS},
                        &tail) ||
                   find_affixed(tried, part, (analysis_goal){BY_ANY_AFFIXES, AFTER_JOINT, ENDS},
                                &tail)
               ? judge_tail(tried, &tail, false)
               : NO_FIT;
}

/* Whether the word is a form of a forbidden stem that starts with its first `length` letters. */
static bool extends_forbidden(const cut *tried, size_t length) {
    const number_run homonyms = homonyms_of(tried->language, tried->word);
    word_reading found;
    if (homonyms.count > 0)
        return (flags_at(tried->language, homonyms.items[0]).traits & FORBIDDEN) != 0;
    return (tried->language->header.traits & FORBIDDEN) != 0 &&
           analyse_affixed(tried->splitter->parser, tried->word,
                           (analysis_goal){BY_ANY_AFFIXES, ALONE, 0}, &found) &&
           reading_has(&found, FORBIDDEN) && found.length >= length;
}

static bool splits(cut *tried);

static fit find_further_parts(const cut *tried) {
    cut rest = {.splitter = tried->splitter,
                .language = tried->language,
                .word = run_from(tried->word, tried->at),
                .depth = tried->depth + 1,
                .tally = {tried->tally.parts + 1, tried->tally.syllables}};
    if (rest.depth + 1 == MAX_COMPOUND_PARTS || !splits(&rest) ||
        is_patterned(tried, &rest.head) != (tried->written_out != NULL))
        return NO_FIT;
    if (has_look_alike(tried, tried->word))
        return VETOED;
    const size_t next = rest.head.length;
    if ((!morphology_has(tried->language, NO_LOOK_ALIKES) &&
         !morphology_has(tried->language, HAS_PAIRS) &&
         (tried->language->header.traits & FORBIDDEN) == 0) ||
        next > rest.word.count || spelling_hash(run_until(rest.word, next)) != rest.head.spelling)
        return FITS;
    /* The first two parts must not be wrong by themselves. */
    if (has_look_alike(tried, run_until(tried->word, tried->at + next)))
        return NO_FIT;
    return extends_forbidden(tried, tried->at + next) ? VETOED : FITS;
}

static fit find_rest(const cut *tried) {
    const fit found = find_tail(tried);
    return found != NO_FIT ? found : find_further_parts(tried);
}

static fit try_cut(cut *tried) {
    fit found = find_head(tried);
    if (found != FITS)
        return found;
    if (tried->written_out == NULL && joint_is_barred(tried->language, tried->word, tried->at))
        return NO_FIT;
    const part_tally before = tried->tally;
    tried->tally =
        tally_head(tried->language, before, run_until(tried->word, tried->at), &tried->head);
    found = find_rest(tried);
    if (found == NO_FIT && joint_may_share_letter(tried->language, tried->word, tried->at)) {
        tried->at--;
        found = find_rest(tried);
        tried->at++;
    }
    tried->tally = before;
    return found;
}

static fit try_written_out(cut *tried, const joint_pattern *pattern) {
    compounder *const splitter = tried->splitter;
    const letter_run short_form = morphology_run(tried->language, pattern->written);
    const letter_run before = morphology_run(tried->language, pattern->letters[0]);
    const letter_run after = morphology_run(tried->language, pattern->letters[1]);
    const letter_run word = tried->word;
    const size_t at = tried->at;
    const size_t length = word.count - short_form.count + before.count + after.count;
    if (short_form.count == 0 || !run_starts_with(run_from(word, at), short_form) ||
        length > MAX_WORD_LETTERS ||
        splitter->rewritten_count + length > COUNT_OF(splitter->rewritten))
        return NO_FIT;
    uint32_t *const room = splitter->rewritten + splitter->rewritten_count;
    (void)run_copy(run_copy(run_copy(run_copy(room, run_until(word, at)), before), after),
                   run_from(word, at + short_form.count));
    splitter->rewritten_count += length;
    tried->word = (letter_run){room, length};
    tried->at += before.count;
    tried->written_out = pattern;
    const fit found = tried->at < length ? try_cut(tried) : NO_FIT;
    tried->word = word;
    tried->at = at;
    tried->written_out = NULL;
    splitter->rewritten_count -= length;
    return found;
}

static bool tries_each_cut(cut *tried) {
    const morphology *const language = tried->language;
    const size_t shortest = language->header.shortest_part;
    const joint_pattern *const patterns =
        RECORDS_AT(language, language->header.joints, joint_pattern);
    const size_t pattern_count = RECORD_COUNT(language, language->header.joints, joint_pattern);
    analyser *const parser = tried->splitter->parser;
    for (tried->at = shortest;
         tried->at + shortest <= tried->word.count && parser->effort < MAX_WORD_EFFORT;
         tried->at++) {
        fit found = try_cut(tried);
        for (size_t i = 0; found == NO_FIT && i < pattern_count; i++)
            found =
                patterns[i].written != EMPTY_RUN ? try_written_out(tried, &patterns[i]) : NO_FIT;
        parser->effort += 1 + pattern_count / 8;
        if (found != NO_FIT)
            return found == FITS;
    }
    return false;
}

/* What failed once fails again after as many parts and syllables or more. That keeps the work
 * quadratic, where the ways to split are exponential. */
static bool splits(cut *tried) {
    compounder *const splitter = tried->splitter;
    if (splitter->rewritten_count > 0 || tried->tally.parts <= 0)
        return tries_each_cut(tried);
    const bool has_limit = tried->language->header.most_parts < MAX_WORD_LETTERS;
    const part_tally now = has_limit ? tried->tally : (part_tally){1, 0};
    part_tally *const dead_end = &splitter->dead_ends[tried->word.count];
    if (dead_end->parts != 0 && now.parts >= dead_end->parts &&
        now.syllables >= dead_end->syllables)
        return false;
    if (tries_each_cut(tried))
        return true;
    *dead_end = now;
    return false;
}

bool compound_is_sound(compounder *splitter, letter_run word, word_reading *first) {
    enum { SPARE_PARTS = 5 };
    const morphology *const language = splitter->parser->language;
    if ((language->header.traits & COMPOUND_TRAITS) == 0 || word.count > MAX_WORD_LETTERS)
        return false;
    cut tried = {.splitter = splitter, .language = language, .word = word};
    memset(splitter->dead_ends, 0, (word.count + 1) * sizeof *splitter->dead_ends);
    bool is_sound = splits(&tried);
    if (!is_sound && morphology_has(language, HUNGARIAN) && word.items[word.count - 1] == '-') {
        tried.word.count--;
        tried.before_hyphen = true;
        tried.tally.parts = -SPARE_PARTS;
        memset(splitter->dead_ends, 0, word.count * sizeof *splitter->dead_ends);
        is_sound = splits(&tried);
    }
    *first = tried.head;
    return is_sound;
}
