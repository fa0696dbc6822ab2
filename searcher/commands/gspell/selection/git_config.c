#include "searcher/commands/gspell/selection/git_config.h"

#include "common/base/digits.h"
#include "common/base/strings.h"

#define BLANKS " \t\r"

static char take_byte(config_reader *settings) {
    if (settings->rest.length == 0)
        return '\n';
    settings->rest = span_from(settings->rest, 1);
    return settings->rest.bytes[-1];
}

static void skip(config_reader *settings, const char *bytes) {
    while (span_take_one_of(&settings->rest, bytes))
        ;
}

static void skip_line(config_reader *settings) {
    while (take_byte(settings) != '\n')
        ;
}

static span take_name(config_reader *settings) {
    span name = {settings->rest.bytes, 0};
    for (; name.length < settings->rest.length; name.length++) {
        const char byte = ascii_lower(name.bytes[name.length]);
        if ((byte < 'a' || byte > 'z') && !is_digit(byte) && byte != '-' && byte != '.')
            break;
    }
    settings->rest = span_from(settings->rest, name.length);
    return name;
}

static bool put(config_reader *settings, char_vec *text, const char *bytes, size_t length) {
    settings->out_of_memory |= !chars_append(text, bytes, length);
    return !settings->out_of_memory;
}

/* After its opening bracket. */
static bool read_section(config_reader *settings) {
    settings->section = take_name(settings);
    settings->subsection.count = 0;
    skip(settings, BLANKS);
    const bool has_subsection = span_take_one_of(&settings->rest, "\"");
    while (has_subsection && !span_take_one_of(&settings->rest, "\"")) {
        (void)span_take_one_of(&settings->rest, "\\");
        const char byte = take_byte(settings);
        if (byte == '\n' || !put(settings, &settings->subsection, &byte, 1))
            return false;
    }
    return span_take_one_of(&settings->rest, "]");
}

/* What a backslash and the next byte stand for, or NULL. Before a line end it joins the lines. */
static const char *take_escape(config_reader *settings) {
    static const char *const meanings[] = {"", "\n", "\t", "\b", "\"", "\\"};
    static const char signs[] = "\nntb\"\\";
    (void)span_take_one_of(&settings->rest, "\r");
    const char *const sign = memchr(signs, take_byte(settings), COUNT_OF(meanings));
    return sign != NULL ? meanings[sign - signs] : NULL;
}

static bool read_value(config_reader *settings) {
    char_vec *const value = &settings->value;
    bool is_quoted = false;
    size_t kept = 0; /* all but the blanks at its end */
    skip(settings, BLANKS);
    for (char byte; (byte = take_byte(settings)) != '\n';) {
        if (!is_quoted && (byte == '#' || byte == ';')) {
            skip_line(settings);
            break;
        }
        const char alone[] = {byte, '\0'};
        const char *const text = byte == '\\' ? take_escape(settings) : byte == '"' ? "" : alone;
        if (text == NULL || !put(settings, value, text, strlen(text)))
            return false;
        is_quoted ^= byte == '"';
        kept = is_quoted || strchr(BLANKS, byte) == NULL ? value->count : kept;
    }
    value->count = kept;
    return !is_quoted;
}

bool config_next(config_reader *settings) {
    for (;;) {
        skip(settings, BLANKS "\n");
        if (span_take_one_of(&settings->rest, "#;"))
            skip_line(settings);
        else if (!span_take_one_of(&settings->rest, "["))
            break;
        else if (!read_section(settings))
            return false;
    }
    settings->key = take_name(settings);
    settings->value.count = 0;
    skip(settings, BLANKS);
    return settings->key.length > 0 &&
           (!span_take_one_of(&settings->rest, "=") || read_value(settings)) &&
           put(settings, &settings->value, "", 0) && put(settings, &settings->subsection, "", 0);
}

static bool is_named(span name, const char *small) {
    return name.length == strlen(small) && starts_alike(name.bytes, small, name.length);
}

bool config_is_at(const config_reader *settings, const char *section, const char *key) {
    return is_named(settings->section, section) && is_named(settings->key, key);
}

void config_reader_free(config_reader *settings) {
    vec_free(&settings->subsection);
    vec_free(&settings->value);
}
