/* Messages on stderr, as "command: what is wrong", and exit statuses. */
#ifndef GS_CLI_REPORT_H
#define GS_CLI_REPORT_H

#include "common/base/error.h"

typedef enum { EXIT_YES = 0, EXIT_NO = 1, EXIT_TROUBLE = 2 } exit_status;

/* Each command defines it. */
extern const char command_name[];

/* Control codes and broken bytes are escaped, so that a user's text cannot drive the terminal. */
void report(const char *format, ...) PRINTF_LIKE(1, 2);

/* For gs_list_options.note. */
void report_note(void *unused, const char *message);

/* Reports a failure, and gives the status to exit with. */
exit_status report_outcome(gs_status status, const gs_error *error, exit_status success);

#endif
