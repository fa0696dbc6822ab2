#include "common/context/tokens.h"

#include "common/text/casing.h"

/* "Mr." and "J." end no sentence. */
static bool is_abbreviation(span word) {
    static const char *const titles[] = {"Mr",   "Mrs", "Ms", "Dr", "St",
                                         "Prof", "Jr",  "vs", "cf", "etc"};
    for (size_t i = 0; word.length <= 4 && i < COUNT_OF(titles); i++)
        if (span_equals(word, titles[i]))
            return true;
    return word.length == 1 && word.bytes[0] > '9' && word.bytes[0] != 'I';
}

static bool is_listed_sign(uint32_t sign, const uint32_t *signs) {
    while (*signs != 0 && *signs != sign)
        signs++;
    return *signs != 0;
}

word_gap gap_kind(span before, span gap) {
    if (gap.length == 1 && gap.bytes[0] == ' ')
        return GAP_SPACE;
    word_gap kind = GAP_SPACE;
    size_t line_ends = 0;
    bool has_words = false; /* an address or the like, whose dots end nothing */
    bool ends = false;
    for (size_t at = 0; at < gap.length;) {
        uint32_t sign = 0;
        const bool is_first = at == 0;
        at += utf8_decode(gap.bytes + at, gap.length - at, &sign);
        line_ends += sign == '\n' || (sign == '\r' && (at == gap.length || gap.bytes[at] != '\n'));
        if (letter_is_space(sign))
            continue;
        has_words = sign_of(sign) != SIGN_OTHER && sign_of(sign) < SIGN_APOSTROPHE;
        ends = !has_words && (ends || (is_listed_sign(sign, U".!?。！？؟।։።") &&
                                       !(sign == '.' && is_first && is_abbreviation(before))));
        kind = kind == GAP_SPACE && is_listed_sign(sign, U",،、，") ? GAP_COMMA : GAP_BREAK;
    }
    return ends || line_ends > 1 ? GAP_END : kind;
}

bool line_goes_on(size_t earlier_bytes, span line) {
    enum { SHORTEST_WRAPPED = 48, LONGEST_WRAPPED = 200 };
    uint32_t first = 0;
    line = span_trim(line);
    if (earlier_bytes < SHORTEST_WRAPPED || earlier_bytes > LONGEST_WRAPPED || line.length == 0)
        return false;
    (void)utf8_decode(line.bytes, line.length, &first);
    return sign_of(first) == SIGN_LETTER && letter_lower(first) == first;
}

span token_spell(letter_run letters, word_case shape, char token[TOKEN_BYTES]) {
    size_t length = 0;
    for (size_t i = 0; letters.count <= LONGEST_TOKEN && i < letters.count; i++) {
        uint32_t letter = letters.items[i];
        const sign_kind kind = letter < 0x80 ? SIGN_OTHER : sign_of(letter);
        if (kind == SIGN_APOSTROPHE || kind == SIGN_HYPHEN)
            letter = kind == SIGN_HYPHEN ? '-' : '\'';
        else if (shape == CASE_UPPER || (shape == CASE_TITLE && i == 0))
            letter = letter_capital(letter, false);
        else if (shape != CASE_MIXED)
            letter = letter_lower(letter);
        if (letter < 0x80)
            token[length++] = (char)letter;
        else
            length += utf8_encode(letter, token + length);
    }
    return (span){token, length};
}

uint32_t token_find(const ngram_model *model, letter_run letters) {
    static const word_case shapes[] = {CASE_MIXED, CASE_LOWER, CASE_TITLE, CASE_UPPER};
    char token[TOKEN_BYTES];
    if (letters.count == 0 || letters.count > LONGEST_TOKEN)
        return NO_WORD;
    if (model->header->has_capitals == 0)
        return ngram_word(model, token_spell(letters, CASE_LOWER, token));
    uint32_t word = NO_WORD;
    for (size_t i = 0; word == NO_WORD && i < COUNT_OF(shapes); i++)
        word = ngram_word(model, token_spell(letters, shapes[i], token));
    return word;
}

bool token_find_text(const ngram_model *model, span text, u32_vec *scratch, uint32_t *word) {
    uint32_t ascii[LONGEST_TOKEN];
    size_t count = 0;
    for (; count < MIN(text.length, LONGEST_TOKEN) && (unsigned char)text.bytes[count] < 0x80;
         count++)
        ascii[count] = (unsigned char)text.bytes[count];
    const gs_status status =
        count == text.length ? GS_OK : word_spelling(text, LONGEST_TOKEN, scratch, NULL);
    *word = status != GS_OK ? NO_WORD
                            : token_find(model, count == text.length
                                                    ? (letter_run){ascii, count}
                                                    : (letter_run){scratch->items, scratch->count});
    return status != GS_ERROR_MEMORY;
}
