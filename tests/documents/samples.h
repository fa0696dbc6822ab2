/* File names for every row of the table of syntaxes, and for every programming language. */
#ifndef GS_TESTS_DOCUMENTS_SAMPLES_H
#define GS_TESTS_DOCUMENTS_SAMPLES_H

#include <stdio.h>

#include "searcher/documents/document.h"

typedef struct {
    char name[64];
    gs_syntax syntax;
} sample_file;

static inline sample_file sample_named(const char *start, const char *list, gs_syntax syntax) {
    sample_file sample = {.syntax = syntax};
    list = list != NULL ? list + 1 : "";
    (void)snprintf(sample.name, sizeof sample.name, "%s%.*s", start, (int)strcspn(list, " *"),
                   list);
    return sample;
}

/* Past the last, the syntax is GS_SYNTAX_AUTO. */
static inline sample_file sample_file_at(size_t number) {
    size_t rows = 0;
    while (syntax_row_at(rows) != NULL)
        rows++;
    const syntax_row *const row = syntax_row_at(number);
    if (row != NULL)
        return row->endings == NULL && row->file_names != NULL
                   ? sample_named("", row->file_names, row->syntax)
                   : sample_named("a.", row->endings, row->syntax);
    const code_language *const language = language_at(number - rows);
    return language != NULL ? sample_named("a.", language->names, GS_SYNTAX_CODE)
                            : (sample_file){0};
}

#endif
