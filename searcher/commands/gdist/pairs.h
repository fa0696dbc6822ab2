/* --pairs: a file of pairs in, an answer for each out. */
#ifndef GS_GDIST_PAIRS_H
#define GS_GDIST_PAIRS_H

#include "searcher/commands/gdist/answer.h"

/* A bad line is reported on the way, and only sets `troubled`. */
gs_status answer_pairs(comparison *job, const char *path, const char *encoding, bool *troubled,
                       gs_error *error);

#endif
