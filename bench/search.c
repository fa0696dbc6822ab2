/* Times the library on a file of queries, and prints one line of JSON. Like the peers' drivers, it
 * warms up, then times whole passes for the mean and single queries for the percentiles. */
#include <stdio.h>

#include "bench/lines.h"
#include "common/cli/lookup.h"
#include "searcher/engine/searcher.h"

const char command_name[] = "bench_search";

static const char help[] =
    "Usage: bench_search [-k COST] [-n N] [-t MILLISECONDS] [-w WAY] [OPTION]... QUERIES\n"
    "WAY is walk, probe or sweep. The other options are gsearch's.\n";

static const struct option long_options[] = {STANDARD_OPTIONS, INDEX_OPTION, METRIC_OPTIONS,
                                             END_OF_OPTIONS};

typedef struct {
    arguments shared;
    gs_search_options wanted;
    size_t milliseconds;
    search_way way;
    line_list queries;
    lookup opened;
    gs_searcher *searcher;
    VEC(double) passes;
    VEC(double) singles;
} benchmark;

static gs_status take_option(void *context, int code, const char *value, gs_error *error) {
    benchmark *const run = context;
    if (code == 'w') {
        static const char *const names[WAYS] = {"cheapest", "walk", "probe", "sweep"};
        for (run->way = WAY_CHEAPEST; run->way < WAYS; run->way++)
            if (strcmp(value, names[run->way]) == 0)
                return GS_OK;
        return fail_usage(error, "%s is no way of searching", value);
    }
    if (code == 'k')
        return gs_cost_parse(value, &run->wanted.threshold, error);
    return parse_positive(code == 'n' ? "-n" : "-t", value, SIZE_MAX,
                          code == 'n' ? &run->wanted.top : &run->milliseconds, error);
}

static gs_status search_all(benchmark *run, bool singly, size_t *total, gs_error *error) {
    *total = 0;
    for (size_t i = 0; i < run->queries.ends.count; i++) {
        const span query = line_at(&run->queries, i);
        const gs_match *matches = NULL;
        size_t count = 0;
        const double start = singly ? microseconds() : 0;
        TRY(gs_search(run->searcher, query.bytes, query.length, &run->wanted, &matches, &count,
                      error));
        if (singly && !vec_push(&run->singles, microseconds() - start))
            return fail_memory(error);
        *total += count;
    }
    return GS_OK;
}

static int ascending(const void *a, const void *b) {
    return ORDER(*(const double *)a, *(const double *)b);
}

static double percentile(double *times, size_t count, size_t percent) {
    qsort(times, count, sizeof *times, ascending);
    return times[count * percent / 100];
}

static gs_status measure(benchmark *run, gs_error *error) {
    if (run->queries.ends.count == 0 || run->searcher == NULL)
        return fail(error, GS_ERROR_INPUT, "there are no queries");
    run->searcher->way = run->way;
    const double queries = (double)run->queries.ends.count;
    size_t matches = 0;
    TRY(search_all(run, false, &matches, error));
    const double rows = (double)run->searcher->walk.rows / queries;
    const double edges =
        (double)(run->searcher->walk.edges + run->searcher->probing.edges) / queries;
    const double end = microseconds() + 1e3 * (double)run->milliseconds;
    do {
        const double start = microseconds();
        TRY(search_all(run, false, &matches, error));
        if (!vec_push(&run->passes, (microseconds() - start) / queries))
            return fail_memory(error);
    } while (microseconds() < end);
    TRY(search_all(run, true, &matches, error));
    const double mean = percentile(run->passes.items, run->passes.count, 50);
    const double median = percentile(run->singles.items, run->singles.count, 50);
    const double slow = percentile(run->singles.items, run->singles.count, 99);
    if (printf("{\"matches\":%zu,\"rows\":%.0f,\"edges\":%.0f,\"mean\":%.2f,\"median\":%.2f,"
               "\"p99\":%.2f,"
               "\"kernel\":\"%s\"}\n",
               matches, rows, edges, mean, median, slow,
               kernel_family_name(run->searcher->family)) < 0)
        return fail_errno(error, "cannot write");
    return GS_OK;
}

static gs_status set_up_and_measure(benchmark *run, int argc, char **argv, gs_error *error) {
    const command_syntax syntax = {":d:r:iek:n:t:w:", long_options, help, take_option, run};
    TRY(arguments_read(&run->shared, &syntax, argc, argv, error));
    if (run->shared.answered)
        return GS_OK;
    if (run->shared.operand_count != 1)
        return fail_usage(error, "name %s file of queries", "one");
    TRY(lines_read(run->shared.operands[0], &run->queries, error));
    run->opened.given = &run->shared;
    TRY(lookup_open(&run->opened, error));
    run->shared.metric.rules = run->opened.rules;
    TRY(gs_searcher_new(run->opened.index, &run->shared.metric, &run->searcher, error));
    return measure(run, error);
}

int main(int argc, char **argv) {
    static benchmark run = {.wanted = GS_SEARCH_OPTIONS_INIT, .milliseconds = 300};
    gs_error error;
    return (int)report_outcome(set_up_and_measure(&run, argc, argv, &error), &error, EXIT_YES);
}
