#include "searcher/speller/classify/surroundings.h"

#include "common/text/words.h"
#include "searcher/documents/scan.h"

/* How far to look. */
enum { LONGEST_ENTITY = 10, LONGEST_GAP = 100, LONGEST_HALF = 100 };

/* The letter that ends at `at`, and in `start` its place; a space before the text. */
static uint32_t letter_before(span text, size_t at, size_t *start) {
    uint32_t letter = ' ';
    *start = at - (at > 0);
    while (*start > 0 && at - *start < 4 && utf8_is_continuation(text.bytes[*start]))
        --*start;
    if (at > 0 && *start + utf8_decode(text.bytes + *start, at - *start, &letter) != at)
        return LETTER_INVALID;
    return letter;
}

static uint32_t letter_at(span text, size_t at, size_t *end) {
    uint32_t letter = ' ';
    *end = at + (at < text.length ? utf8_decode(text.bytes + at, text.length - at, &letter) : 0);
    return letter;
}

static bool is_letter(uint32_t letter) {
    return sign_of(letter) == SIGN_LETTER || sign_of(letter) == SIGN_MARK;
}

/* ---- Entities, escapes and directives -------------------------------------------------------- */

/* `name` lies between & and ;. An apostrophe is part of a word only between letters. */
static bool entity_is_in_word(span name, bool is_between_letters) {
    if (is_listed(name, " apos rsquo #39 #039 #x27 #8217 #x2019 #146 "))
        return is_between_letters;
    return !is_listed(name, " nbsp ensp emsp thinsp amp lt gt quot ldquo rdquo lsquo laquo raquo "
                            "mdash ndash hellip copy reg trade middot bull para sect "
                            "#10 #32 #34 #38 #60 #62 #160 #xA0 #xa0 #8211 #8212 #x2013 #x2014 "
                            "#8216 #8220 #8221 #8230 #x201C #x201D ");
}

static bool entity_follows(span text, size_t at) {
    size_t end = at + 1;
    while (end - at < LONGEST_ENTITY &&
           (is_ascii_alnum(byte_at(text, end)) || byte_at(text, end) == '#'))
        end++;
    return byte_at(text, at) == '&' && byte_at(text, end) == ';' &&
           entity_is_in_word(text_between(text, at + 1, end),
                             is_ascii_alpha(byte_at(text, end + 1)));
}

static bool entity_precedes(span text, size_t at) {
    if (byte_at(text, at - 1) != ';')
        return false;
    size_t start = at - 1;
    while (start > 0 && at - start < LONGEST_ENTITY &&
           (is_ascii_alnum(text.bytes[start - 1]) || text.bytes[start - 1] == '#'))
        start--;
    return byte_at(text, start - 1) == '&' &&
           entity_is_in_word(text_between(text, start, at - 1),
                             is_ascii_alpha(byte_at(text, start - 2)));
}

/* %lu, %-ls, %(name)s, $name, &name, and \"o */
static bool directive_precedes(span text, size_t at) {
    const char before = byte_at(text, at - 1);
    const char earlier = byte_at(text, at - 2);
    return is_among(before, "%$&") || (earlier == '%' && is_among(before, "-+#.*('")) ||
           (earlier == '\\' && is_among(before, "'`^\"~=-_")) ||
           (before == '"' && is_ascii_alpha(earlier));
}

static bool directive_follows(span text, size_t at) {
    const char after = byte_at(text, at);
    const char later = byte_at(text, at + 1);
    return (after == '\\' && is_among(later, "uUxN0123'`^\"~=-_")) ||
           (after == '%' && is_ascii_alnum(later)) || (after == '"' && is_ascii_alpha(later));
}

bool word_is_fragment(span text, span word) {
    const size_t start = (size_t)(word.bytes - text.bytes);
    const size_t end = start + word.length;
    return entity_precedes(text, start) || entity_follows(text, end) ||
           directive_precedes(text, start) || directive_follows(text, end);
}

/* ---- Names and sentences --------------------------------------------------------------------- */

/* What a comment says of a parameter starts with its name. */
static bool follows_param(span text, size_t at) {
    const size_t length = strlen("@param ");
    return at >= length && is_among(text.bytes[at - length], "@\\:") &&
           text_has(text, at - length + 1, "param ");
}

static bool name_precedes(span text, size_t at) {
    if (follows_param(text, at))
        return true;
    const char before = byte_at(text, at - 1);
    const char earlier = byte_at(text, at - 2);
    if (before == '-') /* an option, but no dash or hyphen */
        return at == 1 || is_among(earlier, " \t\n([\"'|=") ||
               (earlier == '-' && (at == 2 || is_among(byte_at(text, at - 3), " \t\n([\"'|=")));
    if (before == '.')
        return earlier != '.' && !(is_ascii_alpha(earlier) && text.bytes[at] < 'a');
    if (before == '[')
        return is_ascii_alnum(earlier) || earlier == ']';
    if (before == '_' || before == '*') /* emphasis opens after a space */
        return is_ascii_alnum(earlier);
    return is_among(before, "#:=~^|+{}])") || (before == '>' && earlier == '-') ||
           (at >= 4 && text_has(text, at - 4, "&lt;"));
}

static bool name_follows(span text, size_t at) {
    const char after = byte_at(text, at);
    const char later = byte_at(text, at + 1);
    if (after == '(')
        return !text_has(text, at, "(s)");
    if (after == '[')
        return !is_among(later, "0123456789^");
    return is_among(after, "={|+#$_") || (is_among(after, "*:") && is_ascii_alnum(later)) ||
           text_has(text, at, "::") || text_has(text, at, "->") || text_has(text, at, " = ") ||
           text_has(text, at, " := ");
}

static bool opens_sentence(span text, bool opens_block, size_t at) {
    size_t line_ends = 0;
    for (size_t start = 0, steps = 0; at > 0 && steps < LONGEST_GAP; at = start, steps++) {
        const uint32_t letter = letter_before(text, at, &start);
        line_ends += letter == '\n';
        if (line_ends > 1 || letter == '!' || letter == '?' || letter == 0xFEFF)
            return true;
        if (letter == '.') { /* but not that of "Mr." or "J." */
            size_t word = start;
            while (word > 0 && start - word < 5 && is_ascii_alpha(text.bytes[word - 1]))
                word--;
            return word == start || start - word > 4 || text.bytes[word] >= 'a';
        }
        if (is_letter(letter) || sign_of(letter) == SIGN_DIGIT || letter == ',' || letter == ';' ||
            letter == ':')
            return false;
    }
    return opens_block;
}

static bool is_opener(uint32_t letter) {
    return letter < 0x80 ? is_among((char)letter, "\"'`*_([<")
                         : letter == 0x2018 || letter == 0x201C || letter == 0xAB;
}

static bool is_closer(uint32_t letter) {
    return letter < 0x80 ? is_among((char)letter, "\"'`*_)]>")
                         : letter == 0x2019 || letter == 0x201D || letter == 0xBB;
}

static bool is_capital(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

surroundings surroundings_of(span text, bool opens_block, span word) {
    const size_t start = (size_t)(word.bytes - text.bytes);
    const size_t end = start + word.length;
    size_t outer_start = 0;
    size_t outer_end = 0;
    size_t unused = 0;
    const uint32_t before = letter_before(text, start, &outer_start);
    const uint32_t after = letter_at(text, end, &outer_end);
    /* The neighbours, past the end of a line and a comma. */
    size_t left = start;
    size_t right = end + is_among(byte_at(text, end), ",;");
    while (left > 0 && start - left < LONGEST_GAP && is_white(text.bytes[left - 1]))
        left--;
    while (right - end < LONGEST_GAP && is_white(byte_at(text, right)))
        right++;
    const uint32_t sides[2] = {
        letter_before(text, left - (byte_at(text, left - 1) == ','), &unused),
        letter_at(text, right, &unused)};
    const bool is_enclosed = (is_opener(before) && is_closer(after)) ||
                             (before == ';' && text_has(text, end, "&quot;")) ||
                             (!opens_block && word.length == text.length);
    return (surroundings){.is_name = name_precedes(text, start) || name_follows(text, end),
                          .opens_sentence = opens_sentence(text, opens_block, start),
                          .stands_alone = is_enclosed,
                          .is_joined = sign_of(before) == SIGN_HYPHEN || before == '/' ||
                                       sign_of(after) == SIGN_HYPHEN || after == '/',
                          .is_clipped = (!is_enclosed && sign_of(after) == SIGN_APOSTROPHE &&
                                         sign_of(before) != SIGN_APOSTROPHE) ||
                                        (after == '.' && (byte_at(text, end + 1) == ',' ||
                                                          (byte_at(text, end + 1) == ' ' &&
                                                           byte_at(text, end + 2) >= 'a'))),
                          .among_capitals = (left < start && is_capital(byte_at(text, left - 1)) &&
                                             is_capital(byte_at(text, left - 2))) ||
                                            (right > end && is_capital(byte_at(text, right)) &&
                                             is_capital(byte_at(text, right + 1))),
                          .word_neighbours = (unsigned)(left < start && is_letter(sides[0])) +
                                             (right > end && is_letter(sides[1]))};
}

/* ---- Broken words ---------------------------------------------------------------------------- */

static bool is_break_sign(uint32_t letter) {
    enum { NOT_SIGN = 0xAC, SOFT_HYPHEN = 0xAD, DOUBLE_HYPHEN = 0x2E17 };
    return letter == '-' || letter == 0x2010 || letter == NOT_SIGN || letter == SOFT_HYPHEN ||
           letter == DOUBLE_HYPHEN;
}

/* What may start the next line of a comment or a quotation. */
static bool is_between_halves(char byte) {
    return is_white(byte) || is_among(byte, "*/#>");
}

/* The letters before the break sign that ends at `at`. */
static span half_before(span text, size_t at) {
    size_t end = 0;
    if (!is_break_sign(letter_before(text, at, &end)))
        return (span){"", 0};
    size_t start = end;
    for (size_t earlier = 0;
         end - start < LONGEST_HALF && is_letter(letter_before(text, start, &earlier));)
        start = earlier;
    return text_between(text, start, end);
}

static span half_after(span text, size_t start) {
    size_t end = start;
    for (size_t later = 0; end - start < LONGEST_HALF && is_letter(letter_at(text, end, &later));)
        end = later;
    return text_between(text, start, end);
}

/* `start` and `end` are those of the gap. */
static broken_word broken_at_gap(span text, size_t start, size_t end) {
    const span gap = text_between(text, start, end);
    const broken_word found = {{half_before(text, start), half_after(text, end)},
                               !span_holds(gap, '\n') && !span_holds(gap, '\r')};
    return gap.length > 0 && is_white(gap.bytes[0]) && found.halves[0].length > 0 &&
                   found.halves[1].length > 0
               ? found
               : (broken_word){0};
}

broken_word broken_word_at(span text, span word) {
    const size_t first = (size_t)(word.bytes - text.bytes);
    size_t start = first + word.length;
    size_t after = 0;
    if (is_break_sign(letter_at(text, start, &after)))
        start = after;
    size_t end = start;
    while (end - start < LONGEST_GAP && is_between_halves(byte_at(text, end)))
        end++;
    const broken_word forward = broken_at_gap(text, start, end);
    for (start = first;
         start > 0 && first - start < LONGEST_GAP && is_between_halves(text.bytes[start - 1]);)
        start--;
    return forward.halves[0].length > 0 ? forward : broken_at_gap(text, start, first);
}

span last_broken_half(span text) {
    return half_before(text, span_trim_end(text).length);
}
