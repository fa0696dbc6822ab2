#include "common/base/object_cache.h"

#include <stdlib.h>

#include "common/base/error.h"

/* That nobody holds, of each kind; older ones go when another is made. */
enum { MOST_IDLE = 3 };

/* One atomic store links or unlinks an item, so the list is whole whenever a fork comes. */
typedef struct cache_item {
    _Atomic(struct cache_item *) older;
    const cached_kind *kind;
    uint64_t key;
    atomic_size_t holders;
    max_align_t object[];
} cache_item;

void cached_release(const void *object) {
    if (object == NULL)
        return;
    cache_item *const item = (cache_item *)((char *)object - offsetof(cache_item, object));
    if (atomic_fetch_sub(&item->holders, 1) != 1)
        return;
    if (item->kind->clear != NULL)
        item->kind->clear(item->object);
    free(item);
}

static gs_status make(const cached_kind *kind, uint64_t key, const void *source, cache_item **made,
                      gs_error *error) {
    cache_item *const item = calloc(1, sizeof *item + kind->size);
    if (item == NULL)
        return fail_memory(error);
    item->kind = kind;
    item->key = key;
    atomic_init(&item->holders, 1);
    const gs_status status = kind->make(item->object, source, error);
    if (status == GS_OK)
        *made = item;
    else
        cached_release(item->object);
    return status;
}

static void drop_idle(object_cache *owner, const cached_kind *kind) {
    size_t idle = 0;
    for (_Atomic(cache_item *) *link = &owner->newest; *link != NULL;) {
        cache_item *const item = *link;
        if (item->kind == kind && atomic_load(&item->holders) == 1 && ++idle > MOST_IDLE) {
            *link = item->older;
            cached_release(item->object);
        } else {
            link = &item->older;
        }
    }
}

static gs_status find_or_make(object_cache *owner, const cached_kind *kind, uint64_t key,
                              const void *source, cache_item **item, gs_error *error) {
    for (*item = owner->newest; *item != NULL; *item = (*item)->older)
        if ((*item)->kind == kind && (*item)->key == key)
            return GS_OK;
    drop_idle(owner, kind);
    TRY(make(kind, key, source, item, error));
    (*item)->older = owner->newest;
    owner->newest = *item;
    return GS_OK;
}

gs_status object_cache_get(const object_cache *owner, const cached_kind *kind, uint64_t key,
                           const void *source, void **object, gs_error *error) {
    cache_item *item = NULL;
    gs_status status = GS_OK;
    if (owner == NULL) {
        status = make(kind, key, source, &item, error);
    } else {
        /* What its owner means stays the same. */
        object_cache *const shared = (object_cache *)owner;
        fork_lock_take(&shared->lock);
        status = find_or_make(shared, kind, key, source, &item, error);
        if (item != NULL)
            atomic_fetch_add(&item->holders, 1);
        fork_lock_release(&shared->lock);
    }
    *object = item != NULL ? item->object : NULL;
    return status;
}

void object_cache_clear(object_cache *owner) {
    while (owner->newest != NULL) {
        cache_item *const item = owner->newest;
        owner->newest = item->older;
        cached_release(item->object);
    }
}
