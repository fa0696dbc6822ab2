#include "common/cli/display.h"

#include <stdio.h>
#include <utf8proc.h>

bool letter_is_control(uint32_t letter) {
    return letter < ' ' || (letter >= 0x7F && letter < 0xA0) || letter == LETTER_INVALID ||
           (letter >= 0x2028 && letter <= 0x202E) || (letter >= 0x2066 && letter <= 0x2069);
}

static size_t put_counted(output *out, span text, size_t width) {
    if (out != NULL)
        put_span(out, text);
    return width;
}

static size_t width_of(uint32_t letter) {
    const bool joins_syllable = letter >= 0x1160 && letter <= 0x11FF;
    return joins_syllable ? 0 : (size_t)utf8proc_charwidth((utf8proc_int32_t)letter);
}

size_t put_shown(output *out, span text, bool of_words) {
    size_t width = 0;
    for (size_t at = 0, size = 0; at < text.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(text.bytes + at, text.length - at, &letter);
        if (letter_is_control(letter)) {
            char code[sizeof "\\uFFFFFFFF"];
            const size_t length = (size_t)snprintf(
                code, sizeof code, letter < 0x100 ? "\\x%02X" : "\\u%04X", MIN(letter, 0xFFFDU));
            width += put_counted(out, (span){code, length}, length);
        } else if (letter == ' ' && !of_words) {
            width += put_counted(out, span_of("␣"), 1);
        } else {
            if (at == 0 && width_of(letter) == 0)
                width += put_counted(out, span_of("◌"), 1);
            width += put_counted(out, (span){text.bytes + at, size}, width_of(letter));
        }
    }
    return width;
}

void put_spaces(output *out, size_t count) {
    char *const room = output_room(out, count);
    if (room != NULL) {
        memset(room, ' ', count);
        out->text.count += count;
    }
}

bool wants_colour(bool on_terminal) {
    const char *const refusal = getenv("NO_COLOR");
    const char *const terminal = getenv("TERM");
    return on_terminal && (refusal == NULL || refusal[0] == '\0') &&
           (terminal == NULL || strcmp(terminal, "dumb") != 0);
}
