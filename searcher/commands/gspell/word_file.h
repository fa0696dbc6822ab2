/* The file of a personal list: a word or a replacement a line, with # for comments, or as aspell
 * writes it. It may also name a language. */
#ifndef GS_GSPELL_WORD_FILE_H
#define GS_GSPELL_WORD_FILE_H

#include "common/text/language_mark.h"

/* What one or more such files hold. Starts zeroed. */
typedef struct {
    char_vec words; /* each on a line, as are the next */
    char_vec replacements;
    char language[LANGUAGE_NAMES_SIZE]; /* the first that is named, or "" */
} list_contents;

/* Adds to `lists`. */
gs_status word_file_read(const char *path, const char *encoding, bool may_be_missing,
                         list_contents *lists, gs_error *error);

void list_contents_clear(list_contents *lists);

/* Appends those of `words` that it lacks, so that the words of another session stay. */
gs_status word_file_append(const char *path, const char *encoding, span words, gs_error *error);

/* Fails if no index could hold the word. */
gs_status words_add(char_vec *words, span word, gs_error *error);

/* Takes the first of such lines. Returns false if there is none. */
bool words_take(span *words, span *word);

#endif
