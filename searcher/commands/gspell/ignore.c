#include "searcher/commands/gspell/ignore.h"

#include <stdio.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/wildcard.h"

/* git gives up on larger files too. */
enum { MOST_FILE_BYTES = 100 << 20 };

static span take_line(span *lines) {
    const char *const end = memchr(lines->bytes, '\n', lines->length);
    const span line = {lines->bytes, end != NULL ? (size_t)(end - lines->bytes) : lines->length};
    *lines = span_from(*lines, line.length + (end != NULL));
    return line;
}

static bool add_pattern(ignore_list *list, span line, size_t folder_length) {
    line.length -= line.length > 0 && line.bytes[line.length - 1] == '\r';
    while (line.length > 0 && line.bytes[line.length - 1] == ' ' &&
           (line.length == 1 || line.bytes[line.length - 2] != '\\'))
        line.length--;
    if (line.length == 0 || line.bytes[0] == '#' || span_holds(line, '\0'))
        return true;
    ignore_pattern pattern = {list->text.count, 1, folder_length,
                              .is_negated = span_take_one_of(&line, "!")};
    pattern.needs_folder = line.length > 0 && line.bytes[line.length - 1] == '/';
    line.length -= pattern.needs_folder;
    pattern.is_anchored = span_holds(line, '/');
    (void)span_take_one_of(&line, "/");
    if (!chars_append(&list->text, line.bytes, line.length) || !chars_append(&list->text, "", 1))
        return false;
    for (char *at = list->text.items + pattern.offset; (at = strchr(at, '/')) != NULL;
         pattern.parts++)
        *at++ = '\0';
    return vec_push(&list->patterns, pattern);
}

bool ignore_add(ignore_list *list, span lines, size_t folder_length) {
    if (span_starts_with(lines, span_of("\xEF\xBB\xBF")))
        lines = span_from(lines, 3);
    while (lines.length > 0)
        if (!add_pattern(list, take_line(&lines), folder_length))
            return false;
    return true;
}

/* Leaves `bytes` empty if the file cannot be read. */
static bool read_whole(const char *path, char_vec *bytes) {
    const int descriptor = file_open_at_once(path);
    if (descriptor == NO_FILE)
        return true;
    const file_info file = descriptor_info(descriptor);
    const size_t size = file.kind == FILE_REGULAR && file.size < MOST_FILE_BYTES ? file.size : 0;
    const bool ok = vec_resize(bytes, size);
    if (ok && !file_read_at(descriptor, bytes->items, &bytes->count, 0))
        bytes->count = 0;
    file_close(descriptor);
    return ok;
}

bool ignore_read(ignore_list *list, const char *path, size_t folder_length) {
    char_vec bytes = {0};
    const bool ok = read_whole(path, &bytes) &&
                    ignore_add(list, (span){bytes.items, bytes.count}, folder_length);
    vec_free(&bytes);
    return ok;
}

static const char *joined(char path[PATH_SIZE], span start, span end) {
    return start.length + end.length < PATH_SIZE &&
                   snprintf(path, PATH_SIZE, "%.*s%.*s", (int)start.length, start.bytes,
                            (int)end.length, end.bytes) > 0
               ? path
               : "";
}

/* Puts the value of any core.excludesFile in `excludes`. */
static bool read_setting(const char *path, span home, char excludes[PATH_SIZE]) {
    static const char key[] = "excludesfile";
    char_vec bytes = {0};
    const bool ok = read_whole(path, &bytes);
    for (span lines = {bytes.items, bytes.count}; lines.length > 0;) {
        span line = span_trim(take_line(&lines));
        if (line.length <= strlen(key) || !starts_alike(line.bytes, key, strlen(key)))
            continue;
        line = span_trim(span_from(line, strlen(key)));
        if (!span_take_one_of(&line, "="))
            continue;
        line = span_trim(line);
        if (line.length > 1 && span_take_one_of(&line, "\""))
            line.length--;
        const bool is_at_home = span_take_one_of(&line, "~");
        (void)joined(excludes, is_at_home ? home : span_of(""), line);
    }
    vec_free(&bytes);
    return ok;
}

bool ignore_read_excludes(ignore_list *list, span folder) {
    const char *const home_folder = getenv("HOME");
    const char *const chosen = getenv("XDG_CONFIG_HOME");
    const span home = span_of(home_folder != NULL ? home_folder : "");
    char settings[PATH_SIZE] = "";
    char excludes[PATH_SIZE] = "";
    char path[PATH_SIZE];
    const span base = span_of(
        chosen != NULL && chosen[0] != '\0' ? chosen : joined(settings, home, span_of("/.config")));
    (void)joined(excludes, base, span_of("/git/ignore"));
    return read_setting(joined(path, base, span_of("/git/config")), home, excludes) &&
           read_setting(joined(path, home, span_of("/.gitconfig")), home, excludes) &&
           read_setting(joined(path, folder, span_of(".git/config")), home, excludes) &&
           ignore_read(list, excludes, folder.length) &&
           ignore_read(list, joined(path, folder, span_of(".git/info/exclude")), folder.length);
}

static bool part_matches(const char *part, const char *path) {
    return wildcard_matches(part, (span){path, strcspn(path, "/")});
}

static const char *next_name(const char *path) {
    path += strcspn(path, "/");
    return path + (*path == '/');
}

/* A part of "**" takes any number of names, or at the end one or more. On a mismatch it is enough
 * to let the latest of them take one more. */
static bool parts_match(const char *part, size_t parts, const char *path) {
    const char *retry_part = NULL;
    const char *retry_path = NULL;
    size_t retry_parts = 0;
    while (*path != '\0') {
        if (parts > 0 && strcmp(part, "**") == 0) {
            if (parts == 1)
                return true;
            retry_part = part += sizeof "**";
            retry_parts = --parts;
            retry_path = path;
        } else if (parts > 0 && part_matches(part, path)) {
            part += strlen(part) + 1;
            parts--;
            path = next_name(path);
        } else if (retry_part != NULL) {
            part = retry_part;
            parts = retry_parts;
            path = retry_path = next_name(retry_path);
        } else {
            return false;
        }
    }
    return parts == 0;
}

bool ignore_matches(const ignore_list *list, const char *path, bool is_folder) {
    const char *const name = strrchr(path, '/') + 1;
    for (size_t i = list->patterns.count; i-- > list->first;) {
        const ignore_pattern *const pattern = &list->patterns.items[i];
        if ((is_folder || !pattern->needs_folder) &&
            parts_match(list->text.items + pattern->offset, pattern->parts,
                        pattern->is_anchored ? path + pattern->folder_length : name))
            return !pattern->is_negated;
    }
    return false;
}

void ignore_free(ignore_list *list) {
    vec_free(&list->patterns);
    vec_free(&list->text);
}
