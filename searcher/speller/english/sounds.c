#include "searcher/speller/english/sounds.h"

/* On the scale of learned rules. Letters are left out more often than they are added. */
static const double first_sound_cost = 0.18;
static const double sound_cost = 0.11;
static const double added_letter_cost = 0.05;
static const double rules_share = 0.8;

enum { SILENT = 0, VOWEL = 'A', AS_IN_SHIP = 'S', AS_IN_THIN = 'T' };

/* Past either end, and for any letter outside a to z, it gives a space. */
static char small_at(letter_run word, size_t at) {
    const uint32_t letter = at < word.count ? word.items[at] | 0x20U : ' ';
    return (char)(letter - 'a' < 26 ? letter : ' ');
}

static bool is_one_of(char letter, const char *letters) {
    return strchr(letters, letter) != NULL;
}

static char sound_at(letter_run word, size_t at) {
    const char before = small_at(word, at - 1);
    const char letter = small_at(word, at);
    const char next = small_at(word, at + 1);
    const char later = small_at(word, at + 2);
    if (is_one_of(letter, "aeiouy"))
        return (char)(at > 0 ? SILENT : letter == 'y' ? 'y' : VOWEL);
    if ((at == 0 && ((is_one_of(letter, "kgp") && next == 'n') || (letter == 'w' && next == 'r') ||
                     (letter == 'p' && next == 's'))) ||
        (letter == 'b' && before == 'm' && next == ' ') ||
        (letter == 'g' && next == 'h' && at > 0) ||
        (letter == 't' && next == 'c' && later == 'h') || (letter == 'd' && next == 'g'))
        return SILENT;
    if ((is_one_of(letter, "cs") && next == 'h') ||
        (is_one_of(letter, "cst") && at > 0 && next == 'i' && is_one_of(later, "aou")))
        return AS_IN_SHIP;
    switch (letter) {
    case 'c':
        return is_one_of(next, "eiy") ? 's' : 'k';
    case 'g':
        return is_one_of(next, "eiy") ? 'j' : 'g';
    case 'h':
        return at == 0 || (!is_one_of(before, "cgpstw") && is_one_of(next, "aeiouy")) ? 'h'
                                                                                      : SILENT;
    case 'p':
        return next == 'h' ? 'f' : 'p';
    case 'q':
    case 'x':
        return 'k';
    case 't':
        return next == 'h' ? AS_IN_THIN : 't';
    case 'w':
        return at == 0 || is_one_of(next, "aeiouy") ? 'w' : SILENT;
    case 'z':
        return 's';
    default:
        return (char)(letter == ' ' ? SILENT : letter);
    }
}

sound_key sound_key_of(letter_run word) {
    sound_key key = {0};
    char previous = SILENT;
    for (size_t at = 0; at < word.count && key.count + 1 < MOST_SOUNDS; at++) {
        const char sound = sound_at(word, at);
        if (sound != SILENT && sound != previous)
            key.sounds[key.count++] = sound;
        previous = sound;
        if (small_at(word, at) == 'x')
            key.sounds[key.count++] = previous = 's';
    }
    return key;
}

/* In plain edits and swaps. */
static size_t sound_distance(const sound_key *one, const sound_key *other) {
    uint8_t table[MOST_SOUNDS + 1][MOST_SOUNDS + 1];
    const char *const a = one->sounds;
    const char *const b = other->sounds;
    for (size_t i = 0; i <= one->count; i++) {
        for (size_t j = 0; j <= other->count; j++) {
            int cell = (int)(i + j);
            if (i > 0 && j > 0)
                cell = MIN(table[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
                           MIN(table[i - 1][j], table[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cell = MIN(cell, table[i - 2][j - 2] + 1);
            table[i][j] = (uint8_t)cell;
        }
    }
    return table[one->count][other->count];
}

gs_cost slip_by_ear(const spelling_costs *costs, letter_run word, const sound_key *sounds,
                    letter_run entry, gs_cost slip) {
    const sound_key other = sound_key_of(entry);
    const double cost = first_sound_cost * (other.sounds[0] != sounds->sounds[0]) +
                        sound_cost * (double)sound_distance(&other, sounds) +
                        added_letter_cost * ((double)word.count - (double)entry.count);
    /* Plain edits know nothing of sounds, so the ear counts double beside them. */
    const double unit = (double)costs->unit * (costs->has_plain_costs ? 2 : 1);
    return MAX((gs_cost)(rules_share * (double)slip + cost * unit), slip / 2);
}
