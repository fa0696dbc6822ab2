/* Decides how a word list is laid out, from the file as a whole. */
#ifndef GS_INDEXER_DETECT_H
#define GS_INDEXER_DETECT_H

#include "indexer/list/layout.h"

/* Takes the next line that is not blank off the front of `lines`, in which each ends in LF.
 * `number` counts lines. Returns false at the end. */
bool next_list_line(span *lines, span *line, size_t *number);

typedef struct {
    bool counted;
    layout form;          /* if not `counted`, the one that came closest */
    size_t rows;          /* that are not empty */
    size_t counted_rows;  /* in that layout */
    size_t first_line;    /* those before it are a title or a header */
    bool quoted;          /* quotes around an entry are a spreadsheet's */
    bool grouped;         /* some count has thousands separators */
    bool several_columns; /* not `counted`, yet every row has the separator of `form` */
} list_shape;

list_shape detect_shape(span lines, gs_list_format format);

#endif
