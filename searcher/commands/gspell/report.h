/* The modes that name words: the report and -l. */
#ifndef GS_GSPELL_REPORT_H
#define GS_GSPELL_REPORT_H

#include "searcher/commands/gspell/piece.h"
#include "searcher/commands/gspell/session.h"

gs_status report_findings(session *work, piece *lines, gs_error *error);

/* The last line of a report on a terminal. */
void put_count(output *out, size_t findings, size_t files);

/* The members "word" and "suggestions". */
void put_suggestions_json(output *out, span word, const gs_suggestion *suggestions, size_t count);

#endif
