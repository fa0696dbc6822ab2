#include "searcher/commands/gspell/selection/git.h"

#include <stdio.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/selection/git_config.h"
#include "searcher/commands/gspell/selection/ignore.h"
#include "searcher/commands/gspell/selection/small_file.h"

/* The first is git's own limit. The second stops files that each include several others. */
enum { MOST_INCLUDE_DEPTH = 10, MOST_FILES = 1000 };

typedef struct {
    span top;
    char_vec own;    /* the work tree's folder of git's files */
    char_vec common; /* the repository's, which differs for a further work tree */
    char_vec *excludes;
    size_t files_read;
    bool out_of_memory;
} repository;

static span text_of(const char_vec *text) {
    return (span){text->items, text->count};
}

/* Makes `path` what `name` means in that folder, and gives it; "" when memory runs out. */
static const char *locate(repository *git, char_vec *path, span folder, span name) {
    const char *const home = home_folder();
    if (home != NULL && span_starts_with(name, span_of("~/"))) {
        folder = span_of(home);
        name = span_from(name, strlen("~/"));
    }
    const bool stands_alone = name.length == 0 || name.bytes[0] == '/';
    const bool lacks_slash = folder.length > 0 && folder.bytes[folder.length - 1] != '/';
    path->count = 0;
    git->out_of_memory |= !(stands_alone || (chars_append(path, folder.bytes, folder.length) &&
                                             chars_append(path, "/", lacks_slash))) ||
                          !chars_append(path, name.bytes, name.length);
    return git->out_of_memory ? "" : path->items;
}

/* Gives the first line of a file in that folder, if it starts so, less that start. */
static span read_pointer(repository *git, span folder, const char *name, const char *start,
                         char_vec *bytes) {
    char_vec path = {0};
    git->out_of_memory |= !small_file_read(locate(git, &path, folder, span_of(name)), bytes);
    vec_free(&path);
    span lines = text_of(bytes);
    return lines.length > 0 && span_starts_with(lines, span_of(start))
               ? span_from(span_take_line(&lines), strlen(start))
               : span_of("");
}

static void find_folders(repository *git) {
    char_vec bytes = {0};
    const span own = read_pointer(git, git->top, ".git", "gitdir: ", &bytes);
    (void)locate(git, &git->own, git->top, own.length > 0 ? own : span_of(".git"));
    char *const resolved = git->out_of_memory ? NULL : path_resolve(git->own.items);
    if (resolved != NULL)
        (void)locate(git, &git->own, git->top, span_of(resolved));
    free(resolved);
    const span common = read_pointer(git, text_of(&git->own), "commondir", "", &bytes);
    (void)locate(git, &git->common, text_of(&git->own), common.length > 0 ? common : span_of("."));
    vec_free(&bytes);
}

/* Whether `path`, which starts with a slash, fits the pattern of an includeIf. */
static bool fits(repository *git, const char *start, span pattern, const char *path,
                 bool any_case) {
    const bool is_folder = pattern.length > 0 && pattern.bytes[pattern.length - 1] == '/';
    char *const texts[] = {
        string_format("%s%.*s%s", start, (int)pattern.length, pattern.bytes, is_folder ? "**" : ""),
        string_copy(path)};
    ignore_list list = {0};
    git->out_of_memory |= texts[0] == NULL || texts[1] == NULL;
    for (size_t i = 0; any_case && !git->out_of_memory && i < COUNT_OF(texts); i++)
        for (char *byte = texts[i]; *byte != '\0'; byte++)
            *byte = ascii_lower(*byte);
    git->out_of_memory = git->out_of_memory ||
                         !ignore_add(&list, span_of(texts[0]), strlen("/"), &(const char *){NULL});
    const bool does = !git->out_of_memory && ignore_judge(&list, texts[1], true) == IGNORED;
    ignore_free(&list);
    free(texts[0]);
    free(texts[1]);
    return does;
}

static bool condition_holds(repository *git, span folder, span condition) {
    char_vec text = {0};
    bool holds = false;
    const bool any_case = span_take_start(&condition, "gitdir/i:");
    if (any_case || span_take_start(&condition, "gitdir:")) {
        const bool is_beside = span_take_start(&condition, "./");
        const char *const pattern =
            locate(git, &text, is_beside ? folder : span_of("**"), condition);
        holds = fits(git, "", span_of(pattern), git->own.items, any_case);
    } else if (span_take_start(&condition, "onbranch:")) {
        const span branch = read_pointer(git, text_of(&git->own), "HEAD", "ref: refs/heads", &text);
        if (branch.length > 0 && branch.bytes[0] == '/') {
            text.items[branch.bytes + branch.length - text.items] = '\0';
            holds = fits(git, "/", condition, branch.bytes, false);
        }
    }
    vec_free(&text);
    return holds;
}

static void read_settings(repository *git, span folder, span name, size_t depth) {
    char_vec path = {0};
    char_vec bytes = {0};
    if (depth > MOST_INCLUDE_DEPTH || git->files_read++ >= MOST_FILES)
        return;
    git->out_of_memory |= !small_file_read(locate(git, &path, folder, name), &bytes);
    const char *const slash = find_last_byte(path.items, '/', path.count);
    const span beside = {path.items, slash != NULL ? (size_t)(slash + 1 - path.items) : 0};
    config_reader settings = {.rest = text_of(&bytes)};
    while (!git->out_of_memory && config_next(&settings)) {
        const bool is_bare = settings.subsection.count == 0;
        if (is_bare && config_is_at(&settings, "core", "excludesfile"))
            (void)locate(git, git->excludes, git->top, text_of(&settings.value));
        else if (is_bare ? config_is_at(&settings, "include", "path")
                         : config_is_at(&settings, "includeif", "path") &&
                               condition_holds(git, beside, text_of(&settings.subsection)))
            read_settings(git, beside, text_of(&settings.value), depth + 1);
    }
    git->out_of_memory |= settings.out_of_memory;
    config_reader_free(&settings);
    vec_free(&bytes);
    vec_free(&path);
}

static const char *variable_or(const char *name, const char *otherwise) {
    const char *const value = getenv(name);
    return value != NULL ? value : otherwise;
}

static bool is_true(const char *value) {
    return value[0] != '\0' && strcmp(value, "0") != 0 && !equals_in_any_case(value, "false") &&
           !equals_in_any_case(value, "no") && !equals_in_any_case(value, "off");
}

static void read_environment(repository *git) {
    const unsigned long count = strtoul(variable_or("GIT_CONFIG_COUNT", ""), NULL, 10);
    for (unsigned long i = 0; i < MIN(count, MOST_FILES); i++) {
        char name[sizeof "GIT_CONFIG_VALUE_18446744073709551615"];
        (void)snprintf(name, sizeof name, "GIT_CONFIG_KEY_%lu", i);
        if (!equals_in_any_case(variable_or(name, ""), "core.excludesFile"))
            continue;
        (void)snprintf(name, sizeof name, "GIT_CONFIG_VALUE_%lu", i);
        (void)locate(git, git->excludes, git->top, span_of(variable_or(name, "")));
    }
}

/* In git's order, so that the last setting counts. */
static void read_all_settings(repository *git) {
    const char *const chosen = variable_or("XDG_CONFIG_HOME", "");
    const char *const global = getenv("GIT_CONFIG_GLOBAL");
    char_vec base = {0};
    (void)locate(git, &base, git->top, span_of(chosen[0] != '\0' ? chosen : "~/.config"));
    (void)locate(git, git->excludes, text_of(&base), span_of("git/ignore"));
    if (!is_true(variable_or("GIT_CONFIG_NOSYSTEM", "")))
        read_settings(git, git->top, span_of(variable_or("GIT_CONFIG_SYSTEM", "/etc/gitconfig")),
                      0);
    if (global == NULL)
        read_settings(git, text_of(&base), span_of("git/config"), 0);
    read_settings(git, git->top, span_of(global != NULL ? global : "~/.gitconfig"), 0);
    read_settings(git, text_of(&git->common), span_of("config"), 0);
    read_settings(git, text_of(&git->own), span_of("config.worktree"), 0);
    read_environment(git);
    vec_free(&base);
}

bool git_find_excludes(span top, exclude_files *found) {
    repository git = {.top = top, .excludes = &found->of_user};
    find_folders(&git);
    if (!git.out_of_memory)
        read_all_settings(&git);
    (void)locate(&git, &found->of_repository, text_of(&git.common), span_of("info/exclude"));
    vec_free(&git.own);
    vec_free(&git.common);
    return !git.out_of_memory;
}

size_t git_top_length(const char *folder) {
    char path[PATH_SIZE];
    for (const char *end = folder + strlen(folder); end != NULL;
         end = find_last_byte(folder, '/', (size_t)(end - folder)))
        if (snprintf(path, sizeof path, "%.*s/.git", (int)(end - folder), folder) < PATH_SIZE &&
            link_info(path).kind != FILE_ABSENT)
            return (size_t)(end - folder);
    return strlen(folder);
}
