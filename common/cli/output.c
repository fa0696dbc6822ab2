#include "common/cli/output.h"

#include <stdarg.h>
#include <stdio.h>

#include "common/base/strings.h"
#include "common/os/files.h"

void put_number(output *out, uint64_t number) {
    char digits[sizeof "18446744073709551615"];
    size_t start = sizeof digits;
    do
        digits[--start] = (char)('0' + number % 10);
    while ((number /= 10) != 0);
    put_span(out, (span){digits + start, sizeof digits - start});
}

void put_cost(output *out, gs_cost cost) {
    char text[GS_COST_TEXT_SIZE];
    put_span(out, (span){text, gs_cost_format(cost, text)});
}

void put_format(output *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *const text = string_format_list(format, arguments);
    va_end(arguments);
    if (text == NULL) {
        out->out_of_memory = true;
        return;
    }
    put_text(out, text);
    free(text);
}

void put_json_string(output *out, span text) {
    enum { LONGEST_ESCAPE = sizeof "\\u0000" };
    char *const room = output_room(out, LONGEST_ESCAPE * (text.length + 1));
    if (room == NULL)
        return;
    char *next = room;
    *next++ = '"';
    for (size_t at = 0; at < text.length;) {
        uint32_t letter = 0;
        const size_t end = at + utf8_decode(text.bytes + at, text.length - at, &letter);
        if (letter < ' ' || (letter >= 0x7F && letter < 0xA0) || letter == 0x2028 ||
            letter == 0x2029 || letter == LETTER_INVALID) {
            next += snprintf(next, LONGEST_ESCAPE, "\\u%04x", MIN(letter, 0xFFFDU));
            at = end;
        } else if (letter == '"' || letter == '\\') {
            *next++ = '\\';
        }
        while (at < end)
            *next++ = text.bytes[at++];
    }
    *next++ = '"';
    out->text.count += (size_t)(next - room);
}

gs_status output_flush(output *out, gs_error *error) {
    const size_t length = out->text.count;
    out->text.count = 0;
    if (out->out_of_memory)
        return fail_memory(error);
    if (file_write(STANDARD_OUTPUT, out->text.items, length))
        return GS_OK;
    out->broken = true;
    return fail_errno(error, "cannot write the output");
}

gs_status output_finish(output *out, gs_error *error) {
    const gs_status status = output_flush(out, error);
    vec_free(&out->text);
    return status;
}
