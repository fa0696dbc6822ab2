/* Text that "<<" announces, and that runs from the next line to one that names it again. */
#ifndef GS_DOCUMENTS_HERE_DOCUMENTS_H
#define GS_DOCUMENTS_HERE_DOCUMENTS_H

#include "searcher/documents/languages.h"

enum { MOST_HERE_DOCUMENTS = 16 };

typedef struct {
    span name;          /* as it is written, with any quotes */
    const char *margin; /* the blanks that may stand before it on the last line */
} here_document;

/* Those that start on the next line. Starts zeroed. */
typedef struct {
    size_t count;
    here_document items[MOST_HERE_DOCUMENTS];
    size_t vain_searches; /* for a last line, in the whole text */
} here_documents;

/* Notes the document that "<<" at `at` announces, if it does. Gives the place to go on from. */
size_t here_documents_add(here_documents *waiting, const code_language *language, span text,
                          size_t at);

/* The start of its last line, or the text's length. */
size_t here_document_end(here_document document, const code_language *language, span text,
                         size_t at);

#endif
