/* The dictionaries that -d, the locale or a gspell:language names. */
#ifndef GS_GSPELL_DICTIONARIES_H
#define GS_GSPELL_DICTIONARIES_H

#include "common/base/limits.h"
#include "common/cli/lookup.h"
#include "common/os/threads.h"

/* Those that are named together. */
typedef struct {
    char *asked_for; /* as given to dictionaries_get */
    char *names;     /* each with a NUL */
    char_vec listed; /* as gs_find_options takes them */
    lookup opened[MAX_DICTIONARIES];
    size_t count;
    gs_error failure; /* if they could not be opened */
} dictionaries;

/* All that a run has opened, for all of its threads. Starts zeroed but for `lock`. */
typedef struct {
    mutex lock;
    lookup rule_files; /* each may be a pipe, so it is read only once */
    VEC(dictionaries *) sets;
} dictionary_sets;

/* Reads the rules. Call dictionary_sets_close even after a failure. */
gs_status dictionary_sets_open(dictionary_sets *sets, const arguments *given, gs_error *error);
void dictionary_sets_close(dictionary_sets *sets);

/* Opens them unless they are open. `names` has commas between them, or is "" for the default. A
 * failure is remembered, unless the caller `retries`. */
gs_status dictionaries_get(dictionary_sets *sets, const char *names, bool retries,
                           dictionaries **known, gs_error *error);

static inline bool dictionaries_are_by_locale(const dictionaries *all) {
    return all->opened->name == NULL;
}

bool dictionaries_are_stale(const dictionaries *all);

/* Nothing may be using them. */
gs_status dictionaries_reopen(dictionaries *all, gs_error *error);

/* Free the speller even after a failure. */
gs_status dictionaries_speller(const dictionaries *all, gs_speller **speller, gs_error *error);

#endif
