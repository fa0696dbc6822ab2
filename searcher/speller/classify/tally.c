#include "searcher/speller/classify/tally.h"

#include "common/text/words.h"

enum { FIRST_PLACES = 1 << 10, MOST_WORDS = 1 << 20 };

static uint64_t hash_letter(uint64_t hash, uint32_t small) {
    return ((hash ^ hash >> 29) + small) * UINT64_C(0x9E3779B97F4A7C15) | 1;
}

static bool is_small_ascii(char byte) {
    return byte >= 'a' && byte <= 'z';
}

/* Takes the next run of letters off `text`, and gives its hash; 0 at the end. */
static uint64_t take_word(span *text, bool splits_at_case) {
    uint64_t hash = 0;
    bool after_small = false;
    size_t at = 0;
    /* Most words are ASCII's small letters, after its signs. */
    while (at < text->length && (unsigned char)text->bytes[at] < 'A')
        at++;
    for (size_t size = 0; at < text->length; at += size) {
        for (; at + 1 < text->length && is_small_ascii(text->bytes[at]); at++) {
            hash = hash_letter(hash, (uint32_t)text->bytes[at]);
            after_small = true;
        }
        uint32_t letter = 0;
        size = utf8_decode(text->bytes + at, text->length - at, &letter);
        const sign_kind kind = letter < 0x80
                                   ? ((letter | 0x20U) - 'a' < 26 ? SIGN_LETTER : SIGN_OTHER)
                                   : sign_of(letter);
        if (kind != SIGN_LETTER && kind != SIGN_MARK && kind != SIGN_UNSPACED) {
            if (hash != 0)
                break;
            continue;
        }
        const uint32_t small = letter < 0x80 ? letter | 0x20U : letter_lower(letter);
        if (splits_at_case && after_small && small != letter)
            break;
        after_small = small == letter;
        hash = hash_letter(hash, small);
    }
    *text = span_from(*text, at);
    return hash;
}

static word_use *place_of(const word_tally *tally, uint64_t hash) {
    size_t at = (size_t)(hash >> 32) & tally->mask;
    while (tally->places[at].hash != 0 && tally->places[at].hash != hash)
        at = (at + 1) & tally->mask;
    return &tally->places[at];
}

static bool grow(word_tally *tally) {
    const word_tally old = *tally;
    const size_t places = old.places == NULL ? FIRST_PLACES : 4 * (old.mask + 1);
    word_use *const grown = calloc(places, sizeof *grown);
    if (grown == NULL)
        return false;
    tally->places = grown;
    tally->mask = places - 1;
    for (size_t at = 0; old.places != NULL && at <= old.mask; at++)
        if (old.places[at].hash != 0)
            *place_of(tally, old.places[at].hash) = old.places[at];
    free(old.places);
    return true;
}

bool tally_add(word_tally *tally, span text, use_kind kind) {
    for (uint64_t hash; (hash = take_word(&text, kind == USED_IN_CODE)) != 0;) {
        if (2 * tally->count >= tally->mask && !grow(tally))
            return false;
        word_use *const use = place_of(tally, hash);
        tally->prose_words += kind == USED_IN_PROSE;
        if (use->hash == 0 && tally->count >= MOST_WORDS && kind != TO_BE_IGNORED)
            continue;
        tally->count += use->hash == 0;
        use->hash = hash;
        use->is_ignored = use->is_ignored || kind == TO_BE_IGNORED;
        if (kind == USED_IN_PROSE && use->in_prose < UINT8_MAX)
            use->in_prose++;
        if (kind == USED_IN_CODE && use->in_code < UINT8_MAX)
            use->in_code++;
    }
    return true;
}

word_use tally_find(const word_tally *tally, span word) {
    return tally->places != NULL ? *place_of(tally, take_word(&word, false)) : (word_use){0};
}

void tally_clear(word_tally *tally) {
    free(tally->places);
    *tally = (word_tally){0};
}
