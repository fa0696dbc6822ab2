/* --pairs: a file of pairs in, an answer for each out. */
#ifndef GS_GDIST_PAIRS_H
#define GS_GDIST_PAIRS_H

#include "searcher/commands/gdist/answer.h"

/* A bad line is reported on the way. */
gs_status answer_pairs(comparison *job, const char *path, const char *encoding, gs_error *error);

#endif
