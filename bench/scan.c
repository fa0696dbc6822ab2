/* The baseline: the plain edit distance table, for every entry of a list. Prints one line of JSON.
 */
#include <stdio.h>

#include "bench/lines.h"
#include "common/base/limits.h"
#include "common/cli/arguments.h"

const char command_name[] = "bench_scan";

typedef struct {
    line_list list;
    line_list queries;
    u32_vec letters; /* of every entry, each ending in 0 */
    u32_vec word;
} benchmark;

/* Moves `entry` on to the next one. */
static uint32_t distance(const u32_vec *query, const uint32_t **entry) {
    uint32_t row[MAX_WORD_LETTERS + 1];
    for (uint32_t i = 0; i <= query->count; i++)
        row[i] = i;
    for (uint32_t letter; (letter = *(*entry)++) != 0;) {
        uint32_t diagonal = row[0]++;
        for (size_t i = 1; i <= query->count; i++) {
            const uint32_t replaced = diagonal + (query->items[i - 1] != letter);
            diagonal = row[i];
            row[i] = MIN(replaced, MIN(row[i], row[i - 1]) + 1);
        }
    }
    return row[query->count];
}

static gs_status scan(benchmark *run, size_t threshold, gs_error *error) {
    for (size_t i = 0; i < run->list.ends.count; i++) {
        TRY(word_to_letters(line_at(&run->list, i), MAX_WORD_LETTERS, "an entry", &run->word,
                            error));
        for (size_t at = 0; at <= run->word.count; at++)
            if (!vec_push(&run->letters, at < run->word.count ? run->word.items[at] : 0))
                return fail_memory(error);
    }
    size_t matches = 0;
    const double start = microseconds();
    for (size_t i = 0; i < run->queries.ends.count; i++) {
        TRY(word_to_letters(line_at(&run->queries, i), MAX_WORD_LETTERS, "a query", &run->word,
                            error));
        const uint32_t *entry = run->letters.items;
        for (size_t left = run->list.ends.count; left > 0; left--)
            matches += distance(&run->word, &entry) <= threshold;
    }
    const double mean = (microseconds() - start) / (double)run->queries.ends.count;
    if (printf("{\"matches\":%zu,\"mean\":%.0f}\n", matches, mean) < 0)
        return fail_errno(error, "cannot write");
    return GS_OK;
}

static gs_status set_up_and_scan(benchmark *run, int argc, char **argv, gs_error *error) {
    if (argc != 4)
        return fail(error, GS_ERROR_INPUT, "usage: %s LIST QUERIES K", command_name);
    size_t threshold = 0;
    TRY(parse_positive("K", argv[3], MAX_WORD_LETTERS, &threshold, error));
    TRY(lines_read(argv[1], &run->list, error));
    TRY(lines_read(argv[2], &run->queries, error));
    return scan(run, threshold, error);
}

int main(int argc, char **argv) {
    static benchmark run;
    gs_error error;
    return (int)report_outcome(set_up_and_scan(&run, argc, argv, &error), &error, EXIT_YES);
}
