/* An in-place radix sort of the entries. Each handle caches eight bytes of its word, so that most
 * passes never touch the pool. UTF-8 in byte order is in code point order. */
#include "indexer/entries.h"

enum { KEY_BYTES = 8, BUCKETS = 256, FEW = 48 };

static void load_keys(const char *pool, entry_handle *handles, size_t count, size_t depth) {
    for (size_t i = 0; i < count; i++) {
        const char *next = pool + handles[i].offset + depth;
        uint64_t key = 0;
        for (size_t byte = 0; byte < KEY_BYTES; byte++) {
            key = key << 8 | (unsigned char)*next;
            next += *next != '\0';
        }
        handles[i].key = key;
    }
}

/* `keyed` is the depth at which the keys were loaded. */
static bool comes_before(const char *pool, entry_handle a, entry_handle b, size_t keyed) {
    if (a.key != b.key || (a.key & 0xFFU) == 0)
        return a.key < b.key;
    return strcmp(pool + a.offset + keyed, pool + b.offset + keyed) < 0;
}

static void insertion_sort(const char *pool, entry_handle *handles, size_t count, size_t keyed) {
    for (size_t i = 1; i < count; i++) {
        const entry_handle moved = handles[i];
        size_t at = i;
        for (; at > 0 && comes_before(pool, moved, handles[at - 1], keyed); at--)
            handles[at] = handles[at - 1];
        handles[at] = moved;
    }
}

static size_t bucket_of(entry_handle handle, size_t depth) {
    return handle.key >> 8 * (KEY_BYTES - 1 - depth % KEY_BYTES) & 0xFFU;
}

/* Groups the handles by their byte at `depth`. Bucket b starts at starts[b]. */
static void distribute(entry_handle *handles, size_t count, size_t depth,
                       size_t starts[BUCKETS + 1]) {
    size_t next[BUCKETS] = {0};
    for (size_t i = 0; i < count; i++)
        next[bucket_of(handles[i], depth)]++;
    starts[0] = 0;
    for (size_t b = 0; b < BUCKETS; b++) {
        starts[b + 1] = starts[b] + next[b];
        next[b] = starts[b];
    }
    for (size_t b = 0; b < BUCKETS; b++) {
        while (next[b] < starts[b + 1]) {
            entry_handle held = handles[next[b]];
            for (size_t home; (home = bucket_of(held, depth)) != b;) {
                const entry_handle displaced = handles[next[home]];
                handles[next[home]++] = held;
                held = displaced;
            }
            handles[next[b]++] = held;
        }
    }
}

/* Loops on the largest bucket and recurses on the others, which keeps the stack shallow. */
static void sort_from(const char *pool, entry_handle *handles, size_t count, size_t depth) {
    for (; count > 1; depth++) {
        if (depth % KEY_BYTES == 0)
            load_keys(pool, handles, count, depth);
        if (count <= FEW) {
            insertion_sort(pool, handles, count, depth - depth % KEY_BYTES);
            return;
        }
        size_t starts[BUCKETS + 1];
        distribute(handles, count, depth, starts);
        size_t largest = 1; /* bucket 0 holds the words that have ended */
        for (size_t b = 2; b < BUCKETS; b++)
            if (starts[b + 1] - starts[b] > starts[largest + 1] - starts[largest])
                largest = b;
        for (size_t b = 1; b < BUCKETS; b++)
            if (b != largest && starts[b + 1] - starts[b] > 1)
                sort_from(pool, handles + starts[b], starts[b + 1] - starts[b], depth + 1);
        handles += starts[largest];
        count = starts[largest + 1] - starts[largest];
    }
}

void entries_sort(gs_builder *builder) {
    sort_from(builder->pool.items, builder->handles.items, builder->handles.count, 0);
}
