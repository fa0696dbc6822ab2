#include "indexer/build/counts.h"

#include <string.h>

#include "common/base/error.h"

gs_status counts_store(gs_index *index, count_source *count_at, const void *context, bool always,
                       gs_error *error) {
    const size_t entries = index->header.entries;
    uint64_t all_bits = 0;
    bool needed = always;
    for (size_t rank = 0; rank < entries; rank++) {
        const uint64_t count = count_at(context, rank);
        all_bits |= count;
        needed = needed || count != 1;
    }
    index->header.count_bytes = 0;
    if (!needed)
        return GS_OK;
    uint32_t width = 1;
    while (count_weight(all_bits) > 8 * width)
        width *= 2;
    char *const counts = malloc(entries * width + sizeof(uint64_t));
    if (counts == NULL)
        return fail_memory(error);
    for (size_t rank = 0; rank < entries; rank++) {
        const uint64_t count = count_at(context, rank);
        memcpy(counts + rank * width, &count, sizeof count); /* the next overwrites the excess */
    }
    index_own_part(index, PART_COUNTS, counts, entries * width);
    index->header.count_bytes = width;
    return GS_OK;
}
