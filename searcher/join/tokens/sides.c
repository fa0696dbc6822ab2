#include "searcher/join/tokens/sides.h"

#include <xxhash.h>

#include "common/base/error.h"
#include "common/base/limits.h"

static gs_status number_group(join_sides *sides, span text, uint32_t *group, gs_error *error) {
    split_name *const latest = &sides->latest;
    TRY(text_to_letters(text, MAX_WORD_LETTERS, "a group", &latest->typed, error));
    return split_fold(latest) &&
                   numbering_add(&sides->groups,
                                 (u32_run){latest->letters.items, latest->letters.count}, group)
               ? GS_OK
               : fail_memory(error);
}

static bool number_name(join_sides *sides, join_side *side, uint32_t group, uint32_t *number) {
    const split_name *const latest = &sides->latest;
    const size_t count = latest->words.count;
    const uint32_t known = numbering_count(&side->names);
    if (!vec_resize(&sides->numbers, count + 1) ||
        !vec_reserve(&side->stances, side->names.values.count + count + 1))
        return false;
    uint32_t *const numbers = sides->numbers.items;
    numbers[0] = group;
    for (size_t at = 0; at < count; at++)
        if (!numbering_add(&sides->words, split_word(latest, at), &numbers[at + 1]))
            return false;
    if (!numbering_add(&side->names, (u32_run){numbers, count + 1}, number))
        return false;
    side->stances.count = side->names.values.count;
    uint8_t *const stances = side->stances.items + numbering_start(&side->names, *number) + 1;
    for (size_t at = 0; at < count; at++)
        stances[at] = latest->words.items[at].stance & (*number < known ? stances[at] : UINT8_MAX);
    return true;
}

gs_status sides_add(join_sides *sides, gs_side which, span name, span group_text, gs_error *error) {
    join_side *const side = &sides->of[which];
    if (side->rows.count == MAX_JOIN_ROWS || sides->letters > MAX_JOIN_LETTERS)
        return fail(error, GS_ERROR_LIMIT,
                    "a join has a limit of %d rows on each side, and %d letters in all",
                    MAX_JOIN_ROWS, MAX_JOIN_LETTERS);
    uint32_t group = 0;
    name = span_trim(name);
    TRY(number_group(sides, span_trim(group_text), &group, error));
    const size_t group_letters = sides->latest.letters.count;
    TRY(text_to_letters(name, MAX_WORD_LETTERS, "a name", &sides->latest.typed, error));
    const u32_vec *const typed = &sides->latest.typed;
    join_row row = {NO_NUMBER,
                    (uint32_t)XXH3_64bits(typed->items, typed->count * sizeof *typed->items)};
    if (!vec_reserve(&side->rows, side->rows.count + 1) || !split_typed(&sides->latest) ||
        (sides->latest.words.count > 0 && !number_name(sides, side, group, &row.name)))
        return fail_memory(error);
    side->rows.items[side->rows.count++] = row;
    sides->letters += group_letters + sides->latest.letters.count;
    return GS_OK;
}

void sides_free(join_sides *sides) {
    numbering_free(&sides->words);
    numbering_free(&sides->groups);
    for (size_t which = 0; which < SIDES; which++) {
        numbering_free(&sides->of[which].names);
        vec_free(&sides->of[which].stances);
        vec_free(&sides->of[which].rows);
    }
    split_free(&sides->latest);
    vec_free(&sides->numbers);
}
