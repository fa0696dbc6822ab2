/* The fields of hunspell's lines: letters, flags and conditions. */
#ifndef GS_HUNSPELL_FIELDS_H
#define GS_HUNSPELL_FIELDS_H

#include "indexer/hunspell/affix_file.h"

/* Each appends to the pool. With `by_alias`, flags are a number if the file has aliases. */
gs_status pool_letters(affix_file *file, span text, pooled *run, gs_error *error);
gs_status pool_flags(affix_file *file, span text, bool by_alias, pooled *run, gs_error *error);
gs_status pool_condition(affix_file *file, span text, affix *made, gs_error *error);

/* A bit for each restriction among the flags. */
unsigned restrictions_in(const affix_file *file, pooled flags);

/* Takes the next field off `line`; it is empty if there is none. */
span next_field(span *line);

#endif
