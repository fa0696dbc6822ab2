/* Reading the public option structs, which start with their size so that they can grow. */
#ifndef GS_BASE_OPTIONS_H
#define GS_BASE_OPTIONS_H

#include <string.h>

#include "common/base/error.h"

/* Copies the caller's options over `defaults`, which keep the fields that an older program does
 * not know. A new field must therefore lie past the old size, never in its padding. */
static inline gs_status options_read(void *defaults, size_t known_size, const void *given,
                                     gs_error *error) {
    if (given == NULL)
        return GS_OK;
    size_t size = 0;
    memcpy(&size, given, sizeof size);
    if (size == known_size) /* apart, since a constant size makes this copy a few moves */
        memcpy(defaults, given, known_size);
    else if (size > sizeof size && size < known_size)
        memcpy(defaults, given, size);
    else
        return fail(error, GS_ERROR_INPUT,
                    "options of size %zu, where this release knows up to %zu; start from the _INIT "
                    "macro, and run with a library as new as the header",
                    size, known_size);
    return GS_OK;
}

static inline gs_status metric_read(gs_metric *known, const gs_metric *given, gs_error *error) {
    *known = (gs_metric)GS_METRIC_INIT;
    TRY(options_read(known, sizeof *known, given, error));
    const uint32_t flags =
        GS_IGNORE_CASE | GS_IGNORE_ACCENTS | GS_PATTERN | GS_IGNORE_MARKS | GS_SPLIT_SYLLABLES;
    if ((known->flags & ~flags) != 0 || (unsigned)known->part > GS_INFIX)
        return fail(error, GS_ERROR_INPUT, "the metric has an unknown flag or part");
    return GS_OK;
}

#endif
