#include "searcher/speller/modes.h"

#include "common/base/error.h"
#include "common/rules/language.h"

static bool is_all_digits(letter_run side) {
    for (size_t i = 0; i < side.count; i++)
        if (sign_of(side.items[i]) != SIGN_DIGIT)
            return false;
    return side.count > 0;
}

static gs_cost bounded(gs_cost cost) {
    return MIN(cost, COST_DEAREST_STEP + 1);
}

/* What the plain edits take for two sides that share no letter. */
static gs_cost plain_cost_of(const plain_costs *plain, const rule *one) {
    const gs_cost pairs = MIN(one->left_length, one->right_length);
    return pairs * bounded(MIN(plain->replace, plain->remove + plain->add)) +
           (one->left_length - pairs) * bounded(plain->remove) +
           (one->right_length - pairs) * bounded(plain->add);
}

static bool misreads_digits(const gs_rules *rules, const rule *one) {
    const uint32_t *const left = rules->letters.items + one->letters;
    return is_all_digits((letter_run){left, one->left_length}) && one->right_length > 0 &&
           sign_of(left[one->left_length]) == SIGN_LETTER &&
           one->cost < plain_cost_of(&rules->plain, one);
}

static speller_modes modes_of(const gs_rules *rules, const lexicon *words) {
    speller_modes modes = {.goes_by_ear = words->is_english &&
                                          (rules->list.count == 0 || rules_are_for_english(rules))};
    for (size_t i = 0; i < rules->list.count && !modes.reads_scans; i++)
        modes.reads_scans = misreads_digits(rules, &rules->list.items[i]);
    modes.rules_misread_digits = modes.reads_scans;
    return modes;
}

static gs_status resolve_stored(void *modes, const void *source, gs_error *error) {
    const lexicon *const words = source;
    gs_rules *stored = NULL;
    TRY(gs_rules_new(&stored, error));
    const gs_status status = gs_rules_add(stored, words->index->info.rules, error);
    if (status == GS_OK)
        *(speller_modes *)modes = modes_of(stored, words);
    gs_rules_free(stored);
    return status;
}

gs_status modes_resolve(const gs_rules *rules, const lexicon *words, speller_modes *modes,
                        gs_error *error) {
    static const cached_kind kind = {sizeof(speller_modes), resolve_stored, NULL};
    if (rules != NULL) {
        *modes = modes_of(rules, words);
        return GS_OK;
    }
    void *shared = NULL;
    TRY(object_cache_get(&words->index->derived, &kind, 0, words, &shared, error));
    *modes = *(const speller_modes *)shared;
    cached_release(shared);
    return GS_OK;
}
