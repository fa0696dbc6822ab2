#include "searcher/commands/gspell/selection/changed_files.h"

#include <errno.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/selection/git.h"
#include "searcher/commands/gspell/selection/small_file.h"

typedef struct {
    file_list *list;
    exclusion *rules;
    const char *here;
    size_t top_length; /* of the start of `here` that names its work tree */
    word_table paths;  /* numbered as in the list */
} change_listing;

static void complain(void *context, const char *message) {
    ((change_listing *)context)->list->troubled = true;
    report("%s", message);
}

static bool has_lines(const char *path, const added_lines *added) {
    char_vec bytes = {0};
    (void)small_file_read(path, &bytes);
    span lines = {bytes.items, bytes.count};
    size_t found = 0;
    for (size_t number = 1; lines.length > 0 && found < added->count; number++) {
        const span line = span_take_line(&lines);
        found +=
            added->items[found].number == number && added->items[found].digest == line_digest(line);
    }
    vec_free(&bytes);
    return found == added->count;
}

/* git names files from the top of the work tree, unless it is told otherwise, and other tools from
 * the working folder. Where both readings are files, their lines decide. */
static char *find_by_name(const change_listing *job, const changed_file *file, const char *name) {
    const bool may_be_from_top =
        file->is_by_git && name[0] != '/' && job->here[job->top_length] != '\0';
    const bool is_here = link_info(name).kind != FILE_ABSENT;
    if (may_be_from_top) {
        char *const path = string_format("%.*s/%s", (int)job->top_length, job->here, name);
        if (path == NULL ||
            (link_info(path).kind != FILE_ABSENT &&
             (!is_here || has_lines(path, &file->added) || !has_lines(name, &file->added))))
            return path;
        free(path);
    }
    errno = ENOENT;
    return is_here ? string_copy(name) : NULL;
}

/* Gives NULL, and the cause in `errno`, if no reading of the name is a file. */
static char *find_file(const change_listing *job, const changed_file *file) {
    const char *const slash = file->name[0] != '/' ? strchr(file->name, '/') : NULL;
    const char *const shorter =
        slash != NULL && strncmp(file->name, "../", strlen("../")) != 0 ? slash + 1 : file->name;
    char *const path = find_by_name(job, file, file->has_prefix ? shorter : file->name);
    return path != NULL || errno == ENOMEM
               ? path
               : find_by_name(job, file, file->has_prefix ? file->name : shorter);
}

static int by_number(const void *left, const void *right) {
    return ORDER(((const added_line *)left)->number, ((const added_line *)right)->number);
}

/* Several commits may each change the file. */
static bool add_lines(change_listing *job, const char *path, const added_lines *added) {
    bool is_left_out = false;
    uint32_t number = 0;
    if (!exclusion_move_to(job->rules, path, CHANGED_FILE, &is_left_out))
        return false;
    if (is_left_out)
        return true;
    if (!word_table_add(&job->paths, span_of(path), &number) ||
        (number == job->list->files.count &&
         !file_list_add(job->list, path, (listed_file){.is_found = true})))
        return false;
    added_lines *const all = &job->list->files.items[number].added;
    if (!vec_reserve(all, all->count + added->count))
        return false;
    memcpy(all->items + all->count, added->items, added->count * sizeof *added->items);
    all->count += added->count;
    return true;
}

/* The line of a link or a submodule is no text of a file. */
static gs_status take_file(void *context, const changed_file *file, gs_error *error) {
    change_listing *const job = context;
    char *const path = find_file(job, file);
    char *const resolved = path != NULL ? path_resolve(path) : NULL;
    const char *const inner =
        resolved != NULL ? path_below(job->here, strlen(job->here), resolved) : NULL;
    bool ok = resolved != NULL || errno != ENOMEM;
    if (ok && inner == NULL && (path == NULL || resolved != NULL))
        send_note(complain, job, reader_name_of("-"), file->line, "%s %s, so it is passed over",
                  file->name, path == NULL ? "is not here" : "is not below the working folder");
    if (inner != NULL && link_info(path).kind == FILE_REGULAR)
        ok = add_lines(job, inner, &file->added);
    free(path);
    free(resolved);
    return ok ? GS_OK : fail_memory(error);
}

gs_status list_changed_files(file_list *list, exclusion *rules, gs_error *error) {
    char *const here = path_resolve(".");
    if (here == NULL)
        return fail_errno(error, "cannot open the working folder");
    change_listing job = {list, rules, here, .top_length = git_top_length(here)};
    reader *input = NULL;
    gs_status status = reader_open("-", NULL, &input, error);
    if (status == GS_OK)
        status = changes_read(input, &(change_sink){take_file, complain, &job}, error);
    for (listed_file *file = list->files.items;
         status == GS_OK && file != NULL && file < list->files.items + list->files.count; file++)
        qsort(file->added.items, file->added.count, sizeof *file->added.items, by_number);
    reader_close(input);
    word_table_free(&job.paths);
    free(here);
    return status;
}
