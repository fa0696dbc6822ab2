#include "searcher/commands/gspell/dictionaries.h"

#include <string.h>

#include "common/base/locale.h"
#include "common/base/strings.h"
#include "common/os/files.h"

gs_status dictionary_sets_open(dictionary_sets *sets, const arguments *given, gs_error *error) {
    sets->rule_files.given = given;
    return lookup_read_rule_files(&sets->rule_files, error);
}

static void close_set(dictionaries *all) {
    for (size_t i = 0; i < all->count; i++) {
        memset(&all->opened[i].named, 0, sizeof all->opened[i].named); /* which are borrowed */
        lookup_close(&all->opened[i]);
    }
    vec_free(&all->listed);
    free(all->names);
    free(all->asked_for);
    free(all);
}

void dictionary_sets_close(dictionary_sets *sets) {
    for (size_t i = 0; i < sets->sets.count; i++)
        close_set(sets->sets.items[i]);
    vec_free(&sets->sets);
    lookup_close(&sets->rule_files);
}

static gs_status add(dictionaries *all, const lookup *rule_files, const char *name,
                     gs_error *error) {
    if (all->count == MAX_DICTIONARIES)
        return fail(error, GS_ERROR_LIMIT, "%s names more than the limit of %d dictionaries",
                    all->asked_for[0] == '\0' ? "-d" : "it", MAX_DICTIONARIES);
    const char *const listed = name != NULL ? name : locale_language();
    if (!chars_append(&all->listed, ",", all->count > 0) ||
        !chars_append(&all->listed, listed, strlen(listed)))
        return fail_memory(error);
    lookup *const next = &all->opened[all->count++];
    *next = *rule_files;
    next->has_name = true;
    next->name = name;
    return lookup_open(next, error);
}

static gs_status open_set(dictionaries *all, const lookup *rule_files, gs_error *error) {
    const arguments *const given = rule_files->given;
    const bool is_default = all->asked_for[0] == '\0';
    if (is_default &&
        (link_info(given->index_path).kind != FILE_ABSENT || given->index_path[0] == '\0'))
        return add(all, rule_files, given->index_path, error);
    if (is_default && given->index_is_default)
        return add(all, rule_files, NULL, error);
    char *rest = all->names = string_copy(is_default ? given->index_path : all->asked_for);
    if (rest == NULL)
        return fail_memory(error);
    while (rest != NULL) {
        const char *const name = rest;
        if ((rest = strchr(rest, ',')) != NULL)
            *rest++ = '\0';
        TRY(add(all, rule_files, name, error));
    }
    return GS_OK;
}

static gs_status find_or_open(dictionary_sets *sets, const char *names, dictionaries **known,
                              gs_error *error) {
    for (size_t i = 0; i < sets->sets.count; i++)
        if (strcmp((*known = sets->sets.items[i])->asked_for, names) == 0)
            return GS_OK;
    if (sets->sets.count == MAX_LANGUAGES)
        return fail(error, GS_ERROR_LIMIT, "the files name more languages than the limit of %d",
                    MAX_LANGUAGES);
    dictionaries *const all = *known = calloc(1, sizeof *all);
    if (all == NULL || (all->asked_for = string_copy(names)) == NULL ||
        !vec_push(&sets->sets, all)) {
        if (all != NULL)
            close_set(all);
        return fail_memory(error);
    }
    all->failure.status = open_set(all, &sets->rule_files, &all->failure);
    return GS_OK;
}

gs_status dictionaries_get(dictionary_sets *sets, const char *names, bool retries,
                           dictionaries **known, gs_error *error) {
    dictionaries *all = NULL;
    mutex_lock(&sets->lock);
    gs_status status = find_or_open(sets, names, &all, error);
    if (status == GS_OK && all->failure.status != GS_OK) {
        status = fail(error, all->failure.status, "%s", all->failure.message);
        if (retries) /* so it has only just been added */
            close_set(sets->sets.items[--sets->sets.count]);
    }
    mutex_unlock(&sets->lock);
    *known = status == GS_OK ? all : NULL;
    return status;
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
