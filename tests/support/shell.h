/* Runs the real commands in a scratch folder. Give a suite
 * `.init = scratch_enter, .fini = scratch_leave`. */
#ifndef GS_TESTS_SHELL_H
#define GS_TESTS_SHELL_H

#include <criterion/criterion.h>
#include <string.h>

/* Moves to a new empty folder, with the built commands first on PATH. */
void scratch_enter(void);
void scratch_leave(void);

void write_bytes(const char *path, const void *bytes, size_t length);
void write_file(const char *path, const char *text);

/* Lives until the next call. `length` may be NULL. */
const char *read_file(const char *path, size_t *length);

typedef struct {
    int status;
    const char *out; /* these live until the next command */
    const char *err;
} outcome;

/* Runs a line of sh, formatted as by printf, with an empty stdin. */
outcome shell(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The command must print exactly `out`, and end with `status`. */
void expect_output(const char *command, int status, const char *out);

/* The command must succeed, print exactly `out`, and say `note` on stderr: nothing, if NULL. */
void expect_noted(const char *command, const char *out, const char *note);

/* The command must end with status 2, and say `cause` on stderr. */
void expect_refusal(const char *command, const char *cause);

#endif
