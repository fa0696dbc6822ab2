#include "searcher/speller/hunspell/syllables.h"

static int32_t syllables_in(const morphology *language, letter_run letters) {
    const number_run vowels = morphology_run(language, language->header.vowels);
    int32_t count = 0;
    for (size_t i = 0; i < letters.count; i++)
        count += run_has(vowels, letters.items[i]);
    return count;
}

static bool stem_has(const word_reading *part, char flag) {
    return run_has(part->made.stem.flags, FLAG_OF(flag));
}

/* A listed compound counts as two parts, and so does a word with a long prefix. */
static int32_t extra_parts(const morphology *language, const word_reading *part) {
    const affix *const prefix = part->made.prefix;
    return reading_has(part, COUNTS_TWICE) +
           (morphology_has(language, HUNGARIAN) && prefix != NULL &&
            syllables_in(language, morphology_run(language, prefix->add)) > 1);
}

part_tally tally_head(const morphology *language, part_tally before, letter_run letters,
                      const word_reading *head) {
    before.parts += extra_parts(language, head);
    before.syllables += morphology_has(language, HUNGARIAN) ? syllables_in(language, letters) : 0;
    return before;
}

/* An inflection, which has no flags, does not count, and nor does the adjective's -i. */
static int32_t uncounted_syllables(const morphology *language, const derivation *made) {
    const affix *const last = made->outer != NULL ? made->outer : made->inner;
    const letter_run inner = morphology_run(language, made->inner->add);
    const uint32_t before_i = inner.count > 1 ? inner.items[inner.count - 2] : 0;
    const bool is_adjective = made->inner->further != EMPTY_RUN && inner.count > 0 &&
                              inner.items[inner.count - 1] == 'i' && before_i != 'y' &&
                              before_i != 't';
    return is_adjective + (last->further == EMPTY_RUN
                               ? syllables_in(language, morphology_run(language, last->add))
                               : 0);
}

static int32_t tail_syllables(const morphology *language, letter_run letters,
                              const word_reading *tail) {
    const derivation *const made = &tail->made;
    const bool is_hungarian = morphology_has(language, HUNGARIAN);
    const int32_t all = syllables_in(language, letters);
    if (made->prefix == NULL && made->inner == NULL)
        return all - (is_hungarian && stem_has(tail, 'I') && !stem_has(tail, 'J'));
    if (!is_hungarian || made->inner == NULL)
        return is_hungarian ? all : 0;
    const uint32_t flag = morphology_has(language, COUNTS_SUFFIX_SYLLABLES)
                              ? (made->outer != NULL ? made->outer : made->inner)->flag
                              : 0;
    return all - uncounted_syllables(language, made) +
           (flag == FLAG_OF('c')
                ? 2
                : flag == FLAG_OF('J') || (flag == FLAG_OF('I') && stem_has(tail, 'J')));
}

bool is_short_enough(const morphology *language, part_tally before, letter_run letters,
                     const word_reading *tail) {
    const morphology_header *const header = &language->header;
    return before.parts + extra_parts(language, tail) + 2 <= (int64_t)header->most_parts ||
           (header->most_syllables != 0 &&
            before.syllables + tail_syllables(language, letters, tail) <=
                (int64_t)header->most_syllables);
}

bool stem_moves_hyphen(const word_reading *head) {
    return stem_has(head, 'F') || stem_has(head, 'G') || stem_has(head, 'H');
}

bool suffix_moves_hyphen(const morphology *language, const word_reading *head) {
    const number_run flags =
        flags_at(language, head->made.inner != NULL ? head->made.inner->further : EMPTY_RUN).flags;
    return head->made.prefix != NULL &&
           (run_has(flags, FLAG_OF('x')) || run_has(flags, FLAG_OF('%')));
}
