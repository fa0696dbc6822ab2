#include "searcher/commands/gspell/selection/file_list.h"

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "common/text/word_table.h"

bool file_list_add(file_list *list, const char *path, listed_file file) {
    if (!vec_reserve(&list->files, list->files.count + 1) ||
        (file.path = string_copy(path)) == NULL)
        return false;
    list->files.items[list->files.count++] = file;
    return true;
}

static void free_file(listed_file *file) {
    free(file->path);
    vec_free(&file->added);
}

bool file_list_drop_repeats(file_list *list) {
    word_table seen = {0};
    size_t kept = 0;
    bool ok = true;
    for (size_t i = 0; i < list->files.count; i++) {
        listed_file *const file = &list->files.items[i];
        char *const resolved = path_resolve(file->path);
        const size_t known = word_table_count(&seen);
        uint32_t number = 0;
        ok =
            ok && word_table_add(&seen, span_of(resolved != NULL ? resolved : file->path), &number);
        free(resolved);
        if (number == known)
            list->files.items[kept++] = *file;
        else
            free_file(file);
    }
    list->files.count = kept;
    word_table_free(&seen);
    return ok;
}

void file_list_free(file_list *list) {
    for (size_t i = 0; i < list->files.count; i++)
        free_file(&list->files.items[i]);
    vec_free(&list->files);
}
