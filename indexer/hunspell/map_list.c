#include "indexer/hunspell/map_list.h"

#include "common/base/sort.h"
#include "indexer/automaton/draft.h"

void map_list_add(map_list *pairs, letter_run key, number_run value, budget *work) {
    const size_t start = pairs->pool.count;
    const size_t end = start + 2 + key.count + value.count;
    if (!budget_check(work, end <= MAX_BUILD_NUMBERS, GS_ERROR_LIMIT) ||
        !budget_allocated(work, vec_resize(&pairs->pool, end) &&
                                    vec_push(&pairs->starts, (uint32_t)start)))
        return;
    uint32_t *const pair = pairs->pool.items + start;
    pair[0] = (uint32_t)key.count;
    pair[1] = (uint32_t)value.count;
    (void)run_copy(run_copy(pair + 2, key), value);
}

static int compare_keys(const map_list *pairs, uint32_t one, uint32_t other) {
    const letter_run a = map_list_key(pairs, one);
    const letter_run b = map_list_key(pairs, other);
    for (size_t i = 0; i < a.count && i < b.count; i++)
        if (a.items[i] != b.items[i])
            return ORDER(a.items[i], b.items[i]);
    return ORDER(a.count, b.count);
}

static int by_key(const void *left, const void *right, void *pairs) {
    const int order = compare_keys(pairs, *(const uint32_t *)left, *(const uint32_t *)right);
    return order != 0 ? order : lower_number_first(left, right);
}

run_id map_list_finish(map_list *pairs, run_store *store) {
    uint32_t *const starts = pairs->starts.items;
    const size_t count = pairs->starts.count;
    draft pieces = {.store = store};
    u32_vec values = {0};
    const bool is_sorted =
        budget_allocated(store->work, vec_reserve(&values, 1) &&
                                          sort_items(starts, count, sizeof *starts, by_key, pairs));
    for (size_t i = 0; is_sorted && i < count; i++) {
        const number_run value = map_list_value(pairs, starts[i]);
        if (!budget_allocated(store->work, vec_reserve(&values, values.count + value.count)))
            break;
        values.count = (size_t)(run_copy(values.items + values.count, value) - values.items);
        if (i + 1 < count && compare_keys(pairs, starts[i], starts[i + 1]) == 0)
            continue;
        draft_add(&pieces, map_list_key(pairs, starts[i]), NO_LETTERS,
                  draft_end(&pieces, store_add(store, run_of(&values))));
        values.count = 0;
    }
    vec_free(&values);
    map_list_free(pairs);
    const run_id map = draft_finish(&pieces, (draft_mark){0, 0});
    draft_free(&pieces);
    return map;
}

void map_list_free(map_list *pairs) {
    vec_free(&pairs->pool);
    vec_free(&pairs->starts);
}
