/* The index and rules that a command's options name, kept up to date while it runs. */
#ifndef GS_CLI_LOOKUP_H
#define GS_CLI_LOOKUP_H

#include "common/cli/arguments.h"

/* Starts zeroed but for the first four. */
typedef struct {
    const arguments *given;
    gs_unit unit;     /* that the rules are read in */
    bool has_name;    /* in place of that of -d */
    const char *name; /* NULL for the locale's language */
    gs_index *index;
    gs_rules *rules;
    /* One for each -r, and NULL for stored. A file is read only once, since it may be a pipe. */
    VEC(gs_rules *) named;
} lookup;

/* Fills `named`, unless that is done. The functions below see to it themselves. */
gs_status lookup_read_rule_files(lookup *opened, gs_error *error);

/* Makes `rules` what -r and --swap ask for, with the stored rules of `index`, which may be NULL. */
gs_status lookup_load_rules(lookup *opened, gs_error *error);

/* As gs_index_open_named, with progress on a terminal. */
gs_status open_named(const char *name, gs_index **index, gs_error *error);

/* Opens the index, or the newer one that has taken its place, and loads the rules. Nothing may be
 * using the old index. */
gs_status lookup_open(lookup *opened, gs_error *error);

/* Call it even after a failure. */
void lookup_close(lookup *opened);

#endif
