/* An alignment on one line, as gsearch and gdist both print it. */
#ifndef GS_CLI_EDITS_H
#define GS_CLI_EDITS_H

#include "common/cli/output.h"

static inline span piece_text(const gs_piece *piece) {
    return (span){piece->text, piece->length};
}

/* Such as: v a nn→n:0.2 a (de) */
void put_edits(output *out, const gs_edit *edits, size_t count);

void put_edits_json(output *out, const gs_edit *edits, size_t count);

#endif
