/* From a file's name and text to its stretches of words. Nothing in this folder knows spelling. */
#ifndef GS_DOCUMENTS_DOCUMENT_H
#define GS_DOCUMENTS_DOCUMENT_H

#include "common/base/error.h"
#include "searcher/documents/languages.h"
#include "searcher/documents/syntaxes.h"

typedef struct {
    const syntax_row *row;
    const code_language *language;
    bool may_change;
    bool is_left_out; /* so it has no words */
} document_kind;

/* Goes by the options' syntax, language id and name, in that order, and by the text's start. */
document_kind document_kind_of(const gs_find_options *options, span start);

static inline bool kind_has(const document_kind *kind, unsigned traits) {
    return (kind->row->traits & traits) != 0;
}

/* `found` starts zeroed, and may be used again. */
gs_status document_scan(const document_kind *kind, const gs_find_options *options, span text,
                        scan *found, gs_error *error);

#endif
