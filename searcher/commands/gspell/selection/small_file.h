/* Files of settings, which are read whole and may well be missing. */
#ifndef GS_GSPELL_SELECTION_SMALL_FILE_H
#define GS_GSPELL_SELECTION_SMALL_FILE_H

#include "common/text/unicode.h"

/* Replaces `bytes` by the file's, less a byte-order mark, and with a NUL after them. They are
 * empty if it cannot be read. Returns false when memory runs out. */
bool small_file_read(const char *path, char_vec *bytes);

#endif
