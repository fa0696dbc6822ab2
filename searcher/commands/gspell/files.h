/* Checks many files at once, and writes what they have to say in their order. */
#ifndef GS_GSPELL_FILES_H
#define GS_GSPELL_FILES_H

#include "searcher/commands/gspell/session.h"

/* Adds to the counts of `sum`. As grep does, it goes on after a file that cannot be read. */
gs_status check_files(const gspell_settings *settings, dictionary_sets *sets, results *sum,
                      gs_error *error);

#endif
