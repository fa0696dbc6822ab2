#include "searcher/commands/gspell/diff.h"

#include "common/base/strings.h"
#include "common/cli/display.h"
#include "common/os/folders.h"

enum { CONTEXT_LINES = 3 };

/* Neighbouring lines that all change. */
typedef struct {
    size_t start;
    size_t end;
    size_t new_start;
    size_t new_end;
    size_t next; /* the first change after them */
} changed_lines;

static size_t line_start(span text, size_t at, size_t lines_back) {
    for (;; at--) {
        const char *const before = at > 0 ? find_last_byte(text.bytes, '\n', at) : NULL;
        at = before != NULL ? (size_t)(before + 1 - text.bytes) : 0;
        if (at == 0 || lines_back-- == 0)
            return at;
    }
}

static size_t after_lines(span text, size_t at, size_t lines) {
    for (; lines > 0 && at < text.length; lines--) {
        const char *const end = memchr(text.bytes + at, '\n', text.length - at);
        at = end != NULL ? (size_t)(end + 1 - text.bytes) : text.length;
    }
    return at;
}

static size_t count_lines(span text, size_t start, size_t end) {
    size_t count = 0;
    for (; start < end; count++)
        start = after_lines(text, start, 1);
    return count;
}

/* A place of the old bytes that lies before change `next` and after the one before. */
static size_t moved(const file_difference *file, size_t next, size_t at) {
    return next == 0 ? at : at - file->changes[next - 1].old_end + file->changes[next - 1].new_end;
}

static changed_lines lines_from(const file_difference *file, size_t next) {
    changed_lines found = {.start = line_start(file->old_bytes, file->changes[next].old_start, 0)};
    found.new_start = moved(file, next, found.start);
    for (found.end = found.start; next < file->count;) {
        const size_t reach = after_lines(file->old_bytes, found.end, 1);
        if (file->changes[next].old_start >= reach)
            break;
        for (found.end = reach; next < file->count && file->changes[next].old_start < found.end;
             next++)
            if (file->changes[next].old_end >= found.end)
                found.end = after_lines(file->old_bytes, file->changes[next].old_end, 1);
    }
    found.new_end = moved(file, next, found.end);
    found.next = next;
    return found;
}

static void put_lines(output *out, const file_difference *file, char sign, size_t start,
                      size_t end) {
    const span text = sign == '+' ? file->new_bytes : file->old_bytes;
    const bool in_colour = file->in_colour && sign != ' ';
    for (size_t next = 0; start < end; start = next) {
        next = after_lines(text, start, 1);
        const bool is_ended = text.bytes[next - 1] == '\n';
        span line = {text.bytes + start, next - start - is_ended};
        put_text(out, !in_colour ? "" : sign == '+' ? COLOUR_GREEN : COLOUR_RED);
        put_span(out, (span){&sign, 1});
        while (file->on_terminal && span_take_one_of(&line, "\t"))
            put_text(out, "\t");
        if (file->on_terminal)
            (void)put_shown(out, span_trim_end(line), true);
        else
            put_span(out, line);
        put_text(out, in_colour ? COLOUR_OFF : "");
        put_text(out, is_ended ? "\n" : "\n\\ No newline at end of file\n");
    }
}

/* git apply takes no "./" and no "//". */
static void tidy_path(const char *given, char path[PATH_SIZE]) {
    size_t used = 0;
    for (const char *at = given; *at != '\0' && used + 1 < PATH_SIZE; at++) {
        const bool starts_name = at == given || at[-1] == '/';
        if (starts_name && at[0] == '.' && at[1] == '/')
            at++;
        else if (!starts_name || at == given || *at != '/')
            path[used++] = *at;
    }
    path[used] = '\0';
}

/* patch takes no absolute name, so one below the working folder loses its start. A name with odd
 * signs is quoted as in C. */
static void put_name(output *out, const char *mark, const char *given) {
    char *const folder = given[0] == '/' ? path_resolve(".") : NULL;
    const char *const inner = folder != NULL ? path_below(folder, strlen(folder), given) : NULL;
    free(folder);
    char path[PATH_SIZE] = "";
    tidy_path(inner != NULL ? inner : given, path);
    const span name = span_of(path);
    bool is_plain = strpbrk(path, " \"\\") == NULL;
    uint32_t letter = 0;
    for (size_t at = 0; at < name.length; is_plain = is_plain && !letter_is_control(letter))
        at += utf8_decode(path + at, name.length - at, &letter);
    put_text(out, mark);
    put_text(out, is_plain ? path : "\"");
    for (const unsigned char *byte = (const unsigned char *)path; !is_plain && *byte != '\0';
         byte++)
        put_format(out,
                   *byte < ' ' || *byte > '~'      ? "\\%03o"
                   : *byte == '"' || *byte == '\\' ? "\\%c"
                                                   : "%c",
                   *byte);
    put_text(out, is_plain ? "\n" : "\"\n");
}

void put_diff(output *out, const file_difference *file) {
    const span old = file->old_bytes;
    put_name(out, "--- ", file->path);
    put_name(out, "+++ ", file->path);
    size_t passed[2] = {0, 0}; /* bytes of the old file and the new */
    size_t numbers[2] = {1, 1};
    for (size_t first = 0; first < file->count;) {
        const size_t start = line_start(old, file->changes[first].old_start, CONTEXT_LINES);
        changed_lines last = lines_from(file, first);
        while (last.next < file->count && file->changes[last.next].old_start <
                                              after_lines(old, last.end, 2 * CONTEXT_LINES + 1))
            last = lines_from(file, last.next);
        const size_t end = after_lines(old, last.end, CONTEXT_LINES);
        const size_t new_start = moved(file, first, start);
        numbers[0] += count_lines(old, passed[0], start);
        numbers[1] += count_lines(file->new_bytes, passed[1], new_start);
        passed[0] = start;
        passed[1] = new_start;
        put_format(out, "@@ -%zu,%zu +%zu,%zu @@\n", numbers[0], count_lines(old, start, end),
                   numbers[1],
                   count_lines(file->new_bytes, new_start, moved(file, last.next, end)));
        for (size_t at = start; first < last.next;) {
            const changed_lines lines = lines_from(file, first);
            put_lines(out, file, ' ', at, lines.start);
            put_lines(out, file, '-', lines.start, lines.end);
            put_lines(out, file, '+', lines.new_start, lines.new_end);
            at = lines.end;
            first = lines.next;
        }
        put_lines(out, file, ' ', last.end, end);
    }
}
