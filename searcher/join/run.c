#include "searcher/join/run.h"

#include "common/base/error.h"

static gs_status build_tables(join_run *run, const join_sides *sides, const gs_rules *rules,
                              gs_error *error) {
    join_tables *const tables = &run->tables;
    TRY(stage_check_in(&run->options, "listing words", 0, 0, error));
    if (!lists_build(&tables->lists, sides) ||
        !phrases_build(&tables->phrases, &tables->lists, rules))
        return fail_memory(error);
    TRY(stage_check_in(&run->options, "indexing words", 0, 0, error));
    TRY(alike_build_trie(&tables->lists, rules, &tables->trie, error));
    const size_t words = tables->lists.facts.count;
    const size_t names = numbering_count(&sides->of[GS_MESSY].names);
    if (!vec_zeros(&tables->alikes, words) || !vec_zeros(&run->word_batches, batches_for(words)) ||
        !vec_zeros(&run->name_batches, batches_for(names)) || !vec_zeros(&run->sums, names) ||
        !vec_resize(&run->matchers, run->options.threads))
        return fail_memory(error);
    for (size_t i = 0; i < run->matchers.count; i++)
        run->matchers.items[i] =
            (matcher){.tables = tables,
                      .finder = {.lists = &tables->lists, .trie = tables->trie, .rules = rules}};
    return GS_OK;
}

static gs_status look_up_words(void *context, size_t worker, size_t first, size_t end,
                               gs_error *error) {
    join_run *const run = context;
    alike_vec *const found = &run->word_batches.items[first / BATCH_ITEMS];
    alike_run *const alikes = run->tables.alikes.items;
    for (size_t word = first; word < end; word++) {
        const size_t before = found->count;
        if (run->tables.lists.facts.items[word].names[GS_MESSY] > 0)
            TRY(alike_all(&run->matchers.items[worker].finder, (uint32_t)word, found, error));
        alikes[word].count = found->count - before;
    }
    for (size_t word = first, at = 0; at < found->count; at += alikes[word++].count)
        alikes[word].items = found->items + at;
    return GS_OK;
}

static gs_status match_names(void *context, size_t worker, size_t first, size_t end,
                             gs_error *error) {
    join_run *const run = context;
    matcher *const job = &run->matchers.items[worker];
    name_batch *const batch = &run->name_batches.items[first / BATCH_ITEMS];
    for (size_t name = first; name < end; name++) {
        TRY(matcher_consider(job, (uint32_t)name, run->options.top, error));
        run->sums.items[name] = job->sum;
        for (size_t i = 0; i < MIN(job->candidates.count, run->options.top); i++) {
            const name_candidate one = job->candidates.items[i];
            if (chance_of(most_odds, one.strength, job->sum) >= run->options.least_score &&
                !vec_push(&batch->kept, one))
                return fail_memory(error);
        }
        batch->ends[name - first] = (uint32_t)batch->kept.count;
    }
    return GS_OK;
}

gs_status run_join(join_run *run, const join_sides *sides, const gs_rules *rules,
                   const gs_join_options *options, gs_error *error) {
    run->options = *options;
    TRY(build_tables(run, sides, rules, error));
    const join_stage words = {"looking up words", run->tables.alikes.count, look_up_words, run};
    const join_stage names = {"matching names", run->sums.count, match_names, run};
    TRY(stage_run(&words, options, error));
    TRY(stage_run(&names, options, error));
    run->odds = odds_of_answer(run->sums.items, run->sums.count);
    return GS_OK;
}

const name_candidate *run_candidates(const join_run *run, uint32_t messy_name, size_t *count) {
    const name_batch *const batch = &run->name_batches.items[messy_name / BATCH_ITEMS];
    const size_t at = messy_name % BATCH_ITEMS;
    const size_t start = at > 0 ? batch->ends[at - 1] : 0;
    *count = batch->ends[at] - start;
    return *count > 0 ? batch->kept.items + start : NULL;
}

void run_free(join_run *run) {
    for (size_t i = 0; i < run->matchers.count; i++)
        matcher_free(&run->matchers.items[i]);
    for (size_t i = 0; i < run->word_batches.count; i++)
        vec_free(&run->word_batches.items[i]);
    for (size_t i = 0; i < run->name_batches.count; i++)
        vec_free(&run->name_batches.items[i].kept);
    vec_free(&run->matchers);
    vec_free(&run->word_batches);
    vec_free(&run->name_batches);
    vec_free(&run->sums);
    vec_free(&run->tables.alikes);
    gs_index_close(run->tables.trie);
    phrases_free(&run->tables.phrases);
    lists_free(&run->tables.lists);
    *run = (join_run){0};
}
