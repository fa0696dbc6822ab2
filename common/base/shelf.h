/* Things that are dear to make, kept beside the object that they are made from, so that all of its
 * threads share one of each. A thing lives until the shelf and all who took it have let go. */
#ifndef GS_BASE_SHELF_H
#define GS_BASE_SHELF_H

#include <pthread.h>
#include <stdatomic.h>

#include "gsearch.h"

typedef struct {
    size_t size;
    /* `thing` is zeroed. */
    gs_status (*make)(void *thing, const void *source, gs_error *error);
    /* Frees what it holds, even if `make` failed. */
    void (*clear)(void *thing);
} thing_kind;

/* Starts zeroed, which on Linux is an unlocked mutex. */
typedef struct {
    pthread_mutex_t lock;
    struct shelved *newest;
} shelf;

/* Gives the thing of this kind and key, made from `source` unless it is there. Other threads wait
 * meanwhile. With a NULL `owner` the thing is the caller's alone. */
gs_status shelf_take(const shelf *owner, const thing_kind *kind, uint64_t key, const void *source,
                     void **thing, gs_error *error);

/* `thing` is from shelf_take, or NULL. */
void thing_release(const void *thing);

/* No other thread may be using the shelf. */
void shelf_clear(shelf *owner);

#endif
