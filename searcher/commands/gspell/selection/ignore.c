#include "searcher/commands/gspell/selection/ignore.h"

#include "searcher/commands/gspell/selection/wildcard.h"

bool ignore_add(ignore_list *list, span line, size_t folder_length, const char **fault) {
    *fault = NULL;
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
    pattern.is_literal = strpbrk(list->text.items + pattern.offset, WILDCARD_SIGNS) == NULL;
    for (char *at = list->text.items + pattern.offset; (at = strchr(at, '/')) != NULL;
         pattern.parts++)
        *at++ = '\0';
    for (size_t at = pattern.offset; *fault == NULL && at < list->text.count;
         at += strlen(list->text.items + at) + 1)
        *fault = wildcard_fault(list->text.items + at);
    return vec_push(&list->patterns, pattern);
}

void ignore_roll_back(ignore_list *list, const ignore_list *before) {
    list->patterns.count = before->patterns.count;
    list->text.count = before->text.count;
    list->first = before->first;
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

ignore_verdict ignore_judge(const ignore_list *list, const char *path, bool is_folder) {
    const char *const name = strrchr(path, '/') + 1;
    for (size_t i = list->patterns.count; i-- > list->first;) {
        const ignore_pattern *const pattern = &list->patterns.items[i];
        if ((is_folder || !pattern->needs_folder) && path + pattern->folder_length <= name &&
            parts_match(list->text.items + pattern->offset, pattern->parts,
                        pattern->is_anchored ? path + pattern->folder_length : name))
            return !pattern->is_negated  ? IGNORED
                   : pattern->is_literal ? TAKEN_BACK_BY_NAME
                                         : TAKEN_BACK;
    }
    return NOT_MENTIONED;
}

void ignore_free(ignore_list *list) {
    vec_free(&list->patterns);
    vec_free(&list->text);
}
