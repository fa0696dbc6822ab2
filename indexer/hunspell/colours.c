#include "indexer/hunspell/colours.h"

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

static void gather_sorted(const colouring *colours, run_id map, affix_vec *all) {
    gathering job = {colours->language, all, colours->palette.work};
    automaton_walk(&colours->language->runs, map, gather, &job, job.work);
    if (all->count > 1)
        qsort(all->items, all->count, sizeof *all->items, by_class);
}

size_t first_suffix(const colouring *colours, uint32_t flag) {
    size_t first = 0;
    for (size_t past = colours->suffixes.count; first < past;) {
        const size_t middle = first + (past - first) / 2;
        if (colours->suffixes.items[middle].flag < flag)
            first = middle + 1;
        else
            past = middle;
    }
    return first;
}

static bool add_class(colouring *colours, size_t first) {
    const affix *const prefix = &colours->prefixes.items[first];
    const number_run further = flags_at(colours->language, prefix->further).flags;
    for (size_t i = 0; i < further.count; i++) {
        const size_t at = first_suffix(colours, further.items[i]);
        if (at < colours->suffixes.count && colours->suffixes.items[at].flag == further.items[i] &&
            !vec_push(&colours->flags_of_prefixes, further.items[i]))
            return false;
    }
    return vec_push(&colours->class_starts, (uint32_t)first) &&
           vec_push(&colours->prefix_flags, prefix->flag);
}

void colouring_start(colouring *colours) {
    budget *const work = colours->palette.work;
    gather_sorted(colours, colours->language->header.prefixes, &colours->prefixes);
    gather_sorted(colours, colours->language->header.suffixes, &colours->suffixes);
    const affix *const all = colours->prefixes.items;
    for (size_t i = 0; i < colours->prefixes.count; i++)
        if (i == 0 || by_class(&all[i - 1], &all[i]) != 0)
            (void)budget_allocated(work, add_class(colours, i));
    (void)budget_allocated(work,
                           vec_push(&colours->class_starts, (uint32_t)colours->prefixes.count));
    sort_set(&colours->prefix_flags, 0);
    sort_set(&colours->flags_of_prefixes, 0);
}

void colouring_free(colouring *colours) {
    vec_free(&colours->prefixes);
    vec_free(&colours->class_starts);
    vec_free(&colours->suffixes);
    vec_free(&colours->prefix_flags);
    vec_free(&colours->flags_of_prefixes);
    store_free(&colours->contexts);
    store_free(&colours->palette);
    memo_free(&colours->known);
    vec_free(&colours->scratch);
}

/* The traits that tell on whether a form is a word or a part. */
static uint32_t telling(uint32_t traits) {
    return traits & ~(uint32_t)(KEEPS_CASE | NOT_SUGGESTED | BARS_COMPOUNDS | COUNTS_TWICE |
                                FORCES_CAPITAL | FOLLOWS_SUFFIX);
}

static uint32_t context_of(colouring *colours, number_run facts, number_run flags) {
    u32_vec *const all = &colours->scratch;
    if (!budget_spend(colours->contexts.work, flags.count) ||
        !budget_allocated(colours->contexts.work, vec_reserve(all, facts.count + flags.count)))
        return 0;
    all->count = (size_t)(run_copy(all->items, facts) - all->items);
    for (size_t i = 0; i < flags.count; i++)
        if (run_has(run_of(&colours->prefix_flags), flags.items[i]))
            all->items[all->count++] = flags.items[i];
    return store_add(&colours->contexts, run_of(all));
}

uint32_t context_of_stem(colouring *colours, flag_set stem) {
    const uint32_t facts[] = {OF_STEM, telling(stem.traits)};
    return context_of(colours, (number_run){facts, COUNT_OF(facts)}, stem.flags);
}

uint32_t context_of_lent_flag(colouring *colours, uint32_t context) {
    const uint32_t facts[] = {OF_LENT_FLAG, context};
    return context_of(colours, (number_run){facts, COUNT_OF(facts)}, NO_LETTERS);
}

uint32_t context_of_suffix(colouring *colours, uint32_t context, const affix *suffix) {
    const uint32_t facts[] = {
        OF_SUFFIX, context, telling(suffix->traits),
        affix_has(suffix, ONLY_IN_COMPOUNDS) && suffix->add == EMPTY_RUN,
        run_has(run_of(&colours->flags_of_prefixes), suffix->flag) ? suffix->flag : 0};
    return context_of(colours, (number_run){facts, COUNT_OF(facts)},
                      flags_at(colours->language, suffix->further).flags);
}

static uint32_t kind_of_stem(uint32_t traits, bool is_refused) {
    if (is_refused)
        return FORM_RIGHT | FORM_DOUBTED;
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
        return stands ? FORM_DOUBTED : 0;
    const bool is_right = stands && (made->stem.traits & ONLY_IN_COMPOUNDS) == 0;
    const bool is_part =
        ((made->outer == NULL || morphology_has(language, TWO_SUFFIXES_INSIDE)) &&
         derivation_holds(language, made, BEFORE_JOINT, COMPOUNDS | BEGINS | CONTINUES)) ||
        (!is_right && derivation_holds(language, made, AFTER_JOINT, COMPOUNDS | ENDS));
    return (is_right ? FORM_RIGHT : stands ? FORM_DOUBTED : 0U) | (is_part ? FORM_PART : 0U);
}

uint32_t colour_of(colouring *colours, uint32_t context, derivation unprefixed) {
    enum { STEPS_A_CLASS = 4 };
    budget *const work = colours->palette.work;
    const memo_key key = {context, 0};
    uint32_t colour = memo_get(&colours->known, key);
    if (colour != NOT_KNOWN)
        return colour;
    u32_vec *const bits = &colours->scratch;
    const size_t classes = class_count(colours);
    if (!budget_spend(work, STEPS_A_CLASS * classes) ||
        !budget_allocated(work, vec_resize(bits, classes / CLASSES_A_NUMBER + 1)))
        return 0;
    memset(bits->items, 0, bits->count * sizeof *bits->items);
    derivation made = unprefixed;
    for (size_t group = 0; group < classes; group++) {
        if (group > 0)
            made.prefix = &colours->prefixes.items[colours->class_starts.items[group - 1]];
        bits->items[group / CLASSES_A_NUMBER] |= kind_of(colours->language, &made)
                                                 << group % CLASSES_A_NUMBER * CLASS_BITS;
    }
    while (bits->count > 0 && bits->items[bits->count - 1] == 0)
        bits->count--;
    colour = store_add(&colours->palette, run_of(bits));
    memo_put(&colours->known, key, colour, work);
    return colour;
}

uint32_t colour_in_class(const colouring *colours, uint32_t colour, size_t group) {
    const number_run bits = run_at(&colours->palette.table, colour);
    return group / CLASSES_A_NUMBER < bits.count
               ? bits.items[group / CLASSES_A_NUMBER] >> group % CLASSES_A_NUMBER * CLASS_BITS &
                     ((1U << CLASS_BITS) - 1)
               : 0;
}
