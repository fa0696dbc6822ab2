/* Filling in a gs_error. Each function returns the status, for `return fail(...)`. */
#ifndef GS_BASE_ERROR_H
#define GS_BASE_ERROR_H

#include "gsearch.h"

/* Passes a failure on to the caller. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const gs_status try_status = (call);                                                       \
        if (try_status != GS_OK)                                                                   \
            return try_status;                                                                     \
    } while (0)

#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

void error_set(gs_error *error, gs_status status, const char *format, ...) PRINTF_LIKE(3, 4);

/* Appends the text for `errno` to the message. */
void error_set_errno(gs_error *error, const char *format, ...) PRINTF_LIKE(2, 3);

/* Puts "name:line: ", or "name: " when `line` is 0, before the message that is already there. */
void error_locate(gs_error *error, const char *name, size_t line);

/* Macros, so that static analysis sees that the result is never GS_OK. */
#define fail(error, status, ...) (error_set(error, status, __VA_ARGS__), (gs_status)(status))
#define fail_errno(error, ...) (error_set_errno(error, __VA_ARGS__), (gs_status)GS_ERROR_SYSTEM)
#define fail_memory(error) fail(error, GS_ERROR_MEMORY, "out of memory")

/* Locates the message if `status` is a failure. */
static inline gs_status located(gs_status status, gs_error *error, const char *name, size_t line) {
    if (status != GS_OK)
        error_locate(error, name, line);
    return status;
}

/* Hears of a guess that was made in reading a file. */
typedef void note_handler(void *context, const char *message);

/* Tells `hear`, which may be NULL, a message located as by error_locate. */
void send_note(note_handler *hear, void *context, const char *name, size_t line, const char *format,
               ...) PRINTF_LIKE(5, 6);

/* How much of a user's text a message quotes: the precision for "%.*s". Never splits a letter. */
int quoted_length(const char *text, size_t length);

/* A span as the two arguments of "%.*s". */
#define QUOTED_SPAN(text) quoted_length((text).bytes, (text).length), (text).bytes

#endif
