#include "common/base/sort.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    size_t size;
    item_order *compare;
    void *context;
    char *spare; /* room for half of the items */
} merge_sort;

/* Copies of a constant size are single moves. */
static void copy_item(char *to, const char *from, size_t size) {
    if (size % sizeof(uint32_t) != 0) {
        memcpy(to, from, size);
        return;
    }
    for (size_t at = 0; at < size; at += sizeof(uint32_t))
        memcpy(to + at, from + at, sizeof(uint32_t));
}

static void sort_part(const merge_sort *job, char *items, size_t count) {
    if (count < 2)
        return;
    const size_t size = job->size;
    const size_t left_bytes = count / 2 * size;
    const char *right = items + left_bytes;
    const char *const right_end = items + count * size;
    sort_part(job, items, count / 2);
    sort_part(job, items + left_bytes, count - count / 2);
    const char *left = memcpy(job->spare, items, left_bytes);
    const char *const left_end = left + left_bytes;
    for (; left < left_end && right < right_end; items += size) {
        const char **const lesser = job->compare(left, right, job->context) <= 0 ? &left : &right;
        copy_item(items, *lesser, size);
        *lesser += size;
    }
    memcpy(items, left, (size_t)(left_end - left));
}

bool sort_items(void *items, size_t count, size_t size, item_order *compare, void *context) {
    if (count < 2)
        return true;
    const merge_sort job = {size, compare, context, malloc(count / 2 * size)};
    if (job.spare == NULL)
        return false;
    sort_part(&job, items, count);
    free(job.spare);
    return true;
}
