/* An index and its rules as they were when they were opened. It lives while its table or a cursor
 * holds it. */
#ifndef GS_SQLITE_EDITION_H
#define GS_SQLITE_EDITION_H

#include "bindings/sqlite/arguments.h"
#include "bindings/sqlite/rule_cache.h"

typedef struct {
    size_t holders;
    gs_index *index;
    file_version rule_file;
    gs_searcher *searcher; /* for all of its cursors, each of which copies its matches */
} edition;

/* The caller is its first holder. */
gs_status edition_open(const table_arguments *given, rule_cache *cache, edition **opened,
                       gs_error *error);

/* Whether another index or rule file has taken the place of its own. One that is gone has not. */
bool edition_is_stale(edition *held, const table_arguments *given);

edition *edition_hold(edition *held);

/* Accepts NULL. */
void edition_release(edition *held);

#endif
