#include "common/cli/output.h"

#include <errno.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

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
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0) {
        out->out_of_memory = true;
        return;
    }
    put_span(out, (span){text, (size_t)length});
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
    struct pollfd waiting = {.fd = STDOUT_FILENO, .events = POLLOUT};
    for (size_t done = 0; done < length;) {
        const ssize_t put = write(STDOUT_FILENO, out->text.items + done, length - done);
        out->broken = put < 0 && errno != EINTR && !(errno == EAGAIN && poll(&waiting, 1, -1) >= 0);
        if (out->broken)
            return fail_errno(error, "cannot write the output");
        done += put > 0 ? (size_t)put : 0;
    }
    return GS_OK;
}

gs_status output_finish(output *out, gs_error *error) {
    const gs_status status = output_flush(out, error);
    vec_free(&out->text);
    return status;
}
