/* What gsearch searches: an index, its rules, and a searcher for each thread. */
#ifndef GS_GSEARCH_DICTIONARY_H
#define GS_GSEARCH_DICTIONARY_H

#include "common/cli/arguments.h"

enum { MOST_THREADS = 256 };

typedef struct {
    const arguments *given;
    /* With -r stored among others: the text of each source, and NULL for that one. */
    VEC(char *) named_rules;
    gs_index *index;
    gs_rules *rules;
    gs_metric metric;
    gs_searcher *searchers[MOST_THREADS]; /* each made when its thread first needs it */
} dictionary;

/* Opens the index or, if `list` is not NULL, builds one from it in memory. `words` starts zeroed;
 * close it even after a failure. */
gs_status dictionary_open(dictionary *words, const arguments *given, const char *list,
                          gs_error *error);
void dictionary_close(dictionary *words);

/* Whether a newer index has taken the place of the open one. */
bool dictionary_is_stale(const dictionary *words);

/* Moves to that index, and to its stored rules if they apply. No searcher may be in use. */
gs_status dictionary_reopen(dictionary *words, gs_error *error);

gs_status dictionary_searcher(dictionary *words, size_t thread, gs_searcher **searcher,
                              gs_error *error);

#endif
