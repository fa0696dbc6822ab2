/* From a file's name and text to its stretches of words. Nothing in this folder knows spelling. */
#ifndef GS_DOCUMENTS_DOCUMENT_H
#define GS_DOCUMENTS_DOCUMENT_H

#include "common/base/error.h"
#include "searcher/documents/languages.h"
#include "searcher/documents/scan.h"

typedef struct {
    gs_syntax syntax; /* never GS_SYNTAX_AUTO */
    bool is_xml;
    const code_language *language;
} document_kind;

/* `path` may be NULL. With `may_be_data`, an ending that is not known is no sign of plain text. */
document_kind document_kind_of(gs_syntax asked, const char *path, span start, bool may_be_data);

/* `found` starts zeroed, and may be used again. */
gs_status document_scan(const document_kind *kind, span text, scan *found, gs_error *error);

#endif
