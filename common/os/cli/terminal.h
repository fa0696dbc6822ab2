/* A command's standard streams. */
#ifndef GS_OS_CLI_TERMINAL_H
#define GS_OS_CLI_TERMINAL_H

#include "common/os/files.h"

/* Comes before any file is opened. A closed stream then stays out of use, and a write past the
 * limit on a file's size gives an error in place of a core dump. */
void streams_prepare(void);

bool is_terminal(int descriptor);

/* What to open to read the user's keys, though standard input may be a pipe: "-" if it is not. */
const char *keyboard_path(void);

/* In columns; 0 if it is not known. */
size_t terminal_width(int descriptor);

#endif
