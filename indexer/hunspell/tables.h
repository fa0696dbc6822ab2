/* The tables of an affix file that tell how a word is converted, broken and joined. */
#ifndef GS_HUNSPELL_TABLES_H
#define GS_HUNSPELL_TABLES_H

#include "indexer/hunspell/affix_file.h"

/* Takes a line of ICONV, OCONV, REP, BREAK or CHECKCOMPOUNDPATTERN, and passes over any other. */
gs_status tables_read(affix_file *file, span keyword, span rest, gs_error *error);

/* Notes that `wrong` is a usual misspelling of `right`, if compounds are checked for those. */
gs_status tables_add_look_alike(affix_file *file, span wrong, span right, gs_error *error);

/* Puts them into the morphology. */
void tables_finish(affix_file *file);

#endif
