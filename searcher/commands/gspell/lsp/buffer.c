#include "searcher/commands/gspell/lsp/buffer.h"

#include <ctype.h>

#include "common/base/limits.h"
#include "common/base/strings.h"

char *path_of_uri(const char *uri, bool *failed) {
    const char *const start =
        uri != NULL && strncmp(uri, "file:", strlen("file:")) == 0 ? uri + strlen("file:") : NULL;
    const char *const encoded =
        start != NULL && strncmp(start, "//", 2) == 0 ? strchr(start + 2, '/') : start;
    char *const path = encoded != NULL ? string_copy(encoded) : NULL;
    *failed = *failed || (encoded != NULL && path == NULL);
    if (path == NULL)
        return NULL;
    char *next = path;
    for (const char *at = encoded; *at != '\0'; at++) {
        const bool is_escape =
            at[0] == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2]);
        *next++ = (char)(is_escape ? strtol((const char[]){at[1], at[2], '\0'}, NULL, 16) : *at);
        at += is_escape ? 2 : 0;
    }
    *next = '\0';
    return path;
}

gs_status buffer_open(open_buffer *buffer, const json_t *item, gs_error *error) {
    const char *const uri = json_string_value(json_object_get(item, "uri"));
    const json_t *const text = json_object_get(item, "text");
    if (uri == NULL || !json_is_string(text))
        return fail(error, GS_ERROR_INPUT, "the document needs a uri and a text");
    const char *const language_id = json_string_value(json_object_get(item, "languageId"));
    bool failed = false;
    buffer->uri = string_copy(uri);
    buffer->path = path_of_uri(uri, &failed);
    buffer->language_id = string_copy(language_id != NULL ? language_id : "");
    buffer->version = json_integer_value(json_object_get(item, "version"));
    return !failed && buffer->uri != NULL && buffer->language_id != NULL &&
                   chars_append(&buffer->text, json_string_value(text), json_string_length(text))
               ? GS_OK
               : fail_memory(error);
}

void buffer_free(open_buffer *buffer) {
    free(buffer->uri);
    free(buffer->path);
    free(buffer->language_id);
    vec_free(&buffer->text);
}

/* The text ends in a NUL. */
static inline void step(const char *text, buffer_position *position) {
    enum { FOUR_BYTE_LEAD = 0xF0 };
    const char byte = text[position->offset++];
    if (byte == '\n' || (byte == '\r' && text[position->offset] != '\n'))
        *position = (buffer_position){position->offset, position->line + 1, 0};
    else if (!utf8_is_continuation(byte))
        position->character += (unsigned char)byte >= FOUR_BYTE_LEAD ? 2 : 1;
}

/* A position past the end of its line, or of the text, means that end. */
static gs_status find_position(const open_buffer *buffer, const json_t *wanted,
                               buffer_position *position, gs_error *error) {
    const json_t *const line = json_object_get(wanted, "line");
    const json_t *const character = json_object_get(wanted, "character");
    if (!json_is_integer(line) || !json_is_integer(character) || json_integer_value(line) < 0 ||
        json_integer_value(character) < 0)
        return fail(error, GS_ERROR_INPUT, "a position needs a line and a character, from 0");
    const char *const text = buffer->text.items;
    const size_t line_number = (size_t)json_integer_value(line);
    const size_t units = (size_t)json_integer_value(character);
    while (position->offset < buffer->text.count && position->line < line_number)
        step(text, position);
    while (position->offset < buffer->text.count && position->line == line_number &&
           text[position->offset] != '\n' && text[position->offset] != '\r' &&
           (position->character < units || utf8_is_continuation(text[position->offset])))
        step(text, position);
    return GS_OK;
}

gs_status buffer_range(const open_buffer *buffer, const json_t *range, size_t ends[2],
                       gs_error *error) {
    buffer_position position = {0};
    TRY(find_position(buffer, json_object_get(range, "start"), &position, error));
    ends[0] = position.offset;
    TRY(find_position(buffer, json_object_get(range, "end"), &position, error));
    ends[1] = position.offset;
    return GS_OK;
}

gs_status buffer_change(open_buffer *buffer, const json_t *change, gs_error *error) {
    char_vec *const text = &buffer->text;
    const json_t *const range = json_object_get(change, "range");
    const json_t *const added = json_object_get(change, "text");
    size_t ends[2] = {0, text->count};
    if (!json_is_string(added))
        return fail(error, GS_ERROR_INPUT, "a change needs a text");
    if (range != NULL && !json_is_null(range))
        TRY(buffer_range(buffer, range, ends, error));
    const size_t length = json_string_length(added);
    const size_t total = text->count - (ends[1] - ends[0]) + length;
    if (total > MAX_DOCUMENT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the text is longer than the limit of %d MiB",
                    MAX_DOCUMENT_BYTES >> 20);
    if (!vec_reserve(text, total + 1))
        return fail_memory(error);
    memmove(text->items + ends[0] + length, text->items + ends[1], text->count - ends[1] + 1);
    memcpy(text->items + ends[0], json_string_value(added), length);
    text->count = total;
    return GS_OK;
}

static void put_position(output *out, const open_buffer *buffer, buffer_position *position,
                         size_t offset) {
    buffer_position moved = *position;
    while (moved.offset < offset)
        step(buffer->text.items, &moved);
    *position = moved;
    put_text(out, "{\"line\":");
    put_number(out, position->line);
    put_text(out, ",\"character\":");
    put_number(out, position->character);
    put_text(out, "}");
}

void put_range(output *out, const open_buffer *buffer, buffer_position *position, size_t start,
               size_t end) {
    put_text(out, "{\"start\":");
    put_position(out, buffer, position, start);
    put_text(out, ",\"end\":");
    put_position(out, buffer, position, end);
    put_text(out, "}");
}
