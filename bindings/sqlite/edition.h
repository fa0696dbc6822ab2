/* An index as it was when it was opened. It lives while its table or a cursor holds it. */
#ifndef GS_SQLITE_EDITION_H
#define GS_SQLITE_EDITION_H

#include "bindings/sqlite/arguments.h"

typedef struct {
    size_t holders;
    gs_index *index;
    gs_rules *rules;
    gs_metric metric;
    gs_searcher *spare; /* so that a cursor for each row of a subquery costs little */
} edition;

/* The caller is its first holder. */
gs_status edition_open(const table_arguments *given, edition **opened, gs_error *error);

/* Makes the caller a holder, with a searcher of its own. */
gs_status edition_hold(edition *held, gs_searcher **searcher, gs_error *error);

/* Either may be NULL. */
void edition_release(edition *held, gs_searcher *searcher);

#endif
