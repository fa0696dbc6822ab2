#include "indexer/hunspell/prefix_masks.h"

#include "common/morphology/analysis.h"
#include "indexer/automaton/automaton.h"
#include "indexer/hunspell/fields.h"

enum { CLASS_BITS = 4, CLASSES_A_NUMBER = 32 / CLASS_BITS };
enum { OF_STEM, OF_LENT_FLAG, OF_SUFFIX };

typedef struct {
    const morphology *language;
    affix_vec *all;
    budget *work;
} gathering;

static walk_order gather(void *context, letter_run path, run_id node) {
    (void)path;
    const gathering *const job = context;
    const run_id listed = node_at(&job->language->runs, node).value;
    for (size_t i = 0; i < RECORD_COUNT(job->language, listed, affix); i++)
        (void)budget_allocated(job->work,
                               vec_push(job->all, RECORDS_AT(job->language, listed, affix)[i]));
    return WALK_DOWN;
}

static int by_class(const void *left, const void *right) {
    const affix *const a = left;
    const affix *const b = right;
    return a->flag != b->flag       ? ORDER(a->flag, b->flag)
           : a->traits != b->traits ? ORDER(a->traits, b->traits)
                                    : ORDER(a->further, b->further);
}

static void gather_sorted(const prefix_masks *masks, run_id map, affix_vec *all) {
    gathering job = {masks->language, all, masks->bit_runs.work};
    automaton_walk(&masks->language->runs, map, gather, &job, job.work);
    if (all->count > 1)
        qsort(all->items, all->count, sizeof *all->items, by_class);
}

size_t first_suffix(const prefix_masks *masks, uint32_t flag) {
    size_t first = 0;
    for (size_t past = masks->suffixes.count; first < past;) {
        const size_t middle = first + (past - first) / 2;
        if (masks->suffixes.items[middle].flag < flag)
            first = middle + 1;
        else
            past = middle;
    }
    return first;
}

static bool add_class(prefix_masks *masks, size_t first) {
    const affix *const prefix = &masks->prefixes.items[first];
    const number_run further = flags_at(masks->language, prefix->further).flags;
    for (size_t i = 0; i < further.count; i++) {
        const size_t at = first_suffix(masks, further.items[i]);
        if (at < masks->suffixes.count && masks->suffixes.items[at].flag == further.items[i] &&
            !vec_push(&masks->flags_of_prefixes, further.items[i]))
            return false;
    }
    return vec_push(&masks->class_starts, (uint32_t)first) &&
           vec_push(&masks->prefix_flags, prefix->flag);
}

void prefix_masks_start(prefix_masks *masks) {
    budget *const work = masks->bit_runs.work;
    gather_sorted(masks, masks->language->header.prefixes, &masks->prefixes);
    gather_sorted(masks, masks->language->header.suffixes, &masks->suffixes);
    const affix *const all = masks->prefixes.items;
    for (size_t i = 0; i < masks->prefixes.count; i++)
        if (i == 0 || by_class(&all[i - 1], &all[i]) != 0)
            (void)budget_allocated(work, add_class(masks, i));
    (void)budget_allocated(work, vec_push(&masks->class_starts, (uint32_t)masks->prefixes.count));
    sort_set(&masks->prefix_flags, 0);
    sort_set(&masks->flags_of_prefixes, 0);
}

void prefix_masks_free(prefix_masks *masks) {
    vec_free(&masks->prefixes);
    vec_free(&masks->class_starts);
    vec_free(&masks->suffixes);
    vec_free(&masks->prefix_flags);
    vec_free(&masks->flags_of_prefixes);
    store_free(&masks->contexts);
    store_free(&masks->bit_runs);
    memo_free(&masks->known);
    vec_free(&masks->scratch);
}

/* The traits that tell on whether a form is a word or a part. */
static uint32_t telling(uint32_t traits) {
    return traits & ~(uint32_t)(KEEPS_CASE | NOT_SUGGESTED | BARS_COMPOUNDS | COUNTS_TWICE |
                                FORCES_CAPITAL | FOLLOWS_SUFFIX);
}

static uint32_t context_of(prefix_masks *masks, number_run facts, number_run flags) {
    u32_vec *const all = &masks->scratch;
    if (!budget_spend(masks->contexts.work, flags.count) ||
        !budget_allocated(masks->contexts.work, vec_reserve(all, facts.count + flags.count)))
        return 0;
    all->count = (size_t)(run_copy(all->items, facts) - all->items);
    for (size_t i = 0; i < flags.count; i++)
        if (run_has(run_of(&masks->prefix_flags), flags.items[i]))
            all->items[all->count++] = flags.items[i];
    return store_add(&masks->contexts, run_of(all));
}

uint32_t context_of_stem(prefix_masks *masks, flag_set stem) {
    const uint32_t facts[] = {OF_STEM, telling(stem.traits)};
    return context_of(masks, (number_run){facts, COUNT_OF(facts)}, stem.flags);
}

uint32_t context_of_lent_flag(prefix_masks *masks, uint32_t context) {
    const uint32_t facts[] = {OF_LENT_FLAG, context};
    return context_of(masks, (number_run){facts, COUNT_OF(facts)}, NO_LETTERS);
}

uint32_t context_of_suffix(prefix_masks *masks, uint32_t context, const affix *suffix) {
    const uint32_t facts[] = {
        OF_SUFFIX, context, telling(suffix->traits),
        affix_has(suffix, ONLY_IN_COMPOUNDS) && suffix->add == EMPTY_RUN,
        run_has(run_of(&masks->flags_of_prefixes), suffix->flag) ? suffix->flag : 0};
    return context_of(masks, (number_run){facts, COUNT_OF(facts)},
                      flags_at(masks->language, suffix->further).flags);
}

static uint32_t kind_of_stem(uint32_t traits, bool is_refused) {
    if (is_refused)
        return FORM_RIGHT | FORM_AMBIGUOUS;
    if ((traits & NEEDS_AFFIX) != 0)
        return 0;
    if ((traits & ONLY_IN_COMPOUNDS) != 0)
        return (traits & (COMPOUND_TRAITS | IN_RULE)) != 0 ? FORM_PART : 0;
    return FORM_RIGHT |
           ((traits & (COMPOUNDS | BEGINS | CONTINUES | IN_RULE)) != 0 ? FORM_PART : 0);
}

static uint32_t kind_of(const morphology *language, const derivation *made) {
    const bool is_refused = stem_is_refused(language, made->stem);
    if (made->prefix == NULL && made->inner == NULL)
        return kind_of_stem(made->stem.traits, is_refused);
    const bool stands = derivation_holds(language, made, ALONE, 0);
    if (is_refused)
        return stands ? FORM_AMBIGUOUS : 0;
    const bool is_right = stands && (made->stem.traits & ONLY_IN_COMPOUNDS) == 0;
    const bool is_part =
        ((made->outer == NULL || morphology_has(language, TWO_SUFFIXES_INSIDE)) &&
         derivation_holds(language, made, BEFORE_JOINT, COMPOUNDS | BEGINS | CONTINUES)) ||
        (!is_right && derivation_holds(language, made, AFTER_JOINT, COMPOUNDS | ENDS));
    return (is_right ? FORM_RIGHT : stands ? FORM_AMBIGUOUS : 0U) | (is_part ? FORM_PART : 0U);
}

uint32_t prefix_mask_of(prefix_masks *masks, uint32_t context, derivation unprefixed) {
    enum { STEPS_A_CLASS = 4 };
    budget *const work = masks->bit_runs.work;
    const memo_key key = {context, 0};
    uint32_t mask = memo_get(&masks->known, key);
    if (mask != NOT_KNOWN)
        return mask;
    u32_vec *const bits = &masks->scratch;
    const size_t classes = class_count(masks);
    if (!budget_spend(work, STEPS_A_CLASS * classes) ||
        !budget_allocated(work, vec_resize(bits, classes / CLASSES_A_NUMBER + 1)))
        return 0;
    memset(bits->items, 0, bits->count * sizeof *bits->items);
    derivation made = unprefixed;
    for (size_t group = 0; group < classes; group++) {
        if (group > 0)
            made.prefix = &masks->prefixes.items[masks->class_starts.items[group - 1]];
        bits->items[group / CLASSES_A_NUMBER] |= kind_of(masks->language, &made)
                                                 << group % CLASSES_A_NUMBER * CLASS_BITS;
    }
    while (bits->count > 0 && bits->items[bits->count - 1] == 0)
        bits->count--;
    mask = store_add(&masks->bit_runs, run_of(bits));
    memo_put(&masks->known, key, mask, work);
    return mask;
}

uint32_t prefix_mask_in_class(const prefix_masks *masks, uint32_t mask, size_t group) {
    const number_run bits = run_at(&masks->bit_runs.table, mask);
    return group / CLASSES_A_NUMBER < bits.count
               ? bits.items[group / CLASSES_A_NUMBER] >> group % CLASSES_A_NUMBER * CLASS_BITS &
                     ((1U << CLASS_BITS) - 1)
               : 0;
}
