/* Reads a hunspell .dic file. */
#ifndef GS_HUNSPELL_STEMS_H
#define GS_HUNSPELL_STEMS_H

#include "indexer/hunspell/affix_file.h"

/* Whether the line is the number of words, with which such a file starts. */
bool stems_is_size(span line);

/* Fills the file's `stems`. A malformed line is skipped with a note. */
gs_status stems_read(affix_file *file, const char *path, const gs_list_options *options,
                     gs_error *error);

#endif
