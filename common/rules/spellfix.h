/* The cost table of SQLite's spellfix1, exported as CSV: iLang,cFrom,cTo,iCost. */
#ifndef GS_RULES_SPELLFIX_H
#define GS_RULES_SPELLFIX_H

#include "common/rules/rules.h"

/* Starts zeroed. */
typedef struct {
    char separator; /* 0 unless the file is such a table */
    bool has_language;
    uint64_t language;
} spellfix_table;

/* Sets the separator if `line`, a file's first that is not blank, belongs to such a table. */
void spellfix_detect(spellfix_table *table, span line);

/* Writes to `remark` only if it skips the row or cuts its cost short, as SQLite would. */
gs_status spellfix_add_row(spellfix_table *table, gs_rules *rules, span line, gs_error *remark,
                           gs_error *error);

#endif
