#include "common/base/vec.h"

#include <string.h>

bool vec_grow(void *items_address, size_t *capacity, size_t wanted, size_t item_size) {
    if (wanted > SIZE_MAX / 4 / item_size)
        return false;
    const size_t grown = MAX(wanted + 16, *capacity + *capacity / 2);
    void *items = NULL;
    memcpy(&items, items_address, sizeof items);
    items = realloc(items, grown * item_size);
    if (items == NULL)
        return false;
    memcpy(items_address, &items, sizeof items);
    *capacity = grown;
    return true;
}

bool chars_append(char_vec *text, const char *bytes, size_t length) {
    if (!vec_reserve(text, text->count + length + 1))
        return false;
    if (length > 0)
        memcpy(text->items + text->count, bytes, length);
    text->count += length;
    text->items[text->count] = '\0';
    return true;
}
