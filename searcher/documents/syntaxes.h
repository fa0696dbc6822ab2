/* The table of syntaxes: which files have one, what scans them, and what may be changed. */
#ifndef GS_DOCUMENTS_SYNTAXES_H
#define GS_DOCUMENTS_SYNTAXES_H

#include "searcher/documents/scan.h"

/* When a file's prose may be corrected. Its scanner says which stretches are prose. */
typedef enum {
    CHANGE_IF_NAMED, /* in a folder it is only reported */
    CHANGE_ALWAYS
} change_policy;

enum {
    UNMARKED = 1 << 0,    /* no sign is markup, and a short line ends its sentence */
    SLIPS_ONLY = 1 << 1,  /* it holds code, where only what looks like a slip is reported */
    ONLY_A_GUESS = 1 << 2 /* by the name, so --syntax takes the first row in its place */
};

/* Each list has a space on both sides of every item, and may be NULL. */
typedef struct {
    gs_syntax syntax;
    const char *name;         /* on the syntax's first row. Further rows are its variants */
    const char *endings;      /* in any case */
    const char *file_names;   /* in any case; they count if the ending is not known */
    const char *language_ids; /* as editors give them to a language server */
    void (*scanner)(scan *found);
    change_policy changes;
    unsigned traits;
} syntax_row;

/* These give NULL if there is none. */
const syntax_row *syntax_row_at(size_t number);
const syntax_row *syntax_row_of(gs_syntax syntax);
const syntax_row *syntax_row_for_file(span name);
const syntax_row *syntax_row_for_editor(span language_id);

#endif
