#include "common/text/words.h"

#include <string.h>
#include <utf8proc.h>

#include "common/base/error.h"

static inline bool is_ascii_letter(uint32_t letter) {
    return (letter | 0x20U) - 'a' < 26;
}

/* Thai to Myanmar, Khmer, and the scripts of China, Japan and Korea. */
static bool is_unspaced(uint32_t letter) {
    return (letter >= 0xE00 && letter <= 0x109F) || (letter >= 0x1100 && letter <= 0x11FF) ||
           (letter >= 0x1780 && letter <= 0x17FF) || (letter >= 0x2E80 && letter <= 0xA4CF) ||
           (letter >= 0xAC00 && letter <= 0xFAFF) || (letter >= 0x20000 && letter <= 0x3FFFF);
}

static sign_kind sign_beyond_ascii(uint32_t letter) {
    enum { NON_JOINER = 0x200C, JOINER = 0x200D };
    if (letter == LETTER_INVALID || letter == 0xFFFD)
        return SIGN_BROKEN;
    if (letter == 0x2019 || letter == 0x2BC)
        return SIGN_APOSTROPHE;
    if (letter == 0x2010 || letter == 0x2011)
        return SIGN_HYPHEN;
    if (letter_is_invisible(letter) || letter == NON_JOINER || letter == JOINER)
        return SIGN_MARK;
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)letter);
    if (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO)
        return is_unspaced(letter) ? SIGN_UNSPACED : SIGN_LETTER;
    if (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC)
        return SIGN_MARK;
    return category == UTF8PROC_CATEGORY_ND ? SIGN_DIGIT : SIGN_OTHER;
}

sign_kind sign_of(uint32_t letter) {
    if (letter >= 0x80)
        return sign_beyond_ascii(letter);
    if (is_ascii_letter(letter))
        return SIGN_LETTER;
    if (letter - '0' < 10)
        return SIGN_DIGIT;
    return letter == '\''  ? SIGN_APOSTROPHE
           : letter == '-' ? SIGN_HYPHEN
           : letter == '_' ? SIGN_UNDERSCORE
                           : SIGN_OTHER;
}

bool letter_runs_on(uint32_t letter) {
    const bool is_korean = letter_is_syllable(letter) || (letter >= 0x1100 && letter <= 0x11FF) ||
                           (letter >= 0x3130 && letter <= 0x318F);
    const bool is_tibetan =
        letter >= 0xF00 && letter <= 0xFFF; /* it sets a dot after each syllable */
    return is_unspaced(letter) && !is_korean && !is_tibetan;
}

uint32_t letter_lower(uint32_t letter) {
    if (letter < 0x80)
        return is_ascii_letter(letter) ? letter | 0x20U : letter;
    return (uint32_t)utf8proc_tolower((utf8proc_int32_t)letter);
}

word_case case_of(const uint32_t *letters, size_t count) {
    size_t capitals = 0;
    size_t small = 0;
    for (size_t i = 0; i < count; i++) {
        if (letters[i] - 'a' < 26)
            small++;
        else if (letter_lower(letters[i]) != letters[i])
            capitals++;
        else if (letters[i] != SHARP_S)
            small += utf8proc_category((utf8proc_int32_t)letters[i]) == UTF8PROC_CATEGORY_LL;
    }
    if (capitals == 0)
        return CASE_LOWER;
    if (capitals == 1)
        return letter_lower(letters[0]) != letters[0] ? CASE_TITLE : CASE_MIXED;
    return small == 0 ? CASE_UPPER : CASE_MIXED;
}

gs_status word_spelling(span word, size_t most, u32_vec *letters, gs_error *error) {
    TRY(word_to_letters(word, most, "the word", letters, error));
    size_t kept = 0;
    for (size_t i = 0; i < letters->count; i++)
        if (!letter_is_invisible(letters->items[i]))
            letters->items[kept++] = letters->items[i];
    letters->count = kept;
    return GS_OK;
}

/* Past the end lies SIGN_OTHER. */
static inline sign_kind sign_at(span text, size_t at, size_t *size) {
    uint32_t letter = ' ';
    *size = at < text.length ? utf8_decode(text.bytes + at, text.length - at, &letter) : 0;
    return letter == ' ' ? SIGN_OTHER : sign_of(letter);
}

static bool starts_word(sign_kind kind) {
    return kind != SIGN_OTHER && kind != SIGN_MARK && kind < SIGN_APOSTROPHE;
}

static bool word_starts_at(span text, size_t at) {
    size_t size = 0;
    return starts_word(sign_at(text, at, &size));
}

/* Only Hebrew has the quotation mark inside its words. */
static bool joiner_is_at(const word_splitter *splitter, size_t at, size_t size) {
    enum { ALEF = 0x5D0, TAV = 0x5EA };
    const span text = splitter->text;
    if (at + size >= text.length || !word_starts_at(text, at + size))
        return false;
    uint32_t sign = 0;
    uint32_t next = 0;
    (void)utf8_decode(text.bytes + at, size, &sign);
    (void)utf8_decode(text.bytes + at + size, text.length - at - size, &next);
    for (size_t i = 0; i < splitter->joiners.count; i++)
        if (splitter->joiners.items[i] == sign)
            return sign != '"' || (next >= ALEF && next <= TAV);
    return false;
}

static size_t word_end(const word_splitter *splitter, size_t at, unsigned *signs) {
    const span text = splitter->text;
    for (*signs = 0;;) {
        const size_t start = at;
        if ((*signs & 1U << SIGN_UNSPACED) == 0)
            at = ascii_letters_end(text, at);
        *signs |= (unsigned)(at > start) << SIGN_LETTER;
        size_t size = 0;
        size_t next_size = 0;
        const sign_kind kind = sign_at(text, at, &size);
        if (kind == SIGN_OTHER &&
            (splitter->joiners.count == 0 || !joiner_is_at(splitter, at, size)))
            return at;
        const sign_kind next = kind >= SIGN_APOSTROPHE || kind == SIGN_OTHER
                                   ? sign_at(text, at + size, &next_size)
                                   : kind;
        const unsigned grown = *signs | 1U << kind | 1U << next;
        const unsigned both = 1U << SIGN_LETTER | 1U << SIGN_UNSPACED;
        /* The number in "10-year-old" is a word of its own. */
        if ((kind >= SIGN_APOSTROPHE && !starts_word(next)) || (grown & both) == both ||
            (kind == SIGN_HYPHEN && *signs == 1U << SIGN_DIGIT))
            return at;
        *signs = grown;
        at += size;
    }
}

static bool is_one_of(span text, size_t at, const char *signs) {
    return at < text.length && text.bytes[at] != '\0' && strchr(signs, text.bytes[at]) != NULL;
}

static bool has_at(span text, size_t at, const char *literal) {
    const size_t length = strlen(literal);
    return text.length - at >= length && memcmp(text.bytes + at, literal, length) == 0;
}

static size_t link_end(span text, size_t at) {
    while (at < text.length && !is_one_of(text, at, "<>\"")) {
        uint32_t letter = 0;
        const size_t size = utf8_decode(text.bytes + at, text.length - at, &letter);
        if (letter_is_space(letter) || letter == 0x2014)
            break;
        at += size;
    }
    return at;
}

/* Follows a chain such as "first.last+tag@example.org" from the end of its first word. Gives the
 * end of the address, or `end` if it is none. */
static size_t address_end(word_splitter *splitter, size_t start, size_t end) {
    const span text = splitter->text;
    bool is_address = has_at(text, start, "www.") || has_at(text, start, "mailto:");
    size_t at = end;
    while (is_one_of(text, at, is_address ? ".+%@-:" : ".+%@-") && word_starts_at(text, at + 1)) {
        /* A capital after a dot more likely starts a sentence. */
        const bool is_dotted = text.bytes[at] == '.' && !splitter->splits_at_dots &&
                               (text.bytes[at + 1] < 'A' || text.bytes[at + 1] > 'Z');
        is_address = is_address || is_dotted || text.bytes[at] == '@';
        unsigned signs = 0;
        at = word_end(splitter, at + 1, &signs);
    }
    splitter->plain_until = at;
    if (has_at(text, at, "://") || has_at(text, at, ":\\") ||
        (is_address && is_one_of(text, at, "/?:")))
        return link_end(text, at);
    return is_address ? at : end;
}

/* The same for what the signs before a word give away. */
static size_t marked_end(span text, size_t start, size_t end, bool *marked) {
    const char before = text.bytes[start - 1];
    const size_t slash = before == '.' && start >= 2 ? start - 2 : start - 1;
    const bool is_path =
        text.bytes[slash] == '/' && (slash == 0 || is_one_of(text, slash - 1, " \t\n~.(\"'`=/"));
    *marked =
        is_path || before == '@' || before == '\\' || (before == '&' && is_one_of(text, end, ";"));
    return is_path ? link_end(text, end) : end;
}

bool words_next(word_splitter *splitter, text_word *word) {
    const span text = splitter->text;
    for (size_t at = splitter->at; at < text.length;) {
        size_t size = 0;
        if (!starts_word(sign_at(text, at, &size))) {
            at += size;
            continue;
        }
        const size_t start = at;
        const size_t end = word_end(splitter, start, &word->signs);
        bool marked = false;
        at =
            start > 0 && text.bytes[start - 1] != ' ' ? marked_end(text, start, end, &marked) : end;
        if (at == end && start >= splitter->plain_until && end + 1 < text.length &&
            text.bytes[end] != ' ' && text.bytes[end + 1] != ' ')
            at = address_end(splitter, start, end);
        if (at == end && !marked) {
            splitter->at = end;
            word->text = (span){text.bytes + start, end - start};
            return true;
        }
    }
    splitter->at = text.length;
    return false;
}
