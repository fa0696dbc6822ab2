/* Objects that are dear to make, kept beside the object that they are made from, so that all of its
 * threads share one of each. An object lives until the cache and all who took it have let go. */
#ifndef GS_BASE_OBJECT_CACHE_H
#define GS_BASE_OBJECT_CACHE_H

#include "common/os/fork_lock.h"
#include "gsearch.h"

typedef struct {
    size_t size;
    /* `object` is zeroed. */
    gs_status (*make)(void *object, const void *source, gs_error *error);
    /* Frees what it holds, even if `make` failed. NULL if it holds nothing. */
    void (*clear)(void *object);
} cached_kind;

/* Starts zeroed. */
typedef struct {
    fork_lock lock;
    _Atomic(struct cache_item *) newest;
} object_cache;

/* Gives the object of this kind and key, made from `source` unless it is there. Other threads wait
 * meanwhile. With a NULL `owner` the object is the caller's alone. */
gs_status object_cache_get(const object_cache *owner, const cached_kind *kind, uint64_t key,
                           const void *source, void **object, gs_error *error);

/* `object` is from object_cache_get, or NULL. */
void cached_release(const void *object);

/* No other thread may be using the cache. */
void object_cache_clear(object_cache *owner);

#endif
