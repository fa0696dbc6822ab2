#include "common/text/reader.h"

#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/base/strings.h"
#include "common/os/files.h"
#include "common/text/decoder.h"

enum { BLOCK_BYTES = 1 << 16, DOS_END_OF_FILE = 0x1A };

static const char byte_order_mark[] = "\xEF\xBB\xBF";

typedef enum { ANY_ENDING, LF_UNLESS_CR_ALONE, LF_ONLY } line_ending;

struct reader {
    char *name;
    int descriptor; /* NO_FILE when reading from memory */
    bool owns_descriptor;
    byte_source *source; /* NULL unless it takes the descriptor's place */
    void *source_context;
    bool is_pipe;   /* or a terminal: reading may have to wait */
    char_vec block; /* as read */
    decoder decoder;
    char_vec text;  /* decoded */
    size_t start;   /* of the next line in `text` */
    size_t scanned; /* no line ends between `start` and here */
    size_t lines;
    bool at_end;
    bool after_cr; /* the last line ended in CR, so an LF that follows belongs to it */
    line_ending ends;
    bool discarding; /* the rest of a line that was too long */
};

static gs_status reader_new(const char *name, reader **made, gs_error *error) {
    reader *const input = calloc(1, sizeof *input);
    if (input == NULL)
        return fail_memory(error);
    input->descriptor = NO_FILE;
    input->name = string_copy(name);
    if (input->name == NULL || !vec_reserve(&input->text, 1)) {
        reader_close(input);
        return fail_memory(error);
    }
    *made = input;
    return GS_OK;
}

const char *reader_name_of(const char *path) {
    return strcmp(path, "-") == 0 ? "stdin" : path;
}

gs_status reader_open(const char *path, const char *encoding, reader **opened, gs_error *error) {
    const bool is_stdin = strcmp(path, "-") == 0;
    reader *input = NULL;
    TRY(reader_new(reader_name_of(path), &input, error));
    gs_status status = decoder_init(&input->decoder, encoding, error);
    if (status == GS_OK) {
        input->descriptor = is_stdin ? STANDARD_INPUT : file_open(path);
        input->owns_descriptor = !is_stdin && input->descriptor != NO_FILE;
        if (input->descriptor == NO_FILE)
            status = fail_errno(error, "%s: cannot open", path);
        else
            input->is_pipe = input->decoder.by_lines = !file_has_position(input->descriptor);
    }
    if (status == GS_OK)
        *opened = input;
    else
        reader_close(input);
    return status;
}

gs_status reader_open_source(const char *name, byte_source *source, void *context,
                             const char *encoding, reader **opened, gs_error *error) {
    reader *input = NULL;
    TRY(reader_new(name, &input, error));
    input->source = source;
    input->source_context = context;
    const gs_status status = decoder_init(&input->decoder, encoding, error);
    if (status == GS_OK)
        *opened = input;
    else
        reader_close(input);
    return status;
}

gs_status reader_open_text(const char *name, span text, reader **opened, gs_error *error) {
    reader *input = NULL;
    TRY(reader_new(name, &input, error));
    if (!chars_append(&input->text, text.bytes, text.length)) {
        reader_close(input);
        return fail_memory(error);
    }
    input->at_end = true;
    *opened = input;
    return GS_OK;
}

void reader_close(reader *input) {
    if (input == NULL)
        return;
    if (input->owns_descriptor)
        file_close(input->descriptor);
    decoder_free(&input->decoder);
    vec_free(&input->block);
    vec_free(&input->text);
    free(input->name);
    free(input);
}

const char *reader_name(const reader *input) {
    return input->name;
}

const char *reader_encoding(const reader *input) {
    const decoder *const stream = &input->decoder;
    return stream->converter != NULL && stream->utf8_letters == 0 ? stream->encoding : NULL;
}

void reader_keep_in_step(reader *input) {
    input->ends = LF_UNLESS_CR_ALONE;
}

void reader_trace(reader *input) {
    input->decoder.tracing = true;
}

source_text reader_source(reader *input, span text, bool with_shift) {
    byte_trace *const trace = &input->decoder.trace;
    return (source_text){text,
                         input->decoder.tracing ? trace_take(trace, text.length, with_shift) : text,
                         trace->has_shifts};
}

gs_status read_some(int descriptor, char *bytes, size_t *size, gs_error *error) {
    return file_read_some(descriptor, bytes, size) ? GS_OK : fail_errno(error, "cannot read");
}

/* Forgets the text before `kept`. */
static gs_status read_block(reader *input, size_t kept, gs_error *error) {
    char_vec *const text = &input->text;
    if (kept > 0)
        memmove(text->items, text->items + kept, text->count - kept);
    text->count -= kept;
    input->scanned -= kept;
    input->start -= kept;

    if (!vec_reserve(&input->block, BLOCK_BYTES))
        return fail_memory(error);
    char *const block = input->block.items;
    size_t size = BLOCK_BYTES;
    TRY(located(input->source != NULL ? input->source(input->source_context, block, &size, error)
                                      : read_some(input->descriptor, block, &size, error),
                error, input->name, 0));
    input->at_end = size == 0;
    return located(decoder_feed(&input->decoder, (span){block, size}, text, error), error,
                   input->name, 0);
}

/* Whoever ends lines in LF writes one last, or mostly those. */
static line_ending ending_shown_by(span text) {
    size_t feeds = 0;
    size_t returns = 0;
    for (size_t at = 0; at < text.length; at++) {
        feeds += text.bytes[at] == '\n';
        returns += text.bytes[at] == '\r';
    }
    if (feeds > 0 && (feeds >= returns || text.bytes[text.length - 1] == '\n'))
        return LF_ONLY;
    return returns > 1 ? ANY_ENDING : LF_UNLESS_CR_ALONE;
}

/* Moves `scanned` to the end of the next line, and says whether that end has been read. */
static bool find_line_end(reader *input) {
    const char *const text = input->text.items;
    const size_t count = input->text.count;
    size_t at = input->scanned;
    if (input->ends == LF_UNLESS_CR_ALONE)
        input->ends = ending_shown_by((span){text + at, count - at});
    if (input->after_cr && at == input->start && at < count && text[at] == '\n')
        at++;
    for (;; at++) {
        while (at < count && text[at] != '\n' && text[at] != '\r')
            at++;
        input->scanned = at;
        if (at == count || text[at] == '\n' || input->ends != LF_ONLY)
            return at < count;
        if (at + 1 == count || text[at + 1] == '\n')
            return at + 1 < count;
    }
}

static void take_line(reader *input, text_line *line) {
    const char *const text = input->text.items;
    const size_t end = input->scanned;
    size_t first = input->start;
    if (input->after_cr && first < end && text[first] == '\n')
        first++;
    const size_t mark = strlen(byte_order_mark);
    /* Joining files with `cat` leaves marks on later lines too. */
    while (end - first >= mark && memcmp(text + first, byte_order_mark, mark) == 0)
        first += mark;
    size_t next = MIN(end + 1, input->text.count);
    if (next < input->text.count && text[end] == '\r' && text[next] == '\n')
        next++;
    input->after_cr = next == end + 1 && text[end] == '\r';
    *line = (text_line){.whole = {text + input->start, next - input->start}};
    const bool dos_end = next == end && end == first + 1 && text[first] == DOS_END_OF_FILE;
    if (next > first && !dos_end) {
        line->text = (span){text + first, end - first};
        line->number = ++input->lines;
    }
    input->start = input->scanned = next;
}

gs_status reader_peek(reader *input, span *start, gs_error *error) {
    while (input->text.count == 0 && !input->at_end)
        TRY(read_block(input, 0, error));
    *start = (span){input->text.items, input->text.count};
    return GS_OK;
}

gs_status reader_next(reader *input, text_line *line, gs_error *error) {
    for (;;) {
        const bool complete = find_line_end(input) || input->at_end;
        const bool too_long = !input->discarding && input->scanned - input->start > MAX_LINE_BYTES;
        if (too_long || input->discarding) {
            input->start = input->scanned;
            input->after_cr = false;
        }
        if (too_long) {
            input->discarding = true;
            return fail(error, GS_ERROR_LIMIT,
                        "%s:%zu: the line is longer than the limit of %d MiB", input->name,
                        input->lines + 1, MAX_LINE_BYTES >> 20);
        }
        if (!complete) {
            TRY(read_block(input, input->start, error));
            continue;
        }
        take_line(input, line);
        if (!input->discarding)
            return GS_OK;
        input->discarding = false;
    }
}

gs_status reader_check(const reader *input, const text_line *line, gs_error *error) {
    if (utf8_is_valid(line->text))
        return GS_OK;
    const char *const encoding = reader_encoding(input);
    return fail(error, GS_ERROR_INPUT,
                "%s:%zu: not valid %s; name the file's encoding with --encoding (such as "
                "windows-1252), or save it as UTF-8",
                input->name, line->number, encoding != NULL ? encoding : "UTF-8");
}

span reader_sample(const reader *input, const text_line *line) {
    return span_from((span){input->text.items, input->text.count},
                     (size_t)(line->text.bytes - input->text.items));
}

bool reader_has_all(const reader *input) {
    return input->at_end;
}

gs_status reader_read_ahead(reader *input, text_line *line, gs_error *error) {
    const size_t indent = (size_t)(line->text.bytes - line->whole.bytes);
    const gs_status status =
        read_block(input, (size_t)(line->whole.bytes - input->text.items), error);
    line->whole.bytes = input->text.items;
    line->text.bytes = input->text.items + indent;
    return status;
}

bool reader_would_wait(reader *input) {
    /* Bytes that are ready need not finish the line, so only a file is sure not to keep us. */
    return !input->at_end && !find_line_end(input) && input->is_pipe;
}

bool reader_is_ready(const reader *input, int milliseconds) {
    return input->at_end || !input->is_pipe || file_is_ready(input->descriptor, milliseconds);
}

gs_status reader_each(reader *input, line_handler *handle, void *context, gs_error *error) {
    for (;;) {
        text_line line;
        TRY(reader_next(input, &line, error));
        if (line.text.bytes == NULL)
            return GS_OK;
        TRY(reader_check(input, &line, error));
        TRY(located(handle(context, &line, error), error, input->name, line.number));
    }
}
