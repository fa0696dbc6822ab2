/* Finds a table's header and separator, and the columns that the user named. */
#ifndef GS_GJOIN_HEADING_H
#define GS_GJOIN_HEADING_H

#include "common/table/sample.h"

enum { MOST_SAME_COLUMNS = 32 };

/* The names' column, and then those that must agree. */
typedef struct {
    const char *names[1 + MOST_SAME_COLUMNS];
    size_t count;
} named_columns;

typedef struct {
    size_t header;  /* among the rows that are not empty */
    size_t unnamed; /* columns before the header's first */
    size_t columns[1 + MOST_SAME_COLUMNS];
} heading;

/* May split the sample anew. */
gs_status heading_find(table_sample *sample, const named_columns *named, heading *found,
                       gs_error *error);

#endif
