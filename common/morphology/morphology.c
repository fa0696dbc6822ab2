#include "common/morphology/morphology.h"

bool morphology_bind(morphology *language, const void *bytes, size_t size) {
    if (size < sizeof language->header || size % sizeof(uint32_t) != 0)
        return false;
    memcpy(&language->header, bytes, sizeof language->header);
    const uint32_t *const starts = (const uint32_t *)((const morphology_header *)bytes + 1);
    const size_t numbers = (size - sizeof language->header) / sizeof(uint32_t);
    const uint32_t count = language->header.run_count;
    if (count >= numbers || starts[count] != numbers - count - 1)
        return false;
    language->runs = (run_table){starts, starts + count + 1, count};
    return language->header.shortest_part > 0 &&
           RECORD_COUNT(language, language->header.rules, rule_step) <= MAX_RULE_STEPS;
}

/* The replacement that asks most of a place with these edges, or NULL. */
static const placed_letters *best_placed(const morphology *language, run_id choices,
                                         uint32_t edges) {
    const placed_letters *const all = RECORDS_AT(language, choices, placed_letters);
    const placed_letters *best = NULL;
    for (size_t i = 0; i < RECORD_COUNT(language, choices, placed_letters); i++)
        if ((all[i].edges & ~edges) == 0 && (best == NULL || all[i].edges >= best->edges))
            best = &all[i];
    return best;
}

size_t morphology_convert(const morphology *language, run_id map, letter_run word,
                          uint32_t *converted, size_t room) {
    const run_table *const runs = &language->runs;
    size_t length = 0;
    for (size_t at = 0, taken = 0; at < word.count; at += taken) {
        letter_run written = {word.items + at, 1};
        taken = 1;
        run_id node = map;
        for (size_t end = at; end < word.count && node != EMPTY_RUN;) {
            node = node_child(runs, node, word.items[end++]);
            const placed_letters *const choice = best_placed(
                language, node_at(runs, node).value,
                (at == 0 ? AT_WORD_START : 0U) | (end == word.count ? AT_WORD_END : 0U));
            if (choice != NULL) {
                written = run_at(runs, choice->letters);
                taken = end - at;
            }
        }
        if (written.count > room - length)
            return SIZE_MAX;
        length = (size_t)(run_copy(converted + length, written) - converted);
    }
    return length;
}
