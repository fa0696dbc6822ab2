/* Reads a hunspell .aff file. */
#ifndef GS_HUNSPELL_AFFIXES_H
#define GS_HUNSPELL_AFFIXES_H

#include "indexer/hunspell/affix_file.h"

/* Adds its REP, MAP and KEY tables to `rules`, which may be NULL. Notes what it leaves out. Free
 * `file` even after a failure. */
gs_status affixes_read(affix_file *file, const char *path, const gs_list_options *options,
                       gs_rules *rules, gs_error *error);

/* Puts the affixes into the morphology. */
void affixes_finish(affix_file *file);

void affixes_free(affix_file *file);

#endif
