/* Both files are read first, so that nothing is printed for lines that turn out not to pair. */
#include "searcher/commands/gdist/files.h"

#include "common/cli/report.h"
#include "common/table/cell.h"
#include "common/table/names.h"
#include "common/text/reader.h"

typedef struct {
    size_t offset; /* in the transcript's text */
    size_t length;
    size_t number;
    span name; /* once the text has stopped moving */
    bool is_paired;
} stored_line;

typedef struct {
    const char *path;
    bool has_names;
    char separator; /* after each name, if that is not white space */
    char_vec text;
    VEC(stored_line) lines;
    VEC(stored_line *) by_name;
} transcript;

static gs_status keep_line(void *context, const text_line *line, gs_error *error) {
    transcript *const file = context;
    const span text = span_trim(line->text);
    if (file->has_names && text.length == 0)
        return GS_OK;
    const stored_line kept = {
        .offset = file->text.count, .length = text.length, .number = line->number};
    return vec_push(&file->lines, kept) && chars_append(&file->text, text.bytes, text.length)
               ? GS_OK
               : fail_memory(error);
}

static span text_of(const transcript *file, const stored_line *line) {
    const span whole = {file->text.items + line->offset, line->length};
    if (file->separator == '\0' || line->name.bytes == NULL)
        return span_trim(span_from(whole, line->name.length));
    return cell_inside(span_trim(span_from(whole, line->name.length + 1)));
}

static span first_word(span text) {
    for (size_t at = 0, size = 0; at < text.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(text.bytes + at, text.length - at, &letter);
        if (letter_is_space(letter))
            return (span){text.bytes, at};
    }
    return text;
}

static char find_separator(const transcript *file) {
    for (const char *separator = ",;|"; *separator != '\0'; separator++) {
        size_t lines = 0;
        while (lines < file->lines.count &&
               span_holds(first_word(text_of(file, &file->lines.items[lines])), *separator))
            lines++;
        if (lines > 0 && lines == file->lines.count)
            return *separator;
    }
    return '\0';
}

static void find_names(transcript *file) {
    file->separator = find_separator(file);
    if (file->separator != '\0')
        report("%s: took \"%c\" to end each line's name", file->path, file->separator);
    stored_line *const lines = file->lines.items;
    for (size_t i = 0; i < file->lines.count; i++) {
        span name = first_word(text_of(file, &lines[i]));
        if (file->separator != '\0')
            name.length = (size_t)((const char *)memchr(name.bytes, file->separator, name.length) -
                                   name.bytes);
        lines[i].name = name;
    }
    if (file->lines.count > 1 && side_named(text_of(file, lines)).is_side &&
        (cell_is_one_of(lines->name,
                        "id key name file filename path utt utt_id utterance utterance_id"))) {
        report("%s:%zu: skipped the line as a header", file->path, lines->number);
        memmove(lines, lines + 1, --file->lines.count * sizeof *lines);
    }
}

static int by_name(const void *left, const void *right) {
    return span_compare((*(stored_line *const *)left)->name, (*(stored_line *const *)right)->name);
}

static gs_status sort_names(transcript *file, gs_error *error) {
    find_names(file);
    if (!vec_resize(&file->by_name, file->lines.count))
        return fail_memory(error);
    stored_line **const sorted = file->by_name.items;
    for (size_t i = 0; i < file->lines.count; i++)
        sorted[i] = &file->lines.items[i];
    qsort(sorted, file->lines.count, sizeof *sorted, by_name);
    for (size_t i = 1; i < file->lines.count; i++)
        if (by_name(&sorted[i - 1], &sorted[i]) == 0)
            return fail(error, GS_ERROR_INPUT,
                        "%s:%zu: the name \"%.*s\" is also on line %zu; with --ids, each line "
                        "starts with a name of its own",
                        file->path, MAX(sorted[i]->number, sorted[i - 1]->number),
                        QUOTED_SPAN(sorted[i]->name),
                        MIN(sorted[i]->number, sorted[i - 1]->number));
    return GS_OK;
}

static gs_status read_transcript(transcript *file, const char *path, const char *encoding,
                                 gs_error *error) {
    reader *input = NULL;
    TRY(reader_open(path, encoding, &input, error));
    file->path = reader_name_of(path);
    reader_keep_in_step(input);
    const gs_status status = reader_each(input, keep_line, file, error);
    reader_close(input);
    TRY(status);
    return file->has_names ? sort_names(file, error) : GS_OK;
}

static gs_status answer_lines(comparison *job, const transcript files[2], const stored_line *first,
                              const stored_line *second, gs_error *error) {
    const gs_status status =
        answer_pair(job, first->name, text_of(&files[0], first), text_of(&files[1], second), error);
    if (status == GS_ERROR_INPUT || status == GS_ERROR_LIMIT)
        error_locate(error, files[0].path, first->number);
    return pass_refusal(job, status, error);
}

static gs_status answer_in_order(comparison *job, const transcript files[2], gs_error *error) {
    const transcript *const longer = &files[files[1].lines.count > files[0].lines.count];
    const size_t count = MIN(files[0].lines.count, files[1].lines.count);
    for (size_t i = count; i < longer->lines.count; i++)
        if (longer->lines.items[i].length > 0)
            return fail(error, GS_ERROR_INPUT,
                        "%s has %zu lines and %s has %zu, so they cannot be paired line for line; "
                        "if each line starts with a name, say --ids",
                        files[0].path, files[0].lines.count, files[1].path, files[1].lines.count);
    if (longer->lines.count > count)
        report("%s:%zu: left out the empty lines from here on, which the other file lacks",
               longer->path, count + 1);
    for (size_t i = 0; i < count; i++)
        TRY(answer_lines(job, files, &files[0].lines.items[i], &files[1].lines.items[i], error));
    return GS_OK;
}

static gs_status refuse_unpaired(comparison *job, const transcript *file, const stored_line *line,
                                 const transcript *other, gs_error *error) {
    return pass_refusal(job,
                        fail(error, GS_ERROR_INPUT, "%s:%zu: %s has no line named \"%.*s\"",
                             file->path, line->number, other->path, QUOTED_SPAN(line->name)),
                        error);
}

static gs_status answer_by_name(comparison *job, const transcript files[2], gs_error *error) {
    for (size_t i = 0; i < files[0].lines.count; i++) {
        const stored_line *const line = &files[0].lines.items[i];
        stored_line *const *const other =
            bsearch(&line, files[1].by_name.items, files[1].by_name.count, sizeof *other, by_name);
        if (other != NULL)
            (*other)->is_paired = true;
        TRY(other != NULL ? answer_lines(job, files, line, *other, error)
                          : refuse_unpaired(job, &files[0], line, &files[1], error));
    }
    for (size_t i = 0; i < files[1].lines.count; i++)
        if (!files[1].lines.items[i].is_paired)
            TRY(refuse_unpaired(job, &files[1], &files[1].lines.items[i], &files[0], error));
    return GS_OK;
}

gs_status answer_files(comparison *job, char *const paths[2], const char *encoding,
                       gs_error *error) {
    transcript files[2] = {{.has_names = job->has_names}, {.has_names = job->has_names}};
    gs_status status = read_transcript(&files[0], paths[0], encoding, error);
    if (status == GS_OK)
        status = read_transcript(&files[1], paths[1], encoding, error);
    if (status == GS_OK)
        status = (job->has_names ? answer_by_name : answer_in_order)(job, files, error);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        vec_free(&files[i].text);
        vec_free(&files[i].lines);
        vec_free(&files[i].by_name);
    }
    return status;
}
