/* The file of a personal list: a word a line, with # for comments, or as aspell writes it. */
#ifndef GS_GSPELL_WORD_FILE_H
#define GS_GSPELL_WORD_FILE_H

#include "common/text/unicode.h"

/* Appends its words to `words`, each on a line. */
gs_status word_file_read(const char *path, const char *encoding, bool may_be_missing,
                         char_vec *words, gs_error *error);

/* Appends those of `words` that it lacks, so that the words of another session stay. */
gs_status word_file_append(const char *path, const char *encoding, span words, gs_error *error);

/* Fails if no index could hold the word. */
gs_status words_add(char_vec *words, span word, gs_error *error);

/* Takes the first of such lines. Returns false if there is none. */
bool words_take(span *words, span *word);

#endif
