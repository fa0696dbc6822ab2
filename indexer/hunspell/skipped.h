/* Tells of the lines that are passed over, as hunspell would go on after them. */
#ifndef GS_HUNSPELL_SKIPPED_H
#define GS_HUNSPELL_SKIPPED_H

#include "common/base/error.h"

enum { MOST_SKIPS_TOLD = 5 };

typedef struct {
    const gs_list_options *options;
    const char *name;
    size_t count;
} skipped_lines;

/* Takes the outcome of reading a line. Only a lack of memory is still a failure. */
static inline gs_status skip_if_malformed(skipped_lines *skipped, size_t line, gs_status status,
                                          const gs_error *cause, gs_error *error) {
    if (status == GS_ERROR_MEMORY)
        return fail_memory(error);
    if (status != GS_OK && skipped->count++ < MOST_SKIPS_TOLD)
        send_note(skipped->options->note, skipped->options->context, skipped->name, line,
                  "skipped: %s", cause->message);
    return GS_OK;
}

static inline void tell_of_further_skips(const skipped_lines *skipped) {
    if (skipped->count > MOST_SKIPS_TOLD)
        send_note(skipped->options->note, skipped->options->context, skipped->name, 0,
                  "skipped %zu malformed lines in all", skipped->count);
}

#endif
