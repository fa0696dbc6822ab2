/* The names of the output's columns, no two alike. */
#ifndef GS_GJOIN_NAMES_H
#define GS_GJOIN_NAMES_H

#include "searcher/commands/gjoin/sheet.h"

/* Makes the one row of `names`: the left columns, the right ones, and then "score" and perhaps
 * "explanation", which are never the ones renamed. Returns false when memory runs out. */
bool names_make(const sheet tables[2], bool explains, sheet *names);

#endif
