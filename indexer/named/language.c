#include "indexer/named/language.h"

#include <errno.h>
#include <stdio.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/os/folders.h"

enum { LONGEST_NAME = 40, LISTED_BYTES = 700 };

/* After $DICPATH, as for hunspell. A ~ is the home folder. */
static const char usual_folders[] =
    ".:/usr/share/hunspell:/usr/share/myspell:/usr/share/myspell/dicts:/usr/local/share/hunspell:"
    "/Library/Spelling:~/Library/Spelling:~/.openoffice.org/3/user/wordbook";

/* Up to its encoding or its modifier. */
static size_t name_length(const char *name) {
    return strcspn(name, ".@");
}

bool is_language_name(const char *name) {
    const size_t length = name_length(name);
    return length >= 2 && length <= LONGEST_NAME && strchr(name, '/') == NULL &&
           (name[length] != '.' || starts_alike(name + length, ".utf", 4) ||
            starts_alike(name + length, ".iso", 4));
}

typedef VEC(char *) path_list;

static bool add_affix_files(const char *folder, path_list *found) {
    folder_listing files = {0};
    bool ok = folder_list(folder, &files) || errno != ENOMEM;
    for (size_t i = 0; ok && i < files.count; i++) {
        const char *const name = files.items[i].name;
        const char *const ending = strrchr(name, '.');
        if (name[0] == '.' || ending == NULL || strcmp(ending, ".aff") != 0)
            continue;
        ok = vec_reserve(found, found->count + 1) &&
             (found->items[found->count++] = string_format("%s/%s", folder, name)) != NULL;
    }
    folder_listing_free(&files);
    return ok;
}

/* Appends the .aff files of a list of folders, each folder's in order. */
static bool list_affix_files(const char *folders, path_list *found) {
    bool ok = true;
    while (ok && folders != NULL && *folders != '\0') {
        span folder = {folders, strcspn(folders, ":")};
        folders += folder.length + (folders[folder.length] == ':');
        if (folder.length == 0)
            continue;
        const char *const start = span_take_one_of(&folder, "~") ? home_folder() : "";
        if (start == NULL)
            continue;
        char *const path = string_format("%s%.*s", start, (int)folder.length, folder.bytes);
        ok = path != NULL && add_affix_files(path, found);
        free(path);
    }
    return ok;
}

static span language_at(const char *affix_path) {
    const char *const name = strrchr(affix_path, '/') + 1;
    return (span){name, strlen(name) - strlen(".aff")};
}

static bool is_same_name(span one, span other) {
    for (size_t at = 0; one.length == other.length && at < one.length; at++)
        if (ascii_lower(one.bytes[at]) != ascii_lower(other.bytes[at]) &&
            !(strchr("-_", one.bytes[at]) != NULL && strchr("-_", other.bytes[at]) != NULL))
            return false;
    return one.length == other.length;
}

typedef enum { NO_FIT, SAME_LANGUAGE, HOME_COUNTRY, BARE_LANGUAGE, SAME_NAME } name_fit;

static name_fit fit_of(span candidate, const char *name, bool any_country) {
    const span wanted = {name, name_length(name)};
    const span language = {name, MIN(strcspn(name, "-_"), wanted.length)};
    if (is_same_name(candidate, wanted))
        return SAME_NAME;
    if (is_same_name(candidate, language))
        return BARE_LANGUAGE;
    if ((language.length < wanted.length && !any_country) || candidate.length <= language.length ||
        strchr("-_", candidate.bytes[language.length]) == NULL ||
        !is_same_name((span){candidate.bytes, language.length}, language))
        return NO_FIT;
    const span country = span_from(candidate, language.length + 1);
    return is_same_name(country, language) || span_equals(candidate, "en_US") ||
                   span_equals(candidate, "sv_SE")
               ? HOME_COUNTRY
               : SAME_LANGUAGE;
}

static gs_status fail_missing(const char *name, const path_list *found, gs_error *error) {
    char listed[LISTED_BYTES] = "";
    size_t used = 0;
    for (size_t i = 0; i < found->count && used + 2 * LONGEST_NAME < sizeof listed; i++) {
        const span language = language_at(found->items[i]);
        size_t first = 0;
        while (span_compare(language_at(found->items[first]), language) != 0)
            first++;
        if (first == i)
            used += (size_t)snprintf(listed + used, sizeof listed - used, "%s %.*s",
                                     used > 0 ? "," : "", (int)MIN(language.length, LONGEST_NAME),
                                     language.bytes);
    }
    const size_t code = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    const bool is_language = (code == 2 || code == 3) && strchr("-_", name[code]) != NULL;
    return fail(error, GS_ERROR_SYSTEM,
                "%s: no such index file or language; make an index with `gidx build`, or install a "
                "hunspell dictionary, such as those that `apt search hunspell-%.*s` lists%s%s%s",
                name, is_language ? (int)code : 0, name, used > 0 ? ". The languages here are" : "",
                listed, used + 2 * LONGEST_NAME < sizeof listed ? "" : " and others");
}

static gs_status choose(const char *name, bool any_country, const path_list *found, char_vec *path,
                        gs_error *error) {
    name_fit best = NO_FIT;
    const char *chosen = NULL;
    for (size_t i = 0; i < found->count; i++) {
        const name_fit fit = fit_of(language_at(found->items[i]), name, any_country);
        chosen = fit > best ? found->items[i] : chosen;
        best = MAX(best, fit);
    }
    if (chosen == NULL)
        return fail_missing(name, found, error);
    return chars_append(path, chosen, strlen(chosen) - strlen("aff")) &&
                   chars_append(path, "dic", strlen("dic"))
               ? GS_OK
               : fail_memory(error);
}

gs_status language_find(const char *name, bool any_country, char_vec *path, gs_error *error) {
    path_list found = {0};
    const gs_status status =
        list_affix_files(getenv("DICPATH"), &found) && list_affix_files(usual_folders, &found)
            ? choose(name, any_country, &found, path, error)
            : fail_memory(error);
    for (size_t i = 0; i < found.count; i++)
        free(found.items[i]);
    vec_free(&found);
    return status;
}
