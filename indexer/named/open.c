/* gs_index_open_named: says what a name stands for. */

#include "common/base/locale.h"
#include "common/base/options.h"
#include "common/os/files.h"
#include "indexer/hunspell/dictionary.h"
#include "indexer/named/cache.h"
#include "indexer/named/language.h"

/* A folder that is called "en" must not hide that language. */
static bool is_file(const char *path) {
    const file_kind kind = path_info(path).kind;
    return kind != FILE_ABSENT && kind != FILE_FOLDER;
}

static gs_status open_by_name(const char *name, const gs_open_options *options, char_vec *path,
                              gs_index **index, gs_error *error) {
    if (name == NULL) {
        TRY(language_find(locale_language(), true, path, error));
        return cache_open(path->items, options, index, error);
    }
    if (is_file(name)) {
        const gs_status status = gs_index_open(name, index, error);
        return status == GS_ERROR_INDEX && hunspell_recognises(name)
                   ? cache_open(name, options, index, error)
                   : status;
    }
    /* hunspell takes a dictionary's path without its ending. */
    if (!chars_append(path, name, strlen(name)) || !chars_append(path, ".dic", strlen(".dic")))
        return fail_memory(error);
    if (is_file(path->items) && hunspell_recognises(path->items))
        return cache_open(path->items, options, index, error);
    path->count = 0;
    if (!is_language_name(name))
        return gs_index_open(name, index, error);
    const gs_status status = language_find(name, false, path, error);
    if (status == GS_ERROR_SYSTEM && path_exists(name))
        return gs_index_open(name, index, error);
    TRY(status);
    return cache_open(path->items, options, index, error);
}

gs_status gs_index_open_named(const char *name, const gs_open_options *options, gs_index **index,
                              gs_error *error) {
    *index = NULL;
    gs_open_options known = GS_OPEN_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    char_vec path = {0};
    const gs_status status = open_by_name(name, &known, &path, index, error);
    vec_free(&path);
    return status;
}
