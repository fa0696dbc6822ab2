/* An in-place radix sort of the entries. Each handle caches eight bytes of its word, so that most
 * passes never touch the pool. UTF-8 in byte order is in code point order. */
#include "indexer/build/entries.h"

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

typedef struct {
    size_t start;
    size_t count;
} bucket;

/* Groups the handles by their byte at `depth`, and gives the largest group of words that go on. Not
 * inlined, so that its tables are off the stack while the groups are sorted. */
__attribute__((noinline)) static bucket distribute(entry_handle *handles, size_t count,
                                                   size_t depth) {
    size_t starts[BUCKETS + 1];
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
    bucket largest = {0, 0};
    for (size_t b = 1; b < BUCKETS; b++)
        if (starts[b + 1] - starts[b] > largest.count)
            largest = (bucket){starts[b], starts[b + 1] - starts[b]};
    return largest;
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
        const bucket largest = distribute(handles, count, depth);
        for (size_t start = 0, end = 0; start < count; start = end) {
            const size_t byte = bucket_of(handles[start], depth);
            const bool is_largest = start == largest.start && largest.count > 0;
            end = start + (is_largest ? largest.count : 1);
            while (end < count && bucket_of(handles[end], depth) == byte)
                end++;
            if (!is_largest && byte != 0)
                sort_from(pool, handles + start, end - start, depth + 1);
        }
        handles += largest.start;
        count = largest.count;
    }
}

void entries_sort(gs_builder *builder) {
    sort_from(builder->pool.items, builder->handles.items, builder->handles.count, 0);
}
