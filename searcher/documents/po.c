#include "searcher/documents/po.h"

#include "searcher/documents/string_text.h"

typedef enum { NO_FIELD, CONTEXT, MESSAGE, PLURAL, TRANSLATION } po_field;

typedef struct {
    scan *found;
    span file;
    po_field field;
    size_t field_at; /* in the file */
    size_t start;    /* of the field's decoded text */
    bool is_header;  /* its msgid is empty, and it has no context */
    bool checks_translations;
} po_reader;

static void refuse(po_reader *reader, size_t at, const char *cause) {
    scan_refuse(reader->found, at, "catalogue", cause);
}

/* ---- Languages ------------------------------------------------------------------------------- */

typedef struct {
    span language;
    span region; /* may be empty */
} language_tag;

static span take_letters(span *rest) {
    size_t length = 0;
    while (is_ascii_alpha(byte_at(*rest, length)))
        length++;
    const span letters = {rest->bytes, length};
    *rest = span_from(*rest, length);
    return letters;
}

/* Of "pt", "pt-BR", "de_DE_frami" or "dictionaries/pt_BR.dic". */
static language_tag tag_of(span name) {
    for (size_t at = name.length; at > 0; at--)
        if (is_among(name.bytes[at - 1], "/\\")) {
            name = span_from(name, at);
            break;
        }
    const span language = take_letters(&name);
    return (language_tag){language,
                          span_take_one_of(&name, "_-") ? take_letters(&name) : span_of("")};
}

static bool is_among_dictionaries(language_tag wanted, const char *names) {
    for (span rest = span_of(names != NULL ? names : ""); rest.length > 0;) {
        const size_t length = strcspn(rest.bytes, ",");
        const language_tag known = tag_of((span){rest.bytes, length});
        if (wanted.language.length > 0 && spans_alike(wanted.language, known.language) &&
            (wanted.region.length == 0 || known.region.length == 0 ||
             spans_alike(wanted.region, known.region)))
            return true;
        rest = span_from(rest, MIN(length + 1, rest.length));
    }
    return false;
}

static void read_header(po_reader *reader, span header) {
    for (size_t at = 0; at < header.length; at = next_line(header, at))
        if (text_has(header, at, "Language:"))
            reader->checks_translations = is_among_dictionaries(
                tag_of(span_trim(
                    text_between(header, at + strlen("Language:"), find_line_end(header, at)))),
                reader->found->dictionaries);
}

/* ---- Fields ---------------------------------------------------------------------------------- */

static void end_field(po_reader *reader) {
    scan *const found = reader->found;
    found->text = scan_decoded(found);
    const span value = span_from(found->text, reader->start);
    if (reader->field == MESSAGE)
        reader->is_header = reader->is_header && value.length == 0;
    if (reader->field == TRANSLATION && reader->is_header)
        read_header(reader, value);
    else if (reader->field == MESSAGE || reader->field == PLURAL)
        scan_message(found, FROZEN, reader->start, found->text.length);
    else if (reader->field == TRANSLATION && reader->checks_translations)
        scan_message(found, 0, reader->start, found->text.length);
    if (value.length > 0)
        scan_end_decoded_part(found);
    found->text = reader->file;
}

/* Gives the place after the keyword. */
static size_t start_field(po_reader *reader, size_t at) {
    static const struct {
        const char *keyword;
        unsigned follows; /* a set of fields */
    } fields[] = {[CONTEXT] = {"msgctxt", 1U << NO_FIELD | 1U << TRANSLATION},
                  [MESSAGE] = {"msgid", 1U << NO_FIELD | 1U << TRANSLATION | 1U << CONTEXT},
                  [PLURAL] = {"msgid_plural", 1U << MESSAGE},
                  [TRANSLATION] = {"msgstr", 1U << MESSAGE | 1U << PLURAL | 1U << TRANSLATION}};
    const span file = reader->file;
    size_t end = at;
    while (is_ascii_alpha(byte_at(file, end)) || byte_at(file, end) == '_')
        end++;
    po_field field = TRANSLATION;
    while (field > NO_FIELD && !span_equals(text_between(file, at, end), fields[field].keyword))
        field--;
    if (field == NO_FIELD)
        refuse(reader, at, "msgid, msgstr, a string or a comment is expected");
    else if ((fields[field].follows & 1U << reader->field) == 0)
        refuse(reader, at,
               field <= MESSAGE ? "the entry before has no msgstr" : "the entry has no msgid");
    end_field(reader);
    if (field == MESSAGE)
        reader->is_header = reader->field != CONTEXT;
    reader->field = field;
    reader->field_at = at;
    reader->start = reader->found->decoded.text.count;
    while (field == TRANSLATION && is_among(byte_at(file, end), " []0123456789"))
        end++;
    if (byte_at(file, skip_blanks(file, end)) != '"' && !is_line_end(byte_at(file, end)))
        refuse(reader, at, "a string in quotes is expected");
    return end;
}

/* A byte that is given by its number is in no known encoding, so it only hides its word. */
static size_t decode_escape(po_reader *reader, size_t at) {
    static const char signs[] = "ntrabfv\"\\'?";
    static const char bytes[] = "\n\t\r    \"\\'?";
    const span file = reader->file;
    const char sign = byte_at(file, at + 1);
    const char *const known = sign != '\0' ? strchr(signs, sign) : NULL;
    size_t end = at + 2;
    if (known == NULL && !is_among(sign, "x01234567"))
        refuse(reader, at, "a string holds an unknown escape");
    while (known == NULL && end < at + strlen("\\x00") && hex_digit_value(byte_at(file, end)) >= 0)
        end++;
    reader->found->out_of_memory |=
        !decoded_append(&reader->found->decoded,
                        (span){known != NULL ? &bytes[known - signs] : "\xFF", 1}, at, end);
    return end;
}

static size_t take_string(po_reader *reader, size_t opening) {
    const span file = reader->file;
    scan *const found = reader->found;
    if (reader->field == NO_FIELD)
        refuse(reader, opening, "a string has no keyword before it");
    size_t at = opening + 1;
    while (scan_is_going(found) && byte_at(file, at) != '"') {
        const size_t start = at;
        while (at < file.length && !is_among(file.bytes[at], "\"\\\r\n"))
            at++;
        found->out_of_memory |=
            !decoded_append(&found->decoded, text_between(file, start, at), start, at);
        if (at == file.length || is_line_end(file.bytes[at]))
            refuse(reader, opening, "a string is not closed");
        else if (file.bytes[at] == '\\')
            at = decode_escape(reader, at);
    }
    return at + 1;
}

void scan_po(scan *found) {
    const span file = found->text;
    po_reader reader = {.found = found, .file = file};
    for (size_t at = text_start(file); at < file.length && scan_is_going(found);) {
        if (is_white(file.bytes[at]))
            at++;
        else if (file.bytes[at] == '#' || text_has(file, at, "domain "))
            at = next_line(file, at);
        else
            at = file.bytes[at] == '"' ? take_string(&reader, at) : start_field(&reader, at);
    }
    if (reader.field != NO_FIELD && reader.field != TRANSLATION)
        refuse(&reader, reader.field_at, "the entry has no msgstr");
    end_field(&reader);
    found->text = scan_decoded(found);
}
