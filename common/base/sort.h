/* Sorting by a comparison that needs a context. The C libraries disagree on qsort_r. */
#ifndef GS_BASE_SORT_H
#define GS_BASE_SORT_H

#include <stdbool.h>
#include <stddef.h>

typedef int item_order(const void *left, const void *right, void *context);

/* Equal items keep their order. Returns false when memory runs out, with nothing moved. */
bool sort_items(void *items, size_t count, size_t size, item_order *compare, void *context);

#endif
