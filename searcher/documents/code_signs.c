#include "searcher/documents/code_signs.h"

#include "searcher/documents/scan.h"

/* No sign is looked for past this, which keeps the work linear. */
enum { LONGEST_HEAD = 200 };

static span head_of(span line) {
    return (span){line.bytes, MIN(line.length, LONGEST_HEAD)};
}

static size_t token_end(span line, size_t at) {
    while (at < line.length && !is_white(line.bytes[at]))
        at++;
    return at;
}

static size_t name_end(span line, size_t at) {
    while (is_ascii_alnum(byte_at(line, at)) || is_among(byte_at(line, at), "_-"))
        at++;
    return at;
}

static size_t count_spaces(span line) {
    size_t spaces = 0;
    for (size_t at = 1; at < line.length; at++)
        spaces += line.bytes[at] == ' ' && line.bytes[at - 1] != ' ';
    return spaces;
}

static bool ends_in(span line, const char *ending) {
    return line.length >= strlen(ending) && text_has(line, line.length - strlen(ending), ending);
}

static bool starts_with_any(span line, const char *const *starts, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (byte_at(line, 0) == starts[i][0] && text_has(line, 0, starts[i]))
            return true;
    return false;
}

static bool is_small(char byte) {
    return byte >= 'a' && byte <= 'z';
}

/* ---- Directives ------------------------------------------------------------------------------ */

static bool is_option(span line, size_t at) {
    return byte_at(line, at) == '-' &&
           is_ascii_alpha(byte_at(line, at + 1 + (byte_at(line, at + 1) == '-')));
}

bool line_is_directive(span line) {
    static const char *const starts[] = {"+build",       "export ",
                                         "nolint",       "NOLINT",
                                         "noqa",         "NOQA",
                                         "nosec",        "NOSONAR",
                                         "noinspection", "type:",
                                         "pylint",       "pyright",
                                         "mypy:",        "ruff:",
                                         "flake8",       "fmt:",
                                         "isort:",       "yapf:",
                                         "cython:",      "distutils:",
                                         "doctest:",     "pragma",
                                         "eslint",       "tslint",
                                         "stylelint",    "biome-",
                                         "deno-",        "oxlint",
                                         "@ts-",         "prettier-",
                                         "istanbul ",    "c8 ",
                                         "v8 ",          "jshint",
                                         "jslint",       "global ",
                                         "globals ",     "exported ",
                                         "webpack",      "shellcheck ",
                                         "yamllint ",    "yaml-language",
                                         "hadolint ",    "renovate:",
                                         "clang-format", "cppcheck-",
                                         "coverity[",    "IWYU ",
                                         "-*-",          "vim:",
                                         "SPDX-",        "sourceMappingURL",
                                         "<reference",   "Output:",
                                         "RUN:",         "CHECK:",
                                         "CHECK-",       "ANCHOR",
                                         "want \"",      "want `",
                                         "~ ",           "~^",
                                         "~|",           "compdef ",
                                         "cgo ",         "luacheck:",
                                         "LANGUAGE ",    "OPTIONS_",
                                         "Requires -",   "requires -"};
    line = head_of(line);
    if (starts_with_any(line, starts, COUNT_OF(starts)))
        return true;
    /* "tool:command" and "+tool:command", but no address. */
    const size_t tool = byte_at(line, 0) == '+';
    const size_t colon = name_end(line, tool);
    if (is_small(byte_at(line, tool)) && byte_at(line, colon) == ':' &&
        is_ascii_alpha(byte_at(line, colon + 1)))
        return true;
    /* A scheduler's "#SBATCH --partition", "#PBS -q" or "#$ -N". */
    size_t capitals = 0;
    while ((byte_at(line, capitals) >= 'A' && byte_at(line, capitals) <= 'Z') ||
           byte_at(line, capitals) == '$')
        capitals++;
    return capitals > 0 && is_blank(byte_at(line, capitals)) &&
           is_option(line, skip_blanks(line, capitals));
}

/* ---- Statements ------------------------------------------------------------------------------ */

static bool has_odd_backquote(span line) {
    bool is_open = false;
    for (size_t at = find_text(line, 0, span_of("`")); at < line.length; at++)
        is_open = line.bytes[at] == '`' && byte_at(line, at - 1) != '`'              ? !is_open
                  : line.bytes[at] == '\'' && !is_ascii_alpha(byte_at(line, at + 1)) ? false
                                                                                     : is_open;
    return is_open;
}

/* "a[1]" among few words, or a result after "=>". */
static bool has_expression(span line) {
    const size_t bracket = find_text(line, 0, span_of("["));
    const size_t arrow = find_text(line, 0, span_of("=>"));
    return arrow < line.length ||
           (bracket < line.length && is_ascii_alnum(byte_at(line, bracket - 1)) &&
            !line_has_prose(line));
}

bool line_may_be_code(span line) {
    const span head = head_of(line);
    const span first = {head.bytes, name_end(head, 0)};
    const char last = byte_at(line, line.length - 1);
    if (has_odd_backquote(line) || has_expression(head) || ends_in(line, "\");") ||
        (last == ';' && !line_has_prose(line)))
        return true;
    if (byte_at(head, first.length) == ':') /* "Provides: name" */
        return first.length > 0 && first.length + 1 < line.length && count_spaces(head) <= 1;
    if (is_listed(first, " Copyright COPYRIGHT copyright Author Authors Maintainer ") ||
        text_has(head, 0, "Written by "))
        return true;
    if (is_option(head, skip_blanks(head, first.length)) && is_small(byte_at(first, 0)))
        return true; /* a command */
    return last != '.' && is_small(byte_at(first, 0)) &&
           is_listed(first, " if elif elsif for while with def class module return raise yield del "
                            "assert except print puts echo require include use using let var git "
                            "cd make npm cargo docker ") &&
           (count_spaces(head) < 3 || (last == ':' && count_spaces(head) < 6) ||
            !line_has_prose(line));
}

bool line_has_prose(span line) {
    enum { WORDS_IN_A_ROW = 4 };
    size_t words = 0;
    for (size_t at = 0; at < line.length && words < WORDS_IN_A_ROW; at = token_end(line, at) + 1) {
        const size_t start = at;
        while (is_ascii_alpha(byte_at(line, at)) || (at > start && byte_at(line, at) == '\''))
            at++;
        const size_t end = at + is_among(byte_at(line, at), ",.!?\"");
        words = at > start && (end == line.length || line.bytes[end] == ' ') ? words + 1 : 0;
    }
    return words == WORDS_IN_A_ROW;
}

bool line_is_label(span line) {
    line = head_of(line);
    return count_spaces(line) == 0 ||
           (name_is_listed((span){line.bytes, name_end(line, 0)},
                           " namespace class struct union enum module interface function end "
                           "anonymous inline if ifdef ifndef ") &&
            (count_spaces(line) <= 3 || !line_has_prose(line)));
}

bool line_is_grammar_rule(span line) {
    line = head_of(line);
    const size_t name = name_end(line, 0);
    const size_t sign = skip_blanks(line, name);
    return name > 0 && sign > name && byte_at(line, sign) == ':' &&
           (is_small(line.bytes[0]) || byte_at(line, line.length - 1) != '.');
}

bool line_starts_sentence(span line) {
    const span head = head_of(line);
    return is_ascii_alpha(byte_at(head, 0)) && !is_small(head.bytes[0]) &&
           find_text(head, 0, span_of(" :")) == head.length &&
           (line_has_prose(head) ||
            (ends_in(line, ".") && byte_at(head, name_end(head, 0)) == ' '));
}

/* ---- Tags and fields ------------------------------------------------------------------------- */

/* Past {a type}, [a type] or (a type), which may nest. `at` if there is none. */
static size_t type_end(span line, size_t at) {
    size_t depth = 0;
    for (size_t end = at; end < line.length && (depth > 0 || is_among(line.bytes[end], "{[("));) {
        depth = depth + is_among(line.bytes[end], "{[(") - is_among(line.bytes[end], "}])");
        end++;
        if (depth == 0)
            return end;
    }
    return is_among(byte_at(line, at), "{[(") ? line.length : at;
}

static size_t javadoc_tag_length(span line) {
    const span tag = text_between(line, 1, name_end(line, 1));
    if (is_listed(tag, " p c a ")) /* these mark a name within a sentence */
        return 0;
    if (is_listed(tag,
                  " author authors copyright license import importFrom include template extends "
                  "implements method fn def var property-read ingroup addtogroup defgroup "))
        return line.length;
    const size_t tag_end = type_end(line, 1 + tag.length); /* as in @param[in] */
    const size_t next = skip_blanks(line, tag_end);
    const bool takes_name =
        is_listed(tag, " param tparam arg argument property prop typedef callback option attr "
                       "yieldparam field member throws throw exception raises raise see sa retval "
                       "link ref class struct enum event fires emits typeParam copydoc ");
    if (!takes_name) {
        const size_t after_type = byte_at(line, next) == '(' ? tag_end : type_end(line, next);
        /* Other tags take a lone name, or a sentence. */
        return token_end(line, skip_blanks(line, after_type)) == line.length ? line.length
               : after_type > next                                           ? after_type
                                                                             : tag_end;
    }
    const size_t name = byte_at(line, next) == '{' || byte_at(line, next) == '['
                            ? skip_blanks(line, type_end(line, next))
                            : next;
    size_t end = token_end(line, type_end(line, name));
    /* YARD puts the type after the name, and an option's key after that. */
    const size_t after = skip_blanks(line, end);
    if (byte_at(line, after) == '[')
        end = type_end(line, after);
    return is_among(byte_at(line, skip_blanks(line, end)), ":$")
               ? token_end(line, skip_blanks(line, end))
               : end;
}

static size_t sphinx_field_length(span line) {
    const span tag = text_between(line, 1, name_end(line, 1));
    const size_t colon = find_text(line, 1, span_of(":"));
    if (colon == line.length || (colon + 1 < line.length && !is_blank(line.bytes[colon + 1])))
        return 0; /* a role, as in :class:`name` */
    return is_listed(tag, " type rtype vartype ytype meta author copyright license ") ? line.length
                                                                                      : colon + 1;
}

size_t doc_tag_length(span line) {
    if (!is_ascii_alpha(byte_at(line, 1)) || !is_among(line.bytes[0], "@\\:"))
        return 0;
    const span head = head_of(line);
    const size_t length =
        line.bytes[0] == ':' ? sphinx_field_length(head) : javadoc_tag_length(head);
    return length == head.length ? line.length : length;
}

size_t declared_name_length(span line, span declaration) {
    line = head_of(line);
    const span first = {line.bytes, name_end(line, 0)};
    const size_t start =
        is_listed(first, " A An The Package ") ? skip_blanks(line, first.length) : 0;
    const span name = text_between(line, start, name_end(line, start));
    if (name.length == 0)
        return 0;
    for (size_t at = 0, end = 0; at < declaration.length; at = end + 1) {
        end = name_end(declaration, at);
        if (is_among(byte_at(declaration, end), "\"`/"))
            break;
        if (end - at == name.length && span_starts_with(span_from(declaration, at), name))
            return start + name.length;
    }
    return 0;
}

size_t field_name_length(span line) {
    line = head_of(line);
    size_t start = 0;
    while (is_among(byte_at(line, start), "*-+ "))
        start++;
    size_t end = name_end(line, start);
    if (end == start || (!is_small(line.bytes[start]) && line.bytes[start] != '_'))
        return 0;
    while (text_has(line, end, ", ") && name_end(line, end + 2) > end + 2)
        end = name_end(line, end + 2);
    if (byte_at(line, skip_blanks(line, end)) == '(')
        end = type_end(line, skip_blanks(line, end));
    const size_t sign = skip_blanks(line, end);
    if (byte_at(line, sign) == ':' && (sign + 1 == line.length || is_blank(line.bytes[sign + 1])))
        return sign + 1;
    return sign > end && (text_has(line, sign, "- ") || text_has(line, sign, "-- ")) ? sign + 1 : 0;
}
