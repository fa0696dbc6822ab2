/* One pass, with a stack of the open groups. Maths and arguments that a writer forgot to close end
 * with their paragraph, as they do for TeX. */
#include "searcher/documents/tex.h"

#include "searcher/documents/tex_names.h"

/* In rising order of caution. A group is no less cautious than the one around it. */
typedef enum { TEX_PROSE, TEX_DOUBTFUL, TEX_CODE, TEX_PREAMBLE, TEX_HIDDEN } tex_mode;

/* Deeper groups are only counted. */
enum { MOST_DEPTH = 64, LONGEST_KEY = 80 };

typedef struct {
    tex_mode outer;
    char closer;
    bool outlasts_paragraph;
    tex_command owner; /* with the arguments that are still to come */
} tex_group;

typedef struct {
    scan *found;
    span text;
    size_t at;
    size_t body; /* where \begin{document} is, or 0 */
    tex_mode mode;
    size_t depth;
    tex_group groups[MOST_DEPTH];
} tex_reader;

static const tex_command no_command = {TEX_STYLE, ""};

static bool ends_paragraph(span text, size_t at) {
    return is_line_end(text.bytes[at]) &&
           is_line_end(byte_at(text, skip_blanks(text, next_line(text, at))));
}

static void open_group(tex_reader *reader, size_t at, tex_mode mode, tex_command owner) {
    const bool is_optional = reader->text.bytes[at] == '[';
    if (reader->depth++ < MOST_DEPTH)
        reader->groups[reader->depth - 1] =
            (tex_group){reader->mode, is_optional ? ']' : '}',
                        !is_optional && (mode < TEX_CODE || owner.role == TEX_DEFINITION), owner};
    const bool leaves_preamble = reader->mode == TEX_PREAMBLE && owner.role == TEX_HEADING;
    reader->mode = leaves_preamble ? mode : MAX(reader->mode, mode);
    reader->at = at + 1;
}

/* An unknown command's argument is taken for a key, unless it has several words and no setting. */
static tex_mode guess_mode(span text, size_t at) {
    bool has_space = false;
    for (size_t end = at + 1;
         end < MIN(text.length, at + LONGEST_KEY) && !is_among(text.bytes[end], "}]"); end++) {
        if (text.bytes[end] == '=')
            return TEX_CODE;
        has_space = has_space || is_white(text.bytes[end]);
    }
    return has_space ? TEX_DOUBTFUL : TEX_CODE;
}

/* Opens the command's next argument, if one follows. */
static void take_argument(tex_reader *reader, tex_command command) {
    const span text = reader->text;
    const bool expects = command.arguments != NULL && command.arguments[0] != '\0';
    size_t at = skip_blanks(text, reader->at);
    if (!expects && command.role != TEX_HEADING &&
        (command.role != TEX_UNKNOWN || byte_at(text, at) != '{'))
        at = reader->at;
    if (expects && byte_at(text, at) == '%')
        at = find_line_end(text, at);
    if (expects && is_line_end(byte_at(text, at)))
        at = skip_blanks(text, next_line(text, at));
    const char opener = byte_at(text, at);
    if (command.arguments == NULL && (opener == '{' || opener == '['))
        open_group(reader, at, guess_mode(text, at), command);
    else if (opener == '[' && command.role == TEX_HEADING)
        open_group(reader, at, expects ? TEX_PROSE : TEX_DOUBTFUL, command);
    else if (opener == '[' && command.role != TEX_STYLE && command.role != TEX_LETTER)
        open_group(reader, at, TEX_HIDDEN, command);
    else if (opener == '{' && expects)
        open_group(reader, at,
                   command.arguments[0] == 'p'   ? TEX_PROSE
                   : command.arguments[0] == 'c' ? TEX_CODE
                                                 : TEX_HIDDEN,
                   (tex_command){command.role, command.arguments + 1});
}

static void close_group(tex_reader *reader) {
    reader->at++;
    if (reader->depth == 0 || --reader->depth >= MOST_DEPTH)
        return;
    const tex_group group = reader->groups[reader->depth];
    reader->mode = group.outer;
    if (group.owner.role == TEX_HEADING)
        scan_block(reader->found);
    else if (group.owner.role != TEX_STYLE && group.owner.role != TEX_LETTER)
        scan_gap(reader->found);
    if (group.closer == ']' || group.owner.arguments == NULL || group.owner.arguments[0] != '\0')
        take_argument(reader, group.owner);
}

static void end_paragraph(tex_reader *reader) {
    scan_block(reader->found);
    while (reader->depth > 0 && reader->depth <= MOST_DEPTH &&
           !reader->groups[reader->depth - 1].outlasts_paragraph)
        reader->mode = reader->groups[--reader->depth].outer;
}

/* The place of `closer`, or of the paragraph's end. A $ inside braces belongs to a \text. */
static size_t math_end(span text, size_t at, const char *closer) {
    for (size_t depth = 0; at < text.length; at++) {
        const char byte = text.bytes[at];
        if ((byte == closer[0] && (depth == 0 || byte != '$') && text_has(text, at, closer)) ||
            ends_paragraph(text, at))
            return at;
        if (byte == '%')
            at = find_line_end(text, at) - 1;
        at += byte == '\\' && !is_line_end(byte_at(text, at + 1));
        depth += byte == '{';
        depth -= byte == '}' && depth > 0;
    }
    return text.length;
}

static void take_math(tex_reader *reader, const char *closer) {
    const size_t length = strlen(closer);
    if (reader->mode >= TEX_CODE) {
        reader->at += length;
        return;
    }
    const size_t end = math_end(reader->text, reader->at + length, closer);
    const bool is_closed = text_has(reader->text, end, closer);
    if (end == reader->text.length && length > 1)
        scan_leave_open(reader->found, reader->at);
    scan_gap(reader->found);
    reader->at = is_closed ? end + length : end;
    if (is_closed && is_ascii_alpha(byte_at(reader->text, reader->at)))
        scan_letters(reader->found); /* $n$th */
}

static size_t opaque_end(span text, size_t at, span name) {
    for (;; at++) {
        at = find_text(text, at, span_of("\\end"));
        const size_t brace = skip_blanks(text, at + strlen("\\end"));
        if (at == text.length ||
            (byte_at(text, brace) == '{' && span_starts_with(span_from(text, brace + 1), name) &&
             byte_at(text, brace + 1 + name.length) == '}'))
            return at;
    }
}

static void take_environment(tex_reader *reader, size_t start, bool begins) {
    const span text = reader->text;
    const size_t brace = skip_blanks(text, reader->at);
    const span near = {text.bytes, MIN(text.length, brace + LONGEST_KEY)};
    const size_t end = find_text(near, brace, span_of("}"));
    if (byte_at(text, brace) != '{' || end == near.length)
        return;
    const span name = text_between(text, brace + 1, end);
    reader->at = end + 1;
    scan_block(reader->found);
    if (begins && span_equals(name, "document")) {
        reader->depth = 0;
        reader->mode = TEX_PROSE;
    } else if (begins && span_equals(name, "abstract") && reader->mode == TEX_PREAMBLE &&
               reader->depth == 0) {
        reader->mode = TEX_DOUBTFUL;
    } else if (begins && reader->mode < TEX_HIDDEN && tex_environment_is_opaque(name)) {
        const size_t body = reader->at;
        reader->at = opaque_end(text, body, name);
        scan_text(reader->found, STRETCH_CODE, 0, body, reader->at);
        if (reader->at == text.length)
            scan_leave_open(reader->found, start);
    } else if (begins) {
        take_argument(reader, (tex_command){TEX_PLAIN, tex_environment_arguments(name)});
    }
}

static void take_verbatim(tex_reader *reader, tex_command command) {
    const span text = reader->text;
    size_t at = reader->at;
    for (const bool has_options = byte_at(text, at) == '['; has_options && at < text.length &&
                                                            text.bytes[at - 1] != ']' &&
                                                            !is_line_end(text.bytes[at]);)
        at++;
    const char opener = byte_at(text, at);
    reader->at = at;
    if (at == text.length || is_white(opener))
        return;
    size_t end = at + 1;
    for (size_t depth = 0; end < text.length && !is_line_end(text.bytes[end]) &&
                           (depth > 0 || text.bytes[end] != (opener == '{' ? '}' : opener));
         end++)
        depth = depth + (opener == '{' && text.bytes[end] == '{') -
                (depth > 0 && text.bytes[end] == '}');
    scan_text(reader->found, STRETCH_CODE, 0, at + 1, end);
    reader->at = end + (end < text.length && !is_line_end(text.bytes[end]));
    if (command.arguments[0] == 'c')
        take_verbatim(reader, (tex_command){TEX_VERBATIM, ""});
    else if (command.arguments[0] == 'p')
        take_argument(reader, (tex_command){TEX_PLAIN, "p"});
}

static void take_named_command(tex_reader *reader, size_t start, span name) {
    const span text = reader->text;
    if (span_equals(name, "begin") || span_equals(name, "end")) {
        take_environment(reader, start, name.bytes[0] == 'b');
        return;
    }
    if (span_equals(name, "csname")) {
        reader->at = math_end(text, reader->at, "\\endcsname");
        return;
    }
    const tex_command command = tex_command_named(name);
    if (command.role == TEX_LETTER)
        scan_letters(reader->found);
    else if (command.role == TEX_HEADING)
        scan_block(reader->found);
    else if (command.role != TEX_STYLE)
        scan_gap(reader->found);
    if (reader->depth == 0 && start < reader->body && span_starts_with(name, span_of("document")))
        reader->mode = TEX_PREAMBLE;
    if (command.role == TEX_LETTER)
        reader->at = skip_blanks(text, reader->at);
    if (command.role == TEX_TYPEWRITER && reader->depth > 0)
        reader->mode = MAX(reader->mode, TEX_CODE);
    /* What is defined, and its parameters, may stand without braces. */
    while ((command.role == TEX_DEFINITION || command.role == TEX_LINE) &&
           reader->at < text.length &&
           !is_among(text.bytes[reader->at], command.role == TEX_LINE ? "{}%\r\n" : "{}[%\r\n"))
        reader->at++;
    if (command.role == TEX_VERBATIM && reader->mode != TEX_HIDDEN)
        take_verbatim(reader, command);
    else
        take_argument(reader, command.role == TEX_LINE ? (tex_command){TEX_PLAIN, "k"} : command);
}

static void take_command(tex_reader *reader) {
    const span text = reader->text;
    const size_t start = reader->at;
    size_t end = start + 1;
    while (is_ascii_alpha(byte_at(text, end)) || byte_at(text, end) == '@')
        end++;
    const char sign = byte_at(text, start + 1);
    if (end > start + 1 && !(sign == '@' && end == start + 2)) {
        reader->at = end + (byte_at(text, end) == '*');
        take_named_command(reader, start, text_between(text, start + 1, end));
    } else if (sign == '[' || sign == '(') {
        take_math(reader, sign == '[' ? "\\]" : "\\)");
    } else {
        reader->at = MIN(start + 1 + !is_line_end(sign), text.length);
        if (is_among(sign, "'`^\"~=.-_$#"))
            scan_letters(reader->found);
        else
            scan_gap(reader->found);
        if (sign == '\\')
            take_argument(reader, (tex_command){TEX_PLAIN, ""});
    }
}

static void take_words(tex_reader *reader) {
    static const bool is_special[UINT8_MAX + 1] = {
        ['\\'] = 1, ['{'] = 1, ['}'] = 1, [']'] = 1, ['$'] = 1, ['%'] = 1, ['~'] = 1, ['&'] = 1};
    const span text = reader->text;
    const size_t start = reader->at;
    size_t end = start + 1;
    while (end < text.length && !is_special[(unsigned char)text.bytes[end]] &&
           !ends_paragraph(text, end))
        end++;
    reader->at = end;
    if (reader->mode <= TEX_CODE)
        scan_text(reader->found, reader->mode == TEX_CODE ? STRETCH_CODE : STRETCH_PROSE,
                  reader->mode == TEX_DOUBTFUL ? FROZEN : 0, start, end);
}

void scan_tex(scan *found) {
    const span text = found->text;
    const size_t body = find_text(text, 0, span_of("\\begin{document}"));
    tex_reader reader = {.found = found, .text = text, .body = body < text.length ? body : 0};
    while (reader.at < text.length) {
        const char byte = text.bytes[reader.at];
        const bool in_option = reader.depth > 0 && reader.depth <= MOST_DEPTH &&
                               reader.groups[reader.depth - 1].closer == ']';
        if (byte == '\\') {
            take_command(&reader);
        } else if (byte == '$') {
            take_math(&reader, text_has(text, reader.at, "$$") ? "$$" : "$");
        } else if (byte == '%') {
            reader.at = find_line_end(text, reader.at);
        } else if (byte == '{') {
            open_group(&reader, reader.at, TEX_PROSE, no_command);
        } else if (byte == '}' || (byte == ']' && in_option)) {
            close_group(&reader);
        } else if (byte == '~' || byte == '&') {
            scan_gap(found);
            reader.at++;
        } else if (ends_paragraph(text, reader.at)) {
            end_paragraph(&reader);
            reader.at++;
        } else {
            take_words(&reader);
        }
    }
}
