/* The dictionaries that -d names. */
#ifndef GS_GSPELL_DICTIONARIES_H
#define GS_GSPELL_DICTIONARIES_H

#include "common/base/limits.h"
#include "common/cli/lookup.h"

/* Starts zeroed. */
typedef struct {
    char *names;
    lookup opened[MAX_DICTIONARIES];
    size_t count;
    char_vec listed; /* as gs_find_options takes them */
} dictionaries;

/* Call dictionaries_close even after a failure. */
gs_status dictionaries_open(dictionaries *all, const arguments *given, gs_error *error);
void dictionaries_close(dictionaries *all);

bool dictionaries_are_stale(const dictionaries *all);

/* Nothing may be using them. */
gs_status dictionaries_reopen(dictionaries *all, gs_error *error);

/* Free the speller even after a failure. */
gs_status dictionaries_speller(const dictionaries *all, gs_speller **speller, gs_error *error);

#endif
