/* Threads that share one index and one set of rules, while others replace its file. This is a plain
 * program because ThreadSanitizer cannot run under Criterion. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "gsearch.h"

enum { READERS = 4, WRITERS = 2, ROUNDS = 10, QUERIES = 40 };

static const char path[] = "index.gidx";
static const char far[] = "a-1-b-9-c-9-d-9-x-1-e-9-f-9-g-9-h";
static gs_index *shared_index;
static gs_rules *shared_rules;
static _Thread_local gs_error error;

static void require(bool holds, const char *what) {
    if (holds)
        return;
    (void)fprintf(stderr, "%s: %s\n", what, error.message);
    abort();
}

#define MUST(call) require((call) == GS_OK, #call)

/* The index holds "<n>x<n>" for small n. */
static void *search(void *number) {
    const gs_metric metric = {sizeof metric, shared_rules, (uint32_t) * (size_t *)number % 4,
                              GS_WHOLE};
    gs_search_options wanted = GS_SEARCH_OPTIONS_INIT;
    wanted.top = 3;
    for (size_t round = 0; round < ROUNDS; round++) {
        gs_searcher *searcher = NULL;
        MUST(gs_searcher_new(shared_index, &metric, &searcher, &error));
        for (size_t n = 1; n <= QUERIES; n++) {
            char query[32];
            char entry[32];
            const gs_match *found = NULL;
            size_t count = 0;
            (void)snprintf(query, sizeof query, "%zuks%zu", n, n);
            (void)snprintf(entry, sizeof entry, "%zux%zu", n, n);
            MUST(gs_search(searcher, query, strlen(query), &wanted, &found, &count, &error));
            require(count == 3 && strcmp(found->word, entry) == 0 && found->distance == 200000,
                    query);
        }
        /* So far from all entries that the threads come to share a sweep's layout. */
        const gs_match *found = NULL;
        size_t count = 0;
        MUST(gs_search(searcher, far, sizeof far - 1, &wanted, &found, &count, &error));
        require(count == 3 && strcmp(found->word, "1999x1999") == 0, far);
        gs_searcher_free(searcher);
        (void)gs_index_is_stale(shared_index);
    }
    MUST(gs_index_verify(shared_index, &error));
    return NULL;
}

static void *update(void *number) {
    for (size_t round = 0; round < ROUNDS; round++) {
        char word[32];
        gs_batch *batch = NULL;
        (void)snprintf(word, sizeof word, "%zu-%zu", *(size_t *)number, round);
        MUST(gs_batch_new(&batch, &error));
        MUST(gs_batch_put(batch, GS_ADD, word, strlen(word), NULL, &error));
        MUST(gs_batch_commit(batch, path, NULL, &error));
        gs_batch_free(batch);
    }
    return NULL;
}

static void join_names(void) {
    enum { NAMES = 500 };
    gs_joiner *joiner = NULL;
    MUST(gs_joiner_new(shared_rules, &joiner, &error));
    for (size_t n = 0; n < 2 * (size_t)NAMES; n++) {
        char name[32];
        const int length =
            snprintf(name, sizeof name, n < NAMES ? "bokses %zu" : "boxes %zu", n % NAMES);
        MUST(gs_joiner_add(joiner, n < NAMES ? GS_MESSY : GS_REFERENCE, name, (size_t)length, NULL,
                           0, &error));
    }
    gs_join_options options = GS_JOIN_OPTIONS_INIT;
    options.threads = READERS;
    MUST(gs_join(joiner, &options, &error));
    for (size_t n = 0; n < NAMES; n++) {
        const gs_row_match *found = NULL;
        size_t count = 0;
        MUST(gs_joiner_matches(joiner, n, &found, &count, &error));
        require(count == 1 && found->row == n, "each name is matched");
    }
    gs_joiner_free(joiner);
}

int main(void) {
    pthread_t threads[READERS + WRITERS];
    size_t numbers[READERS + WRITERS];
    MUST(gs_index_open(path, &shared_index, &error));
    MUST(gs_rules_new(&shared_rules, &error));
    MUST(gs_rules_add(shared_rules, "ks:x:0.2", &error));
    for (size_t i = 0; i < READERS + WRITERS; i++) {
        numbers[i] = i;
        require(pthread_create(&threads[i], NULL, i < READERS ? search : update, &numbers[i]) == 0,
                "start");
    }
    for (size_t i = 0; i < READERS + WRITERS; i++)
        require(pthread_join(threads[i], NULL) == 0, "join");
    join_names();
    gs_index *newer = NULL;
    MUST(gs_index_open(path, &newer, &error));
    require(gs_index_is_stale(shared_index) &&
                gs_index_describe(newer)->entries ==
                    gs_index_describe(shared_index)->entries + WRITERS * ROUNDS,
            "every batch is there");
    gs_index_close(newer);
    gs_index_close(shared_index);
    gs_rules_free(shared_rules);
    return 0;
}
