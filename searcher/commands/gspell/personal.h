/* The user's own words: those of -p, of the .gspell-words above a file, and those accepted since.
 */
#ifndef GS_GSPELL_PERSONAL_H
#define GS_GSPELL_PERSONAL_H

#include "searcher/commands/gspell/settings.h"

/* Starts zeroed but for `settings`. */
typedef struct {
    const gspell_settings *settings;
    char_vec folder;  /* as last named */
    char_vec lists;   /* the paths of its lists, nearest first, each with a NUL */
    uint64_t version; /* of those files */
    list_contents listed;
    size_t language_list; /* where in `lists` the one that names the language is */
    char_vec accepted;
    size_t accepted_given; /* the bytes of those that the speller has */
    bool has_saved;        /* so the lists must be looked at again */
    bool has_new_replacements;
    bool changed;    /* since `index` was made */
    gs_index *index; /* NULL while there are no words */
} personal_words;

/* Reads the lists of -p. An editor names one before anything is in it. */
gs_status personal_read_named(gspell_settings *settings, gs_error *error);

/* Takes the lists for a file, or with NULL for the working folder. With `afresh` it looks at them
 * even if the folder is the same as last time. */
gs_status personal_move_to(personal_words *words, const char *file, bool afresh, gs_error *error);

gs_status personal_accept(personal_words *words, span word, gs_error *error);

/* Appends words, each on a line, to a list of -p, or else to that in the home folder. */
gs_status personal_save(const personal_words *words, span added, gs_error *error);

/* Accepts a word, and saves it: in a list of -p, or else in the nearest list of the latest file
 * that lies in the folder `top`, or a new one there. NULL is the top of that file's repository, or
 * failing that the working folder. With "" any list will do, the one in the home folder last. */
gs_status personal_keep(personal_words *words, const char *top, span word, gs_error *error);

/* Gives the speller the words, if they have changed or it `is_new`. */
gs_status personal_apply(personal_words *words, gs_speller *speller, bool is_new, gs_error *error);

void personal_free(personal_words *words);

#endif
