#include "searcher/speller/hunspell/compound_rules.h"

#include "searcher/speller/hunspell/joints.h"

typedef struct {
    analyser *parser;
    const morphology *language;
    const rule_step *steps;
    size_t step_count;
    size_t width; /* of one place's bits, in words */
    uint64_t *bits;
    letter_run word;
    uint32_t shunned;
    size_t furthest; /* place whose bits are set up */
} rule_walk;

static uint64_t *bits_at(rule_walk *walk, size_t place) {
    for (; walk->furthest < place; walk->furthest++)
        memset(walk->bits + (walk->furthest + 1) * walk->width, 0, walk->width * sizeof(uint64_t));
    return walk->bits + place * walk->width;
}

/* Allows the step, and those that it may be skipped for. Returns whether a rule can end there. */
static bool allow(const rule_walk *walk, uint64_t *bits, size_t step) {
    for (; step < walk->step_count && walk->steps[step].kind != STEP_END; step++) {
        bits[step / 64] |= UINT64_C(1) << step % 64;
        if (walk->steps[step].kind == STEP_ONCE)
            return false;
    }
    return true;
}

/* Takes a stem from `start` to `end`. Returns whether that ends a rule. */
static bool take_stem(rule_walk *walk, flag_set stem, size_t start, size_t end) {
    const bool is_last = end == walk->word.count;
    if ((stem.traits & IN_RULE) == 0 ||
        (stem.traits & (walk->shunned | (is_last ? 0 : FORBIDDEN | BARS_COMPOUNDS))) != 0)
        return false;
    const uint64_t *const from = bits_at(walk, start);
    uint64_t *const to = bits_at(walk, end);
    bool ends = false;
    walk->parser->effort += 1 + walk->width;
    for (size_t i = 0; i < walk->width; i++) {
        for (uint64_t left = from[i]; left != 0; left &= left - 1) {
            const size_t step = 64 * i + (size_t)__builtin_ctzll(left);
            walk->parser->effort++;
            if (run_has(stem.flags, walk->steps[step].flag))
                ends |= allow(walk, to, step + (walk->steps[step].kind != STEP_REPEATED));
        }
    }
    return ends && is_last && start > 0;
}

/* The stem's letters start at `first`, which is before `start` if two parts share one. */
static bool take_stems_from(rule_walk *walk, size_t start, size_t first) {
    const morphology *const language = walk->language;
    const letter_run word = walk->word;
    run_id node = language->header.stems;
    for (size_t end = first; end < word.count && node != EMPTY_RUN;) {
        node = node_child(&language->runs, node, word.items[end++]);
        const number_run homonyms = morphology_run(language, node_at(&language->runs, node).value);
        for (size_t i = 0;
             end > start && end - first >= language->header.shortest_part && i < homonyms.count;
             i++) {
            const flag_set stem = flags_at(language, homonyms.items[i]);
            if ((stem.traits & NEEDS_AFFIX) == 0 && take_stem(walk, stem, start, end))
                return true;
        }
    }
    word_reading last;
    return start > 0 &&
           analyse_affixed(walk->parser, run_from(word, first),
                           (analysis_goal){BY_ANY_AFFIXES, AFTER_JOINT, 0}, &last) &&
           take_stem(walk, last.made.stem, start, word.count);
}

static bool is_reached(const rule_walk *walk, size_t place) {
    uint64_t any = 0;
    for (size_t i = 0; i < walk->width; i++)
        any |= walk->bits[place * walk->width + i];
    return any != 0;
}

bool compound_follows_rule(analyser *parser, rule_states *states, letter_run word,
                           uint32_t shunned) {
    const morphology *const language = parser->language;
    const size_t count = RECORD_COUNT(language, language->header.rules, rule_step);
    if (count == 0 || word.count > MAX_WORD_LETTERS)
        return false;
    rule_walk walk = {
        parser, language,          RECORDS_AT(language, language->header.rules, rule_step),
        count,  (count + 63) / 64, states->bits,
        word,   shunned,           0};
    memset(walk.bits, 0, walk.width * sizeof *walk.bits);
    for (size_t step = 0; step < count; step++)
        if (step == 0 || walk.steps[step - 1].kind == STEP_END)
            (void)allow(&walk, walk.bits, step);
    for (size_t start = 0;
         start <= walk.furthest && start + language->header.shortest_part <= word.count &&
         parser->effort < MAX_WORD_EFFORT;
         start++)
        if (is_reached(&walk, start) && (take_stems_from(&walk, start, start) ||
                                         (joint_may_share_letter(language, word, start) &&
                                          take_stems_from(&walk, start, start - 1))))
            return true;
    return false;
}
