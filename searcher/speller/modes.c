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

/* Whether it costs less than plain edits of what lies between the ends that its sides share. */
static bool has_effect(const gs_rules *rules, const rule *one) {
    const plain_costs *const plain = &rules->plain;
    const uint32_t *const left = rules->letters.items + one->letters;
    const uint32_t *const right = left + one->left_length;
    const gs_cost shorter = MIN(one->left_length, one->right_length);
    gs_cost shared = 0;
    while (shared < shorter && left[shared] == right[shared])
        shared++;
    for (gs_cost back = 1;
         shared < shorter && left[one->left_length - back] == right[one->right_length - back];
         back++)
        shared++;
    return one->cost <
           (shorter - shared) * bounded(MIN(plain->replace, plain->remove + plain->add)) +
               (one->left_length - shorter) * bounded(plain->remove) +
               (one->right_length - shorter) * bounded(plain->add);
}

static bool misreads_digits(const gs_rules *rules, const rule *one) {
    const uint32_t *const left = rules->letters.items + one->letters;
    return is_all_digits((letter_run){left, one->left_length}) && one->right_length > 0 &&
           sign_of(left[one->left_length]) == SIGN_LETTER && has_effect(rules, one);
}

static speller_modes modes_of(const gs_rules *rules, const lexicon *words) {
    speller_modes modes = {0};
    bool has_rules = false;
    for (size_t i = 0; i < rules->list.count && !modes.reads_scans; i++) {
        has_rules = has_rules || has_effect(rules, &rules->list.items[i]);
        modes.reads_scans = misreads_digits(rules, &rules->list.items[i]);
    }
    modes.goes_by_ear = words->is_english && (!has_rules || rules_are_for_english(rules));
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
