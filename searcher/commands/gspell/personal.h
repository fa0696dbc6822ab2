/* The user's own words: those in the personal list, and those accepted since. */
#ifndef GS_GSPELL_PERSONAL_H
#define GS_GSPELL_PERSONAL_H

#include "searcher/commands/gspell/encoder.h"

/* Starts zeroed but for `path`, which may be NULL. */
typedef struct {
    const char *path;
    encoder coder;  /* of the file */
    bool open_line; /* the file has no final line end */
    gs_builder *builder;
    gs_index *index; /* NULL while there are no words */
    bool changed;    /* since `index` was made */
    char_vec unsaved;
} personal_list;

/* An editor names the file before anything is in it, hence `may_be_missing`. */
gs_status personal_read(personal_list *list, const char *encoding, bool may_be_missing,
                        gs_error *error);

gs_status personal_add(personal_list *list, span word, bool to_be_saved, gs_error *error);

/* Appends to the file, so that the words of another session stay. */
gs_status personal_save(personal_list *list, gs_error *error);

/* Gives the speller the words as they now are. */
gs_status personal_apply(personal_list *list, gs_speller *speller, gs_error *error);

void personal_free(personal_list *list);

#endif
