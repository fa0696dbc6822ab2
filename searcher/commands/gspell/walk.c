#include "searcher/commands/gspell/walk.h"

#include <errno.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/fix.h"
#include "searcher/commands/gspell/ignore.h"

typedef struct {
    file_list *list;
    ignore_list ignored;
    char_vec shown;    /* the path as the user would write it */
    char_vec absolute; /* the same, for the patterns */
} folder_walk;

static bool add_file(file_list *list, const char *path, bool is_found) {
    if (!vec_reserve(&list->files, list->files.count + 1))
        return false;
    list->files.items[list->files.count] = (listed_file){string_copy(path), is_found};
    return list->files.items[list->files.count++].path != NULL;
}

static bool pass_over(folder_walk *walk) {
    if (errno == ENOMEM)
        return false;
    gs_error cause;
    error_set_errno(&cause, "%s: cannot read", walk->shown.items);
    report("%s", cause.message);
    walk->list->troubled = true;
    return true;
}

static bool set_name(char_vec *path, size_t folder_length, const char *name) {
    path->count = folder_length;
    return chars_append(path, name, strlen(name));
}

static bool end_in_slash(char_vec *path) {
    return path->items[path->count - 1] == '/' || chars_append(path, "/", 1);
}

static bool has_repository(char_vec *folder, size_t length, bool *has) {
    const bool ok = set_name(folder, length, ".git");
    *has = ok && link_info(folder->items).kind != FILE_ABSENT;
    return ok;
}

/* Of the folder that the first `length` bytes of `path` name. */
static bool read_patterns(ignore_list *ignored, char_vec *path, size_t length) {
    bool is_top = false;
    if (!has_repository(path, length, &is_top))
        return false;
    ignored->first = is_top ? ignored->patterns.count : ignored->first;
    return (!is_top || ignore_read_excludes(ignored, (span){path->items, length})) &&
           set_name(path, length, ".gitignore") && ignore_read(ignored, path->items, length);
}

static bool is_visible(const char *name) {
    return name[0] != '.' && strstr(name, WRITING_SUFFIX) == NULL;
}

static bool walk_folder(folder_walk *walk);

static bool take_entry(folder_walk *walk, file_kind kind) {
    if (kind == FILE_ABSENT && (kind = link_info(walk->shown.items).kind) == FILE_ABSENT)
        return pass_over(walk);
    if ((kind != FILE_FOLDER && kind != FILE_REGULAR) ||
        ignore_matches(&walk->ignored, walk->absolute.items, kind == FILE_FOLDER))
        return true;
    return kind == FILE_FOLDER ? walk_folder(walk) : add_file(walk->list, walk->shown.items, true);
}

static bool walk_folder(folder_walk *walk) {
    folder_listing entries = {0};
    if (!folder_list(walk->shown.items, &entries))
        return pass_over(walk);
    const ignore_list outer = walk->ignored;
    bool ok = end_in_slash(&walk->shown) && end_in_slash(&walk->absolute);
    const size_t lengths[2] = {walk->shown.count, walk->absolute.count};
    ok = ok && read_patterns(&walk->ignored, &walk->absolute, lengths[1]);
    for (size_t i = 0; ok && i < entries.count; i++) {
        const folder_entry *const entry = &entries.items[i];
        ok = !is_visible(entry->name) ||
             (set_name(&walk->shown, lengths[0], entry->name) &&
              set_name(&walk->absolute, lengths[1], entry->name) && take_entry(walk, entry->kind));
    }
    folder_listing_free(&entries);
    walk->ignored.patterns.count = outer.patterns.count;
    walk->ignored.text.count = outer.text.count;
    walk->ignored.first = outer.first;
    return ok;
}

/* Those of the folders above, from the top of the repository, if there is one. */
static bool read_patterns_above(folder_walk *walk, const char *folder) {
    bool in_repository = false;
    for (const char *slash = folder; slash != NULL && slash[1] != '\0';
         slash = strchr(slash + 1, '/')) {
        const size_t length = (size_t)(slash + 1 - folder);
        bool is_top = false;
        if (!set_name(&walk->absolute, 0, folder) ||
            !has_repository(&walk->absolute, length, &is_top))
            return false;
        in_repository = in_repository || is_top;
        if (in_repository && !read_patterns(&walk->ignored, &walk->absolute, length))
            return false;
    }
    return true;
}

static bool add_folder(file_list *list, const char *path) {
    folder_walk walk = {.list = list};
    bool ok = set_name(&walk.shown, 0, path);
    char *const resolved = ok ? path_resolve(path) : NULL;
    if (ok)
        ok = resolved == NULL ? pass_over(&walk)
                              : read_patterns_above(&walk, resolved) &&
                                    set_name(&walk.absolute, 0, resolved) && walk_folder(&walk);
    free(resolved);
    ignore_free(&walk.ignored);
    vec_free(&walk.shown);
    vec_free(&walk.absolute);
    return ok;
}

static int by_path_and_place(const void *left, const void *right) {
    char *const *const a = *(char *const *const *)left;
    char *const *const b = *(char *const *const *)right;
    const int order = strcmp(*a != NULL ? *a : "", *b != NULL ? *b : "");
    return order != 0 ? order : ORDER(a, b);
}

/* A file that two operands lead to must be changed only once. */
static bool drop_repeats(file_list *list) {
    const size_t count = list->files.count;
    char **const resolved = calloc(count + 1, sizeof *resolved);
    char ***const sorted = calloc(count + 1, sizeof *sorted);
    const bool ok = resolved != NULL && sorted != NULL;
    for (size_t i = 0; ok && i < count; i++) {
        resolved[i] = path_resolve(list->files.items[i].path);
        sorted[i] = &resolved[i];
    }
    if (ok)
        qsort(sorted, count, sizeof *sorted, by_path_and_place);
    for (size_t i = 1; ok && i < count; i++) {
        listed_file *const file = &list->files.items[sorted[i] - resolved];
        if (*sorted[i - 1] != NULL && *sorted[i] != NULL &&
            strcmp(*sorted[i - 1], *sorted[i]) == 0) {
            free(file->path);
            file->path = NULL;
        }
    }
    list->files.count = ok ? 0 : count;
    for (size_t i = 0; ok && i < count; i++) {
        free(resolved[i]);
        if (list->files.items[i].path != NULL)
            list->files.items[list->files.count++] = list->files.items[i];
    }
    free(resolved);
    free(sorted);
    return ok;
}

gs_status file_list_fill(file_list *list, const gspell_settings *settings, gs_error *error) {
    const arguments *const given = &settings->shared;
    const bool changes_files = settings->writes || settings->diffs;
    for (size_t i = 0; i < MAX(given->operand_count, 1); i++) {
        const char *const path = given->operand_count > 0 ? given->operands[i] : "-";
        const bool is_folder = !is_stdin(path) && path_info(path).kind == FILE_FOLDER;
        if (is_folder && settings->mode == MODE_FIX && !changes_files)
            return fail_usage(error, "%s is a folder, so --fix needs --write or --diff", path);
        if (!(is_folder ? add_folder(list, path) : add_file(list, path, false)))
            return fail_memory(error);
    }
    return changes_files && given->operand_count > 1 && !drop_repeats(list) ? fail_memory(error)
                                                                            : GS_OK;
}

void file_list_free(file_list *list) {
    for (size_t i = 0; i < list->files.count; i++)
        free(list->files.items[i].path);
    vec_free(&list->files);
}
