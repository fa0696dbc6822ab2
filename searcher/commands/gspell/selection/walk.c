#include "searcher/commands/gspell/selection/walk.h"

#include <errno.h>

#include "common/os/folders.h"
#include "searcher/commands/gspell/selection/changed_files.h"

typedef struct {
    file_list *list;
    exclusion *rules;
    char_vec shown; /* the path at hand, as the user would write it */
} folder_walk;

static bool pass_over(folder_walk *walk) {
    if (errno == ENOMEM)
        return false;
    gs_error cause;
    error_set_errno(&cause, "%s: cannot read", walk->shown.items);
    report("%s", cause.message);
    walk->list->troubled = true;
    return true;
}

static bool walk_folder(folder_walk *walk);

static bool take_entry(folder_walk *walk, file_kind kind) {
    if (kind == FILE_ABSENT && (kind = link_info(walk->shown.items).kind) == FILE_ABSENT)
        return pass_over(walk);
    if ((kind != FILE_FOLDER && kind != FILE_REGULAR) ||
        exclusion_hides(walk->rules, kind == FILE_FOLDER))
        return true;
    return kind == FILE_FOLDER
               ? walk_folder(walk)
               : file_list_add(walk->list, walk->shown.items, (listed_file){.is_found = true});
}

static bool walk_folder(folder_walk *walk) {
    char_vec *const shown = &walk->shown;
    char_vec *const absolute = &walk->rules->path;
    folder_listing entries = {0};
    if (!folder_list(shown->items, &entries))
        return pass_over(walk);
    const pattern_lists outer = walk->rules->lists;
    bool ok = chars_append(shown, "/", shown->items[shown->count - 1] != '/') &&
              exclusion_enter(walk->rules);
    const size_t lengths[2] = {shown->count, absolute->count};
    for (size_t i = 0; ok && i < entries.count; i++)
        ok = set_name(shown, lengths[0], entries.items[i].name) &&
             set_name(absolute, lengths[1], entries.items[i].name) &&
             take_entry(walk, entries.items[i].kind);
    folder_listing_free(&entries);
    exclusion_leave(walk->rules, &outer);
    return ok;
}

static gs_status add_operand(folder_walk *walk, const char *path, gs_error *error) {
    const gspell_settings *const settings = walk->rules->settings;
    const bool is_folder = !is_stdin(path) && path_info(path).kind == FILE_FOLDER;
    bool is_left_out = false;
    if (is_folder && settings_print_text(settings))
        return fail_usage(error, "%s is a folder, so --fix needs --write or --diff", path);
    const bool has_name = !is_stdin(path) || settings->stdin_name != NULL;
    const char *const name = has_name && is_stdin(path) ? settings->stdin_name : path;
    bool ok = !has_name || exclusion_move_to(walk->rules, name,
                                             is_folder ? NAMED_FOLDER : NAMED_FILE, &is_left_out);
    if (is_folder)
        ok = ok && (is_left_out || (set_name(&walk->shown, 0, path) && walk_folder(walk)));
    else if (!is_left_out || is_stdin(path) || settings_print_text(settings))
        ok = ok && file_list_add(walk->list, path, (listed_file){.is_left_out = is_left_out});
    return ok ? GS_OK : fail_memory(error);
}

static gs_status add_operands(folder_walk *walk, gs_error *error) {
    const gspell_settings *const settings = walk->rules->settings;
    const arguments *const given = &settings->shared;
    for (size_t i = 0; i < MAX(given->operand_count, 1); i++)
        TRY(add_operand(walk, given->operand_count > 0 ? given->operands[i] : "-", error));
    /* A file that two operands lead to must be changed only once. */
    return (settings->writes || settings->diffs) && given->operand_count > 1 &&
                   !file_list_drop_repeats(walk->list)
               ? fail_memory(error)
               : GS_OK;
}

gs_status list_files(file_list *list, const gspell_settings *settings, gs_error *error) {
    exclusion rules = {.settings = settings};
    folder_walk walk = {.list = list, .rules = &rules};
    const gs_status status =
        settings->changes ? list_changed_files(list, &rules, error) : add_operands(&walk, error);
    list->troubled |= word_table_count(&rules.faults) > 0;
    exclusion_free(&rules);
    vec_free(&walk.shown);
    return status;
}
