/* What a user's words for rules mean: `stored`, `none`, a name or the lines themselves, and swaps.
 * The commands and every binding ask here. */
#ifndef GS_RULES_CHOICE_H
#define GS_RULES_CHOICE_H

#include "gsearch.h"

typedef enum {
    RULES_STORED = 0, /* the index's own */
    RULES_NONE = 1,
    RULES_LINES = 2, /* for gs_rules_add, unless a file has that very name */
    RULES_NAMED = 3  /* for gs_rules_load */
} rule_source_kind;

/* Which kinds a place takes besides RULES_NONE and RULES_NAMED. What it does not take is a name. */
enum { TAKES_STORED = 1, TAKES_LINES = 2 };

rule_source_kind rule_source_kind_of(const char *source, unsigned takes);

/* Makes the rules that apply. Each of `sources` is the text of a rule file, or NULL for the
 * `stored` one; with no sources that applies alone. The swap comes last, so its cost stands. */
gs_status rules_choose(const char *const *sources, size_t count, const char *stored, bool swap,
                       gs_rules **chosen, gs_error *error);

#endif
