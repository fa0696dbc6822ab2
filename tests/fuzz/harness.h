/* What the fuzz targets share. A target checks what must hold for any input, and aborts if not. */
#ifndef GS_FUZZ_HARNESS_H
#define GS_FUZZ_HARNESS_H

#include "common/text/unicode.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

_Noreturn void requirement_failed(const char *file, int line, const char *condition);

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : requirement_failed(__FILE__, __LINE__, #condition))

/* Whether the call succeeded. A failure must blame the input, and say why. */
bool accepted(gs_status status, const gs_error *error);

/* The path of a file that holds the bytes until the next call. */
const char *file_holding(const void *bytes, size_t size);

/* A few entries, with counts, accents and more letters than have a common label. */
gs_index *sample_index(const char *rules);

/* The entries within a small threshold must be the same whether it is given or found by -n.
 * Returns how many there are, or SIZE_MAX if the query is refused. */
size_t check_search(const gs_index *index, const gs_metric *metric, span query);

#endif
