/* --files: two files in, an answer for each pair of their lines out. */
#ifndef GS_GDIST_FILES_H
#define GS_GDIST_FILES_H

#include "searcher/commands/gdist/answer.h"

/* A pair that is refused, and a name that one file lacks, are reported on the way. */
gs_status answer_files(comparison *job, char *const paths[2], const char *encoding,
                       gs_error *error);

#endif
