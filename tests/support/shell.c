#include "tests/support/shell.h"

#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "common/base/vec.h"

static char scratch[] = "/tmp/gsearch-test-XXXXXX";

static int run_sh(char *line) {
    char *const arguments[] = {"sh", "-c", line, NULL};
    pid_t child = 0;
    int status = 0;
    if (posix_spawn(&child, "/bin/sh", NULL, NULL, arguments, environ) != 0 ||
        waitpid(child, &status, 0) != child)
        return -1;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void scratch_enter(void) {
    char *path = NULL;
    cr_assert(mkdtemp(scratch) != NULL && chdir(scratch) == 0);
    cr_assert(asprintf(&path, "%s:%s", BUILD_FOLDER, getenv("PATH")) > 0);
    cr_assert(setenv("PATH", path, 1) == 0 && unsetenv("GSEARCH_INDEX") == 0);
    /* Nothing of the user's own is read or written. */
    cr_assert(setenv("HOME", scratch, 1) == 0 && setenv("LC_ALL", "C.UTF-8", 1) == 0 &&
              setenv("XDG_CACHE_HOME", BUILD_FOLDER "/test-cache", 1) == 0 &&
              unsetenv("XDG_CONFIG_HOME") == 0 && unsetenv("DICPATH") == 0 &&
              unsetenv("NO_COLOR") == 0);
    free(path);
}

void scratch_leave(void) {
    char line[3 * sizeof scratch];
    (void)snprintf(line, sizeof line, "rm -rf %s %s.*", scratch, scratch);
    (void)run_sh(line);
}

void write_bytes(const char *path, const void *bytes, size_t length) {
    FILE *const file = fopen(path, "wb");
    cr_assert(file != NULL && fwrite(bytes, 1, length, file) == length && fclose(file) == 0, "%s",
              path);
}

void write_file(const char *path, const char *text) {
    write_bytes(path, text, strlen(text));
}

static const char *read_into(char_vec *text, const char *path, const char *suffix) {
    char block[4096];
    (void)snprintf(block, sizeof block, "%s%s", path, suffix);
    FILE *const file = fopen(block, "rb");
    cr_assert(file != NULL, "cannot read %s", block);
    text->count = 0;
    for (size_t got = 1; got > 0;) {
        got = fread(block, 1, sizeof block, file);
        if (!chars_append(text, block, got))
            abort();
    }
    (void)fclose(file);
    return text->items;
}

const char *read_file(const char *path, size_t *length) {
    static char_vec text;
    (void)read_into(&text, path, "");
    if (length != NULL)
        *length = text.count;
    return text.items;
}

outcome shell(const char *format, ...) {
    static char_vec out;
    static char_vec err;
    char *command = NULL;
    char *line = NULL;
    va_list arguments;
    va_start(arguments, format);
    cr_assert(vasprintf(&command, format, arguments) > 0);
    va_end(arguments);
    cr_assert(asprintf(&line, "(%s\n) </dev/null >%s.out 2>%s.err", command, scratch, scratch) > 0);
    const int status = run_sh(line);
    free(command);
    free(line);
    return (outcome){status, read_into(&out, scratch, ".out"), read_into(&err, scratch, ".err")};
}

void expect_output(const char *command, int status, const char *out) {
    const outcome got = shell("%s", command);
    cr_expect(got.status == status && strcmp(got.out, out) == 0,
              "%s\nwanted status %d and:\n%s\ngot status %d and:\n%.2000s\nstderr: %.2000s",
              command, status, out, got.status, got.out, got.err);
}

void expect_noted(const char *command, const char *out, const char *note) {
    const outcome got = shell("%s", command);
    cr_expect(got.status == 0 && strcmp(got.out, out) == 0 &&
                  (note == NULL ? got.err[0] == '\0' : strstr(got.err, note) != NULL),
              "%s\nwanted:\n%s%s\ngot status %d and:\n%.2000s%.2000s", command, out,
              note != NULL ? note : "", got.status, got.out, got.err);
}

void expect_refusal(const char *command, const char *cause) {
    const outcome got = shell("%s", command);
    cr_expect(got.status == 2 && strstr(got.err, cause) != NULL,
              "%s\nwanted status 2 and \"%s\"\ngot status %d and: %.2000s", command, cause,
              got.status, got.err);
}
