#include "searcher/commands/gspell/dictionaries.h"

#include <string.h>

#include "common/base/locale.h"
#include "common/base/strings.h"
#include "common/os/files.h"

/* A rule file may be a pipe, so all share the first one's reading of it. */
static gs_status add(dictionaries *all, const arguments *given, const char *name, gs_error *error) {
    if (all->count == MAX_DICTIONARIES)
        return fail(error, GS_ERROR_LIMIT, "-d names more than the limit of %d dictionaries",
                    MAX_DICTIONARIES);
    const char *const listed = name != NULL ? name : locale_language();
    if (!chars_append(&all->listed, ",", all->count > 0) ||
        !chars_append(&all->listed, listed, strlen(listed)))
        return fail_memory(error);
    lookup *const next = &all->opened[all->count++];
    *next = (lookup){.given = given, .has_name = true, .name = name, .named = all->opened->named};
    return lookup_open(next, error);
}

gs_status dictionaries_open(dictionaries *all, const arguments *given, gs_error *error) {
    if (link_info(given->index_path).kind != FILE_ABSENT || given->index_path[0] == '\0')
        return add(all, given, given->index_path, error);
    if (given->index_is_default)
        return add(all, given, NULL, error);
    char *rest = all->names = string_copy(given->index_path);
    if (rest == NULL)
        return fail_memory(error);
    while (rest != NULL) {
        const char *const name = rest;
        if ((rest = strchr(rest, ',')) != NULL)
            *rest++ = '\0';
        TRY(add(all, given, name, error));
    }
    return GS_OK;
}

void dictionaries_close(dictionaries *all) {
    for (size_t i = 0; i < all->count; i++) {
        if (i > 0)
            memset(&all->opened[i].named, 0, sizeof all->opened[i].named);
        lookup_close(&all->opened[i]);
    }
    free(all->names);
    vec_free(&all->listed);
}

bool dictionaries_are_stale(const dictionaries *all) {
    for (size_t i = 0; i < all->count; i++)
        if (gs_index_is_stale(all->opened[i].index))
            return true;
    return false;
}

gs_status dictionaries_reopen(dictionaries *all, gs_error *error) {
    for (size_t i = 0; i < all->count; i++)
        if (gs_index_is_stale(all->opened[i].index))
            TRY(lookup_open(&all->opened[i], error));
    return GS_OK;
}

gs_status dictionaries_speller(const dictionaries *all, gs_speller **speller, gs_error *error) {
    TRY(gs_speller_new(all->opened->index, all->opened->rules, speller, error));
    for (size_t i = 1; i < all->count; i++)
        TRY(gs_speller_add(*speller, all->opened[i].index, all->opened[i].rules, error));
    return GS_OK;
}
