#include "searcher/join/tokens/split.h"

#include <utf8proc.h>

#include "common/text/casing.h"
#include "common/text/fold.h"

enum { MOST_PARTS = 6 };

/* "™" is no part of a name, where "Ⅷ", "½", "㈱" and the wide and narrow forms are. */
static bool stands_for_others(uint32_t letter, const utf8proc_property_t *facts) {
    enum { NUMERO = 0x2116, FIRST_ENCLOSED = 0x3200 };
    return facts->decomp_type != 0 && (facts->category <= UTF8PROC_CATEGORY_NO ||
                                       letter == NUMERO || letter >= FIRST_ENCLOSED);
}

/* Unicode sets each script's digits in a row from 0, and such rows may touch. */
static uint32_t plain_digit(uint32_t digit) {
    uint32_t zero = digit;
    while (utf8proc_category((utf8proc_int32_t)zero - 1) == UTF8PROC_CATEGORY_ND)
        zero--;
    return '0' + (digit - zero) % 10;
}

/* What a keyboard would type for the letter. */
static size_t spell_plainly(uint32_t letter, uint32_t plain[1 + MOST_PARTS]) {
    const utf8proc_property_t *const facts = utf8proc_get_property((utf8proc_int32_t)letter);
    if (facts->category != UTF8PROC_CATEGORY_ND && stands_for_others(letter, facts)) {
        /* "1½" is not "11/2". */
        const size_t gap = facts->decomp_type == UTF8PROC_DECOMP_TYPE_FRACTION;
        utf8proc_int32_t *const parts = (utf8proc_int32_t *)plain + gap;
        plain[0] = ' ';
        const utf8proc_ssize_t count =
            utf8proc_decompose_char((utf8proc_int32_t)letter, parts, MOST_PARTS,
                                    UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, NULL);
        if (count <= MOST_PARTS)
            return gap + (size_t)utf8proc_normalize_utf32(parts, count, UTF8PROC_COMPOSE);
    }
    plain[0] = facts->category == UTF8PROC_CATEGORY_ND ? plain_digit(letter) : letter;
    return 1;
}

/* Narrow kana have their voicing as a letter of its own. */
static void add_voicing(uint32_t *kana, uint32_t voicing) {
    utf8proc_int32_t both[] = {(utf8proc_int32_t)*kana, (utf8proc_int32_t)voicing};
    (void)utf8proc_normalize_utf32(both, 2, UTF8PROC_COMPOSE);
    *kana = (uint32_t)both[0];
}

/* Unicode does not take these apart. `folded` has room for one more; gives its new count. */
static size_t untie(uint32_t *folded, size_t count) {
    static const uint32_t tied[][3] = {{0xE6, 'a', 'e'}, {0x153, 'o', 'e'}, {0xFE, 't', 'h'}};
    for (size_t i = 0; count == 1 && i < COUNT_OF(tied); i++)
        if (folded[0] == tied[i][0]) {
            memcpy(folded, &tied[i][1], 2 * sizeof *folded);
            return 2;
        }
    return count;
}

/* Appends to the `count` letters, and gives their new count. */
static size_t fold_for_join(uint32_t typed, uint32_t *letters, size_t count) {
    enum { FIRST_SEMITIC = 0x591, LAST_SEMITIC = 0x6FF, FIRST_VOICING = 0x3099 };
    uint32_t plain[1 + MOST_PARTS];
    const size_t parts = spell_plainly(typed, plain);
    for (size_t at = 0; at < parts; at++) {
        const uint32_t letter = plain[at] == DOTLESS_I ? 'i' : plain[at];
        const bool has_optional_vowels = letter >= FIRST_SEMITIC && letter <= LAST_SEMITIC;
        const uint32_t folding = JOIN_FOLDING | (has_optional_vowels ? GS_IGNORE_MARKS : 0);
        if (letter - FIRST_VOICING >= 2)
            count += untie(letters + count, fold_letter(letter, folding, letters + count));
        else if (count > 0)
            add_voicing(&letters[count - 1], letter);
    }
    return count;
}

static bool is_invisible(uint32_t letter) {
    return letter_is_invisible(letter) || (letter >= 0x200C && letter <= 0x200F) ||
           (letter >= 0x202A && letter <= 0x202E) || (letter >= 0xFE00 && letter <= 0xFE0F);
}

bool split_fold_side(u32_run typed, u32_vec *folded) {
    folded->count = 0;
    if (!vec_reserve(folded, MAX_FOLDED * (1 + MOST_PARTS) * typed.count + 1))
        return false;
    for (size_t at = 0; at < typed.count; at++)
        if (!is_invisible(typed.items[at]))
            folded->count = fold_for_join(typed.items[at], folded->items, folded->count);
    return true;
}

bool split_fold(split_name *name) {
    if (!vec_reserve(&name->letters, MAX_FOLDED * (1 + MOST_PARTS) * name->typed.count))
        return false;
    uint32_t *const letters = name->letters.items;
    size_t count = 0;
    for (size_t at = 0; at < name->typed.count; at++) {
        const uint32_t letter = name->typed.items[at];
        if (letter > ' ' && letter < 0x80)
            letters[count++] = letter - 'A' < 26 ? letter | 0x20U : letter;
        else if (letter > ' ' && !letter_is_space(letter))
            count = is_invisible(letter) ? count : fold_for_join(letter, letters, count);
        else if (count > 0 && letters[count - 1] != ' ')
            letters[count++] = ' ';
    }
    name->letters.count = count - (count > 0 && letters[count - 1] == ' ');
    return true;
}

/* Korean names are spaced as each writer likes, so its syllables are taken one by one too. */
static sign_kind sign_in_name(uint32_t letter) {
    if (letter - 'a' < 26)
        return SIGN_LETTER;
    if (letter == '`' || letter == 0xB4 || letter == 0x2BB || letter == 0x2BE || letter == 0x2BF ||
        letter == 0x2018)
        return SIGN_APOSTROPHE;
    return sign_of(letter);
}

word_kind kind_of_word(u32_run letters) {
    const sign_kind sign = sign_in_name(letters.items[0]);
    if (sign == SIGN_MARK || sign == SIGN_UNSPACED)
        return WORD_UNSPACED;
    return sign == SIGN_DIGIT ? WORD_NUMBER : WORD_LETTERS;
}

static size_t past_letters(u32_run letters, size_t at, uint32_t letter, size_t most) {
    for (; most > 0 && at < letters.count && letters.items[at] == letter; most--)
        at++;
    return at;
}

static size_t past_roman_digit(u32_run letters, size_t at, uint32_t one, uint32_t five,
                               uint32_t ten) {
    if (at + 1 < letters.count && letters.items[at] == one &&
        (letters.items[at + 1] == five || letters.items[at + 1] == ten))
        return at + 2;
    return past_letters(letters, past_letters(letters, at, five, 1), one, 3);
}

bool is_roman_numeral(u32_run letters) {
    const size_t units = past_roman_digit(letters, 0, 'x', 'l', 'l');
    return past_roman_digit(letters, units, 'i', 'v', 'x') == letters.count;
}

/* The words' letters are moved together in place. */
typedef struct {
    split_name *name;
    size_t kept;
    sign_kind open; /* of the last word while it may grow; else SIGN_OTHER */
    size_t depth;   /* of brackets */
    bool follows_unspaced;
    bool in_initials;
} cutter;

static void start_word(cutter *job, size_t start, size_t length, bool touches) {
    job->name->words.items[job->name->words.count++] =
        (cut_word){(uint16_t)start, (uint16_t)length,
                   (job->depth > 0 ? IN_BRACKETS : 0) | (touches ? TOUCHES_LAST : 0)};
}

static void keep_letter(cutter *job, uint32_t letter, sign_kind sign) {
    split_name *const name = job->name;
    if (sign == SIGN_UNSPACED && job->follows_unspaced)
        start_word(job, job->kept - 1, 2, false);
    if (sign != job->open || sign == SIGN_UNSPACED) {
        start_word(job, job->kept, 0,
                   job->open != SIGN_OTHER && job->open != SIGN_UNSPACED && sign != SIGN_UNSPACED);
        job->in_initials = false;
    }
    name->letters.items[job->kept++] = letter;
    name->words.items[name->words.count - 1].length++;
    job->open = sign;
    job->follows_unspaced = sign == SIGN_UNSPACED;
}

static sign_kind sign_ahead(const u32_vec *letters, size_t at) {
    return at < letters->count ? sign_in_name(letters->items[at]) : SIGN_OTHER;
}

/* As in "u.s.a". */
static bool is_dot_of_initial(const cutter *job, size_t at) {
    const split_name *const name = job->name;
    return job->open == SIGN_LETTER && name->letters.items[at] == '.' &&
           (job->in_initials || name->words.items[name->words.count - 1].length == 1) &&
           sign_ahead(&name->letters, at + 1) == SIGN_LETTER &&
           sign_ahead(&name->letters, at + 2) != SIGN_LETTER;
}

/* As in "c++" and "f#". */
static bool is_suffix_sign(const cutter *job, size_t at) {
    const uint32_t letter = job->name->letters.items[at];
    return job->open == SIGN_LETTER && (letter == '+' || letter == '#') &&
           sign_ahead(&job->name->letters, at + 1) == SIGN_OTHER;
}

static void take_sign(cutter *job, size_t at) {
    const uint32_t letter = job->name->letters.items[at];
    sign_kind sign = sign_in_name(letter);
    if (sign == SIGN_MARK)
        sign = job->open == SIGN_UNSPACED ? SIGN_UNSPACED : SIGN_LETTER;
    if (sign == SIGN_LETTER || sign == SIGN_DIGIT || sign == SIGN_UNSPACED) {
        keep_letter(job, letter, sign);
    } else if (is_suffix_sign(job, at)) {
        keep_letter(job, letter, SIGN_LETTER);
    } else if (is_dot_of_initial(job, at)) {
        job->in_initials = true;
    } else if (sign != SIGN_APOSTROPHE || job->open != SIGN_LETTER) {
        job->open = SIGN_OTHER;
        const size_t depth = job->depth;
        job->depth += letter == '(' || letter == '[';
        job->depth -= (letter == ')' || letter == ']') && depth > 0;
        job->follows_unspaced = job->follows_unspaced && job->depth == depth;
    }
}

/* An emoji or "!!!" may be a name, where "-" and "?" only stand for a missing one. */
static bool is_name_of_signs(const u32_vec *letters) {
    for (size_t at = 0; at < letters->count; at++)
        if (letters->items[at] < 0x80
                ? strchr("-_.?/ '\"", (int)letters->items[at]) == NULL
                : utf8proc_category((utf8proc_int32_t)letters->items[at]) != UTF8PROC_CATEGORY_PD)
            return true;
    return false;
}

bool split_typed(split_name *name) {
    name->words.count = 0;
    if (!split_fold(name) || !vec_reserve(&name->words, 2 * name->letters.count))
        return false;
    cutter job = {.name = name, .open = SIGN_OTHER};
    for (size_t at = 0; at < name->letters.count; at++)
        take_sign(&job, at);
    if (name->words.count == 0 && is_name_of_signs(&name->letters))
        start_word(&job, 0, name->letters.count, false);
    return true;
}

void split_free(split_name *name) {
    vec_free(&name->typed);
    vec_free(&name->letters);
    vec_free(&name->words);
}
