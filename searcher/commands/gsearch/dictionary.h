/* What gsearch searches: an index, its rules, and tools for each thread. */
#ifndef GS_GSEARCH_DICTIONARY_H
#define GS_GSEARCH_DICTIONARY_H

#include "common/cli/lookup.h"

typedef struct {
    gs_searcher *searcher;
    gs_comparer *comparer; /* NULL unless matches are to be explained */
} search_tools;

/* Starts zeroed but for `opened.given` and `explains`. */
typedef struct {
    lookup opened;
    bool explains;
    search_tools tools[MAX_THREADS]; /* each made when its thread first needs them */
} dictionary;

/* Opens the index or, if `list` is not NULL, builds one from it in memory. Called again, it moves
 * to the index that is there now; no tools may then be in use. */
gs_status dictionary_open(dictionary *words, const char *list, gs_error *error);

/* Call it even after a failure. */
void dictionary_close(dictionary *words);

gs_status dictionary_tools(dictionary *words, size_t thread, search_tools *tools, gs_error *error);

#endif
