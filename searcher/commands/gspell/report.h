/* The modes that name words: the report and -l. */
#ifndef GS_GSPELL_REPORT_H
#define GS_GSPELL_REPORT_H

#include "searcher/commands/gspell/piece.h"
#include "searcher/commands/gspell/session.h"

gs_status report_findings(session *work, piece *lines, gs_error *error);

/* Its place and its word, and then its line with marks below the word. */
void put_finding_in_line(output *out, const gspell_settings *settings, const piece *lines,
                         const gs_finding *finding, const text_place *place);

/* The last line of a report on a terminal. */
void put_count(output *out, size_t findings, size_t files);

/* The members "word" and "suggestions". */
void put_suggestions_json(output *out, span word, const gs_suggestion *suggestions, size_t count);

#endif
