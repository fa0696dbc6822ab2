#include "common/base/shelf.h"

#include <stdlib.h>

#include "common/base/error.h"

/* That nobody holds, of each kind; older ones go when another is made. */
enum { MOST_IDLE = 3 };

typedef struct shelved {
    struct shelved *older;
    const thing_kind *kind;
    uint64_t key;
    atomic_size_t holders;
    max_align_t thing[];
} shelved;

void thing_release(const void *thing) {
    if (thing == NULL)
        return;
    shelved *const item = (shelved *)((char *)thing - offsetof(shelved, thing));
    if (atomic_fetch_sub(&item->holders, 1) != 1)
        return;
    item->kind->clear(item->thing);
    free(item);
}

static gs_status make(const thing_kind *kind, uint64_t key, const void *source, shelved **made,
                      gs_error *error) {
    shelved *const item = calloc(1, sizeof *item + kind->size);
    if (item == NULL)
        return fail_memory(error);
    item->kind = kind;
    item->key = key;
    atomic_init(&item->holders, 1);
    const gs_status status = kind->make(item->thing, source, error);
    if (status == GS_OK)
        *made = item;
    else
        thing_release(item->thing);
    return status;
}

static void drop_idle(shelf *owner, const thing_kind *kind) {
    size_t idle = 0;
    for (shelved **link = &owner->newest; *link != NULL;) {
        shelved *const item = *link;
        if (item->kind == kind && atomic_load(&item->holders) == 1 && ++idle > MOST_IDLE) {
            *link = item->older;
            thing_release(item->thing);
        } else {
            link = &item->older;
        }
    }
}

static gs_status find_or_make(shelf *owner, const thing_kind *kind, uint64_t key,
                              const void *source, shelved **item, gs_error *error) {
    for (*item = owner->newest; *item != NULL; *item = (*item)->older)
        if ((*item)->kind == kind && (*item)->key == key)
            return GS_OK;
    drop_idle(owner, kind);
    TRY(make(kind, key, source, item, error));
    (*item)->older = owner->newest;
    owner->newest = *item;
    return GS_OK;
}

gs_status shelf_take(const shelf *owner, const thing_kind *kind, uint64_t key, const void *source,
                     void **thing, gs_error *error) {
    shelved *item = NULL;
    gs_status status = GS_OK;
    if (owner == NULL) {
        status = make(kind, key, source, &item, error);
    } else {
        shelf *const shared = (shelf *)owner; /* what its object means stays the same */
        (void)pthread_mutex_lock(&shared->lock);
        status = find_or_make(shared, kind, key, source, &item, error);
        if (item != NULL)
            atomic_fetch_add(&item->holders, 1);
        (void)pthread_mutex_unlock(&shared->lock);
    }
    *thing = item != NULL ? item->thing : NULL;
    return status;
}

void shelf_clear(shelf *owner) {
    while (owner->newest != NULL) {
        shelved *const item = owner->newest;
        owner->newest = item->older;
        thing_release(item->thing);
    }
}
