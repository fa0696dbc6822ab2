#include "searcher/commands/gspell/selection/changes.h"

#include "common/base/digits.h"
#include "common/base/limits.h"

typedef struct {
    const change_sink *sink;
    const char *source;
    char_vec old_name;
    char_vec new_name;
    changed_file file; /* its name is NULL between files */
    bool follows_old_name;
    bool follows_git_header;
    bool follows_diff_command;
    bool has_header;
    bool has_text;
    /* What the hunk at hand has still to bring: */
    uint64_t old_lines;
    uint64_t new_lines;
    uint64_t next_number;
} diff_reader;

uint32_t line_digest(span line) {
    uint32_t digest = 0;
    for (size_t at = 0; at < line.length; at++)
        if (line.bytes[at] > ' ' && line.bytes[at] <= '~')
            digest = (digest + (unsigned char)line.bytes[at]) * UINT32_C(0x01000193) + 1;
    return digest;
}

size_t added_lines_find(const added_lines *lines, size_t number) {
    size_t first = 0;
    for (size_t past = lines->count; first < past;) {
        const size_t middle = first + (past - first) / 2;
        if (lines->items[middle].number < number)
            first = middle + 1;
        else
            past = middle;
    }
    return first;
}

/* After a backslash, as in C. */
static char take_escaped(span *text) {
    static const char signs[] = {'a', 'b', 't', 'n', 'v', 'f', 'r'};
    enum { OCTAL_DIGITS = 3, FIRST_NAMED = '\a' };
    unsigned value = 0;
    size_t used = 0;
    for (; used < MIN(text->length, OCTAL_DIGITS) && is_digit(text->bytes[used]); used++)
        value = 8 * value + (unsigned)(text->bytes[used] - '0');
    if (used == 0 && text->length > 0) {
        const char *const sign = memchr(signs, text->bytes[used++], sizeof signs);
        value =
            sign != NULL ? FIRST_NAMED + (unsigned)(sign - signs) : (unsigned char)text->bytes[0];
    }
    *text = span_from(*text, used);
    return (char)value;
}

/* A time may follow it, after a tab. */
static bool read_name(span text, char_vec *name) {
    const bool is_quoted = span_take_one_of(&text, "\"");
    name->count = 0;
    while (text.length > 0 && text.bytes[0] != (is_quoted ? '"' : '\t')) {
        char byte = text.bytes[0];
        text = span_from(text, 1);
        if (is_quoted && byte == '\\')
            byte = take_escaped(&text);
        if (!chars_append(name, &byte, 1))
            return false;
    }
    return chars_append(name, "", 0);
}

/* The two names differ in a first folder of one letter, or the file is new. */
static bool has_prefix(const char *old_name, const char *new_name) {
    if (new_name[0] == '\0' || new_name[0] == '.' || new_name[1] != '/')
        return false;
    return strcmp(old_name, "/dev/null") == 0 ||
           (old_name[0] != '\0' && old_name[0] != new_name[0] && old_name[1] == '/');
}

static gs_status finish_file(diff_reader *diff, gs_error *error) {
    if (diff->file.name != NULL && diff->file.added.count > 0)
        TRY(diff->sink->take(diff->sink->context, &diff->file, error));
    diff->file.name = NULL;
    diff->file.added.count = 0;
    return GS_OK;
}

/* The lines that it has added so far are sound, and the rest of the file's are not known. */
static gs_status give_up_file(diff_reader *diff, size_t line, const char *cause, gs_error *error) {
    send_note(diff->sink->complain, diff->sink->context, diff->source, line, "%s", cause);
    diff->old_lines = diff->new_lines = 0;
    return finish_file(diff, error);
}

static bool take_number(span *text, uint64_t *number) {
    const size_t digits = count_digits(text->bytes, text->length);
    *number = digits_value(text->bytes, digits);
    *text = span_from(*text, digits);
    return digits > 0 && *number <= MAX_DIFF_LINE;
}

/* "12,3", or "12" for one line. */
static bool take_range(span *text, uint64_t *start, uint64_t *count) {
    *count = 1;
    return take_number(text, start) && (!span_take_start(text, ",") || take_number(text, count));
}

static gs_status start_hunk(diff_reader *diff, const text_line *line, gs_error *error) {
    span text = line->text;
    const uint64_t earlier_end = diff->next_number;
    uint64_t old_start = 0;
    if (span_starts_with(text, span_of("@@@")))
        return give_up_file(
            diff, line->number,
            "this is a merge's combined diff; compare with one parent, as in `git diff HEAD`",
            error);
    if (!span_take_start(&text, "@@ -") || !take_range(&text, &old_start, &diff->old_lines) ||
        !span_take_start(&text, " +") || !take_range(&text, &diff->next_number, &diff->new_lines) ||
        !span_take_start(&text, " @@") || (diff->new_lines > 0 && diff->next_number < earlier_end))
        return give_up_file(
            diff, line->number,
            "this is no hunk's header, such as @@ -1,3 +1,4 @@, or its lines are out of order",
            error);
    diff->next_number += diff->new_lines == 0; /* it then names the line before */
    return GS_OK;
}

/* A mailer may have trimmed the space that an empty line of context has. */
static gs_status read_hunk_line(diff_reader *diff, span text, bool *fits, gs_error *error) {
    const int sign = text.length > 0 ? text.bytes[0] : ' ';
    const bool is_old = sign == ' ' || sign == '-';
    const bool is_new = sign == ' ' || sign == '+';
    *fits = sign == '\\' ||
            ((is_old || is_new) && diff->old_lines >= is_old && diff->new_lines >= is_new);
    if (!*fits)
        return GS_OK;
    if (sign == '+' && !vec_push(&diff->file.added, (added_line){(uint32_t)diff->next_number,
                                                                 line_digest(span_from(text, 1))}))
        return fail_memory(error);
    diff->old_lines -= is_old;
    diff->new_lines -= is_new;
    diff->next_number += is_new;
    return GS_OK;
}

static gs_status start_file(diff_reader *diff, span name, size_t line, gs_error *error) {
    TRY(finish_file(diff, error));
    if (!read_name(name, &diff->new_name))
        return fail_memory(error);
    diff->file =
        (changed_file){diff->new_name.items, has_prefix(diff->old_name.items, diff->new_name.items),
                       diff->follows_git_header, line, diff->file.added};
    diff->follows_git_header = false;
    diff->has_header = true;
    diff->next_number = 1;
    return strlen(diff->new_name.items) < diff->new_name.count
               ? give_up_file(diff, line, "a file's name may not hold a NUL", error)
               : GS_OK;
}

/* Anything else, such as a commit's message, may stand between the files. */
static gs_status read_line(diff_reader *diff, const text_line *line, gs_error *error) {
    span text = line->text;
    if (diff->old_lines + diff->new_lines > 0) {
        bool fits = false;
        TRY(read_hunk_line(diff, text, &fits, error));
        if (fits)
            return GS_OK;
        TRY(give_up_file(diff, line->number,
                         "the hunk does not have the lines that its header counts", error));
    }
    const bool follows_old_name = diff->follows_old_name;
    diff->has_text |= span_trim(text).length > 0;
    if (diff->follows_diff_command &&
        (span_starts_with(text, span_of("*** ")) || count_digits(text.bytes, text.length) > 0))
        TRY(give_up_file(diff, line->number, "this is no unified diff; make one with `diff -u`",
                         error));
    diff->follows_diff_command = span_starts_with(text, span_of("diff "));
    if ((diff->follows_old_name = span_take_start(&text, "--- ")))
        return read_name(text, &diff->old_name) ? GS_OK : fail_memory(error);
    if (follows_old_name && span_take_start(&text, "+++ "))
        return start_file(diff, text, line->number, error);
    if (diff->file.name != NULL && span_starts_with(text, span_of("@@")))
        return start_hunk(diff, line, error);
    if (diff->file.name != NULL && span_starts_with(text, span_of("+")))
        return give_up_file(diff, line->number, "the hunk has more lines than its header counts",
                            error);
    /* Each may be all that there is to say of a file, or of a commit. */
    static const char *const headers[] = {"diff ", "commit ", "Subject: [PATCH", "Binary files ",
                                          "Only in "};
    for (size_t i = 0; i < COUNT_OF(headers); i++)
        diff->has_header |= span_starts_with(text, span_of(headers[i]));
    diff->follows_git_header |= span_starts_with(text, span_of("diff --git "));
    return span_starts_with(text, span_of("\\")) ? GS_OK : finish_file(diff, error);
}

static gs_status read_lines(diff_reader *diff, reader *input, gs_error *error) {
    for (size_t last = 0;;) {
        text_line line;
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            return diff->old_lines + diff->new_lines > 0
                       ? give_up_file(diff, last, "the diff ends inside a hunk", error)
                       : finish_file(diff, error);
        last = line.number;
        TRY(read_line(diff, &line, error));
    }
}

gs_status changes_read(reader *input, const change_sink *sink, gs_error *error) {
    diff_reader diff = {.sink = sink, .source = reader_name(input)};
    reader_keep_in_step(input);
    const gs_status status = read_lines(&diff, input, error);
    vec_free(&diff.old_name);
    vec_free(&diff.new_name);
    vec_free(&diff.file.added);
    TRY(status);
    return diff.has_text && !diff.has_header
               ? fail(error, GS_ERROR_INPUT,
                      "%s: this is no unified diff; give --changes what `git diff --no-color` or "
                      "`diff -u` prints",
                      diff.source)
               : GS_OK;
}
