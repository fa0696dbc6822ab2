/* gs_comparer: holds a pair of strings, and works out each answer when it is first asked for. */
#include "common/base/options.h"
#include "common/compare/table.h"
#include "common/compare/totals.h"
#include "common/compare/uniform.h"

enum {
    /* At the dearest costs, the distance stays below BOUND_NONE. A letter may fold to three. */
    MOST_COMPARED_LETTERS = 150000,
    MOST_COMPARED_WORDS = 500000,
    MOST_LETTERS_IN_WORDS = 10000000,
    MOST_ALIGNED_LETTERS = 11000, /* on both sides; one may be longer if the other is shorter */
    MOST_TABLE_LETTERS = 200,
};

typedef enum { NO_PAIR, PAIR_SET, DISTANCE_KNOWN, PATHS_KNOWN, LISTING } progress;

struct gs_comparer {
    uint32_t flags;
    gs_unit unit;
    const rule_tries *tries;
    vocabulary words; /* those of the rules, then of the query, then of the entry */
    size_t rule_words;
    size_t query_words;

    bool query_ready;
    char_vec query_given;
    u32_vec typed;
    side query;
    side entry;
    query_graph asked;
    site_readings readings;
    string_pair pair;
    step_source source;
    stop_check stopping;

    progress progress;
    gs_cost distance; /* COST_NEVER if there is no way */
    row_ring ring;
    uniform_scratch uniform;
    totals_scratch totals;
    optimal_paths paths;
    path latest;
    alignment spelled;
    full_table table;
};

static gs_status set_up(gs_comparer *made, const gs_metric *metric, gs_unit unit, gs_error *error) {
    made->flags = made->words.flags = metric->flags;
    made->unit = unit;
    made->source = (step_source){&made->pair, &made->readings, &made->query, &made->entry};
    made->paths = (optimal_paths){.pair = &made->pair, .readings = &made->readings};
    TRY(unit == GS_WORDS
            ? rule_tries_spelled(metric->rules, vocabulary_spell, &made->words, &made->tries, error)
            : rule_tries_take(metric->rules, metric->flags, &made->tries, error));
    made->pair = (string_pair){.asked = &made->asked,
                               .tries = made->tries,
                               .part = metric->part,
                               .stopping = &made->stopping};
    made->rule_words = made->words.known.ends.count;
    return GS_OK;
}

gs_status gs_comparer_new(const gs_metric *metric, gs_unit unit, gs_comparer **comparer,
                          gs_error *error) {
    *comparer = NULL;
    gs_metric known;
    TRY(metric_read(&known, metric, error));
    if (unit != GS_LETTERS && unit != GS_WORDS)
        return fail(error, GS_ERROR_INPUT, "the unit is unknown; use GS_LETTERS or GS_WORDS");
    if (unit == GS_WORDS && (known.flags & GS_PATTERN) != 0)
        return fail(error, GS_ERROR_INPUT,
                    "a pattern is made of letters, so it cannot be compared by words");
    gs_comparer *const made = calloc(1, sizeof *made);
    if (made == NULL)
        return fail_memory(error);
    const gs_status status = set_up(made, &known, unit, error);
    if (status != GS_OK) {
        gs_comparer_free(made);
        return status;
    }
    *comparer = made;
    return GS_OK;
}

void gs_comparer_free(gs_comparer *comparer) {
    if (comparer == NULL)
        return;
    cached_release(comparer->tries);
    vocabulary_free(&comparer->words);
    vec_free(&comparer->query_given);
    vec_free(&comparer->typed);
    side_free(&comparer->query);
    side_free(&comparer->entry);
    query_free(&comparer->asked);
    site_readings_free(&comparer->readings);
    row_ring_free(&comparer->ring);
    uniform_free(&comparer->uniform);
    totals_free(&comparer->totals);
    paths_free(&comparer->paths);
    vec_free(&comparer->latest);
    alignment_free(&comparer->spelled);
    full_table_free(&comparer->table);
    free(comparer);
}

void gs_comparer_set_stopper(gs_comparer *comparer, gs_stopper *stop, void *context) {
    comparer->stopping = (stop_check){.stop = stop, .context = context};
}

/* The error for work that did not finish. */
static gs_status fail_unfinished(const gs_comparer *comparer, gs_error *error) {
    return comparer->stopping.has_stopped
               ? fail(error, GS_ERROR_STOPPED, "the comparison was stopped")
               : fail_memory(error);
}

static const char *unit_name(const gs_comparer *comparer) {
    return comparer->unit == GS_WORDS ? "words" : "letters";
}

static gs_status read_side(gs_comparer *comparer, span text, const char *what, side *made,
                           gs_error *error) {
    const bool by_words = comparer->unit == GS_WORDS;
    TRY(text_to_letters(text, by_words ? MOST_LETTERS_IN_WORDS : MOST_COMPARED_LETTERS, what,
                        &comparer->typed, error));
    if (by_words ? !side_from_words(made, &comparer->typed, &comparer->words)
                 : !side_from_letters(made, &comparer->typed, comparer->flags))
        return fail_memory(error);
    const int most = by_words ? MOST_COMPARED_WORDS : MOST_COMPARED_LETTERS;
    if (made->typed_length > (size_t)most)
        return fail(error, GS_ERROR_LIMIT, "%s is longer than the limit of %d %s", what, most,
                    unit_name(comparer));
    return GS_OK;
}

static gs_status read_query(gs_comparer *comparer, span text, gs_error *error) {
    query_graph *const asked = &comparer->asked;
    if ((comparer->flags & GS_PATTERN) != 0) {
        TRY(query_read(asked, text, comparer->flags, MOST_COMPARED_LETTERS, comparer->tries,
                       error));
        return side_from_pattern(&comparer->query, asked, comparer->flags) &&
                       site_readings_find(&comparer->readings, &comparer->pair)
                   ? GS_OK
                   : fail_memory(error);
    }
    TRY(read_side(comparer, text, "the first string", &comparer->query, error));
    const u32_vec *const letters = &comparer->query.letters;
    if (!vec_resize(&asked->typed, letters->count))
        return fail_memory(error);
    memcpy(asked->typed.items, letters->items, letters->count * sizeof(uint32_t));
    return query_from_typed(asked, 0, comparer->tries, error);
}

static gs_status set_query(gs_comparer *comparer, span text, gs_error *error) {
    char_vec *const given = &comparer->query_given;
    if (comparer->query_ready && span_compare(text, (span){given->items, given->count}) == 0)
        return GS_OK;
    comparer->query_ready = false;
    numbering_truncate(&comparer->words.known, comparer->rule_words);
    TRY(read_query(comparer, text, error));
    comparer->query_words = comparer->words.known.ends.count;
    given->count = 0;
    comparer->query_ready = chars_append(given, text.bytes, text.length);
    return comparer->query_ready ? GS_OK : fail_memory(error);
}

gs_status gs_comparer_set(gs_comparer *comparer, const char *query, size_t query_length,
                          const char *entry, size_t entry_length, size_t letters[2],
                          gs_error *error) {
    comparer->progress = NO_PAIR;
    TRY(set_query(comparer, (span){query, query_length}, error));
    numbering_truncate(&comparer->words.known, comparer->query_words);
    TRY(read_side(comparer, (span){entry, entry_length}, "the second string", &comparer->entry,
                  error));
    comparer->pair.entry = comparer->entry.letters.items;
    comparer->pair.entry_length = comparer->entry.letters.count;
    comparer->progress = PAIR_SET;
    if (letters != NULL) {
        letters[0] = comparer->asked.last;
        letters[1] = comparer->pair.entry_length;
    }
    return GS_OK;
}

/* Each answer starts with this. */
static gs_status start_work(gs_comparer *comparer, gs_error *error) {
    if (comparer->progress == NO_PAIR)
        return fail(error, GS_ERROR_INPUT, "there is no pair; call gs_comparer_set first");
    return stop_check_start(&comparer->stopping) ? GS_OK : fail_unfinished(comparer, error);
}

static bool is_uniform(const gs_comparer *comparer) {
    return (comparer->flags & GS_PATTERN) == 0 && uniform_fits(&comparer->pair);
}

static bool can_align(const gs_comparer *comparer) {
    return (uint64_t)comparer->query.typed_length * comparer->entry.typed_length <=
           (uint64_t)MOST_ALIGNED_LETTERS * MOST_ALIGNED_LETTERS;
}

static gs_status need_distance(gs_comparer *comparer, gs_error *error) {
    if (comparer->progress >= DISTANCE_KNOWN)
        return GS_OK;
    const string_pair *const pair = &comparer->pair;
    if (is_uniform(comparer) ? !uniform_distance(pair, &comparer->uniform, &comparer->distance)
                             : !distance_find(pair, &comparer->ring, &comparer->distance))
        return fail_unfinished(comparer, error);
    comparer->progress = DISTANCE_KNOWN;
    return GS_OK;
}

static gs_status need_paths(gs_comparer *comparer, gs_error *error) {
    if (comparer->progress >= PATHS_KNOWN)
        return GS_OK;
    const size_t rows = comparer->query.typed_length;
    const size_t columns = comparer->entry.typed_length;
    if (!can_align(comparer))
        return fail(error, GS_ERROR_LIMIT,
                    "%zu by %zu %s is past the limit of %d by %d for an alignment; ask for the "
                    "distance or the totals, or compare shorter parts",
                    rows, columns, unit_name(comparer), MOST_ALIGNED_LETTERS, MOST_ALIGNED_LETTERS);
    TRY(need_distance(comparer, error));
    comparer->paths.count = 0;
    if (comparer->distance != COST_NEVER &&
        !paths_find(&comparer->paths, comparer->distance, &comparer->ring))
        return fail_unfinished(comparer, error);
    comparer->progress = PATHS_KNOWN;
    return GS_OK;
}

gs_status gs_comparer_distance(gs_comparer *comparer, gs_cost *distance, gs_error *error) {
    *distance = GS_COST_INFINITE;
    TRY(start_work(comparer, error));
    TRY(need_distance(comparer, error));
    if (comparer->distance != COST_NEVER)
        *distance = comparer->distance;
    return GS_OK;
}

gs_status gs_comparer_count(gs_comparer *comparer, uint64_t *count, gs_error *error) {
    *count = 0;
    TRY(start_work(comparer, error));
    TRY(need_paths(comparer, error));
    *count = comparer->paths.count;
    return GS_OK;
}

gs_status gs_comparer_next(gs_comparer *comparer, const gs_edit **edits, size_t *count,
                           gs_error *error) {
    *edits = NULL;
    *count = 0;
    TRY(start_work(comparer, error));
    TRY(need_paths(comparer, error));
    bool found = comparer->paths.count > 0;
    if (!found)
        return GS_OK;
    const bool ok = comparer->progress == LISTING
                        ? paths_next(&comparer->paths, &comparer->latest, &found)
                        : paths_first(&comparer->paths, &comparer->latest);
    if (!ok ||
        (found && !alignment_spell(&comparer->spelled, &comparer->source, &comparer->latest))) {
        comparer->progress = NO_PAIR; /* the list has lost its place */
        return fail_memory(error);
    }
    comparer->progress = LISTING;
    if (found) {
        *edits = comparer->spelled.edits.items;
        *count = comparer->spelled.edits.count;
    }
    return GS_OK;
}

gs_status gs_comparer_totals(gs_comparer *comparer, const gs_totals_options *options,
                             gs_totals *totals, gs_error *error) {
    *totals = (gs_totals){0};
    gs_totals_options known = GS_TOTALS_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    TRY(start_work(comparer, error));
    if (is_uniform(comparer))
        TRY(need_distance(comparer, error));
    const totals_job job = {&comparer->pair, &comparer->readings, &known, &comparer->totals};
    const gs_cost distance = comparer->progress >= DISTANCE_KNOWN ? comparer->distance : COST_NEVER;
    const bool by_halves = is_uniform(comparer) && !can_align(comparer) &&
                           comparer->pair.part == GS_WHOLE && comparer->tries->plain.replace > 0;
    const bool ok = by_halves ? totals_count_by_halves(&job, distance, &comparer->uniform, totals)
                              : totals_count(&job, distance, totals);
    if (ok)
        return GS_OK;
    *totals = (gs_totals){0};
    return fail_unfinished(comparer, error);
}

gs_status gs_comparer_table(gs_comparer *comparer, const gs_table **table, gs_error *error) {
    *table = NULL;
    TRY(start_work(comparer, error));
    const size_t longer = MAX(comparer->asked.last, comparer->pair.entry_length);
    if (longer > MOST_TABLE_LETTERS)
        return fail(error, GS_ERROR_LIMIT,
                    "%zu %s are past the limit of %d on each side of a table; ask for an alignment",
                    longer, unit_name(comparer), MOST_TABLE_LETTERS);
    TRY(need_paths(comparer, error));
    const gs_status status = full_table_make(&comparer->table, &comparer->source,
                                             comparer->paths.count > 0 ? &comparer->paths : NULL,
                                             &comparer->ring, error);
    if (status == GS_OK)
        *table = &comparer->table.described;
    return comparer->stopping.has_stopped ? fail_unfinished(comparer, error) : status;
}
