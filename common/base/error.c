#include "common/base/error.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "common/os/libc.h"

enum { QUOTED_BYTES = 60, REASON_SIZE = 128 };

void error_set(gs_error *error, gs_status status, const char *format, ...) {
    if (error == NULL)
        return;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void error_set_errno(gs_error *error, const char *format, ...) {
    const int cause = errno;
    if (error == NULL)
        return;
    char action[sizeof error->message - REASON_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(action, sizeof action, format, arguments);
    va_end(arguments);
    char reason[REASON_SIZE];
    error_set(error, GS_ERROR_SYSTEM, "%s: %s", action, errno_text(cause, reason, sizeof reason));
}

void error_locate(gs_error *error, const char *name, size_t line) {
    if (error == NULL)
        return;
    const gs_error cause = *error;
    if (line == 0)
        error_set(error, cause.status, "%s: %s", name, cause.message);
    else
        error_set(error, cause.status, "%s:%zu: %s", name, line, cause.message);
}

void send_note(note_handler *hear, void *context, const char *name, size_t line, const char *format,
               ...) {
    if (hear == NULL)
        return;
    gs_error remark = {GS_OK, ""};
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(remark.message, sizeof remark.message, format, arguments);
    va_end(arguments);
    error_locate(&remark, name, line);
    hear(context, remark.message);
}

int quoted_length(const char *text, size_t length) {
    if (length <= QUOTED_BYTES)
        return (int)length;
    int cut = QUOTED_BYTES;
    while (cut > 0 && ((unsigned char)text[cut] & 0xC0U) == 0x80U)
        cut--;
    return cut;
}
