/* A scan with edlib for the nearest entries, its bound tightened as it goes. The list is ASCII.
 * Prints one line of JSON. */
#include <edlib.h>
#include <stdio.h>

#include "bench/lines.h"
#include "common/cli/arguments.h"

const char command_name[] = "bench_edlib";

enum { MOST_WANTED = 100 };

/* Leaves the least distances in order. */
static void scan(const line_list *list, span query, size_t wanted, int *nearest) {
    size_t count = 0;
    for (size_t i = 0; i < list->ends.count; i++) {
        const int bound = count == wanted ? nearest[wanted - 1] - 1 : -1;
        if (count == wanted && bound < 0)
            return;
        const span entry = line_at(list, i);
        const EdlibAlignResult result =
            edlibAlign(query.bytes, (int)query.length, entry.bytes, (int)entry.length,
                       edlibNewAlignConfig(bound, EDLIB_MODE_NW, EDLIB_TASK_DISTANCE, NULL, 0));
        if (result.editDistance >= 0) {
            size_t place = MIN(count, wanted - 1);
            for (; place > 0 && nearest[place - 1] > result.editDistance; place--)
                nearest[place] = nearest[place - 1];
            nearest[place] = result.editDistance;
            count = MIN(count + 1, wanted);
        }
        edlibFreeAlignResult(result);
    }
}

static gs_status scan_all(int argc, char **argv, gs_error *error) {
    static line_list list;
    static line_list queries;
    if (argc != 4)
        return fail(error, GS_ERROR_INPUT, "usage: %s LIST QUERIES N", command_name);
    size_t wanted = 0;
    TRY(parse_positive("N", argv[3], MOST_WANTED, &wanted, error));
    TRY(lines_read(argv[1], &list, error));
    TRY(lines_read(argv[2], &queries, error));
    double time = 0;
    (void)printf("{\"distances\":[");
    for (size_t i = 0; i < queries.ends.count; i++) {
        int nearest[MOST_WANTED] = {0};
        const double start = microseconds();
        scan(&list, line_at(&queries, i), wanted, nearest);
        time += microseconds() - start;
        for (size_t place = 0; place < MIN(wanted, list.ends.count); place++)
            (void)printf("%s%d", i + place > 0 ? "," : "", nearest[place]);
    }
    if (printf("],\"mean\":%.1f}\n", time / (double)queries.ends.count) < 0)
        return fail_errno(error, "cannot write");
    return GS_OK;
}

int main(int argc, char **argv) {
    gs_error error;
    return (int)report_outcome(scan_all(argc, argv, &error), &error, EXIT_YES);
}
