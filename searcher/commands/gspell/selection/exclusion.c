#include "searcher/commands/gspell/selection/exclusion.h"

#include <errno.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/selection/git.h"
#include "searcher/commands/gspell/selection/small_file.h"
#include "searcher/commands/gspell/selection/wildcard.h"

static const char *const vendored_folders[] = {
    "3rdparty",      "Pods",         "_vendor",       "_vendored",   "bower_components",
    "jspm_packages", "node_modules", "site-packages", "third-party", "third_party",
    "thirdparty",    "vendor",       "vendored"};

/* Whatever the patterns say. A personal list may be full of slips. */
static const char *const own_files[] = {".git", ".hg", ".svn", WORDS_FILE, IGNORE_FILE};

static bool is_one_of(const char *name, const char *const *names, size_t count) {
    while (count > 0 && strcmp(name, names[count - 1]) != 0)
        count--;
    return count > 0;
}

/* `source` is where the pattern stands. */
static bool report_fault(exclusion *rules, const char *source, size_t line, span pattern,
                         const char *fault) {
    gs_error cause;
    error_set(&cause, GS_ERROR_INPUT, "the pattern \"%.*s\" matches nothing: %s",
              QUOTED_SPAN(pattern), fault);
    error_locate(&cause, source, line);
    const size_t known = word_table_count(&rules->faults);
    uint32_t number = 0;
    if (!word_table_add(&rules->faults, span_of(cause.message), &number))
        return false;
    if (number == known)
        report("%s", cause.message);
    return true;
}

/* git says nothing of a malformed pattern, so its files get no message here either. */
static bool read_patterns(exclusion *rules, ignore_list *list, const char *path,
                          size_t folder_length) {
    char_vec bytes = {0};
    bool ok = small_file_read(path, &bytes);
    span lines = {bytes.items, bytes.count};
    for (size_t number = 1; ok && lines.length > 0; number++) {
        const span line = span_take_line(&lines);
        const char *fault = NULL;
        ok = ignore_add(list, line, folder_length, &fault) &&
             (fault == NULL || list == &rules->lists.of_git ||
              report_fault(rules, path, number, line, fault));
    }
    vec_free(&bytes);
    return ok;
}

static bool read_beside(exclusion *rules, ignore_list *list, size_t folder_length,
                        const char *name) {
    return set_name(&rules->path, folder_length, name) &&
           read_patterns(rules, list, rules->path.items, folder_length);
}

static bool start_repository(exclusion *rules, size_t folder_length) {
    ignore_list *const list = &rules->lists.of_git;
    exclude_files files = {0};
    list->first = list->patterns.count;
    const bool ok = git_find_excludes((span){rules->path.items, folder_length}, &files) &&
                    read_patterns(rules, list, files.of_user.items, folder_length) &&
                    read_patterns(rules, list, files.of_repository.items, folder_length);
    vec_free(&files.of_user);
    vec_free(&files.of_repository);
    return ok;
}

static bool enter(exclusion *rules, bool heeds_git) {
    char_vec *const path = &rules->path;
    if ((path->count == 0 || path->items[path->count - 1] != '/') && !chars_append(path, "/", 1))
        return false;
    const size_t length = path->count;
    return read_beside(rules, &rules->lists.of_gspell, length, IGNORE_FILE) &&
           (!heeds_git ||
            (set_name(path, length, ".git") &&
             (link_info(path->items).kind == FILE_ABSENT || start_repository(rules, length)) &&
             read_beside(rules, &rules->lists.of_git, length, ".gitignore"))) &&
           set_name(path, length, "");
}

bool exclusion_enter(exclusion *rules) {
    return enter(rules, true);
}

void exclusion_leave(exclusion *rules, const pattern_lists *outer) {
    ignore_roll_back(&rules->lists.of_options, &outer->of_options);
    ignore_roll_back(&rules->lists.of_gspell, &outer->of_gspell);
    ignore_roll_back(&rules->lists.of_git, &outer->of_git);
}

static const char *name_at_hand(const exclusion *rules) {
    return strrchr(rules->path.items, '/') + 1;
}

static ignore_verdict judge_by_user(const exclusion *rules, bool is_folder) {
    const ignore_verdict verdict =
        ignore_judge(&rules->lists.of_options, rules->path.items, is_folder);
    return verdict != NOT_MENTIONED
               ? verdict
               : ignore_judge(&rules->lists.of_gspell, rules->path.items, is_folder);
}

static bool is_own(const char *name) {
    return is_one_of(name, own_files, COUNT_OF(own_files)) || strstr(name, WRITING_SUFFIX) != NULL;
}

static bool is_vendored(const char *name) {
    return is_one_of(name, vendored_folders, COUNT_OF(vendored_folders));
}

bool exclusion_hides(const exclusion *rules, bool is_folder) {
    const char *const name = name_at_hand(rules);
    const ignore_verdict verdict = is_own(name) ? IGNORED : judge_by_user(rules, is_folder);
    return verdict == IGNORED ||
           ignore_judge(&rules->lists.of_git, rules->path.items, is_folder) == IGNORED ||
           (verdict != TAKEN_BACK_BY_NAME &&
            ((name[0] == '.' && !rules->settings->hidden) || (is_folder && is_vendored(name))));
}

/* "./a" is what "/a" is in a file of patterns. */
static bool add_options(exclusion *rules, size_t folder_length) {
    for (size_t i = 0; i < rules->settings->excludes.count; i++) {
        const span given = span_of(rules->settings->excludes.items[i]);
        const char *fault = NULL;
        if (!ignore_add(&rules->lists.of_options,
                        span_from(given, span_starts_with(given, span_of("./"))), folder_length,
                        &fault) ||
            (fault != NULL && !report_fault(rules, "--exclude", 0, given, fault)))
            return false;
    }
    return true;
}

/* A pattern may start as a path does, which may go through ".." or a link. Paths are compared once
 * they are resolved, so that start is resolved too. */
static bool add_as_path(exclusion *rules, const char *given) {
    const char *const slash =
        find_last_byte(given, '/', MIN(strcspn(given, WILDCARD_SIGNS), strlen(given) - 1));
    char *const start = slash != NULL ? string_of_bytes(given, (size_t)(slash + 1 - given)) : NULL;
    char *const resolved = start != NULL ? path_resolve(start) : NULL;
    char_vec pattern = {0};
    bool ok = slash == NULL || resolved != NULL || errno != ENOMEM;
    for (const char *at = resolved; ok && resolved != NULL && resolved[1] != '\0' && *at != '\0';
         at++)
        ok = chars_append(&pattern, "\\", strchr(WILDCARD_SIGNS, *at) != NULL) &&
             chars_append(&pattern, at, 1);
    ok = ok && (resolved == NULL ||
                (chars_append(&pattern, slash, strlen(slash)) &&
                 ignore_add(&rules->lists.of_options, (span){pattern.items, pattern.count},
                            strlen("/"), &(const char *){NULL})));
    vec_free(&pattern);
    free(start);
    free(resolved);
    return ok;
}

/* A file keeps its own name, though it is a link. */
static char *absolute_path(const char *path, bool is_folder) {
    const char *const slash = strrchr(path, '/');
    const char *const name = is_folder ? "" : slash != NULL ? slash + 1 : path;
    char *const folder =
        is_folder
            ? string_copy(path)
            : string_of_bytes(path, slash == path ? 1 : (size_t)(name - path) - (slash != NULL));
    char *const resolved = folder != NULL ? path_resolve_as_far_as_it_exists(folder) : NULL;
    char *const whole =
        resolved != NULL
            ? string_format("%s%s%s", resolved, is_folder || resolved[1] == '\0' ? "" : "/", name)
            : NULL;
    free(folder);
    free(resolved);
    return whole;
}

/* Of the last folder that both paths lie in, with its slash. */
static size_t shared_length(const char *here, const char *path) {
    size_t shared = 1;
    for (size_t at = 1; path[at - 1] != '\0' && here[at - 1] == path[at - 1]; at++)
        if ((here[at] == '/' || here[at] == '\0') && (path[at] == '/' || path[at] == '\0'))
            shared = at + 1;
    return shared;
}

/* The patterns of --exclude count from the working folder, and from a folder that is named. */
static bool descend(exclusion *rules, const char *target, const char *here, path_origin origin,
                    bool *is_left_out) {
    const size_t shared = shared_length(here, target);
    const size_t top = origin == NAMED_FOLDER ? git_top_length(target) : SIZE_MAX;
    exclusion_leave(rules, &(pattern_lists){0});
    bool ok = true;
    for (size_t i = 0; ok && i < rules->settings->excludes.count; i++)
        ok = rules->settings->excludes.items[i][0] == '\0' ||
             add_as_path(rules, rules->settings->excludes.items[i]);
    ok = ok && add_options(rules, shared) && set_name(&rules->path, 0, "/");
    for (const char *name = target + 1; ok && *name != '\0' && !*is_left_out;) {
        const size_t length = strcspn(name, "/");
        const bool is_folder = name[length] == '/' || origin == NAMED_FOLDER;
        ok =
            enter(rules, (size_t)(name - target) > top) && chars_append(&rules->path, name, length);
        if (!ok)
            break;
        const ignore_verdict verdict = judge_by_user(rules, is_folder);
        const bool is_picked = origin != CHANGED_FILE || (size_t)(name - target) < shared;
        *is_left_out = verdict == IGNORED ||
                       ((!is_folder || !is_picked) && is_own(name_at_hand(rules))) ||
                       (verdict != TAKEN_BACK_BY_NAME && is_folder && !is_picked &&
                        is_vendored(name_at_hand(rules)));
        name += length + (name[length] == '/');
    }
    return ok && (origin != NAMED_FOLDER || rules->path.count < shared ||
                  add_options(rules, rules->path.count + 1));
}

bool exclusion_move_to(exclusion *rules, const char *path, path_origin origin, bool *is_left_out) {
    char *const target = absolute_path(path, origin == NAMED_FOLDER);
    char *const here = target != NULL ? path_resolve(".") : NULL;
    *is_left_out = false;
    /* The working folder may have been removed, and then a relative path leads nowhere. */
    const bool ok =
        (here != NULL || errno != ENOMEM) &&
        (target != NULL ? descend(rules, target, here != NULL ? here : "/", origin, is_left_out)
                        : set_name(&rules->path, 0, "/"));
    free(target);
    free(here);
    return ok;
}

void exclusion_free(exclusion *rules) {
    vec_free(&rules->path);
    ignore_free(&rules->lists.of_options);
    ignore_free(&rules->lists.of_gspell);
    ignore_free(&rules->lists.of_git);
    word_table_free(&rules->faults);
}
