/* Replacing a file. It never changes in place: the next one is written beside it under a fixed name
 * and renamed over it. Writers take turns by a lock on the current file or, where there is none
 * yet, on the next. Readers take no lock at all. */
#ifndef GS_OS_REPLACE_H
#define GS_OS_REPLACE_H

#include "common/os/signals.h"
#include "gsearch.h"

/* Each gets the open file and its path. */
typedef gs_status file_step(const void *context, int descriptor, const char *path, gs_error *error);

/* Set the first six, and zero the rest. */
typedef struct {
    const char *name;   /* as the caller gave it */
    const char *noun;   /* for messages: "index" */
    const char *suffix; /* of the temporary file */
    file_step *check;   /* fails if the current file must stay; is asked again before the rename */
    const void *context;
    bool must_exist; /* else a file that is not there is made */

    char *path; /* with symlinks resolved */
    char *temporary;
    int current;               /* the file that is there, locked; else -1 */
    int descriptor;            /* of the temporary file, locked; else -1 */
    deferred_signals deferred; /* while the temporary file is there */
    bool renamed;
} replacement;

/* Waits until no other writer has the file. Call replacement_end even after a failure. */
gs_status replacement_begin(replacement *next, gs_error *error);

/* On success what `fill` wrote is on disk, under the old file's mode and, where allowed, owner.
 * With NULL the current one stays and is made durable, since its writer may have died before that.
 */
gs_status replacement_commit(replacement *next, file_step *fill, const void *context,
                             gs_error *error);

void replacement_end(replacement *next);

#endif
