/* HTML and XML. */
#ifndef GS_DOCUMENTS_HTML_H
#define GS_DOCUMENTS_HTML_H

#include "searcher/documents/scan.h"

enum { TAG_NAME_BYTES = 24 };

/* Starts zeroed. */
typedef struct {
    bool is_xml;
    bool is_in_prose;  /* of Markdown */
    size_t code_depth; /* the open elements named `code_name`, the outermost that holds code */
    char code_name[TAG_NAME_BYTES];
    size_t code_at;
} html_state;

/* Scans a part of the text, which no tag or comment leaves. */
void scan_html_part(scan *found, html_state *state, size_t start, size_t end);

void scan_html(scan *found);
void scan_xml(scan *found);

#endif
