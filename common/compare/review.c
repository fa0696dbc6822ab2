/* gs_rules_review: finds the rules that can lower no distance. */
#include "common/base/options.h"
#include "common/compare/distance.h"
#include "common/text/fold.h"

typedef struct {
    const gs_rules *rules;
    uint32_t flags;
    /* A pattern can forbid the plain edits, and between words they are other ones. */
    bool weighs_costs;
    const rule_tries *plain;
    query_graph left;
    u32_vec right;
    row_ring ring;
    size_t idle;
    note_handler *note;
    void *context;
} review;

/* COST_NEVER if that is more than the rule's cost, or if the sides fold alike. */
static gs_status cost_without(review *job, const rule *one, gs_cost *cost, gs_error *error) {
    const uint32_t *const letters = job->rules->letters.items + one->letters;
    *cost = COST_NEVER;
    if (!job->weighs_costs || job->plain->cheapest > one->cost)
        return GS_OK;
    job->left.typed.count = job->right.count = 0;
    if (!fold_append(&job->left.typed, letters, one->left_length, job->flags) ||
        !fold_append(&job->right, letters + one->left_length, one->right_length, job->flags))
        return fail_memory(error);
    TRY(query_from_typed(&job->left, 0, job->plain, error));
    const string_pair pair = {&job->left,       job->plain,       GS_WHOLE,
                              job->right.items, job->right.count, NULL};
    if (!distance_within(&pair, one->cost, &job->ring, cost))
        return fail_memory(error);
    *cost = *cost == 0 ? COST_NEVER : *cost;
    return GS_OK;
}

static gs_status review_rule(review *job, const rule *one, gs_error *error) {
    const uint32_t *const letters = job->rules->letters.items + one->letters;
    const bool changes_nothing =
        one->left_length == one->right_length &&
        memcmp(letters, letters + one->left_length, one->left_length * sizeof *letters) == 0;
    gs_cost plain = COST_NEVER;
    if (!changes_nothing)
        TRY(cost_without(job, one, &plain, error));
    if ((!changes_nothing && plain == COST_NEVER) || job->idle++ >= MOST_REMARKS)
        return GS_OK;
    const char *const file = job->rules->files.items + one->file - 1;
    char cost[GS_COST_TEXT_SIZE];
    (void)gs_cost_format(plain, cost);
    if (changes_nothing)
        send_note(job->note, job->context, file, one->line,
                  "the rule has no effect: its sides are the same, which always costs 0");
    else
        send_note(
            job->note, job->context, file, one->line,
            "the rule has no effect: plain edits do the same for %s, and a rule can only lower a "
            "cost; to make it count, raise >rep, >add or >rem",
            cost);
    return GS_OK;
}

static void count_the_rest(const review *job, size_t all, const char *what) {
    if (all > MOST_REMARKS)
        send_note(job->note, job->context, job->rules->files.items, 0, "%zu more %s",
                  all - MOST_REMARKS, what);
}

gs_status gs_rules_review(const gs_rules *rules, const gs_metric *metric, gs_unit unit,
                          void (*note)(void *context, const char *message), void *context,
                          gs_error *error) {
    gs_metric known;
    TRY(metric_read(&known, metric, error));
    if (rules->files.count == 0 || note == NULL)
        return GS_OK;
    review job = {.rules = rules,
                  .flags = known.flags,
                  .weighs_costs = unit == GS_LETTERS && (known.flags & GS_PATTERN) == 0,
                  .note = note,
                  .context = context};
    for (size_t at = 0; at < rules->remarks.count; at += strlen(rules->remarks.items + at) + 1)
        note(context, rules->remarks.items + at);
    count_the_rest(&job, rules->skipped, "rows were skipped or had their costs cut");
    const gs_rules plain = {.plain = (known.rules != NULL ? known.rules : rules)->plain};
    gs_status status = rule_tries_take(&plain, 0, &job.plain, error);
    for (size_t i = 0; status == GS_OK && i < rules->list.count; i++)
        if (rules->list.items[i].file != 0)
            status = review_rule(&job, &rules->list.items[i], error);
    count_the_rest(&job, job.idle, "rules have no effect");
    cached_release(job.plain);
    query_free(&job.left);
    vec_free(&job.right);
    row_ring_free(&job.ring);
    return status;
}
