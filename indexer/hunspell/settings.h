/* The lines of an affix file that set an option, or give a flag its meaning. They hold for the
 * whole file, wherever they stand. */
#ifndef GS_HUNSPELL_SETTINGS_H
#define GS_HUNSPELL_SETTINGS_H

#include "indexer/hunspell/affix_file.h"

/* Each passes over a keyword that is not its own. The first reads those that say how the others are
 * written. */
gs_status setting_read_notation(affix_file *file, span keyword, span rest, gs_error *error);
gs_status setting_read(affix_file *file, span keyword, span rest, gs_error *error);

bool setting_is_known(span keyword);

#endif
