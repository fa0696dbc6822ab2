/* The arguments of CREATE VIRTUAL TABLE. Nothing here knows SQLite. */
#ifndef GS_SQLITE_ARGUMENTS_H
#define GS_SQLITE_ARGUMENTS_H

#include "gsearch.h"

/* Starts zeroed. */
typedef struct {
    char *index;
    char *rules; /* NULL for the stored ones */
    bool swap;
    bool exact_first;
    uint32_t flags;
    gs_part part;
} table_arguments;

/* Takes one name=value, where the value may be in quotes. */
gs_status argument_take(table_arguments *given, const char *argument, gs_error *error);
void table_arguments_free(table_arguments *given);

/* For "%.*s": how many bytes of it a message quotes. Hosts expect whole letters there. */
int shown_length(const char *text);

gs_status refuse(gs_error *error, gs_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
