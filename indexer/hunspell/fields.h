/* The fields of hunspell's lines: letters, flags and conditions. */
#ifndef GS_HUNSPELL_FIELDS_H
#define GS_HUNSPELL_FIELDS_H

#include "indexer/hunspell/affix_file.h"

/* Takes the next field off `line`; it is empty if there is none. */
span next_field(span *line);

/* Takes what stands before the first slash off `field`, and the slash. */
span take_until_slash(span *field);

/* Whether these are the fields of the line that opens a table with the number of its lines. */
bool is_table_size(span fields);

typedef enum {
    AS_WRITTEN,
    AS_STEM /* less the letters of IGNORE, and mirrored if the dictionary is */
} letter_style;

/* Fills the file's `letters`. */
gs_status read_letters(affix_file *file, span text, letter_style style, size_t most,
                       gs_error *error);

/* The same for an affix or a pattern, which is then stored. */
gs_status store_letters(affix_file *file, span text, letter_style style, run_id *run,
                        gs_error *error);

/* Sorts the numbers from `first` on, and drops their repeats. */
void sort_set(u32_vec *numbers, size_t first);

/* Takes one flag off `text`. */
gs_status take_flag(const affix_file *file, span *text, uint32_t *flag, gs_error *error);

/* Stores a flag set. With `by_alias`, `text` is a number if the file has aliases. */
gs_status store_flags(affix_file *file, span text, bool by_alias, run_id *set, gs_error *error);

gs_status store_condition(affix_file *file, span text, run_id *condition, gs_error *error);

#endif
