#include "common/cli/report.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "common/cli/display.h"

enum { MESSAGE_BYTES = 2048, ESCAPE_BYTES = sizeof "\\xFF" - 1 };

void report(const char *format, ...) {
    char message[MESSAGE_BYTES];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    char shown[ESCAPE_BYTES * MESSAGE_BYTES + 1];
    size_t used = 0;
    const size_t length = strlen(message);
    for (size_t at = 0; at < length;) {
        uint32_t letter = 0;
        for (const size_t end = at + utf8_decode(message + at, length - at, &letter); at < end;
             at++)
            if (letter_is_control(letter))
                used += (size_t)snprintf(shown + used, sizeof shown - used, "\\x%02X",
                                         (unsigned char)message[at]);
            else
                shown[used++] = message[at];
    }
    (void)fprintf(stderr, "%s: %.*s\n", command_name, (int)used, shown);
}

void report_note(void *unused, const char *message) {
    (void)unused;
    report("%s", message);
}

exit_status report_outcome(gs_status status, const gs_error *error, exit_status success) {
    if (status == GS_OK)
        return success;
    report("%s", error->message);
    return EXIT_TROUBLE;
}
