/* The syntax of git's configuration files, as git-config(1) has it. */
#ifndef GS_GSPELL_SELECTION_GIT_CONFIG_H
#define GS_GSPELL_SELECTION_GIT_CONFIG_H

#include "common/text/unicode.h"

/* Set `rest`, and zero the others. */
typedef struct {
    span rest;
    span section; /* of the latest setting */
    char_vec subsection;
    span key;
    char_vec value;
    bool out_of_memory;
} config_reader;

/* Moves to the next setting; its subsection and value then end in NULs. Returns false at the end,
 * and at a line that git would refuse. */
bool config_next(config_reader *settings);

/* `section` and `key` are in small letters. */
bool config_is_at(const config_reader *settings, const char *section, const char *key);

void config_reader_free(config_reader *settings);

#endif
