/* Growable arrays. A zeroed one is empty. Whatever can allocate returns false when memory runs
 * out, and leaves the array as it was. */
#ifndef GS_BASE_VEC_H
#define GS_BASE_VEC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define VEC(type)                                                                                  \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

typedef VEC(char) char_vec;
typedef VEC(uint8_t) u8_vec;
typedef VEC(uint32_t) u32_vec;
typedef VEC(uint64_t) u64_vec;

/* `items_address` points at the array's `items`. */
bool vec_grow(void *items_address, size_t *capacity, size_t wanted, size_t item_size);

/* Makes room for `wanted` items in all. After success `items` is never NULL. */
#define vec_reserve(vec, wanted)                                                                   \
    ((size_t)(wanted) < (vec)->capacity ||                                                         \
     vec_grow(&(vec)->items, &(vec)->capacity, wanted, sizeof *(vec)->items))

/* Sets the count. New items are not initialised. */
#define vec_resize(vec, wanted) (vec_reserve(vec, wanted) && ((vec)->count = (wanted), true))

/* Sets the count, and all items to zero. */
#define vec_zeros(vec, wanted)                                                                     \
    (vec_resize(vec, wanted) &&                                                                    \
     (memset((vec)->items, 0, (vec)->count * sizeof *(vec)->items), true))

#define vec_push(vec, ...)                                                                         \
    (vec_reserve(vec, (vec)->count + 1) && ((vec)->items[(vec)->count++] = (__VA_ARGS__), true))

#define vec_free(vec) (free((vec)->items), (vec)->items = NULL, (vec)->count = (vec)->capacity = 0)

/* Appends bytes, and keeps an uncounted NUL after them. */
bool chars_append(char_vec *text, const char *bytes, size_t length);

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

/* -1, 0 or 1, for comparison functions. */
#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

#endif
