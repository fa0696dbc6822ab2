/* The public face of a join, which speaks of rows where the rest speaks of distinct names. */
#include "common/base/limits.h"
#include "common/base/options.h"
#include "searcher/join/run.h"
#include "searcher/join/score/explain.h"
#include "searcher/join/tokens/respell.h"

struct gs_joiner {
    gs_rules *rules;
    join_sides sides;
    bool is_joined;
    join_run run;
    u32_vec first_rows; /* of each name of the reference */
    u32_vec next_rows;  /* of the same name, or NO_NUMBER */
    VEC(gs_row_match) matches;
    explanation told;
};

static gs_status copy_rules(const gs_rules *given, gs_rules **copy, gs_error *error) {
    TRY(gs_rules_new(copy, error));
    TRY(gs_rules_add(*copy, ">swap:1", error));
    if (given != NULL)
        TRY(gs_rules_add(*copy, gs_rules_text(given), error));
    return respell_rules(*copy, error);
}

gs_status gs_joiner_new(const gs_rules *rules, gs_joiner **joiner, gs_error *error) {
    *joiner = calloc(1, sizeof **joiner);
    if (*joiner == NULL)
        return fail_memory(error);
    const gs_status status = copy_rules(rules, &(*joiner)->rules, error);
    if (status != GS_OK) {
        gs_joiner_free(*joiner);
        *joiner = NULL;
    }
    return status;
}

static void forget_run(gs_joiner *joiner) {
    run_free(&joiner->run);
    joiner->is_joined = false;
}

void gs_joiner_free(gs_joiner *joiner) {
    if (joiner == NULL)
        return;
    forget_run(joiner);
    gs_rules_free(joiner->rules);
    sides_free(&joiner->sides);
    vec_free(&joiner->first_rows);
    vec_free(&joiner->next_rows);
    vec_free(&joiner->matches);
    explanation_free(&joiner->told);
    free(joiner);
}

gs_status gs_joiner_add(gs_joiner *joiner, gs_side side, const char *name, size_t length,
                        const char *group, size_t group_length, gs_error *error) {
    if ((unsigned)side >= SIDES)
        return fail(error, GS_ERROR_INPUT, "a side is GS_MESSY or GS_REFERENCE");
    if (joiner->is_joined)
        forget_run(joiner);
    return sides_add(&joiner->sides, side, length > 0 ? (span){name, length} : span_of(""),
                     group != NULL ? (span){group, group_length} : span_of(""), error);
}

static bool chain_rows(gs_joiner *joiner) {
    const join_side *const side = &joiner->sides.of[GS_REFERENCE];
    if (!vec_resize(&joiner->first_rows, numbering_count(&side->names)) ||
        !vec_resize(&joiner->next_rows, side->rows.count))
        return false;
    for (size_t name = 0; name < joiner->first_rows.count; name++)
        joiner->first_rows.items[name] = NO_NUMBER;
    for (uint32_t row = (uint32_t)side->rows.count; row-- > 0;) {
        const uint32_t name = side->rows.items[row].name;
        if (name == NO_NUMBER)
            continue;
        joiner->next_rows.items[row] = joiner->first_rows.items[name];
        joiner->first_rows.items[name] = row;
    }
    return true;
}

gs_status gs_join(gs_joiner *joiner, const gs_join_options *options, gs_error *error) {
    gs_join_options known = GS_JOIN_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    if (known.top < 1 || known.top > MAX_JOIN_TOP)
        return fail(error, known.top < 1 ? GS_ERROR_INPUT : GS_ERROR_LIMIT,
                    "a join gives from 1 to %d matches for each row", MAX_JOIN_TOP);
    if (known.threads < 1 || known.threads > MAX_THREADS)
        return fail(error, known.threads < 1 ? GS_ERROR_INPUT : GS_ERROR_LIMIT,
                    "a join runs on 1 to %d threads", MAX_THREADS);
    if (!(known.least_score >= 0 && known.least_score <= 1))
        return fail(error, GS_ERROR_INPUT, "a score is from 0 to 1");
    forget_run(joiner);
    const gs_status status =
        chain_rows(joiner) ? run_join(&joiner->run, &joiner->sides, joiner->rules, &known, error)
                           : fail_memory(error);
    joiner->is_joined = status == GS_OK;
    if (!joiner->is_joined)
        forget_run(joiner);
    return status;
}

static gs_status find_row(const gs_joiner *joiner, gs_side side, size_t row, join_row *found,
                          gs_error *error) {
    if (!joiner->is_joined)
        return fail(error, GS_ERROR_INPUT, "call gs_join first, and again after adding a row");
    if (row >= joiner->sides.of[side].rows.count)
        return fail(error, GS_ERROR_INPUT, "there is no row %zu; that side has %zu", row,
                    joiner->sides.of[side].rows.count);
    *found = joiner->sides.of[side].rows.items[row];
    return GS_OK;
}

/* Of rows that are equal once folded, one that is spelled as the messy row comes first. */
static bool add_rows(gs_joiner *joiner, uint32_t name, uint32_t spelling, double score) {
    enum { MOST_TRIED = 200 };
    const join_row *const rows = joiner->sides.of[GS_REFERENCE].rows.items;
    const uint32_t *const next = joiner->next_rows.items;
    for (size_t pass = 0; pass < 2; pass++) {
        size_t tried = 0;
        for (uint32_t row = joiner->first_rows.items[name];
             row != NO_NUMBER && joiner->matches.count < joiner->run.options.top &&
             (pass > 0 || tried < MOST_TRIED);
             row = next[row]) {
            const bool comes_first = tried++ < MOST_TRIED && rows[row].spelling == spelling;
            if (comes_first == (pass == 0) &&
                !vec_push(&joiner->matches, (gs_row_match){row, score}))
                return false;
        }
    }
    return true;
}

gs_status gs_joiner_matches(gs_joiner *joiner, size_t row, const gs_row_match **matches,
                            size_t *count, gs_error *error) {
    const join_run *const run = &joiner->run;
    join_row messy;
    *matches = NULL;
    *count = joiner->matches.count = 0;
    TRY(find_row(joiner, GS_MESSY, row, &messy, error));
    size_t names = 0;
    const name_candidate *const found =
        messy.name != NO_NUMBER ? run_candidates(run, messy.name, &names) : NULL;
    for (size_t i = 0; i < names; i++) {
        const double score = chance_of(run->odds, found[i].strength, run->sums.items[messy.name]);
        if (score >= run->options.least_score &&
            !add_rows(joiner, found[i].name, messy.spelling, score))
            return fail_memory(error);
    }
    *matches = joiner->matches.items;
    *count = joiner->matches.count;
    return GS_OK;
}

gs_status gs_joiner_explain(gs_joiner *joiner, size_t row, size_t reference_row,
                            const gs_meeting **meetings, size_t *count, gs_error *error) {
    join_row messy;
    join_row reference;
    *meetings = NULL;
    *count = 0;
    TRY(find_row(joiner, GS_MESSY, row, &messy, error));
    TRY(find_row(joiner, GS_REFERENCE, reference_row, &reference, error));
    if (messy.name == NO_NUMBER || reference.name == NO_NUMBER)
        return GS_OK;
    matcher *const job = joiner->run.matchers.items;
    TRY(matcher_pair(job, messy.name, reference.name, error));
    if (!explanation_make(&joiner->told, &joiner->run.tables.lists, &job->paired))
        return fail_memory(error);
    *meetings = joiner->told.meetings.items;
    *count = joiner->told.meetings.count;
    return GS_OK;
}
